"""The session layer, and the life of the process around it."""

import os
import re
import signal
import socket
import subprocess
import sys
from datetime import UTC, datetime
from pathlib import Path

import pytest

from tests.end_to_end.peers import CALL, WAIT_S, entry, expect, now
from tests.end_to_end.running import CHECKOUT, maker, wait_for


@pytest.fixture(scope="module")
def shared(module_venue, fix):
    sessions = {"MM1": maker("dpm"), "ANN": {}, "LOCKED": {"password": "open-sesame"}}
    return module_venue(sessions, fix=fix, tables={"limits": {"logon_seconds": 1, "message_bytes": 100_000}})


@pytest.fixture
def exchange(shared):
    """One venue for the tests that leave nothing behind that could trade."""
    yield shared
    drop_everyone(shared)


def drop_everyone(exchange):
    for client in exchange.clients:
        client.drop()
    wait_until_away(exchange)


def wait_until_away(exchange, others=0):
    wait_for(lambda: len(exchange.log("logged on")) - len(exchange.log("logged out")) == others, "the sessions to end")


def connect(exchange, comp_id):
    client = exchange.client(comp_id)
    client.attach(socket.create_connection(("127.0.0.1", exchange.fix_port)))
    return client


def last_refusal(exchange):
    return exchange.log("logon refused")[-1]["reason"]


# Logon


@pytest.mark.parametrize("decimals", ["", ".123", ".123456", ".123456789"])
def test_timestamps_may_have_any_usual_precision(exchange, decimals):
    ann, time = exchange.client("ANN"), datetime.now(UTC).strftime("%Y%m%d-%H:%M:%S") + decimals

    expect([ann.logon(exchange.fix_port, f"141=Y|52={time}")], "35=A")
    expect(ann.buy(1, "0.05", f"11=time{decimals}|52={time}|60={time}"), "150=0")


def test_a_logon_that_is_too_low_is_told_both_numbers_and_a_reset_cures_it(exchange):
    ann = exchange.logon("ANN")
    ann.sync()
    ann.logout()

    [logout] = expect([ann.logon(exchange.fix_port, "34=2")], "35=5")
    assert re.findall(r"\d+", logout[58]) == ["4", "2"]
    assert ann.read() is None
    expect([ann.logon(exchange.fix_port, "141=Y")], "35=A|34=1|141=Y")
    assert ann.sync() == []


@pytest.mark.parametrize("sub_ids", ["50=DESK", "57=TEST", "50=DESK|57=TEST"])
def test_sub_ids_are_accepted(exchange, sub_ids):
    ann = exchange.client("ANN")

    expect([ann.logon(exchange.fix_port, f"141=Y|{sub_ids}")], "35=A")
    expect(ann.buy(1, "0.05", f"11=sub{sub_ids.replace('|', '')}|{sub_ids}"), "150=0")


@pytest.mark.parametrize(
    ("wrong", "came", "expected"),
    [("49=NOBODY", "NOBODY", "ANN"), ("56=CBOE", "CBOE", "HYBRID"), ("8=FIX.4.3", "FIX.4.3", "FIX.{fix}")],
)
def test_a_stranger_is_disconnected_and_the_log_says_why(exchange, fix, wrong, came, expected):
    assert exchange.client("ANN").logon(exchange.fix_port, f"141=Y|{wrong}") is None

    said_came, said_expected = last_refusal(exchange).split("expected")
    assert came in said_came
    assert expected.format(fix=fix) in said_expected


@pytest.mark.parametrize("attempt", ["", "554=guess", "554=\udce9"])
def test_a_logon_without_the_password_resets_nothing(exchange, attempt):
    owner = exchange.client("LOCKED")
    expect([owner.logon(exchange.fix_port, "141=Y|553=me|554=open-sesame")], "35=A|554=")
    owner.logout()

    assert exchange.client("LOCKED").logon(exchange.fix_port, f"141=Y|{attempt}") is None
    assert "Password (554)" in last_refusal(exchange)
    expect([owner.logon(exchange.fix_port, "554=open-sesame")], "35=A|34=3")
    written = [path for path in exchange.directory.rglob("*") if path.is_file() and path != exchange.config_path]
    assert [path for path in written if b"open-sesame" in path.read_bytes()] == []


@pytest.mark.parametrize("logon", ["98=0", "98=0|108=abc", "98=0|108=-1", "98=0|108=30|999=x", "98=0|108=30|34=x"])
def test_an_invalid_logon_does_not_occupy_the_session(exchange, logon):
    ann = connect(exchange, "ANN")
    ann.send(f"35=A|141=Y|{logon}")

    assert "A" not in [message[35] for message in iter(ann.read, None)]
    assert exchange.logon("ANN").sync() == []


def test_half_a_logon_delays_nobody_and_is_cut_off(exchange):
    slow = connect(exchange, "ANN")
    slow.socket.sendall(slow.encode("35=A|98=0|108=30")[:30])

    assert exchange.logon("ANN").sync() == []
    assert slow.read() is None
    assert "no whole Logon" in last_refusal(exchange)


def test_a_message_over_the_limit_gets_a_logout(exchange, fix):
    ann = exchange.logon("ANN")
    ann.socket.sendall(f"8=FIX.{fix}\x019=100001\x01".encode())

    expect(list(iter(ann.read, None)), "35=5|58=MESSAGE_TOO_LONG")


# Resends


def test_a_resend_has_messages_and_gap_fills_in_order(exchange):
    mm = exchange.logon("MM1")  # 1; each request is followed by its barrier's Heartbeat
    [first] = mm.mass_quote([entry("a", "NONE270115C00050000"), entry("b", bid="1.01")])  # 2, 3
    mm.sync()  # 4
    mm.quote("1.00", "1.21")  # 5, 6

    resent = expect(
        mm.ask("35=2|7=1|16=0"),
        "35=4|34=1|36=2|123=Y|43=Y",
        f"35=b|34=2|43=Y|122={first[52]}",
        "35=4|34=3|36=5|123=Y|43=Y",
        "34=5|43=Y|58=BAD_TICK",
        "35=4|34=6|36=7|123=Y|43=Y",
    )
    header = (9, 10, 43, 52, 122)
    assert [pair for pair in resent[1].pairs if pair[0] not in header] == [
        pair for pair in first.pairs if pair[0] not in header
    ]
    expect(mm.ask("35=2|7=5|16=5"), "34=5|43=Y")


def test_a_logon_asks_for_a_resend_with_next_expected_msg_seq_num(venue):
    exchange = venue(fix="4.4")
    ann = exchange.logon("ANN")  # 1
    ann.buy(5, "1.00", "11=mine")  # 2, 3
    ann.logout()  # 4

    expect([ann.logon(exchange.fix_port, "789=2")], "35=A|34=5")
    expect(ann.sync(), "34=2|43=Y|11=mine", "35=4|34=3|36=6")  # 6
    ann.logout()  # 7
    expect([ann.logon(exchange.fix_port, "789=7")], "35=A|34=8")
    expect(ann.sync(), "35=4|34=7|36=9")


def test_plain_acknowledgements_are_gap_filled_to_the_very_end(exchange):
    mm = exchange.logon("MM1")  # 1
    mm.sync()  # 2
    mm.send(f"35=i|117=q|296=1|302=1|295=1|{entry('a')}")  # 3, which is not stored

    expect(mm.ask("35=2|7=1|16=0"), "35=b|34=3|297=0", "35=4|34=1|36=4|123=Y")


def test_a_gap_fill_never_overtakes_an_earlier_answer(exchange):
    exchange.logon("ANN").logout()
    ann = connect(exchange, "ANN")
    ann.number = 2
    ann.socket.sendall(ann.encode("35=A|98=0|108=30") + ann.encode("35=2|7=1|16=2"))

    expect(ann.sync(), "35=A|34=3", "35=4|34=1|36=3")


def test_orders_on_both_sides_of_a_gap_are_booked_once_and_in_order(exchange):
    ann = exchange.logon("ANN")
    order = f"35=D|21=1|55={CALL}|54=1|60={now()}|38=1|40=2|44=0.05"
    again = f"43=Y|122={now()}"
    ann.send(f"{order}|11=after|34=3")
    expect([ann.read()], "35=2|7=2")

    ann.send(f"{order}|11=lost|34=2|{again}")
    ann.send(f"{order}|11=after|34=3|{again}")
    ann.number = 3
    expect(ann.sync(), "11=lost|150=0", "11=after|150=0")


def test_a_gap_that_is_never_filled_is_cut_off_at_the_limit(venue):
    ann = venue(tables={"limits": {"unread_bytes": 10_000}}).logon("ANN")
    ann.number += 1
    ann.socket.sendall(b"".join(ann.encode(f"35=1|112={'x' * 1000}") for _ in range(10)))

    expect(list(iter(ann.read, None)), "35=2|7=2", "35=5|58=GAP_NOT_FILLED")


def test_a_fill_while_its_owner_is_away_comes_once_by_resend(venue, fix):
    exchange = venue(fix=fix)
    ann, bob = exchange.logon("ANN", "BOB")
    ann.buy(5, "1.00", "11=mine")  # 2, 3
    ann.drop()
    wait_until_away(exchange, others=1)
    bob.sell(5, "1.00")  # 4

    expect([ann.logon(exchange.fix_port, "")], "35=A|34=5")
    expect(ann.ask("35=2|7=4|16=0"), "34=4|43=Y|11=mine|39=2|32=5", "35=4|34=5|36=6")
    expect(ann.status("mine"), "39=2|14=5")


@pytest.mark.parametrize("how", [signal.SIGTERM, signal.SIGKILL])
def test_numbers_and_stored_messages_outlive_a_restart(venue, how):
    exchange = venue()
    ann = exchange.logon("ANN")
    ann.buy(5, "1.00", "11=mine")  # 2, 3
    ann.logout()  # 4
    exchange.stop(how)
    exchange.start()

    expect([ann.logon(exchange.fix_port, "")], "35=A|34=5|141=")
    expect(ann.ask("35=2|7=2|16=2"), "34=2|43=Y|11=mine|150=0")


def test_a_client_that_stops_reading_is_cut_off_and_recovers_by_resend(venue):
    exchange = venue(tables={"limits": {"unread_bytes": 100_000}})
    mm, ann, bob = exchange.logon("MM1", "ANN", "BOB")
    ann.buy(5, "1.00")
    # Long answers, so that few are needed to fill the kernel's buffers too.
    entries = "|".join(entry(f"{number:x<60}", "NONE270115C00050000") for number in range(1000))
    quote = f"35=i|117=big|296=1|302=1|295=1000|{entries}"
    sent = 0
    while not exchange.log("cut off"):
        sent += 1
        assert sent < 400, "it was never cut off"
        try:
            mm.send(quote)
        except ConnectionError:
            break
        assert bob.sync() == []
    assert "100000 bytes" in exchange.log("cut off")[0]["reason"]
    expect(bob.sell(5, "1.00"), "150=0", "39=2")

    # The resend is far longer than the limit, and a second write comes while it is still unread.
    missed = int(mm.logon(exchange.fix_port, "")[34]) - 2
    mm.send("35=2|7=2|16=0")
    bob.sync()
    mm.send(f"35=4|34=1|36={mm.number + 1}")
    mm.send("35=1|112=recovered")
    bob.sync()
    stream = bytearray()
    while b"\x01112=recovered\x01" not in stream[-100:]:
        data = mm.socket.recv(1 << 20)
        assert data, "it was cut off again"
        stream += data
    assert stream.count(b"\x0135=b\x01") == missed > 0


# The process


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_logs_everyone_out_and_exits_0(venue, how):
    exchange = venue(aways=["AWAY1"], is_forked=False)  # importing QuickFIX resets the handler of SIGINT
    away = exchange.aways["AWAY1"]
    away.accept()
    polite, silent = exchange.logon("ANN", "BOB")

    exchange.process.send_signal(how)

    for peer in (polite, silent, away):
        expect([peer.read()], "35=5|58=SHUTDOWN")
    assert polite.logout() == []
    assert exchange.process.wait(WAIT_S) == 0


@pytest.mark.timeout(600)
def test_it_starts_and_stops_again_and_again_with_the_away_market_down(venue):
    with socket.socket() as down:
        down.bind(("127.0.0.1", 0))  # ours, and not listening
        exchange = venue(aways={"AWAY1": down.getsockname()[1]})
        for how in [signal.SIGINT, signal.SIGTERM] * 25:
            assert exchange.stop(how) == 0
            exchange.start()


@pytest.mark.parametrize("setting", ["fix_port", "http_port"])
def test_a_busy_port_is_one_message(tmp_path, setting):
    config = tmp_path / "venue.toml"
    with socket.create_server(("127.0.0.1", 0)) as busy:
        port = busy.getsockname()[1]
        ports = {"fix_port": 0, "http_port": 0, setting: port}
        lines = ["[exchange]", *(f"{key} = {value}" for key, value in ports.items())]
        lines += ["[[class]]", 'root = "XYZ"', f'series = ["{CALL}"]', "[[session]]", 'comp_id = "ANN"']
        config.write_text("\n".join(lines))
        command = [sys.executable, "-m", "gateway", "serve", str(config)]
        run = subprocess.run(command, cwd=CHECKOUT, capture_output=True, text=True, timeout=WAIT_S)

    assert run.returncode == 2
    [message] = run.stderr.splitlines()
    assert f"port {port} on 127.0.0.1 is already in use" in message
    assert setting in message


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_nothing_listens_but_the_two_configured_ports(venue):
    exchange = venue(aways=["AWAY1"])
    exchange.aways["AWAY1"].accept()
    exchange.logon("ANN")

    process = Path("/proc", str(exchange.process.pid))
    owned = {os.readlink(path) for path in (process / "fd").iterdir()}  # noqa: PTH115
    tables = [path for name in ("tcp", "tcp6", "udp", "udp6") if (path := process / "net" / name).exists()]
    rows = [line.split() for table in tables for line in table.read_text().splitlines()[1:]]
    established = "01"
    bound = {row[1] for row in rows if f"socket:[{row[9]}]" in owned and row[3] != established}
    assert bound == {f"0100007F:{port:04X}" for port in (exchange.fix_port, exchange.http_port)}
