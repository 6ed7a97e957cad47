"""Our data dictionaries, loaded once each."""

from functools import cache
from typing import Any
from xml.etree import ElementTree

import quickfix

from gateway.support.resources import dictionary_path


@cache
def load(version: str) -> Any:
    return quickfix.DataDictionary(str(dictionary_path(version)))


@cache
def tag_names() -> dict[str, str]:
    """Field names by tag, as FIX 4.2 has them; FIX 4.4's for the rest."""
    return {
        field.attrib["number"]: field.attrib["name"]
        for version in ("4.4", "4.2")
        for field in ElementTree.parse(dictionary_path(version)).iterfind("fields/field")
    }


@cache
def names(version: str) -> dict[tuple[str, str | None], str]:
    """One version's name for each tag and value, and for each tag itself, whose value is None."""
    found: dict[tuple[str, str | None], str] = {}
    spec = ElementTree.parse(dictionary_path(version))
    for field in spec.iterfind("fields/field"):
        tag = field.attrib["number"]
        found[tag, None] = field.attrib["name"]
        for value in field:
            found[tag, value.attrib["enum"]] = value.attrib["description"].replace("_", " ").capitalize()
    return found | {("35", each.attrib["msgtype"]): each.attrib["name"] for each in spec.iterfind("messages/message")}
