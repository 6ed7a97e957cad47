"""A router of your own chooses between two stubs, with no venue."""

from contextlib import ExitStack, closing

import pytest

from tests.examples.router import Market, Router

CALL = "XYZ270115C00050000"


@pytest.fixture
def stubs(start_away):
    east, west = (start_away(router="MYROUTER", comp_id=name, fix="4.4") for name in ("EAST", "WEST"))
    east.quote(CALL, offer="1.15", size=10)
    west.quote(CALL, offer="1.10", size=10)
    return east, west


@pytest.fixture
def router(stubs):
    with ExitStack() as stack:
        sessions = (Market(stub.host, stub.fix_port, stub.router, stub.comp_id) for stub in stubs)
        yield Router([stack.enter_context(closing(each)) for each in sessions])


def test_the_best_price_goes_first_and_a_tie_to_the_larger_size(stubs, router):
    _, west = stubs
    assert router.buy(CALL, 15) == [(10, "1.10", "WEST"), (5, "1.15", "EAST")]

    west.quote(CALL, offer="1.15", size=30)
    assert router.buy(CALL, 5) == [(5, "1.15", "WEST")]


def test_the_next_market_is_tried_after_a_reject_or_silence(stubs, router):
    _, west = stubs
    for action in ("reject", "silent"):
        west.rule(action, times=1)
        assert router.buy(CALL, 5) == [(5, "1.15", "EAST")]
    assert [order[44] for order in west.received("D")] == ["1.10", "1.10"]
