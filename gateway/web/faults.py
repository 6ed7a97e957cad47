"""Fault injection on a session."""

from typing import Annotated, Literal

from fastapi import APIRouter
from fastapi.responses import JSONResponse
from pydantic import BaseModel, Field

from gateway.certify.faults import LONGEST_DELAY_S, MOST_JITTER_S, MOST_MESSAGES, Fault, delay, inject
from gateway.web.certifications import session_named
from gateway.web.shapes import Body, TheSequencer
from matching import Code
from matching.reasons import Refusal

router = APIRouter(tags=["faults"])


class Injection(Body):
    fault: Literal[Fault, "delay"]
    count: Annotated[int, Field(ge=1, le=MOST_MESSAGES)] = 1
    msg_type: Annotated[str, Field(pattern=r"^[A-Za-z0-9]{1,2}$")] | None = None
    seconds: Annotated[float, Field(ge=0, le=LONGEST_DELAY_S)] | None = Field(None, description="Of a delay")
    jitter: Annotated[float, Field(ge=0, le=MOST_JITTER_S, description="Up to this many seconds more, at random")] = 0


class StandingFault(BaseModel):
    """A fault that has yet to run its course."""

    session: str
    fault: str
    count: int | None = Field(default=None, description="Messages left to spoil")
    msg_type: str | None = None
    seconds: float | None = None
    jitter: float | None = None


@router.post("/sessions/{comp_id:path}/faults", response_model=Injection)
async def inject_fault(comp_id: str, body: Injection, sequencer: TheSequencer) -> JSONResponse:
    """Inject a fault into a session's next messages or its connection. Name an away market as `away/COMP_ID`."""
    session = session_named(sequencer, "comp_id", comp_id)
    unused = {"count", "msg_type"} if body.fault == "delay" else {"seconds", "jitter"}
    for field in sorted(unused):
        if getattr(body, field) != Injection.model_fields[field].default:
            raise Refusal(Code.BAD_VALUE, f"does not apply to the fault {body.fault}", field, getattr(body, field))
    if body.fault != "delay":
        inject(sequencer.sessions, session, body.fault, body.count, body.msg_type)
    elif body.seconds is None:
        raise Refusal(Code.BAD_VALUE, "is required for a delay", "seconds")
    else:
        delay(session, body.seconds, body.jitter)
    return JSONResponse(body.model_dump(exclude=unused))


@router.get("/faults")
async def standing_faults(sequencer: TheSequencer) -> list[StandingFault]:
    """The faults that `clear` would call off."""
    found = []
    for name, session in sequencer.sessions.by_name.items():
        if tap := session.tap:
            for fault, (count, kind) in tap.armed.items():
                found.append(StandingFault(session=name, fault=fault, count=count, msg_type=kind))
            if tap.delay:
                found.append(
                    StandingFault(session=name, fault="delay", seconds=tap.delay.seconds, jitter=tap.delay.jitter_s)
                )
    return found
