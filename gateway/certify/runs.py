"""A run takes one session through one suite, a case at a time. Runs are kept in memory only."""

import asyncio
import secrets
from dataclasses import dataclass, field
from itertools import count
from typing import Final, Literal

import structlog

from gateway.certify.attempt import Attempt
from gateway.certify.conduct.watch import Conduct
from gateway.certify.counterparty import names_in, remove_private_class
from gateway.certify.patterns import Failure, shown
from gateway.certify.suites import Case, Needs, Suite
from gateway.core.clock import ManualClock
from gateway.core.sequencer import Sequencer
from gateway.dialect.away import SESSION_PREFIX
from gateway.fix.session import Session
from gateway.fix.tap import Passage
from matching import Code, queries
from matching.reasons import Refusal

log = structlog.get_logger()

Status = Literal["waiting", "passed", "failed", "skipped"]

_KEPT_RUNS: Final = 100
_KEPT_MESSAGES: Final = 200  # of each case
_ROLES: Final[dict[Needs, tuple[str, ...]]] = {
    "trader": ("orders", "market-maker", "floor"),
    "quoter": ("orders", "market-maker"),
    "linkage": ("linkage",),
}


@dataclass
class Result:
    case: Case
    instruction: str
    session: Session | None  # None: the config has no session that could do the case
    status: Status = "waiting"
    failure: Failure | None = None
    attempts: int = 0
    passages: list[Passage] = field(default_factory=list)


class Run:
    def __init__(self, sequencer: Sequencer, comp_id: str, root: str, name: str, suite: Suite) -> None:
        sessions = sequencer.sessions.by_name
        self.id = secrets.token_hex(6)
        self.comp_id = comp_id
        self.root = root
        self.suite = name
        self.spec = (sessions.get(comp_id) or sessions[SESSION_PREFIX + comp_id]).spec
        self.current: int | None = None
        self._sequencer = sequencer
        self._member = sequencer.venue.dispatcher.members.get(comp_id)
        self._playing: tuple[Attempt, asyncio.Task[None]] | None = None
        cases = [case for case in suite.cases if case.fix in (None, self.spec.version)]
        self.results = [self._result(case, case.needs or suite.needs) for case in cases]

    @property
    def is_passed(self) -> bool:
        required = [each.status for each in self.results if each.case.required]
        has_evidence = any(each.status == "passed" for each in self.results)
        return self.current is None and has_evidence and all(status == "passed" for status in required)

    def begin_next(self) -> None:
        """Begin the first waiting case, or stop if there is none. Cases that no session could do come last."""
        waiting = [(each.session is None, index) for index, each in enumerate(self.results) if each.status == "waiting"]
        if waiting:
            self.begin(min(waiting)[1])
        else:
            self.stop()

    def begin(self, index: int) -> None:
        self.stop()
        result, self.current = self.results[index], index
        result.status, result.failure = "waiting", None
        result.attempts += 1
        if result.session:
            firm = self._member.firm_id if self._member else self.comp_id
            attempt = Attempt(self._sequencer, result.session, firm, self.root, result.case)
            result.passages = attempt.passages
            self._playing = (attempt, asyncio.create_task(self._play(attempt, result)))

    def skip(self, index: int) -> None:
        result = self.results[index]
        if result.status == "passed":
            raise Refusal(Code.WRONG_STATE, "has passed, so there is nothing to skip", "index", index)
        result.status = "skipped"
        if index == self.current:
            self.begin_next()

    def stop(self) -> None:
        if self._playing and self.current is not None:
            attempt, task = self._playing
            task.cancel()
            attempt.leave()
            kept = attempt.passages[-_KEPT_MESSAGES:]
            self.results[self.current].passages = [each._replace(text=shown(each.text)) for each in kept]
            remove_private_class(self._sequencer, self.root)
        self._playing = self.current = None

    async def _play(self, attempt: Attempt, result: Result) -> None:
        try:
            result.failure = await attempt.judge()
        except Exception:
            log.exception("fault", certification=self.id, case=result.case.name)
            result.failure = Failure("", None, "a verdict", "a fault in the certifier; the exchange's log has it")
        result.status = "failed" if result.failure else "passed"
        self.begin_next()

    def _result(self, case: Case, needs: Needs) -> Result:
        sessions, comp_id = self._sequencer.sessions.by_name, self.comp_id
        if needs == "any":
            session, lack = sessions.get(self.spec.name), ""
        elif needs == "away":
            session, lack = sessions.get(SESSION_PREFIX + comp_id), "an [[away]] table"
        else:
            session = sessions[comp_id] if self._member and self._member.role in _ROLES[needs] else None
            lack = f"a [[session]] in the role {' or '.join(_ROLES[needs])}"
        instruction = case.directions((session.spec if session else self.spec).version, names_in(self.root))
        if session is None:
            cure = "Add one, as config/certification.toml does, or skip it."
            instruction = f"This case needs {lack} with the comp_id {comp_id}. {cure}\n{instruction}"
        elif isinstance(self._sequencer.clock, ManualClock) and any(step.do == "open" for step in case.steps):
            seconds = case.class_rules(self.root).eop_period
            instruction += f'\nThe clock is manual: to end the rotation, POST /api/clock {{"advance": {seconds:g}}}'
        return Result(case, instruction, session)


class Certifier:
    def __init__(self, sequencer: Sequencer) -> None:
        self.runs: dict[str, Run] = {}
        self.conduct = Conduct(sequencer)
        self._sequencer = sequencer
        self._roots: dict[str, str] = {}  # by CompID, so that a client's symbols stay the same from run to run
        for root in queries.roots(sequencer.venue.engine):  # a crash may have left private classes listed
            remove_private_class(sequencer, root)

    def start(self, comp_id: str, name: str, suite: Suite) -> Run:
        run = Run(self._sequencer, comp_id, self._root_for(comp_id), name, suite)
        self.runs[run.id] = run
        self._stop_others(run)
        for old in [each for each in self.runs.values() if each.current is None][:-_KEPT_RUNS]:
            del self.runs[old.id]
        run.begin_next()
        return run

    def retry(self, run: Run, index: int) -> None:
        self._stop_others(run)
        run.begin(index)

    def close(self) -> None:
        for run in self.runs.values():
            run.stop()
        self.conduct.close()

    def _stop_others(self, run: Run) -> None:
        """A session can take part in only one case at a time."""
        for other in self.runs.values():
            if other is not run and other.comp_id == run.comp_id:
                other.stop()

    def _root_for(self, comp_id: str) -> str:
        if comp_id not in self._roots:
            taken = {*self._roots.values(), *queries.roots(self._sequencer.venue.engine)}
            roots = (f"CERT{number}" if number < 100 else f"C{number}" for number in count(1))
            self._roots[comp_id] = next(root for root in roots if root not in taken)
        return self._roots[comp_id]
