"""Rule 6.45B(a)(i), price-time: first come, first filled."""

from matching.allocation.claims import Claim, Notes, Policy, Shares


def share(quantity: int, claims: list[Claim], among: list[int], _policy: Policy, notes: Notes) -> Shares:
    shares: Shares = {}
    for index in among:
        if not quantity:
            break
        shares[index] = taken = min(quantity, claims[index].size)
        quantity -= taken
    if notes is not None and shares:
        notes.append(f"In time order: {', '.join(f'{claims[index]} {shares[index]}' for index in shares)}.")
    return shares
