"""Where output waits for a journal that confirms its records later. With a journal on disk, it is always open."""

from collections import deque
from collections.abc import Callable


class Gate:
    def __init__(self) -> None:
        self.written = 0  # records
        self.confirmed = 0
        self.is_crowded = False  # so much is unconfirmed that no more input should be read
        self._waiting: deque[tuple[int, Callable[[], object]]] = deque()

    @property
    def is_open(self) -> bool:
        return self.confirmed == self.written and not self._waiting

    def after(self, action: Callable[[], object]) -> None:
        """Do it once every record written so far is confirmed, and after all that was asked before it."""
        if self.is_open:
            action()
        else:
            self._waiting.append((self.written, action))

    def confirm(self, records: int) -> None:
        self.confirmed += records
        while self._waiting and self._waiting[0][0] <= self.confirmed:
            self._waiting.popleft()[1]()
