"""Orders end when their terms say, and not before. day.py explains the mirror."""

from tests.end_to_end.peers import expect


def routed_with_a_replace_pending(pit, before, after):
    pit.quote("MM1", "1.00", "1.20")
    pit.open()
    pit.away("1.00", "1.15")
    pit.misbehave("silent")
    order = pit.buy("ANN", 10, "1.15", before)
    ann = pit.clients["ANN"]
    terms = ann.terms(2 if pit.is_mirrored else 1, 10, pit.price("1.05"))
    expect(ann.ask(f"35=G|41={order[11]}|{terms}|{after}"), "150=E")
    pit.do("close")
    pit.advance(3)


def test_a_pending_replace_to_day_expires_with_the_day(pit):
    pit = pit()
    routed_with_a_replace_pending(pit, "59=1", "59=0")
    expect(pit.heard("ANN"), "150=5|59=0", "150=C|59=0|151=0")
    assert pit.book() == ([], [])


def test_a_pending_replace_to_gtc_outlives_the_day(pit):
    pit = pit()
    routed_with_a_replace_pending(pit, "59=0", "59=1")
    [replaced] = expect(pit.heard("ANN"), "150=5|59=1")
    assert pit.book() == ([("1.05", 10)], [])
    expect(pit.clients["ANN"].cancel(replaced[11], f"54={2 if pit.is_mirrored else 1}"), "150=4")


def test_an_all_or_none_order_waits_after_ending_an_exposure(pit):
    pit = pit("HAL")
    pit.quote("MM1", "1.00", "1.20", 10)
    pit.open()
    pit.away("1.00", "1.15")
    pit.buy("ANN", 10, "1.20")
    pit.away("1.00", "1.30")
    expect([pit.buy("BOB", 10, "1.20", "59=1|18=G")], "150=0")
    expect(pit.heard("ANN") + pit.heard("BOB"), "39=2|31=1.20")
    pit.heard("MM2")
    pit.quote("MM2", "1.00", "1.20", 10)
    expect(pit.heard("BOB"), "39=2|32=10|31=1.20")


def test_a_market_sell_with_no_bid_keeps_no_series_shut(pit):
    pit = pit("HAL" if pit().is_mirrored else "XYZ")  # a bid of 0 has no mirror, so the second run tries HAL instead
    maker, ann = pit.clients["MM1"], pit.clients["ANN"]
    expect(maker.quote("0", "0.05"), "297=0")
    expect(ann.sell(1), "150=0")
    pit.open()
    expect(ann.sync(), "150=4|14=0|58=NO_LIQUIDITY")
    assert pit.state() == "open"
