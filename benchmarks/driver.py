"""A FIX client that does nothing while the clock runs but move bytes."""

import selectors
import socket
import time
from collections.abc import Iterable
from typing import Final

from benchmarks.traffic import EXCHANGE, HOST, VERSION
from gateway.fix.tagvalue import SOH, TRAILER_LENGTH, frame, readable, timestamp

_PATIENCE_S: Final = 30
_LOGON: Final = "35=A\x0198=0\x01108=3600\x01141=Y\x01"  # a server waits in silence while the others run
_BARRIER: Final = "112=BARRIER\x01"


class Spoiled(Exception):
    """A server did not do the work, so its time means nothing."""


class Client:
    def __init__(self, name: str, port: int) -> None:
        self.name = name
        self.socket = socket.create_connection((HOST, port), _PATIENCE_S)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.unsent = memoryview(b"")
        self.received = bytearray()
        self._number = 0
        # No barrier here: QuickFIX's sockets leave unread whatever comes along with a Logon.
        self.socket.sendall(self._encode([_LOGON]))
        while not self.received.endswith(b"\x0110=", 0, -4):
            self.read()
        self.socket.setblocking(False)

    def load(self, bodies: Iterable[str]) -> None:
        """Build a round's bytes, and a TestRequest whose Heartbeat will follow every reply."""
        self.unsent = memoryview(self._encode([*bodies, f"35=1{SOH}{_BARRIER}"]))
        self.received.clear()

    def _encode(self, bodies: list[str]) -> bytes:
        header = f"49={self.name}{SOH}52={timestamp(time.time_ns())}{SOH}56={EXCHANGE}{SOH}"
        messages = []
        for body in bodies:
            self._number += 1
            kind, _, rest = body.partition(SOH)
            messages.append(frame(VERSION, f"{kind}{SOH}34={self._number}{SOH}{header}{rest}"))
        return "".join(messages).encode()

    def replies(self) -> list[str]:
        """The last round's, but for Heartbeats."""
        return [text for text in self.received.decode().split(f"8=FIX.{VERSION}")[1:] if "\x0135=0\x01" not in text]

    def write(self) -> None:
        self.unsent = self.unsent[self.socket.send(self.unsent) :]

    def read(self) -> None:
        data = self.socket.recv(256 * 1024)
        if not data:
            raise Spoiled(f"{self.name} was disconnected after: {readable(self.received[-300:].decode())}")
        self.received += data

    def is_past_barrier(self) -> bool:
        return self.received.endswith(_BARRIER.encode(), 0, -TRAILER_LENGTH)


def drive(clients: Iterable[Client]) -> None:
    """Send what the clients have loaded, as fast as it is taken, until each has passed its barrier."""
    with selectors.DefaultSelector() as selector:
        for client in clients:
            selector.register(client.socket, selectors.EVENT_READ | selectors.EVENT_WRITE, client)
        while selector.get_map():
            ready = selector.select(_PATIENCE_S)
            if not ready:
                raise Spoiled(f"the server was silent for {_PATIENCE_S} s")
            for key, events in ready:
                client = key.data
                if events & selectors.EVENT_WRITE:
                    client.write()
                    if not client.unsent:
                        selector.modify(client.socket, selectors.EVENT_READ, client)
                if events & selectors.EVENT_READ:
                    client.read()
                    if client.is_past_barrier():
                        selector.unregister(client.socket)
