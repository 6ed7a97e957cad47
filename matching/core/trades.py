"""The record of a trade: all that changed hands at one price at one time, and how it was divided."""

from typing import Final

from matching.allocation import Allocation
from matching.core.interest import Interest, QuoteSide
from matching.terms import Standing

_OUTCRY_KINDS: Final = ("outcry", "multi-leg", "cabinet")


class Fill:
    __slots__ = ("fill_id", "interest", "quantity")

    def __init__(self, fill_id: str, interest: Interest, quantity: int) -> None:
        self.fill_id = fill_id  # "T12-3" is the third fill of trade 12
        self.interest = interest
        self.quantity = quantity


class Trade:
    def __init__(self, trade_id: int, time_ns: int, symbol: str, price_cents: int, kind: str) -> None:
        self.trade_id = trade_id
        self.time_ns = time_ns
        self.symbol = symbol
        self.price_cents = price_cents
        self.kind = kind  # the mechanism that made it
        self.fills: list[Fill] = []
        self.workings: list[Allocation | str] = []
        self.quantity = 0
        self.market: str | None = None  # the away market that made it, or None for this exchange
        self.package: tuple[int, ...] = ()  # the ids of a multi-leg trade's parts, which are nullified together
        self.is_printed = False
        self.is_complete = True  # both sides have their fills
        self.is_nullified = False
        self.corrections = 0
        self.stays_resident = False  # it is never paged out, because it has been recalled to be changed
        self.valuation: tuple[int, int] | None = None  # the caller's own: see ValueTrade

    def steps(self) -> list[str]:
        """Explain each fill in sentences, by running the trade's allocations again with notes on."""
        notes: list[str] = []
        for working in self.workings:
            if isinstance(working, str):
                notes.append(working)
            else:
                working.shares(notes)
        return notes


def maker_contracts(trade: Trade) -> list[tuple[str, bool, int]]:
    """What a trade adds to market-makers' volume: each firm, whether it traded in open outcry, and the quantity."""
    is_package = bool(trade.package) and trade.package[-1] == trade.trade_id  # its legs are trades too
    if trade.market or trade.is_nullified or is_package:
        return []
    found = []
    for fill in trade.fills:
        party = fill.interest
        is_outcry = trade.kind in _OUTCRY_KINDS and not isinstance(party, QuoteSide)
        is_listed = trade.symbol == party.book.symbol  # a stock leg is not
        if is_listed and (is_outcry or party.standing is Standing.MARKET_MAKER):
            found.append((party.firm, is_outcry, fill.quantity))
    return found
