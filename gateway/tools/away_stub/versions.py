"""What differs between the FIX versions that the stub speaks, one table for each."""

from typing import Final, Literal, NamedTuple

Version = Literal["4.2", "4.4"]
Kind = Literal["A", "P", "S"]  # of a linkage order, as tag 47 has it: P/A, Principal, Satisfaction


class Spelling(NamedTuple):
    kind_tag: int  # says what kind of linkage order a NewOrderSingle is
    kinds: dict[Kind, str]  # its values
    echoed: tuple[int, ...]  # an order's fields that each report repeats
    in_every_report: dict[int, object]
    fill_type: str | None  # a fill's ExecType (150). With None, it is the same as OrdStatus (39)
    has_trans_type: bool  # ExecTransType (20), which can mark a bust or a correction
    reject_reasons: dict[str, int]  # OrdRejReason (103), by the code that begins Text (58). Any other has 0
    is_our_venues: bool  # the version with which our own venue logs on to an away market


_ECHOED: Final = (11, 1, 55, 54, 38, 40, 44, 99, 59, 126, 432)
_REASONS: Final = {"UNKNOWN_SERIES": 1, "DUPLICATE_ORDER": 6}

SPELLINGS: Final[dict[str, Spelling]] = {  # by version
    "4.2": Spelling(
        kind_tag=47,
        kinds={"A": "A", "P": "P", "S": "S"},
        echoed=(*_ECHOED, 47),
        in_every_report={20: 0, 32: 0, 31: 0},
        fill_type=None,
        has_trans_type=True,
        reject_reasons=_REASONS,
        is_our_venues=True,
    ),
    "4.4": Spelling(
        kind_tag=528,
        kinds={"A": "A", "P": "P", "S": "R"},  # FIX has no value for Satisfaction. Riskless Principal is our choice
        echoed=(*_ECHOED, 528, 529),
        in_every_report={},
        fill_type="F",
        has_trans_type=False,
        reject_reasons=_REASONS | {"BAD_SIDE": 11, "BAD_ORDER_TYPE": 11, "BAD_QUANTITY": 13},
        is_our_venues=False,
    ),
}
