"""What has changed since the config file was read. The venue's config is the file's, overlaid with these.

The journal stores them: add fields at the end, and never change a name.
"""

from collections.abc import Callable, Container, Iterable, Iterator, Mapping
from fnmatch import fnmatchcase
from typing import Final, TypeVar

from msgspec import Struct
from msgspec.structs import replace

from gateway.config.schema import ClassConfig, Config, RiskLimit, SessionConfig
from gateway.fix.versions import Version
from matching import Role

EVERY_CLASS: Final = "*"  # as the root of a pattern's appointment


class _Amendment(Struct, frozen=True, tag=True):
    name: str  # a CompID, a pattern, a root or a time of day

    @property
    def key(self) -> str:
        return self.key_of(self.name)

    @classmethod
    def key_of(cls, name: str) -> str:
        return f"{cls.__name__} {name}"


class AddedSession(_Amendment, frozen=True):
    table: SessionConfig  # without its password
    password_hash: str | None = None


class AdmittedSession(_Amendment, frozen=True):
    """A CompID whose Logon has passed a pattern's password and address checks."""

    pattern: str
    fix: Version
    reset_on_logon: bool
    is_tentative: bool = False  # every Logon of it has failed later, so its place and its version are not yet its own


class RemovedSession(_Amendment, frozen=True):
    """One of the file's."""


class AddedClass(_Amendment, frozen=True):
    table: ClassConfig


class AddedSeries(_Amendment, frozen=True):
    symbols: tuple[str, ...]


class NextReset(_Amendment, frozen=True):
    """When the sessions with this `reset_at` are next due to be reset."""

    due_ns: int


class Reloaded(_Amendment, frozen=True):
    """How often the primary has read its file again. A change tells a standby to read its own."""

    count: int


Amendment = AddedSession | AdmittedSession | RemovedSession | AddedClass | AddedSeries | NextReset | Reloaded
Amendments = Mapping[str, Amendment]  # by key, oldest first
A = TypeVar("A", bound=_Amendment)


def of_kind(amendments: Amendments, kind: type[A]) -> dict[str, A]:
    return {each.name: each for each in amendments.values() if isinstance(each, kind)}


def reloads(amendments: Amendments) -> int:
    return sum(each.count for each in of_kind(amendments, Reloaded).values())


def resets_on_logon(amendments: Amendments, comp_id: str) -> bool:
    """For a session that is in no file."""
    added, admitted = amendments.get(AddedSession.key_of(comp_id)), amendments.get(AdmittedSession.key_of(comp_id))
    if isinstance(added, AddedSession):
        return added.table.reset_on_logon
    return isinstance(admitted, AdmittedSession) and admitted.reset_on_logon


def pattern_for(comp_id: str, sessions: Iterable[SessionConfig]) -> SessionConfig | None:
    """Of the patterns that fit, the one that spells out most; or of several such, the first."""
    fitting = (each for each in sessions if each.is_pattern and fnmatchcase(comp_id, each.comp_id))
    return max(fitting, key=lambda each: len(each.comp_id.replace("*", "")), default=None)


def reconciled(
    file: Config, amendments: Amendments, traded: Callable[[], Container[str]], keeps_removals: bool = False
) -> dict[str, Amendment]:
    """The amendments that stand once the file has been read: where both name a thing, the file wins.

    `traded` gives the series with open orders, which stay listed when the file takes over their class.
    """
    roots = {each.root for each in file.classes}
    removed = of_kind(amendments, RemovedSession) if keeps_removals else {}
    named = [each for each in file.sessions if each.comp_id not in removed]
    names = {each.comp_id for each in named}
    classes, series = of_kind(amendments, AddedClass), of_kind(amendments, AddedSeries)
    for root in [root for root in classes if root in roots]:
        wanted = traded()
        symbols = tuple(symbol for symbol in classes.pop(root).table.series if symbol in wanted)
        if symbols := symbols + (series[root].symbols if root in series else ()):
            series[root] = AddedSeries(root, symbols)
    added = [each for each in of_kind(amendments, AddedSession).values() if each.name not in names]
    tables = {each.comp_id: each for each in (*named, *(each.table for each in added))}
    standing: list[Amendment] = [*removed.values(), *classes.values(), *added]
    standing += [each for each in series.values() if each.name in roots or each.name in classes]
    for admitted in of_kind(amendments, AdmittedSession).values():
        pattern = tables.get(admitted.pattern) or pattern_for(admitted.name, tables.values())
        if pattern and admitted.name not in tables:
            standing.append(
                replace(admission(admitted.name, pattern, admitted.fix), is_tentative=admitted.is_tentative)
            )
    standing += [each for each in amendments.values() if isinstance(each, NextReset | Reloaded)]
    kept = {each.key: each for each in standing}
    return {key: kept[key] for key in (*amendments, *kept) if key in kept}


def admission(comp_id: str, pattern: SessionConfig, version: Version) -> AdmittedSession:
    return AdmittedSession(comp_id, pattern.comp_id, pattern.stated_fix or version, pattern.reset_on_logon)


def overlaid(file: Config, amendments: Amendments) -> Config:
    """The venue's config, patterns included. The amendments must have been reconciled with the file."""
    series = of_kind(amendments, AddedSeries)
    classes = tuple(
        replace(each, series=tuple(dict.fromkeys(each.series + series[each.root].symbols)))
        if each.root in series
        else each
        for each in (*file.classes, *(added.table for added in of_kind(amendments, AddedClass).values()))
    )
    removed = of_kind(amendments, RemovedSession)
    stated = [each for each in file.sessions if each.comp_id not in removed]
    stated += [each.table for each in of_kind(amendments, AddedSession).values()]
    patterns = {each.comp_id: each for each in stated if each.is_pattern}
    stated += [
        replace(patterns[each.pattern], comp_id=each.name, fix=each.fix)
        for each in of_kind(amendments, AdmittedSession).values()
    ]
    return replace(file, classes=classes, sessions=tuple(_appointed(stated, [each.root for each in classes])))


def _appointed(sessions: list[SessionConfig], roots: list[str]) -> Iterator[SessionConfig]:
    """Each session with only the appointments and limits that are possible. In a conflict the earlier one wins."""
    roles: dict[tuple[str, str], Role] = {}
    dpms: dict[str, str] = {}
    appointments: dict[str, dict[str, Role]] = {each.comp_id: {} for each in sessions if not each.is_pattern}
    for session in (each for each in sessions if not each.is_pattern):
        firm, wanted = session.firm_id, session.appointments
        for root in dict.fromkeys((*wanted, *roots)) if EVERY_CLASS in wanted else wanted:
            role = wanted.get(root) or wanted[EVERY_CLASS]
            if root in roots and (role is not Role.DPM or dpms.setdefault(root, firm) == firm):
                appointments[session.comp_id][root] = roles.setdefault((firm, root), role)
    limits: dict[tuple[str, str], RiskLimit] = {}
    for session in sessions:
        firm = session.firm_id
        qrm = {root: limits.setdefault((firm, root), it) for root, it in session.qrm.items() if (firm, root) in roles}
        yield session if session.is_pattern else replace(session, appointments=appointments[session.comp_id], qrm=qrm)
