"""Rules 8.7 and 8.51."""

import pytest

from matching import commands, events
from tests.matching.venue import CALL, PUT, Venue


def test_a_new_quote_replaces_the_old_one_whole(market):
    market.quote("MM1", "1.00-1.20", 50)

    assert market.quote("MM1", "1.25-1.40", (10, 20)).kinds == ["QuotesApplied"]
    assert (market.bids(), market.offers()) == ([(10, "1.25")], [(20, "1.40")])


def test_a_quote_is_firm_up_to_its_size_and_trades_may_take_it_under_the_minimum(market):
    market.quote("MM1", "1.00-1.20", 10)

    market.buy("BOB", 7)
    assert market.offers() == [(3, "1.20")]
    assert market.buy("BOB", 7).fills == [("MM1", 3, "1.20")]
    assert (market.bids(), market.offers()) == ([(10, "1.00")], [])


@pytest.mark.parametrize(
    ("firm", "prices", "size", "symbol", "code"),
    [
        ("ANN", "1.00-1.20", 10, CALL, "NOT_APPOINTED"),
        ("MM1", "1.00-1.20", 10, "XYZ270115C00099000", "UNKNOWN_SERIES"),
        ("MM1", "1.01-1.20", 10, CALL, "BAD_TICK"),
        ("MM1", "2.95-3.05", 10, CALL, "BAD_TICK"),
        ("MM1", "1.00-0", 10, CALL, "BAD_PRICE"),
        ("MM1", "1.00-100000.00", 10, CALL, "BAD_PRICE"),
        ("MM1", "1.20-1.20", 10, CALL, "CROSSED_QUOTE"),
        ("MM1", "1.25-1.20", 10, CALL, "CROSSED_QUOTE"),
        ("MM1", "1.00-1.20", (0, 10), CALL, "ONE_SIDED_QUOTE"),
        ("MM1", "1.00-1.20", (10, 0), CALL, "ONE_SIDED_QUOTE"),
        ("MM1", "1.00-1.20", (9, 10), CALL, "QUOTE_TOO_SMALL"),
        ("MM1", "1.00-1.20", (10, 9), CALL, "QUOTE_TOO_SMALL"),
        ("MM1", "1.00-1.20", (-5, 10), CALL, "BAD_QUANTITY"),
        ("MM1", "1.00-1.20", (10, 10**9), CALL, "BAD_QUANTITY"),
    ],
)
def test_a_rejected_entry_leaves_the_old_quote_standing(market, firm, prices, size, symbol, code):
    market.quote("MM1", "0.90-1.30", 20)
    before = market.snapshot()

    assert market.quote(firm, prices, size, symbol).codes == [code]
    assert market.snapshot() == before


def test_only_the_bad_entry_of_a_mass_quote_is_rejected(market):
    entries = [market.entry("1.00-1.20", symbol=symbol) for symbol in (CALL, "NONE", PUT)]

    (applied,) = market.mass_quote("MM1", *entries).events

    assert [(index, reason.code) for index, reason in applied.rejected] == [(1, "UNKNOWN_SERIES")]
    assert market.bids(CALL) == market.bids(PUT) == [(10, "1.00")]


@pytest.mark.parametrize(("settings", "least"), [({"one_up": True}, 1), ({"min_quote_size": 25}, 25)])
def test_the_least_size_is_a_setting(settings, least):
    market = Venue(**settings)

    assert market.quote("MM1", "1.00-1.20", least).codes == []
    assert market.quote("MM1", "1.00-1.20", (least, least - 1)).codes != []


@pytest.mark.parametrize("bid_size", [0, 1, 10])
def test_a_bid_of_zero_is_legal_and_never_trades(market, bid_size):
    assert market.quote("MM1", "0-0.05", (bid_size, 10)).codes == []
    assert market.sell("BOB", 1).codes == ["NO_LIQUIDITY"]
    assert (market.bids(), market.offers()) == ([], [(10, "0.05")])


def test_both_sizes_zero_cancels_the_quote(market):
    market.quote("MM1", "1.00-1.20")

    assert market.quote("MM1", "0-0", 0).codes == []
    assert market.bids() == market.offers() == []


@pytest.mark.parametrize(
    ("requotes", "first"),
    [
        ([("1.00-1.20", 20)], "MM1"),
        ([("1.00-1.20", 15)], "MM1"),
        ([("0.95-1.20", (50, 20))], "MM1"),
        ([("1.00-1.20", 21)], "MM2"),
        ([("1.00-1.25", 20), ("1.00-1.20", 20)], "MM2"),
        ([("1.00-1.20", 0), ("1.00-1.20", 20)], "MM2"),
    ],
)
def test_a_side_keeps_its_place_at_the_same_price_unless_it_grows(requotes, first):
    market = Venue(algorithm="price-time")
    market.quote("MM1", "1.00-1.20", 20)
    market.quote("MM2", "1.00-1.20", 20)
    for prices, size in requotes:
        market.quote("MM1", prices, size)

    assert market.buy("BOB", 1).fills == [(first, 1, "1.20")]


def test_a_wide_quote_rests_by_default(market):
    assert market.quote("MM1", "1.00-9.00").codes == []
    assert market.offers() == [(10, "9.00")]


@pytest.mark.parametrize(
    ("width", "widest", "too_wide"),
    [
        (5.00, "1.00-6.00", "1.00-6.01"),
        (0.50, "1.00-1.50", "1.00-1.51"),
        ("table", "1.99-2.24", "1.99-2.25"),
        ("table", "2.00-2.40", "2.00-2.41"),
        ("table", "5.00-5.40", "5.00-5.41"),
        ("table", "5.01-5.51", "5.01-5.52"),
        ("table", "10.00-10.50", "10.00-10.51"),
        ("table", "10.01-10.81", "10.01-10.82"),
        ("table", "20.00-20.80", "20.00-20.81"),
        ("table", "20.01-21.01", "20.01-21.02"),
    ],
)
def test_a_class_may_reject_wide_quotes(width, widest, too_wide):
    market = Venue(ticks="all-penny", reject_wide_quotes=True, intraday_width=width)

    assert market.quote("MM1", widest).codes == []
    assert market.quote("MM1", too_wide).codes == ["QUOTE_TOO_WIDE"]


def test_quotes_go_with_the_session_that_sent_them(market):
    market.quote("MM1", "1.00-1.20")
    market.quote("MM2", "0.95-1.25")
    market.apply(commands.MassQuote("MM1-B", "MM1", [market.entry("2.00-2.20", symbol=PUT)]))

    market.apply(commands.EndSession("MM1"))

    assert (market.bids(CALL), market.bids(PUT)) == ([(10, "0.95")], [(10, "2.00")])


@pytest.mark.parametrize(
    ("scope", "left"),
    [(commands.Scope(symbol=CALL), [PUT]), (commands.Scope(root="XYZ"), []), (commands.Scope(), [])],
)
def test_a_firm_cancels_its_quotes_by_scope(market, scope, left):
    market.mass_quote("MM1", market.entry("1.00-1.20"), market.entry("2.00-2.20", symbol=PUT))
    market.quote("MM2", "0.95-1.25")

    assert market.apply(commands.CancelQuotes("MM1", (scope,))).events == [events.QuotesCancelled(2 - len(left))]
    (status,) = market.apply(commands.AskQuotes("MM1")).events
    assert [quote.symbol for quote in status.quotes] == left
    assert market.bids() == [(10, "0.95")]


def test_one_unknown_scope_cancels_no_quote(market):
    market.quote("MM1", "1.00-1.20")
    before = market.snapshot()
    scopes = (commands.Scope(symbol=CALL), commands.Scope(root="ABC"))

    assert market.apply(commands.CancelQuotes("MM1", scopes)).codes == ["UNKNOWN_CLASS"]
    assert market.snapshot() == before


def test_quote_status_gives_the_sizes_left(market):
    entry = market.entry("1.00-1.20", 10)
    market.mass_quote("MM1", entry)
    market.buy("BOB", 4)

    (status,) = market.apply(commands.AskQuotes("MM1")).events

    assert status.quotes == (commands.QuoteEntry(entry.entry_id, CALL, 100, 10, 120, 6),)


def test_a_marketable_quote_is_acknowledged_then_trades_at_the_resting_price(market):
    market.quote("MM1", "1.00-1.20", 10)

    outcome = market.quote("MM2", "1.25-1.40", 25)

    assert outcome.kinds == ["QuotesApplied", "Filled", "Filled", "Traded"]
    assert outcome.fills == [("MM1", 10, "1.20")]
    assert market.bids() == [(15, "1.25"), (10, "1.00")]


def test_a_side_that_would_trade_through_is_cancelled_with_a_notice(market):
    market.sell("ANN", 10, "1.20")
    market.away("AWAY1", "1.00-1.15")

    outcome = market.quote("MM1", "1.20-1.40")

    assert (outcome.kinds, outcome.codes) == (["QuotesApplied", "QuoteNotice"], ["WOULD_TRADE_THROUGH"])
    assert (market.bids(), market.offers()) == ([], [(10, "1.20"), (10, "1.40")])
