"""The time that inputs are stamped with. FIX heartbeats and SendingTime always keep real time."""

import time


class WallClock:
    def __init__(self, not_before_ns: int) -> None:
        self._last_ns = not_before_ns

    def now_ns(self) -> int:
        """The time never goes back, even if the system's clock is set back."""
        self._last_ns = max(self._last_ns, time.time_ns())
        return self._last_ns


class ManualClock:
    def __init__(self, start_ns: int) -> None:
        self._now_ns = start_ns

    def now_ns(self) -> int:
        return self._now_ns

    def advance(self, duration_ns: int) -> None:
        self._now_ns += duration_ns
