"""What is measured. To add a measure, write a function like these and put it in `MEASURES`."""

from collections.abc import Callable
from typing import Final, NamedTuple

from benchmarks import traffic
from benchmarks.servers import Lab, Sample


class Race(NamedTuple):
    """Each side runs one round when it is called."""

    ours: Callable[[], Sample]
    reference: Callable[[], Sample]
    target: float | None = None  # the least that ours may be, as a share of the reference


def mass_quotes(lab: Lab, scale: float) -> Race:
    """Mass quotes of 100 entries, each acked, beside an idle acceptor."""
    hybrid, idle = lab.hybrid(), lab.acceptor("idle")
    quotes = traffic.mass_quotes(round(2000 * scale), entries=100)
    return Race(lambda: hybrid.rate(quotes, ["35=b|297=0"]), lambda: idle.rate(quotes), target=0.15)


def crossing_orders(lab: Lab, scale: float) -> Race:
    """Orders with an ack and a fill each, beside an idle acceptor."""
    hybrid, idle, count = lab.hybrid(), lab.acceptor("idle"), round(8000 * scale)
    return Race(
        lambda: hybrid.rate(traffic.crossing_orders(count), ["35=8|150=0", "35=8|150=2"]),
        lambda: idle.rate(traffic.crossing_orders(count)),
        target=0.12,
    )


def acks_only(lab: Lab, scale: float) -> Race:
    """Orders that are only acked, over our sockets beside QuickFIX's own."""
    ours, stock = lab.acceptor("switchboard-acker"), lab.acceptor("stock-acker")
    orders = traffic.crossing_orders(round(8000 * scale))
    return Race(lambda: ours.rate(orders, ["35=8|150=0"]), lambda: stock.rate(orders, ["35=8|150=0"]))


MEASURES: Final = {each.__name__.replace("_", "-"): each for each in (mass_quotes, crossing_orders, acks_only)}
