import pytest

from matching import commands, events
from tests.matching.venue import CALL, before_the_open

CONFIRM = commands.ConfirmIndications("MM1", "XYZ")


def indicate(market, prices, size=10, firm="MM1"):
    return market.apply(commands.Indicate(firm, firm, [market.entry(prices, size)]))


def test_an_indication_is_published_and_is_no_quote_until_confirmed(at):
    market = before_the_open()
    market.order("A", at.side, 5)

    published = indicate(market, at("1.00-1.20")).of(events.Indicated)

    assert published == [events.Indicated(CALL, *(round(100 * float(each)) for each in at("1.00-1.20").split("-")))]
    assert market.rotate().codes == ["NO_OPENING_QUOTE"]
    assert market.apply(CONFIRM).all_fills.count(("MM1", 5, at("1.20"))) == 1


@pytest.mark.parametrize(
    ("firm", "prices", "code"),
    [("X", "1.00-1.20", "NOT_APPOINTED"), ("MM1", "1.01-1.20", "BAD_TICK"), ("MM1", "1.20-1.00", "CROSSED_QUOTE")],
)
def test_it_is_checked_as_a_quote_is(firm, prices, code):
    outcome = indicate(before_the_open(), prices, firm=firm)

    assert (outcome.kinds, outcome.codes) == (["QuotesApplied"], [code])


def test_an_open_series_takes_none(market):
    assert indicate(market, "1.00-1.20").codes == ["TOO_LATE"]


@pytest.mark.parametrize(
    "end",
    [
        lambda market: indicate(market, "0-0", 0),
        lambda market: market.apply(commands.EndSession("MM1")),
        lambda market: market.apply(CONFIRM),
        lambda market: (market.close(), market.preopen()),
    ],
    ids=["withdrawn", "session ended", "confirmed", "next day"],
)
def test_there_is_nothing_left_to_confirm(end):
    market = before_the_open()
    indicate(market, "1.00-1.20")
    end(market)

    assert market.refusal(market.apply, CONFIRM) == "WRONG_STATE"
