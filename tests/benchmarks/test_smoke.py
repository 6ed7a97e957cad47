"""The benchmarks run, and notice work that was not done. Speed is not judged here."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from benchmarks import servers
from benchmarks.__main__ import main
from benchmarks.driver import Spoiled
from benchmarks.measures import MEASURES
from benchmarks.servers import Lab, check
from benchmarks.traffic import chain
from gateway.support.resources import is_compiled
from tests.end_to_end.forked import Forked

PROJECT = Path(__file__).parents[2]
ACK = "\x0135=b\x01297=0\x01"


@pytest.fixture
def forked_servers(monkeypatch):
    def start_module(arguments, log_path):
        log_path.write_text("")
        return Forked(arguments[1:], os.devnull, log_path, PROJECT, module=arguments[0])

    monkeypatch.setattr(servers, "start_module", start_module)


def measured(table):
    return {line.split()[1] for line in table.splitlines() if line.startswith("| ")} - {"Measure"}


@pytest.mark.parametrize("name", MEASURES)
def test_the_measure_runs(name, forked_servers, capsys):
    with pytest.raises(SystemExit) as end:
        main([name], rounds=1, scale=0.002)

    table, remarks = capsys.readouterr()
    assert end.value.code == 0, remarks
    if f"{name} is skipped" in remarks:
        pytest.skip(remarks.splitlines()[-1])
    assert measured(table) == {name}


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


def test_a_snapshot_is_counted(forked_servers):
    with Lab() as lab:
        assert lab.venue(chain(1)).snapshots() == 0
        assert lab.restart().snapshots() > 0
