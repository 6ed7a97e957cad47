"""Everything that relies on QuickFIX 1.16's insides, rather than on its documented interface.

That is: who owns its C++ objects, the private functions of its SWIG module, one pointer that is set with ctypes, the
wording of its log and its Rejects, a whole body carried in one field, and what it does when it sends a message.
tests/gateway/fix/test_binding.py has a test for each assumption, so start there after an upgrade.

This module is not compiled, because mypyc cannot subclass QuickFIX's classes. So none of its Python functions runs for
every message: compiled code calls the C++ functions below itself.
"""

import ctypes
import re
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any, Final, NamedTuple

import quickfix

from gateway.fix.tagvalue import SOH, kind_of
from gateway.fix.versions import TRANSPORTS, Transport

if TYPE_CHECKING:
    from gateway.fix.session import Session

# QuickFIX's Python methods only wrap these. They take an object, or its `this` pointer, which is faster.
# They take None for a null pointer, and crash on it.
parse: Final[Callable[[Any, str, bool, Any], None]] = quickfix._quickfix.Message_setString
receive: Final[Callable[[Any, Any, Any], None]] = quickfix._quickfix.Session_next
send: Final[Callable[[Any, Any], bool]] = quickfix._quickfix.Session_send
next_in: Final[Callable[[Any], int]] = quickfix._quickfix.Session_getExpectedTargetNum
next_out: Final[Callable[[Any], int]] = quickfix._quickfix.Session_getExpectedSenderNum
set_next_out: Final[Callable[[Any, int], None]] = quickfix._quickfix.Session_setNextSenderMsgSeqNum
text_of: Final[Callable[[Any], str]] = quickfix._quickfix.Message_toString
set_value: Final[Callable[[Any, str], None]] = quickfix._quickfix.FieldBase_setString

# Sending an application message leaves two marks on a session that is logged on: the next MsgSeqNum, and the time from
# which a Heartbeat falls due. QuickFIX cuts that time down to a multiple of this. So once it has sent one message in
# such a period, others may be framed without it, and it need only be told its next number.
SENT_TIME_STEP_NS: Final = 1_000_000_000

# How the lines of QuickFIX's event log begin, for events that need no one's attention
ROUTINE_EVENTS: Final = (
    *("Created session", "Initiated log", "Received logon re", "Received logout re", "Responding to logon"),
    *("Sending logout response", "Logon contains Reset", "Resending Message", "Sent SequenceReset"),
    "Tried to send a reject",  # of a Logon; the line before it has the reason
)
# Only the log tells why a Logon was rejected. The groups are a key of REJECT_CODES, and the tag if there is one.
REJECTED_EVENT: Final = re.compile(r"Message \S* Rejected: ([^:]+)(?::(-?\d+))?")

# Our code for each Text (58) of QuickFIX's Rejects. SessionRejectReason (373) won't do: FIX 4.2 lacks the last three.
REJECT_CODES: Final = {
    "Invalid tag number": "UNKNOWN_TAG",
    "Required tag missing": "MISSING_TAG",
    "Tag not defined for this message type": "UNEXPECTED_TAG",
    "Tag specified without a value": "EMPTY_VALUE",
    "Value is incorrect (out of range) for this tag": "BAD_VALUE",
    "Incorrect data format for value": "BAD_FORMAT",
    "CompID problem": "BAD_COMP_ID",
    "SendingTime accuracy problem": "BAD_SENDING_TIME",
    "Invalid MsgType": "UNKNOWN_MESSAGE_TYPE",
    "Tag appears more than once": "REPEATED_TAG",
    "Tag specified out of required order": "TAG_OUT_OF_ORDER",
    "Incorrect NumInGroup count for repeating group": "BAD_GROUP_COUNT",
}


def now() -> Any:
    """The time, as `receive` and `Session.next` take it fastest: a bare pointer, which owns what it points to."""
    return quickfix.UtcTimeStamp.now().this


class Carrier(NamedTuple):
    """A message of one field. QuickFIX does not escape SOH, so that field can hold a whole body, unparsed."""

    message: Any  # owns what the two pointers point to
    message_pointer: Any
    field_pointer: Any  # for `set_value`


def new_carrier(start: str) -> Carrier:
    """`start` is a body up to its first value: "35=8|37="."""
    tag = int(start[start.index(SOH) + 1 : -1])
    message = quickfix.Message()
    message.getHeader().setField(35, kind_of(start))
    message.setField(tag, "")
    return Carrier(message, message.this, message.getFieldRef(tag).this)


class SessionClosedError(RuntimeError):
    def __init__(self, name: str) -> None:
        super().__init__(f"the FIX session {name} is closed")


class NativeSession:
    """The C++ objects of one QuickFIX session. Only `close` deletes them.

    The acceptor or initiator owns the session, which owns its MemoryStore. Both keep bare pointers to the application,
    the store factory, the log factory and the log, and their destructors call the factories. Python frees objects in no
    dependable order, so it is left owning none of these. A session that is never closed lasts as long as the process.
    """

    def __init__(self, owner: "Session", provider: Any) -> None:
        """`provider` is from `new_provider`."""
        spec = owner.spec
        transport = TRANSPORTS[spec.version]
        session_id = quickfix.SessionID(transport.begin_string, spec.our_comp_id, spec.their_comp_id)
        settings = _settings(
            session_id,
            transport,
            ConnectionType="initiator" if spec.initiator else "acceptor",
            UseDataDictionary="N",
            ResetOnLogon="Y" if spec.reset_on_logon else "N",
            PersistMessages="N",  # see store.py
            HeartBtInt=spec.heartbeat_s,
        )

        self._name = spec.name
        self._session: Any = None
        self._memory: Any = None
        self._owned: list[Any] = []  # each may point to those before it
        _open_sessions.add(self)
        try:
            application = self._own(_Callbacks(owner))
            stores = self._own(quickfix.MemoryStoreFactory())
            logs = self._own(_EventLogFactory(self._own(_EventLog(owner.note))))
            kind = quickfix.SocketInitiator if spec.initiator else quickfix.SocketAcceptor
            self._session = self._own(kind(application, stores, settings, logs)).getSession(session_id)
            self._session.setDataDictionaryProvider(provider)
            self._memory = _memory_store_of(self._session)
        except BaseException:
            self.close()
            raise

    @property
    def session(self) -> Any:
        """The quickfix.Session. Whoever keeps it, or its `this`, must let go of it before `close`."""
        if self._session is None:
            raise SessionClosedError(self._name)
        return self._session

    def set_numbers(self, next_in: int, next_out: int) -> None:
        self.session.setNextTargetMsgSeqNum(next_in)
        self.session.setNextSenderMsgSeqNum(next_out)

    def begin_resend(self, first: int, texts: Iterable[str]) -> None:
        """Give QuickFIX the messages to resend for a request that starts at `first`. It gap-fills the rest."""
        self.session.setPersistMessages(True)
        # A MemoryStore finds nothing unless it has the key `first`. QuickFIX reads each number from the text.
        for key, text in enumerate(texts, first):
            self._memory.set(key, text)

    def end_resend(self) -> None:
        """Empty the MemoryStore. Its only way to do so resets the sequence numbers too."""
        self.session.setPersistMessages(False)
        numbers = next_in(self.session), next_out(self.session)
        self._memory.reset(quickfix.UtcTimeStamp.now())
        self.set_numbers(*numbers)

    def close(self) -> None:
        """Delete the C++ objects, each before those that it points to. A second call does nothing."""
        self._session = self._memory = None
        owned, self._owned = self._owned, []
        for each in reversed(owned):
            type(each).__swig_destroy__(each)
        _open_sessions.discard(self)

    def _own(self, wrapper: Any) -> Any:
        wrapper.thisown = False
        self._owned.append(wrapper)
        return wrapper


# QuickFIX lists every session in a global table, and does not count its references to their Python callbacks.
_open_sessions: Final[set[NativeSession]] = set()


def new_provider(transport: Transport, dictionary: Path) -> Any:
    """QuickFIX's holder of a session's dictionaries. Sessions that are given the same one share what it holds.

    Python can get one only from a session, so each has a session of its own, which is never used and never deleted.
    """
    session_id = quickfix.SessionID(transport.begin_string, "DICTIONARY", f"DICTIONARY {len(_providers)}")
    paths = dict.fromkeys(("DataDictionary", "TransportDataDictionary", "AppDataDictionary"), dictionary)
    settings = _settings(session_id, transport, ConnectionType="acceptor", **paths)
    application, stores = _NoApplication(), quickfix.MemoryStoreFactory()
    acceptor = quickfix.SocketAcceptor(application, stores, settings)
    application.thisown = stores.thisown = acceptor.thisown = False
    _providers.append((application, stores, acceptor))
    return acceptor.getSession(session_id).getDataDictionaryProvider()


_providers: Final[list[tuple[Any, Any, Any]]] = []


def _settings(session_id: Any, transport: Transport, **values: object) -> Any:
    options = quickfix.Dictionary()
    for key, value in {"NonStopSession": "Y", "DefaultApplVerID": transport.appl_ver_id or "", **values}.items():
        options.setString(key, str(value))
    settings = quickfix.SessionSettings()  # the engine takes a copy
    settings.set(session_id, options)
    return settings


def _memory_store_of(session: Any) -> Any:
    """SWIG gives `getStore()` a type with no methods. So we put its address into the wrapper of another store."""
    factory = quickfix.MemoryStoreFactory()
    wrapper = factory.create(quickfix.UtcTimeStamp.now(), session.getSessionID())
    factory.destroy(wrapper)
    pointer = ctypes.c_void_p.from_address(id(wrapper.this) + object.__basicsize__)
    if pointer.value != int(wrapper.this):
        raise RuntimeError("this build of QuickFIX does not keep its pointers where SWIG does")
    pointer.value = int(session.getStore())
    return wrapper


class _NoApplication(quickfix.Application):  # type: ignore[misc]
    def onCreate(self, _id: Any) -> None:
        pass


class _Callbacks(_NoApplication):
    """Passes QuickFIX's callbacks straight to a Session, which is compiled and so cannot subclass Application."""

    def __init__(self, owner: "Session") -> None:
        super().__init__()
        self.onLogon, self.onLogout = owner.onLogon, owner.onLogout
        self.fromAdmin, self.fromApp = owner.fromAdmin, owner.fromApp
        self.toAdmin, self.toApp = owner.toAdmin, owner.toApp


class _EventLog(quickfix.Log):  # type: ignore[misc]
    def __init__(self, note: Callable[[str], None]) -> None:
        super().__init__()
        self.onEvent = note

    def onIncoming(self, _text: str) -> None:
        pass


class _EventLogFactory(quickfix.LogFactory):  # type: ignore[misc]
    """Python must not own `log`: SWIG would take it over, under a lock that it then frees instead of unlocking."""

    def __init__(self, log: _EventLog) -> None:
        super().__init__()
        self._log = log

    def create(self, *_id: Any) -> _EventLog:
        return self._log

    def destroy(self, _log: Any) -> None:
        pass
