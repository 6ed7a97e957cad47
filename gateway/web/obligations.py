"""Market-makers' obligations today, and suspected unbundling."""

from typing import Annotated

from fastapi import APIRouter
from pydantic import BaseModel, Field

from gateway.web.shapes import TheEngine, ThisNode, moment
from matching import queries

router = APIRouter(prefix="/obligations", tags=["obligations"])


class Gap(BaseModel):
    start: str
    end: str
    seconds: float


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
    )
