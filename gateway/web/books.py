"""A series' book and its NBBO."""

from fastapi import APIRouter
from pydantic import BaseModel

from gateway.web.shapes import TheEngine
from matching import Engine, Side, queries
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


class MarketOrders(BaseModel):
    """The contracts in market orders that wait for a series to open."""

    buy: int
    sell: int


class Depth(BaseModel):
    state: ClassState
    bids: list[Level]
    offers: list[Level]
    market_orders: MarketOrders | None = None


@router.get("/book/{osi}", response_model_exclude_none=True)
async def book(osi: str, engine: TheEngine) -> Depth:
    """A series' displayed orders and quotes, best price first, and any market orders that wait for it to open."""
    symbol = osi.replace(" ", "")
    bids, offers = (
        [Level(price=dollars(price), size=size) for price, size in queries.depth(engine, symbol, side).items()]
        for side in Side
    )
    state = queries.series_state(engine, symbol)
    return Depth(state=state, bids=bids, offers=offers, market_orders=market_orders(engine, symbol))


@router.get("/nbbo/{osi}")
async def nbbo(osi: str, engine: TheEngine) -> Nbbo:
    """The national best bid and offer, and each away market's quote. Only protected ones count."""
    symbol = osi.replace(" ", "")
    bid, offer = (
        dollars(price) if (price := queries.national_best_cents(engine, symbol, side)) else None for side in Side
    )
    return Nbbo(bid=bid, offer=offer, away=[away_view(each) for each in queries.away_prices(engine, symbol)])


def market_orders(engine: Engine, symbol: str) -> MarketOrders | None:
    buy, sell = (queries.market_order_size(engine, symbol, side) for side in (Side.BUY, Side.SELL))
    return MarketOrders(buy=buy, sell=sell) if buy or sell else None


def away_view(level: queries.AwayPrice) -> AwayView:
    side = "bid" if level.side is Side.BUY else "offer"
    price = dollars(level.price_cents)
    return AwayView(market=level.market, side=side, price=price, size=level.size, protected=level.is_protected)
