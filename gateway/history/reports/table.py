"""A report's table, written as text, CSV or HTML. Each form escapes what users wrote."""

import csv
from collections.abc import Sequence
from decimal import Decimal
from typing import Final, NamedTuple, TextIO

import jinja2

from gateway.fix.tagvalue import timestamp
from gateway.history.reports.time_plot import TimePlot

Cell = str | int | Decimal | None

_FORMULA_STARTS: Final = ("=", "+", "-", "@")


class Table(NamedTuple):
    title: str
    note: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    plots: Sequence[TimePlot] = ()  # only the HTML page has them

    def figures(self) -> list[bool]:
        """Which columns hold numbers."""
        return [any(isinstance(row[at], int | Decimal) for row in self.rows) for at in range(len(self.columns))]


def moment(time_ns: int) -> str:
    return iso(timestamp(time_ns))


def iso(fix_time: str) -> str:
    return f"{fix_time[:4]}-{fix_time[4:6]}-{fix_time[6:8]}T{fix_time[9:]}Z"


def write_text(tables: Sequence[Table], out: TextIO) -> None:
    for table in tables:
        out.write(f"{table.title}\n{table.note}\n\n")
        lines = [table.columns, *([_shown(cell) for cell in row] for row in table.rows)]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        pads = [str.rjust if is_figure else str.ljust for is_figure in table.figures()]
        for line in lines if table.rows else ():
            cells = (pad(cell, width) for pad, cell, width in zip(pads, line, widths, strict=True))
            out.write("  ".join(cells).rstrip() + "\n")
        out.write("\n" if table.rows else "None.\n\n")


def write_csv(table: Table, out: TextIO) -> None:
    writer = csv.writer(out)
    writer.writerow(table.columns)
    writer.writerows([_csv_safe(cell) for cell in row] for row in table.rows)


def write_html(tables: Sequence[Table], out: TextIO) -> None:
    pages = jinja2.Environment(
        loader=jinja2.PackageLoader("gateway.history.reports", ""), autoescape=True, undefined=jinja2.StrictUndefined
    )
    out.writelines(pages.get_template("page.html").generate(tables=tables, shown=_shown))


def _shown(cell: Cell) -> str:
    """A cell as text, with line breaks and terminal control characters escaped."""
    text = "" if cell is None else f"{cell:f}" if isinstance(cell, Decimal) else str(cell)
    return text if text.isprintable() else "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)


def _csv_safe(cell: Cell) -> str:
    """Put an apostrophe before text that a spreadsheet would run as a formula. Numbers are left alone."""
    text = _shown(cell)
    return f"'{text}" if isinstance(cell, str) and text.lstrip().startswith(_FORMULA_STARTS) else text
