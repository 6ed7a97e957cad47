import pytest

from matching import commands
from matching.terms import LinkageKind
from tests.matching.venue import DAY, IOC, Venue

PA, P, _ = LinkageKind


@pytest.fixture
def market(at):
    market = Venue(firm_customer_size=20, firm_principal_size=10)
    market.quote("MM1", at("1.00-1.20"), 50)
    return market


def inbound(market, at, kind, size, price="1.20", **terms):
    return market.order("AWAY", at.side, size, price and at(price), linkage=kind, **{"time_in_force": IOC, **terms})


@pytest.mark.parametrize(("kind", "size"), [(PA, 20), (P, 10)])
def test_it_executes_up_to_the_firm_size_and_the_floor_has_the_rest_until_the_time_out(market, at, kind, size):
    assert inbound(market, at, kind, size).kinds == ["Accepted", "Filled", "Filled", "Traded"]

    outcome = inbound(market, at, kind, size + 5)

    assert (outcome.prints, market.queued()) == ([(size, at("1.20"))], [("AWAY", 5, "par")])
    assert market.advance(2.999).events == []
    assert (market.advance(0.001).codes, market.queued()) == (["LINKAGE_TIMEOUT"], [])


def test_the_floor_may_fill_the_balance_but_not_route_it_on(market, at):
    order = inbound(market, at, P, 15)
    market.away("OTHER", at("1.00-1.20"))

    assert market.refusal(market.on_floor, commands.RouteOrder, order, "away") == "WRONG_STATE"
    assert market.on_floor(commands.BookOrder, order).prints == [(5, at("1.20"))]
    assert market.advance(3).events == []


@pytest.mark.parametrize("size", [5, 50])
def test_it_never_rests_or_is_routed_on(market, at, size):
    assert inbound(market, at, PA, size, "1.15").codes == ["NO_LIQUIDITY"]
    market.away("OTHER", at("1.00-1.15"))
    assert inbound(market, at, PA, size).codes == ["WOULD_TRADE_THROUGH"]
    assert market.links == market.queued() == []


def test_it_is_cancelled_in_a_halt(market, at):
    market.halt()

    assert inbound(market, at, PA, 50).codes == ["NOT_OPEN"]


@pytest.mark.parametrize("terms", [{"time_in_force": DAY}, {"price": None}, {"all_or_none": True}])
def test_it_is_a_plain_immediate_limit_order(market, at, terms):
    assert market.refusal(inbound, market, at, PA, 5, **terms) == "UNSUPPORTED"
