"""FIX 5.0SP2 over FIXT.1.1. Every message that these clients read is held to the stock dictionaries."""

import signal
import socket
import subprocess
import sys
from contextlib import ExitStack

import pytest

from gateway.dialect import fast_parser
from gateway.fix.tagvalue import frame
from tests.end_to_end import stock, test_quickfix_client
from tests.end_to_end.peers import CALL, PUT, entry, expect, now
from tests.end_to_end.running import maker
from tests.end_to_end.test_quickfix_client import PROGRAM, StrictClient

SP2 = "5.0SP2"
SESSIONS = {
    "MM1": maker("dpm"),
    "ANN": {"cancel_on_disconnect": True},
    "BOB": {"cancel_on_disconnect": True},
    "OLD": {"fix": "4.2", "cancel_on_disconnect": True},
    "MID": {"fix": "4.4", "cancel_on_disconnect": True},
    "COPY": {"role": "drop-copy", "covers": ["OLD"]},
}


@pytest.fixture(scope="module")
def shared(module_venue):
    return module_venue(SESSIONS, fix=SP2, aways=["AWAY1"], classes=[{"root": "BRKB", "series": [f"BRKB{CALL[3:]}"]}])


@pytest.fixture
def logon(shared):
    present = []

    def log_on(name):
        present.append(shared.logon(name))
        return present[-1]

    yield log_on
    for client in present:
        client.logout()


@pytest.mark.parametrize(
    ("stated", "why"),
    [("", "MISSING_TAG: DefaultApplVerID (1137)"), ("1137=7", "BAD_VALUE: DefaultApplVerID (1137)=7 is not")],
)
def test_a_logon_must_name_the_application_version(shared, stated, why):
    ann = shared.client("ANN")
    ann.attach(socket.create_connection(("127.0.0.1", shared.fix_port)))
    ann.send(f"35=A|98=0|108=30|141=Y|{stated}")
    [logout] = iter(ann.read, None)
    assert logout[35] == "5" and logout[58].startswith(why)


def test_a_logon_may_list_its_messages_and_carry_an_encrypted_password(shared):
    ann = shared.client("ANN")
    more = "141=Y|384=1|372=D|385=S|1130=9|1400=101|1401=6|1402=s3cr3t|1409=0|1407=254"
    expect([ann.logon(shared.fix_port, more)], "8=FIXT.1.1|35=A|1137=9")
    ann.logout()
    assert not [path for path in shared.directory.rglob("*") if path.is_file() and b"s3cr3t" in path.read_bytes()]


def test_a_message_of_another_application_version_is_rejected(logon):
    ann = logon("ANN")
    [reject] = expect(ann.buy(1, "0.50", "1128=6"), "35=3|371=1128|373=18")
    assert reject[58] == "BAD_VALUE: ApplVerID (1128)=6 is not this session's version, 9 (FIX 5.0SP2)"
    expect(ann.buy(1, "0.50", "1128=9|50=DESK"), "150=0|57=DESK")


def test_rejects(logon):
    ann = logon("ANN")
    sides = "552=2|54=1|453=1|448=A|447=D|452=1|54=2|453=1|448=B|447=D|452=1"
    expect(ann.ask(f"35=AE|571=t1|55={CALL}|32=1|31=1|{sides}"), "35=j|372=AE|379=t1|380=3")
    expect(ann.ask("35=ZZ|58=what"), "35=3|373=11")
    expect(ann.ask(f"35=F|11=c|55={CALL}|54=1|60={now()}"), "35=3|371=41|373=1")
    expect(ann.buy(1, "0.51"), "150=8|103=18")
    expect(ann.buy(5, "0.50", "1138=1"), "150=8|103=11")
    ann.socket.sendall(ann.encode("35=D|11=a").replace(b"56=HYBRID", b"57=HYBRHD"))  # the same CheckSum
    expect(ann.sync(), "35=3|371=56|373=1")


def test_what_fix_5_names_differently(logon):
    ann = logon("ANN")
    expect(ann.buy(1, "0.50", "55=BRK|65=B|541=20270115|201=1|202=50|1028=N|1815=1"), "150=0|55=BRKB|65=")
    expect(ann.ask("35=g|335=a|1300=XYZ|263=0"), "35=h|1300=XYZ|336=1|340=2")
    expect(ann.ask("35=g|335=b|336=1|263=0"), "35=h", "35=h")
    expect(ann.ask("35=g|335=c|1300=NONE|263=0"), "35=h|340=6")
    expect(ann.ask(f"35=c|320=d|321=0|55={PUT}"), "35=d|201=0|461=OPXXXX")
    leg = "600=XYZ|611=20270115|612=50|1358={}|623=1|624=1|685=2"
    legs = f"555=2|{leg.format(1)}|{leg.format(0)}"
    [ack, _] = expect(ann.ask(f"35=AB|11=m|54=B|{legs}|60={now()}|38=2|40=2|44=0.10"), "150=0", "150=D")
    assert [value for tag, value in ack.pairs if tag == 600] == [CALL, PUT]


def test_long_mass_quotes_market_data_and_drop_copies(logon):
    mm, ann, old, copy = map(logon, ["MM1", "ANN", "OLD", "COPY"])
    asked = f"35=V|262=v|263=1|264=0|265=1|267=3|269=0|269=1|269=2|146=1|55={CALL}"
    expect(ann.ask(asked), "35=W")
    expect(mm.mass_quote([entry(f"e{n}") for n in range(20)], more="1128=9"), "35=b|297=0")
    expect(ann.sync(), "35=X|268=2")
    expect(old.buy(4, "1.20"), "150=0", "150=2")
    expect(copy.sync(), "150=0|797=Y|448=OLD", "150=F|32=4")
    assert {each[35] for each in ann.sync()} == {"X"}


def test_cancelled_quotes_have_no_deprecated_status(shared, logon):
    mm = logon("MM1")
    for reach, named in ((1, f"295=1|55={CALL}"), (3, "295=1|55=XYZ"), (4, "")):
        expect(mm.ask(f"35=Z|117=z|298={reach}|{named}"), f"35=b|297=17|298={reach}")
    mm.quote("1.00", "1.20")
    shared.post("/api/reset")
    expect(mm.sync(), "35=b|297=17|298=3|58=VENUE_RESET")


def test_the_fast_parser_takes_a_mass_quote():
    entries = "|".join(entry(f"e{n}") for n in range(20))
    raw = frame(SP2, f"35=i|1128=9|34=2|117=q|296=1|302=1|295=20|{entries}|".replace("|", "\x01"))
    assert fast_parser.envelope(raw, SP2).startswith("8=FIXT.1.1\x01")
    assert len(fast_parser.parse_entries(raw, SP2)) == 20


def test_strict_quickfix_clients_of_the_three_versions_trade_with_each_other(shared):
    if not stock.path(SP2).exists():
        pytest.skip("this build of QuickFIX installed no dictionaries")
    with ExitStack() as stack:
        processes = {}
        for name, fix in (("MM1", SP2), ("MID", "4.4"), ("OLD", "4.2")):
            command = [sys.executable, PROGRAM, name, fix, str(shared.fix_port)]
            process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
            processes[fix] = stack.enter_context(process)
            stack.callback(process.kill)
        clients = [StrictClient(process, fix) for fix, process in processes.items()]
        for seller, buyer in zip(clients, [*clients[1:], clients[0]], strict=True):
            expect(seller.sell(3, "1.10", "47=C"), "150=0")
            expect(buyer.buy(3, "1.10", "47=C"), "150=0", "39=2|32=3|31=1.10")
            expect(seller.sync(), "39=2|32=3|31=1.10")
        test_quickfix_client.test_every_flow(shared, clients[0], SP2)


def test_reports_are_resent_after_a_crash(shared):
    ann = shared.logon("ANN")
    legs = f"555=2|600={CALL}|624=1|600={PUT}|624=1"
    sent = ann.buy(1, "0.50") + ann.ask(f"35=AB|11=kept|54=1|{legs}|60={now()}|38=2|40=2|44=0.10")
    shared.restart(signal.SIGKILL)
    ann.logon(shared.fix_port, more="")
    resent = [each for each in ann.ask(f"35=2|7={sent[0][34]}|16={sent[-1][34]}") if each[35] == "8"]
    assert [(each[17], each[555], each[43]) for each in resent] == [(each[17], each[555], "Y") for each in sent]
