"""One QuickFIX session, with its sockets taken away: its state, and its life from a connection's start to its end.

QuickFIX does the session layer: validation, sequence numbers, heartbeats and resends. session_rules.py mends it.
Its acceptor or initiator is built but never started, so it binds nothing and runs no thread. receiver.py hands
it each whole message, and sender.py collects what it wants sent.
"""

import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Final, Protocol

import quickfix
from mypy_extensions import mypyc_attr

from gateway.fix import binding, dictionary
from gateway.fix.binding import next_in, next_out
from gateway.fix.intake import RateLimit
from gateway.fix.messages import Messages
from gateway.fix.meter import Meter
from gateway.fix.observer import Observer
from gateway.fix.receiver import Receiver
from gateway.fix.recent import Recent
from gateway.fix.sender import Sender
from gateway.fix.session_rules import SessionRules
from gateway.fix.store import Store
from gateway.fix.tagvalue import SOH, Version, readable
from gateway.fix.tailoring import NO_TAILORING, Tailoring
from gateway.fix.tap import Tap
from gateway.support.throttle import ThrottledLog

log = ThrottledLog()

_LOGOUT_WAIT_S: Final = 1.75  # for the answer to our Logout; with the time to the next tick, under 2 s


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
    tailoring: Tailoring = NO_TAILORING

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
        self.rejection = ""  # the latest line in that log about a rejected message
        self.is_application_on = False  # from `logged_on` to `logged_out`, which a Logout for a fault brings forward
        self.has_sent_logout = False  # on this connection
        self.farewell_sent = ""  # the Text of that Logout
        self.meter = Meter()
        self.recent = Recent()
        self.tap: Tap | None = None
        self.rate_limit: RateLimit | None = None  # one that queues or disconnects; the sequencer does the rejecting
        self.observer: Observer | None = None
        self.before_barrier: Callable[[Session], None] | None = None  # called before a TestRequest is answered
        self.abridge: Callable[[str, Version], str | None] | None = None  # see `Receiver.envelope_of`
        self.take_run: Callable[[Session, list[tuple[int, str]]], None] | None = None  # see `Receiver.end_run`
        self.application = application
        self.touch = touch
        self.is_steady = False  # logged on, with no gap open and no Logout sent
        self.is_logout_orderly = False  # our own wish, as opposed to QuickFIX's answer to a fault
        self._hang_up_s = 0.0  # when to stop waiting for the answer to our Logout
        self.callbacks_running = 0
        self.store = spec.store
        self.store.directory.mkdir(parents=True, exist_ok=True)
        self.dictionary = dictionary.loaded(spec.version, spec.tailoring)
        self.custom_tags = self.dictionary.custom_tags
        self.messages = Messages(self.dictionary)
        self.receiver = Receiver(self)
        self.sender = Sender(self)
        self.native = binding.NativeSession(self, self.dictionary.provider)
        self._this: Any = self.native.session.this  # None once closed

    def attach(self, wire: Wire) -> None:
        self.wire = wire
        self.last_event = self.farewell_sent = ""
        self.has_sent_logout = self.is_logout_orderly = False
        if self.spec.initiator:
            self.tick(quickfix.UtcTimeStamp.now())

    def detach(self) -> None:
        self.wire = None
        if self.observer:
            self.observer.ended()
        self.native.session.disconnect()
        self.receiver.rules = SessionRules(self)
        if self.tap:
            self.tap.ended()

    def feed(self, text: str, now: Any, envelope: str | None = None) -> None:
        self.receiver.feed(text, now, envelope)

    def send(self, body: str, is_in_order: bool = False) -> None:
        self.sender.send_all([body], is_in_order)

    def send_all(self, bodies: list[str], are_in_order: bool = False) -> None:
        self.sender.send_all(bodies, are_in_order)

    def tick(self, now: Any) -> None:
        """Let heartbeats, test requests and time-outs happen."""
        if self.wire is None:
            return
        if self.observer:
            self.observer.tick()
        if not self.has_sent_logout:
            self.native.session.next(now)
            if self.is_logged_on and not self.has_sent_logout:
                self.receiver.rules.tick()
        elif time.monotonic() > self._hang_up_s:
            self.note("Timed out waiting for logout response")
            self.wire.hang_up()

    def end(self, why: str, is_silent: bool = False) -> None:
        """Send a Logout that says why, unless one has gone already, and hang up without waiting for an answer."""
        self.note(why)
        if not is_silent and not self.has_sent_logout:
            self.send(f"35=5{SOH}58={readable(why)}{SOH}")
        if self.wire:
            self.wire.hang_up()

    def log_out(self, reason: str, may_return: bool = False) -> None:
        """Send a Logout. Unless it `may_return`, the session takes no Logon afterwards."""
        self.is_logout_orderly = True
        self.native.session.logout(reason)
        self.tick(quickfix.UtcTimeStamp.now())
        if may_return:
            self.native.session.logon()

    @property
    def numbers(self) -> tuple[int, int]:
        """The next sequence numbers: in, out."""
        return next_in(self.pointer()), next_out(self.pointer())

    @numbers.setter
    def numbers(self, numbers: tuple[int, int]) -> None:
        self.native.set_numbers(*numbers)

    def close(self) -> None:
        """Flush the store and free QuickFIX's objects. Any use after that raises SessionClosedError."""
        if self.callbacks_running:
            raise RuntimeError(f"the FIX session {self.name} cannot be closed from one of its own callbacks")
        with suppress(OSError):  # the next start rebuilds the store from the journal
            self.store.flush()
        self._this = None
        self.native.close()

    def note(self, event: str) -> None:
        """Take a line of QuickFIX's event log, or one of ours."""
        if binding.REJECTED_EVENT.match(event):
            self.rejection = event
        if not event.startswith(binding.ROUTINE_EVENTS):
            self.last_event = event
            log.info("session event", session=self.name, detail=readable(event[:300]))

    # QuickFIX's callbacks. An exception that escapes one ends the process, but for those that ask for a Reject.

    def onLogon(self, _id: Any) -> None:
        self.is_logged_on = self.is_application_on = True
        log.info("logged on", session=self.name, fix=self.spec.version)
        self.guarded(self.application.logged_on)

    def onLogout(self, _id: Any) -> None:
        self.receiver.end_run()
        if self.wire:
            self.wire.hang_up()
        if self.is_logged_on:
            self.is_logged_on = self.is_steady = False
            log.info("logged out", session=self.name)
            self.stop_application()

    def fromAdmin(self, message: Any, _id: Any) -> None:
        self.receiver.from_admin(message)

    def fromApp(self, _message: Any, _id: Any) -> None:
        self.receiver.from_app()

    def toAdmin(self, message: Any, _id: Any) -> None:
        self.sender.to_admin(message)

    def toApp(self, message: Any, _id: Any) -> None:
        self.sender.to_app(message)

    # For the receiver and the sender

    def begin_logout(self, logout: Any, last_reject: str, is_our_wish: bool) -> None:
        """A Logout is about to be sent. `last_reject` is the Text of our Reject of the incoming message, if any."""
        if last_reject and not logout.isSetField(58) and not self.is_logout_orderly:
            logout.setField(58, last_reject)  # QuickFIX gives the reason only in the Reject
        if not self.has_sent_logout:
            self.has_sent_logout, self.is_steady = True, False
            self.farewell_sent = logout.getField(58) if logout.isSetField(58) else ""
            self.is_logout_orderly = self.is_logout_orderly or is_our_wish
            self._hang_up_s = time.monotonic() + _LOGOUT_WAIT_S

    def stop_application(self) -> None:
        if self.is_application_on:
            self.is_application_on = False
            self.guarded(self.application.logged_out)

    def pointer(self) -> Any:
        """The C++ session, for the functions in `binding`."""
        if self._this is None:
            raise binding.SessionClosedError(self.name)
        return self._this

    def guarded(self, callback: Callable[["Session"], None]) -> None:
        self.callbacks_running += 1
        try:
            callback(self)
        except Exception:
            self.log_fault()
        self.callbacks_running -= 1

    def log_fault(self) -> None:
        log.exception("fault in a session callback", session=self.name)
