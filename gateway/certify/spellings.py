"""The many ways to say one thing in FIX, so that a pattern fits every message which the venue reads the same."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise, permutations
from typing import Final

from gateway.dialect.instruments import NAMING_TAGS, root_of, scope_of, symbol_of
from gateway.dialect.multi_leg import AS_INSTRUMENT
from gateway.dialect.tickets import stated_origin
from matching import Engine
from matching.reasons import Refusal

Pairs = list[tuple[str, str]]

_LISTS: Final = ("18", "276", "529")  # their values are separated by spaces
_UNORDERED_GROUPS: Final = {"AB": "555", "W": "268", "X": "268"}  # the count's tag, by MsgType
_MOST_REORDERED: Final = 4


def orderings(message: Pairs) -> Iterator[Pairs]:
    """The message, and then the same with its legs or its market data entries in each other order."""
    yield message
    count_tag = _UNORDERED_GROUPS.get(dict(message).get("35", ""), "")
    head, entries = _entries(message, count_tag)
    if 1 < len(entries) <= _MOST_REORDERED:
        for each in permutations(entries):
            yield head + [field for entry in each for field in entry]


def meanings(message: Pairs, tag: str, occurrence: int, engine: Engine | None) -> list[str]:
    """What the venue takes a tag to say, if other tags can say it too. The plainest form comes first."""
    fields = dict(message)
    kind = fields.get("35")
    with suppress(Refusal, IndexError):
        if tag in _LISTS:
            return [value for each, value in message if each == tag][occurrence].split()
        if tag == "47" and (origin := stated_origin(fields)):
            return [origin.value]
        if tag == "600":
            leg = dict(_entries(message, "555")[1][occurrence])
            return [symbol_of({plain: leg[each] for each, plain in AS_INSTRUMENT.items() if each in leg}, engine)]
        if kind == "q" and tag in ("311", "530"):
            root = _class_named(fields, fields.get("530") == "2", engine)
            return [root if tag == "311" else "2"] if root and fields.get("530") in ("1", "2") else []
        if kind == "Z" and tag in ("55", "298") and fields.get("298") in ("1", "3"):
            entry = dict(_entries(message, "295")[1][occurrence])
            if root := _class_named(entry, fields["298"] == "3", engine):
                return [root if tag == "55" else "3"]
        if tag == "55":
            starts = [index for index, (each, _) in enumerate(message) if each == "55"]
            bounds = [0, *starts[1:], len(message)]
            named = dict(message[bounds[occurrence] : bounds[occurrence + 1]])
            return [symbol_of(named, engine)] if NAMING_TAGS & named.keys() else []
    return []


def _class_named(fields: dict[str, str], is_scope_a_class: bool, engine: Engine | None) -> str | None:
    return root_of(fields) if is_scope_a_class else scope_of(fields, engine).root


def _entries(message: Pairs, count_tag: str) -> tuple[Pairs, list[Pairs]]:
    """The fields up to a group's count, and its entries. The last entry also has whatever follows the group."""
    tags = [tag for tag, _ in message]
    if count_tag not in tags[:-1]:
        return message, []
    first = tags.index(count_tag) + 1
    starts = [index for index in range(first, len(tags)) if tags[index] == tags[first]]
    return message[:first], [message[start:end] for start, end in pairwise([*starts, len(tags)])]
