"""The only caller of the venue: it stamps each input, journals it, runs it and hands out the messages."""

import asyncio
import time
from collections import deque
from collections.abc import Callable, Collection
from pathlib import Path
from typing import Final

import structlog

from gateway.config.schema import Config, SessionConfig
from gateway.config.setup import Setup
from gateway.core.clock import ManualClock, WallClock
from gateway.core.timetable import Timetable
from gateway.core.venue import Venue
from gateway.dialect import fast_parser
from gateway.dialect.bounds import is_cancel
from gateway.fix.intake import RateLimit
from gateway.fix.session import Session
from gateway.fix.sessions import Sessions
from gateway.fix.tagvalue import value_of
from gateway.journal.recorder import Recorder, unwritable
from gateway.journal.records import (
    Batch,
    Commanded,
    Configured,
    Input,
    LoggedOn,
    LoggedOut,
    Published,
    Received,
    Snapshot,
    Traffic,
)
from gateway.journal.snapshots import Pending
from gateway.support.errors import UserError
from gateway.support.throttle import TokenBucket
from matching import Code, queries
from matching.commands import Command, ResumeMatching, SetOutage, Tick
from matching.reasons import Refusal
from matching.terms import ns

log = structlog.get_logger()

_REMEMBERED_ORDERS: Final = 10_000
_CONFLATION_S: Final = 0.05  # the least time between book updates; real time, even on the manual clock
_WAIT_PER_PUBLISHING: Final = 6  # wait this many times as long as publishing took, so it gets at most 1/7 of the time


class Sequencer:
    def __init__(self, config: Config, journal: Recorder, venue: Venue, numbers: dict[str, tuple[int, int]]) -> None:
        """Continue from a recovered venue and its sessions' next MsgSeqNums. Add to `sessions`, then call `start`."""
        exchange, last_ns = config.exchange, venue.dispatcher.now_ns
        start_ns = ns(exchange.clock_start.timestamp()) if exchange.clock_start else time.time_ns()
        self.venue = venue
        self.sessions = Sessions(self, config.limits, self._commit, is_commit_slow=exchange.fsync, gate=journal.gate)
        self.clock = ManualClock(last_ns or start_ns) if exchange.clock == "manual" else WallClock(last_ns)
        self.failure: asyncio.Future[UserError] = asyncio.get_running_loop().create_future()
        self.settle_stubs: Callable[[], None] | None = None  # lets the stubs in this process requote and answer, now
        self._journal = journal
        self._data_dir = Path(exchange.data_dir)
        self._inputs: list[Input] = []
        self._unsent: dict[str, list[str]] = {}  # bodies, by session name
        self.numbers = numbers
        self._sent_away: deque[tuple[str, str]] = deque(maxlen=_REMEMBERED_ORDERS)
        self._alarm: tuple[int, asyncio.TimerHandle] | None = None
        self._conflating: asyncio.TimerHandle | None = None
        self._schedule = config.schedule
        self._timetable = Timetable(config.schedule, last_ns or self.clock.now_ns()) if config.schedule else None
        self._buckets: dict[str, TokenBucket] = {}  # of the sessions whose excess is rejected
        self._is_started = False

    def start(self, setup: Setup) -> None:
        venue = self.venue
        for name, session in self.sessions.by_name.items():
            session.numbers = self.numbers.get(name, (1, 1))
            self.adopt(session)
        is_restart = venue.setup is not None
        if is_restart and not queries.is_in_outage(venue.engine):  # a crash: the outage dates from the last input
            self._run(Commanded(venue.dispatcher.now_ns, SetOutage(is_down=True)))
        # Log the old connections out as of the last input, so that no timer due since then can trade their quotes.
        for name in list(venue.dispatcher.connected):
            self._run(LoggedOut(venue.dispatcher.now_ns, name))
        if is_restart:  # recovery may have suspended matching, to follow the reports of another release
            self._run(Commanded(venue.dispatcher.now_ns, ResumeMatching()))
        known = set(queries.roots(venue.engine))
        if setup != venue.setup:
            self._run(Commanded(self.now_ns(), Tick()))
            self._run(Configured(self.now_ns(), setup))
            if venue.refusal:
                why = venue.refusal.reason.sentence()
                raise UserError(f"the config cannot apply yet: {why}. Start with the old one, and let that end.")
        self.catch_up_with_schedule(known)
        if is_restart:
            self._run(Commanded(self.now_ns(), SetOutage(is_down=False)))
        self._is_started = True
        self.sessions.flush()

    def limit_rate(self, session: Session, settings: SessionConfig) -> None:
        """Give a session its rate limit, or none, in place of any that it had."""
        self._buckets.pop(session.name, None)
        session.rate_limit = None
        if per_s := settings.rate_limit:
            if settings.rate_limit_action == "reject":
                self._buckets[session.name] = TokenBucket(per_s, per_s)
            else:
                session.rate_limit = RateLimit(TokenBucket(per_s, per_s), settings.rate_limit_action, is_cancel)

    def adopt(self, session: Session) -> None:
        session.before_barrier, session.abridge = self._catch_up, fast_parser.envelope
        session.take_run = self._take_run
        if session.spec.tailoring.dictionary:  # it may require more of a quote than the fast parser does
            session.abridge = None

    def catch_up_with_schedule(self, known: Collection[str]) -> None:
        """Bring each class that is not among the `known` to the day's phase."""
        now_ns = self.now_ns()
        for step in self._schedule.steps_to_catch_up(now_ns) if self._schedule else ():
            for root in [root for root in queries.roots(self.venue.engine) if root not in known]:
                self._run(Commanded(now_ns, step(root)))

    def begin_outage(self) -> None:
        """Call it before closing the sessions, so that the quotes pulled then do not count as missed obligations."""
        if self._is_started and not self.failure.done():
            self._run(Commanded(self.now_ns(), SetOutage(is_down=True)))
            self.sessions.flush()

    def stop(self) -> None:
        """Call it after closing the sessions. It leaves a snapshot, so that the next start replays nothing."""
        if self._alarm:
            self._alarm[1].cancel()
        if self._conflating:
            self._conflating.cancel()
        if self._is_started and not self.failure.done():
            try:
                self._journal.snapshot_at_the_end(self._snapshot())
            except OSError as error:
                log.warning("cannot write a last snapshot; the next start will replay instead", cause=error.strerror)

    def command(self, command: Command) -> None:
        """Run a command that came from no FIX session, and write the messages that it causes. Raises its Refusal."""
        self.finish(self.give(Commanded(self.now_ns(), command)))

    def give(self, given: Input) -> Refusal | None:
        """Run an input that came from no FIX session. Call `finish` next."""
        self._run(given)
        return self.venue.refusal

    def finish(self, refusal: Refusal | None = None) -> None:
        """Journal and write what is pending. Raises the journal's failure, or else `refusal`."""
        if self.settle_stubs:
            self.settle_stubs()
        self._publish(self.venue.books.waiting())
        self.sessions.flush()
        if self.failure.done():
            raise Refusal(Code.INTERNAL_ERROR, str(self.failure.result()))
        if refusal:
            raise refusal

    # The sessions' callbacks

    def logged_on(self, session: Session) -> None:
        self._run(LoggedOn(self.now_ns(), session.name))

    def logged_out(self, session: Session) -> None:
        self._run(LoggedOut(self.now_ns(), session.name))

    def received(self, session: Session, number: int, text: str) -> None:
        self._take_run(session, [(number, text)])

    def _take_run(self, session: Session, run: list[tuple[int, str]]) -> None:
        name, is_initiator = session.name, session.spec.initiator
        for number, text in run:
            try:
                rejected_id = self._rejected_id(session, text) if is_initiator else ""
                exceeded_rate = self._exceeded_rate(session, text)
                self._handle(Received(self.now_ns(), name, number, text, rejected_id, exceeded_rate))
            except Exception:  # QuickFIX has counted the whole run, so the rest of it would never be sent again
                log.exception("fault in taking a message", session=name, number=number)
        self._hand_out()

    def _exceeded_rate(self, session: Session, text: str) -> int:
        bucket = self._buckets.get(session.name)
        if bucket is None or is_cancel(value_of(text, 35) or "", text) or bucket.take():
            return 0
        return bucket.per_s

    def now_ns(self) -> int:
        """The time for the next input. It first runs the schedule's steps that are due, each at its own time."""
        now_ns = self.clock.now_ns()
        if self._timetable and self._timetable.next_due_ns <= now_ns:
            for step in self._timetable.due(now_ns, self.venue.engine):
                self._run(step)
        return now_ns

    def next_scheduled_ns(self) -> int | None:
        return self._timetable.next_due_ns if self._timetable else None

    def _run(self, given: Input) -> None:
        self._handle(given)
        self._hand_out()

    def _handle(self, given: Input) -> None:
        self._inputs.append(given)
        for name, body in self.venue.handle(given):
            bodies = self._unsent.get(name)
            if bodies is None:
                self._unsent[name] = [body]
            else:
                bodies.append(body)

    def _hand_out(self) -> None:
        unsent, self._unsent = self._unsent, {}
        for name, bodies in unsent.items():
            if session := self.sessions.by_name.get(name):
                session.send_all(bodies)

    def _commit(self, sessions: Collection[Session]) -> bool:
        """Journal the pending inputs and these sessions' messages. False if the messages must not be sent."""
        if self.failure.done() or not self._is_started:
            return False
        self._publish_if_due()  # any subscriber that is sent an update is added to `sessions`
        try:
            self._record(sessions)
        except OSError as error:
            # The venue is now ahead of its journal, and only a restart can take it back.
            self.failure.set_result(unwritable(self._data_dir, error))
            return False
        for session in sessions:
            if session.spec.initiator:
                self._sent_away += [(session.name, text) for text in session.sent if value_of(text, 35) == "D"]
        if isinstance(self.clock, WallClock):
            self._set_alarm()
        return True

    def _record(self, sessions: Collection[Session]) -> None:
        if self._inputs or sessions:
            traffic = []
            for session in sessions:
                if session.store_error:
                    raise OSError(0, session.store_error)
                self.numbers[session.name] = numbers = session.numbers
                traffic.append(Traffic(session.name, *numbers, session.sent))
            self._journal.append(Batch(self._inputs, traffic))
            self._inputs = []
        if self._journal.is_snapshot_due():
            self._journal.snapshot_in_background(self._snapshot())

    def _snapshot(self) -> Pending:
        venue, stores = self.venue, {name: session.store for name, session in self.sessions.by_name.items()}
        head = Snapshot(venue.state_around({}), self.numbers, {name: store.mark() for name, store in stores.items()})
        assert venue.pages
        files = [path for store in stores.values() for path in (store.header, store.body)]
        return Pending(head, venue.engine.begin_saving(), venue.pages, files)

    def _publish(self, names: Collection[str]) -> None:
        if names:
            self._run(Published(self.now_ns(), tuple(names)))

    def _catch_up(self, session: Session) -> None:
        """Send a session the book updates that conflation is holding back."""
        if session.name in self.venue.books.waiting():
            self._publish([session.name])

    def _publish_if_due(self) -> None:
        """Publish a first book change at once, and conflate those that follow. Slow readers are skipped for now."""
        if not self._conflating and (waiting := self.venue.books.waiting()):
            sessions, start_s = self.sessions.by_name, time.perf_counter()
            self._publish([name for name in waiting if (wire := sessions[name].wire) and wire.is_keeping_up()])
            wait_s = max(_CONFLATION_S, _WAIT_PER_PUBLISHING * (time.perf_counter() - start_s))
            self._conflating = asyncio.get_running_loop().call_later(wait_s, self._end_conflation)

    def _end_conflation(self) -> None:
        self._conflating = None
        self.sessions.flush()

    def _rejected_id(self, session: Session, text: str) -> str:
        """If an away market's message rejects one of our linkage orders, that order's ClOrdID."""
        if value_of(text, 35) not in ("3", "j"):
            return ""
        for name, order in reversed(self._sent_away):
            client_id = value_of(order, 11) or ""
            if name == session.name and (value_of(order, 34) == value_of(text, 45) or client_id == value_of(text, 379)):
                return client_id
        return ""

    def _set_alarm(self) -> None:
        due_ns = self.venue.engine.next_timer_ns()
        if self._timetable:
            due_ns = min(due_ns or self._timetable.next_due_ns, self._timetable.next_due_ns)
        if self._alarm and self._alarm[0] == due_ns:
            return
        if self._alarm:
            self._alarm[1].cancel()
        self._alarm = None
        if due_ns is not None:
            delay_s = (due_ns - self.clock.now_ns()) / 1e9
            self._alarm = (due_ns, asyncio.get_running_loop().call_later(delay_s, self._on_alarm))

    def _on_alarm(self) -> None:
        self._alarm = None
        self._run(Commanded(self.now_ns(), Tick()))
        self.sessions.flush()
