"""What a chain's prices imply: each expiry's forward price, and call values that are convex in the strike."""

from collections.abc import Iterable, Sequence
from datetime import date
from itertools import pairwise
from statistics import median
from typing import Final

from msgspec import Struct

from gateway.chains.reader import Listing

_PARITY_STRIKES: Final = 5  # put-call parity is read at this many strikes, those nearest the money
_MOST_FIRST_CARRY: Final = 0.005  # of the forward. Puts that imply more than this to the first expiry are stale

Point = tuple[float, float]
Quote = tuple[float, int, int]  # strike, bid and ask, in cents
Quotes = dict[float, tuple[int, int]]  # bid and ask, by strike; all in cents


class Smile(Struct, frozen=True, array_like=True):
    """One expiry's prices. The journal stores it."""

    expiry: date
    forward_cents: float
    calls: tuple[Point, ...]  # strike and European value, in cents, by strike
    underlying_cents: int  # the same for each expiry
    call_quotes: tuple[Quote, ...]
    put_quotes: tuple[Quote, ...]


def discount(underlying: float, forward: float) -> float:
    """A forward above the underlying is put down to interest, and one below it to dividends."""
    return min(1.0, underlying / forward)


def smiles_of(listings: Iterable[Listing], stated_cents: float = 0) -> tuple[Smile, ...]:
    """By expiry, for those with usable prices. `stated_cents` is the underlying's price, if parity gives none."""
    by_expiry: dict[date, tuple[Quotes, Quotes]] = {}
    for series, bid_cents, ask_cents in listings:
        if ask_cents and (bid_cents or 0) <= ask_cents and series.strike_mills:
            calls, puts = by_expiry.setdefault(series.expiry, ({}, {}))
            (calls if series.is_call else puts)[series.strike_mills / 10] = (bid_cents or 0, ask_cents)
    parities = {expiry: found for expiry in sorted(by_expiry) if (found := _parity(*by_expiry[expiry]))}
    if first := min(parities, default=None):
        underlying = _spot(*by_expiry[first], parities[first][1])
    else:
        underlying = stated_cents or _without_parity(by_expiry.values())
    if underlying < 1:
        return ()
    underlying, smiles = round(underlying), list[Smile]()
    for expiry, (calls, puts) in sorted(by_expiry.items()):
        least, forward, most = parities.get(expiry, (0, 0, float("inf")))
        carry = abs(forward - underlying)
        if carry <= 0.5 or (least <= underlying <= most and carry < (most - least) / 4):
            forward = underlying  # the prices show no cost of carry
        if values := _call_values(calls, puts, forward, discount(underlying, forward)):
            smiles.append(Smile(expiry, forward, values, underlying, _with_bids(calls), _with_bids(puts)))
    return tuple(smiles)


def why_unusable(listings: Iterable[Listing]) -> str:
    """For listings that have no smile."""
    asked = [(each.bid_cents or 0, each.ask_cents) for each in listings if each.ask_cents]
    if not asked:
        return "every ask is 0 or empty"
    if all(bid_cents > ask_cents for bid_cents, ask_cents in asked):
        return "every bid is above its ask"
    return "no price lies between the option's value at exercise and the underlying's price"


def lower_hull(points: Iterable[Point]) -> list[Point]:
    """The corners of the highest convex curve that passes above none of the points, which come from left to right."""
    hull: list[Point] = []
    for x, y in points:
        while len(hull) > 1 and slope(hull[-2], hull[-1]) >= slope(hull[-1], (x, y)):
            hull.pop()
        hull.append((x, y))
    return hull


def slope(left: Sequence[float], right: Sequence[float]) -> float:
    return (right[1] - left[1]) / (right[0] - left[0])


def _mid(quote: tuple[int, int]) -> float:
    return (quote[0] + quote[1]) / 2


def _with_bids(quotes: Quotes) -> tuple[Quote, ...]:
    return tuple((strike, bid, ask) for strike, (bid, ask) in sorted(quotes.items()) if bid)


def _spot(calls: Quotes, puts: Quotes, forward: float) -> float:
    """The forward, unless American puts deep in the money, which are worth their exercise, show a lower price."""
    above = (strike for strike in calls.keys() & puts.keys() if strike > forward)
    ceilings = sorted((strike + calls[strike][1] - puts[strike][0], strike) for strike in above)[:_PARITY_STRIKES]
    if not ceilings or median(most for most, _ in ceilings) >= forward - 1:
        return forward
    spot = median(strike + _mid(calls[strike]) - _mid(puts[strike]) for _, strike in ceilings)
    return spot if spot >= forward * (1 - _MOST_FIRST_CARRY) else forward


def _parity(calls: Quotes, puts: Quotes) -> tuple[float, float, float] | None:
    """The forward as strike + call - put: the least that the quotes allow, the value at their middles, and the most."""
    paired = sorted(
        calls.keys() & puts.keys(), key=lambda strike: (abs(_mid(calls[strike]) - _mid(puts[strike])), strike)
    )
    if not (near := paired[:_PARITY_STRIKES]):
        return None
    least = median(strike + calls[strike][0] - puts[strike][1] for strike in near)
    most = median(strike + calls[strike][1] - puts[strike][0] for strike in near)
    forward = median(strike + _mid(calls[strike]) - _mid(puts[strike]) for strike in near)
    return (least, forward, most) if forward >= 1 else None


def _without_parity(expiries: Iterable[tuple[Quotes, Quotes]]) -> float:
    """No strike has both a call and a put. The option deepest in the money comes nearest to the underlying's price."""
    ceilings, floors = list[float](), list[float]()
    for calls, puts in expiries:
        ceilings += [strike + bid_cents for strike, (bid_cents, _) in calls.items()]
        floors += [strike - bid_cents for strike, (bid_cents, _) in puts.items()]
    bounds = ([min(ceilings)] if ceilings else []) + ([max(floors)] if floors else [])
    return median(bounds) if bounds else 0


def _call_values(calls: Quotes, puts: Quotes, forward: float, discounted: float) -> tuple[Point, ...]:
    """Each strike's option out of the money is read, as it has the tighter quote. Impossible prices are left out."""
    points = [(0.0, discounted * forward)]
    for strike in sorted(calls.keys() | puts.keys()):
        exercised = discounted * (forward - strike)
        is_call_read = strike in calls and (strike >= forward or strike not in puts)
        value = _mid(calls[strike]) if is_call_read else _mid(puts[strike]) + exercised
        if max(exercised, 0) < value < discounted * forward:
            points.append((strike, value))
    return tuple(right for left, right in pairwise(lower_hull(points)) if right[1] < left[1])
