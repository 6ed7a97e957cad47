"""Rule 6.45A(a), the Ultimate Matching Algorithm: part for being at the price, part for the size shown."""

from collections.abc import Sequence
from fractions import Fraction

from matching.allocation import price_time
from matching.allocation.apportion import Formula, apportion
from matching.allocation.claims import Claim, Notes, Policy, Shares, parties
from matching.terms import Standing


def formula(sizes: Sequence[int], seats: Sequence[int], parity: Fraction) -> Formula:
    """parity x seats / all seats + (1 - parity) x size / all sizes, over a common denominator."""

    def totals(sharing: list[int]) -> tuple[int, int]:
        return sum(seats[each] for each in sharing), sum(sizes[each] for each in sharing)

    def weigh(sharing: list[int]) -> list[int]:
        all_seats, all_sizes = totals(sharing)
        per_seat = parity.numerator * all_sizes
        per_contract = (parity.denominator - parity.numerator) * all_seats
        return [per_seat * seats[each] + per_contract * sizes[each] for each in sharing]

    def show(each: int, sharing: list[int]) -> str:
        all_seats, all_sizes = totals(sharing)
        for_presence = f"{float(parity):g} x {seats[each]}/{all_seats}"
        return f"({for_presence} + {float(1 - parity):g} x {sizes[each]}/{all_sizes})"

    return Formula(weigh, show)


def share(quantity: int, claims: Sequence[Claim], among: Sequence[int], policy: Policy, notes: Notes) -> Shares:
    present = parties(claims, among)
    sizes = [sum(claims[index].size for index in party.members) for party in present]
    seats = [
        2 if party.name in policy.counted_twice and party.standing is Standing.MARKET_MAKER else 1 for party in present
    ]
    names = [party.name for party in present]
    if notes is not None:
        notes.append(f"UMA shares {quantity} among {', '.join(names)}.")
    shares: Shares = {}
    totals = apportion(quantity, sizes, formula(sizes, seats, policy.parity), names, notes)
    for party, total in zip(present, totals, strict=True):
        if len(party.members) == 1:
            shares[party.members[0]] = total
        elif party.standing is Standing.DEALER:
            shares |= share_block(total, claims, party.members, policy, notes)
        else:
            shares |= price_time.share(total, claims, party.members, policy, notes)
    return shares


def share_block(quantity: int, claims: Sequence[Claim], among: Sequence[int], policy: Policy, notes: Notes) -> Shares:
    """The dealer block's part is divided among its orders by UMA again."""
    if notes is not None:
        notes.append(f"UMA shares the dealer block's {quantity} among its {len(among)} orders.")
    orders = [claims[index] for index in among]
    sizes = [order.size for order in orders]
    totals = apportion(quantity, sizes, formula(sizes, [1] * len(sizes), policy.parity), orders, notes)
    return dict(zip(among, totals, strict=True))
