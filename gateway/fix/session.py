"""One QuickFIX session, with its sockets taken away.

QuickFIX does the session layer: validation, sequence numbers, heartbeats and resends. session_rules.py mends it.
Its acceptor or initiator is built but never started, so it binds nothing and runs no thread. We hand
each whole message to `Session.next()`, and collect what it wants sent in `toAdmin` and `toApp`. A busy session's
reports are the exception: most are framed here, with QuickFIX's numbers. See `Session.send_all`.
"""

import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Final, Protocol

import quickfix
from mypy_extensions import mypyc_attr

from gateway.fix import binding, dictionary, resending, routing, session_rejects
from gateway.fix.binding import SENT_TIME_STEP_NS, next_in, next_out, receive, set_next_out
from gateway.fix.intake import RateLimit
from gateway.fix.messages import Messages, is_written_in_order
from gateway.fix.meter import Meter
from gateway.fix.observer import Observer
from gateway.fix.recent import Recent
from gateway.fix.session_rules import SessionRules
from gateway.fix.stamping import Stamper
from gateway.fix.store import Store, is_fleeting
from gateway.fix.tagvalue import SOH, Version, kind_of, number_of, readable, timestamp, value_of
from gateway.fix.tailoring import NO_TAILORING, Tailoring
from gateway.fix.tap import Tap
from gateway.fix.versions import TRANSPORTS
from gateway.support.throttle import ThrottledLog

log = ThrottledLog()

_SENT_BEFORE_LOGON: Final = ("A", "5", "2", "4")
# These go through SessionRules even when they are in sequence. Each is a MsgType and its delimiter.
_RULED_KINDS: Final = frozenset(("A\x01", "5\x01", "2\x01", "4\x01"))
# These may wait in a run. A cancel or a replace may not: the watch on conduct holds it to the reports made before it.
_RUN_KINDS: Final = frozenset(("D\x01", "i\x01", "S\x01"))
_LONGEST_RUN: Final = 128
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
        self.abridge: Callable[[str, Version], str | None] | None = None  # see `envelope_of`
        self.take_run: Callable[[Session, list[tuple[int, str]]], None] | None = None  # see `end_run`
        self._run: list[tuple[int, str]] = []  # each message's MsgSeqNum and text
        self._joins_run = False  # whether the incoming message does, if QuickFIX finds it valid
        self._application = application
        self._touch = touch
        self._incoming = ""  # the message that QuickFIX was last given
        self._incoming_number = 0
        self._is_steady = False  # logged on, with no gap open and no Logout sent
        self._objection: tuple[int, str] | None = None  # see `hand_over`
        self._last_reject = ""  # the Text of our Reject of the incoming message
        self._is_logout_orderly = False  # our own wish, as opposed to QuickFIX's answer to a fault
        self._hang_up_s = 0.0  # when to stop waiting for the answer to our Logout
        self._is_sending = False  # inside `send`, as opposed to a message of QuickFIX's own making
        self._last_resent = ""
        self._is_keeping = False  # whether the message being sent is stored for resends
        self._is_resending = False
        self._sent_step = 0  # when QuickFIX was last given a message to send, in steps of SENT_TIME_STEP_NS
        self._stamper = Stamper(TRANSPORTS[spec.version].begin_string, spec.our_comp_id, spec.their_comp_id)
        self._callbacks_running = 0
        self.store = spec.store
        self.store.directory.mkdir(parents=True, exist_ok=True)
        self.dictionary = dictionary.loaded(spec.version, spec.tailoring)
        self.custom_tags = self.dictionary.custom_tags
        self.messages = Messages(self.dictionary)
        self._rules = SessionRules(self)
        self._native = binding.NativeSession(self, self.dictionary.provider)
        self._this: Any = self._native.session.this  # None once closed

    # Driving QuickFIX

    def attach(self, wire: Wire) -> None:
        self.wire = wire
        self.last_event = self.farewell_sent = ""
        self.has_sent_logout = self._is_logout_orderly = False
        if self.spec.initiator:
            self.tick(quickfix.UtcTimeStamp.now())

    def detach(self) -> None:
        self.wire = None
        if self.observer:
            self.observer.ended()
        self._native.session.disconnect()
        self._rules = SessionRules(self)
        if self.tap:
            self.tap.ended()

    def envelope_of(self, raw: str) -> str | None:
        """A cut-down copy of a long message, for QuickFIX to check in its place; or None if it must see the whole.

        Only the next message in sequence may be cut down. An early one waits, and is checked whole in its turn.
        """
        envelope = self.abridge(raw, self.spec.version) if self.abridge else None
        return envelope if envelope and value_of(envelope, 34) == str(next_in(self._pointer())) else None

    def feed(self, text: str, now: Any, envelope: str | None = None) -> None:
        """Process one whole message. QuickFIX checks the `envelope` if there is one; the application gets `text`."""
        self._touch(self)
        checked, number = envelope or text, next_in(self._pointer())
        kind_at = checked.find("\x0135=") + 4
        kind = checked[kind_at : kind_at + 2]
        is_in_turn = self._is_steady and f"\x0134={number}\x01" in checked and "\x0143=Y" not in checked
        self._joins_run = is_in_turn and kind in _RUN_KINDS and self.take_run is not None and self.tap is None
        if not self._joins_run or len(self._run) >= _LONGEST_RUN:
            self.end_run()
        if is_in_turn and kind not in _RULED_KINDS:
            self._receive(text, checked, number, now)
            self._joins_run = False
        else:
            if self.observer:
                self.observer.came_out_of_turn(text)
            self._rules.take(text, now, envelope)
            self._is_steady = self.is_logged_on and not self.has_sent_logout and not self._rules.gap.waiting

    def end_run(self) -> None:
        """Give `take_run` the orders and quotes that QuickFIX has passed since the last call.

        A burst is a third faster if each stage does many messages before the next stage begins, because the stage's
        code stays in the processor's caches. A run ends before this session takes or sends anything else.
        """
        if self._run and self.take_run is not None:
            run, self._run = self._run, []
            self._callbacks_running += 1
            try:
                self.take_run(self, run)
            except Exception:
                self._log_fault()
            self._callbacks_running -= 1

    def hand_over(
        self, text: str, now: Any, envelope: str | None = None, objection: tuple[int, str] | None = None
    ) -> None:
        """Give QuickFIX a message. An `objection`, a tag and why, rejects a session message that it finds valid."""
        self._objection = objection
        self._receive(text, envelope or text, next_in(self._pointer()), now)
        self._objection = None

    def _receive(self, text: str, checked: str, number: int, now: Any) -> None:
        self._incoming, self._incoming_number, self._last_resent, self._last_reject = text, number, "", ""
        try:
            receive(self._this, self.messages.read(checked), now)
        except quickfix.InvalidMessage:  # garbled: FIX says to ignore it, and QuickFIX has logged why
            self.end_run()
            if self.observer:
                self.observer.garbled(self.last_event, text)
        except (quickfix.FIXException, RuntimeError) as error:
            self.end_run()
            self.note(f"Cannot read a message, so disconnecting: {error}")
            if self.wire:
                self.wire.hang_up()
        if self._is_resending:
            self._is_resending = False
            self._native.end_resend()
        if self.has_sent_logout and not self._is_logout_orderly:
            self._stop_application()

    @property
    def waiting_count(self) -> int:
        """How many messages wait behind a gap."""
        return 0 if self._is_steady else len(self._rules.gap.waiting)

    @property
    def waiting_bytes(self) -> int:
        return 0 if self._is_steady else self._rules.gap.waiting_bytes

    def send(self, body: str, is_in_order: bool = False) -> None:
        self.send_all([body], is_in_order)

    def send_all(self, bodies: list[str], are_in_order: bool = False) -> None:
        """Number, store and queue messages. Without a connection they wait in the store for a resend.

        QuickFIX puts the fields of groups in the dictionary's order, unless the caller vouches that they are. A message
        that needs no sorting is framed here, if the session is steady and QuickFIX has just sent one.
        """
        self.end_run()
        pointer, now_ns = self._pointer(), time.time_ns()
        self._touch(self)
        step, number = now_ns // SENT_TIME_STEP_NS, next_out(pointer)
        try:
            for body in bodies:
                kind, wire = kind_of(body), self.wire
                is_in_order = are_in_order or is_written_in_order(body, kind)
                # An initiator's lost order or mass quote would be stale by the time it was resent, so it is gap-filled.
                is_kept = not (is_fleeting(body, kind) or (kind in ("D", "i") and self.spec.initiator))
                is_framed_here = is_in_order and step == self._sent_step and self._is_steady and not self._is_resending
                if is_framed_here and wire is not None:
                    digits = str(number)
                    text = self._stamper.stamped(body, kind, digits, now_ns)
                    number += 1
                    self._numbered(digits, text, is_kept)
                    wire.outbox.append(text)
                else:
                    set_next_out(pointer, number)
                    try:
                        message = self.messages.outgoing(body, is_in_order)
                        self._is_sending, self._is_keeping, self._sent_step = True, is_kept, step
                        binding.send(pointer, message)
                    except Exception:  # the bodies that follow may answer other requests
                        log.exception("fault in sending a message", session=self.name, kind=kind)
                    self._is_sending = False
                    number, now_ns = next_out(pointer), time.time_ns()
        finally:
            set_next_out(pointer, number)

    def tick(self, now: Any) -> None:
        """Let heartbeats, test requests and time-outs happen."""
        if self.wire is None:
            return
        if self.observer:
            self.observer.tick()
        if not self.has_sent_logout:
            self._native.session.next(now)
            if self.is_logged_on and not self.has_sent_logout:
                self._rules.tick()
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
        self._is_logout_orderly = True
        self._native.session.logout(reason)
        self.tick(quickfix.UtcTimeStamp.now())
        if may_return:
            self._native.session.logon()

    @property
    def numbers(self) -> tuple[int, int]:
        """The next sequence numbers: in, out."""
        return next_in(self._pointer()), next_out(self._pointer())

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
        if binding.REJECTED_EVENT.match(event):
            self.rejection = event
        if not event.startswith(binding.ROUTINE_EVENTS):
            self.last_event = event
            log.info("session event", session=self.name, detail=readable(event[:300]))

    def ignore_garbled(self, why: str, text: str = "") -> None:
        self.end_run()
        self.note(f"Ignored garbled input: {why}")
        if self.observer:
            self.observer.garbled(why, text)

    # QuickFIX's callbacks. An exception that escapes one ends the process, but for those that ask for a Reject.

    def onLogon(self, _id: Any) -> None:
        self.is_logged_on = self.is_application_on = True
        log.info("logged on", session=self.name, fix=self.spec.version)
        self._guarded(self._application.logged_on)

    def onLogout(self, _id: Any) -> None:
        self.end_run()
        if self.wire:
            self.wire.hang_up()
        if self.is_logged_on:
            self.is_logged_on = self._is_steady = False
            log.info("logged out", session=self.name)
            self._stop_application()

    def fromAdmin(self, message: Any, _id: Any) -> None:
        kind = message.getHeader().getField(35)
        if self._objection:
            raise quickfix.IncorrectTagValue(self._objection[0])
        if kind == "3":
            self.fromApp(message, _id)
        elif kind == "0" and (observer := self.observer):
            self._guarded(lambda _: observer.heartbeat_came(self._incoming))
        elif kind == "1" and self.before_barrier:
            self._guarded(self.before_barrier)
        elif kind == "2" or (kind == "A" and message.isSetField(789)):  # NextExpectedMsgSeqNum asks for a resend
            self._guarded(lambda _: self._begin_resend(message))

    def fromApp(self, message: Any, _id: Any) -> None:
        if self._joins_run:
            self._run.append((self._incoming_number, self._incoming))
            return
        self._callbacks_running += 1
        try:
            self._application.received(self, self._incoming_number, self._incoming)
        except Exception:
            self._log_fault()
        self._callbacks_running -= 1

    def toAdmin(self, message: Any, _id: Any) -> None:
        if self._run:  # the run's answers go first, so this message needs a later number and time
            self.end_run()
            message.getHeader().setField(34, str(next_out(self._pointer())))
            message.getHeader().setField(52, timestamp(time.time_ns()))
        kind = message.getHeader().getField(35)
        if kind == "3":
            self._last_reject = session_rejects.reword(message, self._incoming, self._objection, self.dictionary)
        elif kind == "5":
            self._begin_logout(message)
        routing.route_admin(message, kind, self._incoming)
        text = message.toString()
        self._touch(self)
        if kind in ("1", "3") and (observer := self.observer):
            self._guarded(lambda _: observer.session_message_made(text, kind, self._incoming))
        if kind != "4":  # a gap fill takes no new number
            self._numbered(number_of(text), text, is_kept=False)
        if self.wire is None or not (kind in _SENT_BEFORE_LOGON or self._native.session.isLoggedOn()):
            return
        outbox = self.wire.outbox
        # In a resend, QuickFIX shows us a message before the gap fill that must precede it.
        if kind == "4" and value_of(self._last_resent, 34) == value_of(text, 36):
            outbox.insert(-1, text)
        else:
            outbox.append(text)

    def toApp(self, message: Any, _id: Any) -> None:
        if not self._is_sending and not message.getHeader().isSetField(43):
            session_rejects.make_session_level(message, self._incoming)
            self.toAdmin(message, _id)
            return
        text = binding.text_of(message)
        self._touch(self)
        if self._is_sending:
            self._numbered(number_of(text), text, self._is_keeping)
            if self.has_sent_logout:
                return  # nothing new may follow a Logout, so it waits in the store
        else:
            self._last_resent = text
        if self.wire is not None and (self.is_logged_on or self._native.session.isLoggedOn()):
            self.wire.outbox.append(text)

    def _begin_logout(self, logout: Any) -> None:
        if self._last_reject and not logout.isSetField(58) and not self._is_logout_orderly:
            logout.setField(58, self._last_reject)  # QuickFIX gives the reason only in the Reject
        if not self.has_sent_logout:
            self.has_sent_logout, self._is_steady = True, False
            self.farewell_sent = logout.getField(58) if logout.isSetField(58) else ""
            self._is_logout_orderly = self._is_logout_orderly or self._is_sending
            self._hang_up_s = time.monotonic() + _LOGOUT_WAIT_S

    def _stop_application(self) -> None:
        if self.is_application_on:
            self.is_application_on = False
            self._guarded(self._application.logged_out)

    def _pointer(self) -> Any:
        """The C++ session, for the functions in `binding`."""
        if self._this is None:
            raise binding.SessionClosedError(self.name)
        return self._this

    def _numbered(self, number: str, text: str, is_kept: bool) -> None:
        self.sent.append(text)
        try:
            self.store.note(number, text, is_kept)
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
