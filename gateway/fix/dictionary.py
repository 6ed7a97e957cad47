"""Our data dictionaries, loaded once each."""

from functools import cache
from typing import Any
from xml.etree import ElementTree

import quickfix

from gateway.fix.versions import TRANSPORTS


@cache
def load(version: str) -> Any:
    return quickfix.DataDictionary(str(TRANSPORTS[version].dictionary))


@cache
def tag_names() -> dict[str, str]:
    """Field names by tag, each as the oldest version with that tag has it."""
    return {
        field.attrib["number"]: field.attrib["name"]
        for transport in reversed(TRANSPORTS.values())
        for field in ElementTree.parse(transport.dictionary).iterfind("fields/field")
    }


@cache
def names(version: str) -> dict[tuple[str, str | None], str]:
    """One version's names: a field's under (tag, None), and an enumerated value's under (tag, value)."""
    found: dict[tuple[str, str | None], str] = {}
    spec = ElementTree.parse(TRANSPORTS[version].dictionary)
    for field in spec.iterfind("fields/field"):
        tag = field.attrib["number"]
        found[tag, None] = field.attrib["name"]
        for value in field:
            found[tag, value.attrib["enum"]] = value.attrib["description"].replace("_", " ").capitalize()
    return found | {("35", each.attrib["msgtype"]): each.attrib["name"] for each in spec.iterfind("messages/message")}
