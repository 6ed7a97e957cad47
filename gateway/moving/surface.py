"""Fair values, as a function of strike / underlying and of the time to expiry.

The surface is a stack of slices, one for each priced expiry and more beyond the last. A slice has the values of calls
and of puts on one grid of strikes, for an underlying of 1. Each is convex in the strike and nowhere below the slice
before it, and the first is nowhere below the value of exercise. Straight lines between grid points and between slices
keep all that, so no price of the underlying and no passing of time can bring an arbitrage.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from math import erfc, exp, log, sinh, sqrt
from typing import Final

from gateway.chains.implied import Point, Quote, Smile, discount, lower_hull, slope

_GRID: Final = [0.0, *(exp(0.02 * sinh(step / 20)) for step in range(-125, 126))]  # densest at the money
_FIRST_YEARS: Final = 1 / 365  # of the first slice, if the chain has no prices
_LAST_YEARS: Final = 1000  # a rise in volatility counts as more time
_GROWTH: Final = 1.3  # from one slice's time to the next, beyond the chain's last expiry


class Surface:
    def __init__(self, smiles: Sequence[tuple[float, Smile]], volatility: float) -> None:
        """Each smile comes with its years to expiry, which must rise. `volatility` applies beyond the last."""
        underlying = smiles[0][1].underlying_cents if smiles else 1
        strikes = {each[0] / underlying for _, it in smiles for each in (*it.calls, *it.call_quotes, *it.put_quotes)}
        self._grid = grid = sorted({round(each, 9) for each in (*_GRID, *strikes)})
        self._years: list[float] = []
        self._calls = [[max(1 - strike, 0) for strike in grid]]  # these two start with the value of exercise
        self._puts = [[max(strike - 1, 0) for strike in grid]]
        years, variance, forward = 0.0, 0.0, 1.0
        for years, smile in smiles:
            forward = smile.forward_cents / underlying
            known = [(round(strike / underlying, 9), value / underlying) for strike, value in smile.calls]
            self._add(years, forward, _through(known, forward, grid))
            self._meet_bids(smile)
            variance = _deviation(forward, 1, _at(grid, self._calls[-1], 1) / discount(1, forward)) ** 2
        while years < _LAST_YEARS:
            later = years * _GROWTH or _FIRST_YEARS
            years, variance = later, variance + volatility**2 * (later - years)
            self._add(years, forward, [discount(1, forward) * black(forward, each, sqrt(variance)) for each in grid])
        del self._calls[0], self._puts[0]

    def _add(self, years: float, forward: float, calls: list[float]) -> None:
        discounted = discount(1, forward)
        puts = [call - discounted * (forward - strike) for strike, call in zip(self._grid, calls, strict=True)]
        self._years.append(years)
        self._calls.append(list(map(max, calls, self._calls[-1])))
        self._puts.append(list(map(max, puts, self._puts[-1])))

    def _meet_bids(self, smile: Smile) -> None:
        """Early exercise parts American calls from puts. Raise the last slice to its bids, as interest allows."""
        grid, calls, puts = self._grid, self._calls[-1], self._puts[-1]
        if (interest := 1 - discount(smile.underlying_cents, smile.forward_cents)) > 0:
            _raise(calls, [call + interest / 2 for call in calls], grid, smile.call_quotes, smile.underlying_cents)
            ceilings = [call + strike - 1 for strike, call in zip(grid, calls, strict=True)]
            _raise(puts, ceilings, grid, smile.put_quotes, smile.underlying_cents)

    def value(self, is_call: bool, strike: float, underlying: float, years: float) -> float:
        """In the unit of `strike` and `underlying`."""
        if years <= 0:
            return max(underlying - strike if is_call else strike - underlying, 0)
        grid, times, slices = self._grid, self._years, self._calls if is_call else self._puts
        moneyness, later = strike / underlying, bisect_right(times, years)
        if later == 0:  # the first slice, drawn in towards the money as the square root of time
            scale = sqrt(years / times[0])
            moneyness, underlying = 1 + (moneyness - 1) / scale, underlying * scale
            near, far, weight = slices[0], slices[0], 0.0
        elif later == len(times):
            near, far, weight = slices[-1], slices[-1], 0.0
        else:
            near, far = slices[later - 1], slices[later]
            weight = (years - times[later - 1]) / (times[later] - times[later - 1])
        right = bisect_right(grid, moneyness)
        if right == 0:
            return underlying * (near[0] - moneyness) if is_call else 0.0
        if right == len(grid):
            return underlying * (near[-1] + (far[-1] - near[-1]) * weight + (0 if is_call else moneyness - grid[-1]))
        left = right - 1
        low, high = near[left] + (far[left] - near[left]) * weight, near[right] + (far[right] - near[right]) * weight
        return underlying * (low + (high - low) * (moneyness - grid[left]) / (grid[right] - grid[left]))


def black(forward: float, strike: float, deviation: float) -> float:
    """Black's value of a call, undiscounted. `deviation` is the volatility times the square root of the years."""
    if strike <= 0 or deviation <= 0:
        return max(forward - strike, 0)
    d1 = log(forward / strike) / deviation + deviation / 2
    return (forward * erfc(-d1 / sqrt(2)) - strike * erfc((deviation - d1) / sqrt(2))) / 2


def _deviation(forward: float, strike: float, value: float) -> float:
    """The inverse of `black`."""
    low, high = 0.0, 8.0
    for _ in range(30):
        middle = (low + high) / 2
        low, high = (middle, high) if black(forward, strike, middle) < value else (low, middle)
    return high


def _through(known: list[Point], forward: float, grid: list[float]) -> list[float]:
    """Convex call values on the grid, through the known ones. Between those, implied volatility is a straight line."""
    discounted, strikes = discount(1, forward), [strike for strike, _ in known]
    deviations = [_deviation(forward, strike, value / discounted) for strike, value in known]

    def smooth(strike: float) -> float:
        return discounted * black(forward, strike, _at(strikes, deviations, strike))

    # A tangent at each known value is a floor for its neighbours, so that the hull cannot pass below that value.
    ends = [(0.0, discounted * forward), *known, (max(grid[-1], strikes[-1]) * 2, 0.0)]
    tangents = []
    for before, (strike, value), after in zip(ends, known, ends[2:], strict=False):
        natural = (smooth(strike * 1.001) - smooth(strike * 0.999)) / (strike * 0.002)
        tangents.append(
            (strike, value, min(max(natural, slope(before, (strike, value))), slope((strike, value), after)))
        )
    points: list[Point] = []
    for each in grid:
        at = bisect_right(strikes, each)
        floors = (value + rise * (each - strike) for strike, value, rise in tangents[max(at - 1, 0) : at + 1])
        points.append((each, min(max(smooth(each), *floors), points[-1][1] if points else discounted * forward)))
    corners, values = zip(*lower_hull(points), strict=True)
    return [_at(corners, values, each) for each in grid]


def _raise(values: list[float], ceilings: list[float], grid: list[float], quotes: Sequence[Quote], unit: int) -> None:
    """Each bid above the values puts a straight line under them, which keeps them convex.

    The line passes below every ask and ceiling, as it is a lowered tangent of their hull.
    """
    places = [(bisect_left(grid, round(strike / unit, 9)), bid / unit, ask / unit) for strike, bid, ask in quotes]
    for at, _, ask in places:
        ceilings[at] = min(ceilings[at], ask)
    tops = [values[0], *map(max, values[1:-1], ceilings[1:-1]), values[-1]]
    hull = lower_hull(zip(grid, tops, strict=True))
    corners, heights = zip(*hull, strict=True)
    for at, bid, ask in places:
        if values[at] < bid:
            strike, right = grid[at], min(bisect_right(corners, grid[at]), len(hull) - 1)
            height = min(bid + (ask - bid) / 4, _at(corners, heights, strike))
            rise = slope(hull[right - 1], hull[right])
            values[:] = [max(value, height + rise * (each - strike)) for each, value in zip(grid, values, strict=True)]


def _at(xs: Sequence[float], ys: Sequence[float], x: float) -> float:
    """Straight lines between the points, and level beyond them."""
    right = bisect_right(xs, x)
    if right in (0, len(xs)):
        return ys[right and -1]
    return ys[right - 1] + (ys[right] - ys[right - 1]) * (x - xs[right - 1]) / (xs[right] - xs[right - 1])
