"""The manual queues: PAR, BART and the booth. An order there stays open until the floor or its owner acts."""

from collections.abc import Callable
from typing import Final, TypedDict

from matching.core.interest import Holder, Interest, Order
from matching.core.market import Market
from matching.core.records import Ref
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.core.timers import Timer
from matching.events import Restated
from matching.reasons import Code, Reason, Refusal
from matching.terms import Queue

_CODES: Final[dict[Queue, Code]] = {"par": Code.ROUTED_PAR, "bart": Code.ROUTED_BART, "booth": Code.ROUTED_BOOTH}
_NAMES: Final[dict[Queue, str]] = {"par": "PAR", "bart": "BART", "booth": "the booth"}

SavedPlace = TypedDict(
    "SavedPlace",
    {"order": Ref, "queue": Queue, "reason": Reason, "since_ns": int, "last_outcry": tuple[int, dict[str, int]]},
)


class Place(Holder):
    """One order's place in a queue."""

    def __init__(self, queues: "Queues", order: Order, queue: Queue, reason: Reason, since_ns: int) -> None:
        self.queues = queues
        self.order = order
        self.queue = queue
        self.reason = reason
        self.since_ns = since_ns
        self.timer: Timer | None = None
        self.last_outcry: tuple[int, dict[str, int]] = (0, {})  # its last crowd trade: price, contracts by firm

    def release(self, interest: Interest) -> None:
        del self.queues.places[self.order.order_id]
        if self.timer:
            self.timer.cancel()
        for react in self.queues.after_leaving:
            react(self.order)


class Queues:
    def __init__(self, market: Market) -> None:
        self.market = market
        self.places: dict[str, Place] = {}  # by order id, oldest first
        self.after_queueing: list[Callable[[Place], None]] = []
        self.after_leaving: list[Callable[[Order], None]] = []
        market.store("queues", list[SavedPlace], self._save, self._restore)

    def send(
        self,
        order: Order,
        why: str,
        field: str = "",
        value: object = "",
        queue: Queue | None = None,
        code: Code | None = None,
    ) -> None:
        """Queue an order, and tell its owner where and why. The queue defaults to the firm's, then the class's."""
        usual = order.book.option_class.rules.manual_queue
        queue = (
            queue or order.ticket.queue or (usual.get(order.ticket.origin, "par") if isinstance(usual, dict) else usual)
        )
        reason = Reason(code or _CODES[queue], f"{why}, so the order waits at {_NAMES[queue]}", field, str(value))
        order.leave_holder()
        order.shown_ns, order.priority = None, 0
        order.holder = self.places[order.order_id] = place = Place(self, order, queue, reason, self.market.now_ns)
        self.market.events.append(Restated(order.state(), reason))
        for react in self.after_queueing:
            react(place)

    def place_of(self, order_id: str) -> Place:
        if order_id not in self.places:
            raise Refusal(Code.UNKNOWN_ORDER, "is not in a manual queue", "order_id", order_id)
        return self.places[order_id]

    # Snapshots

    def _save(self, saving: Saving) -> list[SavedPlace]:
        return [
            {
                "order": saving.ref(place.order),
                "queue": place.queue,
                "reason": place.reason,
                "since_ns": place.since_ns,
                "last_outcry": place.last_outcry,
            }
            for place in self.places.values()
        ]

    def _restore(self, places: list[SavedPlace], restoring: Restoring) -> None:
        for saved in places:
            order = restoring.order(saved["order"])
            place = Place(self, order, saved["queue"], saved["reason"], saved["since_ns"])
            place.last_outcry = saved["last_outcry"]
            order.holder = self.places[order.order_id] = place
