"""A house market-maker.

Each quote is priced to hold for a band of the underlying and a stretch of time: throughout, bid <= fair value < offer.
Fair values are free of arbitrage, so such quotes offer none, and no two of them can lock.
"""

from collections.abc import Iterable
from typing import Final

from gateway.journal.records import HouseQuote
from gateway.moving.bands import Band, Bands
from gateway.moving.markets import MovingClass, Terms
from matching import ClassRules
from matching.prices import MAX_PRICE_CENTS, MAX_QUANTITY, legal_width_cents, tick_cents
from matching.terms import ns

_SIZES: Final = (20, 50, 30, 100, 40, 75, 25, 60)  # by maker, fastest first
_DELAY_NS: Final = ns(0.5)  # each maker is this much slower than the one before
_MOST_REACH: Final = 0.01  # a band reaches at most this share of the underlying's price to either side
_NS_PER_REACH: Final = ns(2 * 3600) / _MOST_REACH  # and lasts in proportion
_TRIES: Final = 12


class Maker:
    def __init__(self, firm: str, rank: int, moving: MovingClass, rules: ClassRules) -> None:
        """The maker of `rank` 0 requotes at once. The others are slower, wider and larger."""
        self.firm = firm
        self.delay_ns = rank * _DELAY_NS
        self.prices: dict[str, tuple[int, int]] = {}  # the bid and offer of each quote that it has out, by symbol
        self.bands = Bands()
        self.waiting: dict[str, int] = {}  # when it will next quote each series that needs it
        self._moving = moving
        self._ticks = rules.ticks
        self._widest_cents = rules.intraday_width_cents or MAX_PRICE_CENTS
        self._size = min(_SIZES[rank] * -(-rules.min_quote_size // 10), MAX_QUANTITY)
        self._caution = 1 + rank / 4
        self._reaches: dict[str, float] = {}  # where the search for each series' band starts

    def plan(self, symbols: Iterable[str], due_ns: int) -> None:
        for symbol in symbols:
            self.waiting.setdefault(symbol, due_ns)

    def withdrawals(self, symbols: Iterable[str]) -> list[HouseQuote]:
        return [(symbol, 0, 0, 0) for symbol in symbols if self.prices.pop(symbol, None)]

    def quotes_due(self, now_ns: int) -> list[HouseQuote]:
        entries = []
        for symbol in [symbol for symbol, due_ns in self.waiting.items() if due_ns <= now_ns]:
            del self.waiting[symbol]
            if prices := self._price(symbol, self._moving.terms[symbol]):
                self.prices[symbol] = prices
                entries.append((symbol, *prices, self._size))
            else:
                entries += self.withdrawals([symbol])
        return entries

    def _price(self, symbol: str, terms: Terms) -> tuple[int, int] | None:
        """Narrow the band until the quote is as tight as wanted. None if the class's rules allow no quote."""
        moving, reach = self._moving, self._reaches.get(symbol, _MOST_REACH)
        underlying_cents, market_ns = moving.underlying_cents, moving.market_ns
        for tries_left in reversed(range(_TRIES)):
            span = int(reach * underlying_cents) if tries_left else 0
            until_ns = market_ns + (int(reach * _NS_PER_REACH) if tries_left else 0)
            gain = span if terms.is_call else -span
            least = moving.value_cents(terms, underlying_cents - gain, until_ns)
            most = moving.value_cents(terms, underlying_cents + gain, market_ns)
            bid, offer = int(least), int(most)
            bid -= bid % tick_cents(self._ticks, bid)
            tick = tick_cents(self._ticks, offer)
            offer += tick - offer % tick
            legal = min(legal_width_cents(bid), self._widest_cents)
            wanted = min((2 + least * 0.02 + tick / 2) * self._caution, legal - tick)
            is_legal = offer - bid <= legal and offer <= MAX_PRICE_CENTS
            fit = 0.85 * wanted / (most - least + 1e-9)
            if is_legal and (most - least <= wanted or offer - bid == tick):
                break
            reach *= min(max(fit, 0.1), 0.8)
        self._reaches[symbol] = min(max(reach * min(fit, 3), 1e-6), _MOST_REACH)
        self.bands.put(symbol, Band(underlying_cents - span, underlying_cents + span, until_ns))
        return (bid, offer) if is_legal else None
