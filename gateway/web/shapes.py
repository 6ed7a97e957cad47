"""What the routes share. Each is `async`, so that it runs on the venue's thread, between two inputs."""

from datetime import UTC, datetime
from typing import Annotated

from fastapi import Depends, Request
from pydantic import BaseModel, ConfigDict

from gateway.sequencer import Sequencer
from matching.market import Market


async def _sequencer(request: Request) -> Sequencer:
    sequencer: Sequencer = request.app.state.sequencer
    return sequencer


async def _market(request: Request) -> Market:
    return (await _sequencer(request)).venue.engine.market


Writer = Annotated[Sequencer, Depends(_sequencer)]
Reader = Annotated[Market, Depends(_market)]


class Body(BaseModel):
    model_config = ConfigDict(extra="forbid", strict=True)


def moment(time_ns: int) -> str:
    return datetime.fromtimestamp(time_ns // 1000 / 1e6, UTC).isoformat(timespec="milliseconds")
