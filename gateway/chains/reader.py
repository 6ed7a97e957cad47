"""Turns a table's rows into listings. Every row is listed, counted in a notice, or stops the reading."""

import re
from collections.abc import Callable, Iterator
from datetime import date
from decimal import ROUND_CEILING, ROUND_FLOOR
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

import structlog

from gateway.chains.cells import (
    ChainError,
    Numbers,
    Symbol,
    cell_at,
    is_blank,
    number_readings,
    parse_root,
    parse_symbol,
    shown,
    trimmed,
)
from gateway.chains.columns import Columns, Side, count_known, find_columns, heading
from gateway.chains.dates import SAY_THE_ORDER, DateOrder, Dates
from gateway.chains.parts import Origin, Parts
from gateway.chains.surroundings import as_line, has_puts_first
from gateway.chains.table import Table, find_table
from gateway.support.errors import UserError
from gateway.support.textfile import read_text
from matching.prices import MAX_PRICE_CENTS, dollars
from matching.series import Series

LINES_NAMED = 5

_LIKE_A_SYMBOL = re.compile(r"[0-9]{4}[A-Xa-x][0-9]|^[A-Za-z]{1,6}[0-9]{4}")


class Listing(NamedTuple):
    """A series and the file's prices for it: None for an empty cell, and 0 where the file says 0."""

    series: Series
    bid_cents: int | None
    ask_cents: int | None


class _Entry(NamedTuple):
    listing: Listing
    line: int
    suffixed: bool
    quote_date: str  # read only if the series comes twice


def read_chain(
    path: Path,
    notify: Callable[[str], object] | None = None,
    *,
    root: str | None = None,
    dates: DateOrder | None = None,
    class_root: str | None = None,
) -> list[Listing]:
    """Each series once, in file order. Notices of what was skipped or rounded go to `notify`, or else the log.

    With `root`, only its series are listed. A file that names no root takes that, or else `class_root`.
    """
    try:
        root = None if root is None else parse_root(root)
    except ChainError as error:
        raise UserError(f"--root: {error}") from None
    try:
        reading = _Reading(find_table(read_text(path)), Origin(path.stem, root, class_root), dates)
        listings = reading.listings()
        if root:
            listings = reading.only_on(root, listings)
    except ChainError as error:
        place = f"{path}, line {error.line}" if error.line else path
        raise UserError(f"{place}: {error}") from None
    notify = notify or structlog.get_logger().warning
    for notice, lines in reading.notices.items():
        notify(f"{path}{_named_lines(lines)}: {notice}")
    return listings


def _named_lines(lines: list[int]) -> str:
    lines = sorted(set(lines))
    if not lines:
        return ""
    more = f" and {len(lines) - LINES_NAMED} more" if len(lines) > LINES_NAMED else ""
    return f", line{'s' if len(lines) > 1 else ''} {', '.join(map(str, lines[:LINES_NAMED]))}{more}"


def _look_swapped(listings: list[Listing]) -> bool:
    """A call is worth less at a higher strike, and a put more. True if the listings only ever show the opposite."""
    asks: dict[tuple[str, date, bool], list[tuple[int, int]]] = {}
    for series, _, ask_cents in listings:
        if ask_cents:
            asks.setdefault((series.root, series.expiry, series.is_call), []).append((series.strike_mills, ask_cents))
    rises = {
        (is_call, max(each)[1] > min(each)[1]) for (*_, is_call), each in asks.items() if max(each)[1] != min(each)[1]
    }
    return rises == {(True, True), (False, False)}


class _Reading:
    def __init__(self, table: Table, origin: Origin, order: DateOrder | None) -> None:
        self.table = table
        self.notices: dict[str, list[int]] = {}
        self.numbers = Numbers(
            lambda: table.cells_in(self.columns.strike, *self.columns.prices), "." if table.delimiter == "," else None
        )
        dates = Dates(self._dates_by_row, order, self.note_of_file)
        is_mirrored = has_puts_first([as_line(cells) for cells in table.titles()])
        try:
            self.columns: Columns = find_columns(table.header, table.sample(), is_mirrored)
            columns = self.columns
            self.parts = (
                None
                if columns.strike is None
                else Parts(table, columns, origin, self.numbers, dates, self.note_of_file)
            )
        except ChainError as error:
            error.line = error.line or table.header_line
            raise
        if any(side.bid is None or side.ask is None for side in columns.sides):
            self.notices["found no column headed Bid, or none headed Ask, so those prices are left empty."] = []
        # The last cell that we need may have been cut short, unless another cell follows it.
        self.whole_width = min(len(table.header), max(columns.needed) + 2)
        # A chain repeats a few thousand prices and dates, however long it is.
        self.moments = cache(dates.read)
        self.price_cents = cache(self._price_cents)

    def note_of_file(self, notice: str) -> None:
        self.notices.setdefault(notice, [])

    def note(self, line: int, notice: str) -> None:
        self.notices.setdefault(notice, []).append(line)

    def listings(self) -> list[Listing]:
        by_series: dict[Series, list[_Entry]] = {}
        for line, cells in self.table.rows():
            try:
                entries = list(self._entries(line, cells))
            except ChainError as error:
                self._skip_or_raise(line, cells, error)
                continue
            if self.parts and self.parts.is_adjusted(cells):
                self.note(line, "skipped, since these contracts are not standard, and the file lacks their root.")
                continue
            for entry in entries:
                by_series.setdefault(entry.listing.series, []).append(entry)
        if not by_series:
            raise ChainError("no series follows the header. Download the chain again.", self.table.header_line)
        winners = [entries[0] if len(entries) == 1 else self._winner(entries) for entries in by_series.values()]
        for (_, bid_cents, ask_cents), line, *_ in winners:
            if bid_cents and ask_cents and bid_cents > ask_cents:
                self.note(line, "the bid is above the ask; both are listed as they are.")
        listings = [winner.listing for winner in winners]
        if self.columns.is_by_position and _look_swapped(listings):
            raise ChainError(
                "the prices on the calls' side of the strike rise with it, and the puts' fall, so the sides seem "
                "to be swapped. Head them Call Bid, Call Ask, Put Bid and Put Ask.",
                self.table.header_line,
            )
        return listings

    def only_on(self, root: str, listings: list[Listing]) -> list[Listing]:
        others = ", ".join(sorted({each.series.root for each in listings} - {root}))
        ours = [each for each in listings if each.series.root == root]
        if not ours:
            raise ChainError(f"it lists no series on {root}, only on {others}. Change --root, or leave it out.")
        if others:
            self.note_of_file(f"the series on {others} are left out, since --root is {root}.")
        return ours

    def _dates_by_row(self) -> Iterator[tuple[str, str]]:
        for _, cells in self.table.rows():
            yield cell_at(cells, self.columns.expiry), cell_at(cells, self.columns.date)
        if self.parts:
            yield from ((expiry, "") for expiry in self.parts.expiries_outside_columns())

    def _entries(self, line: int, cells: list[str]) -> Iterator[_Entry]:
        width = len(self.table.header)
        if 0 < width < len(cells) and any(map(trimmed, cells[width:])):
            raise ChainError(
                f"the row has {len(cells)} cells and the header {width}. "
                f"Put quotation marks round any cell that holds {self.table.delimiter!r}."
            )
        sides = self.columns.sides
        if len(sides) > 1 and sides[0].symbol is not None:  # a strike may have only its call or its put
            sides = [side for side in sides if not all(is_blank(cell_at(cells, i)) for i in side[:3])] or sides
        for side in sides:
            series, suffixed = self._symbol(cells, side)
            bid_cents, bid_exact = self.price_cents(cell_at(cells, side.bid), "bid")
            ask_cents, ask_exact = self.price_cents(cell_at(cells, side.ask), "ask")
            if not (bid_exact and ask_exact):
                self.note(line, "a price has a fraction of a cent; bids were rounded down and asks up.")
            yield _Entry(Listing(series, bid_cents, ask_cents), line, suffixed, cell_at(cells, self.columns.date))
        if len(cells) < self.whole_width:
            self.note(line, "the row ends early, so a price may be missing or cut short.")

    def _skip_or_raise(self, line: int, raw: list[str], error: ChainError) -> None:
        """Skip an unreadable row if it is a repeated header, a caption, a total or a remark. Raise for any other."""
        cells = [trimmed(cell) for cell in raw]
        if [name for name in map(heading, cells) if name] == [n for n in map(heading, self.table.header) if n]:
            return
        try:
            if self.parts and self.parts.takes_caption(cells):
                return
        except ChainError as refusal:
            raise ChainError(str(refusal), line) from None
        prices = [text for column in self.columns.prices if not is_blank(text := cell_at(cells, column))]
        has_prices = bool(prices) and all(map(number_readings, prices))
        naming = self.columns.strike if self.columns.root is None else self.columns.root
        has_series = any(map(_LIKE_A_SYMBOL.search, cells)) or (
            self.columns.strike is not None and sum(map(bool, cells)) > 2 and cell_at(cells, naming)
        )
        if count_known(cells) > 2 and not any(map(number_readings, cells)):
            raise ChainError("a second table starts here, with other columns. Give it its own file.", line)
        is_total = heading(next(filter(None, cells))) in ("total", "totals", "sum")
        if (has_series or has_prices) and not is_total:
            raise ChainError(str(error), error.line or line)
        self.note(line, "skipped, since no series is named there.")

    def _symbol(self, cells: list[str], side: Side) -> Symbol:
        if side.symbol is not None:
            text = cell_at(cells, side.symbol)
            symbol = parse_symbol(text)
            if symbol is None:
                raise ChainError(
                    f"{shown(text)} in column {side.symbol + 1} is not an option symbol. Write root, expiry, "
                    "C or P, and strike in thousandths, like XYZ270115C00050000, or delete the row."
                )
            if side.is_call not in (None, symbol.series.is_call):
                raise ChainError(f"column {side.symbol + 1} mixes calls and puts. Give each its own column.")
            return symbol
        assert self.parts
        return Symbol(self.parts.series(cells, side), suffixed=False)

    def _price_cents(self, text: str, name: Literal["bid", "ask"]) -> tuple[int | None, bool]:
        """The price, and whether it was whole cents."""
        if is_blank(text):
            return None, True
        cents = self.numbers.read(text, name) * 100
        if cents > MAX_PRICE_CENTS:
            raise ChainError(f"the {name} {shown(text)} is too high. Use at most {dollars(MAX_PRICE_CENTS)}.")
        if abs(cents - round(cents)) * 100 < 1:  # 1.1499999 is how a program printed 1.15
            return round(cents), True
        return int(cents.to_integral_value(ROUND_FLOOR if name == "bid" else ROUND_CEILING)), False

    def _winner(self, entries: list[_Entry]) -> _Entry:
        """Choose among one series' rows: the latest wins, and then the one without an exchange's suffix."""
        latest = self._latest(entries)
        winner, *tied = [entry for entry in latest if not entry.suffixed] or latest
        for rival in tied:
            if rival.listing != winner.listing and not winner.suffixed:
                raise ChainError(
                    f"{winner.listing.series.symbol} is also on line {winner.line}, at other prices, and no "
                    "date tells which is later. Delete one of the rows.",
                    rival.line,
                )
        for entry in entries:
            if entry is winner:
                continue
            if entry.quote_date != winner.quote_date:
                self.note(entry.line, "skipped, since the series has a row with a later date.")
            elif entry.suffixed:
                self.note(entry.line, "skipped, since this is one exchange's row for a series already listed.")
            else:
                self.note(entry.line, "skipped, since this repeats an earlier row's series and prices.")
        return winner

    def _latest(self, entries: list[_Entry]) -> list[_Entry]:
        lines = {entry.quote_date: entry.line for entry in entries}
        if len(lines) == 1:
            return entries
        moments = {}
        for text, line in lines.items():
            try:
                moments[text] = self.moments(text, "quote date")
            except ChainError as error:
                raise ChainError(str(error), error.line or line) from None
        last = [max(under_one_order) for under_one_order in zip(*moments.values(), strict=True)]
        if latest := [entry for entry in entries if moments[entry.quote_date] == last]:
            return latest
        raise ChainError(
            f"{entries[0].listing.series.symbol} comes on several dates, and which is latest depends on "
            f"whether the day or the month is written first. {SAY_THE_ORDER}",
            entries[-1].line,
        )
