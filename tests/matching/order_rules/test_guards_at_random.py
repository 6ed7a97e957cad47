"""Random traffic under self-match prevention and the price check, judged from the events alone."""

import random
from collections import defaultdict

import pytest

from matching import Engine, commands, events
from matching.prices import dollars
from tests.matching.venue import BUY, CALL, CUSTOMER, DAY, FIRM, FOK, IOC, MARKET_MAKER, SELL, Venue

INSTRUCTIONS = ["cancel-newest", "cancel-oldest", "cancel-both"]
CHECK_CENTS = 10


def act(market, chance):
    firm, cents, instruction = f"MM{chance.randint(1, 3)}", chance.randrange(100, 145, 5), chance.choice(INSTRUCTIONS)
    side, size, roll = chance.choice([BUY, SELL]), chance.randint(1, 25), chance.random()
    if roll < 0.2:
        entry = commands.QuoteEntry("q", CALL, cents - 10, 10, cents + 10, 10, self_match=instruction)
        return market.mass_quote(firm, entry)
    if roll < 0.25:
        return market.away("AWAY1", f"{dollars(cents - 20)}-{dollars(cents + 20)}")
    if roll < 0.35:
        return market.advance(chance.choice([0.3, 1, 4]))
    if roll < 0.4 and market.exposures:
        return market.respond(firm, size, self_match=instruction)
    if roll < 0.42:
        return market.halt() if market.state == "open" else market.rotate()
    terms = chance.choice([{}, {}, {}, {"all_or_none": True}, {"stop_cents": chance.randrange(100, 145, 5)}])
    origin = chance.choice([CUSTOMER, FIRM, MARKET_MAKER])
    return market.order(
        *("ANN" if origin is CUSTOMER else firm, side, size, dollars(cents) if chance.random() < 0.8 else None),
        **{"origin": origin, "time_in_force": chance.choice([DAY, DAY, DAY, IOC, FOK]), **terms},
        self_match=instruction,
    )


@pytest.mark.parametrize("seed", range(12))
def test_no_firm_trades_with_itself_and_no_order_trades_too_far(seed):
    chance = random.Random(seed)
    market = Venue(
        symbols=(CALL,),
        algorithm=chance.choice(["uma", "pro-rata", "price-time"]),
        customer_priority=chance.random() < 0.7,
        n_second=chance.choice([0, 1]),
        counting_period=chance.choice([0, 1]),
        better_away=chance.choice(["linkage", "hal"]),
        hal_opening=chance.random() < 0.5,
        auto_ex_max=chance.choice([None, None, 15]),
        firm_broker_dealer_size=chance.choice([None, None, 10]),
        auto_floor=2,
        opening_quote="any",
        price_check=dollars(CHECK_CENTS),
    )
    sides, codes = defaultdict(set), set()
    for step in range(300):
        best = {side: market.book().national_best(SELL if side is BUY else BUY) for side in (BUY, SELL)}
        is_exposing = bool(market.engine.hal.exposures)  # an arrival may end an exposure, which moves the NBBO
        was_open = market.book().is_open
        outcome = act(market, chance)
        codes.update(outcome.codes)
        for fill in outcome.of(events.Filled):
            ticket = fill.order.ticket
            if ticket.origin is not CUSTOMER:
                traded = sides[fill.fill_id.partition("-")[0], ticket.firm]
                traded.add(ticket.side)
                assert len(traded) == 1, fill
            is_plain = ticket.stop_cents is None and ticket.responds_to is None and not is_exposing
            is_at_once = is_plain and ticket.client_id == outcome.client_id and not ticket.all_or_none
            if was_open and is_at_once and ticket.price_cents is None and best[ticket.side]:
                assert ticket.side * (fill.price_cents - best[ticket.side]) <= CHECK_CENTS, fill
        for ended in outcome.of(events.Ended):
            ticket = ended.order.ticket
            assert not (ended.order.filled and (ticket.all_or_none or ticket.time_in_force is FOK)), ended
        if market.book().is_open and market.bids() and market.offers():
            assert market.book().best(BUY) <= market.book().best(SELL)
        if step % 50 == 49:
            saved, market.engine = market.engine.save(), Engine()
            market.engine.restore(saved)
    assert "SELF_MATCH" in codes
