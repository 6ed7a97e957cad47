"""Clients that come back: after a first Logon that failed, or to a session that has been set up anew."""

import signal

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
