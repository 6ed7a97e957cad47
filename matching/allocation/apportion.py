"""From exact shares to whole contracts. Both steps are our own reading: the filings are silent.

Caps: everyone whose share reaches its size gets its size and drops out; the rest is shared afresh.
Rounding: every share is rounded down; the odd contracts go one each by largest fraction, earliest first.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from matching.allocation.claims import Notes


class Formula(NamedTuple):
    """How to weigh the positions still sharing. `weigh` returns their weights, and `show` one's arithmetic as text."""

    weigh: Callable[[list[int]], list[int]]
    show: Callable[[int, list[int]], str]


def apportion(
    quantity: int, sizes: Sequence[int], formula: Formula, names: Sequence[object], notes: Notes
) -> list[int]:
    shares = [0] * len(sizes)
    sharing = [position for position, size in enumerate(sizes) if size]
    while sharing and quantity:
        weights = formula.weigh(sharing)
        total = sum(weights)
        weighed = list(zip(sharing, weights, strict=True))
        if notes is not None:
            notes += [
                f"{names[each]}: {quantity} x {formula.show(each, sharing)} = {quantity * weight / total:.3f}"
                for each, weight in weighed
            ]
        capped = [each for each, weight in weighed if quantity * weight >= sizes[each] * total]
        if not capped:
            for each, share in zip(sharing, whole_contracts(quantity, weights), strict=True):
                shares[each] = share
            if notes is not None:
                rounded = ", ".join(f"{names[each]} {shares[each]}" for each in sharing)
                notes.append(f"Rounded down, with odd contracts by largest fraction, then time: {rounded}.")
            break
        for each in capped:
            shares[each] = sizes[each]
            quantity -= sizes[each]
            if notes is not None:
                notes.append(f"{names[each]} gets its whole size, {sizes[each]}, and drops out.")
        sharing = [each for each in sharing if not shares[each]]
    return shares


def whole_contracts(quantity: int, weights: Sequence[int]) -> list[int]:
    total = sum(weights)
    shares = [quantity * weight // total for weight in weights]
    by_fraction = sorted(range(len(weights)), key=lambda each: -(quantity * weights[each] % total))
    for each in by_fraction[: quantity - sum(shares)]:
        shares[each] += 1
    return shares


def percent_of(quantity: int, percent: int) -> int:
    """Rounded half up."""
    return (quantity * percent + 50) // 100
