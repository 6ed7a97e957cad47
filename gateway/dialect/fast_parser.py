"""The fast parser for a MassQuote in which every entry is complete and well formed.

It walks the text once, character by character, which is fast only when compiled. The fields that name a series are
parsed once and remembered. A firm tends to quote its series in the same order and under the same ids each time, so it
first tries the series that followed last time. At anything unusual it gives up, and `mass_quote.read_sets` finds out
what is wrong.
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
from matching import queries
from matching.commands import QuoteEntry
from matching.engine import Engine
from matching.reasons import Refusal

_SOH: Final = 1
_POINT: Final = 46
_ZERO: Final = 48
_NINE: Final = 57
_EQUALS: Final = 61
_REPLACED: Final = 63  # "?", which stands in `data` for any character outside ASCII
_UNREAD: Final = -1
_NONE_READ: Final = (_UNREAD, _UNREAD, _UNREAD, _UNREAD)
_MOST_DIGITS: Final = 15
_TOO_LARGE: Final = 1_000_000_000_000_000  # stops a number before it can overflow
_LEAST_ENVELOPED: Final = 600  # characters: about six entries
_EMPTY_SET: Final = "\x01296=1\x01302=1\x01295=0\x01"
_MOST_REMEMBERED: Final = 500_000
_MOST_KEPT_CHARACTERS: Final = 128 * 1024  # of messages whose parses are kept, beside the newest: over a turn's worth

# By version, and then by the text of the fields that name the series
_series: Final[dict[str, dict[str, "_Series"]]] = {version: {} for version in DIALECTS}
_kept: Final[list["_Parse"]] = []  # oldest first. `envelope` reads a whole run before `parse_entries` is asked for any


class _Unusual(Exception):
    pass


class _Series:
    """One way of naming a series."""

    __slots__ = ("byte_sum", "entry_id", "following", "is_only_naming", "memo", "symbol", "text")

    def __init__(self, text: str, symbol: str, memo: str, is_only_naming: bool) -> None:
        self.text = text  # from the first field that names it to the last, with that one's SOH
        self.byte_sum: i64 = sum(text.encode())
        self.symbol = symbol
        self.entry_id = ""  # the last that it was quoted under
        self.memo = memo
        self.is_only_naming = is_only_naming  # no other field is among those, so they can be skipped together
        self.following: _Series | None = None  # the series of the next entry, last time


def parse_entries(text: str, version: Version, engine: Engine | None = None) -> list[QuoteEntry] | None:
    """With an `engine`, later messages name the series that were new in this one by the engine's own strings."""
    parse = _recalled(text, version) or _parsed(text, version)
    if parse is None:
        return None
    if engine is not None:
        for series in parse.learnt:
            series.symbol = queries.listed_symbol(engine, series.symbol)
    return parse.entries


def outside_sets(text: str, version: Version) -> str:
    """The message without its quote sets. It must be one that `parse_entries` could read."""
    parse = _recalled(text, version) or _parsed(text, version)
    assert parse
    return text[: parse.start] + text[parse.at :]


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
    inner = f"{head.removesuffix(count)}{_EMPTY_SET}{raw[parse.at : -TRAILER_LENGTH]}"
    short = frame_as(begin_string.removeprefix("8="), inner)
    return short if is_clean(short) else None


def _recalled(text: str, version: Version) -> "_Parse | None":
    """The kept parse of this very string. Messages are handled in order, so those before it are let go."""
    for index, parse in enumerate(_kept):
        if parse.text is text and parse.version == version:
            if index:
                del _kept[:index]
            return parse
    return None


def _parsed(text: str, version: Version) -> "_Parse | None":
    """Parse a message and keep the result, or return None."""
    start = text.find("\x01302=")
    if start < 0 or "\ufffd" in text:
        return None
    parse = _Parse(text, version, start + 1)
    try:
        parse.read()
    except (_Unusual, Refusal, IndexError):
        return None
    if sum(len(each.text) for each in _kept) > _MOST_KEPT_CHARACTERS:
        _kept.clear()
    _kept.append(parse)
    return parse


class _Parse:
    def __init__(self, text: str, version: Version, start: i64) -> None:
        self.text = text
        self.data = text.encode("ascii", "replace")  # a byte for each character, and quicker to index
        self.version: Version = version
        self.series = _series[version]
        self.entries: list[QuoteEntry] = []
        self.learnt: list[_Series] = []  # those that no earlier message had named
        self.set_end: i64 = 0  # how many entries there must be when this set ends; unread until its count comes
        self.sets: i64 = 0
        self.set_until_ns = 0
        self.start = start  # where the first set starts, in the text
        self.at = start  # how far it has read; afterwards, where the last set ends
        self.sets_sum: i64 = 0  # of the bytes between those two
        self.previous: _Series | None = None  # of the last entry
        # The entry being read, while `entry_id` is not empty
        self.entry_id = ""
        self.guessed: _Series | None = None  # its series, if that is the one which followed `previous` last time
        self.name_start: i64 = 0
        self.name_end: i64 = 0
        self.bid_cents: i64 = _UNREAD
        self.offer_cents: i64 = _UNREAD
        self.bid_size: i64 = _UNREAD
        self.offer_size: i64 = _UNREAD
        self.until_ns = 0

    def read(self) -> None:
        data = self.data
        while self.at < len(data):
            field_start, sum_before = self.at, self.sets_sum
            tag = self._tag(data)
            if tag == 132:
                self.bid_cents = self._number(data, self.bid_cents, 2)
            elif tag == 133:
                self.offer_cents = self._number(data, self.offer_cents, 2)
            elif tag == 134:
                self.bid_size = self._number(data, self.bid_size, 0)
            elif tag == 135:
                self.offer_size = self._number(data, self.offer_size, 0)
            elif tag == 299:
                self._end_entry()
                self.entry_id = self._entry_id(data)
                self._guess_series()
            elif tag in (10, 117, 131, 293, 294, 301, 537, 2362, 2964):  # the message's own fields, after its sets
                self.at, self.sets_sum = field_start, sum_before
                break
            else:
                self._take_other(data, tag, field_start)
        self._end_set()

    def checksum(self) -> int:
        """What the CheckSum (10) of a whole ASCII message should be. `read` has added up most of it."""
        return (checksum(self.data[: self.start] + self.data[self.at : -TRAILER_LENGTH]) + self.sets_sum) % 256

    def _take_other(self, data: bytes, tag: i64, field_start: i64) -> None:
        if tag == 302:
            self._end_set()
            self._identifier(data)
            self.set_end = _UNREAD
            self.sets += 1
            self.set_until_ns = 0
        elif tag == 295:
            self.set_end = len(self.entries) + self._number(data, self.set_end, -1)
        elif not self.entry_id:
            if self.set_end != _UNREAD or tag not in (304, 311, 367):
                raise _Unusual
            if tag == 367:
                self.set_until_ns = self._time(data, self.set_until_ns)
            else:
                self._skip(data)
        elif tag in (55, 167, 200, 201, 202, 205, 461, 541, 22, 48, 65, 206, 231):
            self._skip(data)
            self.name_start, self.name_end, self.guessed = self.name_start or field_start, self.at, None
        elif tag == 62:
            self.until_ns = self._time(data, self.until_ns)
        elif tag == 15:
            if self._value(data) != "USD":
                raise _Unusual
        elif tag == 336:
            if self._value(data) not in DAY_SESSIONS:
                raise _Unusual
        elif tag in (60, 207):  # of no use to us, and legal in every version
            self._skip(data)
        else:
            raise _Unusual

    # Each of these reads from `at`, moves it past the "=" or the SOH that follows, and adds to `sets_sum`.

    def _tag(self, data: bytes) -> i64:
        at = self.at
        tag: i64 = i64(data[at]) - _ZERO
        if not 1 <= tag <= 9:
            raise _Unusual
        total = tag + _ZERO + _EQUALS
        at += 1
        while (byte := i64(data[at])) != _EQUALS:
            if not _ZERO <= byte <= _NINE or tag >= 1000:
                raise _Unusual
            tag = 10 * tag + byte - _ZERO
            total += byte
            at += 1
        self.at, self.sets_sum = at + 1, self.sets_sum + total
        return tag

    def _skip(self, data: bytes) -> None:
        at, total = self.at, self.sets_sum
        while (byte := i64(data[at])) != _SOH:
            total += byte
            at += 1
        self.at, self.sets_sum = at + 1, total + _SOH

    def _value(self, data: bytes) -> str:
        start = self.at
        self._skip(data)
        return self.text[start : self.at - 1]

    def _identifier(self, data: bytes) -> str:
        value = self._value(data)
        if not 0 < len(value) <= MAX_TEXT_LENGTH:
            raise _Unusual
        return value

    def _entry_id(self, data: bytes) -> str:
        """If the id is the one that the expected series had last time, that string is used again."""
        guess = self.previous.following if self.previous is not None else None
        if guess is None or not guess.entry_id:
            return self._identifier(data)
        known, at, total = guess.entry_id, self.at, self.sets_sum
        for index in range(i64(len(known))):
            byte = i64(data[at])
            if byte != ord(known[index]) or byte == _REPLACED:
                return self._identifier(data)
            total += byte
            at += 1
        if data[at] != _SOH:
            return self._identifier(data)
        self.at, self.sets_sum = at + 1, total + _SOH
        return known

    def _time(self, data: bytes, before: int) -> int:
        if before:
            raise _Unusual
        return time_ns("62", self._value(data))

    def _number(self, data: bytes, before: i64, places: i64) -> i64:
        """The number, times 10 ** places. With `places` of -1, it may have no decimal point.

        `before` is the field's value so far. If that has been read already, the tag is repeated, which is unusual.
        """
        at, total = self.at, self.sets_sum
        value: i64 = 0
        while _ZERO <= (byte := i64(data[at])) <= _NINE and value < _TOO_LARGE:
            value = 10 * value + byte - _ZERO
            total += byte
            at += 1
        if at == self.at or before != _UNREAD:
            raise _Unusual
        if byte == _POINT and places >= 0:
            total += byte
            at += 1
            while _ZERO <= (byte := i64(data[at])) <= _NINE:
                if places:
                    value = 10 * value + byte - _ZERO
                    places -= 1
                elif byte != _ZERO:
                    raise _Unusual
                total += byte
                at += 1
        if byte != _SOH or at - self.at > _MOST_DIGITS:
            raise _Unusual
        for _ in range(places):
            value *= 10
        self.at, self.sets_sum = at + 1, total + _SOH
        return value

    def _guess_series(self) -> None:
        """Skip the fields that come next, if they name the series that followed the last entry's last time."""
        guess = self.previous.following if self.previous is not None else None
        if guess is not None and self.text[self.at : self.at + len(guess.text)] == guess.text:
            self.guessed, self.name_start = guess, self.at
            self.name_end = self.at = self.at + len(guess.text)
            self.sets_sum += guess.byte_sum

    def _end_entry(self) -> None:
        if self.set_end == _UNREAD:
            raise _Unusual
        if not self.entry_id:
            if (self.bid_cents, self.offer_cents, self.bid_size, self.offer_size) != _NONE_READ:
                raise _Unusual  # a price or a size outside any entry
            return
        if self.bid_cents < 0 or self.offer_cents < 0 or self.bid_size < 0 or self.offer_size < 0:
            raise _Unusual
        series = self.guessed if self.guessed is not None else self._look_up_series()
        until_ns = self.until_ns
        if self.set_until_ns and not 0 < until_ns < self.set_until_ns:
            until_ns = self.set_until_ns
        self.entries.append(
            QuoteEntry(
                self.entry_id,
                series.symbol,
                self.bid_cents,
                self.bid_size,
                self.offer_cents,
                self.offer_size,
                series.memo,
                until_ns,
            )
        )
        self.previous, self.guessed, series.entry_id = series, None, self.entry_id
        self.entry_id, self.name_start, self.name_end, self.until_ns = "", 0, 0, 0
        self.bid_cents = self.offer_cents = self.bid_size = self.offer_size = _UNREAD

    def _end_set(self) -> None:
        self._end_entry()
        if len(self.entries) != self.set_end:
            raise _Unusual

    def _look_up_series(self) -> _Series:
        text = self.text[self.name_start : self.name_end]
        series = self.series.get(text) or self._learn_series(text)
        if self.previous is not None and series.is_only_naming:
            self.previous.following = series
        return series

    def _learn_series(self, text: str) -> _Series:
        found = [(tag, value) for tag, value in pairs(text) if tag in NAMING_TAGS]
        named = dict(found)
        if len(named) < len(found) or len(text) > 2 * MAX_TEXT_LENGTH:
            raise _Unusual
        if len(self.series) >= _MOST_REMEMBERED:
            self.series.clear()
            self.previous = None
        # Without the engine, a month with no day is refused: what it names depends on the listing, so cannot be kept.
        symbol, memo = symbol_of(named), naming(named, self.version)
        series = self.series[text] = _Series(text, symbol, memo, is_only_naming=len(found) == text.count(SOH))
        self.learnt.append(series)
        return series
