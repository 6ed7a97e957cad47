"""The quick way to read a MassQuote, for one in which every entry is whole and well formed.

Quoters send the same few prices, sizes and names all day. So each distinct field is parsed once, and found in a
dictionary ever after. At anything unusual this gives up, and `mass_quote.read_sets` finds out what is wrong.
"""

from typing import Final

from gateway.dialect.instruments import NAMING_TAGS, naming, symbol_of
from gateway.dialect.values import MAX_TEXT_LENGTH, cents, contracts
from gateway.fix.tagvalue import SOH, Version, fields
from matching.commands import QuoteEntry
from matching.reasons import Refusal

_MOST_REMEMBERED: Final = 500_000
_BID: Final = 1
_OFFER: Final = 2
_BID_SIZE: Final = 4
_OFFER_SIZE: Final = 8
_ALL_FOUR: Final = _BID | _OFFER | _BID_SIZE | _OFFER_SIZE
_PARTS: Final = {"132": _BID, "133": _OFFER, "134": _BID_SIZE, "135": _OFFER_SIZE}


class _Number:
    def __init__(self, part: int, value: int) -> None:
        self.part = part
        self.value = value


_numbers: Final[dict[str, _Number]] = {}  # by field: "132=1.15"
_series: Final[dict[str, dict[str, tuple[str, str]]]] = {"4.2": {}, "4.4": {}}  # symbol and memo, by naming fields


class _Unusual(Exception):
    pass


def skim(text: str, version: Version) -> list[QuoteEntry] | None:
    start = text.find("\x01302=")
    if start < 0 or "\ufffd" in text:
        return None
    try:
        return _Skimming(version).entries_of(text[start + 1 : -1].split(SOH))
    except (_Unusual, Refusal):
        return None


class _Skimming:
    def __init__(self, version: Version) -> None:
        self.version: Version = version
        self.series = _series[version]
        self.entries: list[QuoteEntry] = []
        self.set_end = 0  # how many entries there must be when this set ends; -1 before its count has come
        # The entry in hand, while `entry_id` is not empty
        self.entry_id = ""
        self.named = ""
        self.parts = 0
        self.bid_cents = self.offer_cents = self.bid_size = self.offer_size = 0

    def entries_of(self, cells: list[str]) -> list[QuoteEntry]:
        for cell in cells:
            if cell.startswith("299="):
                self._end_entry()
                self.entry_id = _identifier(cell)
            elif cell.startswith("55="):
                self._name(cell)
            else:
                number = _numbers.get(cell)
                if number is None:
                    self._other(cell)
                else:
                    self._take(number)
        self._end_set()
        return self.entries

    def _take(self, number: _Number) -> None:
        if self.parts & number.part or not self.entry_id:
            raise _Unusual
        self.parts |= number.part
        if number.part == _BID:
            self.bid_cents = number.value
        elif number.part == _OFFER:
            self.offer_cents = number.value
        elif number.part == _BID_SIZE:
            self.bid_size = number.value
        else:
            self.offer_size = number.value

    def _name(self, cell: str) -> None:
        if not self.entry_id:
            raise _Unusual
        self.named = f"{self.named}{SOH}{cell}" if self.named else cell

    def _other(self, cell: str) -> None:
        tag, _, value = cell.partition("=")
        if tag in _PARTS:
            if len(_numbers) >= _MOST_REMEMBERED:
                _numbers.clear()
            part = _PARTS[tag]
            _numbers[cell] = _Number(part, cents(tag, value) if part & (_BID | _OFFER) else contracts(tag, value))
            self._take(_numbers[cell])
        elif tag in NAMING_TAGS:
            self._name(cell)
        elif tag == "302":
            self._end_set()
            _identifier(cell)
            self.set_end = -1
        elif tag == "295":
            if self.set_end >= 0 or self.entry_id or not (value.isascii() and value.isdigit() and len(value) < 10):
                raise _Unusual
            self.set_end = len(self.entries) + int(value)
        elif self.set_end >= 0 and not self.entry_id:  # between the count and the first entry
            raise _Unusual

    def _end_entry(self) -> None:
        if self.set_end < 0:
            raise _Unusual
        if not self.entry_id:
            return
        if self.parts != _ALL_FOUR:
            raise _Unusual
        known = self.series.get(self.named)
        symbol, memo = self._learn_series() if known is None else known
        self.entries.append(
            QuoteEntry(self.entry_id, symbol, self.bid_cents, self.bid_size, self.offer_cents, self.offer_size, memo)
        )
        self.entry_id, self.named, self.parts = "", "", 0

    def _end_set(self) -> None:
        self._end_entry()
        if len(self.entries) != self.set_end:
            raise _Unusual

    def _learn_series(self) -> tuple[str, str]:
        named = fields(self.named + SOH)
        if len(named) <= self.named.count(SOH) or len(self.named) > 2 * MAX_TEXT_LENGTH:
            raise _Unusual
        if len(self.series) >= _MOST_REMEMBERED:
            self.series.clear()
        known = self.series[self.named] = (symbol_of(named), naming(named, self.version))
        return known


def _identifier(cell: str) -> str:
    if not 4 < len(cell) <= 4 + MAX_TEXT_LENGTH:
        raise _Unusual
    return cell[4:]
