"""Rule 6.45A(a), the Ultimate Matching Algorithm: part for being at the price, part for the size shown."""

from fractions import Fraction

from matching.allocation import price_time
from matching.allocation.apportion import Formula, apportion, total_of
from matching.allocation.claims import Claim, Notes, Policy, Shares, parties
from matching.terms import Standing


class _Uma(Formula):
    """parity x seats / all seats + (1 - parity) x size / all sizes, over a common denominator."""

    def __init__(self, seats: list[int], parity: Fraction) -> None:
        self.seats = seats
        self.parity = parity

    def weigh(self, sizes: list[int], sharing: list[int]) -> list[int]:
        numerator, denominator = self.parity.as_integer_ratio()
        per_seat = numerator * total_of(sizes, sharing)
        per_contract = (denominator - numerator) * total_of(self.seats, sharing)
        return [per_seat * self.seats[each] + per_contract * sizes[each] for each in sharing]

    def show(self, each: int, sizes: list[int], sharing: list[int]) -> str:
        for_presence = f"{float(self.parity):g} x {self.seats[each]}/{total_of(self.seats, sharing)}"
        return f"({for_presence} + {float(1 - self.parity):g} x {sizes[each]}/{total_of(sizes, sharing)})"


def share(quantity: int, claims: list[Claim], among: list[int], policy: Policy, notes: Notes) -> Shares:
    present = parties(claims, among)
    sizes = [party.size for party in present]
    seats = [
        2 if party.name in policy.counted_twice and party.standing is Standing.MARKET_MAKER else 1 for party in present
    ]
    names = [party.name for party in present]
    if notes is not None:
        notes.append(f"UMA shares {quantity} among {', '.join(names)}.")
    shares: Shares = {}
    totals = apportion(quantity, sizes, _Uma(seats, policy.parity), names, notes)
    for at, party in enumerate(present):
        total = totals[at]
        if len(party.members) == 1:
            shares[party.members[0]] = total
        elif party.standing is Standing.DEALER:
            shares |= share_block(total, claims, party.members, policy, notes)
        else:
            shares |= price_time.share(total, claims, party.members, policy, notes)
    return shares


def share_block(quantity: int, claims: list[Claim], among: list[int], policy: Policy, notes: Notes) -> Shares:
    """The dealer block's part is divided among its orders by UMA again."""
    if notes is not None:
        notes.append(f"UMA shares the dealer block's {quantity} among its {len(among)} orders.")
    orders = [claims[index] for index in among]
    sizes = [order.size for order in orders]
    totals = apportion(quantity, sizes, _Uma([1] * len(sizes), policy.parity), orders, notes)
    return dict(zip(among, totals, strict=True))
