"""The matcher in this process, with no FIX and no journal."""

from collections.abc import Callable
from functools import partial

from benchmarks.figures import Effort, Row, Rows, Sample, at_most
from benchmarks.matcher import Matcher
from benchmarks.servers import Lab


def matcher(_lab: Lab, effort: Effort) -> Rows:
    """Mass quotes of 100 entries and crossing orders, as commands to `Engine.apply`, with no FIX or journal."""
    alone = Matcher()
    quotes, orders = effort.alternate(
        partial(alone.mass_quotes, effort.of(1500)), partial(alone.crossing_orders, effort.of(20_000))
    )
    yield Row("mass quotes/s", quotes)
    yield Row("crossing orders/s", orders)


def waiting_orders(_lab: Lab, effort: Effort) -> Rows:
    """The matcher's time for a quote in a series where 10,000 stop and all-or-none orders wait."""

    def side(orders: int) -> Callable[[], Sample]:
        alone = Matcher()
        alone.hold_contingent(effort.of(orders))
        return lambda: Sample(1e6 / alone.single_quotes(effort.of(5000)).value)

    many, few = effort.alternate(side(10_000), side(1000))
    yield Row("µs a quote", many, "a tenth", few, at_most(1.5))
