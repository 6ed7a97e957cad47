"""Answering a ResendRequest: which stored messages it asks for, and cutting a long one into slices."""

import time
from collections.abc import Iterator
from typing import Any, Final

from gateway.fix.framing import checksum_holds
from gateway.fix.store import Store
from gateway.fix.tagvalue import SOH, frame, frame_as, join, pairs, timestamp, value_of
from gateway.fix.versions import TRANSPORTS, Version

_SLICE_MESSAGES: Final = 1000


def asked_for(request: Any, version: Version, store: Store, last_sent: int) -> tuple[int, list[str]]:
    """The first number that a request asks for, and the stored messages in its range.

    `request` is QuickFIX's Message: a ResendRequest, or a Logon with NextExpectedMsgSeqNum (789).
    """
    is_logon = request.getHeader().getField(35) == "A"
    begin, end = (request.getField(789), "0") if is_logon else (request.getField(7), request.getField(16))
    last = last_sent
    if end.isdecimal() and int(end) not in TRANSPORTS[version].infinite_end_seq_nos:
        last = min(last, int(end))
    if not begin.isdecimal() or not 0 < (first := int(begin)) <= last:
        return 0, []
    texts = store.between(first, last)
    if is_logon and not texts:
        # The range also covers what we send in answer to the Logon, which QuickFIX stores for itself. It finds those
        # messages only if it is given one to start from, so a Heartbeat stands in. That is gap-filled.
        texts = [frame(version, f"35=0{SOH}34={last}{SOH}")]
    return first, texts


def slices(request: str, last_sent: int) -> Iterator[str] | None:
    """Short ResendRequests that together cover a long one, or None if `request` can be fed to QuickFIX as it is.

    QuickFIX answers a request in one call, and no other session is served meanwhile. The slices all have the original's
    MsgSeqNum: QuickFIX answers a ResendRequest whatever its number, and counts only the one that it expects.
    """
    bounds = [value_of(request, tag) or "" for tag in (7, 16)]
    if not all(each.isascii() and each.isdecimal() and len(each) <= 20 for each in bounds):
        return None
    first, last = int(bounds[0]), min(int(bounds[1]) or last_sent, last_sent)
    if last - first < _SLICE_MESSAGES or not checksum_holds(request.encode().decode("latin-1")):
        return None
    return _sliced(request, max(first, 1), last)


def _sliced(request: str, first: int, last: int) -> Iterator[str]:
    (_, begin_string), _, *inner, _ = pairs(request)
    changes: dict[str, object] = {}
    for start in range(first, last + 1, _SLICE_MESSAGES):
        changes |= {"7": start, "16": min(start + _SLICE_MESSAGES - 1, last)}
        yield frame_as(begin_string, join((tag, changes.get(tag, value)) for tag, value in inner))
        changes["43"] = None  # a later slice must not be taken for a duplicate of the first
        changes["52"] = timestamp(time.time_ns())  # the client's SendingTime could become too old for QuickFIX
