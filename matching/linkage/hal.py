"""Rule 6.14, the Hybrid Agency Liaison: before an order goes away, our market-makers may step up to the price.

The order is shown for the exposure period. The first response ends that and starts the allocation period, after
which the responses share the order. What is left goes on as an incoming order, and is not exposed again.
At an opening, all the orders left on one side are exposed together, and take the responses by the opening's ranking.
"""

from dataclasses import replace
from itertools import takewhile
from typing import Final, NotRequired, TypedDict

from msgspec import structs

from matching.allocation import Allocation
from matching.commands import NewOrder
from matching.core.book import Book, Watcher
from matching.core.execution import Execution
from matching.core.interest import Holder, Interest, OffBookInterest, Order, QuoteSide
from matching.core.market import Market
from matching.core.orders import Orders
from matching.core.queues import Queues
from matching.core.ranking import fill_by_rank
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
    "SavedExposure",
    {
        "order": Ref,
        "notice": Exposed,
        "due": Due,
        "responses": list[Ref],
        "initial_bbo": list[Ref],
        "others": NotRequired[list[tuple[Ref, Exposed]]],  # exposed with it at an opening
        "serial": NotRequired[int],
    },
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
        self.exposures: dict[str, Exposure] = {}  # by the id of each notice
        market.after_fill.append(self._count_against_initial_bbo)
        market.store("hal", list[SavedExposure], self._save, self._restore)

    def expose(self, priced: list[tuple[Order, int]], is_opening: bool = False) -> None:
        """Expose orders on one side of one series, each at its price. The first in rank comes first."""
        market, book = self.market, priced[0][0].book
        top = [] if is_opening else [each for side in Side for each in book.orders_at(side, book.best(side))]
        agents = tuple(dict.fromkeys(each.terms().session for each in top))
        notices = {
            order: Exposed(
                *(f"H{market.next_id('exposure')}", book.symbol, order.side, price_cents, order.leaves),
                *(order.ticket.session, agents),
            )
            for order, price_cents in priced
        }
        for order in notices:
            order.hide(market.now_ns)
        exposure = Exposure(self, notices)
        exposure.timer = market.after(book.option_class.rules.hal_exposure, exposure.finish)
        contra = OPPOSITE[exposure.side]
        exposure.initial_bbo = [
            _commitment(side)
            for side in book.quotes_at(contra, book.best(contra) or -1)
            if not any(self.facilitation.bars(order, side) for order in notices)
        ]
        market.events += notices.values()

    # Steps on an incoming order's path

    def check(self, ticket: NewOrder, book: Book) -> None:
        if ticket.responds_to is None:
            return
        exposure = self.exposures.get(ticket.responds_to)
        if exposure is None:
            raise Refusal(Code.TOO_LATE, "names no order that is exposed now", "responds_to", ticket.responds_to)
        notice, rules = exposure.notice(ticket.responds_to), book.option_class.rules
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
            return True
        for exposed, notice in exposure.notices.items():
            if reaches(order.side, order.limit_cents, notice.price_cents) and self.facilitation.bars(order, exposed):
                self.facilitation.cancel(order, exposed)
                return True
        for exposed, notice in exposure.notices.items():
            is_met = reaches(order.side, order.limit_cents, notice.price_cents)
            if is_met and order.leaves and exposed.holder is exposure:
                self.execution.screen.judge_response(order, exposed)
        if order.leaves and not any(exposed.leaves for exposed in exposure.notices):
            self.execution.end(order, Reason(Code.HAL_ENDED, "the exposed order has been cancelled"))
        if order.leaves:
            exposure.respond(order)
        return True

    def end_early(self, order: Order) -> bool:
        """An order on the same side, at the exposed price or better, ends an exposure, and then carries on."""
        has_ended_one = False
        for exposure in _exposures_in(order.book) if self.exposures and not order.was_exposed else ():
            is_rival = exposure.side is order.side and any(
                reaches(order.side, order.limit_cents, price) for price in exposure.prices()
            )
            if is_rival and not exposure.responses and not exposure.is_over:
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
            (price, orders)
            for each in _exposures_in(incoming.book)
            if each.side is not side and not each.is_over
            for price in each.prices()
            if self.execution.may_trade_at(incoming, price) and not (price_cents and reaches(side, price, price_cents))
            # An order that has been killed or has expired waits only for its responses
            if (orders := [order for order in each.tradable_at(price) if order.pending_end is None])
        ]
        if not within_reach:
            return False
        price, orders = min(within_reach, key=lambda each: side * each[0])
        allowed = list(takewhile(lambda each: not self.facilitation.bars(incoming, each), orders))
        screen = self.execution.screen
        # Those ahead of its own firm's order trade first. `trade` then deals with that order by itself.
        allowed = list(takewhile(lambda each: not screen.keeps_apart([incoming], [each]), allowed)) or allowed[:1]
        if not allowed:
            exposure = orders[0].holder
            assert isinstance(exposure, Exposure)
            self.facilitation.cancel_later(incoming, orders[0], orders[0].priority or exposure.serial + 1)
        elif len(allowed) == 1:
            self.execution.trade(incoming, price, allowed, "hal")
        else:
            trade = self.market.begin_trade(incoming.book, price, "hal")
            quantity = min(incoming.leaves, sum(each.leaves for each in allowed))
            fill_by_rank(self.execution, trade, allowed, quantity)
            self.market.fill(trade, incoming, quantity)
            self.market.print_trade(trade, quantity)
        return True

    def expose_if_better_away(self, order: Order) -> bool:
        if order.book.option_class.rules.better_away != "hal" or order.was_exposed:
            return False
        if away := marketable_away(order):
            self.expose([(order, away.price_cents)])
        return away is not None

    def release_initial_bbo(self, firm: str, root: str, _sessions: list[str]) -> None:
        """A firm whose risk monitor has tripped is no longer held to its quotes in the class."""
        for exposure in self.exposures.values():
            if exposure.book.option_class.root == root:
                exposure.initial_bbo = [each for each in exposure.initial_bbo if each.firm != firm]

    def _count_against_initial_bbo(self, interest: Interest, quantity: int) -> None:
        if not self.exposures or isinstance(interest, Order) or interest.standing is not Standing.MARKET_MAKER:
            return
        for exposure in _exposures_in(interest.book):
            for commitment in exposure.initial_bbo:
                if commitment.firm == interest.firm and commitment.side is interest.side and commitment is not interest:
                    commitment.shrink(quantity)

    # Snapshots

    def _save(self, saving: Saving) -> list[SavedExposure]:
        saved: list[SavedExposure] = []
        for exposure in saving.watchers(Exposure):
            shown = [(saving.ref(order), notice) for order, notice in exposure.notices.items()]
            saved.append(
                {
                    "order": shown[0][0],
                    "notice": shown[0][1],
                    "due": saving.due(exposure.timer),
                    "responses": saving.refs(exposure.responses),
                    "initial_bbo": saving.refs(exposure.initial_bbo),
                    "others": shown[1:],
                    "serial": exposure.serial,
                }
            )
        return saved

    def _restore(self, exposures: list[SavedExposure], restoring: Restoring) -> None:
        for saved in exposures:
            shown = [(saved["order"], saved["notice"]), *saved.get("others", [])]
            exposure = Exposure(self, {restoring.order(ref): notice for ref, notice in shown})
            exposure.timer = restoring.timer(saved["due"], exposure.finish)
            exposure.serial = saved.get("serial", 0)
            exposure.responses = restoring.held(Order, saved["responses"], exposure)
            exposure.initial_bbo = restoring.held(OffBookInterest, saved["initial_bbo"], None)


class Exposure(Holder, Watcher):
    """One exposure under way. It is the holder of the exposed orders and of their responses."""

    def __init__(self, hal: Hal, notices: dict[Order, Exposed]) -> None:
        first = next(iter(notices))
        self.hal = hal
        self.book = first.book
        self.side = first.side
        self.notices = notices  # the first in rank comes first
        self.serial = hal.market.serial  # the place in time of an order that has never rested
        self.responses: list[Order] = []
        self.initial_bbo: list[OffBookInterest] = []  # the quotes at our best price when the exposure began
        self.timer: Timer | None = None
        self.is_over = False  # its orders are going on, one by one
        for order, notice in notices.items():
            order.holder, order.was_exposed = self, True
            hal.exposures[notice.exposure_id] = self
        self.book.watch(self)

    def notice(self, exposure_id: str) -> Exposed:
        return next(each for each in self.notices.values() if each.exposure_id == exposure_id)

    def prices(self) -> list[int]:
        """The exposed prices, in the orders' ranking."""
        return list(dict.fromkeys(each.price_cents for each in self.notices.values()))

    def tradable_at(self, price_cents: int) -> list[Order]:
        """An order that could not trade at its own exposed price keeps its rank at the next.

        If one must yield to a booked customer, so do all that rank behind it.
        """
        found = []
        for order, notice in self.notices.items():
            if reaches(self.side, notice.price_cents, price_cents) and order.holder is self and self.book.is_open:
                if self._passes_a_customer(order, price_cents):
                    break
                if self.hal.execution.may_trade_at(order, price_cents):
                    found.append(order)
        return found

    def defers_changes(self) -> bool:
        return bool(self.responses)

    def respond(self, response: Order) -> None:
        if not self.responses:
            assert self.timer
            self.timer.cancel()
            self.timer = self.hal.market.after(self.book.option_class.rules.hal_allocation, self.finish)
        response.holder = self
        self.responses.append(response)

    def book_changed(self) -> None:
        gone = [order for order in self.notices if order.holder is not self]
        if len(gone) == len(self.notices) or not self.book.is_open:
            self.finish()
            return
        for order in gone:
            del self.hal.exposures[self.notices.pop(order).exposure_id]
            if not order.leaves:
                self.hal.orders.resume(order)  # which answers a pending cancel or replace

    def finish(self) -> None:
        hal = self.hal
        assert self.timer
        self.timer.cancel()
        self.is_over = True
        # Any other was replaced and processed again
        ours = [order for order in self.notices if order.holder is self or not order.leaves]
        for price in self.prices():
            able = [each for each in self.responses if each.leaves and hal.execution.may_trade_at(each, price)]
            self._trade(price, self.tradable_at(price), able, "hal")
        unneeded = Reason(Code.HAL_ENDED, "the exposure has ended, and the rest of the response was not needed")
        for response in self.responses:
            hal.orders.resume(response, lambda balance: hal.execution.end(balance, unneeded))
        for order in ours:
            hal.orders.resume(order, self._go_on)
        self.book.unwatch(self)  # only now, so that one order's fills count against the next one's Initial BBO
        for notice in self.notices.values():
            del hal.exposures[notice.exposure_id]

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
            if initial and has_worsened and self._may_trade_at(order, price):
                self._trade(price, [order], initial, "initial BBO")
        if order.leaves:
            hal.execution.process(order)

    def _may_trade_at(self, order: Order, price_cents: int) -> bool:
        """True if no away market is better and no booked customer comes first. HAL's trades bypass the book."""
        return not self._passes_a_customer(order, price_cents) and self.hal.execution.may_trade_at(order, price_cents)

    def _passes_a_customer(self, order: Order, price_cents: int) -> bool:
        book, priority = self.book, order.priority or self.serial
        for side in Side:
            for price in (price for price in book.prices(side) if reaches(side, price, price_cents)):
                level = book.level(side, price)
                is_peer = side is order.side and price == price_cents and order.standing is Standing.CUSTOMER
                if level and any(not is_peer or each.priority <= priority for each in level.customers):
                    return True
        return False

    def _trade(
        self, price_cents: int, orders: list[Order], others: list[Order] | list[OffBookInterest], kind: str
    ) -> None:
        """Allocate by the class's algorithm, with no entitlement, and each claim capped at the orders' size."""
        market, execution = self.hal.market, self.hal.execution
        met: list[Interest] = [each for each in others if not execution.screen.keeps_apart(orders, [each])]
        if not orders or not met:
            return
        wanted = sum(order.leaves for order in orders)
        claims = [each.claim().of_size(min(each.leaves, wanted)) for each in met]
        policy = replace(self.book.option_class.policy, entitlement="none")
        trade = market.begin_trade(self.book, price_cents, kind)
        quantity = execution.fill_resting(trade, Allocation(wanted, claims, policy), met)
        if len(orders) == 1:
            market.fill(trade, orders[0], quantity)
        else:
            fill_by_rank(execution, trade, orders, quantity)
        market.print_trade(trade, quantity)


def _exposures_in(book: Book) -> list[Exposure]:
    return [each for each in book.watchers if isinstance(each, Exposure)]


def _commitment(side: QuoteSide) -> OffBookInterest:
    ticket = structs.replace(side.terms(), quantity=side.leaves, price_cents=side.shown_cents)
    return OffBookInterest("", ticket, side.book, Standing.MARKET_MAKER)
