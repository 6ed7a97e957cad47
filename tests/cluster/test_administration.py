"""What is changed on a running primary reaches its standby."""

import os
import re
import signal

from tests.cluster.looking import until_book, until_role
from tests.end_to_end.commands import HYBRID, started
from tests.end_to_end.peers import expect
from tests.end_to_end.running import wait_for
from tests.end_to_end.test_administration import ABC, hang_up, on, refusal, stranger


def test_a_standby_takes_over_the_sessions_and_classes_that_are_in_no_config(cluster):
    exchange = {"snapshot_bytes": 2048, "journal_bytes": 4096}
    primary = cluster.gateway(exchange=exchange)
    primary.post("/api/sessions", comp_id="ACME*", password="secret")
    primary.post("/api/classes", root="ABC", series=[ABC])
    acme = on(primary, "ACME1", "4.4", "554=secret")
    for _ in range(12):  # enough for a snapshot, which the standby starts from
        acme.buy(1, "0.50", f"55={ABC}")
    standby = cluster.gateway(exchange=exchange)
    for gateway in (primary, standby):
        gateway.config["session"].append({"comp_id": "LATE"})
    standby.write_config()
    hang_up(primary, "config reloaded")
    wait_for(lambda: standby.log("config reloaded"), "the standby to read its file too")
    primary.http.delete("/api/sessions/BOB").raise_for_status()
    primary.post("/api/sessions/ACME1/numbers", next_out=4)
    expect(acme.buy(7, "1.00", "11=last"), "34=4|150=0")
    until_book(standby, [("1.00", 7)], [])

    primary.stop(signal.SIGKILL)
    until_role(standby, "primary")

    expect([acme.logon(standby.fix_port, "554=secret")], "35=A|34=6")
    resent = [each for each in acme.ask("35=2|7=1|16=0") if each[35] == "8"]
    expect(resent, f"34=2|55={ABC}", "34=4|11=last")
    assert standby.book(ABC) == ([("0.50", 12)], [])
    on(standby, "LATE")
    assert "expected one of" in refusal(standby, "BOB")


def test_the_launcher_passes_on_any_session_and_sighup(cluster, tmp_path):
    venue = cluster.described()
    ports = {name: {key: cluster.nats.reserve_port() for key in ("fix_port", "http_port")} for name in "ab"}
    venue.config["gateway"] = [{"name": name} | each for name, each in ports.items()]
    venue.write_config()
    command = (*HYBRID, "serve", str(venue.config_path), "--any-session")

    with started(tmp_path, *command, until="all gateways are ready.*\n") as (launcher, output):
        venue.fix_port = ports["a"]["fix_port"]
        anyone = on(venue, "ANYONE", "5.0SP2")
        venue.config["class"].append({"root": "ABC", "series": [ABC]})
        venue.config["session"].append({"comp_id": "LATE", "fix": "4.4", "password": "secret"})
        venue.write_config()
        launcher.send_signal(signal.SIGHUP)
        wait_for(lambda: anyone.quote("1.00", "1.20", more=f"55={ABC}")[0][297] == "0", "the new class")
        expect(anyone.buy(3, "0.50", f"55={ABC}"), "150=0")

        os.kill(int(re.search(r"\ba=(\d+)", output)[1]), signal.SIGKILL)
        venue.fix_port, venue.http_port = ports["b"].values()
        until_role(venue, "primary")

        expect([anyone.logon(venue.fix_port, "")], "35=A")
        assert venue.book(ABC) == ([("0.50", 3)], [])
        assert stranger(venue, "LATE", "4.4").logon(venue.fix_port) is None
        on(venue, "LATE", "4.4", "554=secret")
        on(venue, "ANOTHER")
        for client in venue.clients:
            client.drop()
