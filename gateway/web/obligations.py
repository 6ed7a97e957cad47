"""Market-makers' obligations today, what officials add to them or excuse, and suspected unbundling."""

from datetime import UTC, datetime, timedelta
from typing import Annotated, Literal

from fastapi import APIRouter
from pydantic import BaseModel, Field

from gateway.dialect.values import cents
from gateway.web.shapes import Body, Name, Price, Sentence, TheEngine, TheSequencer, ThisNode, moment
from matching import Code, commands, queries
from matching.reasons import Refusal
from matching.terms import ns

router = APIRouter(prefix="/obligations", tags=["obligations"])


class Gap(BaseModel):
    start: str
    end: str
    seconds: float


class NewCall(Body):
    firm: Name
    root: Annotated[str, Field(alias="class")]
    series: Annotated[list[Name], Field(max_length=200)]
    official: Name
    continuous: Annotated[bool, Field(description="If false, a single quote in each series")] = False
    seconds: Annotated[float | None, Field(description="Of continuous quotes. By default, the rest of the day")] = None
    reason: Sentence = ""


class SpokenQuote(Body):
    firm: Name
    bid: Price | None = None
    bid_size: int = 0
    offer: Price | None = None
    offer_size: int = 0


class OutcryRequest(Body):
    symbol: str
    responses: Annotated[list[SpokenQuote], Field(max_length=200)]
    origin: Annotated[Literal["C", "F", "B", "M", "N"], Field(description="Of the order behind the request")] = "C"
    firm: Annotated[Name | None, Field(description="Who asked")] = None
    to: Annotated[Name | None, Field(description="The firm that it was directed at")] = None
    present: Annotated[list[Name] | None, Field(max_length=200, description="By default, all who are not remote")] = (
        None
    )
    too_few: Annotated[bool, Field(description="Fewer than a reasonable number answered")] = False


class NewExcuse(Body):
    firm: Name
    root: Annotated[str, Field(alias="class")]
    official: Name
    reason: Annotated[Sentence, Field(min_length=1)]
    start: Annotated[Name | None, Field(description="An ISO 8601 time. By default, now")] = None
    end: Name | None = None
    seconds: Annotated[float | None, Field(gt=0, le=366 * 86_400, description="In place of end")] = None


class Call(BaseModel):
    id: str
    firm: str
    root: Annotated[str, Field(serialization_alias="class")]
    time: str
    series: list[str]
    continuous: bool
    official: str
    reason: str
    in_force: bool
    percent_of_time: float | None
    outcome: Literal["pending", "met", "missed"]


class Excuse(BaseModel):
    start: str
    end: str
    official: str
    reason: str


class Obligation(BaseModel):
    firm: str
    root: Annotated[str, Field(serialization_alias="class")]
    role: str
    percent_of_time: float
    met: bool
    basis: str
    series_percent: int
    series_required: int
    series_quoted: int
    measured_seconds: float
    missed_seconds: float
    gap_count: int
    gaps: list[Gap]
    rfqs: int
    rfqs_answered: int
    rfq_percent: float | None
    electronic_contracts: int
    outcry_contracts: int
    electronic_percent: float | None
    calls: list[Call]
    calls_missed: int
    outcry_requests: int
    outcry_answered: int
    excuses: list[Excuse]
    excused_seconds: float


class Piece(BaseModel):
    time: str
    client_id: str
    quantity: int


class Suspicion(BaseModel):
    firm: str
    symbol: str
    side: str
    limit: int
    orders: list[Piece]


@router.get("")
async def obligations(engine: TheEngine, node: ThisNode) -> list[Obligation]:
    """Each appointed firm in each class, up to this moment."""
    return [_view(each) for each in queries.compliance_today(engine, node.now_ns())]


@router.post("/calls")
async def call_to_quote(body: NewCall, sequencer: TheSequencer, node: ThisNode) -> Call:
    """Call on a firm for a single quote, or for continuous quotes, in some series. It is told over FIX."""
    symbols = tuple(each.replace(" ", "") for each in body.series)
    sequencer.command(
        commands.CallToQuote(body.firm, body.root, symbols, body.official, body.continuous, body.seconds, body.reason)
    )
    return _of_firm(await obligations(sequencer.venue.engine, node), body.root, body.firm).calls[-1]


@router.post("/calls/{call_id}/end")
async def end_call(call_id: str, sequencer: TheSequencer, node: ThisNode) -> Call:
    """End a call for continuous quotes."""
    sequencer.command(commands.EndCall(call_id))
    duties = await obligations(sequencer.venue.engine, node)
    return next(call for each in duties for call in each.calls if call.id == call_id)


@router.post("/outcry-requests")
async def report_outcry_request(body: OutcryRequest, sequencer: TheSequencer, node: ThisNode) -> list[Obligation]:
    """Record a request for a quote in the crowd, with its answers. Returns the obligations in the class."""
    symbol, engine = body.symbol.replace(" ", ""), sequencer.venue.engine
    responses = tuple(_spoken(f"responses.{at}", each) for at, each in enumerate(body.responses))
    present = None if body.present is None else tuple(body.present)
    sequencer.command(
        commands.ReportQuoteRequest(symbol, responses, body.origin != "C", body.to, present, body.too_few, body.firm)
    )
    return [each for each in await obligations(engine, node) if each.root == queries.root_of(engine, symbol)]


@router.post("/excuses")
async def excuse_time(body: NewExcuse, sequencer: TheSequencer, node: ThisNode) -> Obligation:
    """Excuse a firm from quoting continuously in a class, for a period past or to come."""
    if (body.end is None) == (body.seconds is None):
        raise Refusal(Code.BAD_VALUE, "or seconds must be given, and not both", "end")
    start_ns = node.now_ns() if body.start is None else _time_ns("start", body.start)
    end_ns = start_ns + ns(body.seconds or 0) if body.end is None else _time_ns("end", body.end)
    sequencer.command(commands.ExcuseTime(body.firm, body.root, start_ns, end_ns, body.official, body.reason))
    return _of_firm(await obligations(sequencer.venue.engine, node), body.root, body.firm)


@router.get("/unbundling")
async def unbundling(engine: TheEngine) -> list[Suspicion]:
    """Orders that look split to get under the limit for automatic execution, newest first."""
    return [
        Suspicion(
            firm=each.firm,
            symbol=each.symbol,
            side=each.side.name.lower(),
            limit=each.limit,
            orders=[Piece(time=moment(it.time_ns), client_id=it.client_id, quantity=it.quantity) for it in each.pieces],
        )
        for each in reversed(queries.suspected_unbundling(engine))
    ]


def _of_firm(duties: list[Obligation], root: str, firm: str) -> Obligation:
    return next(each for each in duties if (each.root, each.firm) == (root, firm))


def _spoken(name: str, it: SpokenQuote) -> commands.SpokenQuote:
    bid = None if it.bid is None else cents(f"{name}.bid", it.bid)
    offer = None if it.offer is None else cents(f"{name}.offer", it.offer)
    return commands.SpokenQuote(it.firm, bid, it.bid_size, offer, it.offer_size)


def _time_ns(field: str, text: str) -> int:
    """A time with no offset is in UTC."""
    try:
        time = datetime.fromisoformat(text)
    except ValueError:
        raise Refusal(Code.BAD_FORMAT, "is not a time such as 2027-01-04T14:30:00Z", field, text) from None
    if not 1970 < time.year < 2200:
        raise Refusal(Code.BAD_VALUE, "must be in a year from 1971 to 2199", field, text)
    since_epoch = time.replace(tzinfo=time.tzinfo or UTC) - datetime.fromtimestamp(0, UTC)
    return since_epoch // timedelta(microseconds=1) * 1000


def _call_view(it: queries.Compliance, call: queries.Call) -> Call:
    is_running = call.ends_ns is None or call.since_ns < call.ends_ns
    return Call(
        id=call.call_id,
        firm=it.firm,
        root=it.root,
        time=moment(call.called_ns),
        series=list(call.symbols),
        continuous=call.is_continuous,
        official=call.official,
        reason=call.why,
        in_force=is_running if call.is_continuous else call.outcome == "pending",
        percent_of_time=call.sheet.percent_of_time if call.is_continuous else None,
        outcome=call.outcome,
    )


def _view(it: queries.Compliance) -> Obligation:
    sheet = it.sheet
    return Obligation(
        firm=it.firm,
        root=it.root,
        role=it.role,
        percent_of_time=it.percent_of_time,
        met=it.is_met,
        basis=it.standard.basis,
        series_percent=it.standard.series_percent,
        series_required=it.series_required,
        series_quoted=it.series_quoted,
        measured_seconds=sheet.measured_ns / 1e9,
        missed_seconds=sheet.missed_ns / 1e9,
        gap_count=sheet.gap_count,
        gaps=[Gap(start=moment(start), end=moment(end), seconds=(end - start) / 1e9) for start, end in sheet.gaps],
        rfqs=sheet.rfqs,
        rfqs_answered=sheet.rfqs_answered,
        rfq_percent=it.rfq_percent,
        electronic_contracts=it.electronic_contracts,
        outcry_contracts=it.outcry_contracts,
        electronic_percent=it.electronic_percent,
        calls=[_call_view(it, call) for call in sheet.calls],
        calls_missed=it.calls_missed,
        outcry_requests=sheet.outcry_requests,
        outcry_answered=sheet.outcry_answered,
        excuses=[
            Excuse(start=moment(each.start_ns), end=moment(each.end_ns), official=each.official, reason=each.why)
            for each in sheet.excuses
        ],
        excused_seconds=sheet.excused_ns / 1e9,
    )
