"""Who may use the book and the crowd, what is firm at PAR, and which multi-leg prices have priority."""

import pytest

from tests.end_to_end.hybrid import call, put
from tests.end_to_end.peers import expect, now
from tests.end_to_end.running import maker
from tests.end_to_end.test_floor import in_turn, queued

SETTINGS = {
    "BOK": {"book_origins": ["C"], "auto_ex_origins": ["C"]},
    "PAR": {"auto_ex_max": 5},
    "AUT": {"auto_ex_max": 5, "auto_floor": 2},
    "IDX": {"kind": "index"},
    "OWN": {},
}


@pytest.fixture(scope="module")
def hybrid_venue(module_venue):
    roles = {"MM1": "dpm", "MM2": "mm", "REMOTE": "rmm", "ELECTRONIC": "e-dpm"}
    sessions = {name: maker(appointments=dict.fromkeys(SETTINGS, role)) for name, role in roles.items()}
    sessions |= {"ANN": {}, "BOB": {}, "BROKER": {"role": "floor"}}
    return module_venue(
        {name: each | {"cancel_on_disconnect": True} for name, each in sessions.items()},
        fix="4.4",
        classes=[{"root": root, "series": [call(root), put(root)]} | each for root, each in SETTINGS.items()],
    )


def test_a_market_maker_books_an_order_whatever_the_settings(crowd):
    maker, ann = crowd("BOK", "MM2", "ANN")
    expect(maker.sell(10, "1.20", "47=M"), "150=0")
    expect(ann.buy(10, "1.20"), "150=0", "32=10|31=1.20")


def test_a_market_maker_trades_with_booked_orders_whatever_the_settings(crowd):
    dpm, maker, ann = crowd("BOK", "MM1", "MM2", "ANN")
    dpm.quote("1.00", "1.20")
    ann.sell(4, "1.20")
    expect(maker.buy(10, "1.20", "47=M"), "150=0", "32=4|31=1.20", "150=D|151=6|58=ROUTED_PAR")
    expect(dpm.sync())


def test_a_better_away_price_sends_an_order_to_its_firms_booth(venue):
    exchange = venue({"CAT": {"manual_queue": "booth"}}, aways=["AWAY1"], better_away="par")
    exchange.aways["AWAY1"].accept()
    exchange.aways["AWAY1"].quote("1.00", "1.15")
    queued(exchange.logon("CAT").buy(5, "1.20"), "ROUTED_BOOTH")


@pytest.mark.parametrize("how", ["booked", "automatic floor", "open outcry"])
def test_the_dpms_quote_is_firm_from_when_an_order_reaches_par(hybrid_venue, crowd, how):
    dpm, ann = crowd("AUT" if how == "automatic floor" else "PAR", "MM1", "ANN")
    dpm.quote("1.00", "1.20", 50)
    order = queued(ann.buy(60, None))
    dpm.quote("1.30", "1.50", 50)
    if how == "booked":
        hybrid_venue.post(f"{order}/book")
    elif how == "open outcry":
        hybrid_venue.post(f"{order}/trade", price="1.50", responses=in_turn("MM1"))
    else:
        hybrid_venue.advance(2)
    expect(ann.sync(), "32=50|31=1.20", "32=10|31=1.50|39=2")
    expect(dpm.sync(), "54=2|32=50|31=1.20", "54=2|32=10|31=1.50")


def multi_leg(client, root, name, price, *legs):
    terms = f"555={len(legs)}|{'|'.join(legs)}|60={now()}|38=5|40=2|44={price}"
    return client.ask(f"35=AB|11={name}|54=B|55={root}|{terms}")


def leg(symbol, side):
    return f"600={symbol}|623=1|624={side}"


def test_a_straddle_trades_at_the_quoted_prices_if_no_order_is_booked(hybrid_venue, crowd):
    dpm, ann = crowd("PAR", "MM1", "ANN")
    for symbol in (call("PAR"), put("PAR")):
        dpm.quote("1.00", "1.20", more=f"55={symbol}")
    order = queued(multi_leg(ann, "PAR", "STRADDLE", "2.40", leg(call("PAR"), 1), leg(put("PAR"), 1)))
    hybrid_venue.post(f"{order}/trade", leg_prices=["1.20", "1.20"], responses=in_turn("MM2"))
    expect(ann.sync(), "442=2|31=1.20", "442=2|31=1.20", "442=3|31=2.40|39=2")


def test_a_conversion_goes_ahead_of_a_booked_customer_if_a_leg_betters_the_book(hybrid_venue, crowd):
    dpm, ann, bob = crowd("PAR", "MM1", "ANN", "BOB")
    for symbol in (call("PAR"), put("PAR")):
        dpm.quote("1.00", "1.20", more=f"55={symbol}")
    bob.buy(5, "1.05")
    legs = ("600=PAR|609=CS|623=100|624=1", leg(put("PAR"), 1), leg(call("PAR"), 2))
    trade = f"{queued(multi_leg(ann, 'PAR', 'CONVERSION', '50.15', *legs))}/trade"
    level = hybrid_venue.http.post(trade, json={"leg_prices": ["50", "1.20", "1.05"], "responses": in_turn("MM2")})
    assert level.json()["code"] == "CUSTOMER_PRIORITY"
    hybrid_venue.post(trade, leg_prices=["50", "1.15", "1.05"], responses=in_turn("MM2"))
    expect(ann.sync(), "31=50.00", "31=1.15", "31=1.05", "442=3|31=50.10|39=2")
    expect(bob.sync())


def test_a_floor_broker_may_not_act_for_its_firm_in_an_index_class(crowd):
    [broker] = crowd("IDX", "BROKER")
    expect(broker.buy(5, "1.00", "47=F"), "150=8|58=NOT_PERMITTED")
    expect(broker.buy(5, "1.00", "47=B"), "150=0")
    broker.symbol = call("PAR")
    expect(broker.buy(5, "1.00", "47=F"), "150=0")


@pytest.mark.parametrize("firm", ["REMOTE", "ELECTRONIC"])
def test_those_who_quote_from_off_the_floor_are_not_in_the_crowd(hybrid_venue, crowd, firm):
    maker, ann = crowd("PAR", "MM2", "ANN")
    maker.quote("1.00", "1.20")
    trade = f"{queued(ann.buy(10, '1.20'))}/trade"
    refusal = hybrid_venue.http.post(trade, json={"price": "1.15", "responses": in_turn("MM2", firm)})
    assert refusal.json()["code"] == "NOT_PERMITTED"
    assert firm in refusal.text
    expect(ann.sync())


def test_an_order_that_grows_is_exposed_again_before_its_firm_takes_it(hybrid_venue, crowd):
    [ann] = crowd("OWN", "ANN")
    order = ann.buy(1, "1.10")[0][11]
    hybrid_venue.advance(31)
    ann.replace(order, 500, "1.10")
    expect(ann.sell(500, "1.10", "47=F"), "150=0", "150=4|14=0|58=EXPOSURE_RULE")
    hybrid_venue.advance(30)
    expect(ann.sell(500, "1.10", "47=F"), "150=0", "32=500", "32=500")


def test_a_quote_does_not_take_its_firms_unexposed_customer(hybrid_venue, crowd):
    [maker] = crowd("OWN", "MM2")
    maker.buy(10, "1.10", "47=C")
    answers = maker.quote("0.90", "1.10")
    assert any("EXPOSURE_RULE" in repr(each) for each in answers)
    assert not any(each.matches("35=8") for each in answers)
    hybrid_venue.advance(30)
    expect([each for each in maker.quote("0.90", "1.10") if each.matches("35=8")], "32=10", "32=10")
