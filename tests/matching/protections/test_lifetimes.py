"""Good-till-date orders and the kill switch, against the mechanisms that hold orders."""

import pytest

from matching import Code, Origin, Status, TimeInForce, events
from matching.commands import BookOrder, GoodTill, KillFirm
from tests.matching.venue import Venue


def until(seconds):
    return {"time_in_force": TimeInForce.GTD, "good_till": GoodTill(seconds * 10**9, "then", is_time_first=True)}


def endings(outcome):
    return [(each.order.status, each.order.filled, each.reason.code) for each in outcome.of(events.Ended)]


def test_no_timer_outlives_its_order_or_its_date(market):
    market.cancel(market.buy("ANN", 1, "1.00", **until(60)))
    market.replace(market.buy("ANN", 1, "0.50", **until(60)), time_in_force=TimeInForce.GTC, good_till=None)
    market.buy("ANN", 1, "1.00", **until(60))
    assert market.engine.next_timer_ns() == 60 * 10**9
    market.sell("BOB", 1, "1.00")
    assert market.engine.next_timer_ns() is None


def test_a_stop_order_and_a_queued_order_expire():
    market = Venue(auto_ex_max=5)
    market.quote("MM1", "1.00-1.20")
    market.buy("ANN", 1, stop_cents=200, **until(1))
    market.buy("ANN", 6, "1.20", **until(1))
    assert market.queued()
    assert endings(market.advance(1)) == [(Status.EXPIRED, 0, Code.ORDER_EXPIRED)] * 2
    assert not market.queued()


def test_a_killed_firm_gets_what_its_group_has_traded_and_no_more():
    market = Venue(n_second=1)
    market.sell("ANN", 4, "1.10")
    market.buy("MM1", 10, "1.10", origin=Origin.MARKET_MAKER)
    assert endings(market.apply(KillFirm("MM1"))) == []
    assert endings(market.advance(1)) == [(Status.CANCELLED, 4, Code.FIRM_BLOCKED)]


def test_a_killed_firm_s_exposed_order_is_cancelled_at_once():
    market = Venue(better_away="hal")
    market.away("AWAY1", "1.00-1.15")
    market.buy("ANN", 10, "1.20")
    assert endings(market.apply(KillFirm("ANN"))) == [(Status.CANCELLED, 0, Code.FIRM_BLOCKED)]
    assert market.advance(5).links == []


def test_a_killed_firm_neither_responds_to_an_exposure_nor_is_held_to_its_quote():
    market = Venue(better_away="hal", multiply_listed=True)
    market.quote("MM1", "1.00-1.20")
    market.away("AWAY1", "1.00-1.15")
    market.buy("ANN", 10, "1.20")
    market.apply(KillFirm("MM1"))
    assert [each.reason.code for each in market.respond("MM1", 10).of(events.Refused)] == [Code.FIRM_BLOCKED]
    market.away("AWAY1", "1.00-1.30")
    assert market.advance(5).of(events.Filled) == []


def test_a_killed_dpm_is_not_held_to_its_quote_at_par():
    market = Venue({"DPM": "dpm"}, auto_ex_max=5)
    market.quote("DPM", "1.00-1.20")
    order = market.buy("ANN", 6, "1.20")
    market.apply(KillFirm("DPM"))
    assert market.on_floor(BookOrder, order).of(events.Filled) == []


@pytest.mark.parametrize("code", [Code.FIRM_BLOCKED, Code.ORDER_EXPIRED])
def test_an_order_that_ends_in_a_hal_allocation_period_trades_only_with_the_responses(code):
    market = Venue(better_away="hal", hal_exposure=1, hal_allocation=2)
    market.away("AWAY1", "1.00-1.15")
    market.buy("ANN", 10, "1.20", **until(1 if code is Code.ORDER_EXPIRED else 60))
    market.respond("MM1", 4)
    market.advance(1)
    if code is Code.FIRM_BLOCKED:
        market.apply(KillFirm("ANN"))

    assert market.sell("BOB", 6, "1.15", origin=Origin.FIRM).prints == []
    assert [each[1:] for each in endings(market.advance(1))] == [(4, code)]


def test_a_kill_refuses_a_replace_that_waits_behind_an_expiry():
    market = Venue()
    market.away("AWAY1", "1.00-1.15")
    order = market.buy("ANN", 10, "1.15", time_in_force=TimeInForce.GTC)
    market.replace(order, time_in_force=TimeInForce.DAY)
    market.close()
    market.apply(KillFirm("ANN"))
    timed_out = market.advance(5)

    assert "Replaced" not in timed_out.kinds
    assert endings(timed_out) == [(Status.CANCELLED, 0, Code.FIRM_BLOCKED)]
