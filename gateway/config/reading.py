"""Reads TOML into msgspec Structs, and says what is wrong in the terms of the person who wrote the file.

msgspec validates every value. It is given the innermost values first, so that a failure can be traced to its key.
"""

import difflib
import json
import math
import os
import re
import tomllib
import types
import typing
from bisect import bisect_left
from collections.abc import Collection, Iterator, Mapping
from decimal import Decimal
from pathlib import Path
from typing import Annotated, Any, Final, TypeVar

import msgspec
from msgspec import inspect

from gateway.support.errors import UserError
from gateway.support.textfile import read_text

T = TypeVar("T")
Place = tuple[str | int, ...]  # the keys and list positions that lead to a value

_SECRET: Final = re.compile(r"pas+w(or)?d(?!_env)|token", re.IGNORECASE)
_URL_PASSWORD: Final = re.compile(r":.*@")
_STATEMENT: Final = re.compile(r"\s*(\[|[^=#]+=)")
_NAMING_KEYS: Final = ("root", "comp_id", "symbol", "name")
_SHOWN_CHARACTERS: Final = 80


class _Mistake(Exception):
    def __init__(self, place: Place, sentence: str) -> None:
        self.place = place
        self.sentence = sentence


def beside(path: Path, name: str) -> Path:
    """Resolve a file name that is written in the file at `path`, relative to that file's directory."""
    return path.parent / os.path.expanduser(name)  # noqa: PTH111 (Path's version raises on an unknown user)


def read_toml(path: Path, kind: type[T]) -> T:
    text = read_text(path)
    try:
        data = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise UserError(_explain_syntax(path, text, str(error))) from None
    except (RecursionError, ValueError):
        raise UserError(f"{path}: a value is too long or too deeply nested to read. Shorten it.") from None
    return _convert(data, kind, str(path), text)


def convert(data: dict[str, Any], kind: type[T], where: str) -> T:
    """As `read_toml`, for data that is already parsed. `where` begins each error."""
    return _convert(data, kind, where, "")


def _convert(data: dict[str, Any], kind: type[T], where: str, text: str) -> T:
    try:
        return typing.cast(T, _checked(data, kind, ()))
    except _Mistake as mistake:
        line = _line_of(text, mistake.place)
        parts = (where, line and f"line {line}", _name_place(data, mistake.place))
        raise UserError(f"{', '.join(part for part in parts if part)}: {mistake.sentence}") from None


# What is wrong


def _checked(value: Any, kind: Any, place: Place) -> Any:
    for key, item, item_kind in _contents(value, kind, place):
        _checked(item, item_kind, (*place, key))
    try:
        result = value if _is_not_finite(value) else msgspec.convert(value, kind)
    except msgspec.ValidationError as error:
        if error.__cause__ and isinstance(value, dict):  # raised by a Struct's __post_init__
            raise _Mistake(place, _without_secrets(str(error.__cause__), value)) from None
        if quoted := _in_quotes(value, kind):
            raise _Mistake(place, f"{value} is a number here. Add quotes: {quoted}.") from None
        wanted = _wanted(inspect.type_info(kind))
        raise _Mistake(place, f"{_shown(value, place)} is not allowed. Write {wanted}.") from None
    if _is_not_finite(result):
        raise _Mistake(place, f"{_shown(value, place)} is not allowed. Write a finite number.")
    return result


def _in_quotes(value: object, kind: Any) -> str | None:
    """A number as the text that was meant, if that text is allowed: "4.4" for a FIX version."""
    try:
        return json.dumps(msgspec.convert(str(value), kind)) if isinstance(value, float) else None
    except (msgspec.ValidationError, TypeError):
        return None


def _is_not_finite(value: object) -> bool:
    if isinstance(value, Decimal):
        return not value.is_finite()
    return isinstance(value, float) and not math.isfinite(value)


def _contents(value: Any, kind: Any, place: Place) -> Iterator[tuple[str | int, Any, Any]]:
    """The key, value and type of each item of a table or list. Yields nothing if `value` lacks the shape of `kind`."""
    origin, arguments = typing.get_origin(kind) or kind, typing.get_args(kind)
    if origin is Annotated:
        yield from _contents(value, arguments[0], place)
    elif origin in (typing.Union, types.UnionType):
        for option in arguments:
            yield from _contents(value, option, place)
    elif isinstance(value, dict) and isinstance(origin, type) and issubclass(origin, msgspec.Struct):
        yield from _settings(value, origin, place)
    elif isinstance(value, dict) and origin in (dict, Mapping) and arguments:
        for key, item in value.items():
            _checked(key, arguments[0], (*place, key))
            yield key, item, arguments[1]
    elif isinstance(value, list) and arguments and (origin in (list, set, frozenset) or ... in arguments):
        for index, item in enumerate(value):
            yield index, item, arguments[0]


def _settings(table: dict[str, Any], kind: type[msgspec.Struct], place: Place) -> Iterator[tuple[str, Any, Any]]:
    known = {field.encode_name: field for field in msgspec.structs.fields(kind)}
    for key, item in table.items():
        if key in known:
            yield key, item, known[key].type
        elif kind.__struct_config__.forbid_unknown_fields:
            raise _Mistake((*place, key), f"there is no such key. {_suggest(key, known)}")
    for key, field in known.items():
        if field.required and key not in table:
            raise _Mistake(place, f"{key} is missing. Add it, as {_wanted(inspect.type_info(field.type))}.")


def _suggest(key: str, known: Collection[str]) -> str:
    if nearest := difflib.get_close_matches(key.lower(), known, n=1):
        return f"Did you mean {nearest[0]}?"
    return f"Remove it, or use one of: {', '.join(known)}."


def _wanted(kind: inspect.Type) -> str:
    match kind:
        case inspect.Metadata():
            return (kind.extra_json_schema or {}).get("description") or _wanted(kind.type)
        case inspect.UnionType():
            options = (_wanted(each) for each in kind.types if not isinstance(each, inspect.NoneType))
            return " or ".join(dict.fromkeys(options))
        case inspect.LiteralType():
            return "one of " + ", ".join(json.dumps(value) for value in kind.values)
        case inspect.EnumType():
            return "one of " + ", ".join(json.dumps(member.value) for member in kind.cls)
        case inspect.BoolType():
            return "true or false, without quotes"
        case inspect.IntType():
            return f"a whole number{_bounds(kind)}"
        case inspect.FloatType():
            return f"a number{_bounds(kind)}"
        case inspect.DecimalType():
            return "a number"
        case inspect.StrType():
            pattern = f" that matches {kind.pattern}" if kind.pattern else ""
            return f"text in quotes{pattern}{_length(kind, 'character')}"
        case inspect.CollectionType(item_type=inspect.StructType()):
            return f"a list of tables{_length(kind, 'table')}, each headed in [[double brackets]]"
        case inspect.CollectionType():
            return f"a list in [brackets]{_length(kind, 'item')}, each item {_wanted(kind.item_type)}"
        case inspect.StructType():
            return "one table, headed in [single brackets] or written as { key = value }"
        case inspect.DictType():
            return f"a table such as {{ key = value }}, each value {_wanted(kind.value_type)}"
        case inspect.TimeType():
            return "a time such as 09:30:00"
        case inspect.DateType():
            return "a date such as 2027-01-15"
    return f"a value of type {type(kind).__name__.removesuffix('Type').lower()}"


def _bounds(kind: inspect.IntType | inspect.FloatType) -> str:
    limits = {"at least": kind.ge, "above": kind.gt, "at most": kind.le, "below": kind.lt}
    words = " and ".join(f"{word} {limit}" for word, limit in limits.items() if limit is not None)
    return words and f", {words}"


def _length(kind: inspect.StrType | inspect.CollectionType, unit: str) -> str:
    limits = {"at least": kind.min_length, "at most": kind.max_length}
    words = " and ".join(f"{word} {n} {unit}{'s' * (n != 1)}" for word, n in limits.items() if n is not None)
    return words and f", of {words}"


def _shown(value: object, place: Place) -> str:
    if any(_SECRET.search(str(key)) for key in place) or _URL_PASSWORD.search(str(value)):
        return "this value"
    if isinstance(value, dict | list):  # either may hold a secret
        return "a table" if isinstance(value, dict) else "a list" if value else "an empty list"
    return _clipped(json.dumps(value, ensure_ascii=False) if isinstance(value, str | bool) else str(value))


def _clipped(text: str) -> str:
    text = text if text.isprintable() else ascii(text)[1:-1]
    return text if len(text) <= _SHOWN_CHARACTERS else f"{text[:_SHOWN_CHARACTERS]}..."


def _without_secrets(sentence: str, value: object, key: str = "") -> str:
    if isinstance(value, dict):
        for inner_key, item in value.items():
            sentence = _without_secrets(sentence, item, inner_key)
    elif isinstance(value, list):
        for item in value:
            sentence = _without_secrets(sentence, item, key)
    elif isinstance(value, str) and value and _SECRET.search(key):
        for spelling in (value, repr(value)[1:-1]):
            sentence = re.sub(rf"(?<!\w){re.escape(spelling)}(?!\w)", "***", sentence)
    elif isinstance(value, str) and _URL_PASSWORD.search(value):
        sentence = re.sub(r"(?<=['\"])(\w+://)?[^'\"]*@", r"\1***@", sentence)
    return sentence


# Where it is


def _name_place(data: Any, place: Place) -> str:
    """Name a place in the file for an error message, such as `[[class]] 2 (XYZ), ticks`."""
    name = ""
    for depth, key in enumerate(place):
        data = data[key]
        if isinstance(key, int) and depth == 1 and isinstance(data, dict):
            label = next((data[each] for each in _NAMING_KEYS if isinstance(data.get(each), str)), "")
            name = f"[[{name}]] {key + 1}" + (f" ({_clipped(label)})" if label else "")
        elif isinstance(key, int):
            name += f" item {key + 1}"
        elif depth == 0:
            name = f"[{_clipped(key)}]" if isinstance(data, dict) else _clipped(key)
        else:
            name += (", " if depth == 1 or isinstance(place[depth - 1], int) else ".") + _clipped(key)
    return name


def _line_of(text: str, place: Place) -> int | None:
    """The line number of `place`. tomllib keeps none, so find the shortest prefix of the file that holds the place."""
    lines = text.split("\n")
    starts = [index for index, line in enumerate(lines) if _STATEMENT.match(line)]
    if not place or not starts:
        return None
    ends = [*starts[1:], len(lines)]

    def holds_place(statement: int) -> bool:
        # A cut inside a value of many lines does not parse: read on to the value's end.
        beginnings = (_parsed(lines[:end]) for end in ends[statement:])
        data: Any = next(each for each in beginnings if each is not None)
        try:
            for key in place:
                data = data[key]
        except LookupError:
            return False
        return True

    return starts[bisect_left(range(len(starts)), True, key=holds_place)] + 1


def _parsed(lines: list[str]) -> dict[str, Any] | None:
    try:
        return tomllib.loads("\n".join(lines))
    except tomllib.TOMLDecodeError:
        return None


def _explain_syntax(path: Path, text: str, complaint: str) -> str:
    lines = text.rstrip("\n").split("\n")
    cause, _, position = complaint.rpartition(" (at ")
    found = re.match(r"line (\d+)", position)
    number = min(int(found[1]), len(lines)) if found else len(lines)
    line = lines[number - 1].strip()
    # Quote the line only if it cannot hold a secret. One that begins no statement may be the rest of a password.
    if (
        _SECRET.search(line)
        or _URL_PASSWORD.search(line)
        or not _STATEMENT.match(line)
        or _parsed(lines[: number - 1]) is None
    ):
        cause, shown = re.sub(r"(character|key) ['\"(].*", r"\1", cause), "this"
    else:
        shown = f"`{_clipped(line)}`"
    if "twice" in cause or "overwrite" in cause:
        cure = "Give each key and [table] once; a table that repeats is headed in [[double brackets]]"
    elif "\\" in line:
        cure = "Put text that has a backslash in 'single quotes'"
    else:
        cure = 'Write key = value, with text in "straight quotes", and close every quote and bracket'
    return f"{path}, line {number}: {shown} is not valid TOML ({cause[:1].lower()}{cause[1:]}). {cure}."
