"""Openings, halts and the close. day.py explains the mirror, in which each test runs again for a seller."""

import pytest

from tests.end_to_end.peers import expect


def test_the_price_that_trades_the_most_opens(pit):
    pit = pit(middle="1.15")
    pit.quote("MM1", "1.00", "1.25", 10)
    for quantity, price in ((15, "1.00"), (20, "1.15"), (30, "1.20")):
        pit.buy("ANN", quantity, price)
    for quantity, price in ((15, "1.10"), (25, "1.15"), (25, "1.30")):
        pit.sell("BOB", quantity, price)
    pit.do("open")
    pit.advance(4.999)
    assert (pit.state(), pit.heard("ANN")) == ("rotation", [])
    pit.advance(0.001)
    expect(pit.heard("ANN"), "44=1.20|32=30|31=1.15|39=2", "44=1.15|32=10|31=1.15|39=1")
    expect(pit.heard("BOB"), "32=15|31=1.15|39=2", "32=25|31=1.15|39=2")
    assert pit.book() == ([("1.15", 10), ("1.00", 25)], [("1.25", 10), ("1.30", 25)])


def test_market_orders_meet_at_the_midpoint(pit):
    pit = pit()
    pit.quote("MM1", "1.00", "1.20")
    pit.buy("ANN", 10)
    pit.sell("BOB", 10)
    pit.open()
    expect(pit.heard("ANN") + pit.heard("BOB") + pit.heard("MM1"), "32=10|31=1.10", "32=10|31=1.10")


def test_note_5_no_quote_here_and_a_narrow_market_away(pit):
    pit = pit("HAL", middle="2.65")
    pit.buy("BOB", 25, "1.00")
    pit.sell("BOB", 25, "5.00")
    pit.away("2.50", "2.80")
    pit.buy("ANN", 10)
    pit.open()
    expect(pit.heard("MM1") + pit.heard("ANN") + pit.heard("BOB"), "35=S|132=2.80|134=10|133=|135=")
    pit.advance(1)
    expect(pit.sent(), "54=1|38=10|44=2.80|47=A|1=MM1")
    expect(pit.heard("ANN"), "39=2|32=10|31=2.80|30=AWAY1")


def test_note_7_the_next_offer_is_outside_the_range(pit):
    pit = pit("HAL", middle="2.60")
    pit.quote("MM1", "2.40", "2.80")
    pit.sell("BOB", 25, "5.00")
    pit.away("2.30", "2.90")
    pit.buy("ANN", 50)
    pit.open()
    expect(pit.heard("ANN"), "32=25|31=2.80|151=25")
    expect(pit.heard("MM2"), "35=S|132=2.80|134=25")
    pit.advance(1)
    expect(pit.heard("ANN") + pit.heard("BOB"), "39=2|32=25|31=2.90|30=AWAY1")


def test_note_8_market_orders_are_left_over(pit):
    pit = pit("HAL")
    pit.quote("MM1", "1.00", "1.20")
    pit.away("1.00", "1.25")
    pit.buy("ANN", 50)
    pit.open()
    expect(pit.heard("ANN"), "32=25|31=1.20|151=25")
    [shown] = expect(pit.heard("MM2"), "35=S|132=1.25|134=25")
    pit.sell("MM2", 25, "1.25", f"117={shown[117]}")
    pit.advance(0.5)
    expect(pit.heard("ANN") + pit.sent(), "39=2|32=25|31=1.25|30=HYBRID")


def test_note_9_an_away_market_is_better(pit):
    pit = pit("HAL")
    pit.quote("MM1", "1.00", "1.20")
    pit.away("1.00", "1.15")
    pit.buy("ANN", 10)
    pit.open()
    expect(pit.heard("ANN") + pit.heard("MM2"), "35=S|132=1.15|134=10")
    pit.advance(1)
    expect(pit.heard("ANN"), "39=2|32=10|31=1.15|30=AWAY1")


def test_without_hal_a_better_away_market_does_not_stop_the_opening(pit):
    pit = pit()
    pit.quote("MM1", "1.00", "1.20")
    pit.away("1.00", "1.15")
    pit.buy("ANN", 10)
    pit.open()
    expect(pit.heard("ANN") + pit.sent(), "39=2|31=1.20|30=HYBRID")
    expect([pit.sell("AWAY1", 10, "1.15", "47=S|59=3")], "150=8|58=NO_TRADE_THROUGH")


def test_a_series_waits_for_the_dpms_legal_quote(pit):
    pit = pit()
    pit.quote("MM1", "0.95", "1.25")
    pit.quote("MM2", "1.00", "1.20")
    pit.buy("ANN", 10)
    pit.open()
    [shut] = pit.venue.get("/api/classes/XYZ/shut")
    assert (pit.state(), shut["symbol"], shut["code"]) == ("rotation", pit.symbol, "NO_OPENING_QUOTE")
    pit.quote("MM1", "1.00", "1.25")
    expect(pit.heard("ANN"), "39=2|31=1.20")
    assert (pit.state(), pit.venue.get("/api/classes/XYZ/shut")) == ("open", [])


def test_an_official_opens_a_series_outside_the_range(pit):
    pit = pit()
    pit.quote("MM1", "1.00", "1.20")
    pit.sell("BOB", 25, "1.50")
    pit.buy("ANN", 50)
    pit.open()
    assert [each["code"] for each in pit.venue.get("/api/classes/XYZ/shut")] == ["OUTSIDE_OPENING_RANGE"]
    pit.do("force-open", symbol=f"XYZ   {pit.symbol[3:]}")
    expect(pit.heard("BOB"), "32=25|31=1.50")
    assert pit.heard("ANN")[-1].matches("39=2|31=1.50")


def test_an_imbalance_is_not_forced_and_opens_once_it_is_met(pit):
    pit = pit()
    pit.quote("MM1", "1.00", "1.20")
    pit.buy("ANN", 30)
    pit.open()
    pit.do("force-open")
    assert [each["code"] for each in pit.venue.get("/api/classes/XYZ/shut")] == ["MARKET_IMBALANCE"]
    pit.sell("BOB", 5, "1.20")
    assert pit.heard("ANN")[-1].matches("39=2|14=30|31=1.20")


def test_orders_that_cannot_wait_or_cannot_stay(pit):
    pit = pit()
    pit.quote("MM1", "1.00", "1.20")
    pit.buy("ANN", 5, "1.20", "59=3")
    expect(pit.heard("ANN"), "150=4|58=NOT_OPEN")
    expect([pit.buy("ANN", 30, "1.20", "59=2")], "150=0|59=2")
    pit.open()
    expect(pit.heard("ANN"), "32=25", "150=4|14=25|58=OPENING_ONLY")
    expect([pit.buy("ANN", 5, "1.20", "59=2")], "150=8|58=TOO_LATE")


@pytest.mark.parametrize("name", ["MM1", "MM2"])
def test_an_indication_is_a_quote_once_confirmed(pit, name):
    pit = pit()
    pit.quote(name, "1.00", "1.20", more="537=0")
    assert pit.book() == ([], [])
    pit.do(f"indications/{name}/confirm")
    assert pit.book() == ([("1.00", 25)], [("1.20", 25)])
    expect(pit.heard(name))


def test_a_halt_ends_in_a_rotation(pit):
    pit = pit()
    pit.quote("MM1", "1.00", "1.20")
    pit.open()
    assert pit.do("halt")["state"] == pit.state() == "halted"
    pit.buy("ANN", 10, "1.25")
    expect(pit.heard("ANN"))
    pit.open()
    expect(pit.heard("ANN"), "39=2|31=1.20")


def test_only_gtc_orders_see_the_next_day(pit):
    pit = pit()
    pit.quote("MM1", "1.00", "1.20")
    pit.open()
    day, kept = pit.buy("ANN", 5, "1.05"), pit.buy("ANN", 7, "1.10", "59=1")
    pit.do("close")
    expect(pit.heard("ANN") + pit.heard("MM1"), f"11={day[11]}|150=C|58=CLASS_CLOSED", "35=b|297=3|58=CLASS_CLOSED")
    expect([pit.buy("BOB", 1, "1.00")], "150=8|103=2|58=CLASS_CLOSED")
    pit.do("preopen")
    assert pit.book() == ([("1.10", 7)], [])
    pit.quote("MM1", "0.90", "1.10")
    pit.open()
    expect(pit.heard("ANN"), f"11={kept[11]}|39=2|32=7|31=1.10")


def test_a_closing_rotation_trades_once_more(pit):
    pit = pit("END")
    pit.quote("MM1", "1.00", "1.20")
    pit.open()
    pit.do("close")
    pit.buy("ANN", 30, "1.20")
    expect(pit.heard("ANN"))
    pit.advance(5)
    expect(pit.heard("ANN"), "32=25|31=1.20", "150=C")
    assert pit.state() == "closed"


def test_a_request_that_does_not_fit_names_the_cause(pit):
    pit = pit()
    for path, body, status, code in [
        ("classes/XYZ/preopen", None, 409, "WRONG_STATE"),
        ("classes/XYZ/force-open", None, 409, "WRONG_STATE"),
        ("classes/XYZ/force-open", {"symbol": "NOPE"}, 404, "UNKNOWN_SERIES"),
        ("classes/XYZ/force-open", {"symbol": ""}, 422, "BAD_VALUE"),
        ("classes/XYZ/indications/MM1/confirm", None, 409, "WRONG_STATE"),
        ("classes/NOPE/open", None, 404, "UNKNOWN_CLASS"),
        ("away/NOPE/remove", None, 404, "UNKNOWN_MARKET"),
        ("away/AWAY1/remove", {"root": "NOPE"}, 404, "UNKNOWN_CLASS"),
    ]:
        response = pit.venue.http.post(f"/api/{path}", json=body)
        assert (response.status_code, response.json()["code"]) == (status, code), path
    assert pit.state() == "preopen"
