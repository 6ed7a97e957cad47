"""The messages that came ahead of a gap in the peer's sequence numbers, and when to ask for the gap."""

import time
from typing import Final, NamedTuple

_PATIENCE_S: Final = 2.0  # without progress, before a gap is asked for again; it doubles each time
_QUICK_REPEATS: Final = 5  # requests for one number that need not wait, so that a broken peer cannot make a loop
_STALE_S: Final = 100  # QuickFIX would soon reject the SendingTime of a message that has waited this long


class _Early(NamedTuple):
    text: str  # empty if the message was acted on when it came, and only its number is left to count
    came_s: float


class Gap:
    def __init__(self) -> None:
        self.waiting: dict[int, _Early] = {}  # by MsgSeqNum
        self.waiting_bytes = 0
        self._expected = 0
        self._asked_from = 0
        self._asked_through = 0  # the last number that was known to be missing at the last request
        self._repeats = 0  # requests since the expected number last changed
        self._patience_s = _PATIENCE_S
        self._since_s = 0.0  # the time of the last request or progress
        self._last_resent = 0  # the number of the last resent message that came early

    def hold(self, number: int, text: str) -> None:
        """The first copy of a message is the one that is kept."""
        if number not in self.waiting:
            self.waiting[number] = _Early(text, time.monotonic())
            self.waiting_bytes += len(text)

    def release(self, expected: int) -> str | None:
        """Discard what a SequenceReset has skipped, and return the message numbered `expected` if it is here."""
        if expected != self._expected:
            skipped = range(self._expected, expected)
            for number in skipped if len(skipped) < len(self.waiting) else [n for n in self.waiting if n < expected]:
                self._pop(number)
            self._expected, self._repeats, self._since_s = expected, 0, time.monotonic()
            self._patience_s = _PATIENCE_S
        early = self._pop(expected)
        if early is None or (early.text and time.monotonic() - early.came_s > _STALE_S):
            return None  # a stale message is asked for again, and comes with a new SendingTime
        return early.text

    def is_request_due(self, number: int, is_resent: bool) -> bool:
        """Whether an early message calls for a ResendRequest. One that is still being answered is not repeated."""
        is_new_hole = is_resent and (self._expected != self._asked_from or not 0 < self._last_resent < number)
        if is_resent:
            self._last_resent = number
        return self._expected > self._asked_through or self._is_overdue() or (is_new_hole and self.may_repeat())

    def has_stalled(self) -> bool:
        """True if the peer began to answer, and stopped short of the messages that are waiting."""
        return bool(self.waiting) and self._expected != self._asked_from and self._is_overdue()

    def may_repeat(self) -> bool:
        return bool(self.waiting) and self._repeats <= _QUICK_REPEATS

    def asked(self) -> None:
        if self._is_overdue():
            self._patience_s *= 2
        self._asked_from, self._asked_through = self._expected, max(self.waiting) - 1
        self._repeats, self._since_s = self._repeats + 1, time.monotonic()

    def _is_overdue(self) -> bool:
        return time.monotonic() - self._since_s > self._patience_s

    def _pop(self, number: int) -> _Early | None:
        early = self.waiting.pop(number, None)
        if early:
            self.waiting_bytes -= len(early.text)
        return early
