"""The trading floor: the manual queues, and open outcry."""

from typing import Annotated, Literal

from fastapi import APIRouter
from pydantic import BaseModel, Field, model_validator

from gateway.core.sequencer import Sequencer
from gateway.dialect.values import cents
from gateway.web.shapes import Body, Name, Price, Sentence, TheEngine, TheSequencer, moment
from gateway.web.trades import Explanation, explanation
from matching import Engine, Origin, Side, commands, queries
from matching.events import OrderState
from matching.prices import dollars
from matching.terms import Queue

router = APIRouter(prefix="/floor", tags=["floor"])


class LegView(BaseModel):
    symbol: str
    side: str
    ratio: int


class OrderView(BaseModel):
    order_id: str
    session: str
    firm: str
    client_id: str
    symbol: str
    side: str
    price: str | None
    origin: Origin
    quantity: int
    filled: int
    leaves: int
    status: str
    legs: list[LegView]
    queue: Queue | None


class Waiting(OrderView):
    since: str
    why: str


class Paper(Body):
    firm: Name
    client_id: Name
    symbol: str
    side: Literal["buy", "sell"]
    quantity: int
    price: Price | None = None
    origin: Literal["C", "F", "B", "M", "N"] = "C"


class Destination(Body):
    to: Literal["par", "bart", "booth", "away"]


class Cancellation(Body):
    reason: Sentence = ""


class CrowdResponse(Body):
    firm: Name
    size: int
    sequence: Annotated[int | None, Field(ge=1, le=1000, description="Leave it out if it is not known")] = None
    declines: Annotated[int, Field(description="Contracts of its share that it turns down")] = 0


class OutcryReport(Body):
    price: Price | None = None
    leg_prices: Annotated[list[Price] | None, Field(description="In place of price, for a multi-leg order")] = None
    quantity: Annotated[int | None, Field(description="By default, all that is left")] = None
    responses: Annotated[list[CrowdResponse], Field(max_length=200)]

    @model_validator(mode="after")
    def _has_one_kind_of_price(self) -> "OutcryReport":
        if (self.price is None) == (self.leg_prices is None):
            raise ValueError("give either price or leg_prices")
        return self


class OutcryResult(BaseModel):
    order: OrderView
    trades: list[Explanation]


@router.get("/queues")
async def queues(engine: TheEngine) -> dict[Queue, list[Waiting]]:
    """The orders at PAR, at BART and in the booths, oldest first."""
    found: dict[Queue, list[Waiting]] = {"par": [], "bart": [], "booth": []}
    for each in queries.queued_orders(engine):
        view = dict(order_view(engine, each.order))
        found[each.queue].append(Waiting(**view, since=moment(each.since_ns), why=str(each.reason)))
    return found


@router.post("/orders")
async def take_paper_order(paper: Paper, sequencer: TheSequencer) -> OrderView:
    """Hand a floor broker an order, which waits at PAR. Its price may be the cabinet's, 0.01."""
    session = _session_of(sequencer, paper.firm)
    limit = None if paper.price is None else cents("price", paper.price)
    side, symbol = Side[paper.side.upper()], paper.symbol.replace(" ", "")
    ticket = commands.NewOrder(
        session, paper.firm, paper.client_id, symbol, side, paper.quantity, limit, origin=Origin(paper.origin)
    )
    sequencer.command(commands.PaperOrder(ticket))
    engine = sequencer.venue.engine
    return order_view(engine, order_now(engine, session, paper.client_id))


@router.post("/orders/{order_id}/book")
async def book_order(order_id: str, sequencer: TheSequencer) -> OrderView:
    """Process a queued order afresh, without the eligibility limits."""
    return _act(sequencer, order_id, commands.BookOrder(order_id))


@router.post("/orders/{order_id}/route")
async def route_order(order_id: str, body: Destination, sequencer: TheSequencer) -> OrderView:
    """Move a queued order to another queue, or send it to the best away market."""
    return _act(sequencer, order_id, commands.RouteOrder(order_id, body.to))


@router.post("/orders/{order_id}/cancel")
async def cancel_order(order_id: str, sequencer: TheSequencer, body: Cancellation | None = None) -> OrderView:
    """Cancel a queued order. Its owner is told the reason."""
    return _act(sequencer, order_id, commands.CancelOnFloor(order_id, body.reason if body else ""))


@router.post("/orders/{order_id}/trade")
async def report_trade(order_id: str, report: OutcryReport, sequencer: TheSequencer) -> OutcryResult:
    """Report an open-outcry trade of a queued order, with the crowd's responses."""
    crowd = tuple(
        commands.Response(each.firm, each.size, each.sequence, each.declines, _session_of(sequencer, each.firm))
        for each in report.responses
    )
    command: commands.Command
    if report.price is not None:
        command = commands.ReportOutcry(order_id, cents("price", report.price), crowd, report.quantity)
    else:
        prices = tuple(cents(f"leg_prices.{at}", each) for at, each in enumerate(report.leg_prices or ()))
        command = commands.ReportMultiLeg(order_id, prices, crowd, report.quantity)
    engine = sequencer.venue.engine
    first_id = queries.last_trade_id(engine) + 1
    order = _act(sequencer, order_id, command)
    since = (queries.trade_details(engine, each) for each in range(first_id, queries.last_trade_id(engine) + 1))
    its_own = [trade for trade in since if trade and any(fill.order.order_id == order_id for fill in trade.fills)]
    return OutcryResult(order=order, trades=[explanation(trade) for trade in its_own])


def _act(sequencer: Sequencer, order_id: str, command: commands.Command) -> OrderView:
    """Run a command on a queued order, and return the order as it is afterwards."""
    engine = sequencer.venue.engine
    ticket = queries.queued_order(engine, order_id).order.ticket
    sequencer.command(command)
    return order_view(engine, order_now(engine, ticket.session, ticket.client_id))


def _session_of(sequencer: Sequencer, firm: str) -> str:
    """The session that gets a firm's floor reports, preferably one logged on. A placeholder if the firm has none."""
    dispatcher = sequencer.venue.dispatcher
    candidates = [each for each in dispatcher.members.values() if each.firm_id == firm and each.role != "drop-copy"]
    candidates.sort(key=lambda each: each.comp_id not in dispatcher.connected)
    return candidates[0].comp_id if candidates else f"floor/{firm}"


def order_now(engine: Engine, session: str, client_id: str) -> OrderState:
    """The state of an order on which a command has just succeeded."""
    order = queries.order(engine, session, client_id)
    assert order
    return order


def order_view(engine: Engine, order: OrderState) -> OrderView:
    ticket = order.ticket
    return OrderView(
        order_id=order.order_id,
        session=ticket.session,
        firm=ticket.firm,
        client_id=ticket.client_id,
        symbol=ticket.symbol,
        side=ticket.side.name.lower(),
        price=None if ticket.price_cents is None else dollars(ticket.price_cents),
        origin=ticket.origin,
        quantity=ticket.quantity,
        filled=order.filled,
        leaves=order.leaves,
        status=order.status,
        legs=[LegView(symbol=leg.symbol, side=leg.side.name.lower(), ratio=leg.ratio) for leg in ticket.legs],
        queue=queries.queue_of(engine, order.order_id),
    )
