import asyncio
import os
import re
import signal
import socket
import subprocess
import time
from pathlib import Path

import httpx
import pytest

from gateway.tools.client import Client, NoAnswerError, Quote
from matching.series import parse_osi
from tests.end_to_end.commands import FREE_PORTS, HYBRID, port, run, started

CALL, PUT = "XYZ270115C00050000", "XYZ270115P00050000"


def serving(directory):
    return started(directory, *HYBRID, "serve", *FREE_PORTS, until="An order that fills")


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("built-in")) as (_, output):
        yield output


@pytest.fixture
def as_client(output, tmp_path):
    def play(comp_id, version, act):
        async def session():
            async with Client(comp_id, version, "HYBRID", tmp_path) as client:
                await client.log_on("127.0.0.1", port("fix_port", output))
                return await act(client)

        return asyncio.run(session())

    return play


def book(output, symbol):
    return httpx.get(f"http://127.0.0.1:{port('http_port', output)}/api/book/{symbol}", trust_env=False).json()


async def buy(client, quantity, symbol, price_cents):
    order = client.order("buy", quantity, symbol, price_cents)
    await client.until(lambda: any(each["151"] == "0" for each in client.reports(order)), "the last fill")
    return [(each["30"], int(each["32"]), each["31"]) for each in client.reports(order) if "30" in each]


def test_it_says_where_the_console_and_the_message_log_are(output):
    assert "Hybrid console" in httpx.get(re.search(r"Console +(\S+)", output)[1], trust_env=False).text
    folder = re.search(r"Message log +(.+)/COMP_ID.log", output)[1]
    assert b"\x0135=A\x01" in Path(folder, "HOUSE1.log").read_bytes()


def test_it_says_how_to_connect(output):
    for said in (f"127.0.0.1:{port('fix_port', output)}", "TargetCompID HYBRID", "CLIENT2       FIX.4.4", CALL):
        assert said in output


@pytest.mark.parametrize("comp_id, version", [("CLIENT1", "4.2"), ("CLIENT2", "4.4")])
def test_an_order_fills_and_the_house_quotes_again(output, as_client, comp_id, version):
    assert as_client(comp_id, version, lambda client: buy(client, 100, CALL, 120)) == [("HYBRID", 100, "1.20")]

    deadline = time.monotonic() + 10
    while book(output, CALL)["offers"] != [{"price": "1.20", "size": 100}]:
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.mark.parametrize("comp_id, version", [("MM1", "4.2"), ("MM2", "4.4")])
def test_a_guest_market_maker_can_better_the_house(output, as_client, comp_id, version):
    async def quote(client):
        client.mass_quote([Quote(parse_osi(CALL), 105, 115, 10)])
        await client.barrier()
        return [each["297"] for each in client.messages], book(output, CALL)["bids"][0]

    assert as_client(comp_id, version, quote) == (["0"], {"price": "1.05", "size": 10})


def test_the_away_market_is_better_in_the_put_time_after_time(as_client):
    async def twice(client):
        return [await buy(client, 10, PUT, 110) for _ in range(2)]

    assert as_client("CLIENT1", "4.2", twice) == [[("AWAY1", 10, "1.05")]] * 2


def test_a_client_that_is_turned_away_says_so(as_client):
    with pytest.raises(NoAnswerError, match="NOBODY was disconnected while it waited for a Logon"):
        as_client("NOBODY", "4.2", None)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_ends_it_and_leaves_nothing(tmp_path, number):
    with serving(tmp_path) as (process, _):
        [child] = subprocess.check_output(["pgrep", "-P", str(process.pid)]).split()
        process.send_signal(number)

        assert process.wait(15) == 0
    with pytest.raises(ProcessLookupError):
        os.kill(int(child), 0)
    assert list((tmp_path / "tmp").iterdir()) == []


def test_a_busy_port_says_so_and_leaves_nothing(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        result = run(tmp_path, *HYBRID, "serve", "--fix-port", str(busy.getsockname()[1]), "--http-port", "0")

    assert (result.returncode, result.stderr.count("\n")) == (2, 1)
    assert "already in use" in result.stderr
    assert list((tmp_path / "tmp").iterdir()) == []
