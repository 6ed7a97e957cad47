"""Trades, and how each was divided."""

import heapq
from collections.abc import Collection, Iterable
from itertools import islice
from typing import NamedTuple

from matching.allocation import Allocation
from matching.core.records import TradeRecord
from matching.core.trades import Trade
from matching.engine import Engine
from matching.events import OrderState
from matching.terms import Role, Standing


class Sale(NamedTuple):
    price_cents: int
    quantity: int
    time_ns: int


class TradeSummary(NamedTuple):
    trade_id: int
    time_ns: int
    symbol: str
    price_cents: int
    quantity: int
    kind: str  # the mechanism that made it
    market: str | None  # the away market, or None for this exchange
    is_nullified: bool


class TradeClaim(NamedTuple):
    """An order or a quote that was at the trade's price."""

    firm: str
    name: str
    size: int
    standing: Standing
    role: Role | None


class TradeFill(NamedTuple):
    fill_id: str
    order: OrderState  # as it is now
    quantity: int


class TradeDetails(NamedTuple):
    summary: TradeSummary
    at_price: list[TradeClaim]
    steps: list[str]  # the allocation's arithmetic, in sentences
    fills: list[TradeFill]


def last_sales(engine: Engine, symbols: Collection[str]) -> dict[str, Sale]:
    """The latest print that still stands, for each of these series that has one."""
    latest: dict[str, Trade | TradeRecord] = {}
    for trade in reversed(engine.market.trades.values()):
        if trade.symbol in symbols and trade.symbol not in latest and trade.is_printed and not trade.is_nullified:
            latest[trade.symbol] = trade
            if len(latest) == len(symbols):
                break
    for symbol in symbols:
        paged = engine.market.cold.last_sale(symbol)
        if paged and (symbol not in latest or latest[symbol].trade_id < paged.trade_id):
            latest[symbol] = paged
    return {symbol: Sale(trade.price_cents, trade.quantity, trade.time_ns) for symbol, trade in latest.items()}


def last_trade_id(engine: Engine) -> int:
    return engine.market.last_ids["trade"]


def latest_trades(engine: Engine, symbol: str | None, limit: int) -> list[TradeSummary]:
    """Today's trades in one series, or in all, newest first."""
    if symbol is not None and symbol not in engine.market.expired:
        engine.market.book(symbol)
    resident = (trade for trade in reversed(engine.market.trades.values()) if symbol is None or trade.symbol == symbol)
    sources: list[Iterable[Trade | TradeRecord]] = [resident, engine.market.cold.trades(symbol)]
    return [_summary(trade) for trade in islice(heapq.merge(*sources, key=lambda each: -each.trade_id), limit)]


def trade_details(engine: Engine, trade_id: int) -> TradeDetails | None:
    trade = engine.market.trade(trade_id)
    if trade is None:
        return None
    at_price = [
        TradeClaim(claim.firm, claim.name, claim.size, claim.standing, working.policy.roles.get(claim.firm))
        for working in trade.workings
        if isinstance(working, Allocation)
        for claim in working.claims
    ]
    fills = [TradeFill(each.fill_id, each.interest.state(), each.quantity) for each in trade.fills]
    return TradeDetails(_summary(trade), at_price, trade.steps(), fills)


def valuation(engine: Engine, trade_id: int) -> tuple[int, int] | None:
    """What ValueTrade left with one of today's trades."""
    trade = engine.market.trade(trade_id)
    return trade.valuation if trade else None


def _summary(trade: Trade | TradeRecord) -> TradeSummary:
    return TradeSummary(
        trade.trade_id,
        trade.time_ns,
        trade.symbol,
        trade.price_cents,
        trade.quantity,
        trade.kind,
        trade.market,
        trade.is_nullified,
    )
