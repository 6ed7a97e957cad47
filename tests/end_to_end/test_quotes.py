"""Quotes over FIX: MassQuote, Quote, QuoteCancel and QuoteStatusRequest."""

import pytest

from tests.end_to_end.peers import CALL, PENNY, PUT, STRIKES, entry, expect

QUOTED, EMPTY = ([("1.00", 10)], [("1.20", 10)]), ([], [])
UNLISTED = "XYZ270115C00051000"


def quoted(client):
    """The series in which a client has a quote."""
    return {answer[55] for answer in client.ask("35=a|55=XYZ") if answer[132]}


def test_many_sets_are_acknowledged_once(members):
    mm1 = members[0]
    sets = [[entry(n, symbol) for n, symbol in enumerate(STRIKES[at : at + 50])] for at in range(0, 300, 50)]
    expect(mm1.mass_quote(*sets), "35=b|297=0|296=|58=")
    assert quoted(mm1) == set(STRIKES)


def test_a_set_as_the_stock_dictionary_has_it(members, shared_venue):
    sets = f"296=1|302=s|311=XYZ|304=2|295=2|{entry('a')}|{entry('b', PUT)}"
    expect(members[0].ask(f"35=i|{sets}|117=last|301=2"), "35=b|117=last|297=0|296=")
    assert shared_venue.book() == shared_venue.book(PUT) == QUOTED


def test_entries_may_differ_in_their_fields_and_lean_on_defaults(members, shared_venue):
    entries = [
        f"299=a|135=10.0|134=10|133=1.200|132=1|55={CALL}|336=DAY",
        "299=b|202=50|201=0|541=20270115|132=1.00|133=1.20",
    ]
    expect(members[0].ask(f"35=i|117=q|293=10|294=10|296=1|302=1|311=XYZ|295=2|{'|'.join(entries)}"), "297=0|296=")
    assert shared_venue.book() == shared_venue.book(PUT) == QUOTED


@pytest.mark.parametrize(
    ("bad", "code", "text"),
    [
        (entry("x", UNLISTED), 1, f"UNKNOWN_SERIES: Symbol (55)={UNLISTED}"),
        (entry("x", "XYZ|201=7|202=abc|541=20270115"), 1, "UNKNOWN_SERIES: PutOrCall (201)=7"),
        (entry("x", "XYZ|201=1|202=50|541=20279999"), 1, "UNKNOWN_SERIES: MaturityDate (541)=20279999"),
        (entry("x", PENNY), 9, "NOT_APPOINTED"),
        (entry("x", bid="abc"), None, "BAD_FORMAT: BidPx (132)=abc"),
        (entry("x", bid="1.02"), 8, "BAD_TICK: BidPx (132)=1.02"),
        (entry("x", bid="-1.00"), 8, "BAD_PRICE: BidPx (132)=-1.00"),
        (entry("x", bid="1.20"), 7, "CROSSED_QUOTE: BidPx (132)=1.20"),
        (entry("x", size="-5"), 3, "BAD_QUANTITY: BidSize (134)=-5"),
        (entry("x", size="10.5"), 3, "BAD_QUANTITY: BidSize (134)=10.5"),
        (entry("x", size="9"), 3, "QUOTE_TOO_SMALL: BidSize (134)=9"),
        (f"299=x|55={CALL}|132=1.00|134=10", 7, "ONE_SIDED_QUOTE: OfferPx (133)"),
        (f"299=x|55={CALL}|132=1.00|133=1.20", None, "MISSING_TAG: BidSize (134)"),
        (entry("x", "caf\udce9"), None, "BAD_FORMAT: Symbol (55)"),
    ],
    ids=lambda value: ascii(value)[:40],
)
def test_a_bad_entry_is_rejected_alone(members, bad, code, text):
    mm1 = members[0]
    answers = mm1.mass_quote([entry("a", STRIKES[0])], [entry("b", STRIKES[1]), bad, entry("c", STRIKES[2])])
    [ack] = expect(answers, f"35=b|297=0|296=1|302=2|295=1|299=x|58={text}")
    assert ack[368] == str(code) if code else ack[368]
    assert quoted(mm1) == set(STRIKES[:3])


def test_every_rejected_entry_is_listed_in_its_set(members):
    first, second = [entry("a", bid="abc"), entry("b"), entry("c", UNLISTED)], [entry("d", PUT, size=1)]
    [ack] = expect(members[0].mass_quote(first, [entry("e", PUT)], second), "297=0|58=BAD_FORMAT")
    assert (ack.all(302), ack.all(295), ack.all(299)) == (["1", "3"], ["2", "1"], ["a", "c", "d"])
    assert ack.all(368)[1:] == ["1", "3"]


@pytest.mark.parametrize("where", [0, 1, 2])
@pytest.mark.parametrize("place", ["|55=", "|133=", "|END"])
def test_an_unknown_tag_in_an_entry_drops_nothing(members, where, place):
    mm1 = members[0]
    entries = [entry(n, symbol) + "|END" for n, symbol in enumerate(STRIKES[:3])]
    entries[where] = entries[where].replace(place, f"|9999=x{place}")
    [answer] = mm1.mass_quote([each.removesuffix("|END") for each in entries])
    if answer.matches("35=b|297=0|296="):
        assert quoted(mm1) == set(STRIKES[:3])
    else:
        assert "9999" in answer[58]
        assert quoted(mm1) == set()


@pytest.mark.parametrize(
    ("sets", "tag"),
    [
        (f"296=1|302=1|295=3|{entry('a')}|{entry('b', PUT)}", 295),
        (f"296=1|302=1|295=1|{entry('a')}|{entry('b', PUT)}", 295),
        (f"296=1|302=1|295=x|{entry('a')}", 295),
        (f"296=2|302=1|295=1|{entry('a')}|302=2|295=2|{entry('b', PUT)}", 295),
        (f"296=2|302=1|295=1|{entry('a')}", 296),
        (f"296=1|302=1|295=1|{entry('a')}|132=0.50", 299),
    ],
    ids=range(6),
)
def test_a_wrong_count_applies_nothing(members, sets, tag):
    mm1 = members[0]
    [answer] = mm1.ask(f"35=i|117=q|{sets}")
    assert answer.matches("35=3") or (answer.matches("35=b|297=5") and answer[300])
    assert f"({tag})" in answer[58]
    assert quoted(mm1) == set()


@pytest.mark.parametrize(
    ("level", "when_good", "when_bad"), [("", 1, 1), ("301=0", 0, 0), ("301=1", 0, 1), ("301=2", 1, 1)]
)
def test_response_levels(members, level, when_good, when_bad):
    mm1 = members[0]
    assert len(mm1.mass_quote([entry("a")], more=level)) == when_good
    assert len(mm1.mass_quote([entry("a", UNLISTED)], more=level)) == when_bad
    assert len(mm1.quote("1.00", "1.20", more=f"55={PUT}|{level}")) == when_good
    assert len(mm1.quote("1.00", "1.21", more=level)) == when_bad
    assert quoted(mm1) == {CALL, PUT}


def test_a_firm_without_an_appointment_cannot_quote(members, shared_venue):
    ann = members[1]
    expect(ann.mass_quote([entry("a")]), "35=b|297=5|300=9|58=NOT_APPOINTED")
    expect(ann.quote("1.00", "1.20"), "297=5|58=NOT_APPOINTED")
    assert shared_venue.book() == EMPTY


def test_a_single_quote(members, shared_venue, fix):
    mm1, ann, _ = members
    accepted, rejected = ("35=b", "35=b|300=8") if fix == "4.2" else ("35=AI|132=1.00", "35=AI|300=")
    expect(mm1.quote("1.00", "1.20", more="117=one"), f"{accepted}|117=one|297=0")
    expect(mm1.quote("1.00", "1.21", more="117=two"), f"{rejected}|117=two|297=5|58=BAD_TICK: OfferPx (133)=1.21")
    assert shared_venue.book() == QUOTED
    ann.sell(4, "1.00")
    expect(mm1.sync(), "35=8|11=one|54=1|38=10|32=4|14=4|151=6")
    expect(mm1.quote("0", "0.05"), "297=0")
    assert shared_venue.book() == ([], [("0.05", 10)])
    expect(mm1.quote("", "", 0), "297=0")
    assert shared_venue.book() == EMPTY


def test_reports_describe_the_side_that_traded(members):
    mm1, ann, _ = members
    mm1.mass_quote([f"299=e1|55={CALL}|132=1.00|133=1.20|134=10|135=25"])
    ann.buy(5, "1.20")
    ann.buy(20, "1.20")
    expect(mm1.sync(), "11=e1|54=2|38=25|39=1|14=5|151=20|31=1.20", "11=e1|39=2|32=20|14=25|151=0")
    ann.sell(3, "1.10")
    expect(mm1.mass_quote([entry("e2", bid="1.10")]), "35=b|297=0", "35=8|11=e2|54=1|38=10|14=3|151=7|31=1.10")


def test_quote_cancel(members):
    mm1 = members[0]
    for cancel, status, left in [
        (f"298=1|295=1|55={CALL}", "297=1", {PUT, STRIKES[0]}),
        (f"298=1|295=2|55=XYZ|201=0|202=50|541=20270115|55={CALL}", "297=1", {STRIKES[0]}),
        ("298=3|295=1|55=XYZ", "297=3", set()),
        ("298=3|295=1|55=PNY", "297=3", {CALL, PUT, STRIKES[0]}),
        ("298=4", "297=4", set()),
        (f"298=1|295=2|55={CALL}|55={UNLISTED}", "297=5|300=1|58=UNKNOWN_SERIES", {CALL, PUT, STRIKES[0]}),
        ("298=1", "297=5|58=MISSING_TAG", {CALL, PUT, STRIKES[0]}),
        ("298=2", "297=5|58=UNSUPPORTED", {CALL, PUT, STRIKES[0]}),
    ]:
        mm1.mass_quote([entry("a"), entry("b", PUT), entry("c", STRIKES[0])])
        expect(mm1.ask(f"35=Z|117=z|{cancel}"), f"35=b|117=z|{status}")
        assert quoted(mm1) == left, cancel


def test_quote_status(members, fix):
    mm1, ann, _ = members
    found, none = ("35=S", "35=S|134=0|135=0") if fix == "4.2" else ("35=AI", "35=AI|297=9|58=NO_QUOTE")
    expect(mm1.ask(f"35=a|55={CALL}"), none)
    mm1.mass_quote([entry("a")])
    ann.buy(4, "1.20")
    mm1.sync()
    expect(mm1.ask(f"35=a|55={CALL}"), f"{found}|117=a|132=1.00|133=1.20|134=10|135=6")
    expect(mm1.ask("35=a|55=XYZ|201=1|202=50|541=20270115"), f"{found}|55=XYZ|202=50|135=6")
    expect(ann.ask(f"35=a|55={CALL}"), none)
    expect(mm1.ask(f"35=a|55={UNLISTED}"), "297=5|58=UNKNOWN_SERIES")
