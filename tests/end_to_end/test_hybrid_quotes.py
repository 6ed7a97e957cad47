"""Locks, the N-second group, the risk monitor, RFQs and the class flags, over FIX and HTTP."""

import pytest

from tests.end_to_end.hybrid import call, put
from tests.end_to_end.peers import expect

ACK = "297=0|58="


def notice(code, fix):
    status = {"QUOTE_LOCKED": 12, "QUOTE_ADJUSTED": 13, "QUOTE_RESTORED": 0}[code] if fix == "4.4" else 0
    return f"35=b|297={status}|58={code}"


def test_locked_quotes_are_told_stay_firm_and_then_trade(hybrid_venue, crowd, fix):
    first, second, ann = crowd("XYZ", "MM1", "MM2", "ANN")
    first.quote("1.00", "1.20")
    expect(second.quote("1.20", "1.40"), ACK, notice("QUOTE_LOCKED", fix))
    expect(first.sync(), notice("QUOTE_LOCKED", fix))
    expect(ann.buy(3, "1.20"), "150=0", "32=3|31=1.20")
    hybrid_venue.advance(0.9)
    expect(second.sync())
    hybrid_venue.advance(0.1)
    expect(first.sync(), "32=3", "32=7|31=1.20|54=2")
    expect(second.sync(), "32=7|31=1.20|54=1")


def test_a_crossing_quote_is_moved_to_lock_and_restored(hybrid_venue, crowd, fix):
    first, second = crowd("XYZ", "MM1", "MM2")
    first.quote("1.00", "1.20")
    expect(second.quote("1.25", "1.40"), ACK, notice("QUOTE_ADJUSTED", fix), notice("QUOTE_LOCKED", fix))
    assert [side[0] for side in hybrid_venue.book()] == [("1.20", 10), ("1.20", 10)]
    first.ask("35=Z|117=Z|298=4")
    expect(second.sync(), notice("QUOTE_RESTORED", fix))
    assert hybrid_venue.book() == ([("1.25", 10)], [("1.40", 10)])


@pytest.mark.parametrize(("root", "shares"), [("NSC", (6, 7, 17)), ("CAP", (8, 10, 12))])
def test_the_n_second_group_divides_what_it_took(hybrid_venue, crowd, root, shares):
    ann, *makers = crowd(root, "ANN", "MM1", "MM2", "MM3")
    ann.sell(30, "1.10")
    expect(makers[0].quote("1.10", "1.50", 10), ACK)
    [first] = expect(ann.sync(), "32=10|31=1.10")
    expect(makers[1].quote("1.10", "1.50", 20), ACK)
    expect(makers[2].quote("1.10", "1.50", 100), ACK)
    expect(ann.sync(), "32=20|39=2")
    assert hybrid_venue.http.post(f"/api/trades/{first[17]}/nullify", json={"official": "X"}).status_code == 409
    hybrid_venue.advance(1)
    assert tuple(sum(int(fill[32]) for fill in maker.sync()) for maker in makers) == shares
    assert hybrid_venue.book(call(root))[0] == [("1.10", 100)]


def test_a_floor_brokers_order_joins_the_group(hybrid_venue, crowd):
    ann, maker, broker = crowd("NSC", "ANN", "MM1", "BROKER")
    ann.sell(10, "1.10")
    maker.quote("1.10", "1.50")
    expect(broker.buy(10, "1.10"), "150=0")
    hybrid_venue.advance(1)
    expect(broker.sync(), "32=5")
    expect(maker.sync(), "32=5")


@pytest.mark.parametrize(("wait_s", "trips"), [(0, True), (6, False)])
def test_the_configured_risk_monitor(hybrid_venue, crowd, wait_s, trips):
    maker, ann = crowd("QRM", "MM1", "ANN")
    maker.quote("1.00", "1.20", 200)
    maker.quote("1.00", "1.20", more=f"55={put('QRM')}")
    ann.buy(60)
    ann.sell(40)
    expect(maker.sync(), "32=60", "32=40")
    hybrid_venue.advance(wait_s)
    ann.buy(1)
    expect(maker.sync(), "32=1", *["35=b|297=3|58=QRM_TRIPPED"] * trips)
    assert (hybrid_venue.book(put("QRM")) == ([], [])) == trips
    expect(maker.quote("1.00", "1.20"), ACK)


def test_the_risk_monitor_is_set_and_removed_over_http(hybrid_venue, crowd):
    maker, ann = crowd("QRM", "MM2", "ANN")
    path = "/api/classes/QRM/qrm/MM2"
    view = hybrid_venue.http.put(path, json={"contracts": 4, "seconds": 5}).json()
    assert view["qrm"]["MM2"] == {"contracts": 4, "seconds": 5, "trips": 0}
    maker.quote("1.00", "1.20")
    ann.buy(5)
    expect(maker.sync(), "32=5", "58=QRM_TRIPPED")
    assert "MM2" not in hybrid_venue.http.delete(path).json()["qrm"]
    maker.quote("1.00", "1.20")
    ann.buy(5)
    expect(maker.sync(), "32=5")


def test_an_rfq_reaches_the_market_makers_only(crowd, fix):
    ann, bob, *makers = crowd("XYZ", "ANN", "BOB", "MM1", "MM2")
    expect(ann.ask(f"35=R|131=R1|146=1|55={ann.symbol}|54=1|38=25"))
    for maker in makers:
        expect(maker.sync(), f"35=R|131=R1|55={ann.symbol}|54=1|38=25")
    expect(bob.sync())
    refusal = "35=b|297=5|300=1" if fix == "4.2" else "35=AG|658=1"
    expect(ann.ask(f"35=R|131=R2|146=2|55={ann.symbol}|55={call('NOPE')}"), f"{refusal}|131=R2|58=UNKNOWN_SERIES")
    expect(makers[0].sync())


def test_the_one_up_flag_lowers_the_least_size(hybrid_venue, crowd):
    [maker] = crowd("XYZ", "MM1")
    hybrid_venue.post("/api/classes/XYZ/one-up", flagged=True)
    expect(maker.quote("1.00", "1.20", 1), ACK)
    hybrid_venue.post("/api/classes/XYZ/one-up", flagged=False)
    expect(maker.quote("1.00", "1.20", 1), "297=5|58=QUOTE_TOO_SMALL")


def test_a_wide_quote_is_rejected_only_where_the_class_says(crowd):
    [maker] = crowd("WID", "MM1")
    expect(maker.quote("1.00", "6.00"), ACK)
    expect(maker.quote("1.00", "6.10"), "297=5|58=QUOTE_TOO_WIDE")
    expect(maker.quote("1.00", "6.10", more=f"55={call('XYZ')}"), ACK)


def test_linkage_orders_go_on_the_active_lmms_account(venue, fix):
    lmm = {"appointments": {"XYZ": "lmm"}}
    exchange = venue({"MM1": lmm, "MM2": lmm, "ANN": {}}, fix=fix, kind="index", aways=["AWAY1"])
    away, ann = exchange.aways["AWAY1"], exchange.logon("ANN")
    away.accept()
    away.quote("1.00", "1.15")
    assert exchange.post("/api/classes/XYZ/active-lmm", firm="MM2")["lead"] == "MM2"
    ann.buy(5, "1.15")
    expect(away.sync(), "35=D|1=MM2")
