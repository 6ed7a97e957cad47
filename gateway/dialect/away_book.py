"""One away market's live bids and offers, as its W and X messages state them. The matcher is told only the best."""

from typing import Final

from gateway.journal.records import AwayEntry, SavedAwayBook
from matching import Code, Side
from matching.commands import AwaySide
from matching.prices import MAX_QUANTITY
from matching.reasons import Refusal

SIDE_ENTRIES: Final = 200  # on one side of a series; beyond that the worst are let go
MARKET_ENTRIES: Final = 1_000_000
OTHER_IDS: Final = 10_000

Place = tuple[str, Side]  # a series and a side
Entries = tuple[AwayEntry, ...]  # of one place, by position


class AwayBook:
    def __init__(self, saved: SavedAwayBook | None = None) -> None:
        self._entries: dict[Place, Entries] = {}
        self._count = 0
        # An id should be unique in the market, but some markets use the same ones in each series.
        self._places: dict[str, dict[Place, None]] = {}  # by MDEntryID, oldest first
        self._other_ids: dict[str, str] = {}  # the series of the latest entries that are no bid or offer
        if saved:
            self._entries = {(symbol, side): entries for symbol, side, entries in saved.entries}
            self._count = sum(map(len, self._entries.values()))
            self._places = {entry_id: dict.fromkeys(places) for entry_id, places in saved.places.items()}
            self._other_ids = saved.other_ids

    def save(self) -> SavedAwayBook:
        entries = [(*place, entries) for place, entries in self._entries.items()]
        return SavedAwayBook(entries, {each: list(places) for each, places in self._places.items()}, self._other_ids)

    def at(self, place: Place) -> Entries:
        return self._entries.get(place, ())

    def put(self, place: Place, entries: Entries) -> None:
        old, entries = self.at(place), entries[:SIDE_ENTRIES]
        if self._count + len(entries) - len(old) > MARKET_ENTRIES:
            raise Refusal(Code.TOO_MANY_ENTRIES, f"the market already has {MARKET_ENTRIES} live bids and offers")
        self._count += len(entries) - len(old)
        had, has = (dict.fromkeys(each.entry_id for each in side if each.entry_id) for side in (old, entries))
        for entry_id in had.keys() - has.keys():
            del self._places[entry_id][place]
            if not self._places[entry_id]:
                del self._places[entry_id]
        for entry_id in has:
            self._places.setdefault(entry_id, {})[place] = None
        if entries:
            self._entries[place] = entries
        else:
            self._entries.pop(place, None)

    def find(self, entry_id: str, symbol: str | None, side: Side | None) -> Place | None:
        """Where a live entry with this id is. A series or a side of None stands for any."""
        places = self._places.get(entry_id, {})
        wanted = reversed(places) if symbol is None else [(symbol, each) for each in Side]
        return next((place for place in wanted if place in places and side in (None, place[1])), None)

    def note_other(self, entry_id: str, symbol: str) -> None:
        """Remember the id of a trade or a statistic, so that its change or deletion is not taken for bad data."""
        self._other_ids[entry_id] = symbol
        if len(self._other_ids) > OTHER_IDS:
            del self._other_ids[next(iter(self._other_ids))]

    def series_of_other(self, entry_id: str) -> str | None:
        return self._other_ids.get(entry_id)


def top(side: Side, entries: Entries) -> Entries:
    """The entries at the best price. Those that are not firm count only if none is, so that they hide no firm one."""
    live = [each for each in entries if each.size and each.price_cents]
    rank = max(((each.is_firm, side * each.price_cents) for each in live), default=None)
    return tuple(each for each in live if (each.is_firm, side * each.price_cents) == rank)


def best(side: Side, entries: Entries) -> AwaySide:
    if not (first := top(side, entries)):
        return AwaySide(side, 0, 0)
    return AwaySide(side, first[0].price_cents, min(sum(each.size for each in first), MAX_QUANTITY), first[0].is_firm)


def by_price(side: Side, entries: Entries) -> Entries:
    return tuple(sorted(entries, key=lambda each: (not each.price_cents, -side * each.price_cents)))
