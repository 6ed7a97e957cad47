"""The orders most recently entered on the console's ticket."""

from typing import Final

from gateway.dialect.dispatcher import Dispatcher
from matching.events import Accepted, Ended, FillCorrected, Filled, FillNullified

CONSOLE_SESSION: Final = "console/ticket"  # no CompID has a slash
ORDERS_SHOWN: Final = 100

OrderEvent = Accepted | Filled | Ended | FillNullified | FillCorrected


class ConsoleOrders:
    """Keeps each order's latest event, because the engine forgets an ended order when the next day begins."""

    def __init__(self, dispatcher: Dispatcher) -> None:
        self.latest: dict[str, OrderEvent] = {}  # by OrderID, for the last ORDERS_SHOWN orders
        self._dispatcher = dispatcher
        self._is_listening = False

    def listen(self) -> None:
        """Call it before entering an order. Until the ticket is first used, other orders pay nothing for it."""
        if not self._is_listening:
            self._is_listening = True
            self._dispatcher.on(Accepted, self._add)
            self._dispatcher.on(Filled, self._update)
            self._dispatcher.on(Ended, self._update)
            self._dispatcher.on(FillNullified, self._update)
            self._dispatcher.on(FillCorrected, self._update)

    def _add(self, event: Accepted) -> None:
        if event.order.ticket.session == CONSOLE_SESSION:
            self.latest[event.order.order_id] = event
            if len(self.latest) > ORDERS_SHOWN:
                del self.latest[next(iter(self.latest))]

    def _update(self, event: OrderEvent) -> None:
        if event.order.order_id in self.latest:
            self.latest[event.order.order_id] = event
