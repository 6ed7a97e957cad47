"""Correct clients that are not the reference client pass certification, with no finding of conduct.

SEEDS=1-50 in the environment tries the independent client with more of its choices.
"""

import asyncio
import json
import os
import socket
import subprocess
import sys
import time
from contextlib import closing

import pytest

from tests.end_to_end.independent.desk import Desk
from tests.end_to_end.running import CHECKOUT, RunningVenue, wait_for
from tests.end_to_end.test_certification import free_port, hurried

FIRST, _, LAST = os.environ.get("SEEDS", "1-2").partition("-")
SEEDS = range(int(FIRST), int(LAST or FIRST) + 1)
SUITES = ("session", "orders", "quotes", "linkage")


def version(seed):
    return "4.4" if seed % 2 else "4.2"


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    sessions = {
        f"{suite}{seed}".upper(): {"fix": version(seed)} | ({"role": "linkage"} if suite == "linkage" else {})
        for suite in SUITES
        for seed in SEEDS
    } | {"CLIENT1": {}}
    aways = {f"LINKAGE{seed}": free_port() for seed in SEEDS}
    with closing(RunningVenue(tmp_path_factory.mktemp("right"), sessions, aways=aways)) as venue:
        venue.start()
        yield venue
        venue.check_log()


async def certify(venue, comp_id, suite, act, **part):
    """Hand each step to `act`, and check that every case passes."""
    run = venue.post("/api/certifications", session=comp_id, suite=suite, definition=hurried(suite), **part)
    path, done, acted_s = f"/api/certifications/{run['id']}", set(), time.monotonic()
    while not run["finished"]:
        case = run["cases"][run["current"]]
        step = case["expect"]
        if step and (key := (step["case"], step["attempt"], step["step"])) not in done:
            done.add(key)
            await act(step)
            acted_s = time.monotonic()
        elif time.monotonic() - acted_s > 20:
            venue.post(f"{path}/cases/{run['current']}/time-out", seconds=20)
            acted_s = time.monotonic()
        elif not step and (case["name"], 1, 1) in done and "clock" in case["instruction"]:
            venue.advance(5)
        await asyncio.sleep(0.01)
        run = venue.get(path)

    failures = [f"{case['name']}: {case['reason']}" for case in run["cases"] if case["status"] != "passed"]
    assert not failures, "\n".join(failures)
    assert run["passed"] and not run["conduct"]
    assert venue.get(f"/api/sessions/{comp_id}/conduct") == []


@pytest.mark.parametrize("suite", SUITES)
@pytest.mark.parametrize("seed", SEEDS)
def test_a_client_on_an_independent_engine_passes(shared, suite, seed):
    comp_id = f"{suite}{seed}".upper()
    away_port = next((each["port"] for each in shared.config["away"] if each["comp_id"] == comp_id), None)

    async def work():
        desk = Desk(shared.fix_port, comp_id, version(seed), seed, resets=seed % 4 in (0, 1), away_port=away_port)
        try:
            await certify(shared, comp_id, suite, desk.act)
        finally:
            await desk.leave()

    asyncio.run(work())


def test_the_quickfix_example_passes_the_suites_of_an_order_client(shared, tmp_path):
    def connect():
        control = socket.socket(socket.AF_UNIX)
        return control.close() if control.connect_ex(str(tmp_path / "client.sock")) else control

    async def act(step):
        with wait_for(connect, "the client to start") as control, control.makefile() as answer:
            control.sendall(json.dumps(step).encode() + b"\n")
            assert answer.read() == "done"

    command = [sys.executable, CHECKOUT / "config/ci/client.py", str(shared.fix_port)]
    with subprocess.Popen(command, cwd=tmp_path) as client:
        try:
            asyncio.run(certify(shared, "CLIENT1", "orders", act))
            asyncio.run(certify(shared, "CLIENT1", "session", act, skip=["heartbeat"]))  # that one takes it 30 s
        finally:
            client.kill()
