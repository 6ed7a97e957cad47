"""QuickFIX's session-level Rejects, reworded as `CODE: a sentence that names the tag and the value`."""

from typing import Final

from gateway.fix.tagvalue import value_of

_SENTENCES: Final = {
    "Invalid tag number": "UNKNOWN_TAG: {tag} is not in the dictionary",
    "Required tag missing": "MISSING_TAG: {tag} is required in MsgType {type}",
    "Tag not defined for this message type": (
        "UNEXPECTED_TAG: {tag}={value} does not belong at that place in MsgType {type}"
    ),
    "Tag specified without a value": "EMPTY_VALUE: {tag} has no value",
    "Value is incorrect (out of range) for this tag": "BAD_VALUE: {tag}={value} is not an allowed value",
    "Incorrect data format for value": "BAD_FORMAT: {tag}={value} is not in the format of its type",
    "CompID problem": "BAD_COMP_ID: SenderCompID (49)={sender} or TargetCompID (56)={target} is not this session's",
    "SendingTime accuracy problem": (
        "BAD_SENDING_TIME: SendingTime (52)={sent} is over 120 s from UTC now, or before OrigSendingTime (122)"
    ),
    "Invalid MsgType": "UNKNOWN_MESSAGE_TYPE: MsgType (35)={type} is not in this version of FIX",
    "Tag appears more than once": "REPEATED_TAG: {tag} comes twice outside a repeating group",
    "Tag specified out of required order": "TAG_OUT_OF_ORDER: {tag} is out of the order header, body, trailer",
    "Incorrect NumInGroup count for repeating group": (
        "BAD_GROUP_COUNT: {tag}={value} is not the number of entries that follow"
    ),
}


def reword(reason: str, tag: str | None, tag_name: str | None, rejected: str) -> str:
    """`reason` is QuickFIX's text about the message `rejected`. Any other text is left alone."""
    if reason not in _SENTENCES:
        return reason
    if tag is None and value_of(rejected, 35) == "4":
        tag, tag_name = "36", "NewSeqNo"

    def shown(tag: str | int | None) -> str:
        return (value_of(rejected, tag or "") or "")[:64]

    return _SENTENCES[reason].format(
        tag=f"{tag_name} ({tag})" if tag_name else f"tag {tag}",
        value=shown(tag),
        type=shown(35),
        sender=shown(49),
        target=shown(56),
        sent=shown(52),
    )
