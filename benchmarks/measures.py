"""What is measured. To add a measure, write a function like these and put it in `BY_DEFAULT`."""

import time
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Final

from benchmarks import traffic
from benchmarks.driver import Spoiled
from benchmarks.figures import Effort, Row, Sample, Target, at_least, at_most, percentile
from benchmarks.matcher import Matcher
from benchmarks.servers import QUOTE_ACK, Lab, Server, cpu_s
from benchmarks.traffic import Traffic

_ACK: Final = "35=8|150=0"
_FILL: Final = "35=8|150=2"
_PART_FILL: Final = "35=8|150=1"
_RATE: Final = "messages/s"

Rows = Iterator[Row]
Measure = Callable[[Lab, Effort], Rows]


def mass_quotes(lab: Lab, effort: Effort) -> Rows:
    """Mass quotes of 100 entries, each acked."""
    quotes = traffic.mass_quotes(effort.of(1500), entries=100)
    return _beside_idle(lab, effort, lambda: quotes, [QUOTE_ACK], at_least(0.5))


def crossing_orders(lab: Lab, effort: Effort) -> Rows:
    """Orders with an ack and a fill each."""
    return _beside_idle(lab, effort, lambda: traffic.crossing_orders(effort.of(6000)), [_ACK, _FILL], at_least(0.3))


def one_entry(lab: Lab, effort: Effort) -> Rows:
    """Mass quotes of one entry, each acked."""
    quotes = partial(traffic.mass_quotes, effort.of(10_000), entries=1)
    return _beside_idle(lab, effort, quotes, [QUOTE_ACK], at_least(0.4))


def acks_only(lab: Lab, effort: Effort) -> Rows:
    """Orders that are only acked, over our sockets and over QuickFIX's."""
    orders = traffic.crossing_orders(effort.of(5000))
    servers = lab.acceptor("sessions-acker"), *_stock(lab, "acker")
    return _rows(_RATE, "acker", effort.alternate(*(partial(each.rate, orders, [_ACK]) for each in servers)))


def round_trip(lab: Lab, effort: Effort) -> Rows:
    """An order and its ack, one at a time."""

    def run(server: Server) -> list[float]:
        return server.round_trips_us(traffic.resting_orders(effort.of(2000)), _ACK)

    sides = effort.alternate(*(partial(run, each) for each in (lab.hybrid(), *_stock(lab, "acker"))))
    for percent, target in ((50, at_most(1.5)), (99, at_most(3))):
        yield from _rows(f"p{percent} µs", "acker", [percentile(side, percent) for side in sides], target)


def ack_tail(lab: Lab, effort: Effort) -> Rows:
    """A mass quote's ack at half our peak rate, open loop, across snapshots."""
    hybrid, burst = lab.hybrid(), traffic.mass_quotes(effort.of(1500), entries=100)
    [peaks] = effort.brief().alternate(partial(hybrid.rate, burst, [QUOTE_ACK]))
    per_s = sorted(peak.value for peak in peaks)[len(peaks) // 2] / 2
    quotes, snapshots = traffic.mass_quotes(effort.of(12_000), entries=100), []

    def run() -> list[float]:
        before = hybrid.snapshots()
        latencies_us = hybrid.paced_us(quotes, per_s, QUOTE_ACK)
        snapshots.append(Sample(hybrid.snapshots() - before))
        return latencies_us

    [rounds] = effort.brief().alternate(run, warm_ups=0)
    yield Row("p99 µs", percentile(rounds, 99), "our p50", percentile(rounds, 50), at_most(5))
    yield Row(f"offered {_RATE}", [Sample(per_s)])
    yield Row("snapshots a round", snapshots)


def many_series(lab: Lab, effort: Effort) -> Rows:
    """Mass quotes over 200,000 series, each quoted by five firms, against 2,000."""

    def side(series: tuple[str, ...]) -> Callable[[], Sample]:
        hybrid = lab.hybrid(series)
        return lambda: hybrid.rate(traffic.mass_quotes(effort.of(1500), 100, series), [QUOTE_ACK])

    many, few = effort.alternate(side(traffic.chain(effort.of(10_000, least=5))), side(traffic.SERIES))
    yield Row(_RATE, many, "2,000 series", few, at_least(0.7))


def many_sessions(lab: Lab, effort: Effort) -> Rows:
    """Mass quotes from 50 firms, each with its own session, against 5."""

    def side(quoters: Sequence[str]) -> Callable[[], Sample]:
        quotes = traffic.mass_quotes(effort.of(2000), 100, quoters=quoters)
        return partial(lab.hybrid(quoters=quoters).rate, quotes, [QUOTE_ACK])

    many, few = effort.alternate(side(traffic.firms(50)), side(traffic.QUOTERS))
    yield Row(_RATE, many, "5 sessions", few, at_least(0.7))


def start_up(_lab: Lab, effort: Effort) -> Rows:
    """A first start with 200 sessions and 200,000 series, against a tenth of each."""

    def run(times: int) -> tuple[Sample, Sample]:
        series, quoters = traffic.chain(times * effort.of(1000)), traffic.firms(times * effort.of(20))
        with Lab() as lab:
            hybrid = lab.venue(series, quoters)
            return Sample(hybrid.start_s), Sample(hybrid.resident_bytes() / 1e6)

    large, small = effort.brief().alternate(partial(run, 10), partial(run, 1), warm_ups=0)
    for at, figure in enumerate(("seconds", "resident MB")):
        yield Row(figure, [each[at] for each in large], "a tenth", [each[at] for each in small], at_most(10))


def subscriber(lab: Lab, effort: Effort) -> Rows:
    """Mass quotes while one session takes market data for every series, against none."""
    depths = {"every level": 0, "best prices": 1}
    servers = [lab.hybrid() for _ in range(len(depths) + 1)]
    for server, depth in zip(servers, depths.values(), strict=False):
        server.subscribe(depth)

    def run(server: Server) -> Sample:
        return server.rate(traffic.mass_quotes(effort.of(1500), entries=100), [QUOTE_ACK])

    *watched, alone = effort.alternate(*(partial(run, each) for each in servers))
    for name, samples in zip(depths, watched, strict=True):
        yield Row(f"{_RATE}, {name}", samples, "no subscriber", alone, at_least(0.7))


def quote_memory(lab: Lab, effort: Effort) -> Rows:
    """Resident memory for each of 200,000 resting two-sided quotes."""
    series = traffic.chain(effort.of(2000, least=5))
    hybrid = lab.venue(series)
    empty_bytes = hybrid.resident_bytes()
    hybrid.quote_everything(series, traffic.QUOTERS)
    each_bytes = (hybrid.resident_bytes() - empty_bytes) / (len(series) * len(traffic.QUOTERS))
    yield Row("bytes a quote", [Sample(each_bytes)], target=at_most(1000))


def matcher(_lab: Lab, effort: Effort) -> Rows:
    """The matcher alone, with no FIX and no journal."""
    alone = Matcher()
    quotes, orders = effort.alternate(
        partial(alone.mass_quotes, effort.of(1500)), partial(alone.crossing_orders, effort.of(20_000))
    )
    yield Row("mass quotes/s", quotes)
    yield Row("crossing orders/s", orders)


def waiting_orders(_lab: Lab, effort: Effort) -> Rows:
    """The matcher's time for a quote in a series with 10,000 stop and all-or-none orders waiting, against 1,000."""

    def side(orders: int) -> Callable[[], Sample]:
        alone = Matcher()
        alone.hold_contingent(effort.of(orders))
        return lambda: Sample(1e6 / alone.single_quotes(effort.of(5000)).value)

    many, few = effort.alternate(side(10_000), side(1000))
    yield Row("µs a quote", many, "a tenth", few, at_most(1.5))


def rotation(lab: Lab, effort: Effort) -> Rows:
    """The opening of 10,000 series, each quoted by five firms."""
    series = traffic.chain(effort.of(500))
    hybrid = lab.venue(series, clock="manual")

    def open_class() -> None:
        hybrid.http("POST", "/api/classes/XYZ/open")
        hybrid.http("POST", "/api/clock", advance=7)  # the longest delay, and the expected-price period

    def run(traded: tuple[str, ...]) -> Sample:
        hybrid.http("POST", "/api/classes/XYZ/halt")
        hybrid.rate(traffic.opening_quotes(series), [QUOTE_ACK])
        if traded:
            hybrid.rate(traffic.market_orders(traded), [_ACK])
        fills = dict.fromkeys(traffic.QUOTERS, [_PART_FILL] * len(traded)) | {traffic.CUSTOMER: [_FILL] * len(traded)}
        sample = hybrid.duration(open_class, fills)
        if hybrid.http("GET", "/api/classes/XYZ")["state"] != "open" or hybrid.http("GET", "/api/classes/XYZ/shut"):
            raise Spoiled("not every series opened")
        return sample

    for case, traded in (("nothing trades", ()), ("a tenth trade", series[::10])):
        [samples] = effort.alternate(partial(run, traded))
        yield Row(f"seconds, {case}", samples, target=at_most(1))


def replicated(lab: Lab, effort: Effort) -> Rows:
    """Mass quotes to a unit on three NATS servers, alone and with a standby, against the local journal."""
    nats = lab.nats()
    local, alone, followed, standby = (
        lab.hybrid(),
        lab.unit(nats, "XYZ"),
        lab.unit(nats, "ABC"),
        lab.standby(nats, "ABC"),
    )

    def run(server: Server, root: str) -> Sample:
        sample = server.rate(traffic.mass_quotes(effort.of(1500), 100, traffic.series_of(root)), [QUOTE_ACK])
        last = f"/api/book/{traffic.series_of(root)[-1]}"
        while server is followed and standby.http("GET", last) != followed.http("GET", last):
            time.sleep(0.01)  # wait for the standby, whose backlog would slow the next side
        return sample

    *units, on_disk = effort.alternate(
        partial(run, alone, "XYZ"), partial(run, followed, "ABC"), partial(run, local, "XYZ")
    )
    for case, samples in zip(("no standby", "a standby"), units, strict=True):
        yield Row(f"{_RATE}, {case}", samples, "local journal", on_disk, at_least(0.5))


def two_units(lab: Lab, effort: Effort) -> Rows:
    """Mass quotes to two units at once, against one, on three NATS servers. CPU is for each entry."""
    nats = lab.nats()
    units = {root: lab.unit(nats, root) for root in ("XYZ", "ABC")}

    def run(*roots: str) -> tuple[Sample, Sample]:
        loads = {units[root]: traffic.mass_quotes(effort.of(1500), 100, traffic.series_of(root)) for root in roots}
        entries = 100 * sum(len(bodies) for each in loads.values() for bodies in each.values())
        before_s = sum(cpu_s(each.pid) for each in nats.processes.values())
        per_s, message_us = Server.joint_rate(loads, [QUOTE_ACK])
        nats_s = sum(cpu_s(each.pid) for each in nats.processes.values()) - before_s
        return Sample(100 * per_s, (message_us or 0) / 100), Sample(nats_s / entries * 1e6)

    two, one = effort.alternate(partial(run, *units), partial(run, "XYZ"))
    for at, figure in enumerate(("entries/s", "NATS's CPU µs an entry")):
        yield Row(figure, [each[at] for each in two], "one unit", [each[at] for each in one])


def restart(lab: Lab, effort: Effort) -> Rows:
    """A start after ten million quote entries and kill -9, with most of a segment to replay."""
    hybrid, quotes = lab.hybrid(), traffic.mass_quotes(effort.of(1000), entries=100)
    for _ in range(100):
        hybrid.rate(quotes, [QUOTE_ACK])

    def run() -> Sample:
        nonlocal hybrid
        for _ in range(2):
            hybrid.rate(quotes, [QUOTE_ACK])
        hybrid = lab.restart()
        return Sample(hybrid.start_s, hybrid.cpu_s() * 1e6)

    [samples] = effort.alternate(run)
    yield Row("seconds", samples, target=at_most(5))


def long_run(lab: Lab, effort: Effort) -> Rows:
    """Memory over ten minutes of mass quotes, and then for each order that trades."""
    hybrid, start_s, marks = lab.hybrid(), time.monotonic(), []
    for minute in range(1, 11):
        while time.monotonic() < start_s + 60 * minute * effort.scale:
            hybrid.rate(traffic.mass_quotes(effort.of(1500), entries=100), [QUOTE_ACK])
        marks.append(Sample(hybrid.resident_bytes() / 1e6))
    yield Row("resident MB at the end", marks[-1:], "after a fifth", marks[1:2], at_most(1.05))
    quoting_bytes, orders = hybrid.resident_bytes(), 2 * effort.of(2500)
    for _ in range(40):
        hybrid.rate(traffic.crossing_orders(orders), [_ACK, _FILL])
    yield Row("bytes a filled order", [Sample((hybrid.resident_bytes() - quoting_bytes) / (40 * orders))])


def _beside_idle(lab: Lab, effort: Effort, sent: Callable[[], Traffic], replies: list[str], target: Target) -> Rows:
    def run(server: Server, replies: list[str]) -> Sample:
        return server.rate(sent(), replies)

    sides = [partial(run, lab.hybrid(), replies), *(partial(run, each, []) for each in _stock(lab, "idle"))]
    return _rows(_RATE, "idle", effort.alternate(*sides), target)


def _stock(lab: Lab, kind: str) -> tuple[Server, Server]:
    """Two of QuickFIX's own acceptors: one run with `start()`, and one with `block()`."""
    return lab.acceptor(kind), lab.acceptor(f"{kind}-blocking")


def _rows(figure: str, kind: str, sides: Sequence[Sequence[Sample]], target: Target | None = None) -> Rows:
    ours, started, blocking = sides
    yield Row(figure, ours, f"{kind}, start()", started, target)
    yield Row(figure, ours, f"{kind}, block()", blocking)


def _named(*measures: Measure) -> dict[str, Measure]:
    return {each.__name__.replace("_", "-"): each for each in measures}


BY_DEFAULT: Final = _named(
    *(mass_quotes, crossing_orders, one_entry, acks_only, round_trip, ack_tail),
    *(many_series, many_sessions, start_up, subscriber, quote_memory),
    *(matcher, waiting_orders, rotation, replicated, two_units),
)
MEASURES: Final = BY_DEFAULT | _named(restart, long_run)
