"""What the routes share. Each is `async`, so that it runs on the venue's thread, between two inputs."""

from datetime import UTC, datetime
from typing import Annotated

from fastapi import Depends, Request
from pydantic import BaseModel, ConfigDict, Field, field_validator

from gateway.sequencer import Sequencer
from matching.market import Market


async def _sequencer(request: Request) -> Sequencer:
    sequencer: Sequencer = request.app.state.sequencer
    return sequencer


async def _market(request: Request) -> Market:
    return (await _sequencer(request)).venue.engine.market


Writer = Annotated[Sequencer, Depends(_sequencer)]
Reader = Annotated[Market, Depends(_market)]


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
            value.encode()  # JSON can spell half a character
        return value


def moment(time_ns: int) -> str:
    return datetime.fromtimestamp(time_ns // 1000 / 1e6, UTC).isoformat(timespec="milliseconds")
