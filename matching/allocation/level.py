"""Rules 6.45A(a) and 6.45B(a), at one price: customers, then the entitlement, then the algorithm."""

from dataclasses import replace
from typing import Final

from mypy_extensions import mypyc_attr

from matching.allocation import price_time, pro_rata, uma
from matching.allocation.claims import Claim, Notes, Policy, Shares
from matching.allocation.entitlement import Due, entitlements
from matching.terms import Standing

_ALGORITHMS: Final = {"uma": uma.share, "pro-rata": pro_rata.share, "price-time": price_time.share}


@mypyc_attr(acyclic=True)
class Allocation:
    """All that decides an allocation. A trade keeps it, and runs it again with notes to explain the fills."""

    __slots__ = ("claims", "policy", "preferred", "quantity")

    def __init__(self, quantity: int, claims: list[Claim], policy: Policy, preferred: str | None = None) -> None:
        self.quantity = quantity
        self.claims = claims
        self.policy = policy
        self.preferred = preferred

    def shares(self, notes: Notes = None) -> Shares:
        claims, policy = self.claims, self.policy
        if len(claims) == 1 and self.quantity and notes is None:
            return {0: min(self.quantity, claims[0].size)}
        customers: list[int] = []
        among: list[int] = []
        for index, claim in enumerate(claims):
            (customers if policy.customers_first and claim.standing is Standing.CUSTOMER else among).append(index)
        if notes is not None and customers:
            notes.append("Customers fill first.")
        shares = price_time.share(self.quantity, claims, customers, policy, notes)
        left = self.quantity - _total(shares)
        if left and among:
            shares.update(self._after_customers(left, among, notes))
        return shares

    def in_time_order(self) -> "Allocation":
        """The same claims, first come and first filled whatever the class's algorithm."""
        return Allocation(self.quantity, self.claims, replace(self.policy, algorithm="price-time", entitlement="none"))

    def _after_customers(self, quantity: int, among: list[int], notes: Notes) -> Shares:
        policy = self.policy
        dues = []
        if policy.entitlement != "none":
            dues = entitlements(quantity, self.claims, among, policy, self.preferred, notes)
        if not dues:
            return self._by_algorithm(quantity, self.claims, among, notes)
        if policy.algorithm == "price-time":
            return self._top_up(self._granted(dues), quantity, among, notes)
        if policy.entitlement == "fixed":
            return self._fixed(quantity, among, dues, notes)
        return self._greater(quantity, among, dues, notes)

    def _fixed(self, quantity: int, among: list[int], dues: list[Due], notes: Notes) -> Shares:
        """Entitled firms get their entitlements and the others share the rest. What those cannot take goes back."""
        held = sorted(index for due in dues for index in due.holder.members)
        shares = self._top_up(self._granted(dues), quantity, _without(among, dues), notes)
        return self._top_up(shares, quantity, held, notes)

    def _greater(self, quantity: int, among: list[int], dues: list[Due], notes: Notes) -> Shares:
        """An entitled firm that the algorithm would give less than its entitlement takes that and drops out."""
        granted: Shares = {}
        while True:
            shares = self._top_up(granted, quantity, among, notes)
            short = [due for due in dues if sum(shares.get(i, 0) for i in due.holder.members) < due.contracts]
            if not short:
                return shares
            if notes is not None:
                notes += [
                    f"That is less than {due.holder.name}'s entitlement, so it gets {due.contracts} and drops out."
                    for due in short
                ]
            granted.update(self._granted(short))
            among = _without(among, short)

    def _granted(self, dues: list[Due]) -> Shares:
        """Each entitlement comes from its holder's earliest interest."""
        shares: Shares = {}
        for due in dues:
            shares.update(price_time.share(due.contracts, self.claims, due.holder.members, self.policy, None))
        return shares

    def _top_up(self, shares: Shares, quantity: int, among: list[int], notes: Notes) -> Shares:
        """Bring `shares` up to `quantity` by the class's algorithm, on the sizes still unfilled."""
        left = quantity - _total(shares)
        claims = list(self.claims)
        for index, taken in shares.items():
            claims[index] = claims[index].of_size(claims[index].size - taken)
        among = [index for index in among if claims[index].size]
        more = self._by_algorithm(left, claims, among, notes) if left and among else {}
        if not shares:
            return more
        topped = shares.copy()
        for index, extra in more.items():
            topped[index] = shares.get(index, 0) + extra
        return topped

    def _by_algorithm(self, quantity: int, claims: list[Claim], among: list[int], notes: Notes) -> Shares:
        algorithm = price_time.share if len(among) == 1 else _ALGORITHMS[self.policy.algorithm]
        return algorithm(quantity, claims, among, self.policy, notes)


def _total(shares: Shares) -> int:
    return sum(share for share in shares.values())


def _without(among: list[int], dues: list[Due]) -> list[int]:
    held = {index for due in dues for index in due.holder.members}
    return [index for index in among if index not in held]
