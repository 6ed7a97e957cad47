"""Who comes first at an opening."""

from itertools import product

from tests.simulation.outside.facts import (
    reaches,
)
from tests.simulation.outside.view import Observer


class OneOpeningRanking(Observer):
    """8. An opening's ranking holds for its trade and its exposure alike."""

    def start(self):
        self.entrants = {}  # by series: the orders that certainly took part in its opening, with their places in time
        self.exposed = {}  # by an opening exposure's id: the entrants
        self.opened = {}  # by series: the input at which it last opened

    def on_opening(self, series):
        self.entrants[series], self.opened[series] = _entrants(series), self.view.number

    def on_hold(self, hold, message):
        if hold.kind == "exposure" and self.opened.get(hold.series) == hold.began:
            self.exposed[message["117"]] = self.entrants[hold.series]

    def on_replaced(self, order):
        self.entrants.get(order.series, {}).pop(order, None)

    def on_print(self, trade):
        if trade.kind in ("opening", "closing"):
            entrants = self.entrants[trade.series] if trade.kind == "opening" else _entrants(trade.series)
            self._judge(trade, trade.fills, entrants)
            return
        responses = [fill for fill in trade.fills if fill.order and fill.order.responds_to in self.exposed]
        if responses:
            firms, entrants = {fill.firm for fill in responses}, self.exposed[responses[0].order.responds_to]
            rivals = {order: placed for order, placed in entrants.items() if order.firm not in firms}
            self._judge(trade, [fill for fill in trade.fills if fill.order in entrants], rivals)

    def _judge(self, trade, fills, entrants):
        for fill, (order, placed) in product(fills, entrants.items()):
            if order.leaves and order.side == fill.side and reaches(order.side, order.limit, trade.price):
                is_customers = bool(fill.order) and fill.order.origin == "C"
                rank, its_rank = _rank(order.limit, order.origin == "C", trade), _rank(fill.limit, is_customers, trade)
                is_ahead = rank < its_rank or (rank == its_rank < 2 and placed < fill.order.entered)
                if rank == its_rank == 3 and order.has_customer_priority and order.option_class.has_customer_priority:
                    is_ahead = not is_customers or placed < fill.order.entered
                assert not is_ahead, f"{fill} goes ahead of {order}"


def _entrants(series):
    is_whole = not any(hold.kind == "S" for hold in series.holds)
    return {order: order.placed for order in series.orders.values() if is_whole and order.placed is not None}


def _rank(limit, is_customers, trade):
    """Customers' market orders, other market orders, better prices, and the price itself."""
    if limit is None:
        return 0 if is_customers else 1
    return 3 if limit == trade.price else 2
