"""A book as a subscriber sees it, and the entries that take it from one image to the next."""

from typing import Final, NamedTuple

from matching import Engine, Side, queries
from matching.prices import dollars

# MDUpdateAction (279)
NEW: Final = "0"
CHANGE: Final = "1"
DELETE: Final = "2"
BID, OFFER, TRADE = "012"  # MDEntryType (269)
OPENING: Final = "4"  # in a request: the market orders that wait for the opening

_SIDES: Final = {BID: Side.BUY, OFFER: Side.SELL}


class View(NamedTuple):
    """The part of a book that was asked for."""

    kinds: tuple[str, ...]  # of BID and OFFER
    depth: int  # 0: every level
    has_market_orders: bool = False


class BookImage(NamedTuple):
    is_open: bool
    sides: dict[str, dict[int, int]]  # by MDEntryType: sizes by price, best first
    market_orders: dict[str, int]  # sizes by MDEntryType, for each side that has any


def image_of(engine: Engine, symbol: str, view: View) -> BookImage:
    if not queries.is_series_listed(engine, symbol):  # it has expired since it was subscribed to
        return BookImage(False, {kind: {} for kind in view.kinds}, {})
    sides = {kind: queries.depth(engine, symbol, _SIDES[kind], view.depth) for kind in view.kinds}
    market_orders: dict[str, int] = {}
    if view.has_market_orders:
        for kind, side in _SIDES.items():
            if size := queries.market_order_size(engine, symbol, side):
                market_orders[kind] = size
    return BookImage(queries.is_open(engine, symbol), sides, market_orders)


def snapshot_entries(image: BookImage) -> list[str]:
    at_market = [f"269={kind}\x01{_at_market(size)}" for kind, size in image.market_orders.items()]
    return at_market + [
        f"269={kind}\x01{_level(price, size, image.is_open)}"
        for kind, levels in image.sides.items()
        for price, size in levels.items()
    ]


def update_entries(old: BookImage, new: BookImage, view: View, name: str) -> list[str]:
    entries, is_open, has_turned = [], new.is_open, old.is_open != new.is_open
    for kind in view.kinds:
        before, after = old.sides[kind], new.sides[kind]
        # The best price is one entry that changes. Deleting it would say that the side is empty.
        is_replaced = view.depth == 1 and bool(before and after)
        about = f"269={kind}\x01{name}"
        for price in before:
            if price not in after and not is_replaced:
                entries.append(f"279={DELETE}\x01{about}270={dollars(price)}\x01")
        for price, size in after.items():
            if before.get(price) != size or has_turned:
                action = CHANGE if is_replaced or price in before else NEW
                entries.append(f"279={action}\x01{about}{_level(price, size, is_open)}")
    if old.market_orders != new.market_orders:
        entries += _market_order_updates(old.market_orders, new.market_orders, name)
    return entries


def _market_order_updates(before: dict[str, int], after: dict[str, int], name: str) -> list[str]:
    entries = [f"279={DELETE}\x01269={kind}\x01{name}270=0\x01" for kind in before if kind not in after]
    for kind, size in after.items():
        if before.get(kind) != size:
            entries.append(f"279={CHANGE if kind in before else NEW}\x01269={kind}\x01{name}{_at_market(size)}")
    return entries


def _at_market(size: int) -> str:
    """FIX requires a price in every new entry. No level is ever at 0."""
    return f"270=0\x01271={size}\x01276=B\x0158=MARKET\x01"


def _level(price_cents: int, size: int, is_open: bool) -> str:
    return f"270={dollars(price_cents)}\x01271={size}\x01" + ("" if is_open else "276=B\x01")
