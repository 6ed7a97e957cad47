"""Rules 6.80 to 6.85, inbound: an away market's P/A and P orders are immediate-or-cancel, and are never routed on.

They execute automatically up to the class's firm size. A larger one's balance goes to the floor, and is
cancelled at the time-out.
"""

from collections.abc import Callable
from functools import partial

from matching.commands import NewOrder
from matching.core.book import Book
from matching.core.execution import Execution
from matching.core.interest import Order
from matching.core.market import Market
from matching.core.queues import Place, Queues
from matching.core.records import Due, Ref
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.core.timers import Timer
from matching.reasons import Code, Reason, Refusal
from matching.terms import OPPOSITE, LinkageKind, TimeInForce


class InboundLinkage:
    def __init__(self, market: Market, execution: Execution, queues: Queues) -> None:
        self.market = market
        self.execution = execution
        self.queues = queues
        self.deadlines: dict[Order, Timer] = {}
        market.on_forgetting.append(self._forget_ended)
        market.store("inbound_linkage", list[tuple[Ref, Due]], self._save, self._restore)

    def check(self, ticket: NewOrder, _book: Book) -> None:
        if not ticket.linkage:
            return
        is_plain = ticket.price_cents is not None and ticket.stop_cents is None and not ticket.all_or_none
        if not (is_plain and ticket.time_in_force is TimeInForce.IOC):
            raise Refusal(Code.UNSUPPORTED, "a linkage order is a plain immediate-or-cancel limit order")

    def take(self, order: Order) -> bool:
        kind = order.ticket.linkage
        if kind is None or order.is_cleared:
            return False
        order.is_cleared = True  # the firm sizes stand in for the eligibility limits
        book, contra, execution = order.book, OPPOSITE[order.side], self.execution
        rules = book.option_class.rules
        most = rules.firm_customer_size if kind is LinkageKind.PRINCIPAL_AS_AGENT else rules.firm_principal_size
        if most is None or order.leaves <= most:
            return False
        while order.filled < most and (price := book.best(contra)) and execution.may_trade_at(order, price):
            execution.trade(order, price, book.interest_at(contra, price, most), most=most - order.filled)
        if order.filled < most:
            return False  # nothing more is at its price, so the balance is cancelled like any IOC order's
        self.queues.send(order, f"is over the firm size of {most}", "quantity", order.ticket.quantity, "par")
        self.deadlines[order] = self.market.after(rules.linkage_timeout, lambda: self.time_out(order))
        return True

    def time_out(self, order: Order) -> None:
        del self.deadlines[order]
        if isinstance(order.holder, Place):
            self.execution.end(order, Reason(Code.LINKAGE_TIMEOUT, "the floor did not fill the balance in time"))

    def _forget_ended(self, is_past: Callable[[Book], bool]) -> None:
        for order in [order for order in self.deadlines if not order.leaves and is_past(order.book)]:
            self.deadlines.pop(order).cancel()

    # Snapshots

    def _save(self, saving: Saving) -> list[tuple[Ref, Due]]:
        return [(saving.ref(order), saving.due(timer)) for order, timer in self.deadlines.items()]

    def _restore(self, deadlines: list[tuple[Ref, Due]], restoring: Restoring) -> None:
        for ref, due in deadlines:
            order = restoring.order(ref)
            self.deadlines[order] = restoring.timer(due, partial(self.time_out, order))
