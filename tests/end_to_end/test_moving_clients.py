"""The example quoter and `hybrid load`, on a venue that moves."""

import json
import runpy
import signal
import sys

import pytest

from tests.end_to_end.commands import HYBRID, PROJECT, run, started
from tests.end_to_end.peers import entry
from tests.end_to_end.running import maker, wait_for

SERIES = [f"XYZ270115{right}{dollars:05d}000" for dollars in (45, 50, 55) for right in "CP"]
STEP_S = 0.25  # between the underlying's moves


@pytest.fixture(scope="module")
def running(module_venue):
    return module_venue(
        {"MM1": maker(), "MM2": maker(fix="5.0SP2"), "ANN": {}},
        series=SERIES,
        market={"underlying": 50, "speed": 5000},
        exchange={"clock_start": "2026-01-05T15:00:00Z"},
    )


@pytest.fixture
def exchange(running):
    running.post("/api/reset")
    return running


def midpoints(exchange):
    books = {symbol: exchange.book(symbol) for symbol in SERIES}
    return {
        symbol: (float(bids[0][0] if bids else 0) + float(offers[0][0])) / 2 for symbol, (bids, offers) in books.items()
    }


def played(exchange, delay_s, seconds=40):
    """The scorecard of the example's strategy, run on the manual clock from the start of the market's day."""
    exchange.post("/api/reset")
    mm1 = exchange.logon("MM1")
    [first] = mm1.ask("35=V|262=u|263=1|264=1|265=1|267=1|269=2|146=1|55=XYZ|167=CS")
    quoter = runpy.run_path(str(PROJECT / "config/quoter.py"))["Quoter"](
        float(first[270]), midpoints(exchange), delay_s
    )
    messages = []
    for step in range(int(seconds / STEP_S)):
        for each in [*messages, *mm1.sync()]:
            if each[35] == "X":
                quoter.on_underlying(float(each[270]), step * STEP_S)
            elif each[35] == "8":
                quoter.on_fill(each[55])
        quotes = [entry(symbol, symbol, *prices) for symbol, prices in quoter.new_quotes(step * STEP_S).items()]
        messages = mm1.mass_quote(quotes) if quotes else []
        exchange.advance(STEP_S)
    card = exchange.get("/api/quoters/MM1")
    mm1.logout()
    return card


def test_delaying_the_example_quoter_makes_its_score_worse(exchange):
    prompt, late = played(exchange, 0), played(exchange, 1)

    assert late["edge"] < prompt["edge"] and prompt["edge"] > 0
    assert late["picked_off"] > prompt["picked_off"]
    assert late["requotes"]["p50_ms"] > prompt["requotes"]["p50_ms"]


def test_the_example_quoter_follows_a_jump_over_quickfix(exchange, tmp_path):
    assert "quoter.py" in run(tmp_path, *HYBRID, "init", "--moving").stdout
    settings = (tmp_path / "quoter.cfg").read_text()
    (tmp_path / "quoter.cfg").write_text(settings.replace("9878", str(exchange.fix_port)))

    house_alone = exchange.book(SERIES[2])

    def card():
        return exchange.get("/api/quoters/MM1")

    with started(tmp_path, sys.executable, "quoter.py", until="XYZ is at 50.00") as (process, _):
        wait_for(lambda: exchange.book(SERIES[2]) != house_alone, "its quotes")
        exchange.post("/api/classes/XYZ/market", jump_percent=2)
        wait_for(lambda: card()["requotes"]["count"] >= 2, "its requotes")
        process.send_signal(signal.SIGINT)
        assert process.wait(20) == 0


def test_load_comes_in_bursts_and_quotes_around_a_market_that_has_left_its_start(exchange, tmp_path):
    exchange.post("/api/classes/XYZ/market", jump_percent=8, paused=True)
    exchange.advance(2)
    flags = "--rate", "100", "--burst", "25", "--duration", "1", "--json", "out.json", "--html", "out.html"

    def load(*more):
        done = run(
            tmp_path, *HYBRID, "load", str(exchange.config_path), "--port", str(exchange.fix_port), *flags, *more
        )
        assert done.returncode == 0, done.stderr
        return json.loads((tmp_path / "out.json").read_text())

    report = load("--maker", "MM2", "--maker", "MM1")
    result = report["result"]
    assert (report["followed"], result["rejects"], result["locks"], exchange.get("/api/trades")) == (["XYZ"], {}, 0, [])
    assert [(each["at_s"], each["count"]) for each in result["timeline"]] == [
        (0, 25),
        (0.25, 25),
        (0.5, 25),
        (0.75, 25),
    ]
    assert "Latency over time" in (tmp_path / "out.html").read_text()

    result = load("--orders", "0.3", "--duration", "0.5")["result"]
    assert result["fills"] >= result["order_latency"]["count"] > 0 and result["rejects"] == {}
    assert (
        load("--no-follow", "--duration", "0.25")["followed"] == [] and exchange.get("/api/quoters/MM1")["picked_off"]
    )
