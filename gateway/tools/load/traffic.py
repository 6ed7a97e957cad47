"""The messages of a run. Entries are rendered beforehand, so a mass quote costs three slices and a join."""

import time
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import cycle
from random import Random
from typing import Final, Literal, NamedTuple

from gateway.fix.tagvalue import join, timestamp
from gateway.tools.load.following import MovingPrices
from gateway.tools.load.prices import LEVELS, ladders
from gateway.tools.load.target import Endpoint, Login, OptionClass
from matching.prices import MAX_QUANTITY, dollars, legal_width_cents, next_tick

_SIZES_DRAWN: Final = 1000
_LARGEST_SIZE_MULTIPLE: Final = 10


class Request(NamedTuple):
    sender: str
    kind: Literal["i", "D"]
    rest: str  # the fields after the QuoteID or ClOrdID
    entries: int  # 0 for an order


class _StillPrices:
    """One class's prices on a still venue, and where the tool's own underlying stands."""

    def __init__(self, option_class: OptionClass, random: Random) -> None:
        self._random = random
        self._level = LEVELS // 2
        self._ladders = ladders(option_class)
        self._fields = [[_prices(*ladder[level]) for ladder in self._ladders] for level in range(LEVELS)]

    def fields(self, first: int, count: int) -> list[str]:
        """BidPx and OfferPx of so many series, after a step of the underlying. The first series follows the last."""
        self._level = min(max(self._level + self._random.choice((-1, 1)), 0), LEVELS - 1)
        found = self._fields[self._level][first : first + count]
        return found + self._fields[self._level][: count - len(found)]

    def reach(self, at: int) -> tuple[int, int]:
        """The run's lowest bid in a series, and its highest offer."""
        return min(bid for bid, _ in self._ladders[at]), max(offer for _, offer in self._ladders[at])


class _Sheet:
    """One class's quotes."""

    def __init__(self, option_class: OptionClass, entries: int, random: Random, moving: MovingPrices | None) -> None:
        self.symbols = [each.series.symbol for each in option_class.listings]
        self.entries = min(entries, len(self.symbols))
        self._class = option_class
        self._random = random
        self._prices = moving or _StillPrices(option_class, random)
        self._head = join([(301, 2), (296, 1), (302, 1), (311, option_class.root)])
        self._head += join([(304, self.entries), (295, self.entries)])
        # This list ends with a copy of its first items, so that a slice may begin at any series.
        names = [join([(299, number), (55, symbol)]) for number, symbol in enumerate(self.symbols, 1)]
        self._names = names + names[: self.entries]
        self._sizes = [join([(134, self._size()), (135, self._size())]) for _ in range(_SIZES_DRAWN + self.entries)]

    def mass_quote(self, first: int, is_locking: bool) -> str:
        prices = self._prices.fields(first, self.entries)
        drawn = self._random.randrange(_SIZES_DRAWN)
        parts = [""] * (3 * self.entries)
        parts[0::3] = self._names[first : first + self.entries]
        parts[1::3] = prices
        parts[2::3] = self._sizes[drawn : drawn + self.entries]
        if is_locking:
            _, bid_cents = self._prices.reach(first)
            offer_cents = next_tick(self._class.ticks, bid_cents + legal_width_cents(bid_cents) + 1, -1)
            parts[1] = _prices(bid_cents, offer_cents)
        return self._head + "".join(parts)

    def order(self, first: int) -> str:
        """An order in a series of the mass quote that began at `first`, priced to reach any quote of ours."""
        at = (first + self._random.randrange(self.entries)) % len(self.symbols)
        lowest_bid_cents, highest_offer_cents = self._prices.reach(at)
        is_buy = self._random.random() < 0.5 or not lowest_bid_cents
        price_cents = highest_offer_cents if is_buy else lowest_bid_cents
        quantity = self._random.randint(1, self._class.min_size)
        terms = join([(21, 1), (55, self.symbols[at]), (54, 1 if is_buy else 2), (38, quantity), (40, 2)])
        return terms + join([(44, dollars(price_cents)), (59, 3), (60, timestamp(time.time_ns()))])

    def _size(self) -> int:
        least = self._class.min_size
        return min(self._random.randint(least, least * _LARGEST_SIZE_MULTIPLE), MAX_QUANTITY)


@cache
def _prices(bid_cents: int, offer_cents: int) -> str:
    return join([(132, dollars(bid_cents)), (133, dollars(offer_cents))])


class Traffic:
    """An endless run of requests for one endpoint. The same seed gives the same run."""

    def __init__(
        self,
        endpoint: Endpoint,
        entries: int,
        order_share: float,
        lock_share: float,
        seed: int,
        moving: Mapping[str, MovingPrices] | None = None,
    ) -> None:
        """`moving` has the prices of the classes that move, by root."""
        self._random = Random(seed)
        self._order_share, self._lock_share = order_share, lock_share
        self._sheets = {
            each.root: _Sheet(each, entries, self._random, (moving or {}).get(each.root)) for each in endpoint.classes
        }
        self._makers = cycle([(each.comp_id, self._sweep(each)) for each in endpoint.makers])
        self._takers = cycle([each.comp_id for each in endpoint.takers])
        self._last_quoted: tuple[_Sheet, int] | None = None

    def __next__(self) -> Request:
        if self._last_quoted and self._random.random() < self._order_share:
            sheet, first = self._last_quoted
            return Request(next(self._takers), "D", sheet.order(first), 0)
        maker, sweep = next(self._makers)
        sheet, first = self._last_quoted = next(sweep)
        return Request(maker, "i", sheet.mass_quote(first, self._random.random() < self._lock_share), sheet.entries)

    def _sweep(self, maker: Login) -> Iterator[tuple[_Sheet, int]]:
        """Cycle through all of a firm's series, giving the class and first index of each mass quote."""
        sheets = [self._sheets[root] for root in maker.roots]
        return cycle([(sheet, first) for sheet in sheets for first in range(0, len(sheet.symbols), sheet.entries)])
