"""One series: orders in sorted price levels, quotes in one slot per firm, and the away markets' quotes."""

from collections.abc import Iterator
from itertools import islice
from operator import attrgetter
from typing import TYPE_CHECKING, Final, NamedTuple

from mypy_extensions import trait

from matching.core.interest import Holder, Interest, Order, Quote, QuoteSide
from matching.core.ladder import Ladder, Level
from matching.prices import MAX_PRICE_CENTS
from matching.terms import BUY, SELL, ClassState, Side

if TYPE_CHECKING:
    from matching.core.option_class import OptionClass

by_priority: Final = attrgetter("priority")

_MAX_FRUITLESS_TRIES: Final = 3  # unfilled linkage orders to one market, before an order ignores that market
_BYSTANDERS: Final = 25  # how many orders too far back in the queue to fill are still listed in a trade's record


class AwayLevel(NamedTuple):
    """One side of one away market's quote."""

    market: str
    side: Side
    price_cents: int
    size: int
    is_firm: bool
    serial: int  # changes with every new quote, even at the same price


@trait
class Watcher:
    """A mechanism's object that is told of every change to one series. Quotes there then skip the fast path."""

    __slots__ = ()

    def book_changed(self) -> None:
        """Called after the command or timer that changed the series has finished its own work."""


class Book(Holder):
    __slots__ = (
        "away",
        "bid_ceiling",
        "is_open",
        "levels",
        "offer_floor",
        "option_class",
        "quotes",
        "symbol",
        "watchers",
    )

    def __init__(self, symbol: str, option_class: "OptionClass", is_open: bool) -> None:
        self.symbol = symbol
        self.option_class = option_class
        self.is_open = is_open
        self.quotes: dict[str, Quote] = {}
        self.levels: dict[Side, Ladder] = {}
        self.away: dict[tuple[str, Side], AwayLevel] = {}
        self.watchers: tuple[Watcher, ...] = ()
        # No bid is above the ceiling and no offer below the floor, so a quote between them cannot trade and needs
        # no search. They may be looser than the best prices, never tighter. `best` makes them exact.
        self.bid_ceiling = 0
        self.offer_floor = MAX_PRICE_CENTS + 1

    @property
    def state(self) -> ClassState:
        """The state of its class, except that a series that has not opened in an open class is in rotation."""
        state = self.option_class.state
        return ClassState.ROTATION if state is ClassState.OPEN and not self.is_open else state

    def watch(self, watcher: Watcher) -> None:
        self.watchers += (watcher,)

    def unwatch(self, watcher: Watcher) -> None:
        self.watchers = tuple(each for each in self.watchers if each is not watcher)

    # Changing the book

    def add(self, order: Order) -> None:
        ladder = self.levels.get(order.side)
        if ladder is None:
            ladder = self.levels[order.side] = Ladder(order.side)
        ladder.add(order)
        order.holder = self
        self._bound(order.side, order.limit_cents)

    def release(self, interest: Interest) -> None:
        self.levels[interest.side].remove(interest)

    def show(self, quote_side: QuoteSide, price_cents: int) -> None:
        quote_side.preserve()
        quote_side.shown_cents = price_cents
        self._bound(quote_side.side, price_cents)

    def _bound(self, side: Side, price_cents: int) -> None:
        if side is BUY:
            self.bid_ceiling = max(self.bid_ceiling, price_cents)
        else:
            self.offer_floor = min(self.offer_floor, price_cents)

    # Reading the book. A price of 0 means that there is none.

    def best(self, side: Side) -> int:
        ladder = self.levels.get(side)
        best = ladder.best() if ladder else 0
        if side is BUY:
            for quote in self.quotes.values():
                if quote.bid.shown_cents > best:
                    best = quote.bid.shown_cents
            self.bid_ceiling = best
        else:
            for quote in self.quotes.values():
                shown = quote.offer.shown_cents
                if shown and (shown < best or not best):
                    best = shown
            self.offer_floor = best or MAX_PRICE_CENTS + 1
        return best

    def could_trade(self, bid_cents: int, offer_cents: int) -> bool:
        """Does a quote lock or cross what is displayed?"""
        if bid_cents >= self.offer_floor and 0 < self.best(SELL) <= bid_cents:
            return True
        return offer_cents <= self.bid_ceiling and offer_cents <= self.best(BUY)

    def best_quote(self, side: Side) -> int:
        prices = [shown for quote in self.quotes.values() if (shown := quote.on(side).shown_cents)]
        return (max if side is BUY else min)(prices, default=0)

    def quotes_at(self, side: Side, price_cents: int) -> list[QuoteSide]:
        if side is BUY:
            return [quote.bid for quote in self.quotes.values() if quote.bid.shown_cents == price_cents]
        return [quote.offer for quote in self.quotes.values() if quote.offer.shown_cents == price_cents]

    def level(self, side: Side, price_cents: int) -> Level | None:
        ladder = self.levels.get(side)
        return ladder.by_price.get(price_cents) if ladder else None

    def orders_at(self, side: Side, price_cents: int, quantity: int | None = None) -> list[Interest]:
        """The orders at a price. With `quantity`, most of those behind the customers who would fill it are left out."""
        level = self.level(side, price_cents)
        if level is None:
            return []
        if quantity is None or not self.option_class.policy.customers_first:
            return [*level.customers, *level.others]
        if len(level.customers) == 1 and not level.others:
            return list(level.customers)
        found = []
        customers = iter(level.customers)
        for order in customers:
            found.append(order)
            quantity -= order.leaves
            if quantity <= 0:
                return [*found, *islice(customers, _BYSTANDERS), *islice(level.others, _BYSTANDERS)]
        return [*found, *level.others]

    def interest_at(self, side: Side, price_cents: int, quantity: int | None = None) -> list[Interest]:
        """Orders and quotes at a price, in time order."""
        found = self.orders_at(side, price_cents, quantity)
        found += self.quotes_at(side, price_cents)
        if len(found) > 1:
            found.sort(key=by_priority)
        return found

    def prices(self, side: Side) -> list[int]:
        """The displayed prices on one side, best first."""
        ladder = self.levels.get(side)
        found = set(ladder.by_price if ladder else ())
        found.update(shown for quote in self.quotes.values() if (shown := quote.on(side).shown_cents))
        return sorted(found, reverse=side is BUY)

    def depth(self, side: Side) -> Iterator[tuple[int, int]]:
        """Prices and their total sizes, best first."""
        quoted: dict[int, int] = {}
        for quote in self.quotes.values():
            each = quote.on(side)
            if each.shown_cents:
                quoted[each.shown_cents] = quoted.get(each.shown_cents, 0) + each.leaves
        ladder = self.levels.get(side)
        prices = list(quoted.keys() | ladder.by_price) if ladder else list(quoted)
        prices.sort()
        if side is BUY:
            prices.reverse()
        for price in prices:
            booked = sum(order.leaves for order in self.orders_at(side, price)) if ladder else 0
            yield price, quoted.get(price, 0) + booked

    def is_protected(self, level: AwayLevel) -> bool:
        return level.is_firm and level.market not in self.option_class.removed_markets

    def best_away(self, side: Side, order: Interest | None = None) -> AwayLevel | None:
        """The best firm away bid or offer; on a tie, the larger.

        With `order`, it leaves out quotes that the order has already been routed to, and markets that keep failing it.
        """
        if not self.away:
            return None
        tries = order.away_tries if isinstance(order, Order) else None
        best = None
        for level in self.away.values():
            if level.side is not side or not self.is_protected(level):
                continue
            tried = tries.get(level.market) if tries else None
            if tried and (tried.quote_serial == level.serial or tried.fruitless >= _MAX_FRUITLESS_TRIES):
                continue
            if best is None or (side * level.price_cents, level.size) > (side * best.price_cents, best.size):
                best = level
        return best

    def national_best(self, side: Side) -> int:
        away = self.best_away(side)
        prices = [price for price in (self.best(side), away and away.price_cents) if price]
        return (min if side is SELL else max)(prices, default=0)
