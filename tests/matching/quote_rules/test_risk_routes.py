"""By whatever route a firm's quotes trade, they stop within one price of its risk limit."""

from matching import commands
from tests.matching.venue import BUY, Venue

FIVE = tuple(f"XYZ270115C{dollars:05d}000" for dollars in range(1, 6))


def limited(roles=None, **settings):
    market = Venue(roles, FIVE, **settings)
    market.apply(commands.SetRiskLimit("MM1", "XYZ", 10, 60))
    return market


def quote_all(market, firm, prices, size=10):
    return market.mass_quote(firm, *(market.entry(prices, size, symbol) for symbol in FIVE))


def traded(market, firm="MM1"):
    fills = (fill for trade in market.engine.market.trades.values() for fill in trade.fills)
    return sum(fill.quantity for fill in fills if fill.interest.firm == firm)


def test_a_quote_that_joins_groups_and_takes_nothing_counts_its_shares():
    market = limited(n_second=1)
    for symbol in FIVE:
        market.sell("ANN", 10, "1.10", symbol=symbol)
    quote_all(market, "MM2", "1.10-1.30")

    assert quote_all(market, "MM1", "1.10-1.30").notices == [("MM1", "QRM_TRIPPED")]
    assert market.advance(1).notices == []
    assert (traded(market), traded(market, "MM2")) == (15, 35)


def test_a_groups_fill_is_not_counted_twice_even_after_a_restart():
    market = limited(n_second=1)
    market.sell("ANN", 10, "1.10", symbol=FIVE[0])
    market.quote("MM1", "1.10-1.30", symbol=FIVE[0])
    saved, market.engine = market.engine.save(), type(market.engine)()
    market.engine.restore(saved)

    assert market.advance(1).notices == []
    assert market.buy("ANN", 1, symbol=FIVE[0]).notices == [("MM1", "QRM_TRIPPED")]


def test_a_claim_does_not_grow_after_a_trip():
    market = limited(n_second=1)
    market.sell("ANN", 20, "1.10", symbol=FIVE[0])
    market.quote("MM1", "1.10-1.30", 100, FIVE[0])
    market.sell("ANN", 80, "1.10", symbol=FIVE[0])
    market.quote("MM2", "1.10-1.30", 100, FIVE[0])
    market.advance(1)

    assert (traded(market), traded(market, "MM2")) == (20, 80)


def test_locks():
    market = limited(counting_period=1)
    quote_all(market, "MM2", "1.00-1.20")
    quote_all(market, "MM1", "1.20-1.40")
    market.advance(1)

    assert traded(market) == 20


def test_an_opening():
    market = limited(start="preopen")
    quote_all(market, "MM1", "1.00-1.20")
    for symbol in FIVE:
        market.buy("ANN", 10, "1.20", symbol=symbol)
    market.rotate()

    assert traded(market) == 20


def test_hals_initial_bbo():
    market = limited(better_away="hal")
    quote_all(market, "MM1", "1.00-1.20")
    for symbol in FIVE:
        market.away("AWAY1", "-1.15", symbol=symbol)
        market.buy("ANN", 10, "1.20", symbol=symbol)
        market.away("AWAY1", "-1.50", symbol=symbol)
    quote_all(market, "MM1", "1.00-1.40")

    assert market.advance(1).notices == [("MM1", "QRM_TRIPPED")]
    assert traded(market) == 20


def test_the_better_prices_that_a_trade_in_the_crowd_takes():
    market = Venue()
    market.apply(commands.SetRiskLimit("MM1", "XYZ", 10, 60))
    market.quote("MM1", "1.00-1.20", 20)

    outcome = market.outcry(market.paper("BOB", BUY, 30, "1.25"), "1.25", ("MM2", 10))

    assert outcome.notices == [("MM1", "QRM_TRIPPED")]


def spread(market, units):
    """Buys the first three series together, and lets the automatic floor work the order."""
    legs = tuple(commands.Leg(symbol, BUY, 1) for symbol in FIVE[:3])
    market.apply(commands.NewMultiLeg(commands.NewOrder("ANN", "ANN", "legs", "", BUY, units, 360, legs=legs)))
    return market.advance(1)


def test_the_legs_of_a_multi_leg_order():
    market = limited(auto_floor=1)
    quote_all(market, "MM1", "1.00-1.20", 50)

    assert spread(market, 50).notices == [("MM1", "QRM_TRIPPED")]
    assert traded(market) == 15  # 5 and 5 are within the limit of 10, and the third leg passes it


def test_other_firms_fill_the_legs_that_follow_a_trip():
    market = limited(auto_floor=1)
    for firm in ("MM1", "MM2"):
        quote_all(market, firm, "1.00-1.20", 50)

    spread(market, 40)

    assert (traded(market), traded(market, "MM2")) == (20, 100)
