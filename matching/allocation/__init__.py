"""Who gets how much at one price. Pure arithmetic: sizes in, shares out."""

from matching.allocation.claims import Claim, Policy
from matching.allocation.level import Allocation

__all__ = ["Allocation", "Claim", "Policy"]
