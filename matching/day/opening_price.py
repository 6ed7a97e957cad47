"""Rule 6.2B: the single price at which a series opens. The tie-breaks are ours.

Of the limit prices in the book, take those that trade the most contracts, then those with the least imbalance.
If all of them leave buyers over, take the highest; sellers, the lowest; otherwise the tick between them that is
nearest the midpoint of the best quotes, the lower on a tie.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from itertools import accumulate
from typing import Final, NamedTuple

from matching.prices import MAX_PRICE_CENTS, Ticks, next_tick


class Band(NamedTuple):
    """The prices from `low_cents` to `high_cents`. It is empty if `low_cents` is the higher."""

    low_cents: int
    high_cents: int

    def holds(self, price_cents: int) -> bool:
        return self.low_cents <= price_cents <= self.high_cents

    def within(self, other: "Band") -> "Band":
        return Band(max(self.low_cents, other.low_cents), min(self.high_cents, other.high_cents))


EVERY_PRICE: Final = Band(0, MAX_PRICE_CENTS)


class Auction(NamedTuple):
    """What would buy and what would sell at a price."""

    price_cents: int
    buying: int
    selling: int

    @property
    def volume(self) -> int:
        return min(self.buying, self.selling)

    @property
    def imbalance(self) -> int:
        return self.buying - self.selling


NO_TRADE: Final = Auction(0, 0, 0)


class Curves:
    """Demand and supply. `bids` and `offers` are prices with their sizes."""

    def __init__(
        self, bids: Iterable[tuple[int, int]], offers: Iterable[tuple[int, int]], market_buys: int, market_sells: int
    ) -> None:
        bids, offers = sorted(bids), sorted(offers)
        self.market_buys = market_buys
        self.market_sells = market_sells
        self._bid_prices = [price for price, _ in bids]
        self._offer_prices = [price for price, _ in offers]
        self._demand = list(accumulate((size for _, size in reversed(bids)), initial=market_buys))[::-1]
        self._supply = list(accumulate((size for _, size in offers), initial=market_sells))

    def at(self, price_cents: int) -> Auction:
        buying = self._demand[bisect_left(self._bid_prices, price_cents)]
        return Auction(price_cents, buying, self._supply[bisect_right(self._offer_prices, price_cents)])

    def clear(self, ticks: Ticks, quotes: Band | None, band: Band = EVERY_PRICE) -> Auction:
        """Choose the opening price among the limit prices in `band`. `quotes` are the best bid and offer quoted."""
        tried = [self.at(price) for price in sorted({*self._bid_prices, *self._offer_prices}) if band.holds(price)]
        best = max(map(_merit, tried), default=(0, 0))
        if not best[0]:
            return NO_TRADE
        tied = [each for each in tried if _merit(each) == best]
        if all(each.imbalance > 0 for each in tied):
            return tied[-1]
        if all(each.imbalance < 0 for each in tied):
            return tied[0]
        low, high = tied[0].price_cents, tied[-1].price_cents
        twice_middle = min(max(sum(quotes or (low, high)), 2 * low), 2 * high)
        below, above = next_tick(ticks, twice_middle // 2 + 1, -1), next_tick(ticks, (twice_middle - 1) // 2, 1)
        return self.at(below if twice_middle - 2 * below <= 2 * above - twice_middle else above)


def acceptable_range(ticks: Ticks, quotes: Band, width_cents: int) -> Band:
    """The midpoint of the best quotes, plus or minus half the width, inward to the tick."""
    low, high = -((width_cents - sum(quotes)) // 2), (sum(quotes) + width_cents) // 2
    return Band(next_tick(ticks, max(low, 1) - 1, 1), next_tick(ticks, min(high, MAX_PRICE_CENTS) + 1, -1))


def _merit(auction: Auction) -> tuple[int, int]:
    return auction.volume, -abs(auction.imbalance)
