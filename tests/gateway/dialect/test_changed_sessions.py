"""A session with a new version or new echo tags gets the reports on its earlier orders in its new form."""

from itertools import permutations

import pytest

from gateway.journal.records import Commanded
from matching import commands
from tests.end_to_end import specification, stock
from tests.end_to_end.peers import CALL, PUT
from tests.gateway.core.bare_venue import NOW_NS, BareVenue

BOB = {"comp_id": "BOB"}
TERMS = "38=1|40=2|44=1.00"
NAMES = {  # one series, in tags that the version has and another lacks
    "4.2": "55=XY|65=Z|200=202701|205=15|201=1|202=50|77=O",
    "4.4": "55=XY|65=Z|461=OCXXXX|541=20270115|202=50|77=R",
    "5.0SP2": "55=XYZ|461=OCXXXX|200=20270115|202=50|77=D",
}
CHANGES = list(permutations(NAMES, 2))


def anns(sent, version):
    """ANN's reports, each checked against the version's stock dictionary and the specification's text."""
    reports = []
    for pairs in (pairs for session, pairs in sent if session == "ANN"):
        header = [(8, stock.begin_string(version)), (9, "1"), pairs[0], (49, "HYBRID"), (56, "ANN"), (34, "2")]
        whole = [*header, (52, "20270104-14:30:00"), *pairs[1:], (10, "000")]
        stock.check(version, whole)
        reports.append(specification.check(version, whole))
    return reports


def come_back(bare, **settings):
    bare.configure(BOB)
    bare.configure(BOB, {"comp_id": "ANN", **settings})


@pytest.mark.parametrize("old, new", CHANGES)
def test_a_status_answer_and_a_bust(tmp_path, old, new):
    bare = BareVenue(tmp_path, BOB, {"comp_id": "ANN", "fix": old})
    bare.send("BOB", f"35=D|11=sell|54=2|55={CALL}|{TERMS}")
    assert [each[39] for each in anns(bare.send("ANN", f"35=D|11=buy|1=mine|54=1|{NAMES[old]}|{TERMS}"), old)] == [
        "0",
        "2",
    ]
    come_back(bare, fix=new)

    sent = bare.send("ANN", f"35=H|11=buy|54=1|55={CALL}")
    sent += bare.handle(Commanded(NOW_NS, commands.Nullify(1, commands.Authority(agreed_by=("ANN", "BOB")))))

    status, bust = anns(sent, new)
    for report in (status, bust):
        expiry = report[200] + report[205] if new == "4.2" else report.get(541) or report[200]
        assert (report[55] + report.get(65, ""), expiry, report[202], report[1]) == ("XYZ", "20270115", "50", "mine")
        assert report.get(201) == "1" or report[461] == "OCXXXX"
        assert report.get(77) == {"4.2": "O", "4.4": "R" if new == "5.0SP2" else None, "5.0SP2": None}[old]


@pytest.mark.parametrize("old, new", CHANGES)
def test_a_multi_leg_order(tmp_path, old, new):
    bare = BareVenue(tmp_path, BOB, {"comp_id": "ANN", "fix": old})
    legs = f"555=2|600={CALL}|623=1|624=1|600={PUT}|623=2|624=2"
    bare.send("ANN", f"35=AB|11=legs|54=C|55=XYZ|{legs}|{TERMS}")
    assert [each[39] for each in anns(bare.send("ANN", "35=F|11=out|41=legs|54=2|55=XYZ"), old)] == ["4"]
    come_back(bare, fix=new)

    sent = bare.send("ANN", "35=H|11=legs|54=2|55=XYZ")

    [status] = anns(sent, new)
    assert (status[442], status[54]) == ("3", "2" if "4.2" in (old, new) else "C")
    assert [value for tag, value in sent[0][1] if tag in (600, 623)] == ([] if new == "4.2" else [CALL, "1", PUT, "2"])


def test_only_the_echo_tags_that_the_session_still_lists_are_repeated(tmp_path):
    bare = BareVenue(tmp_path, BOB, {"comp_id": "ANN", "echo_tags": [9001, 9002]})
    bare.send("ANN", f"35=D|11=buy|54=1|55={CALL}|{TERMS}|59=3|9001=a|9002=b")
    come_back(bare, echo_tags=[9002])

    [(_, pairs)] = bare.send("ANN", f"35=H|11=buy|54=1|55={CALL}")

    assert [each for each in pairs if each[0] > 9000] == [(9002, "b")]


@pytest.mark.parametrize("effect, echo_tags", [("X", []), ("R", [77])])
def test_a_firms_own_open_close_stays(tmp_path, effect, echo_tags):
    bare = BareVenue(tmp_path, BOB, {"comp_id": "ANN", "echo_tags": echo_tags})
    bare.send("ANN", f"35=D|11=buy|54=1|55={CALL}|{TERMS}|77={effect}")
    bare.configure(BOB, {"comp_id": "ANN", "echo_tags": echo_tags})

    [(_, pairs)] = bare.send("ANN", f"35=H|11=buy|54=1|55={CALL}")

    assert [value for tag, value in pairs if tag == 77] == [effect]
