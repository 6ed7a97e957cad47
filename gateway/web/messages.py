"""A session's latest messages, decoded, and the Logons that were refused."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query
from pydantic import BaseModel

from gateway.fix import dictionary
from gateway.fix.tagvalue import pairs
from gateway.web.shapes import ThePrimary, TheSequencer, moment
from matching import Code
from matching.reasons import Refusal

router = APIRouter(tags=["console"])


class Message(BaseModel):
    id: int
    direction: Literal["in", "out"]
    is_whole: bool
    fields: list[tuple[str, str | None, str, str | None]]


class RefusedLogon(BaseModel):
    id: int
    time: str
    address: str
    came: dict[str, str]
    reason: str


@router.get("/sessions/{comp_id:path}/messages")
async def messages(
    comp_id: str,
    sequencer: TheSequencer,
    after: Annotated[int, Query(ge=0, description="Only those with a greater id")] = 0,
    limit: Annotated[int, Query(ge=1, le=200)] = 50,
) -> list[Message]:
    """Newest first. A field is its tag, the tag's name, its value and the value's name."""
    session = sequencer.sessions.by_name.get(comp_id)
    if session is None:
        raise Refusal(Code.UNKNOWN_SESSION, "is no session of the config", "comp_id", comp_id)
    if after > session.recent.count:  # an id from before a restart
        after = 0
    own_names = {(tag, None): name for tag, name in session.dictionary.own_names.items() if name}
    names = dictionary.names(session.spec.version) | own_names
    wanted = [each for each in reversed(session.recent.messages) if each[0] > after][:limit]
    return [
        Message(
            id=count,
            direction="out" if is_ours else "in",
            is_whole=text[-8:-4] == "\x0110=",
            fields=[(tag, names.get((tag, None)), value, names.get((tag, value))) for tag, value in pairs(text)],
        )
        for count, is_ours, text in wanted
    ]


@router.get("/refused-logons")
async def refused_logons(primary: ThePrimary) -> list[RefusedLogon]:
    """The last 100, newest first. `came` holds the Logon's fields that the acceptor checks, by tag."""
    return [
        RefusedLogon(id=each.number, time=moment(each.time_ns), address=each.address, came=each.came, reason=each.why)
        for each in reversed(primary.acceptor.refused)
    ]
