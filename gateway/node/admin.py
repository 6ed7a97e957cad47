"""Administration of a venue that is running. Every change of its config goes through `Admin._apply`."""

import asyncio
import dataclasses
import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any, Final

import structlog
from msgspec.structs import replace

from gateway.certify.faults import inject
from gateway.config import checking
from gateway.config.amendments import (
    AddedClass,
    AddedSeries,
    AddedSession,
    AdmittedSession,
    Amendment,
    NextReset,
    Reloaded,
    RemovedSession,
    admission,
    of_kind,
    pattern_for,
    reloads,
)
from gateway.config.patch import Patch
from gateway.config.schedule import every_day
from gateway.config.schema import COMP_ID, Config
from gateway.config.setup import Setup
from gateway.core.recovery import orphan_of
from gateway.core.sequencer import Sequencer
from gateway.dialect.away import SESSION_PREFIX
from gateway.fix.acceptor import Acceptor, Terms
from gateway.fix.session import Session, SessionSpec
from gateway.fix.versions import TRANSPORTS, Version
from gateway.journal.records import Amended
from gateway.node.configuration import ConfigFile, Overlay, log_not_reloaded, log_reloaded
from gateway.node.members import Members
from gateway.support.access import Secret
from gateway.support.errors import UserError
from gateway.support.listener import make_room
from gateway.support.passwords import HashedSecret, hashed
from matching import Code, queries
from matching.commands import ClearSessions, CloseClass, OpenClass, PreopenClass, ResetMarket
from matching.reasons import Refusal
from matching.terms import ClassState

log = structlog.get_logger()

_RESET_CHECK_S: Final = 0.25
_STATE_BEFORE: Final = {PreopenClass: ClassState.CLOSED, OpenClass: ClassState.PREOPEN, CloseClass: ClassState.OPEN}
_VERSIONS: Final[dict[str, Any]] = {each.begin_string: version for version, each in TRANSPORTS.items()}


class Admin:
    def __init__(self, file: ConfigFile, overlay: Overlay, sequencer: Sequencer, acceptor: Acceptor) -> None:
        """It opens the members' sessions. Start the sequencer next, and then this."""
        self.config = overlay.config
        self.members = Members(sequencer, acceptor)
        self.after_change: list[Callable[[], None]] = []  # of the venue's classes
        self.after_reset: list[Callable[[], None]] = []
        self.is_awaited: Callable[[str], bool] = lambda _: False  # such a CompID keeps its place and its version
        self._file = file
        self._sequencer = sequencer
        self._venue = sequencer.venue
        self._amendments = overlay.amendments
        self._timer: asyncio.TimerHandle | None = None
        self._is_closed = False
        self.members.follow(self.config, self._amendments, is_file_new=True, is_start=True)
        acceptor.newcomers = self

    def start(self) -> None:
        with suppress(Refusal):  # the journal has failed, which the sequencer reports
            self._amend()
        self._keep_time()

    def close(self) -> None:
        self._is_closed = True
        if self._timer:
            self._timer.cancel()

    # Sessions

    async def add_session(self, body: dict[str, Any]) -> str:
        """Returns its CompID or pattern."""
        password = checking.session_table(body, self.config).password
        stored = await hashed(password) if password else None
        table = checking.session_table(body, self.config)  # again, as others may have been added meanwhile
        self._check_room("added_sessions", "comp_id", len(of_kind(self._amendments, AddedSession)) + 1)
        self._amend([AddedSession(table.comp_id, replace(table, password=None), stored)])
        if stored and password:
            self.members.hashed.setdefault(stored, HashedSecret(stored)).know(password.encode())
        log.info("session added", session=table.comp_id)
        return table.comp_id

    def remove_session(self, comp_id: str) -> list[str]:
        """A pattern goes with the sessions that it admitted. Returns all that went. Their orders are cancelled."""
        if all(each.comp_id != comp_id for each in self.config.sessions):
            raise Refusal(Code.UNKNOWN_SESSION, "names no [[session]]", "comp_id", comp_id)
        names = [comp_id, *self.admitted_by(comp_id)]
        self._sequencer.command(ClearSessions(tuple(names)))
        is_in_file = any(each.comp_id == comp_id for each in self._file.config.sessions)
        gone = [AddedSession.key_of(comp_id), *map(AdmittedSession.key_of, names)]
        self._amend([RemovedSession(comp_id)] if is_in_file else [], gone)
        log.info("session removed", session=comp_id)
        return names

    def admitted_by(self, pattern: str) -> list[str]:
        return [each.name for each in of_kind(self._amendments, AdmittedSession).values() if each.pattern == pattern]

    def patterns(self) -> dict[str, Secret | None]:
        tables = [each for each in self.config.sessions if each.is_pattern]
        return {each.comp_id: self.members.password(each, self._amendments) for each in tables}

    def terms_for(self, comp_id: str, begin_string: str) -> Terms | None:
        """What the first Logon of a CompID must meet, if a pattern fits it."""
        pattern = pattern_for(comp_id, self.config.sessions) if re.match(COMP_ID, comp_id) else None
        if pattern is None:
            return None
        version: Version = pattern.stated_fix or _VERSIONS.get(begin_string, "4.2")
        if self.is_tentative(comp_id) and self.is_awaited(comp_id):
            version = self._sequencer.sessions.by_name[comp_id].spec.version
        table = replace(pattern, comp_id=comp_id, fix=version)
        return self.members.terms(table, self.config, self._amendments, pattern.comp_id)

    def is_tentative(self, comp_id: str) -> bool:
        admitted = self._amendments.get(AdmittedSession.key_of(comp_id))
        return isinstance(admitted, AdmittedSession) and admitted.is_tentative

    def admit(self, spec: SessionSpec) -> Session | str:
        """The new session of a Logon that has met its terms, or why there is none."""
        comp_id, pattern = spec.name, pattern_for(spec.name, self.config.sessions)
        assert pattern
        wanted = admission(comp_id, pattern, spec.version)
        if self._amendments.get(wanted.key) == replace(wanted, is_tentative=True):
            return self._sequencer.sessions.by_name[comp_id]  # it keeps its numbers, as the client's engine does
        twins = [each.comp_id for each in self.config.named_sessions if each.comp_id.lower() == comp_id.lower()]
        if twin := next((each for each in twins if each != comp_id and not self._gives_way(each)), None):
            return f"{comp_id} differs from the session {twin} only in case, so their files could clash"
        if pattern.firm is None and any(each.firm == comp_id for each in self.config.sessions):
            return f"{comp_id} is the name of another session's firm, which a pattern does not let it join"
        try:
            self._free_a_place(comp_id, twins)
            self._amend([wanted])
        except Refusal as refusal:
            return f"{comp_id} fits {pattern.comp_id}, but {refusal.reason.sentence()}"
        log.info("session admitted", session=comp_id, pattern=pattern.comp_id)
        return self._sequencer.sessions.by_name[comp_id]

    def admit_ahead(self, comp_id: str, version: Version | None) -> None:
        """Give a tentative session to a CompID that fits a pattern and has never logged on. Any other is left alone."""
        sessions = self._sequencer.sessions.by_name
        known = sessions.get(comp_id) or sessions.get(SESSION_PREFIX + comp_id)
        if known and not (version and self.is_tentative(comp_id)):
            return
        if terms := self.terms_for(comp_id, ""):
            pattern = pattern_for(comp_id, self.config.sessions)
            assert pattern
            session = self.admit(dataclasses.replace(terms.spec, version=pattern.stated_fix or version or "4.2"))
            if isinstance(session, str):
                raise Refusal(Code.WRONG_STATE, f"cannot be admitted: {session}", "session", comp_id)
            self.tried(session)

    def tried(self, session: Session) -> None:
        admitted = of_kind(self._amendments, AdmittedSession)[session.name]
        if admitted.is_tentative == session.is_logged_on:
            with suppress(Refusal):  # the journal has failed, and the venue is stopping
                self._amend([replace(admitted, is_tentative=not session.is_logged_on)])

    def _gives_way(self, comp_id: str) -> bool:
        return self.is_tentative(comp_id) and not self.is_awaited(comp_id)

    def _free_a_place(self, comp_id: str, twins: list[str]) -> None:
        """Tentative sessions give way: those of the same name in any case, or else at the limit the oldest."""
        admitted, leaving = of_kind(self._amendments, AdmittedSession), twins
        if not twins and len(admitted) >= self.config.limits.pattern_sessions:
            leaving = [name for name in admitted if self._gives_way(name)][:1]
        self._check_room("pattern_sessions", "comp_id", len(admitted) - len(leaving) + 1)
        for name in leaving:
            self.remove_session(name)
            if name != comp_id and (files := self._sequencer.sessions.message_log):
                files.delete(name)  # or failed Logons could fill the folder

    def reset_numbers_if_due(self) -> None:
        now_ns = self._sequencer.clock.now_ns()
        due = [each for each in of_kind(self._amendments, NextReset).values() if each.due_ns <= now_ns]
        if not due:
            return
        for table in self.config.named_sessions:
            if any(each.name == table.reset_at for each in due):
                session = self._sequencer.sessions.by_name[table.comp_id]
                self.members.disconnect(session, "DAILY_RESET: sequence numbers start again from 1")
                self.members.renumber(session, 1, 1)
                log.info("daily reset", session=table.comp_id)
        self._amend(gone=[each.key for each in due])

    # Classes

    def add_class(self, body: dict[str, Any]) -> str:
        """Returns its root."""
        table, engine = checking.class_table(body, self.config), self._venue.engine
        if table.root in queries.roots(engine) or table.root in queries.units_by_root(engine):
            raise Refusal(Code.WRONG_STATE, "is listed already", "root", table.root)
        self._check_room("added_classes", "root", len(of_kind(self._amendments, AddedClass)) + 1)
        self._check_room("added_series", "series", self._added_series() + len(table.series))
        self._amend([AddedClass(table.root, table)])
        log.info("class listed", root=table.root, series=len(table.series))
        return table.root

    def add_series(self, root: str, texts: list[str]) -> None:
        """Those that are listed already are passed over."""
        listed = next(({*each.series} for each in self.config.classes if each.root == root), None)
        if listed is None:
            raise Refusal(Code.UNKNOWN_CLASS, "is not a class of this gateway's config", "root", root)
        if new := tuple(symbol for symbol in checking.series_of(root, texts) if symbol not in listed):
            self._check_room("added_series", "series", self._added_series() + len(new))
            before = of_kind(self._amendments, AddedSeries).get(root)
            self._amend([AddedSeries(root, (before.symbols if before else ()) + new)])
            log.info("series listed", root=root, series=len(new))

    def _added_series(self) -> int:
        in_classes = sum(len(each.table.series) for each in of_kind(self._amendments, AddedClass).values())
        return in_classes + sum(len(each.symbols) for each in of_kind(self._amendments, AddedSeries).values())

    # The whole venue

    def reset(self) -> None:
        assert self._venue.setup
        for session in self._sequencer.sessions.by_name.values():
            inject(self._sequencer.sessions, session, "clear", 1, None)
        schedule, now_ns = self.config.schedule, self._sequencer.clock.now_ns()
        state = _STATE_BEFORE[next(schedule.steps_after(now_ns))[1]] if schedule else None
        self._sequencer.command(ResetMarket(tuple(self._venue.setup.risk_limits().values()), state))
        for react in self.after_reset:
            react()
        log.info("venue reset")

    async def reload(self) -> None:
        try:
            file, waiting = await asyncio.to_thread(self._file.read_again)
            overlay = self._file.over(self._venue, file=file)
            if orphan := orphan_of(self._venue, Setup.of(overlay.config)):
                raise UserError(f"{orphan}. Cancel such orders first.")
            reloaded = Reloaded("file", reloads(self._amendments) + 1)
            self._apply(Overlay(file, overlay.amendments | {reloaded.key: reloaded}))
        except (UserError, Refusal) as error:
            log_not_reloaded(error)
        else:
            log_reloaded(waiting)

    def _check_room(self, key: str, field: str, wanted: int) -> None:
        if wanted > (limit := getattr(self.config.limits, key)):
            raise Refusal(Code.BAD_VALUE, f"would pass the limit, {key}, of {limit}", field)

    def _amend(self, made: Iterable[Amendment] = (), gone: Iterable[str] = ()) -> None:
        dropped = set(gone)
        kept = {key: each for key, each in self._amendments.items() if key not in dropped}
        self._apply(Overlay(self._file.config, kept | {each.key: each for each in made}))

    def _apply(self, overlay: Overlay) -> None:
        """Raises a Refusal."""
        venue, sequencer, config = self._venue, self._sequencer, overlay.config
        assert venue.setup
        if self._is_closed:
            raise Refusal(Code.WRONG_STATE, "this gateway is no longer the primary")
        if len(config.named_sessions) > len(self.config.named_sessions):
            try:
                make_room(len(config.named_sessions) + len(config.aways), config.limits.connections)
            except UserError as error:
                raise Refusal(Code.WRONG_STATE, str(error), "comp_id") from None
        amendments = self._with_next_resets(config, overlay.amendments)
        changes = {
            key: amendments.get(key)
            for key in (*venue.amendments, *amendments)
            if amendments.get(key) != venue.amendments.get(key)
        }
        setup, known = Setup.of(config), set(queries.roots(venue.engine))
        patch = Patch.between(venue.setup, setup)
        is_file_new = overlay.file is not self._file.config
        self.members.log_out_those_changed(config, is_file_new)
        if (changes or patch != Patch()) and (refusal := sequencer.give(Amended(sequencer.now_ns(), patch, changes))):
            sequencer.finish(refusal)
        self._file.config, self.config, self._amendments = overlay.file, config, amendments
        sequencer.catch_up_with_schedule(known)
        self.members.follow(config, amendments, is_file_new)
        for react in self.after_change if patch.listings or patch.markets else ():
            react()
        sequencer.finish()
        for root, why in setup.warnings() if patch.listings.keys() - known else ():
            if root not in known:
                log.warning("class departs from the rules", root=root, why=why)

    def _with_next_resets(self, config: Config, amendments: dict[str, Amendment]) -> dict[str, Amendment]:
        """With a NextReset for each `reset_at` that is in use, and no other."""
        schedule, now_ns = config.schedule or every_day(), self._sequencer.clock.now_ns()
        times = sorted({each.reset_at for each in config.named_sessions if each.reset_at})
        coming = (NextReset(at, schedule.next_time(at, now_ns)) for at in times)
        kept = {key: each for key, each in amendments.items() if not isinstance(each, NextReset) or each.name in times}
        return kept | {each.key: each for each in coming if each.key not in kept}

    def _keep_time(self) -> None:
        self._timer = asyncio.get_running_loop().call_later(_RESET_CHECK_S, self._keep_time)
        with suppress(Refusal):  # the journal has failed, and the venue is stopping
            self.reset_numbers_if_due()
