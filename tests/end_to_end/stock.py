"""Holds a message to the stock dictionary of its version, inside repeating groups too, where QuickFIX does not look."""

import re
import sys
from functools import cache
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

DIRECTORY = Path(sys.prefix, "share", "quickfix")

_DECIMAL = r"-?(\d+\.?\d*|\.\d+)"
_DATE = r"\d{4}(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])"
_TIME = r"\d\d:\d\d:\d\d(\.\d{3})?"
_FORMATS = {
    **dict.fromkeys(("PRICE", "QTY", "FLOAT", "AMT", "PRICEOFFSET", "PERCENTAGE"), _DECIMAL),
    **dict.fromkeys(("LENGTH", "NUMINGROUP", "SEQNUM"), r"\d+"),
    **dict.fromkeys(("LOCALMKTDATE", "UTCDATE", "UTCDATEONLY"), _DATE),
    "INT": r"-?\d+",
    "CHAR": ".",
    "BOOLEAN": "[YN]",
    "DAYOFMONTH": r"0?[1-9]|[12]\d|3[01]",
    "MONTHYEAR": r"\d{4}(0[1-9]|1[0-2])(\d\d|w\d)?",
    "UTCTIMEONLY": _TIME,
    "UTCTIMESTAMP": f"{_DATE}-{_TIME}",
}


class Place(NamedTuple):
    is_required: bool
    group: dict | None  # the layout of each entry, if the field counts a group


def path(version):
    return DIRECTORY / f"FIX{version.replace('.', '')}.xml"


def begin_string(version):
    return "FIXT.1.1" if version == "5.0SP2" else f"FIX.{version}"


def version_of(begin_string):
    return "5.0SP2" if begin_string == "FIXT.1.1" else begin_string.removeprefix("FIX.")


class Dictionary:
    def __init__(self, version):
        self.root = root = ElementTree.parse(path(version)).getroot()
        if version == "5.0SP2":  # FIXT has the header, the trailer and the session's messages
            for part in ElementTree.parse(path("T1.1")).getroot():
                root.find(part.tag).extend(part)
        self.components = {each.get("name"): each for each in root.iterfind("components/component")}
        self.fields = {int(field.get("number")): field for field in root.find("fields")}
        self.tags = {field.get("name"): tag for tag, field in self.fields.items()}
        self.allowed = {tag: {value.get("enum") for value in field} for tag, field in self.fields.items()}
        self.header, self.trailer = self.layout(root.find("header")), self.layout(root.find("trailer"))
        self.bodies = {}

    def layout(self, element, is_required=True):
        places = {}
        for child in element:
            name, is_needed = child.get("name"), is_required and child.get("required") == "Y"
            if child.tag == "component":
                places |= self.layout(self.components[name], is_needed)
            else:
                places[self.tags[name]] = Place(is_needed, self.layout(child) if child.tag == "group" else None)
        return places

    def check(self, pairs):
        kind = dict(pairs)[35]
        if kind not in self.bodies:
            message = self.root.find(f"messages/message[@msgtype='{kind}']")
            assert message is not None, f"MsgType {kind} is not in this version"
            self.bodies[kind] = self.layout(message)
        rest = pairs[::-1]
        for layout in (self.header, self.bodies[kind], self.trailer):
            self.take(rest, layout, is_entry=False)
        assert not rest, f"tag {rest[-1][0]} is unknown, repeated or out of place"

    def take(self, rest, layout, is_entry):
        seen = []
        while rest and rest[-1][0] in layout and rest[-1][0] not in seen:
            tag, value = rest.pop()
            seen.append(tag)
            self.check_value(tag, value)
            if group := layout[tag].group:
                found = 0
                while rest and rest[-1][0] == next(iter(group)):
                    self.take(rest, group, is_entry=True)
                    found += 1
                assert found == int(value), f"{tag}={value} is followed by {found} entries"
        missing = [tag for tag, place in layout.items() if place.is_required and tag not in seen]
        assert not missing, f"required tags are missing: {missing}, before {rest[-1:]}"
        assert not is_entry or seen == [tag for tag in layout if tag in seen], f"an entry is out of order: {seen}"

    def check_value(self, tag, value):
        kind = self.fields[tag].get("type")
        assert re.fullmatch(_FORMATS.get(kind, ".+"), value, re.DOTALL), f"{tag}={value} is no {kind}"
        values = set(value.split()) if kind.startswith("MULTIPLE") else {value}
        assert not self.allowed[tag] or values <= self.allowed[tag], f"{tag}={value} is not an allowed value"


@cache
def _dictionary(version):
    return Dictionary(version) if path(version).exists() else None


def check(version, pairs):
    """`pairs` are a whole message's (tag, value), in order. Nothing is checked where QuickFIX installed no files."""
    if dictionary := _dictionary(version):
        try:
            dictionary.check(pairs)
        except AssertionError as fault:
            text = "|".join(f"{tag}={value}" for tag, value in pairs)
            raise AssertionError(f"not stock FIX {version}: {fault}\n{text}") from None
