"""Administration while the venue runs: sessions, classes and series, and the reset."""

from typing import Annotated, Any

from fastapi import APIRouter
from pydantic import BaseModel, Field

from gateway.node.metrics import SessionFigures, figures
from gateway.web.certifications import session_named
from gateway.web.classes import ClassView, one_class
from gateway.web.shapes import Body, Sentence, ThePrimary
from matching import Code, queries
from matching.reasons import Refusal

router = APIRouter(tags=["administration"])

Number = Annotated[int, Field(ge=1, le=999_999_999)]


class Numbers(Body):
    next_in: Number | None = None
    next_out: Number | None = None


class Farewell(Body):
    text: Sentence = ""


class Series(Body):
    series: list[str]


class Pattern(BaseModel):
    comp_id: str
    fix: str | None = Field(description="None: each session takes its first Logon's version")
    role: str
    sessions: list[str] = Field(description="Those that it has admitted")


class Removed(BaseModel):
    removed: list[str]


class Cleared(BaseModel):
    orders: int = Field(description="How many were open")


@router.get("/patterns")
async def patterns(primary: ThePrimary) -> list[Pattern]:
    admin = primary.admin
    return [
        Pattern(comp_id=each.comp_id, fix=each.stated_fix, role=each.role, sessions=admin.admitted_by(each.comp_id))
        for each in admin.config.sessions
        if each.is_pattern
    ]


@router.post("/sessions")
async def add_session(table: dict[str, Any], primary: ThePrimary) -> SessionFigures | Pattern:
    """The body has the keys of a [[session]] table, but for `dictionary` and `password_env`."""
    comp_id = await primary.admin.add_session(table)
    pattern = next((each for each in await patterns(primary) if each.comp_id == comp_id), None)
    return pattern or figures(primary.sequencer, session_named(primary.sequencer, "comp_id", comp_id))


@router.delete("/sessions/{comp_id}")
async def remove_session(comp_id: str, primary: ThePrimary) -> Removed:
    """Cancel its orders and quotes, and log it out. A pattern goes with the sessions that it admitted."""
    return Removed(removed=primary.admin.remove_session(comp_id))


@router.post("/sessions/{comp_id:path}/numbers")
async def set_numbers(comp_id: str, body: Numbers, primary: ThePrimary) -> SessionFigures:
    """Set the MsgSeqNum that we expect next, the one that we send next, or both."""
    session = session_named(primary.sequencer, "comp_id", comp_id)
    if body.next_in is None and body.next_out is None:
        raise Refusal(Code.BAD_VALUE, "or next_out is needed", "next_in")
    primary.sequencer.sessions.flush()
    next_in, next_out = session.numbers
    primary.admin.members.renumber(session, body.next_in or next_in, body.next_out or next_out)
    return figures(primary.sequencer, session)


@router.post("/sessions/{comp_id:path}/logout")
async def log_out(comp_id: str, primary: ThePrimary, body: Farewell | None = None) -> SessionFigures:
    """Send it a Logout. It may log on again."""
    session = session_named(primary.sequencer, "comp_id", comp_id)
    if not session.is_logged_on:
        raise Refusal(Code.WRONG_STATE, "is not logged on", "comp_id", comp_id)
    session.log_out((body and body.text) or "LOGGED_OUT: an official has logged the session out", may_return=True)
    primary.sequencer.finish()
    return figures(primary.sequencer, session)


@router.post("/classes")
async def add_class(table: dict[str, Any], primary: ThePrimary) -> ClassView:
    """The body has the keys of a [[class]] table, but for `chain`."""
    return await one_class(primary.admin.add_class(table), primary.sequencer.venue)


@router.post("/classes/{root}/series")
async def add_series(root: str, body: Series, primary: ThePrimary) -> ClassView:
    """List more series. The class's quotes stay."""
    primary.admin.add_series(root, body.series)
    return await one_class(root, primary.sequencer.venue)


@router.post("/reset")
async def reset(primary: ThePrimary, _body: Body | None = None) -> Cleared:
    """A clean slate: no orders or quotes, and ClOrdIDs free again. Sessions stay logged on, and ids are not reused."""
    orders = sum(queries.open_orders_by_firm(primary.sequencer.venue.engine).values())
    primary.admin.reset()
    primary.console_orders.latest.clear()
    return Cleared(orders=orders)
