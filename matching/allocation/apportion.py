"""From exact shares to whole contracts. Both steps are our own reading: the filings are silent.

Caps: everyone whose share reaches its size gets its size and drops out; the rest is shared afresh.
Rounding: every share is rounded down; the odd contracts go one each by largest fraction, earliest first.
"""

from collections.abc import Sequence

from matching.allocation.claims import Notes


class Formula:
    """How to weigh the positions that are still sharing. This one weighs them equally."""

    def weigh(self, sizes: list[int], sharing: list[int]) -> list[int]:
        return [1] * len(sharing)

    def show(self, each: int, sizes: list[int], sharing: list[int]) -> str:
        """One position's arithmetic, as text."""
        return f"1/{len(sharing)}"


def apportion(quantity: int, sizes: list[int], formula: Formula, names: Sequence[object], notes: Notes) -> list[int]:
    shares = [0] * len(sizes)
    sharing = [position for position, size in enumerate(sizes) if size]
    while sharing and quantity:
        weights = formula.weigh(sizes, sharing)
        total = sum(weight for weight in weights)
        if notes is not None:
            notes += [
                f"{names[each]}: {quantity} x {formula.show(each, sizes, sharing)} = {quantity * weight / total:.3f}"
                for each, weight in zip(sharing, weights, strict=True)
            ]
        capped = [each for at, each in enumerate(sharing) if quantity * weights[at] >= sizes[each] * total]
        if not capped:
            for at, share in enumerate(whole_contracts(quantity, weights)):
                shares[sharing[at]] = share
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


def whole_contracts(quantity: int, weights: list[int]) -> list[int]:
    total = sum(weight for weight in weights)
    shares = [quantity * weight // total for weight in weights]
    if odd := quantity - sum(share for share in shares):
        by_fraction = [(-(quantity * weight % total), at) for at, weight in enumerate(weights)]
        by_fraction.sort()
        for _, at in by_fraction[:odd]:
            shares[at] += 1
    return shares


def total_of(values: list[int], positions: list[int]) -> int:
    return sum(values[each] for each in positions)


def percent_of(quantity: int, percent: int) -> int:
    """Rounded half up."""
    return (quantity * percent + 50) // 100
