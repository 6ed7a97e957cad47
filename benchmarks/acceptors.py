"""The acceptors that we are measured against: `python -m benchmarks.acceptors KIND DIRECTORY`."""

import asyncio
import os
import signal
import socket
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, Final

import quickfix
import structlog

from benchmarks.traffic import BEGIN_STRING, CLIENTS, EXCHANGE, HOST, VERSION
from gateway.fix import dictionary
from gateway.fix.acceptor import Acceptor
from gateway.fix.session import Session, SessionSpec
from gateway.fix.sessions import Sessions
from gateway.fix.tagvalue import value_of
from gateway.support import logs
from gateway.support.resources import dictionary_path

log = structlog.get_logger()


def ack(order: str) -> str:
    client_id, symbol, side = value_of(order, 11), value_of(order, 55), value_of(order, 54)
    return (
        f"35=8\x016=0\x0111={client_id}\x0114=0\x0117={client_id}\x0120=0\x0137={client_id}\x0139=0\x01"
        f"54={side}\x0155={symbol}\x01150=0\x01151=1\x01"
    )


class Idle(quickfix.Application):  # type: ignore[misc]
    def _nothing(self, *_arguments: Any) -> None:
        pass

    onCreate = onLogon = onLogout = toAdmin = fromAdmin = toApp = fromApp = _nothing


class StockAcker(Idle):
    """Acks orders on QuickFIX's own sockets, with as few calls into C++ as it can: one string in, one out."""

    def __init__(self) -> None:
        super().__init__()
        self._reply = quickfix.Message()
        self._dictionary = dictionary.load(VERSION)

    def fromApp(self, message: Any, session_id: Any) -> None:
        self._reply.setString(f"{ack(message.toString())}10=000\x01", False, self._dictionary)
        quickfix.Session.sendToTarget(self._reply, session_id)


class StockQuoteAcker(Idle):
    """Acks mass quotes without reading their entries."""

    def __init__(self) -> None:
        super().__init__()
        self._reply = quickfix.Message()
        self._reply.getHeader().setField(35, "b")
        self._reply.setField(297, "0")

    def fromApp(self, message: Any, session_id: Any) -> None:
        self._reply.setField(117, message.getField(117))
        quickfix.Session.sendToTarget(self._reply, session_id)


class SessionsAcker:
    def logged_on(self, session: Session) -> None:
        pass

    def logged_out(self, session: Session) -> None:
        pass

    def received(self, session: Session, number: int, text: str) -> None:
        session.send(ack(text))


def serve_stock(application: Idle, directory: Path) -> None:
    """Run QuickFIX's acceptor with `block()`, which is faster than `start()` because it uses a Python thread."""
    with socket.create_server((HOST, 0)) as probe:
        port = probe.getsockname()[1]
    options = quickfix.Dictionary()
    for key, value in {
        "ConnectionType": "acceptor",
        "NonStopSession": "Y",
        "DataDictionary": dictionary_path(VERSION),
        "FileStorePath": directory,
        "SocketAcceptPort": port,
        "SocketNodelay": "Y",
    }.items():
        options.setString(key, str(value))
    settings = quickfix.SessionSettings()
    for name in CLIENTS:
        settings.set(quickfix.SessionID(BEGIN_STRING, EXCHANGE, name), options)
    acceptor = quickfix.SocketAcceptor(application, quickfix.FileStoreFactory(settings), settings)
    threading.Thread(target=acceptor.block, daemon=True).start()
    log.info("ready", fix_port=_move_to_loopback(port))
    signal.pause()


def _move_to_loopback(port: int) -> int:
    """QuickFIX listens on every interface, and has no setting for it. Put our listener in place of its own."""
    while True:
        for descriptor in map(int, os.listdir("/dev/fd")):  # noqa: PTH208
            with suppress(OSError):
                found = socket.socket(fileno=descriptor)
                is_listening = found.getsockopt(socket.SOL_SOCKET, socket.SO_ACCEPTCONN)
                address = found.getsockname()
                found.detach()
                if is_listening and address == ("0.0.0.0", port):
                    with socket.create_server((HOST, 0)) as listener:
                        os.dup2(listener.fileno(), descriptor)
                        return int(listener.getsockname()[1])


async def serve_sessions(directory: Path) -> None:
    acceptor = Acceptor(Sessions(SessionsAcker()))
    for name in CLIENTS:
        acceptor.expect(SessionSpec(name, VERSION, EXCHANGE, name, directory))
    listener = socket.create_server((HOST, 0))
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    server = await acceptor.open(listener)
    log.info("ready", fix_port=listener.getsockname()[1])
    await server.serve_forever()


KINDS: Final[dict[str, Callable[[Path], None]]] = {
    "idle": lambda directory: serve_stock(Idle(), directory),
    "acker": lambda directory: serve_stock(StockAcker(), directory),
    "quote-acker": lambda directory: serve_stock(StockQuoteAcker(), directory),
    "sessions-acker": lambda directory: asyncio.run(serve_sessions(directory)),
}

if __name__ == "__main__":
    logs.configure(logs.LogFormat.JSON)
    KINDS[sys.argv[1]](Path(sys.argv[2]))
