"""Contingency orders, which wait undisplayed and are looked at again whenever their series changes.

A stop or stop-limit order wakes on a trade, or a best price on its own side, at or through its stop.
An all-or-none order trades only whole, and only against what is displayed.
"""

from matching.commands import NewOrder
from matching.core.book import Book, Watcher
from matching.core.execution import Execution
from matching.core.interest import Holder, Interest, Order
from matching.core.market import Market
from matching.core.trades import Trade
from matching.reasons import Code, Refusal
from matching.terms import IMMEDIATE, reaches


class Contingencies:
    def __init__(self, market: Market, execution: Execution) -> None:
        self.market = market
        self.execution = execution
        self.by_book: dict[Book, Waiting] = {}
        market.after_print.append(self._wake_by_trade)

    def check(self, ticket: NewOrder, book: Book) -> None:
        if ticket.stop_cents is not None:
            book.option_class.check_price("stop", ticket.stop_cents)
            if ticket.time_in_force in IMMEDIATE:
                raise Refusal(Code.UNSUPPORTED, "cannot wait for a stop", "time_in_force", ticket.time_in_force)

    def hold(self, order: Order) -> bool:
        ticket = order.ticket
        if (ticket.stop_cents is None and not ticket.all_or_none) or self.is_ready(order):
            return False
        self.wait(order)
        return True

    def wait(self, order: Order) -> None:
        waiting = self.by_book.get(order.book)
        if waiting is None:
            waiting = self.by_book[order.book] = Waiting(self, order.book)
        waiting.orders[order] = None
        order.holder = waiting

    def is_ready(self, order: Order) -> bool:
        book, ticket = order.book, order.ticket
        if not book.is_open:
            return ticket.time_in_force in IMMEDIATE
        _wake(order, book.best(order.side))
        if ticket.stop_cents is not None and not order.is_triggered:
            return False
        can_rest = ticket.price_cents is not None and ticket.time_in_force not in IMMEDIATE
        return not (ticket.all_or_none and can_rest) or self.execution.can_fill_whole(order)

    def _wake_by_trade(self, trade: Trade, _quantity: int) -> None:
        waiting = self.by_book.get(self.market.books[trade.symbol]) if self.by_book else None
        for order in waiting.orders if waiting else ():
            _wake(order, trade.price_cents)


class Waiting(Holder, Watcher):
    """One series' contingency orders, oldest first."""

    def __init__(self, contingencies: Contingencies, book: Book) -> None:
        self.contingencies = contingencies
        self.book = book
        self.orders: dict[Order, None] = {}
        book.watch(self)

    def release(self, interest: Interest) -> None:
        assert isinstance(interest, Order)
        del self.orders[interest]
        if not self.orders:
            self.book.unwatch(self)
            del self.contingencies.by_book[self.book]

    def book_changed(self) -> None:
        for order in list(self.orders):
            if order.holder is self and self.contingencies.is_ready(order):
                order.leave_holder()
                self.contingencies.execution.process(order)


def _wake(order: Order, price_cents: int) -> None:
    stop = order.ticket.stop_cents
    if stop is not None and price_cents and reaches(order.side, price_cents, stop):
        order.is_triggered = True
