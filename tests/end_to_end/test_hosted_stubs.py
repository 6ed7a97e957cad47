"""`[[away]] stub = true`: stubs in the venue's own process, which follow its moving classes."""

import signal
from decimal import Decimal

import pytest

from tests.end_to_end.peers import CALL, expect
from tests.end_to_end.running import wait_for

STUBS = ("AWAY1", "AWAY2")
SERIES = [f"XYZ270115{right}{strike * 1000:08d}" for strike in range(46, 55, 2) for right in "CP"]
STILL = "ABC270115C00050000"
TOKEN = "a-token-for-this-test"


def moving(start, seed=1, **exchange):
    return start(
        {"ANN": {}},
        series=SERIES,
        ticks="penny",
        market={"underlying": 50, "orders_per_second": 10},
        classes=[{"root": "ABC", "series": [STILL], "better_away": "hal"}],
        exchange={"seed": seed, "clock_start": "2026-11-02T15:00:00Z"} | exchange,
        tables={"away": [{"comp_id": name, "stub": True} for name in STUBS]},
    )


@pytest.fixture(scope="module")
def shared(module_venue):
    return moving(module_venue)


@pytest.fixture
def running(shared):
    shared.post("/api/reset")
    return shared


@pytest.fixture
def ann(running):
    client = running.logon("ANN")
    yield client
    client.logout()


def quotes(venue, stub):
    return {each["symbol"]: each for each in venue.get(f"/api/away/{stub}/stub/quotes")}


def routed(venue):
    return venue.get("/api/linkage?limit=10000")


def test_linkage_happens_by_itself_and_one_seed_gives_one_day(venue):
    at_once, in_steps = moving(venue), moving(venue)
    at_once.advance(30)
    for _ in range(12):
        in_steps.advance(2.5)

    links = routed(at_once)
    assert {each["market"] for each in links} == set(STUBS)
    assert all(each["filled"] == each["quantity"] for each in links)
    assert all(answer["time"] == each["time"] for each in links for answer in each["answers"])
    assert links == routed(in_steps)
    trades = at_once.get("/api/trades?limit=1000")
    assert len(trades) > len(links)  # most orders still trade here
    assert trades == in_steps.get("/api/trades?limit=1000")
    assert quotes(at_once, "AWAY1") == quotes(in_steps, "AWAY1") != quotes(at_once, "AWAY2")
    assert [each["dropped"] for each in at_once.get("/api/away")] == [{}, {}]

    at_once.restart(signal.SIGKILL)
    at_once.advance(10)
    assert len(routed(at_once)) > len(links)
    assert all(each["filled"] == each["quantity"] for each in routed(at_once))


@pytest.mark.parametrize("jump_percent", [-20, 20])
def test_the_stubs_follow_a_jump_and_never_cross_the_house(running, jump_percent):
    running.post("/api/classes/XYZ/market", jump_percent=jump_percent, paused=True)
    for symbol in SERIES:
        nbbo = running.get(f"/api/nbbo/{symbol}")
        assert {each["market"] for each in nbbo["away"]} == set(STUBS)
        assert Decimal(nbbo["bid"] or 0) < Decimal(nbbo["offer"])
    at_exercise = 10  # the 50 call at 60, or the 50 put at 40
    quote = quotes(running, "AWAY1")[CALL if jump_percent > 0 else "XYZ270115P00050000"]
    assert at_exercise - 1 < Decimal(quote["bid"]) < Decimal(quote["offer"]) < at_exercise + 1


def test_a_stub_misbehaves_on_request_and_keeps_a_posted_quote(running, ann):
    running.post("/api/classes/XYZ/market", orders_per_second=0)
    running.post("/api/away/AWAY2/stub/quotes", symbol=CALL, offer="0.50")
    running.post("/api/away/AWAY2/stub/rules", action="overfill", times=1)
    running.advance(100)
    expect(ann.buy(5, "0.50"), "150=0")
    running.post("/api/away/AWAY2/stub/sync")
    assert running.get("/api/away/AWAY2/stub/received?type=Q")[0]["fields"]["58"].startswith("OVERFILL")
    ann.sync()

    running.post("/api/away/AWAY2/stub/reset")
    assert Decimal(quotes(running, "AWAY2")[CALL]["offer"]) > 1


def test_a_still_class_has_only_posted_quotes_and_an_order_sent_by_a_timer_is_answered_in_time(running, ann):
    assert STILL not in quotes(running, "AWAY1")
    running.post("/api/away/AWAY1/stub/quotes", symbol=STILL, offer="1.15")
    ann.symbol = STILL
    expect(ann.buy(5, "1.20"), "150=0")
    running.advance(10)  # past the exposure, and past the time-out of the order that follows it
    expect(ann.sync(), "39=2|31=1.15|30=AWAY1")


def test_a_stub_that_is_dropped_comes_back(running):
    running.post("/api/away/AWAY1/stub/disconnect")
    assert {each["market"] for each in running.get(f"/api/nbbo/{CALL}")["away"]} == {"AWAY2"}
    wait_for(lambda: len({each["market"] for each in running.get(f"/api/nbbo/{CALL}")["away"]}) == 2, "its quotes")


def test_the_stubs_api_has_the_venues_guards(venue):
    guarded = moving(venue, http_token=TOKEN)
    assert guarded.http.post("/api/away/AWAY1/stub/rules", json={}).status_code == 401
    guarded.http.headers["Authorization"] = f"Bearer {TOKEN}"
    assert guarded.http.post("/api/away/AWAY1/stub/rules", json={}).status_code == 200
    assert guarded.http.get("/api/away/AWAY3/stub/quotes").json()["code"] == "UNKNOWN_MARKET"
    assert guarded.stop() == 0
