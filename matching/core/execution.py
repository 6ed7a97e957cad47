"""Rule 6.13: incoming interest trades price by price, while it is marketable and no away market is better.

Mechanisms join in at three points, each a list that the engine fills in the rules' order:

- `gates` see an incoming order before it trades, and may take it elsewhere;
- `level_rules` see each price that incoming interest comes to, and may handle it in place of the usual trade;
- `exits` see the balance of an order that can trade no more here, before it rests, and may take it elsewhere.
"""

from collections.abc import Callable, Sequence

from matching.allocation import Allocation
from matching.commands import CancelOrder
from matching.core.book import Book
from matching.core.interest import Interest, Order
from matching.core.market import Market
from matching.core.trades import Trade
from matching.events import Ended
from matching.prices import dollars
from matching.reasons import Code, Reason
from matching.terms import BUY, IMMEDIATE, OPPOSITE, Status, reaches

Step = Callable[[Order], bool]  # returns True if it has taken or ended the order, which then goes no further
# Given incoming interest and the next price that it can trade at, or 0. Returns True if it has acted, and the
# sweep then looks at the book again.
LevelRule = Callable[[Interest, int], bool]


class Screen:
    """Keeps apart interest that may not trade together, wherever the two would meet. This one lets all trade."""

    def counterparts(self, incoming: Interest, resting: Sequence[Interest], most: int = 0) -> Sequence[Interest]:
        """Those of `resting` that `incoming` trades with now. If there are none, it or they have been cancelled."""
        return resting

    def survivors(self, incoming: Interest, resting: Sequence[Interest], most: int) -> Sequence[Interest]:
        """`resting`, less what `counterparts` would cancel for `incoming` to go on. It cancels nothing."""
        return resting

    def withheld(self, order: Order, price_cents: int) -> int:
        """The contracts at a price that would be cancelled, and so cannot help to fill the order."""
        return 0

    def keeps_apart(self, ones: Sequence[Interest], others: Sequence[Interest]) -> bool:
        """True if one of `ones` has asked not to trade with one of `others`. It cancels nothing."""
        return False

    def cancel_between(self, incoming: Interest, others: Sequence[Interest]) -> bool:
        """Cancel what must go in place of trades with `others`. True if anything was cancelled."""
        return False

    def judge_response(self, response: Order, exposed: Order) -> None:
        """Cancel what must go before a HAL response is committed to an exposed order."""

    def clear_auction(self, book: Book, price_cents: int, market_orders: Sequence[Interest]) -> bool:
        """Cancel what must go before an auction at this price. True if anything was cancelled."""
        return False


class Execution:
    def __init__(self, market: Market) -> None:
        self.market = market
        self.gates: list[Step] = []
        self.level_rules: list[LevelRule] = []
        self.exits: list[Step] = []
        self.last_exits: list[Step] = []  # as `exits`, for a balance that cannot rest and is about to be cancelled
        self.screen = Screen()
        # Given an order that trades only whole, a price and a quantity, each says why it forbids that trade, or "".
        self.barriers: list[Callable[[Order, int, int], str]] = []

    def process(self, order: Order) -> None:
        """Trade, route, book or cancel an order that is new, or that its holder has released."""
        for gate in self.gates:
            if gate(order):
                return
        time_in_force = order.ticket.time_in_force
        if not order.is_all_or_nothing or self.can_fill_whole(order):
            self.sweep(order)
        if not order.leaves or order.holder:
            return
        if time_in_force in IMMEDIATE or order.is_all_or_nothing:
            for leave in self.last_exits:
                if leave(order):
                    return
            reason = self.barred(order, Code.NO_LIQUIDITY) or self.trade_through(order)
            self.end(order, reason or nothing_to_trade(order))
            return
        for leave in self.exits:
            if leave(order):
                return
        if order.ticket.price_cents is None:
            self.end(order, nothing_to_trade(order))
        else:
            self.rest(order)

    def sweep(self, incoming: Interest) -> None:
        book, contra = incoming.book, OPPOSITE[incoming.side]
        while incoming.leaves and incoming.holder is None:
            price = book.best(contra)
            if price and not self.may_trade_at(incoming, price):
                price = 0
            for rule in self.level_rules:
                if rule(incoming, price):
                    break
            else:
                if not price:
                    return
                self.trade(incoming, price, book.interest_at(contra, price, incoming.leaves))

    def may_trade_at(self, incoming: Interest, price_cents: int) -> bool:
        """True if the price is within the incoming limit, and no worse than the best away price."""
        if not reaches(incoming.side, incoming.limit_cents, price_cents):
            return False
        away = incoming.book.best_away(OPPOSITE[incoming.side], incoming)
        return away is None or reaches(incoming.side, away.price_cents, price_cents)

    def can_fill_whole(self, order: Order) -> bool:
        wanted = order.leaves
        for price, size in order.book.depth(OPPOSITE[order.side]):
            if not self.may_trade_at(order, price) or any(bars(order, price, wanted) for bars in self.barriers):
                break
            wanted -= size - self.screen.withheld(order, price)
            if wanted <= 0:
                return True
        return False

    def barred(self, order: Order, code: Code) -> Reason | None:
        """Why an order that trades only whole may not, if the book has enough for it and a barrier is the cause."""
        if not order.is_all_or_nothing:
            return None
        wanted, why = order.leaves, ""
        for price, size in order.book.depth(OPPOSITE[order.side]):
            if not self.may_trade_at(order, price):
                break
            for bars in self.barriers:
                why = why or bars(order, price, wanted)
            wanted -= size - self.screen.withheld(order, price)
            if wanted <= 0:
                client_id = order.ticket.client_id
                return Reason(code, f"must fill whole, but {why}", "client_id", client_id) if why else None
        return None

    def allocation(self, incoming: Interest, resting: Sequence[Interest], quantity: int = 0) -> Allocation:
        preferred = incoming.ticket.preferred if isinstance(incoming, Order) else None
        if preferred and not incoming.book.option_class.may_be_preferred(preferred):
            preferred = None
        claims = [each.claim() for each in resting]
        return Allocation(quantity or incoming.leaves, claims, incoming.book.option_class.policy, preferred)

    def trade(
        self, incoming: Interest, price_cents: int, resting: Sequence[Interest], kind: str = "book", most: int = 0
    ) -> None:
        """Trade at one price with `resting`, which is in time order. `most` limits the quantity, unless it is 0."""
        market = self.market
        resting = self.screen.counterparts(incoming, resting, most)
        if not resting:
            return
        trade = market.begin_trade(incoming.book, price_cents, kind)
        quantity = self.fill_resting(trade, self.allocation(incoming, resting, most), resting)
        market.fill(trade, incoming, quantity)
        market.print_trade(trade, quantity)

    def fill_resting(self, trade: Trade, allocation: Allocation, resting: Sequence[Interest]) -> int:
        trade.workings.append(allocation)
        total = 0
        for index, share in allocation.shares().items():
            if share:
                self.market.fill(trade, resting[index], share)
                total += share
        return total

    def rest(self, order: Order) -> None:
        order.priority = order.priority or self.market.next_serial()  # an order back from routing keeps its priority
        order.show(self.market.now_ns)
        order.book.add(order)
        self.market.touch(order.book)

    def end(self, order: Order, cause: Reason | CancelOrder, status: Status = Status.CANCELLED) -> None:
        """Cancel or expire an order now. If its holder may defer changes, use `Orders.force_out` instead."""
        if order.set_aside and isinstance(cause, Reason):  # those contracts may still fill, so its end waits for them
            order.withdraw()
            order.pending_end = (status, cause)
            self.market.touch(order.book)
            return
        self.market.retire(order)
        self.market.touch(order.book)
        order.leaves, order.ended = 0, status
        if isinstance(cause, Reason):
            self.market.events.append(Ended(order.state(), reason=cause))
        else:
            self.market.events.append(Ended(order.state(), request=cause))

    def trade_through(self, incoming: Interest) -> Reason | None:
        """Why interest that reaches a price in our book may not trade, if an away market is the cause."""
        contra = OPPOSITE[incoming.side]
        away = incoming.book.best_away(contra, incoming)
        for price in incoming.book.prices(contra) if away else ():
            if not reaches(incoming.side, incoming.limit_cents, price):
                break
            if away and not self.may_trade_at(incoming, price):
                return Reason(
                    Code.WOULD_TRADE_THROUGH,
                    f"would trade here at {dollars(price)}, while {away.market} "
                    f"{'bids' if contra is BUY else 'offers'} {dollars(away.price_cents)}",
                    *_limit(incoming),
                )
        return None


def nothing_to_trade(order: Order) -> Reason:
    time_in_force = order.ticket.time_in_force
    blamed = ("time_in_force", time_in_force) if time_in_force in IMMEDIATE else _limit(order)
    whole = "all " if order.is_all_or_nothing else ""
    return Reason(
        Code.NO_LIQUIDITY,
        f"cannot rest, and nothing here fills {whole}the {order.leaves} left",
        *blamed,
    )


def _limit(interest: Interest) -> tuple[str, str]:
    """The name and value of the field that holds the interest's limit, for a `Reason`."""
    if not isinstance(interest, Order):
        return "bid" if interest.side is BUY else "offer", dollars(interest.limit_cents)
    return ("type", "market") if interest.ticket.price_cents is None else ("price", dollars(interest.limit_cents))
