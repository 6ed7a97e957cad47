"""Reads field values exactly: one that does not fit is refused, never rounded. A refusal names its field by tag."""

import re
from calendar import timegm
from contextlib import suppress
from datetime import date
from functools import lru_cache
from typing import Final, TypeVar

from gateway.fix.tagvalue import SOH, pairs
from matching.reasons import Code, Refusal

T = TypeVar("T")
Fields = dict[str, str]

MAX_TEXT_LENGTH: Final = 128

ALT_ID_TAGS: Final = ("455", "605")  # a series or a leg may have several. Fields hold them all, with SOH between

_REMEMBERED_NUMBERS: Final = 65_536
_NUMBER: Final = re.compile(r"(-?)(?=\.?[0-9])([0-9]{0,24})(?:\.([0-9]{0,24}))?")
_TIMESTAMP: Final = re.compile(r"([0-9]{8})-([01][0-9]|2[0-3]):([0-5][0-9]):([0-5][0-9]|60)(?:\.([0-9]{1,12}))?")
_LATEST_NS: Final = 4_102_444_800 * 10**9  # the year 2100, by when every series has expired


def scaled(tag: str, text: str, places: int) -> int | None:
    """A decimal number times 10 ** places. None if that is not whole."""
    match = _NUMBER.fullmatch(text)
    if match is None:
        raise Refusal(Code.BAD_FORMAT, "is not a decimal number of a sensible length", tag, text)
    fraction = (match[3] or "").rstrip("0")
    if len(fraction) > places:
        return None
    return int(f"{match[1]}0{match[2]}{fraction.ljust(places, '0')}")


@lru_cache(maxsize=_REMEMBERED_NUMBERS)
def cents(tag: str, text: str) -> int:
    value = scaled(tag, text, 2)
    if value is None:
        raise Refusal(Code.BAD_TICK, "is not a whole number of cents", tag, text)
    return value


@lru_cache(maxsize=_REMEMBERED_NUMBERS)
def contracts(tag: str, text: str) -> int:
    value = scaled(tag, text, 0)
    if value is None:
        raise Refusal(Code.BAD_QUANTITY, "is not a whole number of contracts", tag, text)
    return value


@lru_cache(maxsize=1024)
def time_ns(tag: str, text: str) -> int:
    """A UTCTimestamp. One outside the years 1970 to 2099 becomes the nearest time that is above 0 and can be stored."""
    if match := _TIMESTAMP.fullmatch(text):
        with suppress(ValueError):
            day = date(int(text[:4]), int(text[4:6]), int(text[6:8]))
            seconds = timegm((day.year, day.month, day.day, int(match[2]), int(match[3]), int(match[4])))
            return max(1, min(seconds * 10**9 + int((match[5] or "").ljust(9, "0")[:9]), _LATEST_NS))
    raise Refusal(Code.BAD_FORMAT, "is not a time in UTC, YYYYMMDD-HH:MM:SS", tag, text)


def required(fields: Fields, tag: str, when: str = "") -> str:
    value = fields.get(tag)
    if not value:
        raise Refusal(Code.MISSING_TAG, f"is required {when}".rstrip(), tag)
    return value


def echoable(tag: str, text: str) -> str:
    """Return the text, or refuse it if we could not send it back exactly as it came."""
    if len(text) > MAX_TEXT_LENGTH:
        raise Refusal(Code.BAD_VALUE, f"is longer than {MAX_TEXT_LENGTH} characters", tag, text)
    if "\ufffd" in text:
        raise Refusal(Code.BAD_FORMAT, "is neither ASCII nor UTF-8", tag, text)
    return text


def choice(tag: str, text: str, meanings: dict[str, T]) -> T:
    if text not in meanings:
        raise Refusal(Code.UNSUPPORTED, f"is not supported here: use {', '.join(meanings)}", tag, text)
    return meanings[text]


def group(text: str, count_tag: str, tags: frozenset[str]) -> list[dict[str, str]]:
    """The entries of a repeating group, with only `tags` of each. The first such tag is the delimiter."""
    entries: list[dict[str, str]] = []
    delimiter = None
    for tag, value in pairs(text.partition(f"\x01{count_tag}=")[2])[1:]:
        if tag in ALT_ID_TAGS and tag in tags and entries and tag in entries[-1]:
            entries[-1][tag] += SOH + value
        elif tag in tags:
            delimiter = delimiter or tag
            if tag == delimiter or tag in entries[-1]:
                entries.append({})
            entries[-1][tag] = value
    return entries
