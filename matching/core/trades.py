"""The record of a trade: all that changed hands at one price at one time, and how it was divided."""

from matching.allocation import Allocation
from matching.core.interest import Interest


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

    def steps(self) -> list[str]:
        """Explain each fill in sentences, by running the trade's allocations again with notes on."""
        notes: list[str] = []
        for working in self.workings:
            if isinstance(working, str):
                notes.append(working)
            else:
                working.shares(notes)
        return notes
