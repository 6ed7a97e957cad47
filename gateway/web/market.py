"""The moving market of a class."""

from contextlib import suppress
from typing import Annotated, Any

from fastapi import APIRouter
from msgspec.structs import asdict, replace
from pydantic import BaseModel, BeforeValidator, Field

from gateway.config.market import MOST_MAKERS, MOST_ORDERS_PER_S, MOST_SPEED, MOST_UNDERLYING, MOST_VOLATILITY
from gateway.core.venue import Venue
from gateway.moving.markets import MovingClass
from gateway.web.shapes import Body, Price, ThePrimary, TheVenue, moment
from matching import Code, queries
from matching.commands import Scope
from matching.prices import dollars
from matching.reasons import Refusal

router = APIRouter(prefix="/classes/{root}/market", tags=["market"])


class MovingMarketView(BaseModel):
    underlying: str
    paused: bool
    volatility: float
    speed: float
    makers: int
    orders_per_second: float
    time: str = Field(description="The market's own time, which options decay by")


def _number(value: object) -> object:
    """A price may be a string, as it is in answers. A union would put its member's name in an error's `field`."""
    with suppress(ValueError):
        return float(value) if isinstance(value, str) else value
    return value


class Steering(Body):
    jump_percent: Annotated[float, Field(gt=-100, le=1000)] | None = None
    paused: bool | None = None
    underlying: Annotated[float, BeforeValidator(_number, json_schema_input_type=float | Price)] | None = None
    volatility: Annotated[float, Field(ge=0, le=MOST_VOLATILITY)] | None = None
    speed: Annotated[float, Field(gt=0, le=MOST_SPEED)] | None = None
    makers: Annotated[int, Field(ge=0, le=MOST_MAKERS)] | None = None
    orders_per_second: Annotated[float, Field(ge=0, le=MOST_ORDERS_PER_S)] | None = None


class Sample(BaseModel):
    time: str
    underlying: str


@router.get("")
async def read_market(root: str, venue: TheVenue) -> MovingMarketView:
    return _view(_moving(venue, root))


@router.post("")
async def steer_market(root: str, body: Steering, primary: ThePrimary) -> MovingMarketView:
    """Change any of these at once. The house has answered by the time this returns."""
    moving = _moving(primary.sequencer.venue, root)
    exact_cents = moving.exact_cents if body.underlying is None else body.underlying * 100
    exact_cents *= 1 + (body.jump_percent or 0) / 100
    if not 1 <= exact_cents <= MOST_UNDERLYING * 100:
        field = "jump_percent" if body.jump_percent else "underlying"
        raise Refusal(Code.BAD_VALUE, f"must leave the price from 0.01 to {MOST_UNDERLYING}", field)
    keys = body.model_dump(exclude_none=True, exclude={"jump_percent", "paused", "underlying"})
    is_paused = moving.is_paused if body.paused is None else body.paused
    primary.house.steer(root, replace(moving.settings, **keys), is_paused, exact_cents)
    return _view(moving)


@router.get("/history")
async def market_history(root: str, venue: TheVenue) -> list[Sample]:
    """The underlying's last price in each of the latest 900 seconds in which it moved, oldest first."""
    return [Sample(time=moment(time_ns), underlying=dollars(cents)) for time_ns, cents in _moving(venue, root).trail]


def _moving(venue: Venue, root: str) -> MovingClass:
    queries.check_scope(venue.engine, Scope(root=root))
    if root not in venue.markets.by_root:
        raise Refusal(Code.WRONG_STATE, "does not move. Write market = {} in its [[class]]", "root", root)
    return venue.markets.by_root[root]


def _view(moving: MovingClass) -> MovingMarketView:
    keys: dict[str, Any] = asdict(moving.settings) | {"underlying": dollars(moving.underlying_cents)}
    return MovingMarketView(**keys, paused=moving.is_paused, time=moment(moving.market_ns))
