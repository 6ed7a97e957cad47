"""Trades, and how each was divided."""

from collections.abc import Collection
from typing import NamedTuple

from matching.engine import Engine


class Sale(NamedTuple):
    price_cents: int
    quantity: int
    time_ns: int


def last_sales(engine: Engine, symbols: Collection[str]) -> dict[str, Sale]:
    """The latest print that still stands, for each of these series that has one."""
    sales: dict[str, Sale] = {}
    for trade in reversed(engine.market.trades.values()):
        if trade.symbol in symbols and trade.symbol not in sales and trade.is_printed and not trade.is_nullified:
            sales[trade.symbol] = Sale(trade.price_cents, trade.quantity, trade.time_ns)
            if len(sales) == len(symbols):
                break
    return sales
