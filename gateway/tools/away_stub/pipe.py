"""A FIX connection within one process. Nothing crosses it until `deliver`, so its owner decides when answers come."""

import asyncio
from collections import deque
from collections.abc import Callable
from functools import partial

from gateway.fix.connection import Connection
from gateway.fix.session import Session
from gateway.fix.sessions import Sessions


class Pipes:
    """All the connections share one queue, so that their messages always arrive in the order of their writing."""

    def __init__(self) -> None:
        self.waiting: deque[Callable[[], None]] = deque()
        self._is_delivering = False

    def connect(self, dialler: tuple[Sessions, Session], listener: tuple[Sessions, Session]) -> Connection:
        """Returns the dialler's end. Its Logon is then waiting."""
        near, far = _End(*dialler), _End(*listener)
        line = _Line(self, (near, far))
        far.connection_made(_Transport(line, near))
        near.connection_made(_Transport(line, far))
        return near

    def post(self, arrival: Callable[[], None]) -> None:
        if not self.waiting and not self._is_delivering:
            asyncio.get_running_loop().call_soon(self.deliver)
        self.waiting.append(arrival)

    def deliver(self) -> None:
        """Deliver all that waits, and all that it causes. Not for a session's callback."""
        if self._is_delivering:
            return
        self._is_delivering = True
        try:
            while self.waiting:
                self.waiting.popleft()()
        finally:
            self._is_delivering = False


class _End(Connection):
    def take(self, data: bytes) -> None:
        """Read all of it now. A socket's connection would let others have a turn, at a moment set by real time."""
        buffer = self.get_buffer(len(data))
        for start in range(0, len(data), len(buffer)):
            piece = data[start : start + len(buffer)]
            buffer[: len(piece)] = piece
            self.buffer_updated(len(piece))
            while self._is_paused and not self.is_ending and not self.sessions.gate.is_crowded:
                self._take_turn()
        self.sessions.flush()


class _Line:
    def __init__(self, pipes: Pipes, ends: tuple[_End, _End]) -> None:
        self.pipes, self.ends = pipes, ends
        self.is_closed = False

    def close(self) -> None:
        """What was written before still arrives."""
        if not self.is_closed:
            self.is_closed = True
            for end in self.ends:
                self.pipes.post(partial(end.connection_lost, None))


class _Transport(asyncio.Transport):
    def __init__(self, line: _Line, reader: _End) -> None:
        super().__init__()
        self._line, self._reader = line, reader

    def write(self, data: bytes | bytearray | memoryview) -> None:
        self._line.pipes.post(partial(self._reader.take, bytes(data)))

    def get_write_buffer_size(self) -> int:
        return 0

    def is_closing(self) -> bool:
        return self._line.is_closed

    def close(self) -> None:
        self._line.close()

    def abort(self) -> None:
        self._line.close()

    def pause_reading(self) -> None:
        """A paused connection keeps what it is given, so there is nothing to stop."""

    def resume_reading(self) -> None:
        pass
