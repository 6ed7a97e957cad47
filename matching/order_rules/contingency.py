"""Contingency orders, which wait undisplayed until a change in their series lets them go on.

A stop or stop-limit order is triggered by a trade, or a best price on its own side, at or through its stop.
An all-or-none order trades only whole, and only against what is displayed.
"""

from sortedcontainers import SortedSet

from matching.commands import NewOrder
from matching.core.book import Book, Watcher
from matching.core.execution import Execution
from matching.core.interest import Holder, Interest, Order
from matching.core.market import Market
from matching.core.records import Ref
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.core.trades import Trade
from matching.order_rules.contingency_index import AllOrNoneIndex, StopIndex
from matching.reasons import Code, Refusal
from matching.terms import BUY, IMMEDIATE, SELL, Side, reaches


class Contingencies:
    def __init__(self, market: Market, execution: Execution) -> None:
        self.market = market
        self.execution = execution
        self.by_book: dict[Book, Waiting] = {}
        market.after_print.append(self._trigger_by_trade)
        market.store("contingencies", list[Ref], self._save, self._restore)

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
        if order.ticket.stop_cents is None:  # it is older than what comes later; a stop is new when it is triggered
            order.priority = order.priority or self.market.next_serial()
        waiting = self.by_book.get(order.book)
        if waiting is None:
            waiting = self.by_book[order.book] = Waiting(self, order.book)
        waiting.add(order)

    def is_ready(self, order: Order) -> bool:
        book, ticket = order.book, order.ticket
        if not book.is_open:
            return ticket.time_in_force in IMMEDIATE
        _trigger(order, book.best(order.side))
        if ticket.stop_cents is not None and not order.is_triggered:
            return False
        can_rest = ticket.price_cents is not None and ticket.time_in_force not in IMMEDIATE
        return not (ticket.all_or_none and can_rest) or self.execution.can_fill_whole(order)

    def _trigger_by_trade(self, trade: Trade, _quantity: int) -> None:
        waiting = self.by_book.get(self.market.books[trade.symbol]) if self.by_book else None
        if waiting:
            waiting.trigger_by_trade(trade.price_cents)

    # Snapshots

    def _save(self, saving: Saving) -> list[Ref]:
        return [ref for waiting in saving.watchers(Waiting) for ref in saving.refs(waiting.orders)]

    def _restore(self, orders: list[Ref], restoring: Restoring) -> None:
        for ref in orders:
            self.wait(restoring.order(ref))


class Waiting(Holder, Watcher):
    """One series' contingency orders, numbered in order of arrival.

    Each is filed under what it waits for, so a change in the series costs nothing for the orders that it cannot affect.
    """

    def __init__(self, contingencies: Contingencies, book: Book) -> None:
        self.contingencies = contingencies
        self.book = book
        self.orders: dict[Order, int] = {}  # oldest first, each with its number
        self._by_number: dict[int, Order] = {}
        self._last_number = 0
        self._stops = {side: StopIndex(side) for side in (BUY, SELL)}
        self._all_or_none = {side: AllOrNoneIndex(side) for side in (BUY, SELL)}
        self._candidates: SortedSet[int] = SortedSet()  # to be checked at the next change, whatever it is
        book.watch(self)

    def add(self, order: Order) -> None:
        self._last_number += 1
        self.orders[order] = self._last_number
        self._by_number[self._last_number] = order
        order.holder = self
        self._file(order)

    def resize(self, order: Order) -> None:
        self._refile(order)

    def release(self, interest: Interest) -> None:
        assert isinstance(interest, Order)
        self._unfile(interest)
        del self._by_number[self.orders.pop(interest)]
        if not self.orders:
            self.book.unwatch(self)
            del self.contingencies.by_book[self.book]

    def trigger_by_trade(self, price_cents: int) -> None:
        for stops in self._stops.values():
            for number in stops.reached_by(price_cents):
                order = self._by_number[number]
                order.is_triggered = True
                self._refile(order)

    def book_changed(self) -> None:
        """One pass, oldest first. An order that trades changes the series, and so brings about another pass."""
        if not self.book.is_open:
            return
        number, last_number = 0, self._last_number
        searched_to: dict[Side, int] = {}
        self._find_candidates(searched_to)
        while number := self._candidate_after(number, last_number):
            order = self._by_number[number]
            if self.contingencies.is_ready(order):
                order.leave_holder()
                self.contingencies.execution.process(order)
                self._find_candidates(searched_to)
            else:
                self._refile(order)

    def _find_candidates(self, searched_to: dict[Side, int]) -> None:
        """`searched_to` has each side's best price so far in this pass. The stops up to it have been found."""
        for side, stops in self._stops.items():
            best_cents, before_cents = stops.count() and self.book.best(side), searched_to.get(side, 0)
            if best_cents and not (before_cents and reaches(side, before_cents, best_cents)):
                searched_to[side] = best_cents
                for number in stops.reached_by(best_cents, before_cents):
                    self._candidates.add(number)
        for all_or_none in self._all_or_none.values():
            for number in all_or_none.pop_fillable(self.book):
                self._candidates.add(number)

    def _candidate_after(self, number: int, last_number: int) -> int:
        """0 if there is none."""
        return next(self._candidates.irange(number + 1, last_number), 0) if self._candidates else 0

    def _file(self, order: Order) -> None:
        number, ticket = self.orders[order], order.ticket
        if ticket.stop_cents is not None and not order.is_triggered:
            self._stops[order.side].add(number, ticket.stop_cents)
        # An order that has tried an away market may be free to trade through it, which the index does not allow for.
        elif ticket.all_or_none and ticket.price_cents is not None and not order.away_tries:
            self._all_or_none[order.side].add(number, ticket.price_cents, order.leaves)
        else:
            self._candidates.add(number)

    def _unfile(self, order: Order) -> None:
        number = self.orders[order]
        self._stops[order.side].discard(number)
        self._all_or_none[order.side].discard(number)
        self._candidates.discard(number)

    def _refile(self, order: Order) -> None:
        self._unfile(order)
        self._file(order)


def _trigger(order: Order, price_cents: int) -> None:
    stop = order.ticket.stop_cents
    if stop is not None and price_cents and reaches(order.side, price_cents, stop):
        order.is_triggered = True
