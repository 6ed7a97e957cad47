"""Rule 8.18: the Quote Risk Monitor."""

import pytest

from matching import ClassRules, commands
from tests.matching.venue import MARKET_MAKER, PUT, Venue

TRIPPED = [("MM1", "QRM_TRIPPED")]


@pytest.fixture
def market():
    market = Venue()
    market.apply(commands.SetRiskLimit("MM1", "XYZ", 100, 5))
    market.quote("MM1", "1.00-1.20", 500)
    market.quote("MM1", "2.00-2.20", 500, PUT)
    return market


@pytest.mark.parametrize("seconds, expected", [(0, TRIPPED), (4.999, TRIPPED), (6, [])])
def test_it_trips_on_more_than_the_limit_within_the_interval(market, at, seconds, expected):
    assert market.order("ANN", at.side, 60).notices == []
    assert market.order("ANN", at.side, 40).notices == []
    market.advance(seconds)

    assert market.order("ANN", at.side, 1).notices == expected


def test_the_interval_rolls(market):
    market.buy("ANN", 60)
    market.advance(3)
    market.buy("ANN", 40)
    market.advance(3)

    assert market.buy("ANN", 60).notices == []
    assert market.buy("ANN", 1).notices == TRIPPED


def test_both_sides_and_all_series_count_and_only_that_firm_is_pulled(market):
    market.quote("MM2", "0.95-1.25")
    market.buy("ANN", 60)

    assert market.sell("ANN", 41, symbol=PUT).notices == TRIPPED
    assert (market.nbbo(), market.bids(PUT), market.offers(PUT)) == ("0.95-1.25", [], [])


def test_another_class_is_neither_counted_nor_pulled(market):
    other = "ABC270115C00050000"
    market.apply(commands.ListClass(ClassRules("ABC"), (other,), market.appointments))
    market.quote("MM1", "1.00-1.20", 500, other)

    assert market.buy("ANN", 200, symbol=other).notices == []
    assert market.buy("ANN", 101).notices == TRIPPED
    assert market.offers(other) == [(300, "1.20")]


def test_a_quote_is_firm_for_its_whole_size(market):
    assert market.buy("ANN", 400).fills == [("MM1", 400, "1.20")]


def test_the_next_quote_is_accepted_and_the_count_starts_again(market):
    market.buy("ANN", 101)

    assert market.quote("MM1", "1.00-1.20", 500).codes == []
    assert market.buy("ANN", 100).notices == []
    assert market.buy("ANN", 1).notices == TRIPPED


def test_an_incoming_quote_is_checked_after_each_price(market):
    market.sell("ANN", 101, "1.05")
    market.sell("BOB", 10, "1.10")

    sweep = market.quote("MM1", "1.10-1.20", 500)

    assert (sweep.fills, sweep.notices) == ([("ANN", 101, "1.05")], TRIPPED)
    assert (market.bids(), market.offers()) == ([], [(10, "1.10")])


def test_the_firms_orders_are_neither_counted_nor_pulled(market):
    market.sell("MM1", 200, "1.15", origin=MARKET_MAKER)
    market.sell("MM1", 7, "1.30", origin=MARKET_MAKER)

    assert market.buy("ANN", 200).notices == []
    assert market.buy("ANN", 101).notices == TRIPPED
    assert market.offers() == [(7, "1.30")]


@pytest.mark.parametrize("contracts, expected", [(60, TRIPPED), (None, [])])
def test_a_limit_can_be_changed_or_removed(market, contracts, expected):
    market.buy("ANN", 60)
    market.apply(commands.SetRiskLimit("MM1", "XYZ", contracts, 5))

    assert market.buy("ANN", 1 if contracts else 200).notices == expected


@pytest.mark.parametrize(
    "limit, code",
    [
        (("ANN", "XYZ", 100, 5), "NOT_APPOINTED"),
        (("MM1", "ABC", 100, 5), "UNKNOWN_CLASS"),
        (("MM1", "XYZ", -1, 5), "BAD_QUANTITY"),
        (("MM1", "XYZ", 100, 0), "BAD_VALUE"),
        (("MM1", "XYZ", 100, float("nan")), "BAD_VALUE"),
    ],
)
def test_a_bad_limit_is_refused(market, limit, code):
    assert market.refusal(market.apply, commands.SetRiskLimit(*limit)) == code
