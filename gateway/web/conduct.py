"""What has been found of a session's conduct."""

from fastapi import APIRouter
from pydantic import BaseModel

from gateway.certify.conduct.findings import ConductCode
from gateway.dialect.away import SESSION_PREFIX
from gateway.web.shapes import ThePrimary
from matching import Code
from matching.reasons import Refusal

router = APIRouter(tags=["certification"])


class ConductFinding(BaseModel):
    code: ConductCode
    count: int
    detail: str
    example: str


class SessionFinding(ConductFinding):
    session: str
    serious: bool


@router.get("/conduct")
async def all_conduct(primary: ThePrimary) -> list[SessionFinding]:
    """The findings of every session."""
    comp_ids = dict.fromkeys(each.spec.their_comp_id for each in primary.sequencer.sessions.by_name.values())
    return [
        SessionFinding(session=comp_id, serious=each.is_serious, **each._asdict())
        for comp_id in comp_ids
        for each in primary.certifier.conduct.findings(comp_id)
    ]


@router.get("/sessions/{comp_id:path}/conduct")
async def conduct(comp_id: str, primary: ThePrimary) -> list[ConductFinding]:
    """One finding for each code, since the venue started. It is empty for a well-behaved client."""
    sessions = primary.sequencer.sessions.by_name
    session = sessions.get(comp_id) or sessions.get(SESSION_PREFIX + comp_id)
    if session is None:
        raise Refusal(Code.UNKNOWN_SESSION, "is no session of the config", "comp_id", comp_id)
    findings = primary.certifier.conduct.findings(session.spec.their_comp_id)
    return [ConductFinding(**each._asdict()) for each in findings]
