"""Data dictionaries as QuickFIX holds them, and the names in ours. Each is loaded when first needed, and shared."""

from functools import cache, lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Final, NamedTuple
from xml.etree import ElementTree

import quickfix

from gateway.fix import binding
from gateway.fix.layouts import tags_in
from gateway.fix.routing import header_of
from gateway.fix.tagvalue import SOH, frame_as
from gateway.fix.tailoring import NO_TAILORING, SESSION_KINDS, Tailoring, tailored
from gateway.fix.versions import TRANSPORTS, dictionaries_of

FIRST_CUSTOM_TAG: Final = 5000


class Loaded(NamedTuple):
    parser: Any  # a quickfix.DataDictionary
    provider: Any  # what a QuickFIX session validates with
    custom_tags: dict[str, frozenset[str]]  # by MsgType: those that it has a place for
    unread_kinds: frozenset[str]  # MsgTypes that it has by name alone, as the exchange does not take them
    own_names: dict[str, str]  # by tag: the firm's names for its fields


def load(version: str) -> Any:
    return loaded(version, NO_TAILORING).parser


@cache
def loaded(version: str, tailoring: Tailoring) -> Loaded:
    transport = TRANSPORTS[version]
    if tailoring == NO_TAILORING and transport.session_dictionary is None:
        path = transport.dictionary
        return Loaded(quickfix.DataDictionary(str(path)), binding.new_provider(transport, path), {}, frozenset(), {})
    found = tailored(version, tailoring)
    with TemporaryDirectory() as directory:  # QuickFIX reads a dictionary only from a file
        path = Path(directory, "dictionary.xml")
        path.write_text(found.xml(), encoding="utf-8")
        parser, provider = quickfix.DataDictionary(str(path)), binding.new_provider(transport, path)
    frame = tags_in(found.header) | tags_in(found.trailer)
    custom = {
        kind: frozenset(str(tag) for tag in frame | tags_in(layout) if tag >= FIRST_CUSTOM_TAG)
        for kind, layout in (found.messages if tailoring != NO_TAILORING else {}).items()
    }
    unread = frozenset(kind for kind, layout in found.messages.items() if not layout and kind not in SESSION_KINDS)
    own_names = {str(tag): field.name for tag, field in found.fields.items()} if tailoring.dictionary else {}
    return Loaded(parser, provider, custom, unread, own_names)


def without_body(text: str) -> str:
    """A sound message, cut down to its header."""
    begin_string, _, header = header_of(text).split(SOH, 2)
    return frame_as(begin_string.removeprefix("8="), header)


@lru_cache(maxsize=4096)
def tag_name(tag: str) -> str | None:
    """As the oldest version with that tag has it. A later version's dictionary is read only if need be."""
    if not tag.isdecimal():
        return None
    return next(filter(None, (names(version).get((tag, None)) for version in TRANSPORTS)), None)


@cache
def names(version: str) -> dict[tuple[str, str | None], str]:
    """One version's names: a field's under (tag, None), and an enumerated value's under (tag, value)."""
    found: dict[tuple[str, str | None], str] = {}
    for spec in map(ElementTree.parse, dictionaries_of(version)):
        for field in spec.iterfind("fields/field"):
            tag = field.attrib["number"]
            found[tag, None] = field.attrib["name"]
            for value in field:
                found[tag, value.attrib["enum"]] = value.attrib["description"].replace("_", " ").capitalize()
        found |= {("35", each.attrib["msgtype"]): each.attrib["name"] for each in spec.iterfind("messages/message")}
    return found
