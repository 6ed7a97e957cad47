"""What docs/protections.md promises, judged as the invariants are."""

from datetime import UTC, datetime, time, timedelta
from functools import lru_cache
from zoneinfo import ZoneInfo

from gateway.journal.records import Configured
from matching import commands
from tests.simulation.ledger import cents
from tests.simulation.outside.facts import CLOSED, GTD, SECOND_NS, SIDES, code_of, entry_ids
from tests.simulation.outside.view import Observer


class _Ending(Observer):
    """A protection that ends orders. Committed contracts may still fill, and nothing else may."""

    code = ""

    def start(self):
        self.due = {}  # the open orders that it must end

    def is_due(self, order):
        return order in self.due

    def on_ended(self, order, report):
        assert code_of(report) != self.code or self.is_due(order), f"{order} ends too soon: {report['58']}"

    def on_print(self, trade):
        is_committed = any(hold.kind == "exposure" for hold in trade.series.holds)
        for fill in trade.fills:
            assert is_committed or not self.is_late(fill), f"{fill} comes after its order's end"

    def is_late(self, fill):
        return fill.order in self.due

    def after_input(self):
        for order in list(self.due):
            if not order.leaves:
                del self.due[order]
            else:
                assert order.is_held(), f"{order} has not ended with {self.code}"


class GoodTillDateEnds(_Ending):
    """A good-till-date order expires at ExpireTime (126), or at the close on ExpireDate (432), and no sooner."""

    code = "ORDER_EXPIRED"

    def start(self):
        super().start()
        self.terms = {}  # by order: when it ends at the latest, and when its last day begins

    def on_accepted(self, order):
        self.terms.pop(order, None)
        self.due.pop(order, None)
        if order.time_in_force == GTD:
            fields, ends, last_day_ns = order.request.fields, [], None
            if "126" in fields:
                moment = datetime.strptime(fields["126"], "%Y%m%d-%H:%M:%S.%f").replace(tzinfo=UTC)
                ends.append(round(moment.timestamp() * 1000) * 1_000_000)
            if "432" in fields:
                last_day_ns, _, date_ends_ns = _last_day(self.view.setup.schedule, fields["432"])
                ends.append(date_ends_ns)
            self.terms[order] = (min(ends), last_day_ns)

    on_replaced = on_accepted

    def is_late(self, fill):
        """While a replace is pending, its terms decide, and they may end later."""
        return super().is_late(fill) and fill.report["39"] != "E"

    def is_due(self, order):
        ends_ns, last_day_ns = self.terms.get(order, (None, None))
        option_class = order.option_class
        has_closed = (
            last_day_ns and order.request.closes < option_class.closes and last_day_ns <= option_class.closed_ns
        )
        return ends_ns and (has_closed or ends_ns <= self.view.now_ns)

    def after_input(self):
        for order in list(self.terms):
            if not order.leaves:
                del self.terms[order]
            elif self.is_due(order):
                self.due[order] = None
        super().after_input()


@lru_cache
def _last_day(schedule, written):
    """The start and the close of the last trading day on or before a date, and the end of the date."""
    zone = ZoneInfo(schedule.time_zone if schedule else "America/Chicago")
    date = last = datetime.strptime(written, "%Y%m%d").replace(tzinfo=zone)
    while schedule and last.strftime("%a").lower() not in schedule.days:
        last -= timedelta(days=1)
    close = datetime.combine(last, time.fromisoformat(schedule.close if schedule else "00:00"), zone)
    return tuple(int(each.timestamp()) * SECOND_NS for each in (last, close, date + timedelta(days=1)))


class SeriesExpire(_Ending):
    """With a schedule, a series ends at the close on its expiry date, and all its orders with it."""

    code = "SERIES_EXPIRED"

    def start(self):
        super().start()
        self.closes_ns, self.expired = {}, set()

    def before_input(self):
        view = self.view
        if view.number == 1 and (schedule := view.setup.schedule):
            self.closes_ns = {
                each: _last_day(schedule, f"20{symbol[-15:-9]}")[1] for symbol, each in view.series.items()
            }

    def _has_expired(self, series):
        is_over = series.option_class.state == CLOSED and self.closes_ns.get(series, float("inf")) <= self.view.now_ns
        return is_over or series in self.expired

    def is_due(self, order):
        legs = (each for each in self.view.series.values() if each.option_class is order.option_class)
        return any(map(self._has_expired, [order.series] if order.series else legs))

    def on_accepted(self, order):
        assert order.series not in self.expired, f"{order} is for a series that has expired"

    def after_input(self):
        for series in self.closes_ns:
            if series not in self.expired and self._has_expired(series):
                self.expired.add(series)
                self.due |= dict.fromkeys(series.orders.values())
        super().after_input()


class KillSwitchStopsAFirm(_Ending):
    """The kill switch cancels all of a firm's orders and quotes, and rejects its new ones until it is resumed."""

    code = "FIRM_BLOCKED"

    def start(self):
        super().start()
        self.blocked = set()

    def before_input(self):
        match self.view.command:
            case commands.KillFirm(firm):
                self.blocked.add(firm)
                self.due |= {order: None for order in self.view.orders.values() if order.firm == firm and order.leaves}
            case commands.ResumeFirm(firm):
                self.blocked.discard(firm)

    def on_accepted(self, order):
        assert order.firm not in self.blocked, f"{order} is accepted from a firm that is blocked"

    on_replaced = on_accepted

    def on_print(self, trade):
        super().on_print(trade)
        for fill in trade.fills:
            assert not (fill.is_quotes and fill.firm in self.blocked), f"{fill} is for a firm that is blocked"


class NoSelfMatch(Observer):
    """A firm that asks for it never trades with itself. Its customers' orders are never affected."""

    def start(self):
        self.asked = {}  # by order or quote entry that has an instruction: its id (2362), or ""
        self.firms = set()  # those that have given one

    def _instruction(self, member, fields):
        if "2964" in fields or member.self_match != "allow":
            self.firms.add(member.firm_id)
            return fields.get("2362", "")
        return None

    def before_input(self):
        view = self.view
        if view.request.get("35") in ("S", "i") and (asked := self._instruction(view.sender, view.request)) is not None:
            self.asked |= dict.fromkeys(entry_ids(view.given.text), asked)

    def on_accepted(self, order):
        if order.origin != "C" and not order.is_paper:
            self.asked[order] = self._instruction(order.member, order.request.fields)

    def on_ended(self, order, report):
        if code_of(report) == "SELF_MATCH":
            assert order.origin != "C" and order.firm in self.firms, f"{order} is cancelled, though nobody asked"

    def on_print(self, trade):
        if self.firms and trade.kind != "group":
            self._judge(trade.fills, trade.quantity)

    def on_division(self, group):
        self._judge(group.fills, group.quantity)

    def _judge(self, fills, total):
        """The newer interest's instruction decides, so only a pair in which both have one is certainly wrong."""
        totals = {}
        for fill in fills:
            asked = self.asked.get(fill.order or fill.report["11"])
            if asked is not None:
                totals.setdefault((fill.firm, asked), {1: 0, -1: 0})[fill.side] += fill.quantity
        for (firm, _), sides in totals.items():
            assert sides[1] + sides[-1] <= total, f"{firm} trades with itself in {fills}"


class PriceCheckHolds(Observer):
    """An order trades no further than `price_check` through the NBBO that it met. A limit beyond is rejected."""

    def start(self):
        self.amounts = {}  # in cents, by root
        self.listings = {}
        self.furthest = {}  # by order
        self.met = None  # the furthest price for this input's order

    def before_input(self):
        view, self.met = self.view, None
        if type(view.given) is Configured and view.setup is view.given.setup:
            for listing in view.setup.listings:
                rules = listing.rules
                if self.listings.get(rules.root) != listing:
                    self.listings[rules.root] = listing
                    self._set(rules.root, rules.price_check and cents(str(rules.price_check)))
        elif type(view.command) is commands.SetPriceCheck:
            self._set(view.command.root, view.command.amount_cents)
        elif type(view.command) is commands.RouteOrder and view.command.to == "away":  # the floor chose that price
            self.furthest.pop(view.orders[view.command.order_id], None)
        elif view.sender and view.request["35"] == "D" and not view.request.keys() & {"99", "117"}:
            series, side = view.series[view.request["55"]], SIDES[view.request["54"]]
            if series.is_open and (amount := self.amounts[series.option_class.root]) and view.request.get("47") != "S":
                prices = [series.best(-side), *(quote.price for _, quote in series.protected(-side))]
                best = min((price for price in prices if price), key=lambda price: side * price, default=None)
                self.met = best and best + side * amount

    def _set(self, root, amount):
        self.amounts[root] = amount
        if not amount:
            self.furthest = {order: price for order, price in self.furthest.items() if order.option_class.root != root}

    def on_accepted(self, order):
        if self.met:
            assert order.limit is None or order.side * (order.limit - self.met) <= 0, f"{order} is beyond {self.met}"
            self.furthest[order] = self.met

    def on_replaced(self, order):
        self.furthest.pop(order, None)

    def on_queued(self, order, report):
        if code_of(report) == "PRICE_CHECK":  # from now on, it is the floor's to decide
            assert order.limit is None or order.stop, f"{order} has a limit, which passed the check"
            self.furthest.pop(order, None)

    def on_opening(self, series):
        for order in series.orders.values():
            self.furthest.pop(order, None)

    def on_fill(self, fill):
        furthest, is_by_floor = self.furthest.get(fill.order), type(self.view.command) is commands.ReportOutcry
        if furthest and not is_by_floor and fill.order.series.is_open:
            assert fill.side * (fill.price - furthest) <= 0, f"{fill} is beyond {furthest}"


PROTECTIONS = [GoodTillDateEnds, SeriesExpire, KillSwitchStopsAFirm, NoSelfMatch, PriceCheckHolds]
