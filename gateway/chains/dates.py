"""Reads a chain's dates, and works out whether they put the day or the month first."""

import re
from calendar import SATURDAY, SUNDAY
from collections.abc import Callable, Iterable
from datetime import date, datetime, timedelta
from functools import cache, cached_property
from typing import Literal

from gateway.chains.cells import ChainError, shown

DateOrder = Literal["mdy", "dmy"]

SAY_THE_ORDER = 'Give --dates mdy or --dates dmy (in a [[class]], dates = "mdy"), or write dates like 2027-01-15.'

_FIRST = {"mdy": "month", "dmy": "day", "ymd": "year"}
_HOLIDAYS = ((1, 1), (7, 4), (12, 25))  # month and day
_LAST_SATURDAY_EXPIRY = date(2015, 12, 31)  # options listed until 2013 expired on the day after their last trading
_TIME = re.compile(r"(?:T|\b)([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}(?:\.[0-9]+)?))? ?([AP]M)?.*")
_FILLER = re.compile(r"\b(?:MON|TUE|WED|THU|FRI|SAT|SUN)[A-Z]*|(?<=[0-9])(?:ST|ND|RD|TH)\b|\b(?:AT|OF)\b")
_MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")
_ORDERS = ("mdy", "dmy", "ymd")
_SPREADSHEET_DAY_ZERO = datetime(1899, 12, 30)


def date_readings(text: str, dotted: str = "dmy") -> dict[str, datetime]:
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
    if stated := _stated_order(parts, text, dotted):
        day = _day(parts, stated)
        return dict.fromkeys(_ORDERS, day + since_midnight) if day else {}
    days = {order: _day(parts, order) for order in (_ORDERS if "-" in text else _ORDERS[:2])}
    return {order: day + since_midnight for order, day in days.items() if day}


def _stated_order(parts: list[str], text: str, dotted: str) -> str | None:
    if parts[0].isalpha():
        return "mdy"
    if len(parts[0]) == 4:
        return "ymd"
    if parts[1].isalpha():
        return "dmy"
    return dotted if "." in text else None


def _day(parts: list[str], order: str) -> datetime | None:
    year, month, day = (parts[order.index(letter)] for letter in "ymd")
    if len(year) not in (2, 4) or len(day) > 2:
        return None
    try:
        month_number = _MONTHS.index(month[:3]) + 1 if month.isalpha() else int(month)
        return datetime(int(year) + 2000 * (len(year) == 2), month_number, int(day))
    except (ValueError, OverflowError):
        return None


def _is_trading_day(day: date) -> bool:
    return day.weekday() not in (SATURDAY, SUNDAY) and (day.month, day.day) not in _HOLIDAYS


def _is_possible(expiry: datetime | None, quoted: datetime | None) -> bool:
    if quoted and not _is_trading_day(quoted):
        return False
    if expiry is None:
        return True
    is_old_style = expiry.weekday() == SATURDAY and expiry.date() <= _LAST_SATURDAY_EXPIRY
    return (is_old_style or _is_trading_day(expiry)) and (quoted is None or quoted.date() <= expiry.date())


class Dates:
    """Whether 01/02/2027 is in January is settled by the user, or the file's other dates, or else the calendar."""

    def __init__(
        self, rows: Callable[[], Iterable[tuple[str, str]]], stated: DateOrder | None, note: Callable[[str], object]
    ) -> None:
        """`rows` gives each row's expiry and quote date."""
        self._rows = rows
        self._stated = stated
        self._note = note
        self._readings = cache(lambda text: date_readings(text, stated or "dmy"))

    def read(self, text: str, name: str) -> list[datetime]:
        """The cell's value under each order of year, month and day that fits the whole file, in a fixed sequence."""
        readings = self._readings(text)
        if not readings:
            raise ChainError(f"the {name} {shown(text)} is not a date. Write it like 2027-01-15.")
        if self._stated:
            if self._stated not in readings:
                raise ChainError(
                    f"the {name} {shown(text)} does not have the {_FIRST[self._stated]} first, as "
                    f"{self._stated} says. Change --dates, or dates in the [[class]]."
                )
            return [readings[self._stated]]
        if self._orders and all(order in readings for order in self._orders):
            return [readings[order] for order in self._orders]
        if len(set(readings.values())) == 1 and len(readings) > 1:
            return [next(iter(readings.values()))]
        raise ChainError(
            f"the {name} {shown(text)} is among dates that put day and month in different orders. "
            "Write them all like 2027-01-15."
        )

    @cached_property
    def _orders(self) -> list[str]:
        rows = [(self._readings(expiry), self._readings(quoted)) for expiry, quoted in set(self._rows())]
        fitting = [order for order in _ORDERS if all(order in each for row in rows for each in row if each)]
        possible = [
            order
            for order in fitting
            if all(_is_possible(expiry.get(order), quoted.get(order)) for expiry, quoted in rows)
        ]
        if len(possible) == 1 < len(fitting):
            self._note(
                f"dates are read with the {_FIRST[possible[0]]} first. Otherwise one would fall on a day without "
                "trading, or a quote after its expiry."
            )
        return possible or fitting
