"""Good-till-date orders: each expires at its own time, or at its class's close on its last day.

An order keeps its timer in `Order.expiry`, which `Market.retire` cancels, so no timer outlives its order.
A snapshot stores it with the order.
"""

from functools import partial

from matching.commands import GoodTill, NewOrder
from matching.core.interest import Order
from matching.core.market import Market
from matching.core.orders import Orders
from matching.core.timers import Timer
from matching.day.phases import Day
from matching.reasons import Code, Reason, Refusal
from matching.terms import Status


class GoodTillDate:
    def __init__(self, market: Market, orders: Orders, day: Day) -> None:
        self.market = market
        self.orders = orders
        orders.check_date, orders.time_expiry, orders.restore_expiry = self._check, self._time, self._start
        day.expiries.append(self._at_close)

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
            self._start(order, till.ends_ns, self.market.next_serial())

    def _start(self, order: Order, due_ns: int, serial: int) -> None:
        order.expiry = self.market.timers.add(Timer(due_ns, serial, partial(self._fall_due, order)))

    def _fall_due(self, order: Order) -> None:
        """A replace that is pending came in time, so its terms decide: it sets the timer when it takes effect."""
        order.preserve()
        order.expiry = None
        if order.leaves and self.orders.latest_terms(order).good_till == order.ticket.good_till:
            self._time(order)

    def _at_close(self, ticket: NewOrder) -> Reason | None:
        till = ticket.good_till
        if till is None or not till.date or self.market.now_ns < till.last_day_ns:
            return None
        return Reason(Code.ORDER_EXPIRED, "has had its last close", "expire_date", till.date)


def _named(till: GoodTill) -> tuple[str, str]:
    """The field that sets `ends_ns`, and its value."""
    return ("expire_time", till.time) if till.is_time_first else ("expire_date", till.date)
