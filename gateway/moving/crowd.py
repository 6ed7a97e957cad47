"""One moving class on the primary: its underlying's random walk, and the house participants who answer it.

Everything happens at a time that the seed decides, and each participant has its own stream of random numbers. So a
day does not depend on how the clock was stepped.
"""

from collections.abc import Callable
from math import exp, sqrt
from random import Random
from typing import Final

from gateway.config.market import HOUSE, MOST_UNDERLYING, ORDER_SESSIONS, MarketConfig, with_house
from gateway.journal.records import Commanded, HouseQuote, Input, Moved, Quoted, Steered
from gateway.moving.makers import Maker
from gateway.moving.markets import YEAR_NS, MovingClass
from gateway.moving.orders import Customers, Informed
from gateway.support.throttle import ThrottledLog
from matching import Engine, queries
from matching.commands import CancelQuotes, Command, ExtendClass, ListClass, MassCancel, Scope
from matching.reasons import Refusal
from matching.terms import ClassState, ns

log = ThrottledLog()

NEVER: Final = 2**63
STEP_NS: Final = ns(0.25)  # the underlying moves this often
_RETRY_NS: Final = ns(2)  # a maker waits this long to put back what the exchange has cancelled
_LAST_MARKET_NS: Final = ns(250 * 365 * 86_400)  # every series has expired by then, and the journal can still store it
_STILL: Final = (ClassState.HALTED, ClassState.CLOSED)


class Crowd:
    def __init__(
        self, moving: MovingClass, engine: Engine, give: Callable[[Input], Refusal | None], seed: int, now_ns: int
    ) -> None:
        """Call `follow` next. `give` journals and runs an input."""

        def stream(name: str) -> Random:  # after a restart it goes on with new numbers, not with the same again
            return Random(f"{seed} {moving.root} {name} {moving.market_ns - moving.started_ns}")

        self.moving = moving
        self.makers: dict[str, Maker] = {}  # by firm, fastest first
        self.customers = Customers(moving, engine, self._run, stream("customers"))
        self._informed = Informed(moving, engine, self._run, stream("informed"), now_ns)
        self._walk = stream("underlying")
        self._engine = engine
        self._give = give
        self._rules = queries.class_rules(engine, moving.root)
        self._listing: ListClass | None = None
        self._symbols: list[str] = []  # those listed, which leaves out the expired
        self._users: list[str] = []  # the appointed firms that are not the house's
        self._now_ns = self._moved_ns = self._began_ns = now_ns
        self._step_ns = self._order_ns = self._look_ns = NEVER
        self._cancel_orders()  # an earlier primary may have left these
        for firm in queries.roles(engine, moving.root):
            if firm.startswith(HOUSE):
                self._run(CancelQuotes(firm, (Scope(root=moving.root),)))

    @property
    def due_ns(self) -> int:
        return min(self._step_ns, self._order_ns, self._look_ns)

    def act(self, now_ns: int) -> None:
        """Do the one thing that is due first. If it is late, what fell due meanwhile is skipped."""
        self._now_ns, due_ns = now_ns, self.due_ns
        if due_ns == self._step_ns:
            self._step()
        elif due_ns == self._look_ns:
            self._look_ns = NEVER
            if self._has_orders():
                self._informed.hit_users(now_ns, self._users)
        elif self._has_orders():
            self.customers.send_order(now_ns, self._rules)
            self._order_ns = max(due_ns, now_ns - STEP_NS) + self.customers.wait_ns()
        else:
            self._order_ns = NEVER

    def put_off_step(self, until_ns: int) -> None:
        self._step_ns = max(self._step_ns, until_ns)

    def follow(self, listing: ListClass, now_ns: int) -> None:
        """Take up the class as it is now listed, and quote what is not yet quoted."""
        self._now_ns, self._listing, root = now_ns, listing, self.moving.root
        appointments = with_house(listing.appointments, self.moving.settings)
        if {each.firm: each.role for each in appointments} != queries.roles(self._engine, root):
            self._run(ExtendClass(root, (), appointments))
        self._users = [each.firm for each in appointments if not each.firm.startswith(HOUSE)]
        if queries.class_state(self._engine, root) is ClassState.CLOSED:
            return
        before, self._symbols = self._symbols, queries.symbols(self._engine, root)
        kept = self.makers if listing.rules == self._rules and {*before} <= {*self._symbols} else {}
        self._rules = listing.rules
        self.makers = {
            firm: kept.get(firm) or Maker(firm, rank, self.moving, listing.rules)
            for rank, firm in enumerate(self.moving.settings.maker_firms)
        }
        if before != self._symbols:
            self.customers.list_series(self._symbols)
        for maker in self.makers.values():
            maker.waiting |= {symbol: now_ns for symbol in self._symbols if symbol not in maker.prices}
        self._quote()
        self.wake(now_ns)

    def steer(self, settings: MarketConfig, is_paused: bool, exact_cents: float, now_ns: int) -> None:
        assert self._listing
        self._now_ns, moving = now_ns, self.moving
        before, was_paused = moving.settings, moving.is_paused
        if (settings, is_paused) != (before, was_paused):
            self._give(Steered(now_ns, moving.root, settings, is_paused))
        if was_paused:
            self._moved_ns = now_ns
        elif is_paused:
            self._cancel_orders()
        if settings.orders_per_second != before.orders_per_second:
            self._order_ns = NEVER
        if exact_cents != moving.exact_cents or settings.volatility != before.volatility:
            self._move(exact_cents, moving.market_ns, is_all_outdated=settings.volatility != before.volatility)
        if is_paused or settings.makers != before.makers:
            self.follow(self._listing, now_ns)
        self.wake(now_ns)

    # What the exchange tells the house. These only take note, as they come in the middle of an input.

    def wake(self, now_ns: int) -> None:
        if self._step_ns == NEVER:
            self._step_ns = now_ns + STEP_NS - (now_ns - self._began_ns) % STEP_NS

    def class_changed(self, state: ClassState, now_ns: int) -> None:
        if state is ClassState.CLOSED:  # every quote is gone, and some series may expire
            self.makers, self._symbols = {}, []
            self.customers.list_series([])
        self.wake(now_ns)

    def quote_traded(self, firm: str, symbol: str, now_ns: int) -> None:
        if maker := self.makers.get(firm):
            maker.plan([symbol], now_ns + maker.delay_ns + 1)
            self.wake(now_ns)

    def quotes_cancelled(self, firm: str, symbol: str | None, now_ns: int) -> None:
        """With no `symbol`, all of the firm's in the class."""
        if maker := self.makers.get(firm):
            if symbol is None:
                maker.prices.clear()
            maker.plan([symbol] if symbol else self._symbols, now_ns + _RETRY_NS)
            self.wake(now_ns)

    # Steps

    def _step(self) -> None:
        moving, now_ns, state = self.moving, self._now_ns, queries.class_state(self._engine, self.moving.root)
        self._step_ns = NEVER
        if state is ClassState.CLOSED:
            return
        is_moving = not moving.is_paused and state not in _STILL
        if is_moving:
            # The time that the class was halted or closed passes in this one step, so it opens with a gap.
            passed_ns, self._moved_ns = round((now_ns - self._moved_ns) * moving.settings.speed), now_ns
            deviation = moving.settings.volatility * sqrt(passed_ns / YEAR_NS)
            change = exp(self._walk.gauss(-(deviation**2) / 2, deviation))
            self._move(moving.exact_cents * change, min(moving.market_ns + passed_ns, _LAST_MARKET_NS))
        else:
            self.customers.cancel_stale(now_ns)
            self._quote()
        if not self._symbols and self._listing:  # a new day
            self.follow(self._listing, now_ns)
        if self._order_ns == NEVER and self._has_orders():
            self._order_ns = now_ns + self.customers.wait_ns()
        if is_moving or self.customers.open or any(maker.waiting for maker in self.makers.values()):
            self.wake(now_ns)

    def _move(self, exact_cents: float, market_ns: int, is_all_outdated: bool = False) -> None:
        """The slower makers withdraw their outdated quotes before the fastest replaces its own, so that none cross."""
        moving, now_ns, has_orders = self.moving, self._now_ns, self._has_orders()
        self._give(Moved(now_ns, moving.root, min(max(exact_cents, 1.0), MOST_UNDERLYING * 100.0), market_ns))
        self.customers.cancel_stale(now_ns)
        for maker in reversed(self.makers.values()):
            outdated = maker.bands.take_outdated(moving.underlying_cents, market_ns)
            outdated = self._symbols if is_all_outdated else outdated
            if outdated and maker.delay_ns:
                if has_orders:
                    lagging = [(symbol, *maker.prices[symbol]) for symbol in outdated if symbol in maker.prices]
                    self._informed.hit_house(now_ns, lagging)
                self._send(maker, maker.withdrawals(outdated))
                maker.plan(outdated, now_ns + maker.delay_ns)
            else:
                maker.waiting |= dict.fromkeys(outdated, now_ns)
        self._quote()
        if has_orders and self._users and self._look_ns == NEVER:
            self._look_ns = now_ns + self._informed.reaction_ns()

    def _quote(self) -> None:
        for maker in self.makers.values():
            if maker.waiting and maker.firm not in queries.blocked_firms(self._engine):
                self._send(maker, maker.quotes_due(self._now_ns))

    def _send(self, maker: Maker, entries: list[HouseQuote]) -> None:
        if entries and (refusal := self._give(Quoted(self._now_ns, maker.firm, entries))):
            log.warning("house quote rejected", firm=maker.firm, root=self.moving.root, why=str(refusal.reason))

    def _has_orders(self) -> bool:
        moving = self.moving
        is_wanted = moving.settings.orders_per_second > 0 and not moving.is_paused
        return is_wanted and queries.class_state(self._engine, moving.root) not in _STILL

    def _cancel_orders(self) -> None:
        for session in ORDER_SESSIONS:
            if queries.open_order_count(self._engine, session):
                self._run(MassCancel(session, Scope(root=self.moving.root)))

    def _run(self, command: Command) -> bool:
        return self._give(Commanded(self._now_ns, command)) is None
