"""Obligations over FIX and HTTP, and `hybrid report` on the journal that they leave."""

import csv
import io
import signal
import time

import pytest

from tests.end_to_end import forked
from tests.end_to_end.peers import CALL, PUT, entry, expect
from tests.end_to_end.running import CHECKOUT, maker, wait_for


def run(exchange, *options):
    return forked.run(["report", exchange.config_path, *options], CHECKOUT)


def rows(exchange, name, columns, *options):
    done = run(exchange, "--only", name, "--format", "csv", *options)
    assert done.returncode == 0, done.stderr
    return [tuple(row[each] for each in columns.split()) for row in csv.DictReader(io.StringIO(done.stdout))]


def obligation(exchange, firm="MM1"):
    return next(each for each in exchange.get("/api/obligations") if each["firm"] == firm)


def quote_both(client):
    client.mass_quote([entry("c", CALL), entry("p", PUT)])


def test_a_dpm_that_is_traded_out_misses_and_an_e_dpm_answers_instead(venue):
    exchange = venue({"MM1": maker("dpm"), "MM2": maker("e-dpm"), "ANN": {}}, auto_ex_max=6)
    mm1, mm2, ann = exchange.logon("MM1", "MM2", "ANN")
    quote_both(mm1)
    exchange.advance(90)
    ann.buy(5, "1.20", "11=a")
    ann.buy(5, "1.20", "11=b")
    ann.ask(f"35=R|131=r|146=1|55={CALL}")
    mm2.quote("1.00", "1.30")
    exchange.advance(10)

    wanted = {"class": "XYZ", "role": "dpm", "percent_of_time": 90, "met": False, "gap_count": 1}
    assert wanted.items() <= obligation(exchange).items()
    assert {"percent_of_time": 0, "rfq_percent": 100, "met": True}.items() <= obligation(exchange, "MM2").items()
    [flag] = exchange.get("/api/obligations/unbundling")
    assert [each["client_id"] for each in flag["orders"]] == ["a", "b"]
    met = [("MM1", "90.0000", "no"), ("MM2", "0.0000", "yes")]
    assert rows(exchange, "obligations", "firm percent_of_time met") == met
    assert rows(exchange, "gaps", "firm seconds") == [("MM1", "10.000")]
    assert rows(exchange, "unbundling", "firm total client_ids") == [("ANN", "10", "a b")]


@pytest.mark.parametrize("how", [signal.SIGTERM, signal.SIGKILL])
def test_the_wall_clock_counts_with_no_input_but_not_while_the_exchange_is_down(venue, how):
    exchange = venue(exchange={"clock": "wall"})
    wait_for(lambda: obligation(exchange)["missed_seconds"] > 0.2, "time to be measured")
    exchange.logon("ANN")
    start_s, before_s = time.time(), obligation(exchange)["measured_seconds"]
    exchange.stop(how)
    stopped_s = time.time()
    time.sleep(1)  # this clock cannot be moved
    down_s = time.time() - stopped_s
    exchange.start()

    assert 0.2 < obligation(exchange)["measured_seconds"] < before_s + time.time() - start_s - down_s


def test_positions_follow_busts_and_corrections_through_days_and_thinning(venue, fix):
    sessions = {"MM1": maker("dpm"), "ANN": {}, "ANN2": {"firm": "ANN"}, "COPY": {"role": "drop-copy"}}
    exchange = venue(sessions, fix=fix, exchange={"journal_bytes": 0, "snapshot_bytes": 1024})
    mm1, ann, ann2, _ = exchange.logon(*sessions)
    mm1.quote("1.00", "1.20", 50)
    ann.buy(5, "1.20", "11==1+1")
    ann.buy(7, "1.20", "11=<b>&|55=XYZ|201=1|202=50|541=20270115")
    ann2.sell(2, "1.00", "11=\x1b[2J")
    ann2.logout()
    exchange.post("/api/trades/1/nullify", official="desk")
    for price in ("1.15", "1.10"):
        exchange.post("/api/trades/2/correct", official="desk", price=price)
    exchange.post("/api/trades/3/correct", official="desk", price="1.05")
    for step in ("close", "preopen"):
        exchange.post(f"/api/classes/XYZ/{step}")
    wait_for(lambda: quote_both(mm1) or list(exchange.directory.glob("var/journal/*.thin")), "thinning")
    exchange.stop()
    files = {path: path.read_bytes() for path in exchange.directory.rglob("*") if path.is_file()}

    assert rows(exchange, "positions", "firm symbol bought sold position cash") == [
        ("ANN", CALL, "7", "2", "5", "-560.00"),
        ("MM1", CALL, "2", "7", "-5", "560.00"),
    ]
    assert rows(exchange, "trades", "client_id price status")[:3] == [
        ("'=1+1", "1.20", "busted"),
        ("<b>&", "1.10", "corrected"),
        (r"\x1b[2J", "1.05", "corrected"),
    ]
    assert rows(exchange, "obligations", "firm") == [("MM1",), ("MM1",)]
    page, text = run(exchange, "--format", "html").stdout, run(exchange).stdout
    assert "&lt;b&gt;&amp;" in page and "<b>" not in page
    assert "-560.00" in text and "\x1b" not in text
    assert files == {path: path.read_bytes() for path in exchange.directory.rglob("*") if path.is_file()}


def test_linkage_fees_are_for_the_fills_that_were_accepted(venue):
    exchange = venue({"MM1": maker("dpm"), "ANN": {}}, aways=["AWAY1"])
    ann, away = exchange.logon("ANN"), exchange.aways["AWAY1"]
    away.accept()
    away.quote("0.95", "1.15")
    ann.buy(10, "1.15")
    [order] = expect(away.sync(), "35=D")
    away.fill(order, 4, "17=once")
    expect(away.fill(order, 4, "17=once"), "35=Q")
    away.fill(order, 3)
    away.cancel(order)

    assert rows(
        exchange, "linkage", "account market kind orders contracts_sent contracts_filled fees", "--fee", "0.25"
    ) == [("MM1", "AWAY1", "P/A", "1", "10", "7", "1.75")]
    assert rows(exchange, "trades", "firm quantity market") == [("ANN", "4", "AWAY1"), ("ANN", "3", "AWAY1")]
    refused = run(exchange, "--fee", "nan")
    assert (refused.returncode, refused.stdout) == (2, "") and "not an amount in dollars" in refused.stderr


def test_a_multi_leg_trade_is_listed_by_its_legs(venue):
    exchange = venue(fix="4.4")
    ann, _ = exchange.logon("ANN", "MM1")
    legs = f"555=2|600={CALL}|623=1|624=1|600=XYZ|609=CS|623=100|624=2"
    ack, _ = expect(ann.ask(f"35=AB|11=m|54=1|55=XYZ|{legs}|60=20270104-15:00:00|38=2|40=1"), "150=0", "150=D")
    crowd = [{"firm": "MM1", "size": 2}]
    exchange.post(f"/api/floor/orders/{ack[37]}/trade", leg_prices=["1.10", "50.00"], responses=crowd)

    assert rows(exchange, "positions", "firm symbol position cash")[:2] == [
        ("ANN", "XYZ", "-200", "10000.00"),
        ("ANN", CALL, "2", "-220.00"),
    ]
    assert obligation(exchange)["outcry_contracts"] == 2
