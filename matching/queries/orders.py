"""Orders, open and ended."""

from itertools import islice
from typing import NamedTuple

from matching.commands import NewOrder, Scope
from matching.core.queues import Place
from matching.engine import Engine
from matching.events import OrderState
from matching.reasons import Reason
from matching.terms import Queue


class OpenOrder(NamedTuple):
    ticket: NewOrder
    root: str
    symbols: list[str]  # every series that it would trade


class QueuedOrder(NamedTuple):
    """An order that waits in a manual queue."""

    order: OrderState
    symbol: str  # for a multi-leg order, that of its first option leg
    limit_cents: int  # a market order's is beyond every price
    queue: Queue
    reason: Reason
    since_ns: int


def order(engine: Engine, session: str, client_id: str) -> OrderState | None:
    """The order that has, or once had, this ClOrdID."""
    found = engine.market.order(session, client_id)
    return found.state() if found else None


def ticket(engine: Engine, session: str, client_id: str) -> NewOrder | None:
    """That order's current terms. It costs less than `order`."""
    found = engine.market.order(session, client_id)
    return found.ticket if found else None


def is_client_id_used(engine: Engine, session: str, client_id: str) -> bool:
    return engine.market.order(session, client_id) is not None


def open_order_count(engine: Engine, session: str, scope: Scope | None = None) -> int:
    if scope is not None:
        return len(engine.orders.open_in(session, scope))
    orders = engine.market.open_orders.get(session)
    return 0 if orders is None else len(orders)


def open_orders(engine: Engine) -> list[OpenOrder]:
    """Every open order: session by session, and oldest first in each."""
    return [
        OpenOrder(each.ticket, each.book.option_class.root, each.symbols)
        for orders in engine.market.open_orders.values()
        for each in orders
    ]


def newest_open_orders(engine: Engine, session: str, limit: int) -> list[OrderState]:
    """Newest first."""
    return [each.state() for each in islice(reversed(engine.market.open_orders.get(session, {})), limit)]


def last_order_number(engine: Engine) -> int:
    """The newest order's OrderID, as a number."""
    return engine.market.last_ids["order"]


def queued_orders(engine: Engine) -> list[QueuedOrder]:
    """The orders at PAR, at BART and in the booths, longest waiting first."""
    return [_queued(place) for place in engine.queues.places.values()]


def queued_order(engine: Engine, order_id: str) -> QueuedOrder:
    """Raises a Refusal if the order is in no manual queue."""
    return _queued(engine.queues.place_of(order_id))


def queue_of(engine: Engine, order_id: str) -> Queue | None:
    place = engine.queues.places.get(order_id)
    return place.queue if place else None


def _queued(place: Place) -> QueuedOrder:
    held = place.order
    return QueuedOrder(held.state(), held.book.symbol, held.limit_cents, place.queue, place.reason, place.since_ns)
