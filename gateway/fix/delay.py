"""The fault that delays all that a session is sent, as a slow network would: in order, and after it is stamped."""

import asyncio
import random
import time
from collections import deque
from collections.abc import Callable


class Delay:
    """A session's setting. It outlasts a connection, but only the newest connection's messages wait."""

    def __init__(self, seconds: float, jitter_s: float) -> None:
        self.seconds = seconds
        self.jitter_s = jitter_s
        self.line: DelayLine | None = None

    def hold(self, line: "DelayLine", texts: list[str]) -> None:
        if line is not self.line:
            self.release()
            self.line = line
        line.hold(texts, self.seconds + random.uniform(0, self.jitter_s))

    def release(self) -> None:
        if self.line:
            self.line.release_all()


class DelayLine:
    """One connection's messages that wait. Over `most_bytes`, the oldest go early."""

    def __init__(self, write: Callable[[list[str]], None], most_bytes: int) -> None:
        self.held_bytes = 0
        self._write = write
        self._most_bytes = most_bytes
        self._waiting: deque[tuple[float, list[str]]] = deque()  # each with the time that it is due
        self._timer: asyncio.TimerHandle | None = None
        self._when_empty: Callable[[], None] | None = None

    def hold(self, texts: list[str], delay_s: float) -> None:
        self._waiting.append((time.monotonic() + delay_s, list(texts)))
        self.held_bytes += sum(map(len, texts))
        if not self._timer or self.held_bytes > self._most_bytes:
            self._release()

    def when_empty(self, action: Callable[[], None]) -> None:
        self._when_empty = action
        self._release()

    def release_all(self) -> None:
        self._release(is_all=True)

    def discard(self) -> None:
        self._waiting.clear()
        self.held_bytes, self._when_empty = 0, None
        self._release()

    def _release(self, is_all: bool = False) -> None:
        if self._timer:
            self._timer.cancel()
        waiting, now_s, due = self._waiting, time.monotonic(), []
        while waiting and (is_all or waiting[0][0] <= now_s or self.held_bytes > self._most_bytes):
            texts = waiting.popleft()[1]
            self.held_bytes -= sum(map(len, texts))
            due += texts
        self._timer = asyncio.get_running_loop().call_later(waiting[0][0] - now_s, self._release) if waiting else None
        if due:
            self._write(due)
        if not waiting and (action := self._when_empty):
            self._when_empty = None
            action()
