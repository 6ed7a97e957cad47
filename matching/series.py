"""A series is one expiry, strike and right on a root. Its name is the compact OSI symbol."""

import re
from datetime import date
from typing import NamedTuple

ROOT = re.compile(r"[A-Z][A-Z0-9]{0,5}")
_OSI = re.compile(rf"({ROOT.pattern}) *([0-9]{{2}})([0-9]{{2}})([0-9]{{2}})([CP])([0-9]{{8}})")


class Series(NamedTuple):
    root: str
    expiry: date
    is_call: bool
    strike_mills: int  # thousandths of a dollar, as in the symbol

    @property
    def symbol(self) -> str:
        return f"{self.root}{self.expiry:%y%m%d}{'C' if self.is_call else 'P'}{self.strike_mills:08d}"


def parse_osi(symbol: str) -> Series | None:
    """The series that an OSI symbol names, padded or compact. None if it is no such symbol."""
    match = _OSI.fullmatch(symbol)
    if match is None:
        return None
    root, year, month, day, right, strike = match.groups()
    try:
        return Series(root, date(2000 + int(year), int(month), int(day)), right == "C", int(strike))
    except ValueError:
        return None
