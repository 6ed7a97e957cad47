"""QuickFIX's session-level Rejects, reworded as `CODE: a sentence that names the tag and the value`."""

from typing import Any, Final

import quickfix

from gateway.fix import binding, dictionary
from gateway.fix.tagvalue import Version, fields, value_of
from gateway.fix.versions import TRANSPORTS

_SENTENCES: Final = {
    "UNKNOWN_TAG": "{tag} is not in the dictionary",
    "MISSING_TAG": "{tag} is required in MsgType {type}",
    "UNEXPECTED_TAG": "{tag}={value} does not belong at that place in MsgType {type}",
    "EMPTY_VALUE": "{tag} has no value",
    "BAD_VALUE": "{tag}={value} is not an allowed value",
    "BAD_FORMAT": "{tag}={value} is not in the format of its type",
    "BAD_COMP_ID": "SenderCompID (49)={sender} or TargetCompID (56)={target} is not this session's",
    "BAD_SENDING_TIME": "SendingTime (52)={sent} is over 120 s from UTC now, or before OrigSendingTime (122)",
    "UNKNOWN_MESSAGE_TYPE": "MsgType (35)={type} is not in this version of FIX",
    "REPEATED_TAG": "{tag} comes twice outside a repeating group",
    "TAG_OUT_OF_ORDER": "{tag} is out of the order header, body, trailer",
    "BAD_GROUP_COUNT": "{tag}={value} is not the number of entries that follow",
}
_UNSUPPORTED_APPLICATION_VERSION: Final = "18"  # SessionRejectReason (373)
_APPL_VER_IDS: Final = {
    each.begin_string: f"{each.appl_ver_id} (FIX {version})" for version, each in TRANSPORTS.items() if each.appl_ver_id
}


def reword(reject: Any, rejected: str, objection: tuple[int, str] | None, loaded: dictionary.Loaded) -> str:
    """Put our Text (58) in QuickFIX's `reject` of the message `rejected`, and return it. An unknown Text is kept.

    An `objection` is a tag whose value we asked it to reject, and our own sentence for that.
    """
    found = fields(reject.toString())
    reason, tag = found.get("58", "Rejected"), found.get("371")
    code = binding.REJECT_CODES.get(reason)
    if objection and (code, tag) == ("BAD_VALUE", str(objection[0])):
        reason = f"{code}: {objection[1]}"
    elif (code, tag) == ("BAD_VALUE", "1128") and (expected := _APPL_VER_IDS.get(value_of(rejected, 8) or "")):
        reject.setField(373, _UNSUPPORTED_APPLICATION_VERSION)
        reason = _worded("BAD_VALUE", f"{{tag}}={{value}} is not this session's version, {expected}", tag, rejected)
    elif code:
        reason = _worded(code, _SENTENCES[code], tag, rejected, loaded.own_names.get(tag or ""))
    reject.setField(58, reason)
    return reason


def explain_logon(event: str, logon: str) -> str:
    """Why QuickFIX rejected a Logon, from a line of its log. The value is left out: it may be a misplaced password."""
    match = binding.REJECTED_EVENT.match(event)
    if match is None or (code := binding.REJECT_CODES.get(match[1])) is None:
        return event
    return _worded(code, _SENTENCES[code].replace("={value}", ""), match[2], logon)


def application_version_fault(logon: str, version: Version) -> str | None:
    """What is wrong with a Logon's DefaultApplVerID (1137)."""
    expected, stated = TRANSPORTS[version].appl_ver_id, value_of(logon, 1137)
    if expected is None or stated == expected:
        return None
    if stated is None:
        return f"MISSING_TAG: DefaultApplVerID (1137) is required in MsgType A. Send {expected}, for FIX {version}"
    shown = f"={stated}" if stated.isdecimal() and len(stated) <= 2 else ""  # any other may be a misplaced password
    return f"BAD_VALUE: DefaultApplVerID (1137){shown} is not this session's version, {expected} (FIX {version})"


def why_garbled(text: str, version: Version) -> str:
    try:
        quickfix.Message(text, dictionary.load(version), True)
    except quickfix.InvalidMessage as error:
        return str(error)[:200]
    return "it cannot be read"


def make_session_level(reject: Any, rejected: str) -> None:
    """QuickFIX answers a missing CompID with a BusinessMessageReject, its only one. FIX calls for a Reject."""
    reject.getHeader().setField(35, "3")
    reject.removeField(380)
    reject.removeField(1137)
    reject.setField(371, "49" if value_of(rejected, 49) is None else "56")
    reject.setField(373, "1")
    reject.setField(58, "Required tag missing")


def _worded(code: str, sentence: str, tag: str | None, rejected: str, own_name: str | None = None) -> str:
    tag_name = own_name or dictionary.tag_name(tag or "")
    if tag is None and value_of(rejected, 35) == "4":
        tag, tag_name = "36", "NewSeqNo"

    def shown(tag: str | int | None) -> str:
        return (value_of(rejected, tag or "") or "")[:64]

    return f"{code}: {sentence}".format(
        tag=f"{tag_name} ({tag})" if tag_name else f"tag {tag}",
        value=shown(tag),
        type=shown(35),
        sender=shown(49),
        target=shown(56),
        sent=shown(52),
    )
