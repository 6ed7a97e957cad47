"""The trading day, class by class."""

from typing import Annotated

from fastapi import APIRouter
from pydantic import BaseModel, Field

from gateway.web.classes import ClassView, change_class
from gateway.web.shapes import Body, TheEngine, TheSequencer
from matching import Code, commands, queries

router = APIRouter(prefix="/classes/{root}", tags=["day"])


class Override(Body):
    symbol: Annotated[str, Field(pattern=r"\S")] | None = None  # a blank symbol must not mean "all"


class ShutSeries(BaseModel):
    symbol: str
    code: Code
    why: str


@router.post("/open")
async def open_class(root: str, sequencer: TheSequencer) -> ClassView:
    """The underlying has opened, and the rotation follows. After a close, this begins the next day."""
    return change_class(sequencer, root, commands.OpenClass(root))


@router.post("/halt")
async def halt_class(root: str, sequencer: TheSequencer) -> ClassView:
    """Stop trading. Orders and quotes stay, and `open` resumes through a rotation."""
    return change_class(sequencer, root, commands.HaltClass(root))


@router.post("/close")
async def close_class(root: str, sequencer: TheSequencer) -> ClassView:
    """End the day: Day orders expire and quotes are pulled, after the closing rotation if the class has one."""
    return change_class(sequencer, root, commands.CloseClass(root))


@router.post("/preopen")
async def preopen_class(root: str, sequencer: TheSequencer) -> ClassView:
    """Begin the next day, taking orders and quotes."""
    return change_class(sequencer, root, commands.PreopenClass(root))


@router.get("/shut")
async def shut_series(root: str, engine: TheEngine) -> list[ShutSeries]:
    """The series that the rotation could not open, and why."""
    notices = queries.shut_series(engine, root)
    return [ShutSeries(symbol=each.symbol, code=each.reason.code, why=each.reason.why) for each in notices]


@router.post("/force-open")
async def force_open(root: str, sequencer: TheSequencer, body: Override | None = None) -> ClassView:
    """Open one series that stayed shut, or all, without an opening quote or outside the acceptable range."""
    symbol = body.symbol.replace(" ", "") if body and body.symbol else None
    return change_class(sequencer, root, commands.ForceOpen(root, symbol))


@router.post("/indications/{firm}/confirm")
async def confirm_indications(root: str, firm: str, sequencer: TheSequencer) -> ClassView:
    """Make a firm's pre-opening indications its quotes."""
    return change_class(sequencer, root, commands.ConfirmIndications(firm, root))
