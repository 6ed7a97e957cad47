"""The trading day, class by class."""

from fastapi import APIRouter

from gateway.web.classes import ClassView, changed
from gateway.web.shapes import Body, Writer
from matching import commands

router = APIRouter(prefix="/classes/{root}", tags=["day"])


class Override(Body):
    symbol: str | None = None


@router.post("/open")
async def open_class(root: str, sequencer: Writer) -> ClassView:
    """The underlying has opened, and the rotation follows. After a close, this begins the next day."""
    return changed(sequencer, root, commands.OpenClass(root))


@router.post("/halt")
async def halt_class(root: str, sequencer: Writer) -> ClassView:
    """Stop trading. Orders and quotes stay, and `open` resumes through a rotation."""
    return changed(sequencer, root, commands.HaltClass(root))


@router.post("/close")
async def close_class(root: str, sequencer: Writer) -> ClassView:
    """End the day: Day orders expire and quotes are pulled, after the closing rotation if the class has one."""
    return changed(sequencer, root, commands.CloseClass(root))


@router.post("/preopen")
async def preopen_class(root: str, sequencer: Writer) -> ClassView:
    """Begin the next day, taking orders and quotes."""
    return changed(sequencer, root, commands.PreopenClass(root))


@router.post("/force-open")
async def force_open(root: str, sequencer: Writer, body: Override | None = None) -> ClassView:
    """Open one series that stayed shut, or all, without an opening quote or outside the acceptable range."""
    symbol = body.symbol.replace(" ", "") if body and body.symbol else None
    return changed(sequencer, root, commands.ForceOpen(root, symbol))


@router.post("/indications/{firm}/confirm")
async def confirm_indications(root: str, firm: str, sequencer: Writer) -> ClassView:
    """Make a firm's pre-opening indications its quotes."""
    return changed(sequencer, root, commands.ConfirmIndications(firm, root))
