"""Fair values and house quotes, held to the chain's prices and to checks that know nothing of the model."""

from datetime import UTC, datetime
from math import exp
from random import Random

import pytest

from benchmarks.chains import write_chain
from gateway.chains import read_chain
from gateway.config.loading import load
from gateway.config.market import Market
from gateway.journal.records import Quoted
from gateway.moving.makers import Maker
from gateway.moving.markets import MovingClass
from gateway.support.errors import UserError
from matching import ClassRules
from matching.series import parse_osi
from tests.market import checks

DAY_NS = 86_400 * 10**9
CALL = "XYZ270115C00050000"


def moving_class(directory, market="{}"):
    (directory / "venue.toml").write_text(f'[[class]]\nroot = "XYZ"\nchain = "chain.csv"\nmarket = {market}\n')
    [listed] = load(directory / "venue.toml").classes
    return MovingClass("XYZ", Market.of(listed.market), listed.series, 1_790_000_000 * 10**9)


def by_terms(prices):
    return {
        ((it := parse_osi(symbol)).expiry, "call" if it.is_call else "put", it.strike_mills / 10): each
        for symbol, each in prices.items()
    }


def test_it_starts_at_the_chains_own_prices_and_date(tmp_path):
    write_chain(tmp_path / "chain.csv", "XYZ", 101.37, expiries=3, strikes=21)
    moving = moving_class(tmp_path)
    assert abs(moving.underlying_cents - 10137) <= 1
    assert datetime.fromtimestamp(moving.market_ns / 1e9, UTC) == datetime(2024, 3, 4, 21, tzinfo=UTC)
    for series, bid, ask in read_chain(tmp_path / "chain.csv"):
        assert bid <= moving.fair_cents(series.symbol) <= ask, series


def american_cents(is_call, spot, strike, years, rate=0.08, volatility=0.2, steps=60):
    """Cox, Ross and Rubinstein's tree, with no dividends."""
    up, growth = exp(volatility * (years / steps) ** 0.5), exp(rate * years / steps)
    chance, sign, values = (growth - 1 / up) / (up - 1 / up), 1 if is_call else -1, [0] * (steps + 2)
    for step in range(steps, -1, -1):
        held = [(chance * values[at + 1] + (1 - chance) * values[at]) / growth for at in range(step + 1)]
        values = [max(each, sign * (spot * up ** (2 * at - step) - strike)) for at, each in enumerate(held)]
    return values[0] * 100


def test_american_prices_with_interest_give_the_spot_and_start_within_their_quotes(tmp_path):
    rows = ["symbol,date,bid,ask"]
    for expiry, days in (("240318", 14), ("240415", 42)):
        for strike, right in ((strike, right) for strike in range(440, 580, 5) for right in "CP"):
            value = round(american_cents(right == "C", 500, strike, days / 365))
            rows.append(
                f"XYZ{expiry}{right}{strike * 1000:08},2024-03-04,{max(value - 4, 0) / 100},{(value + 4) / 100}"
            )
    (tmp_path / "chain.csv").write_text("\n".join(rows))
    moving = moving_class(tmp_path)
    assert abs(moving.underlying_cents - 50_000) <= 4  # the first forward is 501.54
    for series, bid, ask in read_chain(tmp_path / "chain.csv"):
        assert bid <= round(moving.fair_cents(series.symbol)) <= ask, series
    for underlying in (25_000, 50_000, 53_000, 75_000):
        moving.move(underlying, moving.market_ns + 3 * DAY_NS)
        fair = {symbol: (moving.fair_cents(symbol) - 1e-6, moving.fair_cents(symbol) + 1e-6) for symbol in moving.terms}
        assert list(checks.arbitrages(by_terms(fair), underlying, 1.5 * underlying * 0.08 * 42 / 365)) == []


@pytest.mark.parametrize("price", ["50", '"50.00"'])
def test_a_chain_of_calls_alone_starts_at_its_prices_and_the_stated_underlying(tmp_path, price):
    (tmp_path / "chain.csv").write_text(f"symbol,bid,ask\n{CALL},2.00,2.10\n")
    moving = moving_class(tmp_path, f"{{ underlying = {price} }}")
    assert (moving.underlying_cents, moving.fair_cents(CALL)) == (5000, pytest.approx(205))


def test_a_series_with_no_price_has_the_value_of_a_textbook(tmp_path):
    """Hull's approximation at the money: 0.4 x price x volatility x the root of the years."""
    (tmp_path / "chain.csv").write_text(f"symbol\n{CALL}\n")
    moving = moving_class(tmp_path, "{ volatility = 0.3 }")
    years = (moving.terms[CALL].expiry_ns - moving.market_ns) / 365 / DAY_NS
    assert moving.underlying_cents == 5000
    assert moving.fair_cents(CALL) == pytest.approx(0.4 * 5000 * 0.3 * years**0.5, rel=0.01)


@pytest.mark.parametrize("ticks", checks.TICKS)
def test_noisy_prices_give_no_arbitrage_and_no_illegal_quote_at_any_price_or_time(tmp_path, ticks):
    chance, path = Random(ticks), tmp_path / "chain.csv"
    write_chain(path, "XYZ", 100, expiries=3, strikes=15, step=2.5)
    rows = [(each.series.symbol, each.ask_cents * chance.uniform(0.7, 1.3) / 100) for each in read_chain(path)]
    path.write_text(
        "symbol,date,bid,ask\n" + "".join(f"{it},2024-03-04,{ask * 0.9:.2f},{ask:.2f}\n" for it, ask in rows)
    )
    moving = moving_class(tmp_path)
    carry = max(abs(each.forward_cents / moving.underlying_cents - 1) for each in moving.market.smiles)
    for days in (0, 0.5, 3.9999, 4, 7, 17.99, 18, 400):
        moving.move(chance.uniform(2000, 30_000) if days % 1 else 10_000, moving.started_ns + int(days * DAY_NS))
        fair = {symbol: (moving.fair_cents(symbol) - 1e-6, moving.fair_cents(symbol) + 1e-6) for symbol in moving.terms}
        most = 1.5 * max(moving.underlying_cents, 12_000) * carry
        assert list(checks.arbitrages(by_terms(fair), moving.underlying_cents, most)) == []
        makers = [Maker(f"M{rank}", rank, moving, ClassRules("XYZ", ticks=ticks, min_quote_size=25)) for rank in (0, 7)]
        for maker in makers:
            maker.plan(moving.terms, 0)
        sent = [Quoted(0, maker.firm, maker.quotes_due(0)) for maker in makers]
        assert [len(each.entries) for each in sent] == [90, 90]
        assert list(checks.illegal_quotes(sent, ticks, 25)) == []


@pytest.mark.parametrize(
    ("fault", "change"),
    [
        ("vertical", {(1, "call", 110): (14, 15)}),
        ("butterfly", {(1, "call", 100): (9, 10)}),
        ("bounds", {(1, "call", 90): (8, 9)}),
        ("parity", {(1, "put", 100): (7, 8)}),
        ("calendar", {(2, "call", 100): (1, 2)}),
    ],
)
def test_the_check_sees_an_arbitrage(fault, change):
    sound = {(1, "call", 90): (11, 12), (1, "call", 100): (4, 5), (1, "call", 110): (1, 2)}
    assert list(checks.arbitrages(sound, 100)) == []
    assert fault in [each[0] for each in checks.arbitrages(sound | change, 100)]


@pytest.mark.parametrize("entry", [(101, 110, 10), (100, 130, 10), (100, 110, 9), (120, 130, 10)])
def test_the_check_sees_an_illegal_quote(entry):
    sent = [Quoted(0, "A", [(CALL, 100, 120, 10)]), Quoted(0, "B", [(CALL, *entry)])]
    assert [each[0] for each in checks.illegal_quotes(sent, "standard")] == ["B"]


@pytest.mark.parametrize(
    ("prices", "market", "said"),
    [
        ("0,0", "{}", "no usable prices, as every ask is 0 or empty"),
        ("2,1", "{}", "no usable prices, as every bid is above its ask"),
        ("1,2", "{ volatilty = 1 }", "Did you mean volatility"),
        ("1,2", '{ underlying = "nan" }', "underlying = 'nan' must be a price from 0.01"),
        ("1,2", "{ underlying = 0 }", "underlying: 0 is not allowed.*at least 0.01"),
        ("1,2", "{ makers = 9 }", "makers: 9 is not allowed.*at most 8"),
    ],
)
def test_a_mistake_is_named(tmp_path, prices, market, said):
    (tmp_path / "chain.csv").write_text(f"symbol,bid,ask\n{CALL},{prices}\n")
    with pytest.raises(UserError, match=said):
        moving_class(tmp_path, market)
