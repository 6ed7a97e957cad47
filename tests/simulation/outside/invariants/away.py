"""What an away market is owed."""

from collections import defaultdict

from tests.simulation.outside.view import Observer

_MOST_FRUITLESS_TRIES = 3


class AwayQuotesProtected(Observer):
    """3. No trade goes through a firm away quote, but for a stated exception, which outlasts no replace and no day.

    The exceptions: a rotation without HAL, a multi-leg trade and a Satisfaction order's; an order that has been routed
    to that very quote, or three times in vain to its market; and resting interest, which the away quote came to cross.
    """

    def start(self):
        self.tries = defaultdict(list)  # by order: each linkage order that may have been for it, and the quote it met

    def on_hold(self, link, _):
        if link.kind in ("A", "P"):
            quote = link.series.away[-link.side].get(link.market)
            assert quote and quote.price == link.price, f"a linkage order goes for no quote: {link}"
            for order in link.series.orders.values():
                if order.placed is None and order.queued_ns is None and link.may_hold(order):
                    self.tries[order].append(_Try(link, quote))

    def on_replaced(self, order):
        """A quote is firm only for its size, so one that has just filled all of that is no exception: it is gone."""
        tries = self.tries.get(order, ())
        self.tries[order] = [each for each in tries if each.is_used_up and each.link.ends_ns == self.view.now_ns]

    def on_opening(self, series):
        """A linkage order that is still out counts towards the new day."""
        for order in series.orders.values():
            for each in self.tries.get(order, ()):
                if each.link.ends_ns < self.view.now_ns:
                    each.counts = False
                    if each.closes != series.option_class.closes:
                        each.serial = None

    def on_print(self, trade):
        series, rules = trade.series, trade.series.option_class.rules
        if trade.kind in ("closing", "multi-leg", "satisfaction") or (
            trade.kind == "opening" and not rules.hal_opening
        ):
            return
        for side in (1, -1):
            for market, quote in series.protected(-side):
                if side * (trade.price - quote.price) > 0:
                    is_excused = trade.kind != "opening" and self._is_excused(trade, side, market, quote)
                    assert is_excused, f"{trade.fills} go through {market}'s {quote.price}"

    def _is_excused(self, trade, side, market, quote):
        fills = [fill for fill in trade.fills if fill.side == side]
        if not fills:  # a group's members are not known yet, and an order that it ends is still open
            members = (order for order in trade.series.orders.values() if order.side == side and order.is_participants)
            return any(self._has_tried(order, market, quote) for order in members)
        taker = None if trade.kind == "group" else trade.fills[-1]
        return all(
            (fill is not taker and (fill.order is None or fill.limit == trade.price))
            or self._has_tried(fill.order, market, quote)
            for fill in fills
        )

    def _has_tried(self, order, market, quote):
        tries = [each for each in self.tries.get(order, ()) if each.link.market == market]
        fruitless = sum(each.counts and not each.link.filled for each in tries)
        return fruitless >= _MOST_FRUITLESS_TRIES or any(each.serial == quote.serial for each in tries)


class _Try:
    def __init__(self, link, quote):
        self.link, self.serial, self.size = link, quote.serial, quote.size
        self.closes, self.counts = link.series.option_class.closes, True

    @property
    def is_used_up(self):
        return self.link.filled >= self.size
