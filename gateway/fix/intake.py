"""A rate limit that queues or disconnects.

It acts before the session counts a message. So one that is never taken is asked for again after the next Logon, and the
journal has only those that were taken, each at the time when it was.
"""

import asyncio
import re
import time
from collections import deque
from collections.abc import Callable, Iterator
from datetime import UTC, datetime
from typing import Final, Literal, NamedTuple

from gateway.fix.data_fields import trailer_like
from gateway.fix.limits import Limits
from gateway.fix.tagvalue import TRAILER_LENGTH, kind_of, timestamp
from gateway.support.throttle import TokenBucket

_SESSION_KINDS: Final = frozenset("012345A")
_SENDING_TIME: Final = re.compile(r"\x0152=([0-9]{8}-[0-9]{2}:[0-9]{2}:[0-9]{2})")
_CLOCK_ERROR_S: Final = 120  # the most that QuickFIX allows in a SendingTime


class RateLimit(NamedTuple):
    """A session's limit. It outlasts a connection."""

    bucket: TokenBucket
    action: Literal["queue", "disconnect"]
    is_exempt: Callable[[str, str], bool]  # given an application message's MsgType and text

    def lets_in(self, raw: str) -> bool:
        kind = kind_of(raw)
        return kind in _SESSION_KINDS or self.is_exempt(kind, raw) or self.bucket.take()


class Intake:
    """One connection's messages that have been read, and not yet taken. `wake` is called when another may be."""

    def __init__(self, limits: Limits, wake: Callable[[], None], cut_off: Callable[[str], None]) -> None:
        self.held_bytes = 0
        self.read_s = 0.0  # when the message that was last taken had been read
        self._limits = limits
        self._wake = wake
        self._cut_off = cut_off
        self._waiting: deque[tuple[float, str]] = deque()
        self._timer: asyncio.TimerHandle | None = None

    def take(self, frames: Iterator[str], read_s: float, limit: RateLimit | None) -> str | None:
        """The next message, if its turn has come. `frames` are the newest, and were read at `read_s`."""
        waiting = self._waiting
        if waiting:
            self._hold_all(frames, read_s)
        elif first := next(frames, None):
            self._hold(first, read_s)
        if not waiting:
            return None
        if limit is None or limit.lets_in(waiting[0][1]):
            self.read_s, raw = waiting.popleft()
            self.held_bytes -= len(raw)
            return _kept_fresh(raw, time.monotonic() - self.read_s)
        exceeded = f"RATE_LIMITED: this session's rate_limit is {limit.bucket.per_s} messages a second"
        self._hold_all(frames, read_s)
        if limit.action == "disconnect":
            self._cut_off(exceeded)
        elif len(waiting) > self._limits.queued_messages:
            self._cut_off(f"{exceeded}, and over {self._limits.queued_messages} are waiting (queued_messages)")
        elif self.held_bytes > self._limits.unread_bytes:
            self._cut_off(f"{exceeded}, and over {self._limits.unread_bytes} bytes are waiting (unread_bytes)")
        elif not self._timer:
            self._timer = asyncio.get_running_loop().call_later(limit.bucket.wait_s(), self._on_timer)
        return None

    def discard(self) -> None:
        if self._timer:
            self._timer.cancel()
        self._waiting.clear()
        self.held_bytes = 0

    def _hold_all(self, frames: Iterator[str], read_s: float) -> None:
        for raw in frames:
            self._hold(raw, read_s)

    def _hold(self, raw: str, read_s: float) -> None:
        self._waiting.append((read_s, raw))
        self.held_bytes += len(raw)

    def _on_timer(self) -> None:
        self._timer = None
        self._wake()


def _kept_fresh(raw: str, waited_s: float) -> str:
    """The frame, with a new SendingTime if its own was good when it came and only its wait here would spoil it."""
    if waited_s < 0.1 or not (stated := _SENDING_TIME.search(raw)):
        return raw
    try:
        age_s = time.time() - datetime.strptime(stated[1], "%Y%m%d-%H:%M:%S").replace(tzinfo=UTC).timestamp()
    except ValueError:
        return raw
    if age_s < _CLOCK_ERROR_S - 1 or abs(age_s - waited_s) >= _CLOCK_ERROR_S + 1:
        return raw
    head = raw[: stated.start(1)] + timestamp(time.time_ns())[: len(stated[1])] + raw[stated.end(1) : -TRAILER_LENGTH]
    return head + trailer_like(raw, head.encode("latin-1"))
