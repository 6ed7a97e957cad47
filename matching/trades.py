"""The record of a trade: all that changed hands at one price at one time, and how it was divided."""

from msgspec import Struct

from matching.allocation import Allocation
from matching.interest import Interest


class Fill(Struct):
    fill_id: str  # "T12-3" is the third fill of trade 12
    interest: Interest
    quantity: int


class Trade(Struct):
    trade_id: int
    time_ns: int
    symbol: str
    price_cents: int
    kind: str  # the mechanism that made it
    fills: list[Fill] = []
    workings: list[Allocation | str] = []
    quantity: int = 0
    market: str | None = None  # None: here
    package: tuple[int, ...] = ()  # a multi-leg trade's parts, which stand or fall together
    is_printed: bool = False
    is_complete: bool = True  # both sides have their fills
    is_nullified: bool = False
    corrections: int = 0

    def steps(self) -> list[str]:
        """The arithmetic from who was at the price to each fill, worked again."""
        notes: list[str] = []
        for working in self.workings:
            if isinstance(working, str):
                notes.append(working)
            else:
                working.shares(notes)
        return notes
