"""`hybrid away` in its own process, with simplefix as somebody else's router."""

import asyncio
import json
import os
import signal
import socket
import subprocess
import sys
import time
import typing
from contextlib import ExitStack
from pathlib import Path

import pytest
import quickfix
import simplefix

from gateway.config.reading import read_toml
from gateway.support.errors import UserError
from gateway.tools.away_stub.actions import ACTIONS
from gateway.tools.away_stub.process import away_process
from gateway.tools.away_stub.scenario import Action, Scenario, built_in
from tests.end_to_end import specification, stock
from tests.end_to_end.forked import Forked

CHECKOUT = Path(__file__).parents[2]
AWAY = [sys.executable, "-m", "gateway", "away"]
STOCK = {version: quickfix.DataDictionary(str(stock.path(version))) for version in ("4.2", "4.4")}
CALL, PUT = "XYZ270115C00050000", "XYZ270115P00050000"
QUOTES = f"""
[[quote]]
symbol = "{CALL}"
bid = 1
offer = "1.15"
[[quote]]
symbol = "XYZ   270115P00050000"
offer = 0.85
offer_size = 5
"""


class Router:
    expects_lies = False  # the stub has been told to break the specification's rules

    def __init__(self, port, version="4.2"):
        self.version = version
        self.socket = socket.create_connection(("127.0.0.1", port), timeout=10)
        self.parser = simplefix.FixParser()
        self.number = 0
        self.send("A", (98, 0), (108, 30), (141, "Y"))
        assert self.read().get(35) == b"A"

    def send(self, kind, *pairs):
        self.number += 1
        message = simplefix.FixMessage()
        for tag, value in ((8, f"FIX.{self.version}"), (35, kind), (49, "HYBRID"), (56, "AWAY1"), (34, self.number)):
            message.append_pair(tag, value)
        message.append_utc_timestamp(52)
        for tag, value in pairs:
            message.append_pair(tag, value)
        self.socket.sendall(message.encode())

    def read(self):
        while (message := self.parser.get_message()) is None:
            data = self.socket.recv(65536)
            assert data, "the stub hung up"
            self.parser.append_buffer(data)
        dictionary = STOCK[self.version]
        dictionary.validate(quickfix.Message(message.encode(raw=True).decode(), dictionary, True))
        if not self.expects_lies:
            specification.check(self.version, [(int(tag), value.decode()) for tag, value in message.pairs])
        return message

    def answers(self):
        """All that is due by now, in brief."""
        self.send("1", (112, "barrier"))
        self.messages = []
        while (message := self.read()).get(112) != b"barrier":
            self.messages.append(message)
        return [brief(message) for message in self.messages]

    def subscribe(self, *symbols, how=1):
        names = [(55, symbol) for symbol in symbols]
        self.send("V", (262, "R"), (263, how), (264, 1), (267, 2), (269, 0), (269, 1), (146, len(names)), *names)
        return self.answers()

    def order(self, quantity, price="1.15", side=1, symbol=CALL, more=()):
        kind_tag = 47 if self.version == "4.2" else 528
        given = {11: f"O{self.number}", 1: "DPM1", 21: 1, 55: symbol, 54: side, 60: "20270104-15:00:00"}
        self.send("D", *(given | {38: quantity, 40: 2, 44: price, 59: 3, kind_tag: "A"} | dict(more)).items())
        return self.answers()

    def log_out(self):
        self.send("5")
        assert self.read().get(35) == b"5"
        assert self.socket.recv(1) == b""
        self.socket.close()


def brief(message):
    def values(*tags):
        return [value.decode() for tag, value in message.pairs if int(tag) in tags]

    kind, code = message.get(35).decode(), [text.partition(":")[0] for text in values(58)]
    if kind == "W":
        sides = zip(values(269), values(271), values(270), strict=True)
        return " ".join(values(55) + [f"{('bid', 'offer')[int(s)]} {n}@{price}" for s, n, price in sides])
    if kind == "8":
        status = values(39 if values(150)[0] in "FGH" else 150)[0]
        state = {"0": "new", "1": "part", "2": "filled", "4": "cancelled", "8": "rejected"}[status]
        trade = [f"{n}@{price}" for n, price in zip(values(32), values(31), strict=True) if n != "0"]
        return " ".join([state, *trade, "/".join(values(14) + values(151)), *code])
    return " ".join([kind, *code])


@pytest.fixture
def start(tmp_path):
    with ExitStack() as stack:

        def start(scenario=None):
            arguments = ["--port", "0", "--log-format", "json"]
            if scenario is not None:
                (tmp_path / "away.toml").write_text(scenario)
                arguments.append(tmp_path / "away.toml")
            stub = stack.enter_context(Forked(["away", *arguments], os.devnull, subprocess.PIPE, CHECKOUT))
            stack.callback(stub.wait, 10)
            stack.callback(stub.terminate)
            stub.port = next(e["fix_port"] for e in map(json.loads, stub.stderr) if e["event"] == "ready")
            router = Router(stub.port)
            stack.enter_context(router.socket)
            return stub, router

        yield start


def test_fills_use_up_the_quote_and_each_change_is_published(start):
    _, router = start(QUOTES)
    assert router.subscribe("XYZ", "ABC") == [f"{CALL} bid 10@1.00 offer 10@1.15", f"{PUT} offer 5@0.85"]

    assert router.order(4, "1.20") == ["new 0/4", f"{CALL} bid 10@1.00 offer 6@1.15", "filled 4@1.15 4/0"]
    assert [router.messages[-1].get(tag) for tag in (1, 47, 30, 6)] == [b"DPM1", b"A", b"AWAY1", b"1.15"]
    assert router.order(1, "1.10") == ["new 0/1", "cancelled 0/0 NO_LIQUIDITY"]
    assert router.order(1, "1.05", side=2) == ["new 0/1", "cancelled 0/0 NO_LIQUIDITY"]
    assert router.order(7, more={59: 4}) == ["new 0/7", "cancelled 0/0 NO_LIQUIDITY"]
    assert router.order(9, symbol=PUT) == ["new 0/9", PUT, "part 5@0.85 5/4", "cancelled 5/0 NO_LIQUIDITY"]

    assert router.subscribe("XYZ", how=2) == []
    assert router.subscribe(CALL, how=0) == [f"{CALL} bid 10@1.00 offer 6@1.15"]
    assert router.order(3, None, side=2, more={40: 1}) == ["new 0/3", "filled 3@1.00 3/0"]


def test_rules_apply_in_order_while_they_last(start):
    rules = [
        'symbol = "ABC"\naction = "reject"',
        'side = "sell"\naction = "fade"',
        'symbol = "XYZ"\ntimes = 2\naction = "reject"',
        'times = 1\naction = "silent"',
        f'symbol = "{CALL}"\ntimes = 1\naction = "part-fill"\nquantity = 4',
        'times = 1\naction = "part-fill"',
    ]
    _, router = start("[away]\nrefresh = true" + QUOTES + "".join(f"[[rule]]\n{rule}\n" for rule in rules))
    router.subscribe(CALL)

    assert [router.order(10) for _ in range(7)] == [
        *[["rejected 0/0 SCENARIO_REJECT"]] * 2,
        [],
        ["new 0/10", "part 4@1.15 4/6", "cancelled 4/0 NO_LIQUIDITY"],
        ["new 0/10", "part 5@1.15 5/5", "cancelled 5/0 NO_LIQUIDITY"],
        *[["new 0/10", "filled 10@1.15 10/0"]] * 2,
    ]
    assert router.order(1, "1.00", 2) == ["new 0/1", f"{CALL} offer 10@1.15", "cancelled 0/0 QUOTE_FADED"]
    assert router.order(1, "1.00", 2) == ["new 0/1", "cancelled 0/0 QUOTE_FADED"]


def test_a_delayed_order_holds_up_no_other(start):
    _, router = start(QUOTES + "[[rule]]\ntimes = 1\ndelay = 1")
    began = time.monotonic()
    assert router.order(10) == []
    assert router.order(7) == ["new 0/7", "filled 7@1.15 7/0"]
    assert [brief(router.read()) for _ in range(2)] == ["new 0/10", "part 3@1.15 3/7"]
    assert time.monotonic() - began >= 1


def test_bad_messages_are_refused_and_change_nothing(start):
    _, router = start(QUOTES)
    for wrong, code in [
        ({55: "XYZ"}, "UNKNOWN_SERIES"),
        ({54: 5}, "BAD_SIDE"),
        *(({38: quantity}, "BAD_QUANTITY") for quantity in (None, 0, -1, "1.5", "9" * 40)),
        ({40: 3}, "BAD_ORDER_TYPE"),
        *(({44: price}, "BAD_PRICE") for price in (None, 0, "-.5")),
    ]:
        assert router.order(1, more=wrong) == [f"rejected 0/0 {code}"]
    for wrong in ("abc", "NaN", ".", "-"):
        assert router.order(wrong)[0].startswith(("3", "rejected"))
        assert router.order(1, wrong)[0].startswith(("3", "rejected"))
    router.order(1, "0.05", more={11: "A"})
    assert router.order(1, more={11: "A"}) == ["rejected 0/0 DUPLICATE_ORDER"]
    assert router.subscribe("ABC") == ["Y UNKNOWN_SERIES"]
    router.send("H", (11, "A"), (55, CALL), (54, 1))
    router.send("j", (372, "W"), (380, 0))
    assert router.answers() == ["j UNSUPPORTED_MESSAGE"]
    assert router.subscribe(CALL) == [f"{CALL} bid 10@1.00 offer 10@1.15"]


def test_quotes_outlive_a_connection_and_subscriptions_do_not(start):
    stub, router = start((CHECKOUT / "config/away.toml").read_text())
    router.subscribe("XYZ")
    router.order(4)
    router.log_out()

    router = Router(stub.port)
    assert router.order(7) == ["new 0/7", "part 6@1.15 6/1", "cancelled 6/0 NO_LIQUIDITY"]
    router.log_out()


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_logs_out_and_exits_0(start, number):
    stub, router = start()
    assert router.subscribe(CALL) == [f"{CALL} bid 10@1.00 offer 10@1.15"]
    stub.send_signal(number)
    assert brief(router.read()) == "5 SHUTTING_DOWN"
    router.send("5")
    assert stub.wait(10) == 0


def test_a_busy_port_says_so():
    with socket.create_server(("127.0.0.1", 0)) as busy:
        port = str(busy.getsockname()[1])
        run = subprocess.run([*AWAY, "--port", port], capture_output=True, text=True, timeout=30, cwd=CHECKOUT)
    assert run.returncode == 2
    assert f"port {port} on 127.0.0.1 is already in use" in run.stderr


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ('[[quote]]\nsymbol = "XYZ"', "line 1, [[quote]] 1 (XYZ): symbol 'XYZ' is no series"),
        *((f'[[quote]]\nsymbol = "{CALL}"\nbid = {bid}', "Write whole cents") for bid in (-1, 1.155, 1e300)),
        (QUOTES + QUOTES, f"[[quote]] 1 and 3 are both for {CALL}"),
        ('[[rule]]\naction = "fil"', 'line 2, [[rule]] 1, action: "fil" is not allowed. Write one of "disc'),
        ('[[rule]]\nsymbol = "xyz"', "is no series or root"),
        ("[[rule]]\nquantity = 3", 'write action = "part-fill"'),
        ('[away]\nrouter = "a/b"', "1 to 64 letters"),
        ('[[rule]]\n[[rule]]\nflaw = "garbled"', 'line 2, [[rule]] 2: flaw means nothing to action "fill"'),
        ('[[rule]]\naction = "send-order"', "[[rule]] 1 sends the router an order. Add [linkage]"),
        (f'[[order]]\nsymbol = "{CALL}"\nprice = 1', f"line 1, [[order]] 1 ({CALL}): side is missing"),
        ("[linkage]\nprot = 1", "line 2, [linkage], prot: there is no such key. Did you mean port?"),
    ],
)
def test_a_bad_scenario_names_the_place(tmp_path, text, expected):
    (tmp_path / "away.toml").write_text(text)
    with pytest.raises(UserError) as caught:
        read_toml(tmp_path / "away.toml", Scenario)
    assert expected in str(caught.value)


def test_each_ready_scenario_is_valid_and_in_the_manual():
    paths = list((CHECKOUT / "config/scenarios").iterdir())
    assert paths
    for path in paths:
        assert read_toml(path, Scenario) != Scenario()
        assert f"`{path.name}`" in (CHECKOUT / "docs/away.md").read_text()


def test_every_action_that_a_scenario_may_name_exists():
    assert set(ACTIONS) == set(typing.get_args(Action))


def test_a_child_serves_until_its_block_ends():
    async def use():
        async with away_process(built_in()) as port:
            router = Router(port)
            assert router.order(2) == ["new 0/2", "filled 2@1.15 2/0"]
        return router

    router = asyncio.run(use())
    with router.socket:
        assert brief(router.read()) == "5 SHUTTING_DOWN"
        assert router.socket.recv(1) == b""


PARENT = """
import asyncio
from gateway.tools.away_stub.process import away_process
from gateway.tools.away_stub.scenario import built_in
async def main():
    async with away_process(built_in()) as port:
        print(port, flush=True)
        await asyncio.sleep(60)
asyncio.run(main())
"""


def test_a_child_ends_when_its_parent_is_killed():
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", PARENT], cwd=CHECKOUT, **pipes) as parent:
        router = Router(int(parent.stdout.readline()))
        parent.kill()
        with router.socket:
            assert brief(router.read()) == "5 SHUTTING_DOWN"
        assert parent.communicate(timeout=10)[1] == b""  # the child shares this pipe, so it has ended too
