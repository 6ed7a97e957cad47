"""An order's life: entry, cancel, replace and status."""

from collections.abc import Callable

from msgspec import structs

from matching.commands import (
    AskMassStatus,
    AskStatus,
    CancelOrder,
    GoodTill,
    MassCancel,
    NewOrder,
    ReplaceOrder,
    Scope,
)
from matching.core.book import Book
from matching.core.execution import Execution
from matching.core.interest import AwayTry, Order
from matching.core.market import Market
from matching.core.option_class import OptionClass
from matching.events import (
    Accepted,
    ChangePending,
    MassCancelled,
    MassStatus,
    Refused,
    Replaced,
    StatusReport,
)
from matching.prices import check_quantity
from matching.reasons import Code, Reason, Refusal
from matching.terms import IMMEDIATE, Origin, Standing, Status, TimeInForce


class Orders:
    def __init__(self, market: Market, execution: Execution) -> None:
        self.market = market
        self.execution = execution
        self.checks: list[Callable[[NewOrder, Book], None]] = []  # each may refuse a new or replacing ticket
        self.on_entry: list[Callable[[Order], None]] = []  # each sees a new order before it is processed
        # Only for good-till-date orders: to refuse a date, to follow each change of terms, and to restore a timer
        self.check_date: Callable[[GoodTill], None] = lambda _: None
        self.time_expiry: Callable[[Order], None] = lambda _: None
        self.restore_expiry: Callable[[Order, int, int], None] = lambda _order, _due_ns, _serial: None
        self.on_preferred: list[Callable[[OptionClass, str], None]] = []  # an order names a Preferred Market-Maker
        # While matching is suspended, pending changes are kept here instead of on their orders
        self.kept_requests: dict[Order, CancelOrder | ReplaceOrder] = {}
        market.on(NewOrder, self._enter)
        market.on(CancelOrder, self._cancel)
        market.on(ReplaceOrder, self._replace)
        market.on(AskStatus, self._status)
        market.on(MassCancel, self._mass_cancel)
        market.on(AskMassStatus, self._mass_status)

    # For mechanisms

    def resume(self, order: Order, proceed: Callable[[Order], None] | None = None, used_up: str = "") -> None:
        """Take back an order from a holder that deferred changes. Apply those, then process the balance again.

        `used_up` names an away market whose whole quote has just filled the order. A replace does not revive that one.
        """
        request, pending_end = order.request, order.pending_end
        order.holder = order.request = order.pending_end = None
        if isinstance(request, CancelOrder) and order.leaves:
            self.execution.end(order, request)
            return
        if pending_end and _is_end_of_life(*pending_end) and order.leaves and _changes_lifetime(order, request):
            assert isinstance(request, ReplaceOrder)
            self._take_terms(order, request)  # it expires by the new terms, so its owner is told of those first
            request = None
        if pending_end and order.leaves:
            self.execution.end(order, pending_end[1], pending_end[0])
        if request and not order.leaves:
            refusal = _too_late(order)
            self.market.events.append(Refused(request, refusal.reason, refusal.order))
        elif isinstance(request, ReplaceOrder):
            self._make_replacement(order, request, used_up)
        elif order.leaves:
            (proceed or self.execution.process)(order)

    def force_out(self, order: Order, reason: Reason, status: Status = Status.CANCELLED) -> None:
        """Cancel or expire an order for the exchange: now, or when a holder that defers changes releases it."""
        if order.set_aside:
            self._stop_showing(order, order.leaves)
        if order.holder and order.holder.defers_changes():
            order.pending_end = order.pending_end or (status, reason)
        else:
            self.execution.end(order, reason, status)

    def latest_terms(self, order: Order) -> NewOrder:
        """Those of its pending replace, or else its own."""
        request = order.request or self.kept_requests.get(order)
        return request.ticket if isinstance(request, ReplaceOrder) else order.ticket

    def open_in(self, session: str, scope: Scope) -> list[Order]:
        self.market.check_scope(scope)
        return [
            order
            for order in self.market.open_orders.get(session, ())
            if scope.symbol in (None, order.book.symbol)
            and scope.root in (None, order.book.option_class.root)
            and scope.side in (None, order.side)
        ]

    def admit(self, ticket: NewOrder, book: Book) -> Order:
        """Accept a ticket whose other terms have been checked, unless its firm is blocked or its date has passed."""
        market = self.market
        self._check_lifetime(ticket)
        order = Order(str(market.next_id("order")), ticket, book, standing_of(ticket, book), market.now_ns)
        market.resident.add(order)
        market.resident.name(order, ticket.session, ticket.client_id)
        market.open_orders.setdefault(ticket.session, {})[order] = None
        market.events.append(Accepted(order.state()))
        if ticket.good_till is not None:
            self.time_expiry(order)
        if ticket.preferred:
            self._prefer(book.option_class, ticket.preferred)
        return order

    # Commands

    def _enter(self, ticket: NewOrder) -> None:
        self.check_unused(ticket.session, ticket.client_id)
        book = self.market.book(ticket.symbol)
        self._check_terms(ticket, book)
        order = self.admit(ticket, book)
        for react in self.on_entry:
            react(order)
        self.execution.process(order)

    def _cancel(self, request: CancelOrder) -> None:
        order = self._changeable(request.session, request.original_id, request.client_id)
        self.market.resident.name(order, request.session, request.client_id)
        if not self._deferred(order, request):
            self.execution.end(order, request)

    def _replace(self, request: ReplaceOrder) -> None:
        ticket = request.ticket
        order = self._changeable(ticket.session, request.original_id, ticket.client_id)
        try:
            if order.ticket.legs or order.ticket.linkage or order.ticket.responds_to or ticket.responds_to:
                raise Refusal(Code.BAD_REPLACE, "a multi-leg order, linkage order or HAL response cannot be replaced")
            for field in ("symbol", "side", "origin"):
                if getattr(ticket, field) != getattr(order.ticket, field):
                    why = "is not the order's, and cannot be replaced: cancel it and send a new one"
                    value = ticket.side.name.lower() if field == "side" else getattr(ticket, field)
                    raise Refusal(Code.BAD_REPLACE, why, field, value)
            self._check_lifetime(ticket)
            self._check_terms(ticket, order.book)
            if order.pending_end and order.pending_end[0] is Status.EXPIRED:
                raise Refusal(Code.TOO_LATE, "has reached its expiry", "original_id", request.original_id)
        except Refusal as refusal:
            refusal.order = order.state()
            raise
        self.market.resident.name(order, ticket.session, ticket.client_id)
        if not self._deferred(order, request):
            self._make_replacement(order, request)

    def _status(self, request: AskStatus) -> None:
        order = self._known(request.session, request.client_id, "client_id")
        self.market.events.append(StatusReport(order.state()))

    def _mass_cancel(self, request: MassCancel) -> None:
        orders = self.open_in(request.session, request.scope)
        self.market.events.append(MassCancelled(len(orders)))
        for order in orders:
            self.force_out(order, Reason(Code.MASS_CANCEL, "the order was in the scope of your mass cancel"))

    def _mass_status(self, request: AskMassStatus) -> None:
        orders = self.open_in(request.session, request.scope)
        self.market.events.append(MassStatus(tuple(order.state() for order in orders)))

    # Steps of the commands

    def check_unused(self, session: str, client_id: str, order: Order | None = None) -> None:
        if self.market.order(session, client_id) is not None:
            why = "has been used before by this session"
            raise Refusal(Code.DUPLICATE_ORDER, why, "client_id", client_id, order.state() if order else None)

    def _check_terms(self, ticket: NewOrder, book: Book) -> None:
        book.option_class.check_not_closed()
        check_quantity("quantity", ticket.quantity)
        if ticket.legs:
            raise Refusal(Code.BAD_LEGS, "an order with legs goes in a NewMultiLeg")
        if ticket.price_cents is not None:
            book.option_class.check_price("price", ticket.price_cents)
        if ticket.time_in_force is TimeInForce.OPENING and book.is_open:
            why = "is for the opening only, and the series is already open"
            raise Refusal(Code.TOO_LATE, why, "time_in_force", ticket.time_in_force)
        for check in self.checks:
            check(ticket, book)

    def _check_lifetime(self, ticket: NewOrder) -> None:
        if self.market.blocked:
            self.market.check_not_blocked(ticket.firm)
        if ticket.good_till is not None:
            self.check_date(ticket.good_till)

    def _prefer(self, option_class: OptionClass, firm: str) -> None:
        if option_class.may_be_preferred(firm):
            for react in self.on_preferred:
                react(option_class, firm)

    def _known(self, session: str, client_id: str, field: str) -> Order:
        order = self.market.order(session, client_id)
        if order is None:
            raise Refusal(Code.UNKNOWN_ORDER, "names no order of this session", field, client_id)
        return order

    def _changeable(self, session: str, original_id: str, client_id: str) -> Order:
        order = self._known(session, original_id, "original_id")
        if not order.leaves:
            raise _too_late(order)
        if order.request:
            why = "already has a cancel or replace pending"
            raise Refusal(Code.CHANGE_PENDING, why, "original_id", original_id, order.state())
        if original_id != order.ticket.client_id:
            why = f"has been replaced: the order is now {order.ticket.client_id}"
            raise Refusal(Code.TOO_LATE, why, "original_id", original_id, order.state())
        self.check_unused(session, client_id, order)
        return order

    def _deferred(self, order: Order, request: CancelOrder | ReplaceOrder) -> bool:
        if order.set_aside:
            self._stop_showing(order, given_up(order, request, order.leaves))
        elif not (order.holder and order.holder.defers_changes()):
            return False
        order.request = request
        self.market.events.append(ChangePending(order.state(), request))
        return True

    def _stop_showing(self, order: Order, quantity: int) -> None:
        """While an order's end or change waits for contracts set aside, those that it gives up must not trade."""
        assert order.set_aside
        order.withhold(quantity, order.set_aside[1])
        self.market.touch(order.book)

    def _make_replacement(self, order: Order, request: ReplaceOrder, used_up: str = "") -> None:
        tried = order.away_tries.get(used_up) if order.away_tries else None
        self._take_terms(order, request)
        if tried:
            order.away_tries = {used_up: AwayTry(tried.quote_serial, tried.outcome)}
        if order.holder:
            order.holder.resize(order)
        elif order.leaves:
            self.execution.process(order)

    def _take_terms(self, order: Order, request: ReplaceOrder) -> None:
        ticket = request.ticket
        if ticket.on_floor != order.ticket.on_floor:  # a replace cannot change the standing given at entry
            ticket = structs.replace(ticket, on_floor=order.ticket.on_floor)
        if ticket.quantity <= order.filled:
            ticket = structs.replace(ticket, quantity=order.filled)
        same_price = ticket.price_cents == order.ticket.price_cents
        keeps_priority = same_price and _only_shrinks(order.ticket, ticket)
        keeps_place = order.holder is not None and keeps_priority
        order.away_tries = None  # away quotes are protected again
        if not keeps_place:
            order.leave_holder()
            order.is_cleared = order.was_exposed = False
            order.priority = order.priority if keeps_priority else 0
            order.is_triggered &= ticket.stop_cents == order.ticket.stop_cents
        if not (same_price and _only_shrinks(order.ticket, ticket)):
            order.shown_ns = None
        working_limit_cents = order.limit_cents
        order.take(ticket)
        if keeps_place:
            order.limit_cents = working_limit_cents  # the price check may have set it
        if ticket.preferred:
            self._prefer(order.book.option_class, ticket.preferred)
        self.market.touch(order.book)
        self.market.events.append(Replaced(order.state(), request.original_id))
        if not order.leaves:
            self.market.retire(order)
        elif ticket.good_till is not None or order.expiry is not None:
            self.time_expiry(order)


def _is_end_of_life(status: Status, reason: Reason) -> bool:
    return status is Status.EXPIRED or reason.code is Code.OPENING_ONLY


def _changes_lifetime(order: Order, request: CancelOrder | ReplaceOrder | None) -> bool:
    if not isinstance(request, ReplaceOrder):
        return False
    old, new = order.ticket, request.ticket
    return new.time_in_force is not old.time_in_force or new.good_till != old.good_till


def _only_shrinks(old: NewOrder, new: NewOrder) -> bool:
    return (
        new.quantity <= old.quantity
        and new.time_in_force not in IMMEDIATE
        and (new.stop_cents, new.all_or_none, new.solicited) == (old.stop_cents, old.all_or_none, old.solicited)
    )


def given_up(order: Order, request: CancelOrder | ReplaceOrder, displayed: int) -> int:
    """How many of an order's displayed contracts a request takes away from their price."""
    if isinstance(request, CancelOrder):
        return displayed
    old, new = order.ticket, request.ticket
    is_retreat = new.price_cents is not None and order.side * new.price_cents < order.side * order.limit_cents
    if is_retreat or new.all_or_none or new.stop_cents != old.stop_cents:
        return displayed
    return min(displayed, max(0, old.quantity - new.quantity))


def standing_of(ticket: NewOrder, book: Book) -> Standing:
    if ticket.on_floor:
        return Standing.FLOOR_BROKER
    if ticket.origin is Origin.CUSTOMER:
        return Standing.CUSTOMER
    if ticket.origin is Origin.MARKET_MAKER and ticket.firm in book.option_class.roles:
        return Standing.MARKET_MAKER
    return Standing.DEALER


def _too_late(order: Order) -> Refusal:
    state = order.state()
    return Refusal(Code.TOO_LATE, f"is already {state.status}", "original_id", order.ticket.client_id, state)
