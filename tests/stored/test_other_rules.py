"""What an earlier release sent before it crashed stands, though this one would not have sent it.

The values follow from other_rules.py's script.
"""

import shutil
import signal
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from gateway.fix.tagvalue import fields
from gateway.journal.archive import Archive
from tests.cluster.conftest import cluster
from tests.cluster.looking import until_role, with_jetstream
from tests.crash.restarts import resent, resume
from tests.end_to_end.peers import PUT, expect
from tests.end_to_end.running import CHECKOUT, RunningVenue
from tests.stored import streams
from tests.stored.other_rules import SESSIONS, SETTINGS

__all__ = ["cluster"]

STORED = Path(__file__).parent / "format-1" / "other-rules"


def has_followed(exchange):
    return any("What was sent stands" in each["event"] for each in exchange.log())


@pytest.fixture
def exchange(tmp_path):
    shutil.copytree(STORED / "data", tmp_path / "data")
    with closing(RunningVenue(tmp_path, SESSIONS, **SETTINGS)) as exchange:
        exchange.start()
        assert has_followed(exchange)
        yield exchange


def test_it_opens_whole_and_survives_another_crash_before_any_snapshot(exchange):
    def crash():
        exchange.stop(signal.SIGKILL)
        for path in exchange.directory.glob("data/journal/*.snapshot"):
            path.unlink()
        exchange.start()

    crash()
    check(exchange)
    before = exchange.book(), exchange.get("/api/trades")
    crash()
    assert (exchange.book(), exchange.get("/api/trades")) == before


def test_a_resend_is_as_first_sent_and_the_journal_can_still_be_read(exchange):
    sent = [text for batch in Archive(STORED / "data").history() for each in batch.traffic for text in each.sent]
    reports = [each for each in map(fields, sent) if each["35"] == "8" and each["56"] == "BOB"]
    bob = exchange.client("BOB")
    bob.number = (
        max(
            each.next_in
            for batch in Archive(STORED / "data").history()
            for each in batch.traffic
            if each.session == "BOB"
        )
        - 1
    )
    resume(exchange, bob)
    for then, now in zip(reports, [each for each in resent(bob) if each[35] == "8"], strict=True):
        assert all(now[int(tag)] == value for tag, value in then.items() if tag not in ("9", "10", "52"))

    def hybrid(*words):
        command = [sys.executable, "-m", "gateway", *words, exchange.directory / "data"]
        return subprocess.run(command, cwd=CHECKOUT, capture_output=True, text=True, timeout=60)

    replayed, report = hybrid("replay"), hybrid("report", "--format", "csv")
    assert replayed.returncode == 1 and "11=effective" in replayed.stdout
    assert report.returncode == 0 and "1.20" in report.stdout


def test_a_units_streams_open_whole_in_a_primary_and_its_standby(cluster):
    with_jetstream(cluster, lambda jetstream: streams.restore(jetstream, (STORED / "streams.msgpack").read_bytes()))
    first = cluster.gateway(SESSIONS, **SETTINGS)
    until_role(first, "primary")
    assert has_followed(first)
    second = cluster.gateway(SESSIONS, **SETTINGS)
    until_role(second, "standby")

    first.stop(signal.SIGKILL)

    until_role(second, "primary")
    check(second)


def check(exchange):
    assert exchange.book() == ([("1.00", 12)], [("1.20", 5), ("1.25", 7)])
    assert exchange.book(PUT) == ([], [])
    trades = [(each["id"], each["quantity"], each["price"]) for each in exchange.get("/api/trades")]
    assert trades == [(4, 5, "2.00"), (3, 1, "1.20"), (2, 2, "1.25"), (1, 4, "1.00")]
    assert len(exchange.get("/api/floor/queues")["par"]) == 1

    mm1, ann, bob = exchange.logon(*SESSIONS)
    for client, client_id, terms in (
        (bob, "effective", "39=2|14=4|6=1.00"),
        (bob, "rests", "39=0|38=7|14=0|151=7|59=1"),
        (bob, "by-id", "58=UNKNOWN_ORDER"),
        (ann, "first", "39=1|38=9|14=4|151=5"),
        (ann, "busted", "39=4|14=0"),
        (ann, "stop", "39=0|151=3|99=2.00"),
    ):
        expect(client.status(client_id), terms)
    expect(bob.sell(1, "1.50", "11=effective"), "58=DUPLICATE_ORDER")
    expect(bob.cancel("rests", "54=2"), "150=4")

    exchange.advance(2)
    expect(mm1.sync(), "17=T4-2|32=5|31=2.00")
    expect(bob.sell(6, "1.00"), "150=0|37=11", "17=T5-3|32=6")
    expect(ann.sync(), "11=smaller|32=5", "11=second|32=1")
    exchange.post("/api/trades/1/nullify", official="OFFICIAL")
    expect(bob.sync(), "11=effective|150=H|19=T1-2|14=0")
