"""Each limit's refusal, and what one session cannot do to the others."""

import random
import resource
import select
import signal
import socket
import sys
from contextlib import suppress
from pathlib import Path

import pytest

from tests.end_to_end.peers import CALL, entry, expect, now
from tests.end_to_end.running import maker, wait_for
from tests.end_to_end.test_sessions import connect, drop_everyone, wait_until_away

LIMITS = {"field_characters": 300, "quote_entries": 2, "open_orders": 3, "status_orders": 2, "queued_messages": 5}


@pytest.fixture(scope="module")
def shared(module_venue):
    sessions = {"MM1": maker("dpm"), "ANN": {"cancel_on_disconnect": True}, "BOB": {}}
    return module_venue(sessions, fix="4.4", tables={"limits": LIMITS})


@pytest.fixture
def tight(shared):
    yield shared
    drop_everyone(shared)


def test_quote_entries_are_counted_over_all_sets(tight):
    mm = tight.logon("MM1")
    [refused] = expect(mm.mass_quote([entry("a"), entry("b")], [entry("c")]), "297=5|58=TOO_MANY_ENTRIES")
    assert "quote_entries, of 2" in refused[58]
    assert tight.book() == ([], [])
    expect(mm.mass_quote([entry("a")], [entry("b")]), "297=0|58=")


def test_field_length(tight):
    ann = tight.logon("ANN")
    expect(ann.buy(1, "1.00", f"58={'x' * 297}"), "150=0")
    expect(ann.buy(1, "1.00", f"58={'x' * 298}"), "150=8|58=FIELD_TOO_LONG: Text (58) is longer than the limit")
    [refused] = expect(ann.buy(1, "1.00", f"11={'x' * 9999}"), "150=8|58=FIELD_TOO_LONG: ClOrdID")
    assert len(refused[11]) < 200


def test_price_and_quantity(tight):
    ann = tight.logon("ANN")
    expect(ann.buy(999_999_999, "99999.90"), "150=0")
    assert "99999.99" in expect(ann.buy(1, "100000"), "58=BAD_PRICE")[0][58].replace(",", "")
    assert "999999999" in expect(ann.buy(10**9, "1.00"), "58=BAD_QUANTITY")[0][58].replace(",", "")


def test_open_orders_and_mass_status(tight):
    ann = tight.logon("ANN")
    for name in "abc":
        expect(ann.buy(1, "1.00", f"11={name}"), "150=0")
    expect(ann.buy(1, "1.00"), "150=8|58=TOO_MANY_ORDERS: this session has 3 open orders")
    expect(ann.buy(1, "1.00", "11=a|97=Y"), "150=I|39=0")
    expect(ann.ask("35=AF|584=s|585=7"), "35=8|37=NONE|39=8|584=s|911=|912=Y|58=TOO_MANY_ORDERS")
    expect(ann.cancel("a"), "150=4")
    expect(ann.ask("35=AF|584=s|585=7"), "11=b", "11=c")
    expect(ann.buy(1, "1.00"), "150=0")


@pytest.mark.parametrize(
    ("seconds", "answer"), [(0, "35=A"), (1, "35=A"), (86_400, "35=A"), (86_401, "35=5|58=HEARTBEAT_TOO_LONG")]
)
def test_heartbeat_interval(tight, seconds, answer):
    ann = connect(tight, "ANN")
    ann.send(f"35=A|141=Y|98=0|108={seconds}")
    expect([ann.read()], answer)


def test_messages_in_sequence_do_not_excuse_those_behind_a_gap(tight):
    ann = tight.logon("ANN")
    ann.socket.sendall(b"".join(ann.encode(f"35=0|34={1000 + n}") + ann.encode("35=0") for n in range(6)))
    expect(list(iter(ann.read, None))[-1:], "35=5|58=GAP_NOT_FILLED: over 5 messages (queued_messages)")


def test_gaps_that_are_filled_count_no_longer(tight):
    ann = tight.logon("ANN")
    for _ in range(10):
        lost = ann.encode("35=0")
        ann.socket.sendall(ann.encode("35=0") + lost)
        assert "5" not in [message[35] for message in ann.sync()]


def test_a_quiet_session_has_heartbeats_while_another_is_busy(tight):
    quiet, busy = connect(tight, "ANN"), tight.logon("BOB")
    quiet.send("35=A|141=Y|98=0|108=1")
    expect([quiet.read()], "35=A")

    def has_come():
        busy.socket.sendall(b"".join(busy.encode("35=0") for _ in range(100)))
        return select.select([quiet.socket], [], [], 0)[0]

    wait_for(has_come, "a heartbeat")
    assert quiet.read()[35] in ("0", "1")


@pytest.mark.parametrize("length", ["999999", "0", "-1"])
def test_a_data_field_whose_length_lies(tight, length):
    ann = tight.logon("ANN")
    ann.send(f"35=D|34={ann.number + 1}|{ann.terms(1, 1, '1.00')}|354={length}|355=abc")
    assert ann.sync() == []  # it is garbled, so it is ignored and its number is still free
    expect(ann.buy(1, "1.00", "354=3|355=abc"), "150=0")


def test_bytes_that_are_not_utf_8_come_back_harmlessly(tight):
    ann = tight.logon("ANN")
    expect(ann.buy(1, "1.00", "11=\udcff"), "150=8|58=BAD_FORMAT")
    expect(ann.ask("35=2|7=2|16=2"), "43=Y|150=8")


def test_the_rate_limit_spares_cancels_and_is_replayed(venue):
    exchange = venue({"MM1": maker("dpm", rate_limit=1), "BOB": {}}, fix="4.4")
    mm = exchange.logon("MM1")
    quote = f"35=S|117=q|55={CALL}|132=1.00|133=1.20"
    burst = [
        f"35=D|{mm.terms(1, 1, '0.50').replace('11=', '11=first')}",
        f"35=D|{mm.terms(1, 1, '0.50')}",
        f"{quote}|134=10|135=10",
        f"35=V|262=v|263=0|264=1|267=1|269=0|146=1|55={CALL}",
        "35=c|320=c|321=3|55=XYZ",
        f"35=e|324=e|263=0|55={CALL}",
        "35=g|335=g|263=0",
        "35=x|320=x|559=4",
        f"35=R|131=r|146=1|55={CALL}",
        f"{quote}|134=0|135=0",
        "35=Z|117=z|298=4",
        f"35=q|11=all|530=7|60={now()}",
    ]
    mm.socket.sendall(b"".join(map(mm.encode, burst)))
    answers = mm.sync()
    expect(answers[:3], "150=0", "150=8|58=RATE_LIMITED: this session's rate_limit is 1", "297=5|58=RATE_LIMITED")
    assert [each for each in answers[3:9] if not each.matches("58=RATE_LIMITED")] == []
    expect(answers[9:], "297=0", "297=4", "35=r|533=1", "150=4")
    wait_for(lambda: mm.buy(1, "0.55")[0][150] == "0", "the next second")

    exchange.restart(signal.SIGKILL)  # it would not start if replay gave other answers
    assert exchange.book() == ([("0.55", 1)], [])


def test_a_long_resend_is_whole_and_in_order_and_stalls_nobody(venue):
    exchange = venue()
    ann, bob = exchange.logon("ANN", "BOB")
    ann.buy(1, "1.00")
    for _ in range(5):
        ann.socket.sendall(b"".join(ann.encode(f"35=H|11=x|55={CALL}|54=1") for _ in range(700)))
        last = int(ann.sync()[-1][34]) + 1
    ann.send("35=2|7=1|16=0")
    resent = [ann.read()]
    expect(bob.sell(1, "1.00"), "150=0", "39=2")
    *resent, fill = resent + ann.sync()

    expect([fill], f"34={last + 1}|39=2|43=")
    following = [int(each[36] or int(each[34]) + 1) for each in resent]
    assert [int(each[34]) for each in resent] + [last + 1] == [1, *following]
    assert sum(each[35] == "8" for each in resent) == 3501
    expect(ann.ask("35=2|7=1|16=0|999=x"), "35=3|371=999")


def test_a_session_cannot_flood_the_log(venue):
    exchange = venue()
    ann = exchange.logon("ANN")
    ann.socket.sendall(b"".join(b"noise" + ann.encode("35=3|45=1") for _ in range(3000)))
    assert ann.sync() == []
    assert 200 < len(exchange.log()) < 500

    ann.socket.sendall(b"8=FIX.4.2\x019=1\x01" * 1100)
    expect(list(iter(ann.read, None)), "35=5|58=GARBLED")


@pytest.mark.skipif(sys.platform != "linux", reason="caps another process")
def test_default_limits_hold_under_a_cap_on_memory_and_time(venue):
    exchange = venue()
    mm, ann, bob = exchange.logon("MM1", "ANN", "BOB")
    pid = exchange.process.pid
    used_bytes = int(Path(f"/proc/{pid}/statm").read_text().split()[0]) * resource.getpagesize()
    resource.prlimit(pid, resource.RLIMIT_AS, (used_bytes + 256 * 1024**2,) * 2)
    resource.prlimit(pid, resource.RLIMIT_CPU, (20, 20))

    expect(mm.mass_quote([entry(n) for n in range(10_000)]), "297=0|58=")
    expect(mm.mass_quote([entry(n) for n in range(40_001)]), "297=5|58=TOO_MANY_ENTRIES")
    expect(ann.buy(1, "0.05", f"11={'x' * 4_000_000}"), "58=FIELD_TOO_LONG")
    for start in (b"8=FIX.4.2\x019=99999999999\x01", b""):
        ann.logout()
        ann = exchange.logon("ANN")
        with suppress(ConnectionError):
            for chunk in [start, *[b"x" * 1024**2] * 400]:
                ann.socket.sendall(chunk)
        ann.drop()
        wait_until_away(exchange, others=2)
        ann = exchange.logon("ANN")
    assert [each["reason"].partition(":")[0] for each in exchange.log("cut off")] == ["MESSAGE_TOO_LONG", "GARBLED"]
    assert bob.sync() == []


def test_200_sessions_start_under_the_usual_limit_on_open_files(venue):
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    names = [f"S{n}" for n in range(200)]
    resource.setrlimit(resource.RLIMIT_NOFILE, (256, hard))
    try:
        exchange = venue({name: {} for name in names})
    finally:
        resource.setrlimit(resource.RLIMIT_NOFILE, (soft, hard))
    for client in exchange.logon(*names):
        expect(client.buy(1, "1.00"), "150=0")
    assert exchange.book() == ([("1.00", 200)], [])


PIECES = [b"\x01", b"=", b"8=FIX.4.4\x019=", b"10=000\x01", b"\xff", b"\x00", b"9" * 30, b"-1", b"\x0134=", b"\x01554="]
PIECES += [b"\x01354=5\x01355=", b"\x0195=999999\x0196=", b"\x01212=-1\x01213=", b"\x0193=3\x0189=a\x01b\x01"]


def mutated(chance, message):
    """Half the time its frame is mended afterwards, so that the damage gets past the framer."""
    is_mended = chance.random() < 0.5
    data = bytearray(message[:-7].split(b"\x01", 2)[2] if is_mended else message)
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(data) + 1)
        data[at : at + chance.choice([0, 1, 5])] = chance.choice([*PIECES, b"", chance.randbytes(3)])
    if is_mended:
        data = b"8=FIX.4.4\x019=%d\x01%s" % (len(data), data)
        data += b"10=%03d\x01" % (sum(data) % 256)
    return bytes(data)


def test_fuzzed_input_harms_nobody_else(venue):
    exchange, chance = venue(fix="4.4"), random.Random(5)
    bob = exchange.logon("BOB")
    for _ in range(600):
        mm = connect(exchange, "MM1")
        stream = [mm.encode("35=A|141=Y|98=0|108=30")]
        texts = [f"35=D|{mm.terms(1, 1, '1.00')}", "35=2|7=1|16=0", "35=4|36=9", "35=1|112=t", "35=A|98=0|108=30"]
        stream += map(mm.encode, chance.choices([*texts, f"35=i|117=q|296=1|302=1|295=1|{entry('a')}"], k=3))
        at = chance.randrange(len(stream))
        stream[at] = mutated(chance, stream[at])
        data = b"".join(stream)
        cut = chance.randrange(len(data))
        with suppress(OSError):
            mm.socket.sendall(data[:cut])
            mm.socket.sendall(data[cut:])
            mm.socket.shutdown(socket.SHUT_WR)
        with suppress(ConnectionError):
            while mm.socket.recv(65536):
                pass
        mm.drop()
        assert bob.sync() == []
    assert exchange.logon("MM1").sync() == []
