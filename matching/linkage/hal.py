"""Rule 6.14, the Hybrid Agency Liaison: before an order goes away, our market-makers may step up to the price.

The order is shown for the exposure period. The first response ends that and starts the allocation period, after
which the responses share the order. What is left goes on as an incoming order, and is not exposed again.
"""

from dataclasses import replace
from typing import Final, TypedDict

from msgspec import structs

from matching.allocation import Allocation
from matching.commands import NewOrder
from matching.core.book import Book, Watcher
from matching.core.execution import Execution
from matching.core.interest import Holder, Interest, OffBookInterest, Order, QuoteSide
from matching.core.market import Market
from matching.core.orders import Orders
from matching.core.queues import Queues
from matching.core.records import Due, Ref
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.core.timers import Timer
from matching.events import Exposed
from matching.linkage.outbound import marketable_away
from matching.order_rules.facilitation import Facilitation
from matching.prices import dollars
from matching.reasons import Code, Reason, Refusal
from matching.terms import OPPOSITE, Side, Standing, TimeInForce, reaches

OPENING_ONLY: Final = Reason(
    Code.OPENING_ONLY, "is for the opening, which has passed", "time_in_force", TimeInForce.OPENING
)

SavedExposure = TypedDict(
    "SavedExposure", {"order": Ref, "notice": Exposed, "due": Due, "responses": list[Ref], "initial_bbo": list[Ref]}
)


class Hal:
    def __init__(
        self, market: Market, execution: Execution, orders: Orders, queues: Queues, facilitation: Facilitation
    ) -> None:
        self.market = market
        self.execution = execution
        self.orders = orders
        self.queues = queues
        self.facilitation = facilitation
        self.exposures: dict[str, Exposure] = {}
        market.after_fill.append(self._count_against_initial_bbo)
        market.store("hal", list[SavedExposure], self._save, self._restore)

    def expose(self, order: Order, price_cents: int, is_opening: bool = False) -> None:
        market, book = self.market, order.book
        top = [] if is_opening else [each for side in Side for each in book.orders_at(side, book.best(side))]
        agents = tuple(dict.fromkeys(each.terms().session for each in top))
        notice = Exposed(
            *(f"H{market.next_id('exposure')}", book.symbol, order.side, price_cents, order.leaves),
            *(order.ticket.session, agents),
        )
        exposure = Exposure(self, order, notice)
        exposure.timer = market.after(book.option_class.rules.hal_exposure, exposure.finish)
        contra = OPPOSITE[order.side]
        exposure.initial_bbo = [_commitment(side) for side in book.quotes_at(contra, book.best(contra) or -1)]
        market.events.append(notice)

    # Steps on an incoming order's path

    def check(self, ticket: NewOrder, book: Book) -> None:
        if ticket.responds_to is None:
            return
        exposure = self.exposures.get(ticket.responds_to)
        if exposure is None:
            raise Refusal(Code.TOO_LATE, "names no order that is exposed now", "responds_to", ticket.responds_to)
        notice, rules = exposure.notice, book.option_class.rules
        if notice.symbol != book.symbol or notice.side is ticket.side:
            why = f"is an order to {notice.side.name.lower()} {notice.symbol}, and a response takes its other side"
            raise Refusal(Code.BAD_RESPONSE, why, "responds_to", ticket.responds_to)
        if ticket.price_cents is not None and not reaches(ticket.side, ticket.price_cents, notice.price_cents):
            why = f"does not meet the exposed price, {dollars(notice.price_cents)}"
            raise Refusal(Code.BAD_RESPONSE, why, "price", dollars(ticket.price_cents))
        if ticket.stop_cents is not None or ticket.all_or_none or ticket.time_in_force is TimeInForce.FOK:
            raise Refusal(Code.BAD_RESPONSE, "a response cannot be a stop, all-or-none or fill-or-kill order")
        if not (
            rules.hal_audience == "all" or ticket.firm in book.option_class.roles or ticket.session in notice.agents
        ):
            why = f"was not shown to {ticket.firm}, which has no appointment in {rules.root}"
            raise Refusal(Code.NOT_APPOINTED, why, "responds_to", ticket.responds_to)

    def take_response(self, order: Order) -> bool:
        if order.ticket.responds_to is None:
            return False
        exposure = self.exposures.get(order.ticket.responds_to)
        if exposure is None:
            self.execution.end(order, Reason(Code.HAL_ENDED, "the exposure has ended"))
        elif self.facilitation.bars(order, exposure.order):
            self.facilitation.cancel(order, exposure.order)
        else:
            exposure.respond(order)
        return True

    def end_early(self, order: Order) -> bool:
        """An order on the same side, at the exposed price or better, ends an exposure, and then carries on."""
        has_ended_one = False
        for exposure in _exposures_in(order.book) if self.exposures and not order.was_exposed else ():
            is_rival = exposure.order.side is order.side and reaches(
                order.side, order.limit_cents, exposure.price_cents
            )
            if is_rival and not exposure.responses and exposure in order.book.watchers:
                exposure.finish()
                has_ended_one = True
        if has_ended_one and order.ticket.all_or_none:  # the exposed order may have taken what would have filled it
            self.execution.process(order)
            return True
        return False

    def meet(self, incoming: Interest, price_cents: int) -> bool:
        """Interest on the other side trades with an exposed order at once, unless the book is as good."""
        if not self.exposures or (isinstance(incoming, Order) and incoming.is_all_or_nothing):
            return False
        side = incoming.side
        within_reach = [
            each
            for each in _exposures_in(incoming.book)
            if each.order.side is not side
            and each.is_tradable
            and self.execution.may_trade_at(incoming, each.price_cents)
            and not (price_cents and reaches(side, each.price_cents, price_cents))
        ]
        if not within_reach:
            return False
        exposure = min(within_reach, key=lambda each: side * each.price_cents)
        if isinstance(incoming, Order) and self.facilitation.bars(incoming, exposure.order):
            self.facilitation.cancel(incoming, exposure.order)
        else:
            self.execution.trade(incoming, exposure.price_cents, [exposure.order], "hal")
        return True

    def expose_if_better_away(self, order: Order) -> bool:
        if order.book.option_class.rules.better_away != "hal" or order.was_exposed:
            return False
        if away := marketable_away(order):
            self.expose(order, away.price_cents)
        return away is not None

    def _count_against_initial_bbo(self, interest: Interest, quantity: int) -> None:
        if not self.exposures or isinstance(interest, Order) or interest.standing is not Standing.MARKET_MAKER:
            return
        for exposure in _exposures_in(interest.book):
            for commitment in exposure.initial_bbo:
                if commitment.firm == interest.firm and commitment.side is interest.side:
                    commitment.shrink(quantity)

    # Snapshots

    def _save(self, saving: Saving) -> list[SavedExposure]:
        return [
            {
                "order": saving.ref(exposure.order),
                "notice": exposure.notice,
                "due": saving.due(exposure.timer),
                "responses": saving.refs(exposure.responses),
                "initial_bbo": saving.refs(exposure.initial_bbo),
            }
            for exposure in saving.watchers(Exposure)
        ]

    def _restore(self, exposures: list[SavedExposure], restoring: Restoring) -> None:
        for saved in exposures:
            exposure = Exposure(self, restoring.order(saved["order"]), saved["notice"])
            exposure.timer = restoring.timer(saved["due"], exposure.finish)
            exposure.responses = restoring.held(Order, saved["responses"], exposure)
            exposure.initial_bbo = restoring.held(OffBookInterest, saved["initial_bbo"], None)


class Exposure(Holder, Watcher):
    """One exposure under way. It is the holder of the exposed order and of its responses."""

    def __init__(self, hal: Hal, order: Order, notice: Exposed) -> None:
        self.hal = hal
        self.order = order
        self.notice = notice
        self.price_cents = notice.price_cents
        self.responses: list[Order] = []
        self.initial_bbo: list[OffBookInterest] = []  # the quotes at our best price when the exposure began
        self.timer: Timer | None = None
        order.holder, order.was_exposed = self, True
        hal.exposures[notice.exposure_id] = self
        order.book.watch(self)

    @property
    def is_tradable(self) -> bool:
        return self.order.holder is self and self.order.book.is_open and self._may_trade_at(self.price_cents)

    def defers_changes(self) -> bool:
        return bool(self.responses)

    def respond(self, response: Order) -> None:
        if not self.responses:
            assert self.timer
            self.timer.cancel()
            self.timer = self.hal.market.after(self.order.book.option_class.rules.hal_allocation, self.finish)
        response.holder = self
        self.responses.append(response)

    def book_changed(self) -> None:
        if self.order.holder is not self or not self.order.book.is_open:
            self.finish()

    def finish(self) -> None:
        hal, order = self.hal, self.order
        assert self.timer
        self.timer.cancel()
        order.book.unwatch(self)
        del hal.exposures[self.notice.exposure_id]
        is_ours = order.holder is self or not order.leaves  # if not, it was replaced and processed again
        if self.is_tradable:
            able = [each for each in self.responses if hal.execution.may_trade_at(each, self.price_cents)]
            self._trade(self.price_cents, able, "hal")
        unneeded = Reason(Code.HAL_ENDED, "the exposure has ended, and the rest of the response was not needed")
        for response in self.responses:
            hal.orders.resume(response, lambda balance: hal.execution.end(balance, unneeded))
        if is_ours:
            hal.orders.resume(order, self._go_on)

    def _go_on(self, order: Order) -> None:
        hal, book = self.hal, order.book
        if order.ticket.time_in_force is TimeInForce.OPENING:  # even in a halt: it does not wait for another opening
            hal.execution.end(order, OPENING_ONLY)
        elif book.is_open:
            best = book.best(OPPOSITE[order.side])
            is_marketable = order.ticket.price_cents is None or (best and reaches(order.side, order.limit_cents, best))
            if is_marketable and book.option_class.rules.multiply_listed is False and not order.is_cleared:
                hal.queues.send(order, "no other exchange lists the class, and HAL left it marketable")
                return
            initial = [each for each in self.initial_bbo if each.leaves]
            price = initial[0].limit_cents if initial else 0
            has_worsened = not best or not reaches(order.side, price, best)
            if initial and has_worsened and self._may_trade_at(price):
                self._trade(price, initial, "initial BBO")
        if order.leaves:
            hal.execution.process(order)

    def _may_trade_at(self, price_cents: int) -> bool:
        """True if no away market is better and no booked customer comes first. HAL's trades bypass the book."""
        order, book = self.order, self.order.book
        for side in Side:
            for price in (price for price in book.prices(side) if reaches(side, price, price_cents)):
                level = book.level(side, price)
                is_peer = side is order.side and price == price_cents and order.standing is Standing.CUSTOMER
                if level and any(not is_peer or each.priority < order.priority for each in level.customers):
                    return False
        return self.hal.execution.may_trade_at(order, price_cents)

    def _trade(self, price_cents: int, others: list[Order] | list[OffBookInterest], kind: str) -> None:
        """Allocate by the class's algorithm, with no entitlement, and each claim capped at the order's size."""
        market, order = self.hal.market, self.order
        if not others:
            return
        claims = [each.claim().of_size(min(each.leaves, order.leaves)) for each in others]
        policy = replace(order.book.option_class.policy, entitlement="none")
        trade = market.begin_trade(order.book, price_cents, kind)
        quantity = self.hal.execution.fill_resting(trade, Allocation(order.leaves, claims, policy), others)
        market.fill(trade, order, quantity)
        market.print_trade(trade, quantity)


def _exposures_in(book: Book) -> list[Exposure]:
    return [each for each in book.watchers if isinstance(each, Exposure)]


def _commitment(side: QuoteSide) -> OffBookInterest:
    ticket = structs.replace(side.terms(), quantity=side.leaves, price_cents=side.shown_cents)
    return OffBookInterest("", ticket, side.book, Standing.MARKET_MAKER)
