"""Away markets quote, print, send linkage orders and answer ours."""

from gateway.journal.records import LoggedOut
from matching import Side, commands
from matching.prices import dollars
from tests.simulation.actions.drawing import action, draw_price, draw_symbol
from tests.simulation.world import AWAY_MARKETS, PRICES_CENTS, SERIES, TRADERS


@action(5)
def away_quote(day):
    prices = sorted(day.random.sample((90, 95, *PRICES_CENTS, 130, 135), 2))
    sides = [side for side in (0, 1) if day.chance(0.5)]
    fields = [(55, draw_symbol(day)), (268, len(sides))]
    for side in sides:
        fields += [(269, side), (270, dollars(prices[side])), (271, day.pick((3, 10, 50)))]
        fields += [(276, "I" if day.chance(0.1) else None)]
    day.send(f"away/{day.pick(AWAY_MARKETS)}", "W", fields)


@action(2)
def away_print(day):
    trade = [(279, 0), (269, 2), (55, draw_symbol(day)), (270, draw_price(day)), (271, day.pick((1, 10, 50)))]
    day.send(f"away/{day.pick(AWAY_MARKETS)}", "X", [(268, 1), *trade])


@action(0.7)
def return_contracts(day):
    """Two Satisfaction orders take a customer's whole order. The market moves, and then the first is turned down."""
    symbol, sent = draw_symbol(day), len(day.ledger.links)
    side, price, entry, through = day.pick(((1, "1.10", 1, "0.95"), (2, "1.15", 0, "1.30")))
    terms = [(55, symbol), (40, 2), (44, price)]
    day.send("ANN", "D", [(11, day.new_id()), (54, side), (38, 17), *terms])
    for size in (10, 50):
        day.send("away/AWAY1", "X", [(268, 1), (279, 0), (269, 2), (55, symbol), (270, through), (271, size)])
    if not (links := day.ledger.links[sent:]):
        return
    if day.chance(0.25):
        day.command(commands.HaltClass(symbol[:3]))
    day.send(day.pick(("ANN2", "BOB")), "D", [(11, day.new_id()), (54, 3 - side), (38, day.pick((5, 25))), *terms])
    if day.chance(0.5):
        day.send("away/AWAY2", "W", [(55, symbol), (268, 1), (269, entry), (270, through), (271, 3)])
    _turn_down(day, *links[0])


def _turn_down(day, session, link):
    named = [(tag, link[tag]) for tag in ("11", "55", "54", "38")]
    day.send(session, "8", [(37, "A"), (17, day.new_id()), (20, 0), *named, (150, 4), (39, 4)])


@action(0.7)
def bad_market_data(day):
    symbol = draw_symbol(day)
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
    market, symbol, side, price = day.pick(AWAY_MARKETS), draw_symbol(day), day.pick("12"), draw_price(day)
    kind = day.pick("AAPPS")
    if (owed := day.engine.satisfaction.trade_throughs) and day.chance(0.4):
        away, symbol, kind = owed[-1].away, owed[-1].trade.symbol, "S"
        market, side, price = away.market, 1 if away.side is Side.BUY else 2, dollars(away.price_cents)
    terms = [(38, day.pick((2, 10, 40, 40))), (40, 2), (44, price), (59, 3), (47, kind)]
    day.send(market, "D", [(11, day.new_id()), (55, symbol), (54, side), *terms])


@action(0.7)
def fade_and_claim(day):
    """An away market turns down our linkage order, and then asks for Satisfaction if the order has traded here."""
    symbol, sent = draw_symbol(day), len(day.ledger.links)
    side, entry, price = day.pick(((1, 1, "0.95"), (2, 0, "1.30")))
    day.send("away/AWAY2", "W", [(55, symbol), (268, 1), (269, entry), (270, price), (271, 10)])
    day.send(day.pick(TRADERS[:4]), "D", [(11, day.new_id()), (55, symbol), (54, side), (38, 10), (40, 1)])
    for session, link in day.ledger.links[sent:]:
        _turn_down(day, session, link)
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
