"""One seed's trading day: a venue, the inputs that the seed draws, and the checkers that watch."""

import gc
from bisect import bisect
from collections import ChainMap, deque
from collections.abc import Mapping
from contextlib import contextmanager
from hashlib import sha256
from itertools import accumulate, chain
from random import Random
from typing import NamedTuple

from structlog.testing import capture_logs

from gateway.core.timetable import Timetable
from gateway.core.venue import Venue
from gateway.fix.tagvalue import join, readable
from gateway.journal.records import Commanded, Configured, LoggedOn, Published, Received
from matching.commands import Tick
from tests.simulation.actions import ACTIONS
from tests.simulation.checkers import CHECKERS, open_orders, quote_sides
from tests.simulation.ledger import Ledger, fields_of
from tests.simulation.outside.invariants import INVARIANTS
from tests.simulation.outside.protections import PROTECTIONS
from tests.simulation.outside.view import WATCHER, Observer, View
from tests.simulation.tape import Tape
from tests.simulation.world import XYZ_EXPIRY_NS, draw_setup, draw_start_ns

EVERY_CHECKER = (*CHECKERS, *INVARIANTS, *PROTECTIONS)
INPUTS_A_DAY = 500
_MOST_LAST_TIMERS = 1000
_SOON_NS = 10 * 10**9


class Failure(AssertionError):
    pass


@contextmanager
def _no_collections():
    """Most of a day's objects last until it ends, so the garbage collector would search them in vain."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


class Step(NamedTuple):
    given: object
    request: dict  # the input's fields, if it is FIX
    bodies: list
    messages: list  # each a session and its fields
    reports: list
    refusal: object
    ran_timers: bool
    logs: list
    trades: Mapping  # by id, with those that the input made the exchange forget
    prints: list
    orders: list  # the open ones, after the input
    quote_sides: list


class Day:
    """`hooks` are called with the day and the step after each input. One may replace `day.venue`."""

    def __init__(self, seed, checkers=EVERY_CHECKER, hooks=(), setup=None):
        self.seed = seed
        self.random = Random(seed)
        self.pick = self.random.choice
        self.setup = setup or draw_setup(self.random)
        self.versions = {member.comp_id: member.fix for member in self.setup.members}
        self.venue = Venue()
        self.ledger = Ledger()
        self.now_ns = XYZ_EXPIRY_NS if setup else draw_start_ns(self.random)
        self.timetable = Timetable(self.setup.schedule, self.now_ns) if self.setup.schedule else None
        self.checkers = [checker(self) for checker in checkers if not issubclass(checker, Observer)]
        outsiders = [checker for checker in checkers if issubclass(checker, Observer) and WATCHER in self.versions]
        self.view = View() if outsiders else None
        self.outsiders = [checker(self.view) for checker in outsiders]
        self.hooks = hooks
        self.inputs = self.last_id = 0
        self.digest = sha256()
        self.recent = deque(maxlen=12)
        self.logs = []
        self.times_in_force = self.pick(("000000000011113334266", "000000000011113334266", "0011111111116666342"))
        self.away_fills = []  # those that the away markets have reported: the session, and the fields
        self.give(Configured(self.now_ns, self.setup))
        if self.view:
            self._subscribe()

    @property
    def venue(self):
        return self._venue

    @venue.setter
    def venue(self, venue):
        self._venue, self.engine = venue, venue.engine

    def run(self, inputs=INPUTS_A_DAY):
        """Each day leans on some actions and leaves out others, which reaches states that an even mix does not."""
        actions = list(ACTIONS)
        weights = list(accumulate(weight * self.pick((0.05, 1, 1, 1, 3)) for weight in ACTIONS.values()))
        with capture_logs() as self.logs, _no_collections():
            try:
                while self.inputs < inputs:
                    actions[bisect(weights, self.random.random() * weights[-1])](self)
                self.finish()
            except Exception as error:
                raise Failure(self._story(error)) from error
        return self

    def finish(self):
        self.run_out_timers()
        for checker in self.checkers:
            checker.at_end()

    def run_out_timers(self):
        for _ in range(_MOST_LAST_TIMERS):
            if (due_ns := self.next_timer_soon_ns()) is None:
                break
            self.now_ns = max(self.now_ns, due_ns)
            self.command(Tick())

    def next_timer_soon_ns(self):
        """Only the expiry of an order or a series is set further ahead than this looks."""
        due_ns = self.engine.next_timer_ns()
        return due_ns if due_ns is not None and due_ns <= self.now_ns + _SOON_NS else None

    # For actions

    def chance(self, probability):
        return self.random.random() < probability

    def new_id(self):
        self.last_id += 1
        return f"C{self.last_id}"

    def send(self, session, kind, items, rejected_id=""):
        if session not in self.venue.dispatcher.connected:
            self.give(LoggedOn(self.now_ns, session))
        return self.give(Received(self.now_ns, session, self.inputs, join([(35, kind), *items]), rejected_id))

    def command(self, command):
        return self.give(Commanded(self.now_ns, command))

    def give(self, given):
        """The schedule's steps that are due come first, as they do in the sequencer."""
        for step in self.timetable.due(given.time_ns, self.engine) if self.timetable else ():
            self._after_timers(step)
        return self._after_timers(given)

    def _after_timers(self, given):
        """Timers get inputs of their own, as on the wall clock, so that a book is published after each."""
        is_tick = type(given) is Commanded and type(given.command) is Tick
        while (due_ns := self.engine.next_timer_ns()) is not None and due_ns <= given.time_ns - is_tick:
            self._step(Commanded(due_ns, Tick()))
        return self._step(given)

    def _subscribe(self):
        """The watcher's inputs are not counted, so a seed's day is the same with and without it."""
        roots = [(55, listing.rules.root) for listing in self.setup.listings]
        books = [(35, "V"), (262, "V"), (263, 1), (264, 0), (265, 1), (267, 3), (269, 0), (269, 1), (269, 2)]
        requests = [[*books, (146, len(roots)), *roots], [(35, "g"), (335, "g"), (263, 1)]]
        requests += [[(35, "e"), (324, root[1]), (263, 1), root] for root in roots]
        self.venue.handle(LoggedOn(self.now_ns, WATCHER))
        for request in requests:
            given = Received(self.now_ns, WATCHER, 0, join(request))
            messages = [(session, fields_of(body)) for session, body in self.venue.handle(given)]
            self.view.see(given, fields_of(given.text), False, messages, ())

    def _step(self, given):
        self.inputs += 1
        self.logs.clear()
        engine = self.engine
        market, due_ns = engine.market, engine.next_timer_ns()
        trades = market.trades
        with Tape(market) as prints:
            bodies = self.venue.handle(given)
        if market.trades is not trades:
            trades = ChainMap(market.trades, trades)
        self.recent.append((self.inputs, given, bodies))
        self.digest.update("\n".join([*chain.from_iterable(bodies), "\n"]).encode())
        messages = every_message = [(session, fields_of(body)) for session, body in bodies]
        if self.view and WATCHER in dict(bodies):
            bodies = [each for each in bodies if each[0] != WATCHER]
            messages = [each for each in messages if each[0] != WATCHER]
        request = fields_of(given.text) if isinstance(given, Received) else {}
        reports, ran_timers = self.ledger.read(messages), due_ns is not None and due_ns <= given.time_ns
        refusal = self.venue.refusal
        held = (open_orders(market), quote_sides(market)) if self.checkers else ((), ())
        step = Step(given, request, bodies, messages, reports, refusal, ran_timers, self.logs, trades, prints, *held)
        for checker in self.checkers:
            checker.after(step)
        if self.view:
            updates = self.venue.handle(Published(given.time_ns, (WATCHER,))) if self.venue.books.waiting() else ()
            self.view.see(given, request, bool(refusal), every_message, [body for _, body in updates])
        for hook in self.hooks:
            hook(self, step)
        return step

    def _story(self, error):
        lines = [repr(listing.rules) for listing in self.setup.listings]
        for number, given, bodies in self.recent:
            lines.append(f"{number}: " + repr(given).replace("\\x01", "|")[:600])
            lines += [f"    to {session}: {readable(body)}" for session, body in bodies]
        lines.append(f"Seed {self.seed} failed at input {self.inputs}: {error!r}")
        lines.append(f"To see it again: scripts/simulate --seed {self.seed} --commands 1")
        return "\n".join(lines)
