"""Prices for a venue whose market moves. They follow its underlying, so that quotes straddle its market.

Each series is anchored at the midpoint of the venue's own best prices. From there it moves as Black-Scholes says,
at the volatility that the midpoint implies. So the tool needs neither the venue's model nor its date.
"""

from functools import cache
from math import erfc, log, sqrt
from typing import Final, NamedTuple

from gateway.fix.tagvalue import join
from gateway.tools.load.prices import HIGHEST_CENTS, guessed_deviations, midpoint_cents, spot_mills
from gateway.tools.load.target import OptionClass
from matching.prices import Ticks, dollars, legal_width_cents, next_tick

_LEAST_DEVIATION, _MOST_DEVIATION = 0.001, 4.0
_BISECTIONS: Final = 16
_DRIFT_SHARE: Final = 0.08  # of a quote's width: how far its value may move before it is priced again
_LEAST_DELTA: Final = 0.1  # that is assumed for this, because a small delta can grow


class _Anchor(NamedTuple):
    deviation: float  # the volatility over the series' remaining life
    excess_cents: float  # of the midpoint over the formula, such as from interest and dividends


class _Priced(NamedTuple):
    lowest_cents: float  # the underlying's range in which these prices stand
    highest_cents: float
    fields: str
    bid_cents: int
    offer_cents: int


_UNPRICED: Final = _Priced(0, 0, "", 0, 0)


class MovingPrices:
    """One class's bids and offers, by the index of its listings."""

    def __init__(self, option_class: OptionClass, underlying_cents: int) -> None:
        self.underlying_cents = underlying_cents
        self._ticks = option_class.ticks
        self._series = [each.series for each in option_class.listings]
        self._places = {each.symbol: at for at, each in enumerate(self._series)}
        self._anchors = [_Anchor(each, 0) for each in guessed_deviations(option_class.listings)]
        self._priced = [_UNPRICED] * len(self._series)
        chain_cents = spot_mills(option_class.listings) / 10
        for at, listing in enumerate(option_class.listings):  # for series that the venue shows no market in
            if listing.ask_cents:
                self._anchor(at, midpoint_cents(listing), chain_cents)

    def saw(self, symbol: str, bid_cents: int, offer_cents: int) -> None:
        """Take the venue's best prices in a series. With no offer they say too little."""
        if symbol in self._places and 0 <= bid_cents <= offer_cents > 0:
            self._anchor(self._places[symbol], (bid_cents + offer_cents) / 2, self.underlying_cents)

    def fields(self, first: int, count: int) -> list[str]:
        """BidPx and OfferPx of so many series. The first series follows the last."""
        cents, priced = self.underlying_cents, self._priced
        return [
            (each if (each := priced[at]).lowest_cents < cents < each.highest_cents else self._price(at)).fields
            for at in range(first - len(priced), first - len(priced) + count)  # negative until it wraps
        ]

    def reach(self, at: int) -> tuple[int, int]:
        """A price to sell at and one to buy at. They reach our quotes even if those are a requote behind."""
        priced = self._price(at)
        bid_cents = priced.bid_cents and (next_tick(self._ticks, priced.bid_cents, -1) or priced.bid_cents)
        return bid_cents, next_tick(self._ticks, priced.offer_cents, 1)

    def _anchor(self, at: int, value_cents: float, spot_cents: float) -> None:
        is_call, strike_cents = self._series[at].is_call, self._series[at].strike_mills / 10
        low, high = _LEAST_DEVIATION, _MOST_DEVIATION
        for _ in range(_BISECTIONS):
            middle = sqrt(low * high)
            is_over = _value(is_call, spot_cents, strike_cents, middle)[0] > value_cents
            low, high = (low, middle) if is_over else (middle, high)
        self._anchors[at] = _Anchor(low, value_cents - _value(is_call, spot_cents, strike_cents, low)[0])
        self._priced[at] = _UNPRICED

    def _price(self, at: int) -> _Priced:
        series, anchor, spot_cents = self._series[at], self._anchors[at], self.underlying_cents
        value_cents, delta = _value(series.is_call, spot_cents, series.strike_mills / 10, anchor.deviation)
        fields, bid_cents, offer_cents = _around(
            self._ticks, min(max(0, round(value_cents + anchor.excess_cents)), HIGHEST_CENTS)
        )
        room_cents = _DRIFT_SHARE * (offer_cents - bid_cents) / max(abs(delta), _LEAST_DELTA)
        self._priced[at] = _Priced(spot_cents - room_cents, spot_cents + room_cents, fields, bid_cents, offer_cents)
        return self._priced[at]


def _value(is_call: bool, spot_cents: float, strike_cents: float, deviation: float) -> tuple[float, float]:
    """Black-Scholes with no interest: the value in cents, and the delta."""
    sign = 1 if is_call else -1
    d1 = log(spot_cents / max(strike_cents, 0.1)) / deviation + deviation / 2
    delta = sign * erfc(-sign * d1 / sqrt(2)) / 2
    return spot_cents * delta - sign * strike_cents * erfc(-sign * (d1 - deviation) / sqrt(2)) / 2, delta


@cache
def _around(ticks: Ticks, value_cents: int) -> tuple[str, int, int]:
    """The widest quote about a value that is legal even at the opening: its fields, bid and offer."""
    width_cents = legal_width_cents(max(0, value_cents - legal_width_cents(value_cents)))
    bid_cents = next_tick(ticks, max(0, value_cents - width_cents // 2) - 1, 1)
    offer_cents = next_tick(ticks, bid_cents + width_cents + 1, -1)
    return join([(132, dollars(bid_cents)), (133, dollars(offer_cents))]), bid_cents, offer_cents
