"""A hosted stub's quotes in a moving class: about the fair value, in the series nearest the money."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable
from decimal import Decimal
from math import ceil, floor
from random import Random
from typing import Final, NamedTuple

from gateway.moving.markets import MovingClass
from gateway.tools.away_stub.market import Level, Market
from gateway.tools.away_stub.scenario import Side
from matching import Engine, queries
from matching.prices import MAX_PRICE_CENTS, Ticks, next_tick, tick_cents
from matching.terms import ns

MOST_SERIES: Final = 200  # in one class
_CHOICE_MOVE: Final = 0.005  # the series are chosen again once the underlying has moved by this fraction
_LIFE_NS: Final = ns(60)  # the mean life of a quote that the fair value does not outrun, on the venue's clock
_SIZES: Final = (5, 10, 10, 20, 25, 50)


class _Shown(NamedTuple):
    """A quote stands while the fair value is between these two, and until that time."""

    low_cents: float
    high_cents: float
    until_ns: int
    sides: int  # how many it began with


class Follower:
    def __init__(self, market: Market, engine: Engine, seed: str) -> None:
        self._market, self._engine, self._seed = market, engine, seed
        self._shown: dict[str, _Shown | None] = {}  # by symbol. None: not yet quoted
        self._chosen_from: tuple[str, ...] = ()
        self._chosen_at_cents = 0

    def follow(self, moving: MovingClass, fair_cents_of: Callable[[str], float], now_ns: int) -> None:
        drift_cents = abs(moving.underlying_cents - self._chosen_at_cents)
        if moving.symbols is not self._chosen_from or drift_cents > _CHOICE_MOVE * self._chosen_at_cents:
            self._choose(moving)
        market, ticks = self._market, queries.class_rules(self._engine, moving.root).ticks
        for symbol, shown in self._shown.items():
            fair_cents = fair_cents_of(symbol)
            if symbol in market.set_by_hand or (
                shown
                and shown.low_cents < fair_cents < shown.high_cents
                and now_ns < shown.until_ns
                and len(market.levels.get(symbol, ())) == shown.sides
            ):
                continue
            if queries.is_series_listed(self._engine, symbol):
                self._shown[symbol] = self._quote(
                    symbol, fair_cents, ticks, moving.market_ns - moving.started_ns, now_ns
                )
            else:
                self._chosen_from = ()  # it has expired, so the next move chooses again

    def withdraw(self, kept: frozenset[str] = frozenset()) -> None:
        for symbol in [symbol for symbol in self._shown if symbol not in kept]:
            del self._shown[symbol]
            if not queries.is_series_listed(self._engine, symbol):
                self._market.levels.pop(symbol, None)
            elif symbol not in self._market.set_by_hand:
                self._market.show(symbol, {})

    def _choose(self, moving: MovingClass) -> None:
        """The strikes nearest the underlying, and more of them in the earlier expiries."""
        self._chosen_from, self._chosen_at_cents = moving.symbols, moving.underlying_cents
        listed = {
            symbol: each for symbol, each in moving.terms.items() if queries.is_series_listed(self._engine, symbol)
        }
        strikes: dict[int, set[float]] = defaultdict(set)
        for terms in listed.values():
            strikes[terms.expiry_ns].add(terms.strike_cents)
        expiries = sorted(strikes, key=lambda expiry_ns: (expiry_ns <= moving.market_ns, expiry_ns))
        remoteness: dict[tuple[int, float], float] = {}
        for number, expiry_ns in enumerate(expiries, 1):
            ladder = sorted(strikes[expiry_ns])
            money = bisect_left(ladder, moving.underlying_cents) - 0.5
            remoteness |= {(expiry_ns, strike): abs(at - money) * number for at, strike in enumerate(ladder)}
        chosen = sorted(listed, key=lambda symbol: remoteness[listed[symbol].expiry_ns, listed[symbol].strike_cents])
        self.withdraw(frozenset(chosen[:MOST_SERIES]))
        self._shown = {symbol: self._shown.get(symbol) for symbol in chosen[:MOST_SERIES]}

    def _quote(self, symbol: str, fair_cents: float, ticks: Ticks, played_ns: int, now_ns: int) -> _Shown:
        """Each side has its own random distance from the fair value, so now and then one is the best anywhere."""
        random = Random(f"{self._seed} {symbol} {played_ns}")  # so that there is no state to store
        usual_cents = max(tick_cents(ticks, round(fair_cents)), min(1 + fair_cents / 100, 25))
        bid_cents = next_tick(ticks, ceil(fair_cents - usual_cents * random.uniform(0.1, 1.5)), -1)
        offer_cents = next_tick(ticks, floor(fair_cents + usual_cents * random.uniform(0.1, 1.5)), 1)
        prices: dict[Side, int] = {"buy": bid_cents, "sell": offer_cents}
        levels = {
            side: Level(Decimal(cents) / 100, random.choice(_SIZES))
            for side, cents in prices.items()
            if 0 < cents <= MAX_PRICE_CENTS
        }
        self._market.show(symbol, levels)
        return _Shown(bid_cents, offer_cents, now_ns + round(_LIFE_NS * random.uniform(0.5, 1.5)), len(levels))
