"""Stop, stop-limit and all-or-none orders."""

import pytest

from tests.matching.venue import IOC, cents


@pytest.fixture
def market(market, at):
    market.quote("MM1", at("1.00-1.20"))
    market.quote("MM2", at("0.95-1.30"))
    return market


@pytest.mark.parametrize("stop, filled", [("1.15", 5), ("1.20", 5), ("1.25", 0)])
def test_a_stop_wakes_on_a_trade_at_or_through_it(market, at, stop, filled):
    order = market.order("ANN", at.side, 5, stop_cents=cents(at(stop)))
    assert order.kinds == ["Accepted"]

    market.order("BOB", at.side, 1)

    assert market.status(order).filled == filled


def test_a_stop_wakes_on_the_best_price_of_its_own_side(market, at):
    market.order("ANN", at.side, 5, stop_cents=cents(at("1.10")))

    assert market.quote("MM3", at("1.05-1.40")).all_fills == []
    assert market.quote("MM3", at("1.10-1.40")).all_fills == [("MM1", 5, "1.20"), ("ANN", 5, "1.20")]


def test_a_stop_limit_is_hidden_until_it_wakes_and_then_rests(market, at):
    market.order("ANN", at.side, 5, at("1.15"), stop_cents=120)
    assert market.nbbo() == at("1.00-1.20")

    market.order("BOB", at.side, 1)

    assert market.nbbo() == at("1.15-1.20")


def test_one_stop_wakes_the_next(market, at):
    last = market.order("ANN", at.side, 2, stop_cents=cents(at("1.30")))
    market.order("BOB", at.side, 10, stop_cents=120)

    market.order("CAT", at.side, 1)

    assert market.status(last).value_cents == 2 * cents(at("1.30"))


def test_a_cancelled_stop_never_wakes(market, at):
    market.cancel(market.order("ANN", at.side, 5, stop_cents=120))

    assert market.order("BOB", at.side, 1).fills == [("MM1", 1, "1.20")]


@pytest.mark.parametrize(
    "terms, code", [({"stop_cents": 122}, "BAD_TICK"), ({"stop_cents": 120, "time_in_force": IOC}, "UNSUPPORTED")]
)
def test_a_bad_stop_is_refused(market, at, terms, code):
    assert market.refusal(market.order, "ANN", at.side, 5, **terms) == code


def test_all_or_none_waits_unseen_until_it_can_trade_whole(market, at):
    assert market.order("ANN", at.side, 15, "1.20", all_or_none=True).kinds == ["Accepted"]
    assert market.nbbo() == at("1.00-1.20")

    assert market.order("BOB", at.contra, 4, "1.20").all_fills == []
    assert market.order("CAT", at.contra, 1, "1.20").all_fills[-1] == ("ANN", 15, "1.20")


def test_all_or_none_may_take_several_prices(market, at):
    order = market.order("ANN", at.side, 15, at("1.30"), all_or_none=True)

    assert order.fills == [("MM1", 10, "1.20"), ("MM2", 5, at("1.30"))]


def test_all_or_none_has_no_priority(market, at):
    market.order("ANN", at.side, 5, at("1.00"), all_or_none=True)

    assert market.order("BOB", at.contra, 5, at("1.00")).fills == [("MM1", 5, at("1.00"))]


def test_two_all_or_none_orders_do_not_see_each_other(market, at):
    market.order("ANN", at.side, 5, at("1.10"), all_or_none=True)

    assert market.order("BOB", at.contra, 5, at("1.10"), all_or_none=True).kinds == ["Accepted"]


def test_a_market_all_or_none_order_does_not_wait(market, at):
    order = market.order("ANN", at.side, 21, all_or_none=True)

    assert (order.fills, order.codes) == ([], ["NO_LIQUIDITY"])


def test_all_or_none_trades_once_a_replace_makes_it_small_enough(market, at):
    order = market.order("ANN", at.side, 15, "1.20", all_or_none=True)

    assert market.replace(order, quantity=10).all_fills == [("MM1", 10, "1.20"), ("ANN", 10, "1.20")]


def test_waiting_orders_go_on_in_order_of_arrival_whatever_their_prices(market, at):
    market.order("ANN", at.side, 2, stop_cents=cents(at("1.20")))
    market.order("BOB", at.side, 3, stop_cents=cents(at("1.10")))
    market.order("CAT", at.side, 4, stop_cents=cents(at("1.15")))

    fills = market.order("DAN", at.side, 1).all_fills

    assert [(firm, size) for firm, size, _ in fills if firm != "MM1"] == [
        ("DAN", 1),
        ("ANN", 2),
        ("BOB", 3),
        ("CAT", 4),
    ]
