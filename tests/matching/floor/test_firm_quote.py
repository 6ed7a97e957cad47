"""The DPM's quote is firm for an order from when the order reaches PAR."""

import pytest

from matching import Engine
from matching.commands import BookOrder, RouteOrder, SetRiskLimit
from tests.matching.venue import CUSTOMER, FIRM, Venue


@pytest.fixture
def market(at):
    market = Venue({"DPM": "dpm"}, auto_ex_max=5)
    market.quote("DPM", at("1.00-1.20"), 50)
    return market


def moved_and_booked(market, at, order):
    market.quote("DPM", at("1.30-1.50"), 50)
    return market.on_floor(BookOrder, order).fills


def test_a_better_price_in_the_book_comes_first(market, at):
    order = market.order("ANN", at.side, 20)
    market.quote("MM1", at("1.00-1.15"))
    market.quote("DPM", at("1.00-1.50"), 50)

    assert market.on_floor(BookOrder, order).fills == [("MM1", 10, at("1.15")), ("DPM", 10, "1.20")]


def test_a_quote_that_has_not_moved_trades_only_once(market, at):
    order = market.order("ANN", at.side, 80, "1.20")

    assert market.on_floor(BookOrder, order).fills == [("DPM", 50, "1.20")]


def test_the_dpm_is_firm_for_its_size_once_among_all_orders(market, at):
    first, second = market.order("ANN", at.side, 30), market.order("BOB", at.side, 30)
    market.order("CAT", at.side, 5)

    assert moved_and_booked(market, at, first) == [("DPM", 30, "1.20")]
    assert market.on_floor(BookOrder, second).fills == [("DPM", 15, "1.20"), ("DPM", 15, at("1.50"))]


def test_another_market_maker_is_not_held(market, at):
    market.quote("MM1", at("1.00-1.15"))
    order = market.order("ANN", at.side, 10)
    market.quote("MM1", at("1.00-1.60"))

    assert moved_and_booked(market, at, order) == [("DPM", 10, at("1.50"))]


@pytest.mark.parametrize("terms", [{}, {"all_or_none": True}])
def test_it_outlasts_a_move_between_queues_and_a_restart(market, at, terms):
    order = market.order("ANN", at.side, 20, "1.20", **terms)
    market.on_floor(RouteOrder, order, "booth")
    state, market.engine = market.engine.save(), Engine()
    market.engine.restore(state)

    assert moved_and_booked(market, at, order) == [("DPM", 20, "1.20")]


def test_an_order_that_grows_is_a_new_arrival(market, at):
    order = market.order("ANN", at.side, 10)
    market.quote("DPM", at("1.30-1.50"), 50)

    assert moved_and_booked(market, at, market.replace(order, quantity=20)) == [("DPM", 20, at("1.50"))]


def test_it_never_trades_through_an_away_market(market, at):
    order = market.order("ANN", at.side, 10)
    market.quote("DPM", at("1.30-1.50"), 50)
    market.away("AWAY", at("1.25-1.60"))

    assert market.on_floor(BookOrder, order).fills == [("DPM", 10, at("1.50"))]


@pytest.mark.parametrize(
    "origin, booked, price", [(CUSTOMER, "1.25", "1.50"), (FIRM, "1.20", "1.50"), (CUSTOMER, "1.20", "1.20")]
)
def test_it_never_passes_a_booked_customer(market, at, origin, booked, price):
    order = market.order("ANN", at.side, 20, origin=origin)
    market.quote("DPM", at("1.00-1.50"), 50)
    market.order("BOB", at.side, 2, at(booked))

    assert market.on_floor(BookOrder, order).fills == [("DPM", 20, at(price))]


def test_it_lapses_in_a_halt(market, at):
    order = market.order("ANN", at.side, 10)
    market.halt()
    market.quote("DPM", at("1.30-1.50"), 50)
    market.rotate()

    assert market.on_floor(BookOrder, order).fills == [("DPM", 10, at("1.50"))]


def test_it_counts_for_the_risk_monitor_and_outlasts_a_trip(market, at):
    market.apply(SetRiskLimit(firm="DPM", root="XYZ", contracts=10, seconds=5))
    first, second = market.order("ANN", at.side, 20), market.order("BOB", at.side, 20)
    market.quote("DPM", at("1.30-1.50"), 50)

    assert market.on_floor(BookOrder, first).codes == ["QRM_TRIPPED"]
    assert market.on_floor(BookOrder, second).fills == [("DPM", 20, at("1.20"))]


def test_it_holds_for_an_order_that_the_price_check_sends_to_par(at):
    market = Venue({"DPM": "dpm"}, price_check="0.05")
    market.quote("MM1", at("1.00-1.10"))
    market.quote("DPM", at("1.00-1.20"), 50)
    order = market.order("ANN", at.side, 30)

    assert moved_and_booked(market, at, order) == [("DPM", 20, at("1.20"))]
