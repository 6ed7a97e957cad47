"""While matching is suspended: each order as its reports describe it.

An open order waits in a manual queue, at an away market, or with no holder in place of the book.
"""

from collections.abc import Iterable, Iterator
from typing import Final

from msgspec import structs

from matching.commands import CancelOrder, NewOrder, ReplaceOrder
from matching.core.book import Book
from matching.core.interest import Interest, Order
from matching.core.market import Market
from matching.core.orders import Orders, standing_of
from matching.core.queues import Place, Queues
from matching.events import Accepted, ChangePending, Ended, OrderState, Refused, Replaced, Restated
from matching.linkage.inbound import InboundLinkage
from matching.linkage.outbound import Link, Linkage
from matching.reasons import Code, Refusal
from matching.terms import IMMEDIATE, Queue, Side, Status, reaches

_QUEUES: Final[dict[Code, Queue]] = {Code.ROUTED_PAR: "par", Code.ROUTED_BART: "bart", Code.ROUTED_BOOTH: "booth"}
_REPORTED_TERMS: Final = ("side", "quantity", "price_cents", "time_in_force", "stop_cents", "all_or_none", "good_till")


class Ledger:
    def __init__(
        self, market: Market, orders: Orders, queues: Queues, linkage: Linkage, inbound: InboundLinkage
    ) -> None:
        self.market = market
        self.orders = orders
        self.queues = queues
        self.linkage = linkage
        self.inbound = inbound
        self.reported_to: frozenset[str] = frozenset()
        self.by_id = {each.order_id: each for each in market.resident.everything() if isinstance(each, Order)}
        self.told_open: dict[Order, None] = {}  # their last report left them open
        # Pending changes are kept from their orders, or a holder would apply them when it let go.
        self.requests = orders.kept_requests
        # These three are about the commands since the record was last whole.
        self.asked: dict[tuple[str, str], NewOrder] = {}  # tickets, by session and client id
        self.arrived: dict[Order, None] = {}  # orders that came to the book
        self.on_floor: Order | None = None  # the order that the floor traded or sent away
        self._by_book: dict[Book, dict[Order, None]] = {}
        self._stops: dict[Book, dict[Order, None]] = {}
        for order in self.open_orders():
            self._index(order)
            self.told_open[order] = None
            if order.request:
                self.requests[order], order.request = order.request, None

    def open_orders(self) -> list[Order]:
        return [order for orders in self.market.open_orders.values() for order in orders]

    def book(self, symbol: str) -> Book:
        """It may have expired: contracts that were committed at the last close are reported after it."""
        return self.market.expired.get(symbol) or self.market.book(symbol)

    def is_series(self, symbol: str) -> bool:
        """False of a stock."""
        return symbol in self.market.books or symbol in self.market.expired

    def is_reported(self, interest: Interest) -> bool:
        return interest.terms().session in self.reported_to

    def reaching(self, book: Book, side: Side, price_cents: int) -> Iterator[Order]:
        """The open orders whose limits reach a price."""
        for order in self._by_book.get(book, ()):
            if order.leaves and order.side is side and reaches(side, order.limit_cents, price_cents):
                yield order

    def is_free(self, order: Order) -> bool:
        return order is self.on_floor or not (isinstance(order.holder, Place | Link) or awaits_stop(order))

    def able(self, book: Book, side: Side, price_cents: int) -> Iterator[Order]:
        """The orders that are free to trade at a price."""
        return filter(self.is_free, self.reaching(book, side, price_cents))

    def arrive(self, order: Order) -> bool:
        """The first gate: it takes every incoming order, and gives it the time priority that resting would."""
        order.priority = order.priority or self.market.next_serial()
        order.show(self.market.now_ns)
        self.by_id[order.order_id] = order
        self.arrived[order] = None
        self._index(order)
        return True

    # Reports

    def accepted(self, event: Accepted) -> None:
        market, order_id, ticket = self.market, event.order.order_id, self._ticket(event.order.ticket)
        if mistaken := self.by_id.get(order_id):  # it has no reports, and was refused at the time
            self._close(mistaken, Status.CANCELLED)
            market.resident.drop(mistaken)
        book = self.book(next((leg.symbol for leg in ticket.legs if self.is_series(leg.symbol)), ticket.symbol))
        legs = tuple(structs.replace(leg, is_stock=not self.is_series(leg.symbol)) for leg in ticket.legs)
        ticket = structs.replace(ticket, symbol=book.symbol, legs=legs)
        order = Order(order_id, ticket, book, standing_of(ticket, book), market.now_ns)
        market.last_ids["order"] = max(market.last_ids["order"], int(order_id))
        market.resident.add(order)
        self.arrive(order)
        self.restate(order, event.order)

    def ended(self, event: Ended) -> None:
        order = self.order(event.order)
        self.restate(order, event.order)
        if isinstance(self.requests.get(order), CancelOrder):
            del self.requests[order]

    def replaced(self, event: Replaced) -> None:
        order = self.order(event.order)
        if isinstance(pending := self.requests.get(order), ReplaceOrder):  # it has the terms that no report repeats
            self.asked.setdefault((pending.ticket.session, pending.ticket.client_id), pending.ticket)
        old, new = order.ticket, _inheriting(self._ticket(event.order.ticket), order.ticket)
        self._recall(order)
        is_same_price = new.price_cents == old.price_cents
        keeps_place = is_same_price and new.quantity <= old.quantity and new.time_in_force not in IMMEDIATE
        keeps_place &= (new.stop_cents, new.all_or_none, new.solicited) == (
            *(old.stop_cents, old.all_or_none, old.solicited),
        )
        self.requests.pop(order, None)
        order.take(new)
        if not keeps_place:
            order.leave_holder()
            order.priority, order.is_cleared, order.was_exposed = 0, False, False
            order.is_triggered &= new.stop_cents == old.stop_cents
            order.shown_ns = None
            self.arrive(order)
        self.restate(order, event.order)

    def pending(self, event: ChangePending) -> None:
        order, request = self.order(event.order), event.request
        if isinstance(request, ReplaceOrder):
            request = ReplaceOrder(request.original_id, _inheriting(self._ticket(request.ticket), order.ticket))
        self.restate(order, event.order)
        self.requests[order] = request

    def refused(self, event: Refused) -> None:
        """A cancel or replace was rejected. That matters only if it was pending."""
        change = event.command
        assert isinstance(change, CancelOrder)
        order = self.market.order(change.session, change.client_id)
        if order and (request := self.requests.get(order)) and event.reason.code is not Code.CHANGE_PENDING:
            asker = request if isinstance(request, CancelOrder) else request.ticket
            if asker.client_id == change.client_id:
                del self.requests[order]

    def restated(self, event: Restated) -> None:
        order = self.order(event.order)
        self._recall(order)
        self.restate(order, event.order)
        queue = _QUEUES.get(event.reason.code)
        if queue or event.reason.code is Code.PRICE_CHECK:  # that one goes to its usual queue
            order.is_triggered = order.ticket.stop_cents is not None
            self.queues.send(order, "", queue=queue)
            self.queues.place_of(order.order_id).reason = event.reason
            if order.ticket.linkage and order not in self.inbound.deadlines:
                order.is_cleared, seconds = True, order.book.option_class.rules.linkage_timeout
                self.inbound.deadlines[order] = self.market.after(seconds, lambda: self.inbound.time_out(order))

    def order(self, state: OrderState) -> Order:
        if state.order_id not in self.by_id:
            raise Refusal(Code.UNKNOWN_ORDER, "is reported on, and was never accepted", "order_id", state.order_id)
        return self.by_id[state.order_id]

    def restate(self, order: Order, state: OrderState) -> None:
        """Give an order the quantities of a report, even if the engine has ended it meanwhile."""
        session, resident = order.ticket.session, self.market.resident
        if state.leaves:
            resident.add(order)
        # A reset or a new day frees the ClOrdIDs of the orders that it ends, and their reports are read after that.
        is_known = resident.get(order.key()) is order
        if is_known and resident.by_client_id.get((session, state.ticket.client_id)) is not order:
            resident.name(order, session, state.ticket.client_id)
        order.filled = state.filled
        if not state.leaves:
            self._close(order, None if state.status is Status.FILLED else state.status)
            return
        order.leaves, order.ended = state.leaves, None
        self.market.open_orders.setdefault(session, {})[order] = None
        self.told_open[order] = None
        self._index(order)

    def _close(self, order: Order, ended: Status | None) -> None:
        self._recall(order)
        if order in self.market.open_orders.get(order.ticket.session, ()):
            self.market.retire(order)
        order.leaves, order.ended, order.pending_end = 0, ended, None
        self.told_open.pop(order, None)
        self._by_book.get(order.book, {}).pop(order, None)

    def _recall(self, order: Order) -> None:
        """End the linkage order that holds an order, since a report shows that it no longer did."""
        if isinstance(order.holder, Link):
            self.linkage.time_out(order.holder)

    def _ticket(self, reported: NewOrder) -> NewOrder:
        """The ticket as it is read today, if it can be, with the terms that its report gave it."""
        asked = self.asked.get((reported.session, reported.client_id))
        if asked is None or (asked.symbol != reported.symbol and not asked.legs):
            return reported
        return structs.replace(asked, **{name: getattr(reported, name) for name in _REPORTED_TERMS})

    def _index(self, order: Order) -> None:
        self._by_book.setdefault(order.book, {})[order] = None
        if awaits_stop(order):
            self._stops.setdefault(order.book, {})[order] = None

    # Stops. No report says that one was triggered, so that is worked out from trades and prices.

    def trigger(self, book: Book, side: Side, price_cents: int) -> None:
        stops = self._stops.get(book, {})
        for order in list(stops) if price_cents and book.is_open else ():
            if not order.leaves or not awaits_stop(order):
                del stops[order]
            elif order.side is side and not order.holder and reaches(side, price_cents, order.ticket.stop_cents or 0):
                order.is_triggered, order.priority, order.shown_ns = True, 0, None
                self.arrive(order)

    def trigger_by_prices(self, quoted: Iterable[Book]) -> None:
        for book in quoted if self._stops else ():
            for side in Side if self._stops.get(book) else ():
                self.trigger(book, side, book.best(side))
        for order in [each for each in self.arrived if each.leaves and self._stops.get(each.book)]:
            book, side = order.book, order.side
            if awaits_stop(order):
                self.trigger(book, side, book.best(side))
            others = self.able(book, side, order.ticket.stop_cents or 0) if awaits_stop(order) else [order]
            if shown := next((each for each in others if each.holder is None and can_rest(each)), None):
                self.trigger(book, side, shown.limit_cents)


def awaits_stop(order: Order) -> bool:
    return order.ticket.stop_cents is not None and not order.is_triggered


def can_rest(order: Order) -> bool:
    """True if its terms let it be displayed in the book."""
    ticket = order.ticket
    is_plain = not (ticket.all_or_none or ticket.responds_to or ticket.legs or awaits_stop(order))
    return is_plain and ticket.price_cents is not None and ticket.time_in_force not in IMMEDIATE


def _inheriting(new: NewOrder, old: NewOrder) -> NewOrder:
    """A replace's ticket, with the terms that it cannot change and those that it may leave out."""
    fixed = {name: getattr(old, name) for name in ("symbol", "origin", "on_floor")}
    optional = {name: getattr(new, name) or getattr(old, name) for name in ("preferred", "self_match", "self_match_id")}
    return structs.replace(new, **fixed, **optional)
