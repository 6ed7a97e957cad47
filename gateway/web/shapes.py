"""The dependencies, field types and errors that the routes share.

Every route and dependency is `async`, so that it runs on the venue's thread, between two inputs.
"""

from datetime import UTC, datetime
from typing import Annotated

from fastapi import Depends, Request
from fastapi.responses import JSONResponse
from pydantic import BaseModel, ConfigDict, Field, field_validator

from gateway.core.sequencer import Sequencer
from gateway.core.venue import Venue
from gateway.node.primary import Primary
from gateway.node.state import NodeState
from matching.engine import Engine


class UnavailableError(Exception):
    """A 503: this gateway is starting, is a standby, or cannot reach NATS."""

    def __init__(self, code: str, detail: str) -> None:
        self.response = JSONResponse({"code": code, "field": None, "detail": detail}, 503)

    @classmethod
    def of(cls, node: NodeState) -> "UnavailableError":
        if node.outage:
            return cls("NOT_RECORDING", f"nothing is acknowledged until NATS is back: {node.outage}")
        if node.venue is None:
            return cls("STARTING", "this gateway is still reading its unit's stream")
        return cls("STANDBY", "this gateway is a standby. /api/units names its primary.")


async def _node(request: Request) -> NodeState:
    node: NodeState = request.app.state.node
    return node


async def _primary(request: Request) -> Primary:
    node = await _node(request)
    if node.primary is None:
        raise UnavailableError.of(node)
    return node.primary


async def _sequencer(request: Request) -> Sequencer:
    return (await _primary(request)).sequencer


async def _venue(request: Request) -> Venue:
    node = await _node(request)
    if node.venue is None:
        raise UnavailableError.of(node)
    return node.venue


async def _engine(request: Request) -> Engine:
    return (await _venue(request)).engine


ThisNode = Annotated[NodeState, Depends(_node)]
ThePrimary = Annotated[Primary, Depends(_primary)]
TheSequencer = Annotated[Sequencer, Depends(_sequencer)]
# For reading only. A standby has these too, so it answers the routes that need nothing more.
TheVenue = Annotated[Venue, Depends(_venue)]
TheEngine = Annotated[Engine, Depends(_engine)]


Price = Annotated[str, Field(pattern=r"^[0-9]{1,9}(\.[0-9]{1,9})?$", examples=["1.15"])]
Name = Annotated[str, Field(pattern=r"^[^\x00-\x1f\x7f]{1,64}$")]
Sentence = Annotated[str, Field(pattern=r"^[^\x00-\x1f\x7f]{0,200}$")]  # it goes into a FIX field


class Body(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True, allow_inf_nan=False)

    @field_validator("*")
    @classmethod
    def _fits_the_journal(cls, value: object) -> object:
        if isinstance(value, int) and abs(value) >= 2**63:
            raise ValueError("it is too large")
        if isinstance(value, str):
            value.encode()  # raises on a lone surrogate, which JSON allows and UTF-8 does not
        return value


def moment(time_ns: int) -> str:
    return datetime.fromtimestamp(time_ns // 1000 / 1e6, UTC).isoformat(timespec="milliseconds")
