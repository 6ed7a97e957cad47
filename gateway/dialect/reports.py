"""ExecutionReports: one for each thing that happens to an order, or to a side of a quote."""

from typing import Final

from gateway.dialect import wording
from gateway.dialect.counter import Counter
from gateway.dialect.wording import SIDE_CODES, TIME_IN_FORCE_CODES
from gateway.fix.tagvalue import Version
from matching import Status
from matching.commands import CancelOrder
from matching.events import Accepted, ChangePending, Ended, Filled, OrderState, Replaced
from matching.prices import dollars

STATUS_CODES: Final = {
    Status.NEW: "0",
    Status.PARTLY_FILLED: "1",
    Status.FILLED: "2",
    Status.CANCELLED: "4",
    Status.PENDING_CANCEL: "6",
    Status.EXPIRED: "C",
    Status.PENDING_REPLACE: "E",
}


class Reports:
    def __init__(self, counter: Counter) -> None:
        self.counter = counter
        counter.on(Accepted, lambda event: self.send(event.order, "0"))
        counter.on(Filled, self._filled)
        counter.on(Ended, self._ended)
        counter.on(Replaced, self._replaced)
        counter.on(ChangePending, self._pending)

    def send(self, order: OrderState, exec_type: str, more: str = "", exec_id: str = "", client_id: str = "") -> None:
        """`exec_type` is FIX 4.4's; `more` is further fields."""
        counter, ticket = self.counter, order.ticket
        member = counter.members.get(ticket.session)
        if member is None:  # it has left the config since
            return
        terms = "40=1\x01" if ticket.price_cents is None else f"40=2\x0144={dollars(ticket.price_cents)}\x01"
        counter.send(
            ticket.session,
            f"35=8\x0137={order.order_id}\x0111={client_id or ticket.client_id}\x01"
            f"17={exec_id or counter.next_report_id()}\x01{what_happened(member.fix, exec_type, order)}"
            f"{ticket.memo}54={SIDE_CODES[ticket.side]}\x0138={ticket.quantity}\x01{terms}"
            f"59={TIME_IN_FORCE_CODES[ticket.time_in_force]}\x0114={order.filled}\x01151={order.leaves}\x01"
            f"6={average_price(order)}\x01{counter.transact_time()}{more}",
        )

    def _filled(self, fill: Filled) -> None:
        market = fill.market or self.counter.comp_id
        more = f"32={fill.quantity}\x0131={dollars(fill.price_cents)}\x0130={market}\x01"
        self.send(fill.order, "F", more, fill.fill_id)

    def _ended(self, event: Ended) -> None:
        exec_type = STATUS_CODES[event.order.status]
        if request := event.request:
            self.send(event.order, exec_type, f"41={request.original_id}\x01", client_id=request.client_id)
        else:
            self.send(event.order, exec_type, wording.text(event.reason))

    def _replaced(self, event: Replaced) -> None:
        self.send(event.order, "5", f"41={event.original_id}\x01")

    def _pending(self, event: ChangePending) -> None:
        request = event.request
        client_id = request.client_id if isinstance(request, CancelOrder) else request.ticket.client_id
        exec_type = STATUS_CODES[event.order.status]
        self.send(event.order, exec_type, f"41={request.original_id}\x01", client_id=client_id)


def what_happened(version: Version, exec_type: str, order: OrderState) -> str:
    """ExecType and OrdStatus, with FIX 4.2's ExecTransType, for one of FIX 4.4's ExecTypes."""
    status = STATUS_CODES[order.status]
    if version == "4.4":
        return f"150={exec_type}\x0139={status}\x01"
    transaction = "0"
    if exec_type == "F":
        exec_type = "1" if order.leaves else "2"
    elif exec_type == "I":
        transaction, exec_type = "3", status
    elif exec_type == "5" and order.status is Status.NEW:
        status = "5"
    return f"20={transaction}\x01150={exec_type}\x0139={status}\x01"


def average_price(order: OrderState) -> str:
    """To six decimals, rounded half up, and with no zeros after the second."""
    if not order.filled:
        return "0"
    cents, rest = divmod((order.value_cents * 20_000 + order.filled) // (2 * order.filled), 10_000)
    return f"{dollars(cents)}{rest:04d}".rstrip("0") if rest else dollars(cents)
