"""Certification runs."""

import asyncio
from datetime import datetime
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Response
from fastapi.responses import HTMLResponse
from pydantic import BaseModel, Field

from gateway import __version__
from gateway.certify import reports
from gateway.certify.counterparty import names_in
from gateway.certify.patterns import shown
from gateway.certify.runs import Certifier, Result, Run, Status
from gateway.certify.selection import Selection, features
from gateway.certify.suites import Suite, built_in
from gateway.config.reading import convert
from gateway.core.sequencer import Sequencer
from gateway.dialect.away import SESSION_PREFIX
from gateway.fix.session import Session
from gateway.fix.versions import Version
from gateway.support.errors import UserError
from gateway.web.conduct import ConductFinding
from gateway.web.shapes import Body, ThePrimary
from matching import Code
from matching.reasons import Refusal

router = APIRouter(tags=["certification"])

Label = Annotated[str, Field(pattern=r"^[^\x00-\x1f\x7f-\x9f\ufffe\uffff]{1,64}$")]
Labels = Annotated[list[Label], Field(max_length=500)]


async def _certifier(primary: ThePrimary) -> Certifier:
    return primary.certifier


TheCertifier = Annotated[Certifier, Depends(_certifier)]


async def _run(id: str, certifier: TheCertifier) -> Run:
    if id not in certifier.runs:
        raise Refusal(Code.UNKNOWN_CERTIFICATION, "is no run since the exchange started", "id", id)
    return certifier.runs[id]


TheRun = Annotated[Run, Depends(_run)]


class Start(Body):
    session: Label
    suite: Label
    fix: Annotated[Version | None, Field(description="For a pattern's CompID that has never logged on")] = None
    definition: Annotated[dict[str, Any] | None, Field(description="Your own suite's TOML, as JSON")] = None
    cases: Annotated[Labels | None, Field(description="Run only these cases")] = None
    skip: Annotated[Labels | None, Field(description="Leave these cases out")] = None
    uses: Annotated[Labels | None, Field(description="The client's features. Cases for others are left out")] = None


class Why(Body):
    why: Annotated[str, Field(max_length=4000)] = ""

    def printable(self, otherwise: str) -> str:
        return "\n".join(map(shown, self.why.expandtabs().splitlines())).strip() or otherwise


class TimeOut(Body):
    seconds: Annotated[float, Field(gt=0)]


class SuiteShape(BaseModel):
    name: str
    description: str
    cases: int
    case_names: list[str]
    features: list[str]


class FailureShape(BaseModel):
    message: str
    tag: int | None
    expected: str
    got: str
    cure: str


class LeftOutShape(BaseModel):
    name: str
    why: str


class FindingShape(ConductFinding):
    case: str  # during which it arose
    serious: bool


class CaseShape(BaseModel):
    name: str
    status: Status
    required: bool
    instruction: str
    failure: FailureShape | None
    attempts: int
    possible: bool  # does the config have a session that could do it?
    reason: str  # why it has not passed: what was awaited, what happened instead, and the likely cure
    expect: dict[str, Any] | None  # what the client has to do now; only the current case has one
    uses: list[str]
    seconds: float
    seconds_needed: float


class Summary(BaseModel):
    id: str
    session: str
    suite: str
    passed: bool
    finished: bool
    partial: bool  # were cases left out? Then `passed` speaks only of the others
    verdict: str


class RunShape(Summary):
    current: int | None
    fix: str
    exchange: str
    reset_on_logon: bool
    symbols: dict[str, str]
    cases: list[CaseShape]
    left_out: list[LeftOutShape]
    conduct: list[FindingShape]
    started: datetime
    version: str


@router.get("/suites")
async def suites() -> list[SuiteShape]:
    return [
        SuiteShape(
            name=name,
            description=suite.description,
            cases=len(suite.cases),
            case_names=[case.name for case in suite.cases],
            features=features(suite),
        )
        for name, suite in built_in().items()
    ]


@router.post("/certifications")
async def start(body: Start, certifier: TheCertifier, primary: ThePrimary) -> RunShape:
    """Begin a run. It stops any other on the same session."""
    if body.definition is not None:
        try:
            suite = convert(body.definition, Suite, "is no suite")
        except UserError as error:
            raise Refusal(Code.BAD_VALUE, str(error), "definition") from None
    elif body.suite in built_in():
        suite = built_in()[body.suite]
    else:
        raise Refusal(Code.BAD_VALUE, f"is not one of {', '.join(built_in())}", "suite", body.suite)
    primary.admin.admit_ahead(body.session, body.fix)
    session = session_named(primary.sequencer, "session", body.session)
    if body.fix not in (None, session.spec.version):
        raise Refusal(Code.BAD_VALUE, f"is not the version of {body.session}, {session.spec.version}", "fix", body.fix)
    selection = Selection(body.cases, body.skip or (), body.uses)
    return await read(certifier.start(session.spec.their_comp_id, body.suite, suite, selection))


@router.get("/certifications")
async def list_runs(certifier: TheCertifier) -> list[Summary]:
    """The newest first."""
    return [_summary(run) for run in reversed(certifier.runs.values())]


@router.get("/certifications/{id}")
async def read(run: TheRun) -> RunShape:
    await asyncio.sleep(0)  # let a case that has just begun make its first moves before we report on it
    return RunShape(
        **_summary(run).model_dump(),
        current=run.current,
        fix=run.spec.version,
        exchange=run.spec.our_comp_id,
        reset_on_logon=run.spec.reset_on_logon,
        symbols=names_in(run.root),
        cases=[_case(each, run.expect() if index == run.current else None) for index, each in enumerate(run.results)],
        left_out=[LeftOutShape(**each._asdict()) for each in run.left_out],
        conduct=[FindingShape(**each._asdict(), case=case, serious=each.is_serious) for case, each in run.findings],
        started=run.started,
        version=__version__,
    )


@router.post("/certifications/{id}/cases/{index}/retry")
async def retry(run: TheRun, index: int, certifier: TheCertifier) -> RunShape:
    """Begin the case afresh, now. The one that it interrupts begins again later."""
    certifier.retry(run, _checked(run, index))
    return await read(run)


@router.post("/certifications/{id}/cases/{index}/skip")
async def skip(run: TheRun, index: int, body: Why | None = None) -> RunShape:
    run.skip(_checked(run, index), (body or Why()).printable("Skipped on request."))
    return await read(run)


@router.post("/certifications/{id}/cases/{index}/time-out")
async def time_out(run: TheRun, index: int, body: TimeOut) -> RunShape:
    """Skip the case for having taken `seconds`, unless it has a verdict by now."""
    run.time_out(_checked(run, index), body.seconds)
    return await read(run)


@router.post("/certifications/{id}/cases/{index}/fail")
async def fail(run: TheRun, index: int, body: Why | None = None) -> RunShape:
    """Fail the case for something that the wire does not show, such as its driver's failure."""
    run.fail(_checked(run, index), (body or Why()).printable("Failed on request."))
    return await read(run)


@router.post("/certifications/{id}/stop")
async def stop(run: TheRun, body: Why | None = None) -> RunShape:
    """Skip every case that has no verdict, which frees the session."""
    run.abandon((body or Why()).printable("The run was stopped on request."))
    return await read(run)


@router.get("/certifications/{id}/report.html", response_class=HTMLResponse)
async def report(run: TheRun) -> str:
    return reports.html(run)


@router.get("/certifications/{id}/junit.xml", response_class=Response)
async def junit(run: TheRun) -> Response:
    return Response(reports.junit(run), media_type="application/xml")


def session_named(sequencer: Sequencer, field: str, comp_id: str) -> Session:
    sessions = sequencer.sessions.by_name
    session = sessions.get(comp_id) or sessions.get(SESSION_PREFIX + comp_id)
    if session is None:
        raise Refusal(Code.UNKNOWN_SESSION, f"is not one of {', '.join(list(sessions)[:20])}", field, comp_id)
    return session


def _checked(run: Run, index: int) -> int:
    if not 0 <= index < len(run.results):
        raise Refusal(Code.UNKNOWN_CERTIFICATION, f"is no case: they are 0 to {len(run.results) - 1}", "index", index)
    return index


def _summary(run: Run) -> Summary:
    return Summary(
        id=run.id,
        session=run.comp_id,
        suite=run.suite,
        passed=run.is_passed,
        finished=run.current is None,
        partial=bool(run.left_out),
        verdict=run.verdict,
    )


def _case(result: Result, expect: dict[str, Any] | None) -> CaseShape:
    return CaseShape(
        name=result.case.name,
        status=result.status,
        required=result.is_required,
        instruction=result.instruction,
        failure=FailureShape(**result.failure._asdict()) if result.failure else None,
        attempts=result.attempts,
        possible=result.session is not None,
        reason=result.reason,
        expect=expect,
        uses=list(result.case.uses),
        seconds=round(result.seconds, 3),
        seconds_needed=result.seconds_needed,
    )
