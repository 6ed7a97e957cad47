"""Rate limits in real time, for a session's messages and for the log lines that a peer can cause."""

import time
from collections import Counter, defaultdict
from functools import partialmethod
from typing import Final

import structlog

_LINES_AT_ONCE: Final = 200
_LINES_PER_S: Final = 1


class TokenBucket:
    """Allows `per_s` takes a second, in bursts of up to `at_once`. It starts full."""

    def __init__(self, per_s: int, at_once: int) -> None:
        self.per_s = per_s
        self._at_once = at_once
        self._left = float(at_once)
        self._counted_s = time.monotonic()

    def take(self) -> bool:
        now_s = time.monotonic()
        self._left = min(self._at_once, self._left + (now_s - self._counted_s) * self.per_s)
        self._counted_s = now_s
        if self._left < 1:
            return False
        self._left -= 1
        return True

    def wait_s(self) -> float:
        """How long after a take that failed the next will succeed."""
        return (1 - self._left) / self.per_s


class ThrottledLog:
    """A log that limits the rate of each event for each session, so that a flood of one hides no other.

    The next line that is written says how many were left out.
    """

    def __init__(self) -> None:
        self._log = structlog.get_logger()
        self._buckets: dict[object, TokenBucket] = defaultdict(lambda: TokenBucket(_LINES_PER_S, _LINES_AT_ONCE))
        self._left_out: Counter[object] = Counter()

    def _write(self, level: str, event: str, **facts: object) -> None:
        source = (event, facts.get("session"))
        if not self._buckets[source].take():
            self._left_out[source] += 1
            return
        if count := self._left_out.pop(source, 0):
            facts["lines_left_out"] = count
        getattr(self._log, level)(event, **facts)

    info = partialmethod(_write, "info")
    warning = partialmethod(_write, "warning")
    exception = partialmethod(_write, "exception")
