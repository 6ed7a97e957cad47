"""What can happen next. An action is a function of the day that gives it an input or two; `@action` weights it."""

from msgspec import structs

from gateway.journal.records import Configured, LoggedOn, LoggedOut
from matching import Side, commands
from matching.prices import dollars
from tests.simulation.world import AWAY_MARKETS, PRICES_CENTS, QUOTERS, SERIES, SYMBOLS, TRADERS, draw_setup

ACTIONS = {}  # and their usual weights


def action(weight):
    def add(function):
        ACTIONS[function] = weight
        return function

    return add


# Orders


def _price(day):
    return dollars(day.pick(PRICES_CENTS) if day.chance(0.99) else 1)


def _terms(day):
    kind = day.pick("2222222222221134")
    return [
        (38, day.pick((1, 2, 5, 10, 10, 17, 25, 60)) if day.chance(0.99) else 0),
        (40, kind),
        (44, _price(day) if kind in "24" else None),
        (99, _price(day) if kind in "34" else None),
        (59, day.pick("00000000000011133342")),
        (18, "G" if day.chance(0.08) else None),
        (377, "Y" if day.chance(0.05) else None),
    ]


def _some_order(day):
    """Mostly an open one."""
    orders = day.ledger.open if day.chance(0.95) else day.ledger.last
    return day.pick([report for report in orders.values() if not report.is_leg] or [None])


def _about(order):
    return [(55, order.fields["55"]), (54, order.fields["54"])]


def _session_44(day):
    return day.pick([name for name in TRADERS if day.versions[name] == "4.4"] or [None])


@action(30)
def new_order(day):
    origin = day.pick("CCFBMN") if day.chance(0.4) else None
    preferred = day.pick(QUOTERS) if day.chance(0.1) else None
    client_id = day.new_id() if day.chance(0.99) else "C1"
    head = [(11, client_id), (55, day.pick(SYMBOLS)), (54, day.pick("12")), (47, origin), (5941, preferred)]
    day.send(day.pick(TRADERS), "D", head + _terms(day))


@action(2)
def multi_leg_order(day):
    legs = [[(600, symbol), (623, day.pick((1, 1, 2))), (624, day.pick("12"))] for symbol in SERIES["XYZ"]]
    if day.chance(0.2):
        legs[day.pick((0, 1))] = [(600, "XYZ"), (609, "CS"), (623, 100), (624, day.pick("12"))]
    net = day.pick((None, None, "-2.20", "0.00", "0.10", "2.30"))
    head = [(11, day.new_id()), (55, "XYZ"), (54, day.pick("12BC")), (38, day.pick((1, 5, 20)))]
    head += [(40, 2 if net else 1), (44, net), (555, len(legs))]
    if session := _session_44(day):
        day.send(session, "AB", head + [field for leg in legs for field in leg])


@action(8)
def cancel(day):
    if order := _some_order(day):
        day.send(order.session, "F", [(11, day.new_id()), (41, order.client_id), *_about(order)])


@action(8)
def replace(day):
    if order := _some_order(day):
        same = [(tag, order.fields.get(tag)) for tag in ("40", "44", "99", "59", "18")]
        terms = _terms(day) if day.chance(0.6) else [(38, day.random.randint(1, order.quantity + 3)), *same]
        day.send(order.session, "G", [(11, day.new_id()), (41, order.client_id), *_about(order), *terms])


@action(1)
def ask_status(day):
    if order := _some_order(day):
        day.send(order.session, "H", [(11, order.client_id), *_about(order)])


@action(1)
def mass_cancel(day):
    scope = day.pick(([(530, 7)], [(530, 7), (54, 1)], [(530, 1), (55, day.pick(SYMBOLS))], [(530, 2), (311, "XYZ")]))
    if session := _session_44(day):
        day.send(session, "q", [(11, day.new_id()), *scope])


@action(1)
def disconnect(day):
    """It logs on again when it next has something to say."""
    day.give(LoggedOut(day.now_ns, day.pick((*TRADERS, *(f"away/{name}" for name in AWAY_MARKETS)))))


# Quotes


def _two_sides(day, symbol):
    bid, offer = sorted(day.random.sample(PRICES_CENTS, 2))
    sizes = (0, 0) if day.chance(0.04) else [day.pick((10, 10, 10, 15, 20, 30, 50, 50, 100, 1)) for _ in range(2)]
    bid = 0 if day.chance(0.04) else bid
    return [(55, symbol), (132, dollars(bid)), (133, dollars(offer)), (134, sizes[0]), (135, sizes[1])]


@action(10)
def quote(day):
    day.send(day.pick(QUOTERS), "S", [(117, day.new_id()), *_two_sides(day, day.pick(SYMBOLS))])


@action(8)
def mass_quote(day):
    fields = [(117, day.new_id()), (296, len(SERIES))]
    for root, symbols in SERIES.items():
        count = day.random.randint(1, len(symbols) + 1)
        fields += [(302, root), (311, root), (304, count), (295, count)]
        for _ in range(count):
            fields += [(299, day.new_id()), *_two_sides(day, day.pick(symbols))]
    day.send(day.pick(QUOTERS), "i", fields)


@action(2)
def cancel_quotes(day):
    scope = day.pick(([(298, 4)], [(298, 3), (295, 1), (55, "XYZ")], [(298, 1), (295, 1), (55, day.pick(SYMBOLS))]))
    day.send(day.pick(QUOTERS), "Z", [(117, day.new_id()), *scope])


@action(0.5)
def request_quote(day):
    day.send(day.pick(TRADERS), "R", [(131, day.new_id()), (146, 1), (55, day.pick(SYMBOLS))])


@action(0.5)
def change_class(day):
    root, firm = day.pick(list(SERIES)), day.pick(QUOTERS)
    limit = commands.SetRiskLimit(firm, root, day.pick((None, 0, 40)), 5)
    day.command(day.pick((limit, commands.SetOneUp(root, day.chance(0.5)), commands.SetActiveLmm(root, firm))))


@action(0.3)
def change_config(day):
    """As a restart with an edited file does. Orders already queued would not notice a new `auto_floor`."""
    day.command(commands.Tick())
    listings = tuple(
        structs.replace(old, rules=structs.replace(new.rules, auto_floor=old.rules.auto_floor))
        for old, new in zip(day.setup.listings, draw_setup(day.random).listings, strict=True)
    )
    day.setup = structs.replace(day.setup, listings=listings)
    day.give(Configured(day.now_ns, day.setup))


# Away markets


@action(3)
def away_quote(day):
    prices = sorted(day.random.sample((90, 95, *PRICES_CENTS, 130, 135), 2))
    sides = [side for side in (0, 1) if day.chance(0.5)]
    fields = [(55, day.pick(SYMBOLS)), (268, len(sides))]
    for side in sides:
        fields += [(269, side), (270, dollars(prices[side])), (271, day.pick((3, 10, 50)))]
        fields += [(276, "I" if day.chance(0.1) else None)]
    day.send(f"away/{day.pick(AWAY_MARKETS)}", "W", fields)


@action(6)
def away_answer(day):
    """Right or wrong: it may be late, repeated or for too many."""
    if not day.ledger.links:
        return
    session, sent = day.pick(day.ledger.links[-2:])
    fields = [(37, "A"), (17, day.new_id() if day.chance(0.9) else "X"), (20, 0)]
    fields += [(tag, sent[tag]) for tag in ("11", "55", "54", "38")]
    size = int(sent["38"])
    if day.chance(0.25):
        ending = day.pick("48")
        fields += [(150, ending), (39, ending)]
    else:
        quantity = day.pick((size, size, 1, (size + 1) // 2, size + 1))
        status = 2 if quantity >= size else 1
        fields += [(150, status), (39, status), (32, quantity), (31, sent["44"])]
    day.send(session, "8", fields)


# The floor, which sees the queues and the trades over HTTP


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
    terms = (day.pick(SYMBOLS), day.pick(list(Side)), day.pick((5, 40)), day.pick((None, 1, *PRICES_CENTS)))
    day.command(commands.PaperOrder(commands.NewOrder("FLOOR", "FLOOR", day.new_id(), *terms)))


@action(2)
def amend_trade(day):
    trade_id = day.engine.market.last_ids["trade"] - day.random.randrange(6)
    authority = commands.Authority("Official") if day.chance(0.7) else commands.Authority(agreed_by=TRADERS[2:])
    correction = commands.CorrectPrice(trade_id, day.pick(PRICES_CENTS), authority)
    day.command(day.pick((commands.Nullify(trade_id, authority), correction)))


# Time


@action(8)
def wait(day):
    """Without a Tick, the next input finds the timers due."""
    day.now_ns += day.pick((1, 100, 100, 250, 250, 500, 500, 1000, 3000, 31_000)) * 1_000_000
    if day.chance(0.8):
        day.command(commands.Tick())


@action(0.2)
def reconnect_away(day):
    day.give(LoggedOn(day.now_ns, f"away/{day.pick(AWAY_MARKETS)}"))
