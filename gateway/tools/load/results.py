"""What is counted while a step runs, and the figures made from it. The structs are the JSON report."""

from bisect import bisect_left
from collections import Counter, defaultdict
from itertools import accumulate
from math import ceil
from typing import Final

from hdrh.histogram import HdrHistogram
from msgspec import Struct

_LONGEST_US: Final = 7 * 86_400 * 10**6
_SIGNIFICANT_DIGITS: Final = 3
_SUSTAINED_SHARE: Final = 0.95
_BUSY_CPU_SHARE: Final = 0.9
_HARMLESS_LAG_MS: Final = 1
_MOST_INTERVALS: Final = 120  # in one step's timeline
_INTERVALS_MS: Final = [each * 10**power for power in range(1, 7) for each in (1, 2, 5)]


class Latency(Struct, frozen=True):
    count: int
    p50_ms: float
    p90_ms: float
    p99_ms: float
    p99_9_ms: float
    max_ms: float

    @property
    def figures_ms(self) -> tuple[float, ...]:
        return self.p50_ms, self.p90_ms, self.p99_ms, self.p99_9_ms, self.max_ms


class Interval(Struct, frozen=True):
    """The latencies of the messages that fell due in one short part of a step."""

    at_s: float  # when it began, from the step's start
    count: int
    p50_ms: float
    p99_ms: float
    max_ms: float


class Step(Struct, frozen=True):
    """The results of one period at a constant offered rate."""

    offered_per_s: float
    duration_s: float
    messages: int
    unanswered: int
    messages_per_s: float  # answered
    entries_per_s: float  # accepted
    latency: Latency | None  # of quotes and orders together
    quote_latency: Latency | None
    order_latency: Latency | None
    send_lag: Latency | None
    cpu_share: float
    rejects: dict[str, int]
    fills: int
    locks: int
    risk_trips: int
    is_sustained: bool
    tool_limit: str | None  # why the figures are the tool's and not the venue's
    timeline: list[Interval] = []


class Report(Struct, frozen=True):
    version: str
    started: str
    endpoints: list[str]
    sessions: list[str]
    series: int
    entries: int  # in the largest mass quote
    order_share: float
    lock_share: float
    seed: int
    is_ramp: bool
    steps: list[Step]
    result: Step | None  # the only step, or the fastest that a ramp sustained
    missed: list[str]
    is_interrupted: bool
    failure: str | None
    burst: int = 1
    followed: list[str] = []  # the roots of the classes whose moving market it quoted around


class Thresholds(Struct, frozen=True):
    max_p99_ms: float | None = None
    min_per_s: float | None = None
    max_rejects: int | None = None

    def missed(self, result: Step | None, steps: list[Step]) -> list[str]:
        if self == Thresholds():
            return []
        if result is None or result.latency is None:
            return ["no rate was sustained"]
        found = []
        if result.unanswered:  # their latencies are only lower bounds, and they may yet be rejected
            found.append(f"{result.unanswered:,} messages were never answered")
        if self.max_p99_ms is not None and result.latency.p99_ms > self.max_p99_ms:
            found.append(f"p99 was {result.latency.p99_ms:,.2f} ms, over --max-p99 {self.max_p99_ms:g}")
        if self.min_per_s is not None and result.messages_per_s < self.min_per_s:
            found.append(f"{result.messages_per_s:,.1f} messages a second is under --min-rate {self.min_per_s:g}")
        rejects = sum(sum(step.rejects.values()) for step in steps)
        if self.max_rejects is not None and rejects > self.max_rejects:
            found.append(f"{rejects:,} rejects are over --max-rejects {self.max_rejects}")
        return found


class Tally:
    """The running counts of one step."""

    def __init__(self, offered_per_s: float, duration_s: float = 1) -> None:
        self.offered_per_s = offered_per_s
        self.messages = self.answered = self.accepted_entries = self.fills = self.locks = self.risk_trips = 0
        self.start_ns = self.last_answer_ns = 0
        self.rejects: Counter[str] = Counter()
        self._quotes_us, self._orders_us, self._lags_us = _histogram(), _histogram(), _histogram()
        self._interval_ns = 10**6 * next(each for each in _INTERVALS_MS if each * _MOST_INTERVALS >= duration_s * 1000)
        self._intervals_us: defaultdict[int, Counter[int]] = defaultdict(Counter)  # how often each latency was seen

    def issued(self, lag_ns: int) -> None:
        self.messages += 1
        self._lags_us.record_value(lag_ns // 1000)

    def waited(self, is_quote: bool, wait_ns: int, due_ns: int = 0) -> None:
        wait_us = wait_ns // 1000
        (self._quotes_us if is_quote else self._orders_us).record_value(wait_us)
        rounded_us = round(wait_us, _SIGNIFICANT_DIGITS - len(str(wait_us)))  # which bounds an interval's memory
        self._intervals_us[(due_ns - self.start_ns) // self._interval_ns][rounded_us] += 1

    def step(self, start_ns: int, duration_s: float, cpu_share: float, max_p99_ms: float | None) -> Step:
        both_us = _histogram()
        for each in (self._quotes_us, self._orders_us):
            if each.total_count:
                both_us.add(each)
        latency, lag = _latency(both_us), _latency(self._lags_us)
        # Rates are taken up to the last answer, so that a venue which answers late shows a lower rate.
        taken_s = max(duration_s, (self.last_answer_ns - start_ns) / 1e9)
        is_prompt = latency is not None and (max_p99_ms is None or latency.p99_ms <= max_p99_ms)
        is_keeping_up = self.answered / taken_s >= _SUSTAINED_SHARE * self.offered_per_s
        return Step(
            offered_per_s=self.offered_per_s,
            duration_s=duration_s,
            messages=self.messages,
            unanswered=self.messages - self.answered,
            messages_per_s=round(self.answered / taken_s, 2),
            entries_per_s=round(self.accepted_entries / taken_s, 2),
            latency=latency,
            quote_latency=_latency(self._quotes_us),
            order_latency=_latency(self._orders_us),
            send_lag=lag,
            cpu_share=round(cpu_share, 3),
            rejects=dict(self.rejects.most_common()),
            fills=self.fills,
            locks=self.locks,
            risk_trips=self.risk_trips,
            is_sustained=is_prompt and is_keeping_up and self.answered == self.messages,
            tool_limit=_tool_limit(latency, lag, cpu_share),
            timeline=[_interval(at * self._interval_ns / 1e9, each) for at, each in sorted(self._intervals_us.items())],
        )


def _interval(at_s: float, counts_us: Counter[int]) -> Interval:
    waits_us = sorted(counts_us)
    ranks = list(accumulate(counts_us[each] for each in waits_us))
    found_us = (waits_us[bisect_left(ranks, ceil(ranks[-1] * percent / 100))] for percent in (50, 99, 100))
    return Interval(at_s, ranks[-1], *(each / 1000 for each in found_us))


def _tool_limit(latency: Latency | None, lag: Latency | None, cpu_share: float) -> str | None:
    if cpu_share >= _BUSY_CPU_SHARE:
        return f"it used {cpu_share:.0%} of a core"
    if latency and lag and lag.p99_ms > max(_HARMLESS_LAG_MS, latency.p99_ms / 2):
        return f"it sent {lag.p99_ms:,.1f} ms late at p99, which is most of the latency there"
    return None


def _histogram() -> HdrHistogram:
    return HdrHistogram(1, _LONGEST_US, _SIGNIFICANT_DIGITS)


def _latency(histogram_us: HdrHistogram) -> Latency | None:
    if not histogram_us.total_count:
        return None
    found_us = histogram_us.get_percentile_to_value_dict([50, 90, 99, 99.9, 100])
    return Latency(histogram_us.total_count, *(value_us / 1000 for value_us in found_us.values()))
