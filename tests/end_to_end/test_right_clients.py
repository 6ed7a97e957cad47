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
from tests.end_to_end.peers import AwayMarket, now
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
    } | {"CLIENT1": {}, "SLOW": {}, "FAR": {"role": "linkage"}, "PUBLIC": {}, "HOUSE": {"origin": "F"}}
    aways = {f"LINKAGE{seed}": free_port() for seed in SEEDS}
    far = AwayMarket("FAR")
    far.listener.close()  # until it is needed: a Logon that waits in the backlog times out
    with closing(RunningVenue(tmp_path_factory.mktemp("right"), sessions, aways=aways | {"FAR": far.port})) as venue:
        venue.aways["FAR"] = far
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


def verdict(venue, run):
    path = f"/api/certifications/{run['id']}"
    wait_for(lambda: venue.get(path)["finished"], "the verdict")
    return venue.get(path)["cases"][0]["status"]


def next_test_id(client):
    return next(each[112] for each in iter(client.read, None) if each[35] == "1")


@pytest.mark.parametrize(("answers", "status"), [((0, 1), "passed"), ((0, 0), "failed")])
def test_a_test_request_may_be_answered_once_after_the_next_has_gone(shared, answers, status):
    client = shared.logon("SLOW")
    steps = [{"send": "35=0"}, {"fault": "test-request"}, {"reply": "35=1"}]
    definition = {"description": "Ours", "case": [{"name": "two", "instruction": "Answer both.", "steps": steps}]}
    run = shared.post("/api/certifications", session="SLOW", suite="own", definition=definition)
    client.send("35=0")
    test_ids = [next_test_id(client), next_test_id(client)]
    for each in answers:
        client.send(f"35=0|112={test_ids[each]}")

    assert verdict(shared, run) == status
    client.logout()


@pytest.mark.parametrize(
    ("comp_id", "case", "status"),
    [
        ("PUBLIC", "origin-customer", "passed"),
        ("HOUSE", "origin-customer", "failed"),
        ("HOUSE", "origin-firm", "passed"),
    ],
)
def test_an_order_that_states_no_origin_has_its_sessions(shared, comp_id, case, status):
    client = shared.logon(comp_id)
    run = shared.post("/api/certifications", session=comp_id, suite="orders", cases=[case])
    client.send(f"35=D|11={case}|21=1|55={run['symbols']['call']}|54=1|38=10|40=2|44=1.20|60={now()}")
    if status == "passed":
        client.send(f"35=0|112={next_test_id(client)}")

    assert verdict(shared, run) == status
    client.logout()


def test_a_quote_may_be_shown_in_two_refreshes_that_arrive_together(shared):
    away = shared.aways["FAR"]
    away.listener = socket.create_server(("127.0.0.1", away.port))
    away.accept()
    run = shared.post("/api/certifications", session="FAR", suite="linkage", cases=["incremental-quote"])
    call = run["symbols"]["call"]
    entry = f"35=X|268=1|279={{}}|269={{}}|55={call}|270={{}}|271=10".format
    away.socket.sendall(away.encode(entry(0, 1, "1.15")) + away.encode(entry(0, 0, "1.00")))
    away.sync()
    away.send(entry(1, 1, "1.10"))
    order = next(each for each in iter(away.read, None) if each[35] == "D")
    size = order[38]
    away.send(f"35=8|37=1|11={order[11]}|17=1|20=0|150=2|39=2|55={call}|54=1|32={size}|31=1.10|14={size}|151=0|6=1.10")
    away.send(f"35=0|112={next_test_id(away)}")

    assert verdict(shared, run) == "passed"
