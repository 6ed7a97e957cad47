"""The underlying over FIX, and the scorecard. With no volatility, fair values can be worked out by hand."""

import csv
import io
import signal

import pytest

from tests.end_to_end import forked
from tests.end_to_end.peers import CALL, expect
from tests.end_to_end.running import CHECKOUT, maker
from tests.end_to_end.test_console import browser, console, rows, see  # noqa: F401 (fixtures)

DEEP = "XYZ270115C00045000"  # worth the underlying less 45
WIDE = [f"BIG270115C{dollars:05d}000" for dollars in range(1, 41)]
STILL = "STL270115C00050000"
CALM = {"underlying": 50, "volatility": 0, "makers": 0, "orders_per_second": 0}
UNDERLYING = "264=1|267=1|269=2|146=1|55=XYZ|167=CS"
VERSIONS = {"ANN": "4.2", "BOB": "4.4", "CAT": "5.0SP2"}


@pytest.fixture(scope="module")
def running(module_venue):
    sessions = {
        "MM1": maker(appointments={"XYZ": "mm", "BIG": "mm"}),
        "MM2": maker(appointments={"XYZ": "mm", "BIG": "mm"}),
        "MM3": maker(appointments={"STL": "mm"}),
    } | {name: {"fix": fix} for name, fix in VERSIONS.items()}
    classes = [
        {"root": "STL", "series": [STILL]},
        {"root": "BIG", "series": WIDE, "market": CALM, "counting_period": 1},
    ]
    exchange = {"clock_start": "2027-01-04T15:00:00Z"}
    return module_venue(sessions, series=[DEEP, CALL], market=CALM, classes=classes, exchange=exchange)


@pytest.fixture
def exchange(running):
    yield running
    for client in running.clients:
        if client.socket.fileno() >= 0:
            client.logout()
    running.post("/api/reset")


def traders(exchange, *names, symbol=DEEP):
    clients = [exchange.logon(name) for name in names]
    for each in clients:
        each.symbol = symbol
    return clients


def move(exchange, price, root="XYZ"):
    exchange.post(f"/api/classes/{root}/market", underlying=price)


def score(exchange, names, firm="MM1"):
    card = exchange.get(f"/api/quoters/{firm}")
    return [card[name] for name in names.split()]


def last_trade(exchange):
    return exchange.get("/api/trades")[0]["id"]


@pytest.mark.parametrize("name", VERSIONS)
def test_the_underlying_comes_as_trades(exchange, name):
    client = exchange.logon(name)
    price = "55=XYZ|167=CS|268=1|269=2|270="

    expect(client.ask(f"35=V|262=once|263=0|{UNDERLYING}"), f"35=W|262=once|{price}50.00")
    expect(client.ask(f"35=V|262=w|263=1|265=0|{UNDERLYING}"), f"35=W|262=w|{price}50.00")
    expect(client.ask(f"35=V|262=x|263=1|265=1|{UNDERLYING}"), f"35=W|262=x|{price}50.00")
    exchange.advance(1)  # the price stands, so nothing comes
    move(exchange, 51.25)
    expect(client.sync(), f"35=W|262=w|{price}51.25", f"35=X|262=x|279=0|{price}51.25")
    expect(client.ask(f"35=V|262=w|263=2|{UNDERLYING}"))
    move(exchange, 49)
    expect(client.sync(), f"35=X|262=x|{price}49.00")

    expect(client.ask(f"35=V|262=x|263=1|{UNDERLYING}"), "35=Y|281=1")
    expect(client.ask("35=V|262=b|263=0|264=1|267=1|269=0|146=1|55=XYZ|167=CS"), "35=Y|281=8|58=BAD_VALUE")
    expect(client.ask("35=V|262=n|263=0|264=1|267=1|269=2|146=1|55=NOPE|167=CS"), "35=Y|281=0")
    mixed = f"35=V|262=m|263=0|264=1|267=2|269=0|269=2|146=3|55={DEEP}|55=XYZ|167=CS|55=STL|167=CS"
    expect(client.ask(mixed), f"{price}49.00", f"55={DEEP}|268=0", f"55={STILL}|167=|268=0")


def test_fills_are_scored_against_fair_value_through_restarts_busts_and_corrections(exchange):
    mm1, mm2, ann = traders(exchange, "MM1", "MM2", "ANN")
    mm1.quote("4.80", "5.10", 20)
    mm2.quote("4.90", "5.20", 20)
    ann.buy(3, "5.10")  # MM1 sells 0.10 over 5.00: +30
    fair_trade = last_trade(exchange)
    ann.sell(5, "4.90")  # MM2 buys 0.10 under: +50
    exchange.advance(2)
    move(exchange, 50.35)
    ann.buy(12, "5.10")  # MM1 sells 0.25 under 5.35: -300
    stale_trade = last_trade(exchange)
    exchange.advance(2)
    figures = "contracts share_percent picked_off picked_off_cost edge"
    assert score(exchange, figures) == [15, 75, 12, 300, -270]
    assert score(exchange, figures, "MM2") == [5, 25, 0, 0, 50]
    before = exchange.get("/api/quoters/MM1")
    history = [each["edge"] for each in before["classes"][0]["history"]]
    assert (history[0], history[-1]) == (30, -270)

    report = forked.run(["report", exchange.config_path, "--only", "quoters", "--format", "csv"], CHECKOUT).stdout
    [row] = [each for each in csv.DictReader(io.StringIO(report)) if (each["class"], each["firm"]) == ("XYZ", "MM1")]
    assert [row[name] for name in figures.split()] == ["15", "75.00", "12", "300.00", "-270.00"]
    assert "<polyline" in forked.run(["report", exchange.config_path, "--format", "html"], CHECKOUT).stdout

    exchange.restart(signal.SIGKILL)  # from the inputs
    assert exchange.get("/api/quoters/MM1") == before
    exchange.restart()  # from a snapshot, which pages the trades out
    assert exchange.get("/api/quoters/MM1") == before

    move(exchange, 60)  # a ruling goes by the fair value at the trade
    exchange.post(f"/api/trades/{stale_trade}/correct", price="5.30", official="O", agreed_by=["ANN"])
    assert score(exchange, figures) == [15, 75, 12, 60, -30]
    exchange.post(f"/api/trades/{stale_trade}/correct", price="5.40", official="O", agreed_by=["ANN"])
    assert score(exchange, figures) == [15, 75, 0, 0, 90]
    exchange.post(f"/api/trades/{stale_trade}/nullify", official="O")
    assert score(exchange, figures) == [3, 37.5, 0, 0, 30]
    exchange.post(f"/api/trades/{fair_trade}/nullify", official="O")
    assert score(exchange, figures) == [0, 0, 0, 0, 0]


def test_a_group_s_fills_go_by_the_fair_value_when_it_began(exchange):
    mm1, ann = traders(exchange, "MM1", "ANN", symbol=WIDE[-1])
    ann.sell(10, "9.90")
    mm1.quote("9.90", "10.20")
    move(exchange, 40, "BIG")
    exchange.advance(2)

    assert score(exchange, "contracts picked_off edge") == [10, 0, 100]


def test_time_at_the_best_price_counts_each_side_while_the_class_is_open(exchange):
    mm1, mm2, ann = traders(exchange, "MM1", "MM2", "ANN")
    exchange.advance(5)  # before its first quote
    mm1.quote("4.90", "5.10")
    exchange.advance(10)  # both sides
    mm2.quote("4.90", "5.20")
    ann.sell(1, "5.00")
    exchange.advance(20)  # only the bid, which it shares
    mm1.ask("35=Z|117=z|298=4")
    exchange.advance(10)  # neither
    exchange.post("/api/classes/XYZ/halt")
    exchange.advance(100)

    assert score(exchange, "time_at_best_percent measured_seconds") == [50, 40]
    assert score(exchange, "time_at_best_percent measured_seconds", "MM2") == [50, 30]
    exchange.post("/api/classes/XYZ/close")
    assert score(exchange, "measured_seconds") == [40]
    exchange.post("/api/classes/XYZ/preopen")
    assert score(exchange, "time_at_best_percent measured_seconds") == [0, 0]


def test_a_sample_of_a_large_class_comes_to_the_whole(exchange):
    mm1, mm2 = traders(exchange, "MM1", "MM2")
    mm1.mass_quote([f"299=e|55={each}|132=1.00|133=1.20|134=10|135=10" for each in WIDE])
    mm2.mass_quote([f"299=e|55={each}|132=1.05|133=1.15|134=10|135=10" for each in WIDE[:10]])
    exchange.advance(20)

    assert score(exchange, "time_at_best_percent") == [pytest.approx(75, abs=1)]


def test_a_requote_is_timed_from_the_move_that_left_the_quote_a_tick_behind(exchange):
    [mm1] = traders(exchange, "MM1")
    mm1.quote("4.80", "5.20")
    move(exchange, 50.06)  # under the tick of 0.10
    exchange.advance(1)
    move(exchange, 50.12)
    exchange.advance(0.1)
    mm1.quote("4.80", "5.20", 20)  # not a new price
    mm1.quote("4.70", "5.20")  # the wrong way
    mm1.quote("4.80", "5.30")  # not half way
    move(exchange, 50.30)
    exchange.advance(0.2)
    mm1.quote("5.10", "5.50")  # 300 ms
    move(exchange, 50.10)
    exchange.advance(2)
    mm1.quote("4.90", "5.30")  # 2 s
    move(exchange, 50.30)
    move(exchange, 50.10)  # it came back
    exchange.advance(5)
    mm1.quote("5.00", "5.40")

    assert score(exchange, "requotes") == [{"count": 2, "p50_ms": 300, "p90_ms": 2000, "max_ms": 2000}]
    exchange.post("/api/reset")
    assert score(exchange, "requotes measured_seconds") == [
        {"count": 0, "p50_ms": None, "p90_ms": None, "max_ms": None},
        0,
    ]


def test_a_firm_with_no_scorecard_is_told_why(exchange):
    still, taker = exchange.http.get("/api/quoters/MM3"), exchange.http.get("/api/quoters/ANN")

    assert [each["firm"] for each in exchange.get("/api/quoters")] == ["MM1", "MM2"]
    assert still.status_code == 409 and "Give STL market = {}" in still.json()["detail"]
    assert taker.status_code == 404 and "no appointment" in taker.json()["detail"]


def test_the_console_shows_the_scores_and_plots_a_firm_s_day(exchange, console):  # noqa: F811
    mm2, ann = traders(exchange, "MM2", "ANN")
    mm2.quote("4.90", "5.10")
    exchange.advance(3)
    ann.buy(4, "5.10")
    exchange.advance(3)
    page = console(exchange, "quoters")

    see(rows(page, "Quoters").last.locator("td")).to_have_text(
        ["MM2", "4", "100.0", "100.0", "0", "0.00", "40.00", "0", "", ""]
    )
    see(page.get_by_role("img", name="Edge so far, $: 40")).to_be_visible()
    rows(page, "Quoters").first.click()
    see(page.get_by_role("heading", name="MM1 in XYZ")).to_be_visible()
