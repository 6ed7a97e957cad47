"""Reads an away market's W and X messages into its book, and tells the matcher of each new best price and each sale."""

from collections.abc import Callable
from contextlib import suppress
from typing import Final

from gateway.dialect import away_entries
from gateway.dialect.away_book import AwayBook, Entries, Place, best, by_price, top
from gateway.dialect.away_entries import CHANGE, DELETE, ENTRY_TAGS, NEW, SIDES
from gateway.dialect.dispatcher import Dispatcher
from gateway.dialect.instruments import NAMING_TAGS, away_symbol_of, root_of
from gateway.dialect.values import Fields, cents, choice, contracts, echoable, group, required
from gateway.fix.tagvalue import fields
from gateway.journal.records import AwayEntry
from matching import Code, Side, queries
from matching.commands import AwayQuote, AwaySide, AwayTrade
from matching.reasons import Refusal
from matching.series import parse_osi

_TRADE: Final = "2"
_ACTIONS: Final = dict.fromkeys((NEW, CHANGE, DELETE))
_SALE_TAGS: Final = ("270", "271", "272", "273")  # what tells one sale from another: a W need have no MDEntryID

Sale = tuple[str | None, ...]  # the values of _SALE_TAGS


class AwayData:
    """`drop` is told of each entry or quote that cannot be used."""

    def __init__(self, dispatcher: Dispatcher, drop: Callable[[str, Refusal], None]) -> None:
        self.dispatcher = dispatcher
        self.drop = drop
        self.books: dict[str, AwayBook] = {}  # by market, until it disconnects
        self.last_sales: dict[tuple[str, str], list[Sale]] = {}  # by market and symbol

    def snapshot(self, market: str, text: str) -> None:
        symbol, book = away_symbol_of(fields(text), self.dispatcher.engine), self._book(market)
        entries = group(text, "268", ENTRY_TAGS)
        sides = {
            side: by_price(side, tuple(away_entries.read(each) for each in entries if each.get("269") == kind))
            for kind, side in SIDES.items()
        }
        try:
            self.dispatcher.run(AwayQuote(market, symbol, tuple(best(*each) for each in sides.items())))
            for side, stated in sides.items():
                book.put((symbol, side), stated)
            for each in entries:
                if each.get("269") not in SIDES and "278" in each:
                    book.note_other(echoable("278", each["278"]), symbol)
        except Refusal as refusal:
            self.drop(market, refusal)
        # Every snapshot repeats the last sale, so a sale that is already known is not printed again.
        known = self.last_sales.get((market, symbol), [])
        self._print(market, symbol, [entry for entry in entries if entry.get("269") == _TRADE], known)

    def increments(self, market: str, text: str) -> None:
        refresh = _Refresh(self.dispatcher, market, self._book(market))
        for entry in group(text, "268", ENTRY_TAGS | NAMING_TAGS):
            try:
                refresh.take(entry)
            except Refusal as refusal:
                self.drop(market, refusal)
        for symbol in refresh.before:
            try:
                refresh.publish(symbol)
            except Refusal as refusal:
                self.drop(market, refusal)
        for symbol, entries in refresh.sales.items():
            self._print(market, symbol, entries, known=[])

    def _book(self, market: str) -> AwayBook:
        if market not in self.books:
            self.books[market] = AwayBook()
        return self.books[market]

    def _print(self, market: str, symbol: str, entries: list[Fields], known: list[Sale]) -> None:
        sales = [tuple(map(entry.get, _SALE_TAGS)) for entry in entries]
        if sales and queries.is_series_listed(self.dispatcher.engine, symbol):  # listed only, to bound the memory
            self.last_sales[market, symbol] = sales
        for sale, entry in zip(sales, entries, strict=True):
            try:
                if sale not in known:
                    price, size = cents("270", required(entry, "270")), contracts("271", required(entry, "271"))
                    self.dispatcher.run(AwayTrade(market, symbol, price, size))
            except Refusal as refusal:
                self.drop(market, refusal)


class _Refresh:
    """One X. The matcher hears of a series only when all the entries are in, since it may be crossed in between."""

    def __init__(self, dispatcher: Dispatcher, market: str, book: AwayBook) -> None:
        self.dispatcher, self.market, self.book = dispatcher, market, book
        self.before: dict[str, dict[Side, Entries]] = {}  # each series that has changed, as it was
        self.sales: dict[str, list[Fields]] = {}  # by symbol
        self._instrument: Fields = {}  # of the entry before; empty if that is not known
        self._by_position: set[Place] = set()
        self._in_depth: set[str] = set()  # the series with an entry that gave an id or a position

    def take(self, entry: Fields) -> None:
        choice("279", required(entry, "279"), _ACTIONS)
        kind, entry_id = entry.get("269"), away_entries.referred_id(entry)
        side = SIDES.get(kind or "")
        self._instrument = self._instrument_of(entry, side)
        if kind and side is None:
            self._take_other(entry)
        elif side is not None:
            self._apply(entry, (self._symbol(), side))
        elif entry["279"] == NEW or not entry_id:
            required(entry, "269", "in an entry that refers to no other")
        elif self._instrument and (place := self.book.find(entry_id, self._symbol(), None)):
            self._apply(entry, place)
        elif symbol := self.book.series_of_other(entry_id):
            self.book.note_other(echoable("278", entry.get("278", entry_id)), symbol)
        else:
            raise _unknown(entry_id)

    def publish(self, symbol: str) -> None:
        before = self.before[symbol]
        for side in Side:
            if (place := (symbol, side)) in self._by_position:
                self.book.put(place, away_entries.without_outdated(side, self.book.at(place)))
        now = {side: self.book.at((symbol, side)) for side in Side}
        # A side whose best entries were not restated is left alone: the matcher takes any quote as a fresh one.
        stale = [side for side in Side if _is_crossed(before) or not _are_same(side, before[side], now[side])]
        try:
            if stale:
                self.dispatcher.run(AwayQuote(self.market, symbol, tuple(best(side, now[side]) for side in stale)))
        except Refusal:
            if symbol in self._in_depth:  # later entries build on these, so they are kept
                self._withdraw_deleted(symbol, now)
            else:
                for side in Side:
                    self.book.put((symbol, side), before[side])
            raise

    def _instrument_of(self, entry: Fields, side: Side | None) -> Fields:
        """The fields that name an entry's series, whether it states them, refers to them or inherits them."""
        stated = {tag: value for tag, value in entry.items() if tag in NAMING_TAGS}
        is_named, is_new = "55" in stated or "48" in stated, entry["279"] == NEW
        reference = entry.get("280", "") if is_new else away_entries.referred_id(entry)
        usual = stated if is_named else self._inherited(self._instrument, stated)
        if not reference or (is_named and is_new):
            return usual
        if is_new:
            side = None  # a new offer may take its series from a bid
        with suppress(Refusal):  # for a market that uses the same ids in each series
            named = away_symbol_of(usual, self.dispatcher.engine)
            if self.book.find(reference, named, side) or (is_named and parse_osi(named)):
                return usual
        is_quote = is_new or entry.get("269", "0") in SIDES
        place = self.book.find(reference, None, side) if is_quote else None
        symbol = place[0] if place else self.book.series_of_other(reference)
        if symbol and stated.get("55") in (None, root_of({"311": symbol})):
            return self._inherited({"55": symbol}, stated if is_new else {})
        return usual if side is not None else {}

    def _inherited(self, last: Fields, stated: Fields) -> Fields:
        """A new month keeps the day of the old one only if a series expires on it."""
        parts, engine = away_entries.inherited(last, stated), self.dispatcher.engine
        if "200" in stated and "205" not in stated:
            with suppress(Refusal):
                if queries.is_series_listed(engine, away_symbol_of(parts, engine)):
                    return parts
            parts.pop("205", None)
        return parts

    def _symbol(self) -> str:
        symbol = away_symbol_of(self._instrument, self.dispatcher.engine)
        if not queries.is_series_listed(self.dispatcher.engine, symbol):
            raise Refusal(Code.UNKNOWN_SERIES, "is not listed", "55", symbol)
        return symbol

    def _take_other(self, entry: Fields) -> None:
        """A trade or a statistic. A sale that has been printed stays so, whatever becomes of its entry."""
        if entry["279"] == NEW and entry["269"] == _TRADE:
            self.sales.setdefault(self._symbol(), []).append(entry)
        with suppress(Refusal):
            if "278" in entry:
                self.book.note_other(echoable("278", entry["278"]), self._symbol())

    def _apply(self, entry: Fields, place: Place) -> None:
        symbol, side = place
        if symbol not in self.before:
            self._adopt_shown(symbol)
            self.before[symbol] = {each: self.book.at((symbol, each)) for each in Side}
        self.book.put(place, away_entries.applied(entry, side, self.book.at(place)))
        if away_entries.referred_id(entry):
            self._in_depth.add(symbol)
        elif "290" in entry:
            self._in_depth.add(symbol)
            self._by_position.add(place)

    def _adopt_shown(self, symbol: str) -> None:
        """Take over a quote that only the matcher has, as after a snapshot that holds no away books."""
        for shown in queries.away_prices(self.dispatcher.engine, symbol):
            if shown.market == self.market and not self.book.at((symbol, shown.side)):
                self.book.put((symbol, shown.side), (AwayEntry("", "", shown.price_cents, shown.size, True),))

    def _withdraw_deleted(self, symbol: str, now: dict[Side, Entries]) -> None:
        """While the market's book is crossed its last good quote stands, but for a side whose price has gone."""
        gone = tuple(
            AwaySide(shown.side, 0, 0)
            for shown in queries.away_prices(self.dispatcher.engine, symbol)
            if shown.market == self.market
            and not any(
                each.is_firm and each.size and each.price_cents == shown.price_cents for each in now[shown.side]
            )
        )
        if gone:
            self.dispatcher.run(AwayQuote(self.market, symbol, gone))


def _are_same(side: Side, before: Entries, now: Entries) -> bool:
    """True if the very same entries are best. An equal entry in the place of one is a restatement."""
    return list(map(id, top(side, before))) == list(map(id, top(side, now)))


def _is_crossed(sides: dict[Side, Entries]) -> bool:
    bid, offer = (top(side, sides[side]) for side in (Side.BUY, Side.SELL))
    return bool(bid and offer and bid[0].is_firm and offer[0].is_firm and bid[0].price_cents > offer[0].price_cents)


def _unknown(entry_id: str) -> Refusal:
    return Refusal(Code.UNKNOWN_ORDER, "is not the id of a live entry", "278", entry_id)
