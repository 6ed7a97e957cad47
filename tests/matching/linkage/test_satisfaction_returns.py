"""Contracts that one Satisfaction order gives back, while another is still out for the same order."""

import pytest

from tests.matching.linkage.test_satisfaction import away_prints, restored
from tests.matching.venue import FIRM, Venue


def with_two_out(at, **settings):
    """ANN bids 1.15 for 10. Satisfaction orders have 7 and 3 of them."""
    market = Venue(linkage_timeout=30, **settings)
    ann = market.order("ANN", at.side, 10, at("1.15"))
    away_prints(market, 7, at("1.10"))
    away_prints(market, 3, at("1.10"))
    return market, ann, *market.links


@pytest.mark.parametrize("between", [restored, lambda market: None])
@pytest.mark.parametrize("better_away", ["linkage", "hal", "par"])
def test_they_are_routed_and_then_trade_and_rest(at, between, better_away):
    market, ann, seven, three = with_two_out(at, better_away=better_away)
    market.order("BOB", at.contra, 4, at("1.15"))
    market.away("AWAY", at("1.00-1.10"), 2)

    assert market.away_done(link=seven).links == [("AWAY", "P/A", 2, at("1.10"))]
    between(market)
    assert market.away_fill(2).prints == [(4, at("1.15"))]
    between(market)
    assert market.depth(at.side) == [(1, at("1.15"))]
    market.away_fill(3, link=three)
    assert (market.status(ann).filled, market.depth(at.side)) == (9, [(1, at("1.15"))])


@pytest.mark.parametrize("between", [restored, lambda market: None])
def test_the_last_satisfaction_order_may_end_while_they_are_routed(at, between):
    market, ann, seven, three = with_two_out(at)
    market.away("AWAY", at("1.00-1.10"), 50)
    assert market.away_done(link=seven).links == [("AWAY", "P/A", 7, at("1.10"))]
    between(market)

    assert market.away_done(link=three).events == []
    market.away_fill(7)
    assert (market.status(ann).filled, market.depth(at.side)) == (7, [(3, at("1.15"))])


def test_the_30_second_rule_cancels_the_firms_later_order(at):
    market, _, seven, _ = with_two_out(at)
    own = market.order("ANN", at.contra, 4, at("1.15"), origin=FIRM)

    outcome = market.away_done(link=seven)

    assert (outcome.prints, outcome.codes, market.status(own).status) == ([], ["EXPOSURE_RULE"], "cancelled")
    assert market.depth(at.side) == [(7, at("1.15"))]


def test_it_does_so_at_the_last_answer_too(market, at):
    market.order("ANN", at.side, 10, at("1.15"))
    away_prints(market, 10, at("1.10"))
    own = market.order("ANN", at.contra, 4, at("1.15"), origin=FIRM)

    market.away_done()

    assert (market.status(own).status, market.depth(at.side)) == ("cancelled", [(10, at("1.15"))])


def test_a_solicited_order_that_the_rule_cancels_ends_once_its_last_answer_has_come(at):
    market = Venue()
    solicited = market.order("ANN", at.side, 10, at("1.15"), solicited=True)
    away_prints(market, 7, at("1.10"))
    away_prints(market, 3, at("1.10"))
    market.order("ANN", at.contra, 4, at("1.15"))

    assert market.away_done(link=market.links[0]).events == []
    assert market.away_fill(3).codes == ["EXPOSURE_RULE"]
    assert (market.status(solicited).filled, market.depth(at.side)) == (3, [])


def test_in_a_halt_they_are_displayed_and_then_trade_in_the_opening(at):
    market, ann, seven, three = with_two_out(at)
    market.halt()
    market.quote("MM1", at("1.00-1.15"))

    assert market.away_done(link=seven).prints == []
    assert market.depth(at.side)[0] == (7, at("1.15"))
    assert market.rotate().prints == [(7, at("1.15"))]
    assert market.last_trade().kind == "opening"
    market.away_fill(3, link=three)
    assert market.status(ann).status == "filled"


@pytest.mark.parametrize("hal_opening", [False, True])
def test_an_opening_routes_only_those_that_are_free(at, hal_opening):
    market, _, seven, _ = with_two_out(at, hal_opening=hal_opening)
    market.halt()
    market.away_done(link=seven)
    market.quote("MM1", at("1.00-1.20"))
    market.away("AWAY", at("1.00-1.10"), 50)

    assert market.rotate().links == [("AWAY", "P/A", 7, at("1.10"))]


def test_a_pending_replace_hides_only_what_it_gives_up(at):
    market, ann, seven, three = with_two_out(at)
    market.replace(ann, quantity=8)

    market.away_done(link=seven)
    assert market.depth(at.side) == [(5, at("1.15"))]
    assert (market.away_done(link=three).kinds, market.depth(at.side)) == (["Replaced"], [(8, at("1.15"))])
