"""The table of tags decides every tag that a request may carry, and the venue does as the table says."""

from collections import Counter
from itertools import count
from xml.etree import ElementTree

import pytest

from gateway.core.venue import Venue
from gateway.dialect.tags import REFUSED_TAGS, TABLE
from gateway.fix.versions import TRANSPORTS, dictionaries_of
from tests.end_to_end.peers import CALL, PUT, Message, entry, expect, now, parse
from tests.gateway.dialect.fuzzing import SUFFIXES, Rig

KINDS = list(Venue().dispatcher.routes)
ids = count()


def allowed(version, in_groups=True):
    """By MsgType, each tag's definition. Our dictionaries are the stock ones, widened."""
    roots = [ElementTree.parse(path).getroot() for path in dictionaries_of(version)]
    session, root = roots[0], roots[-1]
    fields = {each.get("name"): each for file in roots for each in file.find("fields")}
    components = {each.get("name"): each for each in root.iterfind("components/component")}

    def walk(element):
        for child in element:
            if child.tag == "group" and not in_groups:
                continue
            if child.tag != "component":
                yield fields[child.get("name")]
            yield from walk(components[child.get("name")] if child.tag == "component" else child)

    frame = [*walk(session.find("header")), *walk(session.find("trailer"))]
    messages = [each for each in root.find("messages") if each.get("msgtype") in KINDS]
    return {each.get("msgtype"): {field.get("number"): field for field in [*frame, *walk(each)]} for each in messages}


def test_every_tag_of_every_request_is_in_the_table_and_no_other():
    tags = {tag for version in TRANSPORTS for each in allowed(version).values() for tag in each}

    assert {tag for row in TABLE for tag in row.tags.split()} == tags


def test_no_tag_is_decided_twice():
    decided = Counter((kind, tag) for row in TABLE for kind in row.kinds.split() or KINDS for tag in row.tags.split())

    assert [each for each, times in decided.items() if times > 1] == []
    assert {kind for kind, _ in decided} == set(KINDS)


@pytest.fixture(scope="module")
def ask(tmp_path_factory):
    """The venue's clock stands a little after 14:30 UTC on 4 January 2027."""
    rig = Rig(tmp_path_factory.mktemp("tags"))
    yield lambda name, text: [Message(parse(each.replace("\x01", "|"))) for each in rig.ask(name, text)]
    rig.close()


def order(more="", terms="40=2|44=0.50"):
    return f"35=D|11=t{next(ids)}|21=1|55={CALL}|54=1|60={now()}|38=10|{terms}|{more}"


@pytest.mark.parametrize("version", TRANSPORTS)
@pytest.mark.parametrize("kind", ["D", "S"])
def test_each_refused_tag_outside_a_group_is_refused_by_name(ask, version, kind):
    by_type = {"UTCTIMESTAMP": "20270104-15:30:00", "LOCALMKTDATE": "20280104", "CURRENCY": "EUR", "BOOLEAN": "Y"}
    tried = 0
    for tag, field in allowed(version, in_groups=False)[kind].items():
        if tag in REFUSED_TAGS[kind]:
            plain = ("1",) if tag in ("1084", "2403") else ("0", "2", "D", "N")
            values = [each.get("enum") for each in field if each.get("enum") not in plain]
            more = f"{tag}={values[0] if values else by_type.get(field.get('type'), '5')}"
            if len(field) and not values:
                continue
            text = order(f"59=1|{more}") if kind == "D" else f"35=S|117=q|55={CALL}|132=1|133=2|134=10|135=10|{more}"
            [answer] = ask(f"MM{SUFFIXES[version]}", text)
            assert answer[58].startswith("UNSUPPORTED") and f"({tag})=" in answer[58], more
            tried += 1
    assert tried


@pytest.mark.parametrize(
    ("more", "tag"),
    [
        ("168=20270104-15:30:00", 168),
        ("126=20270104-14:00:00", 126),
        ("432=20270103", 432),
        ("59=5", 59),
        ("386=2|336=AFTER-HOURS|336=PRE-OPEN", 336),
        ("386=1|336=Overnight", 336),
        ("386=1|336=6", 336),
        ("15=EUR", 15),
        ("63=6|64=20270601", 63),
        ("110=5", 110),
        ("111=0", 111),
        ("152=500", 152),
        ("18=6", 18),
    ],
)
@pytest.mark.parametrize("name", ["ANN2", "ANN4"])
def test_an_order_that_asks_for_what_is_not_done_is_rejected(ask, name, more, tag):
    [answer] = expect(ask(name, order(more)), "150=8")
    assert f"({tag})=" in answer[58]


@pytest.mark.parametrize(
    ("name", "more"),
    [
        ("ANN2", "100=CBOE|58=hello|109=FIRM|76=BRKR|439=0123|440=ACCT|203=1|12=1|13=1|207=W|78=1|79=A|80=10"),
        ("ANN4", "453=1|448=FIRM|447=D|452=1|526=other|581=1|582=4|423=2|854=1|460=5|947=USD|711=1|311=XYZ"),
        ("ANN2", "15=USD|110=0|111=10|63=0|64=20270105|114=N|121=N|99=0|211=0|389=0.00|152=0"),
        ("ANN4", "168=20270104-14:00:00|432=20270104|386=2|336=Day|336=XYZ"),
        ("ANN4", "18=G|110=10|126=20270106-21:00:00"),
        ("ANN2", "386=1|336=CBOE|15=usd|114=Y"),
        ("ANN4", "386=2|336=AFTER-HOURS|336=DAY"),
        ("ANN4", "386=1|336=AMEX|625=3"),
    ],
)
def test_an_order_that_asks_for_nothing_more_is_accepted(ask, name, more):
    expect(ask(name, order(more)), "150=0")


@pytest.mark.parametrize("name", ["ANN2", "ANN4"])
def test_the_order_type_says_which_prices_count(ask, name):
    expect(ask(name, order(terms="40=1|44=1.001|99=9"))[:1], "150=0|40=1|44=|99=")
    expect(ask(name, order(terms="40=2|44=0.50|99=9")), "150=0|40=2|44=0.50|99=")
    expect(ask(name, order(terms="40=3|44=0.50|99=9")), "150=0|40=3|44=|99=9.00")


def test_a_resend_is_answered_with_the_status_whatever_it_carries(ask):
    text = order()
    expect(ask("ANN4", text), "150=0")
    expect(ask("ANN4", text.replace("35=D", "35=D|97=Y") + "15=EUR"), "150=I|39=0")


@pytest.mark.parametrize("more", ["15=EUR", "336=AFTER-HOURS", "40=1", "555=1|600=XYZ"])
def test_only_the_entry_that_asks_is_refused(ask, more):
    entries = f"{entry('bad')}|{more}|{entry('good', PUT)}|15=USD"
    [answer] = expect(ask("MM4", f"35=i|117=q|296=1|302=1|295=2|{entries}"), "297=0|58=UNSUPPORTED")
    assert answer.all(299) == ["bad"]


def test_a_restricted_quote_is_refused(ask):
    expect(ask("MM4", f"35=i|117=q|537=2|296=1|302=1|295=1|{entry('a')}"), "297=5|58=UNSUPPORTED: QuoteType (537)")


def test_a_leg_has_no_price_or_size_of_its_own(ask):
    spread = f"35=AB|11={{}}|54=1|55=XYZ|555=2|600={CALL}|624=1|{{}}|600={PUT}|624=1|60={now()}|38=5|40=2|44=0.10"
    expect(ask("ANN4", spread.format("priced", "566=1.00")), "150=8|58=UNSUPPORTED: LegPrice (566)")
    expect(ask("ANN4", spread.format("sized", "687=10")), "150=8|58=BAD_LEGS: LegQty (687)")
    assert ask("ANN4", spread.format("agreed", "687=5"))[0][150] == "0"
    expect(ask("ANN4", f"35=F|11=done|41=agreed|55=XYZ|54=1|60={now()}"), "150=4")


@pytest.mark.parametrize("name", ["ANN2", "ANN4"])
@pytest.mark.parametrize("series", [f"55={PUT}", "55=XYZ|167=CS"])
def test_the_client_id_alone_says_which_order_is_meant(ask, name, series):
    [ack] = expect(ask(name, order()), "150=0")
    [new] = expect(ask(name, order().replace("35=D", f"35=G|41={ack[11]}|37=99999")), f"150=5|37={ack[37]}")
    wrong = f"37=99999|{series}|54=2"

    expect(ask(name, f"35=H|11={new[11]}|{wrong}"), f"37={ack[37]}|151=10|58=")
    expect(ask(name, f"35=F|11=t{next(ids)}|41={new[11]}|{wrong}|60={now()}"), f"150=4|37={ack[37]}|55={CALL}")
