"""The message log, held to the bytes that a plain socket sent and read."""

import re
import socket
from datetime import UTC, datetime

import pytest

from tests.end_to_end.peers import WAIT_S, Client, expect
from tests.end_to_end.running import wait_for

# As QuickFIX's FileLog writes it: a UTC time to nine places, " : ", and the message.
LINE = re.compile(rb"([0-9]{8}-[0-9]{2}:[0-9]{2}:[0-9]{2})\.[0-9]{9} : (.*)", re.DOTALL)


class Recording:
    """A socket that keeps what passes."""

    def __init__(self, inner):
        self.inner, self.sent, self.read = inner, [], b""

    def sendall(self, data):
        self.sent.append(data)
        self.inner.sendall(data)

    def recv(self, size):
        data = self.inner.recv(size)
        self.read += data
        return data

    def __getattr__(self, name):
        return getattr(self.inner, name)


@pytest.fixture(scope="module")
def running(module_venue):
    sessions = {name: {} for name in ("ANN", "BOB", "CAT", "EVE")} | {"SAFE": {"password": "hunter2"}}
    return module_venue(sessions, fix="4.4", aways=["AWAY1"], exchange={"message_log": True})


def connected(running, comp_id):
    client = Client(comp_id, "4.4")
    running.clients.append(client)
    client.attach(Recording(socket.create_connection(("127.0.0.1", running.fix_port), timeout=WAIT_S)))
    return client


def logged(running, name, last):
    """The messages in a log, once one of them holds `last`."""
    path = running.directory / "var" / "messages" / f"{name}.log"
    wait_for(lambda: path.exists() and last in path.read_bytes(), f"{last} in {path.name}")
    lines = [LINE.fullmatch(line) for line in path.read_bytes().split(b"\n")[:-1]]
    age = datetime.now(UTC) - datetime.strptime(lines[-1][1].decode(), "%Y%m%d-%H:%M:%S").replace(tzinfo=UTC)
    assert 0 <= age.total_seconds() < 60
    return [line[2] for line in lines]


def test_it_has_both_directions_byte_for_byte(running):
    ann = connected(running, "ANN")
    ann.ask("35=A|98=0|108=300|141=Y")
    expect(ann.buy(1, "1.00", "9001=mine|58=caf\udce9|1=ID925=x"), "150=0")
    expect(ann.buy(1, "1.00", "54=Z"), "35=3")
    ann.socket.sendall(ann.encode("35=0|34=99")[:-4] + b"999\x01")
    ann.socket.sendall(ann.encode("35=0|34=99").replace(b"\x019=", b"\x019=0", 1).replace(b"35=0", b"35=0\x011=x"))
    ann.socket.sendall(b"no FIX at all")
    assert {each[35] for each in ann.ask("35=2|7=1|16=0")} == {"4", "8"}
    running.post("/api/sessions/ANN/faults", fault="lose-incoming")
    ann.send("35=0|34=98")
    ann.sync()
    running.post("/api/sessions/ANN/faults", fault="garble-outgoing")
    ann.send("35=1|112=last")
    while b"112=last" not in ann.socket.read:
        ann.socket.recv(4096)

    lines = logged(running, "ANN", ann.socket.read[-30:])
    ours = [line for line in lines if b"\x0149=HYBRID\x01" in line]
    assert ours == re.findall(rb"8=FIX.*?\x0110=[0-9]{3}\x01", ann.socket.read)
    assert [line for line in lines if line not in ours] == ann.socket.sent
    assert running.http.get("/api/message-logs/ANN/download").content == (
        (running.directory / "var/messages/ANN.log").read_bytes()
    )
    [found] = running.get("/api/message-logs/ANN?search=|9001=mine|")["messages"]
    assert found["text"] == ann.socket.sent[2].decode(errors="backslashreplace")


def test_a_line_break_stays_on_its_line(running):
    bob = running.logon("BOB")
    bob.buy(1, "1.00", "58=one\r\ntwo")
    assert sum(b"\x0158=one\\r\\ntwo\x01" in line for line in logged(running, "BOB", b"two")) == 1


def test_passwords_are_masked_in_refused_sound_and_garbled_messages(running):
    refused = connected(running, "SAFE")
    refused.send("35=A|98=0|108=300|554=hunter3")
    assert refused.read() is None
    safe = connected(running, "SAFE")
    safe.ask("35=A|98=0|108=300|141=Y|95=9|96=a\x01hunter2|554=hunter2|925=hunter4")
    safe.socket.sendall(b"8=FIX.4.4\x019=5\x0135=A\x01108=30554=hunter2\x0110=000\x01")
    safe.ask("35=0|112=end")

    lines = logged(running, "SAFE", b"112=end")
    assert lines[0] == refused.socket.sent[0].replace(b"hunter3", b"*******")
    assert lines[1] == re.sub(rb"(a\x01)?hunter.", lambda found: b"*" * len(found[0]), safe.socket.sent[0])
    assert b"hunter" not in b"".join(lines)


def test_strangers_share_one_file(running):
    for name in ("NOBODY", "../../escape"):
        stranger = connected(running, name)
        stranger.send("35=A|98=0|108=300")
        assert stranger.read() is None
        assert stranger.socket.sent[0] in logged(running, "_unknown", name.encode())
    names = {path.stem for path in running.directory.rglob("*.log") if path.parent.name != "journal"}
    assert names <= {"venue", "_unknown", "ANN", "BOB", "CAT", "EVE", "SAFE", "AWAY1"}
    assert running.http.get("/api/message-logs/..%2F..%2Fvenue").status_code == 404


def test_an_away_market_has_a_log(running):
    running.aways["AWAY1"].accept()
    lines = logged(running, "AWAY1", b"\x0149=AWAY1\x01")
    assert b"\x0135=A\x01" in lines[0] and b"\x0156=AWAY1\x01" in lines[0]


def test_trading_goes_on_when_it_cannot_be_written(running):
    blocked = running.directory / "var/messages/EVE.log"
    blocked.mkdir(parents=True)
    eve = running.logon("EVE")
    for _ in range(3):
        expect(eve.buy(1, "1.00"), "150=0")
        running.get("/api/message-logs")  # writes the lines that wait
    assert len(running.log("cannot write the message log; trading goes on without it")) == 1
    blocked.rmdir()
    eve.ask("35=0|112=again")
    assert logged(running, "EVE", b"112=again")
