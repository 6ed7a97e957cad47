"""Note 6 of SR-CBOE-2008-30: one ranking for an opening's trade and its exposure. day.py explains the mirror."""

from tests.end_to_end.peers import expect


def test_a_response_goes_to_the_customer_whichever_notice_it_names(pit):
    pit = pit("HAL")
    pit.quote("MM1", "1.00", "1.20", 10)
    pit.away("1.00", "1.25")
    pit.buy("BOB", 10, None, "204=1")
    pit.buy("ANN", 20)
    pit.open()
    expect(pit.heard("ANN") + pit.heard("BOB"), "32=10|31=1.20|151=10")
    *_, last = expect(pit.heard("MM2"), "35=S|132=1.25|134=10", "35=S|132=1.25|134=10")
    pit.sell("MM2", 10, "1.25", f"117={last[117]}")
    pit.advance(0.5)
    expect(pit.heard("ANN"), "39=2|32=10|31=1.25|30=HYBRID")
    expect(pit.heard("BOB"), "39=2|32=10|31=1.25|30=AWAY1")
