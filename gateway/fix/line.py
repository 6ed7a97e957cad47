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
        self.board.flush()

    def connection_lost(self, exc: Exception | None) -> None:
        self.is_ending = True
        self._let_go()
        self.board.lines.discard(self)
        self.board.flush()
        self.ended.set()

    def deliver(self, raw: str, now: object) -> None:
        assert self.session
        self.session.feed(clean(raw), now)

    def garbled(self, why: str) -> None:
        if self.session:
            self.session.note(f"Ignored garbled input: {why}")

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
            self.transport.write("".join(self.outbox).encode())
            if self.transport.get_write_buffer_size() > self.board.limits.unread_bytes:
                assert self.session
                limit = self.board.limits.unread_bytes
                log.warning("cut off", session=self.session.name, reason=f"over {limit} bytes left unread")
                self.is_ending = True
                self.transport.abort()
        self.outbox.clear()

    def close(self) -> None:
        self._let_go()
        self.transport.close()
        asyncio.get_running_loop().call_later(_LINGER_S, self.transport.abort)

    def _let_go(self) -> None:
        if self.session and self.session.wire is self:
            self.session.detach()
