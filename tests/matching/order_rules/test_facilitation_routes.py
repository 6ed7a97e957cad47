"""The 30-second rule holds by every route on which a firm could meet its own customer."""

import pytest

from matching import Engine, commands
from tests.matching.venue import BUY, CALL, FIRM, FOK, MARKET_MAKER, PUT, Venue, before_the_open


@pytest.mark.parametrize("seconds, codes", [(29, ["EXPOSURE_RULE"]), (30, [])])
def test_a_quote_is_excepted_if_it_was_there_30_seconds_before(market, at, seconds, codes):
    market.advance(100)
    market.quote("MM1", at("1.00-1.20"))
    market.advance(seconds)
    market.quote("MM1", at("1.05-1.20"))
    state, market.engine = market.engine.save(), Engine()
    market.engine.restore(state)

    assert market.order("MM1", at.side, 10, "1.20").codes == codes


def test_a_principal_order_that_grows_loses_its_exception(market, at):
    own = market.order("ANN", at.contra, 1, "1.20", origin=FIRM)
    market.advance(31)
    market.replace(own, quantity=500)

    assert market.order("ANN", at.side, 500, "1.20").codes == ["EXPOSURE_RULE"]


def test_an_order_that_shrinks_keeps_its_time(market, at):
    customer = market.order("ANN", at.contra, 10, "1.20")
    market.advance(30)
    market.replace(customer, quantity=5)

    assert market.order("ANN", at.side, 5, "1.20", origin=FIRM).prints == [(5, "1.20")]


def test_a_firm_gets_none_of_its_customer_by_joining_a_group(at):
    market = Venue(n_second=1)
    market.order("MM1", at.contra, 10, "1.20")
    market.order("BOB", at.contra, 2, "1.20")
    market.order("MM2", at.side, 12, "1.20", origin=MARKET_MAKER)
    market.order("MM1", at.side, 12, "1.20", origin=MARKET_MAKER)

    assert sorted(market.advance(1).all_fills) == [("MM1", 2, "1.20"), ("MM2", 10, "1.20")]


def test_a_firms_two_members_together_get_none_of_its_customer(at):
    market = Venue(n_second=1)
    market.order("MM1", at.contra, 10, "1.20")
    market.order("BOB", at.contra, 2, "1.20")
    market.order("MM2", at.side, 12, "1.20", origin=MARKET_MAKER)
    for _ in range(2):
        market.order("MM1", at.side, 12, "1.20", origin=MARKET_MAKER)

    assert sorted(market.advance(1).all_fills) == [("MM1", 2, "1.20"), ("MM2", 10, "1.20")]


def test_a_group_member_with_nothing_to_claim_gets_nothing(at):
    market = Venue(n_second=1)
    market.order("MM1", at.contra, 10, "1.20")
    market.quote("MM2", at("1.20-1.40"))
    market.quote("MM1", at("1.20-1.40"))

    assert market.advance(1).all_fills == [("MM2", 10, "1.20")]


def test_a_quote_does_not_take_its_customer_from_hal(at):
    market = Venue(better_away="hal")
    market.away("AWAY", at("1.00-1.20"))
    market.order("MM1", at.side, 10, "1.20")
    quote = market.quote("MM1", at("1.00-1.20"))

    assert (quote.codes, quote.prints) == (["EXPOSURE_RULE"], [])


def test_a_stop_is_not_exposed_while_it_waits(market):
    market.buy("ANN", 10, "1.20", stop_cents=110)
    market.advance(60)
    market.sell("ANN", 10, "1.20", origin=FIRM)
    woken = market.buy("BOB", 1, "1.10")

    assert (woken.codes, woken.prints) == (["EXPOSURE_RULE"], [])


def test_an_all_or_none_order_is_not_exposed_while_it_waits(market):
    customer = market.buy("ANN", 10, "1.20", all_or_none=True)
    market.advance(60)

    assert market.sell("ANN", 10, "1.20", origin=FIRM).prints == []
    assert market.status(customer).leaves == 10


def test_the_floor_cannot_give_a_firm_its_booked_customer(market, at):
    market.order("ANN", at.contra, 10, "1.20")
    own = market.paper("ANN", at.side, 10, "1.20", origin=FIRM)

    assert market.refusal(market.outcry, own, "1.20") == "EXPOSURE_RULE"
    assert market.on_floor(commands.BookOrder, own).codes == ["EXPOSURE_RULE"]


def test_the_automatic_floor_does_not_give_a_spread_to_its_firm():
    market = Venue(auto_floor=1)
    market.quote("MM1", "1.00-1.20")
    market.quote("MM2", "1.00-1.20", symbol=PUT)
    legs = (commands.Leg(CALL, BUY, 1), commands.Leg(PUT, BUY, 1))
    market.apply(commands.NewMultiLeg(commands.NewOrder("MM1", "MM1", "S", "", BUY, 5, legs=legs)))

    assert market.advance(1).prints == []


@pytest.mark.parametrize("seconds, prints", [(0, []), (30, [(10, "1.10")])])
def test_an_opening_does_not_force_a_customer_on_its_firm(seconds, prints):
    market = before_the_open(opening_quote="any")
    market.quote("MM1", "1.00-1.20")
    customer = market.buy("ANN", 10, "1.10")
    market.sell("ANN", 10, "1.10", origin=FIRM)
    market.advance(seconds)

    assert market.rotate().prints == prints
    assert market.status(customer).leaves == (0 if prints else 10)


def test_an_opening_leaves_a_firm_alone_if_others_can_take_both_its_sides():
    market = before_the_open(opening_quote="any")
    market.quote("MM1", "1.00-1.20")
    market.buy("ANN", 10, "1.10")
    market.sell("ANN", 10, "1.10", origin=FIRM)
    market.buy("BOB", 10, "1.10")
    market.sell("CAT", 10, "1.10")

    assert market.rotate().prints == [(20, "1.10")]


def _lifted_after(seconds, **settings):
    """MM1's customer has been shown for so long when the opening takes its order out, for a better away offer."""
    market = before_the_open(opening_delay=0, eop_period=5, linkage_timeout=3, **settings)
    market.quote("MM2", "1.00-1.25")
    market.away("AWAY", "1.00-1.15")
    market.buy("MM1", 10, "1.15")
    market.advance(seconds - 5)
    market.rotate()
    state, market.engine = market.engine.save(), Engine()
    market.engine.restore(state)
    return market


@pytest.mark.parametrize("seconds, codes", [(29.5, ["EXPOSURE_RULE"]), (30, [])])
def test_time_in_an_opening_s_exposure_does_not_count(seconds, codes):
    market = _lifted_after(seconds, hal_opening=True, hal_exposure=1)
    market.advance(0.9)

    assert market.respond("MM1", 10).codes == codes


@pytest.mark.parametrize("seconds, codes", [(1.9, ["EXPOSURE_RULE"]), (2, [])])
def test_time_at_an_away_market_does_not_count(seconds, codes):
    market = _lifted_after(28)
    market.away("AWAY", "1.00-1.30")
    market.advance(3)
    market.advance(seconds)

    assert market.sell("MM1", 10, "1.15", origin=FIRM).codes == codes


@pytest.mark.parametrize("terms", [{}, {"time_in_force": FOK}])
def test_a_firm_does_not_reach_its_customer_by_cancelling_its_own_older_order(at, terms):
    market = Venue(algorithm="price-time", customer_priority=False)
    market.order("ANN", at.contra, 10, "1.20", origin=FIRM)
    market.order("ANN", at.contra, 10, "1.20")

    order = market.order("ANN", at.side, 10, "1.20", origin=FIRM, self_match="cancel-oldest", **terms)

    assert (order.prints, order.codes) == ([], ["NO_LIQUIDITY" if terms else "EXPOSURE_RULE"])
