"""The fast parser for a MassQuote in which every entry is complete and well formed.

It walks the text once, character by character, which is fast only when compiled. It makes two strings an entry: its
id, and the fields that name its series, which are parsed once and found in a dictionary ever after. At anything
unusual it gives up, and `mass_quote.read_sets` finds out what is wrong.
"""

from typing import Final

from mypy_extensions import i64

from gateway.dialect.instruments import NAMING_TAGS, naming, symbol_of
from gateway.dialect.tags import DAY_SESSIONS
from gateway.dialect.values import MAX_TEXT_LENGTH, time_ns
from gateway.dialect.versions import DIALECTS
from gateway.fix.framing import is_clean
from gateway.fix.tagvalue import SOH, TRAILER_LENGTH, checksum, frame_as, pairs
from gateway.fix.versions import Version
from matching.commands import QuoteEntry
from matching.reasons import Refusal

_SOH: Final = 1
_POINT: Final = 46
_ZERO: Final = 48
_EQUALS: Final = 61
_UNREAD: Final = -1
_MOST_DIGITS: Final = 15
_LEAST_ENVELOPED: Final = 600  # characters: about six entries
_EMPTY_SET: Final = "\x01296=1\x01302=1\x01295=0\x01"
_MOST_REMEMBERED: Final = 500_000

# Each series' symbol and memo: by version, and then by the text of the fields that name it
_series: Final[dict[str, dict[str, tuple[str, str]]]] = {version: {} for version in DIALECTS}
_last: Final[list["_Parse"]] = []


class _Unusual(Exception):
    pass


def parse_entries(text: str, version: Version) -> list[QuoteEntry] | None:
    parse = _parsed(text, version)
    return parse.entries if parse else None


def outside_sets(text: str, version: Version) -> str:
    """The message without its quote sets. It must be one that `parse_entries` could read."""
    parse = _parsed(text, version)
    assert parse
    return text[: parse.start] + text[parse.end :]


def envelope(raw: str, version: Version) -> str | None:
    """A long MassQuote with one empty set in place of its own, if those have passed every check here.

    QuickFIX spends longer on parsing the sets than we do on applying them, and then checks next to nothing in them.
    So QuickFIX validates and counts this envelope instead. None means that it must be given the whole message.
    """
    if len(raw) < _LEAST_ENVELOPED or raw.find("\x0135=i\x01", 0, 48) < 0 or not raw.isascii():
        return None
    parse = _parsed(raw, version)
    if parse is None or parse.checksum() != int(raw[-4:-1]):
        return None
    begin_string, _, head = raw[: parse.start - 1].split(SOH, 2)
    count = f"\x01296={parse.sets}"
    if not head.endswith(count):
        return None
    inner = f"{head.removesuffix(count)}{_EMPTY_SET}{raw[parse.end : -TRAILER_LENGTH]}"
    short = frame_as(begin_string.removeprefix("8="), inner)
    return short if is_clean(short) else None


def _parsed(text: str, version: Version) -> "_Parse | None":
    """Parse a message, or return None. The last parse is cached, as `envelope` and `parse_entries` both need it."""
    if _last and _last[0].text is text and _last[0].version == version:
        return _last[0]
    start = text.find("\x01302=")
    if start < 0 or "\ufffd" in text:
        return None
    parse = _Parse(text, version, start + 1)
    try:
        parse.read()
    except (_Unusual, Refusal, IndexError):
        return None
    _last[:] = [parse]
    return parse


class _Parse:
    def __init__(self, text: str, version: Version, start: i64) -> None:
        self.text = text
        self.data = text.encode("ascii", "replace")  # a byte for each character, and quicker to index
        self.version: Version = version
        self.series = _series[version]
        self.entries: list[QuoteEntry] = []
        self.set_end: i64 = 0  # how many entries there must be when this set ends; unread until its count comes
        self.sets: i64 = 0
        self.set_until_ns = 0
        self.start = start  # where the first set starts, in the text
        self.end = start  # where the last set ends
        self.sets_sum: i64 = 0  # of the bytes between those two
        # The entry being read, while `entry_id` is not empty
        self.entry_id = ""
        self.name_start: i64 = 0
        self.name_end: i64 = 0
        self.bid_cents: i64 = _UNREAD
        self.offer_cents: i64 = _UNREAD
        self.bid_size: i64 = _UNREAD
        self.offer_size: i64 = _UNREAD
        self.until_ns = 0

    def read(self) -> None:
        data, at = self.data, self.start
        length: i64 = len(data)
        total: i64 = 0
        while at < length:
            field_start = at
            tag: i64 = 0
            field_sum: i64 = _EQUALS + _SOH
            while 0 <= (digit := i64(data[at]) - _ZERO) <= 9 and tag < 1000:
                tag = 10 * tag + digit
                field_sum += digit + _ZERO
                at += 1
            if digit != _EQUALS - _ZERO or data[field_start] == _ZERO:
                raise _Unusual
            if tag in (10, 117, 131, 293, 294, 301, 537, 2362, 2964):  # the message's own fields, after its sets
                at = field_start
                break
            start = at = at + 1
            while (byte := i64(data[at])) != _SOH:
                field_sum += byte
                at += 1
            self._take(tag, field_start, start, at)
            total += field_sum
            at += 1
        self._end_set()
        self.end, self.sets_sum = at, total

    def checksum(self) -> int:
        """What the CheckSum (10) of a whole ASCII message should be. `read` has added up most of it."""
        return (checksum(self.data[: self.start] + self.data[self.end : -TRAILER_LENGTH]) + self.sets_sum) % 256

    def _take(self, tag: i64, field_start: i64, start: i64, end: i64) -> None:
        if tag == 299:
            self._end_entry()
            self.entry_id = self._identifier(start, end)
        elif tag == 302:
            self._end_set()
            self._identifier(start, end)
            self.set_end = _UNREAD
            self.sets += 1
            self.set_until_ns = 0
        elif tag == 295:
            self.set_end = len(self.entries) + self._number(self.set_end, start, end, -1)
        elif not self.entry_id:
            if self.set_end != _UNREAD or tag not in (304, 311, 367):
                raise _Unusual
            if tag == 367:
                self.set_until_ns = self._time(self.set_until_ns, start, end)
        elif tag == 132:
            self.bid_cents = self._number(self.bid_cents, start, end, 2)
        elif tag == 133:
            self.offer_cents = self._number(self.offer_cents, start, end, 2)
        elif tag == 134:
            self.bid_size = self._number(self.bid_size, start, end, 0)
        elif tag == 135:
            self.offer_size = self._number(self.offer_size, start, end, 0)
        elif tag in (55, 167, 200, 201, 202, 205, 461, 541, 22, 48, 65, 206, 231):
            self.name_start, self.name_end = self.name_start or field_start, end
        elif tag == 62:
            self.until_ns = self._time(self.until_ns, start, end)
        elif tag == 15:
            if self.text[start:end] != "USD":
                raise _Unusual
        elif tag == 336:
            if self.text[start:end] not in DAY_SESSIONS:
                raise _Unusual
        elif tag not in (60, 207):  # of no use to us, and legal in every version
            raise _Unusual

    def _time(self, before: int, start: i64, end: i64) -> int:
        if before:
            raise _Unusual
        return time_ns("62", self.text[start:end])

    def _number(self, before: i64, start: i64, end: i64, places: i64) -> i64:
        """The number at text[start:end], times 10 ** places. With `places` of -1, it may have no decimal point.

        `before` is the field's value so far. If that has been read already, the tag is repeated, which is unusual.
        """
        data = self.data
        if before != _UNREAD or not 0 < end - start <= _MOST_DIGITS or data[start] == _POINT:
            raise _Unusual
        value: i64 = 0
        is_fraction = False
        for at in range(start, end):
            digit: i64 = i64(data[at]) - _ZERO
            if digit == _POINT - _ZERO and not is_fraction and places >= 0:
                is_fraction = True
            elif not 0 <= digit <= 9 or (is_fraction and places == 0 and digit):
                raise _Unusual
            elif not is_fraction or places > 0:
                value = 10 * value + digit
                places -= 1 if is_fraction else 0
        for _ in range(places):
            value *= 10
        return value

    def _identifier(self, start: i64, end: i64) -> str:
        if not 0 < end - start <= MAX_TEXT_LENGTH:
            raise _Unusual
        return self.text[start:end]

    def _end_entry(self) -> None:
        if self.set_end == _UNREAD:
            raise _Unusual
        if not self.entry_id:
            return
        if self.bid_cents < 0 or self.offer_cents < 0 or self.bid_size < 0 or self.offer_size < 0:
            raise _Unusual
        named = self.text[self.name_start : self.name_end]
        known = self.series.get(named)
        symbol, memo = self._learn_series(named) if known is None else known
        until_ns = self.until_ns
        if self.set_until_ns and not 0 < until_ns < self.set_until_ns:
            until_ns = self.set_until_ns
        self.entries.append(
            QuoteEntry(
                self.entry_id, symbol, self.bid_cents, self.bid_size, self.offer_cents, self.offer_size, memo, until_ns
            )
        )
        self.entry_id, self.name_start, self.name_end, self.until_ns = "", 0, 0, 0
        self.bid_cents = self.offer_cents = self.bid_size = self.offer_size = _UNREAD

    def _end_set(self) -> None:
        self._end_entry()
        if len(self.entries) != self.set_end:
            raise _Unusual

    def _learn_series(self, text: str) -> tuple[str, str]:
        found = [(tag, value) for tag, value in pairs(text + SOH) if tag in NAMING_TAGS]
        named = dict(found)
        if len(named) < len(found) or len(text) > 2 * MAX_TEXT_LENGTH:
            raise _Unusual
        if len(self.series) >= _MOST_REMEMBERED:
            self.series.clear()
        # Without the engine, a month with no day is refused: what it names depends on the listing, so cannot be kept.
        known = self.series[text] = (symbol_of(named), naming(named, self.version))
        return known
