"""Rules 6.13 and 7.4: what executes, what rests, and where the rest waits."""

import pytest

from tests.matching.venue import AWAY_MARKET_MAKER, BROKER_DEALER, CUSTOMER, FIRM, FOK, IOC, MARKET_MAKER, Venue


def quoted(at, **settings):
    market = Venue(**settings)
    market.quote("MM1", at("1.00-1.20"), 100)
    return market


@pytest.mark.parametrize(
    "settings, origin, most",
    [
        ({"auto_ex_max": 50}, CUSTOMER, 50),
        ({"auto_ex_max": 50}, MARKET_MAKER, 50),
        ({"auto_ex_max": 50, "auto_ex_max_market_maker": 5}, FIRM, 50),
        ({"auto_ex_max": 50, "auto_ex_max_market_maker": 5}, MARKET_MAKER, 5),
        ({"auto_ex_max": 50, "auto_ex_max_market_maker": 5}, AWAY_MARKET_MAKER, 5),
    ],
)
def test_a_marketable_order_over_the_limit_goes_whole_to_par(at, settings, origin, most):
    market = quoted(at, **settings)

    assert market.order("ANN", at.side, most, "1.20", origin=origin).fills == [("MM1", most, "1.20")]
    large = market.order("ANN", at.side, most + 1, "1.20", origin=origin)
    assert (large.kinds, large.codes) == (["Accepted", "Restated"], ["ROUTED_PAR"])
    assert market.queued() == [("ANN", most + 1, "par")]


def test_an_ineligible_origin_is_queued_only_if_it_is_marketable(at):
    market = quoted(at, auto_ex_origins=(CUSTOMER,))

    assert market.order("BD", at.side, 5, origin=BROKER_DEALER).codes == ["ROUTED_PAR"]
    assert market.order("BD", at.side, 7, at("1.15"), origin=BROKER_DEALER).codes == []
    assert market.depth(at.side)[0] == (7, at("1.15"))


def test_a_balance_that_may_not_rest_is_queued(at):
    market = quoted(at, book_origins=(CUSTOMER,))

    assert market.order("BD", at.side, 130, "1.20", origin=BROKER_DEALER).fills == [("MM1", 100, "1.20")]
    assert (market.queued(), market.depth(at.side)) == ([("BD", 30, "par")], [(100, at("1.00"))])


@pytest.mark.parametrize("time_in_force", [IOC, FOK])
@pytest.mark.parametrize(
    "settings, code", [({"auto_ex_max": 5}, "NOT_ELIGIBLE"), ({"better_away": "par"}, "WOULD_TRADE_THROUGH")]
)
def test_an_immediate_order_never_waits(at, time_in_force, settings, code):
    market = quoted(at, **settings)
    market.away("AWAY", at("0.90-1.15"))

    assert market.order("ANN", at.side, 10, "1.20", time_in_force=time_in_force).codes == [code]
    assert market.queued() == []


@pytest.mark.parametrize(
    "usual, choice, queue",
    [
        ("bart", None, "bart"),
        ({CUSTOMER: "booth"}, None, "booth"),
        ({FIRM: "booth"}, None, "par"),
        ("bart", "booth", "booth"),
    ],
)
def test_the_queue_goes_by_the_firms_choice_or_by_origin(at, usual, choice, queue):
    market = quoted(at, auto_ex_max=5, manual_queue=usual)

    assert market.order("ANN", at.side, 10, queue=choice).codes == [f"ROUTED_{queue.upper()}"]
    assert market.queued() == [("ANN", 10, queue)]


@pytest.mark.parametrize("price", ["1.20", "1.15"], ids=["better away", "would lock"])
def test_under_the_2003_rule_a_better_away_price_sends_it_to_par(at, price):
    market = quoted(at, better_away="par")
    market.away("AWAY", at("0.90-1.15"))

    order = market.order("ANN", at.side, 10, at(price))

    assert (order.codes, order.fills, order.links) == (["ROUTED_PAR"], [], [])


def test_its_owner_can_cancel_or_replace_a_queued_order(at):
    market = quoted(at, auto_ex_max=5)
    first, second = (market.order(firm, at.side, 10, "1.20") for firm in ("ANN", "BOB"))

    assert market.cancel(first).kinds == ["Ended"]
    second = market.replace(second, quantity=8)
    assert market.queued() == [("BOB", 8, "par")]
    market.replace(second, price=at("1.10"))
    assert (market.queued(), market.depth(at.side)[0]) == ([], (8, at("1.10")))


def test_a_participants_own_quote_does_not_keep_its_all_or_none_order_from_a_booked_customer(at):
    market = quoted(at, auto_ex_origins=(CUSTOMER,))
    market.order("ANN", at.contra, 10, at("1.20"))

    order = market.order(
        "MM1", at.side, 10, at("1.20"), origin=MARKET_MAKER, all_or_none=True, self_match="cancel-oldest"
    )

    assert (order.fills, order.codes) == ([("ANN", 10, at("1.20"))], [])
