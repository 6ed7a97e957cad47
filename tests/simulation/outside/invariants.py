"""What holds through every mechanism and every pair of them. docs/trading.md lists the nine, in this order."""

import re
from collections import defaultdict
from itertools import product

from gateway.journal.records import Configured, LoggedOut
from matching import commands
from tests.simulation.outside.facts import (
    GTC,
    GTD,
    HALTED,
    OPENING_ONLY,
    SECOND_NS,
    code_of,
    entry_ids,
    reaches,
)
from tests.simulation.outside.view import Observer

_EXPOSURE_NS = 30 * SECOND_NS
_MOST_FRUITLESS_TRIES = 3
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
                owed = sum(order.leaves for order in orders) - _committed(series, side, price)
                shown = series.depth[side].get(price, 0)
                assert shown >= owed, f"{series} shows {shown} at {price}, and customers have {owed}: {orders}"

    def on_print(self, trade):
        if trade.kind in ("opening", "closing", "satisfaction"):  # the first two have a ranking of their own
            return
        series = trade.series
        for (side, price), orders in _booked_customers(series).items():
            committed = _committed(series, side, price)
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


def _committed(series, side, price):
    """The contracts that Satisfaction orders have out."""
    return sum(
        hold.quantity - hold.filled for hold in series.holds if (hold.kind, hold.side, hold.price) == ("S", side, price)
    )


class AwayQuotesProtected(Observer):
    """3. No trade goes through a firm away quote, but for a stated exception, which outlasts no replace and no day.

    The exceptions: a rotation without HAL, a multi-leg trade and a Satisfaction order's; an order that has been routed
    to that very quote, or three times in vain to its market; and resting interest, which the away quote came to cross.
    """

    def start(self):
        self.tries = defaultdict(list)  # by order: each linkage order that may have been for it, and the quote it met

    def on_hold(self, link, _):
        if link.kind in ("A", "P"):
            quote = link.series.away[-link.side].get(link.market)
            assert quote and quote.price == link.price, f"a linkage order goes for no quote: {link}"
            for order in link.series.orders.values():
                if order.placed is None and order.queued_ns is None and link.may_hold(order):
                    self.tries[order].append(_Try(link, quote))

    def on_replaced(self, order):
        """A quote is firm only for its size, so one that has just filled all of that is no exception: it is gone."""
        tries = self.tries.get(order, ())
        self.tries[order] = [each for each in tries if each.is_used_up and each.link.ends_ns == self.view.now_ns]

    def on_opening(self, series):
        """A linkage order that is still out counts towards the new day."""
        for order in series.orders.values():
            for each in self.tries.get(order, ()):
                if each.link.ends_ns < self.view.now_ns:
                    each.counts = False
                    if each.closes != series.option_class.closes:
                        each.serial = None

    def on_print(self, trade):
        series, rules = trade.series, trade.series.option_class.rules
        if trade.kind in ("closing", "multi-leg", "satisfaction") or (
            trade.kind == "opening" and not rules.hal_opening
        ):
            return
        for side in (1, -1):
            for market, quote in series.protected(-side):
                if side * (trade.price - quote.price) > 0:
                    is_excused = trade.kind != "opening" and self._is_excused(trade, side, market, quote)
                    assert is_excused, f"{trade.fills} go through {market}'s {quote.price}"

    def _is_excused(self, trade, side, market, quote):
        fills = [fill for fill in trade.fills if fill.side == side]
        if not fills:  # a group's members are not known yet, and an order that it ends is still open
            members = (order for order in trade.series.orders.values() if order.side == side and order.is_participants)
            return any(self._has_tried(order, market, quote) for order in members)
        taker = None if trade.kind == "group" else trade.fills[-1]
        return all(
            (fill is not taker and (fill.order is None or fill.limit == trade.price))
            or self._has_tried(fill.order, market, quote)
            for fill in fills
        )

    def _has_tried(self, order, market, quote):
        tries = [each for each in self.tries.get(order, ()) if each.link.market == market]
        fruitless = sum(each.counts and not each.link.filled for each in tries)
        return fruitless >= _MOST_FRUITLESS_TRIES or any(each.serial == quote.serial for each in tries)


class _Try:
    def __init__(self, link, quote):
        self.link, self.serial, self.size = link, quote.serial, quote.size
        self.closes, self.counts = link.series.option_class.closes, True

    @property
    def is_used_up(self):
        return self.link.filled >= self.size


class OrdersEndOnTime(Observer):
    """4. A Day order ends with its day, and an opening-only order with the opening, whatever holds it.

    Contracts that are committed to a linkage order, an exposure or a group wait for that timer, and no longer.
    """

    def start(self):
        self.suspects = {}  # orders whose time may be up
        self.epoch = None
        self.steps = self.next_step = None
        self.last_close_ns = self.ended_ns = 0  # the schedule's last close; and the last that a pre-open has followed

    def before_input(self):
        view = self.view
        if view.schedule and self.next_step is None:
            self.steps = view.schedule.steps_after(view.now_ns)
            self.next_step = next(self.steps)
        while self.next_step and self.next_step[0] < view.now_ns:
            if self.next_step[1] is commands.CloseClass:
                self.last_close_ns = self.next_step[0]
            else:
                self.ended_ns = self.last_close_ns
            self.next_step = next(self.steps)

    def on_replaced(self, order):
        self.suspects[order] = None

    def on_opening(self, series):
        self.suspects |= dict.fromkeys(series.orders.values())

    def on_fill(self, fill):
        order = fill.order
        if order and fill.report["30"] == self.view.setup.comp_id and fill.trade_id not in self.view.groups:
            assert not self._is_past_its_day(order), f"{fill} comes after the day of {order}"

    def after_input(self):
        view = self.view
        epoch = (self.ended_ns, *[each.closes for each in view.classes.values()])
        if epoch != self.epoch:
            self.epoch, self.suspects = epoch, {order: None for order in view.orders.values() if order.leaves}
        for order in list(self.suspects):
            is_late = self._is_past_its_day(order) or (
                order.time_in_force == OPENING_ONLY and order.series and order.request.openings < order.series.openings
            )
            if order.leaves and is_late:
                assert order.is_held(), f"{order}, with 59={order.time_in_force}, has outlived its time"
            else:
                del self.suspects[order]

    def _is_past_its_day(self, order):
        request = order.request
        has_closed = request.closes < order.option_class.closes or request.time_ns < self.ended_ns
        return has_closed and order.time_in_force not in (GTC, GTD)


class CancelledOnlyForCause(Observer):
    """5. An order is cancelled unasked only for a reason that its terms allow. In a halt, nothing trades and no
    waiting order is cancelled."""

    def start(self):
        self.asked = {}  # by session and code: the input at which the session last gave that cause

    def before_input(self):
        view = self.view
        if view.request.get("35") == "q":
            self.asked[view.given.session, "MASS_CANCEL"] = view.number
        elif type(view.given) is LoggedOut:
            member = view.members.get(view.given.session)
            if member and member.cancel_on_disconnect:
                self.asked[member.comp_id, "DISCONNECTED"] = view.number

    def on_print(self, trade):
        assert trade.series.option_class.state != HALTED, f"{trade.fills} trade in a halt"

    def on_ended(self, order, report):
        if "41" not in report:
            assert self._is_allowed(order, code_of(report)), f"{order} may not be cancelled so: {report.get('58')}"

    def _is_allowed(self, order, code):
        view, series, request = self.view, order.series, order.request
        is_halted = order.option_class.state == HALTED
        match code:
            case "MASS_CANCEL" | "DISCONNECTED":
                return self.asked.get((order.member.comp_id, code), 0) >= order.accepted
            case "FLOOR_CANCELLED":
                return type(view.command) is commands.CancelOnFloor and view.command.order_id == order.order_id
            case "CLASS_CLOSED":
                return order.time_in_force != GTC
            case "OPENING_ONLY":
                return order.time_in_force == OPENING_ONLY and (not series or request.openings < series.openings)
            case "HAL_ENDED":
                return order.responds_to
            case "LINKAGE_TIMEOUT" | "NO_TRADE_THROUGH":
                return order.linkage
            case "NOT_OPEN" | "NOT_ELIGIBLE":
                return order.is_immediate
            case "NO_LIQUIDITY" | "WOULD_TRADE_THROUGH":
                is_for_the_crowd = not series or (order.is_paper and order.limit == 1)
                is_worked = is_for_the_crowd and order.option_class.rules.auto_floor is not None
                return order.is_immediate or ((order.limit is None or is_worked) and not is_halted)
            case "EXPOSURE_RULE":
                return not is_halted and order.firm in self._firms_opposite(order)
            case "PRICE_CHECK":
                return order.is_immediate
            case "SELF_MATCH" | "FIRM_BLOCKED" | "ORDER_EXPIRED" | "SERIES_EXPIRED":
                return True  # the protections' own checkers judge these
        return False

    def _firms_opposite(self, order):
        others = (*order.series.orders.values(), *(each for each in self.view.touched if each.series is order.series))
        firms = {each.firm for each in others if each.side != order.side}
        return firms | order.option_class.appointed.keys()  # these may have quotes


class CustomersShownFirst(Observer):
    """6. A firm never trades as principal with its own customer's contracts before they have been shown for 30 s.

    The exceptions: a cross in open outcry, and a quote or order that stood for 30 s before the customer's came.
    """

    def start(self):
        self.lots = {}  # by order: its limit, and for each addition to it the time and the contracts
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

    def on_print(self, trade):
        if trade.kind not in ("group", "outcry", "multi-leg", "satisfaction"):
            self._judge(trade.fills, trade.quantity)

    def on_division(self, group):
        self._judge(group.fills, group.quantity)

    def _judge(self, fills, total):
        """Nobody is told whom they traded with. So the fault is fills too big to have missed each other."""
        customers = [fill for fill in fills if fill.order and fill.order.origin == "C" and not fill.order.is_solicited]
        for firm, side in {(fill.firm, fill.side) for fill in customers}:
            theirs = [fill for fill in customers if (fill.firm, fill.side) == (firm, side)]
            came_ns = max(self.lots[fill.order][1][-1][0] for fill in theirs)
            own = [fill for fill in fills if (fill.firm, fill.side) == (firm, -side) and self._is_bound(fill, came_ns)]
            if own:
                unshown = sum(max(0, fill.quantity - self._shown(fill.order)) for fill in theirs)
                assert unshown + sum(fill.quantity for fill in own) <= total, f"{own} trade with {theirs} too soon"

    def _is_bound(self, fill, customer_came_ns):
        order = fill.order
        if order is None:
            since_ns = self.first_quoted_ns.get((fill.firm, fill.report["55"], fill.side, fill.report["44"]), 0)
            return fill.is_quotes and since_ns > customer_came_ns - _EXPOSURE_NS
        if order.is_solicited:
            return True
        is_principal = order.origin == "F" or order.is_market_makers
        return is_principal and self.lots[order][1][0][0] > customer_came_ns - _EXPOSURE_NS

    def _shown(self, order):
        """The most of its contracts that can have been in the book for 30 s."""
        if order.is_all_or_none or (order.stop and order.limit is None):
            return 0
        return sum(quantity for time_ns, quantity in self.lots[order][1] if time_ns <= self.view.now_ns - _EXPOSURE_NS)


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
            booked = [
                each for each in series.orders.values() if each.is_booked and (each.side, each.limit) == (-side, best)
            ]
            is_whole = order.is_all_or_none or order.time_in_force == "4"
            enough = order.quantity if is_whole else 1
            free = sum(each.leaves for each in booked if each.firm != order.firm) - _committed(series, -side, best)
            assert free < enough, f"{order} is kept from {booked}: {report['58']}"


class OneOpeningRanking(Observer):
    """8. An opening's ranking holds for its trade and its exposure alike."""

    def start(self):
        self.entrants = {}  # by series: the orders that certainly took part in its opening, with their places in time
        self.exposed = {}  # by an opening exposure's id: the entrants
        self.opened = {}  # by series: the input at which it last opened

    def on_opening(self, series):
        self.entrants[series], self.opened[series] = _entrants(series), self.view.number

    def on_hold(self, hold, message):
        if hold.kind == "exposure" and self.opened.get(hold.series) == hold.began:
            self.exposed[message["117"]] = self.entrants[hold.series]

    def on_replaced(self, order):
        self.entrants.get(order.series, {}).pop(order, None)

    def on_print(self, trade):
        if trade.kind in ("opening", "closing"):
            entrants = self.entrants[trade.series] if trade.kind == "opening" else _entrants(trade.series)
            self._judge(trade, trade.fills, entrants)
            return
        responses = [fill for fill in trade.fills if fill.order and fill.order.responds_to in self.exposed]
        if responses:
            firms, entrants = {fill.firm for fill in responses}, self.exposed[responses[0].order.responds_to]
            rivals = {order: placed for order, placed in entrants.items() if order.firm not in firms}
            self._judge(trade, [fill for fill in trade.fills if fill.order in entrants], rivals)

    def _judge(self, trade, fills, entrants):
        for fill, (order, placed) in product(fills, entrants.items()):
            if order.leaves and order.side == fill.side and reaches(order.side, order.limit, trade.price):
                is_customers = bool(fill.order) and fill.order.origin == "C"
                rank, its_rank = _rank(order.limit, order.origin == "C", trade), _rank(fill.limit, is_customers, trade)
                is_ahead = rank < its_rank or (rank == its_rank < 2 and placed < fill.order.entered)
                if rank == its_rank == 3 and order.has_customer_priority and order.option_class.has_customer_priority:
                    is_ahead = not is_customers or placed < fill.order.entered
                assert not is_ahead, f"{fill} goes ahead of {order}"


def _entrants(series):
    is_whole = not any(hold.kind == "S" for hold in series.holds)
    return {order: order.placed for order in series.orders.values() if is_whole and order.placed is not None}


def _rank(limit, is_customers, trade):
    """Customers' market orders, other market orders, better prices, and the price itself."""
    if limit is None:
        return 0 if is_customers else 1
    return 3 if limit == trade.price else 2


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


INVARIANTS = [
    OnlyWhatWasOrdered,
    CustomersStayDisplayed,
    AwayQuotesProtected,
    OrdersEndOnTime,
    CancelledOnlyForCause,
    CustomersShownFirst,
    ParticipantsReachTheBook,
    OneOpeningRanking,
    RiskLimitsHold,
]
