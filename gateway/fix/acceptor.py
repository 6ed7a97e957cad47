"""The public FIX port. QuickFIX sees nothing of a connection until its Logon has been authenticated here."""

import asyncio
import socket
import ssl
import time
from collections import deque
from collections.abc import Callable, Iterable
from ipaddress import IPv4Network, IPv6Network, ip_address, ip_network
from typing import Final, NamedTuple, Protocol

from gateway.fix.connection import Connection
from gateway.fix.data_fields import FalseLengthError, sealed
from gateway.fix.framing import checksum_holds
from gateway.fix.masking import masked
from gateway.fix.session import Session, SessionSpec
from gateway.fix.sessions import Sessions
from gateway.fix.tagvalue import fields, join
from gateway.fix.versions import TRANSPORTS
from gateway.support.access import Secret
from gateway.support.listener import BoundedListener
from gateway.support.passwords import HashedSecret
from gateway.support.throttle import ThrottledLog

log = ThrottledLog()

_LOGON_BYTES: Final = 8192
_DECOY: Final = Secret("")  # compared with when there is no password, so that the time taken gives nothing away
_REFUSALS_KEPT: Final = 100
_EARLY_MESSAGES: Final = 100
_REPORTED_TAGS: Final[tuple[str, ...]] = ("8", "35", "49", "56", "34", "108", "141")  # shown of a refused Logon


class Refused(NamedTuple):
    """A connection that was not allowed to log on."""

    number: int
    time_ns: int
    address: str
    came: dict[str, str]  # its first message's main fields, by tag; empty if no whole message arrived
    why: str


class Terms(NamedTuple):
    """What a session's Logon must meet."""

    spec: SessionSpec
    password: Secret | None
    networks: list[IPv4Network | IPv6Network]  # where it may connect from; empty means anywhere


def networks_of(addresses: Iterable[str]) -> list[IPv4Network | IPv6Network]:
    return [ip_network(each, strict=False) for each in addresses]


class Newcomers(Protocol):
    """Gives sessions to CompIDs that fit a pattern."""

    def patterns(self) -> dict[str, Secret | None]:
        """With their passwords."""

    def terms_for(self, comp_id: str, begin_string: str) -> Terms | None: ...

    def is_tentative(self, comp_id: str) -> bool:
        """True if it has a session only because a pattern admitted it, and has never logged on."""

    def admit(self, spec: SessionSpec) -> Session | str: ...

    def tried(self, session: Session) -> None:
        """The Logon of a session that `admit` gave has been answered."""


class Acceptor:
    def __init__(self, sessions: Sessions) -> None:
        self.sessions = sessions
        self.refused: deque[Refused] = deque(maxlen=_REFUSALS_KEPT)
        self.terms: dict[str, Terms] = {}  # by CompID
        self.newcomers: Newcomers | None = None

    def expect(self, spec: SessionSpec, password: str | None = None, addresses: Iterable[str] = ()) -> Session:
        self.terms[spec.their_comp_id] = Terms(spec, Secret(password) if password else None, networks_of(addresses))
        return self.sessions.add(spec)

    async def open(self, listener: socket.socket, tls: ssl.SSLContext | None = None) -> asyncio.Server:
        limits = self.sessions.limits
        bounded_listener = BoundedListener(listener, limits.connections)
        return await asyncio.get_running_loop().create_server(
            lambda: _AcceptedConnection(self, bounded_listener),
            sock=bounded_listener,
            backlog=bounded_listener.backlog,
            ssl=tls,
            ssl_handshake_timeout=limits.logon_seconds if tls else None,
        )

    def admit(self, raw: str, address: str) -> Session | str:
        """The session that a first message may log on to, or why there is none."""
        offered, logon = fields(raw).get("554"), fields(masked(raw))
        member = self._terms_of(logon)
        # The same work is done whether or not the CompID exists, or has a password.
        is_right = ((member and member.password) or _DECOY).matches((offered or "").encode("latin-1"))
        if not checksum_holds(raw):
            return "the first message's CheckSum (10) is wrong"
        if logon.get("35") != "A":
            return f"the first message has MsgType (35) {self._shown(logon, '35')}; expected a Logon, 'A'"
        if member is None:
            known = ", ".join([*self.terms, *self._patterns()][:20])
            return f"SenderCompID (49) is {self._shown(logon, '49')}; expected one of {known}"
        spec = member.spec
        sender = spec.their_comp_id
        if member.networks and not any(ip_address(address) in network for network in member.networks):
            return f"{sender} connected from {address}, which is not in its allowed_addresses"
        if logon.get("56") != spec.our_comp_id:
            return f"{sender} sent TargetCompID (56) {self._shown(logon, '56')}; expected {spec.our_comp_id!r}"
        if logon["8"] != (begin_string := TRANSPORTS[spec.version].begin_string):
            return f"{sender} sent BeginString (8) {self._shown(logon, '8')}; expected '{begin_string}'"
        if member.password and not is_right:
            return f"{sender} sent {'no' if offered is None else 'the wrong'} Password (554)"
        session = self.sessions.by_name.get(spec.name)
        if session and session.wire is not None:
            return f"{sender} is already logged on, over another connection"
        if self.newcomers and self.is_newcomer(sender):
            return self.newcomers.admit(spec)
        return self.sessions.by_name[spec.name]

    def is_newcomer(self, comp_id: str) -> bool:
        return self.newcomers is not None and (comp_id not in self.terms or self.newcomers.is_tentative(comp_id))

    def hashing_for(self, raw: str) -> "asyncio.Task[None] | None":
        """If the first message's password can be checked only by a slow hash, start that. `admit` it afterwards."""
        offered, terms = fields(raw).get("554"), self._terms_of(fields(masked(raw)))
        password = terms.password if terms else None
        if offered and isinstance(password, HashedSecret) and not password.text:
            return asyncio.create_task(password.learn(offered.encode("latin-1")))
        return None

    def _terms_of(self, logon: dict[str, str]) -> Terms | None:
        comp_id = logon.get("49", "")
        if self.newcomers and self.is_newcomer(comp_id):
            return self.newcomers.terms_for(comp_id, logon.get("8", ""))
        return self.terms.get(comp_id)

    def _patterns(self) -> dict[str, Secret | None]:
        return self.newcomers.patterns() if self.newcomers else {}

    def heartbeat_fault(self, raw: str) -> str | None:
        """What is wrong with the HeartBtInt of a Logon that has been admitted."""
        logon, limit = fields(masked(raw)), self.sessions.limits.heartbeat_seconds
        seconds = logon.get("108")
        if seconds is None:
            return "MISSING_TAG: HeartBtInt (108) is required in MsgType A"
        if not seconds.isdecimal() or len(seconds) > 20:
            return f"BAD_FORMAT: HeartBtInt (108) is {self._shown(logon, '108', ascii)}; expected whole seconds"
        if int(seconds) > limit:
            return f"HEARTBEAT_TOO_LONG: HeartBtInt (108)={seconds} is over the limit, heartbeat_seconds, of {limit}"
        return None

    def note_refusal(self, address: str, raw: str, why: str, is_admitted: bool = False) -> None:
        log.warning("logon refused", address=address, reason=why)
        logon = fields(masked(raw))
        came = {tag: self._shown(logon, tag, str) for tag in _REPORTED_TAGS if tag in logon}
        number = self.refused[-1].number + 1 if self.refused else 1
        self.refused.append(Refused(number, time.time_ns(), address, came, why))
        sessions, terms = self.sessions.by_name, self.terms.get(logon.get("49", ""))
        session = sessions[terms.spec.name] if terms else None
        if session and session.observer and not is_admitted:
            session.observer.refused(why, join(came.items()))
        # An unknown CompID may be anyone's slip.
        for each in [session] if session else [sessions[known.spec.name] for known in self.terms.values()]:
            if each.tap and not is_admitted and each.wire is None:
                each.tap.refused(why, is_final=session is not None)

    def _shown(self, logon: dict[str, str], tag: str, spell: Callable[[str], str] = repr) -> str:
        """A value for the log. A client that is set up wrongly may have put its password in any field."""
        value = logon.get(tag, "")
        passwords = [*(each.password for each in self.terms.values()), *self._patterns().values()]
        return "(a password)" if any(each and each.is_in(value) for each in passwords) else spell(value[:64])


class _AcceptedConnection(Connection):
    """A client's connection. It belongs to no session until its Logon is admitted."""

    def __init__(self, acceptor: Acceptor, bounded_listener: BoundedListener) -> None:
        super().__init__(acceptor.sessions)
        self._acceptor = acceptor
        self._bounded_listener = bounded_listener
        self.framer.max_bytes = _LOGON_BYTES
        self._hashing: asyncio.Task[None] | None = None
        self._early: list[str] = []  # the Logon and what followed it, while its password is being hashed

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        super().connection_made(transport)
        self._peer = transport.get_extra_info("peername") or ("0.0.0.0", 0)  # None if the peer has gone already
        self._deadline = asyncio.get_running_loop().call_later(self.sessions.limits.logon_seconds, self._too_slow)

    def connection_lost(self, exc: Exception | None) -> None:
        self._deadline.cancel()
        if self._hashing:
            self._hashing.cancel()
        super().connection_lost(exc)

    def deliver(self, raw: str, now: object) -> None:
        if self.session:
            super().deliver(raw, now)
            return
        if not self._hashing:
            raw = sealed(raw)
            self._hashing = self._acceptor.hashing_for(raw)
            if not self._hashing:
                self._log_on(raw, now)
                return
            self._hashing.add_done_callback(self._after_hashing)
        self._early.append(raw)
        if len(self._early) > _EARLY_MESSAGES:
            self._refuse(f"over {_EARLY_MESSAGES} messages came before the Logon was answered")

    def _after_hashing(self, _task: object) -> None:
        early, self._early = self._early, []
        for raw in early:
            try:
                if not self.is_ending:
                    (self.deliver if self.session else self._log_on)(raw, self.sessions.now)
            except FalseLengthError as false_length:
                self.garbled(str(false_length))
        self.sessions.flush()

    def _log_on(self, raw: str, now: object) -> None:
        newcomers = self._acceptor.newcomers
        is_newcomer = self._acceptor.is_newcomer(fields(masked(raw)).get("49", ""))
        admitted = self._acceptor.admit(raw, self._peer[0])
        if isinstance(admitted, str):
            self._refuse(admitted, raw)
            return
        self._deadline.cancel()
        self._bounded_listener.exempt(self._peer)
        self.framer.max_bytes = self.sessions.limits.message_bytes
        self.session = admitted
        admitted.attach(self)
        if fault := self._acceptor.heartbeat_fault(raw):
            admitted.end(fault)  # it is authenticated, so it may be told
        else:
            super().deliver(raw, now)
        if not admitted.is_logged_on:
            self._refuse(f"{admitted.name}: {admitted.last_event}", raw)
        if newcomers and is_newcomer:
            newcomers.tried(admitted)

    def garbled(self, why: str) -> None:
        if self.session:
            super().garbled(why)
        elif not self.is_ending:
            self._refuse(f"the first message is garbled: {why}")

    def too_long(self, why: str) -> None:
        if self.session:
            super().too_long(why)
        else:
            self._refuse(f"MESSAGE_TOO_LONG: {why} for a Logon")

    def _too_slow(self) -> None:
        self._refuse(f"no whole Logon came in {self.sessions.limits.logon_seconds:g} s (logon_seconds)")
        self.sessions.flush()

    def _refuse(self, reason: str, raw: str = "") -> None:
        # A stranger gets no Logout: it would use up a sequence number of a session that may be someone else's.
        self._acceptor.note_refusal(self._peer[0], raw, reason, self.session is not None)
        self.hang_up()
