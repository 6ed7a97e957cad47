"""Linkage together with the book, the day and the officials. The test plays the away market."""

import pytest

from tests.end_to_end.peers import CALL, expect
from tests.end_to_end.running import maker
from tests.end_to_end.test_reports import rows
from tests.end_to_end.test_stub_away_api import running_stub

_SESSIONS = {"MM1": maker("dpm"), "MM2": maker(), "ANN": {}, "BOB": {}, "AWAY1": {"role": "linkage"}}


@pytest.fixture(scope="module")
def exchange(module_venue, fix):
    exchange = module_venue(_SESSIONS, fix=fix, aways=["AWAY1"], firm_broker_dealer_size=5, opening_quote="any")
    exchange.aways["AWAY1"].accept()
    return exchange


@pytest.fixture(scope="module")
def peers(exchange):
    return *exchange.logon(*_SESSIONS), exchange.aways["AWAY1"]


def next_day(exchange):
    for step in ("close", "preopen", "open"):
        exchange.post(f"/api/classes/XYZ/{step}")


@pytest.fixture
def market(exchange, peers):
    """A new day, on which MM2 quotes 1.00-1.20, 100 up. The DPM does not quote."""
    _, mm2, ann, bob, _, away = peers
    away.quote()
    next_day(exchange)
    mm2.quote("1.00", "1.20", 100)
    exchange.advance(10)
    for peer in peers:
        peer.sync()
    return ann, bob, away


def route(ann, away, quantity=10):
    away.quote("0.95", "1.15")
    expect(ann.buy(quantity, "1.20"), "150=0")
    return expect(away.sync(), "35=D")[0]


def print_away(away, size, price):
    return away.ask(f"35=X|268=1|279=0|269=2|55={CALL}|270={price}|271={size}")


def test_the_dpm_satisfies_for_a_customer_who_traded_through(market, peers):
    ann, _, away = market
    away.cancel(route(ann, away))
    expect(ann.sync(), "39=2|32=10|31=1.20")

    expect(peers[4].sell(10, "1.15", "59=3|47=S"), "150=0", "39=2|32=10|31=1.15")
    expect(ann.sync())
    expect(peers[0].sync(), "54=1|32=10|31=1.15")


def test_the_rest_of_a_satisfied_order_stays_displayed_and_pays_no_fee(market, exchange):
    ann, bob, away = market
    ann.buy(100, "1.10")
    [sent] = expect(print_away(away, 1, "1.05"), "35=D|47=S|38=1|44=1.10")

    assert exchange.book()[0][0] == ("1.10", 99)
    expect(bob.sell(50), "150=0", "39=2|32=50|31=1.10")
    away.fill(sent)
    expect(ann.sync(), "32=50|151=50", "32=1|30=AWAY1|14=51|151=49")
    assert exchange.book()[0][0] == ("1.10", 49)
    assert ("S", "1", "0.00") in rows(exchange, "linkage", "kind contracts_filled fees", "--fee", "0.25")


@pytest.mark.parametrize("is_overnight", [False, True])
def test_three_fruitless_tries_excuse_nothing_after_a_replace(market, exchange, peers, is_overnight):
    ann, _, away = market
    away.quote("0.95", "1.10")
    [order] = expect(ann.buy(10, "1.10", "59=1"), "150=0")
    for _ in range(3):
        [sent] = expect(away.sync(), "35=D")
        away.quote("0.95", "1.10")
        away.send(f"35=j|372=D|380=0|379={sent[11]}")
    expect(away.quote("0.95", "1.15"))
    if is_overnight:
        next_day(exchange)
        peers[1].quote("1.00", "1.20", 100)
        exchange.advance(10)
        ann.sync()

    expect(ann.replace(order[11], 10, "1.20", "59=1"), "150=5")
    away.fill(*expect(away.sync(), "35=D|44=1.15"))
    expect(ann.sync(), "39=2|31=1.15")


def test_a_market_is_told_of_its_removal_and_restoration(market, exchange):
    away = market[2]
    exchange.post("/api/away/AWAY1/remove", root="XYZ", reason="stale quotes")
    [news] = expect(away.sync(), "35=B|33=1|58=NBBO_REMOVED")
    assert "XYZ" in news[148] and news[58].endswith("stale quotes")
    away.logout()
    expect(away.accept(), "35=V", "35=B|58=NBBO_REMOVED")
    exchange.post("/api/away/AWAY1/restore")
    expect(away.sync(), "35=B|58=NBBO_RESTORED")


@pytest.mark.parametrize(("correction", "bust"), [("20=2", "20=1"), ("150=G", "150=H")])
def test_an_away_correction_and_bust_are_passed_on(market, fix, correction, bust):
    ann, _, away = market
    corrected, busted = ("20=2", "20=1") if fix == "4.2" else ("150=G", "150=H")
    sent = route(ann, away)
    away.fill(sent, more="17=F")
    [fill] = expect(ann.sync(), "39=2|32=10")

    for wrong, code in [
        ("31=1.20", "BAD_PRICE"),
        ("32=11", "OVERFILL"),
        ("54=2", "WRONG_SIDE"),
        ("19=", "MISSING_TAG"),
    ]:
        expect(away.fill(sent, more=f"{correction}|19=F|{wrong}"), f"35=Q|58={code}")
    expect(away.fill(sent, more=f"{correction}|17=C|19=F|31=1.10"))
    expect(ann.sync(), f"{corrected}|19={fill[17]}|31=1.10|6=1.10|30=AWAY1")
    expect(away.fill(sent, more=f"{correction}|17=D|19=C|31=1.10|32=8"))
    [last] = expect(ann.sync(), f"{corrected}|32=8|14=8|151=0")
    expect(away.fill(sent, more=f"{bust}|19=D|11="))
    expect(ann.sync(), f"{busted}|19={last[17]}|32=8|14=0|151=0|39=4|30=AWAY1|58=NULLIFIED")
    expect(away.fill(sent, more=f"{bust}|19=F"), "35=Q|58=WRONG_STATE")
    expect(ann.sync())


def test_a_bust_while_the_linkage_order_is_out_reopens_nothing(market):
    ann, _, away = market
    sent = route(ann, away)
    away.fill(sent, 4, "17=F")
    away.fill(sent, 4, "20=1|19=F")
    away.cancel(sent)
    expect(ann.sync(), "32=4", "38=6|14=0|151=6", "39=2|32=6|31=1.20")


def test_a_correction_beyond_a_limit_needs_the_firms_agreement(market, exchange):
    ann = market[0]
    _, fill = ann.buy(10, "1.20")
    refused = exchange.http.post(f"/api/trades/{fill[17]}/correct", json={"official": "PAT", "price": "50.00"})
    assert "NOT_PERMITTED" in refused.text and "beyond the limit" in refused.text
    expect(ann.sync())
    exchange.post(f"/api/trades/{fill[17]}/correct", official="PAT", price="1.25", agreed_by=["ANN"])
    expect(ann.sync(), "31=1.25|58=PRICE_CORRECTED")


def test_a_broker_dealer_gets_the_published_size(market):
    expect(market[0].buy(20, "1.20", "47=B"), "150=0", "32=5|31=1.20", "151=15|58=ROUTED_PAR")


def test_the_stub_corrects_and_busts_on_demand(tmp_path, venue):
    scenario = f'[away]\ncomp_id = "AWAY1"\n[[quote]]\nsymbol = "{CALL}"\noffer = 1.15\noffer_size = 10\n'
    with running_stub(tmp_path, scenario) as stub:
        exchange = venue(fix="4.2", aways={"AWAY1": stub.fix_port})
        ann = exchange.logon("ANN")
        stub.do("sync")
        assert stub.post("bust").status_code == 409
        ann.send(f"35=D|{ann.terms(1, 10, '1.20')}")
        heard = ann.sync()
        stub.do("sync")
        stub.do("correct", price="1.10", spelling="ExecType")
        stub.do("bust")
        exchange.post("/api/away/AWAY1/remove")
        stub.do("sync")

        expect(heard + ann.sync(), "150=0", "39=2|31=1.15", "20=2|31=1.10", "20=1|14=0")
        assert [each["type"] for each in stub.read("received")] == ["V", "D", "B"]
        assert rows(exchange, "linkage", "contracts_filled fees", "--fee", "0.25") == [("0", "0.00")]
