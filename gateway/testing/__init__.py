"""A private exchange for a test: the types behind the `hybrid` fixture. docs/pytest.md describes them.

pytest imports this package in every run, whether or not a test wants it, so the names load on first use.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from gateway.testing.child import VenueError
    from gateway.testing.trader import Order, Trader
    from gateway.testing.venue import Away, Venue

__all__ = ["Away", "Order", "Trader", "Venue", "VenueError"]

if not TYPE_CHECKING:  # or a type checker would accept any name
    _MODULES = {"Away": "venue", "Order": "trader", "Trader": "trader", "Venue": "venue", "VenueError": "child"}

    def __getattr__(name):
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
