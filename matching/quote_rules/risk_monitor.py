"""Rule 8.18, the Quote Risk Monitor: too many contracts in too short a time pulls a firm's quotes in a class.

The check follows each price level, so a quote is always firm for its size. A firm that is held to a quote that it has
since moved is trading on that quote, so those contracts count too.
"""

from collections import deque
from collections.abc import Callable
from typing import TypedDict

from matching.commands import SetRiskLimit
from matching.core.interest import Interest, OffBookInterest, QuoteSide
from matching.core.market import Market
from matching.core.quotes import Quotes
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.events import QuoteNotice
from matching.prices import check_quantity
from matching.reasons import Code, Reason, Refusal
from matching.terms import Standing, ns

SavedMonitor = TypedDict("SavedMonitor", {"limit": SetRiskLimit, "fills": list[tuple[int, int]], "trips": int})


class Monitor:
    """One firm's limit in one class, and its fills within the interval."""

    def __init__(self, limit: SetRiskLimit) -> None:
        self.limit = limit
        self.fills: deque[tuple[int, int]] = deque()  # time in ns, contracts
        self.total = 0
        self.trips = 0

    def traded(self, now_ns: int) -> int:
        horizon_ns = now_ns - ns(self.limit.seconds)
        while self.fills and self.fills[0][0] <= horizon_ns:
            self.total -= self.fills.popleft()[1]
        return self.total


class RiskMonitor:
    def __init__(self, market: Market, quotes: Quotes) -> None:
        self.market = market
        self.quotes = quotes
        self.monitors: dict[tuple[str, str], Monitor] = {}  # by firm and root
        self._to_check: dict[Monitor, str] = {}  # each with the session whose quote traded
        self.counted_ahead: dict[Interest, int] = {}  # set while a group's members get fills that `count` has had
        self.on_trip: list[Callable[[str, str, list[str]], None]] = []  # given firm, root and the sessions notified
        market.on(SetRiskLimit, self._set)
        market.after_fill.append(self._filled)
        market.after_level.append(self._check)
        market.store("risk_monitor", list[SavedMonitor], self._save, self._restore)

    def monitor_of(self, interest: Interest) -> Monitor | None:
        """The monitor that counts this interest's contracts, if it is a quote and its firm has one."""
        is_held_to_quote = isinstance(interest, OffBookInterest) and interest.standing is Standing.MARKET_MAKER
        if is_held_to_quote or isinstance(interest, QuoteSide):
            return self.monitors.get((interest.firm, interest.book.option_class.root))
        return None

    def would_trip(self, interest: Interest, quantity: int) -> bool:
        """True if this is a quote, and that many more contracts would take its firm past its limit."""
        monitor = self.monitor_of(interest)
        if monitor is None or not quantity:
            return False
        return monitor.traded(self.market.now_ns) + quantity > (monitor.limit.contracts or 0)

    def count(self, interest: Interest, quantity: int) -> None:
        """Count contracts, to be checked at the end of the price level."""
        monitor = self.monitor_of(interest)
        if monitor and quantity > 0:
            monitor.fills.append((self.market.now_ns, quantity))
            monitor.total += quantity
            self._to_check[monitor] = interest.session if isinstance(interest, QuoteSide) else interest.terms().session

    def _set(self, limit: SetRiskLimit) -> None:
        key = (limit.firm, limit.root)
        if limit.contracts is None:
            self.monitors.pop(key, None)
            return
        if limit.firm not in self.market.option_class(limit.root).roles:
            raise Refusal(Code.NOT_APPOINTED, f"has no appointment in {limit.root}", "firm", limit.firm)
        check_quantity("contracts", limit.contracts, least=0)
        if not 0 < limit.seconds <= 86_400:
            raise Refusal(Code.BAD_VALUE, "must be above 0 and at most 86400", "seconds", limit.seconds)
        self.monitors.setdefault(key, Monitor(limit)).limit = limit

    def _filled(self, interest: Interest, quantity: int) -> None:
        if self.monitors:
            self.count(interest, quantity - self.counted_ahead.get(interest, 0))

    def _check(self) -> None:
        while self._to_check:
            monitor = next(iter(self._to_check))
            session = self._to_check.pop(monitor)
            if monitor.traded(self.market.now_ns) > (monitor.limit.contracts or 0):
                self._trip(monitor, session)

    def _trip(self, monitor: Monitor, session: str) -> None:
        limit = monitor.limit
        reason = Reason(
            Code.QRM_TRIPPED,
            f"{limit.firm}'s quotes in {limit.root} traded {monitor.total} contracts within {limit.seconds:g} s, "
            f"over its limit of {limit.contracts}, so all are cancelled",
        )
        monitor.fills.clear()
        monitor.total = 0
        monitor.trips += 1
        quotes = self.market.classes[limit.root].quotes.get(limit.firm, [])
        sessions = dict.fromkeys([session, *(quote.bid.session for quote in quotes if quote.is_live)])
        self.quotes.pull(quotes)
        for react in self.on_trip:
            react(limit.firm, limit.root, list(sessions))
        self.market.events += [QuoteNotice(each, reason, limit.root) for each in sessions]

    # Snapshots

    def _save(self, _saving: Saving) -> list[SavedMonitor]:
        return [
            {"limit": each.limit, "fills": list(each.fills), "trips": each.trips} for each in self.monitors.values()
        ]

    def _restore(self, monitors: list[SavedMonitor], _restoring: Restoring) -> None:
        for saved in monitors:
            limit = saved["limit"]
            monitor = self.monitors[limit.firm, limit.root] = Monitor(limit)
            monitor.fills.extend(saved["fills"])
            monitor.total, monitor.trips = sum(quantity for _, quantity in saved["fills"]), saved["trips"]
