"""A run takes one session through one suite, a case at a time. Runs are kept in memory only."""

import asyncio
import secrets
import time
from contextlib import ExitStack
from dataclasses import dataclass, field
from datetime import UTC, datetime
from functools import partial
from itertools import count
from typing import Any, Final, Literal

import structlog

from gateway.certify.attempt import Attempt
from gateway.certify.conduct.excuses import excused_by
from gateway.certify.conduct.findings import Finding
from gateway.certify.conduct.watch import Conduct
from gateway.certify.counterparty import names_in, remove_private_class
from gateway.certify.diagnosis import heartbeat_seconds
from gateway.certify.patterns import Failure, shown
from gateway.certify.selection import Selection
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
_GRACE_S: Final = 1  # for a case to end by itself after a serious finding, so that no message of it reaches the next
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
    is_required: bool
    seconds_needed: float
    status: Status = "waiting"
    failure: Failure | None = None
    note: str = ""  # what ended the case, if the verdict on its messages did not
    attempts: int = 0
    seconds: float = 0.0  # that its last attempt took
    passages: list[Passage] = field(default_factory=list)
    findings: dict[str, Finding] = field(default_factory=dict)  # of conduct during its last attempt, by code

    @property
    def reason(self) -> str:
        """Why the case has not passed. Empty if it has, or is still to be judged."""
        return "\n".join(filter(None, [self.note, self.failure and self.failure.sentence()]))

    @property
    def misconduct(self) -> Failure | None:
        """The first serious finding, as the failure of a case that has no other."""
        for each in self.findings.values():
            if each.is_serious:
                return Failure.of(each.example, None, "no serious finding of conduct", each.code, each.detail)
        return None


class Run:
    def __init__(
        self,
        sequencer: Sequencer,
        conduct: Conduct,
        comp_id: str,
        root: str,
        name: str,
        suite: Suite,
        selection: Selection,
    ) -> None:
        sessions = sequencer.sessions.by_name
        self.id = secrets.token_hex(6)
        self.comp_id = comp_id
        self.root = root
        self.suite = name
        self.spec = (sessions.get(comp_id) or sessions[SESSION_PREFIX + comp_id]).spec
        self.selection = selection
        self.started = datetime.now(UTC)
        self.current: int | None = None
        self._sequencer = sequencer
        self._member = sequencer.venue.dispatcher.members.get(comp_id)
        self._playing: tuple[Attempt, asyncio.Task[None]] | None = None
        self._conduct = conduct
        self._watch = ExitStack()  # what listens to the client's conduct during the current case
        self._began_s = 0.0  # the current case
        cases, self.left_out = selection.split(suite, self.spec.version)
        self.results = [self._result(case, case.needs or suite.needs) for case in cases]

    @property
    def is_passed(self) -> bool:
        """True if the cases that the run took have passed. See `left_out` for those that it did not take."""
        required = [each.status for each in self.results if each.is_required]
        has_evidence = any(each.status == "passed" for each in self.results)
        return self.current is None and has_evidence and all(status == "passed" for status in required)

    @property
    def verdict(self) -> str:
        if self.is_passed:
            return "passed in part" if self.left_out else "passed"
        return "failed" if self.current is None else "running"

    @property
    def findings(self) -> list[tuple[str, Finding]]:
        """What was found of the client's conduct, each with the name of the case during which it arose."""
        return [(result.case.name, each) for result in self.results for each in result.findings.values()]

    def expect(self) -> dict[str, Any] | None:
        """What the client has to do now. Its `case`, `attempt`, `step` and `action` together tell it from any other."""
        if not self._playing or self.current is None or (awaited := self._playing[0].expect()) is None:
            return None
        result = self.results[self.current]
        place = {"session": self.comp_id, "case": result.case.name, "attempt": result.attempts}
        return place | awaited | {"symbols": names_in(self.root), "instruction": result.instruction}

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
        result.status, result.failure, result.note = "waiting", None, ""
        result.findings = {}
        result.attempts += 1
        self._began_s = time.monotonic()
        if result.session:
            result.seconds_needed = result.case.seconds_needed(heartbeat_seconds(result.session))
            firm = self._member.firm_id if self._member else self.comp_id
            attempt = Attempt(self._sequencer, result.session, firm, self.root, result.case)
            result.passages = attempt.passages
            hear = partial(self._hear, result)
            self._watch.callback(self._conduct.listen(self.comp_id, hear, excused_by(result.case)))
            self._playing = (attempt, asyncio.create_task(self._play(attempt, result)))

    def skip(self, index: int, why: str) -> None:
        result = self.results[index]
        if result.status == "passed":
            raise Refusal(Code.WRONG_STATE, "has passed, so there is nothing to skip", "index", index)
        self._give_up(index, why)
        if index == self.current:
            self.begin_next()

    def time_out(self, index: int, seconds: float) -> None:
        """Skip a case that has taken too long, unless its verdict has come meanwhile."""
        result = self.results[index]
        if result.status == "waiting":
            why = f"Timed out after {seconds:g} s."
            if seconds <= result.seconds_needed:
                why += f" The case itself can take {result.seconds_needed:g} s, so give a longer --timeout."
            self.skip(index, why)

    def fail(self, index: int, why: str) -> None:
        """Fail a case for something that the wire does not show, such as its driver's failure."""
        result = self.results[index]
        if index == self.current:
            result.failure = self._overdue(result)
        result.status, result.note = "failed", why
        if index == self.current:
            self.begin_next()

    def abandon(self, why: str) -> None:
        """Skip every case that has no verdict."""
        for index, result in enumerate(self.results):
            if result.status == "waiting":
                self._give_up(index, why)
        self.stop()

    def interrupt(self, why: str) -> None:
        """Stop, and leave the cases that have no verdict waiting, so that a retry goes on with them."""
        for result in self.results:
            if result.status == "waiting":
                result.note = result.note or why
        self.stop()

    def stop(self) -> None:
        self._watch.close()
        if self.current is not None:
            self.results[self.current].seconds = time.monotonic() - self._began_s
        if self._playing and self.current is not None:
            attempt, task = self._playing
            task.cancel()
            attempt.leave()
            kept = attempt.passages[-_KEPT_MESSAGES:]
            self.results[self.current].passages = [each._replace(text=shown(each.text)) for each in kept]
            remove_private_class(self._sequencer, self.root)
        self._playing = self.current = None

    def _give_up(self, index: int, why: str) -> None:
        result = self.results[index]
        if index == self.current or result.session is None:
            result.failure = self._overdue(result)
        elif result.failure is None:
            why += " The case was not tried, so retry it or run the suite again."
        result.status, result.note = "skipped", why
        if index == self.current and result.misconduct:
            result.status, result.failure = "failed", result.misconduct

    def _overdue(self, result: Result) -> Failure:
        """What the current case is waiting for, and why that has not come."""
        if result.session is None or self._playing is None:
            return Failure.of("", None, "a session that can do the case", "none", result.instruction.splitlines()[0])
        return self._playing[0].overdue(round(time.monotonic() - self._began_s, 1))

    async def _play(self, attempt: Attempt, result: Result) -> None:
        try:
            result.failure = await attempt.judge()
        except Exception:
            log.exception("fault", certification=self.id, case=result.case.name)
            result.failure = Failure("", None, "a verdict", "a fault in the certifier; the exchange's log has it")
        self._conclude(result)

    def _hear(self, result: Result, finding: Finding) -> None:
        if finding.is_serious and not result.misconduct:
            self._watch.callback(asyncio.get_running_loop().call_later(_GRACE_S, self._conclude, result).cancel)
        before = result.findings.get(finding.code)
        result.findings[finding.code] = finding._replace(count=before.count + 1 if before else 1)

    def _conclude(self, result: Result) -> None:
        result.failure = result.failure or result.misconduct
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
        is_required = case.required or case.name in (self.selection.cases or ())
        heartbeat_s = heartbeat_seconds(session or sessions[self.spec.name])
        return Result(case, instruction, session, is_required, case.seconds_needed(heartbeat_s))


class Certifier:
    def __init__(self, sequencer: Sequencer) -> None:
        self.runs: dict[str, Run] = {}
        self.conduct = Conduct(sequencer)
        self._sequencer = sequencer
        self._roots: dict[str, str] = {}  # by CompID, so that a client's symbols stay the same from run to run
        for root in queries.roots(sequencer.venue.engine):  # a crash may have left private classes listed
            remove_private_class(sequencer, root)

    def start(self, comp_id: str, name: str, suite: Suite, selection: Selection) -> Run:
        run = Run(self._sequencer, self.conduct, comp_id, self._root_for(comp_id), name, suite, selection)
        self.runs[run.id] = run
        self._stop_others(run)
        for old in [each for each in self.runs.values() if each.current is None][:-_KEPT_RUNS]:
            del self.runs[old.id]
        run.begin_next()
        return run

    def retry(self, run: Run, index: int) -> None:
        self._stop_others(run)
        for result in run.results:
            if result.status == "waiting":
                result.note = ""
        run.begin(index)

    def is_running(self, comp_id: str) -> bool:
        return any(run.comp_id == comp_id and run.current is not None for run in self.runs.values())

    def forget(self, session: Session) -> None:
        """The session is about to be closed, so its runs cannot go on."""
        for run in [run for run in self.runs.values() if run.comp_id == session.spec.their_comp_id]:
            run.stop()
            del self.runs[run.id]
        self._roots.pop(session.name, None)
        self.conduct.forget(session)

    def close(self) -> None:
        for run in self.runs.values():
            run.stop()
        self.conduct.close()

    def _stop_others(self, run: Run) -> None:
        """A session can take part in only one case at a time."""
        for other in self.runs.values():
            if other is not run and other.comp_id == run.comp_id:
                other.interrupt(f"Run {run.id} took over the session before this case had its verdict. Retry it.")

    def _root_for(self, comp_id: str) -> str:
        if comp_id not in self._roots:
            taken = {*self._roots.values(), *queries.roots(self._sequencer.venue.engine)}
            roots = (f"CERT{number}" if number < 100 else f"C{number}" for number in count(1))
            self._roots[comp_id] = next(root for root in roots if root not in taken)
        return self._roots[comp_id]
