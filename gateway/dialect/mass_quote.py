"""Reading a MassQuote. QuickFIX validates nothing inside a repeating group, so all of that is done here.

A quoter writes every entry alike, so a set is first read column by column: each distinct field is parsed
once, and found in a dictionary ever after. A set that is uneven or has a fault is read entry by entry.
"""

from collections.abc import Callable
from typing import Any, Final, Generic, NamedTuple, TypeVar

from gateway.dialect.instruments import NAMING_TAGS, naming, symbol_of
from gateway.dialect.values import MAX_TEXT_LENGTH, Fields, cents, contracts, echoable, required
from gateway.fix.tagvalue import SOH, Version, fields, value_of
from matching import Code, Reason
from matching.commands import QuoteEntry
from matching.reasons import Refusal

T = TypeVar("T")

# Fields of the message itself, which may follow its last set.
_OUTER_TAGS: Final = frozenset(
    map(str, (1, 10, 89, 93, 117, 131, 293, 294, 301, 447, 448, 452, 453, 523, 537, 581, 660, 802, 803))
)
_READ_TAGS: Final = NAMING_TAGS | {"132", "133", "134", "135"}
_MOST_REMEMBERED: Final = 500_000


class BadEntry(NamedTuple):
    entry_id: str
    memo: str
    reason: Reason


class QuoteSet(NamedTuple):
    set_id: str
    underlying: str | None
    entries: list[QuoteEntry | BadEntry]
    is_all_read: bool  # no entry is a BadEntry


class _Remembered(dict[Any, T], Generic[T]):
    def __init__(self, parse: Callable[[Any], T]) -> None:
        self._parse = parse

    def __missing__(self, key: object) -> T:
        if len(self) >= _MOST_REMEMBERED:
            self.clear()
        value = self[key] = self._parse(key)
        return value


class _Uneven(Exception):
    """A column holds another tag than in the first entry."""


def _numbers(tag: str, parse: Callable[[str, str], int]) -> _Remembered[int]:
    def read(field: str) -> int:
        if not field.startswith(f"{tag}="):
            raise _Uneven
        return parse(tag, field[len(tag) + 1 :])

    return _Remembered(read)


def _series(version: Version) -> _Remembered[tuple[str, str]]:
    def read(key: str | tuple[str, ...]) -> tuple[str, str]:
        text = key if isinstance(key, str) else SOH.join(key)
        named = fields(text + SOH)
        if not named.keys() <= NAMING_TAGS or len(named) <= text.count(SOH) or len(text) > 2 * MAX_TEXT_LENGTH:
            raise _Uneven
        return symbol_of(named), naming(named, version)

    return _Remembered(read)


_NUMBERS: Final = {
    "132": _numbers("132", cents),
    "134": _numbers("134", contracts),
    "133": _numbers("133", cents),
    "135": _numbers("135", contracts),
}
_SERIES: Final = {"4.2": _series("4.2"), "4.4": _series("4.4")}


def read_sets(text: str, version: Version) -> list[QuoteSet]:
    """Raises a Refusal if the message's structure is wrong. A wrong value only makes its entry a BadEntry."""
    sets = []
    for chunk in text[:-1].split("\x01302=")[1:]:
        head, _, tail = chunk.partition("\x01295=")
        set_id = echoable("302", required({"302": head.partition(SOH)[0]}, "302"))
        underlying = value_of(head + SOH, 311)
        count, *cells = tail.split(SOH)
        while cells and cells[-1].partition("=")[0] in _OUTER_TAGS:
            cells.pop()
        found = tail.count("\x01299=")
        if count.lstrip("0") != str(found).lstrip("0") or not count:
            raise Refusal(Code.BAD_GROUP_COUNT, f"in set {set_id} is followed by {found} entries", "295", count)
        try:
            sets.append(QuoteSet(set_id, underlying, _by_column(cells, found, version), True))
        except (_Uneven, Refusal):
            defaults = {"55": underlying, "134": value_of(text, 293), "135": value_of(text, 294)}
            entries = _by_entry(cells, {tag: value for tag, value in defaults.items() if value}, version)
            sets.append(QuoteSet(set_id, underlying, entries, False))
    return sets


def read_entry(entry_id: str, entry: Fields, version: Version) -> QuoteEntry:
    """One entry, or a Quote. A price may be left out with its size, and a size with a price of 0."""
    symbol = symbol_of(entry)
    numbers = []
    for price_tag, size_tag in (("132", "134"), ("133", "135")):
        price = cents(price_tag, entry[price_tag]) if price_tag in entry else None
        size = contracts(size_tag, entry[size_tag]) if size_tag in entry else None
        if price is None and size is None and ("132" not in entry and "133" not in entry):
            raise Refusal(
                Code.MISSING_TAG, "is required: a quote has two sides, and two sizes of 0 cancel it", size_tag
            )
        if price is None and size is None:
            raise Refusal(Code.ONE_SIDED_QUOTE, "is missing, and a quote has two sides", price_tag)
        if price is None and size:
            raise Refusal(Code.MISSING_TAG, "is required with a size", price_tag)
        if size is None and price:
            raise Refusal(Code.MISSING_TAG, "is required with a price", size_tag)
        numbers += [price or 0, size or 0]
    bid, bid_size, offer, offer_size = numbers
    if not bid_size and "132" not in entry and offer_size:
        raise Refusal(Code.ONE_SIDED_QUOTE, "is missing, and a quote has two sides; a bid of 0 is legal", "132")
    return QuoteEntry(echoable("299", entry_id), symbol, bid, bid_size, offer, offer_size, naming(entry, version))


def _by_column(cells: list[str], count: int, version: Version) -> list[Any]:
    if not count or len(cells) % count or not cells[0].startswith("299="):
        raise _Uneven
    width = len(cells) // count
    columns = {cell.partition("=")[0]: cells[position::width] for position, cell in enumerate(cells[:width])}
    if len(columns) < width or not columns.keys() >= _NUMBERS.keys():
        raise _Uneven
    numbers = [list(map(known.__getitem__, columns.pop(tag))) for tag, known in _NUMBERS.items()]
    # There are `count` ids in the set, and every other column is checked for its tag, so these are the ids.
    ids = [cell[4:] for cell in columns.pop("299")]
    names = [columns.pop(tag) for tag in list(columns) if tag in NAMING_TAGS]
    if not names or not all(ids) or max(map(len, ids)) > MAX_TEXT_LENGTH or "\ufffd" in "".join(ids):
        raise _Uneven
    for tag, ignored in columns.items():
        if not all(cell.startswith(f"{tag}=") for cell in ignored):
            raise _Uneven
    keys = names[0] if len(names) == 1 else zip(*names, strict=True)
    symbols, memos = zip(*map(_SERIES[version].__getitem__, keys), strict=True)
    return list(map(QuoteEntry, ids, symbols, *numbers, memos))


def _by_entry(cells: list[str], defaults: dict[str, str], version: Version) -> list[QuoteEntry | BadEntry]:
    found: list[dict[str, str]] = []
    for cell in cells:
        tag, _, value = cell.partition("=")
        if tag == "299":
            found.append({})
        elif not found:
            raise Refusal(Code.MISSING_TAG, f"must begin each entry, and tag {tag} came first", "299")
        elif tag in found[-1] and tag in _READ_TAGS:
            why = f"is too low, or a QuoteEntryID (299) is missing: tag {tag} comes twice in entry {found[-1]['299']}"
            raise Refusal(Code.BAD_GROUP_COUNT, why, "295")
        found[-1][tag] = value
    entries: list[QuoteEntry | BadEntry] = []
    for stated in found:
        entry = defaults | stated
        entry_id = required(entry, "299", "to have a value in every entry")
        try:
            entries.append(read_entry(entry_id, entry, version))
        except Refusal as refusal:
            entries.append(BadEntry(entry_id, naming(entry, version), refusal.reason))
    return entries
