"""Searching and downloading the message log. The files are read on another thread, so trading does not wait."""

import asyncio
from typing import Annotated
from urllib.parse import quote

from fastapi import APIRouter, Query
from fastapi.responses import StreamingResponse
from pydantic import BaseModel, Field

from gateway.dialect.away import SESSION_PREFIX
from gateway.fix.message_log import SEPARATOR
from gateway.fix.message_search import Line, Place, Reading, sizes
from gateway.node.state import NodeState
from gateway.web.shapes import ThisNode
from matching import Code
from matching.reasons import Refusal

router = APIRouter(prefix="/message-logs", tags=["message log"])


class Log(BaseModel):
    name: str = Field(description="A CompID, or `_unknown`")
    bytes: int


class Logs(BaseModel):
    is_on: bool
    is_standby: bool = Field(description="A standby has only what it logged while it was the primary")
    logs: list[Log]


class LoggedMessage(BaseModel):
    id: str
    time: str
    text: str = Field(description="As in the file, with SOH. A byte that is not UTF-8 is written as \\xff")
    is_whole: bool


class Found(BaseModel):
    messages: list[LoggedMessage]
    more: str | None = Field(description="If older lines were not searched: pass this as `before`")


@router.get("")
async def logs(node: ThisNode) -> Logs:
    """This gateway's logs."""
    _flush(node)
    found = await asyncio.to_thread(sizes, node.message_dir) if node.message_dir else {}
    listed = [Log(name=name, bytes=size) for name, size in found.items()]
    return Logs(is_on=node.message_dir is not None, is_standby=node.role == "standby", logs=listed)


@router.get("/{name:path}/download", response_class=StreamingResponse)
async def download(name: str, node: ThisNode) -> StreamingResponse:
    """All of a log's files as one, oldest line first."""
    reading = _reading(node, name)
    file_name = quote(name.removeprefix(SESSION_PREFIX), safe="")
    headers = {"content-disposition": f'attachment; filename="{file_name}.log"'}
    return StreamingResponse(reading.blocks(), media_type="application/octet-stream", headers=headers)


@router.get("/{name:path}")
async def search_log(
    name: str,
    node: ThisNode,
    search: Annotated[str, Query(max_length=200, description="Text that a line must hold; | stands for SOH")] = "",
    limit: Annotated[int, Query(ge=1, le=200)] = 100,
    before: Annotated[str | None, Query(pattern=r"^[0-9]{1,20}-[0-9]{1,18}$", description="An `id`, or `more`")] = None,
) -> Found:
    """Newest first. One request searches 16 MiB, and gives the first 16 KiB of each line."""
    wanted = search.replace("|", "\x01").replace("\n", "\\n").replace("\r", "\\r").encode(errors="replace")
    place = Place(*map(int, before.split("-"))) if before else None
    with _reading(node, name) as reading:
        lines, more = await asyncio.to_thread(reading.search, wanted, limit, place)
    return Found(messages=list(map(_message, lines)), more=_id(more) if more else None)


def _reading(node: NodeState, name: str) -> Reading:
    if node.message_dir is None:
        raise Refusal(Code.WRONG_STATE, "there is no message log: set message_log = true in [exchange]")
    _flush(node)
    reading = Reading(node.message_dir, name.removeprefix(SESSION_PREFIX))
    if not reading.files:
        reading.close()
        raise Refusal(Code.UNKNOWN_SESSION, "has no message log on this gateway", "name", name)
    return reading


def _flush(node: NodeState) -> None:
    if node.primary and (writer := node.primary.sequencer.sessions.message_log):
        writer.flush()


def _message(line: Line) -> LoggedMessage:
    time, _, text = (each.decode(errors="backslashreplace") for each in line.start.partition(SEPARATOR))
    return LoggedMessage(id=_id(line.place), time=time, text=text, is_whole=len(line.start) == line.length)


def _id(place: Place) -> str:
    return f"{place.inode}-{place.offset}"
