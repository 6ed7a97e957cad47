"""Day and opening-only orders end on time, whatever holds them, and a halt cancels no waiting order."""

import pytest

from matching import commands
from matching.terms import Status
from tests.matching.venue import BUY, CALL, DAY, FIRM, GTC, OPENING, PUT, SELL, Venue, before_the_open


@pytest.mark.parametrize("terms", [{"origin": FIRM}, {"stop_cents": 200}, {"all_or_none": True}])
def test_an_opening_only_order_outside_the_book_ends_with_the_opening(terms):
    market = before_the_open(book_origins=("C",))
    market.quote("MM1", "1.00-1.20")
    order = market.buy("ANN", 5, "1.05", time_in_force=OPENING, **terms)
    assert market.rotate().codes == ["OPENING_ONLY"]
    assert (market.status(order).status, market.queued()) == (Status.CANCELLED, [])


def test_an_exposed_opening_only_order_does_not_wait_through_a_halt():
    market = before_the_open(hal_opening=True)
    market.quote("MM1", "1.00-1.20")
    market.buy("ANN", 15, time_in_force=OPENING)
    assert market.rotate().exposed == [(5, "1.30")]
    assert market.halt().codes == ["OPENING_ONLY"]


def test_an_opening_only_order_takes_no_part_in_the_closing_rotation():
    market = before_the_open(closing_rotation=True)
    order = market.buy("ANN", 5, "1.20", time_in_force=OPENING)
    market.rotate()  # with no quote, the series stays shut
    market.close()
    market.quote("MM1", "1.00-1.20")
    assert market.refusal(market.buy, "BOB", 5, "1.20", time_in_force=OPENING) == "TOO_LATE"
    assert market.advance(5).prints == []
    assert market.status(order).status is Status.EXPIRED


def test_a_halt_in_the_closing_rotation_does_not_carry_day_orders_overnight():
    market = Venue(closing_rotation=True)
    market.quote("MM1", "1.00-1.20")
    market.close()
    order = market.buy("ANN", 5, "1.20")
    market.halt()
    assert market.advance(4.9).events == []
    assert market.advance(0.1).prints == []
    assert (market.state, market.status(order).status) == ("closed", Status.EXPIRED)


def test_reopening_a_class_halted_in_its_closing_rotation_ends_the_day_first():
    market = Venue(closing_rotation=True)
    market.buy("ANN", 5, "1.10")
    market.buy("BOB", 5, "1.05", time_in_force=GTC)
    market.close()
    market.halt()
    market.rotate()
    assert (market.state, market.bids()) == ("open", [(5, "1.05")])


@pytest.mark.parametrize(("before", "after", "status"), [(GTC, DAY, Status.EXPIRED), (DAY, GTC, Status.NEW)])
def test_a_replace_pending_on_an_exposure_decides_at_the_close(before, after, status):
    market = Venue(better_away="hal")
    market.away("AWAY1", "1.00-1.15")
    order = market.buy("ANN", 10, "1.15", time_in_force=before)
    market.respond("MM1", 5)
    order = market.replace(order, time_in_force=after)
    market.close()
    assert market.status(order).status is status


def test_a_replace_on_the_next_day_does_not_revive_an_order():
    market = Venue()
    market.away("AWAY1", "1.00-1.15")
    order = market.buy("ANN", 10, "1.15")
    market.close()
    market.preopen()
    assert market.refusal(market.replace, order, time_in_force=GTC) == "TOO_LATE"
    market.away_done()
    assert market.status(order).status is Status.EXPIRED


def test_the_automatic_floor_keeps_a_multi_leg_order_through_a_halt():
    market = Venue(auto_floor=1)
    for symbol in (CALL, PUT):
        market.quote("MM1", "1.00-1.20", symbol=symbol)
    legs = (commands.Leg(CALL, BUY, 1), commands.Leg(PUT, SELL, 1))
    market.apply(commands.NewMultiLeg(commands.NewOrder("ANN", "ANN", "spread", CALL, BUY, 5, 20, legs=legs)))
    market.halt()
    assert market.advance(60).events == []
    market.rotate()
    assert market.advance(1).prints == [(5, "1.20"), (5, "1.00")]


def test_market_sells_meet_market_buys_before_the_rest_is_cancelled():
    market = before_the_open()
    market.quote("MM1", "0-0.05")
    market.sell("ANN", 5)
    market.buy("BOB", 2)
    opening = market.rotate()
    assert (opening.prints, opening.codes) == ([(2, "0.05")], ["NO_LIQUIDITY"])
