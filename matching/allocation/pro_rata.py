"""Rule 6.45B(a)(i), pro-rata: order by order, in proportion to size."""

from collections.abc import Sequence

from matching.allocation.apportion import Formula, apportion
from matching.allocation.claims import Claim, Notes, Policy, Shares


def share(quantity: int, claims: Sequence[Claim], among: Sequence[int], _policy: Policy, notes: Notes) -> Shares:
    present = [claims[index] for index in among]
    sizes = [claim.size for claim in present]
    by_size = Formula(
        weigh=lambda sharing: [sizes[each] for each in sharing],
        show=lambda each, sharing: f"{sizes[each]}/{sum(sizes[other] for other in sharing)}",
    )
    if notes is not None:
        notes.append(f"Pro-rata shares {quantity} by size.")
    return dict(zip(among, apportion(quantity, sizes, by_size, present, notes), strict=True))
