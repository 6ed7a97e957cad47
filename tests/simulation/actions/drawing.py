"""What the actions share: their weights, and random symbols, prices and terms."""

from gateway.fix.tagvalue import timestamp
from matching.prices import dollars
from tests.simulation.world import DAY_NS, PRICES_CENTS, SYMBOLS

WEIGHTS = {}  # the usual one of each action


def action(weight):
    def add(function):
        WEIGHTS[function] = weight
        return function

    return add


def draw_symbol(day):
    """Seldom one that has expired."""
    symbol = day.pick(SYMBOLS)
    return symbol if symbol in day.engine.market.books or day.chance(0.1) else SYMBOLS[-1]


def draw_price(day):
    return dollars(day.pick(PRICES_CENTS) if day.chance(0.99) else 1)


def draw_terms(day):
    kind, time_in_force = day.pick("2222222222221134"), day.pick(day.times_in_force)
    return [
        (38, day.pick((1, 2, 5, 10, 10, 17, 25, 60)) if day.chance(0.99) else 0),
        (40, kind),
        (44, draw_price(day) if kind in "24" else None),
        (99, draw_price(day) if kind in "34" else None),
        (59, time_in_force),
        *(draw_good_till(day) if time_in_force == "6" else ()),
        (18, "G" if day.chance(0.08) else None),
        (377, "Y" if day.chance(0.05) else None),
    ]


def draw_good_till(day):
    time = (126, timestamp(day.now_ns + day.pick((0, 200, 600, 2000, 9000, 40_000)) * 1_000_000))
    date = (432, timestamp(day.now_ns + day.pick((0, 0, 1)) * DAY_NS)[:8])
    return day.pick(([time], [time], [date], [time, date]))


def draw_self_match(day):
    return [(2964, day.pick("123")), (2362, day.pick((None, None, "A", "B")))] if day.chance(0.08) else []
