"""What is measured. To add a measure, write a function like these and put it in `MEASURES`."""

from collections.abc import Callable
from typing import Final, NamedTuple

from benchmarks import traffic
from benchmarks.driver import Spoiled
from benchmarks.servers import Lab, Sample, Server

_QUOTE_ACK: Final = "35=b|297=0"
_ACK: Final = "35=8|150=0"
_FILL: Final = "35=8|150=2"
_PART_FILL: Final = "35=8|150=1"

Round = Callable[[], Sample]


class Race(NamedTuple):
    ours: Round
    references: dict[str, Round]
    target: float | None = None  # the least that ours may be, as a share of the first reference


class Stopwatch(NamedTuple):
    """Work that has nothing to be compared with, in seconds."""

    cases: dict[str, Round]
    target_s: float


def mass_quotes(lab: Lab, scale: float) -> Race:
    """Mass quotes of 100 entries, each acked."""
    hybrid, quotes = lab.hybrid(), traffic.mass_quotes(round(1500 * scale), entries=100)
    idle = _stock(lab, "idle", lambda server: server.rate(quotes))
    return Race(lambda: hybrid.rate(quotes, [_QUOTE_ACK]), idle, target=0.15)


def crossing_orders(lab: Lab, scale: float) -> Race:
    """Orders with an ack and a fill each."""
    hybrid, count = lab.hybrid(), round(6000 * scale)
    idle = _stock(lab, "idle", lambda server: server.rate(traffic.crossing_orders(count)))
    return Race(lambda: hybrid.rate(traffic.crossing_orders(count), [_ACK, _FILL]), idle, target=0.12)


def acks_only(lab: Lab, scale: float) -> Race:
    """Orders that are only acked, over our sockets and over QuickFIX's."""
    ours, orders = lab.acceptor("switchboard-acker"), traffic.crossing_orders(round(5000 * scale))
    return Race(lambda: ours.rate(orders, [_ACK]), _stock(lab, "acker", lambda server: server.rate(orders, [_ACK])))


def rotation(lab: Lab, scale: float) -> Stopwatch:
    """The opening of 10,000 series, each quoted by five firms."""
    series = traffic.chain(max(1, round(500 * scale)))
    hybrid = lab.venue(traffic.venue_config(series, clock="manual"))

    def open_class() -> None:
        hybrid.http("POST", "/api/classes/XYZ/open")
        hybrid.http("POST", "/api/clock", advance=7)  # the longest delay, and the expected-price period

    def run(traded: tuple[str, ...]) -> Sample:
        hybrid.http("POST", "/api/classes/XYZ/halt")
        hybrid.rate(traffic.opening_quotes(series), [_QUOTE_ACK])
        if traded:
            hybrid.rate(traffic.market_orders(traded), [_ACK])
        fills = dict.fromkeys(traffic.QUOTERS, [_PART_FILL] * len(traded)) | {traffic.CUSTOMER: [_FILL] * len(traded)}
        sample = hybrid.duration(open_class, fills)
        if hybrid.http("GET", "/api/classes/XYZ")["state"] != "open" or hybrid.http("GET", "/api/classes/XYZ/shut"):
            raise Spoiled("not every series opened")
        return sample

    return Stopwatch({"nothing to trade": lambda: run(()), "a tenth trade": lambda: run(series[::10])}, target_s=1)


def restart(lab: Lab, scale: float) -> Stopwatch:
    """A start after ten million quote entries and kill -9, with most of a segment to replay."""
    hybrid, quotes = lab.hybrid(), traffic.mass_quotes(round(1000 * scale), entries=100)
    for _ in range(100):
        hybrid.rate(quotes, [_QUOTE_ACK])

    def run() -> Sample:
        nonlocal hybrid
        for _ in range(2):
            hybrid.rate(quotes, [_QUOTE_ACK])
        hybrid, sample = lab.restart()
        return sample

    return Stopwatch({"after kill -9": run}, target_s=5)


def _stock(lab: Lab, kind: str, run: Callable[[Server], Sample]) -> dict[str, Round]:
    """A stock acceptor, in both ways of running it."""
    started, blocking = lab.acceptor(kind), lab.acceptor(f"{kind}-blocking")
    return {f"{kind}, start()": lambda: run(started), f"{kind}, block()": lambda: run(blocking)}


MEASURES: Final[dict[str, Callable[[Lab, float], Race | Stopwatch]]] = {
    each.__name__.replace("_", "-"): each for each in (mass_quotes, crossing_orders, acks_only, rotation, restart)
}
