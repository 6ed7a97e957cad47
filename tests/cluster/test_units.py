"""Several units are one venue."""

import csv
import json
import os
import re
import signal

import httpx
import pytest
from playwright.sync_api import expect as see

from gateway.support.resources import EXAMPLE_CONFIGS
from tests.cluster.looking import until_role
from tests.end_to_end.commands import HYBRID, run, started
from tests.end_to_end.peers import CALL, expect
from tests.end_to_end.running import wait_for
from tests.end_to_end.test_console import browser, console, rows

__all__ = ["browser", "console"]

ABC = "ABC270115C00020000"


@pytest.fixture
def units(cluster):
    """Two units. Each has a config of its own, which says nothing of the other."""
    one = cluster.gateway()
    two = cluster.gateway({"ANN": {}, "BOB": {}}, unit="two", root="ABC", series=[ABC])
    for each in (one, two):
        wait_for(lambda each=each: len(each.get("/api/units")) == 2, "the units to meet")
    return one, two


def cross(unit, symbol, quantity):
    ann, bob = unit.logon("ANN", "BOB")
    ann.symbol = bob.symbol = symbol
    return [*ann.buy(quantity, "1.00"), *bob.sell(quantity, "1.00"), *ann.sync()]


def test_an_order_or_quote_for_another_units_class_is_rejected_with_its_name(units):
    ann, maker = units[0].logon("ANN", "MM1")
    ann.symbol = maker.symbol = ABC

    [order] = expect(ann.buy(1, "1.00"), "150=8")
    [quote] = maker.quote("1.00", "1.20")

    assert "unit two" in order[58] and "unit two" in quote[58]


def test_ids_are_unique_across_units(units):
    reports = [*cross(units[0], CALL, 3), *cross(units[1], ABC, 5)]

    assert len({each[17] for each in reports}) == len(reports) == 8
    assert len({each[37] for each in reports}) == 4
    assert len({unit.get("/api/trades")[0]["id"] for unit in units}) == 2


def test_report_and_replay_read_every_unit_from_either_config(units, tmp_path):
    cross(units[0], CALL, 3)
    [order, *_] = cross(units[1], ABC, 5)
    units[1].stop()

    def hybrid(command, *options):
        done = run(tmp_path, *HYBRID, command, units[0].config_path, *options)
        assert done.returncode == 0, done.stderr
        return done.stdout.splitlines()

    def positions(*options):
        table = csv.DictReader(hybrid("report", "--format=csv", "--only=positions", *options))
        return [(row["firm"], row["symbol"], row["position"]) for row in table]

    assert positions() == [("ANN", ABC, "5"), ("ANN", CALL, "3"), ("BOB", ABC, "-5"), ("BOB", CALL, "-3")]
    assert positions("--unit=two") == [("ANN", ABC, "5"), ("BOB", ABC, "-5")]
    assert "Obligations" in hybrid("report")
    verdicts = [re.search(r"of unit (\w+) and compared (\d+) .*: (.*)", line).groups() for line in hybrid("replay")]
    assert verdicts == [("one", "4", "all the same."), ("two", "4", "all the same.")]
    history = [line.split()[1:3] for line in hybrid("replay", "--order", order[37])]
    assert history == [["from", "ANN@two"], ["to", "ANN@two"], ["to", "ANN@two"]]
    assert "There are: one, two" in run(tmp_path, *HYBRID, "replay", units[0].config_path, "--unit=three").stderr
    assert list((tmp_path / "tmp").iterdir()) == []


@pytest.mark.parametrize(("suite", "session"), [("session", "ANN"), ("orders", "ANN"), ("quotes", "MM1")])
def test_the_reference_client_is_certified_on_a_unit(cluster, tmp_path, suite, session):
    unit = cluster.gateway(exchange={"clock": "wall"})
    places = (f"--url=http://127.0.0.1:{unit.http_port}", f"--fix-port={unit.fix_port}")

    done = run(tmp_path, *HYBRID, "certify", f"--session={session}", f"--suite={suite}", "--reference", *places)

    assert done.returncode == 0, done.stdout + done.stderr


def test_the_console_lists_the_units_and_follows_a_takeover(cluster, units, console):
    standby = cluster.gateway()
    listed = rows(console(standby, "units"), "Units")

    def role_at(gateway):
        return listed.filter(has_text=f":{gateway.fix_port}").locator(".badge")

    for gateway, word in ((units[0], "primary"), (standby, "standby"), (units[1], "primary")):
        see(role_at(gateway)).to_have_text(word)
    see(listed.last).to_contain_text("twoABC")
    units[0].stop(signal.SIGKILL)
    until_role(standby, "primary")
    see(role_at(standby)).to_have_text("primary")
    see(role_at(units[0])).to_have_text("down")


def test_one_command_starts_the_example_and_the_load_finds_each_primary(cluster, tmp_path):
    text = (EXAMPLE_CONFIGS / "cluster.toml").read_text().replace("nats://127.0.0.1:4222", cluster.nats.urls[0])
    text = re.sub(r"(?<=_port = )\d+", lambda _: str(cluster.nats.reserve_port()), text)
    (tmp_path / "cluster.toml").write_text(text)
    fix_ports, http_ports = (re.findall(rf"{kind}_port = (\d+)", text) for kind in ("fix", "http"))

    def role_at(place):
        return httpx.get(f"http://127.0.0.1:{http_ports[place]}/api/health", trust_env=False).json().get("role")

    with started(tmp_path, *HYBRID, "serve", "cluster.toml", until="all gateways are ready.*\n") as (launcher, output):
        pids = {name: int(pid) for name, pid in re.findall(r"(\w+-[ab])=(\d+)", output)}
        assert list(map(role_at, range(4))) == ["primary", "standby", "primary", "standby"]
        os.kill(pids["two-a"], signal.SIGKILL)
        wait_for(lambda: role_at(3) == "primary", "a takeover")

        load = run(tmp_path, *HYBRID, "load", "cluster.toml", "--duration=1", "--rate=40", "--orders=0.2", "--json=out")

        assert load.returncode == 0, load.stderr
        report = json.loads((tmp_path / "out").read_text())
        assert report["endpoints"] == [f"HYBRID at 127.0.0.1:{fix_ports[place]}" for place in (0, 3)]
        assert report["sessions"] == [f"{name}@{unit}" for unit in ("one", "two") for name in ("MM1", "MM2", "CLIENT1")]
        assert (report["result"]["unanswered"], report["result"]["rejects"]) == (0, {})
        launcher.send_signal(signal.SIGINT)
        assert launcher.wait(30) == 0
    for pid in pids.values():
        with pytest.raises(ProcessLookupError):
            os.kill(pid, 0)
