"""Why a case failed, in words that lead to the cure."""

from typing import Final

from gateway.certify.patterns import Failed, Failure, named, shown
from gateway.fix.framing import checksum_holds
from gateway.fix.session import Session
from gateway.fix.tagvalue import fields, value_of
from gateway.fix.tap import Passage

SEND_THE_SAMPLE: Final = (
    "Send the message in the sample. If your client is waiting for a report, check how it read our last."
)

_USUAL_HEARTBEAT_S: Final = 30
_REJECTS: Final = ("3", "j", "Q")
_SERIES: Final = "Name the series that the instruction gives, in any form that the rules of engagement list."
_SIDE: Final = "A cancel or replace has the wrong side: repeat the Side (54) of the order that it names."
_SIZES: Final = (
    "In an ExecutionReport, LastShares (32) is this fill, CumQty (14) all so far and LeavesQty (151) the rest."
)
_RESET_UNANNOUNCED: Final = (
    "Your client reset its sequence numbers without saying so. Keep them between connections, or log on with 141=Y."
)
# The likely cure for a wrong value, by MsgType and tag, or by tag alone
_CURES: Final[dict[tuple[str, int] | int, str]] = {
    ("0", 112): "A Heartbeat has a TestReqID only when it answers a TestRequest, and then it repeats that one's.",
    ("2", 7): "BeginSeqNo is the first number that you lack: one more than the last that you took in sequence.",
    ("4", 34): "A gap fill goes under the first number that it stands for, which is our BeginSeqNo (7).",
    ("4", 123): "Answer a ResendRequest with a gap fill, 123=Y. A reset would lose messages.",
    ("8", 11): "Repeat the ClOrdID of our linkage order in each report about it.",
    ("8", 14): _SIZES,
    ("8", 31): "Fill at the Price (44) of our order.",
    ("8", 32): _SIZES,
    ("8", 151): _SIZES,
    ("F", 54): _SIDE,
    ("G", 54): _SIDE,
    ("G", 38): "OrderQty on a replace is the new total, filled contracts included, and not what is left.",
    ("H", 11): "A status request has the ClOrdID of the order, and no new one.",
    34: "Send a message again under the MsgSeqNum that it first had.",
    41: "OrigClOrdID is the ClOrdID now in force: the order's, or that of the last replace that we acknowledged.",
    43: "Mark whatever answers a ResendRequest with PossDupFlag, 43=Y.",
    47: "State the origin in 47, 204, 529 or 528. The first of those that the order has decides.",
    55: _SERIES,
    117: "A response repeats the QuoteID of the Quote that exposed the order.",
    122: "OrigSendingTime is the SendingTime (52) that the message first had.",
    600: _SERIES,
}
# The likely cure when a message never comes, by its MsgType
_SILENCES: Final = {
    "0": "Our TestRequest went unanswered. Answer each with a Heartbeat that has its TestReqID (112), also when idle.",
    "2": "Your client ignored a gap. When a MsgSeqNum (34) is too high, send a ResendRequest for those before it.",
    "4": "Our ResendRequest went unanswered: send application messages again, and a gap fill for session messages.",
    "5": "Send a Logout before you close the connection.",
    "A": "Connect and log on; after a dropped line, do so again. If you are logged on already, log out first.",
}


def cure_for(failure: Failure) -> str:
    kind, tag = value_of(failure.message.replace("|", "\x01") + "\x01", 35) or "", failure.tag or 0
    usual = (
        f"Send {named(str(tag))} as the instruction and its sample have it, and no other message of this type first."
    )
    return _CURES.get((kind, tag)) or _CURES.get(tag) or usual


def heartbeat_seconds(session: Session) -> int:
    """The HeartBtInt of the client's last Logon, or the usual one if that Logon is no longer kept."""
    for _, is_ours, text in reversed(session.recent.messages):
        if not is_ours and value_of(text, 35) == "A":
            stated = value_of(text, 108) or ""
            return int(stated) if stated.isdecimal() and len(stated) < 10 else _USUAL_HEARTBEAT_S
    return _USUAL_HEARTBEAT_S


def unanswered_test_requests(session: Session) -> set[str | None]:
    """The TestReqIDs that the client still owes an answer on this connection, but for those that its silence caused."""
    owed: set[str | None] = set()
    for _, is_ours, text in session.recent.messages if session.is_logged_on else ():
        kind = value_of(text, 35)
        if kind == "A":
            owed.clear()
        elif kind == "1" and is_ours:
            owed.add(value_of(text, 112))
        elif kind == "0" and not is_ours:
            owed.discard(value_of(text, 112))
    return owed - {"TEST", None}


def late_heartbeat(text: str, session: Session) -> Failed:
    cure = "Your Heartbeat is late or missing: send one whenever you have sent nothing for that long."
    expected = f"a Heartbeat of your own accord within your HeartBtInt (108) of {heartbeat_seconds(session)} s"
    return Failed(text, None, expected, "silence, until we had to send a TestRequest", cure)


def silence(kind: str, is_resend: bool, since: list[Passage]) -> tuple[str, str]:
    """What came in place of a client's message, and any known cure. `since` has what passed meanwhile."""
    others = [value_of(each.text, 35) for each in since if not each.is_ours]
    came = ", ".join(f"35={each}" for each in list(dict.fromkeys(others))[:8] if each != "0")
    cure = _SILENCES.get("4" if is_resend else kind, "")
    if is_resend and kind != "4" and "4" in others:
        cure = "Your client gap-filled an application message, which is then lost. Store each, and send it again."
    elif kind == "4" and any(value_of(each.text, 43) == "Y" for each in since if not each.is_ours):
        cure = "Your client resent a session message. Send a gap fill (35=4, 123=Y) in its place."
    return f" (you sent only {came})" if came else "", cure


def absence(session: Session, refusal: str) -> tuple[str, str]:
    """Why a session is not logged on, and the cure. It may have left before the case began."""
    if refusal:
        return f"a Logon that we refused: {refusal}", "Correct that in your session's settings, and log on again."
    recent = [(is_ours, fields(text)) for _, is_ours, text in session.recent.messages]
    logons = [index for index, (is_ours, said) in enumerate(recent) if not is_ours and said.get("35") == "A"]
    last = recent[logons[-1] :] if logons else recent
    if not last:
        spec = session.spec
        if spec.initiator:
            return "no connection", "Listen at the address in the [[away]] table, and answer our Logon."
        return "no Logon", f"Log on to the FIX port with 49={spec.their_comp_id} and 56={spec.our_comp_id}."
    ours = next((said for is_ours, said in last if is_ours and said.get("35") == "A"), {})
    theirs = next((said for is_ours, said in last if not is_ours and said.get("35") == "5"), None)
    if session.farewell_sent:
        got = f"our Logout ({session.farewell_sent})"
    elif theirs is not None:
        got = f"your Logout ({theirs.get('58', 'no reason given')})"
    else:
        got = "the end of the connection"
    if logons and ours.get("34") == "1" and (number := last[0][1].get("34")) != "1":
        return got, (
            f"Your client kept its sequence numbers: its Logon had 34={number}, and ours 34=1, since this session "
            "starts afresh at each Logon. Log on with 141=Y and 34=1, or set reset_on_logon = false at the venue."
        )
    if logons and last[0][1].get("34") == "1" and "MsgSeqNum too low" in (session.farewell_sent or ""):
        return got, _RESET_UNANNOUNCED
    if "MsgSeqNum" in got:
        return got, "The two sides' sequence numbers differ. Keep yours between connections, or log on with 141=Y."
    return got, "Stay logged on until the case ends. If your engine left by itself, its log says why."


def is_rejection(text: str) -> bool:
    """True if a message of ours refuses something. An answer to a status request refuses nothing."""
    kind = value_of(text, 35)
    if value_of(text, 43) == "Y":
        return False
    if kind == "8":
        is_status = value_of(text, 150) == "I" or value_of(text, 20) == "3" or value_of(text, 103) == "5"
        return not is_status and "8" in (value_of(text, 39), value_of(text, 150))
    return (
        kind in (*_REJECTS, "9", "AG", "Y")
        or (kind in ("b", "AI") and bool(value_of(text, 297) == "5" or value_of(text, 368)))
        or (kind == "r" and value_of(text, 531) == "0")
        or (kind == "5" and bool(value_of(text, 58)))
    )


def rejection(text: str) -> Failed:
    tag, why = value_of(text, 371) or "", shown(value_of(text, 58) or "no reason given")
    if "MsgSeqNum too low" in why and why.endswith("received 1"):
        cure = _RESET_UNANNOUNCED
    elif why.startswith("DUPLICATE_ORDER"):
        cure = (
            "Your client reused a ClOrdID (11). Give every order, cancel and replace a new one, also after a restart."
        )
    elif "MsgSeqNum" in why:
        cure = "Number your messages one by one. Keep the numbers between connections, or log on with 141=Y."
    else:
        cure = "Correct what that names. The rules of engagement explain each code, and list each message's tags."
    got = f"our {'Logout' if value_of(text, 35) == '5' else 'reject'} ({why})"
    return Failed(text, int(tag) if tag.isdecimal() else 58, "a message that the exchange accepts", got, cure)


def check_theirs(text: str) -> None:
    """Fail the case if a message that no step awaits is the client's reject of one of ours."""
    check_sum(text)
    if (kind := value_of(text, 35)) in _REJECTS:
        got = f"35={kind} ({shown(value_of(text, 58) or 'no reason given')})"
        cure = "Accept all that our dictionary in fix_spec allows. A garbled message is ignored, and never rejected."
        raise Failed(text, 35, "no reject of a valid message", got, cure)


def check_sum(text: str) -> None:
    if not checksum_holds(text.encode().decode("latin-1")):
        cure = "CheckSum is the sum of every byte before it, modulo 256, in three digits."
        raise Failed(text, 10, f"{sum(text[:-7].encode()) % 256:03d}", text[-4:-1], cure)
