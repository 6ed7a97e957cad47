"""The benchmarks run, and notice work that was not done. Speed is not judged here."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from benchmarks import servers, traffic, versions
from benchmarks.__main__ import main
from benchmarks.driver import Spoiled
from benchmarks.measures import MEASURES, description
from benchmarks.measures.endurance import check_remembered
from benchmarks.servers import Lab, check
from benchmarks.traffic import chain
from gateway.support.resources import is_compiled
from tests.end_to_end.forked import Forked

PROJECT = Path(__file__).parents[2]
ACK = "\x0135=b\x01297=0\x01"
PAGE = (PROJECT / "docs/performance.md").read_text()
COMPARED = ("shared-orders", "round-trip", "ack-tail")


@pytest.fixture
def forked_servers(monkeypatch):
    def start_module(arguments, log_path):
        log_path.write_text("")
        return Forked(arguments[1:], os.devnull, log_path, PROJECT, module=arguments[0])

    monkeypatch.setattr(servers, "start_module", start_module)


def measured(table):
    return {line.split()[1] for line in table.splitlines() if line.startswith("| ")} - {"Measure"}


@pytest.fixture
def other_version(forked_servers, monkeypatch):
    """This checkout stands in for another version."""
    monkeypatch.setattr(versions, "find", lambda name: versions.Version(name, Path(sys.executable), {}))
    monkeypatch.setattr(versions.Version, "is_compiled", lambda _version: False)
    monkeypatch.setattr(servers, "start_version", lambda _version, *rest: servers.start_module(*rest))


def run_measure(name, capsys, **options):
    with pytest.raises(SystemExit) as end:
        main([name], rounds=1, scale=0.001, **options)

    table, remarks = capsys.readouterr()
    assert end.value.code == 0, remarks
    if f"{name} is skipped" in remarks:
        pytest.skip(remarks.splitlines()[-1])
    return table


@pytest.mark.parametrize("name", [name for name in MEASURES if name not in COMPARED])
def test_the_measure_runs(name, forked_servers, capsys):
    assert measured(run_measure(name, capsys)) == {name}


@pytest.mark.parametrize("name", COMPARED)
def test_the_measure_runs_against_another_version_and_prints_the_rows_of_the_page(name, other_version, capsys):
    table = run_measure(name, capsys, against="39fa842", page=True)

    heading, rule, first, *rest = (line for line in table.splitlines() if line.startswith("|"))
    assert f"{heading}\n{rule}\n" in PAGE
    assert first.startswith(f"| `{name}` | {description(name)} |")
    assert any("| 39fa842 |" in line for line in rest)


def test_the_page_describes_every_measure():
    assert [name for name in MEASURES if f"| `{name}` | {description(name)} |" not in PAGE] == []


def test_the_command_says_whether_the_compiled_path_ran():
    command = [sys.executable, "-m", "benchmarks", "quote-memory", "--rounds=1", "--scale=0.002"]
    run = subprocess.run(command, cwd=PROJECT, capture_output=True, text=True, timeout=100)

    assert (run.returncode, measured(run.stdout)) == (0, {"quote-memory"}), run.stderr
    assert ("are compiled" if is_compiled() else "are NOT compiled") in run.stdout


@pytest.mark.parametrize("replies", [[], [ACK, ACK], [ACK + "368=1\x01"], ["\x0135=3\x01"]])
def test_a_missing_extra_or_rejecting_reply_spoils_a_round(replies):
    check([ACK], ["35=b|297=0"])
    with pytest.raises(Spoiled):
        check(replies, ["35=b|297=0"])


def test_a_snapshot_is_counted_by_the_newest_number(tmp_path):
    server, journal = servers.Server(0, tmp_path, {}, None, 0), tmp_path / "var/journal"
    journal.mkdir(parents=True)
    assert server.snapshots() == 0

    for name in ("00000003.snapshot", "00000004.snapshot", "00000005.log"):
        (journal / name).touch()
    assert server.snapshots() == 3


def test_an_order_that_the_server_does_not_know_spoils_the_day(forked_servers):
    with Lab() as lab, pytest.raises(Spoiled, match="35=H"):
        check_remembered(lab.venue(chain(1)), traffic.resting_orders(1, chain(1))[0])
