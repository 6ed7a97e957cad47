"""Certification: the reference client passes every case, and a broken one fails each."""

import signal
import socket
import tomllib
from contextlib import closing
from xml.etree import ElementTree

import pytest

from gateway.tools.certify.checklist import follow
from gateway.tools.certify.reference import Reference
from gateway.tools.certify.remote import Remote
from gateway.tools.certify.scripts import SCRIPTS
from tests.end_to_end import forked
from tests.end_to_end.broken_clients import DEFECTS, BrokenPeer
from tests.end_to_end.running import CHECKOUT, RunningVenue, maker, wait_for

SESSIONS = {
    "OLD": {},
    "NEW": {"fix": "4.4"},
    "FRESH": maker(fix="4.4", reset_on_logon=True, cancel_on_disconnect=True, password="open sesame"),
    "FIXT": {"fix": "5.0SP2"},
    "BROKER": {"role": "floor"},
    "FAR": {"role": "linkage"},
    "FAR44": {"role": "linkage", "fix": "4.4"},
    "FAR50": {"role": "linkage", "fix": "5.0SP2"},
}
MINE = """description = "Mine"
[[case]]
name = "limit-order"
instruction = "Bid <b>1.15</b>."
steps = [{ send = "35=D|55={call}|44=1.15" }]
"""


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    aways = {"FAR": free_port(), "FAR44": free_port(), "FAR50": free_port()}
    with closing(RunningVenue(tmp_path_factory.mktemp("certification"), SESSIONS, aways=aways)) as venue:
        venue.start()
        yield venue
        venue.check_log()


def hurried(suite, hold=0.02):
    """A built-in suite's definition, with acknowledgements held back for at most `hold` seconds."""
    definition = tomllib.loads((CHECKOUT / f"config/suites/{suite}.toml").read_text())
    for step in (step for case in definition["case"] for step in case["steps"] if "hold" in step):
        step["hold"] = hold
    return definition


def begin(venue, session, suite):
    remote = Remote(f"http://127.0.0.1:{venue.http_port}")
    away_port = next((each["port"] for each in venue.config["away"] if each["comp_id"] == session), 0)
    password = SESSIONS[session].get("password")
    return remote, Reference(
        remote, remote.start(session, suite, hurried(suite)), venue.fix_port, away_port, password, BrokenPeer
    )


def statuses(run):
    return {case["status"] for case in run["cases"]}


def roots(venue):
    return [each["root"] for each in venue.get("/api/classes")]


@pytest.mark.parametrize(
    ("session", "suite"),
    [(session, suite) for session in ("OLD", "NEW", "FIXT", "FRESH") for suite in ("session", "orders", "quotes")]
    + [("BROKER", "orders"), ("FAR", "linkage"), ("FAR44", "linkage"), ("FAR50", "linkage")],
)
def test_the_reference_client_passes(shared, session, suite):
    remote, client = begin(shared, session, suite)
    follow(remote, client, None)

    run = remote.run()
    assert [case for case in run["cases"] if case["status"] != "passed"] == []
    assert run["passed"] and run["finished"]
    assert run["symbols"]["root"] not in roots(shared)
    assert b"open sesame" not in remote.file("report.html") + remote.file("junit.xml")


@pytest.mark.parametrize(
    ("session", "suite", "only"),
    [
        *(("OLD", suite, None) for suite in ("session", "orders")),
        ("NEW", "orders", ("mass-cancel", "multi-leg")),
        ("NEW", "quotes", None),
        ("FAR", "linkage", None),
    ],
)
def test_a_broken_client_fails_each_case(shared, session, suite, only):
    remote, client = begin(shared, session, suite)
    names = [case["name"] for case in remote.run()["cases"]]
    blamed = {}
    with closing(client):
        for name in only or names:
            if suite == "session":  # the last defect may have left the session in any state
                client.close()
            for peer in (client.session, client.away):
                peer.defect, peer.believes_duplicates = DEFECTS[name][0], name == "duplicate"
            client.play(remote.order("retry", names.index(name)), SCRIPTS[name])
            case = remote.run()["cases"][names.index(name)]
            blamed[name] = (case["status"], case["failure"] and case["failure"]["tag"])
            client.session.defect = client.away.defect = None

    assert blamed == {name: ("failed", DEFECTS[name][1]) for name in only or names}
    assert not remote.run()["passed"]


@pytest.mark.parametrize("suite", ["session", "orders", "quotes", "linkage"])
def test_a_client_that_does_nothing_stays_waiting(shared, suite):
    client = shared.logon("OLD")  # a Logon from before the run is no evidence
    run = shared.post("/api/certifications", session="OLD", suite=suite)
    shared.advance(3600)

    run = shared.get(f"/api/certifications/{run['id']}")
    assert (statuses(run), run["passed"], run["finished"]) == ({"waiting"}, False, False)
    client.drop()
    wait_for(lambda: inject(shared, "OLD", fault="heartbeat").status_code == 409, "the connection to end")


def test_a_skipped_required_case_does_not_pass_until_it_is_retried(shared):
    remote, client = begin(shared, "NEW", "quotes")
    remote.order("skip", 1)  # an optional case
    remote.order("skip", 0)
    follow(remote, client, None)
    assert (remote.run()["finished"], remote.run()["passed"]) == (True, False)
    assert ElementTree.fromstring(remote.file("junit.xml")).attrib.items() >= {"failures": "1", "skipped": "1"}.items()

    remote.order("retry", 0)
    follow(remote, client, None)
    assert remote.run()["passed"]


def inject(venue, session, **body):
    return venue.http.post(f"/api/sessions/{session}/faults", json=body)


def test_faults_go_into_any_session(shared):
    _, client = begin(shared, "NEW", "linkage")  # on a member's session, this suite only waits
    heard = []
    client.connect()
    client.session.receive = heard.append
    with closing(client.session.socket):
        for body in (
            {"fault": "gap", "count": 3},
            {"fault": "lose-outgoing", "count": 2, "msg_type": "1"},
            {"fault": "test-request"},
            {"fault": "heartbeat"},
            {"fault": "clear"},
            {"fault": "test-request"},
            {"fault": "resend-request"},
        ):
            inject(shared, "NEW", **body).raise_for_status()
        while len(heard) < 4:
            client.session.read()
        inject(shared, "NEW", fault="drop")
        assert client.session.socket.recv(1) == b""
    assert [(each["35"], each["34"]) for each in heard] == [("0", "5"), ("0", "7"), ("1", "8"), ("2", "9")]


@pytest.mark.parametrize(
    ("path", "body", "status", "field"),
    [
        ("/api/certifications", {"session": "NOBODY", "suite": "orders"}, 404, "session"),
        ("/api/certifications", {"session": "OLD", "suite": "../certification"}, 422, "suite"),
        ("/api/certifications", {"session": "OLD", "suite": "mine", "definition": {}}, 422, "definition"),
        ("/api/certifications/none/cases/0/skip", None, 404, "id"),
        ("/api/sessions/NOBODY/faults", {"fault": "drop"}, 404, "comp_id"),
        ("/api/sessions/OLD/faults", {"fault": "flood"}, 422, "fault"),
    ],
)
def test_a_bad_request_names_the_field(shared, path, body, status, field):
    answer = shared.http.post(path, json=body)
    assert (answer.status_code, answer.json()["field"]) == (status, field)


def test_the_command_runs_a_users_suite_and_writes_its_reports(shared, tmp_path):
    (tmp_path / "mine.toml").write_text(MINE)
    venue = f"--url http://127.0.0.1:{shared.http_port} --fix-port {shared.fix_port} --session NEW --reference"
    files = ["--suite", tmp_path / "mine.toml", "--html", tmp_path / "r.html", "--junit", tmp_path / "r.xml"]
    done = forked.run(["certify", *venue.split(), *files], CHECKOUT)

    assert done.returncode == 1, done.stderr
    assert "Price (44): expected 1.15, got 1.20" in done.stdout
    assert "Price (44)" in ElementTree.parse(tmp_path / "r.xml").find("testcase/failure").get("message")
    page = (tmp_path / "r.html").read_text()
    assert "&lt;b&gt;1.15" in page and "|44=1.20|" in page


def test_a_venue_that_is_killed_in_mid_case_starts_again(tmp_path):
    with closing(RunningVenue(tmp_path, {"OLD": {}})) as venue:
        venue.start()
        remote, client = begin(venue, "OLD", "orders")
        names = [case["name"] for case in remote.run()["cases"]]
        for name in ("bust", "opening", "away-fill", "par-route"):  # so that there is much to replay
            client.play(remote.order("retry", names.index(name)), SCRIPTS[name])
        remote.order("retry", names.index("good-till-cancel"))
        client.send("35=D|11=KEPT|21=1|55={call}|54=1|38=10|40=2|44=1.20|59=1|60={now}")
        wait_for(lambda: venue.book(client.symbols["call"])[0], "the order to rest")

        for how in (signal.SIGKILL, signal.SIGTERM):  # from the journal, and then from a snapshot
            venue.restart(how)
            assert roots(venue) == ["XYZ"]
        client.session.hang_up()
        venue.check_log()
