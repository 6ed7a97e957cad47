"""QuickFIX's session-level Rejects, reworded as `CODE: a sentence that names the tag and the value`."""

from typing import Final

from gateway.fix import binding, dictionary
from gateway.fix.tagvalue import fields, value_of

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


def explain(reject: str, rejected: str) -> str:
    """The Text (58) for QuickFIX's `reject` of the message `rejected`. A Text that we do not know is left as it is."""
    found = fields(reject)
    reason, tag = found.get("58", "Rejected"), found.get("371")
    code = binding.REJECT_CODES.get(reason)
    if code is None:
        return reason
    tag_name = dictionary.tag_names().get(tag or "")
    if tag is None and value_of(rejected, 35) == "4":
        tag, tag_name = "36", "NewSeqNo"

    def shown(tag: str | int | None) -> str:
        return (value_of(rejected, tag or "") or "")[:64]

    return f"{code}: {_SENTENCES[code]}".format(
        tag=f"{tag_name} ({tag})" if tag_name else f"tag {tag}",
        value=shown(tag),
        type=shown(35),
        sender=shown(49),
        target=shown(56),
        sent=shown(52),
    )
