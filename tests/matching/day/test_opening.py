import pytest

from matching import commands, events
from tests.matching.venue import BUY, CALL, FIRM, FOK, IOC, OPENING, PUT, SELL, before_the_open, cents


def test_the_price_that_trades_the_most(at):
    market = before_the_open(opening_range=1)
    market.quote("MM1", at("1.00-1.25"), 10)
    market.order("A", at.side, 15, at("1.00"))
    for side, size, price in [(at.side, 20, "1.15"), (at.side, 30, "1.20")]:
        market.order("B", side, size, at(price))
    for size, price in [(15, "1.10"), (25, "1.15"), (25, "1.30")]:
        market.order("C", at.contra, size, at(price))

    assert market.rotate().prints == [(40, at("1.15"))]
    assert market.depth(at.side) == [(10, at("1.15")), (25, at("1.00"))]


@pytest.mark.parametrize(("quote", "price"), [("1.00-1.20", "1.10"), ("1.00-1.15", "1.05")])
def test_balanced_market_orders_trade_at_the_midpoint_or_the_tick_below(quote, price):
    market = before_the_open()
    market.quote("MM1", quote, 25)
    market.buy("A", 10)
    market.sell("B", 10)

    assert market.rotate().all_fills == [("A", 10, price), ("B", 10, price)]


@pytest.mark.parametrize(
    ("size", "fills"),
    [
        (20, [("ANN", 5), ("BOB", 5), ("FIRM", 5), ("BETTER", 5)]),
        (25, [("ANN", 5), ("BOB", 5), ("FIRM", 5), ("BETTER", 5), ("CAT", 5)]),
    ],
)
def test_customer_market_orders_then_others_then_better_prices_then_the_price(at, size, fills):
    market = before_the_open()
    market.quote("MM1", at("1.10-1.30"))
    market.order("DEALER", at.side, 50, at("1.20"), origin=FIRM)
    market.order("CAT", at.side, 5, at("1.20"))
    market.order("BETTER", at.side, 5, at("1.25"), origin=FIRM)
    market.order("FIRM", at.side, 5, origin=FIRM)
    market.order("ANN", at.side, 5)
    market.order("BOB", at.side, 5)
    market.order("X", at.contra, size, at("1.20"))

    assert [(firm, quantity) for firm, quantity, _ in market.rotate().all_fills if firm != "X"] == fills


def test_the_algorithm_divides_the_price_with_no_entitlement(at):
    market = before_the_open(roles={"DPM": "dpm"})
    for firm, size in [("DPM", 20), ("MM1", 30), ("MM2", 50)]:
        market.quote(firm, at("1.00-1.20"), size)
    market.order("X", at.side, 40)

    assert {firm: size for firm, size, _ in market.rotate().all_fills} == {"DPM": 11, "MM1": 13, "MM2": 16, "X": 40}


def test_until_it_opens_orders_are_published_and_nothing_trades():
    market = before_the_open()

    assert market.buy("A", 5, "1.30").kinds == market.sell("B", 5, "1.10").kinds == ["Accepted"]
    assert market.quote("MM1", "1.00-1.20").kinds == ["QuotesApplied"]
    assert (market.bids(), market.offers()) == ([(5, "1.30"), (10, "1.00")], [(5, "1.10"), (10, "1.20")])


@pytest.mark.parametrize("time_in_force", [IOC, FOK])
def test_an_immediate_order_cannot_wait_for_the_opening(at, time_in_force):
    market = before_the_open()
    market.quote("MM1", at("1.00-1.20"))

    assert market.order("A", at.side, 5, at("1.20"), time_in_force=time_in_force).codes == ["NOT_OPEN"]


def test_contingency_orders_take_no_part_and_come_afterwards(at):
    market = before_the_open()
    market.quote("MM1", at("1.00-1.20"), 50)
    market.order("AON", at.side, 7, at("1.20"), all_or_none=True)
    market.order("STOP", at.side, 3, stop_cents=cents(at("1.20")))
    market.order("A", at.side, 10)

    assert market.rotate().prints == [(10, at("1.20")), (7, at("1.20")), (3, at("1.20"))]


def test_a_spread_takes_no_part():
    market = before_the_open(symbols=(CALL, PUT))
    for symbol in (CALL, PUT):
        market.quote("MM1", "1.00-1.20", symbol=symbol)
    legs = (commands.Leg(CALL, BUY, 1), commands.Leg(PUT, BUY, 1))
    market.apply(commands.NewMultiLeg(commands.NewOrder("A", "A", "1", "", BUY, 5, 240, legs=legs)))

    assert market.rotate().prints == []
    assert market.queued() == [("A", 5, "par")]


def test_an_opening_only_order_takes_part_and_its_balance_is_cancelled(at):
    market = before_the_open()
    market.quote("MM1", at("1.00-1.20"))
    market.order("A", at.side, 15, at("1.20"), time_in_force=OPENING)
    market.order("B", at.side, 15, at("1.05"), time_in_force=OPENING)

    outcome = market.rotate()

    assert (outcome.prints, outcome.codes) == ([(10, at("1.20"))], ["OPENING_ONLY"] * 2)
    assert market.depth(at.side) == [(10, at("1.00"))]
    assert market.refusal(market.order, "C", at.side, 5, at("1.00"), time_in_force=OPENING) == "TOO_LATE"


@pytest.mark.parametrize(
    ("settings", "firm", "quote", "opens"),
    [
        ({}, "MM1", "1.00-1.25", True),
        ({}, "MM1", "1.00-1.30", False),
        ({}, "MM1", "0-0.25", True),
        ({}, "MM1", "2.00-2.40", True),
        ({}, "MM1", "5.00-5.50", False),
        ({"roles": {"D": "dpm"}}, "MM1", "1.00-1.20", False),
        ({"roles": {"D": "lmm"}}, "MM1", "1.00-1.20", False),
        ({"roles": {"D": "dpm"}}, "D", "1.00-1.20", True),
        ({"roles": {"D": "lmm"}}, "D", "1.00-1.20", True),
        ({"roles": {"D": "dpm"}, "opening_quote": "any"}, "MM1", "1.00-1.20", True),
    ],
)
def test_it_needs_a_quote_of_legal_width(settings, firm, quote, opens):
    market = before_the_open(**settings)
    market.quote(firm, quote)

    assert market.rotate().codes == ([] if opens else ["NO_OPENING_QUOTE"])
    assert market.book().is_open == opens


def test_a_shut_series_is_tried_again_when_its_book_changes():
    market = before_the_open()
    market.rotate()

    assert market.buy("A", 5).kinds == ["Accepted"]
    assert market.quote("MM1", "1.00-1.20").prints == [(5, "1.20")]


@pytest.mark.parametrize(
    ("settings", "price", "opens"),
    [
        ({}, "1.30", True),
        ({}, "1.35", False),
        ({"opening_range": 0.5}, "1.35", True),
        ({"opening_range": 0.45}, "1.35", False),
        ({"opening_range": 0.2}, "1.25", False),
    ],
)
def test_the_acceptable_range_and_the_override(at, settings, price, opens):
    market = before_the_open(**settings)
    market.quote("MM1", at("1.00-1.20"))
    market.order("A", at.contra, 10, at(price))
    market.order("B", at.side, 20)

    outcome = market.rotate()
    if not opens:
        assert (outcome.codes, outcome.prints) == (["OUTSIDE_OPENING_RANGE"], [])
        outcome = market.force_open(CALL)

    assert outcome.prints == [(20, at(price))]


def test_an_official_opens_a_series_with_no_quote():
    market = before_the_open()
    market.buy("A", 5, "1.20")
    market.sell("B", 5, "1.20")
    assert market.refusal(market.force_open) == "WRONG_STATE"
    market.rotate()

    assert market.refusal(market.force_open, PUT) == "UNKNOWN_SERIES"
    assert market.force_open().prints == [(5, "1.20")]
    assert market.refusal(market.force_open, CALL) == "WRONG_STATE"


def test_a_market_order_imbalance_is_published_and_cannot_be_overridden(at):
    market = before_the_open()
    market.quote("MM1", at("1.00-1.20"), 25)
    market.order("A", at.side, 50)

    (shut,) = market.rotate().of(events.SeriesShut)

    assert (shut.reason.code, shut.side, shut.imbalance) == ("MARKET_IMBALANCE", at.side, 25)
    assert market.force_open().prints == []
    assert [each.imbalance for each in market.order("B", at.contra, 5).of(events.SeriesShut)] == [20]
    assert market.order("B", at.contra, 20, at("1.20")).prints == [(50, at("1.20"))]


def test_without_hal_it_opens_though_an_away_market_is_better(at):
    market = before_the_open()
    market.quote("MM1", at("1.00-1.20"), 25)
    market.away("AWAY", at("1.00-1.15"))
    market.order("A", at.side, 10)

    assert market.rotate().prints == [(10, at("1.20"))]


def test_what_is_left_marketable_away_is_processed_as_incoming(at):
    market = before_the_open()
    market.quote("MM1", at("1.00-1.20"))
    market.away("AWAY", at("1.00-1.15"))
    market.order("A", at.side, 10, at("1.15"))

    assert market.rotate().links == [("AWAY", "P/A", 10, at("1.15"))]


@pytest.mark.parametrize(
    ("quote", "orders", "away", "side", "size", "prints", "exposed"),
    [  # SR-CBOE-2008-30's notes 5, 7, 8 and 9, each followed by its mirror image
        (None, [(BUY, "1.00"), (SELL, "5.00")], "2.50-2.80", BUY, 10, [], (10, "2.80")),
        (None, [(BUY, "1.00"), (SELL, "5.00")], "2.50-2.80", SELL, 10, [], (10, "2.50")),
        ("2.40-2.80", [(SELL, "5.00")], "2.40-3.00", BUY, 50, [(25, "2.80")], (25, "2.80")),
        ("2.40-2.80", [(BUY, "0.20")], "2.20-2.80", SELL, 50, [(25, "2.40")], (25, "2.40")),
        ("1.00-1.20", [], "1.00-1.25", BUY, 50, [(25, "1.20")], (25, "1.25")),
        ("1.00-1.20", [], "0.95-1.20", SELL, 50, [(25, "1.00")], (25, "0.95")),
        ("1.00-1.20", [], "1.00-1.15", BUY, 10, [], (10, "1.15")),
        ("1.00-1.20", [], "1.05-1.20", SELL, 10, [], (10, "1.05")),
    ],
)
def test_the_filings_examples(quote, orders, away, side, size, prints, exposed):
    market = before_the_open(hal_opening=True)
    if quote:
        market.quote("MM1", quote, 25)
    for its, price in orders:
        market.order("X", its, 25, price)
    market.away("AWAY", away, 25)
    market.order("A", side, size)

    outcome = market.rotate()

    assert (outcome.prints, outcome.exposed) == (prints, [exposed])
    assert market.exposures[0].agents == ()
    market.respond("MM2", size)
    assert market.advance(0.5).prints == [exposed]


def test_with_hal_and_no_quote_it_waits_for_a_narrow_away_market(at):
    market = before_the_open(hal_opening=True)
    market.away("AWAY", at("0.90-1.35"))
    market.order("A", at.side, 10)

    assert market.rotate().codes == ["NO_OPENING_QUOTE"]
    assert market.away("AWAY", at("0.90-1.30")).exposed == [(10, at("1.30"))]


def test_an_order_is_never_exposed_beyond_its_limit(at):
    market = before_the_open(hal_opening=True)
    market.away("AWAY", at("1.00-1.30"))
    market.order("A", at.side, 10, at("1.20"))
    market.order("B", at.contra, 10, at("1.15"))

    assert set(market.rotate().exposed) == {(10, at("1.20")), (10, at("1.15"))}
    assert [size for size, _ in market.advance(1).prints] == [10]


def test_an_exposed_opening_only_balance_is_cancelled_not_routed(at):
    market = before_the_open(hal_opening=True)
    market.quote("MM1", at("1.00-1.20"))
    market.away("AWAY", at("1.00-1.15"))
    market.order("A", at.side, 10, time_in_force=OPENING)

    assert market.rotate().exposed == [(10, at("1.15"))]
    outcome = market.advance(1)
    assert (outcome.codes, outcome.links) == (["OPENING_ONLY"], [])


def test_exposed_orders_are_met_in_the_openings_priority(at):
    """SR-CBOE-2008-30, note 6: the same priority holds through the exposure."""
    market = before_the_open(hal_opening=True)
    market.quote("MM1", at("1.00-1.20"))
    market.away("AWAY", at("1.00-1.15"))
    market.order("LIMIT", at.side, 5, at("1.20"))
    market.order("FIRM", at.side, 5, origin=FIRM)
    market.order("ANN", at.side, 5)
    market.rotate()

    assert [firm for firm, _, _ in market.order("X", at.contra, 12, at("1.15")).fills] == ["ANN", "FIRM", "LIMIT"]


@pytest.mark.parametrize(("queue", "code"), [(None, "ROUTED_PAR"), ("booth", "ROUTED_BOOTH")])
def test_in_a_class_listed_only_here_a_marketable_balance_goes_to_the_floor(at, queue, code):
    market = before_the_open(hal_opening=True, multiply_listed=False)
    market.quote("MM1", at("1.00-1.20"), 25)
    market.order("A", at.side, 50, queue=queue)

    assert market.rotate().exposed == [(25, at("1.30"))]
    assert market.advance(1).codes == [code]
