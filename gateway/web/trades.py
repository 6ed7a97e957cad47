"""Trades: the tape, each allocation explained, nullification and price correction."""

import re
from itertools import islice
from typing import Annotated

from fastapi import APIRouter, Path, Query
from pydantic import BaseModel, Field

from gateway.dialect.values import cents
from gateway.web.shapes import Body, Name, Price, Sentence, TheMarket, TheSequencer, moment
from matching import Code
from matching.allocation import Allocation
from matching.commands import Authority, CorrectPrice, Nullify
from matching.core.market import Market
from matching.core.trades import Trade
from matching.prices import dollars
from matching.reasons import Refusal

router = APIRouter(prefix="/trades", tags=["trades"])

TradeId = Annotated[str, Path(description="A trade's number, or the ExecID (17) of any of its fills")]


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


class Summary(BaseModel):
    id: int
    time: str
    symbol: str
    price: str
    quantity: int
    kind: str
    market: str | None
    nullified: bool


class Explanation(Summary):
    at_price: list[Presence]
    steps: list[str]
    fills: list[Party]


class Ruling(Body):
    official: Annotated[Name | None, Field(description="Who rules; or else every party agrees")] = None
    agreed_by: list[Name] = Field(default_factory=list, description="Firms", max_length=1000)
    reason: Sentence = ""

    def authority(self) -> Authority:
        return Authority(self.official or "", tuple(self.agreed_by), self.reason)


class Correction(Ruling):
    price: Price


@router.get("")
async def latest(
    market: TheMarket, symbol: str | None = None, limit: Annotated[int, Query(ge=1, le=1000)] = 100
) -> list[Summary]:
    """Today's trades, newest first."""
    wanted = symbol and market.book(symbol.replace(" ", "")).symbol
    trades = (trade for trade in reversed(market.trades.values()) if wanted in (None, "", trade.symbol))
    return [_summary(trade) for trade in islice(trades, limit)]


@router.get("/{id}")
async def explain(id: TradeId, market: TheMarket) -> Explanation:
    """Who was at the price, with what size, and the arithmetic from there to each fill."""
    return explanation(_find(market, id))


@router.post("/{id}/nullify")
async def nullify(id: TradeId, ruling: Ruling, sequencer: TheSequencer) -> Explanation:
    """Take back every fill of a trade. The contracts do not return to the book."""
    trade = _find(sequencer.venue.engine.market, id)
    sequencer.command(Nullify(trade.trade_id, ruling.authority()))
    return explanation(trade)


@router.post("/{id}/correct")
async def correct(id: TradeId, correction: Correction, sequencer: TheSequencer) -> Explanation:
    """Change a trade's price."""
    trade = _find(sequencer.venue.engine.market, id)
    sequencer.command(CorrectPrice(trade.trade_id, cents("price", correction.price), correction.authority()))
    return explanation(trade)


def _summary(trade: Trade) -> Summary:
    return Summary(
        id=trade.trade_id,
        time=moment(trade.time_ns),
        symbol=trade.symbol,
        price=dollars(trade.price_cents),
        quantity=trade.quantity,
        kind=trade.kind,
        market=trade.market,
        nullified=trade.is_nullified,
    )


def explanation(trade: Trade) -> Explanation:
    return Explanation(
        **dict(_summary(trade)),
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


def _find(market: Market, name: str) -> Trade:
    match = re.fullmatch(r"T?([0-9]{1,18})(-[0-9.]+)?", name)
    trade = market.trades.get(int(match[1])) if match else None
    if trade is None:
        raise Refusal(Code.UNKNOWN_TRADE, "is neither a trade's number nor a fill's ExecID", "id", name)
    return trade
