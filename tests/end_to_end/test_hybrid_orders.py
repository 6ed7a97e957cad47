"""Contingency orders, the exposure rule, corrections, drop copy and explanations, over FIX and HTTP."""

import pytest

from tests.end_to_end.peers import expect


def changed(what, version, status):
    """A bust or a correction, in each version's own way."""
    transaction, exec_type = {"bust": (1, "H"), "correction": (2, "G")}[what]
    return f"39={status}|" + (f"20={transaction}|150={status}" if version == "4.2" else f"20=|150={exec_type}")


@pytest.mark.parametrize(("price", "kind"), [(None, 3), ("1.20", 4)])
def test_a_stop_wakes_on_a_trade_at_its_price(hybrid_venue, crowd, price, kind):
    maker, ann, bob = crowd("XYZ", "MM1", "ANN", "BOB")
    maker.quote("1.00", "1.20")
    expect(ann.buy(5, price, f"40={kind}|99=1.20"), f"150=0|40={kind}|99=1.20")
    assert hybrid_venue.book() == ([("1.00", 10)], [("1.20", 10)])
    bob.buy(1)
    expect(ann.sync(), "32=5|31=1.20|39=2")
    expect(ann.buy(5, price, f"40={kind}"), "150=8|58=MISSING_TAG")


def test_all_or_none_is_hidden_until_it_can_fill_whole(hybrid_venue, crowd):
    maker, ann = crowd("XYZ", "MM1", "ANN")
    maker.quote("1.00", "1.20")
    expect(ann.buy(15, "1.20", "18=G"), "150=0|18=G")
    assert hybrid_venue.book() == ([("1.00", 10)], [("1.20", 10)])
    maker.quote("1.00", "1.20", 15)
    expect(ann.sync(), "32=15|39=2")


@pytest.mark.parametrize("capacity", ["47=F", "47=B|377=Y"])
def test_a_firm_exposes_its_customer_for_30_seconds(hybrid_venue, crowd, capacity):
    [ann] = crowd("XYZ", "ANN")
    ann.buy(5, "1.10")
    hybrid_venue.advance(29.9)
    expect(ann.sell(5, "1.10", capacity), "150=0", "150=4|58=EXPOSURE_RULE")
    hybrid_venue.advance(0.1)
    expect(ann.sell(5, "1.10", capacity), "150=0", "32=5", "32=5")


def test_a_bust_needs_both_parties_and_reaches_both(hybrid_venue, crowd, fix):
    ann, bob = crowd("XYZ", "ANN", "BOB")
    bob.sell(10, "1.10")
    bought, [sold] = ann.buy(4, "1.10")[1], bob.sync()
    path = f"/api/trades/{bought[17]}/nullify"
    assert hybrid_venue.http.post(path, json={"agreed_by": ["ANN"]}).json()["field"] == "agreed_by"
    assert hybrid_venue.post(path, agreed_by=["ANN", "BOB"])["nullified"]
    expect(ann.sync(), f"{changed('bust', fix, 4)}|19={bought[17]}|14=0|151=0|32=4|58=NULLIFIED")
    expect(bob.sync(), f"{changed('bust', fix, 0)}|19={sold[17]}|14=0|151=6")
    assert hybrid_venue.book() == ([], [("1.10", 6)])
    assert hybrid_venue.http.post(path, json={"official": "X"}).status_code == 409


def test_a_correction_reaches_both_sides(hybrid_venue, crowd, fix):
    maker, ann = crowd("XYZ", "MM1", "ANN")
    maker.quote("1.00", "1.20")
    bought, [sold] = ann.buy(4)[1], maker.sync()
    hybrid_venue.post(f"/api/trades/{bought[17]}/correct", price="1.15", official="Handler 4", reason="typo, café")
    expect(ann.sync(), f"{changed('correction', fix, 2)}|19={bought[17]}|31=1.15|6=1.15|58=PRICE_CORRECTED")
    expect(maker.sync(), f"{changed('correction', fix, 1)}|19={sold[17]}|31=1.15|14=4")


def test_drop_copies_come_in_the_readers_version(hybrid_venue, crowd):
    maker, ann, old, new = crowd("XYZ", "MM1", "ANN", "COPY42", "COPY44")
    maker.quote("1.00", "1.20")
    accepted, fill = ann.buy(4, more="55=XYZ|202=50|461=OCXXXX|541=20270115")
    ann.status(accepted[11])
    hybrid_venue.post(f"/api/trades/{fill[17]}/nullify", official="X")
    ann.buy(0, "1.00")
    resting = ann.buy(5, "1.00")[0]
    ann.replace(resting[11], 4, "1.00")
    rest = ("150=8|58=BAD_QUANTITY", "150=0", "150=5")
    expect(old.sync(), "150=0|109=ANN", f"20=0|150=2|17={fill[17]}|32=4", changed("bust", "4.2", 4), *rest)
    expect(new.sync(), "150=0|448=ANN|797=Y", f"150=F|17={fill[17]}|32=4", changed("bust", "4.4", 4), *rest)
    expect(old.buy(1, "1.00"), "58=NOT_PERMITTED")


def test_a_trade_is_explained(hybrid_venue, crowd):
    ann, *makers = crowd("XYZ", "ANN", "MM1", "MM2", "MM3")
    for maker, size in zip(makers, (20, 30, 50), strict=True):
        maker.quote("1.00", "1.20", size)
    fill = ann.buy(60)[1]
    makers[0].quote("1.00", "1.20", 99)  # the explanation keeps the sizes of the moment
    trade = hybrid_venue.get(f"/api/trades/{fill[17]}")
    assert [(each["firm"], each["size"]) for each in trade["at_price"]] == [("MM1", 20), ("MM2", 30), ("MM3", 50)]
    assert {each["firm"]: each["quantity"] for each in trade["fills"]} == {"MM1": 16, "MM2": 19, "MM3": 25, "ANN": 60}
    assert all(share in " ".join(trade["steps"]) for share in ("16", "19", "25"))
    assert hybrid_venue.get(f"/api/trades?limit=1&symbol={ann.symbol}")[0]["id"] == trade["id"]
