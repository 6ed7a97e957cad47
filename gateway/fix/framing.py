"""Cutting a byte stream into whole messages, and making each one safe to hand to QuickFIX."""

import re
from collections.abc import Callable, Iterator
from typing import Final

from mypy_extensions import i64

from gateway.fix.data_fields import LENGTH_TAGS, FalseLengthError, sealed, trailer_like
from gateway.fix.masking import masked, masked_fields
from gateway.fix.tagvalue import SOH, TRAILER_LENGTH, checksum, frame_as
from gateway.fix.tailoring import without_unknown

_LONGEST_START: Final = 37  # "8=FIX", a version of up to 8 characters, "|9=", up to 20 digits and "|"
_MOST_DIGITS: Final = 20
_ZERO: Final = 48
_NINE: Final = 57
_EQUALS: Final = 61
# By tag, 1 for those that `clean` may have to change. 1000 stands for every longer tag.
_SUSPECTS: Final = bytes(tag in LENGTH_TAGS or tag in (95, 553, 554, 925, 1000) for tag in range(1001))

# Tags from 5000 up, except 5941. The pattern starts with four digits, which rules out a standard tag fastest.
_CUSTOM_FIELD: Final = re.compile(r"\x01[1-9][0-9][0-9][0-9](?:[0-9]{1,5}|(?<=[5-9]...)(?<!5941))=[^\x01]*")
_CREDENTIAL: Final = re.compile(r"\x01(?:55[34]|925|9[56]|140[1-4])=[^\x01]*")
_SESSION_MESSAGE: Final = re.compile(r"[^\x01]*\x01[^\x01]*\x0135=([0-5A])\x01")


class TooLongError(Exception):
    """A message declares a length that we will not wait for."""


class Framer:
    """Frames are Latin-1 text, one character a byte, so that lengths hold whatever the bytes are."""

    def __init__(self, max_bytes: int, garbled: Callable[[str], None]) -> None:
        self.max_bytes = max_bytes
        self._garbled = garbled
        self._parts: list[str] = []
        self._missing = 0  # bytes that the message in `_parts` still lacks
        self._uncut_bytes = 0  # bytes after the frame that `split` has just yielded

    def held_bytes(self) -> int:
        """How many bytes have been read, but not yet returned in a frame."""
        return self._uncut_bytes + sum(map(len, self._parts))

    def split(self, data: bytes) -> Iterator[str]:
        self._parts.append(data.decode("latin-1"))
        self._missing -= len(data)
        if self._missing > 0:
            return
        text, position = "".join(self._parts), 0
        self._parts = []
        while start := _next_start(text, position):
            begin, digits, body = start
            if begin > position:
                self._garbled(f"{begin - position} bytes are no part of a message")
            if (length := _number(text, digits, body - 1)) > self.max_bytes:
                raise TooLongError(f"BodyLength (9) is {text[digits : body - 1]}, and the limit is {self.max_bytes}")
            end = body + length + TRAILER_LENGTH
            if end > len(text):
                self._parts, self._missing = [text[begin:]], end - len(text)
                return
            if _has_trailer(text, end):
                self._uncut_bytes = len(text) - end
                yield text[begin:end]
                position, self._uncut_bytes = end, 0
            else:
                self._garbled(f"CheckSum (10) is not where BodyLength (9) of {text[digits : body - 1]} puts it")
                following = _next_start(text, body)
                position = following[0] if following else max(body, len(text) - _LONGEST_START)
        if len(text) - position > _LONGEST_START:
            self._garbled("bytes do not start with BeginString (8) and BodyLength (9)")
            position = len(text) - _LONGEST_START
        self._parts, self._missing = [text[position:]], 0


def _next_start(text: str, position: int) -> tuple[int, int, int] | None:
    """Where the next message begins, where its BodyLength's digits begin, and where its body begins."""
    while (begin := text.find("8=FIX", position)) >= 0:
        version_end = text.find(SOH, begin, begin + 14)
        if version_end > begin + 5 and _has_at(text, version_end, "\x019="):
            digits = version_end + 3
            end = _end_of_digits(text, digits)
            if 0 < end - digits <= _MOST_DIGITS and _has_at(text, end, SOH):
                return begin, digits, end + 1
        position = begin + 1
    return None


def _has_trailer(text: str, end: int) -> bool:
    return (
        _has_at(text, end - 8, "\x0110=") and _end_of_digits(text, end - 4) == end - 1 and _has_at(text, end - 1, SOH)
    )


# Compiled, these three outrun slices and `int`, as they make no objects.


def _has_at(text: str, start: i64, wanted: str) -> bool:
    if start + len(wanted) > len(text):
        return False
    return all(ord(text[start + at]) == ord(wanted[at]) for at in range(i64(len(wanted))))


def _end_of_digits(text: str, at: i64) -> i64:
    while at < len(text) and _ZERO <= ord(text[at]) <= _NINE:
        at += 1
    return at


def _number(text: str, start: i64, end: i64) -> int:
    number = 0
    for at in range(start, end):
        number = 10 * number + ord(text[at]) - _ZERO
    return number


def checksum_holds(raw: str) -> bool:
    return checksum(raw[:-TRAILER_LENGTH].encode("latin-1")) == int(raw[-4:-1])


def _has_suspect_tag(raw: str) -> bool:
    """True if the frame may have a custom tag, a credential or a data field. Compiled, this outruns a pattern."""
    data, number = raw.encode("latin-1"), i64(0)
    for at in range(len(data)):
        byte = i64(data[at])
        if _ZERO <= byte <= _NINE:
            number = min(10 * number + byte - _ZERO, 1000)
        elif byte == _EQUALS and _SUSPECTS[number]:
            return True
        else:
            number = 0
    return False


def clean(raw: str, custom_tags: dict[str, frozenset[str]] | None = None) -> str:
    """The frame as QuickFIX should see it. Most need no change. Raises FalseLengthError.

    - Data fields are sealed, so that nothing in one can be taken for a field.
    - Credentials are removed from a Logon and masked elsewhere, so that no log, store or journal can hold one.
    - Custom tags are removed from application messages: QuickFIX would end a repeating group at one.
      Those in `custom_tags`, under the message's MsgType, are in the session's dictionary and stay.
    - Bytes that are not UTF-8 become U+FFFD: the binding can carry nothing else.
    """
    if raw.isascii() and not _has_suspect_tag(raw):
        return raw
    raw = sealed(raw)
    kind = _SESSION_MESSAGE.match(raw)
    unwanted = _CUSTOM_FIELD if kind is None else _CREDENTIAL if kind[1] == "A" else None
    if custom_tags and kind is None:
        text = without_unknown(raw, _CUSTOM_FIELD, custom_tags)
    else:
        text = unwanted.sub("", raw) if unwanted else raw
    text = masked_fields(text) if checksum_holds(raw) else masked(text)
    if text == raw and raw.isascii():
        return raw
    begin, _, inner = text[:-TRAILER_LENGTH].encode("latin-1").decode(errors="replace").split(SOH, 2)
    head = frame_as(begin.removeprefix("8="), inner)[:-TRAILER_LENGTH]
    return head + trailer_like(raw, head.encode())


def is_clean(raw: str) -> bool:
    """True if `clean` would give the frame back as it is."""
    try:
        return clean(raw) == raw
    except FalseLengthError:
        return False
