"""Expiry: a series ends when its class closes, at or after the last scheduled close on or before its expiry date.

Its book moves to `Market.expired`. So the day's trades can still be reported and corrected, contracts that are
committed can still fill, and a config that goes on listing the series does not bring it back.
"""

from typing import TypedDict

from matching.commands import ScheduleExpiries
from matching.core.market import Market
from matching.core.option_class import OptionClass
from matching.core.orders import Orders
from matching.core.records import Due
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.core.timers import Timer
from matching.events import SeriesExpired
from matching.reasons import Code, Reason
from matching.terms import ClassState, Status

SavedExpiries = TypedDict("SavedExpiries", {"closes_ns": dict[str, int], "due": Due | None})


class SeriesExpiry:
    def __init__(self, market: Market, orders: Orders) -> None:
        self.market = market
        self.orders = orders
        self.closes_ns: dict[str, int] = {}  # the last close of each series that is to end, by symbol
        self.timer: Timer | None = None
        market.on(ScheduleExpiries, self._schedule)
        market.on_class_change.append(self._class_changed)
        market.store("series_expiry", SavedExpiries, self._save, self._restore)

    def _schedule(self, command: ScheduleExpiries) -> None:
        """A series whose date is over when we first hear of it had expired before it was listed, and stays."""
        market = self.market
        self.closes_ns = {
            symbol: close_ns
            for symbol, (close_ns, date_ends_ns) in command.by_symbol.items()
            if symbol in market.books and (symbol in self.closes_ns or market.now_ns < date_ends_ns)
        }
        self._end_due()

    def _class_changed(self, option_class: OptionClass) -> None:
        if option_class.state is ClassState.CLOSED and self._due_in(option_class):
            self.market.after(0, self._end_due)  # once the close has pulled the quotes and ended the Day orders

    def _due_in(self, option_class: OptionClass) -> list[str]:
        closes_ns, now_ns = self.closes_ns, self.market.now_ns
        return [symbol for symbol in option_class.books if symbol in closes_ns and closes_ns[symbol] <= now_ns]

    def _end_due(self) -> None:
        """End what is due in the closed classes. The timer is for a class that an official closes early."""
        market = self.market
        for option_class in market.classes.values():
            if option_class.state is ClassState.CLOSED and (symbols := self._due_in(option_class)):
                self._end(option_class, symbols)
        if self.timer:
            self.timer.cancel()
        next_ns = min((close_ns for close_ns in self.closes_ns.values() if close_ns > market.now_ns), default=0)
        self.timer = market.timers.add(Timer(next_ns, market.next_serial(), self._end_due)) if next_ns else None

    def _end(self, option_class: OptionClass, symbols: list[str]) -> None:
        market = self.market
        reasons = {symbol: Reason(Code.SERIES_EXPIRED, "has expired", "symbol", symbol) for symbol in symbols}
        for order in [order for orders in market.open_orders.values() for order in orders]:
            if reason := next((reasons[symbol] for symbol in order.symbols if symbol in reasons), None):
                self.orders.force_out(order, reason, Status.EXPIRED)
        market.settle()
        for symbol, reason in reasons.items():
            book = market.expired[symbol] = market.books.pop(symbol)
            del option_class.books[symbol], self.closes_ns[symbol]
            book.away.clear()
            market.touch(book)
            market.events.append(SeriesExpired(symbol, reason))
        market.class_changed(option_class)

    # Snapshots

    def _save(self, saving: Saving) -> SavedExpiries:
        return {"closes_ns": self.closes_ns, "due": saving.due(self.timer) if self.timer else None}

    def _restore(self, saved: SavedExpiries, restoring: Restoring) -> None:
        self.closes_ns = saved["closes_ns"]
        self.timer = restoring.timer(saved["due"], self._end_due) if saved["due"] else None
