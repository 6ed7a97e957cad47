"""An N-second group judges each booked order as it stood when it traded, whatever becomes of it afterwards."""

import pytest

from matching import Engine
from tests.matching.venue import FIRM, MARKET_MAKER, Venue


def restart(market):
    state, market.engine = market.engine.save(), Engine()
    market.engine.restore(state)


def division(market):
    return sorted((firm, quantity) for firm, quantity, _ in market.advance(1).all_fills)


@pytest.mark.parametrize("restarts", [False, True])
def test_a_customer_that_had_its_30_seconds_is_shared_though_it_is_then_replaced(restarts):
    market = Venue(n_second=1)
    customer = market.sell("MM1", 30, "1.20")
    market.advance(30)
    market.buy("MM2", 10, "1.20", origin=MARKET_MAKER)
    market.replace(customer, price="1.30")
    if restarts:
        restart(market)
    market.buy("MM1", 10, "1.20", origin=MARKET_MAKER)

    assert division(market) == [("MM1", 5), ("MM2", 5)]


@pytest.mark.parametrize("restarts", [False, True])
def test_a_replace_does_not_hand_a_firm_its_unexposed_customer(restarts):
    market = Venue(n_second=1)
    customer = market.sell("MM1", 30, "1.20")
    market.buy("MM2", 10, "1.20", origin=MARKET_MAKER)
    market.replace(customer, price="1.30", solicited=True)
    if restarts:
        restart(market)
    market.buy("MM1", 10, "1.20", origin=MARKET_MAKER)

    assert division(market) == [("MM2", 10)]


def test_a_principal_order_keeps_the_exception_that_it_traded_under():
    market = Venue(n_second=1)
    own = market.sell("ANN", 30, "1.20", origin=FIRM)
    market.advance(30)
    market.buy("MM2", 10, "1.20", origin=MARKET_MAKER)
    market.replace(own, price="1.30")
    market.buy("ANN", 10, "1.20", on_floor=True)

    assert division(market) == [("ANN", 5), ("MM2", 5)]


def test_contracts_that_trade_after_the_30_seconds_are_not_barred_by_a_group_that_began_within_them():
    """MM1 may have only the 10 that trade at 30 s. An equal share of the 20 is within that."""
    market = Venue(n_second=1)
    market.sell("MM1", 20, "1.20")
    market.advance(29.5)
    market.buy("MM2", 10, "1.20", origin=MARKET_MAKER)
    market.advance(0.5)
    market.buy("MM1", 10, "1.20", origin=MARKET_MAKER)
    market.buy("MM3", 10, "1.20", origin=MARKET_MAKER)

    assert division(market) == [("MM1", 7), ("MM2", 7), ("MM3", 6)]
