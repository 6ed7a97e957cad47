"""Health and the clock."""

from typing import Annotated, Literal

from fastapi import APIRouter
from pydantic import BaseModel, Field

from gateway.core.clock import ManualClock
from gateway.web.shapes import Body, ThePrimary, ThisNode, UnavailableError, moment
from matching import Code
from matching.reasons import Refusal
from matching.terms import ns

router = APIRouter(tags=["operations"])


class Health(BaseModel):
    role: Literal["primary", "standby"]


class Advance(Body):
    advance: Annotated[float, Field(ge=0, le=31 * 86_400, description="Seconds")]


class Time(BaseModel):
    now: str
    clock: Literal["wall", "manual"]


@router.get("/health")
async def health(node: ThisNode) -> Health:
    """200 once the venue is ready. In a cluster, 503 until then, and while NATS is down or full."""
    if node.role == "starting" or node.outage:
        raise UnavailableError.of(node)
    return Health(role=node.role)


@router.get("/clock")
async def read_clock(node: ThisNode) -> Time:
    """The time that rule timers run on."""
    if node.venue is None:
        raise UnavailableError.of(node)
    return Time(now=moment(node.now_ns()), clock=node.clock)


@router.post("/clock")
async def advance_clock(body: Advance, primary: ThePrimary, node: ThisNode) -> Time:
    """Move the manual clock on. Each timer runs at its own time, and a moving market plays until then."""
    sequencer = primary.sequencer
    if not isinstance(sequencer.clock, ManualClock):
        raise Refusal(Code.WRONG_STATE, 'needs the manual clock: set clock = "manual" in [exchange]', "advance")
    await primary.house.advance(sequencer.clock, ns(body.advance))
    primary.admin.reset_numbers_if_due()
    return await read_clock(node)
