"""Rules 6.80 to 6.85: the NBBO, and outbound P/A and P orders."""

import pytest

from matching import Origin, Status, commands, events
from tests.matching.venue import CUSTOMER, FOK, IOC, PUT, SELL, Venue


@pytest.fixture
def market():
    """Away offers 10 at 1.15; we offer 25 at 1.20."""
    market = Venue({"DPM": "dpm"})
    market.quote("MM1", "1.00-1.20", 25)
    market.away("AWAY1", "0.95-1.15", 10)
    return market


def test_a_customer_gets_the_away_price_and_then_ours(market):
    order = market.buy("BOB", 30, "1.20")
    assert (order.links, order.fills) == ([("AWAY1", "P/A", 10, "1.15")], [])
    assert market.bids() == [(25, "1.00")]

    outcome = market.away_fill(10)

    assert outcome.all_fills == [("BOB", 10, "1.15"), ("MM1", 20, "1.20"), ("BOB", 20, "1.20")]
    assert [fill.market for fill in outcome.of(events.Filled)] == ["AWAY1", None, None]
    assert [trade.quantity for trade in outcome.of(events.Traded)] == [20]
    assert market.engine.next_timer_ns() is None


@pytest.mark.parametrize("origin", [origin for origin in Origin if origin is not CUSTOMER])
def test_anyone_else_gets_a_p_order(market, origin):
    assert market.buy("BOB", 4, origin=origin).links == [("AWAY1", "P", 4, "1.15")]


@pytest.mark.parametrize(
    ("roles", "account"), [({"D": "dpm", "E": "e-dpm"}, "D"), ({"L1": "lmm", "L2": "lmm"}, "L1"), ({}, None)]
)
def test_it_goes_on_the_account_of_the_dpm_or_the_active_lmm(roles, account):
    market = Venue(roles)
    market.away("AWAY1", "1.00-")
    market.sell("BOB", 5)

    assert [(link.side, link.account) for link in market.links] == [(SELL, account)]


def test_the_best_price_goes_first_and_on_a_tie_the_larger_size(market):
    market.away("AWAY2", "-1.15", 20)
    market.away("AWAY3", "-1.10", 1)

    assert market.buy("BOB", 50).links == [("AWAY3", "P/A", 1, "1.10")]
    assert market.away_fill(1).links == [("AWAY2", "P/A", 20, "1.15")]
    assert market.away_fill(20).links == [("AWAY1", "P/A", 10, "1.15")]


def test_at_the_same_price_we_trade_first(market):
    market.away("AWAY1", "-1.20")

    order = market.buy("BOB", 30, "1.20")

    assert (order.fills, order.links) == ([("MM1", 25, "1.20")], [("AWAY1", "P/A", 5, "1.20")])


def test_a_locked_market_trades_normally(market):
    market.away("AWAY1", "1.20-1.30")

    assert market.buy("BOB", 5, "1.20").fills == [("MM1", 5, "1.20")]


def test_an_order_that_would_lock_an_away_quote_goes_there_before_it_rests(market):
    assert market.buy("ANN", 5, "1.10").links == []
    assert market.buy("BOB", 15, "1.15").links == [("AWAY1", "P/A", 10, "1.15")]
    market.away_fill(10)
    assert market.bids()[0] == (5, "1.15")


@pytest.mark.parametrize("time_in_force", [IOC, FOK])
def test_an_immediate_order_neither_routes_nor_trades_through(market, time_in_force):
    order = market.buy("BOB", 5, "1.20", time_in_force=time_in_force)

    assert (order.kinds, order.codes) == (["Accepted", "Ended"], ["WOULD_TRADE_THROUGH"])


def test_the_order_waits_after_a_partial_fill(market):
    market.buy("BOB", 30, "1.20")

    assert market.away_fill(4).all_fills == [("BOB", 4, "1.15")]
    assert market.away_done().all_fills == [("MM1", 25, "1.20"), ("BOB", 25, "1.20")]
    assert market.bids()[0] == (1, "1.20")


def test_a_last_fill_ends_the_wait(market):
    market.buy("BOB", 10, "1.20")

    assert market.away_fill(4, is_last=True).all_fills[-1] == ("BOB", 6, "1.20")


@pytest.mark.parametrize(("settings", "seconds"), [({}, 3), ({"linkage_timeout": 0.5}, 0.5)])
def test_silence_times_out_and_a_late_fill_never_reaches_the_customer(settings, seconds):
    market = Venue(**settings)
    market.away("AWAY1", "-1.15")
    order = market.buy("BOB", 10)

    assert market.advance(seconds - 0.001).events == []
    assert market.advance(0.001).codes == ["NO_LIQUIDITY"]
    assert market.away_fill(10).codes == ["LATE_FILL"]
    assert market.status(order).filled == 0


def test_a_faded_quote_still_binds_other_orders(market):
    market.buy("BOB", 5, "1.20")

    assert market.away_done("rejected").all_fills == [("MM1", 5, "1.20"), ("BOB", 5, "1.20")]
    assert market.buy("ANN", 5, "1.20").links == [("AWAY1", "P/A", 5, "1.15")]


def test_a_new_quote_binds_again_until_the_third_fruitless_try(market):
    market.buy("BOB", 5, "1.20")
    answers = []
    for _ in range(3):
        market.away("AWAY1", "0.95-1.15")
        answers.append(market.away_done().kinds)

    assert answers == [["LinkageOrder"], ["LinkageOrder"], ["Filled", "Filled", "Traded"]]


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"exec_id": "first"}, "DUPLICATE_FILL"),
        ({"quantity": 7}, "OVERFILL"),
        ({"quantity": 0}, "OVERFILL"),
        ({"price": "1.20"}, "BAD_PRICE"),
        ({"side": SELL}, "WRONG_SIDE"),
        ({"symbol": PUT}, "UNKNOWN_SERIES"),
        ({"link_id": "none"}, "UNKNOWN_ORDER"),
        ({"market": "AWAY2"}, "UNKNOWN_ORDER"),
    ],
)
def test_a_bad_fill_is_refused_and_changes_nothing(market, changes, code):
    market.buy("BOB", 30, "1.20")
    market.away_fill(4, exec_id="first")
    before = market.snapshot()

    outcome = market.away_fill(**{"quantity": 1, **changes})

    assert (outcome.kinds, outcome.codes) == (["Refused"], [code])
    assert market.snapshot() == before


def test_a_refused_fill_is_recorded(market):
    market.buy("BOB", 10, "1.20")
    market.away_fill(10)
    market.away_fill(1)

    (link,) = market.engine.linkage.links.values()
    assert "OVERFILL" in link.answers[-1][1]


def test_a_cancel_is_pending_until_the_answer(market):
    order = market.buy("BOB", 30, "1.20")

    assert market.cancel(order).kinds == ["ChangePending"]
    assert market.status(order).status is Status.PENDING_CANCEL
    assert market.replace(order, quantity=5).codes == ["CHANGE_PENDING"]
    assert market.away_fill(10).kinds == ["Filled", "Ended"]
    assert (market.status(order).status, market.status(order).filled) == (Status.CANCELLED, 10)


def test_a_pending_cancel_is_too_late_if_the_away_market_fills_everything(market):
    market.cancel(market.buy("BOB", 10, "1.20"))

    outcome = market.away_fill(10)

    assert (outcome.kinds, outcome.codes) == (["Filled", "Refused"], ["TOO_LATE"])


def test_a_replace_is_pending_until_the_answer(market):
    order = market.buy("BOB", 30, "1.20")

    assert market.replace(order, quantity=15, price="1.10").kinds == ["ChangePending"]
    assert market.away_fill(10).kinds == ["Filled", "Replaced"]
    assert market.bids()[0] == (5, "1.10")


@pytest.mark.parametrize(
    ("command", "code"),
    [(commands.MassCancel("BOB"), "MASS_CANCEL"), (commands.EndSession("BOB", True), "DISCONNECTED")],
)
def test_other_cancels_wait_for_the_answer_too(market, command, code):
    market.buy("BOB", 30, "1.20")

    assert market.apply(command).codes == []
    outcome = market.away_fill(10)
    assert (outcome.all_fills, outcome.codes) == ([("BOB", 10, "1.15")], [code])


@pytest.mark.parametrize(
    "leave",
    [
        lambda market: market.apply(commands.AwayDown("AWAY1")),
        lambda market: market.away("AWAY1", "0.95-1.15", is_firm=False),
        lambda market: market.away("AWAY1", "0.95-1.15", size=0),
    ],
    ids=["disconnects", "non-firm", "cleared"],
)
def test_an_away_market_leaves_the_nbbo(market, leave):
    assert market.nbbo() == "1.00-1.15"

    leave(market)

    assert market.nbbo() == "1.00-1.20"
    assert market.buy("BOB", 5).fills == [("MM1", 5, "1.20")]


@pytest.mark.parametrize(
    ("quote", "code"),
    [
        (("1.20-1.10", 10), "CROSSED_QUOTE"),
        (("1.00-1.10", (10, -1)), "BAD_QUANTITY"),
        (("1.00-100000.00", 10), "BAD_PRICE"),
        (("1.00-1.10", 10, "XYZ"), "UNKNOWN_SERIES"),
    ],
)
def test_a_bad_away_quote_is_refused_and_changes_nothing(market, quote, code):
    before = market.snapshot()

    assert market.away("AWAY1", *quote).codes == [code]
    assert market.snapshot() == before
