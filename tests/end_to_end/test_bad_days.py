"""Delayed replies, and rate limits that queue or disconnect. They keep real time, so only least times are tested."""

import select
import time
from datetime import UTC, datetime, timedelta

import pytest

from gateway.history.messages import messages
from gateway.history.replay import check
from gateway.journal.archive import Archive
from tests.end_to_end.peers import expect
from tests.end_to_end.running import wait_for

QUEUE = {"rate_limit": 20, "rate_limit_action": "queue"}


@pytest.fixture(scope="module")
def running(module_venue):
    sessions = {name: {} for name in ("ANN", "BOB", "CAT", "DAN", "EVE")}
    sessions |= {"QUEUED": QUEUE, "SKEWED": QUEUE, "FLOOD": QUEUE, "CUT": QUEUE | {"rate_limit_action": "disconnect"}}
    return module_venue(sessions, fix="4.4", exchange={"clock": "wall"}, tables={"limits": {"queued_messages": 100}})


def fault(running, comp_id, name, **terms):
    return running.post(f"/api/sessions/{comp_id}/faults", fault=name, **terms)


def send_orders(client, count, more=""):
    """In one write. Returns their ClOrdIDs."""
    orders = [client.terms(1, 1, "0.05") for _ in range(count)]
    client.socket.sendall(b"".join(client.encode(f"35=D|{each}|{more}") for each in orders))
    return [each.split("|")[0].removeprefix("11=") for each in orders]


def test_a_delay_with_jitter_keeps_the_order_and_covers_the_logout(running):
    ann = running.logon("ANN")
    assert fault(running, "ANN", "delay", seconds=0.1, jitter=0.1) == {"fault": "delay", "seconds": 0.1, "jitter": 0.1}
    start_s, ids = time.monotonic(), []
    for _ in range(10):
        ids += send_orders(ann, 1)
        running.get("/api/health")  # so that each has its own delay
    first = ann.read()
    assert time.monotonic() - start_s >= 0.1
    expect([first, *ann.logout()], *(f"11={each}" for each in ids), "35=5")


def test_only_that_session_waits_and_clear_sends_what_waits(running):
    bob, cat = running.logon("BOB", "CAT")
    fault(running, "BOB", "delay", seconds=60)
    bob.send(f"35=D|{bob.terms(2, 1, '2.00')}")
    wait_for(lambda: running.book()[1], "the order")
    expect(cat.buy(1, "2.00"), "150=0", "39=2")
    assert select.select([bob.socket], [], [], 0)[0] == []
    fault(running, "BOB", "clear")
    expect(bob.sync(), "150=0", "39=2")


def test_a_drop_loses_what_waits_and_a_resend_recovers_it(running):
    dan = running.logon("DAN")
    fault(running, "DAN", "delay", seconds=60)
    [sent] = send_orders(dan, 1)
    wait_for(
        lambda: any(each["next_out"] == 3 for each in running.get("/api/sessions") if each["comp_id"] == "DAN"), "it"
    )
    fault(running, "DAN", "drop")
    assert dan.read() is None
    fault(running, "DAN", "clear")
    dan.logon(running.fix_port, "")
    expect(dan.ask("35=2|7=2|16=2"), f"43=Y|11={sent}")


def test_a_stop_sends_what_waits_and_a_manual_clock_dates_it(venue):
    stopping = venue({"ANN": {}})
    ann = stopping.logon("ANN")
    fault(stopping, "ANN", "delay", seconds=60)
    fault(stopping, "ANN", "heartbeat")
    stopping.process.send_signal(15)
    expect([ann.read(), ann.read()], "35=0", "35=5|58=SHUTDOWN")
    assert len({each.time_ns for each in messages(Archive(stopping.directory / "var"))}) == 1


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({"fault": "delay"}, "seconds"),
        ({"fault": "delay", "seconds": 61}, "seconds"),
        ({"fault": "delay", "seconds": 1, "jitter": -1}, "jitter"),
        ({"fault": "delay", "seconds": 1, "msg_type": "8"}, "msg_type"),
        ({"fault": "lose-outgoing", "seconds": 1}, "seconds"),
    ],
)
def test_a_bad_delay_names_the_field(running, body, field):
    answer = running.http.post("/api/sessions/EVE/faults", json=body)
    assert (answer.status_code, answer.json()["field"]) == (422, field)


def test_a_queue_takes_messages_in_order_at_the_rate_and_replays(running):
    client, start_s = running.logon("QUEUED"), time.monotonic()
    ids = send_orders(client, 26)
    expect(client.cancel(ids[-1]), *(f"150=0|11={each}" for each in ids), "150=4")
    assert time.monotonic() - start_s >= 6 / 20
    assert check(Archive(running.directory / "var")).differences == 0


def test_time_in_the_queue_does_not_spoil_a_sending_time(running):
    """The client's clock is so slow that a wait of 2 s would take it past the 120 s that are allowed."""
    client = running.logon("SKEWED")
    slow = (datetime.now(UTC) - timedelta(seconds=118.9)).strftime("%Y%m%d-%H:%M:%S.%f")[:-3]
    send_orders(client, 70, f"52={slow}")
    expect(client.sync(), *["150=0"] * 70)


def test_a_full_queue_ends_in_a_logout(running):
    client = running.logon("FLOOD")
    send_orders(client, 150)
    *_, logout = iter(client.read, None)
    assert logout[35] == "5" and "over 100 are waiting (queued_messages)" in logout[58]


def test_disconnect_says_why_and_what_was_not_taken_is_asked_for(running):
    client = running.logon("CUT")
    send_orders(client, 100)
    *acks, logout = iter(client.read, None)
    expect([logout], "35=5|58=RATE_LIMITED: this session's rate_limit is 20 messages a second")
    assert 20 <= len(expect(acks, *["150=0"] * len(acks))) < 100
    client.logon(running.fix_port, "")
    expect([client.read()], f"35=2|7={len(acks) + 2}")


def test_a_history_gives_a_reject_its_own_time(running):
    eve = running.logon("EVE")
    time.sleep(0.01)
    [reject] = expect(eve.buy(1, "1.00", "54=Z"), "35=3")
    [kept] = [each for each in messages(Archive(running.directory / "var")) if "\x0135=3\x01" in each.text]
    stated = datetime.strptime(reject[52], "%Y%m%d-%H:%M:%S.%f").replace(tzinfo=UTC)
    assert kept.time_ns == round(stated.timestamp() * 1000) * 1_000_000
