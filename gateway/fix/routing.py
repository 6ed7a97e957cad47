"""Routing fields: a header's SubIDs, LocationIDs and third parties, which an answer carries in reverse.

A *routing* is those fields as the answer has them: "57=TRADER|128=FUND|". Most messages have none.
"""

import re
from typing import Any, Final

from mypy_extensions import i64

from gateway.fix.tagvalue import SOH, kind_of, value_of

MAX_LENGTH: Final = 128  # of a value that is sent back; it bounds what each order and quote has to keep

_PAIRS: Final = {"50": "57", "142": "143", "115": "128", "116": "129", "144": "145"}
_REVERSED: Final = _PAIRS | {back: forth for forth, back in _PAIRS.items()}
_OTHER_HEADER_TAGS: Final = "8|9|35|34|49|56|52|43|97|122|90|91|212|213|347|369|370|627|628|629|630|1128|1129|1156"
_ZERO: Final = 48
_SOH: Final = 1
_LONGEST_PLAIN_HEADER: Final = 256
_HEADER_ONLY: Final = 1
_ROUTING: Final = 2
# By tag: _ROUTING, _HEADER_ONLY for the header's other fields, and 0 for the body's
_PLACED: Final = dict.fromkeys(_OTHER_HEADER_TAGS.split("|"), _HEADER_ONLY) | dict.fromkeys(_REVERSED, _ROUTING)
_PLACES: Final = bytes([_PLACED.get(str(tag), 0) for tag in range(1160)])
_HEADER: Final = re.compile(f"(?:(?:{_OTHER_HEADER_TAGS}|{'|'.join(_REVERSED)})=[^\x01]*\x01)*")
_ADMIN_REQUESTS: Final = {"A": "A", "5": "5", "0": "1"}  # by a session message's MsgType: the one that it answers


def routing_of(text: str) -> str:
    """The routing for an answer to a message. Only its header is read, so a long message costs no more."""
    if not _may_have_routing(text):
        return ""
    found = {}
    for field in header_of(text).split(SOH):
        tag, _, value = field.partition("=")
        if tag in _REVERSED and 0 < len(value) <= MAX_LENGTH and "\ufffd" not in value:
            found[_REVERSED[tag]] = value
    return "".join([f"{tag}={value}{SOH}" for tag, value in found.items()])


def header_of(text: str) -> str:
    header = _HEADER.match(text)
    assert header
    return header[0]


def _may_have_routing(text: str) -> bool:
    """False if the header ends with no routing field. Compiled, this walk outruns a pattern."""
    data = text[:_LONGEST_PLAIN_HEADER].encode("ascii", "replace")
    at, length = i64(0), i64(len(data))
    while True:
        tag = i64(0)
        while at < length and 0 <= (digit := i64(data[at]) - _ZERO) <= 9 and tag < 116:
            at, tag = at + 1, 10 * tag + digit
        if at >= length:
            return len(text) > length
        if _PLACES[tag] != _HEADER_ONLY:
            return _PLACES[tag] == _ROUTING
        while at < length and data[at] != _SOH:
            at += 1
        at += 1


def routed(routing: str, body: str) -> str:
    """The body with the routing straight after its MsgType, where it continues the header."""
    if not routing:
        return body
    start = body.index(SOH) + 1
    return f"{body[:start]}{routing}{body[start:]}"


def in_memo(routing: str, memo: str) -> str:
    """A memo that also keeps a routing, between two extra SOHs at its start."""
    return f"{SOH}{routing}{SOH}{memo}" if routing else memo


def from_memo(memo: str) -> tuple[str, str]:
    """The routing that a memo keeps, and the memo's other fields."""
    if not memo.startswith(SOH):
        return "", memo
    end = memo.index("\x01\x01") + 1
    return memo[1:end], memo[end + 1 :]


def route_admin(message: Any, kind: str, incoming: str) -> None:
    """Give QuickFIX's own session message the routing of `incoming`, if it is the answer to that."""
    routing = routing_of(incoming)
    if not routing:
        return
    if kind == "3":
        is_answer = message.isSetField(45) and message.getField(45) == value_of(incoming, 34)
    else:
        is_answer = _ADMIN_REQUESTS.get(kind) == kind_of(incoming) and (kind != "0" or message.isSetField(112))
    if is_answer:
        for field in routing.split(SOH)[:-1]:
            tag, _, value = field.partition("=")
            message.getHeader().setField(int(tag), value)
