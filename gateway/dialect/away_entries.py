"""What one entry of an away market's W or X means: which series it is about, and what it does to one side.

A market tells its entries apart by MDEntryID (278), or else by MDEntryPositionNo (290). With neither, an entry is the
best quote of whoever MDMkt (275) and MDEntryOriginator (282) name, and without those the market's own.
"""

from typing import Final

from gateway.dialect.away_book import Entries, by_price
from gateway.dialect.values import Fields, cents, contracts, echoable, required
from gateway.journal.records import AwayEntry
from matching import Code, Side
from matching.prices import MAX_PRICE_CENTS, check_quantity
from matching.reasons import Refusal
from matching.series import parse_osi

NEW: Final = "0"
CHANGE: Final = "1"
DELETE: Final = "2"
SIDES: Final = {"0": Side.BUY, "1": Side.SELL}  # by MDEntryType
ENTRY_TAGS: Final = frozenset(("279", "269", "270", "271", "272", "273", "275", "276", "278", "280", "282", "290"))

_BLANK: Final = AwayEntry("", "", 0, 0, True)
# The inherited tags that a stated one overrules, because they say the same thing in another way.
_OVERRULED: Final = {"201": ("461",), "461": ("201",), "541": ("200", "205")}


def inherited(last: Fields, stated: Fields) -> Fields:
    """The instrument `last`, with the parts that an entry without a symbol of its own states."""
    if not stated:
        return last
    parts = {tag: value for tag, value in last.items() if tag not in ("48", "22")}
    if series := parse_osi(last.get("55", "")) or parse_osi(last.get("48", "")):
        strike = f"{series.strike_mills // 1000}.{series.strike_mills % 1000:03d}"
        parts = {"55": series.root, "541": f"{series.expiry:%Y%m%d}", "201": str(int(series.is_call)), "202": strike}
    if len(day := parts.pop("541", "") or parts.get("200", "")) == len("YYYYMMDD") and day.isdecimal():
        parts["200"], parts["205"] = day[:6], day[6:]
    if len(stated.get("200", "")) > len("YYYYMM"):
        parts.pop("205", None)
    for tag in stated:
        for overruled in _OVERRULED.get(tag, ()):
            parts.pop(overruled, None)
    return parts | stated


def read(entry: Fields, old: AwayEntry = _BLANK) -> AwayEntry:
    """A bid or an offer. What the entry leaves out stays as it is in `old`."""
    price = cents("270", entry["270"]) if "270" in entry else old.price_cents
    size = contracts("271", entry["271"]) if "271" in entry else old.size
    check_quantity("271", size, least=0)
    if not 0 <= price <= MAX_PRICE_CENTS:
        raise Refusal(Code.BAD_PRICE, "is negative or too high", "270", entry["270"])
    entry_id = echoable("278", entry.get("278") or old.entry_id)
    is_firm = {"B", "I"}.isdisjoint(entry.get("276", "").split())
    if old.entry_id and "276" not in entry and not ("270" in entry and "271" in entry):
        is_firm = old.is_firm
    return AwayEntry(entry_id, _owner(entry) or old.owner, price, size, is_firm)


def referred_id(entry: Fields) -> str:
    """The id of the live entry that this one changes, deletes or replaces; empty if it gives none."""
    own, reference = entry.get("278", ""), entry.get("280", "")
    return own if entry["279"] == NEW else reference or own if entry["279"] == CHANGE else own or reference


def applied(entry: Fields, side: Side, entries: Entries) -> Entries:
    """One side of a series after an entry of an X."""
    if entry_id := referred_id(entry):
        return _by_id(entry, entry_id, side, entries)
    return _by_position(entry, entries) if "290" in entry else _as_best(entry, side, entries)


def without_outdated(side: Side, entries: Entries) -> Entries:
    """Without the levels that have no id and are no worse than one above them: the market has moved on from those."""
    kept: list[AwayEntry] = []
    above: dict[str, int] = {}  # by owner, the price of the last level kept
    for each in entries:
        if not each.entry_id and each.price_cents:
            if each.owner in above and side * each.price_cents >= side * above[each.owner]:
                continue
            above[each.owner] = each.price_cents
        kept.append(each)
    return tuple(kept)


def _by_id(entry: Fields, entry_id: str, side: Side, entries: Entries) -> Entries:
    action = entry["279"]
    old = [each for each in entries if each.entry_id == entry_id]
    if not old:
        # It may be one of a W's entries, to which FIX 4.2 gives no ids.
        unnamed = [each for each in entries if not each.entry_id]
        old = _at_price(entry, unnamed)[:1]
        if not old and (action == CHANGE or (action == DELETE and "270" not in entry)):
            old = unnamed[:1]
    rest = _without(entries, old)
    if action == DELETE:
        return rest
    if action == NEW or not old:
        _check_whole(entry)
    new = read(entry, old[0]) if old and action == CHANGE else read(entry)
    return by_price(side, (*(each for each in rest if not each.entry_id or each.entry_id != new.entry_id), new))


def _by_position(entry: Fields, entries: Entries) -> Entries:
    at = contracts("290", entry["290"]) - 1
    if at < 0:
        raise Refusal(Code.BAD_VALUE, "must be 1 or more", "290", entry["290"])
    at = min(at, len(entries))
    if entry["279"] == DELETE:
        return entries[:at] + entries[at + 1 :]
    if entry["279"] == NEW or at == len(entries):
        _check_whole(entry)
        return (*entries[:at], read(entry), *entries[at:])
    return (*entries[:at], read(entry, entries[at]), *entries[at + 1 :])


def _as_best(entry: Fields, side: Side, entries: Entries) -> Entries:
    owner = _owner(entry)
    own = [each for each in entries if not owner or each.owner == owner or not (each.owner or each.entry_id)]
    if entry["279"] == DELETE:
        return _without(entries, _at_price(entry, own) or own)
    old = min(own, key=lambda each: not (each.size and each.is_firm), default=_BLANK)
    new = read(entry, old)
    # A new best price says nothing of the levels that were behind the old one, so those go too.
    rest = _without(entries, [old] if new.price_cents == old.price_cents else own)
    return by_price(side, (new, *rest)) if new.size and new.price_cents else rest


def _check_whole(entry: Fields) -> None:
    for tag in ("270", "271"):
        required(entry, tag, "in a new bid or offer")


def _at_price(entry: Fields, entries: list[AwayEntry]) -> list[AwayEntry]:
    price = cents("270", entry["270"]) if "270" in entry else None
    return [each for each in entries if each.price_cents == price]


def _without(entries: Entries, unwanted: list[AwayEntry]) -> Entries:
    gone = set(map(id, unwanted))
    return tuple(each for each in entries if id(each) not in gone)


def _owner(entry: Fields) -> str:
    return "/".join(echoable(tag, entry[tag]) for tag in ("275", "282") if tag in entry)
