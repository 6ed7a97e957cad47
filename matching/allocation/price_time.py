"""Rule 6.45B(a)(i), price-time: first come, first filled."""

from collections.abc import Sequence

from matching.allocation.claims import Claim, Notes, Policy, Shares


def share(quantity: int, claims: Sequence[Claim], among: Sequence[int], _policy: Policy, notes: Notes) -> Shares:
    shares: Shares = {}
    for index in among:
        if not quantity:
            break
        shares[index] = min(quantity, claims[index].size)
        quantity -= shares[index]
    if notes is not None and shares:
        notes.append(f"In time order: {', '.join(f'{claims[index]} {shares[index]}' for index in shares)}.")
    return shares
