"""Rules 6.45A(b) and 6.47: dividing an order among the crowd's responses and the book's dealer block."""

from collections.abc import Mapping, Sequence
from typing import Final

from matching.allocation.apportion import Formula, apportion, percent_of
from matching.commands import Response

_EQUALLY: Final = Formula()
_FIRST_PERCENT: Final = 70


def in_sequence(responses: Sequence[Response]) -> list[Response]:
    """The responses in the order that they were made. Those whose place is unknown come last."""
    return sorted(responses, key=lambda each: (each.sequence is None, each.sequence or 0))


def share(
    quantity: int, crowd: Sequence[Response], block_size: int, split_price: Mapping[str, int], notes: list[str]
) -> list[int]:
    """A share for each of `crowd`, which is in sequence, and lastly the block's.

    `split_price` is what each firm traded with this order at the price before.
    """
    names = [*(each.firm for each in crowd), "the dealer block"]
    room = [*(each.size for each in crowd), block_size]
    shares = [0] * len(names)

    def give(at: int, contracts: int, why: str) -> int:
        shares[at] += contracts
        room[at] -= contracts
        if contracts and why:
            notes.append(f"{names[at]} {why}: {contracts}.")
        return contracts

    def give_equally(contracts: int, among: Sequence[int]) -> int:
        sizes = [room[at] if at in among else 0 for at in range(len(names))]
        return sum(give(at, part, "") for at, part in enumerate(apportion(contracts, sizes, _EQUALLY, names, notes)))

    left = quantity
    for at, each in enumerate(crowd):
        left -= give(at, min(left, room[at], split_price.get(each.firm, 0)), "has split-price priority")
    unshared = left
    known = _known_places(crowd)
    for at in range(min(known, 2) if block_size else known):
        due = percent_of(unshared, _FIRST_PERCENT) if block_size else min(unshared, room[at])
        why = f"is due {_FIRST_PERCENT}% of {unshared}, and takes" if block_size else "is next in sequence"
        left -= give(at, min(due, room[at]), why)
        unshared -= due
    left -= give_equally(unshared, range(min(known, 2) if block_size else known, len(names)))

    for at, each in enumerate(crowd):
        if declined := min(each.declines, shares[at]):
            notes.append(f"{names[at]} declines {declined}.")
            shares[at] -= declined
            left += declined
            room[at] = 0
    if left and any(room):
        notes.append(f"The {left} not taken are shared equally by the rest.")
        give_equally(left, range(len(names)))
    return shares


def _known_places(crowd: Sequence[Response]) -> int:
    """How many responses, counting from the first, have a known place in the sequence that no other shares."""
    places = [each.sequence for each in crowd]
    return next((at for at, place in enumerate(places) if place is None or places.count(place) > 1), len(places))
