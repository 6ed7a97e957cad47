"""What is bid and offered in a series."""

from matching.engine import Engine
from matching.terms import Side


def depth(engine: Engine, symbol: str, side: Side, levels: int = 0) -> dict[int, int]:
    """The total size at each price, best first: of so many `levels`, or of all for 0."""
    sizes = {}
    for price_cents, size in engine.market.book(symbol).depth(side):
        sizes[price_cents] = size
        if len(sizes) == levels:
            break
    return sizes


def has_changed_series(engine: Engine) -> bool:
    """True if `Engine.take_changed_series` would return any."""
    return bool(engine.market.changed)
