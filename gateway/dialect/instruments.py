"""How a message names a series, and how a reply names it back.

A series is named whole, by an OSI symbol in Symbol (55), SecurityID (48) or SecurityAltID (455); or in parts, by a root
in Symbol and other tags for the strike, put or call, and the expiry. Every naming tag that is present must agree.
"""

import re
from calendar import monthrange
from contextlib import suppress
from datetime import date
from typing import Final

from gateway.dialect.values import MAX_TEXT_LENGTH, Fields, echoable, required, scaled
from gateway.dialect.versions import DIALECTS
from gateway.fix.tagvalue import SOH, join
from gateway.fix.versions import Version
from matching import Engine, queries
from matching.commands import Scope
from matching.reasons import Code, Refusal
from matching.series import Series, parse_osi

_PARTS: Final = frozenset(("200", "201", "202", "205", "461", "541"))
_BESIDE_SYMBOL: Final = _PARTS | {"22", "48", "65", "167", "206", "231", "455"}
NAMING_TAGS: Final = _BESIDE_SYMBOL | {"55"}

_NO_SYMBOL: Final = "[N/A]"  # FIX's Symbol for a security that other tags name
_EXCHANGE_SYMBOL: Final = "8"  # the SecurityIDSource (22) of our own SecurityIDs
_MULTIPLIER: Final = 100
_MONTH: Final = "[0-9]{4}(0[1-9]|1[0-2])"
_DAY: Final = "(0[1-9]|[12][0-9]|3[01])"

# The valid form of each tag. QuickFIX checks nothing inside a repeating group, and we must echo only valid values.
_FORMS: Final = {
    "167": re.compile("OPT"),
    "200": re.compile(f"{_MONTH}({_DAY}|w[1-5])?"),
    "201": re.compile("[01]"),
    "202": re.compile(r"[0-9]{1,12}(\.[0-9]{0,24})?"),
    "205": re.compile("0?[1-9]|[12][0-9]|3[01]"),
    "461": re.compile("O[CP].{0,4}"),
    "541": re.compile(_MONTH + _DAY),
}
_FORM_NAMES: Final = {
    "200": "a month, YYYYMM",
    "201": "0 (put) or 1 (call)",
    "202": "a strike",
    "205": "a day of the month",
    "461": "an option's code, starting OC or OP",
    "541": "a date, YYYYMMDD",
}
_ANY_OPTION: Final = re.compile("O(X.{0,4})?|X{1,6}")  # a CFICode (461) that says neither put nor call
_WHEN_ROOT: Final = "when Symbol (55) is a root"

_MOST_REMEMBERED: Final = 50_000
_remembered: Final[dict[str, tuple[str, str]]] = {}  # what `symbol_and_naming` found, by version and naming fields


def symbol_and_naming(fields: Fields, version: Version, engine: Engine) -> tuple[str, str]:
    """`symbol_of` and `naming`. Several tags are slow to read, so the result is kept, unless the listing decided it."""
    if _BESIDE_SYMBOL.isdisjoint(fields):
        return _symbol_alone(fields), f"55={fields['55']}\x01"
    key = version + "".join([f"\x01{tag}={value}" for tag, value in fields.items() if tag in NAMING_TAGS])
    found = _remembered.get(key)
    if found is None:
        symbol = symbol_of(fields, engine)
        found = symbol, naming(fields, version, symbol)
        if len(key) <= 2 * MAX_TEXT_LENGTH and (_has_day(fields) or has_whole_name(fields)):
            if len(_remembered) >= _MOST_REMEMBERED:
                _remembered.clear()
            _remembered[key] = found
    return found


def symbol_of(fields: Fields, engine: Engine | None = None) -> str:
    """The compact OSI symbol that the fields name, or the root if they name no more. The matcher checks the listing.

    With an `engine`, the expiry needs no day if only one listed series fits.
    """
    if _BESIDE_SYMBOL.isdisjoint(fields):
        return _symbol_alone(fields)
    if whole := _named_whole(fields):
        check_agreement(whole, fields)
        return whole.symbol
    root = _root(fields)
    _check_class(root, fields)
    if not _has_parts(fields):
        _check_no_unknown_id(root, fields)
        return root
    series = _from_parts(root, fields, engine)
    if "461" in fields and "201" in fields:
        _check_part(series, "461", fields)
    if "541" in fields or len(fields["200"]) > len("YYYYMM"):  # the day may be given twice
        _check_part(series, "200", fields)
        _check_part(series, "205", fields)
    return series.symbol


def away_symbol_of(fields: Fields, engine: Engine) -> str:
    """As `symbol_of`, in an away market's message. There 22=8 marks that market's own id, which may have any form."""
    return symbol_of({tag: fields[tag] for tag in fields if tag != "22"} if "22" in fields else fields, engine)


def reported_symbol(report: Fields) -> str:
    """The series of a report that we sent. One in an old journal may repeat parts that do not agree."""
    series = _named_whole(report)
    if series is None and _has_parts(report):
        series = _from_parts(_root(report), report, None)
    return series.symbol if series else symbol_of(report)


def scope_of(fields: Fields, engine: Engine | None = None) -> Scope:
    """One series; or a whole class, if only a root is given. The stock itself (167=CS) stands for its class."""
    if fields.get("167") == "CS" and not _has_parts(fields) and not has_whole_name(fields):
        fields = {tag: value for tag, value in fields.items() if tag != "167"}
    symbol = symbol_of(fields, engine)
    return Scope(symbol=symbol) if len(symbol) > 6 else Scope(root=symbol)


def root_of(fields: Fields) -> str:
    """The class that UnderlyingSymbol (311) names, or else the other naming tags."""
    if name := fields.get("311"):
        series = parse_osi(name)
        return series.root if series else name
    if series := _named_whole(fields):
        check_agreement(series, fields)
        return series.root
    return _root(fields, "to name the class")


def check_agreement(series: Series, fields: Fields) -> None:
    """Refuse any naming tag that does not fit the series. Tags may be left out."""
    for tag in ("55", "48", "455"):
        for value in fields[tag].split(SOH) if tag in fields else ():
            other = parse_osi(value)
            if other is not None and other != series:
                raise _contradiction(series, fields, tag, value)
            if other is None and tag == "55" and value != _NO_SYMBOL and _root(fields) != series.root:
                raise _contradiction(series, fields, tag, value)
    _check_class(series.root, fields)
    for tag in _FORM_NAMES:
        _check_part(series, tag, fields)


def has_whole_name(fields: Fields) -> bool:
    return _named_whole(fields) is not None


def naming(fields: Fields, version: Version, symbol: str = "") -> str:
    """The fields that name the series as the request did, as far as the version's stock dictionary allows.

    `symbol` is the series that the request was found to name. It supplies the day, if the request gave only a month.
    """
    if _BESIDE_SYMBOL.isdisjoint(fields):
        return f"55={fields.get('55') or _NO_SYMBOL}{SOH}"
    security_id, suffix = _security_id(fields), fields.get("65", "")
    dialect, name = DIALECTS[version], fields.get("55") or security_id or _NO_SYMBOL
    head = f"55={name}{SOH}"
    if suffix.isalnum() and len(suffix) <= MAX_TEXT_LENGTH:
        if dialect.has_free_symbol_suffix:
            head += f"65={suffix}{SOH}"
        elif name.isalnum() and not name.endswith(suffix) and not parse_osi(name):
            head = f"55={name}{suffix}{SOH}"
    if security_id:
        head += f"48={security_id}{SOH}22={_EXCHANGE_SYMBOL}{SOH}"
    parts = {tag: fields[tag] for tag, form in _FORMS.items() if tag in fields and form.fullmatch(fields[tag])}
    if symbol and "200" in parts and not _has_day(parts) and not has_whole_name(fields):
        parts["541"] = f"20{symbol[-15:-9]}"
    if not dialect.has_cfi_code and "461" in parts:
        parts.setdefault("201", "1" if parts.pop("461")[1] == "C" else "0")
    if not dialect.has_maturity_date:
        day = parts.pop("541", "") or parts.get("200", "")
        if len(day) == 8:
            parts["200"] = day[:6]
            if day.isdigit():
                parts["205"] = day[6:]
        if "200" not in parts:  # a MaturityDay requires its month
            parts.pop("205", None)
    elif "205" in parts:
        day = parts.pop("205")
        if "200" in parts:
            parts.setdefault("541", f"{parts['200'][:6]}{int(day):02d}")
    return head + join(parts.items())


# A series named whole


def _symbol_alone(fields: Fields) -> str:
    name = echoable("55", required(fields, "55"))
    return name.replace(" ", "") if " " in name and parse_osi(name) else name


def _named_whole(fields: Fields) -> Series | None:
    security_id = _security_id(fields)
    return parse_osi(fields.get("55", "")) or (parse_osi(security_id) if security_id else None)


def _security_id(fields: Fields) -> str:
    """The first OSI symbol among the SecurityID and the SecurityAltIDs. Other ids, such as a CUSIP, are not read."""
    if "48" in fields or "455" in fields:
        for value in [fields.get("48", ""), *fields.get("455", "").split(SOH)]:
            if len(value) <= MAX_TEXT_LENGTH and parse_osi(value):
                return value
    return ""


# A series named in parts


def _root(fields: Fields, when: str = "") -> str:
    """An option root has its stock's SymbolSfx (65) joined on: BRK and B make BRKB."""
    if fields.get("55", _NO_SYMBOL) == _NO_SYMBOL and "48" in fields:
        if fields.get("22", _EXCHANGE_SYMBOL) == _EXCHANGE_SYMBOL and 0 < len(fields["48"]) <= 6:
            return fields["48"]
        raise Refusal(Code.UNKNOWN_SERIES, "is not an OSI symbol, and Symbol (55) names nothing", "48", fields["48"])
    name, suffix = echoable("55", required(fields, "55", when)), echoable("65", fields.get("65", ""))
    return name if name.endswith(suffix) else name + suffix


def _has_parts(fields: Fields) -> bool:
    return any(tag in fields and not _is_any_option(tag, fields) for tag in _PARTS)


def _is_any_option(tag: str, fields: Fields) -> bool:
    return tag == "461" and _ANY_OPTION.fullmatch(fields[tag]) is not None


def _has_day(fields: Fields) -> bool:
    return "541" in fields or "205" in fields or fields.get("200", "")[6:].isdigit()


def _from_parts(root: str, fields: Fields, engine: Engine | None) -> Series:
    expiry = _expiry(fields, is_day_needed=engine is None)
    series = Series(root, expiry, _is_call(fields), _strike_mills(fields))
    return series if engine is None or _has_day(fields) else _only_one_listed(series, fields, engine)


def _only_one_listed(wanted: Series, fields: Fields, engine: Engine) -> Series:
    """The listed series that is like `wanted` but for its day, in the month or week of MaturityMonthYear (200)."""
    year, month = wanted.expiry.year, wanted.expiry.month
    fitting = []
    for day in range(1, monthrange(year, month)[1] + 1):
        series = Series(wanted.root, date(year, month, day), wanted.is_call, wanted.strike_mills)
        if queries.is_series_listed(engine, series.symbol) and _fits(series, "200", fields):
            fitting.append(series)
    if len(fitting) > 1:
        symbols = ", ".join(each.symbol for each in fitting)
        raise Refusal(Code.MISSING_TAG, f"(or else 541) is required, as several series fit: {symbols}", "205")
    if fitting:
        return fitting[0]
    if not queries.is_class_listed(engine, wanted.root):
        why = queries.traded_elsewhere(engine, wanted.root) or "is not a listed class"
        raise Refusal(Code.UNKNOWN_SERIES, why, "55", wanted.root)
    why = f"has no {wanted.root} {'call' if wanted.is_call else 'put'} listed at a strike of {fields['202']}"
    raise Refusal(Code.UNKNOWN_SERIES, why, "200", fields["200"])


def _part(fields: Fields, tag: str, when: str = _WHEN_ROOT) -> str:
    value = required(fields, tag, when)
    if not _FORMS[tag].fullmatch(value):
        raise Refusal(Code.UNKNOWN_SERIES, f"is not {_FORM_NAMES[tag]}", tag, value)
    return value


def _strike_mills(fields: Fields) -> int:
    mills = scaled("202", _part(fields, "202"), 3)
    if mills is None:
        raise Refusal(Code.UNKNOWN_SERIES, "is not a whole number of thousandths", "202", fields["202"])
    return mills


def _is_call(fields: Fields) -> bool:
    if "201" not in fields and "461" in fields:
        return _part(fields, "461")[1] == "C"
    return _part(fields, "201", f"(or else 461) {_WHEN_ROOT}") == "1"


def _expiry(fields: Fields, is_day_needed: bool) -> date:
    """The first of the month stands in for a day that is neither given nor needed."""
    if "541" in fields:
        tag, day = "541", _part(fields, "541")
    else:
        tag, day = "200", _part(fields, "200", f"(or else 541) {_WHEN_ROOT}")
        if not day[6:].isdigit():
            is_read = is_day_needed or "205" in fields
            day = day[:6] + (_part(fields, "205", "with MaturityMonthYear (200)").zfill(2) if is_read else "01")
    with suppress(ValueError):
        if day.startswith("20"):
            return date(int(day[:4]), int(day[4:6]), int(day[6:]))
    raise Refusal(Code.UNKNOWN_SERIES, f"gives {day}, which is no date from 2000 to 2099", tag, fields[tag])


# Agreement


def _check_part(series: Series, tag: str, fields: Fields) -> None:
    if tag in fields and not _fits(series, tag, fields):
        raise _contradiction(series, fields, tag, fields[tag])


def _fits(series: Series, tag: str, fields: Fields) -> bool:
    if _is_any_option(tag, fields):
        return True
    value, expiry = _part(fields, tag, "to have a value"), series.expiry
    if tag == "201":
        return (value == "1") == series.is_call
    if tag == "461":
        return (value[1] == "C") == series.is_call
    if tag == "202":
        return scaled(tag, value, 3) == series.strike_mills
    if tag == "205":
        return int(value) == expiry.day
    if int(value[:6]) != 100 * expiry.year + expiry.month:
        return False
    if "w" in value:  # week 3 has the month's third Friday
        return int(value[7]) == (expiry.day + 6) // 7
    return len(value) == 6 or int(value[6:]) == expiry.day


def _check_class(root: str, fields: Fields) -> None:
    """Refuse the tags that describe something other than the standard options on this root."""
    if fields.get("167", "OPT") not in ("OPT", "NONE", "?"):
        raise Refusal(Code.UNKNOWN_SERIES, "is not OPT, and only options are listed", "167", fields["167"])
    if "231" in fields and scaled("231", fields["231"], 0) not in (0, _MULTIPLIER):
        raise Refusal(Code.UNKNOWN_SERIES, f"is not {_MULTIPLIER}, as every listed series has", "231", fields["231"])
    if fields.get("206", "0").isdigit() and fields.get("206", "0") != "0":
        raise Refusal(Code.UNKNOWN_SERIES, "is an adjusted version: name one by its own root", "206", fields["206"])
    if not root.endswith(fields.get("65", "")):
        raise Refusal(Code.UNKNOWN_SERIES, f"is no part of the root, {root}", "65", fields["65"])


def _check_no_unknown_id(root: str, fields: Fields) -> None:
    """Beside a root alone, an id that we do not know may mean one series, so it is not taken for the whole class."""
    if fields.get("22") == _EXCHANGE_SYMBOL and fields.get("48", root) != root:
        raise Refusal(Code.UNKNOWN_SERIES, "is not an OSI symbol, as ours with 22=8 are", "48", fields["48"])


def _contradiction(series: Series, fields: Fields, tag: str, value: str) -> Refusal:
    named = "Symbol (55)=" if parse_osi(fields.get("55", "")) == series else "the series, "
    return Refusal(Code.UNKNOWN_SERIES, f"contradicts {named}{series.symbol}", tag, value)
