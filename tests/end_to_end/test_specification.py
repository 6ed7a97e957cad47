"""Each rule of specification.py catches a planted fault, in a story that passes without it."""

import pytest

from tests.end_to_end import specification
from tests.end_to_end.journals import check_journals
from tests.end_to_end.peers import parse

ORDER = "35=8|37=1|11=A|55=X|54=1|38=10|40=2|44=1.00|20=0|32=0|31=0|14=0|151=10|6=0"
PART = f"{ORDER}|14=4|151=6|6=1.00|39=1"
STORY = {
    "new": f"{ORDER}|17=1|150=0|39=0",
    "fill": f"{PART}|17=2|150=1|32=4|31=1.00",
    "duplicate": f"{PART}|17=3|150=8|103=6",
    "status": f"{PART}|17=0|20=3|150=1|32=|31=",
    "refused": "35=9|37=1|11=Z|41=A|39=1|102=2",
    "unknown": "35=9|37=NONE|11=Y|41=NO|39=8|102=1",
    "rejected": f"{ORDER}|37=NONE|11=R|17=4|150=8|39=8|151=0",
    "restated": f"{PART}|17=5|150=D|378=4",
    "pending": f"{PART}|17=6|11=B|41=A|150=E|39=E",
    "replaced": f"{PART}|17=7|11=B|41=A|150=5|38=12|151=8",
    "corrected": f"{PART}|17=8|11=B|20=2|19=2|150=1|38=12|151=8|32=4|31=0.90|6=0.90",
    "cancelled": f"{PART}|17=9|11=C|41=B|150=4|39=4|38=12|151=0|6=0.90",
    "busted": f"{ORDER}|17=10|11=B|20=1|19=8|150=4|39=4|38=12|151=0|32=4|31=0.90",
    "mass cancel": "35=r|531=0|532=99",
    "business": "35=j|372=E|379=L1|380=3",
    "quote": "35=S|117=Q|55=X|132=1.00",
    "linkage": "35=D|38=1|40=4|44=1.00|99=1.00",
    "don't know": "35=Q|38=1",
    "subscribe": "35=V|263=1|265=1",
    "list": "35=y|393=2|893=N|146=1|55=X",
    "ack": "35=b|296=1|302=S|311=X|304=1|295=1|299=E",
    "definition": "35=d|55=X|200=202701|205=15",
    "snapshot": "35=W|55=X|268=1|269=0|270=1.00|271=1",
    "update": "35=X|268=1|279=0|269=0|278=E1|55=X|270=1.00|271=1",
    "next update": "35=X|268=1|279=0|269=0|278=E2|55=X|270=1.00|271=1",
}
LACKING = {
    "new": "11 38 32 31 44",
    "restated": "378",
    "pending": "41",
    "replaced": "41",
    "busted": "19",
    "mass cancel": "532",
    "business": "379",
    "quote": "132",
    "linkage": "38 44 99",
    "don't know": "38",
    "subscribe": "265",
    "list": "893",
    "ack": "311 304 299",
    "definition": "200",
    "snapshot": "270 271",
    "update": "269 55 270 271",
}
FAULTS = [
    *(("required", step, f"{tag}=") for step, tags in LACKING.items() for tag in tags.split()),
    ("required", "new", "59=6"),
    ("required", "new", "40=4"),
    ("required", "new", "448=FIRM"),
    ("last", "new", "32=1"),
    ("last", "new", "31=1.00"),
    ("last", "fill", "32=0"),
    ("leaves", "fill", "151=7"),
    ("leaves", "cancelled", "151=8"),
    ("leaves", "rejected", "151=10"),
    ("status", "restated", "39=0"),
    ("status", "replaced", "39=5"),
    ("status", "fill", "39=2"),
    ("pair", "new", "39=4"),
    ("pair", "fill", "150=2"),
    ("pair", "duplicate", "103=0"),
    ("unknown", "unknown", "37=7"),
    ("count", "ack", "304=0"),
    ("count", "list", "393=0"),
    ("exec-id", "fill", "17=1"),
    ("reference", "busted", "19=2"),
    ("cumulative", "fill", "32=3"),
    ("average", "fill", "6=1.01"),
    ("ended", "busted", "150=0|39=0|151=12"),
    ("acknowledged", "fill", "150=0|39=0|14=0|151=10|32=0|31=0"),
    ("chain", "cancelled", "41=A"),
    ("chain", "fill", "11=B"),
    ("terms", "fill", "44=1.05"),
    ("pending", "fill", "39=6"),
    ("pending", "replaced", "150=D|378=4|11=A"),
    ("alive", "rejected", "11=A"),
    ("alive", "unknown", "41=A"),
    ("state", "refused", "39=0"),
    ("state", "duplicate", "38=11|151=7"),
    ("entry", "next update", "278=E1"),
]


def tell(changes):
    session = specification.Session("4.2")
    for step, text in STORY.items():
        fields = dict(parse(f"{text}|{changes.get(step, '')}"))
        session.see([(tag, value) for tag, value in fields.items() if value])
    return session


def test_the_story_passes_as_it_is():
    assert tell({}).orders["1"].last[39] == "4"


@pytest.mark.parametrize(("rule", "step", "change"), FAULTS)
def test_a_planted_fault_is_caught(rule, step, change):
    with pytest.raises(specification.Violation) as caught:
        tell({step: change})
    assert caught.value.rule == rule


def test_every_rule_has_a_planted_fault():
    assert {rule for rule, *_ in FAULTS} == set(specification.RULES)


@pytest.mark.parametrize("text", ["35=d|55=X|48=X", "35=8|37=1|11=A|17=1|150=F|39=2|38=1|14=1|151=0|6=1"])
def test_fix_44_has_required_fields_of_its_own(text):
    with pytest.raises(specification.Violation, match="required"):
        specification.check("4.4", parse(text))


def test_a_journal_is_read_to_its_reports(venue, monkeypatch):
    exchange = venue()
    exchange.logon("ANN").buy(1, "1.00")
    with monkeypatch.context() as patch, pytest.raises(specification.Violation, match="pair"):
        patch.setitem(specification._STATUSES, "0", "2")
        check_journals(exchange.directory)
