"""One session's message counts, and how long we took to answer. The clock is read per batch, not per message."""

import re
from bisect import bisect_left
from collections import Counter, deque
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Final

from gateway.fix.tagvalue import SOH, kind_of

RECENT_S: Final = 5
BUCKETS_PER_DOUBLING: Final = 8
BOUNDS_S: Final = [16e-6 * 2 ** (step / BUCKETS_PER_DOUBLING) for step in range(20 * BUCKETS_PER_DOUBLING + 1)]

_HEAD_BYTES: Final = 300
_CODE: Final = re.compile(r"\x0158=([A-Z_]+):")
# Notices and cancels have a code too. Only these fields show that a request, or part of one, was refused.
_REFUSES: Final = re.compile(r"\x01(?:35=(?:[39jYdy]|AG)|150=8|297=5|326=20|531=0|(?:368|567)=[0-9]+)\x01")


@dataclass(slots=True)
class Tally:
    second: int = 0
    messages_in: int = 0
    messages_out: int = 0
    entries: int = 0
    inside_s: float = 0  # time from reading a message to answering it, summed over the messages in
    buckets: Counter[int] = field(default_factory=Counter)  # message counts, by that time's index in BOUNDS_S

    def add(self, others: Iterable["Tally"]) -> "Tally":
        for other in others:
            self.messages_in += other.messages_in
            self.messages_out += other.messages_out
            self.entries += other.entries
            self.inside_s += other.inside_s
            self.buckets.update(other.buckets)
        return self

    def percentile_s(self, percent: float) -> float | None:
        """A percentile of the time to answer. It is the upper bound of a bucket, so up to 9% too high."""
        count = 0
        for index in sorted(self.buckets):
            count += self.buckets[index]
            if 100 * count >= percent * self.messages_in:
                return BOUNDS_S[min(index, len(BOUNDS_S) - 1)]
        return None


def _entries_in(mass_quote: str) -> int:
    """Count a MassQuote's entries. With one quote set, NoQuoteEntries (295) is near the start and saves a scan."""
    sets_at = mass_quote.find("\x01296=1\x01", 0, _HEAD_BYTES)
    if sets_at >= 0 and (count_at := mass_quote.find("\x01295=", sets_at, _HEAD_BYTES)) >= 0:
        start = count_at + len("\x01295=")
        stated = mass_quote[start : mass_quote.find(SOH, start)]
        if stated.isdecimal() and len(stated) <= 5:
            return int(stated)
    return mass_quote.count("\x01299=")


class Meter:
    def __init__(self) -> None:
        self.rejects: Counter[str] = Counter()
        self._messages = self._entries = 0  # received since the last `count_out`
        self.last_read_s = 0.0
        self._seconds = deque([Tally()])
        self._earlier = Tally()

    def count_in(self, text: str, read_s: float) -> None:
        self._messages += 1
        self.last_read_s = read_s
        kind = kind_of(text)
        if kind == "i":
            self._entries += _entries_in(text)
        elif kind == "S":
            self._entries += 1

    def count_out(self, sent: list[str], now_s: float) -> None:
        """Count `sent`, and take every message received so far as answered at `now_s`."""
        tally = self._seconds[-1]
        if tally.second != int(now_s):
            self._seconds.append(tally := Tally(int(now_s)))
            if len(self._seconds) > RECENT_S + 1:
                self._earlier.add([self._seconds.popleft()])
        if messages := self._messages:
            inside_s = now_s - self.last_read_s
            tally.messages_in += messages
            tally.entries += self._entries
            tally.inside_s += messages * inside_s
            tally.buckets[bisect_left(BOUNDS_S, inside_s)] += messages
            self._messages = self._entries = 0
        tally.messages_out += len(sent)
        for text in sent:
            # A refusal's Text is a sentence, and one character is much quicker to look for than a tag.
            if " " in text and "\x0158=" in text and _REFUSES.search(text):
                self.rejects[code[1] if (code := _CODE.search(text)) else "OTHER"] += 1

    def total(self) -> Tally:
        return Tally().add([self._earlier, *self._seconds])

    def recent(self, now_s: float) -> tuple[Tally, float]:
        """The tally of the last RECENT_S whole seconds and the current one, and the time that it covers."""
        since_s = int(now_s) - RECENT_S
        return Tally().add(each for each in self._seconds if each.second >= since_s), now_s - since_s
