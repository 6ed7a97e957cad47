"""Rule 6.45A(d): locked and crossed quotes."""

import pytest

from matching import commands
from tests.matching.venue import BROKER_DEALER, Venue


@pytest.fixture
def market(at):
    market = Venue(counting_period=1)
    market.quote("MM1", at("1.00-1.20"))
    return market


def test_a_lock_is_shown_and_both_firms_are_told(market, at):
    locking = market.quote("MM2", at("1.20-1.40"))

    assert sorted(locking.notices) == [("MM1", "QUOTE_LOCKED"), ("MM2", "QUOTE_LOCKED")]
    assert locking.all_fills == []
    assert market.nbbo() == "1.20-1.20"


def test_locked_quotes_trade_when_the_period_ends(market, at):
    market.quote("MM2", at("1.20-1.40"))

    assert market.advance(0.999).events == []
    assert market.advance(0.001).all_fills == [("MM1", 10, "1.20"), ("MM2", 10, "1.20")]
    assert market.nbbo() == at("1.00-1.40")


def test_both_locked_quotes_stay_firm_to_orders(market, at):
    market.quote("MM2", at("1.20-1.40"))

    assert market.order("ANN", at.side, 3, "1.20").fills == [("MM1", 3, "1.20")]
    assert market.order("BOB", at.contra, 4, "1.20").fills == [("MM2", 4, "1.20")]
    assert market.advance(1).all_fills == [("MM1", 6, "1.20"), ("MM2", 6, "1.20")]


@pytest.mark.parametrize("firm, prices", [("MM1", "1.00-1.25"), ("MM2", "1.15-1.40")])
def test_either_firm_may_move_away_in_time(market, at, firm, prices):
    market.quote("MM2", at("1.20-1.40"))
    market.quote(firm, at(prices))

    assert market.engine.next_timer_ns() is None
    assert market.advance(1).events == []


def test_the_later_quote_is_allocated_as_an_incoming_order(market, at):
    for firm, size in (("MM1", 20), ("MM2", 30), ("MM3", 50)):
        market.quote(firm, at("1.00-1.20"), size)
    market.quote("MM4", at("1.20-1.40"), 60)

    assert [fill[:2] for fill in market.advance(1).all_fills] == [("MM1", 16), ("MM2", 19), ("MM3", 25), ("MM4", 60)]


def test_booked_orders_at_the_price_trade_first_and_at_once(market, at):
    market.order("BD", at.contra, 4, "1.20", origin=BROKER_DEALER)

    assert market.quote("MM2", at("1.20-1.40")).fills == [("BD", 4, "1.20")]
    assert market.advance(1).all_fills == [("MM1", 6, "1.20"), ("MM2", 6, "1.20")]


def test_a_period_of_0_trades_at_once_with_no_notice(at):
    market = Venue(counting_period=0)
    market.quote("MM1", at("1.00-1.20"))

    crossing = market.quote("MM2", at("1.25-1.40"))

    assert (crossing.fills, crossing.notices) == ([("MM1", 10, "1.20")], [])


def test_a_requote_at_the_locked_price_buys_no_time(market, at):
    market.quote("MM2", at("1.20-1.40"))
    market.advance(0.6)

    assert market.quote("MM2", at("1.20-1.45")).notices == []
    assert market.advance(0.4).all_fills == [("MM1", 10, "1.20"), ("MM2", 10, "1.20")]


def test_a_firm_that_joins_a_lock_shares_its_period(market, at):
    market.quote("MM1", at("1.00-1.20"), 15)
    market.quote("MM2", at("1.20-1.40"))
    market.advance(0.6)

    assert market.quote("MM3", at("1.20-1.40")).notices == [("MM3", "QUOTE_LOCKED")]
    assert [fill[:2] for fill in market.advance(0.4).all_fills] == [("MM1", 10), ("MM2", 10), ("MM1", 5), ("MM3", 5)]


def test_a_crossing_quote_is_moved_to_lock_and_restored_when_the_other_goes(market, at):
    assert ("MM2", "QUOTE_ADJUSTED") in market.quote("MM2", at("1.25-1.40")).notices
    assert market.nbbo() == "1.20-1.20"

    assert market.apply(commands.CancelQuotes("MM1")).notices == [("MM2", "QUOTE_RESTORED")]
    assert market.nbbo() == at("1.25-1.40")


def test_a_balance_is_restored_after_the_lock_has_traded(market, at):
    market.quote("MM2", at("1.25-1.40"), 25)

    ended = market.advance(1)

    assert ended.all_fills == [("MM1", 10, "1.20"), ("MM2", 10, "1.20")]
    assert ended.notices == [("MM2", "QUOTE_RESTORED")]
    assert market.depth(at.side)[0] == (15, at("1.25"))


def test_a_restored_side_may_be_moved_again_to_lock_the_next_quote(market, at):
    market.quote("MM3", at("1.00-1.25"))
    market.quote("MM2", at("1.30-1.40"))

    notices = market.apply(commands.EndSession("MM1")).notices

    assert [code for firm, code in notices if firm == "MM2"] == ["QUOTE_RESTORED", "QUOTE_ADJUSTED", "QUOTE_LOCKED"]
    assert market.nbbo() == at("1.25-1.25")
    assert market.advance(0.999).events == []
    assert market.advance(0.001).all_fills == [("MM3", 10, at("1.25")), ("MM2", 10, at("1.25"))]


@pytest.mark.parametrize("away_comes_first", [True, False])
def test_a_side_that_would_trade_through_an_away_market_is_cancelled(market, at, away_comes_first):
    if not away_comes_first:
        market.quote("MM2", at("1.20-1.40"))
    market.away("AWAY", at("0.90-1.15"))

    outcome = market.quote("MM2", at("1.20-1.40")) if away_comes_first else market.advance(1)

    assert (outcome.all_fills, outcome.notices) == ([], [("MM2", "WOULD_TRADE_THROUGH")])
    assert market.depth(at.side) == [(10, at("1.00"))]
