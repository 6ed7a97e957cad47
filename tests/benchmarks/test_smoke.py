"""The benchmarks run, and notice work that was not done. Speed is not judged here."""

import subprocess
import sys
from pathlib import Path

import pytest

from benchmarks.driver import Spoiled
from benchmarks.measures import MEASURES
from benchmarks.servers import Lab, check
from benchmarks.traffic import chain
from gateway.support.resources import is_compiled

ACK = "\x0135=b\x01297=0\x01"


@pytest.mark.parametrize("name", MEASURES)
def test_the_measure_runs(name):
    command = [sys.executable, "-m", "benchmarks", name, "--rounds=1", "--scale=0.002"]
    run = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, text=True, timeout=100)

    assert run.returncode == 0, run.stderr
    if f"{name} is skipped" in run.stderr:
        pytest.skip(run.stderr.splitlines()[-1])
    assert {line.split()[1] for line in run.stdout.splitlines() if line.startswith("| ")} == {"Measure", name}
    assert ("are compiled" if is_compiled() else "are NOT compiled") in run.stdout


@pytest.mark.parametrize("replies", [[], [ACK, ACK], [ACK + "368=1\x01"], ["\x0135=3\x01"]])
def test_a_missing_extra_or_rejecting_reply_spoils_a_round(replies):
    check([ACK], ["35=b|297=0"])
    with pytest.raises(Spoiled):
        check(replies, ["35=b|297=0"])


def test_a_snapshot_is_counted():
    with Lab() as lab:
        assert lab.venue(chain(1)).snapshots() == 0
        assert lab.restart().snapshots() > 0
