"""QuickFIX reads only the envelope of a long, regular mass quote. Every fault must still be found."""

import pytest

from gateway.dialect.fast_parser import envelope
from gateway.fix.tagvalue import frame, value_of
from tests.end_to_end.peers import entry, expect

ENTRIES = "|".join(entry(f"e{number}", bid=f"0.{5 * number + 10}") for number in range(12))


def mass_quote(sets=1, count=12, entries=ENTRIES, before="", after=""):
    return f"35=i|117=long|{before}296={sets}|302=1|311=XYZ|304=12|295={count}|{entries}{after}"


def framed(body):
    return frame("4.2", f"{body}|".replace("|", "\x01"))


@pytest.fixture
def mm(venue, fix):
    return venue().logon("MM1")


def test_an_envelope_has_all_but_the_entries():
    short = envelope(framed(mass_quote(before="131=asked|", after="|301=2")), "4.2")

    assert short == framed("35=i|117=long|131=asked|296=1|302=1|295=0|301=2")


def test_a_wrong_checksum_has_no_envelope():
    whole = framed(mass_quote())
    assert value_of(envelope(whole, "4.2"), 117) == "long"
    assert envelope(whole.replace("299=e7", "299=e8"), "4.2") is None


def test_every_entry_applies(mm):
    expect(mm.ask(mass_quote(after="|301=2")), "35=b|117=long|297=0")
    expect(mm.ask("35=a|55=XYZ"), "117=e11|132=0.65")


@pytest.mark.parametrize(
    ("body", "answer"),
    [
        (mass_quote(sets=2), "35=3|371=296"),
        (mass_quote(count=13), "35=b|297=5|58=BAD_GROUP_COUNT"),
        (mass_quote(after="|301=7"), "35=3|371=301"),
        (mass_quote(before="44=1|"), "35=3|371=44"),
        (mass_quote(after="|44=1"), "35=3|371=44"),
        (mass_quote(after=f"|301=2|{entry('stray')}"), "35=3"),
        (mass_quote().replace("117=long|", ""), "35=3|371=117"),
    ],
    ids=["sets", "entries", "value", "tag before", "tag after", "entry after", "missing"],
)
def test_a_fault_anywhere_is_rejected_and_nothing_rests(mm, body, answer):
    expect(mm.ask(body), answer)
    [status] = mm.ask("35=a|55=XYZ")
    assert status[117] == "NONE"


@pytest.mark.parametrize("place", ["before", "after"])
def test_custom_tags_are_ignored(mm, place):
    expect(mm.ask(mass_quote(**{place: "9999=x|" if place == "before" else "|301=2|9999=x"})), "35=b|297=0")


def test_one_that_comes_early_keeps_its_entries(mm):
    mm.number += 1
    mm.send(mass_quote())
    mm.number -= 2
    mm.send("35=0")
    mm.number += 1

    expect(mm.sync(), "35=2", "35=b|297=0")
    expect(mm.ask("35=a|55=XYZ"), "117=e11")
