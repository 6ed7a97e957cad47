"""What a PAR Official or Order Book Official does with a queued order, other than trade it in the crowd."""

from functools import partial

from matching.commands import BookOrder, CancelOnFloor, PaperOrder, RouteOrder
from matching.core.book import Book
from matching.core.execution import Execution
from matching.core.interest import Order
from matching.core.market import Market
from matching.core.orders import Orders
from matching.core.queues import Place, Queues
from matching.core.records import Due, Ref
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.floor.firm_quote import FirmQuotes
from matching.floor.multi_leg import MultiLeg
from matching.floor.outcry import CABINET_CENTS
from matching.linkage.outbound import Linkage, marketable_away
from matching.prices import check_quantity, on_tick
from matching.reasons import Code, Reason, Refusal
from matching.terms import OPPOSITE


class Floor:
    def __init__(
        self,
        market: Market,
        execution: Execution,
        orders: Orders,
        queues: Queues,
        linkage: Linkage,
        multi_leg: MultiLeg,
        firm_quotes: FirmQuotes,
    ) -> None:
        self.market = market
        self.execution = execution
        self.orders = orders
        self.queues = queues
        self.linkage = linkage
        self.multi_leg = multi_leg
        self.firm_quotes = firm_quotes
        market.on(PaperOrder, self._take_paper)
        market.on(BookOrder, self._book)
        market.on(RouteOrder, self._route)
        market.on(CancelOnFloor, self._cancel)
        queues.after_queueing.append(self._start_automatic_floor)
        market.on_series_open.append(self._restart_automatic_floor)
        market.store("automatic_floor", list[tuple[Ref, Due]], self._save, self._restore)

    def work(self, place: Place) -> None:
        """The automatic floor books what can be booked. It has no crowd, so it cancels the rest."""
        order = place.order
        if _needs_crowd(order) and not self._can_trade(order):
            place.timer = None  # it waits for its series to open
            return
        if order.ticket.legs:
            self.multi_leg.trade_with_book(order)
        elif not _is_cabinet(order):
            self._book(BookOrder(order.order_id))
            return
        if order.leaves:
            self.execution.end(order, Reason(Code.NO_LIQUIDITY, "the automatic floor found no one to trade it with"))

    def _start_automatic_floor(self, place: Place) -> None:
        delay = place.order.book.option_class.rules.auto_floor
        if delay is not None:
            place.timer = self.market.after(delay, lambda: self.work(place))

    def _restart_automatic_floor(self, book: Book) -> None:
        if book.option_class.rules.auto_floor is None:
            return
        for place in self.queues.places.values():
            order = place.order
            if not place.timer and book.symbol in order.symbols and self._can_trade(order):
                for react in self.queues.after_queueing:
                    react(place)

    def _can_trade(self, order: Order) -> bool:
        return all(self.market.books[symbol].is_open for symbol in order.symbols)

    def _take_paper(self, paper: PaperOrder) -> None:
        ticket = paper.ticket
        self.orders.check_unused(ticket.session, ticket.client_id)
        book = self.market.book(ticket.symbol)
        check_quantity("quantity", ticket.quantity)
        if ticket.price_cents not in (None, CABINET_CENTS):
            book.option_class.check_price("price", ticket.price_cents)
        book.option_class.check_not_closed()
        self.queues.send(self.orders.admit(ticket, book), "a floor broker holds it", queue="par")

    def _book(self, command: BookOrder) -> None:
        order = self._single(command.order_id)
        order.is_cleared = True
        self.firm_quotes.process(order)

    def _route(self, command: RouteOrder) -> None:
        if command.to != "away":
            order = self.queues.place_of(command.order_id).order
            quote = self.firm_quotes.held.get(order)
            self.queues.send(order, "the floor moved it", queue=command.to)
            self.firm_quotes.hold(order, quote)
            return
        order = self._single(command.order_id)
        if not order.book.is_open or order.ticket.all_or_none or order.ticket.linkage or not marketable_away(order):
            raise Refusal(Code.WRONG_STATE, "has no market that the order can trade with now", "to", command.to)
        self.firm_quotes.honour(order, order.book.best(OPPOSITE[order.side]))
        if order.leaves:
            order.leave_holder()
            order.is_cleared = True
            self.linkage.route(order)

    def _cancel(self, command: CancelOnFloor) -> None:
        order = self.queues.place_of(command.order_id).order
        self.execution.end(order, Reason(Code.FLOOR_CANCELLED, command.why or "the floor cancelled the order"))

    def _single(self, order_id: str) -> Order:
        order = self.queues.place_of(order_id).order
        if _needs_crowd(order):
            why = "is a multi-leg or cabinet order, which trades only in open outcry"
            raise Refusal(Code.WRONG_STATE, why, "order_id", order_id)
        return order

    # Snapshots

    def _save(self, saving: Saving) -> list[tuple[Ref, Due]]:
        """Each queued order that the automatic floor will work, and when."""
        return [
            (saving.ref(place.order), saving.due(place.timer)) for place in self.queues.places.values() if place.timer
        ]

    def _restore(self, timers: list[tuple[Ref, Due]], restoring: Restoring) -> None:
        for ref, due in timers:
            place = self.queues.places[restoring.order(ref).order_id]
            place.timer = restoring.timer(due, partial(self.work, place))


def _needs_crowd(order: Order) -> bool:
    return bool(order.ticket.legs) or _is_cabinet(order)


def _is_cabinet(order: Order) -> bool:
    price = order.ticket.price_cents
    return price == CABINET_CENTS and not on_tick(order.book.option_class.rules.ticks, price)
