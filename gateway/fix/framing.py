"""Cutting a byte stream into whole messages, and making each one safe to hand to QuickFIX."""

import re
from collections.abc import Callable, Iterator
from typing import Final
from zlib import adler32

from gateway.fix.tagvalue import SOH, TRAILER_LENGTH, frame

_START: Final = re.compile(r"8=FIX[^\x01]{1,8}\x019=([0-9]{1,20})\x01")
_LONGEST_START: Final = 37
_TRAILER: Final = re.compile(r"\x0110=[0-9]{3}\x01")

# Tags from 5000 up, but for 5941. Four plain digits come first, because that rules out a usual tag fastest.
_CUSTOM_FIELD: Final = re.compile(r"\x01[1-9][0-9][0-9][0-9](?:[0-9]{1,5}|(?<=[5-9]...)(?<!5941))=[^\x01]*")
_CREDENTIAL: Final = re.compile(r"\x01(?:55[34]|925|9[56])=[^\x01]*")
# Password and NewPassword, even where a delimiter before them is lost; and RawData, which carries them on FIX 4.2.
_SECRET: Final = re.compile(r"(554=|925=|\x0196=)[^\x01]+")
_SESSION_MESSAGE: Final = re.compile(r"[^\x01]*\x01[^\x01]*\x0135=([0-5A])\x01")


class TooLongError(Exception):
    """A message declares a length that we will not wait for."""


class Framer:
    """Frames are Latin-1 text, one character a byte, so that lengths hold whatever the bytes are."""

    def __init__(self, max_bytes: int, garbled: Callable[[str], None]) -> None:
        self.max_bytes = max_bytes
        self._garbled = garbled
        self._parts: list[str] = []
        self._missing = 0
        self._uncut_bytes = 0

    def held_bytes(self) -> int:
        """Taken in, and not yet handed out as a frame."""
        return self._uncut_bytes + sum(map(len, self._parts))

    def split(self, data: bytes) -> Iterator[str]:
        self._parts.append(data.decode("latin-1"))
        self._missing -= len(data)
        if self._missing > 0:
            return
        text, position = "".join(self._parts), 0
        self._parts = []
        while start := _START.search(text, position):
            if start.start() > position:
                self._garbled(f"{start.start() - position} bytes are no part of a message")
            if int(start[1]) > self.max_bytes:
                raise TooLongError(f"BodyLength (9) is {start[1]}, and the limit is {self.max_bytes}")
            end = start.end() + int(start[1]) + TRAILER_LENGTH
            if end > len(text):
                self._parts, self._missing = [text[start.start() :]], end - len(text)
                return
            if _TRAILER.match(text, end - TRAILER_LENGTH - 1):
                self._uncut_bytes = len(text) - end
                yield text[start.start() : end]
                position, self._uncut_bytes = end, 0
            else:
                self._garbled(f"CheckSum (10) is not where BodyLength (9) of {start[1]} puts it")
                following = _START.search(text, start.end())
                position = following.start() if following else max(start.end(), len(text) - _LONGEST_START)
        if len(text) - position > _LONGEST_START:
            self._garbled("bytes do not start with BeginString (8) and BodyLength (9)")
            position = len(text) - _LONGEST_START
        self._parts, self._missing = [text[position:]], 0


def checksum_holds(raw: str) -> bool:
    """Adler-32's low half is the sum of the bytes, over pieces too short for it to wrap; and far faster."""
    data, total = raw[:-TRAILER_LENGTH].encode("latin-1"), 0
    for start in range(0, len(data), 256):
        total += adler32(data[start : start + 256], 0)
    return total % 256 == int(raw[-4:-1])


def masked(raw: str) -> str:
    """Without the values that are secret. Its BodyLength and CheckSum are left as they were."""
    if "554=" in raw or "925=" in raw or "\x0196=" in raw:  # far quicker than the pattern
        return _SECRET.sub(r"\1*", raw)
    return raw


def clean(raw: str) -> str:
    """The frame as QuickFIX should see it. Most need no change.

    - Credentials leave a Logon and are masked elsewhere, so that no log, store or journal can hold one.
    - Custom tags leave application messages: QuickFIX would end a repeating group at one.
    - Bytes that are not UTF-8 become U+FFFD: the binding can carry nothing else.
    """
    kind = _SESSION_MESSAGE.match(raw)
    unwanted = _CUSTOM_FIELD if kind is None else _CREDENTIAL if kind[1] == "A" else None
    text = masked(unwanted.sub("", raw) if unwanted else raw)
    if text == raw and raw.isascii():
        return raw
    begin, _, inner = text[:-TRAILER_LENGTH].encode("latin-1").decode(errors="replace").split(SOH, 2)
    text = frame(begin.removeprefix("8=FIX."), inner)
    if checksum_holds(raw):
        return text
    return f"{text[:-4]}{(int(text[-4:-1]) + 1) % 256:03d}{SOH}"  # still garbled, as it came
