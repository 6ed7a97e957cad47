import pytest

from matching import Engine, commands
from matching.terms import LinkageKind
from tests.matching.venue import CALL, CUSTOMER, FIRM, IOC, Venue, before_the_open, cents


def away_prints(market, size, price, symbol=CALL):
    return market.apply(commands.AwayTrade("AWAY", symbol, cents(price), size))


@pytest.mark.parametrize(("printed", "asked"), [(4, 4), (50, 10)])
def test_a_print_through_our_customer_brings_a_satisfaction_order(market, at, printed, asked):
    market.order("ANN", at.side, 10, at("1.15"))

    assert away_prints(market, printed, at("1.10")).links == [("AWAY", "S", asked, at("1.15"))]
    assert market.links[0].side is at.side
    assert market.away_fill(asked).all_fills == [("ANN", asked, at("1.15"))]
    assert sum(size for size, _ in market.depth(at.side)) == 10 - asked


def test_the_trades_size_goes_to_the_best_customers_first(market, at):
    market.order("ANN", at.side, 10, at("1.15"))
    market.order("BOB", at.side, 10, at("1.20"))

    assert [link[2:] for link in away_prints(market, 12, at("1.10")).links] == [(10, at("1.20")), (2, at("1.15"))]


def test_only_a_displayed_customer_at_a_better_price_is_owed(market, at):
    market.quote("MM1", at("1.15-1.30"))
    market.order("FIRM", at.side, 10, at("1.15"), origin=FIRM)
    market.order("HIDDEN", at.side, 10, at("1.15"), all_or_none=True)
    market.order("EQUAL", at.side, 10, at("1.10"))

    assert away_prints(market, 50, at("1.10")).events == []
    market.halt()
    assert away_prints(market, 50, at("1.05")).events == []


def test_an_unanswered_one_leaves_the_customer_its_place(market, at):
    market.order("ANN", at.side, 10, at("1.15"))
    market.order("BOB", at.side, 10, at("1.15"))
    away_prints(market, 10, at("1.10"))
    market.advance(3)

    assert market.away_fill(10).codes == ["LATE_FILL"]
    assert market.order("X", at.contra, 5).fills == [("ANN", 5, at("1.15"))]


def test_a_bad_print_is_refused(market):
    assert market.refusal(away_prints, market, 0, "1.10") == "BAD_QUANTITY"
    assert market.refusal(away_prints, market, 5, "0") == "BAD_PRICE"
    assert market.refusal(away_prints, market, 5, "1.10", "XYZ") == "UNKNOWN_SERIES"


def claim(market, at, size=10, price="1.15", firm="AWAY"):
    return market.order(firm, at.contra, size, at(price), linkage=LinkageKind.SATISFACTION, time_in_force=IOC)


def trade_through(at, answer=Venue.away_done, origin=FIRM, roles=None):
    """ANN buys 10 here at 1.20, while the away market that turned her down still offers 1.15."""
    market = Venue(roles)
    market.quote("MM1", at("1.00-1.20"))
    market.away("AWAY", at("1.00-1.15"))
    market.order("ANN", at.side, 10, origin=origin)
    assert answer(market).prints == [(10, at("1.20"))]
    return market


def test_the_party_who_traded_through_fills_a_claim_once(at):
    market = trade_through(at)
    market.advance(180)

    assert claim(market, at, 6).fills == [("ANN", 6, at("1.15"))]
    outcome = claim(market, at, 6)
    assert (outcome.fills, outcome.codes) == ([("ANN", 4, at("1.15"))], ["NO_TRADE_THROUGH"])
    assert market.refusal(claim, market, at) == "NO_TRADE_THROUGH"


@pytest.mark.parametrize(("roles", "liable"), [({"LEAD": "dpm"}, "LEAD"), ({"LEAD": "lmm"}, "LEAD"), (None, "MM1")])
def test_a_customer_never_fills_a_claim(at, roles, liable):
    assert claim(trade_through(at, origin=CUSTOMER, roles=roles), at).fills == [(liable, 10, at("1.15"))]


def restored(market):
    state, market.engine = market.engine.save(), Engine()
    market.engine.restore(state)


@pytest.mark.parametrize("between", [restored, lambda market: None])
def test_two_prints_commit_only_their_own_contracts(market, at, between):
    ann = market.order("ANN", at.side, 10, at("1.15"))
    market.order("BOB", at.side, 10, at("1.15"))
    away_prints(market, 2, at("1.10"))
    away_prints(market, 3, at("1.10"))
    between(market)

    assert (market.depth(at.side), market.status(ann).leaves) == ([(15, at("1.15"))], 10)
    assert market.order("X", at.contra, 6).fills == [("ANN", 5, at("1.15")), ("BOB", 1, at("1.15"))]
    between(market)
    market.away_done(link=market.links[0])
    between(market)
    assert market.order("X", at.contra, 3).fills == [("ANN", 2, at("1.15")), ("BOB", 1, at("1.15"))]
    market.away_fill(3)
    assert (market.status(ann).status, market.status(ann).filled) == ("filled", 10)


def test_contracts_that_return_marketable_do_not_wait_for_another_answer(market, at):
    market.order("ANN", at.side, 10, at("1.15"))
    away_prints(market, 7, at("1.10"))
    away_prints(market, 3, at("1.10"))
    market.order("BOB", at.contra, 4, at("1.10"))

    assert market.away_done(link=market.links[0]).prints == [(4, at("1.10"))]
    assert market.depth(at.side) == [(3, at("1.15"))]
    assert market.away_fill(3).all_fills == [("ANN", 3, at("1.15"))]


def test_a_pending_change_hides_what_it_gives_up_and_keeps_the_orders_place(market, at):
    ann = market.order("ANN", at.side, 10, at("1.15"))
    market.order("BOB", at.side, 10, at("1.15"))
    away_prints(market, 2, at("1.10"))

    smaller = market.replace(ann, quantity=6)
    assert (smaller.kinds, market.depth(at.side)) == (["ChangePending"], [(14, at("1.15"))])
    assert market.away_done().kinds == ["Replaced"]
    assert market.order("X", at.contra, 1).fills == [("ANN", 1, at("1.15"))]
    away_prints(market, 2, at("1.10"))
    assert (market.cancel(smaller).kinds, market.depth(at.side)) == (["ChangePending"], [(10, at("1.15"))])
    assert market.away_fill(2).kinds == ["Filled", "Ended"]


def test_a_replace_that_waited_for_a_fill_moves_the_rest(market, at):
    ann = market.order("ANN", at.side, 10, at("1.15"))
    away_prints(market, 2, at("1.10"))
    market.replace(ann, price=at("1.20"))

    assert market.depth(at.side) == [(8, at("1.15"))]
    assert (market.away_fill(2).kinds, market.depth(at.side)) == (["Filled", "Replaced"], [(8, at("1.20"))])


def test_the_close_waits_for_the_committed_contracts(market, at):
    ann = market.order("ANN", at.side, 10, at("1.15"))
    away_prints(market, 2, at("1.10"))
    market.close()
    market.away_fill(2)

    assert (market.status(ann).status, market.status(ann).filled, market.depth(at.side)) == ("expired", 2, [])


def test_a_claim_for_another_price_or_market_or_after_three_minutes_is_refused(at):
    market = trade_through(at)
    market.away("OTHER", at("1.00-1.30"))

    for terms in [{"price": "1.10"}, {"price": "1.20"}, {"firm": "OTHER"}]:
        assert market.refusal(claim, market, at, **terms) == "NO_TRADE_THROUGH"
    market.advance(180.001)
    assert market.refusal(claim, market, at) == "NO_TRADE_THROUGH"


def test_an_unanswered_linkage_order_is_an_exception(at):
    market = trade_through(at, lambda market: market.advance(3))

    assert market.refusal(claim, market, at) == "NO_TRADE_THROUGH"


def test_a_non_firm_quote_is_an_exception(market, at):
    market.quote("MM1", at("1.00-1.20"))
    market.away("AWAY", at("1.00-1.15"), is_firm=False)

    assert market.order("ANN", at.side, 10).prints == [(10, at("1.20"))]
    assert market.refusal(claim, market, at) == "NO_TRADE_THROUGH"


def test_a_rotation_is_an_exception(at):
    market = before_the_open()
    market.quote("MM1", at("1.00-1.20"))
    market.away("AWAY", at("1.00-1.15"))
    market.order("ANN", at.side, 10)

    assert market.rotate().prints == [(10, at("1.20"))]
    assert market.refusal(claim, market, at) == "NO_TRADE_THROUGH"


@pytest.mark.parametrize(("stop", "code"), [(Venue.halt, "NOT_OPEN"), (Venue.close, "CLASS_CLOSED")])
def test_nothing_trades_while_the_series_is_not_open(at, stop, code):
    market = trade_through(at)
    stop(market)

    assert market.refusal(claim, market, at) == code
