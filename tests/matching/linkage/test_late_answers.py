"""An away market's answer that comes after the market, or the order's terms, have moved on."""

import pytest

from matching.terms import TimeInForce
from tests.matching.linkage.test_satisfaction import restored
from tests.matching.linkage.test_satisfaction_returns import with_two_out
from tests.matching.venue import FIRM, Venue


def test_a_replace_ends_the_exception_that_an_earlier_fill_gave(at):
    market, ann, seven, three = with_two_out(at)
    market.away("AWAY", at("1.00-1.10"), 2)
    market.away_done(link=seven)
    market.away_fill(2)
    market.replace(ann, quantity=11)

    assert market.away_done(link=three).links == [("AWAY", "P/A", 2, at("1.10"))]


def test_a_replace_ends_the_exception_for_a_quote_that_has_size_left(at):
    market, ann, seven, three = with_two_out(at)
    market.away("AWAY", at("1.00-1.10"), 50)
    market.away_done(link=seven)
    market.away_done(link=three)
    market.replace(ann, quantity=11)

    assert market.away_fill(7).links == [("AWAY", "P/A", 4, at("1.10"))]


def test_the_firms_later_order_is_cancelled_though_hal_has_it_when_the_customers_contracts_return(at):
    market, _, seven, _ = with_two_out(at, better_away="hal")
    market.away("AWAY", at("1.15-1.30"))
    own = market.order("ANN", at.contra, 4, at("1.15"), origin=FIRM)
    assert market.status(own).status == "new"

    assert market.away_done(link=seven).codes == ["EXPOSURE_RULE"]
    assert (market.status(own).status, market.depth(at.side)) == ("cancelled", [(7, at("1.15"))])


@pytest.mark.parametrize("between", [restored, lambda market: None])
@pytest.mark.parametrize("has_opened", [False, True])
def test_a_pending_replace_to_opening_only_is_good_for_one_opening(between, has_opened):
    market = Venue(linkage_timeout=300)
    market.away("AWAY", "1.00-1.10")
    ann = market.buy("ANN", 10, "1.10")
    market.halt()
    market.replace(ann, time_in_force=TimeInForce.OPENING)
    if has_opened:
        market.quote("MM1", "1.00-1.20")
        market.rotate()
        market.halt()
    between(market)

    answered = market.away_done()

    assert answered.kinds == (["Replaced", "Ended"] if has_opened else ["Replaced"])
    assert answered.codes == (["OPENING_ONLY"] if has_opened else [])
