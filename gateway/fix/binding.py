"""Building one QuickFIX session, and the shortest ways into it.

The binding's classes are Python wrappers around functions of its C++ module. What runs for every message calls those
functions itself, and gives them an object's `this`, which spares them a search for it.
"""

import ctypes
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Final

import quickfix

from gateway.support.resources import dictionary_path

if TYPE_CHECKING:
    from gateway.fix.session import Session

parse: Final[Callable[[Any, str, bool, Any], None]] = quickfix._quickfix.Message_setString
receive: Final[Callable[[Any, Any, Any], None]] = quickfix._quickfix.Session_next
send: Final[Callable[[Any, Any], bool]] = quickfix._quickfix.Session_send
next_in: Final[Callable[[Any], int]] = quickfix._quickfix.Session_getExpectedTargetNum
next_out: Final[Callable[[Any], int]] = quickfix._quickfix.Session_getExpectedSenderNum
text_of: Final[Callable[[Any], str]] = quickfix._quickfix.Message_toString
set_value: Final[Callable[[Any, str], None]] = quickfix._quickfix.FieldBase_setString


def build(owner: "Session") -> tuple[Any, Any]:
    """QuickFIX's acceptor or initiator for this one session, and the session inside it."""
    spec = owner.spec
    options = quickfix.Dictionary()
    for key, value in {
        "ConnectionType": "initiator" if spec.initiator else "acceptor",
        "NonStopSession": "Y",
        "DataDictionary": dictionary_path(spec.version),
        "ResetOnLogon": "Y" if spec.reset_on_logon else "N",
        "PersistMessages": "N",  # see store.py
        "HeartBtInt": spec.heartbeat_s,
    }.items():
        options.setString(key, str(value))
    session_id = quickfix.SessionID(f"FIX.{spec.version}", spec.our_comp_id, spec.their_comp_id)
    settings = quickfix.SessionSettings()
    settings.set(session_id, options)

    kind = quickfix.SocketInitiator if spec.initiator else quickfix.SocketAcceptor
    engine = kind(_Callbacks(owner), quickfix.MemoryStoreFactory(), settings, _EventLogs(owner.note))
    return engine, engine.getSession(session_id)


def memory_of(session: Any) -> Any:
    """A session's MemoryStore. The binding gives its pointer a type that has no methods, so another handle takes it."""
    factory = quickfix.MemoryStoreFactory()
    handle = factory.create(quickfix.UtcTimeStamp.now(), session.getSessionID())
    pointer = ctypes.c_void_p.from_address(id(handle.this) + object.__basicsize__)
    if pointer.value != int(handle.this):
        raise RuntimeError("this build of QuickFIX does not keep its pointers where SWIG does")
    factory.destroy(handle)
    pointer.value = int(session.getStore())
    return handle


class _Callbacks(quickfix.Application):  # type: ignore[misc]
    """A compiled class cannot be QuickFIX's Application, so this stands in for it."""

    def __init__(self, owner: "Session") -> None:
        super().__init__()
        self.onLogon, self.onLogout = owner.onLogon, owner.onLogout
        self.fromAdmin, self.fromApp = owner.fromAdmin, owner.fromApp
        self.toAdmin, self.toApp = owner.toAdmin, owner.toApp

    def onCreate(self, _id: Any) -> None:
        pass


class _EventLog(quickfix.Log):  # type: ignore[misc]
    def __init__(self, note: Callable[[str], None]) -> None:
        super().__init__()
        self.onEvent = note

    def onIncoming(self, _text: str) -> None:
        pass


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
