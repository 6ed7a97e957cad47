"""Rule 6.45A(c): the N-second group."""

import pytest

from matching import events
from tests.matching.venue import BROKER_DEALER, FOK, IOC, MARKET_MAKER, Venue


def booked(at, size=30, roles=None, **settings):
    market = Venue(roles, **{"n_second": 2, **settings})
    market.order("ANN", at.contra, size, "1.20")
    return market


def come(market, at, *sizes):
    return [market.quote(f"MM{number}", at("1.20-1.40"), size) for number, size in enumerate(sizes, 1)]


def shares(outcome):
    return [quantity for _, quantity, _ in outcome.all_fills]


@pytest.mark.parametrize("cap, expected", [(False, [6, 7, 17]), (True, [8, 10, 12])])
def test_the_book_trades_at_once_and_the_group_divides_it_later(at, cap, expected):
    market = booked(at, n_second_size_cap=cap)

    told = [outcome.all_fills for outcome in come(market, at, 10, 20, 100)]

    assert told == [[("ANN", 10, "1.20")], [("ANN", 20, "1.20")], []]
    assert market.depth(at.side) == []
    assert market.advance(1.999).events == []
    assert shares(market.advance(0.001)) == expected
    assert market.depth(at.side) == [(100, "1.20")]


def test_the_trade_explains_the_division(at):
    market = booked(at)
    come(market, at, 10, 20, 100)
    market.advance(2)

    assert market.last_trade().steps()[-6:] == [
        "The timer ends, and the group divides the 30 traded.",
        "UMA shares 30 among MM1, MM2, MM3.",
        "MM1: 30 x (0.5 x 1/3 + 0.5 x 10/130) = 6.154",
        "MM2: 30 x (0.5 x 1/3 + 0.5 x 20/130) = 7.308",
        "MM3: 30 x (0.5 x 1/3 + 0.5 x 100/130) = 16.538",
        "Rounded down, with odd contracts by largest fraction, then time: MM1 6, MM2 7, MM3 17.",
    ]


@pytest.mark.parametrize("settings", [{"n_second": 0}, {"algorithm": "price-time"}])
def test_there_is_no_group_when_it_is_off_or_under_price_time(at, settings):
    (first,) = come(booked(at, **settings), at, 10)

    assert first.all_fills == [("ANN", 10, "1.20"), ("MM1", 10, "1.20")]


def test_a_latecomer_shares_nothing(at):
    market = booked(at)
    come(market, at, 30)

    assert shares(market.advance(2)) == [30]
    assert market.quote("MM2", at("1.20-1.40")).all_fills == []


@pytest.mark.parametrize(
    "settings, expected",
    [
        ({"kind": "equity"}, [16, 11, 13]),
        ({"kind": "index"}, [11, 13, 16]),
        ({"kind": "etf"}, [11, 13, 16]),
        ({"kind": "index", "algorithm": "pro-rata"}, [11, 13, 16]),
    ],
)
def test_a_dpm_has_its_entitlement_only_in_an_equity_class(at, settings, expected):
    market = booked(at, 40, {"MM1": "dpm"}, **settings)
    come(market, at, 20, 30, 50)

    assert shares(market.advance(2)) == expected


def test_the_entitlement_is_the_fixed_one(at):
    market = booked(at, 20, {"MM1": "dpm"}, entitlement="greater")
    come(market, at, 100, 10, 10)

    assert shares(market.advance(2)) == [8, 6, 6]


@pytest.mark.parametrize("terms", [{}, {"origin": BROKER_DEALER}, {"origin": MARKET_MAKER}])
def test_anyone_who_is_no_participant_takes_the_book_at_once_and_shares_nothing(at, terms):
    market = booked(at)
    come(market, at, 10)

    assert market.order("BOB", at.side, 25, "1.20", **terms).all_fills == [("ANN", 20, "1.20"), ("BOB", 20, "1.20")]
    assert market.advance(2).all_fills == [("MM1", 10, "1.20")]


@pytest.mark.parametrize("firm, terms", [("MM2", {"origin": MARKET_MAKER}), ("BROKER", {"on_floor": True})])
def test_a_participants_order_joins(at, firm, terms):
    market = booked(at)
    come(market, at, 30)
    market.order(firm, at.side, 30, "1.20", **terms)

    assert market.advance(2).all_fills == [("MM1", 15, "1.20"), (firm, 15, "1.20")]


@pytest.mark.parametrize("prices, size, left", [("1.00-1.40", 0, 15), ("1.00-1.40", 50, 15), ("1.20-1.40", 90, 105)])
def test_a_cancel_or_new_quote_replaces_only_the_balance(at, prices, size, left):
    market = booked(at)
    come(market, at, 30, 30)
    market.quote("MM1", at(prices), size)

    assert market.advance(2).all_fills == [("MM1", 15, "1.20"), ("MM2", 15, "1.20")]
    assert market.depth(at.side)[0] == (left, "1.20")


def test_a_cancelled_order_keeps_its_claim(at):
    market = booked(at)
    order = market.order("MM1", at.side, 50, "1.20", origin=MARKET_MAKER)

    assert market.cancel(order).kinds == ["ChangePending"]
    assert market.advance(2).kinds == ["Filled", "Ended"]
    assert (market.status(order).filled, market.depth(at.side)) == (30, [])


def test_an_ioc_order_joins_and_its_balance_is_cancelled(at):
    market = booked(at)
    come(market, at, 30)
    market.order("MM2", at.side, 30, "1.20", origin=MARKET_MAKER, time_in_force=IOC)

    ended = market.advance(2)

    assert shares(ended) == [15, 15]
    assert [each.order.ticket.firm for each in ended.of(events.Ended)] == ["MM2"]


def test_a_fill_or_kill_order_does_not_join(at):
    order = booked(at).order("MM1", at.side, 30, "1.20", origin=MARKET_MAKER, time_in_force=FOK)

    assert shares(order) == [30, 30]


def test_a_balance_goes_on_to_the_next_price_when_the_timer_ends(at):
    market = booked(at)
    market.quote("MM2", at("1.00-1.25"))
    market.order("MM1", at.side, 40, at("1.25"), origin=MARKET_MAKER)

    assert market.advance(2).all_fills == [("MM1", 30, "1.20"), ("MM2", 10, at("1.25")), ("MM1", 10, at("1.25"))]
