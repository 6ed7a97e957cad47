"""The manual queues and open outcry: orders come over FIX, and the floor works them over HTTP."""

import pytest

from tests.end_to_end.hybrid import call, put
from tests.end_to_end.peers import expect, now

ONLY_44 = pytest.mark.parametrize("fix", ["4.4"], indirect=True)


def queued(reports, code="ROUTED_PAR"):
    """The floor's path to an order that has just gone to a queue."""
    return f"/api/floor/orders/{expect(reports, '150=0', f'150=D|39=0|58={code}')[0][37]}"


def waiting(exchange):
    queues = exchange.get("/api/floor/queues")
    return {name: [each["leaves"] for each in orders] for name, orders in queues.items() if orders}


def in_turn(*firms, size=100):
    return [{"firm": firm, "size": size, "sequence": at} for at, firm in enumerate(firms, 1)]


def straddle(client, root, price):
    legs = f"555=2|600={call(root)}|623=1|624=1|600={put(root)}|623=1|624=1"
    return client.ask(f"35=AB|11={root}-{price}|54=1|55={root}|{legs}|60={now()}|38=5|40=2|44={price}")


def test_ineligible_orders_wait_where_their_origin_or_firm_says(hybrid_venue, crowd):
    maker, ann, cat = crowd("FLR", "MM1", "ANN", "CAT")
    maker.quote("1.00", "1.20", 200)
    expect(ann.buy(50, "1.20"), "150=0", "32=50")
    queued(ann.buy(51, "1.20"))
    queued(ann.buy(2, "1.20", "47=F"), "ROUTED_BART")
    queued(cat.buy(3, "1.05", "47=N"), "ROUTED_BOOTH")
    expect(ann.buy(51, "1.20", "59=3"), "150=0", "150=4|58=NOT_ELIGIBLE")
    assert waiting(hybrid_venue) == {"par": [51], "bart": [2], "booth": [3]}


def test_the_owner_can_replace_and_cancel_in_a_queue(hybrid_venue, crowd):
    maker, ann = crowd("FLR", "MM1", "ANN")
    maker.quote("1.00", "1.20")
    replaced = ann.replace(ann.buy(60, "1.20")[0][11], 70, "1.20")[0]
    assert waiting(hybrid_venue) == {"par": [70]}
    expect(ann.cancel(replaced[11]), "150=4")
    assert waiting(hybrid_venue) == {}


def test_the_floor_routes_books_and_cancels(hybrid_venue, crowd):
    maker, ann = crowd("FLR", "MM1", "ANN")
    maker.quote("1.00", "1.20", 100)
    first, second = queued(ann.buy(60, "1.20")), queued(ann.buy(70, "1.20"))
    assert hybrid_venue.post(f"{first}/route", to="booth")["queue"] == "booth"
    assert hybrid_venue.post(f"{first}/book")["filled"] == 60
    hybrid_venue.post(f"{second}/cancel", reason="no interest")
    expect(ann.sync(), "150=D|58=ROUTED_BOOTH", "32=60|39=2", "150=4|58=FLOOR_CANCELLED: no interest")
    assert hybrid_venue.http.post(f"{second}/book").status_code == 404


def test_a_better_away_price_sends_an_order_to_par_and_the_floor_routes_it(venue, fix):
    exchange = venue(fix=fix, aways=["AWAY1"], better_away="par")
    away, ann = exchange.aways["AWAY1"], exchange.logon("ANN")
    away.accept()
    away.quote("1.00", "1.15")
    order = queued(ann.buy(5, "1.20"))
    expect(away.sync())
    exchange.post(f"{order}/route", to="away")
    away.fill(*expect(away.sync(), "35=D|38=5|44=1.15"))
    expect(ann.sync(), "32=5|31=1.15|30=AWAY1")


def test_open_outcry_gives_70_21_5_and_4(hybrid_venue, crowd):
    ann, bob, *makers = crowd("FLR", "ANN", "BOB", "MM1", "MM2", "MM3")
    bob.sell(50, "1.20", "47=B")
    hybrid_venue.post(f"{queued(ann.buy(100, '1.20'))}/trade", price="1.20", responses=in_turn("MM1", "MM2", "MM3"))
    expect(ann.sync(), "32=100|31=1.20|39=2")
    for party, share in zip((*makers, bob), (70, 21, 5, 4), strict=True):
        expect(party.sync(), f"35=8|54=2|32={share}|31=1.20")


def shares(result):
    return {fill["firm"]: fill["quantity"] for fill in result["trades"][-1]["fills"] if fill["side"] == "sell"}


def test_what_one_declines_is_shared_equally(hybrid_venue, crowd):
    [ann] = crowd("FLR", "ANN")
    responses = [{"firm": "A", "size": 30, "declines": 4}, {"firm": "B", "size": 30}, {"firm": "C", "size": 30}]
    result = hybrid_venue.post(f"{queued(ann.buy(30, '1.20', '47=N'))}/trade", price="1.20", responses=responses)
    assert shares(result) == {"A": 6, "B": 12, "C": 12}


def test_who_trades_at_one_price_goes_first_at_the_next(hybrid_venue, crowd):
    [ann] = crowd("FLR", "ANN")
    trade = f"{queued(ann.buy(40, '1.20', '47=N'))}/trade"
    hybrid_venue.post(trade, price="1.15", quantity=10, responses=in_turn("A"))
    assert shares(hybrid_venue.post(trade, price="1.20", responses=in_turn("B", "A"))) == {"A": 10, "B": 20}


def test_a_cabinet_order_trades_only_in_the_crowd(hybrid_venue, crowd):
    ann, maker = crowd("FLR", "ANN", "MM1")
    paper = {"firm": "ANN", "client_id": "CAB", "symbol": ann.symbol, "side": "sell", "quantity": 5, "price": "0.01"}
    order = f"/api/floor/orders/{hybrid_venue.post('/api/floor/orders', **paper)['order_id']}"
    assert hybrid_venue.http.post(f"{order}/book").status_code == 409
    hybrid_venue.post(f"{order}/trade", price="0.01", responses=in_turn("MM1"))
    expect(ann.sync(), "150=0|11=CAB", "150=D", "32=5|31=0.01")
    expect(maker.sync(), "54=1|32=5|31=0.01")


def test_the_automatic_floor_books_after_its_delay(hybrid_venue, crowd):
    maker, ann = crowd("AUT", "MM1", "ANN")
    maker.quote("1.00", "1.20")
    queued(ann.buy(8, "1.20"))
    hybrid_venue.advance(1.9)
    expect(ann.sync())
    hybrid_venue.advance(0.1)
    expect(ann.sync(), "32=8|39=2")


def test_a_multi_leg_order_is_reported_leg_by_leg(hybrid_venue, crowd):
    maker, ann, old, new = crowd("FLR", "MM1", "ANN", "COPY42", "COPY44")
    for symbol in (call("FLR"), put("FLR")):
        maker.quote("1.00", "1.20", more=f"55={symbol}")
    trade = f"{queued(straddle(ann, 'FLR', '2.40'))}/trade"
    outside = hybrid_venue.http.post(trade, json={"leg_prices": ["1.25", "1.15"], "responses": in_turn("MM1")})
    assert outside.json()["code"] == "WOULD_TRADE_THROUGH"
    hybrid_venue.post(trade, leg_prices=["1.20", "1.15"], responses=in_turn("MM1"))
    fills = (f"442=2|55={call('FLR')}|32=5|31=1.20", f"442=2|55={put('FLR')}|32=5|31=1.15", "442=3|32=5|31=2.35|39=2")
    expect(ann.sync(), *fills)
    expect(maker.sync(), "54=2|31=1.20", "54=2|31=1.15")
    for reader in (old, new):
        expect(reader.sync(), "150=0", "150=D", *fills)


@ONLY_44
def test_the_automatic_floor_trades_legs_with_the_book_or_cancels(hybrid_venue, crowd):
    maker, ann = crowd("AUT", "MM1", "ANN")
    for symbol in (call("AUT"), put("AUT")):
        maker.quote("1.00", "1.20", more=f"55={symbol}")
    expect(straddle(ann, "AUT", "2.41"), "150=8|58=BAD_TICK")
    queued(straddle(ann, "AUT", "2.35"))
    hybrid_venue.advance(2)
    expect(ann.sync(), "150=4|58=NO_LIQUIDITY")
    queued(straddle(ann, "AUT", "2.40"))
    hybrid_venue.advance(2)
    expect(ann.sync(), "442=2|31=1.20", "442=2|31=1.20", "442=3|31=2.40|39=2")


@ONLY_44
def test_a_stock_option_order_trades_and_is_busted_whole(hybrid_venue, crowd):
    ann, old = crowd("FLR", "ANN", "COPY42")
    legs = f"555=2|600=FLR|609=CS|623=100|624=1|600={call('FLR')}|623=1|624=2"
    order = queued(ann.ask(f"35=AB|11=COVERED|54=B|55=FLR|{legs}|60={now()}|38=2|40=2|44=49"))
    hybrid_venue.post(f"{order}/trade", leg_prices=["50.03", "1.10"], responses=in_turn("A"))
    fills = expect(ann.sync(), "55=FLR|54=1|32=200|31=50.03", "54=2|32=2|31=1.10", "442=3|32=2|31=48.93")
    hybrid_venue.post(f"/api/trades/{fills[0][17]}/nullify", official="X")
    expect(ann.sync(), *(f"150=H|19={fill[17]}|14=0" for fill in fills))
    expect(old.sync()[-3:], *(f"20=1|19={fill[17]}" for fill in fills))
