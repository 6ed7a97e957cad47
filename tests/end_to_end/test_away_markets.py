"""Linkage with two real stubs. We offer 25 at 1.20. Each test with a `pit` runs again in the mirror."""

from datetime import datetime

import pytest

from tests.end_to_end.peers import CALL, PUT, expect


@pytest.fixture
def pit(pit):
    pit = pit()
    pit.quote("MM1", "1.00", "1.20")
    pit.open()
    return pit


def test_the_round_trip_and_its_line_in_the_log(pit):
    pit.away("0.95", "1.15", 10)
    pit.misbehave("fill", hold=True)
    order = pit.buy("ANN", 30, "1.20")
    [sent] = expect(pit.sent(), "54=1|38=10|44=1.15|59=3|47=A|1=MM1")
    pit.advance(2)
    pit.stubs["AWAY1"].do("release")
    expect(pit.heard("ANN"), "32=10|31=1.15|30=AWAY1", "32=20|31=1.20|30=HYBRID|39=2")

    [line] = pit.venue.get("/api/linkage?limit=1")
    wanted = {"id": sent[11], "market": "AWAY1", "client_id": order[11], "filled": 10, "outcome": "filled"}
    assert {key: line[key] for key in wanted} == wanted
    assert line["nbbo"]["bid" if pit.is_mirrored else "offer"] == line["price"] == pit.price("1.15")
    waited = datetime.fromisoformat(line["answers"][0]["time"]) - datetime.fromisoformat(line["time"])
    assert waited.total_seconds() == 2


@pytest.mark.parametrize(
    ("offer", "size", "fills"),
    [
        ("1.10", 5, ["30=AWAY2|32=5|31=1.10", "30=AWAY1|32=7"]),
        ("1.15", 11, ["30=AWAY2|32=11", "30=AWAY1|32=1"]),
        ("1.15", 9, ["30=AWAY1|32=10", "30=AWAY2|32=2"]),
    ],
)
def test_the_better_price_goes_first_and_then_the_larger_size(pit, offer, size, fills):
    pit.away("0.95", "1.15", 10)
    pit.away("0.95", offer, size, "AWAY2")
    pit.buy("ANN", 12, "1.20")
    pit.settle()
    expect(pit.heard("ANN"), *fills)


def test_a_quote_that_is_not_firm_is_passed_over(pit):
    pit.away("0.95", "1.15", firm=False)
    pit.buy("ANN", 10, "1.20")
    expect(pit.heard("ANN") + pit.sent(), "39=2|31=1.20")


@pytest.mark.parametrize(("root", "filled_by"), [(None, "HYBRID"), ("XYZ", "HYBRID"), ("HAL", "AWAY1")])
def test_an_official_removes_a_market_and_restores_it(pit, root, filled_by):
    pit.away("0.95", "1.15")
    market = pit.venue.post("/api/away/AWAY1/remove", root=root, reason="stale")
    pit.buy("ANN", 10, "1.20")
    heard = pit.heard("ANN")
    assert pit.venue.post("/api/away/AWAY1/restore")["removed_from"] == []
    expect(heard, f"39=2|30={filled_by}")
    assert market["rulings"][-1]["what"] == f"removed from {root or 'all classes'}: stale"
    pit.buy("ANN", 10, "1.20")
    expect(pit.heard("ANN"), "39=2|30=AWAY1")


@pytest.mark.parametrize(
    ("action", "rule", "filled_away", "refusal"),
    [
        ("fade", {}, 0, None),
        ("reject", {}, 0, None),
        ("silent", {}, 0, None),
        ("non-firm", {}, 0, None),
        ("fill-twice", {}, 10, "OVERFILL"),
        ("overfill", {}, 0, "OVERFILL"),
        ("resend", {"quantity": 4}, 4, "DUPLICATE_FILL"),
        ("nonsense", {"flaw": "unknown-order"}, 0, "UNKNOWN_ORDER"),
        ("nonsense", {"flaw": "wrong-series"}, 0, "UNKNOWN_SERIES"),
        ("nonsense", {"flaw": "wrong-side"}, 0, "WRONG_SIDE"),
        ("nonsense", {"flaw": "bad-price"}, 0, "BAD_PRICE"),
        ("nonsense", {"flaw": "zero-quantity"}, 0, "OVERFILL"),
        ("nonsense", {"flaw": "garbled"}, 0, None),
    ],
)
def test_the_customer_gets_just_its_order_whatever_the_away_market_does(pit, action, rule, filled_away, refusal):
    pit.away("0.95", "1.15", 10)
    pit.misbehave(action, **rule)
    pit.buy("ANN", 10, "1.20")
    pit.settle()
    pit.advance(3)
    fills = [(each[30], int(each[32])) for each in pit.heard("ANN")]
    assert fills == [each for each in (("AWAY1", filled_away), ("HYBRID", 10 - filled_away)) if each[1]]
    expect(pit.sent(kind="Q"), *([f"58={refusal}"] if refusal else []))


def test_a_market_that_drops_with_an_order_out_does_not_strand_it(pit):
    pit.away("0.95", "1.15", 10)
    pit.misbehave("silent")
    pit.buy("ANN", 10, "1.20")
    pit.settle()
    pit.stubs["AWAY1"].do("disconnect")
    pit.advance(3)
    pit.advance(3)
    [fill] = expect(pit.heard("ANN"), "39=2|32=10")
    assert (fill[30], fill[31]) in (("HYBRID", "1.20"), ("AWAY1", "1.15"))  # the latter if it is back in time


@pytest.mark.parametrize(("kind", "firm_size"), [("A", 20), ("P", 10)])
def test_an_inbound_order_fills_to_the_firm_size_and_the_rest_times_out(pit, kind, firm_size):
    pit.buy("AWAY1", 24, "1.20", f"47={kind}|59=3")
    expect(pit.heard("AWAY1"), f"32={firm_size}|31=1.20", "150=D|58=ROUTED_PAR")
    pit.advance(3)
    expect(pit.heard("AWAY1"), f"150=4|14={firm_size}|58=LINKAGE_TIMEOUT")


def test_an_inbound_order_is_never_routed_on_and_never_rests(pit):
    pit.buy("AWAY1", 5, "1.10", "47=A|59=0")
    expect(pit.heard("AWAY1"), "150=4|58=NO_LIQUIDITY")
    pit.away("0.95", "1.15", market="AWAY2")
    pit.buy("AWAY1", 5, "1.20", "47=P|59=3")
    expect(pit.heard("AWAY1") + pit.sent("AWAY2"), "150=4|14=0|58=WOULD_TRADE_THROUGH")


def test_a_print_through_our_customer_draws_a_satisfaction_order(pit):
    pit.buy("ANN", 10, "1.10")
    pit.buy("BOB", 10, "1.10", "47=B")
    pit.stubs["AWAY1"].do("trades", symbol=pit.symbol, price=pit.price("1.05"), quantity=6)
    expect(pit.sent(), "47=S|54=1|38=6|44=1.10|1=MM1")
    expect(pit.heard("ANN") + pit.heard("BOB"), "32=6|31=1.10|30=AWAY1|151=4")
    assert pit.book()[0][0] == ("1.10", 14)


def test_contracts_that_one_satisfaction_order_returns_do_not_wait_for_the_other(pit):
    pit.buy("ANN", 10, "1.15")
    for quantity in (7, 3):
        pit.misbehave("silent")
        pit.stubs["AWAY1"].do("trades", symbol=pit.symbol, price=pit.price("1.05"), quantity=quantity)
        expect(pit.sent()[-1:], f"47=S|38={quantity}")
        pit.advance(1)
    pit.sell("BOB", 4, "1.15")
    pit.away("0.95", "1.10", 2, "AWAY2")

    pit.advance(1)  # the first times out
    pit.settle()

    expect(pit.heard("ANN"), "32=2|31=1.10|30=AWAY2|151=8", "32=4|31=1.15|30=HYBRID|151=4")
    assert pit.book()[0][0] == ("1.15", 1)
    pit.advance(1)
    assert pit.book()[0][0] == ("1.15", 4)


@pytest.mark.parametrize(
    ("action", "wait_s", "is_owed"), [("reject", 180, True), ("reject", 181, False), ("silent", 3, False)]
)
def test_the_dpm_fills_a_satisfaction_order_for_a_customer_who_traded_through(pit, action, wait_s, is_owed):
    pit.away("0.95", "1.15", 10)
    pit.misbehave(action)
    pit.buy("ANN", 10, "1.20")
    pit.settle()
    pit.advance(wait_s)
    expect(pit.heard("ANN"), "39=2|31=1.20")
    answer = pit.sell("AWAY1", 10, "1.15", "47=S|59=3")
    if is_owed:
        expect([answer, *pit.heard("AWAY1"), *pit.heard("ANN")], "150=0", "39=2|31=1.15")
        expect(pit.heard("MM1")[-1:], "54=1|32=10|31=1.15")
    else:
        expect([answer], "150=8|58=NO_TRADE_THROUGH")


@pytest.fixture(scope="module")
def lmm_venue(module_venue):
    lmm = {"role": "market-maker", "appointments": {"XYZ": "lmm"}}
    exchange = module_venue({"MM1": lmm, "MM2": lmm, "ANN": {}}, aways=["AWAY1"], kind="index")
    exchange.aways["AWAY1"].accept()
    return exchange, exchange.logon("ANN"), exchange.aways["AWAY1"]


def test_the_account_is_the_active_lmms(lmm_venue):
    exchange, ann, away = lmm_venue
    for firm in ("MM2", "MM1"):
        exchange.post("/api/classes/XYZ/active-lmm", firm=firm)
        away.quote(offer="1.15")
        ann.buy(5, "1.15")
        away.fill(*expect(away.sync(), f"35=D|1={firm}"))


def test_bad_data_is_dropped_counted_and_logged_once_for_each_kind(lmm_venue):
    exchange, _, away = lmm_venue
    away.quote("1.00", "1.15")
    for _ in range(3):
        expect(away.quote("1.00", "1.10", symbol="XYZ270115C00099000"))
        expect(away.quote("1.20", "1.10") + away.quote("-1.00", "1.10") + away.quote("1.00", "1.10", size=-1))
    [market] = exchange.get("/api/away")
    assert market["dropped"] == {"UNKNOWN_SERIES": 3, "CROSSED_QUOTE": 3, "BAD_PRICE": 3, "BAD_QUANTITY": 3}
    assert exchange.log_text().count("dropping bad away data") == 4
    assert exchange.get(f"/api/nbbo/{CALL}")["offer"] == "1.15"


@pytest.mark.parametrize("bad", ["270=0|271=5", "270=1.00"])
def test_a_sale_that_snapshots_repeat_is_news_once_and_a_bad_one_hides_no_other(lmm_venue, bad):
    _, ann, away = lmm_venue
    away.quote(symbol=PUT)
    ann.sync()
    ann.buy(5, "1.10", f"55={PUT}")
    snapshot = f"35=W|55={PUT}|268=2|269=2|{bad}|269=2|270=1.05|271=5|273=14:30:{len(bad):02d}"
    away.fill(*expect(away.ask(snapshot), "35=D|47=S|38=5"))
    ann.sync()
    [order] = ann.buy(5, "1.10", f"55={PUT}")
    expect(away.ask(snapshot))
    ann.cancel(order[11], f"55={PUT}")


def test_a_sale_that_came_as_an_increment_is_no_news_in_the_next_snapshot(lmm_venue):
    _, ann, away = lmm_venue
    ann.buy(10, "1.10", f"55={PUT}")
    away.fill(*expect(away.ask(f"35=X|268=1|279=0|269=2|278=T9|55={PUT}|270=1.00|271=3"), "35=D|47=S|38=3"))
    expect(away.ask(f"35=W|55={PUT}|268=1|269=2|270=1.00|271=3"))
