"""Our data dictionaries, loaded once each."""

from functools import cache
from typing import Any
from xml.etree import ElementTree

import quickfix

from gateway.resources import dictionary_path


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
