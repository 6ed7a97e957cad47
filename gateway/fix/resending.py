"""QuickFIX answers a ResendRequest in one call, however long that takes. So a long one is fed to it in slices."""

import time
from collections.abc import Iterator
from typing import Final

from gateway.fix.framing import checksum_holds
from gateway.fix.tagvalue import frame, join, pairs, timestamp, value_of

_SLICE_MESSAGES: Final = 1000


def slices(request: str, last_sent: int) -> Iterator[str] | None:
    """Requests that together ask for the same, or None if this one can be fed as it is.

    All have its MsgSeqNum: QuickFIX answers a ResendRequest whatever its number, and counts only the one it expects.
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
        yield frame(begin_string.removeprefix("FIX."), join((tag, changes.get(tag, value)) for tag, value in inner))
        changes["52"] = timestamp(time.time_ns())  # the client's own would grow stale
