"""Parses one cell of a chain: a symbol, a root, call or put, or a number."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from matching.series import ROOT, Series, parse_osi


class ChainError(Exception):
    """What is wrong with a chain, and how to mend it. The reader adds the file's name and, if missing, the line."""

    def __init__(self, message: str, line: int | None = None) -> None:
        super().__init__(message)
        self.line = line


def shown(text: str) -> str:
    """A cell as it may safely appear in a message."""
    return repr(text if len(text) <= 40 else f"{text[:40]}...")


def trimmed(cell: str) -> str:
    """The cell without padding, invisible characters, or a spreadsheet's markers for text: ' and ="..."."""
    return cell.strip().strip("\ufeff\u200b\u200e\u200f\"'=").strip()


def cell_at(cells: list[str], column: int | None) -> str:
    return trimmed(cells[column]) if column is not None and column < len(cells) else ""


# Symbols

_BRACKETED = re.compile(r"\(([^()]+)\)$")
_OSI = re.compile(r"(?:O:)?([A-Z0-9]+ *[0-9]{6}[CP][0-9]{8})(-\w+)?")
_OLD_CBOE = re.compile(
    r"([A-Z]{1,5}[A-Z0-9]?)([0-9]{2})([0-9]{2})([A-X])((?:0|[1-9][0-9]{0,4})(?:[.,][0-9]{1,3})?)(-\w+)?"
)
_STRIKE = r"(?P<strike>[0-9]{1,5}(?:\.[0-9]{1,3})?)"
_IN_DOLLARS = [  # the forms of thinkorswim and Fidelity, and of Barchart
    re.compile(rf"[.-](?P<root>{ROOT.pattern})(?P<day>[0-9]{{6}})(?P<right>[CP]){_STRIKE}"),
    re.compile(rf"\$?(?P<root>{ROOT.pattern})\|20(?P<day>[0-9]{{6}})\|{_STRIKE}(?P<right>[CP])"),
]


class Symbol(NamedTuple):
    series: Series
    suffixed: bool  # it ends in an exchange's suffix, so its row is that exchange's and not the composite


def parse_symbol(text: str) -> Symbol | None:
    """An OSI symbol, Cboe's older IBM1216F190 or a broker's form; alone, or in brackets after a description."""
    text = text.upper().replace("\xa0", " ")
    if text.endswith(")") and (bracketed := _BRACKETED.search(text)):
        text = bracketed[1].strip()
    if match := _OSI.fullmatch(text):
        series = parse_osi(match[1])
        return Symbol(series, bool(match[2])) if series and series.strike_mills else None
    if match := _OLD_CBOE.fullmatch(text):
        root, year, day, letter, strike, suffix = match.groups()
        is_put, month = divmod(ord(letter) - ord("A"), 12)
        strike_mills = int(Decimal(strike.replace(",", ".")) * 1000)
        with suppress(ValueError):
            series = Series(root, date(2000 + int(year), month + 1, int(day)), not is_put, strike_mills)
            return Symbol(series, bool(suffix)) if strike_mills else None
    for form in _IN_DOLLARS:
        if match := form.fullmatch(text):
            strike_mills = int(Decimal(match["strike"]) * 1000)
            series = parse_osi(f"{match['root']}{match['day']}{match['right']}{strike_mills:08}")
            return Symbol(series, False) if series and series.strike_mills else None
    return None


def as_root(text: str) -> str | None:
    root = re.sub(r"^[$^_.]|[./-](?=[A-Z]$)", "", text.upper())  # ^SPX is SPX, and BRK.B is BRKB
    return root if ROOT.fullmatch(root) else None


def parse_root(text: str) -> str:
    root = as_root(text)
    if root is None:
        raise ChainError(f"{shown(text)} is not a root. Write up to six letters and digits, like XYZ.")
    return root


def parse_is_call(text: str) -> bool:
    right = text.lower()
    if right not in ("c", "call", "calls", "p", "put", "puts"):
        raise ChainError(f"the type {shown(text)} is neither call nor put. Write C or P.")
    return right.startswith("c")


# Numbers

_NO_VALUE = frozenset(["", "-", "--", "\u2013", "\u2014", "n/a", "#n/a", "na", "nan", "null", "none", "\\n", "<empty>"])
_DECORATION = re.compile(r"US\$|USD|[$\s'\u2019]")
_NUMBER_WITH_MARK = {
    ".": re.compile(r"\+?(?=\.?[0-9])([0-9]*|[1-9][0-9]{0,2}(,[0-9]{3})+)(\.[0-9]*)?([eE][-+]?[0-9]{1,2})?"),
    ",": re.compile(r"\+?(?=,?[0-9])([0-9]*|[1-9][0-9]{0,2}(\.[0-9]{3})+)(,[0-9]*)?([eE][-+]?[0-9]{1,2})?"),
}


def is_blank(text: str) -> bool:
    return text.lower().strip("$ ") in _NO_VALUE


def number_readings(text: str) -> dict[str, Decimal]:
    """The cell's value under each decimal mark that fits it."""
    text = _DECORATION.sub("", text)
    return {
        mark: Decimal(text.replace("," if mark == "." else ".", "").replace(",", "."))
        for mark, pattern in _NUMBER_WITH_MARK.items()
        if len(text) <= 40 and pattern.fullmatch(text)
    }


class Numbers:
    """Reads a file's numbers. Its other numbers settle whether the comma in 1,250 is a decimal mark."""

    def __init__(self, all_cells: Callable[[], Iterable[str]], usual_mark: str | None) -> None:
        self._all_cells = all_cells
        self._usual_mark = usual_mark

    def read(self, text: str, name: str) -> Decimal:
        readings = number_readings(text)
        if not readings:
            raise ChainError(f"the {name} {shown(text)} is not an amount in dollars. Write it like 1.15.")
        values = set(readings.values())
        if len(values) == 1:
            return values.pop()
        if self._mark is None:
            low, high = (f"{value.normalize():f}" for value in sorted(values))
            raise ChainError(
                f"the {name} {shown(text)} could be {low} or {high}, and the other numbers don't tell which. "
                "Write numbers with two decimals and no thousands separator."
            )
        return readings[self._mark]

    @cached_property
    def _mark(self) -> str | None:
        fitting = [list(number_readings(text)) for text in set(self._all_cells())]
        marks = {only[0] for only in fitting if len(only) == 1}
        if not marks:
            return self._usual_mark
        return marks.pop() if len(marks) == 1 else None
