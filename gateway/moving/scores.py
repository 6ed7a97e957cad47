"""The running totals behind a quote firm's scorecard. Snapshots store them: add fields at the end, with defaults."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable
from copy import copy
from itertools import accumulate
from math import ceil
from typing import Final

from msgspec import Struct

from matching.terms import ns

_MOST_POINTS: Final = 120  # in a history. When it is full, every other one goes
_SIGNIFICANT_DIGITS: Final = 3  # of a requote time, so that the counts of them stay few


class Totals(Struct, array_like=True):
    """A firm's figures from the start of the day to `time_ns`."""

    time_ns: int = 0
    contracts: int = 0
    picked_off: int = 0
    edge_cents: int = 0
    picked_off_cents: int = 0  # lost on the contracts that were picked off
    looks: int = 0  # at the books, while it had quoted an open series
    looks_at_best: float = 0  # each counts for the share of its sides that were at the best price

    def add_fill(self, quantity: int, edge_cents: int) -> None:
        """`edge_cents` is on one contract. A negative `quantity` takes a fill back."""
        self.contracts += quantity
        self.edge_cents += quantity * edge_cents
        if edge_cents < 0:
            self.picked_off += quantity
            self.picked_off_cents -= quantity * edge_cents

    @property
    def time_at_best_percent(self) -> float:
        return round(100 * self.looks_at_best / self.looks, 2) if self.looks else 0.0


class Watched(Struct, array_like=True):
    """A quote whose requotes are timed."""

    sum_cents: int  # of its bid and offer
    width_cents: int
    fair_cents: float  # when it took those prices
    behind_cents: float = 0  # how far fair value had gone, up or down, when it left the quote behind. 0 if it has not
    behind_since_ns: int = 0


class Score(Struct, array_like=True):
    """One firm's day in one class."""

    totals: Totals
    history: list[Totals] = []
    history_step_ns: int = ns(1)
    requotes_us: dict[int, int] = {}  # how often each time was seen
    watched: dict[str, Watched] = {}  # by symbol

    def add_requote(self, duration_ns: int) -> None:
        duration_us = duration_ns // 1000
        rounded_us = round(duration_us, _SIGNIFICANT_DIGITS - len(str(duration_us)))
        self.requotes_us[rounded_us] = self.requotes_us.get(rounded_us, 0) + 1

    def add_to_history(self, time_ns: int) -> None:
        self.totals.time_ns = time_ns
        if not self.history or time_ns >= self.history[-1].time_ns + self.history_step_ns:
            self.history.append(copy(self.totals))
            if len(self.history) > _MOST_POINTS:
                self.history, self.history_step_ns = self.history[::2], 2 * self.history_step_ns


class ClassDay(Struct, array_like=True):
    began_ns: int
    after_trade_id: int  # trades up to this one are not its own
    is_closed: bool
    contracts: int = 0  # all that have traded in the class
    scores: dict[str, Score] = {}  # by firm

    def score(self, firm: str) -> Score:
        if firm not in self.scores:
            self.scores[firm] = Score(Totals())
        return self.scores[firm]


class SavedScores(Struct, array_like=True):
    origin_ns: int
    next_look: int
    days: dict[str, ClassDay]  # by root


def requote_percentiles_ms(scores: Iterable[Score], *percents: int) -> tuple[int, list[float | None]]:
    """How many requotes were timed, and for each percentage the least time that so many were within."""
    counts_us = sum((Counter(each.requotes_us) for each in scores), Counter[int]())
    if not counts_us:
        return 0, [None] * len(percents)
    times_us = sorted(counts_us)
    ranks = list(accumulate(counts_us[each] for each in times_us))
    return ranks[-1], [times_us[bisect_left(ranks, ceil(ranks[-1] * each / 100))] / 1000 for each in percents]
