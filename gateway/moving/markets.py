"""The venue's part of the moving market: only what the journal says. Nothing here draws a random number."""

from collections import deque
from collections.abc import Callable
from datetime import UTC, date, datetime, time
from functools import cached_property
from statistics import median_low
from typing import Final, NamedTuple

from msgspec.structs import replace

from gateway.chains.quoted import CLOSE, NEW_YORK
from gateway.config.market import Market, MarketConfig
from gateway.config.setup import Setup
from gateway.journal.records import MarketState, Moved, Steered
from gateway.moving.surface import Surface
from matching.series import parse_osi
from matching.terms import ns

YEAR_NS: Final = ns(365 * 86_400)
_OPEN: Final = time(9, 30)
_TRAIL_S: Final = 900
_LEAD_NS: Final = ns(30 * 86_400)  # an undated chain that has expired starts this long before its first expiry
_LEAST_LEAD_NS: Final = ns(3600)


class Terms(NamedTuple):
    is_call: bool
    strike_cents: float
    expiry_ns: int


class MovingClass:
    def __init__(self, root: str, market: Market, symbols: tuple[str, ...], now_ns: int) -> None:
        self.root = root
        self.market = market  # as configured
        self.symbols: tuple[str, ...] = ()
        self.terms: dict[str, Terms] = {}  # by symbol
        self.list_series(symbols)
        self.settings: MarketConfig = market.keys()  # as steered since
        self.is_paused = False
        self.started_ns = self.market_ns = self._start_ns(now_ns)  # the market's own time, which expiry is measured by
        self.exact_cents = self.first_cents()  # with the fraction of a cent, so that small moves add up
        self.underlying_cents = round(self.exact_cents)
        self.trail = deque([(now_ns, self.underlying_cents)], _TRAIL_S)  # for the plot. No snapshot has it

    def fair_cents(self, symbol: str) -> float:
        """Raises KeyError for a series of another class."""
        return self.value_cents(self.terms[symbol], self.underlying_cents, self.market_ns)

    def value_cents(self, terms: Terms, underlying_cents: float, market_ns: int) -> float:
        """Doubling the volatility doubles every series' own, which is the same as four times as long to expiry."""
        is_call, strike_cents, expiry_ns = terms
        years = (expiry_ns - market_ns) / YEAR_NS
        if first := self.market.volatility:
            years *= (self.settings.volatility / first) ** 2
        return self._surface.value(is_call, strike_cents, underlying_cents, years)

    def first_cents(self) -> float:
        if self.market.underlying:
            return self.market.underlying_cents
        if self.market.smiles:
            return self.market.smiles[0].underlying_cents
        return max(1, median_low({terms.strike_cents for terms in self.terms.values()}))

    def list_series(self, symbols: tuple[str, ...]) -> None:
        if symbols != self.symbols:
            self.symbols = symbols
            self.terms = {
                symbol: Terms(series.is_call, series.strike_mills / 10, _expiry_ns(series.expiry))
                for symbol in symbols
                if (series := parse_osi(symbol))
            }

    def move(self, exact_cents: float, market_ns: int) -> None:
        self.exact_cents, self.underlying_cents, self.market_ns = exact_cents, round(exact_cents), market_ns

    def _start_ns(self, now_ns: int) -> int:
        smiles = self.market.smiles
        first_ns = _expiry_ns(smiles[0].expiry) if smiles else min(terms.expiry_ns for terms in self.terms.values())
        if quoted_at := self.market.quoted_at:
            return min(ns(quoted_at.timestamp()), first_ns - _LEAST_LEAD_NS)
        today = datetime.fromtimestamp(now_ns // 10**9, UTC)  # and not the time of day, so that a second run repeats
        opening_ns = ns(datetime.combine(today, _OPEN, NEW_YORK).timestamp())
        return opening_ns if opening_ns < first_ns else first_ns - _LEAD_NS

    @cached_property
    def _surface(self) -> Surface:
        smiles = [((_expiry_ns(each.expiry) - self.started_ns) / YEAR_NS, each) for each in self.market.smiles]
        return Surface(smiles, self.market.volatility)


class Markets:
    def __init__(self) -> None:
        self.by_root: dict[str, MovingClass] = {}
        # Each is called after fair values have changed, with the underlying's price before, in cents. It may be the
        # same price, as time and volatility change them too.
        self.on_move: list[Callable[[MovingClass, int], None]] = []

    def of_series(self, symbol: str) -> MovingClass | None:
        moving = self.by_root.get(symbol[:-15])  # an OSI symbol has 15 characters after its root
        return moving if moving and symbol in moving.terms else None

    def configure(self, setup: Setup, now_ns: int) -> None:
        """A market goes on from where it stands, unless its chain's prices or its `underlying` have changed."""
        before, self.by_root = self.by_root, {}
        for listing in setup.listings if setup.markets else ():
            root = listing.rules.root
            if (market := setup.markets.get(root)) is None:
                continue
            moving = before.get(root)
            if moving is None or _origin(moving.market) != _origin(market):
                moving = MovingClass(root, market, listing.symbols, now_ns)
            elif moving.market != market:
                was, moving = moving, MovingClass(root, market, listing.symbols, now_ns)
                moving.started_ns, moving.is_paused = was.started_ns, was.is_paused
                moving.move(was.exact_cents, was.market_ns)
                moving.trail = was.trail
            moving.list_series(listing.symbols)
            self.by_root[root] = moving

    def take(self, given: Moved | Steered) -> None:
        moving = self.by_root[given.root]
        before_cents, volatility = moving.underlying_cents, moving.settings.volatility
        if isinstance(given, Moved):
            moving.move(given.exact_cents, given.market_ns)
            if len(moving.trail) > 1 and moving.trail[-1][0] // 10**9 == given.time_ns // 10**9:
                moving.trail.pop()
            moving.trail.append((given.time_ns, moving.underlying_cents))
        else:
            moving.settings, moving.is_paused = given.settings, given.is_paused
            if volatility == given.settings.volatility:
                return
        for listener in self.on_move:
            listener(moving, before_cents)

    def save(self) -> dict[str, MarketState]:
        return {
            root: MarketState(each.settings, each.is_paused, each.started_ns, each.market_ns, each.exact_cents)
            for root, each in self.by_root.items()
        }

    def restore(self, saved: dict[str, MarketState]) -> None:
        """Call `configure` first."""
        for root, state in saved.items():
            moving = self.by_root[root]
            moving.settings, moving.is_paused, moving.started_ns = state.settings, state.is_paused, state.started_ns
            moving.move(state.exact_cents, state.market_ns)
            moving.trail[0] = (moving.trail[0][0], moving.underlying_cents)


def _origin(market: Market) -> Market:
    return replace(Market(market.underlying_cents), smiles=market.smiles, quoted_at=market.quoted_at)


def _expiry_ns(expiry: date) -> int:
    return ns(datetime.combine(expiry, CLOSE, NEW_YORK).timestamp())
