"""One session's dictionary: ours for its version, with the firm's own dictionary and its echo tags merged in."""

import re
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Final, NamedTuple

from gateway.fix import layouts
from gateway.fix.data_fields import LENGTH_TAGS
from gateway.fix.layouts import Field, Layout, Layouts, Place, tags_in
from gateway.fix.tagvalue import kind_of
from gateway.fix.versions import TRANSPORTS
from gateway.support.errors import UserError

SESSION_KINDS: Final = ("0", "1", "2", "3", "4", "5", "A", "n")
_ORDER_KINDS: Final = ("D", "G", "AB")
_ECHO_KINDS: Final = (*_ORDER_KINDS, "F", "H", "8")  # a client that marks its orders often marks its cancels too

# fmt: off
# The tags that the exchange writes in ExecutionReports, or reads back from them
_REPORT_TAGS: Final = frozenset((
    6, 11, 14, 17, 18, 19, 20, 22, 30, 31, 32, 37, 38, 39, 40, 41, 44, 48, 54, 55, 58, 59, 60, 65, 99, 103, 126, 150,
    151, 152, 167, 200, 201, 202, 205, 206, 211, 231, 378, 432, 442, 461, 541, 584, 790, 797, 911, 912,
))
# fmt: on
_CREDENTIALS: Final = (553, 554, 925)
# The values that we take in these stay allowed, whatever a firm's dictionary lists.
_OUR_VALUES: Final = frozenset((47, 65, 204, 336, 461, 528, 529, 537, 625, 2362, 2964, 5941))
_MULTI_LEG_VALUES: Final = {54: ("B", "C"), 167: ("MLEG",)}  # and so do these, which stock FIX 4.2 lacks
_NEVER_REQUIRED: Final = {"i": (304, 311), "Z": (295,)}  # by MsgType: stock dictionaries require them, and ours do not
# A firm may make these optional. The exchange cannot do without the other tags that it requires.
_DISPENSABLE: Final = (21, 55, 60)
_DISPENSABLE_IN: Final = {"F": (38, 54), "H": (54,)}


class Tailoring(NamedTuple):
    dictionary: str | None = None  # the path of the firm's own
    echo_tags: tuple[int, ...] = ()
    edition: tuple[int, int] | None = None  # that file's time and size


NO_TAILORING: Final = Tailoring()

_MOST_TAILORINGS: Final = 100  # in one process, as each keeps a dictionary in memory for good
_checked: Final[set[tuple[str, Tailoring]]] = set()
_editions: Final[dict[str | None, tuple[int, int]]] = {}  # by path, of each firm's dictionary when it was last checked


def tailoring_of(dictionary: str | None, echo_tags: tuple[int, ...]) -> Tailoring:
    """With the dictionary as it was when `check` last passed it. An edit since then has no effect."""
    return Tailoring(dictionary, echo_tags, _editions.get(dictionary))


def check(version: str, dictionary: str | None, echo_tags: tuple[int, ...]) -> None:
    """Read the dictionary as it is now. Raises a UserError that begins with the config key at fault."""
    edition = None
    if dictionary is not None:
        with suppress(OSError, ValueError):  # reading it will say what is wrong
            status = Path(dictionary).stat()
            edition = status.st_mtime_ns, status.st_size
    key = version, Tailoring(dictionary, echo_tags, edition)
    if key not in _checked and len(_checked) >= _MOST_TAILORINGS:
        raise UserError(f"echo_tags, dictionary: at most {_MOST_TAILORINGS} different ones are taken between starts.")
    tailored(*key)
    _checked.add(key)
    if edition:
        _editions[dictionary] = edition


def without_unknown(text: str, custom_field: re.Pattern[str], known: dict[str, frozenset[str]]) -> str:
    """The message without its custom fields, but for those whose tags are `known` under its MsgType."""
    kept = known.get(kind_of(text), ())
    return custom_field.sub(lambda found: found[0] if found[0][1 : found[0].index("=")] in kept else "", text)


@cache
def tailored(version: str, tailoring: Tailoring) -> Layouts:
    """The result is shared, so do not change it."""
    found = _ours(version)
    if tailoring.dictionary is not None:
        try:
            found = _merged(found, _theirs(Path(tailoring.dictionary), version))
        except UserError as error:
            raise UserError(f"dictionary: {error}") from None
    for tag in tailoring.echo_tags:
        if why := _why_not_echoed(tag, found):
            name = f"{found.fields[tag].name} ({tag})" if tag in found.fields else f"tag {tag}"
            raise UserError(f"echo_tags: {name} {why}, so repeating it would corrupt a report. Leave it out.")
    return _with_echoes(found, tailoring.echo_tags)


@cache
def _ours(version: str) -> Layouts:
    """For FIXT, the session layer's dictionary and the application's as one, which QuickFIX is given as both."""
    transport = TRANSPORTS[version]
    application = layouts.read(transport.dictionary)
    if transport.session_dictionary is None:
        return application
    session = layouts.read(transport.session_dictionary)
    fields = application.fields | session.fields
    # QuickFIX would take a message of any other application version, without validating it.
    fields[1128] = fields[1128]._replace(values={transport.appl_ver_id or "": ""})
    return replace(session, fields=fields, messages=application.messages | session.messages)


def _theirs(path: Path, version: str) -> Layouts:
    theirs = layouts.read(path)
    kind, major, minor = theirs.version
    if kind != "FIX" or version[:3] != f"{major}.{minor}":
        raise UserError(
            f"{path}, line {theirs.root_line}, <fix>: it is for {kind[:8]} {major[:8]}.{minor[:8]}, "
            f"and the session speaks FIX {version}. Name that version's application dictionary, or change `fix`."
        )
    return theirs


def _merged(ours: Layouts, theirs: Layouts) -> Layouts:
    """Everything that either allows is allowed. Where both have a say, the firm's types, values and flags hold."""
    frame = tags_in(ours.header) | tags_in(ours.trailer)
    fixed = frame.union(*(tags_in(ours.messages.get(kind, {})) for kind in SESSION_KINDS))
    fields = ours.fields | {35: ours.fields[35]._replace(values={})}  # the messages say which types there are
    for tag, field in theirs.fields.items():
        known = fields.get(tag)
        if known is None:
            fields[tag] = field
        elif tag not in fixed:
            values = field.values
            if tag in _OUR_VALUES:
                values = known.values and values and known.values | values
            elif values:
                values = values | dict.fromkeys(_MULTI_LEG_VALUES.get(tag, ()), "")
            fields[tag] = Field(field.name, known.type if tag in _REPORT_TAGS else field.type, values)
    messages: dict[str, Layout] = {kind: {} for kind in theirs.messages} | ours.messages
    for kind, layout in theirs.messages.items():
        if messages[kind]:  # the exchange does not take any other, so it is not read
            messages[kind] = _merged_layout(messages[kind], layout, kind)
    header, trailer = _merged_layout(ours.header, theirs.header, ""), _merged_layout(ours.trailer, theirs.trailer, "")
    return Layouts(ours.version, fields, header, trailer, messages)


def _merged_layout(ours: Layout, theirs: Layout, kind: str) -> Layout:
    """In the firm's order, which its engine expects within a group."""
    merged = dict(theirs)
    for tag, mine in ours.items():
        place = theirs.get(tag, Place(False))
        is_needed = mine.is_required and tag not in _DISPENSABLE and tag not in _DISPENSABLE_IN.get(kind, ())
        is_required = is_needed or (place.is_required and tag not in _NEVER_REQUIRED.get(kind, ()))
        entry = (
            _merged_layout(mine.entry, place.entry, kind) if mine.entry and place.entry else mine.entry or place.entry
        )
        merged[tag] = Place(is_required, entry)
    return merged


def _why_not_echoed(tag: int, found: Layouts) -> str | None:
    if tag in tags_in(found.header) | tags_in(found.trailer):
        return "belongs to the header or the trailer"
    if tag in _REPORT_TAGS:
        return "is the exchange's to write"
    if tag in _CREDENTIALS:
        return "is a credential"
    if tag in LENGTH_TAGS or tag in LENGTH_TAGS.values():
        return "is a data field, or the length of one"
    for kind in (*_ORDER_KINDS, "8"):
        if any(entry and (tag == count or tag in tags_in(entry)) for count, (_, entry) in found.messages[kind].items()):
            return "is part of a repeating group"
    return None


def _with_echoes(found: Layouts, tags: tuple[int, ...]) -> Layouts:
    fields = {tag: Field("", "STRING", {}) for tag in tags} | found.fields
    places = dict.fromkeys(tags, Place(False))
    messages = found.messages | {kind: places | found.messages[kind] for kind in _ECHO_KINDS}
    return replace(found, fields=fields, messages=messages)
