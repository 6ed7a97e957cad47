"""What a market participant is owed: the book, and its risk limit."""

import re
from collections import defaultdict

from gateway.journal.records import Configured
from matching import commands
from tests.simulation.outside.facts import (
    SECOND_NS,
    code_of,
    entry_ids,
    reaches,
)
from tests.simulation.outside.invariants.customers import committed_at
from tests.simulation.outside.view import Observer


class ParticipantsReachTheBook(Observer):
    """7. No eligibility setting keeps a market participant from the book or from booked orders."""

    def start(self):
        self.kept_out = None

    def on_queued(self, order, report):
        if order.is_participants and order.series and re.search(r"\((47|38)\)=", report["58"]):
            self.kept_out = (order, report)

    def on_ended(self, order, report):
        if order.is_participants and code_of(report) == "NOT_ELIGIBLE":
            self.kept_out = (order, report)

    def after_input(self):
        """The published book is the one that the order met, if nothing has happened since."""
        kept_out, self.kept_out = self.kept_out, None
        if kept_out is None or kept_out[1] is not self.view.last_report or not self.view.sender:
            return
        order, report = kept_out
        series, side, best = order.series, order.side, order.series.best(-order.side)
        away = [quote.price for _, quote in series.protected(-side)]
        is_marketable = any(reaches(side, order.limit, price) for price in (*away, best) if price)
        assert series.is_open and is_marketable, f"{order} is kept from the book: {report['58']}"
        if best and reaches(side, order.limit, best) and all(reaches(side, price, best) for price in away):
            at_best = [each for each in series.orders.values() if (each.side, each.limit) == (-side, best)]
            booked = [each for each in at_best if each.is_booked]
            committed = committed_at(series, -side, best)
            unexplained = series.depth[-side][best] - sum(each.leaves for each in booked) + committed
            woken = [each for each in at_best if _may_be_woken(each, unexplained)]
            is_whole = order.is_all_or_none or order.time_in_force == "4"
            if is_whole and any(_may_be_barred(order, each) for each in booked + woken):
                return  # the allocation may give that order a share, so the 30-second rule forbids the whole trade
            enough = order.quantity if is_whole else 1
            free = sum(each.leaves for each in booked if each.firm != order.firm) - committed
            assert free < enough, f"{order} is kept from {booked}: {report['58']}"


def _may_be_woken(order, unexplained):
    """No message says that a stop-limit order has been booked. It may be, if the published size has room for it."""
    return order.stop and not order.is_all_or_none and order.queued_ns is None and order.leaves <= unexplained


def _may_be_barred(one, other):
    """True of a firm's customer order and the same firm's principal or solicited order."""
    customers = [each for each in (one, other) if each.origin == "C" and not each.is_solicited]
    own = [each for each in (one, other) if each.origin == "F" or each.is_market_makers or each.is_solicited]
    return one.firm == other.firm and bool(customers and own)


class RiskLimitsHold(Observer):
    """9. A firm's quotes never trade more than one price level past its risk limit.

    What a quote takes in an N-second group counts when the book trades, though its firm is told only later.
    """

    def start(self):
        self.limits = {}  # by firm and root
        self.history = defaultdict(list)  # the same: (moment, time, trade, contracts). A trip has no trade
        self.sent = {}  # by QuoteID or QuoteEntryID: the moment when it became a quote
        self.indications = defaultdict(list)  # their ids, by firm
        self.tripped = {}  # by firm and root: the moment of the last trip
        self.takes = defaultdict(list)  # by group and firm: the prints that came as the firm quoted
        self.moments = {}  # by trade: that of its last fill
        self.moment = 0  # puts inputs, fills and trips in order

    def before_input(self):
        view = self.view
        self.moment += 1
        if view.request.get("35") in ("S", "i"):
            ids = entry_ids(view.given.text)
            self.sent |= dict.fromkeys(ids, self.moment)
            if view.request.get("537") == "0":
                self.indications[view.sender.firm_id] += ids
        elif type(view.command) is commands.ConfirmIndications:
            self.sent |= dict.fromkeys(self.indications[view.command.firm], self.moment)
        elif type(view.command) is commands.SetRiskLimit:
            self._set(view.command)
        elif type(view.given) is Configured and view.number == 1:
            for limit in view.setup.risk_limits().values():
                self._set(limit)

    def _set(self, limit):
        self.limits[limit.firm, limit.root] = (limit.contracts, limit.seconds * SECOND_NS, self.moment)
        self.history.pop((limit.firm, limit.root), None)

    def on_notice(self, member, message):
        if code_of(message) == "QRM_TRIPPED":
            self.moment += 1
            self.tripped[member.firm_id, message["311"]] = self.moment
            self.history[member.firm_id, message["311"]].append((self.moment, self.view.now_ns, "", 0))

    def on_fill(self, fill):
        self.moment += 1
        self.moments[fill.trade_id] = self.moment

    def on_print(self, trade):
        view, moment = self.view, self.moments[trade.trade_id]
        if trade.kind == "group" and view.request.get("35") in ("S", "i"):
            self.takes[trade.trade_id, view.sender.firm_id].append((moment, view.now_ns, trade.quantity))
        for fill in trade.fills:
            if fill.is_quotes:
                self._check_standing(fill, trade, moment)
                self._count(fill, trade.series, (moment, view.now_ns, trade.trade_id, fill.quantity))

    def on_division(self, group):
        for fill in group.fills:
            if fill.is_quotes and fill.side == group.side:
                for moment, time_ns, taken in self.takes.pop((fill.trade_id, fill.firm), ())[:1]:
                    self._count(fill, group.series, (moment, time_ns, fill.trade_id, min(taken, fill.quantity)))

    def _check_standing(self, fill, trade, moment):
        """A trip cancels every quote. An order that was exposed or queued before it may still hold one to its price."""
        is_owed = any(each.order and each.order.entered < self.view.number for each in trade.fills[-1:])
        tripped = self.tripped.get((fill.firm, trade.series.option_class.root), 0)
        is_fresh = not self.sent.get(fill.report["11"], 0) < tripped < moment
        assert is_fresh or (is_owed and trade.kind != "opening"), f"{fill} is for a quote that a trip had cancelled"

    def _count(self, fill, series, traded):
        key = (fill.firm, series.option_class.root)
        most, interval_ns, since = self.limits.get(key, (None, 0, 0))
        if most is None or traded[0] < since:
            return
        history = self.history[key]
        history.append(traded)
        history.sort()
        run = []
        for entry in history:
            if not entry[2]:
                run = []
                continue
            if run and run[-1][2] != entry[2]:  # the count that followed the level before this one
                count = sum(each[3] for each in run if each[1] > run[-1][1] - interval_ns)
                assert count <= most, f"{fill.firm}'s quotes trade on after {count} contracts, over its {most}: {run}"
            run.append(entry)
        history[:] = [entry for entry in history if entry[1] >= self.view.now_ns - interval_ns - 5 * SECOND_NS]
