"""The members' FIX sessions on the primary, kept in step with a config that changes."""

from collections.abc import Callable
from pathlib import Path

from gateway.certify.faults import inject
from gateway.config.amendments import AddedSession, AdmittedSession, Amendments, of_kind
from gateway.config.schema import Config, SessionConfig
from gateway.core.sequencer import Sequencer
from gateway.fix.acceptor import Acceptor, Terms, networks_of
from gateway.fix.session import Session, SessionSpec
from gateway.fix.store import Mark
from gateway.journal.records import Renumbered
from gateway.support.access import Secret
from gateway.support.passwords import HashedSecret


def spec_of(table: SessionConfig, config: Config) -> SessionSpec:
    ours, directory = config.exchange.comp_id, Path(config.exchange.data_dir) / "sessions"
    return SessionSpec(
        table.comp_id, table.fix, ours, table.comp_id, directory, False, table.reset_on_logon, tailoring=table.tailoring
    )


class Members:
    def __init__(self, sequencer: Sequencer, acceptor: Acceptor) -> None:
        self.on_opened: list[Callable[[Session], None]] = []
        self.before_closing: list[Callable[[Session], None]] = []
        self.hashed: dict[str, HashedSecret] = {}  # by hash. They remember the passwords that they have been shown
        self._sequencer = sequencer
        self._sessions = sequencer.sessions
        self._acceptor = acceptor
        self._tables: dict[str, SessionConfig] = {}

    def terms(self, table: SessionConfig, config: Config, amendments: Amendments, pattern: str = "") -> Terms:
        """What a Logon must meet. A session of a `pattern` has the pattern's password."""
        password = self.password(table, amendments, pattern)
        return Terms(spec_of(table, config), password, networks_of(table.allowed_addresses or ()))

    def password(self, table: SessionConfig, amendments: Amendments, pattern: str = "") -> Secret | None:
        added = amendments.get(AddedSession.key_of(pattern or table.comp_id))
        if isinstance(added, AddedSession) and (stored := added.password_hash):
            return self.hashed.setdefault(stored, HashedSecret(stored))
        return Secret(table.password) if table.password else None

    def log_out_those_changed(self, config: Config, is_file_new: bool) -> None:
        """End the connections that cannot go on under `config`, while the venue still knows their members."""
        wanted = {each.comp_id: each for each in config.named_sessions}
        for name, old in self._tables.items():
            session, new = self._sessions.by_name[name], wanted.get(name)
            if new is None:
                self.disconnect(session, "RECONFIGURED: the session has been removed")
            elif (self._spec(new, config, is_file_new), new.firm_id, new.role) != (session.spec, old.firm_id, old.role):
                self.disconnect(session, "RECONFIGURED: the session's settings have changed. Log on again")

    def follow(self, config: Config, amendments: Amendments, is_file_new: bool, is_start: bool = False) -> None:
        """Open, close and change sessions. At the start, the sequencer gives them their numbers."""
        wanted, admitted = {each.comp_id: each for each in config.named_sessions}, of_kind(amendments, AdmittedSession)
        for name in [name for name in self._tables if name not in wanted]:
            session = self._sessions.by_name[name]
            self.renumber(session, 1, 1)
            self._sequencer.limit_rate(session, SessionConfig(name))
            self._close(session)
            self._sequencer.numbers.pop(name, None)
            for path in (session.store.header, session.store.body):
                path.unlink(missing_ok=True)
        for name, table in wanted.items():
            terms = self.terms(table, config, amendments, admitted[name].pattern if name in admitted else "")
            terms = terms._replace(spec=self._spec(table, config, is_file_new))
            old = self._sessions.by_name.get(name)
            if is_start:
                self._sessions.add(terms.spec)
            elif old is None or old.spec != terms.spec:
                self._open(terms.spec, old)
            if old is None or old.spec != terms.spec or table != self._tables[name]:
                self._sequencer.limit_rate(self._sessions.by_name[name], table)
            self._acceptor.terms[name] = terms
        self._tables = wanted
        stored = {each.password_hash for each in of_kind(amendments, AddedSession).values()}
        self.hashed = {key: secret for key, secret in self.hashed.items() if key in stored}

    def disconnect(self, session: Session, why: str) -> None:
        if session.wire:
            inject(self._sessions, session, "clear", 1, None)  # a delay would hold back the Logout
            session.end(why)
            self._sessions.flush()

    def renumber(self, session: Session, next_in: int, next_out: int) -> None:
        """Stored messages from `next_out` on are dropped, since their numbers will be used again."""
        self._sessions.flush()
        session.store.rewind(next_out)
        session.numbers = next_in, next_out
        self._sessions.touch(session)
        self._sequencer.give(Renumbered(self._sequencer.venue.dispatcher.now_ns, session.name, next_out))
        self._sequencer.finish()

    def _spec(self, table: SessionConfig, config: Config, is_file_new: bool) -> SessionSpec:
        """An edited dictionary applies only with a reload that succeeds, though one that fails has read it too."""
        is_same = not is_file_new and table == self._tables.get(table.comp_id)
        return self._sessions.by_name[table.comp_id].spec if is_same else spec_of(table, config)

    def _open(self, spec: SessionSpec, old: Session | None) -> None:
        numbers = old.numbers if old else (1, 1)
        if old:
            self._close(old)
        session = self._sessions.add(spec)
        self._sequencer.adopt(session)
        if old is None or old.store.body != session.store.body:
            session.store.rewrite(Mark(), ())
        self.renumber(session, *numbers)
        for react in self.on_opened:
            react(session)

    def _close(self, session: Session) -> None:
        for react in self.before_closing:
            react(session)
        self._sessions.remove(session)
        del self._acceptor.terms[session.name]
