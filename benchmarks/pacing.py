"""An open loop: messages go out evenly spaced, whether or not the earlier ones have been answered.

The driver's own delays stay out of the latencies. Every byte is built beforehand and the garbage collector is off.
A latency runs from the send to the kernel's stamp on the reply, so it leaves out the driver's time to wake.
"""

import select
import socket
import struct
import sys
import time
from collections import deque
from collections.abc import Mapping
from itertools import cycle, islice
from typing import Final, NamedTuple

from benchmarks.driver import PATIENCE_S, Client, Spoiled, without_collection
from benchmarks.traffic import BEGIN_STRING
from gateway.fix.tagvalue import SOH, TRAILER_LENGTH

_SO_TIMESTAMPNS: Final = 35  # Linux's number, which the socket module lacks
_TIMESPEC: Final = struct.Struct("ll")
_STAMP_SPACE: Final = socket.CMSG_SPACE(_TIMESPEC.size)

Pieces = tuple[bytes, bytes, bytes]  # a message's header, the fields that it shares with others, and its trailer


class Paced(NamedTuple):
    latencies_us: list[float]
    lateness_us: list[float]  # of the driver: how long after it fell due each message was sent
    per_s: float  # the rate that was really offered
    wanted_per_s: float


class _Line:
    """One client's connection, with the times of its messages that have no reply yet."""

    def __init__(self, client: Client) -> None:
        self.client = client
        self.unanswered_ns: deque[int] = deque()
        self.unsent: deque[bytes] = deque()
        self.chunks: list[bytes] = []
        self._buffer = memoryview(bytearray(64 * 1024))
        self._tail = b""
        if sys.platform == "linux":
            client.socket.setsockopt(socket.SOL_SOCKET, _SO_TIMESTAMPNS, 1)

    def fileno(self) -> int:
        return self.client.fileno()

    def write(self) -> None:
        """Send as much as the socket will take."""
        try:
            while self.unsent:
                data = self.unsent[0]
                if (count := self.client.socket.send(data)) < len(data):
                    self.unsent[0] = data[count:]
                    return
                self.unsent.popleft()
        except BlockingIOError:
            pass

    def read(self) -> list[float]:
        """The latencies, in microseconds, of the replies that have come."""
        size, stamps, _, _ = self.client.socket.recvmsg_into([self._buffer], _STAMP_SPACE)
        seconds, nanoseconds = _TIMESPEC.unpack(stamps[0][2]) if stamps else (0, time.time_ns())
        if not size:
            raise Spoiled(f"{self.client.name} was disconnected")
        self.chunks.append(bytes(self._buffer[:size]))
        text = self._tail + self.chunks[-1]
        self._tail = text[-TRAILER_LENGTH:]
        count = min(text.count(b"\x0110=", 0, -4), len(self.unanswered_ns))
        return [(seconds * 10**9 + nanoseconds - self.unanswered_ns.popleft()) / 1000 for _ in range(count)]


def pace(pools: Mapping[Client, list[str]], each: int, per_s: float) -> Paced:
    """The clients take turns. Each sends `each` messages, going round its pool of bodies, and each needs one reply."""
    lines, gap_ns = [_Line(client) for client in pools], round(1e9 / per_s)
    built = [_build(client, bodies, each, gap_ns * len(pools)) for client, bodies in pools.items()]
    messages = deque(pair for turn in zip(*built, strict=True) for pair in zip(lines, turn, strict=True))
    latencies_us: list[float] = []
    lateness_us: list[float] = []
    with without_collection():
        start_ns = due_ns = sent_ns = heard_ns = time.monotonic_ns()
        while messages or any(line.unanswered_ns for line in lines):
            if messages and (now_ns := time.monotonic_ns()) >= due_ns:
                line, pieces = messages.popleft()
                line.unsent.append(b"".join(pieces))
                line.unanswered_ns.append(time.time_ns())  # the kernel stamps by the wall clock
                line.write()
                lateness_us.append((now_ns - due_ns) / 1000)
                # A driver that was held up does not catch up in a burst, which would queue in the server.
                sent_ns, due_ns = now_ns, gap_ns + (due_ns if now_ns - due_ns < gap_ns else now_ns)
            wait_s = max(0, due_ns - time.monotonic_ns()) / 1e9 if messages else PATIENCE_S
            # This uses select because epoll cannot wait for less than a millisecond.
            can_read, can_write, _ = select.select(lines, [line for line in lines if line.unsent], [], wait_s)
            for line in can_write:
                line.write()
            for line in can_read:
                latencies_us += line.read()
                heard_ns = time.monotonic_ns()
            if time.monotonic_ns() - heard_ns > PATIENCE_S * 1e9:
                raise Spoiled(f"the server was silent for {PATIENCE_S} s")
    for line in lines:
        line.client.received = bytearray().join(line.chunks)
    return Paced(latencies_us, lateness_us, len(lateness_us) / (sent_ns + gap_ns - start_ns) * 1e9, per_s)


def _build(client: Client, bodies: list[str], count: int, gap_ns: int) -> list[Pieces]:
    """Messages that share their bodies' bytes, because a minute of whole mass quotes would take a gigabyte."""
    parts = (body.partition(SOH) for body in bodies)
    pool = [(kind, rest.encode(), sum(rest.encode())) for kind, _, rest in parts]
    start_ns, messages = time.time_ns(), []
    for at, (kind, fields, fields_sum) in enumerate(islice(cycle(pool), count)):
        header = client.next_header(kind, start_ns + at * gap_ns)
        head = f"8={BEGIN_STRING}{SOH}9={len(header) + len(fields)}{SOH}{header}".encode()
        messages.append((head, fields, b"10=%03d\x01" % ((sum(head) + fields_sum) % 256)))
    return messages
