"""One QuickFIX session, with its sockets taken away.

QuickFIX does the whole session layer: validation, sequence numbers, heartbeats, the store and resends.
Its acceptor or initiator is built but never started, so it binds nothing and runs no thread. We hand
each whole message to `Session.next()`, and collect what it wants sent in `toAdmin` and `toApp`.
"""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Final, Protocol

import quickfix

from gateway.fix import dictionary
from gateway.fix.meter import Meter
from gateway.fix.recent import Recent
from gateway.fix.session_rejects import reword
from gateway.fix.store import Store, is_fleeting
from gateway.fix.tagvalue import SOH, Version, fields, readable, value_of
from gateway.fix.tap import Tap
from gateway.rations import RationedLog
from gateway.resources import dictionary_path

log = RationedLog()

_ROUTINE_EVENTS: Final = (
    *("Created session", "Initiated log", "Received logon re", "Received logout re", "Responding to logon"),
    *("Sending logout response", "Logon contains Reset", "Resending Message", "Processing QUEUED"),
    "Sent SequenceReset",
)
# The busiest messages, each with the one group that we may put in it. Drop copies' parties are written in order.
_GROUPS: Final = {"35=8": "\x01555=", "35=b": "\x01296="}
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


class Session(quickfix.Application):  # type: ignore[misc]
    def __init__(self, spec: SessionSpec, application: Application, touch: Callable[["Session"], None]):
        super().__init__()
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
        self._unloaded_from: int | None = None  # the first number stored since QuickFIX last read the store
        self._carriers: dict[tuple[str, str], Any] = {}
        self.store = spec.store
        self._dictionary = dictionary.load(spec.version)
        self._message = quickfix.Message()
        self._engine, self._session = _build(spec, self)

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
        return envelope if envelope and value_of(envelope, 34) == str(self._session.getExpectedTargetNum()) else None

    def feed(self, text: str, now: Any, envelope: str | None = None) -> None:
        """QuickFIX reads the `envelope`, if there is one. The application gets the text."""
        self._touch(self)
        self._incoming, self._last_resent = text, ""
        try:
            self._session.next(envelope or text, now)
        except quickfix.InvalidMessage:
            pass  # garbled: FIX says to ignore it, and QuickFIX has told its log why
        except (quickfix.FIXException, RuntimeError) as error:
            self.note(f"Cannot read a message, so disconnecting: {error}")
            if self.wire:
                self.wire.hang_up()
        if self._is_resending:
            self._is_resending = False
            self._session.setPersistMessages(False)

    def send(self, body: str, is_in_order: bool = False) -> None:
        """Number, store and queue a message. Without a connection it waits in the store for a resend.

        QuickFIX puts the fields of groups in the dictionary's order, unless the caller vouches that they are.
        """
        kind, _, rest = body.partition(SOH)
        if is_in_order or (kind in _GROUPS and _GROUPS[kind] not in body):
            # QuickFIX does not escape SOH, so one field can carry the whole body, and nothing is parsed.
            tag, _, value = rest.partition("=")
            message = self._carriers.get((kind, tag)) or self._carrier(kind, tag)
            message.setField(int(tag), value[:-1])
        else:
            # Without the dictionary, groups are scrambled; without a trailer, a group's last entry is lost.
            message = self._message
            message.setString(f"{body}10=000{SOH}", False, self._dictionary)
        self._is_sending = True
        # An order that an initiator lost has timed out since, so its gap is filled too.
        self._is_keeping = kind == "35=8" or not (
            is_fleeting(body) or (self.spec.initiator and kind in ("35=D", "35=i"))
        )
        self._session.send(message)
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
        return self._session.getExpectedTargetNum(), self._session.getExpectedSenderNum()

    @numbers.setter
    def numbers(self, numbers: tuple[int, int]) -> None:
        self._session.setNextTargetMsgSeqNum(numbers[0])
        self._session.setNextSenderMsgSeqNum(numbers[1])

    def close(self) -> None:
        """Close the store. QuickFIX's objects borrow each other, so they must go in this order."""
        with suppress(OSError):  # the journal has it all
            self.store.flush()
        borrowed = dict(vars(self._engine))
        del self._session, self._engine
        borrowed.clear()

    def note(self, event: str) -> None:
        if event.startswith(("MsgSeqNum too high", "Processing QUEUED")):  # the binding shows no more of its queue
            number = event.rpartition(" ")[2]
            self.waiting_bytes -= self.waiting.pop(number, 0)
            if event.startswith("MsgSeqNum"):
                self.waiting[number] = len(self._incoming)
                self.waiting_bytes += len(self._incoming)
        if event.startswith("IO Error"):
            self.store_error = event
            self._touch(self)
        elif not event.startswith(_ROUTINE_EVENTS):
            self.last_event = event
            log.info("session event", session=self.name, detail=readable(event[:300]))

    # QuickFIX's callbacks. An exception that escapes one ends the process.

    def onCreate(self, _id: Any) -> None:
        pass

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
            last = message.getField(16) if kind == "2" else ""
            self._guarded(lambda _: self._prepare_resend(int(last) if last.isdecimal() else 0))

    def fromApp(self, message: Any, _id: Any) -> None:
        number = self._session.getExpectedTargetNum()
        text = self._incoming
        if f"{SOH}34={number}{SOH}" not in text:  # one that QuickFIX had queued behind a gap
            text = message.toString()
        self._guarded(self._application.received, number, text)

    def toAdmin(self, message: Any, _id: Any) -> None:
        kind = message.getHeader().getField(35)
        if kind == "3":
            self._explain(message)
        text = message.toString()
        self._touch(self)
        if kind != "4":  # a gap fill takes no new number
            self.sent.append(text)
        if kind == "A" and value_of(text, 34) == "1":  # QuickFIX has emptied the files
            self.store.unwritten.clear()
            self._unloaded_from = None
        if self.wire is None or not (kind in _SENT_BEFORE_LOGON or self._session.isLoggedOn()):
            return
        outbox = self.wire.outbox
        # In a resend, QuickFIX shows us a message before the gap fill that must precede it.
        if kind == "4" and value_of(self._last_resent, 34) == value_of(text, 36):
            outbox.insert(-1, text)
        else:
            outbox.append(text)

    def toApp(self, message: Any, _id: Any) -> None:
        text = message.toString()
        self._touch(self)
        if not self._is_sending and message.getHeader().isSetField(43):
            self._last_resent = text
        else:
            self.sent.append(text)
            if self._is_keeping or not self._is_sending:
                self._keep(text)
        if self.wire and (self.is_logged_on or self._session.isLoggedOn()):
            self.wire.outbox.append(text)

    def _carrier(self, kind: str, tag: str) -> Any:
        message = self._carriers[kind, tag] = quickfix.Message()
        message.getHeader().setField(35, kind[3:])
        return message

    def _keep(self, text: str) -> None:
        if self._unloaded_from is None:
            self._unloaded_from = int(value_of(text, 34) or 0)
        try:
            self.store.add(text)
        except OSError as error:
            self.store_error = str(error.strerror)

    def _prepare_resend(self, last: int) -> None:
        """QuickFIX reads its store, if that has grown within the range; and uses it, until this message is done."""
        if self._unloaded_from is not None and not 0 < last < self._unloaded_from:
            self.store.flush()
            self._session.refresh()
            self._unloaded_from = None
        self._is_resending = True
        self._session.setPersistMessages(True)

    def _explain(self, reject: Any) -> None:
        found = fields(reject.toString())
        tag = found.get("371")
        name = dictionary.tag_names().get(tag or "")
        reject.setField(58, reword(found.get("58", "Rejected"), tag, name, self._incoming))

    def _guarded(self, callback: Callable[..., None], *arguments: object) -> None:
        try:
            callback(self, *arguments)
        except Exception:
            log.exception("fault in a session callback", session=self.name)


class _EventLog(quickfix.Log):  # type: ignore[misc]
    def __init__(self, note: Callable[[str], None]) -> None:
        super().__init__()
        self.onEvent = note
        self.onIncoming = len  # called for every message, so the cheapest thing that takes one


class _EventLogs(quickfix.LogFactory):  # type: ignore[misc]
    def __init__(self, note: Callable[[str], None]) -> None:
        super().__init__()
        self._log = _EventLog(note)
        # Handing QuickFIX an object that Python owns takes a lock which the binding then frees, not unlocks.
        self._log.thisown = False

    def create(self, *_id: Any) -> _EventLog:
        return self._log

    def destroy(self, _log: Any) -> None:
        pass


def _build(spec: SessionSpec, callbacks: Session) -> tuple[Any, Any]:
    """QuickFIX's acceptor or initiator for this one session, and the session inside it."""
    begin_string = f"FIX.{spec.version}"
    spec.store.renew()
    options = quickfix.Dictionary()
    for key, value in {
        "ConnectionType": "initiator" if spec.initiator else "acceptor",
        "NonStopSession": "Y",
        "DataDictionary": dictionary_path(spec.version),
        "FileStorePath": spec.store_dir,
        "ResetOnLogon": "Y" if spec.reset_on_logon else "N",
        "PersistMessages": "N",  # see store.py
        "HeartBtInt": spec.heartbeat_s,
    }.items():
        options.setString(key, str(value))
    session_id = quickfix.SessionID(begin_string, spec.our_comp_id, spec.their_comp_id)
    settings = quickfix.SessionSettings()
    settings.set(session_id, options)

    kind = quickfix.SocketInitiator if spec.initiator else quickfix.SocketAcceptor
    engine = kind(callbacks, quickfix.FileStoreFactory(settings), settings, _EventLogs(callbacks.note))
    return engine, engine.getSession(session_id)
