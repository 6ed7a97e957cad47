"""ValidUntilTime (62) and QuoteSetValidUntilTime (367), on the venue's clock."""

from datetime import UTC, datetime, timedelta

import pytest

from tests.end_to_end.peers import CALL, PUT, entry, expect

QUOTED, EMPTY = ([("1.00", 10)], [("1.20", 10)]), ([], [])


@pytest.fixture
def after(shared_venue):
    start = datetime.fromisoformat(shared_venue.get("/api/clock")["now"]).astimezone(UTC)
    return lambda seconds: (start + timedelta(seconds=seconds)).strftime("%Y%m%d-%H:%M:%S.%f")[:-3]


def test_a_quote_expires_with_a_notice_and_trades_no_more(members, shared_venue, fix, after):
    mm1, ann, _ = members
    expect(mm1.quote("1.00", "1.20", more=f"62={after(1)}"), "297=0")
    shared_venue.advance(0.9)
    expect(ann.buy(4, "1.20"), "150=0", "39=2")
    shared_venue.advance(0.2)

    expect(mm1.sync(), "32=4", f"35=b|117=|297={1 if fix == '4.2' else 7}|55={CALL}|58=QUOTE_EXPIRED")
    assert shared_venue.book() == EMPTY
    expect(ann.buy(1, "1.20"), "150=0")


def test_the_earlier_of_a_set_s_limit_and_an_entry_s_counts(members, shared_venue, after):
    entries = f"{entry('a')}|62={after(1)}|{entry('b', PUT)}|62={after(9)}"
    expect(members[0].ask(f"35=i|117=q|296=1|302=1|311=XYZ|367={after(3)}|295=2|{entries}"), "297=0|58=")
    for gone in ("a", "b"):
        assert shared_venue.book(PUT) == QUOTED
        shared_venue.advance(2)
        expect(members[0].sync(), f"299={gone}|58=QUOTE_EXPIRED")
    assert shared_venue.book() == shared_venue.book(PUT) == EMPTY


def test_a_time_that_has_passed_is_rejected_and_the_last_quote_stands(members, shared_venue, after):
    expect(members[0].quote("1.00", "1.20", more="62=99991231-23:59:59"), "297=0")
    expect(members[0].mass_quote([f"{entry('a', bid='1.05')}|62={after(-1)}"]), "368=4|58=TOO_LATE")
    expect(members[0].mass_quote([f"{entry('a', bid='1.05')}|62=soon"]), "58=BAD_FORMAT")
    assert shared_venue.book() == QUOTED
