"""Rule 6.45B, Interpretations .01 and .02: a firm exposes its customer's order before it takes the other side.

A principal or solicited order may not trade with its own firm's customer until the customer's order has been
in the book for 30 seconds. The later of the two orders has its balance cancelled.
"""

from itertools import takewhile
from typing import Final

from matching.core.execution import Execution
from matching.core.interest import Interest, Order
from matching.core.market import Market
from matching.reasons import Code, Reason
from matching.terms import OPPOSITE, Origin, Standing, ns

_EXPOSURE_NS: Final = ns(30)


class Facilitation:
    def __init__(self, market: Market, execution: Execution) -> None:
        self.market = market
        self.execution = execution

    def meet(self, incoming: Interest, price_cents: int) -> bool:
        if not price_cents or not isinstance(incoming, Order):
            return False
        barred = self.barred_counterpart(incoming, price_cents, incoming.leaves)
        if barred is None:
            return False
        book = incoming.book
        if book.option_class.policy.customers_first:
            at_price = book.orders_at(OPPOSITE[incoming.side], price_cents, incoming.leaves)
            ahead = list(takewhile(lambda each: each.standing is Standing.CUSTOMER and each is not barred, at_price))
            if ahead:
                self.execution.trade(incoming, price_cents, ahead)
        self.cancel(incoming, barred)
        return True

    def cancel(self, incoming: Order, barred: Order) -> None:
        why = (
            f"would trade with your firm's order {barred.ticket.client_id}, "
            "before the customer's order has been exposed for 30 s"
        )
        self.execution.end(incoming, Reason(Code.EXPOSURE_RULE, why, "client_id", incoming.ticket.client_id))

    def barred_counterpart(self, incoming: Order, price_cents: int, quantity: int) -> Order | None:
        """The first resting order at the price that the incoming order would trade with, and that this rule bars."""
        book, contra = incoming.book, OPPOSITE[incoming.side]
        level = book.level(contra, price_cents)
        if level is None or not (level.others or level.solicited or _takes_other_side(incoming)):
            return None
        resting = book.interest_at(contra, price_cents, quantity)
        barred = {at: each for at, each in enumerate(resting) if isinstance(each, Order) and self.bars(incoming, each)}
        shares = self.execution.allocation(incoming, resting, quantity).shares() if barred else {}
        return next((order for at, order in barred.items() if shares.get(at)), None)

    def bars(self, incoming: Order, resting: Order) -> bool:
        if incoming.firm != resting.firm or _takes_other_side(incoming) == _takes_other_side(resting):
            return False
        firms_own, customer = (incoming, resting) if _takes_other_side(incoming) else (resting, incoming)
        if customer.ticket.origin is not Origin.CUSTOMER or _shown_by(customer, self.market.now_ns - _EXPOSURE_NS):
            return False
        return firms_own.ticket.solicited or not _shown_by(firms_own, customer.entered_ns - _EXPOSURE_NS)


def _takes_other_side(order: Order) -> bool:
    """True if the order is solicited, or is for the firm's own account."""
    return order.ticket.solicited or order.ticket.origin is Origin.FIRM or order.standing is Standing.MARKET_MAKER


def _shown_by(order: Order, time_ns: int) -> bool:
    return order.shown_ns is not None and order.shown_ns <= time_ns
