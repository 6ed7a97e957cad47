"""Self-match prevention, by each route on which a firm's interest can meet its own."""

import pytest

from matching import Engine, commands
from tests.matching.venue import BUY, CALL, FIRM, FOK, MARKET_MAKER, PUT, SELL, Venue, before_the_open, two_sides

NEWEST, OLDEST, BOTH = "cancel-newest", "cancel-oldest", "cancel-both"
ALGORITHMS = ["uma", "pro-rata", "price-time"]


def own(market, side, quantity, price, instruction="", firm="ANN", **terms):
    return market.order(firm, side, quantity, price, **{"origin": FIRM, "self_match": instruction, **terms})


def quote(market, firm, prices, instruction):
    return market.mass_quote(firm, commands.QuoteEntry("q", CALL, *two_sides(prices, 10), self_match=instruction))


def state(market, *orders):
    return [(market.status(each).filled, market.status(each).leaves) for each in orders]


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize(
    "instruction, older, newer",
    [("", (7, 3), (10, 0)), (NEWEST, (0, 10), (3, 0)), (OLDEST, (0, 0), (3, 7)), (BOTH, (0, 0), (3, 0))],
)
def test_a_customer_at_the_price_trades_first(at, algorithm, instruction, older, newer):
    market = Venue(algorithm=algorithm)
    resting = own(market, at.contra, 10, "1.20")
    market.order("BOB", at.contra, 3, "1.20")

    assert state(market, resting, own(market, at.side, 10, "1.20", instruction)) == [older, newer]


@pytest.mark.parametrize("quantity, codes", [(5, []), (6, ["SELF_MATCH"] * 2)])
def test_under_price_time_only_what_is_reached_is_cancelled(at, quantity, codes):
    market = Venue(algorithm="price-time")
    own(market, at.contra, 5, "1.20", firm="BOB")
    own(market, at.contra, 5, "1.20")
    last = own(market, at.contra, 5, "1.20")

    order = own(market, at.side, quantity, "1.20", BOTH)

    assert (order.fills, order.codes, state(market, last)) == ([("BOB", 5, "1.20")], codes, [(0, 5)])


@pytest.mark.parametrize("older, newer, filled", [("a", "a", 0), ("a", "b", 5), ("", "b", 5), ("a", "", 0)])
def test_an_id_narrows_it(market, at, older, newer, filled):
    resting = own(market, at.contra, 5, "1.20", self_match_id=older)
    own(market, at.side, 5, "1.20", NEWEST, self_match_id=newer)

    assert market.status(resting).filled == filled


def test_a_firms_customers_trade_with_each_other(market, at):
    market.order("ANN", at.contra, 5, "1.20", self_match=BOTH)

    assert market.order("ANN", at.side, 5, "1.20", self_match=BOTH).prints == [(5, "1.20")]


@pytest.mark.parametrize(
    "instruction, quantity, codes, filled, left",
    [
        (NEWEST, 5, [], 5, 5),
        (NEWEST, 10, ["SELF_MATCH"], 0, 5),
        (BOTH, 10, ["SELF_MATCH"] * 2, 0, 0),
        (OLDEST, 10, ["SELF_MATCH"], 10, 0),
        (OLDEST, 11, ["NO_LIQUIDITY"], 0, 5),
    ],
)
def test_fill_or_kill_is_never_left_half_done(market, at, instruction, quantity, codes, filled, left):
    market.order("BOB", at.contra, 5, at("1.15"))
    resting = own(market, at.contra, 5, "1.20")
    market.order("BOB", at.contra, 5, at("1.25"))

    order = own(market, at.side, quantity, at("1.25"), instruction, time_in_force=FOK)

    assert (order.codes, market.status(order).filled, market.status(resting).leaves) == (codes, filled, left)


@pytest.mark.parametrize("instruction, expected", [(NEWEST, [(0, 5), (0, 0)]), (OLDEST, [(0, 0), (0, 5)])])
def test_a_waiting_all_or_none_order_is_the_older(market, at, instruction, expected):
    waiting = own(market, at.side, 5, "1.20", all_or_none=True)

    assert state(market, waiting, own(market, at.contra, 5, "1.20", instruction)) == expected


def test_a_triggered_stop_is_the_newer(market):
    stop = own(market, BUY, 5, None, NEWEST, stop_cents=110)
    resting = own(market, SELL, 5, "1.20")
    market.buy("BOB", 1, "1.10")

    assert state(market, stop, resting) == [(0, 0), (0, 5)]


@pytest.mark.parametrize("n_second", [0, 1])
@pytest.mark.parametrize("instruction, quoted, left", [(NEWEST, False, 5), (OLDEST, True, 0), (BOTH, False, 0)])
def test_a_quote_meets_its_firms_order(at, n_second, instruction, quoted, left):
    market = Venue(n_second=n_second, counting_period=1)
    resting = own(market, at.contra, 5, "1.20", firm="MM1", origin=MARKET_MAKER)
    market.order("BOB", at.contra, 2, "1.20")

    quote(market, "MM1", at("1.20-1.40"), instruction)
    market.advance(2)

    assert market.depth(at.side) == ([(8, "1.20")] if quoted else [])
    assert (10, at("1.40")) in market.depth(at.contra)
    assert state(market, resting) == [(0, left)]


def test_an_order_cancels_one_side_of_its_firms_quote(market, at):
    market.quote("MM1", at("1.00-1.20"))
    market.quote("MM2", at("0.90-1.20"))

    order = own(market, at.side, 10, "1.20", OLDEST, firm="MM1")

    assert (order.fills, order.notices) == ([("MM2", 10, "1.20")], [("MM1", "SELF_MATCH")])
    assert market.depth(at.side)[0] == (10, at("1.00"))


def test_a_firm_gets_no_share_of_a_groups_trade_with_its_own_order(at):
    market = Venue(n_second=1)
    own(market, at.contra, 10, "1.20", firm="MM1", origin=MARKET_MAKER)
    market.quote("MM2", at("1.20-1.40"))
    quote(market, "MM1", at("1.20-1.40"), NEWEST)

    assert market.advance(1).all_fills == [("MM2", 10, "1.20")]


@pytest.mark.parametrize(
    "instruction, codes, left", [(NEWEST, ["SELF_MATCH"], 10), (OLDEST, ["SELF_MATCH", "HAL_ENDED"], 0)]
)
def test_a_firm_does_not_respond_to_its_own_exposed_order(at, instruction, codes, left):
    market = Venue(better_away="hal")
    market.away("AWAY1", at("1.00-1.20"))
    exposed = own(market, at.side, 10, "1.20", firm="MM1")

    assert market.respond("MM1", 10, self_match=instruction).codes == codes
    assert market.advance(1).prints == []
    assert state(market, exposed) == [(0, left)]


@pytest.mark.parametrize("instruction, prints", [("", [(8, "1.20")]), (NEWEST, []), (OLDEST, [(3, "1.20")])])
def test_the_opening_settles_a_firms_pairs_first(at, instruction, prints):
    market = before_the_open()
    market.quote("MM1", "1.10-1.30")
    own(market, at.contra, 5, "1.20")
    market.order("BOB", at.contra, 3, "1.20")
    own(market, at.side, 8, "1.20", instruction)

    assert market.rotate().prints == prints
    assert market.book().is_open


def test_the_automatic_floor_trades_no_leg_with_the_firms_own_quote():
    market = Venue(auto_floor=1)
    market.quote("MM1", "1.00-1.20")
    market.quote("MM2", "1.00-1.20", symbol=PUT)
    legs = (commands.Leg(CALL, BUY, 1), commands.Leg(PUT, BUY, 1))
    ticket = commands.NewOrder("MM1", "MM1", "x", "", BUY, 5, 240, origin=FIRM, legs=legs, self_match=NEWEST)
    market.apply(commands.NewMultiLeg(ticket))

    outcome = market.advance(1)

    assert (outcome.codes, outcome.prints) == (["SELF_MATCH"], [])


def test_a_quotes_instruction_is_in_a_snapshot(at):
    market = before_the_open()
    market.quote("MM2", "1.10-1.30")
    resting = own(market, at.contra, 5, "1.20", firm="MM1", origin=MARKET_MAKER)
    quote(market, "MM1", at("1.20-1.40"), OLDEST)
    saved, market.engine = market.engine.save(), Engine()
    market.engine.restore(saved)

    assert market.rotate().prints == []
    assert state(market, resting) == [(0, 0)]
