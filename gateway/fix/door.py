"""The public FIX port. QuickFIX sees nothing of a connection until its Logon has passed here."""

import asyncio
import hmac
import socket
from typing import Final

import structlog

from gateway.fix.framing import checksum_holds
from gateway.fix.line import Line
from gateway.fix.session import Session, SessionSpec
from gateway.fix.switchboard import Switchboard
from gateway.fix.tagvalue import fields

log = structlog.get_logger()

_LOGON_BYTES: Final = 8192


class Door:
    def __init__(self, board: Switchboard) -> None:
        self.board = board
        self._sessions: dict[str, Session] = {}
        self._passwords: dict[str, bytes] = {}

    def expect(self, spec: SessionSpec, password: str | None = None) -> Session:
        session = self._sessions[spec.their_comp_id] = self.board.add(spec)
        if password is not None:
            self._passwords[spec.their_comp_id] = password.encode()
        return session

    async def open(self, listener: socket.socket) -> asyncio.Server:
        return await asyncio.get_running_loop().create_server(
            lambda: _Visitor(self), sock=listener, backlog=socket.SOMAXCONN
        )

    def admit(self, raw: str) -> Session | str:
        """The session that a first message may log on to, or why there is none."""
        logon = fields(raw)
        kind, sender, target = (logon.get(tag, "")[:64] for tag in ("35", "49", "56"))
        if not checksum_holds(raw):
            return "the first message's CheckSum (10) is wrong"
        if kind != "A":
            return f"the first message has MsgType (35) {kind!r}; expected a Logon, 'A'"
        session = self._sessions.get(sender)
        if session is None:
            return f"SenderCompID (49) is {sender!r}; expected one of {', '.join(list(self._sessions)[:20])}"
        spec = session.spec
        if target != spec.our_comp_id:
            return f"{sender} sent TargetCompID (56) {target!r}; expected {spec.our_comp_id!r}"
        if logon["8"] != f"FIX.{spec.version}":
            return f"{sender} sent BeginString (8) {logon['8']!r}; expected 'FIX.{spec.version}'"
        password = self._passwords.get(sender)
        if password is not None and not hmac.compare_digest(logon.get("554", "").encode("latin-1"), password):
            return f"{sender} sent {'the wrong' if '554' in logon else 'no'} Password (554)"
        heartbeat_s = logon.get("108", "")[:64]
        if not (heartbeat_s.isdecimal() and len(heartbeat_s) < 10):
            return f"{sender} sent HeartBtInt (108) {heartbeat_s!r}; expected whole seconds"
        if session.wire is not None:
            return f"{sender} is already logged on, over another connection"
        return session


class _Visitor(Line):
    """A line that belongs to no session until it has logged on."""

    def __init__(self, door: Door) -> None:
        super().__init__(door.board)
        self._door = door
        self.framer.max_bytes = _LOGON_BYTES

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        super().connection_made(transport)
        self._deadline = asyncio.get_running_loop().call_later(self.board.limits.logon_seconds, self._too_slow)

    def connection_lost(self, exc: Exception | None) -> None:
        self._deadline.cancel()
        super().connection_lost(exc)

    def deliver(self, raw: str, now: object) -> None:
        if self.session:
            super().deliver(raw, now)
            return
        admitted = self._door.admit(raw)
        if isinstance(admitted, str):
            self._refuse(admitted)
            return
        self._deadline.cancel()
        self.framer.max_bytes = self.board.limits.message_bytes
        self.session = admitted
        admitted.attach(self)
        super().deliver(raw, now)
        if not admitted.is_logged_on:
            self._refuse(f"{admitted.name}: {admitted.last_event}")

    def garbled(self, why: str) -> None:
        if self.session:
            super().garbled(why)
        elif not self.is_ending:
            self._refuse(f"the first message is garbled: {why}")

    def cut_off(self, reason: str) -> None:
        if self.session:
            super().cut_off(reason)
        else:
            self._refuse(reason)

    def _too_slow(self) -> None:
        self._refuse(f"no whole Logon came in {self.board.limits.logon_seconds:g} s")
        self.board.flush()

    def _refuse(self, reason: str) -> None:
        # No Logout: it would use up a sequence number of a session that the caller may not own.
        peer = self.transport.get_extra_info("peername")
        log.warning("logon refused", address=peer and peer[0], reason=reason)
        self.hang_up()
