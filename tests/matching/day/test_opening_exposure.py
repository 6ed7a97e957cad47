"""The orders that an opening exposes on one side share what comes for them by the opening's ranking."""

import pytest

from matching import Engine
from tests.matching.venue import FIRM, before_the_open


def opened(at, *orders, **settings):
    """An away market betters our quote, so nothing trades and every order is exposed at 1.15."""
    market = before_the_open(hal_opening=True, **settings)
    market.quote("MM1", at("1.00-1.20"))
    market.away("AWAY1", at("1.00-1.15"), 100)
    entered = [market.order(firm, at.side, size, price and at(price), **terms) for firm, size, price, terms in orders]
    assert market.rotate().prints == []
    return market, entered


def filled(outcome):
    return [(firm, quantity) for firm, quantity, _ in outcome.all_fills]


LIMIT, HOUSE, CUSTOMER = ("LIM", 10, "1.20", {}), ("BOB", 10, None, {"origin": FIRM}), ("ANN", 10, None, {})


@pytest.mark.parametrize("is_restored", [False, True])
def test_responses_are_pooled_and_may_exceed_the_notice_that_they_name(at, is_restored):
    market, _ = opened(at, LIMIT, HOUSE, CUSTOMER)
    market.respond("MM2", 25)
    if is_restored:
        saved, market.engine = market.engine.save(), Engine()
        market.engine.restore(saved)
    assert filled(market.advance(0.5)) == [("MM2", 25), ("ANN", 10), ("BOB", 10), ("LIM", 5)]


def test_limit_orders_at_one_price_share_by_the_algorithm(at):
    orders = ("ONE", 10, "1.15", {"origin": FIRM}), ("TWO", 30, "1.15", {"origin": FIRM})
    market, _ = opened(at, *orders, algorithm="pro-rata")
    market.respond("MM2", 20)
    assert filled(market.advance(0.5)) == [("MM2", 20), ("ONE", 5), ("TWO", 15)]


def test_an_opposite_order_is_shared_by_the_same_ranking(at):
    orders = ("ONE", 10, "1.15", {"origin": FIRM}), ("TWO", 30, "1.15", {"origin": FIRM})
    market, _ = opened(at, *orders, CUSTOMER, algorithm="pro-rata")
    assert filled(market.order("EVE", at.contra, 30, at("1.15"))) == [("ANN", 10), ("ONE", 5), ("TWO", 15), ("EVE", 30)]


def test_an_order_that_yields_to_a_booked_customer_is_not_passed_by_those_behind_it(at):
    market, _ = opened(at, ("FLOOR", 10, None, {"on_floor": True}), CUSTOMER)
    market.respond("MM2", 10)
    market.away("AWAY1", at("0.90-1.20"))
    market.order("BOB", at.side, 5, at("1.15"))

    assert ("ANN", 10) not in filled(market.advance(0.5))[:2]


def test_a_cancel_leaves_the_other_orders_exposed(at):
    market, (house, _) = opened(at, HOUSE, CUSTOMER)
    assert market.cancel(house).kinds == ["Ended"]
    assert market.refusal(market.respond, "MM2", 10) == "TOO_LATE"
    market.respond("MM2", 10, responds_to=market.exposures[0].exposure_id)
    assert filled(market.advance(0.5)) == [("MM2", 10), ("ANN", 10)]


def test_the_initial_bbo_is_owed_once_to_all_the_orders(at):
    market, _ = opened(at, HOUSE, CUSTOMER)
    market.away("AWAY1", at("0.90-1.50"))
    market.quote("MM2", at("1.00-1.30"))
    assert market.advance(1).prints == [(10, at("1.20")), (10, at("1.30"))]


def test_an_order_that_cannot_trade_at_its_exposed_price_keeps_its_rank_at_the_next(at):
    """The book is crossed outside the range, so each order is exposed at its limit. Then an away market betters one."""
    market = before_the_open(hal_opening=True, opening_range=0.10)
    market.quote("MM1", at("1.00-1.20"))
    market.order("EVE", at.contra, 50, at("0.80"))
    market.order("ANN", at.side, 10, at("0.95"))
    market.order("BOB", at.side, 10, at("0.90"))
    market.rotate()
    last = next(each for each in reversed(market.exposures) if each.side is at.side)
    market.away("AWAY1", at("0.50-0.90"))
    market.respond("MM2", 10, side=at.contra, price=at("0.90"), responds_to=last.exposure_id)

    assert filled(market.advance(0.5))[:2] == [("MM2", 10), ("ANN", 10)]
