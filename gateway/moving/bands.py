"""Which quotes a move has outdated, found without looking at the others."""

from heapq import heapify, heappop, heappush
from typing import NamedTuple


class Band(NamedTuple):
    """A quote holds while the underlying is within these prices, and until this market time."""

    low_cents: int
    high_cents: int
    until_ns: int

    def holds(self, underlying_cents: int, market_ns: int) -> bool:
        return self.low_cents <= underlying_cents <= self.high_cents and market_ns <= self.until_ns


class Bands:
    def __init__(self) -> None:
        self._by_symbol: dict[str, Band] = {}
        # A heap for each edge, with the nearest on top. A replaced band's entries stay until they surface.
        self._heaps: tuple[list[tuple[int, str]], ...] = ([], [], [])

    def put(self, symbol: str, band: Band) -> None:
        self._by_symbol[symbol] = band
        lows, highs, ends = self._heaps
        heappush(lows, (-band.low_cents, symbol))
        heappush(highs, (band.high_cents, symbol))
        heappush(ends, (band.until_ns, symbol))

    def take_outdated(self, underlying_cents: int, market_ns: int) -> list[str]:
        found, bands = [], self._by_symbol
        for heap, reached in zip(self._heaps, (-underlying_cents, underlying_cents, market_ns), strict=True):
            while heap and heap[0][0] < reached:
                symbol = heappop(heap)[1]
                if (band := bands.get(symbol)) and not band.holds(underlying_cents, market_ns):
                    del bands[symbol]
                    found.append(symbol)
        if max(map(len, self._heaps)) > 4 * len(bands) + 100:
            self._sweep()
        return found

    def _sweep(self) -> None:
        for edge, (heap, sign) in enumerate(zip(self._heaps, (-1, 1, 1), strict=True)):
            heap[:] = [(sign * band[edge], symbol) for symbol, band in self._by_symbol.items()]
            heapify(heap)
