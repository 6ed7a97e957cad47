"""How a message names a series, and how a reply names it back.

Either Symbol (55) is an OSI symbol, or it is a root and other tags give the strike, put or call, and the expiry.
"""

import re
from collections.abc import Callable
from contextlib import suppress
from datetime import date
from typing import Final

from gateway.dialect.values import Fields, echoable, required, scaled
from gateway.dialect.versions import DIALECTS
from gateway.fix.tagvalue import SOH, join
from gateway.fix.versions import Version
from matching.commands import Scope
from matching.reasons import Code, Refusal
from matching.series import Series, parse_osi

_PARTS: Final = ("200", "201", "202", "205", "461", "541")
NAMING_TAGS: Final = frozenset((*_PARTS, "55", "167"))

_MONTH: Final = "[0-9]{4}(0[1-9]|1[0-2])"
_DAY: Final = "(0[1-9]|[12][0-9]|3[01])"

# The valid form of each tag. QuickFIX checks nothing inside a repeating group, and we must echo only valid values.
_FORMS: Final = {
    "167": re.compile("OPT"),
    "200": re.compile(f"{_MONTH}{_DAY}?"),
    "201": re.compile("[01]"),
    "202": re.compile(r"[0-9]{1,12}(\.[0-9]{0,24})?"),
    "205": re.compile("0?[1-9]|[12][0-9]|3[01]"),
    "461": re.compile("O[CP].{0,4}"),
    "541": re.compile(_MONTH + _DAY),
}
_WHEN_ROOT: Final = "when Symbol (55) is a root"


def symbol_of(fields: Fields) -> str:
    """The compact OSI symbol that the fields name. The matcher checks whether it is listed."""
    name = echoable("55", required(fields, "55"))
    if not _has_parts(fields):
        return name.replace(" ", "") if " " in name and parse_osi(name) else name
    if series := parse_osi(name):
        _check_agreement(series, fields)
        return series.symbol
    return Series(name, _expiry(fields), _is_call(fields), _strike_mills(fields)).symbol


def scope_of(fields: Fields) -> Scope:
    """One series; or a whole class, if only a root is given."""
    symbol = symbol_of(fields)
    return Scope(symbol=symbol) if len(symbol) > 6 else Scope(root=symbol)


def root_of(fields: Fields) -> str:
    """The class that UnderlyingSymbol (311) or Symbol (55) names."""
    name = fields.get("311") or required(fields, "55", "to name the class")
    series = parse_osi(name)
    return series.root if series else name


def naming(fields: Fields, version: Version) -> str:
    """The fields that name the series as the request did, as far as the version's stock dictionary allows."""
    symbol = f"55={fields.get('55') or '[N/A]'}{SOH}"
    if "167" not in fields and not _has_parts(fields):
        return symbol
    parts = {tag: fields[tag] for tag, form in _FORMS.items() if form.fullmatch(fields.get(tag, ""))}
    dialect = DIALECTS[version]
    if not dialect.has_cfi_code and "461" in parts:
        parts.setdefault("201", "1" if parts.pop("461")[1] == "C" else "0")
    if not dialect.has_maturity_date:
        day = parts.pop("541", "") or parts.get("200", "")
        if len(day) == 8:
            parts["200"], parts["205"] = day[:6], day[6:]
    elif "205" in parts:
        day = parts.pop("205")
        if "200" in parts:
            parts.setdefault("541", f"{parts['200'][:6]}{int(day):02d}")
    return symbol + join(parts.items())


def _has_parts(fields: Fields) -> bool:
    return any(tag in fields for tag in _PARTS)


def _check_agreement(series: Series, fields: Fields) -> None:
    """An OSI symbol needs no other tag, but one that names another series is a mistake worth reporting."""
    day = f"{series.expiry:%Y%m%d}"
    agrees: dict[str, Callable[[str], bool]] = {
        "200": day.startswith,
        "201": lambda value: (value == "1") == series.is_call,
        "202": lambda value: scaled("202", value, 3) == series.strike_mills,
        "205": lambda value: int(value) == series.expiry.day,
        "461": lambda value: (value[1] == "C") == series.is_call,
        "541": day.startswith,
    }
    for tag, is_right in agrees.items():
        if _FORMS[tag].fullmatch(value := fields.get(tag, "")) and not is_right(value):
            raise Refusal(Code.UNKNOWN_SERIES, f"contradicts Symbol (55)={series.symbol}", tag, value)


def _part(fields: Fields, tag: str, what: str, when: str = _WHEN_ROOT) -> str:
    value = required(fields, tag, when)
    if not _FORMS[tag].fullmatch(value):
        raise Refusal(Code.UNKNOWN_SERIES, f"is not {what}", tag, value)
    return value


def _strike_mills(fields: Fields) -> int:
    mills = scaled("202", _part(fields, "202", "a strike"), 3)
    if mills is None:
        raise Refusal(Code.UNKNOWN_SERIES, "is not a whole number of thousandths", "202", fields["202"])
    return mills


def _is_call(fields: Fields) -> bool:
    if "201" not in fields and "461" in fields:
        return _part(fields, "461", "an option's code, starting OC or OP")[1] == "C"
    return _part(fields, "201", "0 (put) or 1 (call)", f"(or else 461) {_WHEN_ROOT}") == "1"


def _expiry(fields: Fields) -> date:
    if "541" in fields:
        tag, day = "541", _part(fields, "541", "a date, YYYYMMDD")
    else:
        tag, day = "200", _part(fields, "200", "a month, YYYYMM", f"(or else 541) {_WHEN_ROOT}")
        if len(day) == 6:
            day += _part(fields, "205", "a day of the month", "with MaturityMonthYear (200)").zfill(2)
    with suppress(ValueError):
        if day.startswith("20"):
            return date(int(day[:4]), int(day[4:6]), int(day[6:]))
    raise Refusal(Code.UNKNOWN_SERIES, f"gives {day}, which is no date from 2000 to 2099", tag, fields[tag])
