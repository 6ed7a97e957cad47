"""The house's customers and dealers, and its informed trader."""

from bisect import bisect_left
from collections.abc import Callable
from math import exp, sqrt
from random import Random
from typing import Final, NamedTuple

from gateway.config.market import CUSTOMER, DEALER, HOUSE, INFORMED
from gateway.moving.markets import YEAR_NS, MovingClass
from matching import ClassRules, Engine, Origin, Side, TimeInForce, queries
from matching.commands import CancelOrder, Command, NewOrder
from matching.prices import MAX_PRICE_CENTS, legal_width_cents, next_tick, tick_cents
from matching.terms import BUY, OPPOSITE, SELL, ns

_CUSTOMER_SHARE: Final = 0.7
_TAKING_SHARE: Final = 0.45  # these orders trade at once. The others join the book
_CUSTOMER_SIZES: Final = (1, 1, 1, 2, 2, 3, 5, 5, 10, 10, 20)
_DEALER_SIZES: Final = (5, 10, 10, 15, 20, 25, 50)
_LIFE_S: Final = (2, 30)
_MOST_OPEN: Final = 200  # in a class. The oldest is cancelled to make room
_INFORMED_SHARE: Final = 0.2  # informed orders come on top, at up to this share of `orders_per_second`
_INFORMED_BURST: Final = 10
_SLOTS_A_LOOK: Final = 100  # of each user's quotes, the informed trader reads this many after a move
_LEAST_EDGE_CENTS: Final = 0.5

Run = Callable[[Command], bool]  # False if the command was refused


class _Open(NamedTuple):
    ticket: NewOrder
    ends_ns: int
    most_cost_cents: float  # it is stale once its price is this much worse for it than fair value


class Customers:
    """Customers and dealers who know no more than the fair value."""

    def __init__(self, moving: MovingClass, engine: Engine, run: Run, chance: Random) -> None:
        self.open: dict[str, _Open] = {}  # by ClOrdID, oldest first
        self._moving = moving
        self._engine = engine
        self._run = run
        self._chance = chance
        self._expiries: list[tuple[int, list[tuple[float, str]]]] = []  # each with its strikes and symbols

    def list_series(self, symbols: list[str]) -> None:
        by_expiry: dict[int, list[tuple[float, str]]] = {}
        for symbol in symbols:
            terms = self._moving.terms[symbol]
            by_expiry.setdefault(terms.expiry_ns, []).append((terms.strike_cents, symbol))
        self._expiries = sorted((expiry_ns, sorted(series)) for expiry_ns, series in by_expiry.items())

    def wait_ns(self) -> int:
        """Until the next order."""
        return 1 + ns(min(self._chance.expovariate(self._moving.settings.orders_per_second), 1e9))

    def send_order(self, now_ns: int, rules: ClassRules) -> None:
        if not self._expiries:
            return
        chance, engine, symbol = self._chance, self._engine, self._some_series()
        is_customer, side = chance.random() < _CUSTOMER_SHARE, chance.choice((BUY, SELL))
        quantity = chance.choice(_CUSTOMER_SIZES if is_customer else _DEALER_SIZES)
        fair, is_open = self._moving.fair_cents(symbol), queries.is_open(engine, symbol)
        far = queries.national_best_cents(engine, symbol, OPPOSITE[side])
        is_taking = chance.random() < _TAKING_SHARE and far > 0 and side * (far - fair) <= legal_width_cents(far)
        price_cents: int | None = far
        time_in_force = TimeInForce.DAY
        if not is_taking:
            price_cents = self._passive_cents(symbol, side, fair, rules)
            if not 0 < price_cents <= MAX_PRICE_CENTS:
                return
        elif is_open:
            here, size = queries.best_price(engine, symbol, OPPOSITE[side])
            if not is_customer or (here == far and quantity > size):
                time_in_force = TimeInForce.IOC
            elif here == far and chance.random() < 0.3:
                price_cents = None
        session, origin = (CUSTOMER, Origin.CUSTOMER) if is_customer else (DEALER, Origin.BROKER_DEALER)
        client_id = _client_id(engine)
        ticket = NewOrder(session, session, client_id, symbol, side, quantity, price_cents, time_in_force, origin)
        most_cost_cents = max(side * (far - fair), 0) + tick_cents(rules.ticks, far) if is_taking else 0
        self.open[client_id] = _Open(ticket, now_ns + ns(chance.uniform(*_LIFE_S)), most_cost_cents)
        if not self._run(ticket):
            self.open.pop(client_id, None)
        if len(self.open) > _MOST_OPEN:
            self._cancel(next(iter(self.open)))

    def cancel_stale(self, now_ns: int) -> None:
        """Those that have waited long enough, and those that fair value has left behind, as while they wait to open."""
        fair_cents = self._moving.fair_cents
        for client_id, (ticket, ends_ns, most_cost_cents) in list(self.open.items()):
            price_cents = ticket.price_cents
            is_behind = price_cents and ticket.side * (price_cents - fair_cents(ticket.symbol)) >= most_cost_cents
            if is_behind or ends_ns <= now_ns:
                self._cancel(client_id)

    def _cancel(self, client_id: str) -> None:
        if order := self.open.pop(client_id, None):
            self._run(CancelOrder(order.ticket.session, f"{client_id}c", client_id))

    def _some_series(self) -> str:
        """Mostly of the nearer expiries, and within a standard deviation of the money."""
        chance, moving = self._chance, self._moving
        live = [each for each in self._expiries if each[0] > moving.market_ns] or self._expiries
        expiry_ns, series = live[int(len(live) * chance.random() ** 2)]
        deviation = moving.settings.volatility * sqrt(max(expiry_ns - moving.market_ns, 0) / YEAR_NS)
        wanted = moving.underlying_cents * exp(chance.gauss(0, min(max(0.7 * deviation, 0.005), 0.5)))
        at = bisect_left(series, (wanted, ""))
        near = series[max(at - 2, 0) : at + 2]
        strike = min(near, key=lambda each: abs(each[0] - wanted))[0]
        return chance.choice([symbol for each, symbol in near if each == strike])

    def _passive_cents(self, symbol: str, side: Side, fair: float, rules: ClassRules) -> int:
        """At the best price on its side, a tick better or a tick or two worse, and short of fair value."""
        price_cents = next_tick(rules.ticks, round(fair), -side)
        limit, best = price_cents, queries.best_price(self._engine, symbol, side)[0]
        if best and abs(best - fair) <= legal_width_cents(best):
            price_cents = best
        steps = self._chance.choice((1, 1, 0, 0, 0, -1, -2))
        for _ in range(abs(steps)):
            price_cents = next_tick(rules.ticks, price_cents, side if steps > 0 else -side)
        return min(price_cents, limit) if side is BUY else max(price_cents, limit)


class Informed:
    """A dealer who takes quotes that fair value has passed."""

    def __init__(self, moving: MovingClass, engine: Engine, run: Run, chance: Random, now_ns: int) -> None:
        self._moving = moving
        self._engine = engine
        self._run = run
        self._chance = chance
        self._allowance, self._since_ns = float(_INFORMED_BURST), now_ns
        self._next_slot: dict[str, int] = {}  # by firm

    def reaction_ns(self) -> int:
        """How long after a move it looks at the users' quotes."""
        return ns(self._chance.uniform(0.02, 0.2))

    def hit_users(self, now_ns: int, firms: list[str]) -> None:
        quotes = []
        for firm in firms:
            start = self._next_slot.get(firm, 0)
            slots = queries.quote_slots(self._engine, self._moving.root, firm, start, _SLOTS_A_LOOK)
            self._next_slot[firm] = start + _SLOTS_A_LOOK if len(slots) == _SLOTS_A_LOOK else 0
            quotes += slots
        for edge, symbol, side, price_cents in self._chances(quotes):
            if not self._hit(now_ns, symbol, side, price_cents, edge):
                return

    def hit_house(self, now_ns: int, quotes: list[tuple[str, int, int]]) -> None:
        """Now and then it beats a slow maker to a quote. It has no head start on a user, so leaves theirs alone."""
        if self._chance.random() > 0.25:
            return
        for edge, symbol, side, _ in self._chances(quotes[:_SLOTS_A_LOOK])[:1]:
            levels = queries.price_levels(self._engine, symbol, OPPOSITE[side], 1, 50)
            if levels and all(each.firm.startswith(HOUSE) for each in levels[0].first_participants):
                self._hit(now_ns, symbol, side, levels[0].price_cents, edge, _INFORMED_BURST / 2)

    def _chances(self, quotes: list[tuple[str, int, int]]) -> list[tuple[float, str, Side, int]]:
        """The edge in cents, and the order that takes it. Best first."""
        found = []
        for symbol, bid_cents, offer_cents in quotes:
            if bid_cents or offer_cents:
                fair = self._moving.fair_cents(symbol)
                if bid_cents - fair >= _LEAST_EDGE_CENTS:
                    found.append((bid_cents - fair, symbol, SELL, bid_cents))
                elif offer_cents and fair - offer_cents >= _LEAST_EDGE_CENTS:
                    found.append((fair - offer_cents, symbol, BUY, offer_cents))
        return sorted((each for each in found if queries.is_open(self._engine, each[1])), reverse=True)

    def _hit(self, now_ns: int, symbol: str, side: Side, price_cents: int, edge: float, reserve: float = 0) -> bool:
        """False if it has sent its share of orders, less `reserve`. The greater the edge, the larger the order."""
        earned = (now_ns - self._since_ns) / 1e9 * self._moving.settings.orders_per_second * _INFORMED_SHARE
        self._allowance, self._since_ns = min(self._allowance + earned, _INFORMED_BURST), now_ns
        if self._allowance < 1 + reserve:
            return False
        self._allowance -= 1
        terms = symbol, side, min(5 + int(edge), 50), price_cents, TimeInForce.IOC, Origin.BROKER_DEALER
        self._run(NewOrder(INFORMED, INFORMED, _client_id(self._engine), *terms))
        return True


def _client_id(engine: Engine) -> str:
    """The OrderID that the order will get, which no earlier order has had, even before a restart."""
    return str(queries.last_order_number(engine) + 1)
