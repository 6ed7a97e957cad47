"""How long an ack takes."""

from functools import partial
from statistics import harmonic_mean
from typing import Final

from benchmarks import traffic
from benchmarks.figures import RATE, Effort, Row, Rows, Sample, at_least, at_most, percentile
from benchmarks.pacing import Paced
from benchmarks.servers import ACK, QUOTE_ACK, Lab, Server
from benchmarks.traffic import Traffic

_MINUTE_S: Final = 60
_PEAK_BURSTS: Final = 80  # long enough to take in snapshots, and the drift in the machine's speed
_RESTING_ORDERS: Final = 300_000
_PIECE_ORDERS: Final = 5000


def round_trip(lab: Lab, effort: Effort) -> Rows:
    """Orders that rest, each sent when the last one's ack has come."""

    def run(server: Server) -> list[float]:
        trips_us = server.round_trips_us(traffic.resting_orders(effort.of(400), lab.series), ACK)
        server.settle()
        return trips_us

    servers = lab.acceptor("acker"), *(lab.hybrid(version=each) for each in lab.versions)
    sides = effort.interleave(*(partial(run, each) for each in servers))
    acker, ours, *others = ([[trip for turn in turns for trip in turn] for turns in side] for side in sides)
    for percent, target in ((50, at_most(1.5)), (99, None)):
        figure, samples = f"p{percent} µs", percentile(ours, percent)
        yield Row(figure, samples, "acker", percentile(acker, percent), target)
        for theirs in others:
            yield Row(figure, samples, lab.other_name, percentile(theirs, percent))


def ack_tail(lab: Lab, effort: Effort) -> Rows:
    """A minute of evenly spaced mass quotes of 100 entries, at half the peak rate. Then with 300,000 orders resting."""
    hybrids = [lab.hybrid(version=each) for each in lab.versions]
    quotes = traffic.mass_quotes(effort.of(1500), 100, lab.series)
    for case, resting in (("", 0), (", orders resting", effort.of(_RESTING_ORDERS))):
        for hybrid in hybrids:
            for done in range(0, resting, _PIECE_ORDERS):
                orders = traffic.resting_orders(min(_PIECE_ORDERS, resting - done), lab.series)
                hybrid.rate({traffic.CUSTOMER: orders}, [ACK])
            hybrid.settle()
        (ours, snapshots), *others = (_at_half_peak(hybrid, quotes, effort) for hybrid in hybrids)
        for percent, target in ((99, at_most(5)), (99.9, at_most(20))):
            figure, samples = f"p{percent} µs{case}", percentile([ours.latencies_us], percent)
            yield Row(figure, samples, "our p50", percentile([ours.latencies_us], 50), target)
            for theirs, _ in others:
                yield Row(figure, samples, lab.other_name, percentile([theirs.latencies_us], percent))
        # A driver that is often held up offers less than it should, which would flatter the figures above.
        yield Row(f"offered {RATE}", [Sample(ours.per_s)], "half the peak", [Sample(ours.wanted_per_s)], at_least(0.95))
        yield Row("snapshots a round", [snapshots], lab.other_name, [count for _, count in others])
        yield Row("the driver's lateness, p99.9 µs", percentile([ours.lateness_us], 99.9))
    stock, _ = _at_half_peak(lab.acceptor("quote-acker"), quotes, effort)  # it shows what the machine allows
    for percent in (99, 99.9):
        samples = percentile([stock.latencies_us], percent)
        yield Row(f"the acker's p{percent} µs", samples, "its p50", percentile([stock.latencies_us], 50))


def _at_half_peak(server: Server, quotes: Traffic, effort: Effort) -> tuple[Paced, Sample]:
    """One unbroken run, so that work in the background gets no pause to catch up in; and its count of snapshots."""
    bursts = [server.rate(quotes, [QUOTE_ACK]).value for _ in range(effort.of(_PEAK_BURSTS))]
    server.settle()
    per_s, before = harmonic_mean(bursts) / 2, server.snapshots()
    paced = server.paced(quotes, per_s, _MINUTE_S * effort.scale, QUOTE_ACK)
    server.settle()
    return paced, Sample(server.snapshots() - before)
