"""A firm's own dictionary, echo tags, and multi-leg orders on FIX 4.2."""

import signal
from xml.etree import ElementTree

import pytest

from tests.end_to_end import stock
from tests.end_to_end.peers import CALL, PUT, entry, expect, now
from tests.end_to_end.running import RunningVenue, maker

VERSIONS = ["4.2", "4.4", "5.0SP2"]
ECHOED = (9001, 1028)
# Only what the firm has changed: the rest comes from ours.
THEIRS = """<fix major="{0}" minor="{2}"><header/><trailer/><messages>
<message name="NewOrderSingle" msgtype="D" msgcat="app">
 <field name="HandlInst" required="N"/><field name="Desk" required="Y"/><field name="Colour" required="N"/>
 <group name="NoTraders" required="N"><field name="Trader" required="Y"/><field name="Seat" required="N"/></group>
</message>
<message name="Gossip" msgtype="U1" msgcat="app"><field name="Desk" required="Y"/></message>
</messages><fields>
<field number="21" name="HandlInst" type="CHAR"><value enum="1"/><value enum="Z"/></field>
<field number="9001" name="Desk" type="STRING"/>
<field number="4500" name="Colour" type="INT"><value enum="1"/><value enum="2"/></field>
<field number="9100" name="NoTraders" type="NUMINGROUP"/>
<field number="9101" name="Trader" type="STRING"/><field number="9102" name="Seat" type="INT"/>
</fields></fix>"""
LEGS = f"555=2|600={CALL}|623=1|624=1|600={PUT}|623=1|624=2"


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    directory, sessions = tmp_path_factory.mktemp("own"), {"BOB": {}, "PLAIN": {}}
    for fix in VERSIONS:
        (directory / f"{fix}.xml").write_text(THEIRS.format(*fix))
        sessions[f"OWN{fix}"] = {"fix": fix, "dictionary": f"{fix}.xml"}
        sessions[f"ECHO{fix}"] = {"fix": fix, "echo_tags": [*ECHOED, 1]}
    whole = ElementTree.parse(stock.path("4.2"))
    quote_entry = whole.find("messages/message[@msgtype='i']/group/group")
    quote_entry.insert(1, ElementTree.Element("field", name="Model", required="Y"))
    whole.find("fields").append(ElementTree.Element("field", name="Model", number="7000", type="STRING"))
    whole.write(directory / "whole.xml")
    sessions["MM1"] = maker(dictionary="whole.xml")
    sessions["COPY"] = {"role": "drop-copy", "covers": ["ECHO4.4"]}
    venue = RunningVenue(directory, sessions)
    venue.start()
    yield venue
    venue.close()
    venue.check_log()


@pytest.fixture
def echoing(shared, monkeypatch):
    """Logs on a client that takes the echo tags, once each, in an otherwise stock report."""
    check = stock.check

    def check_the_rest(version, pairs):
        assert all([tag for tag, _ in pairs].count(each) <= 1 for each in ECHOED)
        check(version, [pair for pair in pairs if pair[0] not in ECHOED])

    monkeypatch.setattr(stock, "check", check_the_rest)
    return lambda fix: shared.logon(f"ECHO{fix}")


@pytest.mark.parametrize("fix", VERSIONS)
def test_the_firms_fields_groups_values_and_flags_hold_and_so_do_our_tags(shared, fix):
    own = shared.logon(f"OWN{fix}")
    expect(own.buy(1, "0.05", "9001=A|21=|4500=2|47=F|2964=1|9999=dropped"), "150=0|9001=")
    expect(own.buy(1, "0.05", "9001=A|21=Z"), "150=0")
    expect(own.ask(f"35=D|9100=2|9101=a|9102=1|9101=b|9001=A|{own.terms(1, 1, '0.05')}"), "150=0")
    expect(own.ask(f"35=D|9100=2|9101=a|9001=A|{own.terms(1, 1, '0.05')}"), "35=3|371=9100")
    [missing] = expect(own.buy(1, "0.05"), "35=3|371=9001|373=1")
    assert missing[58] == "MISSING_TAG: Desk (9001) is required in MsgType D"
    expect(own.buy(1, "0.05", "9001=A|4500=3"), "35=3|371=4500|373=5")
    expect(own.buy(1, "0.05", "9001=A|11="), "35=3|371=11|373=1")
    expect(own.ask("35=U1|9001=A"), "35=j|372=U1|380=3")


def test_a_field_of_the_firms_own_in_each_quote(shared):
    mm = shared.logon("MM1")
    marked = [entry(f"e{n}").replace("|", "|7000=m|", 1) for n in range(12)]
    expect(mm.mass_quote(marked), "35=b|297=0")
    assert shared.book()[1] == [("1.20", 10)]
    expect(mm.mass_quote([entry(f"e{n}") for n in range(12)]), "35=3|371=7000")
    mm.logout()


@pytest.mark.parametrize("side", ["1", "B"])
def test_a_multi_leg_order_on_fix_42(shared, side):
    plain = shared.logon("PLAIN")
    order = f"35=AB|11=m{side}|54={side}|167=MLEG|{LEGS}|60={now()}|38=2|40=2"
    expect(plain.ask(f"{order}|44=0.10"), "150=0|20=0|442=3|54=1|555=", "150=D")
    expect(plain.cancel(f"m{side}"), "150=4|442=3")
    expect(plain.ask(order.replace("11=m", "11=n")), "150=8|54=1")
    expect(plain.buy(1, "0.05", "1028=Y"), "35=3|371=1028")  # another session's echo tag
    plain.logout()


def test_echo_tags_are_in_every_report_and_outlast_a_crash(shared, echoing):
    clients, copy = [echoing(fix) for fix in VERSIONS], shared.logon("COPY")
    for ann in clients:
        expect(ann.buy(5, "0.50", "11=a|9001=first|1028=Y|1=ACCT"), "150=0|9001=first|1028=Y|1=ACCT")
        expect(ann.replace("a", 6, "0.55", "11=b|59=1|9001=second"), "150=5|9001=second|1028=Y")
        expect(ann.buy(5, "0.51", "9001=bad"), "150=8|9001=bad|1028=")
        multi_leg = f"35=AB|11=m|54=1|{LEGS}|9001=legs|60={now()}|38=2|40=2|44=0.10"
        expect(ann.ask(multi_leg), "150=0|9001=legs", "150=D|9001=legs")
        expect(ann.cancel("m", "1028=N"), "150=4|9001=legs|1028=")
        expect(ann.ask("35=g|335=g|263=0|9001=dropped"), "35=h")
    assert {each[9001] for each in copy.sync()} == {None}

    shared.restart(signal.SIGKILL)
    for ann in clients:
        ann.logon(shared.fix_port, more="")
    shared.logon("BOB").sell(18, "0.55")
    for ann in clients:
        expect(ann.sync() + ann.status("b"), "32=6|9001=second|1028=Y", "39=2|9001=second|1028=Y")
        assert ann.ask("35=2|7=2|16=2")[0][9001] == "first"
