"""One entry of a mass quote. It is a dataclass, not a Struct, so that compiled code reads its fields directly."""

from dataclasses import dataclass

from mypy_extensions import mypyc_attr


@mypyc_attr(acyclic=True)
@dataclass(init=False, slots=True, unsafe_hash=True)
class QuoteEntry:
    """Both sizes 0 cancels the quote. Slots and events keep these, so none is ever changed."""

    entry_id: str
    symbol: str
    bid_cents: int
    bid_size: int
    offer_cents: int
    offer_size: int
    memo: str = ""
    valid_until_ns: int = 0  # when the quote expires; 0 for never
    self_match: str = ""  # these two are as a NewOrder's
    self_match_id: str = ""

    def __init__(  # written out, because mypyc does not compile a dataclass's generated __init__
        self,
        entry_id: str,
        symbol: str,
        bid_cents: int,
        bid_size: int,
        offer_cents: int,
        offer_size: int,
        memo: str = "",
        valid_until_ns: int = 0,
        self_match: str = "",
        self_match_id: str = "",
    ) -> None:
        self.entry_id, self.symbol, self.memo = entry_id, symbol, memo
        self.bid_cents, self.bid_size = bid_cents, bid_size
        self.offer_cents, self.offer_size = offer_cents, offer_size
        self.valid_until_ns = valid_until_ns
        self.self_match, self.self_match_id = self_match, self_match_id
