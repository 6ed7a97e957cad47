"""Rules 8.87, 8.15B and 8.13: the part that a DPM, e-DPM, LMM or Preferred Market-Maker is entitled to."""

from typing import Final

from matching.allocation.apportion import percent_of, whole_contracts
from matching.allocation.claims import Claim, Notes, Party, Policy, parties
from matching.terms import Role, Standing

_HOLDERS: Final = frozenset((Role.DPM, Role.E_DPM, Role.LMM))
_PREFERRED_PERCENT: Final = (50, 40, 40)


class Due:
    __slots__ = ("contracts", "holder")

    def __init__(self, holder: Party, contracts: int) -> None:
        self.holder = holder
        self.contracts = contracts


def entitlements(
    quantity: int,
    claims: list[Claim],
    among: list[int],
    policy: Policy,
    preferred: str | None,
    notes: Notes,
) -> list[Due]:
    """The entitlement of each firm at the price that has one, never more than its size."""
    present = parties(claims, among)
    appointed = [party for party in present if party.standing is Standing.MARKET_MAKER]
    holders = [party for party in appointed if party.name == preferred] if preferred else []
    percents = _PREFERRED_PERCENT if holders else policy.entitlement_percent
    holders = holders or [party for party in appointed if policy.roles.get(party.name) in _HOLDERS]
    others = len(present) - len(holders)
    if not holders or not others:
        return []

    percent = percents[min(others, 3) - 1]
    total = percent_of(quantity, percent)
    # A DPM takes half, which is as much as all the other holders together.
    weights = [max(1, len(holders) - 1) if policy.roles.get(each.name) is Role.DPM else 1 for each in holders]
    dues = [Due(holders[at], min(part, holders[at].size)) for at, part in enumerate(whole_contracts(total, weights))]
    if notes is not None:
        whose = ", ".join(
            f"{holder.name} ({'preferred' if holder.name == preferred else policy.roles[holder.name]}) {due.contracts}"
            for holder, due in zip(holders, dues, strict=True)
        )
        notes.append(
            f"The entitlement, with {others} other{'s' * (others > 1)} at the price, is {percent}% of "
            f"{quantity} = {total}. Within their sizes: {whose}."
        )
    return dues
