"""FIX's tag=value text. A *body* is a message without its session fields: "35=D|11=A1|...|"."""

import sys
import time
from collections.abc import Iterable
from functools import lru_cache
from typing import Final
from zlib import adler32

from mypy_extensions import i64

from gateway.fix.versions import TRANSPORTS
from gateway.fix.versions import Version as Version

SOH: Final = "\x01"
TRAILER_LENGTH: Final = len("10=000\x01")

_ZERO: Final = 48
_EQUALS: Final = 61
_SOH: Final = 1
_TAGS: Final = [sys.intern(str(tag)) for tag in range(1000)]  # these need not be cut out of each message, nor hashed
_KEYS: Final = [f"{SOH}{tag}=" for tag in _TAGS]
_NO_TAGS: Final = bytes(len(_TAGS))
_SESSION_TAGS: Final = bytes(tag in (8, 9, 10, 34, 35, 49, 52, 56) for tag in range(len(_TAGS)))
_THREE_DIGITS: Final = [f"{number:03d}" for number in range(1000)]  # a look-up is faster than formatting
_TRAILERS: Final = [f"10={digits}{SOH}" for digits in _THREE_DIGITS[:256]]


def pairs(text: str) -> list[tuple[str, str]]:
    """Every tag and its value, in order."""
    return [field.partition("=")[::2] for field in text.split(SOH)[:-1]]


def fields(text: str) -> dict[str, str]:
    """Values by tag. If a group repeats a tag, the last value wins."""
    return _fields_but(_NO_TAGS, text)


def application_fields(text: str) -> dict[str, str]:
    """As `fields`, without the eight that every message has for the session layer. That halves the work on an order."""
    return _fields_but(_SESSION_TAGS, text)


def _fields_but(is_skipped: bytes, text: str) -> dict[str, str]:
    found, data = {}, text.encode("ascii", "replace")  # a byte for each character, and quicker to index
    start, last = i64(0), i64(text.rfind(SOH))
    while start <= last:
        at, tag = start, i64(0)
        while 0 <= (digit := i64(data[at]) - _ZERO) <= 9 and tag < 100:
            at, tag = at + 1, 10 * tag + digit
        end = at
        while i64(data[end]) != _SOH:
            end += 1
        if not tag or data[at] != _EQUALS or data[start] == _ZERO:
            name, _, value = text[start:end].partition("=")
            found[name] = value
        elif not is_skipped[tag]:
            found[_TAGS[tag]] = text[at + 1 : end]
        start = end + 1
    return found


def value_of(text: str, tag: int | str) -> str | None:
    """The first value of one tag, without reading the whole message."""
    key = _KEYS[tag] if isinstance(tag, int) and 0 <= tag < len(_KEYS) else f"{SOH}{tag}="
    if text and ord(text[0]) == ord(key[1]) and text.startswith(key[1:]):
        start = len(key) - 1
    elif (found := text.find(key)) >= 0:
        start = found + len(key)
    else:
        return None
    return text[start : text.index(SOH, start)]


def kind_of(text: str) -> str:
    """The MsgType of a message or a body; empty if it has none."""
    if text.startswith("35="):
        start = len("35=")
    elif (found := text.find("\x0135=")) >= 0:
        start = found + len("\x0135=")
    else:
        return ""
    return text[start : text.index(SOH, start)]


def number_of(text: str) -> str:
    """The MsgSeqNum of a message that we have framed."""
    start = text.index("\x0134=") + len("\x0134=")
    return text[start : text.index(SOH, start)]


def decimal(number: int) -> str:
    """`str`, but a small number's text is looked up, which is several times faster."""
    return _TAGS[number] if 0 <= number < len(_TAGS) else str(number)


def join(items: Iterable[tuple[int | str, object]]) -> str:
    """Fields as text, leaving out those that are None or empty."""
    return "".join(f"{tag}={value}{SOH}" for tag, value in items if value is not None and value != "")


def frame(version: str, inner: str) -> str:
    """As `frame_as`, with a version's BeginString. A peer's message may name a version that has no table."""
    transport = TRANSPORTS.get(version)
    return frame_as(transport.begin_string if transport else f"FIX.{version}", inner)


def frame_as(begin_string: str, inner: str) -> str:
    """Put BeginString, BodyLength and CheckSum around the fields from MsgType on."""
    return with_trailer(f"8={begin_string}\x019={size_of(inner)}\x01{inner}")


def size_of(text: str) -> int:
    """In bytes."""
    return len(text) if text.isascii() else len(text.encode())


def with_trailer(head: str) -> str:
    return head + _TRAILERS[checksum(head.encode())]


def checksum(data: bytes) -> int:
    """The sum of the bytes, modulo 256. Adler-32's low half gives it fast, on pieces too short for that to wrap."""
    if len(data) <= 256:
        return adler32(data, 0) % 256
    total, piece_bytes = 0, 512 if data.isascii() else 256
    for start in range(0, len(data), piece_bytes):
        total += adler32(data[start : start + piece_bytes], 0)
    return total % 256


def timestamp(time_ns: int) -> str:
    """A UTCTimestamp with milliseconds."""
    return f"{_whole_second(time_ns // 1_000_000_000)}.{_THREE_DIGITS[time_ns // 1_000_000 % 1000]}"


@lru_cache(maxsize=4)
def _whole_second(seconds: int) -> str:
    return time.strftime("%Y%m%d-%H:%M:%S", time.gmtime(seconds))


def readable(text: str) -> str:
    return text.replace(SOH, "|")
