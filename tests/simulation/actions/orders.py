"""Firms send, change and ask about orders."""

from gateway.journal.records import LoggedOut
from matching import commands
from tests.simulation.actions.drawing import action, draw_good_till, draw_self_match, draw_symbol, draw_terms
from tests.simulation.world import AWAY_MARKETS, QUOTERS, SERIES, TRADERS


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
    head = [(11, client_id), (55, draw_symbol(day)), (54, day.pick("12")), (47, origin), (5941, preferred)]
    terms = dict(draw_terms(day))
    book = day.engine.market.books.get(head[1][1])
    if book and not book.is_open and day.chance(0.2):
        terms |= {59: 2, 126: None, 432: None}
    day.send(day.pick(TRADERS), "D", [*head, *terms.items(), *draw_self_match(day)])


@action(6)
def respond_to_exposure(day):
    """Usually responds to an exposure that is still running, and at its price."""
    shown = day.ledger.exposures[-6:]
    running = [each for each in shown if each["117"] in day.engine.hal.exposures]
    if exposed := day.pick((running if day.chance(0.9) else shown) or [None]):
        side, price = (2, exposed["132"]) if "132" in exposed else (1, exposed["133"])
        head = [(11, day.new_id()), (117, exposed["117"]), (55, exposed["55"]), (54, side)]
        terms = [(38, day.pick((1, 5, 10, 100))), (40, 2), (44, price), (59, day.pick("013"))]
        day.send(day.pick(TRADERS + QUOTERS), "D", head + (terms if day.chance(0.8) else draw_terms(day)))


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
    lifetime = day.pick(([], [], [(59, 1)], [(59, 6), *draw_good_till(day)]))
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
        terms = draw_terms(day) if day.chance(0.6) else [(38, day.random.randint(1, order.quantity + 3)), *same]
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
    scope = day.pick(([(530, 7)], [(530, 7), (54, 1)], [(530, 1), (55, draw_symbol(day))], [(530, 2), (311, "XYZ")]))
    if session := _session_44(day):
        day.send(session, "q", [(11, day.new_id()), *scope])


@action(1)
def disconnect(day):
    """The session logs on again before its next message."""
    day.give(LoggedOut(day.now_ns, day.pick((*TRADERS, *(f"away/{name}" for name in AWAY_MARKETS)))))
