"""The opening price, against a model that tries every price and knows nothing of the engine."""

import random
from collections import Counter

import pytest

from matching import events
from matching.prices import dollars
from tests.matching.venue import BUY, CALL, CUSTOMER, FIRM, SELL, before_the_open, cents

TICKS = {"standard": (5, 10), "penny": (1, 5), "all-penny": (1, 1)}
BOOKS = 400


def ladder(ticks, low, high):
    return [price for price in range(low, high + 1) if price % TICKS[ticks][price >= 300] == 0]


def clearing(interest, ticks, best_bid, best_offer):
    """(price, volume, which step decided). `interest` is (side, size, limit), with None for a market order."""

    def willing(side, price):
        return sum(
            size for its, size, limit in interest if its is side and (limit is None or side * limit >= side * price)
        )

    def volume(price):
        return min(willing(BUY, price), willing(SELL, price))

    def surplus(price):
        return willing(BUY, price) - willing(SELL, price)

    prices = sorted({limit for _, _, limit in interest if limit})
    most = max(map(volume, prices))
    if not most:
        return 0, 0, "nothing"
    prices = [price for price in prices if volume(price) == most]
    least = min(abs(surplus(price)) for price in prices)
    prices = [price for price in prices if abs(surplus(price)) == least]
    if len(prices) == 1:
        return prices[0], most, "alone"
    if all(surplus(price) > 0 for price in prices):
        return prices[-1], most, "buyers"
    if all(surplus(price) < 0 for price in prices):
        return prices[0], most, "sellers"
    between = ladder(ticks, prices[0], prices[-1])
    return min(between, key=lambda price: (abs(2 * price - best_bid - best_offer), price)), most, "midpoint"


def acceptable(price, best_bid, best_offer):
    """Every bid here is under 5.00, where the default range is 0.40."""
    return abs(2 * price - best_bid - best_offer) <= 40


def random_book(chance, ticks, **settings):
    """Round sizes make ties common, and half of the books straddle 3.00, where the tick changes."""
    market = before_the_open(ticks=ticks, **settings)
    centre = chance.choice([120, 300])
    prices = ladder(ticks, centre - 40, centre + 40)
    interest, quotes = [], []
    for firm in ("MM1", "MM2", "MM3")[: chance.randint(1, 3)]:
        bid = chance.choice(ladder(ticks, centre - 20, centre + 10))
        offer = chance.choice(ladder(ticks, bid + 1, bid + 25))
        size = chance.choice([10, 20])
        assert market.quote(firm, f"{dollars(bid)}-{dollars(offer)}", size).codes == []
        interest += [(BUY, size, bid), (SELL, size, offer)]
        quotes.append((bid, offer))
    for number in range(chance.randint(0, 7)):
        side, size = chance.choice([BUY, SELL]), chance.choice([10, 10, 20, 30, 7])
        limit = None if chance.random() < 0.25 else chance.choice(prices)
        market.order(f"F{number}", side, size, limit and dollars(limit), origin=chance.choice([CUSTOMER, FIRM]))
        interest.append((side, size, limit))
    return market, interest, (max(bid for bid, _ in quotes), min(offer for _, offer in quotes)), prices


def is_crossed(market):
    return bool(market.bids() and market.offers()) and cents(market.bids()[0][1]) > cents(market.offers()[0][1])


@pytest.mark.parametrize("ticks", TICKS)
def test_random_books_open_as_the_model_says(ticks):
    seen = Counter()
    for seed in range(BOOKS):
        market, interest, quotes, _ = random_book(random.Random(seed), ticks)
        price, volume, step = clearing(interest, ticks, *quotes)
        at_market = max(sum(size for its, size, limit in interest if its is side and not limit) for side in (BUY, SELL))
        seen[step] += 1

        outcome = market.rotate()
        if volume and not acceptable(price, *quotes):
            seen["outside"] += 1
            assert outcome.codes == ["OUTSIDE_OPENING_RANGE"], seed
            outcome = market.force_open()
        if at_market > volume:
            seen["imbalance"] += 1
            assert [each.imbalance for each in outcome.of(events.SeriesShut)] == [at_market - volume], seed
            continue
        assert outcome.of(events.SeriesOpened) == [events.SeriesOpened(CALL, price, volume)], seed
        for side in (BUY, SELL):
            fills = [each for each in outcome.of(events.Filled) if each.order.ticket.side is side]
            assert sum(each.quantity for each in fills if each.price_cents == price) == volume, seed
        assert not is_crossed(market), seed

    assert set(seen) == {"nothing", "alone", "buyers", "sellers", "midpoint", "outside", "imbalance"}


@pytest.mark.parametrize("ticks", TICKS)
def test_with_hal_it_trades_all_it_can_within_the_range_and_the_away_prices_and_is_never_crossed(ticks):
    for seed in range(BOOKS):
        chance = random.Random(seed)
        market, interest, quotes, prices = random_book(chance, ticks, hal_opening=True, counting_period=seed % 2)
        away_bid, away_offer = sorted(chance.sample(prices, 2))
        market.away("A", f"{dollars(away_bid)}-{dollars(away_offer)}")
        allowed = [price for price in ladder(ticks, away_bid, away_offer) if acceptable(price, *quotes)]
        volumes = [
            min(
                sum(size for its, size, limit in interest if its is side and side * (limit or price) >= side * price)
                for side in (BUY, SELL)
            )
            for price in allowed
        ]

        (opened,) = market.rotate().of(events.SeriesOpened)

        assert opened.quantity == max(volumes, default=0), seed
        assert opened.price_cents in (allowed if opened.quantity else [0]), seed
        for _ in range(3):
            assert not is_crossed(market), seed
            market.advance(2)
