"""One seed's trading day: a venue, the inputs that the seed draws, and the checkers that watch."""

from collections import ChainMap, deque
from hashlib import sha256
from itertools import accumulate
from random import Random
from typing import NamedTuple

from structlog.testing import capture_logs

from gateway.core.venue import Venue
from gateway.fix.tagvalue import fields, join, readable
from gateway.journal.records import Commanded, Configured, LoggedOn, Received
from matching.commands import Tick
from tests.simulation.actions import ACTIONS
from tests.simulation.checkers import CHECKERS
from tests.simulation.ledger import Ledger
from tests.simulation.tape import tape
from tests.simulation.world import draw_setup

INPUTS_A_DAY = 500
_MOST_LAST_TIMERS = 1000


class Failure(AssertionError):
    pass


class Step(NamedTuple):
    given: object
    request: dict  # the input's fields, if it is FIX
    bodies: list
    messages: list  # each a session and its fields
    reports: list
    refusal: object
    ran_timers: bool
    logs: list
    trades: ChainMap  # by id, with those that the input made the exchange forget
    prints: list


class Day:
    """`hooks` are called with the day and the step after each input. One may replace `day.venue`."""

    def __init__(self, seed, checkers=CHECKERS, hooks=(), setup=None):
        self.seed = seed
        self.random = Random(seed)
        self.pick = self.random.choice
        self.setup = setup or draw_setup(self.random)
        self.versions = {member.comp_id: member.fix for member in self.setup.members}
        self.venue = Venue()
        self.ledger = Ledger()
        self.checkers = [checker(self) for checker in checkers]
        self.hooks = hooks
        self.now_ns = 1_800_000_000 * 10**9
        self.inputs = self.last_id = 0
        self.digest = sha256()
        self.recent = deque(maxlen=12)
        self.logs = []
        self.give(Configured(self.now_ns, self.setup))

    @property
    def engine(self):
        return self.venue.engine

    def run(self, inputs=INPUTS_A_DAY):
        """Each day leans on some actions and leaves out others, which reaches states that an even mix does not."""
        actions = list(ACTIONS)
        weights = list(accumulate(weight * self.pick((0.05, 1, 1, 1, 3)) for weight in ACTIONS.values()))
        with capture_logs() as self.logs:
            try:
                while self.inputs < inputs:
                    self.random.choices(actions, cum_weights=weights)[0](self)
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
            if (due_ns := self.engine.next_timer_ns()) is None:
                break
            self.now_ns = max(self.now_ns, due_ns)
            self.command(Tick())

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
        self.inputs += 1
        self.logs.clear()
        due_ns = self.engine.next_timer_ns()
        trades = self.engine.market.trades
        with tape(self.engine.market) as prints:
            bodies = self.venue.handle(given)
        trades = ChainMap(self.engine.market.trades, trades)
        self.recent.append((self.inputs, given, bodies))
        self.digest.update(repr(bodies).encode())
        messages = [(session, fields(body)) for session, body in bodies]
        request = fields(given.text) if isinstance(given, Received) else {}
        reports, ran_timers = self.ledger.read(messages), due_ns is not None and due_ns <= given.time_ns
        refusal = self.venue.refusal
        step = Step(given, request, bodies, messages, reports, refusal, ran_timers, self.logs, trades, prints)
        for checker in self.checkers:
            checker.after(step)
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
