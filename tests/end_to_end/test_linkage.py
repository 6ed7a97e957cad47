"""P/A and P orders, to an away market that the test plays. It offers 10 at 1.15, and we offer 25 at 1.20."""

import json
import subprocess
import sys

import pytest

from tests.end_to_end.peers import CALL, PUT, expect
from tests.end_to_end.running import CHECKOUT, maker, wait_for


@pytest.fixture(scope="module")
def exchange(module_venue, fix):
    exchange = module_venue({"MM1": maker("dpm"), "ANN": {}}, fix=fix, aways=["AWAY1"])
    expect(exchange.aways["AWAY1"].accept(), "35=V|263=1|55=XYZ|269=0|269=1")
    return exchange


@pytest.fixture(scope="module")
def peers(exchange):
    return *exchange.logon("MM1", "ANN"), exchange.aways["AWAY1"]


@pytest.fixture
def market(exchange, peers):
    mm1, ann, away = peers
    away.quote()
    exchange.advance(10)
    mm1.quote("1.00", "1.20", 25)
    away.quote("0.95", "1.15")
    ann.sync()
    return ann, away


def route(ann, away, quantity=10, more=""):
    """Our acknowledgement, and the linkage order."""
    return *expect(ann.buy(quantity, "1.20", more), "150=0"), *expect(away.sync(), "35=D")


@pytest.mark.parametrize(("origin", "kind"), [("C", "A"), ("F", "P"), ("B", "P"), ("M", "P")])
def test_the_better_price_is_taken_first(market, exchange, origin, kind):
    ann, away = market
    _, sent = route(ann, away, 30, f"47={origin}|55=XYZ|201=1|202=50|541=20270115")
    expect([sent], f"55={CALL}|54=1|38=10|40=2|44=1.15|59=3|1=MM1|47={kind}")
    assert exchange.book() == ([("1.00", 25)], [("1.20", 25)])
    expect(away.report(sent, "150=0|39=0|151=10") + away.fill(sent) + away.sync())
    expect(ann.sync(), "39=1|32=10|31=1.15|30=AWAY1", "39=2|32=20|31=1.20|30=HYBRID|6=1.183333")


def test_partial_fills_are_passed_on_and_the_balance_trades_here(market):
    ann, away = market
    _, sent = route(ann, away)
    away.fill(sent, 3)
    away.fill(sent, 2, "31=1.10")
    expect(ann.sync(), "32=3|31=1.15|151=7", "32=2|31=1.10|151=5")
    away.cancel(sent)
    expect(ann.sync(), "39=2|32=5|31=1.20|30=HYBRID")


@pytest.mark.parametrize("how", ["cancel", "reject", "expire", "session reject", "business reject", "by id"])
def test_an_order_that_the_away_market_refuses_trades_here(market, how):
    ann, away = market
    _, sent = route(ann, away)
    if states := {"cancel": "150=4|39=4", "reject": "150=8|39=8|58=caf\udce9", "expire": "150=C|39=C"}.get(how):
        expect(away.report(sent, states))
    elif how == "session reject":
        expect(away.ask(f"35=3|45={sent[34]}"))
    else:
        expect(away.ask("35=j|372=D|380=0|" + (f"379={sent[11]}" if how == "by id" else f"45={sent[34]}")))
    expect(ann.sync(), "39=2|32=10|31=1.20")


def test_silence_times_out_and_a_late_fill_is_refused(market, exchange):
    ann, away = market
    _, sent = route(ann, away)
    exchange.advance(2.999)
    expect(ann.sync())
    exchange.advance(0.001)
    expect(ann.sync(), "39=2|32=10|31=1.20")
    expect(away.fill(sent, more="17=late"), "35=Q|17=late|127=D|58=LATE_FILL")
    expect(ann.sync())


def test_wrong_fills_never_reach_the_customer(market):
    ann, away = market
    _, sent = route(ann, away)
    away.fill(sent, 4, "17=first")
    expect(ann.sync(), "32=4")
    for more, answer in [
        ("17=first", "58=DUPLICATE_FILL"),
        ("32=7", "127=C|58=OVERFILL"),
        ("32=0", "127=C|58=OVERFILL"),
        ("32=1.5", "58=BAD_QUANTITY"),
        ("32=", "58=MISSING_TAG"),
        ("31=1.20", "127=E|58=BAD_PRICE"),
        ("54=2", "127=B|58=WRONG_SIDE"),
        (f"55={PUT}", "127=A|58=UNKNOWN_SERIES"),
        ("11=nothing", "127=D|58=UNKNOWN_ORDER"),
        ("20=1|19=nothing", "127=D|58=UNKNOWN_TRADE"),
    ]:
        expect(away.fill(sent, 4, more), f"35=Q|{answer}")
    expect(ann.sync())
    away.fill(sent, 6)
    expect(away.fill(sent, 1), "35=Q|127=C")
    expect(ann.sync(), "39=2|32=6|14=10|6=1.15")


def test_a_cancel_waits_for_the_answer(market):
    ann, away = market
    order, sent = route(ann, away)
    expect(ann.cancel(order[11], "11=wait"), f"150=6|39=6|11=wait|41={order[11]}")
    expect(ann.cancel(order[11]), "35=9|102=3|39=6|58=CHANGE_PENDING")
    away.fill(sent, 4)
    away.cancel(sent)
    expect(ann.sync(), "32=4|39=6", f"150=4|39=4|11=wait|41={order[11]}|14=4|151=0")


def test_a_pending_cancel_is_too_late_if_all_fills(market):
    ann, away = market
    order, sent = route(ann, away)
    ann.cancel(order[11], "11=beaten")
    away.fill(sent)
    expect(ann.sync(), "32=10|39=2", "35=9|11=beaten|434=1|102=0|39=2")


def test_a_replace_waits_for_the_answer(market):
    ann, away = market
    order, sent = route(ann, away, 11)
    expect(ann.replace(order[11], 12, "1.20", "11=more"), f"150=E|39=E|11=more|41={order[11]}|38=11")
    away.fill(sent)
    expect(ann.sync(), "32=10|30=AWAY1", "150=5|11=more|38=12|151=2", "11=more|39=2|32=2|30=HYBRID")


def test_an_immediate_order_is_not_routed_and_does_not_trade_through(market):
    ann, away = market
    expect(ann.buy(5, "1.20", "59=3"), "150=0", "150=4|14=0|58=WOULD_TRADE_THROUGH")
    expect(away.sync())


def test_a_quote_that_would_trade_through_is_withdrawn_with_a_notice(market, peers):
    ann, away = market
    mm1 = peers[0]
    mm1.quote("1.00", "1.30")
    ann.sell(1, "1.20")
    expect(mm1.quote("1.20", "1.30"), "297=0", "35=b|58=WOULD_TRADE_THROUGH")
    away.quote()
    expect(mm1.quote("1.20", "1.30"), "297=0", "32=1")


@pytest.mark.parametrize(
    ("update", "routed"),
    [
        (f"35=W|55={CALL}|268=1|269=0|270=0.95|271=10", None),
        (f"35=W|55={CALL}|268=0", None),
        (f"35=W|55={CALL}|268=1|269=1|270=1.15|271=10|276=B", None),
        (f"35=W|55={CALL}|268=1|269=1|270=1.15|271=10|276=A I", None),
        (f"35=W|55={CALL}|268=2|269=1|270=1.15|271=7|269=1|270=1.10|271=4", "44=1.10|38=4"),
        (f"35=W|55={CALL}|268=2|269=1|270=1.15|271=7|269=1|270=1.10|271=0", "44=1.15|38=7"),
        (f"35=W|55={CALL}|268=2|269=1|270=1.15|271=7|269=1|270=1.10|271=4|276=I", "44=1.15|38=7"),
        ("35=W|55=XYZ|200=202701|205=15|201=1|202=50|268=1|269=1|270=1.10|271=4", "44=1.10|38=4"),
        (f"35=W|55={CALL}|268=1|269=1|270=abc|271=4", "44=1.15|38=10"),
        ("35=W|55=OTHER|268=1|269=1|270=1.10|271=4", "44=1.15|38=10"),
        (f"35=X|268=1|279=2|269=1|55={CALL}", None),
        (f"35=X|268=2|279=1|269=0|55={CALL}|270=0.90|271=1|279=1|269=1|270=1.10|271=4", "44=1.10|38=4"),
        (f"35=X|268=1|279=0|269=2|55={CALL}|270=1.10|271=4", "44=1.15|38=10"),
    ],
)
def test_market_data_decides_the_route(market, update, routed):
    ann, away = market
    expect(away.ask(update))
    if routed:
        expect(route(ann, away)[1:], routed)
    else:
        expect(ann.buy(10, "1.20"), "150=0", "39=2|31=1.20")


def test_a_market_that_disconnects_leaves_the_nbbo_until_it_is_back(market):
    ann, away = market
    away.drop()
    expect(away.accept(), "35=V|55=XYZ")
    expect(ann.buy(1, "1.20"), "150=0", "39=2|31=1.20")
    away.quote(offer="1.10")
    expect(route(ann, away)[1:], "44=1.10")


def test_the_best_market_is_tried_first_on_the_wall_clock(venue):
    exchange = venue(aways=["AWAY1", "AWAY2"], exchange={"clock": "wall"}, linkage_timeout=0.05)
    for away, offer in zip(exchange.aways.values(), ("1.15", "1.10"), strict=True):
        away.accept()
        away.quote(offer=offer)
    mm1, ann = exchange.logon("MM1", "ANN")
    mm1.quote("1.00", "1.20")
    reports = ann.buy(5, "1.20")
    expect(reports[1:] or [ann.read()], "39=2|31=1.20")
    [second], [first] = (expect(away.sync(), "35=D") for away in exchange.aways.values())
    assert first[60] < second[60]


def test_a_round_trip_to_the_stub(venue, tmp_path):
    scenario = tmp_path / "away.toml"
    scenario.write_text(
        f'[[quote]]\nsymbol = "{CALL}"\noffer = 1.15\n[[rule]]\naction = "part-fill"\nquantity = 4\ntimes = 1\n'
    )
    command = [sys.executable, "-m", "gateway", "away", scenario, "--port", "0", "--log-format", "json"]
    with subprocess.Popen(command, cwd=CHECKOUT, stderr=subprocess.PIPE) as stub:
        try:
            exchange = venue(aways={"AWAY1": json.loads(stub.stderr.readline())["fix_port"]})
            mm1, ann = exchange.logon("MM1", "ANN")
            mm1.quote("1.00", "1.20", 25)
            wait_for(lambda: exchange.get(f"/api/nbbo/{CALL}")["offer"] == "1.15", "the stub's quote")
            reports = ann.buy(30, "1.20")
            while reports[-1][39] != "2":
                reports.append(ann.read())
            expect(reports, "150=0", "32=4|31=1.15|30=AWAY1", "32=6|31=1.15|30=AWAY1", "32=20|31=1.20|30=HYBRID")
        finally:
            stub.kill()
