"""Timers run on the time that commands bring, never on a clock."""

import heapq
from collections.abc import Callable
from typing import Final

_LEAST_SWEPT: Final = 1024


class Timer:
    __slots__ = ("action", "due_ns", "serial")

    def __init__(self, due_ns: int, serial: int, action: Callable[[], None]) -> None:
        self.due_ns = due_ns
        self.serial = serial
        self.action: Callable[[], None] | None = action

    def cancel(self) -> None:
        self.action = None


class Timers:
    def __init__(self) -> None:
        self._heap: list[tuple[int, int, Timer]] = []
        self._sweep_at = _LEAST_SWEPT

    def add(self, timer: Timer) -> Timer:
        if len(self._heap) >= self._sweep_at:  # cancelled timers that are due far ahead would otherwise pile up
            self._heap = [each for each in self._heap if each[2].action is not None]
            heapq.heapify(self._heap)
            self._sweep_at = 2 * len(self._heap) + _LEAST_SWEPT
        heapq.heappush(self._heap, (timer.due_ns, timer.serial, timer))
        return timer

    def next_due_ns(self) -> int | None:
        heap = self._heap
        while heap and heap[0][2].action is None:
            heapq.heappop(heap)
        return heap[0][0] if heap else None

    def run_next(self) -> None:
        """Run the earliest timer. Call `next_due_ns` first, which drops cancelled ones."""
        timer = heapq.heappop(self._heap)[2]
        action, timer.action = timer.action, None
        assert action
        action()
