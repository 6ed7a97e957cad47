"""Runs a measure's rounds, and turns their samples into rows of the report."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import cycle, permutations
from statistics import fmean, harmonic_mean, median
from typing import Final, NamedTuple, TypeVar

T = TypeVar("T")

RATE: Final = "messages/s"
_TURNS: Final = 8


class Sample(NamedTuple):
    value: float
    cpu_us: float | None = None  # the server's, per message


class Target(NamedTuple):
    bound: float
    is_ceiling: bool

    def verdict(self, value: float) -> str:
        is_met = value <= self.bound if self.is_ceiling else value >= self.bound
        return f"{'≤' if self.is_ceiling else '≥'} {self.bound:g} {'met' if is_met else 'MISSED'}"


def at_least(bound: float) -> Target:
    return Target(bound, is_ceiling=False)


def at_most(bound: float) -> Target:
    return Target(bound, is_ceiling=True)


class Row(NamedTuple):
    """One figure, with a sample from each round. The target is for `ours` / `theirs`, or for `ours` if it is alone."""

    figure: str
    ours: Sequence[Sample]
    beside: str = ""
    theirs: Sequence[Sample] = ()
    target: Target | None = None
    is_total: bool = False  # rates of equal work, given as all the work over all the time, and not as a median

    def cells(self) -> list[str]:
        """Figure, beside, ours, theirs, ratio, range, target, our CPU and their CPU."""
        ours, theirs = ([sample.value for sample in side] for side in (self.ours, self.theirs))
        typical: Callable[[list[float]], float] = harmonic_mean if self.is_total else median
        mean_cpu: Callable[[list[float]], float] = fmean if self.is_total else median
        by_round, judged = ours, typical(ours)
        if theirs:  # the machine's speed drifts, so each ratio compares samples of the same round
            by_round = [our / their if their else math.nan for our, their in zip(ours, theirs, strict=True)]
            judged = typical(ours) / typical(theirs) if self.is_total else median(by_round)
        cpu_us = ([each.cpu_us for each in side if each.cpu_us is not None] for side in (self.ours, self.theirs))
        return [
            self.figure,
            self.beside if theirs else "",
            *(_shown(typical(side)) if side else "" for side in (ours, theirs)),
            _shown(judged) if theirs else "",
            f"{_shown(min(by_round))}-{_shown(max(by_round))}" if len(by_round) > 1 else "",
            self.target.verdict(judged) if self.target else "",
            *(_shown(mean_cpu(side)) if side else "" for side in cpu_us),
        ]


Rows = Iterator[Row]


class Effort(NamedTuple):
    rounds: int
    scale: float

    def of(self, count: int, least: int = 1) -> int:
        return max(least, round(count * self.scale))

    def brief(self) -> "Effort":
        """At most three rounds, for measures whose rounds take several seconds each."""
        return self._replace(rounds=min(self.rounds, 3))

    def alternate(self, *sides: Callable[[], T], warm_ups: int = 1) -> list[Sequence[T]]:
        """Run the sides in turn, once a round. Return each side's results, without those of the warm-up rounds."""
        results = [[run() for run in sides] for _ in range(warm_ups + self.rounds)]
        return list(zip(*results[warm_ups:], strict=True))

    def interleave(self, *sides: Callable[[], T]) -> list[list[list[T]]]:
        """As `alternate`, but a round is several short turns for each side, so that drift falls on all sides alike.

        The sides take every order in turn. Return each side's rounds, each a list of its turns' results.
        """
        for run in sides:
            run()  # to warm up
        results: list[list[list[T]]] = [[[] for _ in range(self.rounds)] for _ in sides]
        orders = cycle(permutations(zip(sides, results, strict=True)))
        for turn in range(self.rounds * _TURNS):
            for run, rounds in next(orders):
                rounds[turn // _TURNS].append(run())
        return results


def total(rounds: Sequence[Sequence[Sample]]) -> list[Sample]:
    """Each round's rate over all its turns, which did equal work."""
    return [
        Sample(harmonic_mean([turn.value for turn in turns]), fmean(turn.cpu_us or 0 for turn in turns))
        for turns in rounds
    ]


def percentile(rounds: Sequence[Sequence[float]], percent: float) -> list[Sample]:
    """The percentile of each round's values, by nearest rank."""
    return [Sample(sorted(values)[-(-len(values) * round(10 * percent) // 1000) - 1]) for values in rounds]


def _shown(value: float) -> str:
    if math.isnan(value):
        return ""
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"
