"""A FIX client that encodes before a round and checks after it, so that only sending and receiving are timed."""

import select
import selectors
import socket
import time
from collections import deque
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from typing import Final

from benchmarks.traffic import EXCHANGE, HOST, VERSION
from gateway.fix.tagvalue import SOH, TRAILER_LENGTH, frame, readable, timestamp

_PATIENCE_S: Final = 30
_LOGON: Final = "35=A\x0198=0\x01108=3600\x01141=Y\x01"  # a long HeartBtInt: a server idles while others run
_BARRIER: Final = "112=BARRIER\x01"


class Spoiled(Exception):
    """A server did not do the work that it was given, so the round's timing is invalid."""


class Client:
    def __init__(self, name: str, port: int) -> None:
        self.name = name
        self.socket = socket.create_connection((HOST, port), _PATIENCE_S)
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
        header = f"49={self.name}{SOH}52={timestamp(time.time_ns())}{SOH}56={EXCHANGE}{SOH}"
        messages = []
        for body in bodies:
            self._number += 1
            kind, _, rest = body.partition(SOH)
            messages.append(frame(VERSION, f"{kind}{SOH}34={self._number}{SOH}{header}{rest}"))
        return "".join(messages).encode()

    def replies(self) -> list[str]:
        """The messages received in the last round, except Heartbeats."""
        return [text for text in self.received.decode().split(f"8=FIX.{VERSION}")[1:] if "\x0135=0\x01" not in text]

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


def drive(clients: Iterable[Client], listeners: Sequence[Client] = ()) -> None:
    """Send what the clients have loaded, as fast as the server reads, until each one's barrier is answered."""
    with selectors.DefaultSelector() as selector:
        for client in listeners:
            selector.register(client.socket, selectors.EVENT_READ, client)
        for client in clients:
            selector.register(client.socket, selectors.EVENT_READ | selectors.EVENT_WRITE, client)
        while len(selector.get_map()) > len(listeners):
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


def one_at_a_time(client: Client, bodies: list[str]) -> list[float]:
    """Each message's round trip in microseconds. Every message must get exactly one reply."""
    client.received.clear()
    trips_us = []
    for data in [client.encode([body]) for body in bodies]:
        start_s = time.perf_counter()
        client.socket.sendall(data)
        while not _wait([client], [], _PATIENCE_S) or not client.read_count():
            _check_patience(start_s)
        trips_us.append((time.perf_counter() - start_s) * 1e6)
    return trips_us


def pace(sent: Mapping[Client, list[str]], per_s: float) -> list[float]:
    """Open loop: the clients take turns, and each latency in microseconds runs from when its message fell due."""
    turns = zip(*([(each, each.encode([body])) for body in bodies] for each, bodies in sent.items()), strict=True)
    unsent = deque(chain.from_iterable(turns))
    unanswered: dict[Client, deque[float]] = {client: deque() for client in sent}
    for client in sent:
        client.received.clear()
    latencies_us: list[float] = []
    heard_s = due_s = time.perf_counter()
    while unsent or any(unanswered.values()):
        while unsent and due_s <= time.perf_counter():
            client, data = unsent.popleft()
            client.unsent = memoryview(bytes(client.unsent) + data)
            unanswered[client].append(due_s)
            due_s += 1 / per_s
        wait_s = max(0, due_s - time.perf_counter()) if unsent else _PATIENCE_S
        for client in _wait(list(sent), [each for each in sent if each.unsent], wait_s):
            count, heard_s = min(client.read_count(), len(unanswered[client])), time.perf_counter()
            latencies_us += [(heard_s - unanswered[client].popleft()) * 1e6 for _ in range(count)]
        _check_patience(heard_s)
    return latencies_us


def _wait(readers: list[Client], writers: list[Client], wait_s: float) -> list[Client]:
    """Write to the writers that are ready, and return the readers that are.

    This uses select because epoll cannot wait for less than a millisecond.
    """
    can_read, can_write, _ = select.select(readers, writers, [], wait_s)
    for client in can_write:
        client.write()
    return can_read


def _check_patience(since_s: float) -> None:
    if time.perf_counter() - since_s > _PATIENCE_S:
        raise Spoiled(f"the server was silent for {_PATIENCE_S} s")
