"""Read-only questions about an engine. This is the gateway's only view of the matcher's state.

Each function takes the engine and returns values: numbers, ids, frozen records or fresh containers of them.
None returns one of the engine's own books, orders or trades, so a caller cannot change the engine, and later
commands cannot change an answer. A root or symbol that is not listed raises the Refusal that a command would get.
"""

from matching.queries.books import depth, has_changed_series
from matching.queries.day import (
    class_state,
    expected_opening,
    is_in_closing_rotation,
    is_open,
    opening_notice,
    series_state,
    shut_series,
    why_shut,
)
from matching.queries.listings import (
    check_scope,
    class_rules,
    is_class_listed,
    is_series_listed,
    roles,
    root_of,
    roots,
    symbols,
    traded_elsewhere,
)
from matching.queries.orders import is_client_id_used, open_order_count, order, ticket
from matching.queries.trades import Sale, last_sales

__all__ = [
    "Sale",
    "check_scope",
    "class_rules",
    "class_state",
    "depth",
    "expected_opening",
    "has_changed_series",
    "is_class_listed",
    "is_client_id_used",
    "is_in_closing_rotation",
    "is_open",
    "is_series_listed",
    "last_sales",
    "open_order_count",
    "opening_notice",
    "order",
    "roles",
    "root_of",
    "roots",
    "series_state",
    "shut_series",
    "symbols",
    "ticket",
    "traded_elsewhere",
    "why_shut",
]
