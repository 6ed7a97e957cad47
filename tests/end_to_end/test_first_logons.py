"""A CompID that fits a pattern, until its first Logon succeeds."""

import signal

from tests.end_to_end.commands import HYBRID, run
from tests.end_to_end.peers import expect
from tests.end_to_end.test_administration import on, refusal, stranger


def test_a_first_logon_that_fails_keeps_neither_a_place_nor_a_version(venue):
    tables = {"session": [{"comp_id": "A*"}], "limits": {"pattern_sessions": 3}}
    running = venue(tables=tables, exchange={"message_log": True})
    for comp_id in ("A1", "A2", "Ax"):
        expect([stranger(running, comp_id, "5.0SP2").logon(running.fix_port, "1137=7")], "35=5|34=1|58=BAD_VALUE")
    running.restart(signal.SIGKILL)

    expect([stranger(running, "A1", "4.4").logon(running.fix_port, "")], "35=A|34=1")
    on(running, "AX")
    expect([stranger(running, "A2", "5.0SP2").logon(running.fix_port, "1137=7")], "35=5|34=2")
    expect([stranger(running, "A3", "5.0SP2").logon(running.fix_port, "1137=7")], "35=5|34=1")
    expect([stranger(running, "A3", "5.0SP2").logon(running.fix_port, "")], "35=A|34=2")
    assert not (running.directory / "var/messages/A2.log").exists()
    running.restart(signal.SIGKILL)

    assert running.get("/api/patterns")[0]["sessions"] == ["A1", "AX", "A3"]
    assert "pattern_sessions, of 3" in refusal(running, "A4")
    assert "expected 'FIX.4.4'" in refusal(running, "A1")


def test_a_client_can_be_certified_from_its_first_logon(venue):
    running = venue(tables={"session": [{"comp_id": "*1"}]})
    assert running.post("/api/certifications", session="A1", suite="session")["fix"] == "4.2"
    assert stranger(running, "A1", "4.4").logon(running.fix_port) is None  # the run awaits FIX 4.2
    assert "only in case" in refusal(running, "a1")
    assert running.http.post("/api/sessions", json={"comp_id": "a1"}).status_code == 409

    where = ("--url", f"http://127.0.0.1:{running.http_port}", "--fix-port", str(running.fix_port))
    what = ("--session", "A1", "--fix", "4.4", "--suite", "orders", "--case", "limit-order", "--reference")
    certified = run(running.directory, *HYBRID, "certify", *where, *what)

    assert certified.returncode == 0, certified.stdout + certified.stderr
    for session, fix, status in (("A1", "4.2", 422), ("B2", "4.2", 404), ("a1", None, 409)):
        answer = running.http.post("/api/certifications", json={"session": session, "suite": "session", "fix": fix})
        assert answer.status_code == status
