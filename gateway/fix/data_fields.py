"""Data fields, such as EncodedText (355): any bytes at all, as many as a length field before them says.

The exchange uses the content of none. So each is *sealed* as its message comes in: the bytes that a reader could
trip on are overwritten, one for one. From then on every SOH ends a field, for QuickFIX and for every reader of ours.
"""

import re
from typing import Final

from gateway.fix.tagvalue import SOH, TRAILER_LENGTH, checksum

# Each data field of our dictionaries, and its length field.
LENGTH_TAGS: Final = {89: 93} | {tag: tag - 1 for tag in (91, 96, 213, *range(349, 366, 2), 446, 619, 622)}
LENGTH_TAGS.update({tag: tag - 1 for tag in (1185, 1278, 1281, 1283, 1398, 1402, 1404, 1469, 1579, 1621, 1665, 1734)})
LENGTH_TAGS.update({tag: tag - 1 for tag in (1872, 1875, 2073, 2075, 2112, 2180, 2288, 2352, 2482, 2638, 2652, 2666)})
LENGTH_TAGS.update({2716: 2715, 2719: 2718, 2722: 2721, 2798: 2797, 1527: 1525, 1697: 1678})
LENGTH_TAGS.update({tag: tag + 1 for tag in (2371, 2493, 2521, 2801, 2808, 2814)})

_DATA_TAGS: Final = {length: data for data, length in LENGTH_TAGS.items()}
_TAG: Final = re.compile(rf"\x010*({'|'.join(map(str, [*LENGTH_TAGS, *_DATA_TAGS]))})=")
_LENGTH: Final = re.compile("0*([0-9]{1,10})")
_STAND_INS: Final = {1: "^"} | dict.fromkeys(range(0xDC80, 0xDD00), "?")  # for SOH, and for bytes that are not UTF-8


class FalseLengthError(Exception):
    """A data field does not end where its length field says, so the message is garbled."""


def sealed(raw: str) -> str:
    """The frame with `^` for each SOH in its data fields, and `?` for each byte there that is not UTF-8.

    All lengths stay true, and the CheckSum stays as right or as wrong as it was. `raw` and the result are Latin-1.
    """
    last = len(raw) - TRAILER_LENGTH - 1  # the SOH before CheckSum
    stated: dict[int, str] = {}  # by data tag, the lengths whose data has not come yet
    unmeasured: dict[int, int] = {}  # by data tag, the size of data that came with no length before it
    pieces, copied, at = [], 0, 0
    while found := _TAG.search(raw, at, last):
        tag, start = int(found[1]), found.end()
        at = raw.index(SOH, start)
        if tag in _DATA_TAGS:
            stated[_DATA_TAGS[tag]] = raw[start:at]
            continue
        if tag in stated:
            at = start + _length(stated.pop(tag))
            if not start <= at <= last or raw[at] != SOH:
                raise _false_length(tag)
        else:
            unmeasured[tag] = at - start
        pieces += [raw[copied:start], _inert(raw[start:at])]
        copied = at
    for tag, size in unmeasured.items():
        if tag in stated and _length(stated[tag]) != size:  # its length came after it
            raise _false_length(tag)
    if not pieces:
        return raw
    head = "".join(pieces) + raw[copied:-TRAILER_LENGTH]
    return head + trailer_like(raw, head.encode("latin-1"))


def trailer_like(raw: str, head: bytes) -> str:
    """A CheckSum field for `head`, which is an edited `raw` up to its trailer. It is wrong if that of `raw` was."""
    is_wrong = checksum(raw[:-TRAILER_LENGTH].encode("latin-1")) != int(raw[-4:-1])
    return f"10={(checksum(head) + is_wrong) % 256:03d}{SOH}"


def _length(stated: str) -> int:
    """-1 for what is no length."""
    found = _LENGTH.fullmatch(stated)
    return int(found[1]) if found else -1


def _inert(content: str) -> str:
    return content.encode("latin-1").decode(errors="surrogateescape").translate(_STAND_INS).encode().decode("latin-1")


def _false_length(tag: int) -> FalseLengthError:
    return FalseLengthError(f"the data in tag {tag} does not end where its length, tag {LENGTH_TAGS[tag]}, puts it")
