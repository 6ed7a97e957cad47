"""Booking, routing and cancelling a queued order, and the automatic floor."""

import pytest

from matching.commands import BookOrder, CancelOnFloor, RouteOrder
from tests.matching.venue import BUY, Venue


def queued(at, **settings):
    market = Venue(auto_ex_max=5, book_origins=(), **settings)
    market.quote("MM1", at("1.00-1.20"))
    return market, market.order("ANN", at.side, 30, "1.20")


def test_booking_processes_it_afresh_without_the_limits(at):
    market, order = queued(at)

    assert market.on_floor(BookOrder, order).fills == [("MM1", 10, "1.20")]
    assert (market.queued(), market.depth(at.side)[0]) == ([], (20, "1.20"))


def test_the_floor_moves_it_and_cancels_it(at):
    market, order = queued(at)

    assert market.on_floor(RouteOrder, order, "booth").codes == ["ROUTED_BOOTH"]
    assert market.queued() == [("ANN", 30, "booth")]
    assert market.on_floor(CancelOnFloor, order).codes == ["FLOOR_CANCELLED"]
    assert (market.queued(), market.status(order).status) == ([], "cancelled")


def test_the_floor_routes_it_away_only_to_a_price_that_it_reaches(at):
    market, order = queued(at, better_away="par")

    assert market.refusal(market.on_floor, RouteOrder, order, "away") == "WRONG_STATE"
    market.away("AWAY", at("0.90-1.15"))
    assert market.on_floor(RouteOrder, order, "away").links == [("AWAY", "P/A", 10, at("1.15"))]


@pytest.mark.parametrize("command", [BookOrder("1"), RouteOrder("1", "bart"), CancelOnFloor("1")])
def test_the_floor_cannot_touch_an_order_in_the_book(market, command):
    assert market.status(market.buy("ANN", 5, "1.00")).order_id == "1"
    assert market.refusal(market.apply, command) == "UNKNOWN_ORDER"


@pytest.mark.parametrize("quantity, price, code", [(0, "1.00", "BAD_QUANTITY"), (5, "1.02", "BAD_TICK")])
def test_a_bad_paper_order_is_refused(market, quantity, price, code):
    assert market.refusal(market.paper, "ANN", BUY, quantity, price) == code


def test_the_automatic_floor_books_it_after_the_delay(at):
    market, _ = queued(at, auto_floor=2)

    assert market.advance(1.999).events == []
    assert market.advance(0.001).all_fills == [("MM1", 10, "1.20"), ("ANN", 10, "1.20")]


def test_the_automatic_floor_forgets_a_cancelled_order(at):
    market, order = queued(at, auto_floor=2)
    market.cancel(order)

    assert market.engine.next_timer_ns() is None


def test_the_automatic_floor_cancels_a_cabinet_order():
    market = Venue(auto_floor=2)
    market.paper("ANN", BUY, 5, "0.01")

    assert market.advance(2).codes == ["NO_LIQUIDITY"]
