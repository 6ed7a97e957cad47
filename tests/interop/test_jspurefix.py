"""An engine that shares no code with QuickFIX, and has its own dictionaries, trades against `hybrid serve`."""

import json
import shutil
import socket
import subprocess
import time
from pathlib import Path

import pytest

from gateway.fix.tagvalue import frame, timestamp
from tests.end_to_end.commands import FREE_PORTS, HYBRID, port, started

HERE = Path(__file__).parent
CALL, PUT = "XYZ270115C00050000", "XYZ270115P00050000"


@pytest.fixture(scope="module")
def node():
    if not (found := shutil.which("node")):
        pytest.skip("node is not installed")
    if subprocess.run([found, "-e", "require.resolve('jspurefix')"], cwd=HERE, capture_output=True).returncode:
        pytest.skip("jspurefix is not installed: run `npm ci` in tests/interop, or name its folder in NODE_PATH")
    return found


def leaves(parsed, name):
    """Every value of a field, in whatever component or group jspurefix put it."""
    if isinstance(parsed, dict) and name in parsed:
        return [parsed[name]]
    inner = parsed.values() if isinstance(parsed, dict) else parsed if isinstance(parsed, list) else ()
    return [value for each in inner for value in leaves(each, name)]


@pytest.mark.parametrize(
    ("version", "maker", "customer"), [("4.2", "MM1", "CLIENT1"), ("4.4", "MM2", "CLIENT2"), ("5.0SP2", "MM5", "ANN5")]
)
def test_it_logs_on_quotes_and_trades(node, tmp_path, version, maker, customer):
    with started(tmp_path, *HYBRID, "serve", "--any-session", *FREE_PORTS, until=r"ready.*\n") as (_, log):
        command = [node, HERE / "client.js", str(port("fix_port", log)), version, maker, customer]
        result = subprocess.run(command, capture_output=True, text=True, timeout=90)
    assert result.returncode == 0, result.stdout + result.stderr
    lines = [json.loads(line) for line in result.stdout.splitlines()]
    assert [each for each in lines if "complaint" in each] == []

    def got(session, kind, *names):
        messages = [each["message"] for each in lines if (each["session"], each["type"]) == (session, kind)]
        return [tuple(value for name in names for value in leaves(each, name)) for each in messages]

    assert {each["type"] for each in lines} == set("A0bWX89dfh5")  # so no Reject either
    assert got(maker, "b", "QuoteID", "QuoteEntryID", "Symbol") == [("quotes", "off-tick", PUT)]
    # The maker's 20 at 1.05-1.15 are inside the house's 100 at 1.00-1.20.
    assert got(customer, "W", "MDEntryPx", "MDEntrySize") == [(1.05, 1.00, 1.15, 1.20, 20, 100, 20, 100)]
    assert got(customer, "8", "ClOrdID", "ExecType", "CumQty", "LeavesQty") == [
        ("lift", "0", 0, 5),
        ("lift", "2" if version == "4.2" else "F", 5, 0),
        ("rest", "0", 0, 5),
        ("raise", "5", 0, 8),
        ("pull", "4", 0, 0),
        ("unlisted", "8", 0, 0),
    ]
    assert got(maker, "8", "ClOrdID", "Symbol", "Side", "LastPx", "LeavesQty") == [("call", CALL, "2", 1.15, 15)]
    assert got(customer, "9", "OrigClOrdID", "CxlRejReason") == [("lift", 0)]
    assert sorted(got(customer, "d", "StrikePrice")) == [(45,), (45,), (50,), (50,), (55,), (55,)]
    assert len(got(maker, "5")) == len(got(customer, "5")) == 1


def test_it_would_complain_of_a_bad_message(node):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.settimeout(60)
        command = [node, HERE / "client.js", str(listener.getsockname()[1]), "4.2", "MM1", "CLIENT1"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as client:
            try:
                with listener.accept()[0] as line:
                    line.recv(4096)
                    header = f"49=HYBRID|56=MM1|52={timestamp(time.time_ns())}|"
                    for text in (f"35=A|34=1|{header}98=0|108=30|141=Y|", f"35=8|34=2|{header}37=1|"):
                        line.sendall(frame("4.2", text.replace("|", "\x01")).encode())
                    assert "missing required tag" in next(each for each in client.stdout if "complaint" in each)
            finally:
                client.kill()
