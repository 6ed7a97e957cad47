"""Market-makers quote, and firms ask them to."""

from gateway.fix.tagvalue import timestamp
from matching import commands
from matching.prices import dollars
from tests.simulation.actions.drawing import action, draw_self_match, draw_symbol
from tests.simulation.world import PRICES_CENTS, QUOTERS, SERIES, TRADERS


def _two_sides(day, symbol):
    bid, offer = sorted(day.random.sample(PRICES_CENTS, 2))
    sizes = (0, 0) if day.chance(0.04) else [day.pick((10, 10, 10, 15, 20, 30, 50, 50, 100, 1)) for _ in range(2)]
    bid = 0 if day.chance(0.04) else bid
    limit = [(62, timestamp(day.now_ns + day.pick((0, 1, 3, 20)) * 500_000_000))] if day.chance(0.05) else []
    return [(55, symbol), (132, dollars(bid)), (133, dollars(offer)), (134, sizes[0]), (135, sizes[1]), *limit]


@action(10)
def quote(day):
    day.send(day.pick(QUOTERS), "S", [(117, day.new_id()), *_two_sides(day, draw_symbol(day)), *draw_self_match(day)])


@action(8)
def mass_quote(day):
    fields = [(117, day.new_id()), (296, len(SERIES))]
    for root, symbols in SERIES.items():
        count = day.random.randint(1, len(symbols) + 1)
        fields += [(302, root), (311, root), (304, count), (295, count)]
        for _ in range(count):
            fields += [(299, day.new_id()), *_two_sides(day, day.pick(symbols))]
    day.send(day.pick(QUOTERS), "i", fields)


@action(1.5)
def indicate(day):
    firm = day.pick(QUOTERS)
    day.send(firm, "S", [(117, day.new_id()), (537, 0), *_two_sides(day, draw_symbol(day))])
    if day.chance(0.6):
        day.command(commands.ConfirmIndications(firm, day.pick(list(SERIES))))


@action(2)
def cancel_quotes(day):
    scope = day.pick(([(298, 4)], [(298, 3), (295, 1), (55, "XYZ")], [(298, 1), (295, 1), (55, draw_symbol(day))]))
    day.send(day.pick(QUOTERS), "Z", [(117, day.new_id()), *scope])


@action(0.5)
def request_quote(day):
    day.send(day.pick(TRADERS), "R", [(131, day.new_id()), (146, 1), (55, draw_symbol(day))])
