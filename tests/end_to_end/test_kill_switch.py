"""The kill switch: rulebook section 12."""

import signal

import pytest

from tests.end_to_end.peers import CALL, PUT, entry, expect
from tests.end_to_end.running import maker

CANCELLED, REJECTED = "150=4|151=0|58=FIRM_BLOCKED", "150=8|58=FIRM_BLOCKED"
SESSIONS = {"MM1": maker("dpm", firm="ACME"), "DESK": {"firm": "ACME"}, "ANN": {}}


@pytest.mark.parametrize("how", [signal.SIGTERM, signal.SIGKILL])
def test_all_of_a_firm_s_sessions_are_stopped_until_it_is_resumed(venue, fix, how):
    exchange = venue(SESSIONS, fix=fix, auto_ex_max=50)
    mm1, desk, ann = exchange.logon("MM1", "DESK", "ANN")
    mm1.quote("1.00", "1.20")
    booked = desk.buy(5, "1.05", "59=1")[0][11]
    desk.buy(5, None, "40=3|99=2.00")
    expect(desk.buy(60, "1.20"), "150=0", "58=ROUTED_PAR")
    ann.buy(1, "0.50")

    answer = exchange.post("/api/firms/ACME/kill")

    assert (answer["blocked"], answer["open_orders"], answer["sessions"]) == (True, 0, ["MM1", "DESK"])
    expect(desk.sync(), CANCELLED, CANCELLED, CANCELLED)
    expect(mm1.sync(), "35=b|297=3|58=FIRM_BLOCKED")
    assert exchange.book() == ([("0.50", 1)], [])
    expect(desk.status(booked), "39=4")
    expect(desk.cancel(booked), "35=9|58=TOO_LATE")
    expect(mm1.ask("35=Z|117=z|298=4"), "297=4")

    exchange.restart(how)
    mm1, desk = exchange.logon("MM1", "DESK")
    expect(desk.buy(1, "1.00"), REJECTED)
    expect(mm1.quote("1.00", "1.20"), "297=5|58=FIRM_BLOCKED")
    expect(mm1.mass_quote([entry("a"), entry("b", PUT)]), "297=5|300=9|58=FIRM_BLOCKED")
    assert not exchange.post("/api/firms/ACME/resume")["blocked"]
    expect(desk.buy(1, "1.00"), "150=0")
    expect(mm1.quote("1.00", "1.20"), "297=0")


def test_an_order_that_is_away_keeps_its_fill_and_loses_its_pending_replace(venue):
    exchange = venue(SESSIONS, aways=["AWAY1"])
    away, desk = exchange.aways["AWAY1"], exchange.logon("DESK")
    away.accept()
    away.quote("1.00", "1.15")
    order = desk.buy(10, "1.20")[0][11]
    [routed] = away.sync()
    expect(desk.replace(order, 20, "1.20"), "150=E")

    assert exchange.post("/api/firms/ACME/kill")["open_orders"] == 1
    exchange.post("/api/firms/ACME/resume")
    away.fill(routed, 4)
    exchange.advance(10)

    expect(desk.sync(), "32=4", f"{CANCELLED}|14=4|38=10", "35=9")


def test_indications_the_floor_and_the_ticket_are_stopped_too(venue):
    exchange = venue(SESSIONS, start="preopen")
    mm1 = exchange.logon("MM1")
    mm1.quote("1.00", "1.20", more="537=0")
    order = {"symbol": CALL, "side": "buy", "quantity": 5, "price": "1.10"}
    paper = exchange.post("/api/floor/orders", firm="ANN", client_id="P1", **order)["order_id"]
    for firm in ("ACME", "CONSOLE"):
        exchange.post(f"/api/firms/{firm}/kill")

    expect(mm1.sync(), "297=3|58=FIRM_BLOCKED")
    expect(mm1.quote("1.00", "1.20", more="537=0"), "297=5|58=FIRM_BLOCKED")
    for path, body, code in [
        ("classes/XYZ/indications/ACME/confirm", None, "WRONG_STATE"),
        ("console/orders", order, "FIRM_BLOCKED"),
        ("floor/orders", {"firm": "ACME", "client_id": "P2", **order}, "FIRM_BLOCKED"),
        (f"floor/orders/{paper}/trade", {"price": "1.10", "responses": [{"firm": "ACME", "size": 5}]}, "FIRM_BLOCKED"),
    ]:
        assert exchange.http.post(f"/api/{path}", json=body).json()["code"] == code
    for name, hint in (("NOBODY", "NOBODY"), ("DESK", "ACME")):
        answer = exchange.http.post(f"/api/firms/{name}/kill")
        assert (answer.status_code, answer.json()["code"]) == (404, "UNKNOWN_FIRM")
        assert hint in answer.json()["detail"]
    assert [each["firm"] for each in exchange.get("/api/firms") if each["blocked"]] == ["ACME", "CONSOLE"]
