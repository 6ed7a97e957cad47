"""For a still venue: each series' bid and offer, at each level that the tool's own underlying can reach.

Sessions race each other to the venue, and a quote may rest for any time before it is renewed. So the only way
never to lock is a fixed price in each series, its fence: bids stay at or below it, and offers above. The underlying
walks within a band, and moves each quote about its fence by the series' delta. So every price is known in advance.
"""

from collections.abc import Sequence
from functools import cache
from math import log, sqrt
from statistics import NormalDist, median_low
from typing import Final

from gateway.chains import Listing
from gateway.tools.load.target import OptionClass
from matching.prices import MAX_PRICE_CENTS, Ticks, legal_width_cents, next_tick, tick_cents

LEVELS: Final = 21
HIGHEST_CENTS: Final = MAX_PRICE_CENTS - 10_00  # leaves room for an offer

Ladder = tuple[tuple[int, int], ...]  # the bid and offer in cents, by the underlying's level

_VOLATILITY: Final = 0.3
_NEAREST_EXPIRY_DAYS: Final = 30  # not counted from today, so that old chains work and a seed repeats
_NORMAL: Final = NormalDist()


def ladders(option_class: OptionClass) -> list[Ladder]:
    """A ladder for each listing: around the chain's midpoint if it has one, and else around Black-Scholes."""
    listings = option_class.listings
    underlying_mills = spot_mills(listings)
    found = []
    for listing, deviation in zip(listings, guessed_deviations(listings), strict=True):
        _, _, is_call, strike_mills = listing.series
        d1 = log(underlying_mills / max(strike_mills, 1)) / deviation + deviation / 2
        sign = 1 if is_call else -1
        delta = sign * _NORMAL.cdf(sign * d1)
        model_cents = (underlying_mills * delta - sign * strike_mills * _NORMAL.cdf(sign * (d1 - deviation))) / 10
        value_cents = min(max(0, midpoint_cents(listing) or int(model_cents)), HIGHEST_CENTS)
        fence_cents = value_cents - value_cents % tick_cents(option_class.ticks, value_cents)
        found.append(_ladder(option_class.ticks, fence_cents, round(delta, 1)))
    return found


def guessed_deviations(listings: Sequence[Listing]) -> list[float]:
    """Each series' volatility over its remaining life, for want of a price that implies one."""
    nearest = min(each.series.expiry for each in listings)
    return [_VOLATILITY * sqrt(((each.series.expiry - nearest).days + _NEAREST_EXPIRY_DAYS) / 365) for each in listings]


def midpoint_cents(listing: Listing) -> int:
    return ((listing.bid_cents or 0) + listing.ask_cents) // 2 if listing.ask_cents else 0


def spot_mills(listings: Sequence[Listing]) -> int:
    """The underlying's price: by put-call parity where the chain has prices, and else the middle strike."""
    midpoints = {each.series: midpoint_cents(each) for each in listings if each.ask_cents}
    implied = [
        series.strike_mills + 10 * (call_cents - midpoints[put])
        for series, call_cents in midpoints.items()
        if series.is_call and (put := series._replace(is_call=False)) in midpoints
    ]
    return max(1, median_low(implied or [each.series.strike_mills for each in listings]))


@cache
def _ladder(ticks: Ticks, fence_cents: int, delta: float) -> Ladder:
    # The opening's widths are the strictest. They grow with the bid, so the lowest bid's holds for all.
    width_cents = legal_width_cents(max(0, fence_cents - legal_width_cents(fence_cents)))
    lowest_offer_cents = next_tick(ticks, fence_cents, 1)
    slack_cents = width_cents - (lowest_offer_cents - fence_cents)
    markets = []
    for level in range(LEVELS):
        rise = 0.5 + delta * (level / (LEVELS - 1) - 0.5)  # 0 with the offer at the fence, 1 with the bid there
        above_cents = round(slack_cents * rise)
        bid_cents = next_tick(ticks, max(0, fence_cents - slack_cents + above_cents) - 1, 1)
        offer_cents = next_tick(ticks, lowest_offer_cents + above_cents + 1, -1)
        markets.append((bid_cents, offer_cents))
    return tuple(markets)
