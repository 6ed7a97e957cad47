"""Books and trades."""

import re
from typing import Annotated

from fastapi import APIRouter, Path
from pydantic import BaseModel

from gateway.web.shapes import Reader, moment
from matching import Code, Side
from matching.allocation import Allocation
from matching.market import Market
from matching.prices import dollars
from matching.reasons import Refusal
from matching.terms import ClassState
from matching.trades import Trade

router = APIRouter()

TradeId = Annotated[str, Path(description="A trade's number, or the ExecID (17) of any of its fills")]


class Level(BaseModel):
    price: str
    size: int


class Depth(BaseModel):
    state: ClassState
    bids: list[Level]
    offers: list[Level]


class Presence(BaseModel):
    firm: str
    what: str
    size: int
    standing: str
    role: str | None


class Party(BaseModel):
    exec_id: str
    firm: str
    session: str
    client_id: str
    side: str
    quantity: int


class Explanation(BaseModel):
    id: int
    time: str
    symbol: str
    price: str
    quantity: int
    kind: str
    market: str | None
    at_price: list[Presence]
    steps: list[str]
    fills: list[Party]


@router.get("/book/{osi}")
async def book(osi: str, market: Reader) -> Depth:
    """A series' displayed orders and quotes, best price first."""
    found = market.book(osi.replace(" ", ""))
    bids, offers = ([Level(price=dollars(price), size=size) for price, size in found.depth(side)] for side in Side)
    return Depth(state=found.option_class.state, bids=bids, offers=offers)


@router.get("/trades/{id}")
async def explain(id: TradeId, market: Reader) -> Explanation:
    """Who was at the price, with what size, and the arithmetic from there to each fill."""
    trade = find_trade(market, id)
    return Explanation(
        id=trade.trade_id,
        time=moment(trade.time_ns),
        symbol=trade.symbol,
        price=dollars(trade.price_cents),
        quantity=trade.quantity,
        kind=trade.kind,
        market=trade.market,
        at_price=[
            Presence(
                firm=claim.firm,
                what=claim.name,
                size=claim.size,
                standing=claim.standing,
                role=working.policy.roles.get(claim.firm),
            )
            for working in trade.workings
            if isinstance(working, Allocation)
            for claim in working.claims
        ],
        steps=trade.steps(),
        fills=[
            Party(
                exec_id=fill.fill_id,
                firm=fill.interest.firm,
                session=fill.interest.terms().session,
                client_id=fill.interest.terms().client_id,
                side=fill.interest.side.name.lower(),
                quantity=fill.quantity,
            )
            for fill in trade.fills
        ],
    )


def find_trade(market: Market, name: str) -> Trade:
    match = re.fullmatch(r"T?([0-9]{1,18})(-[0-9]+)?", name)
    trade = market.trades.get(int(match[1])) if match else None
    if trade is None:
        raise Refusal(Code.UNKNOWN_TRADE, "is neither a trade's number nor a fill's ExecID", "id", name)
    return trade
