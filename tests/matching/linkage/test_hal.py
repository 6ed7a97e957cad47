import pytest

from tests.matching.venue import CUSTOMER, FIRM, FOK, IOC, PUT, Venue


def expose(at, size=10, limit="1.20", origin=CUSTOMER, **settings):
    """We offer 25 at 1.20, an away market offers 1.15, and ANN's order is exposed at 1.15."""
    market = Venue(better_away="hal", **settings)
    market.quote("MM1", at("1.00-1.20"), 25)
    market.away("AWAY", at("1.00-1.15"), 100)
    order = market.order("ANN", at.side, size, at(limit), origin=origin)
    assert (order.exposed, order.links, order.prints) == ([(size, at("1.15"))], [], [])
    return market, order


@pytest.mark.parametrize(("origin", "kind"), [(CUSTOMER, "P/A"), (FIRM, "P")])
def test_with_no_response_it_goes_away_and_is_not_exposed_again(at, origin, kind):
    market, _ = expose(at, origin=origin, hal_exposure=1.5)

    assert market.advance(1.499).events == []
    assert market.advance(0.001).links == [("AWAY", kind, 10, at("1.15"))]
    assert market.away_done().prints == [(10, at("1.20"))]


def test_the_first_response_starts_the_allocation_period(at):
    market, _ = expose(at)
    market.advance(0.9)
    market.respond("MM2", 4)
    market.advance(0.3)
    market.respond("MM3", 4)

    assert market.advance(0.199).events == []
    outcome = market.advance(0.001)
    assert [fill[:2] for fill in outcome.all_fills] == [("MM2", 4), ("MM3", 4), ("ANN", 8)]
    assert outcome.links == [("AWAY", "P/A", 2, at("1.15"))]


@pytest.mark.parametrize(
    ("algorithm", "size", "responses", "shares"),
    [
        ("uma", 60, [20, 30, 50], [16, 19, 25]),
        ("uma", 30, [30, 300, 3000], [10, 10, 10]),
        ("pro-rata", 50, [20, 30, 50], [10, 15, 25]),
        ("price-time", 60, [20, 30, 50], [20, 30, 10]),
    ],
)
def test_responses_count_up_to_the_orders_size_with_no_entitlement(at, algorithm, size, responses, shares):
    market, _ = expose(at, size, algorithm=algorithm, roles={"DPM": "dpm"})
    for firm, each in zip(["DPM", "MM2", "MM3"], responses, strict=True):
        market.respond(firm, each)

    outcome = market.advance(0.5)

    assert [quantity for _, quantity, _ in outcome.all_fills] == [*shares, size]
    assert set(outcome.codes) == {"HAL_ENDED"}
    assert market.depth(at.contra) == [(25, at("1.20"))]


def test_each_bad_response_is_refused(at):
    market, _ = expose(at)

    for changes in [{"side": at.side}, {"symbol": PUT}, {"price": at("1.20")}]:
        assert market.refusal(market.respond, "MM2", 10, **changes) == "BAD_RESPONSE"
    for changes in [{"all_or_none": True}, {"time_in_force": FOK}, {"stop_cents": 100}]:
        assert market.refusal(market.respond, "MM2", 10, **changes) == "BAD_RESPONSE"
    assert market.refusal(market.respond, "STRANGER", 10) == "NOT_APPOINTED"
    assert market.refusal(market.replace, market.respond("MM2", 5), quantity=6) == "BAD_REPLACE"
    market.advance(0.5)
    assert market.refusal(market.respond, "MM2", 10) == "TOO_LATE"


@pytest.mark.parametrize(("audience", "deeper"), [("appointed", ["NOT_APPOINTED"]), ("all", [])])
def test_agents_at_the_top_of_the_book_may_respond(at, audience, deeper):
    market = Venue(better_away="hal", hal_audience=audience)
    market.order("TOP", at.contra, 5, at("1.20"))
    market.order("DEEP", at.contra, 5, at("1.25"))
    market.away("AWAY", at("1.00-1.15"))
    market.order("ANN", at.side, 10)

    assert market.exposures[0].agents == ("TOP",)
    assert (market.respond("TOP", 5).codes, market.respond("DEEP", 5).codes) == ([], deeper)


def test_an_immediate_order_is_not_exposed(at):
    market, _ = expose(at)
    market.advance(1)

    assert market.order("BOB", at.side, 5, at("1.20"), time_in_force=IOC).codes == ["WOULD_TRADE_THROUGH"]


def test_opposite_interest_trades_at_the_exposed_price_at_once(at):
    market, _ = expose(at, 30)

    assert market.order("BOB", at.contra, 4, at("1.20")).fills == []
    assert market.order("BOB", at.contra, 4, at("1.10")).fills == [("ANN", 4, at("1.15"))]
    assert market.quote("MM2", at("1.00-1.15")).fills == [("ANN", 10, at("1.15"))]
    assert market.advance(1).links == [("AWAY", "P/A", 16, at("1.15"))]


def test_a_same_side_order_at_the_price_or_better_ends_it(at):
    market, _ = expose(at)

    assert market.order("BOB", at.side, 5, at("1.10")).links == []
    outcome = market.order("BOB", at.side, 5, at("1.15"))
    assert (outcome.links, outcome.exposed) == ([("AWAY", "P/A", 10, at("1.15"))], [(5, at("1.15"))])


def test_a_balance_that_is_no_longer_marketable_is_booked(at):
    market, _ = expose(at, limit="1.15")
    market.away("AWAY", at("1.00-1.30"))
    market.advance(1)

    assert market.depth(at.side)[0] == (10, at("1.15"))


def test_when_the_away_price_has_gone_it_trades_with_our_quote(at):
    market, _ = expose(at)
    market.away("AWAY", at("1.00-1.30"))

    assert sorted(market.advance(1).all_fills) == [("ANN", 10, at("1.20")), ("MM1", 10, at("1.20"))]


@pytest.mark.parametrize(("sold_since", "owed"), [(0, 25), (10, 15)])
def test_those_who_made_the_initial_bbo_are_held_to_it(at, sold_since, owed):
    market, _ = expose(at, 40, limit="1.30")
    market.respond("MM2", 1)  # after a response, a same-side order no longer ends the exposure
    market.away("AWAY", at("1.00-1.40"))
    if sold_since:
        market.order("BOB", at.side, sold_since, at("1.20"))
    market.quote("MM1", at("1.00-1.30"), 50)

    assert market.advance(0.5).prints == [(1, at("1.15")), (owed, at("1.20")), (39 - owed, at("1.30"))]


def test_the_initial_bbo_never_trades_through(at):
    market, _ = expose(at, limit="1.30")
    market.quote("MM1", at("1.00-1.30"))

    outcome = market.advance(1)

    assert (outcome.prints, outcome.links) == ([], [("AWAY", "P/A", 10, at("1.15"))])


def test_a_response_does_not_trade_through_a_newer_away_price(at):
    market, _ = expose(at)
    market.respond("MM2", 10)
    market.away("AWAY", at("1.00-1.10"))

    outcome = market.advance(0.5)

    assert (outcome.prints, outcome.codes, outcome.links) == ([], ["HAL_ENDED"], [("AWAY", "P/A", 10, at("1.10"))])


def test_a_cancel_is_immediate_until_someone_responds(at):
    market, order = expose(at)

    assert market.cancel(order).kinds == ["Ended"]
    assert market.advance(5).events == []


def test_a_cancel_after_a_response_waits_for_the_allocation(at):
    market, order = expose(at)
    market.respond("MM2", 4)

    assert market.cancel(order).kinds == ["ChangePending"]
    outcome = market.advance(0.5)
    assert (outcome.prints, outcome.links, market.status(order).status) == ([(4, at("1.15"))], [], "cancelled")


@pytest.mark.parametrize(("price", "exposed"), [("1.25", True), ("1.10", False)])
def test_a_new_price_starts_afresh(at, price, exposed):
    market, order = expose(at)

    assert market.replace(order, price=at(price)).exposed == [(10, at("1.15"))] * exposed
    assert market.advance(1).links == [("AWAY", "P/A", 10, at("1.15"))] * exposed
