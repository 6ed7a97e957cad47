"""Turns a chain into the quotes of the demo's market-makers, with a note about any series that is not quoted."""

from collections import Counter
from datetime import date
from typing import Final, NamedTuple

from gateway.chains import Listing
from gateway.tools.client import Quote
from matching.prices import MAX_PRICE_CENTS, TICK_CENTS, Ticks, dollars, on_tick, tick_cents
from matching.series import Series

_STAND_IN_CENTS: Final = (100, 120)


class Chain(NamedTuple):
    series: dict[str, list[Series]]  # by root
    ticks: dict[str, Ticks]  # by root
    quotes: list[Quote]  # of size 0, because each market-maker sets its own size
    featured: Quote  # the quote of the series in which the scenes trade
    notes: list[str]

    @property
    def next_offer_cents(self) -> int:
        """One tick behind the featured offer."""
        series, _, offer_cents, _ = self.featured
        return offer_cents + tick_cents(self.ticks[series.root], offer_cents)


def built_in_listings() -> list[Listing]:
    """An invented stock at 50: intrinsic value, plus a time value that falls away from the money."""
    listings = []
    for expiry, at_the_money_cents in ((date(2027, 1, 15), 100), (date(2027, 2, 19), 180)):
        for strike in (40, 45, 50, 55, 60):
            for is_call in (True, False):
                intrinsic_cents = max(0, (50 - strike) * (100 if is_call else -100))
                bid_cents = (intrinsic_cents + at_the_money_cents // (1 + abs(50 - strike) // 2)) // 10 * 10
                listings.append(Listing(Series("XYZ", expiry, is_call, strike * 1000), bid_cents, bid_cents + 20))
    return listings


def plan(listings: list[Listing]) -> Chain:
    series: dict[str, list[Series]] = {}
    quotes = []
    oddities: Counter[str] = Counter()
    for each, bid_cents, offer_cents in listings:
        series.setdefault(each.root, []).append(each)
        if not offer_cents:
            lack = "no offer" if bid_cents else "no prices"
            oddities[f"with {lack}: listed but not quoted, since a quote has two sides"] += 1
        elif bid_cents and bid_cents >= offer_cents:
            fault = "locked" if bid_cents == offer_cents else "crossed"
            oddities[f"{fault} in the file: listed but not quoted, since a bid must be below its offer"] += 1
        else:
            quotes.append(Quote(each, bid_cents or 0, offer_cents, 0))
            if not bid_cents:
                oddities["with a zero or missing bid: quoted with a bid of 0, which is legal and never trades"] += 1
    notes = [f"{number:,} series {what}." for what, number in oddities.items()]

    # The scenes need room for an offer one tick worse.
    candidates = [quote for quote in quotes if quote.offer_cents < MAX_PRICE_CENTS - 10]
    if candidates:
        featured = min(candidates, key=lambda quote: (not quote.bid_cents, abs(quote.offer_cents - 120)))
    else:
        featured = Quote(listings[0].series, *_STAND_IN_CENTS, 0)
        quotes = [featured, *(quote for quote in quotes if quote.series != featured.series)]
        prices = "-".join(map(dollars, _STAND_IN_CENTS))
        notes.append(f"No series has prices to trade at, so {featured.series.symbol} is quoted at a made-up {prices}.")

    prices_cents: dict[str, set[int]] = {root: set() for root in series}
    for quote in quotes:
        prices_cents[quote.series.root] |= {quote.bid_cents, quote.offer_cents}
    return Chain(series, {root: _widest_ticks(each) for root, each in prices_cents.items()}, quotes, featured, notes)


def _widest_ticks(prices_cents: set[int]) -> Ticks:
    fitting = (ticks for ticks in TICK_CENTS if all(on_tick(ticks, price) for price in prices_cents))
    return max(fitting, key=TICK_CENTS.__getitem__)
