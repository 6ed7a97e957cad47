import pytest

from matching import commands
from tests.matching.venue import BROKER_DEALER, CUSTOMER, FIRM, FOK, IOC, MARKET_MAKER, Venue


@pytest.fixture
def market():
    market = Venue(firm_broker_dealer_size=5)
    market.quote("MM1", "1.00-1.20", 25)
    return market


@pytest.mark.parametrize(
    ("firm", "origin", "filled"),
    [("ANN", CUSTOMER, 20), ("MM2", MARKET_MAKER, 20), ("ANN", FIRM, 5), ("ANN", BROKER_DEALER, 5)],
)
def test_only_a_broker_dealer_is_held_to_the_published_size(market, firm, origin, filled):
    assert market.buy(firm, 20, "1.20", origin=origin).fills == [("MM1", filled, "1.20")]
    assert market.queued() == ([] if filled == 20 else [("ANN", 15, "par")])


def test_a_smaller_displayed_size_is_taken_whole_and_the_next_price_is_firm_too(market):
    market.sell("BOB", 3, "1.15")

    outcome = market.buy("ANN", 20, "1.20", origin=FIRM, time_in_force=IOC)
    assert (outcome.fills, outcome.codes) == ([("BOB", 3, "1.15"), ("MM1", 5, "1.20")], ["NOT_ELIGIBLE"])


def test_an_order_that_must_fill_whole_is_not_split(market):
    assert market.buy("ANN", 6, "1.20", origin=FIRM, time_in_force=FOK).fills == []
    assert market.buy("ANN", 5, "1.20", origin=FIRM, time_in_force=FOK).fills == [("MM1", 5, "1.20")]


@pytest.mark.parametrize(("auto_ex_max", "fills"), [(None, [(15, "1.50")]), (10, [(5, "1.20"), (15, "1.50")])])
def test_at_par_the_dpm_is_held_to_no_more_than_the_published_size(auto_ex_max, fills):
    market = Venue({"DPM": "dpm"}, firm_broker_dealer_size=5, auto_ex_max=auto_ex_max)
    market.quote("DPM", "1.00-1.20", 25)
    order = market.buy("ANN", 20, origin=FIRM)
    market.quote("DPM", "1.00-1.50", 25)

    assert [fill[1:] for fill in market.on_floor(commands.BookOrder, order).fills] == fills
