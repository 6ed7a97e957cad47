"""A moving market in a real venue, over HTTP, FIX and the console."""

import signal
from contextlib import closing
from decimal import Decimal

import pytest
from playwright.sync_api import expect as see

from benchmarks.chains import write_chain
from gateway.cli.init import init
from gateway.config.loading import load
from gateway.core.replaying import follow
from gateway.core.venue import Venue
from gateway.journal.archive import Archive
from gateway.journal.quote_traffic import without_quotes
from gateway.journal.records import Commanded, Moved, Quoted
from matching.commands import NewOrder, ResumeMatching
from tests.end_to_end.forked import Forked
from tests.end_to_end.running import CHECKOUT, RunningVenue, maker, wait_for
from tests.end_to_end.test_console import browser, console, go, press, told  # noqa: F401 (fixtures)
from tests.market import checks

MARKET = "/api/classes/XYZ/market"
CALL = "XYZ240308C00100000"


@pytest.fixture(scope="module")
def description(tmp_path_factory):
    chain = tmp_path_factory.mktemp("chain") / "chain.csv"
    write_chain(chain, "XYZ", 100, expiries=2, strikes=7)
    return {"series": [], "chain": str(chain), "ticks": "penny", "counting_period": 1, "market": {"speed": 20}}


@pytest.fixture(scope="module")
def _shared(module_venue, description):
    return module_venue({"MM1": maker(), "ANN": {}}, **description)


@pytest.fixture
def running(_shared):
    _shared.post("/api/reset")
    yield _shared
    assert _shared.log("house quote rejected") == []


def tape(running):
    return [(each["symbol"], each["price"], each["quantity"]) for each in running.get("/api/trades?limit=1000")]


def test_one_seed_gives_one_day_in_any_process_however_the_clock_is_stepped(running, venue, description):
    running.advance(60)
    other = venue({"MM1": maker(), "ANN": {}}, is_forked=False, **description)  # so it has its own hash order
    for seconds in (0.1, 7.33, 0, 22.57, *[1] * 30):
        other.advance(seconds)
    assert len(tape(running)) > 50
    assert (tape(other), other.get(MARKET)) == (tape(running), running.get(MARKET))


def test_quotes_stay_legal_and_free_of_arbitrage_through_jumps_and_past_expiry(venue, description):
    running = venue({"ANN": {}}, auto_ex_max=5, **description)
    assert running.get("/api/classes/XYZ")["appointments"] == {"HOUSE:MM1": "dpm", "HOUSE:MM2": "mm"}
    for body in (
        {"jump_percent": 4},
        {"volatility": 0.9},
        {"makers": 4},
        {"underlying": "93.10"},
        {"speed": 10_000},
        {"makers": 1},
    ):
        running.post(MARKET, **body)
        assert checks.arbitrages_now(running, "XYZ") == []
        running.advance(25)
    assert running.get(MARKET)["time"] > "2024-03-09"
    assert list(checks.illegal_quotes(checks.journalled(running), "penny")) == []
    assert running.log("house quote rejected") == []
    assert running.get("/api/floor/queues")["par"]
    running.post(MARKET, orders_per_second=0)
    running.advance(31)
    assert running.get("/api/floor/queues")["par"] == []


def test_a_pause_holds_everything_still(running):
    running.advance(5)
    state, trades, prices = running.post(MARKET, paused=True), tape(running), checks.best_prices(running, "XYZ")
    running.advance(30 * 86_400)
    assert (running.get(MARKET), tape(running), checks.best_prices(running, "XYZ")) == (state, trades, prices)
    running.post(MARKET, paused=False)
    running.advance(1)
    assert state["time"] < running.get(MARKET)["time"] < "2024-03-05"


def test_the_informed_trader_takes_a_users_quote_that_lags(running):
    running.post(MARKET, makers=0)
    mm1 = running.logon("MM1")
    mm1.quote("0.05", "2.00", more=f"55={CALL}")
    running.post(MARKET, jump_percent=5)
    assert mm1.sync() == []
    running.advance(0.25)
    [fill] = [each for each in mm1.sync() if each[35] == "8"]
    assert fill.matches("54=2|31=2.00|32=10")
    assert "HOUSE:INFORMED" in [
        each["firm"] for each in running.get(f"/api/trades/{fill[17][1:].split('-')[0]}")["fills"]
    ]
    mm1.logout()


def test_it_follows_the_day_and_opens_on_the_houses_quotes(running):
    for state in ("halt", "close"):
        running.post(f"/api/classes/XYZ/{state}")
        before = running.get(MARKET), tape(running)
        running.advance(3600)
        assert (running.get(MARKET), tape(running)) == before
    running.post("/api/classes/XYZ/preopen")
    running.advance(10)
    assert tape(running) == []
    running.post("/api/classes/XYZ/open")
    running.advance(8)
    assert [running.get("/api/classes/XYZ")[key] for key in ("state", "shut")] == ["open", {}]
    assert "opening" in [each["kind"] for each in running.get("/api/trades")]


@pytest.mark.parametrize("percent", [-10, 10])
def test_orders_that_a_jump_leaves_behind_in_the_rotation_are_cancelled(running, percent):
    running.post(MARKET, orders_per_second=100)
    running.post("/api/classes/XYZ/halt")
    running.post("/api/classes/XYZ/open")
    running.advance(4.9)
    running.post(MARKET, jump_percent=percent)
    crossed = max(bid - offer for bid, offer in checks.best_prices(running, "XYZ").values())
    assert crossed <= 50  # Rule 8.7(b)(iv): the legal width at a bid of up to 10.00
    running.advance(3)
    assert running.get("/api/classes/XYZ/shut") == []


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({"underlying": "abc"}, "underlying"),
        ({"sped": 2}, "sped"),
        ({"speed": 0}, "speed"),
        ({"underlying": 0}, "underlying"),
        ({"makers": 9}, "makers"),
    ],
)
def test_a_bad_key_is_named_and_changes_nothing(running, body, field):
    before, answer = running.get(MARKET), running.http.post(MARKET, json={"paused": True} | body)
    assert (answer.status_code, answer.json()["field"], running.get(MARKET)) == (422, field, before)


def test_it_goes_on_after_a_crash_a_stop_and_changes_of_config(venue, description):
    running = venue({"ANN": {}}, **description)
    running.post(MARKET, makers=3, volatility=0.4)
    running.advance(10)
    batches = list(Archive(running.directory / "var").history())
    for how in (signal.SIGKILL, signal.SIGTERM):
        before = running.get(MARKET), tape(running)
        running.restart(how)
        assert (running.get(MARKET), tape(running)) == before
        running.advance(5)
        assert len(tape(running)) > len(before[1])

    kept = [given for batch in filter(None, map(without_quotes, batches)) for given in batch.inputs]
    assert not any(isinstance(given, Quoted | Moved) for given in kept)
    assert any(isinstance(getattr(given, "command", None), NewOrder) for given in kept)
    follower = Venue()
    for batch in batches:
        follow(follower, batch)
    follower.handle(Commanded(follower.dispatcher.now_ns, ResumeMatching()))
    assert (follower.refusal, follower.markets.by_root["XYZ"].settings.makers) == (None, 3)

    running.post("/api/classes/XYZ/series", series=["XYZ240419C00100500"])
    running.post("/api/classes", root="ABC", series=["ABC270115P00020000"], market={})
    assert all(running.book("XYZ240419C00100500") + running.book("ABC270115P00020000"))
    running.post("/api/sessions", comp_id="LEAD", role="market-maker", appointments={"XYZ": "dpm"})
    assert running.get("/api/classes/XYZ")["appointments"] == {"LEAD": "dpm"} | {f"HOUSE:MM{n}": "mm" for n in "123"}
    assert checks.arbitrages_now(running, "XYZ") == []

    running.config["class"][0] = {"root": "XYZ", "series": [CALL]}  # the house has orders in the series that go
    running.write_config()
    running.process.send_signal(signal.SIGHUP)
    wait_for(lambda: running.log("config reloaded"), "the reload")
    running.advance(1)
    assert (running.book(CALL), running.http.get(MARKET).status_code) == (([], []), 409)
    assert running.log("house quote rejected") == []


def test_the_console_plots_and_steers_it(running, console):  # noqa: F811
    running.advance(10)
    page, price = console(running), running.get(MARKET)["underlying"]
    see(page.locator(".underlying")).to_have_text(price)
    go(page, "Market")
    see(page.get_by_label("Speed")).to_have_value("20")
    assert len(page.locator("polyline").get_attribute("points").split()) > 10
    page.get_by_label("Percent").fill("10")
    press(page, "Jump")
    told(page, "XYZ jumped to")
    assert Decimal(running.get(MARKET)["underlying"]) == pytest.approx(Decimal(price) * 11 / 10, abs=Decimal("0.02"))
    page.get_by_label("Volatility").fill("0.5")
    press(page, "Apply")
    told(page, "new settings")
    press(page, "Pause")
    see(page.get_by_role("button", name="Resume")).to_be_visible()
    assert [running.get(MARKET)[key] for key in ("volatility", "paused")] == [0.5, True]


def test_a_schedule_opens_it_each_day_and_its_series_expire(venue):
    today, later = "XYZ270115C00050000", "XYZ270219C00050000"
    schedule = {"preopen": "08:29", "open": "08:30", "close": "08:31"}
    exchange = {"clock_start": "2027-01-15T08:00:00-06:00"}
    running = venue({"ANN": {}}, series=[today, later], market={}, exchange=exchange, tables={"schedule": schedule})
    running.advance(30 * 60 + 30)
    assert {each[0] for each in tape(running)} == {today, later}
    running.advance(3 * 86_400)
    assert {each[0] for each in tape(running)} == {later}
    assert running.get(MARKET)["time"].startswith("2027-01-18")
    assert running.log("house quote rejected") == []


def test_one_command_serves_a_chain_in_real_time(description, tmp_path):
    log = tmp_path / "venue.log"
    log.touch()
    options = ["--fix-port=0", "--http-port=0", "--log-format=json"]
    running = RunningVenue(tmp_path)
    running.process = Forked(["serve", "--chain", description["chain"], *options], log, log, CHECKOUT)
    with closing(running):
        running.http_port = wait_for(lambda: running.log("ready"), "the venue to start")[0]["http_port"]
        running.post(MARKET, orders_per_second=200)
        wait_for(lambda: tape(running), "a trade")
        assert running.get(MARKET)["time"].startswith("2024-03-04T21:00")
        assert [each["market"] for each in running.get("/api/away") if each["connected"]] == ["AWAY1", "AWAY2"]
        assert running.stop() == 0
    running.check_log()


def test_init_writes_a_venue_that_moves_only_when_asked(tmp_path):
    for is_moving in (False, True):
        init(tmp_path / str(is_moving), moving=is_moving)
        config = load(tmp_path / str(is_moving) / "venue.toml")
        assert (config.classes[0].market is not None, sum(each.stub for each in config.aways)) == (
            is_moving,
            2 * is_moving,
        )
