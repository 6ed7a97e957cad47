"""Rule 8.51(c)(1): a price is firm to a customer for its displayed size, and to a broker-dealer for the lesser of
that and a size that the exchange publishes.

Ours: a broker-dealer's order that wants more at a price gets the published size, and its balance goes to the floor.
"""

from matching.core.execution import Execution
from matching.core.interest import Interest, Order
from matching.core.queues import Queues
from matching.reasons import Code, Reason
from matching.terms import IMMEDIATE, OPPOSITE, Standing


class BrokerDealerSize:
    def __init__(self, execution: Execution, queues: Queues) -> None:
        self.execution = execution
        self.queues = queues

    def meet(self, incoming: Interest, price_cents: int) -> bool:
        if incoming.standing is not Standing.DEALER or not isinstance(incoming, Order):
            return False
        most = self.exceeded_size(incoming, price_cents, incoming.leaves)
        if not most:
            return False
        resting = incoming.book.interest_at(OPPOSITE[incoming.side], price_cents, most)
        before = incoming.filled
        self.execution.trade(incoming, price_cents, resting, most=most)
        if not incoming.leaves or incoming.filled == before:  # self-match prevention has cancelled one or the other
            return True
        why, quantity = f"is over the {most} that a price is firm for to a broker-dealer", incoming.ticket.quantity
        if incoming.ticket.time_in_force in IMMEDIATE:
            reason = Reason(Code.NOT_ELIGIBLE, f"{why}, and the order cannot wait", "quantity", str(quantity))
            self.execution.end(incoming, reason)
        else:
            self.queues.send(incoming, why, "quantity", quantity)
        return True

    def objection(self, order: Order, price_cents: int, quantity: int) -> str:
        most = self.exceeded_size(order, price_cents, quantity)
        return f"a price is firm for only {most} to a broker-dealer" if most else ""

    def exceeded_size(self, order: Order, price_cents: int, quantity: int) -> int:
        """The firm size for broker-dealers, if it binds this order and `quantity` would trade more. Otherwise 0."""
        most = order.book.option_class.rules.firm_broker_dealer_size
        if most is None or quantity <= most or not price_cents:
            return 0
        if order.standing is not Standing.DEALER or order.is_cleared:
            return 0
        displayed = sum(each.leaves for each in order.book.interest_at(OPPOSITE[order.side], price_cents))
        return most if displayed > most else 0
