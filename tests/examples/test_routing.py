import pytest

CALL = "XYZ270115C00050000"


@pytest.fixture
def customer(hybrid):
    hybrid.away.quote(CALL, offer="1.15", size=10)
    return hybrid.log_on("CLIENT1")


def test_a_customer_gets_the_away_price(hybrid, customer):
    assert customer.buy(CALL, 10, "1.20").fills == [(10, "1.15", "AWAY1")]
    [sent] = hybrid.away.received("D")
    assert [sent[tag] for tag in (38, 44, 59, 47)] == ["10", "1.15", "3", "A"]


def test_the_order_waits_for_the_answer(hybrid, customer):
    hybrid.away.rule(hold=True)
    order = customer.buy(CALL, 10, "1.20")
    assert order.fills == []
    hybrid.away.release()
    assert order.fills == [(10, "1.15", "AWAY1")]


def test_a_second_fill_is_refused(hybrid, customer):
    hybrid.away.rule("fill-twice")
    assert customer.buy(CALL, 10, "1.20").fills == [(10, "1.15", "AWAY1")]
    assert len(hybrid.away.received("Q")) == 1  # DontKnowTrade


def test_a_fill_after_the_time_out_is_refused(hybrid, customer):
    hybrid.away.rule("fill-late", hold=True, times=1)
    hybrid.away.rule("silent")
    order = customer.buy(CALL, 10, "1.20")
    hybrid.advance(3)
    hybrid.away.release()
    assert order.fills == []
    assert hybrid.away.received("Q")[0][58].startswith("LATE_FILL")
