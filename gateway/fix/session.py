"""One QuickFIX session, with its sockets taken away.

QuickFIX does the whole session layer: validation, sequence numbers, heartbeats and resends.
Its acceptor or initiator is built but never started, so it binds nothing and runs no thread. We hand
each whole message to `Session.next()`, and collect what it wants sent in `toAdmin` and `toApp`.
"""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Final, Protocol

import quickfix
from mypy_extensions import mypyc_attr

from gateway.fix import binding, resending, routing, session_rejects
from gateway.fix.messages import Messages
from gateway.fix.meter import Meter
from gateway.fix.recent import Recent
from gateway.fix.store import Store, is_fleeting
from gateway.fix.tagvalue import SOH, Version, kind_of, readable, value_of
from gateway.fix.tap import Tap
from gateway.support.throttle import ThrottledLog

log = ThrottledLog()

_SENT_BEFORE_LOGON: Final = ("A", "5", "2", "4")


@dataclass(frozen=True)
class SessionSpec:
    name: str  # unique in this process
    version: Version
    our_comp_id: str
    their_comp_id: str
    store_dir: Path
    initiator: bool = False
    reset_on_logon: bool = False
    heartbeat_s: int = 30  # for an initiator; an acceptor uses the one in its client's Logon

    @property
    def store(self) -> Store:
        return Store(self.store_dir, self.version, self.our_comp_id, self.their_comp_id)


class Application(Protocol):
    """What runs on top of the sessions."""

    def logged_on(self, session: "Session") -> None: ...

    def logged_out(self, session: "Session") -> None: ...

    def received(self, session: "Session", number: int, text: str) -> None:
        """An application message or a Reject, valid and in sequence."""


class Wire(Protocol):
    """A connection. What is put in its outbox is not written until `Sessions.flush`."""

    outbox: list[str]

    def is_keeping_up(self) -> bool: ...

    def hang_up(self) -> None: ...


@mypyc_attr(allow_interpreted_subclasses=True)
class Session:
    """`touch` is called whenever it has traffic, so that its owner knows what to flush. Its owner must `close` it."""

    def __init__(self, spec: SessionSpec, application: Application, touch: Callable[["Session"], None]):
        self.spec = spec
        self.name = spec.name
        self.wire: Wire | None = None
        self.is_logged_on = False
        self.sent: list[str] = []  # numbered since the last flush, whether or not anyone was connected
        self.last_event = ""  # the latest unusual line in QuickFIX's log, which says why a Logon failed
        self.store_error = ""  # why the store could not be written; after that, resends would be wrong
        self.waiting: dict[str, int] = {}  # by MsgSeqNum, the size of each message that QuickFIX keeps behind a gap
        self.waiting_bytes = 0
        self.meter = Meter()
        self.recent = Recent()
        self.tap: Tap | None = None
        self.before_barrier: Callable[[Session], None] | None = None  # called before a TestRequest is answered
        self.abridge: Callable[[str, Version], str | None] | None = None  # see `envelope_of`
        self._application = application
        self._touch = touch
        self._incoming = ""  # the text last given to `feed`
        self._is_sending = False  # inside `send`, as opposed to a message of QuickFIX's own making
        self._last_resent = ""
        self._is_keeping = False  # whether the message being sent is stored for resends
        self._is_resending = False
        self._callbacks_running = 0
        self.store = spec.store
        self.store.directory.mkdir(parents=True, exist_ok=True)
        self._messages = Messages(spec.version)
        self._native = binding.NativeSession(self)
        self._this: Any = self._native.session.this  # None once closed

    # Driving QuickFIX

    def attach(self, wire: Wire) -> None:
        self.wire = wire
        self.last_event = ""
        self.waiting, self.waiting_bytes = {}, 0
        if self.spec.initiator:
            self.tick(quickfix.UtcTimeStamp.now())

    def detach(self) -> None:
        self.wire = None
        self._native.session.disconnect()
        if self.tap:
            self.tap.ended()

    def envelope_of(self, raw: str) -> str | None:
        """A cut-down copy of a long message, for QuickFIX to check in its place; or None if it must see the whole.

        Only the next message in sequence may be cut down. QuickFIX queues an early one, and we get back what it queued.
        """
        envelope = self.abridge(raw, self.spec.version) if self.abridge else None
        return envelope if envelope and value_of(envelope, 34) == str(binding.next_in(self._pointer())) else None

    def feed(self, text: str, now: Any, envelope: str | None = None) -> None:
        """Process one whole message. QuickFIX checks the `envelope` if there is one; the application gets `text`."""
        pointer = self._pointer()
        self._touch(self)
        self._incoming, self._last_resent = text, ""
        try:
            binding.receive(pointer, self._messages.incoming(envelope or text), now)
        except quickfix.InvalidMessage:
            pass  # garbled: FIX says to ignore it, and QuickFIX has logged why
        except (quickfix.FIXException, RuntimeError) as error:
            self.note(f"Cannot read a message, so disconnecting: {error}")
            if self.wire:
                self.wire.hang_up()
        if self._is_resending:
            self._is_resending = False
            self._native.end_resend()

    def send(self, body: str, is_in_order: bool = False) -> None:
        """Number, store and queue a message. Without a connection it waits in the store for a resend.

        QuickFIX puts the fields of groups in the dictionary's order, unless the caller vouches that they are.
        """
        kind = kind_of(body)
        message = self._messages.outgoing(body, kind, is_in_order)
        self._is_sending = True
        # An initiator's lost order or mass quote would be stale by the time it was resent, so it is gap-filled.
        self._is_keeping = not (is_fleeting(body) or (kind in ("D", "i") and self.spec.initiator))
        binding.send(self._pointer(), message)
        self._is_sending = False

    def tick(self, now: Any) -> None:
        """Let heartbeats, test requests and time-outs happen."""
        if self.wire:
            self._native.session.next(now)

    def log_out(self, reason: str) -> None:
        """Send a Logout. The session takes no Logon afterwards."""
        self._native.session.logout(reason)
        self.tick(quickfix.UtcTimeStamp.now())

    @property
    def numbers(self) -> tuple[int, int]:
        """The next sequence numbers: in, out."""
        return binding.next_in(self._pointer()), binding.next_out(self._pointer())

    @numbers.setter
    def numbers(self, numbers: tuple[int, int]) -> None:
        self._native.set_numbers(*numbers)

    def close(self) -> None:
        """Flush the store and free QuickFIX's objects. Any use after that raises SessionClosedError."""
        if self._callbacks_running:
            raise RuntimeError(f"the FIX session {self.name} cannot be closed from one of its own callbacks")
        with suppress(OSError):  # the next start rebuilds the store from the journal
            self.store.flush()
        self._this = None
        self._native.close()

    def note(self, event: str) -> None:
        """Take a line of QuickFIX's event log, or one of ours."""
        if event.startswith((binding.QUEUED_EVENT, binding.DEQUEUED_EVENT)):
            number = event.rpartition(" ")[2]
            self.waiting_bytes -= self.waiting.pop(number, 0)
            if event.startswith(binding.QUEUED_EVENT):
                self.waiting[number] = len(self._incoming)
                self.waiting_bytes += len(self._incoming)
        if not event.startswith(binding.ROUTINE_EVENTS):
            self.last_event = event
            log.info("session event", session=self.name, detail=readable(event[:300]))

    # QuickFIX's callbacks. An exception that escapes one ends the process.

    def onLogon(self, _id: Any) -> None:
        self.is_logged_on = True
        log.info("logged on", session=self.name, fix=self.spec.version)
        self._guarded(self._application.logged_on)

    def onLogout(self, _id: Any) -> None:
        if self.wire:
            self.wire.hang_up()
        if self.is_logged_on:
            self.is_logged_on = False
            log.info("logged out", session=self.name)
            self._guarded(self._application.logged_out)

    def fromAdmin(self, message: Any, _id: Any) -> None:
        kind = message.getHeader().getField(35)
        if kind == "3":
            self.fromApp(message, _id)
        elif kind == "1" and self.before_barrier:
            self._guarded(self.before_barrier)
        elif kind == "2" or (kind == "A" and message.isSetField(789)):  # NextExpectedMsgSeqNum asks for a resend
            self._guarded(lambda _: self._begin_resend(message))

    def fromApp(self, message: Any, _id: Any) -> None:
        number = binding.next_in(self._pointer())
        text = self._incoming
        if f"{SOH}34={number}{SOH}" not in text:  # one that QuickFIX had queued behind a gap
            text = message.toString()
        self._callbacks_running += 1
        try:
            self._application.received(self, number, text)
        except Exception:
            self._log_fault()
        self._callbacks_running -= 1

    def toAdmin(self, message: Any, _id: Any) -> None:
        kind = message.getHeader().getField(35)
        if kind == "3":
            message.setField(58, session_rejects.explain(message.toString(), self._incoming))
        routing.route_admin(message, kind, self._incoming)
        text = message.toString()
        self._touch(self)
        if kind != "4":  # a gap fill takes no new number
            self._numbered(text, is_kept=False)
        if self.wire is None or not (kind in _SENT_BEFORE_LOGON or self._native.session.isLoggedOn()):
            return
        outbox = self.wire.outbox
        # In a resend, QuickFIX shows us a message before the gap fill that must precede it.
        if kind == "4" and value_of(self._last_resent, 34) == value_of(text, 36):
            outbox.insert(-1, text)
        else:
            outbox.append(text)

    def toApp(self, message: Any, _id: Any) -> None:
        text = binding.text_of(message)
        self._touch(self)
        if not self._is_sending and message.getHeader().isSetField(43):
            self._last_resent = text
        else:
            self._numbered(text, is_kept=self._is_keeping or not self._is_sending)
        if self.wire is not None and (self.is_logged_on or self._native.session.isLoggedOn()):
            self.wire.outbox.append(text)

    def _pointer(self) -> Any:
        """The C++ session, for the functions in `binding`."""
        if self._this is None:
            raise binding.SessionClosedError(self.name)
        return self._this

    def _numbered(self, text: str, is_kept: bool) -> None:
        self.sent.append(text)
        try:
            self.store.note(text, is_kept)
        except OSError as error:
            self.store_error = str(error.strerror)

    def _begin_resend(self, request: Any) -> None:
        self._is_resending = True  # until the end of `feed`
        first, texts = resending.asked_for(request, self.spec.version, self.store, self.numbers[1] - 1)
        self._native.begin_resend(first, texts)

    def _guarded(self, callback: Callable[["Session"], None]) -> None:
        self._callbacks_running += 1
        try:
            callback(self)
        except Exception:
            self._log_fault()
        self._callbacks_running -= 1

    def _log_fault(self) -> None:
        log.exception("fault in a session callback", session=self.name)
