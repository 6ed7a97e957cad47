"""Suspending the matcher to follow a record of reports, and resuming it.

While it is suspended, no order is in a book and none trades. Commands still come. Those that enter, change or trade
an order are only noted, and `TakeAsDone` says what came of them. The rest run as usual: listings, the day, quotes,
away markets and the floor's queues. So do the commands of a session that gets no reports, such as the console's.
"""

from collections.abc import Callable
from typing import Any, Final, NamedTuple

from matching import commands, events
from matching.core.book import Book, by_priority
from matching.core.interest import Order
from matching.core.market import Market
from matching.core.queues import Place
from matching.core.trades import Trade
from matching.day.opening import Shut
from matching.day.phases import Day
from matching.floor.multi_leg import MultiLeg
from matching.linkage.hal import Hal
from matching.linkage.inbound import InboundLinkage
from matching.linkage.outbound import Link
from matching.linkage.satisfaction import Satisfaction
from matching.order_rules.contingency import Contingencies
from matching.quote_rules.n_second import Group, NSecondGroups
from matching.reasons import Code, Reason
from matching.record.ledger import Ledger, awaits_stop, can_rest
from matching.record.recorded_links import RecordedLinks
from matching.record.recorded_trades import RecordedTrades, shortfall, trade_id_of
from matching.terms import IMMEDIATE, OPPOSITE, ClassState, Status, reaches

_UNTOLD: Final = Reason(Code.RESTARTED, "the order was due to end when the exchange stopped")


class Mechanisms(NamedTuple):
    day: Day
    contingencies: Contingencies
    groups: NSecondGroups
    hal: Hal
    inbound: InboundLinkage
    satisfaction: Satisfaction
    multi_leg: MultiLeg


class Suspender:
    def __init__(self, market: Market, mechanisms: Mechanisms) -> None:
        self.market = market
        self.mechanisms = mechanisms
        self.suspension: Suspension | None = None
        market.on(commands.SuspendMatching, self._suspend)
        market.on(commands.ResumeMatching, self._resume)

    def _suspend(self, command: commands.SuspendMatching) -> None:
        self.suspension = self.suspension or Suspension(self.market, self.mechanisms)
        self.suspension.ledger.reported_to = command.reported_to
        self.suspension.is_in_record = True

    def _resume(self, _command: commands.ResumeMatching) -> None:
        suspension, self.suspension = self.suspension, None
        if suspension:
            suspension.end()


class Suspension:
    """It is never in a snapshot: the caller resumes matching before it saves."""

    def __init__(self, market: Market, mechanisms: Mechanisms) -> None:
        self.market = market
        self.mechanisms = mechanisms
        self.day, self.execution, self.orders = mechanisms.day, mechanisms.hal.execution, mechanisms.hal.orders
        self.is_in_record = True  # False between its batches, when a command's reports are really sent
        self.ledger = ledger = Ledger(
            market, self.orders, mechanisms.hal.queues, mechanisms.satisfaction.linkage, mechanisms.inbound
        )
        self.links = links = RecordedLinks(ledger)
        self.trades = trades = RecordedTrades(ledger, mechanisms.groups, mechanisms.multi_leg, self._has_traded)
        self._opened: set[Book] = set()  # on their quotes alone, with no trade to show that they really did
        self._readers: dict[type[events.Event], Callable[[Any], None]] = {
            events.Accepted: ledger.accepted,
            events.Ended: ledger.ended,
            events.Replaced: ledger.replaced,
            events.ChangePending: links.pending,
            events.Refused: ledger.refused,
            events.Restated: ledger.restated,
            events.Filled: self._filled,
            events.FillNullified: trades.nullified,
            events.FillCorrected: trades.corrected,
            events.LinkageOrder: links.sent,
        }
        self._usual = market.commands
        market.commands = self._usual | {
            commands.TakeAsDone: self._take_as_done,
            commands.NewOrder: self._note_ticket,
            commands.NewMultiLeg: self._note_ticket,
            commands.PaperOrder: self._note_ticket,
            commands.ReplaceOrder: self._note_ticket,
            commands.CancelOrder: self._cancel,
            commands.RouteOrder: self._note_floor,
            commands.ReportOutcry: self._note_floor,
            commands.ReportMultiLeg: self._note_floor,
            commands.Nullify: self._rule_on_trade,
            commands.CorrectPrice: self._rule_on_trade,
            commands.AwayFill: links.away_fill,
            commands.AwayRevision: links.revision,
            commands.MassQuote: self._quote,
            commands.EndSession: self._end_session,
        }
        self.execution.gates.insert(0, ledger.arrive)
        market.after_print.append(self._discard)
        market.on_series_open.append(self._opened.add)
        ledger.queues.after_queueing.append(_keep_from_automatic_floor)
        ledger.linkage.on_return = links.returned
        self._take_orders_out()

    def _take_orders_out(self) -> None:
        market = self.market
        for exposure in self.mechanisms.hal.exposures.values():
            assert exposure.timer
            exposure.timer.cancel()
            exposure.book.unwatch(exposure)
        self.mechanisms.hal.exposures.clear()
        books = (*market.books.values(), *market.expired.values())
        for group in [each for book in books for each in book.watchers if isinstance(each, Group)]:
            assert group.timer
            group.timer.cancel()
            group.book.unwatch(group)
            self.trades.unbalanced[group.trade], self.trades.due_ns[group.trade] = group, group.timer.due_ns
        for place in self.ledger.queues.places.values():
            _keep_from_automatic_floor(place)
        for order in self.ledger.open_orders():
            order.withdraw()
            if not isinstance(order.holder, Place | Link | Group):
                order.leave_holder()
                order.priority = order.priority or market.next_serial()

    # Commands

    def _take_as_done(self, command: commands.TakeAsDone) -> None:
        ledger = self.ledger
        for event in command.events:
            self._readers[type(event)](event)
        if not command.is_whole:
            return
        self.trades.balance()
        for order in [each for each in ledger.arrived if not ledger.is_reported(each)]:
            if order.book.is_open and not order.holder and not awaits_stop(order):
                self.trades.cross_unreported(order)
            is_market_order = order.book.is_open and order.ticket.price_cents is None and not awaits_stop(order)
            if order.leaves and not order.holder and (is_market_order or order.ticket.time_in_force in IMMEDIATE):
                self.execution.end(order, _UNTOLD)
        symbols = (entry.symbol for each in self.trades.quoted for entry in each.entries)
        ledger.trigger_by_prices(filter(None, map(self.market.books.get, symbols)))
        ledger.asked, ledger.arrived, ledger.on_floor, self.trades.quoted = {}, {}, None, []
        self.links.answered_for = None
        self.trades.last_id_before = self.market.last_ids["trade"]
        self.is_in_record = False

    def _filled(self, event: events.Filled) -> None:
        if event.market:
            self.links.passed_on(self.ledger.order(event.order), trade_id_of(event.fill_id))
        self.trades.filled(event)

    def _note_ticket(
        self, command: commands.NewOrder | commands.NewMultiLeg | commands.PaperOrder | commands.ReplaceOrder
    ) -> None:
        ticket = command if isinstance(command, commands.NewOrder) else command.ticket
        if ticket.session in self.ledger.reported_to:
            self.ledger.asked[ticket.session, ticket.client_id] = ticket
        else:
            self._usual[type(command)](command)
            order = self.market.resident.by_client_id[ticket.session, ticket.client_id]
            self.ledger.by_id[order.order_id] = order

    def _cancel(self, command: commands.CancelOrder) -> None:
        if command.session not in self.ledger.reported_to:
            self._usual[commands.CancelOrder](command)

    def _note_floor(self, command: commands.RouteOrder | commands.ReportOutcry | commands.ReportMultiLeg) -> None:
        order = self.ledger.on_floor = self.ledger.by_id.get(command.order_id)
        is_move = isinstance(command, commands.RouteOrder) and command.to != "away"
        if order and is_move and not self.ledger.is_reported(order):
            self._usual[commands.RouteOrder](command)

    def _rule_on_trade(self, command: commands.Nullify | commands.CorrectPrice) -> None:
        trade = self.trades.recall(command.trade_id)
        if trade and not any(self.ledger.is_reported(fill.interest) for fill in trade.fills):
            self._usual[type(command)](command)

    def _quote(self, command: commands.MassQuote) -> None:
        self._usual[commands.MassQuote](command)
        self.trades.quoted.append(command)

    def _end_session(self, command: commands.EndSession) -> None:
        orders = [] if self.is_in_record else list(self.market.open_orders.get(command.session, ()))
        self._usual[commands.EndSession](command)
        for order in orders:
            if not order.leaves:
                self.ledger.told_open.pop(order, None)

    def _discard(self, trade: Trade, _quantity: int) -> None:
        """Quotes may still trade with each other. If they did so at the time, the reports will make that trade."""
        del self.market.trades[trade.trade_id]
        self.market.last_ids["trade"] = trade.trade_id - 1

    def _has_traded(self, book: Book) -> None:
        """Open a series that is reported to have traded, unless that was in its closing rotation."""
        rotation = self.day.rotations.get(book.option_class.root)
        if rotation and rotation.timer and not rotation.is_closing:  # its random delay was shorter at the time
            rotation.timer.cancel()
            rotation.ends_ns = self.market.now_ns
            self.day.step(rotation)
        if not book.is_open and book.option_class.state is ClassState.OPEN:
            self.day.opening.stop_trying(book)
            book.is_open = True
            for react in self.market.on_series_open:
                react(book)
        self._opened.discard(book)

    # Resuming

    def end(self) -> None:
        market, ledger, satisfaction = self.market, self.ledger, self.mechanisms.satisfaction
        self._regroup()
        market.commands = self._usual
        self.execution.gates.remove(ledger.arrive)
        market.after_print.remove(self._discard)
        market.on_series_open.remove(self._opened.add)
        ledger.queues.after_queueing.remove(_keep_from_automatic_floor)
        for place in [each for each in ledger.queues.places.values() if each.order.ticket.legs]:
            for react in ledger.queues.after_queueing:
                react(place)
        self.trades.put_in_order()
        for each in list(satisfaction.trade_throughs):
            if market.trades.get(each.trade.trade_id) is not each.trade:
                satisfaction.trade_throughs.remove(each)
        for party in self.trades.others.values():
            quote = party.book.quotes.get(party.firm)
            if party.leaves and not party.holder and not (quote and quote.on(party.side) is party):
                party.leaves, party.ended = 0, Status.CANCELLED
        for session, orders in market.open_orders.items():
            market.open_orders[session] = dict.fromkeys(sorted(orders, key=lambda order: int(order.order_id)))
        market.events += [events.Ended(each.state(), reason=_UNTOLD) for each in ledger.told_open if not each.leaves]
        requests, self.orders.kept_requests = ledger.requests, {}
        for order, request in requests.items():
            order.request = request
            if not (order.holder and order.holder.defers_changes()):
                order.leave_holder()
            if not order.leaves:
                self.orders.resume(order)  # which answers that it is too late
        for order in [each for each in ledger.open_orders() if each.ticket.good_till or each.expiry]:
            if self.orders.latest_terms(order).good_till == order.ticket.good_till:  # or its replace sets the timer
                self.orders.time_expiry(order)
        free = sorted((order for order in ledger.open_orders() if not order.holder), key=by_priority)
        for order in [order for order in free if not self._put_back(order)]:
            order.priority = 0
            self.orders.resume(order)
        ledger.linkage.on_return = ledger.linkage.process_uncommitted
        for order in list(ledger.linkage.satisfying):
            if isinstance(order.holder, Link):
                ledger.linkage.put_back(order)

    def _regroup(self) -> None:
        """Start again the N-second groups whose trades have not been divided."""
        market = self.market
        for trade, group in list(self.trades.unbalanced.items()):
            members = [each for each in group.members if each.leaves and each.holder is group] if group else []
            missing = shortfall(trade)[1]
            if group is None or missing < trade.quantity or sum(each.leaves for each in members) < missing:
                self.trades.complete(trade)
                continue
            left_ns = self.trades.due_ns[trade] - market.now_ns
            group.timer, group.members = market.after(max(left_ns, 0) / 1e9, group.expire), members
            group.note_terms(trade.time_ns)
            group.book.watch(group)

    def _put_back(self, order: Order) -> bool:
        """Return an order to where it waited. False if it was in mid-flight, and must be processed again."""
        book, ticket = order.book, order.ticket
        if order.request or order.pending_end or ticket.time_in_force in IMMEDIATE:
            return False
        self.market.touch(book)
        if awaits_stop(order) or ticket.all_or_none:
            order.priority, order.shown_ns = 0, None
            self.mechanisms.contingencies.wait(order)
            return True
        best = book.best(OPPOSITE[order.side])
        is_marketable = ticket.price_cents is None or bool(best and reaches(order.side, order.limit_cents, best))
        if is_marketable and book.is_open and book in self._opened:  # its orders must have kept it shut
            book.is_open = False
            self.day.opening.shut[book] = Shut(self.day.opening, book)
        if not can_rest(order) or (is_marketable and book.is_open):
            return False
        self.execution.rest(order)
        return True


def _keep_from_automatic_floor(place: Place) -> None:
    """It would trade a multi-leg order with the quotes. Any other order it only books, or cancels."""
    if place.timer and place.order.ticket.legs:
        place.timer.cancel()
        place.timer = None
