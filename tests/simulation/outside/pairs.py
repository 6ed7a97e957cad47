"""Which pairs of mechanisms have met. Rules that are right alone go wrong in pairs.

A mechanism *acts* when a message shows it at work, and *waits* while it holds interest in a series, or holds the series
itself. A pair is reached when both have acted on one order, or when one acts in a series where, at the same input, the
other acts or waits. A halt, a rotation and a step of the schedule act on every order that is open in the series.
Obligations and their reports only watch, so they are in no pair.
"""

import re
from collections import defaultdict
from itertools import combinations

from gateway.fix.tagvalue import timestamp
from matching import commands
from tests.simulation.ledger import cents
from tests.simulation.outside.facts import CLOSING, GTD, HALTED, SECOND_NS, code_of
from tests.simulation.outside.view import Observer

MECHANISMS = (
    *("linkage", "inbound linkage", "Satisfaction", "HAL"),
    *("N-second group", "locked quotes", "risk monitor", "quote expiry"),
    *("stop", "all-or-none", "30-second rule"),
    *("manual queue", "automatic floor", "open outcry", "multi-leg", "nullification"),
    *("opening", "halt", "closing rotation", "close", "schedule"),
    *("good till date", "series expiry", "kill switch", "self-match", "price check"),
)
IMPOSSIBLE = {}  # for each pair that the rules keep apart, the reason

_BY_HOLD = {"A": "linkage", "P": "linkage", "S": "Satisfaction", "exposure": "HAL", "group": "N-second group"}
_BY_PRINT = {
    "opening": "opening",
    "closing": "closing rotation",
    "multi-leg": "multi-leg",
    "satisfaction": "Satisfaction",
    "outcry": "open outcry",
    "group": "N-second group",
}
_BY_CODE = {
    "EXPOSURE_RULE": "30-second rule",
    "CLASS_CLOSED": "close",
    "OPENING_ONLY": "opening",
    "HAL_ENDED": "HAL",
    "QUOTE_LOCKED": "locked quotes",
    "QUOTE_ADJUSTED": "locked quotes",
    "QUOTE_EXPIRED": "quote expiry",
    "ORDER_EXPIRED": "good till date",
    "SERIES_EXPIRED": "series expiry",
    "FIRM_BLOCKED": "kill switch",
    "SELF_MATCH": "self-match",
    "PRICE_CHECK": "price check",
}
_TIMED_QUOTE = re.compile(r"\x0155=(\w+)\x01132=[\d.]+\x01133=([\d.]+)\x01134=\d+\x01135=[1-9]\d+\x0162=([^\x01]+)")
_PHASE_COMMANDS = (commands.PreopenClass, commands.OpenClass, commands.HaltClass, commands.CloseClass)
_AWAITING_OPENING = ("4", "7", "8", "22")  # SecurityTradingStatus (326): shut, or in rotation


def unreached(reached):
    """The pairs that could be reached and were not."""
    settled = reached | IMPOSSIBLE.keys()
    return [pair for pair in combinations(MECHANISMS, 2) if frozenset(pair) not in settled]


class Pairs(Observer):
    def start(self):
        self.reached = set()
        self.on_order = defaultdict(set)  # the mechanisms that have acted on each
        self.acting = defaultdict(set)  # by series, at this input
        self.waited = {}  # by series, before an input that may change its phase
        self.timed_quotes = {}  # by firm, from its last message of quotes: each series, offer and time limit
        self.last_print = None
        self.meetings = set()

    def _act(self, mechanism, series, *orders):
        if series:
            self.acting[series].add(mechanism)
        for order in orders:
            if order and mechanism not in (others := self.on_order[order]):
                self.reached.update(frozenset((mechanism, other)) for other in others)
                others.add(mechanism)

    def _act_on(self, mechanism, order):
        self._act(mechanism, order.series, order)
        if not order.series:
            self._act("multi-leg", None, order)

    def before_input(self):
        view = self.view
        kind = type(view.command)
        may_close = kind is commands.Tick and any(each.state == CLOSING for each in view.classes.values())
        is_phase = may_close or kind in _PHASE_COMMANDS
        self.waited = {series: self._waiting(series) for series in view.series.values()} if is_phase else {}
        if view.sender and view.request["35"] in ("S", "i", "Z"):
            is_timed = "62" in view.request and "537" not in view.request
            self.timed_quotes[view.sender.firm_id] = _TIMED_QUOTE.findall(view.given.text) if is_timed else ()

    def on_hold(self, hold, _):
        orders = [order for order in hold.series.orders.values() if hold.may_hold(order)]
        if hold.kind != "S":
            orders = [order for order in orders if order.placed is None and order.queued_ns is None]
        is_known = len(orders) == 1 and hold.kind != "group"
        self._act(_BY_HOLD[hold.kind], hold.series, *orders[:is_known])

    def on_fill(self, fill):
        order = fill.order
        if order and order.stop:
            self._act_on("stop", order)
        if order and order.is_all_or_none:
            self._act_on("all-or-none", order)

    def on_print(self, trade):
        self.last_print, orders = trade, [fill.order for fill in trade.fills if fill.order]
        if trade.kind in _BY_PRINT:
            self._act(_BY_PRINT[trade.kind], trade.series, *orders)
        if trade.kind == "multi-leg" and type(self.view.command) is commands.ReportMultiLeg:
            self._act("open outcry", trade.series, *orders)
        if any(order.responds_to for order in orders):
            self._act("HAL", trade.series, *orders)
        if any(order.linkage for order in orders):
            self._act("inbound linkage", trade.series, *orders)

    def on_division(self, group):
        self._act("N-second group", group.series, *(fill.order for fill in group.fills))

    def on_opening(self, series):
        self._act("opening", series, *series.orders.values())

    def on_queued(self, order, report):
        self._act_on("manual queue", order)
        self.on_ended(order, report)

    def on_worked(self, order):
        self._act_on("automatic floor", order)

    def on_ended(self, order, report):
        if mechanism := _BY_CODE.get(code_of(report)):
            self._act_on(mechanism, order)

    def on_notice(self, _, message):
        code, series = code_of(message), self.view.series.get(message.get("55"))
        if code == "QRM_TRIPPED" and (trade := self.last_print):
            self._act("risk monitor", trade.series, *(fill.order for fill in trade.fills))
        elif code in _BY_CODE:
            self._act(_BY_CODE[code], series)

    def after_input(self):
        view, command = self.view, self.view.command
        if type(command) in (commands.Nullify, commands.CorrectPrice):
            for order in view.touched:
                self._act_on("nullification", order)
        elif type(command) in _PHASE_COMMANDS:
            self._change_phase(command)
        if not self.acting:
            return
        for series, acting in self.acting.items():
            present = frozenset(acting.union(self._waiting(series), self.waited.get(series, ())))
            for mechanism in acting:
                if (mechanism, present) not in self.meetings:
                    self.meetings.add((mechanism, present))
                    self.reached.update(frozenset((mechanism, other)) for other in present if other != mechanism)
        self.acting.clear()

    def _change_phase(self, command):
        view, option_class = self.view, self.view.classes[command.root]
        is_scheduled = view.schedule and next(view.schedule.steps_after(view.now_ns - 1)) == (
            view.now_ns,
            type(command),
        )
        for series in (each for each in view.series.values() if each.option_class is option_class):
            orders = (*series.orders.values(), *(order for order in view.touched if order.series is series))
            if is_scheduled:
                self._act("schedule", series, *orders)
            if type(command) is commands.HaltClass:
                self._act("halt", series, *orders)
            elif type(command) is commands.CloseClass:
                self._act("closing rotation" if option_class.state == CLOSING else "close", series, *orders)

    def _waiting(self, series):
        view, option_class = self.view, series.option_class
        found = set()
        for hold in series.holds:
            if hold.kind != "exposure" or self._is_exposed(hold):
                found.add(_BY_HOLD[hold.kind])
        for order in series.orders.values():
            if order.queued_ns is not None:
                found.add("manual queue")
                if option_class.rules.auto_floor is not None:
                    found.add("automatic floor")
            elif order.is_all_or_none:
                found.add("all-or-none")
            elif order.stop and not order.filled:
                found.add("stop")
            if order.time_in_force == GTD:
                found.add("good till date")
        if any(order.series is None and order.option_class is option_class for order in view.queued):
            found.add("multi-leg")
        if series.is_open and series.best(1) is not None and series.best(1) == series.best(-1):
            found.add("locked quotes")
        if option_class.state in (HALTED, CLOSING):
            found.add("halt" if option_class.state == HALTED else "closing rotation")
        for quotes in self.timed_quotes.values():
            for symbol, offer, until in quotes:
                if symbol == series.symbol and cents(offer) in series.depth[-1] and until > timestamp(view.now_ns):
                    found.add("quote expiry")
        if series.status in _AWAITING_OPENING and option_class.state != CLOSING:
            found.add("opening")
        return found

    def _is_exposed(self, hold):
        is_in_time = self.view.now_ns < hold.began_ns + hold.series.option_class.rules.hal_exposure * SECOND_NS
        return is_in_time and any(each.placed is None and hold.may_hold(each) for each in hold.series.orders.values())
