"""Quote firms' scorecards in the classes that move."""

from typing import Any

from fastapi import APIRouter
from pydantic import BaseModel, Field

from gateway.core.venue import Venue
from gateway.moving.scorecards import ClassCard, Figures, scorecards
from gateway.web.shapes import TheVenue, ThisNode, moment
from matching import Code, queries
from matching.reasons import Refusal

router = APIRouter(prefix="/quoters", tags=["quoters"])


class RequotesView(BaseModel):
    count: int
    p50_ms: float | None
    p90_ms: float | None
    max_ms: float | None


class FiguresView(BaseModel):
    contracts: int
    share_percent: float
    time_at_best_percent: float
    measured_seconds: float
    picked_off: int
    picked_off_cost: float
    edge: float
    requotes: RequotesView


class PointView(BaseModel):
    time: str
    contracts: int
    time_at_best_percent: float
    picked_off: int
    edge: float


class QuotedClassView(FiguresView):
    root: str = Field(serialization_alias="class")
    day_began: str
    history: list[PointView]


class QuoterView(FiguresView):
    firm: str


class ScorecardView(QuoterView):
    classes: list[QuotedClassView]


@router.get("")
async def quoters(venue: TheVenue, node: ThisNode) -> list[QuoterView]:
    """Today's figures of every firm that may quote a moving class, the house's too."""
    return [QuoterView(firm=each.firm, **_figures(each.figures)) for each in scorecards(venue.scores, node.now_ns())]


@router.get("/{firm}")
async def quoter(firm: str, venue: TheVenue, node: ThisNode) -> ScorecardView:
    """A firm's figures today, and each class's own with their history."""
    found = next((it for it in scorecards(venue.scores, node.now_ns()) if it.firm == firm), None)
    if found is None:
        raise _why_none(venue, firm)
    return ScorecardView(firm=firm, classes=list(map(_class, found.classes)), **_figures(found.figures))


def _why_none(venue: Venue, firm: str) -> Refusal:
    if still := [root for root in queries.roots(venue.engine) if firm in queries.roles(venue.engine, root)]:
        why = f"quotes no class that moves, so there is no fair value to score it by. Give {still[0]} market = {{}}"
        return Refusal(Code.WRONG_STATE, why, "firm", firm)
    member = venue.dispatcher.members.get(firm)
    if member and member.firm_id != firm:
        return Refusal(Code.UNKNOWN_FIRM, f"is a session, whose firm is {member.firm_id}", "firm", firm)
    return Refusal(Code.UNKNOWN_FIRM, "has no appointment to quote", "firm", firm)


def _class(card: ClassCard) -> QuotedClassView:
    history = [
        PointView(
            time=moment(each.time_ns),
            contracts=each.contracts,
            time_at_best_percent=each.time_at_best_percent,
            picked_off=each.picked_off,
            edge=each.edge_cents / 100,
        )
        for each in card.history
    ]
    return QuotedClassView(
        root=card.root, day_began=moment(card.day_began_ns), history=history, **_figures(card.figures)
    )


def _figures(it: Figures) -> dict[str, Any]:
    requotes = RequotesView(
        count=it.requotes, p50_ms=it.requote_p50_ms, p90_ms=it.requote_p90_ms, max_ms=it.requote_max_ms
    )
    return it._asdict() | {
        "picked_off_cost": it.picked_off_cents / 100,
        "edge": it.edge_cents / 100,
        "requotes": requotes,
    }
