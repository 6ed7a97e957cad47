"""QuickFIX's own FIX 4.2 session tests, played against `hybrid serve`.

A script's line is a letter, perhaps a connection's digit and a comma, and a text. `i` connects or disconnects,
`e` expects the end of the connection, `I` sends a message and `E` expects one.
"""

import re
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from datetime import UTC, datetime, timedelta

import pytest

from tests.end_to_end.peers import Peer
from tests.end_to_end.running import CHECKOUT

FOLDER = CHECKOUT.parent / "shared" / "session-scripts"
SCRIPTS = sorted(path.stem for path in FOLDER.glob("*.def"))
SLOW = ["4a_NoDataSentDuringHeartBtInt", "6_SendTestRequest"]  # these wait for heartbeats, in real time
UNCOMPARED = {9, 10, 52, 58, 60, 122}
STEP = re.compile(r"([iIeE])(?:(\d),)?(.*)")

pytestmark = pytest.mark.skipif(not SCRIPTS, reason=f"QuickFIX's session scripts are not in {FOLDER}")


def outgoing(text):
    """Times are filled in, and so are BodyLength and CheckSum unless the script gives its own."""

    def time(match):
        return (datetime.now(UTC) + timedelta(seconds=int(match[1] or 0))).strftime("%Y%m%d-%H:%M:%S")

    text = re.sub(r"<TIME([+-]\d+)?>", time, text)
    head, marker, checksum = text.partition("\x0110=")
    head += "\x01" if marker else ""
    if "\x019=" not in head:
        begin, _, body = head.partition("\x01")
        head = f"{begin}\x019={len(body)}\x01{body}"
    checksum = checksum or f"{sum(head.encode('latin-1')) % 256:03d}\x01"
    return f"{head}10={checksum}".encode("latin-1")


def compared(pairs):
    return sorted((int(tag), value) for tag, value in pairs if int(tag) not in UNCOMPARED)


def play(script, port):
    peers = {}
    with ExitStack() as stack:
        for number, line in enumerate(script.splitlines(), 1):
            if not line.strip() or line.startswith("#"):
                continue
            action, connection, text = STEP.fullmatch(line).groups()
            peer, place = peers.setdefault(connection or "1", Peer("TW", "4.2")), f"line {number}: {line!r}"
            match action, text:
                case "i", "CONNECT":
                    peer.attach(stack.enter_context(socket.create_connection(("127.0.0.1", port))))
                case "i", "DISCONNECT":
                    peer.drop()
                case "e", "DISCONNECT":
                    assert peer.read() is None, place
                case "I", _:
                    peer.socket.sendall(outgoing(text))
                case "E", _:
                    message = peer.read()
                    assert message, place
                    expected = (field.split("=", 1) for field in text.split("\x01") if field)
                    assert compared(message.pairs) == compared(expected), place
                case _:
                    pytest.fail(f"cannot read {place}")


def play_file(name, venue):
    play((FOLDER / f"{name}.def").read_text("latin-1"), venue.fix_port)


def start(venues):
    return venues({"TW": {"reset_on_logon": True}}, exchange={"comp_id": "ISLD"})


@pytest.fixture(scope="module")
def acceptor(module_venue):
    return start(module_venue)


@pytest.mark.parametrize("name", [name for name in SCRIPTS if name not in SLOW])
def test_script(acceptor, name):
    play_file(name, acceptor)


def test_scripts_that_wait_for_heartbeats(venue):
    with ThreadPoolExecutor() as pool:
        for playing in [pool.submit(play_file, name, start(venue)) for name in SLOW]:
            playing.result()


def test_the_runner_notices_a_wrong_answer(acceptor):
    script = "iCONNECT\nI8=FIX.4.2|35=A|34=1|49=TW|52=<TIME>|56=ISLD|98=0|108=30|\n"
    script += "E8=FIX.4.2|35=A|34=1|49=ISLD|56=TW|98=0|108=31|"

    with pytest.raises(AssertionError, match="line 3"):
        play(script.replace("|", "\x01"), acceptor.fix_port)
