"""The price check. For a buyer, the best offer is 1.20 and the check 0.20, so 1.40 is the furthest price."""

import pytest

from matching import ClassRules, Engine, commands
from tests.matching.venue import FOK, IOC, Venue, before_the_open, cents


def ladder(at, **settings):
    market = Venue(price_check=0.20, **settings)
    for price in ("1.20", "1.40", "1.45", "2.00"):
        market.order("BOB", at.contra, 5, at(price))
    return market


def test_a_market_order_stops_and_the_floor_may_book_it(at):
    market = ladder(at, manual_queue="bart")

    order = market.order("ANN", at.side, 20)

    assert (order.prints, order.codes) == ([(5, "1.20"), (5, at("1.40"))], ["PRICE_CHECK"])
    assert market.queued() == [("ANN", 10, "bart")]
    assert market.on_floor(commands.BookOrder, order).prints == [(5, at("1.45")), (5, at("2.00"))]


def test_the_automatic_floor_does_not_lift_a_check_that_has_yet_to_stop_the_order(at):
    market = ladder(at, auto_ex_max=10, auto_floor=1)
    market.order("ANN", at.side, 20)

    assert market.advance(1).prints == [(5, "1.20"), (5, at("1.40"))]
    assert market.advance(1).prints == [(5, at("1.45")), (5, at("2.00"))]


@pytest.mark.parametrize(
    "terms, quantity, filled, code, queued",
    [
        ({"time_in_force": IOC}, 11, 10, "PRICE_CHECK", 0),
        ({"time_in_force": FOK}, 11, 0, "PRICE_CHECK", 0),
        ({"time_in_force": FOK}, 21, 0, "NO_LIQUIDITY", 0),
        ({"all_or_none": True}, 11, 0, "PRICE_CHECK", 1),
    ],
)
def test_orders_that_cannot_wait_or_trade_only_whole(at, terms, quantity, filled, code, queued):
    market = ladder(at)

    order = market.order("ANN", at.side, quantity, **terms)

    assert (market.status(order).filled, order.codes, len(market.queued())) == (filled, [code], queued)


def test_a_limit_or_a_replace_that_is_priced_further_is_refused(at):
    market = ladder(at)
    resting = market.order("ANN", at.side, 1, at("1.00"))

    assert market.refusal(market.order, "ANN", at.side, 1, at("1.45")) == "PRICE_CHECK"
    assert market.refusal(market.replace, resting, price=at("1.45")) == "PRICE_CHECK"
    assert market.order("ANN", at.side, 1, at("1.40")).prints == [(1, "1.20")]


@pytest.mark.parametrize("limit", [None, "2.00"])
def test_a_stop_is_measured_from_its_trigger(at, limit):
    market = ladder(at)
    stop = market.order("ANN", at.side, 15, limit and at(limit), stop_cents=120)

    market.order("CAT", at.side, 5, "1.20")  # the best is now 1.40

    assert (market.status(stop).filled, market.queued()) == (10, [("ANN", 5, "par")])


def test_a_stop_limit_order_that_nothing_stops_rests_at_its_own_limit(at):
    market = Venue(price_check=0.20)
    market.order("BOB", at.contra, 5, "1.20")
    market.order("ANN", at.side, 10, at("2.00"), stop_cents=120)
    market.order("CAT", at.side, 1, "1.20")

    assert market.depth(at.side) == [(6, at("2.00"))]


def test_an_away_price_sets_the_bound_which_outlasts_routing_and_a_snapshot(at):
    market = ladder(at)
    market.away("AWAY1", at("0.50-1.10"), 5)
    market.away("AWAY2", at("0.50-1.35"), 5)
    assert market.order("ANN", at.side, 20).links == [("AWAY1", "P/A", 5, at("1.10"))]
    saved, market.engine = market.engine.save(), Engine()
    market.engine.restore(saved)

    outcome = market.away_fill(5)

    assert (outcome.prints, outcome.links, market.queued()) == ([(5, "1.20")], [], [("ANN", 10, "par")])


def test_hal_exposes_nothing_beyond_the_bound(at):
    market = Venue(price_check=0.20, better_away="hal")
    market.order("BOB", at.contra, 5, "1.20")
    market.away("AWAY1", at("0.50-1.45"))

    order = market.order("ANN", at.side, 10)

    assert (order.exposed, order.links, order.codes) == ([], [], ["PRICE_CHECK"])


def test_nothing_is_checked_without_an_opposite_price_or_before_the_open(at):
    market, early = Venue(price_check=0.20), before_the_open(price_check=0.20)
    early.order("BOB", at.contra, 5, "1.20")

    assert market.order("ANN", at.side, 5).codes == ["NO_LIQUIDITY"]
    assert market.order("ANN", at.side, 5, at("2.00")).codes == []
    assert early.order("ANN", at.side, 5, at("2.00")).codes == []


def test_a_changed_amount_is_in_a_snapshot(at):
    market = ladder(at)
    market.apply(commands.SetPriceCheck("XYZ", cents("0.25")))
    saved, market.engine = market.engine.save(), Engine()
    market.engine.restore(saved)

    assert market.status(market.order("ANN", at.side, 20)).filled == 15


@pytest.mark.parametrize("amount", [0, -1, 0.001, "wide", 1e30, float("nan"), float("inf")])
def test_a_bad_amount_is_named(amount):
    with pytest.raises(ValueError, match="price_check"):
        ClassRules("XYZ", price_check=amount)
