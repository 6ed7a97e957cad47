"""Good-till-date orders: each expires at its own time, or at its class's close on its last day.

An order keeps its timer in `Order.expiry`, which `Market.retire` cancels, so no timer outlives its order.
"""

from functools import partial

from matching.commands import GoodTill, NewOrder
from matching.core.interest import Order
from matching.core.market import Market
from matching.core.orders import Orders
from matching.core.records import Due, Ref
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.core.timers import Timer
from matching.day.phases import Day
from matching.reasons import Code, Reason, Refusal
from matching.terms import Status


class GoodTillDate:
    def __init__(self, market: Market, orders: Orders, day: Day) -> None:
        self.market = market
        self.orders = orders
        orders.check_date, orders.time_expiry = self._check, self._time
        day.expiries.append(self._at_close)
        market.store("good_till_date", list[tuple[Ref, Due]], self._save, self._restore)

    def _check(self, till: GoodTill) -> None:
        if till.ends_ns <= self.market.now_ns:
            raise Refusal(Code.TOO_LATE, "has passed on the venue's clock", *_named(till))

    def _time(self, order: Order) -> None:
        """Set the timer by the order's terms. Those of a replace that was pending may have run out meanwhile."""
        if order.expiry:
            order.expiry.cancel()
            order.expiry = None
        till = order.ticket.good_till
        if till and till.ends_ns <= self.market.now_ns:
            self.orders.force_out(order, Reason(Code.ORDER_EXPIRED, "has passed", *_named(till)), Status.EXPIRED)
        elif till:
            timer = Timer(till.ends_ns, self.market.next_serial(), partial(self._fall_due, order))
            order.expiry = self.market.timers.add(timer)

    def _fall_due(self, order: Order) -> None:
        """A replace that is pending came in time, so its terms decide: it sets the timer when it takes effect."""
        order.expiry = None
        if order.leaves and self.orders.latest_terms(order).good_till == order.ticket.good_till:
            self._time(order)

    def _at_close(self, ticket: NewOrder) -> Reason | None:
        till = ticket.good_till
        if till is None or not till.date or self.market.now_ns < till.last_day_ns:
            return None
        return Reason(Code.ORDER_EXPIRED, "has had its last close", "expire_date", till.date)

    # Snapshots

    def _save(self, saving: Saving) -> list[tuple[Ref, Due]]:
        orders = (order for orders in self.market.open_orders.values() for order in orders)
        return [(saving.ref(order), saving.due(order.expiry)) for order in orders if order.expiry]

    def _restore(self, timers: list[tuple[Ref, Due]], restoring: Restoring) -> None:
        for ref, due in timers:
            order = restoring.order(ref)
            order.expiry = restoring.timer(due, partial(self._fall_due, order))


def _named(till: GoodTill) -> tuple[str, str]:
    """The field that sets `ends_ns`, and its value."""
    return ("expire_time", till.time) if till.is_time_first else ("expire_date", till.date)
