"""Conduct over FIX and HTTP: each fault is raised, and each race or injected fault that looks like it is not."""

import select
import signal
import socket
import time
from contextlib import closing

import pytest

from tests.end_to_end.peers import CALL, PUT, expect, now
from tests.end_to_end.running import RunningVenue, maker, wait_for

NAMES = [f"C{number}" for number in range(40)]


@pytest.fixture(scope="module")
def exchange(tmp_path_factory):
    sessions = {name: {"cancel_on_disconnect": True} for name in NAMES}
    sessions |= {"MM": maker(), "FRESH": {"reset_on_logon": True}, "LOCKED": {"password": "open sesame"}}
    with closing(RunningVenue(tmp_path_factory.mktemp("conduct"), sessions, fix="4.4")) as venue:
        venue.start()
        venue.unused, venue.maker = iter(NAMES), venue.logon("MM")
        venue.maker.quote("1.00", "1.20", 1000)
        yield venue
        venue.check_log()


@pytest.fixture
def client(exchange):
    """A session with no past. An order to buy at 1.20 fills, and one at 0.50 rests."""
    each = exchange.logon(next(exchange.unused))
    each.found = lambda: found(exchange, each.comp_id)
    yield each
    each.drop()


def findings(exchange, comp_id):
    return exchange.get(f"/api/sessions/{comp_id}/conduct")


def found(exchange, comp_id):
    return {each["code"]: each["count"] for each in findings(exchange, comp_id)}


def fault(exchange, client, name, **more):
    exchange.post(f"/api/sessions/{client.comp_id}/faults", fault=name, **more)


def order(client_id, price, kind="D"):
    return f"35={kind}|11={client_id}|21=1|55={CALL}|54=1|60={now()}|38=1|40=2|44={price}"


def cancel(client_id, original_id):
    return f"35=F|11={client_id}|41={original_id}|55={CALL}|54=1|60={now()}"


def together(client, *texts):
    client.socket.sendall(b"".join(map(client.encode, texts)))
    return client.sync()


def reconnect(exchange, client, more=""):
    client.drop()
    wait_for(lambda: not is_on(exchange, client), "the connection to end")
    return client.logon(exchange.fix_port, more)


def is_on(exchange, client):
    return next(each["logged_on"] for each in exchange.get("/api/sessions") if each["comp_id"] == client.comp_id)


# Orders


@pytest.mark.parametrize(
    ("more", "said"),
    [("54=2", "Side (54)=2"), (f"55={PUT}", f"55={PUT}"), ("55=XYZ|202=55", "202=55"), ("37=77777", "(37)=77777")],
)
def test_a_mismatched_cancel_is_raised_and_still_cancels(exchange, client, more, said):
    client.ask(order("A", "0.50"))
    expect(client.cancel("A", more), "150=4")

    [finding] = findings(exchange, client.comp_id)
    assert list(finding) == ["code", "count", "detail", "example"]
    assert (finding["code"], finding["count"]) == ("MISMATCHED_CANCEL", 1)
    assert said in finding["detail"] and "|35=F|" in finding["example"]
    assert finding | {"session": client.comp_id, "serious": True} in exchange.get("/api/conduct")


def test_any_true_naming_of_the_order_will_do(client):
    for more in ("55=XYZ", "55=XYZ|200=202701|202=50.0|461=OC", "55=XYZ   270115C00050000", "37={}", "37=NONE"):
        [ack] = client.buy(1, "0.50")
        expect(client.cancel(ack[11], more.format(ack[37])), "150=4")
    assert client.found() == {}


def test_a_replaced_id_is_stale_once_the_replace_is_confirmed(client):
    replace = order("{}", "0.55", "G") + "|41={}"
    answers = together(client, order("A", "0.50"), replace.format("B", "A"), replace.format("C", "B"), cancel("X", "B"))
    expect(answers, "150=0", "150=5", "150=5", "35=9")
    assert client.found() == {}

    expect(client.cancel("A"), "35=9")
    assert client.found() == {"STALE_CLORDID": 1}


def test_a_cancel_that_crossed_the_confirmation_of_a_replace_is_no_fault(client):
    client.ask(order("A", "0.50"))
    replace, crossing = client.encode(order("B", "0.55", "G") + "|41=A"), client.encode(cancel("X", "A"))
    client.socket.sendall(replace)
    select.select([client.socket], [], [], 5)  # the confirmation has left the venue, and is unread
    client.socket.sendall(crossing)

    expect(client.sync(), "150=5", "35=9")
    assert client.found() == {}


def test_a_used_id_is_raised_unless_it_is_flagged(client):
    client.ask(order("A", "0.50"))
    expect(client.ask(order("A", "0.50") + "|97=Y"), "150=I")
    assert client.found() == {}

    expect(client.ask(order("A", "0.50")), "58=DUPLICATE_ORDER")
    expect(client.ask(cancel("A", "A")), "58=DUPLICATE_ORDER")
    assert client.found() == {"REUSED_CLORDID": 2}


def test_a_cancel_that_crosses_its_fill_is_no_fault_but_one_after_a_barrier_is(client):
    expect(together(client, order("A", "1.20"), cancel("X", "A")), "150=0", "39=2", "35=9")
    client.send(order("B", "1.20"))
    assert [client.read()[39], client.read()[39]] == ["0", "2"]
    expect(client.cancel("B"), "35=9")  # we cannot tell this from a cancel that was already on its way
    client.ask(order("C", "1.20"))
    expect(client.cancel("C", "97=Y"), "35=9")
    assert client.found() == {}

    expect(client.replace("C", 2, "1.20"), "35=9")
    assert client.found() == {"REQUEST_ON_ENDED_ORDER": 1}


def test_asking_again_after_our_reject_needs_no_barrier(client):
    client.socket.sendall(client.encode(order("A", "1.20")) + client.encode(cancel("X", "A")))
    expect([client.read() for _ in range(3)], "150=0", "39=2", "35=9")
    client.cancel("A")
    assert client.found() == {"REQUEST_ON_ENDED_ORDER": 1}


def test_an_order_that_ended_hundreds_of_messages_ago_is_known_to_have_ended(client):
    together(client, order("A", "1.20"), *["35=0"] * 250, cancel("X", "A"), *["35=0"] * 250)
    assert client.found() == {}
    client.cancel("A")
    assert client.found() == {"REQUEST_ON_ENDED_ORDER": 1}


def test_real_time_is_evidence_but_not_the_manual_clock_or_time_in_a_queue(exchange, client):
    for name in "ABC":
        client.send(order(name, "1.20"))
    exchange.advance(60)
    client.send(cancel("X", "A"))
    queued = client.encode(cancel("Y", "B"))
    time.sleep(0.9)
    client.socket.sendall(queued)
    client.send(cancel("Z", "C"))
    client.sync()

    [finding] = findings(exchange, client.comp_id)
    assert (finding["code"], finding["count"]) == ("REQUEST_ON_ENDED_ORDER", 1) and "|41=C|" in finding["example"]


@pytest.mark.parametrize("spoiling", ["lose-outgoing", "garble-outgoing"])
def test_a_fill_behind_a_gap_of_our_making_is_not_known_until_it_is_resent(exchange, client, spoiling):
    def read_through(test_id):
        client.send(f"35=1|112={test_id}")
        data = b""
        while f"112={test_id}".encode() not in data:
            data += client.socket.recv(65536)

    fault(exchange, client, spoiling, msg_type="8")  # the acknowledgement
    client.send(order("A", "1.20"))
    read_through("first")
    client.send(cancel("X", "A"))
    read_through("second")
    assert client.found() == {}

    client.send("35=2|7=2|16=0")
    read_through("third")
    client.send(cancel("Y", "A"))
    read_through("fourth")
    assert client.found() == {"REQUEST_ON_ENDED_ORDER": 1}


def test_an_order_that_ended_while_the_client_was_away_is_not_known(exchange, client):
    client.ask(order("A", "0.50"))
    reconnect(exchange, client, "141=Y")
    client.sync()
    expect(client.cancel("A"), "35=9|39=4")
    assert client.found() == {}


# The session layer


def test_a_skipped_number_is_raised_once_and_so_is_a_low_one(exchange, client):
    client.number += 2
    client.send("35=0")
    client.send("35=0")
    [request] = expect([client.read()], "35=2")
    client.ask(f"35=4|34={request[7]}|43=Y|122={now()}|123=Y|36={client.number + 1}")
    assert client.found() == {"SEQUENCE_MISMATCH": 1}

    client.send("35=0|34=2")
    expect([client.read()], "35=5")
    client.number = 0
    expect([reconnect(exchange, client)], "35=5")
    [finding] = findings(exchange, client.comp_id)
    assert finding["count"] == 3 and "Keep both sequence numbers" in finding["detail"]


def test_a_gap_is_no_fault_after_a_lost_connection_or_a_loss_of_our_making(exchange, client):
    def fill_the_gap():
        [request] = expect([client.read()], "35=2")
        client.ask(f"35=4|34={request[7]}|43=Y|122={now()}|123=Y|36={client.number + 1}")

    client.number += 3
    reconnect(exchange, client)
    fill_the_gap()
    fault(exchange, client, "lose-incoming")
    client.send("35=0")
    client.send("35=0")
    fill_the_gap()
    client.ask(f"35=0|34=2|43=Y|122={now()}")
    assert client.found() == {}


def test_keeping_numbers_on_a_session_that_resets_them_is_raised(exchange):
    client = exchange.client("FRESH")
    client.number = 56
    client.logon(exchange.fix_port, "")
    [finding] = findings(exchange, "FRESH")
    assert finding["code"] == "SEQUENCE_MISMATCH" and "reset_on_logon" in finding["detail"]


def test_asking_for_one_gap_over_and_over_is_a_storm_but_asking_in_chunks_is_not(client):
    for _ in range(8):
        client.sync()
    together(client, *(f"35=2|7={number}|16={number}" for number in range(2, 9)))
    assert client.found() == {}
    together(client, *["35=2|7=1|16=0"] * 5)
    assert client.found() == {"RESEND_STORM": 1}


def test_reconnecting_over_and_over_is_a_loop_unless_we_drop_the_line(exchange, client):
    for _ in range(5):
        fault(exchange, client, "drop")
        reconnect(exchange, client, "141=Y")
    for _ in range(3):
        reconnect(exchange, client, "141=Y")
    assert client.found() == {}
    reconnect(exchange, client, "141=Y")
    assert client.found() == {"RECONNECT_LOOP": 1}


def test_refused_logons_are_a_loop_and_show_no_password(exchange):
    client = exchange.client("LOCKED")
    for _ in range(5):
        assert client.logon(exchange.fix_port, "141=Y|554=open barley") is None
    client.logon(exchange.fix_port, "141=Y|554=open sesame")
    expect(client.ask("35=0|554=open sesame"), "35=3")

    assert found(exchange, "LOCKED") == {"RECONNECT_LOOP": 2, "INVALID_MESSAGE": 1}
    said = repr(findings(exchange, "LOCKED"))
    assert "the wrong Password" in said and "554=*" in said and "sesame" not in said and "barley" not in said


def test_a_garbled_message_is_raised_and_the_gap_that_it_leaves_is_not(client):
    client.socket.sendall(client.encode(order("A", "0.50")).replace(b"44=0.50", b"44=0.55"))
    client.send("35=0")
    expect([client.read()], "35=2")
    assert client.found() == {"GARBLED_MESSAGE": 1}


def test_heartbeats_and_test_requests_are_timed_but_not_through_a_stall(exchange):
    """The cases share one wait."""
    punctual, late, deaf = (exchange.client(next(exchange.unused)) for _ in range(3))

    def beat(seconds, *clients):
        for _ in range(round(seconds / 0.25)):
            time.sleep(0.25)
            for client in clients:
                client.send("35=0")

    def log_on_afresh(client):
        client.attach(socket.create_connection(("127.0.0.1", exchange.fix_port)))
        client.send("35=A|98=0|108=1|141=Y")
        expect([client.read()], "35=A")

    log_on_afresh(punctual)
    exchange.process.send_signal(signal.SIGSTOP)
    try:
        beat(1.5, punctual)
    finally:
        exchange.process.send_signal(signal.SIGCONT)
    log_on_afresh(deaf)
    for each in (punctual, deaf):
        fault(exchange, each, "test-request")
    punctual.send(f"35=0|112={next(each for each in iter(punctual.read, None) if each[35] == '1')[112]}")
    deaf.send("35=0|112=another")
    beat(1 - time.time() % 1 + 0.25, punctual, deaf)  # QuickFIX counts whole seconds, so begin early in one
    log_on_afresh(late)
    beat(4.75, punctual, deaf)
    wait_for(lambda: beat(0.25, punctual, deaf) or found(exchange, deaf.comp_id), "the finding")

    assert found(exchange, punctual.comp_id) == {}
    assert found(exchange, late.comp_id) == {"LATE_HEARTBEAT": 1}
    assert found(exchange, deaf.comp_id) == {"UNANSWERED_TEST_REQUEST": 1}


def test_an_unknown_session_is_named(exchange):
    answer = exchange.http.get("/api/sessions/NOBODY/conduct")
    assert (answer.status_code, answer.json()["code"]) == (404, "UNKNOWN_SESSION")
