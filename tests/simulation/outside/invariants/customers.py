"""What a customer is owed: only what it ordered, its place in the book, and exposure before its own firm trades."""

import re

from tests.simulation.outside.facts import (
    SECOND_NS,
    reaches,
)
from tests.simulation.outside.view import Observer

_EXPOSURE_NS = 30 * SECOND_NS
_QUOTE = re.compile(r"\x0155=(\w+)\x01132=([\d.]+)\x01133=([\d.]+)")


class OnlyWhatWasOrdered(Observer):
    """1. A customer never gets a contract that it did not order."""

    def start(self):
        self.through = set()  # the trades that went through an away quote
        self.liable = set()  # the firm and series of each party to one, but customers

    def on_print(self, trade):
        if any(side * (quote.price - trade.price) > 0 for side in (1, -1) for _, quote in trade.series.protected(side)):
            self.through.add(trade.trade_id)
            self._note_parties(trade.fills)

    def on_division(self, group):
        if group.fills[0].trade_id in self.through:
            self._note_parties(group.fills)

    def _note_parties(self, fills):
        self.liable |= {(fill.firm, fill.report["55"]) for fill in fills if not fill.order or fill.order.origin != "C"}

    def on_fill(self, fill):
        order, symbol = fill.order, fill.report["55"]
        if order is None:
            self._check_unordered(fill, symbol)
        elif order.series:
            assert (symbol, fill.side) == (order.series.symbol, order.side), f"{fill} is not what {order} asked for"
        if order and fill.report.get("442") != "2":
            assert order.filled <= order.quantity, f"{fill} takes {order} past the {order.quantity} ordered"

    def _check_unordered(self, fill, symbol):
        view = self.view
        if fill.report["11"].startswith("FLOOR-"):
            assert any(each.firm == fill.firm for each in view.command.responses), f"{fill} answers no response"
            return
        role = view.series[symbol].option_class.appointed.get(fill.firm)
        if fill.is_quotes:
            assert role, f"{fill} is for a firm with no order and no quote"
        else:
            is_liable = role in ("dpm", "lmm") or (fill.firm, symbol) in self.liable
            assert is_liable, f"{fill} gives a customer contracts that it did not order"


class CustomersStayDisplayed(Observer):
    """2. A customer's booked contracts stay displayed, with their priority, unless those very ones are committed."""

    def after_input(self):
        for series in self.view.changed:
            for (side, price), orders in _booked_customers(series).items():
                owed = sum(order.leaves for order in orders) - committed_at(series, side, price)
                shown = series.depth[side].get(price, 0)
                assert shown >= owed, f"{series} shows {shown} at {price}, and customers have {owed}: {orders}"

    def on_print(self, trade):
        if trade.kind in ("opening", "closing", "satisfaction"):  # the first two have a ranking of their own
            return
        series = trade.series
        for (side, price), orders in _booked_customers(series).items():
            committed = committed_at(series, side, price)
            if not reaches(side, price, trade.price) or sum(order.leaves for order in orders) <= committed:
                continue
            for fill in (fill for fill in trade.fills if fill.side == side):
                assert price == trade.price, f"{fill} passes the better price of {orders}"
                if trade.kind != "multi-leg" and series.option_class.has_customer_priority:
                    assert fill.order and fill.order.has_customer_priority, f"{fill} goes ahead of {orders}"
                    earlier = [order for order in orders if order.placed < fill.order.entered]
                    assert sum(order.leaves for order in earlier) <= committed, f"{fill} goes ahead of {earlier}"


def _booked_customers(series):
    levels = {}
    for order in series.orders.values():
        if order.placed is not None and order.has_customer_priority and order.limit is not None:
            levels.setdefault((order.side, order.limit), []).append(order)
    return levels


def committed_at(series, side, price):
    """The contracts that Satisfaction orders have out."""
    return sum(
        hold.quantity - hold.filled for hold in series.holds if (hold.kind, hold.side, hold.price) == ("S", side, price)
    )


class CustomersShownFirst(Observer):
    """6. A firm never trades as principal with its own customer's contracts before they have been shown for 30 s.

    The exceptions: a cross in open outcry, and a quote or order that stood for 30 s before the customer's came.
    """

    def start(self):
        self.lots = {}  # by order: its limit, and for each addition to it the time and the contracts
        self.lots_then = {}  # by ExecID: the order's additions when it filled. It may be replaced before a division
        self.first_quoted_ns = {}  # by firm, series, side and price

    def before_input(self):
        view = self.view
        if view.request.get("35") in ("S", "i"):
            for symbol, bid, offer in _QUOTE.findall(view.given.text):
                self.first_quoted_ns.setdefault((view.sender.firm_id, symbol, 1, bid), view.now_ns)
                self.first_quoted_ns.setdefault((view.sender.firm_id, symbol, -1, offer), view.now_ns)

    def on_accepted(self, order):
        self.lots[order] = (order.limit, [[self.view.now_ns, order.leaves]])

    def on_replaced(self, order):
        limit, lots = self.lots[order]
        if limit != order.limit:
            self.on_accepted(order)
        elif (more := order.leaves - sum(quantity for _, quantity in lots)) > 0:
            lots.append([self.view.now_ns, more])

    def on_fill(self, fill):
        if fill.order:
            self.lots_then[fill.report["17"]] = list(self.lots[fill.order][1])

    def on_print(self, trade):
        if trade.kind not in ("group", "outcry", "multi-leg", "satisfaction"):
            self._judge(trade.fills, trade.quantity)

    def on_division(self, group):
        self._judge(group.fills, group.quantity)

    def _judge(self, fills, total):
        """Nobody is told whom they traded with. So the fault is fills too big to have missed each other."""
        customers = [fill for fill in fills if fill.order and fill.order.origin == "C" and not fill.is_solicited]
        for firm, side in {(fill.firm, fill.side) for fill in customers}:
            theirs = [fill for fill in customers if (fill.firm, fill.side) == (firm, side)]
            came_ns = max(self._lots(fill)[-1][0] for fill in theirs)
            own = [fill for fill in fills if (fill.firm, fill.side) == (firm, -side) and self._is_bound(fill, came_ns)]
            if own:
                unshown = sum(max(0, fill.quantity - self._shown(fill)) for fill in theirs)
                assert unshown + sum(fill.quantity for fill in own) <= total, f"{own} trade with {theirs} too soon"

    def _is_bound(self, fill, customer_came_ns):
        order = fill.order
        if order is None:
            since_ns = self.first_quoted_ns.get((fill.firm, fill.report["55"], fill.side, fill.report["44"]), 0)
            return fill.is_quotes and since_ns > customer_came_ns - _EXPOSURE_NS
        if fill.is_solicited:
            return True
        is_principal = order.origin == "F" or order.is_market_makers
        return is_principal and self._lots(fill)[0][0] > customer_came_ns - _EXPOSURE_NS

    def _lots(self, fill):
        return self.lots_then[fill.report["17"]]

    def _shown(self, fill):
        """The most of its order's contracts that can have been in the book for 30 s."""
        order = fill.order
        if order.is_all_or_none or (order.stop and order.limit is None):
            return 0
        return sum(quantity for time_ns, quantity in self._lots(fill) if time_ns <= self.view.now_ns - _EXPOSURE_NS)
