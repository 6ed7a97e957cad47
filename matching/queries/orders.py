"""Orders, open and ended."""

from matching.commands import NewOrder, Scope
from matching.engine import Engine
from matching.events import OrderState


def order(engine: Engine, session: str, client_id: str) -> OrderState | None:
    """The order that has, or once had, this ClOrdID."""
    found = engine.orders.by_client_id.get((session, client_id))
    return found.state() if found else None


def ticket(engine: Engine, session: str, client_id: str) -> NewOrder | None:
    """That order's current terms. It costs less than `order`."""
    found = engine.orders.by_client_id.get((session, client_id))
    return found.ticket if found else None


def is_client_id_used(engine: Engine, session: str, client_id: str) -> bool:
    return (session, client_id) in engine.orders.by_client_id


def open_order_count(engine: Engine, session: str, scope: Scope | None = None) -> int:
    if scope is not None:
        return len(engine.orders.open_in(session, scope))
    orders = engine.market.open_orders.get(session)
    return 0 if orders is None else len(orders)
