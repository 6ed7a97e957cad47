"""The price of a moving class's underlying, sent as trades. In a subscription its subject is the class's root."""

from collections.abc import Callable, Collection
from typing import TYPE_CHECKING, Final

from gateway.dialect.dispatcher import Dispatcher
from gateway.dialect.instruments import scope_of
from gateway.dialect.values import Fields
from gateway.dialect.versions import DIALECTS
from gateway.fix.tagvalue import timestamp
from gateway.market_data.book_image import NEW, TRADE
from gateway.moving.markets import Markets, MovingClass
from matching.prices import dollars
from matching.reasons import Code, Refusal

if TYPE_CHECKING:
    from gateway.market_data.books import Feed

_ROUND_LOT: Final = 100  # FIX requires a trade to have a size


class Underlyings:
    def __init__(self, dispatcher: Dispatcher, markets: Markets, feeds_to: Callable[[str], Collection["Feed"]]) -> None:
        self._dispatcher = dispatcher
        self._markets = markets
        self._feeds_to = feeds_to
        markets.on_move.append(self._moved)

    def split(self, entries: list[Fields], has_trades: bool) -> tuple[dict[str, str], list[Fields]]:
        """By root, the fields that name each underlying in replies; and the entries that name series or classes.

        The stock of a class that does not move has no price here, and stands for the whole class.
        """
        names, others = {}, []
        for entry in entries:
            root = scope_of(entry, self._dispatcher.engine).root if entry.get("167") == "CS" else None
            if root is None or root not in self._markets.by_root:
                others.append(entry)
            elif has_trades:
                names[root] = f"55={root}\x01167=CS\x01"
            else:
                raise Refusal(Code.BAD_VALUE, f"must include 2, as the underlying {root} has only trades", "269")
        return names, others

    def send_price(self, feed: "Feed", root: str, is_update: bool = False) -> None:
        now = timestamp(self._dispatcher.now_ns)
        price, name = dollars(self._markets.by_root[root].underlying_cents), feed.names[root]
        sale = f"270={price}\x01271={_ROUND_LOT}\x01272={now[:8]}\x01273={now[9:]}\x01"
        if is_update and feed.is_incremental:
            body = f"35=X\x01262={feed.request_id}\x01268=1\x01279={NEW}\x01269={TRADE}\x01{name}{sale}"
        else:
            time = f"779={now}\x01" if DIALECTS[feed.version].has_snapshot_time else ""
            body = f"35=W\x01262={feed.request_id}\x01{name}{time}268=1\x01269={TRADE}\x01{sale}"
        self._dispatcher.send(feed.session, body, feed.routing)

    def _moved(self, moving: MovingClass, before_cents: int) -> None:
        if moving.underlying_cents != before_cents:
            for feed in self._feeds_to(moving.root):
                self.send_price(feed, moving.root, is_update=True)
