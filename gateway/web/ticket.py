"""The console's order ticket: a firm with no session, for a client under test to trade against."""

from itertools import islice
from typing import Final, Literal

from fastapi import APIRouter

from gateway.dialect.reports import average_price
from gateway.dialect.values import cents
from gateway.node.primary import ORDERS_SHOWN
from gateway.web.floor import OrderView, order_view
from gateway.web.shapes import Body, Price, TheMarket, ThePrimary, TheSequencer, ThisNode
from matching import Code, Origin, Side, TimeInForce
from matching.commands import CancelOrder, NewOrder
from matching.core.interest import Order
from matching.events import Ended
from matching.reasons import Refusal

router = APIRouter(prefix="/console/orders", tags=["console"])

_FIRM: Final = "CONSOLE"
_SESSION: Final = "console/ticket"  # no CompID has a slash


class Ticket(Body):
    symbol: str
    side: Literal["buy", "sell"]
    quantity: int
    price: Price | None = None
    time_in_force: Literal["day", "gtc", "opening", "ioc", "fok"] = "day"
    origin: Literal["C", "F", "B", "M", "N"] = "C"


class TicketView(OrderView):
    average_price: str | None


class Entered(TicketView):
    why: str | None


@router.get("")
async def orders(market: TheMarket, node: ThisNode) -> list[TicketView]:
    """Newest first: the last 100 that are open, and the last 100 entered since the venue started."""
    still_open = islice(reversed(market.open_orders.get(_SESSION, {})), ORDERS_SHOWN)
    found = {*still_open, *(node.primary.entered if node.primary else ())}
    return [_view(order) for order in sorted(found, key=lambda order: -int(order.order_id))]


@router.post("")
async def enter(ticket: Ticket, primary: ThePrimary) -> Entered:
    """Enter an order as the firm CONSOLE. If the exchange ended it at once, `why` is the reason."""
    sequencer, engine = primary.sequencer, primary.sequencer.venue.engine
    client_id = _client_id(engine.market.last_ids["order"] + 1)
    limit = None if ticket.price is None else cents("price", ticket.price)
    terms = (ticket.symbol.replace(" ", ""), Side[ticket.side.upper()], ticket.quantity, limit)
    sequencer.command(
        NewOrder(_SESSION, _FIRM, client_id, *terms, TimeInForce(ticket.time_in_force), Origin(ticket.origin))
    )
    order = engine.orders.by_client_id[_SESSION, client_id]
    primary.entered.append(order)
    ends = (each for each in engine.market.events if isinstance(each, Ended) and each.order.order_id == order.order_id)
    return Entered(**dict(_view(order)), why=next((str(each.reason) for each in ends if each.reason), None))


@router.post("/{client_id}/cancel")
async def cancel(client_id: str, sequencer: TheSequencer) -> TicketView:
    order = sequencer.venue.engine.orders.by_client_id.get((_SESSION, client_id))
    if order is None:
        raise Refusal(Code.UNKNOWN_ORDER, "names no order of the console", "client_id", client_id)
    sequencer.command(CancelOrder(_SESSION, f"{client_id}-cancel", client_id))
    return _view(order)


def _client_id(order_number: int) -> str:
    """Order numbers are never used again, even after a restart."""
    return f"C{order_number}"


def _view(order: Order) -> TicketView:
    return TicketView(**dict(order_view(order)), average_price=average_price(order.state()) if order.filled else None)
