"""Reads a MassQuote entry by entry. QuickFIX validates nothing inside a repeating group, so that is done here."""

from typing import Final, NamedTuple

from gateway.dialect.instruments import NAMING_TAGS, has_whole_name, naming, symbol_of
from gateway.dialect.tags import REFUSED_TAGS, Context, check_tags
from gateway.dialect.values import ALT_ID_TAGS, Fields, cents, contracts, echoable, required, time_ns
from gateway.fix.tagvalue import SOH, join, value_of
from gateway.fix.versions import Version
from matching import Code, Engine, Reason
from matching.commands import QuoteEntry
from matching.reasons import Refusal

# Fields of the message itself, which may follow its last set.
_OUTER_TAGS: Final = frozenset(
    map(str, (1, 10, 89, 93, 117, 131, 293, 294, 301, 447, 448, 452, 453, 523, 537, 581, 660, 802, 803, 2362, 2964))
)
_READ_TAGS: Final = NAMING_TAGS | {"62", "132", "133", "134", "135"}


class BadEntry(NamedTuple):
    entry_id: str
    memo: str
    reason: Reason


class QuoteSet(NamedTuple):
    set_id: str
    underlying: str | None
    entries: list[QuoteEntry | BadEntry]


def read_sets(text: str, version: Version, engine: Engine, now_ns: int) -> list[QuoteSet]:
    """Raises a Refusal if the message's structure is wrong. A wrong value only makes its entry a BadEntry."""
    sets = []
    sizes = {"134": value_of(text, 293), "135": value_of(text, 294)}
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
        defaults = {"55": underlying, "367": value_of(head + SOH, 367), **sizes}
        entries = _by_entry(cells, {tag: value for tag, value in defaults.items() if value}, version, engine, now_ns)
        sets.append(QuoteSet(set_id, underlying, entries))
    return sets


def read_entry(entry_id: str, entry: Fields, version: Version, engine: Engine) -> QuoteEntry:
    """Read a MassQuote's entry, or a Quote. A price may be left out with its size, and a size with a price of 0."""
    symbol = symbol_of(entry, engine)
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
    memo = naming(entry, version, symbol)
    until_ns = min((time_ns(tag, entry[tag]) for tag in ("62", "367") if tag in entry), default=0)
    return QuoteEntry(echoable("299", entry_id), symbol, bid, bid_size, offer, offer_size, memo, until_ns)


def _by_entry(
    cells: list[str], defaults: dict[str, str], version: Version, engine: Engine, now_ns: int
) -> list[QuoteEntry | BadEntry]:
    found: list[dict[str, str]] = []
    refusable: list[list[tuple[str, str]]] = []  # each entry's fields that the table of tags may refuse
    for cell in cells:
        tag, _, value = cell.partition("=")
        if tag == "299":
            found.append({})
            refusable.append([])
        elif not found:
            raise Refusal(Code.MISSING_TAG, f"must begin each entry, and tag {tag} came first", "299")
        elif tag in found[-1] and tag in ALT_ID_TAGS:
            value = found[-1][tag] + SOH + value
        elif tag in found[-1] and tag in _READ_TAGS:
            why = f"is too low, or a QuoteEntryID (299) is missing: tag {tag} comes twice in entry {found[-1]['299']}"
            raise Refusal(Code.BAD_GROUP_COUNT, why, "295")
        found[-1][tag] = value
        if tag in REFUSED_TAGS["i"]:
            refusable[-1].append((tag, value))
    entries: list[QuoteEntry | BadEntry] = []
    for stated, asked in zip(found, refusable, strict=True):
        entry = defaults | stated
        if "55" not in stated and has_whole_name(stated):
            entry.pop("55", None)  # the set's UnderlyingSymbol need not be the root
        entry_id = required(entry, "299", "to have a value in every entry")
        try:
            if asked:
                check_tags("i", join(asked), Context(entry, engine, now_ns))
            entries.append(read_entry(entry_id, entry, version, engine))
        except Refusal as refusal:
            entries.append(BadEntry(entry_id, naming(entry, version), refusal.reason))
    return entries
