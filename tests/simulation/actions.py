"""What can happen next. An action is a function of the day that gives it an input or two; `@action` weights it."""

from msgspec import structs

from gateway.fix.tagvalue import timestamp
from gateway.journal.records import Configured, LoggedOn, LoggedOut
from matching import Side, commands
from matching.prices import dollars
from tests.simulation.world import AWAY_MARKETS, DAY_NS, PRICES_CENTS, QUOTERS, SERIES, SYMBOLS, TRADERS, draw_setup

ACTIONS = {}  # and their usual weights


def action(weight):
    def add(function):
        ACTIONS[function] = weight
        return function

    return add


# Orders


def _symbol(day):
    """Seldom one that has expired."""
    symbol = day.pick(SYMBOLS)
    return symbol if symbol in day.engine.market.books or day.chance(0.1) else SYMBOLS[-1]


def _price(day):
    return dollars(day.pick(PRICES_CENTS) if day.chance(0.99) else 1)


def _terms(day):
    kind, time_in_force = day.pick("2222222222221134"), day.pick(day.times_in_force)
    return [
        (38, day.pick((1, 2, 5, 10, 10, 17, 25, 60)) if day.chance(0.99) else 0),
        (40, kind),
        (44, _price(day) if kind in "24" else None),
        (99, _price(day) if kind in "34" else None),
        (59, time_in_force),
        *(_good_till(day) if time_in_force == "6" else ()),
        (18, "G" if day.chance(0.08) else None),
        (377, "Y" if day.chance(0.05) else None),
    ]


def _good_till(day):
    time = (126, timestamp(day.now_ns + day.pick((0, 200, 600, 2000, 9000, 40_000)) * 1_000_000))
    date = (432, timestamp(day.now_ns + day.pick((0, 0, 1)) * DAY_NS)[:8])
    return day.pick(([time], [time], [date], [time, date]))


def _self_match(day):
    return [(2964, day.pick("123")), (2362, day.pick((None, None, "A", "B")))] if day.chance(0.08) else []


def _some_order(day):
    """The last report of a random order, usually an open one."""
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
    head = [(11, client_id), (55, _symbol(day)), (54, day.pick("12")), (47, origin), (5941, preferred)]
    terms = dict(_terms(day))
    book = day.engine.market.books.get(head[1][1])
    if book and not book.is_open and day.chance(0.2):
        terms |= {59: 2, 126: None, 432: None}
    day.send(day.pick(TRADERS), "D", [*head, *terms.items(), *_self_match(day)])


@action(6)
def respond_to_exposure(day):
    """Usually responds to an exposure that is still running, and at its price."""
    shown = day.ledger.exposures[-6:]
    running = [each for each in shown if each["117"] in day.engine.hal.exposures]
    if exposed := day.pick((running if day.chance(0.9) else shown) or [None]):
        side, price = (2, exposed["132"]) if "132" in exposed else (1, exposed["133"])
        head = [(11, day.new_id()), (117, exposed["117"]), (55, exposed["55"]), (54, side)]
        terms = [(38, day.pick((1, 5, 10, 100))), (40, 2), (44, price), (59, day.pick("013"))]
        day.send(day.pick(TRADERS + QUOTERS), "D", head + (terms if day.chance(0.8) else _terms(day)))


@action(1)
def fade_during_exposure(day):
    """The away markets and our own quoters back off together, which is what the Exchange Initial BBO is for."""
    classes = [each for each in day.engine.market.classes.values() if each.rules.better_away == "hal"]
    if not (symbol := day.pick([symbol for each in classes for symbol in each.books] or [None])):
        return
    side, entry, price = day.pick(((1, 1, "0.95"), (2, 0, "1.30")))
    day.send("MM3", "S", [(117, day.new_id()), (55, symbol), (132, "1.10"), (133, "1.15"), (134, 20), (135, 20)])
    day.send("away/AWAY1", "W", [(55, symbol), (268, 1), (269, entry), (270, price), (271, 10)])
    day.send("ANN", "D", [(11, day.new_id()), (55, symbol), (54, side), (38, day.pick((5, 60))), (40, 1)])
    for market in AWAY_MARKETS:
        day.send(f"away/{market}", "W", [(55, symbol), (268, 0)])
    for quoter in ("MM3", day.pick(QUOTERS)):
        day.send(quoter, "Z", [(117, day.new_id()), (298, 1), (295, 1), (55, symbol)])


@action(2)
def multi_leg_order(day):
    legs = [[(600, symbol), (623, day.pick((1, 1, 2))), (624, day.pick("12"))] for symbol in SERIES["XYZ"]]
    if day.chance(0.2):
        legs[day.pick((0, 1))] = [(600, "XYZ"), (609, "CS"), (623, 100), (624, day.pick("12"))]
    lifetime = day.pick(([], [], [(59, 1)], [(59, 6), *_good_till(day)]))
    net = day.pick((None, None, "-2.20", "0.00", "0.10", "2.30"))
    head = [(11, day.new_id()), (55, "XYZ"), (54, day.pick("12BC")), (38, day.pick((1, 5, 20)))]
    head += [(40, 2 if net else 1), (44, net), *lifetime, (555, len(legs))]
    if session := _session_44(day):
        day.send(session, "AB", head + [field for leg in legs for field in leg])
        if day.chance(0.1):  # while it is in its queue
            day.command(commands.HaltClass("XYZ"))


@action(8)
def cancel(day):
    if order := _some_order(day):
        day.send(order.session, "F", [(11, day.new_id()), (41, order.client_id), *_about(order)])


@action(8)
def replace(day):
    if order := _some_order(day):
        same = [(tag, order.fields.get(tag)) for tag in ("40", "44", "99", "59", "18", "126", "432")]
        terms = _terms(day) if day.chance(0.6) else [(38, day.random.randint(1, order.quantity + 3)), *same]
        day.send(order.session, "G", [(11, day.new_id()), (41, order.client_id), *_about(order), *terms])


@action(1)
def ask_status(day):
    if order := _some_order(day):
        day.send(
            order.session,
            "H",
            [(11, day.pick((order.fields["11"], order.fields.get("41", order.client_id)))), *_about(order)],
        )


@action(1)
def mass_cancel(day):
    scope = day.pick(([(530, 7)], [(530, 7), (54, 1)], [(530, 1), (55, _symbol(day))], [(530, 2), (311, "XYZ")]))
    if session := _session_44(day):
        day.send(session, "q", [(11, day.new_id()), *scope])


@action(1)
def disconnect(day):
    """The session logs on again before its next message."""
    day.give(LoggedOut(day.now_ns, day.pick((*TRADERS, *(f"away/{name}" for name in AWAY_MARKETS)))))


# Quotes


def _two_sides(day, symbol):
    bid, offer = sorted(day.random.sample(PRICES_CENTS, 2))
    sizes = (0, 0) if day.chance(0.04) else [day.pick((10, 10, 10, 15, 20, 30, 50, 50, 100, 1)) for _ in range(2)]
    bid = 0 if day.chance(0.04) else bid
    limit = [(62, timestamp(day.now_ns + day.pick((0, 1, 3, 20)) * 500_000_000))] if day.chance(0.05) else []
    return [(55, symbol), (132, dollars(bid)), (133, dollars(offer)), (134, sizes[0]), (135, sizes[1]), *limit]


@action(10)
def quote(day):
    day.send(day.pick(QUOTERS), "S", [(117, day.new_id()), *_two_sides(day, _symbol(day)), *_self_match(day)])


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
    day.send(firm, "S", [(117, day.new_id()), (537, 0), *_two_sides(day, _symbol(day))])
    if day.chance(0.6):
        day.command(commands.ConfirmIndications(firm, day.pick(list(SERIES))))


@action(2)
def cancel_quotes(day):
    scope = day.pick(([(298, 4)], [(298, 3), (295, 1), (55, "XYZ")], [(298, 1), (295, 1), (55, _symbol(day))]))
    day.send(day.pick(QUOTERS), "Z", [(117, day.new_id()), *scope])


@action(0.5)
def request_quote(day):
    day.send(day.pick(TRADERS), "R", [(131, day.new_id()), (146, 1), (55, _symbol(day))])


@action(1)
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


# Protections and obligations


@action(0.6)
def kill_firm(day):
    day.command(commands.KillFirm(day.pick(("ANN", "BOB", "FLOOR", "MM1", "MM2", "MM3"))))


@action(3)
def resume_firm(day):
    if blocked := list(day.engine.market.blocked):
        day.command(commands.ResumeFirm(day.pick(blocked)))


@action(0.3)
def set_price_check(day):
    day.command(commands.SetPriceCheck(day.pick(list(SERIES)), day.pick((None, 5, 10))))


@action(0.6)
def call_on_firm(day):
    """A call to quote and its end, a request for a quote in the crowd, or excused time."""
    root, firm = day.pick(list(SERIES)), day.pick(("MM1", "MM2", "MM3", "MM4"))
    symbol, spoken = day.pick(SERIES[root]), commands.SpokenQuote(firm, 100, 10, day.pick((120, 200, None)), 10)
    choices = (
        commands.CallToQuote(firm, root, (symbol,), "Official"),
        commands.CallToQuote(firm, root, SERIES[root], "Official", is_continuous=True, seconds=day.pick((None, 5))),
        commands.EndCall(f"CALL-{day.pick((1, 2))}"),
        commands.ReportQuoteRequest(symbol, day.pick(((), (spoken,))), to=day.pick((None, firm))),
        commands.ExcuseTime(firm, root, day.now_ns - 5 * 10**9, day.now_ns + 5 * 10**9, "Official", "a fault"),
    )
    day.command(day.pick(choices))


# The trading day


@action(1)
def stop_trading(day):
    day.command(day.pick((commands.HaltClass, commands.CloseClass))(day.pick(list(SERIES))))


@action(2)
def prepare_for_rotation(day):
    """An opening quote, and orders that trade inside it, trade far outside it, or cannot all be filled."""
    if symbol := day.pick([symbol for symbol, book in day.engine.market.books.items() if not book.is_open] or [None]):
        day.send("MM1", "S", [(117, day.new_id()), (55, symbol), (132, "1.05"), (133, "1.20"), (134, 10), (135, 10)])
        for side, quantity, price in day.pick(
            (((1, 5, None),), ((1, 200, "2.00"), (2, 100, "2.00")), ((2, 150, None),))
        ):
            terms = [(38, quantity), (40, 2 if price else 1), (44, price), (59, day.pick("02"))]
            day.send(day.pick(TRADERS), "D", [(11, day.new_id()), (55, symbol), (54, side), *terms])


@action(1)
def contest_opening(day):
    """More market orders than an opening can fill, and then a response to one of the notices that expose them."""
    classes = [each for each in day.engine.market.classes.values() if each.rules.hal_opening and each.books]
    if not (option_class := day.pick([each for each in classes if each.state != "open"] or [None])):
        return
    symbol, side, shown = day.pick(list(option_class.books)), day.pick("12"), len(day.ledger.exposures)
    day.command(commands.OpenClass(option_class.root))
    day.send("MM1", "S", [(117, day.new_id()), (55, symbol), (132, "1.05"), (133, "1.20"), (134, 10), (135, 10)])
    for session in day.random.sample(("ANN", "ANN2", "BOB", "FLOOR"), 3):
        day.send(session, "D", [(11, day.new_id()), (55, symbol), (54, side), (38, day.pick((10, 60))), (40, 1)])
    while option_class.state == "rotation" and (due_ns := day.next_timer_soon_ns()):
        day.now_ns = max(day.now_ns, due_ns)
        day.command(commands.Tick())
    if len(day.ledger.exposures) > shown:
        respond_to_exposure(day)


@action(5)
def move_towards_open(day):
    """Far likelier than a halt or a close, so that most of a run is spent trading."""
    root = day.pick(list(SERIES))
    option_class = day.engine.market.classes[root]
    if option_class.state == "closed" and day.chance(0.7):
        day.command(commands.PreopenClass(root))
    elif option_class.state == "rotation":
        day.now_ns += 4 * 10**9
        day.command(commands.Tick())
    elif option_class.state != "open" or day.chance(0.02):
        day.command(commands.OpenClass(root))
    elif not all(book.is_open for book in option_class.books.values()):
        day.command(commands.ForceOpen(root, day.pick((None, *SERIES[root]))))


# Away markets


@action(5)
def away_quote(day):
    prices = sorted(day.random.sample((90, 95, *PRICES_CENTS, 130, 135), 2))
    sides = [side for side in (0, 1) if day.chance(0.5)]
    fields = [(55, _symbol(day)), (268, len(sides))]
    for side in sides:
        fields += [(269, side), (270, dollars(prices[side])), (271, day.pick((3, 10, 50)))]
        fields += [(276, "I" if day.chance(0.1) else None)]
    day.send(f"away/{day.pick(AWAY_MARKETS)}", "W", fields)


@action(2)
def away_print(day):
    trade = [(279, 0), (269, 2), (55, _symbol(day)), (270, _price(day)), (271, day.pick((1, 10, 50)))]
    day.send(f"away/{day.pick(AWAY_MARKETS)}", "X", [(268, 1), *trade])


@action(0.7)
def bad_market_data(day):
    symbol = _symbol(day)
    symbol, bid, offer, size = day.pick(
        (
            ("XYZ270115C00099000", "1.00", "1.10", 10),
            (symbol, "1.20", "1.10", 10),
            (symbol, "1.00", "-1.10", 10),
            (symbol, "1.00", "1.10", -10),
            (symbol, "1.00", "soon", 10),
        )
    )
    entries = [field for side, price in enumerate((bid, offer)) for field in ((269, side), (270, price), (271, size))]
    day.send(f"away/{day.pick(AWAY_MARKETS)}", "W", [(55, symbol), (268, 2), *entries])


@action(0.4)
def remove_away(day):
    day.command(commands.RemoveAway(day.pick(AWAY_MARKETS), day.chance(0.4), day.pick((None, *SERIES))))


@action(4)
def inbound_linkage(day):
    """A Satisfaction order is mostly for a price that we did trade through."""
    market, symbol, side, price = day.pick(AWAY_MARKETS), _symbol(day), day.pick("12"), _price(day)
    kind = day.pick("AAPPS")
    if (owed := day.engine.satisfaction.trade_throughs) and day.chance(0.4):
        away, symbol, kind = owed[-1].away, owed[-1].trade.symbol, "S"
        market, side, price = away.market, 1 if away.side is Side.BUY else 2, dollars(away.price_cents)
    terms = [(38, day.pick((2, 10, 40, 40))), (40, 2), (44, price), (59, 3), (47, kind)]
    day.send(market, "D", [(11, day.new_id()), (55, symbol), (54, side), *terms])


@action(0.7)
def fade_and_claim(day):
    """An away market turns down our linkage order, and then asks for Satisfaction if the order has traded here."""
    symbol, sent = _symbol(day), len(day.ledger.links)
    side, entry, price = day.pick(((1, 1, "0.95"), (2, 0, "1.30")))
    day.send("away/AWAY2", "W", [(55, symbol), (268, 1), (269, entry), (270, price), (271, 10)])
    day.send(day.pick(TRADERS[:4]), "D", [(11, day.new_id()), (55, symbol), (54, side), (38, 10), (40, 1)])
    for session, link in day.ledger.links[sent:]:
        named = [(tag, link[tag]) for tag in ("11", "55", "54", "38")]
        day.send(session, "8", [(37, "A"), (17, day.new_id()), (20, 0), *named, (150, 4), (39, 4)])
    terms = [(38, 10), (40, 2), (44, price), (59, 3), (47, "S")]
    day.send("AWAY2", "D", [(11, day.new_id()), (55, symbol), (54, 3 - side), *terms])


_NONSENSE = ({"11": "L0"}, {"54": 7}, {"55": "ABC"}, {31: "9.00"}, {31: "0.05"}, {31: None}, {32: 0}, {20: 1})


@action(7)
def away_answer(day):
    """Right or wrong: it may be late, repeated, for too many or nonsense. A link that is never picked meets silence."""
    if not day.ledger.links:
        return
    session, sent = day.pick(day.ledger.links[-2:])
    fields = [(37, "A"), (17, day.new_id() if day.chance(0.9) else "X"), (20, 0)]
    fields += [(tag, sent[tag]) for tag in ("11", "55", "54", "38")]
    size = int(sent["38"])
    if day.chance(0.04):
        day.give(LoggedOut(day.now_ns, session))
        return
    if day.chance(0.04):
        day.send(session, "j", [(372, "D"), (380, 0)], rejected_id=sent["11"])
        return
    if day.chance(0.25):
        ending = day.pick("48")
        fields += [(150, ending), (39, ending)]
    else:
        quantity = day.pick((size, size, 1, (size + 1) // 2, size + 1))
        status = 2 if quantity >= size else 1
        fields += [(150, status), (39, status), (32, quantity), (31, sent["44"])]
    fields = list((dict(fields) | (day.pick(_NONSENSE) if day.chance(0.2) else {})).items())
    if 32 in dict(fields):
        day.away_fills.append((session, dict(fields)))
    for _ in range(2 if day.chance(0.25) else 1):
        day.send(session, "8", fields)


@action(1)
def away_revision(day):
    """An away market busts or corrects one of the last fills that it reported, whether or not we took that."""
    if day.away_fills:
        session, fill = day.pick(day.away_fills[-3:])
        revision = {17: day.new_id(), 19: fill[17], 20: day.pick((1, 1, 2))}
        if revision[20] == 2:
            revision |= day.pick(({31: "1.10"}, {32: 1}, {32: 100}))
        day.send(session, "8", (fill | revision).items())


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
    terms = (_symbol(day), day.pick(list(Side)), day.pick((5, 40)), day.pick((None, 1, *PRICES_CENTS)))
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
    day.now_ns += day.pick((1, 100, 100, 250, 250, 500, 500, 1000, 3000, 31_000)) * 1_000_000
    if day.chance(0.8):
        day.command(commands.Tick())


@action(1)
def await_schedule(day):
    """Goes to just before the schedule's next step, so that it finds timers running. Nights always pass quickly."""
    if day.timetable and (day.timetable.next_due_ns - day.now_ns > 100 * 10**9 or day.chance(0.3)):
        day.now_ns = max(day.now_ns, day.timetable.next_due_ns - day.pick((0, 100, 400)) * 1_000_000)
        day.command(commands.Tick())


@action(0.2)
def reconnect_away(day):
    day.give(LoggedOn(day.now_ns, f"away/{day.pick(AWAY_MARKETS)}"))
