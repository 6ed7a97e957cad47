"""`hybrid certify` with nobody watching: part of a suite, a driver, and a reason for every case that did not pass."""

import json
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from datetime import UTC, datetime
from html import unescape
from xml.etree import ElementTree

import pytest

from gateway import __version__
from gateway.tools.certify.checklist import follow
from gateway.tools.certify.driver import Driver
from gateway.tools.certify.remote import Remote
from tests.end_to_end.commands import HYBRID, run, started
from tests.end_to_end.running import CHECKOUT, RunningVenue, wait_for

BID = {"send": "35=D|11=*|55={call}|54=1|38=10|40=2|44=1.20"}
SESSIONS = {name: {} for name in ("ABSENT", "PART", "TWICE", "RUDE", "HASTY")} | {"KEEPER": {"reset_on_logon": True}}


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    with closing(RunningVenue(tmp_path_factory.mktemp("unattended"), SESSIONS)) as venue:
        venue.start()
        yield venue
        venue.check_log()


def url(venue):
    return f"http://127.0.0.1:{venue.http_port}"


def begin(venue, session, **steps_by_case):
    cases = [{"name": name, "instruction": "Do it.", "steps": steps} for name, steps in steps_by_case.items()]
    remote = Remote(url(venue))
    remote.start(session, "own", {"description": "Ours", "case": cases})
    return remote


def certify(venue, session, flags):
    return (*HYBRID, "certify", "--url", url(venue), "--session", session, *flags.split())


def reports(remote):
    """The text of the page, and of JUnit's messages."""
    junit = ElementTree.fromstring(remote.file("junit.xml"))
    messages = [f"{each.get('message', '')} {each.text}" for each in junit.iterfind("testcase/*")]
    return unescape(remote.file("report.html").decode()), "\n".join(messages)


def answer_test_requests(client, remote, until_case):
    def is_finished():
        for message in client.sync():
            if message[35] == "1":
                client.send(f"35=0|112={message[112]}")
        return remote.run()["current"] == until_case

    wait_for(is_finished, "a verdict")


def test_a_partial_run_says_so_everywhere(shared, tmp_path):
    flags = f"--suite orders --case limit-order,cancel --case sell-order --skip cancel --fix-port {shared.fix_port}"
    done = run(tmp_path, *certify(shared, "PART", f"{flags} --reference --html r.html --junit r.xml"))

    assert done.returncode == 0, done.stdout + done.stderr
    assert "PART passed only part of the suite orders: 2 passed" in done.stdout
    assert "cancel: named to be skipped" in done.stdout
    page, junit = (tmp_path / "r.html").read_text(), ElementTree.parse(tmp_path / "r.xml").getroot()
    assert "passed in part" in page and "named to be skipped" in page
    assert "in part: 2 of" in junit.get("name") and int(junit.get("skipped")) == int(junit.get("tests")) - 2 > 20
    assert junit.find("testcase[@name='bust']/skipped").get("message") == "left out: not among the cases asked for"
    began = datetime.fromisoformat(junit.get("timestamp")).replace(tzinfo=UTC)
    assert abs(time.time() - began.timestamp()) < 120 and f"{began:%Y-%m-%d}" in page
    assert f"hybrid-gateway {__version__}" in page and junit.find(f"properties/*[@value='{__version__}']") is not None
    assert 0 < float(junit.find("testcase[@name='limit-order']").get("time")) < float(junit.get("time"))
    assert shared.get("/api/certifications")[0].items() >= {"partial": True, "verdict": "passed in part"}.items()


def test_a_customer_only_client_is_not_asked_for_market_maker_orders(shared):
    run = shared.post("/api/certifications", session="ABSENT", suite="orders", uses=["customer-orders", "rfq"])

    names = {case["name"] for case in run["cases"]}
    assert {"limit-order", "origin-customer"} <= names and "origin-market-maker" not in names
    assert {"name": "origin-market-maker", "why": "the client does not use market-maker-orders"} in run["left_out"]


@pytest.mark.parametrize(
    ("body", "field", "words"),
    [
        ({"cases": ["limit"]}, "cases", "limit-order, market-order"),
        ({"skip": ["cancle"]}, "skip", "Did you mean cancel?"),
        ({"uses": ["stops"]}, "uses", "stop-orders"),
        ({"cases": ["multi-leg"]}, "cases", "only for FIX 4.4"),
        ({"cases": ["bust"], "skip": ["bust"]}, "skip", "leaves no case"),
        ({"cases": []}, "cases", "leaves no case"),
    ],
)
def test_a_bad_choice_of_cases_is_explained_and_starts_nothing(shared, body, field, words):
    before = shared.get("/api/certifications")
    answer = shared.http.post("/api/certifications", json={"session": "ABSENT", "suite": "orders"} | body)

    assert (answer.status_code, answer.json()["field"]) == (422, field)
    assert words in answer.json()["detail"]
    assert shared.get("/api/certifications") == before


def test_the_driver_runs_once_for_each_step_though_two_are_alike(shared, tmp_path):
    client, steps = shared.logon("TWICE"), tmp_path / "steps"
    remote = begin(shared, "TWICE", first=[BID, BID], second=[BID])
    client.symbol = remote.run()["symbols"]["call"]
    steps.touch()
    with ThreadPoolExecutor() as pool:
        following = pool.submit(follow, remote, None, 10, Driver(f"cat >> {steps}"))
        for count in (1, 2, 3):
            wait_for(lambda count=count: steps.read_text().count('"action": "send"') == count, "the driver")
            time.sleep(0.1)  # several polls, none of which may run the driver again
            shown = next(case["expect"] for case in remote.run()["cases"] if case["expect"])
            assert json.loads(steps.read_text().splitlines()[-1]) == shown
            for message in client.buy(10, "1.20") + client.sync():
                if message[35] == "1":
                    client.send(f"35=0|112={message[112]}")
        following.result()

    sent = [step for step in map(json.loads, steps.read_text().splitlines()) if step["action"] == "send"]
    assert [(step["case"], step["step"]) for step in sent] == [("first", 1), ("first", 2), ("second", 1)]
    assert remote.run()["verdict"] == "passed"


@pytest.mark.parametrize(
    ("command", "words"),
    [
        (r"printf 'no <b>\033 luck\n' >&2; exit 3", ["exited with status 3", "no <b>\ufffd luck"]),
        ("echo thinking; sleep 60", ["still running after 0.3 s", "thinking"]),
        ("./no-such-driver", ["status 127", "not found"]),
    ],
)
def test_a_driver_that_fails_or_hangs_is_reported_with_its_output(shared, capsys, command, words):
    remote = begin(shared, "ABSENT", only=[BID])
    follow(remote, None, None, Driver(command, 0.3))

    assert remote.run()["cases"][0]["status"] == "failed"
    for text in (capsys.readouterr().out, *reports(remote)):
        assert [each for each in words if each not in text] == []


def test_a_time_out_says_what_was_awaited_and_a_short_one_is_warned_of(shared, capsys):
    remote = Remote(url(shared))
    remote.start("ABSENT", "session", cases=["logon", "heartbeat"])
    follow(remote, None, 0.1)

    terminal = capsys.readouterr()
    assert terminal.err.count("Warning: --timeout 0.1 is too short: the case heartbeat can need") == 1
    for text in (terminal.out, *reports(remote)):
        assert all(each in text for each in ("Timed out after 0.1 s", "35=A", "no Logon", "49=ABSENT"))


def test_a_client_that_kept_its_numbers_and_left_is_told_so_in_every_case(shared):
    remote = Remote(url(shared))
    remote.start("KEEPER", "session", cases=["logon", "test-request", "resend", "logout"])
    client = shared.client("KEEPER")
    client.number = 56
    client.logon(shared.fix_port, more="")
    client.drop()
    follow(remote, None, 0.1)

    later = remote.run()["cases"][1:]
    assert [case["name"] for case in later if "141=Y" not in case["reason"]] == []


def test_an_interrupted_run_gives_each_case_a_reason(shared, tmp_path):
    command = certify(shared, "ABSENT", "--suite orders --case limit-order,cancel --junit r.xml")
    with started(tmp_path, *command, until="Send: ") as (process, _):
        process.send_signal(signal.SIGINT)
        assert process.wait(10) == 1

    first, second = (each.get("message") for each in ElementTree.parse(tmp_path / "r.xml").iterfind("*/failure"))
    assert "Ctrl-C" in first and "35=D" in first and "no Logon" in first
    assert "Ctrl-C" in second and "not tried" in second


def test_a_run_that_another_replaces_says_so(shared):
    remote = begin(shared, "ABSENT", only=[BID])
    newer = begin(shared, "ABSENT", only=[BID]).run()

    assert all(f"Run {newer['id']} took over" in text for text in reports(remote))


def test_a_serious_finding_fails_the_case_during_which_it_arose(shared, capsys):
    client = shared.logon("RUDE")
    remote = begin(shared, "RUDE", sloppy=[BID, {"send": "35=F"}], clean=[BID])
    client.symbol = remote.run()["symbols"]["call"]
    [ack] = client.buy(10, "1.20")
    client.send(f"35=F|11=WRONG-SIDE|41={ack[11]}|55={client.symbol}|54=2|38=10|60=20270101-00:00:00")
    answer_test_requests(client, remote, 1)
    client.send(f"35=D|11=CLEAN|21=1|55={client.symbol}|54=1|38=10|40=2|44=1.20|60=20270101-00:00:00")
    answer_test_requests(client, remote, None)
    follow(remote, None, None)

    run = remote.run()
    assert [case["status"] for case in run["cases"]] == ["failed", "passed"]
    [finding] = run["conduct"]
    assert finding.items() >= {"code": "MISMATCHED_CANCEL", "case": "sloppy", "serious": True, "count": 1}.items()
    for text in (capsys.readouterr().out, *reports(remote)):
        assert "MISMATCHED_CANCEL" in text and finding["detail"] in text


def test_a_serious_finding_ends_a_case_that_is_still_waiting(shared):
    client = shared.logon("HASTY")
    remote = begin(shared, "HASTY", only=[BID])
    client.number += 3
    client.send("35=0")
    wait_for(lambda: remote.run()["finished"], "a verdict")

    [case] = remote.run()["cases"]
    assert (case["status"], case["failure"]["got"]) == ("failed", "SEQUENCE_MISMATCH")


def test_the_manuals_recipe_for_ci_runs_as_written(tmp_path):
    [recipe] = re.findall(r"### In CI\n.*?```sh\n(.*?)```", (CHECKOUT / "docs/certification.md").read_text(), re.S)
    shutil.copytree(CHECKOUT / "config/ci", tmp_path, dirs_exist_ok=True)
    (tmp_path / "bin").mkdir()
    for name, arguments in (("hybrid", " -m gateway"), ("python", "")):
        (tmp_path / "bin" / name).write_text(f'#!/bin/sh\nexec {sys.executable}{arguments} "$@"\n')
        (tmp_path / "bin" / name).chmod(0o755)
    with socket.create_server(("127.0.0.1", 0)) as fix, socket.create_server(("127.0.0.1", 0)) as http:
        ports = {"FIX_PORT": str(fix.getsockname()[1]), "HTTP_PORT": str(http.getsockname()[1])}
    paths = {"PATH": f"{tmp_path / 'bin'}:{os.environ['PATH']}", "PYTHONPATH": str(CHECKOUT), "TMPDIR": str(tmp_path)}
    options = {"cwd": tmp_path, "env": os.environ | ports | paths, "text": True, "start_new_session": True}
    with subprocess.Popen(["sh", "-c", recipe], stdout=subprocess.PIPE, stderr=subprocess.STDOUT, **options) as shell:
        try:
            output, _ = shell.communicate(timeout=100)
        finally:
            with suppress(ProcessLookupError):
                os.killpg(shell.pid, signal.SIGKILL)

    assert shell.returncode == 0, output
    junit = ElementTree.parse(tmp_path / "junit.xml").getroot()
    assert junit.get("failures") == "0" and int(junit.get("tests")) - int(junit.get("skipped")) >= 15
    assert "Nothing was found during this run" in (tmp_path / "report.html").read_text()
