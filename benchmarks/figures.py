"""Runs a measure's rounds, and turns their samples into rows of the report."""

from collections.abc import Callable, Sequence
from statistics import median
from typing import NamedTuple, TypeVar

T = TypeVar("T")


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

    def cells(self) -> list[str]:
        judged = [sample.value for sample in self.ours]
        if self.theirs:  # the machine's speed drifts, so each ratio compares samples of the same round
            judged = [our.value / their.value for our, their in zip(self.ours, self.theirs, strict=True)]
        sides = (self.ours, self.theirs)
        return [
            self.figure,
            self.beside,
            *(_median([sample.value for sample in side]) for side in sides),
            _median(judged) if self.theirs else "",
            f"{_shown(min(judged))}-{_shown(max(judged))}" if len(judged) > 1 else "",
            self.target.verdict(median(judged)) if self.target else "",
            *(_median([sample.cpu_us for sample in side if sample.cpu_us is not None]) for side in sides),
        ]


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


def percentile(rounds: Sequence[Sequence[float]], percent: int) -> list[Sample]:
    """The percentile of each round's values, by nearest rank."""
    return [Sample(sorted(values)[-(-len(values) * percent // 100) - 1]) for values in rounds]


def _median(values: list[float]) -> str:
    return _shown(median(values)) if values else ""


def _shown(value: float) -> str:
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"
