"""Memory and restarts after a long run. These measures run only by name."""

import time
from collections.abc import Sequence
from typing import Final

from benchmarks import traffic
from benchmarks.figures import Effort, Row, Rows, Sample, at_most
from benchmarks.servers import ACK, FILL, QUOTE_ACK, Lab, Server
from gateway.fix.tagvalue import value_of

_PIECE_ORDERS: Final = 5000


def restart(lab: Lab, effort: Effort) -> Rows:
    """A start after ten million quote entries and `kill -9`, until six clients have logged on."""
    hybrid, quotes = lab.hybrid(), traffic.mass_quotes(effort.of(1000), 100, lab.series)
    for _ in range(min(100, effort.of(1000))):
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
    """Ten minutes of mass quotes."""
    hybrid, start_s, marks = lab.hybrid(), time.monotonic(), []
    for minutes in (2, 10):
        while time.monotonic() < start_s + 60 * minutes * effort.scale:
            hybrid.rate(traffic.mass_quotes(effort.of(1500), 100, lab.series), [QUOTE_ACK])
        hybrid.settle()
        marks.append(Sample(hybrid.resident_bytes() / 1e6))
    yield Row("resident MB at the end", marks[1:], "after a fifth", marks[:1], at_most(1.05))


def day_of_orders(lab: Lab, effort: Effort) -> Rows:
    """3 million crossing orders, with memory read from 150,000 on. Then `kill -9`, until six clients have logged on."""
    hybrid = lab.hybrid()
    early_pairs, pairs = effort.of(75_000), effort.of(1_500_000)
    first = _fill(hybrid, early_pairs, lab.series)[0]
    hybrid.settle()
    early_bytes = hybrid.resident_bytes()
    _fill(hybrid, pairs - early_pairs, lab.series)
    hybrid.settle()
    late_bytes = hybrid.resident_bytes()
    each_bytes = (late_bytes - early_bytes) / (2 * (pairs - early_pairs))
    yield Row("bytes a filled order", [Sample(each_bytes)], target=at_most(150))
    yield Row("resident MB at the end", [Sample(late_bytes / 1e6)])

    # The server has just caught up with its work in the background. A crash is harder on one that is busy.
    last = _fill(hybrid, early_pairs, lab.series)[1]
    hybrid = lab.restart()
    yield Row("seconds to restart", [Sample(hybrid.start_s)], target=at_most(5))
    for order in (first, last):
        check_remembered(hybrid, order)


def check_remembered(hybrid: Server, order: str) -> None:
    """A filled order's status must be answered, and its ClOrdID refused as a duplicate."""
    hybrid.expect(traffic.status_request(order), {35: "8", 39: "2", 14: value_of(order, 38)})
    hybrid.expect(order, {35: "8", 150: "8", 103: "6"})


def _fill(hybrid: Server, pairs: int, series: Sequence[str]) -> tuple[str, str]:
    """Send crossing orders in pieces, so that the driver stays small. Return the first order and the last."""
    ends: list[str] = []
    for done in range(0, 2 * pairs, _PIECE_ORDERS):
        sent = traffic.crossing_orders(min(_PIECE_ORDERS, 2 * pairs - done), series)
        hybrid.rate(sent, [ACK, FILL])
        ends += sent[traffic.CUSTOMER][0], sent[traffic.CUSTOMER][-1]
    return ends[0], ends[-1]
