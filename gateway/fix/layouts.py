"""A QuickFIX data dictionary as plain values, read from its XML and written back. The file may be a user's."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Final, NamedTuple, NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat
from xml.sax.saxutils import quoteattr

from gateway.support.errors import UserError

MOST_BYTES: Final = 8 * 2**20  # QuickFIX's largest is under 2 MiB
_MOST_ELEMENTS: Final = 200_000
_MOST_DEPTH: Final = 24  # of elements, and of components and groups within each other
_MOST_PLACES: Final = 20_000  # in one message, with its components written out; QuickFIX's largest has a third of this
_TAG: Final = re.compile("[1-9][0-9]{0,8}")


class Field(NamedTuple):
    name: str
    type: str
    values: dict[str, str]  # each allowed value and its description; empty if any is allowed


class Place(NamedTuple):
    """A field's place in a message, or in an entry of a repeating group."""

    is_required: bool
    entry: "Layout | None" = None  # if the field counts a group


Layout = dict[int, Place]  # by tag, in order


@dataclass
class Layouts:
    version: tuple[str, str, str]  # the root element's type, major and minor
    fields: dict[int, Field]
    header: Layout
    trailer: Layout
    messages: dict[str, Layout]  # by MsgType
    root_line: int = 0

    def xml(self) -> str:
        """What QuickFIX needs to validate with. Each field is named by its tag."""
        kind, major, minor = self.version
        parts = [f'<fix type="{kind}" major="{major}" minor="{minor}"><header>{_xml(self.header)}</header><messages>']
        parts += [f"<message msgtype={quoteattr(key)}>{_xml(each)}</message>" for key, each in self.messages.items()]
        parts.append(f"</messages><trailer>{_xml(self.trailer)}</trailer><fields>")
        for tag, field in self.fields.items():
            values = "".join(f"<value enum={quoteattr(value)}/>" for value in field.values)
            parts.append(f'<field number="{tag}" name="{tag}" type={quoteattr(field.type)}>{values}</field>')
        return "".join([*parts, "</fields></fix>"])


def tags_in(layout: Layout) -> set[int]:
    """Those inside its groups too."""
    return set(layout).union(*(tags_in(place.entry) for place in layout.values() if place.entry))


def _xml(layout: Layout) -> str:
    return "".join(
        f'<group name="{tag}" required="{"NY"[is_required]}">{_xml(entry)}</group>'
        if entry
        else f'<field name="{tag}" required="{"NY"[is_required]}"/>'
        for tag, (is_required, entry) in layout.items()
    )


def read(path: Path) -> Layouts:
    """Raises a UserError that names the line and the element at fault."""
    return _Reader(path).read()


class _Reader:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.lines: dict[Element, int] = {}
        self.tags: dict[str, int] = {}  # by name
        self.components: dict[str, Element] = {}
        self.expanded: dict[tuple[str, bool], tuple[Layout, int]] = {}  # by name, and whether it is required
        self.within: list[Element] = []

    def read(self) -> Layouts:
        root = self._parsed()
        if root.tag != "fix":
            self._fail(root, "a QuickFIX dictionary begins with <fix>")
        version = (root.get("type", "FIX"), self._attribute(root, "major"), self._attribute(root, "minor"))
        for section in ("fields", "messages"):
            if root.find(section) is None:
                self._fail(root, f"it has no <{section}>")
        fields = self._fields(root)
        for component in root.iterfind("components/component"):
            if self.components.setdefault(self._attribute(component, "name"), component) is not component:
                self._fail(component, "another component has this name")
        messages = {}
        for message in root.iterfind("messages/message"):
            kind = self._attribute(message, "msgtype")
            if kind in messages:
                self._fail(message, f"another message has the msgtype {kind[:20]!r}")
            messages[kind] = self._layout(message, True)[0]
        header, trailer = (
            self._layout(found, True)[0] if (found := root.find(part)) is not None else {}
            for part in ("header", "trailer")
        )
        return Layouts(version, fields, header, trailer, messages, self.lines[root])

    def _parsed(self) -> Element:
        try:
            if self.path.exists() and not self.path.is_file():
                raise UserError(f"{self.path} is not a file.")
            with self.path.open("rb") as file:
                data = file.read(MOST_BYTES + 1)
        except (OSError, ValueError) as error:
            raise UserError(f"{self.path} cannot be read: {getattr(error, 'strerror', error)}.") from None
        if len(data) > MOST_BYTES:
            raise UserError(f"{self.path} is too large: a dictionary has at most {MOST_BYTES // 2**20} MiB.")
        parser, builder, depth = expat.ParserCreate(), TreeBuilder(), 0

        def start(name: str, attributes: dict[str, str]) -> None:
            nonlocal depth
            element, depth = builder.start(name, attributes), depth + 1
            self.lines[element] = parser.CurrentLineNumber
            if depth > _MOST_DEPTH or len(self.lines) > _MOST_ELEMENTS:
                self._fail(element, f"a dictionary has at most {_MOST_ELEMENTS:,} elements, {_MOST_DEPTH} deep")

        def end(name: str) -> None:
            nonlocal depth
            depth -= 1
            builder.end(name)

        def refuse_doctype(*_: object) -> None:
            where = f"{self.path}, line {parser.CurrentLineNumber}"
            raise UserError(f"{where}, <!DOCTYPE>: a dictionary may declare no DOCTYPE or entity. Remove it.")

        parser.StartElementHandler, parser.EndElementHandler = start, end
        parser.StartDoctypeDeclHandler = refuse_doctype
        try:
            parser.Parse(data, True)
        except expat.ExpatError as error:
            last = f", after {_shown(next(reversed(self.lines)))}" if self.lines else ""
            why = expat.ErrorString(error.code)
            raise UserError(f"{self.path}, line {error.lineno}{last}: this is not well-formed XML: {why}.") from None
        except (LookupError, ValueError) as error:
            raise UserError(f"{self.path}, line 1: its encoding cannot be read ({error}). Save it as UTF-8.") from None
        return builder.close()

    def _fields(self, root: Element) -> dict[int, Field]:
        fields: dict[int, Field] = {}
        for element in root.iterfind("fields/field"):
            name, number, kind = (self._attribute(element, key) for key in ("name", "number", "type"))
            if not _TAG.fullmatch(number):
                self._fail(element, f"its number, {number[:20]!r}, is no tag")
            tag = int(number)
            if self.tags.setdefault(name, tag) != tag:
                self._fail(element, f"tag {self.tags[name]} has this name already")
            if tag in fields and fields[tag].name != name:
                self._fail(element, f"tag {tag} is {fields[tag].name[:80]} already")
            values = {self._attribute(each, "enum"): each.get("description", "") for each in element.iterfind("value")}
            # QuickFIX trusts the length that precedes a DATA field, and reads past the message if it lies.
            fields[tag] = Field(name, "STRING" if kind in ("DATA", "XMLDATA") else kind, values)
        return fields

    def _layout(self, parent: Element, may_require: bool) -> tuple[Layout, int]:
        """With its components written out, and how many places that makes. An optional component requires nothing."""
        if parent in self.within:
            self._fail(parent, "it contains itself")
        self.within.append(parent)
        if len(self.within) > _MOST_DEPTH:
            self._fail(parent, f"it is inside over {_MOST_DEPTH} components and groups")
        layout: Layout = {}
        size = 0
        for member in parent:
            if member.tag not in ("field", "group", "component"):
                self._fail(member, "only <field>, <group> and <component> belong here")
            name, flag = self._attribute(member, "name"), member.get("required", "N").upper()
            if flag not in ("Y", "N"):
                self._fail(member, 'required must be "Y" or "N"')
            is_required = may_require and flag == "Y"
            if member.tag == "component":
                # As in QuickFIX, a component in a group requires nothing.
                places, count = self._component(member, name, is_required and parent.tag != "group")
                layout |= places
            elif name not in self.tags:
                self._fail(member, "no field has this name. Define it in <fields>")
            else:
                entry, count = self._layout(member, is_required) if member.tag == "group" else (None, 0)
                if member.tag == "group" and not entry:
                    self._fail(member, "a group needs at least one field")
                layout[self.tags[name]] = Place(is_required, entry)
            size += count + 1
            if size > _MOST_PLACES:
                self._fail(parent, f"with its components, it has over {_MOST_PLACES:,} fields")
        self.within.pop()
        return layout, size

    def _component(self, reference: Element, name: str, is_required: bool) -> tuple[Layout, int]:
        if name not in self.components:
            self._fail(reference, "no component has this name. Define it in <components>")
        if (name, is_required) not in self.expanded:
            self.expanded[name, is_required] = self._layout(self.components[name], is_required)
        return self.expanded[name, is_required]

    def _attribute(self, element: Element, key: str) -> str:
        return element.get(key) or self._fail(element, f"it has no {key}")

    def _fail(self, element: Element, why: str) -> NoReturn:
        raise UserError(f"{self.path}, line {self.lines[element]}, {_shown(element)}: {why}.")


def _shown(element: Element) -> str:
    name = element.get("name")
    return f"<{element.tag[:40]} name={name[:80]!r}>" if name else f"<{element.tag[:40]}>"
