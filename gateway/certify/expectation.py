"""What a client has to do now, as JSON that a driver can act on with no knowledge of the case."""

from collections.abc import Mapping
from typing import Any, Final

from gateway.certify.ledger import QUESTIONS
from gateway.certify.patterns import REFERENCE, Pattern, named

Json = dict[str, Any]

_ACTIONS: Final = {"A": "log-on", "5": "log-out", "0": "wait", "2": "wait", "4": "wait"}


def action_for(pattern: Pattern) -> str:
    """A FIX engine sends session messages and resends by itself, so for those a driver only waits."""
    return "wait" if pattern.demands("43") else _ACTIONS.get(pattern.kinds[0], "send")


def fields_of(pattern: Pattern, names: Mapping[str, str], values: Mapping[str, str]) -> list[Json]:
    """Each field in order. `names` may be told; of `values`, only which message a reference is to."""
    fields = [_field(tag, options, names, values) for tag, options in pattern.fields]
    return fields + [_field(tag, [value], names, values) for tag, value in pattern.customary("*")]


def _field(tag: str, options: list[str], names: Mapping[str, str], values: Mapping[str, str]) -> Json:
    field: Json = {"tag": int(tag), "name": named(tag).partition(" ")[0]}
    first, *others = (REFERENCE.sub(lambda name: names.get(name[1], name[0]), each) for each in options)
    if reference := REFERENCE.search(first):
        name, _, source_tag = reference[1].partition(".")
        if source_tag:
            sender = "client" if values.get(f"{name}.sender") == "client" else "exchange"
            source = {"sender": sender, "seq": int(values.get(f"{name}.seq", 0)), "tag": int(source_tag)}
            return field | {"work_out": "copy", "from": source, "text": f"{named(source_tag)} of the {name}"}
        return field | {"work_out": name, "text": QUESTIONS.get(name, "the size that traded")}
    if first == "*":
        return field | {"free": True}
    field |= {"absent": True} if first == "!" else {"value": first}
    return field | {"or": [None if each == "!" else each for each in others]} if others else field
