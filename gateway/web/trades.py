"""Trades: the tape, each allocation explained, nullification and price correction."""

import re
from typing import Annotated

from fastapi import APIRouter, Path, Query
from pydantic import BaseModel, Field

from gateway.dialect.values import cents
from gateway.web.shapes import Body, Name, Price, Sentence, TheEngine, TheSequencer, moment
from matching import Code, Engine, queries
from matching.commands import Authority, CorrectPrice, Nullify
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
    engine: TheEngine, symbol: str | None = None, limit: Annotated[int, Query(ge=1, le=1000)] = 100
) -> list[Summary]:
    """Today's trades, newest first."""
    wanted = symbol.replace(" ", "") if symbol else None
    return [_summary(trade) for trade in queries.latest_trades(engine, wanted, limit)]


@router.get("/{id}")
async def explain(id: TradeId, engine: TheEngine) -> Explanation:
    """Who was at the price, with what size, and the arithmetic from there to each fill."""
    return explanation(_find(engine, id))


@router.post("/{id}/nullify")
async def nullify(id: TradeId, ruling: Ruling, sequencer: TheSequencer) -> Explanation:
    """Take back every fill of a trade. The contracts do not return to the book."""
    trade_id = _find(sequencer.venue.engine, id).summary.trade_id
    sequencer.command(Nullify(trade_id, ruling.authority()))
    return explanation(_find(sequencer.venue.engine, id))


@router.post("/{id}/correct")
async def correct(id: TradeId, correction: Correction, sequencer: TheSequencer) -> Explanation:
    """Change a trade's price."""
    trade_id = _find(sequencer.venue.engine, id).summary.trade_id
    sequencer.command(CorrectPrice(trade_id, cents("price", correction.price), correction.authority()))
    return explanation(_find(sequencer.venue.engine, id))


def _summary(trade: queries.TradeSummary) -> Summary:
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


def explanation(trade: queries.TradeDetails) -> Explanation:
    return Explanation(
        **dict(_summary(trade.summary)),
        at_price=[
            Presence(firm=claim.firm, what=claim.name, size=claim.size, standing=claim.standing, role=claim.role)
            for claim in trade.at_price
        ],
        steps=trade.steps,
        fills=[
            Party(
                exec_id=fill.fill_id,
                firm=fill.order.ticket.firm,
                session=fill.order.ticket.session,
                client_id=fill.order.ticket.client_id,
                side=fill.order.ticket.side.name.lower(),
                quantity=fill.quantity,
            )
            for fill in trade.fills
        ],
    )


def _find(engine: Engine, name: str) -> queries.TradeDetails:
    match = re.fullmatch(r"T?([0-9]{1,18})(-[0-9.]+)?", name)
    trade = queries.trade_details(engine, int(match[1])) if match else None
    if trade is None:
        raise Refusal(Code.UNKNOWN_TRADE, "is neither a trade's number nor a fill's ExecID", "id", name)
    return trade
