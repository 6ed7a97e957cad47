"""The 30 seconds for which a firm exposes its customer's order before it takes the other side."""

import pytest

from tests.matching.venue import BROKER_DEALER, FIRM, FOK, MARKET_MAKER

OTHER_SIDE = [
    {"origin": FIRM},
    {"origin": MARKET_MAKER},
    {"origin": BROKER_DEALER, "solicited": True},
    {"solicited": True},
]


@pytest.mark.parametrize("terms", OTHER_SIDE)
def test_a_firm_waits_30_seconds_to_trade_with_its_customer(market, at, terms):
    customer = market.order("MM1", at.contra, 10, "1.20")
    market.advance(29.999)

    assert market.order("MM1", at.side, 10, "1.20", **terms).codes == ["EXPOSURE_RULE"]
    assert market.status(customer).leaves == 10
    market.advance(0.001)
    assert market.order("MM1", at.side, 10, "1.20", **terms).codes == []
    assert market.status(customer).filled == 10


@pytest.mark.parametrize("firm, terms", [("BOB", {"origin": FIRM}), ("ANN", {}), ("ANN", {"origin": BROKER_DEALER})])
def test_other_firms_and_agency_orders_do_not_wait(market, at, firm, terms):
    customer = market.order("ANN", at.contra, 10, "1.20")
    market.order(firm, at.side, 10, "1.20", **terms)

    assert market.status(customer).filled == 10


@pytest.mark.parametrize(
    "seconds, solicited, codes", [(29.999, False, ["EXPOSURE_RULE"]), (30, False, []), (30, True, ["EXPOSURE_RULE"])]
)
def test_only_a_principal_order_is_excepted_for_being_there_30_seconds_before(market, at, seconds, solicited, codes):
    own = market.order("ANN", at.contra, 10, "1.20", origin=FIRM, solicited=solicited)
    market.advance(seconds)

    assert market.order("ANN", at.side, 10, "1.20").codes == codes
    assert market.status(own).leaves == (10 if codes else 0)


def test_what_is_ahead_trades_and_only_the_balance_is_cancelled(market, at):
    market.quote("MM1", at("1.00-1.15"))
    market.order("BOB", at.contra, 3, "1.20")
    market.order("ANN", at.contra, 10, "1.20")

    order = market.order("ANN", at.side, 20, "1.20", origin=FIRM)

    assert (order.fills, order.codes) == ([("MM1", 10, at("1.15")), ("BOB", 3, "1.20")], ["EXPOSURE_RULE"])


def test_a_new_price_starts_the_exposure_again(market, at):
    customer = market.order("ANN", at.contra, 10, at("1.25"))
    market.advance(30)
    market.replace(customer, price="1.20")

    assert market.order("ANN", at.side, 10, "1.20", origin=FIRM).codes == ["EXPOSURE_RULE"]


def test_a_fill_or_kill_order_is_not_left_half_done(market, at):
    market.quote("MM1", at("1.00-1.15"))
    market.order("ANN", at.contra, 10, "1.20")

    order = market.order("ANN", at.side, 20, "1.20", origin=FIRM, time_in_force=FOK)

    assert order.kinds == ["Accepted", "Ended"]


def test_a_firm_may_cross_in_open_outcry(market, at):
    order = market.paper("ANN", at.side, 10, "1.20")

    assert market.outcry(order, "1.20", ("ANN", 10)).all_fills == [("ANN", 10, "1.20")] * 2
