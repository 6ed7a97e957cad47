"""Rules 6.45A(a) and 6.45B(a): who gets how much at one price."""

import pytest

from matching import events
from tests.matching.venue import BROKER_DEALER, BUY, CUSTOMER, FIRM, MARKET_MAKER, SELL, Venue

# "dpm*2" has two memberships. The incoming order names "pref" as its Preferred Market-Maker.
TABLE = """
resting, in time order                   | incoming | settings                     | fills
mm 20, mm 30, mm 50                      | 60  | uma                               | 16, 19, 25
mm 20, mm 30, mm 50                      | 10  | uma                               | 3, 3, 4
mm 10, mm 10, mm 200                     | 120 | uma                               | 10, 10, 100
mm 10, mm 10, mm 10                      | 1   | uma                               | 1, 0, 0
mm 50, customer 5, customer 10, mm 50    | 25  | uma                               | 5, 5, 10, 5
mm 100, dealer 10, dealer 40, dealer 50  | 60  | uma                               | 30, 7, 11, 12
dpm 20, mm 30, mm 50                     | 40  | uma, greater                      | 16, 11, 13
dpm 20, mm 30, mm 50                     | 40  | uma, none                         | 11, 13, 16
dpm 100, mm 10, mm 10                    | 20  | uma, greater                      | 12, 4, 4
dpm 100, mm 10, mm 10                    | 20  | uma, fixed                        | 8, 6, 6
dpm 100, mm 10, mm 10                    | 100 | uma, fixed                        | 80, 10, 10
dpm 100, e-dpm 10, e-dpm 10, mm 500      | 40  | uma, fixed                        | 10, 5, 5, 20
mm 10, mm 10                             | 5   | pro-rata                          | 3, 2
mm 20, mm 30, mm 50                      | 15  | pro-rata                          | 3, 5, 7
lmm 20, mm 30, mm 50                     | 40  | pro-rata, greater                 | 16, 9, 15
mm 30, mm 50, lmm 20                     | 40  | price-time, greater               | 24, 0, 16

mm 50, customer 10, customer 10          | 15  | uma                               | 0, 10, 5
mm 50, customer 10                       | 10  | uma, no-priority                  | 0, 10
mm 50, customer 10                       | 10  | price-time                        | 0, 10
mm 50, customer 10                       | 10  | price-time, no-priority           | 10, 0
mm 30, customer 10, lmm 10               | 10  | pro-rata, no-priority             | 6, 2, 2
mm 20, mm 30, mm 50                      | 30  | uma, all-parity                   | 10, 10, 10
mm 20, mm 30, mm 50                      | 30  | uma, no-parity                    | 6, 9, 15
mm 20, dealer 10, dealer 10              | 20  | pro-rata                          | 10, 5, 5
dpm*2 50, mm 50                          | 24  | uma, none, index                  | 14, 10
lmm*2 50, mm 50                          | 24  | uma, none, etf                    | 14, 10
dpm*2 50, mm 50                          | 24  | uma, none                         | 12, 12
e-dpm*2 50, mm 50                        | 24  | uma, none, index                  | 12, 12

dpm 50                                   | 20  | uma, fixed                        | 20
mm 90, dpm 50                            | 20  | uma, fixed                        | 10, 10
mm 90, dpm 50                            | 5   | uma, fixed                        | 2, 3
mm 90, mm 90, mm 90, dpm 50              | 30  | uma, fixed                        | 7, 7, 7, 9
mm 90, mm 90, mm 90, mm 90, dpm 50       | 40  | uma, fixed                        | 7, 7, 7, 7, 12
mm 90, dpm 10                            | 60  | uma, fixed                        | 50, 10
mm 90, dpm 50, customer 10               | 30  | uma, fixed                        | 10, 10, 10
dealer 50, dealer 50, dealer 50, dpm 50  | 30  | uma, fixed                        | 5, 5, 5, 15
mm 90, dpm 50                            | 20  | uma, fixed, lowered               | 16, 4
mm 90, lmm 50, lmm 50                    | 20  | uma, fixed                        | 10, 5, 5
mm 90, e-dpm 50, e-dpm 50                | 20  | uma, fixed                        | 10, 5, 5
mm 90, dpm 50, e-dpm 10, e-dpm 50        | 100 | uma, fixed                        | 53, 25, 10, 12
dpm 90, pref 50                          | 20  | uma, fixed                        | 10, 10
dpm 90, mm 90, mm 90, pref 50            | 50  | uma, fixed                        | 10, 10, 10, 20
dpm 90, pref 50                          | 20  | uma, fixed, lowered               | 10, 10
mm 90, pref 10                           | 10  | pro-rata, none                    | 9, 1
lmm 30, mm 50                            | 20  | price-time, fixed                 | 20, 0
"""
SETTINGS = {
    **{name: {"algorithm": name} for name in ("uma", "pro-rata", "price-time")},
    **{name: {"entitlement": name} for name in ("greater", "fixed", "none")},
    **{name: {"kind": name} for name in ("index", "etf")},
    "no-priority": {"customer_priority": False},
    "all-parity": {"uma_parity_weight": 1},
    "no-parity": {"uma_parity_weight": 0},
    "lowered": {"entitlement_percent": (20, 20, 20)},
}
ORIGINS = {"customer": CUSTOMER, "dealer": BROKER_DEALER}


@pytest.mark.parametrize("side", [BUY, SELL], ids=["buy", "sell"])
@pytest.mark.parametrize("row", [" ".join(row.split()) for row in TABLE.splitlines()[2:] if row])
def test_the_allocation_table(row, side):
    resting, (quantity,), words, expected = (cell.strip().split(", ") for cell in row.split("|"))
    crowd = {f"F{number}": each.split() for number, each in enumerate(resting)}
    roles = {
        firm: (kind.removesuffix("*2").replace("pref", "mm"), 1 + kind.endswith("*2"))
        for firm, (kind, _) in crowd.items()
        if kind not in ORIGINS
    }
    market = Venue(roles, **{name: value for word in words for name, value in SETTINGS[word].items()})
    price = "1.20" if side is BUY else "1.00"
    for firm, (kind, size) in crowd.items():
        if kind in ORIGINS:
            market.order(firm, SELL if side is BUY else BUY, int(size), price, origin=ORIGINS[kind])
        else:
            market.quote(firm, "1.00-1.20", int(size))
    preferred = next((firm for firm, (kind, _) in crowd.items() if kind == "pref"), None)

    fills = market.order("BOB", side, int(quantity), price, preferred=preferred).fills

    assert sorted(fills) == [
        (firm, int(share), price) for firm, share in zip(crowd, expected, strict=True) if share != "0"
    ]


def test_a_firms_quote_and_market_maker_orders_are_one_participant_filled_by_time(market):
    market.quote("MM1", "1.00-1.20", 10)
    market.sell("MM1", 40, "1.20", origin=MARKET_MAKER)
    market.quote("MM2", "1.00-1.20", 50)

    assert market.buy("BOB", 30).fills == [("MM1", 10, "1.20"), ("MM1", 5, "1.20"), ("MM2", 15, "1.20")]


def test_market_maker_origin_without_an_appointment_is_in_the_dealer_block(market):
    market.quote("MM1", "1.00-1.20", 100)
    market.sell("ANN", 50, "1.20", origin=MARKET_MAKER)
    market.sell("MM2", 50, "1.20", origin=FIRM)

    assert market.buy("BOB", 60).fills == [("MM1", 30, "1.20"), ("ANN", 15, "1.20"), ("MM2", 15, "1.20")]


def test_a_holder_away_from_the_price_has_no_entitlement():
    market = Venue({"DPM": "dpm"}, entitlement="fixed")
    market.quote("DPM", "1.00-1.25", 50)
    market.quote("MM1", "1.00-1.20", 50)

    assert market.buy("BOB", 20).fills == [("MM1", 20, "1.20")]


def test_a_preferred_firm_away_from_the_price_leaves_the_entitlement_with_the_dpm():
    market = Venue({"DPM": "dpm"})
    market.quote("DPM", "1.00-1.20", 10)
    market.quote("MM1", "1.00-1.20", 90)
    market.quote("MM2", "1.00-1.25", 90)

    assert sorted(market.buy("BOB", 20, preferred="MM2").fills) == [("DPM", 10, "1.20"), ("MM1", 10, "1.20")]


def test_a_long_queue_of_customers_fills_in_time_order(market):
    market.quote("MM1", "1.00-1.20", 50)
    for number in range(100):
        market.sell(f"C{number}", 1, "1.20")

    assert market.buy("BOB", 60).fills == [(f"C{number}", 1, "1.20") for number in range(60)]
    assert market.buy("BOB", 45).fills[-2:] == [("C99", 1, "1.20"), ("MM1", 5, "1.20")]


def test_a_trade_explains_its_arithmetic_after_the_book_has_moved_on():
    market = Venue({"DPM": "dpm"})
    for firm, size in (("DPM", 20), ("MM1", 30), ("MM2", 50)):
        market.quote(firm, "1.00-1.20", size)
    market.sell("ANN", 5, "1.20", client_id="a")
    (printed,) = market.buy("BOB", 45).of(events.Traded)
    market.buy("BOB", 60)

    assert market.engine.market.trades[printed.trade_id].steps() == [
        "Customers fill first.",
        "In time order: ANN order a 5.",
        "The entitlement, with 2 others at the price, is 40% of 40 = 16. Within their sizes: DPM (dpm) 16.",
        "UMA shares 40 among DPM, MM1, MM2.",
        "DPM: 40 x (0.5 x 1/3 + 0.5 x 20/100) = 10.667",
        "MM1: 40 x (0.5 x 1/3 + 0.5 x 30/100) = 12.667",
        "MM2: 40 x (0.5 x 1/3 + 0.5 x 50/100) = 16.667",
        "Rounded down, with odd contracts by largest fraction, then time: DPM 11, MM1 13, MM2 16.",
        "That is less than DPM's entitlement, so it gets 16 and drops out.",
        "UMA shares 24 among MM1, MM2.",
        "MM1: 24 x (0.5 x 1/2 + 0.5 x 30/80) = 10.500",
        "MM2: 24 x (0.5 x 1/2 + 0.5 x 50/80) = 13.500",
        "Rounded down, with odd contracts by largest fraction, then time: MM1 11, MM2 13.",
    ]
