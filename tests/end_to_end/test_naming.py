"""Every way to name a series works in every message that names one, and the ways must agree."""

from itertools import count

import pytest

from tests.end_to_end.peers import CALL, PUT, expect, now
from tests.end_to_end.running import maker

WEEKLIES = ["XYZ270205C00050000", "XYZ270219C00050000"]
PRICES = "132=1.00|133=1.20|134=10|135=10"
NAMES = [
    f"55=XYZ|48={CALL}|22=8",
    f"55=[N/A]|48={CALL}|22=8",
    "55=XYZ|48=XYZ   270115C00050000",
    "55=XYZ|167=OPT|200=202701|201=1|202=50",
    f"55={CALL}|48=123456789|22=1|167=OPT|206=0|231=100|207=W",
    "55=XYZ|48=XYZAJ|22=8|200=202701|205=15|201=1|202=50|231=0",
]
CONTRADICTIONS = [
    (f"55={CALL}|167=FUT", 167),
    (f"55={CALL}|48={PUT}|22=8", 48),
    ("55=XYZ|48=12345678|22=8", 48),
    (f"55=ABC|48={CALL}|22=8", 55),
    (f"55=XYZ|48={CALL}|22=8|202=55", 202),
    (f"55={CALL}|231=10", 231),
    (f"55={CALL}|206=1", 206),
    (f"55={CALL}|65=WI", 65),
    (f"55={CALL}|461=FXXXXX", 461),
    ("55=XYZ|200=202701|205=15|201=1|202=50|461=OPXXXX", 461),
    ("55=XYZ|200=202702|201=1|202=50|541=20270115", 200),
    ("55=XYZ|200=202701|205=16|201=1|202=50|541=20270115", 205),
    ("55=XYZ|200=202703|201=1|202=50", 200),
]
ids = count()


@pytest.fixture(scope="module")
def listed(module_venue, fix):
    return module_venue(
        {"MM1": maker("dpm"), "ANN": {"cancel_on_disconnect": True}}, fix=fix, series=[CALL, PUT, *WEEKLIES]
    )


@pytest.fixture
def clients(listed):
    both = listed.logon("MM1", "ANN")
    yield both
    for each in both:
        each.logout()


def order(name):
    return f"35=D|11=n{next(ids)}|21=1|{name}|54=1|60={now()}|38=1|40=2|44=1.05"


def mass_quote(name):
    return f"35=i|117=q|296=1|302=1|311=XYZ|295=1|299=e|{name}|{PRICES}"


def depth(name):
    return f"35=V|262=v|263=0|264=1|267=1|269=0|146=1|{name}"


@pytest.mark.parametrize("name", NAMES)
def test_each_name_works_in_each_message(clients, listed, fix, name):
    mm1, ann = clients
    for quote in (mass_quote(name), f"35=S|117=q|{name}|{PRICES}"):
        expect(mm1.ask(quote), "297=0|58=")
        expect(mm1.ask(f"35=a|{name}"), "132=1.00")
        assert listed.book() == ([("1.00", 10)], [("1.20", 10)])
        expect(mm1.ask(f"35=Z|117=z|298=1|295=1|{name}"), "297=1")
        assert listed.book() == ([], [])
    [ack] = expect(ann.ask(order(name)), "150=0")
    expect(ann.ask(depth(name)), "35=W|270=1.05")
    expect(ann.ask(f"35=e|324=e|{name}|263=0"), "35=f|326=17")
    expect(ann.ask(f"35=c|320=c|321=0|{name}"), f"35=d|48={CALL}")
    expect(ann.ask(f"35=H|11={ack[11]}|{name}|54=1"), "39=0")
    [new] = expect(ann.ask(order(name).replace("35=D", f"35=G|41={ack[11]}")), "150=5")
    expect(ann.ask(f"35=R|131=r|146=1|{name}"))
    expect(mm1.sync(), f"35=R|55={CALL}")
    if fix == "4.4":
        expect(ann.ask(f"35=x|320=x|559=0|{name}"), f"35=y|48={CALL}|146=1")
        expect(ann.ask(f"35=AF|584=s|585=1|{name}"), f"11={new[11]}|911=1")
        expect(ann.ask(f"35=q|11=m{next(ids)}|530=1|{name}|60={now()}"), "533=1", "150=4")
    else:
        expect(ann.ask(f"35=F|11=c{next(ids)}|41={new[11]}|{name}|54=1|60={now()}"), "150=4")


@pytest.mark.parametrize(("name", "tag"), CONTRADICTIONS)
def test_parts_that_disagree_are_rejected(clients, listed, name, tag):
    mm1, ann = clients
    for client, text in ((ann, order(name)), (ann, depth(name)), (mm1, mass_quote(name))):
        [answer] = expect(client.ask(text), "58=UNKNOWN_SERIES")
        assert f"({tag})=" in answer[58]
    assert listed.book() == listed.book(PUT) == ([], [])


def test_the_stock_stands_for_its_class(clients, fix):
    ann = clients[1]
    assert [each[55] for each in ann.ask("35=c|320=c|321=3|55=XYZ|167=CS")] == [CALL, PUT, *WEEKLIES]
    expect(ann.ask("35=c|320=c|321=3|55=XYZ|167=FUT"), "58=UNKNOWN_SERIES")
    expect(ann.ask(order(f"55={CALL}|167=CS")), "150=8|58=UNKNOWN_SERIES")
    if fix == "4.4":
        ann.ask(order(f"55={CALL}"))
        expect(ann.ask(f"35=q|11=m{next(ids)}|530=1|55=XYZ|167=CS|60={now()}"), "533=1", "150=4")


def test_a_reply_repeats_the_id_and_completes_the_month(clients, fix):
    ann = clients[1]
    expect(ann.ask(order(NAMES[0])), NAMES[0])
    expect(ann.ask(order(NAMES[3])), f"{NAMES[3]}|{'205=15' if fix == '4.2' else '541=20270115'}")


def test_a_month_that_several_series_fit_is_rejected_with_them_all(clients):
    [answer] = expect(clients[1].ask(order("55=XYZ|200=202702|201=1|202=50")), "150=8|58=MISSING_TAG")
    assert all(symbol in answer[58] for symbol in WEEKLIES)


@pytest.mark.parametrize("fix", ["4.4"], indirect=True)
def test_weeks_alternative_ids_and_legs(clients):
    mm1, ann = clients
    expect(ann.ask(order("55=XYZ|200=202702w3|201=1|202=50")), "150=0|541=20270219")
    good, bad = (f"55=XYZ|454=3|455={CALL}|456=8|455={each}|456=8|455=US1|456=4" for each in (CALL, PUT))
    expect(ann.ask(order(good)), f"150=0|48={CALL}")
    expect(ann.ask(depth(good)), f"35=W|48={CALL}")
    expect(mm1.ask(mass_quote(good)), "297=0|58=")
    for client, text in ((ann, order(bad)), (ann, depth(bad)), (mm1, mass_quote(bad))):
        expect(client.ask(text), "58=UNKNOWN_SERIES: SecurityAltID (455)")

    legs = f"555=2|600=XYZ|602={CALL}|603=8|624=1|600=XYZ|608=OPXXXX|609=OPT|610=202701|612=50|624=1"
    spread = f"35=AB|11={{}}|54=1|55=XYZ|167=MLEG|{legs}|60={now()}|38=1|40=2|44=0.10"
    assert ann.ask(spread.format("legs"))[0].all(600) == [CALL, PUT]
    expect(ann.ask(spread.format("futures").replace("609=OPT", "609=FUT")), "58=UNKNOWN_SERIES: LegSecurityType (609)")
