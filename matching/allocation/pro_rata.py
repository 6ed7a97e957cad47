"""Rule 6.45B(a)(i), pro-rata: order by order, in proportion to size."""

from matching.allocation.apportion import Formula, apportion, total_of
from matching.allocation.claims import Claim, Notes, Policy, Shares


class _BySize(Formula):
    def weigh(self, sizes: list[int], sharing: list[int]) -> list[int]:
        return [sizes[each] for each in sharing]

    def show(self, each: int, sizes: list[int], sharing: list[int]) -> str:
        return f"{sizes[each]}/{total_of(sizes, sharing)}"


def share(quantity: int, claims: list[Claim], among: list[int], _policy: Policy, notes: Notes) -> Shares:
    present = [claims[index] for index in among]
    if notes is not None:
        notes.append(f"Pro-rata shares {quantity} by size.")
    totals = apportion(quantity, [claim.size for claim in present], _BySize(), present, notes)
    return dict(zip(among, totals, strict=True))
