"""Why a client is not logged on, as far as its session's latest messages show."""

from typing import Final, NamedTuple

from gateway.fix.session import Session
from gateway.fix.tagvalue import fields, value_of

_USUAL_HEARTBEAT_S: Final = 30
_RESET_CURE: Final = (
    "This session starts again at MsgSeqNum 1 with every Logon, and your client kept its numbers. Have it reset them "
    "(141=Y; in QuickFIX, ResetOnLogon=Y), or set reset_on_logon = false for the session."
)
_KEEP_CURE: Final = (
    "This session keeps its sequence numbers from one Logon to the next. Have your client keep them too, or log on "
    "with ResetSeqNumFlag (141=Y)."
)


class Absence(NamedTuple):
    what: str
    cure: str


def absence(session: Session, since: int) -> Absence | None:
    """None if the client is logged on. `since` is the session's count of messages when the run began."""
    if session.is_logged_on:
        return None
    if session.recent.count == since:
        return _never_came(session)
    messages = _last_connection(session)
    logon = next((each for is_ours, each in messages if not is_ours and each.get("35") == "A"), {})
    is_ours, logout = next((each for each in messages if each[1].get("35") == "5"), (False, None))
    text = (logout or {}).get("58", "")
    said = f' ("{text}")' if text else ""
    if logout is None:
        what = "the client's connection ended with no Logout"
    else:
        what = f"the exchange logged the client out{said}" if is_ours else f"the client logged out{said}"
    if session.spec.reset_on_logon and logon.get("34", "1") != "1" and logon.get("141") != "Y":
        cure = _RESET_CURE
    elif "seq" in text.lower():
        cure = _RESET_CURE if session.spec.reset_on_logon else _KEEP_CURE
    elif is_ours and text:
        cure = "Put right what the Logout says, and log on again."
    else:
        cure = "Keep the client logged on for the whole run, and have it reconnect. Its own log may say why it left."
    return Absence(f"{what}, and it has not logged on since", cure)


def heartbeat_seconds(session: Session) -> int:
    """The HeartBtInt of the client's last Logon, or the usual one if that Logon is no longer kept."""
    for _, is_ours, text in reversed(session.recent.messages):
        if not is_ours and value_of(text, 35) == "A":
            stated = value_of(text, 108) or ""
            return int(stated) if stated.isdecimal() and len(stated) < 10 else _USUAL_HEARTBEAT_S
    return _USUAL_HEARTBEAT_S


def _never_came(session: Session) -> Absence:
    spec = session.spec
    if spec.initiator:
        cure = "Listen at the host and port of the [[away]] table, and answer our Logon."
        return Absence("the exchange has not reached the client", cure)
    names = f"SenderCompID {spec.their_comp_id}, TargetCompID {spec.our_comp_id} and FIX {spec.version}"
    cure = f"Start it, and log on to the FIX port with {names}. If a Logon was refused, the venue's log says why."
    return Absence("the client has not logged on", cure)


def _last_connection(session: Session) -> list[tuple[bool, dict[str, str]]]:
    """The messages from the client's last Logon on, each with whether it is ours."""
    found = []
    for _, is_ours, text in reversed(session.recent.messages):
        found.append((is_ours, fields(text)))
        if not is_ours and value_of(text, 35) == "A":
            break
    return found[::-1]
