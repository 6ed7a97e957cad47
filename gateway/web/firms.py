"""Firms, and the kill switch."""

from collections import Counter

from fastapi import APIRouter
from pydantic import BaseModel

from gateway.core.sequencer import Sequencer
from gateway.core.venue import Venue
from gateway.web.shapes import TheSequencer, TheVenue, moment
from gateway.web.ticket import CONSOLE_FIRM
from matching import Code, queries
from matching.commands import KillFirm, ResumeFirm
from matching.reasons import Refusal

router = APIRouter(prefix="/firms", tags=["firms"])


class FirmView(BaseModel):
    firm: str
    sessions: list[str]
    open_orders: int
    blocked: bool
    blocked_since: str | None


@router.get("")
async def firms(venue: TheVenue) -> list[FirmView]:
    """The firms of the sessions, the console's own, and any other that has an open order or is blocked."""
    return list(_firms(venue).values())


@router.post("/{firm}/kill")
async def kill(firm: str, sequencer: TheSequencer) -> FirmView:
    """Cancel all of a firm's orders and quotes, and reject its new ones."""
    return _switch(sequencer, KillFirm(firm))


@router.post("/{firm}/resume")
async def resume(firm: str, sequencer: TheSequencer) -> FirmView:
    """Take the firm's orders and quotes again. Nothing that was cancelled comes back."""
    return _switch(sequencer, ResumeFirm(firm))


def _switch(sequencer: Sequencer, command: KillFirm | ResumeFirm) -> FirmView:
    firm, venue = command.firm, sequencer.venue
    if firm not in _firms(venue):
        member = venue.dispatcher.members.get(firm)
        why = f"is a session, whose firm is {member.firm_id}" if member else "is the firm of no session or open order"
        raise Refusal(Code.UNKNOWN_FIRM, why, "firm", firm)
    sequencer.command(command)
    return _firms(venue, firm)[firm]


def _firms(venue: Venue, *others: str) -> dict[str, FirmView]:
    sessions: dict[str, list[str]] = {}
    for member in venue.dispatcher.members.values():
        sessions.setdefault(member.firm_id, []).append(member.comp_id)
    orders, blocked = Counter(queries.open_orders_by_firm(venue.engine)), queries.blocked_firms(venue.engine)
    return {
        firm: FirmView(
            firm=firm,
            sessions=sessions.get(firm, []),
            open_orders=orders[firm],
            blocked=firm in blocked,
            blocked_since=moment(blocked[firm]) if firm in blocked else None,
        )
        for firm in (*sessions, CONSOLE_FIRM, *orders, *blocked, *others)
    }
