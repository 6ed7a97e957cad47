"""The venue's router chooses between two away markets."""

import pytest

CALL = "XYZ270115C00050000"

pytestmark = pytest.mark.hybrid(aways=["AWAY1", "AWAY2"])


@pytest.fixture
def customer(hybrid):
    hybrid.aways["AWAY1"].quote(CALL, offer="1.15", size=10)
    hybrid.aways["AWAY2"].quote(CALL, offer="1.10", size=10)
    return hybrid.log_on("CLIENT1")


def test_the_best_price_goes_first_and_a_tie_to_the_larger_size(hybrid, customer):
    assert customer.buy(CALL, 15, "1.20").fills == [(10, "1.10", "AWAY2"), (5, "1.15", "AWAY1")]

    hybrid.aways["AWAY2"].quote(CALL, offer="1.15", size=30)
    assert customer.buy(CALL, 5, "1.20").fills == [(5, "1.15", "AWAY2")]


def test_the_next_market_is_tried_after_a_reject_or_a_time_out(hybrid, customer):
    best = hybrid.aways["AWAY2"]
    best.rule("reject", times=1)
    assert customer.buy(CALL, 5, "1.20").fills == [(5, "1.15", "AWAY1")]

    best.rule("silent")
    order = customer.buy(CALL, 5, "1.20")
    assert order.fills == []
    hybrid.advance(3)
    assert order.fills == [(5, "1.15", "AWAY1")]
    assert len(best.received("D")) == 2
