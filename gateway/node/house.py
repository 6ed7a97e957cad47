"""Keeps time for the moving classes, on the primary. With none, it has no timer and listens to nothing."""

import asyncio
import time
from contextlib import suppress
from typing import Final

from gateway.config.market import HOUSE, ORDER_SESSIONS, MarketConfig
from gateway.core.clock import ManualClock
from gateway.core.sequencer import Sequencer
from gateway.journal.records import Commanded, Moved, Steered
from gateway.moving.crowd import NEVER, Crowd
from matching import Code
from matching.commands import Tick
from matching.events import ClassChanged, Ended, Filled, QuoteNotice
from matching.reasons import Refusal
from matching.terms import ns

_SLICE_S: Final = 0.005  # the house works about this long, and then lets the event loop run
_MOST_SLEEP_S: Final = 0.25
_MOST_ROUNDS: Final = 8  # of messages to stubs at one instant. Users' traffic could keep the journal busy for ever
_STILL_QUOTED: Final = (Code.QUOTE_LOCKED, Code.QUOTE_ADJUSTED, Code.QUOTE_RESTORED)


class House:
    def __init__(self, sequencer: Sequencer) -> None:
        self._sequencer = sequencer
        self._venue = sequencer.venue
        self._crowds: dict[str, Crowd] = {}  # by root
        self._timer: asyncio.TimerHandle | None = None
        self._advancing = asyncio.Lock()
        self._is_listening = False
        self._is_closed = False

    def follow_setup(self) -> None:
        """Call it at the start, and after each change to the venue's setup."""
        venue, sequencer = self._venue, self._sequencer
        before, self._crowds = self._crowds, {}
        if not venue.markets.by_root or not venue.setup:
            return
        self._listen()
        for listing in venue.setup.listings:
            if moving := venue.markets.by_root.get(root := listing.rules.root):
                now_ns, crowd = sequencer.now_ns(), before.get(root)
                if crowd is None or crowd.moving is not moving:
                    crowd = Crowd(moving, venue.engine, sequencer.give, venue.setup.seed, now_ns)
                self._crowds[root] = crowd
                crowd.follow(listing, now_ns)
        sequencer.sessions.flush()
        if self._timer is None and not isinstance(sequencer.clock, ManualClock):
            self._timer = asyncio.get_running_loop().call_later(0, self._keep_up)

    def start_over(self) -> None:
        """Put every market back where it began, with its configured settings."""
        for root, crowd in self._crowds.items():
            moving, now_ns = crowd.moving, self._sequencer.now_ns()
            self._sequencer.give(Steered(now_ns, root, moving.market.keys(), is_paused=False))
            self._sequencer.give(Moved(now_ns, root, float(moving.first_cents()), moving.started_ns))
        self._crowds = {}
        self.follow_setup()

    def steer(self, root: str, settings: MarketConfig, is_paused: bool, exact_cents: float) -> None:
        self._crowds[root].steer(settings, is_paused, exact_cents, self._sequencer.now_ns())
        self._sequencer.finish()

    async def advance(self, clock: ManualClock, duration_ns: int) -> None:
        """Move the manual clock on, and stop it wherever the house has something to do. Raises a Refusal."""
        async with self._advancing:
            sequencer, end_ns = self._sequencer, clock.now_ns() + duration_ns
            slice_ends_s = time.perf_counter() + _SLICE_S
            await self._hear_stubs()
            while (due_ns := self._next_stop_ns()) <= end_ns:
                clock.advance(max(due_ns - clock.now_ns(), 0))
                self._act()
                await self._hear_stubs()
                if time.perf_counter() > slice_ends_s:
                    await self._give_way()
                    slice_ends_s = time.perf_counter() + _SLICE_S
            clock.advance(end_ns - clock.now_ns())
            sequencer.command(Tick())

    def close(self) -> None:
        self._is_closed = True
        if self._timer:
            self._timer.cancel()

    async def _give_way(self) -> None:
        """Let messages in and out, and wait for a journal that has fallen behind."""
        sequencer = self._sequencer
        sequencer.sessions.flush()
        await asyncio.sleep(0)
        while sequencer.sessions.gate.is_crowded and not self._is_closed:
            await asyncio.sleep(_SLICE_S)
        self._check_running()

    async def _hear_stubs(self) -> None:
        """A cluster holds a message to a stub until NATS confirms its record. The manual clock waits for the answer."""
        sequencer, gate = self._sequencer, self._sequencer.sessions.gate
        for _ in range(_MOST_ROUNDS if sequencer.settle_stubs else 0):
            if gate.is_open:
                return
            confirmed = asyncio.Event()
            sequencer.sessions.flush()
            gate.after(confirmed.set)
            while not confirmed.is_set():
                self._check_running()
                with suppress(TimeoutError):
                    await asyncio.wait_for(confirmed.wait(), _MOST_SLEEP_S)
            sequencer.finish()

    def _check_running(self) -> None:
        if self._is_closed or self._sequencer.failure.done():
            raise Refusal(Code.WRONG_STATE, "the venue stopped before that time had been played")

    def _keep_up(self) -> None:
        """On the wall clock. It rests for at least as long as it has worked, and what it then misses is skipped."""
        sequencer, began_s = self._sequencer, time.perf_counter()
        if sequencer.failure.done() or not self._crowds:
            self._timer = None
            return
        is_held_up = sequencer.sessions.gate.is_crowded
        while not is_held_up and self._due_ns() <= sequencer.clock.now_ns():
            self._act()
            is_held_up = time.perf_counter() > began_s + _SLICE_S
        sequencer.sessions.flush()
        worked_s = time.perf_counter() - began_s
        for crowd in self._crowds.values() if worked_s > _MOST_SLEEP_S / 4 else ():  # or moves would crowd out orders
            crowd.put_off_step(sequencer.clock.now_ns() + ns(2 * worked_s))
        until_due_s = min((self._due_ns() - sequencer.clock.now_ns()) / 1e9, _MOST_SLEEP_S)
        wait_s = max(until_due_s, worked_s, _SLICE_S)
        self._timer = asyncio.get_running_loop().call_later(wait_s, self._keep_up)

    def _due_ns(self) -> int:
        return min((crowd.due_ns for crowd in self._crowds.values()), default=NEVER)

    def _next_stop_ns(self) -> int:
        """A timer may send a linkage order, which a stub in this process must answer before more time passes."""
        sequencer = self._sequencer
        if not self._crowds and not sequencer.settle_stubs:
            return NEVER
        timer_ns = self._venue.engine.next_timer_ns() if sequencer.settle_stubs else None
        return min(self._due_ns(), sequencer.next_scheduled_ns() or NEVER, timer_ns or NEVER)

    def _act(self) -> None:
        sequencer = self._sequencer
        now_ns = sequencer.now_ns()
        if (timer_ns := self._venue.engine.next_timer_ns()) is not None and timer_ns <= now_ns:
            sequencer.give(Commanded(now_ns, Tick()))  # so that the house sees the class as it is now
        crowd = min(self._crowds.values(), key=lambda each: each.due_ns, default=None)
        if crowd and crowd.due_ns <= now_ns:
            crowd.act(now_ns)
        if sequencer.settle_stubs:
            sequencer.settle_stubs()

    # Events

    def _listen(self) -> None:
        if not self._is_listening:
            self._is_listening, on = True, self._venue.dispatcher.on
            on(Filled, self._order_changed)
            on(Ended, self._order_changed)
            on(QuoteNotice, self._noticed)
            on(ClassChanged, self._class_changed)

    def _order_changed(self, event: Filled | Ended) -> None:
        ticket = event.order.ticket
        moving = self._venue.markets.of_series(ticket.symbol) if ticket.session.startswith(HOUSE) else None
        if moving and (crowd := self._crowds.get(moving.root)):
            if ticket.session not in ORDER_SESSIONS:
                crowd.quote_traded(ticket.session, ticket.symbol, self._venue.dispatcher.now_ns)
            elif not event.order.leaves:
                crowd.customers.open.pop(ticket.client_id, None)

    def _noticed(self, notice: QuoteNotice) -> None:
        if (crowd := self._crowds.get(notice.root)) and notice.reason.code not in _STILL_QUOTED:
            crowd.quotes_cancelled(
                notice.session, notice.quote.symbol if notice.quote else None, self._venue.dispatcher.now_ns
            )

    def _class_changed(self, event: ClassChanged) -> None:
        if crowd := self._crowds.get(event.root):
            crowd.class_changed(event.state, self._venue.dispatcher.now_ns)
