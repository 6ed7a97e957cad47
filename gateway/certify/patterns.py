"""A pattern says what a message must hold: "35=D|55={call}|38={fill.32}|59=0,!|11=*".

`*` is any value, `!` is absence, and commas separate alternatives. A tag's second mention is about its second
occurrence, which is how groups are matched. Text (58) is matched by its code. Other tags may hold anything.
To `*` and `!`, a LastShares (32) or LastPx (31) of 0 is absent, so "32=*" picks out a fill in either version.
"""

import re
from collections import Counter
from collections.abc import Mapping
from decimal import Decimal
from typing import Final, NamedTuple

from gateway.certify.spellings import Pairs, meanings, orderings
from gateway.fix import dictionary
from gateway.fix.tagvalue import pairs, readable
from matching import Engine

REFERENCE: Final = re.compile(r"\{([^{}]*)\}")

_FIELD: Final = re.compile(r"[1-9][0-9]{0,8}=[^\x00-\x1f]+")
_NUMBER: Final = re.compile(r"-?[0-9]{1,20}(\.[0-9]{0,20})?")
_NUMERIC_TAGS: Final = frozenset("6 7 14 16 31 32 34 36 38 44 99 132 133 134 135 151 270 271 295 296".split())  # noqa: SIM905
_SHOWN_CHARACTERS: Final = 4096
_UNKNOWNS: Final = {
    "some": "<the size that traded>",
    "position": "<your position>",
    "paid": "<the price that you paid>",
    "open": "<your open quantity>",
}


class Failure(NamedTuple):
    message: str  # as it was on the wire, with | for SOH; empty if the fault is that none came
    tag: int | None
    expected: str
    got: str
    cure: str = ""  # the likely mistake, and what to do about it

    @classmethod
    def of(cls, text: str, tag: int | None, expected: str, got: str, cure: str = "") -> "Failure":
        return cls(shown(text), tag, shown(expected), shown(got), shown(cure))

    def sentence(self) -> str:
        """What was awaited, what happened instead, and the likely cure."""
        text = str(self)
        return f"{text[0].upper()}{text[1:].rstrip('.')}. {self.cure}".rstrip()

    def __str__(self) -> str:
        return f"{f'{named(str(self.tag))}: ' if self.tag else ''}expected {self.expected}, got {self.got}"


class Failed(Exception):
    def __init__(self, text: str, tag: int | None, expected: str, got: str, cure: str = "") -> None:
        self.failure = Failure.of(text, tag, expected, got, cure)


def shown(text: str) -> str:
    """The text cut short and made printable, so that it is safe in a page, a terminal or XML."""
    return "".join(each if each.isprintable() else "\ufffd" for each in readable(text[:_SHOWN_CHARACTERS]))


def named(tag: str) -> str:
    return f"{dictionary.tag_name(tag) or 'Tag'} ({tag})"


class Pattern:
    def __init__(self, text: str) -> None:
        fields = text.split("|")
        for field in fields:
            if not _FIELD.fullmatch(field):
                raise ValueError(f"{field[:40]!r} is not a field. Write tag=value, with | between fields.")
        self.fields = [(tag, value.split(",")) for tag, _, value in (field.partition("=") for field in fields)]
        if self.fields[0][0] != "35":
            raise ValueError(f'{text[:40]!r} must begin with its MsgType, as in "35=D".')
        self.kinds = self.fields[0][1]

    def demands(self, tag: str) -> bool:
        return any(each == tag and "!" not in options for each, options in self.fields)

    def wanted(self, tag: str, values: Mapping[str, str]) -> list[str]:
        """The options for a tag's first occurrence."""
        options = next(options for each, options in self.fields if each == tag)
        return [REFERENCE.sub(lambda name: values.get(name[1], "!"), option) for option in options]

    def references(self, tag: str | None = None) -> set[str]:
        """The names in braces, in one tag or in all."""
        options = [option for each, options in self.fields if tag in (None, each) for option in options]
        return set(REFERENCE.findall("|".join(options)))

    def customary(self, now: str) -> list[tuple[str, str]]:
        """The fields that the dictionaries require in this type of message, and that patterns leave out."""
        kind, stated = self.kinds[0], dict(self.fields)
        fields = [("21", "1")] * (kind in ("D", "G")) + [("60", now)] * (kind in ("D", "F", "G", "q", "AB"))
        return [(tag, value) for tag, value in fields if tag not in stated]

    def mismatch(self, text: str, values: Mapping[str, str], engine: Engine | None = None) -> Failure | None:
        """The first field that does not fit the pattern, or None if all do. An `engine` knows the listed series."""
        failures = [self._mismatch(text, each, values, engine) for each in orderings(pairs(text))]
        return None if None in failures else failures[0]

    def _mismatch(self, text: str, message: Pairs, values: Mapping[str, str], engine: Engine | None) -> Failure | None:
        seen = Counter[str]()
        for tag, options in self.fields:
            wanted = [REFERENCE.sub(lambda name: values.get(name[1], "!"), option) for option in options]
            found = [value for each, value in message if each == tag][seen[tag] : seen[tag] + 1]
            meant = meanings(message, tag, seen[tag], engine)
            spellings = meant + found if tag in ("55", "600") else found + meant
            seen[tag] += 1
            if not any(_fits(tag, option, spellings) for option in wanted):
                expected = " or ".join({"*": "a value", "!": "nothing"}.get(option, option) for option in wanted)
                return Failure.of(text, int(tag), expected, spellings[0] if spellings else "nothing")
        return None

    def sample(self, values: Mapping[str, str]) -> str:
        """An example of a message that fits. Values that are not known yet are described in <angle brackets>."""

        def describe(reference: re.Match[str]) -> str:
            name, _, tag = reference[1].partition(".")
            return values.get(name) or (f"<{named(tag)} of the {name}>" if tag else _UNKNOWNS[name])

        fields = [
            (tag, f"<your {named(tag).partition(' ')[0]}>" if first == "*" else REFERENCE.sub(describe, first))
            for tag, (first, *_) in self.fields
            if first != "!"
        ]
        fields += self.customary("<now>")
        return "|".join(f"{tag}={value}" for tag, value in fields)


def _fits(tag: str, option: str, spellings: list[str]) -> bool:
    if option in ("*", "!"):
        is_no_fill = tag in ("31", "32") and spellings == ["0"]  # how FIX 4.2 says that a report has no fill
        return (any(spellings) and not is_no_fill) == (option == "*")
    if tag in _NUMERIC_TAGS and _NUMBER.fullmatch(option):
        return any(_NUMBER.fullmatch(each) and Decimal(each) == Decimal(option) for each in spellings)
    return option in spellings or (tag == "58" and any(each.startswith(f"{option}:") for each in spellings))
