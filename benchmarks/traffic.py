"""The venue under test, and the message bodies that are sent to it."""

import time
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import count, cycle, islice
from random import Random
from typing import Final

from gateway.fix.tagvalue import join, timestamp, value_of
from gateway.fix.versions import TRANSPORTS

HOST: Final = "127.0.0.1"
VERSION: Final = "4.2"
BEGIN_STRING: Final = TRANSPORTS[VERSION].begin_string
EXCHANGE: Final = "HYBRID"
CUSTOMER: Final = "C1"


def firms(count: int) -> tuple[str, ...]:
    return tuple(f"MM{number}" for number in range(1, count + 1))


QUOTERS: Final = firms(5)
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

# Quotes never trade: every bid is below every offer, and orders cross each other at a price between them.
_BIDS: Final = ("0.95", "1.00", "1.05", "1.10")
_INSIDE: Final = "1.15"
_OFFERS: Final = ("1.20", "1.25", "1.30", "1.35")

Traffic = dict[str, list[str]]  # bodies, by the session that sends them

_ids = count(1)
_random = Random(1)


def venue_config(series: Sequence[str] = SERIES, quoters: Sequence[str] = QUOTERS, clock: str = "wall") -> str:
    """The TOML of a venue with one class. Every setting that is not named here has its default."""
    root = _root(series)
    lines = [f'exchange.clock = "{clock}"', "[[class]]", f'root = "{root}"', f"series = {list(series)}"]
    for name in quoters:
        role = "dpm" if name == quoters[0] else "mm"
        lines += ["[[session]]", f'comp_id = "{name}"', 'role = "market-maker"', f'appointments.{root} = "{role}"']
    return "\n".join([*lines, "[[session]]", f'comp_id = "{CUSTOMER}"', ""])


def unit_config(urls: list[str], root: str, series: Sequence[str]) -> str:
    return f'cluster = {{ servers = {urls}, unit = "{root}" }}\n{venue_config(series_of(root, series))}'


def series_of(root: str, series: Sequence[str]) -> tuple[str, ...]:
    return tuple(root + each.removeprefix("XYZ") for each in series)


def _root(series: Sequence[str]) -> str:
    return series[0][:-15]


def mass_quotes(
    messages: int, entries: int, series: tuple[str, ...] = SERIES, quoters: Sequence[str] = QUOTERS
) -> Traffic:
    """Mass quotes with random prices and sizes. Each firm goes on through the series from where it last stopped."""
    walks, sides = _walks(series, tuple(quoters)), _sides()

    def body(firm: str) -> str:
        head = [(35, "i"), (117, next(_ids)), (301, 2), (296, 1), (302, 1), (311, _root(series)), (304, entries)]
        drawn = zip(islice(walks[firm], entries), _random.choices(sides, k=entries), strict=True)
        return join([*head, (295, entries)]) + "".join(name + side for name, side in drawn)

    return {firm: [body(firm) for _ in range(max(1, messages // len(quoters)))] for firm in quoters}


@cache
def _walks(series: tuple[str, ...], quoters: tuple[str, ...]) -> dict[str, Iterator[str]]:
    names = [join([(299, number), (55, symbol)]) for number, symbol in enumerate(series)]
    return {firm: cycle(names) for firm in quoters}


@cache
def _sides() -> list[str]:
    return [
        join([(132, bid), (133, offer), (134, _random.randint(10, 200)), (135, _random.randint(10, 200))])
        for bid in _BIDS
        for offer in _OFFERS
        for _ in range(100)
    ]


def subscription(depth: int) -> str:
    """A MarketDataRequest for incremental bids, offers and trades in the whole class."""
    head = [(35, "V"), (262, next(_ids)), (263, 1), (264, depth), (265, 1)]
    return join([*head, (267, 3), (269, 0), (269, 1), (269, 2), (146, 1), (55, "XYZ")])


def draw(series: Sequence[str], count: int) -> list[str]:
    return _random.choices(series, k=count)


def resting_orders(messages: int, series: Sequence[str] = SERIES) -> list[str]:
    """Bids below every quote, so that the ack is the only answer."""
    terms = join([(21, 1), (54, 1), (38, 10), (40, 2), (44, "0.90"), (47, "C"), (60, timestamp(time.time_ns()))])
    return [join([(35, "D"), (11, next(_ids)), (55, symbol)]) + terms for symbol in draw(series, messages)]


def crossing_orders(messages: int, series: Sequence[str] = SERIES) -> Traffic:
    """Pairs of customer orders: the first rests, and the second fills it."""
    terms = join([(21, 1), (38, 10), (40, 2), (44, _INSIDE), (47, "C"), (60, timestamp(time.time_ns()))])
    return {
        CUSTOMER: [
            join([(35, "D"), (11, next(_ids)), (55, symbol), (54, side)]) + terms
            for symbol in draw(series, max(1, messages // 2))
            for side in _random.sample("12", 2)
        ]
    }


def status_request(order: str) -> str:
    return join([(35, "H"), *((tag, value_of(order, tag)) for tag in (11, 55, 54))])


def sharers(symbol: str) -> tuple[str, ...]:
    """The firms that `deep_quotes` puts at the best prices: five in a call, and four in a put."""
    return QUOTERS if symbol[-9] == "C" else QUOTERS[:-1]


def deep_quotes(series: Sequence[str]) -> Traffic:
    """Quotes of unequal sizes, too large to run out. Their best prices are those of `marketable_orders`."""

    def sides(firm: str, symbol: str) -> str:
        bid, offer = (_BIDS[-1], _OFFERS[0]) if firm in sharers(symbol) else (_BIDS[0], _OFFERS[-1])
        size = 1_000_000 + 250_000 * QUOTERS.index(firm)
        return join([(132, bid), (133, offer), (134, size), (135, size)])

    return _quotes_of_all(series, sides)


def marketable_orders(symbols: Sequence[str]) -> Traffic:
    """Customer orders at the best bid or offer, large enough that every firm there gets a share."""
    terms = join([(21, 1), (40, 2), (47, "C"), (60, timestamp(time.time_ns()))])
    sides = join([(54, 1), (44, _OFFERS[0])]), join([(54, 2), (44, _BIDS[-1])])
    return {
        CUSTOMER: [
            join([(35, "D"), (11, next(_ids)), (55, symbol), (38, _random.randint(20, 100))])
            + _random.choice(sides)
            + terms
            for symbol in symbols
        ]
    }


def opening_quotes(series: Sequence[str]) -> Traffic:
    """Every firm makes the same market of legal width, so that all five share each opening trade."""
    sides = join([(132, "1.00"), (133, "1.20"), (134, 50), (135, 50)])
    return _quotes_of_all(series, lambda _firm, _symbol: sides)


def _quotes_of_all(series: Sequence[str], sides: Callable[[str, str], str]) -> Traffic:
    """Every firm quotes every series once, with the fields that `sides` gives for the firm and the symbol."""

    def body(firm: str, batch: Sequence[str]) -> str:
        head = join([(35, "i"), (117, next(_ids)), (296, 1), (302, 1), (295, len(batch))])
        return head + "".join(join([(299, symbol), (55, symbol)]) + sides(firm, symbol) for symbol in batch)

    return {firm: [body(firm, series[at : at + 100]) for at in range(0, len(series), 100)] for firm in QUOTERS}


def market_orders(series: Sequence[str]) -> Traffic:
    terms = join([(21, 1), (54, 1), (38, 10), (40, 1), (60, timestamp(time.time_ns()))])
    return {CUSTOMER: [join([(35, "D"), (11, next(_ids)), (55, symbol)]) + terms for symbol in series]}
