"""Holds output back until a cluster's journal confirms its records. With a journal on disk, nothing waits."""

from collections import deque
from collections.abc import Callable


class Gate:
    def __init__(self) -> None:
        self.written = 0  # journal records
        self.confirmed = 0
        self.is_crowded = False  # so much is unconfirmed that no more input should be read
        self._waiting: deque[tuple[int, Callable[[], object]]] = deque()

    @property
    def is_open(self) -> bool:
        return self.confirmed == self.written and not self._waiting

    def after(self, action: Callable[[], object]) -> None:
        """Run `action` once every record written so far is confirmed. Actions run in the order given."""
        if self.is_open:
            action()
        else:
            self._waiting.append((self.written, action))

    def confirm(self, records: int) -> None:
        self.confirmed += records
        while self._waiting and self._waiting[0][0] <= self.confirmed:
            self._waiting.popleft()[1]()
