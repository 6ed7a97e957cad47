"""What a large venue costs: many series, many sessions and many quotes."""

from collections.abc import Callable, Sequence
from functools import partial

from benchmarks import traffic
from benchmarks.driver import Spoiled
from benchmarks.figures import RATE, Effort, Row, Rows, Sample, at_least, at_most
from benchmarks.servers import ACK, FILL, PART_FILL, QUOTE_ACK, Lab


def many_series(lab: Lab, effort: Effort) -> Rows:
    """Mass quotes over 200,000 series, with a million quotes resting."""

    def side(series: tuple[str, ...]) -> Callable[[], Sample]:
        hybrid = lab.hybrid(series)
        return lambda: hybrid.rate(traffic.mass_quotes(effort.of(1500), 100, series), [QUOTE_ACK])

    many, few = effort.alternate(side(traffic.chain(effort.of(10_000, least=5))), side(lab.series))
    yield Row(RATE, many, "2,000 series", few, at_least(0.7))


def many_sessions(lab: Lab, effort: Effort) -> Rows:
    """Mass quotes from 50 firms, each quoting every series over its own session."""

    def side(quoters: Sequence[str]) -> Callable[[], Sample]:
        quotes = traffic.mass_quotes(effort.of(2000), 100, lab.series, quoters)
        return partial(lab.hybrid(quoters=quoters).rate, quotes, [QUOTE_ACK])

    many, few = effort.alternate(side(traffic.firms(50)), side(traffic.QUOTERS))
    yield Row(RATE, many, "5 sessions", few, at_least(0.7))


def start_up(_lab: Lab, effort: Effort) -> Rows:
    """A first start with 200,000 series and 200 market-makers, until all have logged on."""

    def run(times: int) -> tuple[Sample, Sample]:
        series, quoters = traffic.chain(times * effort.of(1000)), traffic.firms(times * effort.of(20))
        with Lab() as lab:
            hybrid = lab.venue(series, quoters)
            return Sample(hybrid.start_s), Sample(hybrid.resident_bytes() / 1e6)

    large, small = effort.brief().alternate(partial(run, 10), partial(run, 1), warm_ups=0)
    for at, figure in enumerate(("seconds", "resident MB")):
        yield Row(figure, [each[at] for each in large], "a tenth", [each[at] for each in small], at_most(10))


def quote_memory(lab: Lab, effort: Effort) -> Rows:
    """The growth in memory while five firms quote 40,000 series."""
    series = traffic.chain(effort.of(2000, least=5))
    hybrid = lab.venue(series)
    empty_bytes = hybrid.resident_bytes()
    hybrid.quote_everything(series, traffic.QUOTERS)
    hybrid.settle()
    each_bytes = (hybrid.resident_bytes() - empty_bytes) / (len(series) * len(traffic.QUOTERS))
    yield Row("bytes a quote", [Sample(each_bytes)], target=at_most(1000))


def rotation(lab: Lab, effort: Effort) -> Rows:
    """The opening of 10,000 series that five firms quote. In those that trade, all five share a market order."""
    series = traffic.chain(effort.of(500))
    hybrid = lab.venue(series, clock="manual")

    def open_class() -> None:
        hybrid.http("POST", "/api/classes/XYZ/open")
        hybrid.http("POST", "/api/clock", advance=7)  # the longest delay, and the expected-price period

    def run(traded: tuple[str, ...]) -> Sample:
        hybrid.http("POST", "/api/classes/XYZ/halt")
        hybrid.rate(traffic.opening_quotes(series), [QUOTE_ACK])
        if traded:
            hybrid.rate(traffic.market_orders(traded), [ACK])
        fills = dict.fromkeys(traffic.QUOTERS, [PART_FILL] * len(traded)) | {traffic.CUSTOMER: [FILL] * len(traded)}
        sample = hybrid.duration(open_class, fills)
        if hybrid.http("GET", "/api/classes/XYZ")["state"] != "open" or hybrid.http("GET", "/api/classes/XYZ/shut"):
            raise Spoiled("not every series opened")
        return sample

    for case, traded in (("nothing trades", ()), ("a tenth trade", series[::10])):
        [samples] = effort.alternate(partial(run, traded))
        yield Row(f"seconds, {case}", samples, target=at_most(1))
