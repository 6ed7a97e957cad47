"""What is measured. To add a measure, write a function in one of these modules and name it here.

The first paragraph of a measure's docstring is its description in docs/performance.md.
"""

import inspect
from collections.abc import Callable
from typing import Final

from benchmarks.figures import Effort, Rows
from benchmarks.measures import cluster, endurance, latency, matcher_alone, moving, size, throughput
from benchmarks.servers import Lab

Measure = Callable[[Lab, Effort], Rows]


def _named(*measures: Measure) -> dict[str, Measure]:
    return {each.__name__.replace("_", "-"): each for each in measures}


BY_DEFAULT: Final = _named(
    *(throughput.mass_quotes, throughput.crossing_orders, throughput.shared_orders, throughput.one_entry),
    *(throughput.acks_only, throughput.message_log, latency.round_trip, latency.ack_tail),
    *(size.many_series, size.many_sessions, size.start_up, throughput.subscriber, size.quote_memory),
    *(matcher_alone.matcher, matcher_alone.waiting_orders, size.rotation, cluster.replicated, cluster.two_units),
    moving.moving_market,
)
MEASURES: Final = BY_DEFAULT | _named(endurance.restart, endurance.long_run, endurance.day_of_orders)


def description(name: str) -> str:
    return " ".join((inspect.getdoc(MEASURES[name]) or "").split("\n\n")[0].split())
