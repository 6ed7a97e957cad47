"""An order that must fill whole, and that only a rule keeps from filling, is told which rule."""

import pytest

from matching.events import Ended
from tests.matching.venue import BROKER_DEALER, FOK, IOC, MARKET_MAKER, Venue


def reason_of(outcome):
    assert outcome.kinds == ["Accepted", "Ended"]
    return outcome.of(Ended)[0].reason


@pytest.mark.parametrize("settings, code", [({}, "NO_LIQUIDITY"), ({"auto_ex_max": 5}, "NOT_ELIGIBLE")])
@pytest.mark.parametrize("terms", [{"time_in_force": FOK}, {"time_in_force": IOC, "all_or_none": True}])
def test_the_30_second_rule_is_named(settings, code, terms):
    market = Venue(**settings)
    market.sell("BOB", 5, "1.15")
    market.sell("MM1", 5, "1.20", client_id="theirs")

    reason = reason_of(market.buy("MM1", 10, "1.20", origin=MARKET_MAKER, **terms))
    assert reason.code == code
    assert "your firm's order theirs" in reason.why and "30 s" in reason.why
    market.advance(30)
    assert market.buy("MM1", 10, "1.20", origin=MARKET_MAKER, **terms).prints == [(5, "1.15"), (5, "1.20")]


@pytest.mark.parametrize("settings, cause", [({}, "nothing here fills"), ({"auto_ex_max": 5}, "is over the 5")])
def test_it_is_not_named_if_the_order_could_not_have_filled_anyway(settings, cause):
    market = Venue(**settings)
    market.sell("MM1", 5, "1.20")

    assert cause in reason_of(market.buy("MM1", 10, "1.20", origin=MARKET_MAKER, time_in_force=FOK)).why


def test_the_firm_size_for_broker_dealers_is_named():
    market = Venue(firm_broker_dealer_size=5)
    market.quote("MM1", "1.00-1.20", 25)

    reason = reason_of(market.buy("ANN", 10, "1.20", origin=BROKER_DEALER, time_in_force=FOK))
    assert reason.code == "NO_LIQUIDITY" and "firm for only 5 to a broker-dealer" in reason.why


def test_an_away_price_that_the_order_never_needed_to_pass_is_not_blamed(market):
    market.sell("MM1", 10, "1.20")
    market.sell("BOB", 10, "1.30")
    market.away("AWAY", "1.00-1.25")

    reason = reason_of(market.buy("MM1", 10, "1.30", origin=MARKET_MAKER, time_in_force=FOK))
    assert reason.code == "NO_LIQUIDITY" and "30 s" in reason.why
