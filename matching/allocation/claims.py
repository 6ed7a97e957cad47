"""What an allocation needs to know. Claims always come in time order."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from mypy_extensions import mypyc_attr

from matching.rules import Algorithm, Appointment, ClassRules, Entitlement
from matching.terms import PARTICIPANTS, Role, Standing

Notes = list[str] | None  # a list collects the arithmetic, in sentences
Shares = dict[int, int]  # contracts, by the claim's index


@mypyc_attr(acyclic=True)  # so the garbage collector need not walk them
class Claim:
    """One order, or one side of a quote. Trades keep these, so none is ever changed."""

    __slots__ = ("firm", "name", "size", "standing")

    def __init__(self, firm: str, name: str, size: int, standing: Standing) -> None:
        self.firm = firm
        self.name = name
        self.size = size
        self.standing = standing

    def of_size(self, size: int) -> "Claim":
        return Claim(self.firm, self.name, size, self.standing)

    def __str__(self) -> str:
        return f"{self.firm} {self.name}"


@dataclass(frozen=True)
class Policy:
    algorithm: Algorithm
    parity: Fraction
    customers_first: bool
    entitlement: Entitlement
    entitlement_percent: tuple[int, int, int]
    roles: dict[str, Role]
    counted_twice: frozenset[str]

    @classmethod
    def of(cls, rules: ClassRules, appointments: Sequence[Appointment]) -> "Policy":
        customers_first = rules.customer_priority or rules.algorithm == "uma"
        return cls(
            rules.algorithm,
            Fraction(str(rules.uma_parity_weight)),
            customers_first,
            rules.entitlement if customers_first else "none",
            rules.entitlement_percent,
            {each.firm: each.role for each in appointments},
            frozenset(
                each.firm
                for each in appointments
                if rules.kind != "equity" and each.role in (Role.DPM, Role.LMM) and each.memberships > 1
            ),
        )


class Party:
    """One market participant, or the dealer block, with its claims and their total size."""

    __slots__ = ("members", "name", "size", "standing")

    def __init__(self, name: str, standing: Standing) -> None:
        self.name = name
        self.standing = standing
        self.members: list[int] = []
        self.size = 0


def parties(claims: list[Claim], among: list[int]) -> list[Party]:
    """Group claims by who they count as. A party's time is that of its earliest claim."""
    found: list[Party] = []
    makers: dict[str, Party] = {}
    brokers: dict[str, Party] = {}
    block: dict[str, Party] = {}
    for index in among:
        claim = claims[index]
        name, standing = claim.firm, claim.standing
        if standing in PARTICIPANTS:
            known = makers if standing is Standing.MARKET_MAKER else brokers
        else:
            known, name, standing = block, "the dealer block", Standing.DEALER
        party = known.get(name)
        if party is None:
            party = known[name] = Party(name, standing)
            found.append(party)
        party.members.append(index)
        party.size += claim.size
    return found
