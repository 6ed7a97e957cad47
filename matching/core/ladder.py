"""The orders on one side of one series, by price and then by time.

A series has few prices, so a sorted list of them is several times faster here than a sorted dictionary.
"""

from bisect import bisect_left, insort
from collections import OrderedDict

from matching.core.interest import Interest, Order
from matching.terms import BUY, Side, Standing


class Level:
    """The orders at one price, in time order. They are in OrderedDicts, as a dict slows when its front is emptied."""

    __slots__ = ("customers", "latest", "others", "solicited")

    def __init__(self) -> None:
        self.customers: OrderedDict[Interest, None] = OrderedDict()
        self.others: OrderedDict[Interest, None] = OrderedDict()
        self.latest = 0  # the latest priority that an order here has had
        self.solicited = False  # a solicited order has rested at this price

    def queue_of(self, order: Interest) -> OrderedDict[Interest, None]:
        return self.customers if order.standing is Standing.CUSTOMER else self.others


class Ladder:
    __slots__ = ("_best_at", "_prices", "by_price")

    def __init__(self, side: Side) -> None:
        self.by_price: dict[int, Level] = {}
        self._prices: list[int] = []
        self._best_at = -1 if side is BUY else 0

    def best(self) -> int:
        return self._prices[self._best_at] if self._prices else 0

    def add(self, order: Order) -> None:
        level = self.by_price.get(order.limit_cents)
        if level is None:
            level = self.by_price[order.limit_cents] = Level()
            insort(self._prices, order.limit_cents)
        level.solicited |= order.ticket.solicited
        queue = level.queue_of(order)
        queue[order] = None
        if order.priority >= level.latest:
            level.latest = order.priority
        else:  # it is returning to its old place
            for later in [each for each in queue if each.priority > order.priority]:
                queue.move_to_end(later)

    def remove(self, order: Interest) -> None:
        level = self.by_price[order.limit_cents]
        del level.queue_of(order)[order]
        if not level.customers and not level.others:
            del self.by_price[order.limit_cents]
            del self._prices[bisect_left(self._prices, order.limit_cents)]
