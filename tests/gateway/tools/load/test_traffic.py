from datetime import date
from decimal import Decimal

import pytest

from gateway.chains import Listing
from gateway.fix.tagvalue import fields, pairs
from gateway.tools.load.prices import ladders
from gateway.tools.load.target import BUILT_IN_CHAIN, Endpoint, Login, OptionClass, from_config
from gateway.tools.load.traffic import Traffic
from matching.series import Series

TICKS = {"standard": (5, 10), "penny": (1, 5), "all-penny": (1, 1)}  # Rule 6.42: under $3, and from there


def widest(bid):
    """Rule 8.7(b)(iv)."""
    return 25 if bid < 200 else 40 if bid <= 500 else 50 if bid <= 1000 else 80 if bid <= 2000 else 100


def series(strike, is_call=True):
    return Series("XYZ", date(2027, 1, 15), is_call, strike * 1000)


def requests(count, *, entries=7, orders=0, locks=0, seed=1):
    listings = tuple(
        Listing(series(strike, is_call), None, None) for strike in range(40, 60) for is_call in (False, True)
    )
    makers = tuple(Login(name, roots=("XYZ",)) for name in ("A", "B"))
    endpoint = Endpoint((OptionClass("XYZ", listings, min_size=25),), makers, (Login("C"),))
    traffic = Traffic(endpoint, entries, orders, locks, seed)
    return [next(traffic) for _ in range(count)]


def quotes(request):
    columns = ([value for tag, value in pairs(request.rest) if tag == each] for each in ("55", "132", "133", "134"))
    return [(symbol, *map(Decimal, rest)) for symbol, *rest in zip(*columns, strict=True)]


@pytest.mark.parametrize("ticks", TICKS)
def test_at_every_price_markets_are_legal_and_never_lock(ticks):
    listings = tuple(
        Listing(series(strike), cents, cents) for cents in (*range(2300), 99_999_99) for strike in (1, 50, 500)
    )
    for ladder in ladders(OptionClass("XYZ", listings, ticks)):
        assert max(bid for bid, _ in ladder) < min(offer for _, offer in ladder)
        for bid, offer in set(ladder):
            assert 0 <= bid < offer <= min(bid + widest(bid), 99_999_99)
            assert all(price % TICKS[ticks][price >= 300] == 0 for price in (bid, offer))


def test_calls_rise_with_the_underlying_and_puts_fall():
    for listing, ladder in zip(BUILT_IN_CHAIN, ladders(OptionClass("XYZ", BUILT_IN_CHAIN, "all-penny")), strict=True):
        assert list(ladder) == sorted(ladder, reverse=not listing.series.is_call)
        assert ladder[0] != ladder[-1]
        assert all(bid < listing.ask_cents and offer > listing.bid_cents for bid, offer in ladder)


def test_each_firm_quotes_every_series_at_prices_that_move():
    sent = requests(600)

    for firm in "AB":
        seen = [quote for each in sent if each.sender == firm for quote in quotes(each)]
        assert len(seen) == 300 * 7
        assert len({symbol for symbol, *_ in seen}) == 40
        assert len({quote[:3] for quote in seen}) > 80
        assert min(size for *_, size in seen) >= 25


def test_a_seed_repeats_and_another_differs():
    assert requests(50) == requests(50) != requests(50, seed=2)


def test_orders_are_their_share_and_cross_the_last_quote():
    sent, markets = requests(2000, orders=0.25), {}
    for each in sent:
        if each.kind == "i":
            markets |= {symbol: (bid, offer) for symbol, bid, offer, _ in quotes(each)}
        else:
            order = fields(each.rest)
            (bid, offer), price = markets[order["55"]], Decimal(order["44"])
            assert price >= offer if order["54"] == "1" else 0 < price <= bid

    assert 430 < sum(each.sender == "C" for each in sent) < 570


def test_a_config_gives_its_chain_s_prices_and_its_sessions(tmp_path):
    (tmp_path / "chain.csv").write_text("symbol,bid,ask\nXYZ270115C00050000,7.00,7.40\n")
    (tmp_path / "venue.toml").write_text(
        """
        exchange = { host = "127.0.0.2", fix_port = 1234 }
        class = [{ root = "XYZ", chain = "chain.csv", ticks = "penny", min_quote_size = 20 }]
        session = [
            { comp_id = "MM", fix = "4.4", password = "x", role = "market-maker", appointments = { XYZ = "mm" } },
            { comp_id = "COPY", role = "drop-copy" },
            { comp_id = "ANN" },
        ]
        """
    )

    assert from_config(tmp_path / "venue.toml") == Endpoint(
        (OptionClass("XYZ", (Listing(series(50), 700, 740),), "penny", 20),),
        (Login("MM", "4.4", "x", ("XYZ",)),),
        (Login("ANN"),),
        "127.0.0.2",
        1234,
    )
