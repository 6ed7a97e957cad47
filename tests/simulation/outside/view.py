"""What the firms, the away markets and the officials know between them, from what they send and are sent.

One more session, the watcher, subscribes to every book, trade and status. Where the messages leave a doubt, such as
which of two orders a linkage order is for, the view gives the exchange the benefit of it.
"""

import re
from math import inf

from gateway.journal.records import Commanded, Configured, LoggedOut, Received
from matching import commands
from matching.prices import dollars
from tests.simulation.ledger import cents
from tests.simulation.outside.facts import (
    CLOSED,
    CLOSING,
    GTD,
    HALTED,
    OPEN,
    SECOND_NS,
    SIDES,
    AwayQuote,
    Fill,
    Hold,
    OptionClass,
    Order,
    Print,
    Request,
    Series,
    code_of,
    reaches,
)

WATCHER = "WATCHER"

_LONGEST_EXPOSURE_NS = 3 * SECOND_NS  # with its allocation period
_STATES = (
    "2",
    "4",
    "7",
    "8",
    "17",
    "18",
    "21",
    "22",
)  # SecurityTradingStatus (326). Its other values only give figures
_LEVEL = re.compile(r"279=(\d)\x01269=([01])\x0155=(\w+)\x01270=([\d.]+)\x01(?:271=(\d+))?")
_AWAY_ENTRY = re.compile(r"269=([01])\x01270=([^\x01]*)\x01271=([^\x01]*)\x01(276=I)?")
_EVENTS = (
    "before_input after_input on_accepted on_replaced on_queued on_ended on_fill on_print on_division on_opening "
    "on_hold on_notice on_worked"
)


class Observer:
    """Follows the view through whichever of these methods it has. Each is called once the view is up to date.

    before_input()                     the view has read the input, and none of its messages
    after_input()                      it has read them all, and the books that were then published
    on_accepted(order), on_replaced(order), on_queued(order, report), on_ended(order, report)
    on_fill(fill), on_print(trade)     a print follows its fills, but those of an N-second group's members
    on_division(group)                 the members have had theirs
    on_opening(series)                 ahead of the opening trade
    on_hold(hold, message)             a linkage order, exposure or group has begun
    on_worked(order)                   the automatic floor has come to it
    on_notice(member, message)         a notice about a firm's quotes
    """

    def __init__(self, view):
        self.view = view
        for event, listeners in view.listeners.items():
            if hasattr(self, event):
                listeners.append(getattr(self, event))
        self.start()

    def start(self):
        """Set up the observer's own state."""


class View:
    def __init__(self):
        self.listeners = {event: [] for event in _EVENTS.split()}
        self.setup = self.schedule = None
        self.members, self.classes, self.series = {}, {}, {}
        self.orders = {}  # every one, by id
        self.links, self.groups = {}, {}  # the holds that have not ended, by ClOrdID and by trade
        self.number = self.now_ns = 0  # of the input
        self.given = self.command = self.sender = None  # `command` is None if it was refused
        self.request = {}
        self.last_report = None  # if it is the last news of any order or quote at this input
        self.touched, self.changed = {}, {}  # the orders that the input's messages were about; and the series
        self._requests = {}  # by session and ClOrdID
        self._unprinted = {}  # fills, by trade
        self._unplaced, self.queued = {}, {}  # orders
        self._holding = {}  # the series that have holds

    def see(self, given, request, is_refused, messages, published):
        """One input; its messages, each a session and its fields; and the book updates that the watcher then got."""
        self.number += 1
        self.given, self.request, self.now_ns = given, request, given.time_ns
        self.command = given.command if type(given) is Commanded and not is_refused else None
        self.sender = self.last_report = None
        self.touched, self.changed = {}, {}
        self._read_input(given, is_refused)
        for listener in self.listeners["before_input"]:
            listener()
        for session, message in messages:
            if session == WATCHER:
                self._watched(message)
            elif (kind := message["35"]) == "8":
                if self.members[session].role != "drop-copy":
                    self._reported(self.members[session], message)
            elif kind == "D":
                self._linked(session.removeprefix("away/"), message)
            elif kind == "b" and "117" not in message:
                self.last_report = None
                self._tell("on_notice", self.members[session], message)
        for body in published:
            for action, kind, symbol, price, size in _LEVEL.findall(body):
                levels = self.series[symbol].depth[1 if kind == "0" else -1]
                self.changed[self.series[symbol]] = None
                if action == "2":
                    del levels[cents(price)]
                else:
                    levels[cents(price)] = int(size)
        self._settle()
        for listener in self.listeners["after_input"]:
            listener()

    def _tell(self, event, *about):
        for listener in self.listeners[event]:
            listener(*about)

    # Inputs

    def _read_input(self, given, is_refused):
        if type(given) is Received:
            self.sender = self.members.get(given.session)
            if self.sender is None:
                self._away_said(given.session.removeprefix("away/"), given)
            elif self.request["35"] in ("D", "G", "AB"):
                self._requested(given.session, self.request)
        elif self.command:
            self._commanded(self.command)
        elif type(given) is LoggedOut and given.session.startswith("away/"):
            for series in self.series.values():
                for quotes in series.away.values():
                    quotes.pop(given.session.removeprefix("away/"), None)
        elif type(given) is Configured and not is_refused:
            self._configured(given.setup)
        for order in list(self.queued):
            self._await_automatic_floor(order)
        for hold in self.links.values():
            if hold.kind == "S":
                self._watch_satisfaction(hold)

    def _configured(self, setup):
        self.setup, self.schedule = setup, setup.schedule
        self.members = {member.comp_id: member for member in setup.members}
        for listing in setup.listings:
            option_class = self.classes.setdefault(listing.rules.root, OptionClass(listing.rules.root))
            option_class.rules = listing.rules
            option_class.appointed = {each.firm: each.role for each in listing.appointments}
            for symbol in listing.symbols:
                self.series.setdefault(symbol, Series(symbol, option_class))

    def _requested(self, session, fields):
        series = None if fields["35"] == "AB" else self.series.get(fields["55"])
        option_class = series.option_class if series else self.classes.get(fields["55"][:3])
        closes, openings = option_class.closes if option_class else 0, series.openings if series else 0
        self._requests[session, fields["11"]] = Request(fields, self.now_ns, closes, openings)

    def _commanded(self, command):
        match command:
            case commands.PaperOrder(ticket):
                fields = {"35": "D", "paper": "Y", "11": ticket.client_id, "55": ticket.symbol, "38": ticket.quantity}
                fields |= {"54": "1" if ticket.side > 0 else "2", "47": ticket.origin.value}
                price = {"44": dollars(ticket.price_cents)} if ticket.price_cents else {}
                self._requested(ticket.session, fields | price)
            case commands.BookOrder(order_id) | commands.RouteOrder(order_id, "away"):
                self._unqueue(self.orders[order_id])
            case commands.RemoveAway(market, is_removed, root):
                for each in [self.classes[root]] if root else self.classes.values():
                    (each.removed.add if is_removed else each.removed.discard)(market)

    def _away_said(self, market, given):
        said = self.request
        if said["35"] == "W" and said["55"] in self.series:
            self._away_quoted(market, self.series[said["55"]], given.text)
        elif (link := self.links.get(given.rejected_id or said.get("11"))) and link.market == market:
            has_ended = given.rejected_id or (said["20"] == "0" and said["39"] in "48")
            link.ends_ns = self.now_ns if has_ended else link.ends_ns

    def _away_quoted(self, market, series, text):
        """A snapshot that makes no sense is dropped whole."""
        firm = {}
        for kind, price, size, is_not_firm in _AWAY_ENTRY.findall(text):
            if not (price.replace(".", "").isdigit() and size.isdigit()):
                return
            if not is_not_firm:
                firm[1 if kind == "0" else -1] = AwayQuote(cents(price), int(size), self.number)
        if len(firm) == 2 and firm[1].price > firm[-1].price:
            return
        for side, quotes in series.away.items():
            if side in firm:
                quotes[market] = firm[side]
            else:
                quotes.pop(market, None)

    # Where an order is

    def _arrive(self, order):
        order.arrived, order.placed = self.number, None
        if order.is_plain:
            self._unplaced[order] = None

    def _unqueue(self, order):
        order.queued_ns, order.may_be_queued = None, False
        self.queued.pop(order, None)
        self._arrive(order)

    def _await_automatic_floor(self, order):
        """Nobody is told when the automatic floor books an order."""
        delay = order.option_class.rules.auto_floor
        if delay is not None and order.queued_ns + delay * SECOND_NS <= self.now_ns:
            self._unqueue(order)
            order.may_be_queued = not (order.series.is_open if order.series else order.option_class.state == OPEN)
            if not order.may_be_queued:
                self._tell("on_worked", order)

    def _watch_satisfaction(self, link):
        """An order that is being ended cannot be reported so until the answer comes, but it leaves the book at once."""
        is_answered = self._is_answered(link)
        for order in link.series.orders.values():
            if order.limit == link.price and link.may_hold(order):
                if self._may_be_barred(order) or self._returns_to_its_firms_exposure(order):
                    order.may_be_barred = True
                    self._withdraw(order)
                if is_answered and (order.placed is not None or order.is_withdrawn):
                    self._arrive(order)  # what comes back may be processed afresh
                elif self._may_be_ending(order):
                    self._withdraw(order)

    def _is_answered(self, link):
        return link.ends_ns <= self.now_ns or self.request.get("11") == link.link_id

    def _returns_to_its_firms_exposure(self, order):
        """Contracts that come back may meet an earlier order of their firm in HAL. Theirs is then the later order."""
        holds = order.series.holds
        if not any(hold.link_id and hold.may_hold(order) and self._is_answered(hold) for hold in holds):
            return False
        exposures = [hold for hold in holds if hold.kind == "exposure" and reaches(order.side, order.limit, hold.price)]
        return any(
            (each.firm, each.side) == (order.firm, -order.side)
            and (each.origin == "F" or each.is_market_makers or each.is_solicited)
            and each.entered < order.entered
            and any(hold.may_hold(each) for hold in exposures)
            for each in order.series.orders.values()
        )

    def _may_be_barred(self, order):
        """The later of the two is cancelled. That can be this one in an auction, or if it is solicited."""
        series = order.series
        if not order.is_solicited and (series.is_open or order.option_class.state == HALTED):
            return False
        firms = {each.firm for each in series.orders.values() if each.side != order.side}
        is_sending = self.sender is not None and self.sender.firm_id == order.firm
        return is_sending or order.firm in firms or order.firm in order.option_class.appointed

    def _may_be_ending(self, order):
        is_asked = self.request.get("35") == "q" or type(self.given) is LoggedOut
        is_killed = type(self.command) is commands.KillFirm and self.command.firm == order.firm
        is_over = type(self.command) is commands.CloseClass or order.option_class.state in (CLOSING, CLOSED)
        return (
            (is_asked and self.given.session == order.member.comp_id)
            or is_killed
            or is_over
            or order.time_in_force == GTD
        )

    def _withdraw(self, order):
        if order.placed is not None:
            self._arrive(order)
        order.is_withdrawn = True

    def _hold(self, kind, series, side, price, quantity, ends_ns, message, *link):
        hold = Hold(kind, series, side, price, quantity, self.number, self.now_ns, ends_ns, *link)
        series.holds.append(hold)
        self._holding[series] = None
        self._tell("on_hold", hold, message)
        return hold

    def _settle(self):
        now_ns = self.now_ns
        for series in list(self._holding):
            series.holds = [hold for hold in series.holds if hold.ends_ns > now_ns]
            if not series.holds:
                del self._holding[series]
        if self.links:
            self.links = {link_id: hold for link_id, hold in self.links.items() if hold.ends_ns > now_ns}
        for order in list(self._unplaced):
            if order.leaves and order.is_plain and order.queued_ns is None and not order.may_be_queued:
                holds = (hold for hold in order.series.holds if hold.began >= order.arrived or hold.kind == "group")
                if any(hold.kind != "S" and hold.may_hold(order) for hold in holds) or (
                    order.is_withdrawn and order.is_held()
                ):
                    continue
                order.placed, order.is_withdrawn, order.may_be_barred = self.number, False, False
                self.changed[order.series] = None
            del self._unplaced[order]

    # Messages

    def _linked(self, market, sent):
        series = self.series[sent["55"]]
        ends_ns = self.now_ns + round(series.option_class.rules.linkage_timeout * SECOND_NS)
        terms = (SIDES[sent["54"]], cents(sent["44"]), int(sent["38"]))
        self.links[sent["11"]] = self._hold(sent["47"], series, *terms, ends_ns, sent, market, sent["11"])

    def _reported(self, member, report):
        order_id, transaction = report["37"], report.get("20", "0")
        kind = report["150"] if transaction == "0" else "HGI"[int(transaction) - 1]
        if kind in "8I" or order_id == "NONE":
            return
        self.last_report = report
        order = self._accepted(member, report) if kind == "0" else self.orders.get(order_id)
        if order and report.get("442") != "2":
            self.touched[order] = None
            order.quantity -= max(0, order.filled - int(report["14"]))  # busted contracts do not return
            order.filled, order.leaves = int(report["14"]), int(report["151"])
            if not order.leaves:
                self.queued.pop(order, None)
                if order.series:
                    order.series.orders.pop(order_id, None)
        if kind in "12F":
            self._filled(member, order, report)
        elif kind == "0":
            self._tell("on_accepted", order)
        elif kind == "5":
            self._replaced(order, self._requests[member.comp_id, report["11"]])
        elif kind == "D" and code_of(report).startswith(("ROUTED_", "PRICE_CHECK")):
            order.queued_ns, order.may_be_queued, order.placed = self.now_ns, False, None
            self.queued[order] = None
            self._tell("on_queued", order, report)
            self._await_automatic_floor(order)
        elif kind in "6E":
            self._withdraw(order)
        elif kind in "4C" and order:
            self._tell("on_ended", order, report)

    def _accepted(self, member, report):
        request = self._requests[member.comp_id, report["11"]]
        fields = request.fields
        series = None if fields["35"] == "AB" else self.series[fields["55"]]
        origin = fields.get("47", member.usual_origin.value)
        if member.role == "linkage":
            origin = "N" if origin == "P" else "C"
        option_class = series.option_class if series else self.classes[fields["55"]]
        order = self.orders[report["37"]] = Order(report["37"], member, origin, request, series, option_class)
        if series:
            series.orders[order.order_id] = order
        order.accepted = order.entered = self.number
        self._arrive(order)
        return order

    def _replaced(self, order, request):
        def terms():
            return order.limit, order.stop, order.is_all_or_none, order.is_solicited, order.is_immediate

        old_terms, old_quantity = terms(), order.quantity
        order.take(request)
        if terms() != old_terms or order.quantity > old_quantity:
            order.entered = self.number
            self._unqueue(order)
        self._tell("on_replaced", order)

    def _filled(self, member, order, report):
        trade_id, side = report["17"].partition("-")[0], SIDES[report["54"]]
        is_quotes = order is None and not report["11"].startswith(("FLOOR-", "SATISFACTION-"))
        traded = (side, int(report["32"]), cents(report["31"]), trade_id)
        fill = Fill(order, member.firm_id, *traded, is_quotes, report, bool(order and order.is_solicited))
        self._tell("on_fill", fill)
        group = self.groups.get(trade_id)
        if report["30"] != self.setup.comp_id:
            link = self.links[self.request["11"]]
            link.filled += fill.quantity
            if link.filled == link.quantity or self.request["39"] == "2":
                link.ends_ns = self.now_ns
        elif group and group.side == side:
            group.fills.append(fill)
            group.filled += fill.quantity
            if group.filled >= group.quantity:
                self.groups.pop(trade_id).ends_ns = self.now_ns
                self._tell("on_division", group)
        else:
            self._unprinted.setdefault(trade_id, []).append(fill)

    def _watched(self, message):
        kind = message["35"]
        if kind == "X" and message["279"] == "0":
            self._printed(message)
        elif kind == "f" and message["326"] in _STATES:
            self._series_changed(self.series[message["55"]], message)
        elif kind == "h":
            option_class = self.classes[message["336"]]
            if message["340"] == CLOSED != option_class.state:
                option_class.closes, option_class.closed_ns = option_class.closes + 1, self.now_ns
            option_class.state = message["340"]
        elif kind == "S":
            side, price, size = (1, "132", "134") if "132" in message else (-1, "133", "135")
            terms = (side, cents(message[price]), int(message[size]), self.now_ns + _LONGEST_EXPOSURE_NS)
            self._hold("exposure", self.series[message["55"]], *terms, message)

    def _series_changed(self, series, message):
        series.status, series.is_open = message["326"], message["326"] == "17"
        if series.is_open and "325" in message:
            series.openings += 1
            series.awaits_opening_trade = "31" in message
            self._tell("on_opening", series)
            if not series.awaits_opening_trade:
                self._opened(series)

    def _opened(self, series):
        """Whatever is left marketable is exposed, or processed as incoming."""
        series.awaits_opening_trade = False
        for order in series.orders.values():
            if order.placed is not None:
                self._arrive(order)

    def _printed(self, message):
        trade_id, series = message["278"], self.series[message["55"]]
        price, quantity, fills = cents(message["270"]), int(message["271"]), self._unprinted.pop(trade_id, [])
        kind = self._kind_of(series, fills)
        if kind == "group":
            if trade_id not in self.groups:
                self.groups[trade_id] = self._hold("group", series, -fills[0].side, price, 0, inf, message)
            self.groups[trade_id].quantity += quantity
            self.groups[trade_id].fills += fills
        self._tell("on_print", Print(trade_id, series, price, quantity, kind, fills))
        if kind == "opening":
            self._opened(series)

    def _kind_of(self, series, fills):
        assert fills, f"nobody was told of a trade in {series}"
        if series.awaits_opening_trade:
            return "opening"
        if series.option_class.state == CLOSING:
            return "closing"
        if any(fill.report.get("442") == "2" for fill in fills):
            return "multi-leg"
        if any(fill.order and fill.order.linkage == "S" for fill in fills):
            return "satisfaction"
        in_crowd = self.orders[self.command.order_id] if type(self.command) is commands.ReportOutcry else None
        if in_crowd and any(fill.order is in_crowd for fill in fills):
            return "outcry"
        return "group" if all(fill.side == fills[0].side for fill in fills) else "regular"
