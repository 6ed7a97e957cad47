"""The venue under test, and the message bodies that are sent to it."""

import time
from collections.abc import Sequence
from itertools import count
from random import Random
from typing import Final

from gateway.fix.tagvalue import join, timestamp

HOST: Final = "127.0.0.1"
VERSION: Final = "4.2"
EXCHANGE: Final = "HYBRID"
QUOTERS: Final = ("MM1", "MM2", "MM3", "MM4", "MM5")
CUSTOMER: Final = "C1"
CLIENTS: Final = (*QUOTERS, CUSTOMER)


def chain(strikes: int) -> tuple[str, ...]:
    """Calls and puts in ten months."""
    return tuple(
        f"XYZ27{month:02d}15{right}{strike * 1000:08d}"
        for month in range(1, 11)
        for strike in range(1, strikes + 1)
        for right in "CP"
    )


SERIES: Final = chain(100)

# No bid meets an offer, and orders meet only each other, between the two.
_BIDS: Final = ("0.95", "1.00", "1.05", "1.10")
_INSIDE: Final = "1.15"
_OFFERS: Final = ("1.20", "1.25", "1.30", "1.35")

Traffic = dict[str, list[str]]  # bodies, by the session that sends them

_ids = count(1)
_random = Random(1)


def venue_config(series: Sequence[str] = SERIES, clock: str = "wall") -> str:
    """Every setting that is not named here has its default."""
    lines = [f'exchange.clock = "{clock}"', "[[class]]", 'root = "XYZ"', f"series = {list(series)}"]
    for name in QUOTERS:
        role = "dpm" if name == QUOTERS[0] else "mm"
        lines += ["[[session]]", f'comp_id = "{name}"', 'role = "market-maker"', f'appointments.XYZ = "{role}"']
    return "\n".join([*lines, "[[session]]", f'comp_id = "{CUSTOMER}"', ""])


def mass_quotes(messages: int, entries: int) -> Traffic:
    """Each firm walks through the series, with prices and sizes drawn afresh for every entry."""
    sides = [
        join([(132, bid), (133, offer), (134, _random.randint(10, 200)), (135, _random.randint(10, 200))])
        for bid in _BIDS
        for offer in _OFFERS
        for _ in range(100)
    ]
    names = [join([(299, number), (55, symbol)]) for number, symbol in enumerate(SERIES)]

    def body(first: int) -> str:
        head = [(35, "i"), (117, next(_ids)), (301, 2), (296, 1), (302, 1), (311, "XYZ"), (304, entries)]
        drawn = enumerate(_random.choices(sides, k=entries), first)
        return join([*head, (295, entries)]) + "".join(names[at % len(names)] + side for at, side in drawn)

    each = max(1, messages // len(QUOTERS))
    return {name: [body(number * entries) for number in range(each)] for name in QUOTERS}


def crossing_orders(messages: int) -> Traffic:
    """Pairs of customer orders: the first rests, and the second fills it."""
    terms = join([(21, 1), (38, 10), (40, 2), (44, _INSIDE), (47, "C"), (60, timestamp(time.time_ns()))])
    return {
        CUSTOMER: [
            join([(35, "D"), (11, next(_ids)), (55, symbol), (54, side)]) + terms
            for symbol in _random.choices(SERIES, k=max(1, messages // 2))
            for side in _random.sample("12", 2)
        ]
    }


def opening_quotes(series: Sequence[str]) -> Traffic:
    """Every firm makes the same market of legal width, so that all five share each opening trade."""
    sides = join([(132, "1.00"), (133, "1.20"), (134, 50), (135, 50)])

    def body(batch: Sequence[str]) -> str:
        head = join([(35, "i"), (117, next(_ids)), (296, 1), (302, 1), (295, len(batch))])
        return head + "".join(join([(299, symbol), (55, symbol)]) + sides for symbol in batch)

    return {name: [body(series[at : at + 100]) for at in range(0, len(series), 100)] for name in QUOTERS}


def market_orders(series: Sequence[str]) -> Traffic:
    terms = join([(21, 1), (54, 1), (38, 10), (40, 1), (60, timestamp(time.time_ns()))])
    return {CUSTOMER: [join([(35, "D"), (11, next(_ids)), (55, symbol)]) + terms for symbol in series]}
