"""Books."""

from fastapi import APIRouter
from pydantic import BaseModel

from gateway.web.shapes import TheMarket
from matching import Side
from matching.core.book import AwayLevel
from matching.prices import dollars
from matching.terms import ClassState

router = APIRouter(tags=["books"])


class Level(BaseModel):
    price: str
    size: int


class AwayView(BaseModel):
    market: str
    side: str
    price: str
    size: int
    protected: bool


class Nbbo(BaseModel):
    bid: str | None
    offer: str | None
    away: list[AwayView]


class Depth(BaseModel):
    state: ClassState
    bids: list[Level]
    offers: list[Level]


@router.get("/book/{osi}")
async def book(osi: str, market: TheMarket) -> Depth:
    """A series' displayed orders and quotes, best price first."""
    found = market.book(osi.replace(" ", ""))
    bids, offers = ([Level(price=dollars(price), size=size) for price, size in found.depth(side)] for side in Side)
    return Depth(state=found.state, bids=bids, offers=offers)


@router.get("/nbbo/{osi}")
async def nbbo(osi: str, market: TheMarket) -> Nbbo:
    """The national best bid and offer, and each away market's quote. Only protected ones count."""
    found = market.book(osi.replace(" ", ""))
    bid, offer = (dollars(price) if (price := found.national_best(side)) else None for side in Side)
    return Nbbo(bid=bid, offer=offer, away=[away_view(each, found.is_protected(each)) for each in found.away.values()])


def away_view(level: AwayLevel, is_protected: bool) -> AwayView:
    side = "bid" if level.side is Side.BUY else "offer"
    price = dollars(level.price_cents)
    return AwayView(market=level.market, side=side, price=price, size=level.size, protected=is_protected)
