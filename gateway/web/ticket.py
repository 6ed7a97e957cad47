"""The console's order ticket: orders from a firm with no FIX session, for a client under test to trade against."""

from datetime import date
from typing import Annotated, Final, Literal

from fastapi import APIRouter
from pydantic import AwareDatetime, Field

from gateway.config.schedule import Schedule
from gateway.dialect.good_till import read_good_till
from gateway.dialect.reports import average_price
from gateway.dialect.values import cents
from gateway.fix.tagvalue import timestamp
from gateway.node.console_orders import CONSOLE_SESSION, ORDERS_SHOWN
from gateway.web.floor import OrderView, order_now, order_view
from gateway.web.shapes import Body, Price, TheEngine, ThePrimary, TheSequencer, ThisNode
from matching import Code, Engine, Origin, Side, TimeInForce, queries
from matching.commands import CancelOrder, GoodTill, NewOrder
from matching.events import Ended, OrderState
from matching.reasons import Refusal

router = APIRouter(prefix="/console/orders", tags=["console"])

CONSOLE_FIRM: Final = "CONSOLE"
_LATEST_S: Final = 4_102_444_800  # the year 2100


class Ticket(Body):
    symbol: str
    side: Literal["buy", "sell"]
    quantity: int
    price: Price | None = None
    time_in_force: Literal["day", "gtc", "gtd", "opening", "ioc", "fok"] = "day"
    expire_date: Annotated[date | None, Field(strict=False)] = None
    expire_time: Annotated[AwareDatetime | None, Field(strict=False)] = None
    origin: Literal["C", "F", "B", "M", "N"] = "C"


class TicketView(OrderView):
    average_price: str | None


class Entered(TicketView):
    why: str | None


@router.get("")
async def orders(engine: TheEngine, node: ThisNode) -> list[TicketView]:
    """Newest first: the last 100 that are open, and the last 100 entered since the venue started."""
    found = {each.order_id: each for each in queries.newest_open_orders(engine, CONSOLE_SESSION, ORDERS_SHOWN)}
    for order_id, event in node.primary.console_orders.latest.items() if node.primary else ():
        found[order_id] = queries.order(engine, CONSOLE_SESSION, event.order.ticket.client_id) or event.order
    return [_view(engine, found[order_id]) for order_id in sorted(found, key=int, reverse=True)]


@router.post("")
async def enter(ticket: Ticket, primary: ThePrimary) -> Entered:
    """Enter an order as the firm CONSOLE. If the exchange ended it at once, `why` is the reason."""
    sequencer, engine = primary.sequencer, primary.sequencer.venue.engine
    client_id = _client_id(queries.last_order_number(engine) + 1)
    limit = None if ticket.price is None else cents("price", ticket.price)
    terms = (ticket.symbol.replace(" ", ""), Side[ticket.side.upper()], ticket.quantity, limit)
    primary.console_orders.listen()
    handling = (TimeInForce(ticket.time_in_force), Origin(ticket.origin))
    till = _good_till(ticket, sequencer.venue.dispatcher.schedule)
    sequencer.command(NewOrder(CONSOLE_SESSION, CONSOLE_FIRM, client_id, *terms, *handling, good_till=till))
    order = order_now(engine, CONSOLE_SESSION, client_id)
    event = primary.console_orders.latest[order.order_id]
    why = str(event.reason) if isinstance(event, Ended) and event.reason else None
    return Entered(**dict(_view(engine, order)), why=why)


@router.post("/{client_id}/cancel")
async def cancel(client_id: str, sequencer: TheSequencer) -> TicketView:
    engine = sequencer.venue.engine
    if not queries.is_client_id_used(engine, CONSOLE_SESSION, client_id):
        raise Refusal(Code.UNKNOWN_ORDER, "names no order of the console", "client_id", client_id)
    sequencer.command(CancelOrder(CONSOLE_SESSION, f"{client_id}-cancel", client_id))
    return _view(engine, order_now(engine, CONSOLE_SESSION, client_id))


def _good_till(ticket: Ticket, schedule: Schedule | None) -> GoodTill | None:
    fields = {}
    if ticket.expire_date:
        fields["432"] = ticket.expire_date.isoformat().replace("-", "")
    if ticket.expire_time:
        seconds = min(max(ticket.expire_time.timestamp(), 0), _LATEST_S)
        fields["126"] = timestamp(round(seconds * 1000) * 1_000_000)
    if (ticket.time_in_force == "gtd") != bool(fields):
        why = "must be gtd, with expire_date or expire_time" if fields else "needs expire_date or expire_time"
        raise Refusal(Code.BAD_VALUE, why, "time_in_force", ticket.time_in_force)
    return read_good_till(fields, schedule) if fields else None


def _client_id(order_number: int) -> str:
    """A unique ClOrdID, since order numbers are never reused, even after a restart."""
    return f"C{order_number}"


def _view(engine: Engine, order: OrderState) -> TicketView:
    return TicketView(**dict(order_view(engine, order)), average_price=average_price(order) if order.filled else None)
