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

from gateway.fix import binding, dictionary
from gateway.fix.meter import Meter
from gateway.fix.recent import Recent
from gateway.fix.session_rejects import reword
from gateway.fix.store import Store, is_fleeting
from gateway.fix.tagvalue import SOH, Version, fields, frame, kind_of, readable, value_of
from gateway.fix.tap import Tap
from gateway.support.throttle import ThrottledLog

log = ThrottledLog()

_ROUTINE_EVENTS: Final = (
    *("Created session", "Initiated log", "Received logon re", "Received logout re", "Responding to logon"),
    *("Sending logout response", "Logon contains Reset", "Resending Message", "Processing QUEUED"),
    "Sent SequenceReset",
)
# We write the busiest messages in the dictionary's order, unless one of these tags is there: a group of legs or of
# quote sets, or a series that is named in parts. Drop copies' parties are written in order.
_DISORDERLY: Final[dict[str, list[str]]] = {
    "8": ["\x01555="],
    "b": ["\x01296="],
    "X": ["\x0120", "\x01461", "\x01541"],  # the first is 200 to 205
}
_SENT_BEFORE_LOGON: Final = ("A", "5", "2", "4")
_NO_END: Final = {"4.2": (0, 999_999), "4.4": (0,)}  # as an EndSeqNo


@dataclass(frozen=True)
class SessionSpec:
    name: str  # unique in this process
    version: Version
    our_comp_id: str
    their_comp_id: str
    store_dir: Path
    initiator: bool = False
    reset_on_logon: bool = False
    heartbeat_s: int = 30  # an initiator's; an acceptor takes its client's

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
    """A connection. Nothing that is queued on it leaves before the switchboard flushes."""

    outbox: list[str]

    def is_keeping_up(self) -> bool: ...

    def hang_up(self) -> None: ...


class _Carrier:
    """QuickFIX does not escape SOH, so a message's first field can carry its whole body, and nothing is parsed."""

    def __init__(self, start: str) -> None:
        """`start` is a body up to its first value: "35=8|37="."""
        tag = int(start[start.index(SOH) + 1 : -1])
        self._message = quickfix.Message()
        self._message.getHeader().setField(35, kind_of(start))
        self._message.setField(tag, "")
        self._field = self._message.getFieldRef(tag).this
        self._this = self._message.this

    def with_value(self, value: str) -> Any:
        binding.set_value(self._field, value)
        return self._this


@mypyc_attr(allow_interpreted_subclasses=True)
class Session:
    def __init__(self, spec: SessionSpec, application: Application, touch: Callable[["Session"], None]):
        self.spec = spec
        self.name = spec.name
        self.wire: Wire | None = None
        self.is_logged_on = False
        self.sent: list[str] = []  # numbered since the last flush, whether or not anyone was connected
        self.last_event = ""  # QuickFIX's word on why a Logon failed
        self.store_error = ""  # once there is one, its numbers cannot be trusted
        self.waiting: dict[str, int] = {}  # by MsgSeqNum, the size of each message that QuickFIX keeps behind a gap
        self.waiting_bytes = 0
        self.meter = Meter()
        self.recent = Recent()
        self.tap: Tap | None = None
        self.before_barrier: Callable[[Session], None] | None = None  # may send, ahead of a TestRequest's answer
        self.abridge: Callable[[str, Version], str | None] | None = None  # to a part that QuickFIX still has to check
        self._application = application
        self._touch = touch
        self._incoming = ""
        self._is_sending = False
        self._last_resent = ""
        self._is_keeping = False
        self._is_resending = False
        self._carriers: dict[str, _Carrier] = {}  # by how a body starts
        self.store = spec.store
        self.store.directory.mkdir(parents=True, exist_ok=True)
        self._dictionary = dictionary.load(spec.version)
        self._message = quickfix.Message()  # to be sent
        self._received = quickfix.Message()
        self._engine, self._session = binding.build(self)
        self._this, self._memory = self._session.this, binding.memory_of(self._session)

    # Driving QuickFIX

    def attach(self, wire: Wire) -> None:
        self.wire = wire
        self.last_event = ""
        self.waiting, self.waiting_bytes = {}, 0
        if self.spec.initiator:
            self.tick(quickfix.UtcTimeStamp.now())

    def detach(self) -> None:
        self.wire = None
        self._session.disconnect()
        if self.tap:
            self.tap.ended()

    def envelope_of(self, raw: str) -> str | None:
        """Only for the next in sequence: QuickFIX keeps one that is early, and would have just the envelope."""
        envelope = self.abridge(raw, self.spec.version) if self.abridge else None
        return envelope if envelope and value_of(envelope, 34) == str(binding.next_in(self._this)) else None

    def feed(self, text: str, now: Any, envelope: str | None = None) -> None:
        """QuickFIX reads the `envelope`, if there is one. The application gets the text."""
        self._touch(self)
        self._incoming, self._last_resent = text, ""
        try:
            binding.receive(self._this, self._parsed(envelope or text), now)
        except quickfix.InvalidMessage:
            pass  # garbled: FIX says to ignore it, and QuickFIX has told its log why
        except (quickfix.FIXException, RuntimeError) as error:
            self.note(f"Cannot read a message, so disconnecting: {error}")
            if self.wire:
                self.wire.hang_up()
        if self._is_resending:
            self._end_resend(now)

    def send(self, body: str, is_in_order: bool = False) -> None:
        """Number, store and queue a message. Without a connection it waits in the store for a resend.

        QuickFIX puts the fields of groups in the dictionary's order, unless the caller vouches that they are.
        """
        kind = kind_of(body)
        if is_in_order or (kind in _DISORDERLY and not any(tag in body for tag in _DISORDERLY[kind])):
            message = self._carrying(body)
        else:
            # Without the dictionary, groups are scrambled; without a trailer, a group's last entry is lost.
            message = self._message
            message.setString(f"{body}10=000{SOH}", False, self._dictionary)
        self._is_sending = True
        # An order that an initiator lost has timed out since, so its gap is filled too.
        self._is_keeping = not (is_fleeting(body) or (kind in ("D", "i") and self.spec.initiator))
        binding.send(self._this, message)
        self._is_sending = False

    def tick(self, now: Any) -> None:
        """Let heartbeats, test requests and time-outs happen."""
        if self.wire:
            self._session.next(now)

    def log_out(self, reason: str) -> None:
        """Send a Logout. The session takes no Logon afterwards."""
        self._session.logout(reason)
        self.tick(quickfix.UtcTimeStamp.now())

    @property
    def numbers(self) -> tuple[int, int]:
        """The next sequence numbers: in, out."""
        return binding.next_in(self._this), binding.next_out(self._this)

    @numbers.setter
    def numbers(self, numbers: tuple[int, int]) -> None:
        self._session.setNextTargetMsgSeqNum(numbers[0])
        self._session.setNextSenderMsgSeqNum(numbers[1])

    def close(self) -> None:
        """Close the store. QuickFIX's objects borrow each other, so they must go in this order."""
        with suppress(OSError):  # the journal has it all
            self.store.flush()
        borrowed = dict(vars(self._engine))
        self._this = self._memory = self._session = self._engine = "closed"  # None would pass for a null pointer
        borrowed.clear()

    def note(self, event: str) -> None:
        if event.startswith(("MsgSeqNum too high", "Processing QUEUED")):  # the binding shows no more of its queue
            number = event.rpartition(" ")[2]
            self.waiting_bytes -= self.waiting.pop(number, 0)
            if event.startswith("MsgSeqNum"):
                self.waiting[number] = len(self._incoming)
                self.waiting_bytes += len(self._incoming)
        if not event.startswith(_ROUTINE_EVENTS):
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
        elif kind == "2" or (kind == "A" and message.isSetField(789)):  # NextExpectedMsgSeqNum asks too
            self._guarded(lambda _: self._prepare_resend(message, kind))

    def fromApp(self, message: Any, _id: Any) -> None:
        number = binding.next_in(self._this)
        text = self._incoming
        if f"{SOH}34={number}{SOH}" not in text:  # one that QuickFIX had queued behind a gap
            text = message.toString()
        try:
            self._application.received(self, number, text)
        except Exception:
            self._log_fault()

    def toAdmin(self, message: Any, _id: Any) -> None:
        kind = message.getHeader().getField(35)
        if kind == "3":
            self._explain(message)
        text = message.toString()
        self._touch(self)
        if kind != "4":  # a gap fill takes no new number
            self._numbered(text, is_kept=False)
        if self.wire is None or not (kind in _SENT_BEFORE_LOGON or self._session.isLoggedOn()):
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
        if self.wire is not None and (self.is_logged_on or self._session.isLoggedOn()):
            self.wire.outbox.append(text)

    def _parsed(self, text: str) -> Any:
        """QuickFIX takes a message faster than its text. It gets the text of a garbled one, to deal with as usual."""
        try:
            binding.parse(self._received, text, True, self._dictionary)
        except quickfix.InvalidMessage:
            return text
        return self._received

    def _carrying(self, body: str) -> Any:
        start = body[: body.index("=", len("35=")) + 1]
        carrier = self._carriers.get(start)
        if carrier is None:
            carrier = self._carriers[start] = _Carrier(start)
        return carrier.with_value(body[len(start) : -1])

    def _numbered(self, text: str, is_kept: bool) -> None:
        self.sent.append(text)
        try:
            self.store.note(text, is_kept)
        except OSError as error:
            self.store_error = str(error.strerror)

    def _prepare_resend(self, request: Any, kind: str) -> None:
        """Give QuickFIX the stored messages that are asked for. It has them until this request is done."""
        self._is_resending = True
        self._session.setPersistMessages(True)
        begin, end = (request.getField(7), request.getField(16)) if kind == "2" else (request.getField(789), "0")
        last = self.numbers[1] - 1
        if end.isdecimal() and int(end) not in _NO_END[self.spec.version]:
            last = min(last, int(end))
        if not begin.isdecimal() or not 0 < (first := int(begin)) <= last:
            return
        # Its memory yields nothing unless the first place is filled, and it takes a message's number from the text.
        texts = self.store.between(first, last)
        if not texts and kind == "A":  # what it is about to send counts too, so a Heartbeat fills that place
            texts = [frame(self.spec.version, f"35=0{SOH}34={last}{SOH}")]
        for place, text in enumerate(texts):
            self._memory.set(first + place, text)

    def _end_resend(self, now: Any) -> None:
        self._is_resending = False
        self._session.setPersistMessages(False)
        numbers = self.numbers
        self._memory.reset(now)
        self.numbers = numbers

    def _explain(self, reject: Any) -> None:
        found = fields(reject.toString())
        tag = found.get("371")
        name = dictionary.tag_names().get(tag or "")
        reject.setField(58, reword(found.get("58", "Rejected"), tag, name, self._incoming))

    def _guarded(self, callback: Callable[["Session"], None]) -> None:
        try:
            callback(self)
        except Exception:
            self._log_fault()

    def _log_fault(self) -> None:
        log.exception("fault in a session callback", session=self.name)
