"""Multi-leg orders, and their priority in the crowd."""

import pytest

from matching import commands, events
from matching.commands import Leg
from tests.matching.venue import BROKER_DEALER, BUY, CALL, CUSTOMER, IOC, PUT, SELL, Venue, cents, responses

STRADDLE = (Leg(CALL, BUY, 1), Leg(PUT, BUY, 1))
BUY_WRITE = (Leg("XYZ", BUY, 100, is_stock=True), Leg(CALL, SELL, 1))


def quoted(**settings):
    market = Venue(**settings)
    market.quote("MM1", "1.00-1.20")
    market.quote("MM1", "2.00-2.20", symbol=PUT)
    return market


def enter(market, legs=STRADDLE, price=None, side=BUY, quantity=10, **terms):
    ticket = commands.NewOrder("ANN", "ANN", market.new_id(), "", side, quantity, cents(price), legs=legs, **terms)
    return market.apply(commands.NewMultiLeg(ticket), "ANN", ticket.client_id)


def report(market, order, prices, crowd=(("A", 10),)):
    return market.on_floor(commands.ReportMultiLeg, order, tuple(map(cents, prices)), responses(crowd))


def test_it_goes_to_par_and_is_never_booked():
    market = quoted()
    order = enter(market, price="3.40")

    assert (order.codes, order.all_fills) == (["ROUTED_PAR"], [])
    assert market.refusal(market.on_floor, commands.BookOrder, order) == "WRONG_STATE"
    assert market.refusal(market.outcry, order, "1.10", ("A", 10)) == "BAD_VALUE"


@pytest.mark.parametrize("side, call, net", [(BUY, "1.20", "3.30"), (SELL, "1.00", "3.10")])
def test_it_goes_ahead_of_a_booked_customer_if_another_leg_betters_the_book(side, call, net):
    market = quoted()
    market.order("BOB", SELL if side is BUY else BUY, 5, call)
    order = enter(market, price=net, side=side)

    traded = report(market, order, [call, "2.10"])

    assert traded.fills == [("A", 10, call), ("A", 10, "2.10")]
    assert [fill[1:] for fill in traded.all_fills if fill[0] == "ANN"] == [(10, call), (10, "2.10"), (10, net)]
    assert [each.symbol for each in traded.of(events.Traded)] == [CALL, PUT]
    assert market.queued() == []


def test_each_leg_trades_in_its_ratio():
    market = quoted()
    order = enter(market, (Leg(CALL, BUY, 1), Leg(PUT, SELL, 2)), "-3.10")

    assert report(market, order, ["1.10", "2.10"]).fills == [("A", 10, "1.10"), ("A", 20, "2.10")]
    assert market.status(order).value_cents == 10 * -310


@pytest.mark.parametrize(
    "prices, crowd, code",
    [
        (["1.25", "2.05"], [("A", 10)], "WOULD_TRADE_THROUGH"),
        (["0.95", "2.05"], [("A", 10)], "WOULD_TRADE_THROUGH"),
        (["1.20", "2.15"], [("A", 10)], "BAD_PRICE"),
        (["1.12", "2.10"], [("A", 10)], "BAD_TICK"),
        (["1.10"], [("A", 10)], "BAD_LEGS"),
        (["1.10", "2.10"], [], "NO_LIQUIDITY"),
    ],
)
def test_a_bad_report_is_refused(prices, crowd, code):
    market = quoted()

    assert market.refusal(report, market, enter(market, price="3.30"), prices, crowd) == code


@pytest.mark.parametrize("origin", [CUSTOMER, BROKER_DEALER])
def test_it_needs_a_better_leg_only_to_pass_a_booked_order(origin):
    market = quoted()
    booked = market.sell("BOB", 5, "1.20", origin=origin)
    order = enter(market, price="3.40")

    assert market.refusal(report, market, order, ["1.20", "2.20"]) == "CUSTOMER_PRIORITY"
    market.cancel(booked)
    assert report(market, order, ["1.20", "2.20"]).fills == [("A", 10, "1.20"), ("A", 10, "2.20")]


def test_a_stock_option_order_goes_ahead_of_the_crowd_but_never_of_a_customer():
    market = quoted()
    order = enter(market, BUY_WRITE, "49.00")
    customer = market.buy("BOB", 5, "1.00")

    assert market.refusal(report, market, order, ["50.00", "1.00"]) == "CUSTOMER_PRIORITY"
    market.cancel(customer)
    assert report(market, order, ["50.00", "1.00"]).fills == [("A", 1000, "50.00"), ("A", 10, "1.00")]


@pytest.mark.parametrize(
    "terms, code",
    [
        ({"legs": STRADDLE[:1]}, "BAD_LEGS"),
        ({"legs": STRADDLE[:1] * 2}, "BAD_LEGS"),
        ({"legs": (STRADDLE[0], Leg("XYZ270115P00099000", BUY, 1))}, "UNKNOWN_SERIES"),
        ({"legs": (STRADDLE[0], Leg(PUT, BUY, 0))}, "BAD_QUANTITY"),
        ({"price": "3.32"}, "BAD_TICK"),
        ({"time_in_force": IOC}, "UNSUPPORTED"),
        ({"all_or_none": True}, "UNSUPPORTED"),
    ],
)
def test_a_bad_order_is_refused(market, terms, code):
    assert market.refusal(enter, market, **terms) == code


@pytest.mark.parametrize("price, filled", [("3.40", 10), ("3.35", 0)])
def test_the_automatic_floor_trades_the_legs_with_the_book_and_cancels_the_rest(price, filled):
    market = quoted(auto_floor=1)
    order = enter(market, price=price, quantity=15)

    assert market.advance(1).codes == ["NO_LIQUIDITY"]
    assert market.status(order).filled == filled


def test_its_legs_are_nullified_together_and_cannot_be_corrected():
    market, official = quoted(), commands.Authority("OBO")
    order = enter(market)
    report(market, order, ["1.10", "2.10"])

    assert market.refusal(market.apply, commands.CorrectPrice(1, 115, official)) == "WRONG_STATE"
    assert [each.symbol for each in market.apply(commands.Nullify(1, official)).of(events.TradeNullified)] == [
        CALL,
        PUT,
    ]
    assert market.status(order).filled == 0
