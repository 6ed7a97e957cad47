"""Names the series of a row that has no symbol, from its root, expiry, strike and type, wherever the file has them."""

import re
from collections.abc import Callable, Iterator
from datetime import date
from functools import cache, cached_property
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from gateway.chains import surroundings
from gateway.chains.cells import (
    ChainError,
    Numbers,
    as_root,
    cell_at,
    number_readings,
    parse_is_call,
    parse_root,
    shown,
)
from gateway.chains.columns import Columns, Side, heading, lacks
from gateway.chains.dates import SAY_THE_ORDER, Dates, date_readings
from gateway.chains.surroundings import Caption, as_line, parse_caption
from gateway.chains.table import Table
from matching.series import Series

MAX_STRIKE_MILLS = 99_999_999

_WITHOUT_YEAR = re.compile(r"[A-Za-z]{3,9}\.? [0-9]{1,2}")
_OPTIONMETRICS_SYMBOL = re.compile(r"([A-Z0-9]+) +[0-9]{6}[CP][0-9]+")
_OPRA_CODE = re.compile(r"([A-Z]{1,5})\.[A-Z]{2}")  # until 2010: a root that may not be the stock's, month and strike


class Origin(NamedTuple):
    """What is known of a file besides its text."""

    name: str  # without its suffix
    root: str | None  # from --root
    class_root: str | None


class Parts:
    def __init__(
        self,
        table: Table,
        columns: Columns,
        origin: Origin,
        numbers: Numbers,
        dates: Dates,
        note: Callable[[str], object],
    ) -> None:
        self._table, self._columns, self._origin = table, columns, origin
        self._numbers, self._dates, self._note = numbers, dates, note
        self._headings = [heading(cell) for cell in table.header]
        self._titles = [as_line(cells) for cells in table.titles()]
        self._block = Caption(None, "", False, False)
        self._title_captions = [surroundings.title_as_caption(title) for title in self._titles]
        for title in self._title_captions:
            self._enter_block(title)
        # A chain repeats a few thousand strikes and dates, however long it is.
        self._root = cache(parse_root)
        self._strike_mills = cache(self._read_strike)
        self._expiry = cache(self._read_expiry)
        self._named_expiry = surroundings.expiry_in_name(origin.name)
        missing = []
        if columns.expiry is None and not (self._named_expiry or self._has_expiry_captions):
            missing.append("expiry")
        if any(side.is_call is None and side.type is None for side in columns.sides) and self._block.is_call is None:
            self._block = self._block._replace(is_call=surroundings.is_call_in_name(origin.name))
            if self._block.is_call is None:
                missing.append("type")
            else:
                note("no column tells calls from puts, so that is taken from the file's name.")
        if missing:
            raise lacks(missing)
        self._only_root = self._root_outside_columns() if columns.root is None else ""

    def series(self, cells: list[str], side: Side) -> Series:
        root = self._only_root or self._row_root(cells)
        expiry = self._expiry(self._expiry_text(cell_at(cells, self._columns.expiry)))
        is_call = side.is_call if side.type is None else parse_is_call(cell_at(cells, side.type))
        is_call = bool(self._block.is_call) if is_call is None else is_call
        return Series(root, expiry, is_call, self._strike_mills(cell_at(cells, self._columns.strike)))

    def takes_caption(self, cells: list[str]) -> bool:
        """If this row begins a block, remember what it says of the rows below."""
        line = as_line(cell_at(cells, column) for column in range(len(cells)))
        other = surroundings.labelled_root([line]) if self._only_root else None
        if other not in (None, self._only_root, surroundings.labelled_root(self._titles)):
            raise ChainError(f"a chain of {other} starts here. Give it its own file.")
        return self._enter_block(line)

    def is_adjusted(self, cells: list[str]) -> bool:
        """Whether the row is a non-standard contract, whose root the file does not give."""
        if "ssflag" in self._headings and not _OPTIONMETRICS_SYMBOL.fullmatch(self._under("symbol", cells)):
            return self._under("ssflag", cells) == "1"
        return self._block.is_adjusted and bool(self._only_root)

    def expiries_outside_columns(self) -> Iterator[str]:
        if self._columns.expiry is None:
            yield self._named_expiry
            yield from (each.date for each in self._dated_captions if self._has_expiry_captions)

    def _enter_block(self, line: str) -> bool:
        caption = parse_caption(line)
        if caption:
            is_call = self._block.is_call if caption.is_call is None else caption.is_call
            self._block = (caption if caption.date else self._block)._replace(is_call=is_call)
        return caption is not None

    def _under(self, name: str, cells: list[str]) -> str:
        return cell_at(cells, self._headings.index(name)) if name in self._headings else ""

    # The root

    def _root_outside_columns(self) -> str:
        """The user's word comes first. A class's root yields only to a title that plainly names another."""
        if "secid" in self._headings:
            stocks = set(filter(str.isdigit, self._table.cells_in(self._headings.index("secid"))))
            if len(stocks) > 1:
                raise ChainError(f"the file has {len(stocks)} secids, and no ticker. Download it with that column.")
        origin, labelled = self._origin, surroundings.labelled_root(self._titles)
        is_weekly = origin.class_root == f"{labelled}W"
        for root, source in (
            (
                origin.root,
                f"--root, though the title says {labelled}" if labelled not in (None, origin.root) else "--root",
            ),
            (None if is_weekly else labelled, "the title"),
            (origin.class_root, "the class"),
            (surroundings.mentioned_root(self._titles), "the title"),
            (surroundings.root_in_name(origin.name), "the file's name"),
        ):
            if root:
                self._note(f"no column names the root, so {root} is taken from {source}.")
                return root
        raise ChainError("no column, title or file name tells the root. Give --root XYZ, or add a column headed root.")

    def _row_root(self, cells: list[str]) -> str:
        text = cell_at(cells, self._columns.root)
        if self._columns.may_be_in_mills:
            symbol = self._under("symbol", cells).upper()
            if match := _OPTIONMETRICS_SYMBOL.fullmatch(symbol):
                text = match[1]
            elif match := _OPRA_CODE.fullmatch(symbol):
                stock = self._under("ticker", cells)
                text = stock if as_root(stock) else self._origin.root or self._origin.class_root or match[1]
        return self._root(text)

    # The expiry

    @cached_property
    def _dated_captions(self) -> list[Caption]:
        below = (as_line(cells) for _, cells in self._table.rows())
        return [each for line in (*self._title_captions, *below) if (each := parse_caption(line)) and each.date]

    @cached_property
    def _has_expiry_captions(self) -> bool:
        captions = self._dated_captions
        return any(each.is_expiry for each in captions) or len({each.date for each in captions}) > 1

    def _expiry_text(self, cell: str) -> str:
        block = self._block.date
        if self._columns.expiry is not None:
            is_the_blocks = _WITHOUT_YEAR.fullmatch(cell) and any(
                date_readings(f"{cell} {day.year}").get("mdy") == day for day in date_readings(block).values()
            )
            return block if is_the_blocks else cell
        if self._has_expiry_captions:
            self._note("no column names the expiry, so it is taken from the line above each block.")
            return block
        self._note(f"no column names the expiry, so {self._named_expiry} is taken from the file's name.")
        return self._named_expiry

    def _read_expiry(self, text: str) -> date:
        first, *others = sorted({moment.date() for moment in self._dates.read(text, "expiry")})
        if others:
            raise ChainError(
                f"the expiry {shown(text)} could be {first} or {others[0]}, and neither the other dates nor the "
                f"calendar tell which. {SAY_THE_ORDER}"
            )
        if not 2000 <= first.year <= 2099:
            raise ChainError(f"the expiry {shown(text)} fits no OSI symbol. Use a year from 2000 to 2099.")
        return first

    # The strike

    def _read_strike(self, text: str) -> int:
        mills = self._numbers.read(text, "strike") * (1 if self._is_in_mills else 1000)
        whole = round(mills)
        if not 0 < whole <= MAX_STRIKE_MILLS or abs(mills - whole) * 10 > 1:
            raise ChainError(f"the strike {shown(text)} fits no OSI symbol. Use 0.001 to 99999.999 dollars.")
        return whole

    @cached_property
    def _is_in_mills(self) -> bool:
        """People often divide such a vendor's strikes before they save. Those then look too small, or too close."""
        if not self._columns.may_be_in_mills:
            return False
        texts = set(self._table.cells_in(self._columns.strike))
        strikes = sorted({max(readings.values()) for text in texts if (readings := number_readings(text))})
        if not strikes:
            return False
        step = median([high - low for low, high in pairwise(strikes)] or strikes)
        is_divided = (
            any(each != int(each) for each in strikes) or strikes[-1] < 500 or (strikes[-1] < 50_000 and step < 250)
        )
        self._note(
            "strikes are read as dollars, since they do not look like this vendor's usual thousandths."
            if is_divided
            else "strikes are read as thousandths of a dollar, as this vendor writes them."
        )
        return not is_divided
