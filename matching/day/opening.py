"""Rule 6.2B, the Hybrid Opening System: one series, from shut to open.

A series that is not open takes orders and quotes and trades nothing. It opens at a single price, unless it lacks
an opening quote, the price is outside the acceptable range, or market orders would be left over. With HAL at the
opening, it trades what it can within the range and the away markets' prices, and exposes the rest.
"""

from collections.abc import Callable
from typing import Final, TypedDict

from matching.core.book import Book, Watcher, by_priority
from matching.core.execution import Execution
from matching.core.interest import Holder, Interest, Order, QuoteSide
from matching.core.market import Market
from matching.core.quotes import Quotes
from matching.core.ranking import fill_by_rank, opening_rank
from matching.core.records import Ref
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.day.opening_price import EVERY_PRICE, NO_TRADE, Auction, Band, Curves, acceptable_range
from matching.events import ExpectedOpening, SeriesOpened, SeriesShut
from matching.floor.eligibility import Eligibility
from matching.linkage.hal import OPENING_ONLY, Exposure, Hal
from matching.linkage.outbound import Linkage, marketable_away
from matching.order_rules.contingency import Contingencies
from matching.prices import MAX_PRICE_CENTS, dollars, legal_width_cents
from matching.reasons import Code, Reason
from matching.terms import BUY, IMMEDIATE, OPPOSITE, SELL, Side, TimeInForce, reaches

_LEAST_RANGE_CENTS: Final = 40

SavedShut = TypedDict("SavedShut", {"symbol": str, "notice": SeriesShut | None, "is_forced": bool})
SavedOpening = TypedDict("SavedOpening", {"market_orders": dict[str, list[Ref]], "shut": list[SavedShut]})


class MarketOrders(Holder):
    """The market orders of series that are not open, oldest first."""

    def __init__(self) -> None:
        self.by_book: dict[Book, dict[Interest, None]] = {}

    def of(self, book: Book, side: Side) -> list[Interest]:
        return [order for order in self.by_book.get(book, ()) if order.side is side]

    def release(self, interest: Interest) -> None:
        del self.by_book[interest.book][interest]
        if not self.by_book[interest.book]:
            del self.by_book[interest.book]


class Shut(Watcher):
    """A series that its rotation could not open. It is tried again whenever it changes."""

    def __init__(self, opening: "Opening", book: Book) -> None:
        self.opening = opening
        self.book = book
        self.notice: SeriesShut | None = None
        self.is_forced = False
        book.watch(self)

    def book_changed(self) -> None:
        self.opening.try_to_open(self.book)


class Opening:
    def __init__(
        self,
        market: Market,
        execution: Execution,
        quotes: Quotes,
        eligibility: Eligibility,
        hal: Hal,
        contingencies: Contingencies,
        linkage: Linkage,
    ) -> None:
        self.market = market
        self.execution = execution
        self.quotes = quotes
        self.eligibility = eligibility
        self.hal = hal
        self.contingencies = contingencies
        self.linkage = linkage
        self.market_orders = MarketOrders()
        self.shut: dict[Book, Shut] = {}
        market.on_forgetting.append(self._forget)
        market.store("opening", SavedOpening, self._save, self._restore)

    def hold(self, order: Order) -> bool:
        """Keep an order for the opening."""
        book, ticket = order.book, order.ticket
        if book.is_open:
            if ticket.time_in_force is TimeInForce.OPENING:  # a replace that was pending at the opening made it so
                self.execution.end(order, OPENING_ONLY)
            return not order.leaves
        if ticket.time_in_force in IMMEDIATE:
            why = f"cannot wait, and {book.symbol} is not open"
            self.execution.end(order, Reason(Code.NOT_OPEN, why, "time_in_force", ticket.time_in_force))
        elif ticket.price_cents is None:
            order.priority, order.holder = self.market.next_serial(), self.market_orders
            self.market_orders.by_book.setdefault(book, {})[order] = None
            order.shown_ns, order.hidden_ns = self.market.now_ns, None
            self.market.touch(book)
        elif not self.eligibility.to_rest(order):
            self.execution.rest(order)
        return True

    def expected(self, book: Book) -> ExpectedOpening | None:
        """What would trade now, in a series that has something to trade and an opening quote."""
        curves = self._curves(book)
        if curves is None or not _has_opening_quote(book):
            return None
        auction = curves.clear(book.option_class.rules.ticks, _best_quotes(book))
        buying, selling = max(auction.buying, curves.market_buys), max(auction.selling, curves.market_sells)
        return ExpectedOpening(book.symbol, auction.price_cents, auction.volume, buying, selling)

    def try_to_open(self, book: Book) -> None:
        shut = self.shut.get(book)
        plan = self._lawful_plan(book, book.option_class.rules.hal_opening, is_forced=bool(shut and shut.is_forced))
        if isinstance(plan, SeriesShut):
            shut = self.shut[book] = shut or Shut(self, book)
            if plan != shut.notice:
                shut.notice = plan
                self.market.events.append(plan)
            return
        auction, exposure_band = plan
        self.stop_trying(book)
        self.market.events.append(SeriesOpened(book.symbol, auction.price_cents, auction.volume))
        has_bid = exposure_band is not None and book.national_best(BUY) > 0
        self._trade(book, auction, "opening")
        self._let_go(book, exposure_band, has_bid)

    def stop_trying(self, book: Book) -> None:
        if shut := self.shut.pop(book, None):
            book.unwatch(shut)

    def _forget(self, is_past: Callable[[Book], bool]) -> None:
        for book in [book for book in self.shut if is_past(book)]:
            self.stop_trying(book)

    def closing_trade(self, book: Book) -> None:
        """Run the opening's auction as the closing rotation. The series does not open afterwards."""
        plan = self._lawful_plan(book, has_hal=False, is_forced=False)
        if not isinstance(plan, SeriesShut):
            self._trade(book, plan[0], "closing")

    # Deciding

    def _lawful_plan(self, book: Book, has_hal: bool, is_forced: bool) -> SeriesShut | tuple[Auction, Band | None]:
        """The plan, once the 30-second rule and self-match prevention have cancelled what may not trade in it."""
        while True:
            plan = self._plan(book, has_hal, is_forced)
            if isinstance(plan, SeriesShut) or not plan[0].volume:
                return plan
            market_orders = list(self.market_orders.by_book.get(book, ()))
            if self.execution.screen.clear_auction(book, plan[0].price_cents, market_orders):
                continue
            if not self.hal.facilitation.cancel_for_auction(book, market_orders, plan[0].price_cents, plan[0].volume):
                return plan

    def _plan(self, book: Book, has_hal: bool, is_forced: bool) -> SeriesShut | tuple[Auction, Band | None]:
        """Why the series stays shut, or else its opening trade and the band at whose edges HAL exposes the rest."""
        option_class = book.option_class
        if not is_forced and not _has_opening_quote(book):
            if has_hal and _has_narrow_away_market(book):
                return NO_TRADE, _away_band(book)
            whose = option_class.lead if option_class.rules.opening_quote == "lead" else None
            why = f"{book.symbol} has no quote of legal width from {whose or 'any market-maker'}"
            return SeriesShut(book.symbol, Reason(Code.NO_OPENING_QUOTE, why))
        curves = self._curves(book)
        if curves is None and not has_hal:
            return NO_TRADE, None

        ticks, quotes = option_class.rules.ticks, _best_quotes(book)
        auction = curves.clear(ticks, quotes) if curves else NO_TRADE
        band = acceptable_range(ticks, quotes, _range_cents(book, quotes)) if quotes and not is_forced else EVERY_PRICE
        if has_hal:
            band = band.within(_away_band(book))
            if curves and auction.volume and not band.holds(auction.price_cents):
                edge = min(max(auction.price_cents, band.low_cents), band.high_cents)
                at_edge = curves.at(edge) if band.holds(edge) else NO_TRADE
                auction = max(curves.clear(ticks, quotes, band), at_edge, key=lambda each: each.volume)
            return auction, band
        assert curves
        if auction.volume and not band.holds(auction.price_cents):
            why = (
                f"{book.symbol} would open at {dollars(auction.price_cents)}, outside the acceptable range of "
                f"{dollars(band.low_cents)} to {dollars(band.high_cents)}"
            )
            return SeriesShut(book.symbol, Reason(Code.OUTSIDE_OPENING_RANGE, why))
        market_sells = curves.market_sells if book.best(BUY) else 0  # with no bid to meet, they keep no series shut
        for side, wanted in ((BUY, curves.market_buys), (SELL, market_sells)):
            if (over := wanted - auction.volume) > 0:
                why = f"{book.symbol} would leave market orders to {side.name.lower()} {over} contracts"
                return SeriesShut(book.symbol, Reason(Code.MARKET_IMBALANCE, why), side, over)
        return auction, None

    def _curves(self, book: Book) -> Curves | None:
        """Demand and supply, or None if there is no market order and the book is neither locked nor crossed."""
        if book not in self.market_orders.by_book and not _is_locked_or_crossed(book):
            return None
        buys, sells = (sum(order.leaves for order in self.market_orders.of(book, side)) for side in Side)
        return Curves(book.depth(BUY), book.depth(SELL), buys, sells)

    # Acting

    def _trade(self, book: Book, auction: Auction, kind: str) -> None:
        if not auction.volume:
            return
        trade = self.market.begin_trade(book, auction.price_cents, kind)
        trade.workings.append(
            f"At {dollars(auction.price_cents)}, {auction.buying} would buy and {auction.selling} would sell."
        )
        for side in Side:
            willing = self.market_orders.of(book, side)
            for price in book.prices(side):
                if reaches(side, price, auction.price_cents):
                    willing += book.interest_at(side, price)
            fill_by_rank(self.execution, trade, willing, auction.volume)
        self.market.print_trade(trade, auction.volume)

    def _let_go(self, book: Book, exposure_band: Band | None, had_bid: bool) -> None:
        """Open the book. Marketable interest is taken out and processed again, so the book never opens crossed."""
        lifted, opening_only = self._leftovers(book)
        for each in lifted:
            each.leave_holder()
            if isinstance(each, QuoteSide):
                each.preserve()
                each.shown_cents = 0
        book.is_open = True
        for react in self.market.on_series_open:
            react(book)
        if exposure_band:
            self._expose(lifted, exposure_band, had_bid)
        for order in opening_only:
            if order.leaves and not isinstance(order.holder, Exposure):
                self.execution.end(order, OPENING_ONLY)
        for each in lifted:
            if each.leaves and each.holder is None:
                if isinstance(each, Order) and each.set_aside:
                    self.linkage.process_uncommitted(each)
                elif isinstance(each, Order):
                    self.execution.process(each)
                elif isinstance(each, QuoteSide):
                    self.quotes.process(each)
        self.market.touch(book)

    def _expose(self, lifted: list[Interest], band: Band, had_bid: bool) -> None:
        """Each side's orders go into one exposure, whose responses they share by rank."""
        by_side: dict[Side, list[tuple[Order, int]]] = {}
        for each in sorted(lifted, key=opening_rank):
            is_unwanted = not each.limit_cents and not had_bid  # a market sell with no bid to meet
            if (
                isinstance(each, Order)
                and not (is_unwanted or each.set_aside)
                and (price := _exposure_price(each, band))
            ):
                by_side.setdefault(each.side, []).append((each, price))
        for priced in by_side.values():
            self.hal.expose(priced, is_opening=True)

    def _leftovers(self, book: Book) -> tuple[list[Interest], list[Order]]:
        """What is marketable, here or away, in time order; and the orders that were for the opening only."""
        marketable = list(self.market_orders.by_book.get(book, ()))
        orders = list(marketable)
        if places := self.hal.queues.places:
            orders += [place.order for place in places.values() if place.order.book is book]
        if waiting := self.contingencies.by_book.get(book):
            orders += waiting.orders
        if book.levels or book.bid_ceiling >= book.offer_floor:
            for side in Side:
                contra_best = book.best(OPPOSITE[side])
                for each in (each for price in book.prices(side) for each in book.interest_at(side, price)):
                    is_crossing = contra_best and reaches(side, each.limit_cents, contra_best)
                    if is_crossing or (isinstance(each, Order) and marketable_away(each)):
                        marketable.append(each)
                    orders.append(each)
        if not orders:
            return [], []
        return sorted(marketable, key=by_priority), [
            each for each in orders if isinstance(each, Order) and each.ticket.time_in_force is TimeInForce.OPENING
        ]

    # Snapshots

    def _save(self, saving: Saving) -> SavedOpening:
        return {
            "market_orders": {book.symbol: saving.refs(orders) for book, orders in self.market_orders.by_book.items()},
            "shut": [
                {"symbol": shut.book.symbol, "notice": shut.notice, "is_forced": shut.is_forced}
                for shut in saving.watchers(Shut)
            ],
        }

    def _restore(self, saved: SavedOpening, restoring: Restoring) -> None:
        books, market_orders = self.market.books, self.market_orders
        for symbol, refs in saved["market_orders"].items():
            market_orders.by_book[books[symbol]] = dict.fromkeys(restoring.any_held(refs, market_orders))
        for each in saved["shut"]:
            book = books[each["symbol"]]
            shut = self.shut[book] = Shut(self, book)
            shut.notice, shut.is_forced = each["notice"], each["is_forced"]


def _exposure_price(order: Order, band: Band) -> int | None:
    """The price to expose an order at: the band's edge, or its own limit if tighter. None if it has neither."""
    edge = band.high_cents if order.side is BUY else band.low_cents
    is_unbounded = edge == (EVERY_PRICE.high_cents if order.side is BUY else 0)
    return edge if not is_unbounded and reaches(order.side, order.limit_cents, edge) else order.ticket.price_cents


def _is_locked_or_crossed(book: Book) -> bool:
    return book.bid_ceiling >= book.offer_floor and book.best(BUY) >= book.best(SELL) > 0


def _has_opening_quote(book: Book) -> bool:
    option_class = book.option_class
    lead = option_class.lead if option_class.rules.opening_quote == "lead" else None
    for firm, quote in book.quotes.items():
        bid, offer = quote.bid, quote.offer
        is_two_sided = offer.shown_cents and (bid.shown_cents or not bid.limit_cents)
        if lead in (None, firm) and is_two_sided and _is_legal(bid.shown_cents, offer.shown_cents):
            return True
    return False


def _is_legal(bid_cents: int, offer_cents: int) -> bool:
    return offer_cents - bid_cents <= legal_width_cents(bid_cents)


def _best_quotes(book: Book) -> Band | None:
    offer = book.best_quote(SELL)
    return Band(book.best_quote(BUY), offer) if offer else None


def _range_cents(book: Book, around: Band) -> int:
    chosen = book.option_class.rules.opening_range_cents
    return chosen or max(legal_width_cents(around.low_cents), _LEAST_RANGE_CENTS)


def _away_band(book: Book) -> Band:
    bid, offer = book.best_away(BUY), book.best_away(SELL)
    return Band(bid.price_cents if bid else 0, offer.price_cents if offer else MAX_PRICE_CENTS)


def _has_narrow_away_market(book: Book) -> bool:
    away = _away_band(book)
    return away.high_cents - away.low_cents <= _range_cents(book, away)
