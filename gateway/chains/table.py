"""Finds the table in a text: its delimiter, its header below any titles, and its rows."""

import csv
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from gateway.chains.cells import ChainError, number_readings, parse_symbol, trimmed
from gateway.chains.columns import count_known

DELIMITERS = ",;\t|"
SAMPLE_ROWS = 100
WHOLE_HEADER = 4  # known headings: root, expiry, strike and type


class Table(NamedTuple):
    lines: list[str]
    delimiter: str
    header: list[str]  # empty for a bare list of symbols
    header_line: int  # 0 without a header

    def rows(self) -> Iterator[tuple[int, list[str]]]:
        """Each row below the header that is not blank, with its line number. Cells are not yet trimmed."""
        reader = csv.reader(self.lines, delimiter=self.delimiter, skipinitialspace=True)
        line = 1
        try:
            for cells in reader:
                if line > self.header_line and any(map(trimmed, cells)):
                    if reader.line_num > line:
                        self._check_quotes(line, cells)
                    yield line, cells
                line = reader.line_num + 1
        except csv.Error:
            raise ChainError("a cell is far too long. Look for a quotation mark left open.", line) from None

    def titles(self) -> list[list[str]]:
        """The rows above the header."""
        above = self._replace(lines=self.lines[: max(self.header_line - 1, 0)], header_line=0)
        return [[trimmed(cell) for cell in cells] for _, cells in above.rows()]

    def sample(self) -> list[list[str]]:
        return [[trimmed(cell) for cell in cells] for _, cells in islice(self.rows(), SAMPLE_ROWS)]

    def cells_in(self, *columns: int | None) -> Iterator[str]:
        wanted = [column for column in columns if column is not None]
        return (trimmed(cells[i]) for _, cells in self.rows() for i in wanted if i < len(cells))

    def _check_quotes(self, line: int, cells: list[str]) -> None:
        """Refuse a cell of several lines that looks like rows, which a stray quotation mark would silently hide."""
        for cell in cells:
            for rest in cell.split("\n")[1:]:
                parts = rest.split(self.delimiter)
                if len(parts) > 3 or any(parse_symbol(trimmed(part)) for part in parts):
                    raise ChainError("a quotation mark is left open. Close it or remove it.", line)


def find_table(text: str) -> Table:
    lines = [f"{line}\n" for line in text.split("\n")]
    candidates = [_best_header(Table(lines, delimiter, [], 0)) for delimiter in DELIMITERS]
    evidence, table = max(candidates, key=lambda candidate: candidate[0])
    if evidence:
        return table
    if not text.strip():
        raise ChainError("the file is empty. Download or save the chain again.")
    if text.lstrip().startswith(("<", "{", "[")):
        raise ChainError("this is a web page, XML or JSON, not a table. Download the chain as CSV.")
    raise ChainError(
        f"no option chain starts in the first {SAMPLE_ROWS} rows. Give a CSV table with a column of OSI "
        "symbols like XYZ270115C00050000, or with columns headed root, expiry, strike and type."
    )


def _best_header(table: Table) -> tuple[int, Table]:
    """A score for this delimiter, and the table with its header: the row above the data with most known headings."""
    most_known, best = 0, table
    with suppress(ChainError):  # if this is the right delimiter, reading the rows will raise the error again
        for line, raw in islice(table.rows(), SAMPLE_ROWS):
            cells = [trimmed(cell) for cell in raw]
            if any(map(parse_symbol, cells)):
                return most_known + 1, best
            numbers = sum(bool(number_readings(cell)) for cell in cells)
            if numbers and most_known >= WHOLE_HEADER:
                break  # the rows have begun
            known = count_known(cells)
            # Cboe's title has Bid and Ask too, but with the underlying's prices between them.
            if known > most_known and numbers < 2:
                most_known, best = known, table._replace(header=cells, header_line=line)
    return most_known, best
