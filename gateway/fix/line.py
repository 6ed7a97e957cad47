"""One TCP connection: whole messages in to its session, and the session's messages out in batches."""

import asyncio
from typing import TYPE_CHECKING, Final, cast

import quickfix
import structlog

from gateway.fix.framing import Framer, TooLongError, clean
from gateway.fix.session import Session

if TYPE_CHECKING:
    from gateway.fix.switchboard import Switchboard

log = structlog.get_logger()

_TURN_BYTES: Final = 64 * 1024  # read from one connection before the others get their turn
_BEHIND_BYTES: Final = 64 * 1024  # unread, beyond what the kernel holds
_LINGER_S: Final = 2  # for a peer to read our last words


class Line(asyncio.BufferedProtocol):
    def __init__(self, board: "Switchboard", session: Session | None = None) -> None:
        self.board = board
        self.session = session
        self.outbox: list[str] = []
        self.is_ending = False
        self.ended = asyncio.Event()
        self.framer = Framer(board.limits.message_bytes, self.garbled)
        self._buffer = memoryview(bytearray(_TURN_BYTES))
        self._burst_bytes = 0
        self._linger: asyncio.TimerHandle | None = None

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self.transport = cast(asyncio.Transport, transport)
        self.board.lines.add(self)
        if self.session:
            self.session.attach(self)
            self.board.flush()

    def get_buffer(self, sizehint: int) -> memoryview:
        return self._buffer

    def buffer_updated(self, nbytes: int) -> None:
        now = quickfix.UtcTimeStamp.now()
        try:
            for raw in self.framer.split(bytes(self._buffer[:nbytes])):
                if self.is_ending:
                    break
                self.deliver(raw, now)
        except TooLongError as error:
            self.cut_off(f"MESSAGE_TOO_LONG: {error}")
        self.board.flush_soon()

    def connection_lost(self, exc: Exception | None) -> None:
        self.is_ending = True
        if self._linger:
            self._linger.cancel()  # asyncio raises on aborting a transport that has drained and closed
        self._let_go()
        self.board.lines.discard(self)
        self.board.flush()
        self.ended.set()

    def deliver(self, raw: str, now: object) -> None:
        assert self.session
        self.session.feed(clean(raw), now)
        if self.session.waiting_bytes > (limit := self.board.limits.unread_bytes):
            missing = self.session.numbers[0]
            self.cut_off(f"GAP_NOT_FILLED: over {limit} bytes are waiting for MsgSeqNum (34)={missing}")

    def garbled(self, why: str) -> None:
        if self.session:
            self.session.note(f"Ignored garbled input: {why}")

    def is_keeping_up(self) -> bool:
        """Whether to send it what could also wait."""
        return not self.is_ending and self.transport.get_write_buffer_size() < _BEHIND_BYTES

    def cut_off(self, reason: str) -> None:
        """End the connection with a Logout that says why."""
        if self.session and self.session.is_logged_on and not self.is_ending:
            log.warning("cut off", session=self.session.name, reason=reason)
            self.session.send(f"35=5\x0158={reason}\x01")
        self.hang_up()

    def hang_up(self) -> None:
        """End the connection once its outbox has left."""
        self.is_ending = True
        self.board.ending.add(self)

    def release(self) -> None:
        """Write the outbox. Only the switchboard calls this, once the journal has its contents."""
        if self.outbox and not self.transport.is_closing():
            data, limit = "".join(self.outbox).encode(), self.board.limits.unread_bytes
            # The write that crosses the limit is not held against the client. Otherwise one that
            # had been cut off would be cut off again by the resend of what it had missed.
            if self.transport.get_write_buffer_size() <= limit:
                self._burst_bytes = len(data)
            self.transport.write(data)
            if self.transport.get_write_buffer_size() > limit + self._burst_bytes:
                assert self.session
                log.warning("cut off", session=self.session.name, reason=f"over {limit} bytes left unread")
                self.drop()
        self.outbox.clear()

    def drop(self) -> None:
        """End the connection now, with whatever has not left."""
        self.is_ending = True
        self.outbox.clear()
        self.transport.abort()

    def close(self) -> None:
        self._let_go()
        self.transport.close()
        if not self._linger and not self.ended.is_set():
            self._linger = asyncio.get_running_loop().call_later(_LINGER_S, self.transport.abort)

    def _let_go(self) -> None:
        if self.session and self.session.wire is self:
            self.session.detach()
