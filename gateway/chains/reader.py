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
    Dates,
    Numbers,
    Symbol,
    is_blank,
    number_readings,
    parse_is_call,
    parse_root,
    parse_symbol,
    shown,
    trimmed,
)
from gateway.chains.columns import Side, count_known, find_columns, heading
from gateway.chains.table import Table, find_table
from gateway.support.errors import UserError
from gateway.support.textfile import read_text
from matching.prices import MAX_PRICE_CENTS, dollars
from matching.series import Series

MAX_STRIKE_MILLS = 99_999_999  # eight digits of an OSI symbol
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


def read_chain(path: Path, notify: Callable[[str], object] | None = None) -> list[Listing]:
    """Each series once, in file order. Notices of what was skipped or rounded go to `notify`, or else the log."""
    try:
        reading = _Reading(find_table(read_text(path)))
        listings = reading.listings()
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


def _cell(cells: list[str], column: int | None) -> str:
    return trimmed(cells[column]) if column is not None and column < len(cells) else ""


class _Reading:
    def __init__(self, table: Table) -> None:
        self.table = table
        try:
            self.columns = columns = find_columns(table.header, table.sample())
        except ChainError as error:
            error.line = error.line or table.header_line
            raise
        self.notices: dict[str, list[int]] = {}
        if any(side.bid is None or side.ask is None for side in columns.sides):
            self.notices["found no column headed Bid, or none headed Ask, so those prices are left empty."] = []
        # The last cell that we need may have been cut short, unless another cell follows it.
        self.whole_width = min(len(table.header), max(columns.needed) + 2)
        self.numbers = Numbers(
            lambda: table.cells_in(columns.strike, *columns.prices), "." if table.delimiter == "," else None
        )
        dates = Dates(lambda: table.cells_in(columns.expiry, columns.date))
        # A chain repeats a few thousand prices, strikes and dates, however long it is.
        self.moments = cache(dates.read)
        self.price_cents = cache(self._price_cents)
        self.strike_mills = cache(self._strike_mills)
        self.expiry = cache(self._expiry)
        self.root = cache(parse_root)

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
            for entry in entries:
                by_series.setdefault(entry.listing.series, []).append(entry)
        if not by_series:
            raise ChainError("no series follows the header. Download the chain again.", self.table.header_line)
        winners = [entries[0] if len(entries) == 1 else self._winner(entries) for entries in by_series.values()]
        for (_, bid_cents, ask_cents), line, *_ in winners:
            if bid_cents and ask_cents and bid_cents > ask_cents:
                self.note(line, "the bid is above the ask; both are listed as they are.")
        return [winner.listing for winner in winners]

    def _entries(self, line: int, cells: list[str]) -> Iterator[_Entry]:
        width = len(self.table.header)
        if 0 < width < len(cells) and any(map(trimmed, cells[width:])):
            raise ChainError(
                f"the row has {len(cells)} cells and the header {width}. "
                f"Put quotation marks round any cell that holds {self.table.delimiter!r}."
            )
        sides = self.columns.sides
        if len(sides) > 1 and sides[0].symbol is not None:  # a strike may have only its call or its put
            sides = [side for side in sides if not all(is_blank(_cell(cells, i)) for i in side[:3])] or sides
        for side in sides:
            series, suffixed = self._symbol(cells, side)
            bid_cents, bid_exact = self.price_cents(_cell(cells, side.bid), "bid")
            ask_cents, ask_exact = self.price_cents(_cell(cells, side.ask), "ask")
            if not (bid_exact and ask_exact):
                self.note(line, "a price has a fraction of a cent; bids were rounded down and asks up.")
            yield _Entry(Listing(series, bid_cents, ask_cents), line, suffixed, _cell(cells, self.columns.date))
        if len(cells) < self.whole_width:
            self.note(line, "the row ends early, so a price may be missing or cut short.")

    def _skip_or_raise(self, line: int, raw: list[str], error: ChainError) -> None:
        """Skip an unreadable row if it is a repeated header, a total or a remark. Raise for any other."""
        cells = [trimmed(cell) for cell in raw]
        if [name for name in map(heading, cells) if name] == [n for n in map(heading, self.table.header) if n]:
            return
        prices = [text for column in self.columns.prices if not is_blank(text := _cell(cells, column))]
        has_prices = bool(prices) and all(map(number_readings, prices))
        has_series = any(map(_LIKE_A_SYMBOL.search, cells)) or (
            self.columns.strike is not None and sum(map(bool, cells)) > 2 and _cell(cells, self.columns.root)
        )
        if count_known(cells) > 2 and not any(map(number_readings, cells)):
            raise ChainError("a second table starts here, with other columns. Give it its own file.", line)
        is_total = heading(next(filter(None, cells))) in ("total", "totals", "sum")
        if (has_series or has_prices) and not is_total:
            raise ChainError(str(error), error.line or line)
        self.note(line, "skipped, since no series is named there.")

    def _symbol(self, cells: list[str], side: Side) -> Symbol:
        if side.symbol is not None:
            text = _cell(cells, side.symbol)
            symbol = parse_symbol(text)
            if symbol is None:
                raise ChainError(
                    f"{shown(text)} in column {side.symbol + 1} is not an option symbol. Write root, expiry, "
                    "C or P, and strike in thousandths, like XYZ270115C00050000, or delete the row."
                )
            if side.is_call not in (None, symbol.series.is_call):
                raise ChainError(f"column {side.symbol + 1} mixes calls and puts. Give each its own column.")
            return symbol
        columns = self.columns
        series = Series(
            self.root(_cell(cells, columns.root)),
            self.expiry(_cell(cells, columns.expiry)),
            parse_is_call(_cell(cells, columns.type)) if side.is_call is None else side.is_call,
            self.strike_mills(_cell(cells, columns.strike)),
        )
        return Symbol(series, suffixed=False)

    def _expiry(self, text: str) -> date:
        first, *others = sorted({moment.date() for moment in self.moments(text, "expiry")})
        if others:
            raise ChainError(
                f"the expiry {shown(text)} could be {first} or {others[0]}, and the other dates don't tell "
                "which. Write dates like 2027-01-15."
            )
        if not 2000 <= first.year <= 2099:
            raise ChainError(f"the expiry {shown(text)} fits no OSI symbol. Use a year from 2000 to 2099.")
        return first

    def _strike_mills(self, text: str) -> int:
        mills = self.numbers.read(text, "strike") * 1000
        whole = round(mills)
        if not 0 < whole <= MAX_STRIKE_MILLS or abs(mills - whole) * 10 > 1:
            raise ChainError(f"the strike {shown(text)} fits no OSI symbol. Use 0.001 to 99999.999 dollars.")
        return whole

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
            "whether the day or the month is written first. Write dates like 2027-01-15.",
            entries[-1].line,
        )
