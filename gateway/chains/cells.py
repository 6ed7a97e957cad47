"""Parses one cell of a chain: a symbol, a root, call or put, a number or a date."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from datetime import date, datetime, timedelta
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


# Symbols

_BRACKETED = re.compile(r"\(([^()]+)\)$")
_OSI = re.compile(r"(?:O:)?([A-Z0-9]+ *[0-9]{6}[CP][0-9]{8})(-\w+)?")
_OLD_CBOE = re.compile(
    r"([A-Z]{1,5}[A-Z0-9]?)([0-9]{2})([0-9]{2})([A-X])((?:0|[1-9][0-9]{0,4})(?:[.,][0-9]{1,3})?)(-\w+)?"
)


class Symbol(NamedTuple):
    series: Series
    suffixed: bool  # it ends in an exchange's suffix, so its row is that exchange's and not the composite


def parse_symbol(text: str) -> Symbol | None:
    """An OSI symbol, or Cboe's older IBM1216F190; alone, or in brackets after a description."""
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
    return None


def parse_root(text: str) -> str:
    root = re.sub(r"^[$^_.]|[./-](?=[A-Z]$)", "", text.upper())  # ^SPX is SPX, and BRK.B is BRKB
    if not ROOT.fullmatch(root):
        raise ChainError(f"{shown(text)} is not a root. Write up to six letters and digits, like XYZ.")
    return root


def parse_is_call(text: str) -> bool:
    right = text.lower()
    if right not in ("c", "call", "calls", "p", "put", "puts"):
        raise ChainError(f"the type {shown(text)} is neither call nor put. Write C or P.")
    return right.startswith("c")


# Numbers

_NO_VALUE = frozenset(["", "-", "--", "\u2013", "\u2014", "n/a", "#n/a", "na", "nan", "null", "none", "\\n"])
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


# Dates

_TIME = re.compile(r"(?:T|\b)([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}(?:\.[0-9]+)?))? ?([AP]M)?.*")
_FILLER = re.compile(r"\b(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*|(?<=[0-9])(?:ST|ND|RD|TH)\b|\b(?:AT|OF)\b")
_MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")
_ORDERS = ("mdy", "dmy", "ymd")
_SPREADSHEET_DAY_ZERO = datetime(1899, 12, 30)


def date_readings(text: str) -> dict[str, datetime]:
    """The cell's value under each order of year, month and day. An unambiguous date has the same under all."""
    text = text.upper()[:80]
    since_midnight = timedelta()
    if time := _TIME.search(text):
        hour = int(time[1]) % 12 + 12 * (time[4] == "PM") if time[4] else int(time[1])
        since_midnight = timedelta(hours=hour, minutes=int(time[2]), seconds=float(time[3] or 0))
        text = text[: time.start()]
    if re.fullmatch(r"[3-7][0-9]{4}(\.[0-9]+)?", text):
        return dict.fromkeys(_ORDERS, _SPREADSHEET_DAY_ZERO + timedelta(days=float(text)))
    if re.fullmatch(r"[12][0-9]{9}", text):
        return dict.fromkeys(_ORDERS, datetime(1970, 1, 1) + timedelta(seconds=int(text)))
    if digits := re.fullmatch(r"(20[0-9]{2})([0-9]{2})([0-9]{2})(?:\.0| *)", text):
        text = "-".join(digits.groups())

    parts = re.findall(r"[A-Z]+|[0-9]+", _FILLER.sub("", text))
    if len(parts) != 3:
        return {}
    if stated := _stated_order(parts, text):
        day = _day(parts, stated)
        return dict.fromkeys(_ORDERS, day + since_midnight) if day else {}
    days = {order: _day(parts, order) for order in (_ORDERS if "-" in text else _ORDERS[:2])}
    return {order: day + since_midnight for order, day in days.items() if day}


def _stated_order(parts: list[str], text: str) -> str | None:
    if parts[0].isalpha():
        return "mdy"
    if len(parts[0]) == 4:
        return "ymd"
    return "dmy" if parts[1].isalpha() or "." in text else None


def _day(parts: list[str], order: str) -> datetime | None:
    year, month, day = (parts[order.index(letter)] for letter in "ymd")
    if len(year) not in (2, 4) or len(day) > 2:
        return None
    try:
        month_number = _MONTHS.index(month[:3]) + 1 if month.isalpha() else int(month)
        return datetime(int(year) + 2000 * (len(year) == 2), month_number, int(day))
    except (ValueError, OverflowError):
        return None


class Dates:
    """Reads a file's dates. Whether 01/02/2027 is in January is settled by the file's other dates."""

    def __init__(self, all_cells: Callable[[], Iterable[str]]) -> None:
        self._all_cells = all_cells

    def read(self, text: str, name: str) -> list[datetime]:
        """The cell's value under each order of year, month and day that fits the whole file, in a fixed sequence."""
        readings = date_readings(text)
        if not readings:
            raise ChainError(f"the {name} {shown(text)} is not a date. Write it like 2027-01-15.")
        if self._orders:
            return [readings[order] for order in self._orders]
        if len(set(readings.values())) == 1 and len(readings) > 1:
            return [next(iter(readings.values()))]
        raise ChainError(
            f"the {name} {shown(text)} is among dates that put day and month in different orders. "
            "Write them all like 2027-01-15."
        )

    @cached_property
    def _orders(self) -> list[str]:
        fitting = [readings for text in set(self._all_cells()) if (readings := date_readings(text))]
        return [order for order in _ORDERS if all(order in readings for readings in fitting)]
