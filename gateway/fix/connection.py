"""One TCP connection: whole messages in to its session, and the session's messages out in batches."""

import asyncio
import time
from collections.abc import Iterator
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING, Final, cast

from mypy_extensions import mypyc_attr

from gateway.fix.data_fields import FalseLengthError
from gateway.fix.delay import DelayLine
from gateway.fix.framing import Framer, TooLongError, clean
from gateway.fix.intake import Intake
from gateway.fix.message_log import ConnectionLog
from gateway.fix.resending import slices
from gateway.fix.session import Session
from gateway.support.throttle import ThrottledLog

if TYPE_CHECKING:
    from gateway.fix.sessions import Sessions

log = ThrottledLog()

_TURN_BYTES: Final = 64 * 1024  # read from one connection before the others get their turn
_TURN_S: Final = 0.05  # or time spent on one connection, whichever ends first
_READER_WAIT_S: Final = 0.01  # between checks on a client or a journal that is behind
_MOST_GARBLED: Final = 1000  # pieces of garbled input in a row, before the connection is cut off
_BEHIND_BYTES: Final = 64 * 1024  # a client is behind once this much waits for it, beyond what the kernel holds
_LINGER_S: Final = 2  # how long a closing connection waits for the peer to read what is left


@mypyc_attr(allow_interpreted_subclasses=True)
class Connection(asyncio.BufferedProtocol):
    def __init__(self, sessions: "Sessions", session: Session | None = None) -> None:
        self.sessions = sessions
        self.session = session
        self.outbox: list[str] = []
        self.is_ending = False
        self.ended = asyncio.Event()
        self.framer = Framer(sessions.limits.message_bytes, self.garbled)
        self._buffer = memoryview(bytearray(_TURN_BYTES))
        self._burst_bytes = 0  # the size of the last write that began within the limit on unread bytes
        self._frames: Iterator[str] = iter(())  # read, and not yet delivered
        self._read_s = 0.0  # when those frames were read
        self._is_paused = False
        self._garbled_count = 0
        self._resend: Iterator[str] | None = None  # the slices that are left of a long ResendRequest
        self._held: list[str] = []  # new messages, held back until that resend ends
        self._held_bytes = 0
        self._gated_bytes = 0  # waiting for the journal's confirmation
        self._linger: asyncio.TimerHandle | None = None
        self._delayed: DelayLine | None = None  # made when a fault first delays a message
        self._intake: Intake | None = None  # made when a rate limit first sees one
        self._log: ConnectionLog | None = None
        if files := sessions.message_log:
            self._log = ConnectionLog(
                files, self._comp_id, sessions.by_name.__contains__, sessions.limits.message_bytes
            )

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self.transport = cast(asyncio.Transport, transport)
        self.sessions.connections.add(self)
        if self.session:
            self.session.attach(self)
            self.sessions.flush()

    def get_buffer(self, sizehint: int) -> memoryview:
        return self._buffer

    def buffer_updated(self, nbytes: int) -> None:
        if self._log is not None:
            self._log.came(bytes(self._buffer[:nbytes]))
        if self.is_ending:
            return
        frames = self.framer.split(bytes(self._buffer[:nbytes]))
        if self._is_paused:  # TLS may hand over what it had already decrypted
            self._frames = chain(self._frames, frames)
        else:
            self._frames, self._read_s = frames, time.monotonic()
            self._take_turn()

    def connection_lost(self, exc: Exception | None) -> None:
        self.is_ending = True
        if self._linger:
            self._linger.cancel()  # asyncio raises on aborting a transport that has drained and closed
        if self._delayed is not None:
            self._delayed.discard()
        if self._intake is not None:
            self._intake.discard()
        if self._log is not None:
            self._log.ended()
        self._detach_session()
        self.sessions.connections.discard(self)
        self.sessions.flush()
        self.ended.set()

    def deliver(self, raw: str, now: object) -> None:
        session = self.session
        assert session
        envelope = session.receiver.envelope_of(raw)
        text = raw if envelope else clean(raw, session.custom_tags)
        self._garbled_count = 0
        if session.tap and not session.tap.lets_in(text):
            if session.observer:
                session.observer.lost(text)
            return
        session.recent.came(text)
        session.meter.count_in(text, self._read_s)
        if text.find("\x0135=2\x01", 0, 48) > 0:
            session.receiver.end_run()
            if session.observer:
                session.observer.resend_request_came(text)
            if resend := slices(text, session.numbers[1] - 1):
                self.sessions.flush()  # earlier answers go first
                self._resend = resend
                return
        session.feed(text, now, envelope)
        if session.receiver.waiting_count:
            self._limit_waiting(session)

    def garbled(self, why: str) -> None:
        if self.session and not self.is_ending:
            self.session.receiver.ignore_garbled(why)
            self._garbled_count += 1
            if self._garbled_count > _MOST_GARBLED:
                self.cut_off(f"GARBLED: over {_MOST_GARBLED} pieces of input in a row are no FIX message")

    def too_long(self, why: str) -> None:
        self.cut_off(f"MESSAGE_TOO_LONG: {why} (message_bytes)")

    def is_keeping_up(self) -> bool:
        """True while the peer reads fast enough to be sent optional traffic, such as market data."""
        return not self.is_ending and self.transport.get_write_buffer_size() + self._gated_bytes < _BEHIND_BYTES

    def unwritten_bytes(self) -> int:
        delayed_bytes = 0 if self._delayed is None else self._delayed.held_bytes
        return self.transport.get_write_buffer_size() + self._held_bytes + self._gated_bytes + delayed_bytes

    def untaken_bytes(self) -> int:
        """Read, and not yet given to the session."""
        return self.framer.held_bytes() + (0 if self._intake is None else self._intake.held_bytes)

    def cut_off(self, reason: str) -> None:
        """End the connection with a Logout that says why."""
        if self.session and self.session.is_logged_on and not self.is_ending:
            log.warning("cut off", session=self.session.name, reason=reason)
            if not self.session.has_sent_logout:
                self.session.send(f"35=5\x0158={reason}\x01")
        self.hang_up()

    def hang_up(self) -> None:
        """End the connection once its outbox has been written."""
        self.is_ending = True
        self.sessions.ending.add(self)

    def release(self) -> None:
        """Write the outbox. Only `Sessions.flush` calls this, once the journal has its contents."""
        if self._resend and not self.is_ending:
            self._held += self.outbox
            self._held_bytes += sum(map(len, self.outbox))
            if self._held_bytes > self.sessions.limits.unread_bytes:
                self._drop_slow_reader()
        else:
            self._write(self.outbox)
        self.outbox.clear()

    def drop(self) -> None:
        """End the connection now, and discard whatever has not been written."""
        self.is_ending = True
        self.outbox.clear()
        self.transport.abort()

    def close(self) -> None:
        self._detach_session()
        if self._delayed is None:
            self.sessions.gate.after(self._close_transport)
        else:
            self._delayed.when_empty(partial(self.sessions.gate.after, self._close_transport))

    def _close_transport(self) -> None:
        if not self.transport.is_closing():  # a TLS transport that is closed twice cannot be aborted
            self.transport.close()
        if not self._linger and not self.ended.is_set():
            self._linger = asyncio.get_running_loop().call_later(_LINGER_S, self.transport.abort)

    def _take_turn(self) -> None:
        """Deliver what has been read. If that takes long, pause, and go on once other connections have had a turn."""
        now, until_s, wait_s = self.sessions.now, time.monotonic() + _TURN_S, None
        gate = self.sessions.gate
        try:
            while not self.is_ending and wait_s is None:
                if gate.is_crowded or (self._resend and not self.is_keeping_up()):
                    wait_s = _READER_WAIT_S
                elif self._resend:
                    self._resend_slice(self._resend, now)
                    wait_s = 0
                elif (raw := self._next_frame()) is None:
                    break
                else:
                    try:
                        self.deliver(raw, now)
                    except FalseLengthError as false_length:
                        self.garbled(str(false_length))
                    wait_s = 0 if time.monotonic() > until_s else None
        except TooLongError as error:
            self.too_long(str(error))
        if self.session:
            self.session.receiver.end_run()
        if wait_s is not None:
            asyncio.get_running_loop().call_later(wait_s, self._take_turn)
        if self._is_paused != (wait_s is not None) and not self.transport.is_closing():
            self._is_paused = not self._is_paused
            (self.transport.pause_reading if self._is_paused else self.transport.resume_reading)()
        self.sessions.flush_soon()

    def _next_frame(self) -> str | None:
        session = self.session
        if session is None or (session.rate_limit is None and self._intake is None):
            return next(self._frames, None)
        intake = self._intake = self._intake or Intake(self.sessions.limits, self._wake, self.cut_off)
        raw = intake.take(self._frames, self._read_s, None if session.has_sent_logout else session.rate_limit)
        if raw is not None:
            self._read_s = intake.read_s
        return raw

    def _wake(self) -> None:
        if not self._is_paused:  # a paused connection's next turn is already due
            self._take_turn()

    def _resend_slice(self, resend: Iterator[str], now: object) -> None:
        assert self.session
        self.sessions.flush()  # so that only messages in the journal are resent, and the outbox is empty
        if self.is_ending:
            return
        if request := next(resend, None):
            self.session.feed(request, now)
            self._limit_waiting(self.session)
        resent = [text for text in self.outbox if "\x0143=Y\x01" in text]
        self.outbox[:] = [text for text in self.outbox if "\x0143=Y\x01" not in text]
        self._write(resent or self._held)
        if not resent:  # no slice was left, or QuickFIX rejected the request
            self._resend, self._held, self._held_bytes = None, [], 0

    def _write(self, messages: list[str]) -> None:
        tap = self.session.tap if self.session else None
        if tap is None or tap.delay is None:
            self._write_now(messages)
        elif messages and not self.transport.is_closing():
            self._delayed = self._delayed or DelayLine(self._write_now, self.sessions.limits.unread_bytes)
            tap.delay.hold(self._delayed, messages)

    def _write_now(self, messages: list[str]) -> None:
        if not messages or self.transport.is_closing():
            return
        if self.session and self.session.tap:
            messages = self.session.tap.lets_out(messages)
        data = "".join(messages).encode()
        if self.sessions.gate.is_open:
            self._put(data)
        else:
            self._gated_bytes += len(data)
            self.sessions.gate.after(partial(self._pass_gate, data))
        if self.session:
            self.session.recent.went(messages)

    def _pass_gate(self, data: bytes) -> None:
        self._gated_bytes -= len(data)
        if not self.transport.is_closing():
            self._put(data)

    def _put(self, data: bytes) -> None:
        limit = self.sessions.limits.unread_bytes
        # The write that crosses the limit is not held against the client. Otherwise a client that
        # had been cut off would be cut off again by the resend of what it had missed.
        if self.transport.get_write_buffer_size() <= limit:
            self._burst_bytes = len(data)
        self.transport.write(data)
        if self._log is not None:
            self._log.went(data)
        if self.transport.get_write_buffer_size() > limit + self._burst_bytes:
            self._drop_slow_reader()

    def _drop_slow_reader(self) -> None:
        assert self.session
        reason = f"over {self.sessions.limits.unread_bytes} bytes left unread (unread_bytes)"
        log.warning("cut off", session=self.session.name, reason=reason)
        self.drop()

    def _limit_waiting(self, session: Session) -> None:
        limits = self.sessions.limits
        if session.receiver.waiting_bytes > limits.unread_bytes:
            limit = f"{limits.unread_bytes} bytes (unread_bytes)"
        elif session.receiver.waiting_count > limits.queued_messages:
            limit = f"{limits.queued_messages} messages (queued_messages)"
        else:
            return
        self.cut_off(f"GAP_NOT_FILLED: over {limit} are waiting for MsgSeqNum (34)={session.numbers[0]}")

    def _comp_id(self) -> str | None:
        return self.session.spec.their_comp_id if self.session else None

    def _detach_session(self) -> None:
        if self.session and self.session.wire is self:
            self.session.detach()
