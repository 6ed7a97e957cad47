"""Every flow, from a QuickFIX initiator with the stock dictionary. It must never find cause for a Reject."""

import subprocess
import sys
from pathlib import Path

import pytest

from tests.end_to_end import stock
from tests.end_to_end.peers import CALL, PUT, Client, Message, entry, expect, now, parse

PROGRAM = Path(__file__).with_name("quickfix_client.py")


class StrictClient(Client):
    def __init__(self, process, fix):
        super().__init__("MM1", fix)
        self.process = process
        while not process.stdout.readline().startswith("ready"):
            assert process.poll() is None

    def send(self, text):
        print("|".join(filter(None, text.split("|"))), file=self.process.stdin, flush=True)

    def read(self):
        for line in self.process.stdout:
            direction, _, text = line.strip().partition(" ")
            message = Message(parse(text))
            assert message[35] != "3", f"a Reject went {direction}: {message}"
            if direction == "in":
                return message
        return None


@pytest.fixture
def exchange(venue, fix):
    if not stock.path(fix).exists():
        pytest.skip("this build of QuickFIX installed no dictionaries")
    return venue(fix=fix, aways=["AWAY1"])


@pytest.fixture
def client(exchange, fix):
    command = [sys.executable, PROGRAM, "MM1", fix, str(exchange.fix_port)]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield StrictClient(process, fix)
        finally:
            process.kill()


def test_every_flow(exchange, client, fix):
    bob, away = exchange.logon("BOB"), exchange.aways["AWAY1"]
    away.accept()
    by_parts = "55=XYZ|167=OPT|201=1|202=50|" + ("200=202701|205=15" if fix == "4.2" else "541=20270115")

    # Quotes
    expect(client.mass_quote([entry("a")], [entry("b", PUT)]), "35=b|297=0")
    expect(client.mass_quote([entry("a", by_parts, "1.01"), entry("b", "NONE")], [entry("c", size=1)]), "35=b|296=2")
    expect(client.quote("1.00", "1.20", more=by_parts), "297=0")
    expect(client.quote("1.00", "1.21"), "297=5")
    expect(client.ask("35=a|55=XYZ"), "132=1.00", "132=1.00")
    bob.buy(4, "1.20")
    expect(client.sync(), "35=8|32=4")
    expect(client.ask("35=Z|117=z|298=1|295=1|55=NONE"), "35=b|297=5")
    expect(client.ask("35=Z|117=z|298=4"), "35=b|297=17|298=4" if fix == "5.0SP2" else "35=b|297=4")
    expect(client.ask(f"35=a|55={CALL}"), "132=|133=0")

    # Orders
    expect(client.buy(10, "1.00", f"11=a|1=ACCT|77=O|{by_parts}"), "150=0")
    expect(client.buy(10, "1.00", "11=a"), "150=8")
    expect(client.buy(10, "1.01"), "150=8")
    expect(client.buy(1), "150=0", "150=4")
    expect(client.replace("a", 12, "1.05", "11=b"), "150=5")
    bob.sell(3, "1.05")
    expect(client.sync(), "32=3")
    expect(client.status("b") + client.status("never"), "39=1", "39=8")
    expect(client.replace("b", 12, "1.01") + client.cancel("never") + client.cancel("b"), "35=9", "35=9", "150=4")
    expect(client.ask(f"35=K|66=list|60={now()}"), "35=j")

    # Linkage
    away.quote(offer="1.15")
    expect(client.buy(10, "1.20", "11=c") + client.cancel("c"), "150=0", "150=6")
    away.fill(*away.sync())
    expect(client.sync(), "30=AWAY1", "35=9|102=0")
    bob.sell(1, "1.20")
    expect(client.quote("1.20", "1.30"), "297=0", "35=b|58=WOULD_TRADE_THROUGH")

    # Market data and reference data
    book = "263=0|264=0|267=2|269=0|269=1|146=1"
    expect(client.ask(f"35=V|262=v|{book}|55={CALL}") + client.ask(f"35=V|262=w|{book}|55=NONE"), "35=W", "35=Y")
    expect(client.ask("35=c|320=c|321=3|55=XYZ") + client.ask("35=c|320=d|321=0|55=NONE"), "35=d", "35=d", "323=6")
    expect(client.ask(f"35=e|324=e|55={CALL}|263=0") + client.ask("35=g|335=g|336=XYZ|263=0"), "35=f", "35=h")
    bob.ask(f"35=R|131=r|146=1|55={CALL}|54=1|38=10")
    expect(client.sync() + client.ask("35=R|131=r|146=1|55=NONE"), "35=R", "58=UNKNOWN_SERIES")

    if fix != "4.2":
        expect(client.ask("35=x|320=x|559=0|55=XYZ"), "35=y|146=2")
        legs = f"555=2|600={CALL}|623=1|624=1|600={PUT}|623=1|624=2"
        expect(client.ask(f"35=AB|11=legs|54=1|55=XYZ|{legs}|60={now()}|38=1|40=2|44=0.10")[:1], "150=0|555=2")
        expect(client.cancel("legs"), "150=4")
        client.buy(1, "0.50")
        expect(client.ask("35=AF|584=s|585=7"), "150=I")
        expect(client.ask(f"35=q|11=m|530=3|60={now()}"), "35=r|531=0")
        expect(client.ask(f"35=q|11=m|530=7|60={now()}"), "35=r|531=7", "150=4")
        expect(client.ask("35=AF|584=s|585=7"), "911=0")

    client.send("35=2|7=1|16=0")
    client.sync()
    client.send("35=5")
    expect([client.read()], "35=5")
