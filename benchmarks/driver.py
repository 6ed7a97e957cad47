"""A FIX client that encodes before a round and checks after it, so that only sending and receiving are timed."""

import gc
import select
import selectors
import socket
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import lru_cache
from typing import Final

from benchmarks.traffic import BEGIN_STRING, EXCHANGE, HOST, VERSION
from gateway.fix.tagvalue import SOH, TRAILER_LENGTH, frame, readable, timestamp

PATIENCE_S: Final = 30
_LOGON: Final = "35=A\x0198=0\x01108=3600\x01141=Y\x01"  # a long HeartBtInt: a server idles while others run
_BARRIER: Final = "112=BARRIER\x01"

_timestamp: Final = lru_cache(maxsize=1)(timestamp)


class Spoiled(Exception):
    """A server did not do the work that it was given, so the round's timing is invalid."""


class Client:
    def __init__(self, name: str, port: int) -> None:
        self.name = name
        self.socket = socket.create_connection((HOST, port), PATIENCE_S)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.unsent = memoryview(b"")
        self.received = bytearray()
        self._number = 0
        # No TestRequest follows the Logon, because QuickFIX's sockets leave unread whatever arrives with one.
        self.socket.sendall(self.encode([_LOGON]))
        while not self.received.endswith(b"\x0110=", 0, -4):
            self.read()
        self.socket.setblocking(False)

    def load(self, bodies: Iterable[str]) -> None:
        """Encode a round's messages, and then a barrier: a TestRequest, whose Heartbeat comes after every reply."""
        self.unsent = memoryview(self.encode([*bodies, f"35=1{SOH}{_BARRIER}"]))
        self.received.clear()

    def encode(self, bodies: list[str]) -> bytes:
        now_ns, parts = time.time_ns(), (body.partition(SOH) for body in bodies)
        return "".join(frame(VERSION, self.next_header(kind, now_ns) + rest) for kind, _, rest in parts).encode()

    def next_header(self, kind: str, sending_ns: int) -> str:
        """The header of the next message, from `kind` on, which is written as "35=D"."""
        self._number += 1
        return f"{kind}{SOH}34={self._number}{SOH}49={self.name}{SOH}52={_timestamp(sending_ns)}{SOH}56={EXCHANGE}{SOH}"

    def replies(self) -> list[str]:
        """The messages received in the last round, except Heartbeats."""
        return [text for text in self.received.decode().split(f"8={BEGIN_STRING}")[1:] if "\x0135=0\x01" not in text]

    def write(self) -> None:
        self.unsent = self.unsent[self.socket.send(self.unsent) :]

    def read(self) -> None:
        data = self.socket.recv(256 * 1024)
        if not data:
            raise Spoiled(f"{self.name} was disconnected after: {readable(self.received[-300:].decode())}")
        self.received += data

    def read_count(self) -> int:
        """Read from the socket, and return how many messages the new bytes completed."""
        start = max(0, len(self.received) - TRAILER_LENGTH)
        self.read()
        return self.received.count(b"\x0110=", start, -4)

    def fileno(self) -> int:
        return self.socket.fileno()

    def is_past_barrier(self) -> bool:
        return self.received.endswith(_BARRIER.encode(), 0, -TRAILER_LENGTH)


@contextmanager
def without_collection() -> Iterator[None]:
    """Keep the driver's garbage collector from running while it is timing."""
    gc.disable()
    try:
        yield
    finally:
        gc.enable()


@without_collection()
def drive(clients: Iterable[Client], listeners: Sequence[Client] = ()) -> None:
    """Send what the clients have loaded, as fast as the server reads, until each one's barrier is answered."""
    with selectors.DefaultSelector() as selector:
        for client in listeners:
            selector.register(client.socket, selectors.EVENT_READ, client)
        for client in clients:
            selector.register(client.socket, selectors.EVENT_READ | selectors.EVENT_WRITE, client)
        while len(selector.get_map()) > len(listeners):
            ready = selector.select(PATIENCE_S)
            if not ready:
                raise Spoiled(f"the server was silent for {PATIENCE_S} s")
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


def timed(sent: Mapping[Client, list[str]], listeners: Sequence[Client] = ()) -> float:
    """The seconds that it takes to send the bodies, and for the senders and the listeners to read all that follows."""
    for client in (*sent, *listeners):
        client.load(sent.get(client, []))
    start_s = time.perf_counter()
    drive(sent, listeners)
    if listeners:
        drive(listeners)
    return time.perf_counter() - start_s


@without_collection()
def one_at_a_time(client: Client, bodies: list[str]) -> list[float]:
    """Each message's round trip in microseconds. Every message must get exactly one reply."""
    client.received.clear()
    trips_us = []
    for data in [client.encode([body]) for body in bodies]:
        start_s = time.perf_counter()
        client.socket.sendall(data)
        while not (is_ready := select.select([client], [], [], PATIENCE_S)[0]) or not client.read_count():
            if not is_ready:
                raise Spoiled(f"the server was silent for {PATIENCE_S} s")
        trips_us.append((time.perf_counter() - start_s) * 1e6)
    return trips_us
