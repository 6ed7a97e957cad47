"""The floor works the queues and amends trades, which it sees over HTTP."""

from matching import Side, commands
from tests.simulation.actions.drawing import action, draw_symbol
from tests.simulation.world import PRICES_CENTS, TRADERS


def _queued(day):
    places = day.engine.queues.places
    return places[day.pick(list(places))].order if places else None


def _crowd(day):
    firms = day.random.sample(("MM1", "MM2", "MM3", "FLOOR"), day.random.randint(0, 3))
    known = day.random.randint(0, 3)
    return tuple(
        commands.Response(firm, day.pick((3, 20, 100)), at + 1 if at < known else None, day.pick((0, 0, 0, 2)), firm)
        for at, firm in enumerate(firms)
    )


@action(8)
def outcry(day):
    if order := _queued(day):
        quantity = day.pick((None, day.random.randint(1, order.leaves)))
        if legs := order.ticket.legs:
            prices = tuple(day.pick(PRICES_CENTS) for _ in legs)
            day.command(commands.ReportMultiLeg(order.order_id, prices, _crowd(day), quantity))
        else:
            price = day.pick((*PRICES_CENTS, *[order.ticket.price_cents or 110] * 3))
            day.command(commands.ReportOutcry(order.order_id, price, _crowd(day), quantity))


@action(4)
def work_queue(day):
    if order := _queued(day):
        book, to = commands.BookOrder(order.order_id), day.pick(("par", "bart", "booth", "away", "away"))
        route = commands.RouteOrder(order.order_id, to)
        day.command(day.pick((book, book, route, route, commands.CancelOnFloor(order.order_id))))


@action(1)
def paper_order(day):
    terms = (draw_symbol(day), day.pick(list(Side)), day.pick((5, 40)), day.pick((None, 1, *PRICES_CENTS)))
    day.command(commands.PaperOrder(commands.NewOrder("FLOOR", "FLOOR", day.new_id(), *terms)))


@action(2)
def amend_trade(day):
    trade_id = day.engine.market.last_ids["trade"] - day.random.randrange(6)
    authority = commands.Authority("Official") if day.chance(0.7) else commands.Authority(agreed_by=TRADERS[2:])
    correction = commands.CorrectPrice(trade_id, day.pick(PRICES_CENTS), authority)
    day.command(day.pick((commands.Nullify(trade_id, authority), correction)))
