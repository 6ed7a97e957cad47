"""What must always hold. A checker sees each step and the end of the day, and asserts."""

from collections import Counter
from itertools import chain
from math import inf

from gateway.journal.records import Commanded, Received
from matching import Code, Origin, Side
from matching.commands import PaperOrder
from matching.core.interest import Order
from matching.day.opening import MarketOrders
from matching.linkage.hal import Exposure
from matching.order_rules.contingency import Waiting
from matching.quote_rules.n_second import Group
from matching.terms import IMMEDIATE, TimeInForce, ns
from tests.end_to_end import specification
from tests.simulation.ledger import DONE, cents, split
from tests.simulation.world import SERIES

CHECKERS = []
_TAG_NUMBERS = {str(tag): tag for tag in range(1, 10_000)}  # quicker than int()
_CUSTOMER, _OPENING_ONLY = Origin.CUSTOMER, TimeInForce.OPENING  # an enum is slow to give its members


class Checker:
    def __init_subclass__(cls):
        CHECKERS.append(cls)

    def __init__(self, day):
        self.day = day
        self.start()

    def start(self):
        """Set up the checker's own state."""

    def after(self, step):
        """An input has been handled."""

    def at_end(self):
        """Time has run until no timer is left."""


def open_orders(market):
    return list(chain.from_iterable(market.open_orders.values()))


def quote_sides(market):
    books = market.books.values()
    return [side for book in books for quote in book.quotes.values() for side in (quote.bid, quote.offer)]


def trade_id_of(exec_id):
    return int(exec_id[1 : exec_id.index("-")])


class NoInternalFault(Checker):
    def after(self, step):
        assert not (step.refusal and step.refusal.reason.code is Code.INTERNAL_ERROR), step.logs


class ContractsConserved(Checker):
    """In each trade here, members are told of as many contracts bought as sold, and at one price."""

    def start(self):
        self.net = Counter()  # by trade and price

    def after(self, step):
        for report in step.reports:
            fields = report.fields
            if report.kind in "FH" and fields["30"] == "HYBRID" and not report.is_package:
                key = (trade_id_of(fields["17" if report.kind == "F" else "19"]), fields["31"])
                sign = 1 if (fields["54"] == "1") == (report.kind == "F") else -1
                self.net[key] += sign * int(fields["32"])
                if not self.net[key]:
                    del self.net[key]
        for (trade_id, _), net in self.net.items():
            assert not step.trades[trade_id].is_complete, f"trade {trade_id} is out by {net}"

    def at_end(self):
        assert not self.net, f"one-sided trades: {self.net}"


class NoOverfill(Checker):
    """Nobody gets more than they asked for, a price beyond their limit, or a part when they asked for all."""

    def after(self, step):
        for report in step.reports:
            fields = report.fields
            assert 0 <= report.filled <= report.filled + report.leaves <= report.quantity, report
            if report.kind != "F":
                continue
            assert int(fields["32"]) > 0, report
            if "44" in fields:
                sign = 1 if fields["54"] in "1B" else -1
                assert sign * (cents(fields["44"]) - cents(fields["31"])) >= 0, f"beyond its limit: {report}"
            if fields.get("18") == "G" or fields["59"] == "4":
                assert self.day.ledger.last[report.key].status == "2", f"only a part: {report}"


class NeverCrossed(Checker):
    """Only quotes may lock, and only for the counting period."""

    def after(self, step):
        for book in self.day.engine.market.books.values():
            if not book.is_open:
                continue
            bid, offer = 0, inf  # worked out here, because `best` would mend stale bounds
            for side, ladder in book.levels.items():
                if ladder.by_price and side > 0:
                    bid = max(ladder.by_price)
                elif ladder.by_price:
                    offer = min(ladder.by_price)
            for quote in book.quotes.values():
                if quote.bid.shown_cents > bid:
                    bid = quote.bid.shown_cents
                if 0 < quote.offer.shown_cents < offer:
                    offer = quote.offer.shown_cents
            if bid >= offer:
                assert bid == offer, f"{book.symbol} is crossed: {bid} over {offer}"
                assert not any(book.level(side, bid) for side in Side), f"an order locks {book.symbol}"
                assert book in self.day.engine.locks.by_book, f"{book.symbol} is locked, with no counting period"


class NothingStuck(Checker):
    """The members and the exchange agree on what is open, and all of it is somewhere that it can leave."""

    def after(self, step):
        orders, connected = step.orders, self.day.venue.dispatcher.connected
        ours = {each.order_id: each.state().leaves if each.set_aside else each.leaves for each in orders if each.holder}
        theirs = {order_id: report.leaves for order_id, report in self.day.ledger.open.items()}
        assert ours == theirs, f"held, or thought open, but not both: {ours.items() ^ theirs.items()}"
        for order in orders:
            if order.ticket.time_in_force in IMMEDIATE:
                is_timed = isinstance(order.holder, Group) or order.ticket.responds_to
                assert is_timed or order in self.day.engine.inbound.deadlines, f"{order.name()} may not wait"
        for side in step.quote_sides:
            assert not side.leaves or side.session in connected, "a quote outlived its session"
            is_wanted = side.leaves and side.limit_cents
            assert side.holder or (not is_wanted) == (not side.shown_cents), f"{side.firm}'s {side.entry} is lost"
        due_ns = self.day.engine.next_timer_ns()
        assert due_ns is None or due_ns > self.day.engine.market.now_ns, "a timer is overdue"

    def at_end(self):
        engine = self.day.engine
        assert self.day.next_timer_soon_ns() is None, "the timers never end"
        assert not engine.locks.by_book, "a lock outlived its timer"
        assert not any(side.holder for side in quote_sides(engine.market)), "a quote is still held"
        for order in open_orders(engine.market):
            assert not (order.holder.defers_changes() or order.request or order.pending_end), (
                f"{order.name()} still waits"
            )
            is_worked = order.book.option_class.rules.auto_floor is not None
            is_worked = is_worked and all(engine.market.books[symbol].is_open for symbol in order.symbols)
            assert not (is_worked and order.order_id in engine.queues.places), f"the floor forgot {order.name()}"
        for report in list(self.day.ledger.open.values()):
            self.day.send(report.session, "F", [(11, self.day.new_id()), (41, report.client_id)])
        self.day.run_out_timers()  # one cancel may open a shut series, and so commit the next order for a while
        assert not self.day.ledger.open, f"cannot be cancelled: {self.day.ledger.open}"


class StopsWake(Checker):
    """No stop stays untriggered while the best price on its side is at or through it."""

    def after(self, step):
        for order in step.orders:
            stop = order.ticket.stop_cents
            if stop and isinstance(order.holder, Waiting) and not order.is_triggered and order.book.is_open:
                best = order.book.prices(order.side)[:1]
                assert not best or order.side * (best[0] - stop) < 0, f"{order.name()} sleeps through {best}"


class NoTradeThrough(Checker):
    """Whoever comes to trade gets no worse than a protected away price. `tape` says what protects."""

    def after(self, step):
        for each in step.prints:
            sides = [-each.taker.side]
            if each.kind == "opening" and each.has_hal_opening:
                sides = list(Side)
            elif each.kind in ("opening", "closing", "multi-leg", "satisfaction"):
                continue
            for level in each.protected:
                assert level.side not in sides or level.side * (level.price_cents - each.price_cents) <= 0, each


class NothingTradesWhileShut(Checker):
    """A shut series prints only in its rotation. An away fill or a group's division is not a print."""

    def after(self, step):
        for each in step.prints:
            expected = {"opening": (False, "open"), "closing": (False, "rotation")}.get(each.kind, (True, "open"))
            assert (each.is_open, each.class_state) == expected, each
        printed = {each.trade_id for each in step.prints}
        for report in step.reports:
            if report.kind == "F" and not report.is_package:
                trade = step.trades[trade_id_of(report.fields["17"])]
                is_earlier = trade.kind in ("linkage", "n-second group")
                is_stock = report.fields["55"] in SERIES  # the stock has no book, and no tape
                assert trade.trade_id in printed or is_earlier or is_stock, f"off the tape: {report}"


class NobodyStranded(Checker):
    """An order waits only for something that is still to come."""

    def after(self, step):
        for order in step.orders:
            book, holder, time_in_force = order.book, order.holder, order.ticket.time_in_force
            if book.option_class.state == "closed":
                assert time_in_force in (TimeInForce.GTC, TimeInForce.GTD) or order.pending_end or order.request, (
                    f"{order.name()} outlived its day"
                )
            if book.is_open:
                assert not isinstance(holder, MarketOrders), f"the opening forgot {order.name()}"
                assert holder is not book or time_in_force is not _OPENING_ONLY, f"{order.name()} is booked"
            else:
                assert not isinstance(holder, Exposure), f"{order.name()} is exposed in a series that is shut"
        for book in self.day.engine.market.books.values():
            is_tried = book in self.day.engine.opening.shut
            assert is_tried == (book.option_class.state == "open" and not book.is_open), f"{book.symbol} is forgotten"

    def at_end(self):
        engine = self.day.engine
        assert not engine.hal.exposures, "an exposure never ended"
        assert all(link.outcome for link in engine.linkage.links.values()), "a linkage order never ended"
        assert all(each.state != "rotation" for each in engine.market.classes.values()), "a rotation never ended"


class AwayFillsAccounted(Checker):
    """An away fill is passed on or refused. It is passed on only once, in time, and within what we sent."""

    def start(self):
        self.left = {}  # contracts, by linkage order
        self.deadlines_ns = {}
        self.passed_on = set()

    def after(self, step):
        said, now_ns = step.request, step.given.time_ns
        for _, fields in step.messages:
            if fields["35"] == "D":
                self.left[fields["11"]] = int(fields["38"])
                rules = self.day.engine.market.classes[fields["55"][:3]].rules
                self.deadlines_ns[fields["11"]] = now_ns + ns(rules.linkage_timeout)
        fills = [each.fields for each in step.reports if each.kind == "F" and each.fields["30"] != "HYBRID"]
        refusals = [fields for _, fields in step.messages if fields["35"] == "Q"]
        is_fill = said.get("150") in ("1", "2")
        assert len(fills) + len(refusals) == is_fill or said.get("20") in ("1", "2"), (fills, refusals)
        for fill in fills:
            link_id = said["11"]
            assert [fill[tag] for tag in ("32", "31", "54")] == [said[tag] for tag in ("32", "31", "54")], fill
            assert (link_id, said["17"]) not in self.passed_on, f"twice: {fill}"
            assert int(fill["32"]) <= self.left[link_id] and now_ns < self.deadlines_ns[link_id], f"not owed: {fill}"
            self.passed_on.add((link_id, said["17"]))
            self.left[link_id] -= int(fill["32"])
        if said.get("39") in ("4", "8") and said["20"] == "0":
            self.left[said["11"]] = 0


class CustomersFirst(Checker):
    """While a customer's order rests, nobody on its side trades here at a worse price, or out of turn at its own."""

    def start(self):
        self.resting = set()
        self.exposed = {}  # each exposed order's place in time. One that goes on to rest is given a later one

    def after(self, step):
        was, was_exposed = self.resting, self.exposed
        self.exposed = {
            each: each.priority or each.holder.serial + 1 for each in step.orders if isinstance(each.holder, Exposure)
        }
        self.resting = {
            (each, each.priority) for each in step.orders if each.holder is each.book and _is_customer(each)
        }
        for report in step.reports:
            if report.kind == "F" and report.fields["30"] == "HYBRID" and not report.is_package:
                trade = step.trades[trade_id_of(report.fields["17"])]
                filled = trade.fills[int(report.fields["17"].partition("-")[2]) - 1].interest
                price = cents(report.fields["31"])  # the trade's own may have been corrected since
                is_hals = trade.kind in ("hal", "initial BBO")
                priority = was_exposed.get(filled, filled.priority) if is_hals else filled.priority
                for customer, _ in was & self.resting:
                    if any(each.trade_id == trade.trade_id and customer not in each.booked for each in step.prints):
                        continue  # it was out for HAL or linkage just then, and is back already
                    is_bypassed = _bypasses(trade, price, filled, priority, customer)
                    assert not is_bypassed, f"{report} bypasses {customer.name()}"


def _is_customer(interest):
    return isinstance(interest, Order) and interest.ticket.origin is _CUSTOMER and not interest.ticket.on_floor


def _bypasses(trade, price_cents, filled, priority, customer):
    if filled is customer or trade.symbol != customer.book.symbol or filled.side is not customer.side:
        return False
    if trade.kind in ("opening", "closing") and filled.terms().price_cents is None:
        return False  # market orders come first
    if trade.kind == "satisfaction":
        return False  # it makes good an earlier trade, between that trade's parties
    if trade.kind == "n-second group" and filled.side is not trade.fills[0].interest.side:
        return False  # the group divides what traded earlier
    if trade.kind in ("opening", "closing") and filled.limit_cents != customer.limit_cents:
        return customer.side * (customer.limit_cents - filled.limit_cents) > 0
    if price_cents != customer.limit_cents and trade.kind not in ("opening", "closing"):
        return customer.side * (customer.limit_cents - price_cents) > 0
    rules = customer.book.option_class.rules
    if trade.kind == "multi-leg" or not (rules.algorithm == "uma" or rules.customer_priority):
        return False
    return not _is_customer(filled) or priority > customer.priority


class LegalHistories(Checker):
    """Each report follows from the one before it, as FIX's order state matrices have it."""

    def start(self):
        self.exec_ids = set()
        self.fills = {}  # by order, then ExecID: the quantity and price

    def after(self, step):
        for report in step.reports:
            assert report.fields["17"] not in self.exec_ids, f"ExecID used twice: {report}"
            self.exec_ids.add(report.fields["17"])
            assert report.kind != "I" or report.fields["11"] == step.request["11"], f"not as asked: {report}"
            self._totals(report)
            self._status(report)
            if report.before:
                self._succession(report.before, report)
            else:
                assert report.kind == ("0" if report.is_order else "F"), f"a bad beginning: {report}"

    def _totals(self, report):
        fields, fills = report.fields, self.fills.setdefault(report.key, {})
        if report.kind in "GH":
            assert fills.pop(fields["19"], None), f"refers to no standing fill: {report}"
        if report.kind in "FG":
            fills[fields["17"]] = (int(fields["32"]), cents(fields["31"]))
        assert report.filled == sum(quantity for quantity, _ in fills.values()), f"CumQty: {report}"
        value_cents = sum(quantity * price for quantity, price in fills.values())
        assert abs(float(fields["6"]) * 100 * report.filled - value_cents) <= report.filled / 10_000, f"AvgPx: {report}"

    def _status(self, report):
        assert (report.status in DONE) == (report.leaves == 0), f"LeavesQty and OrdStatus: {report}"
        if report.status not in ("4", "C"):
            assert report.filled + report.leaves == report.quantity, f"OrderQty: {report}"
        if report.status in "015":
            assert (report.status == "1") == bool(report.filled), f"CumQty and OrdStatus: {report}"

    def _succession(self, before, report):
        pair = (before, report)
        assert report.kind != "0" and report.session == before.session, pair
        if before.status in DONE:
            assert report.kind in "GHI" and report.status in DONE, f"after its end: {pair}"
        named = report.fields.get("41", report.fields["11"])
        assert named == before.client_id or report.kind == "I", f"ClOrdID: {pair}"
        is_busted = report.kind == "H" or (report.kind == "G" and report.filled < before.filled)  # whole, or in part
        assert report.quantity == before.quantity or report.kind == "5" or is_busted, f"OrderQty changed: {pair}"


class RequestsAnswered(Checker):
    """Each order, cancel and replace gets one last word."""

    def start(self):
        self.waiting = set()

    def after(self, step):
        if step.request.get("35") in ("D", "AB", "F", "G"):
            self.waiting.add((step.given.session, step.request["11"]))
        elif isinstance(step.given, Commanded) and isinstance(step.given.command, PaperOrder) and not step.refusal:
            self.waiting.add((step.given.command.ticket.session, step.given.command.ticket.client_id))
        for session, fields in step.messages:
            kind = fields.get("150") if fields.get("20", "0") == "0" else None
            if session != "COPY" and (
                fields["35"] == "9" or kind in ("0", "5", "8") or (kind == "4" and "41" in fields)
            ):
                assert (session, fields["11"]) in self.waiting, f"answers nothing: {fields}"
                self.waiting.remove((session, fields["11"]))

    def at_end(self):
        assert not self.waiting, f"never answered: {self.waiting}"


class DropCopyComplete(Checker):
    def after(self, step):
        copies = [
            fields["17"]
            for session, fields in step.messages
            if session == "COPY" and fields["39"] != "8" != fields["150"]
        ]
        owed = [each.fields["17"] for each in step.reports if each.session in ("ANN", "ANN2") and each.kind != "I"]
        assert copies == owed


class RefusalChangesNothing(Checker):
    def start(self):
        self.state = None
        self.dropped = 0  # bad messages from away markets

    def after(self, step):
        day, before = self.day, self.state
        self.state = (
            [(o.ticket, o.leaves, o.priority, o.holder, o.request, o.is_cleared) for o in step.orders],
            [(side.entry, side.leaves, side.shown_cents, side.priority) for side in step.quote_sides if side.leaves],
            [(book.option_class.state, book.is_open, *book.away.values()) for book in day.engine.market.books.values()],
            (len(day.engine.market.trades), len(day.engine.market.resident.by_client_id), day.engine.next_timer_ns()),
        )
        dropped, self.dropped = self.dropped, sum(day.venue.away.dropped.values())
        if not step.ran_timers and (step.refusal or _is_rejected(step) or self.dropped > dropped):
            assert self.state == before and not step.reports, "a refused input changed something"


def _is_rejected(step):
    if not isinstance(step.given, Received) or not step.messages:
        return False
    answer = step.messages[0][1]
    return answer["35"] in ("9", "j", "Q") or answer.get("150") == "8" or answer.get("297") == "5"


class Specification(Checker):
    """Every message follows the text of the FIX specification."""

    def start(self):
        self.sessions = {}

    def after(self, step):
        for (name, body), (_, fields) in zip(step.bodies, step.messages, strict=True):
            tags, values = (fields, fields.values()) if len(fields) == body.count("\x01") else split(body)
            if name not in self.sessions:
                self.sessions[name] = specification.Session(self.day.versions.get(name, "4.2"))
            self.sessions[name].see(list(zip(map(_TAG_NUMBERS.__getitem__, tags), values, strict=True)))
