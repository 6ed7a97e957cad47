"""Rule 6.13: an order may not be split to get under the limit for automatic execution.

Only the sender knows whether an order was split, so orders that look split are flagged, and trade as usual.
"""

from collections import deque
from collections.abc import Callable
from typing import Final, TypedDict

from matching.core.book import Book
from matching.core.interest import Order
from matching.core.market import Market
from matching.core.orders import Orders
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.floor.eligibility import auto_ex_limit, is_marketable
from matching.obligations.records import Piece, Suspicion
from matching.terms import Origin, Side

_WINDOW_NS: Final = 15_000_000_000
_KEPT_SUSPICIONS: Final = 1000

SavedUnbundling = TypedDict(
    "SavedUnbundling", {"recent": dict[tuple[str, str, Side, Origin], list[Piece]], "suspicions": list[Suspicion]}
)


class Unbundling:
    def __init__(self, market: Market, orders: Orders) -> None:
        self.market = market
        self.recent: dict[tuple[str, str, Side, Origin], list[Piece]] = {}  # by firm, symbol, side and origin
        self.suspicions: deque[Suspicion] = deque(maxlen=_KEPT_SUSPICIONS)
        orders.on_entry.append(self._note)
        market.on_forgetting.append(self._forget)
        market.store("unbundling", SavedUnbundling, self._save, self._restore)

    def _note(self, order: Order) -> None:
        ticket, option_class, now_ns = order.ticket, order.book.option_class, self.market.now_ns
        limit = auto_ex_limit(order)
        if limit is None or ticket.quantity > limit or ticket.origin not in option_class.rules.auto_ex_origins:
            return
        if ticket.linkage or ticket.responds_to or ticket.stop_cents is not None:
            return
        if not order.book.is_open or not is_marketable(order):
            return
        key = (ticket.firm, ticket.symbol, ticket.side, ticket.origin)
        pieces = [each for each in self.recent.pop(key, []) if now_ns - each.time_ns <= _WINDOW_NS]
        pieces.append(Piece(now_ns, ticket.client_id, ticket.quantity))
        if sum(each.quantity for each in pieces) > limit:
            self.suspicions.append(Suspicion(ticket.firm, option_class.root, ticket.symbol, ticket.side, limit, pieces))
        else:
            self.recent[key] = pieces

    def _forget(self, is_past: Callable[[Book], bool]) -> None:
        books = self.market.books
        self.recent = {key: each for key, each in self.recent.items() if key[1] in books and not is_past(books[key[1]])}

    # Snapshots

    def _save(self, _saving: Saving) -> SavedUnbundling:
        return {"recent": self.recent, "suspicions": list(self.suspicions)}

    def _restore(self, saved: SavedUnbundling, _restoring: Restoring) -> None:
        self.recent = saved["recent"]
        self.suspicions.extend(saved["suspicions"])
