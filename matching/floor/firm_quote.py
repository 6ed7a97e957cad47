"""Rule 8.51, Interpretation .10: the DPM's quote is firm for an order from the moment that the order reaches PAR.

If the DPM is at our best price then, a copy of its quote stays with the order. When the floor acts, the order trades
with that copy wherever the book has become worse. Whatever the DPM trades at the price meanwhile counts against it.
A trip of its risk monitor does not free it, since Rule 8.18 relieves no firm of Rule 8.51.
"""

from dataclasses import replace

from matching.core.execution import Execution
from matching.core.interest import Interest, Order, QuoteSide
from matching.core.market import Market
from matching.core.option_class import OptionClass
from matching.core.queues import Place, Queues
from matching.core.records import Ref
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.order_rules.facilitation import Facilitation
from matching.terms import BUY, OPPOSITE, ClassState, Role, Standing, reaches


class FirmQuotes:
    def __init__(self, market: Market, execution: Execution, queues: Queues, facilitation: Facilitation) -> None:
        self.market = market
        self.execution = execution
        self.facilitation = facilitation
        self.held: dict[Order, QuoteSide] = {}
        queues.after_queueing.append(self._attach)
        queues.after_leaving.append(self.release)
        market.on_class_change.append(self._lapse_unless_open)
        market.store("firm_quotes", list[tuple[Ref, Ref]], self._save, self._restore)

    def release(self, order: Order) -> None:
        self.held.pop(order, None)

    def hold(self, order: Order, quote: QuoteSide | None) -> None:
        if quote:
            self.held[order] = quote
            if self._count not in self.market.after_fill:  # so a venue that never uses PAR pays nothing for each fill
                self.market.after_fill.append(self._count)

    def lapse(self, firm: str, root: str) -> None:
        """Free a firm from the quotes that it is held to in a class."""
        for order, quote in list(self.held.items()):
            if quote.firm == firm and order.book.option_class.root == root:
                self.release(order)

    def owed(self, order: Order, price_cents: int) -> QuoteSide | None:
        """The quote held for an order, if it is better than a price (0: none) and passes no away market or customer."""
        quote = self.held.get(order)
        if quote is None or not quote.leaves or not order.book.is_open:
            return None
        if price_cents and reaches(order.side, quote.limit_cents, price_cents):
            return None
        if self.execution.screen.keeps_apart([order], [quote]) or _passes_a_customer(order, quote):
            return None
        away = order.book.best_away(order.side)
        if away and order.side * away.price_cents > order.side * quote.limit_cents:
            return None
        return quote if self.execution.may_trade_at(order, quote.limit_cents) else None

    def honour(self, order: Order, price_cents: int, most: int = 0) -> bool:
        """Trade with the held quote if it is better than a price. `most` limits the quantity, unless it is 0."""
        quote = self.owed(order, price_cents)
        if quote:
            self.execution.trade(order, quote.limit_cents, [_copy(quote)], "firm quote", most)
        return quote is not None

    def process(self, order: Order) -> None:
        """Take an order from its queue and process it, with the held quote as one more price."""
        quote = self.held.get(order)
        if quote and order.is_all_or_nothing and quote.leaves >= order.leaves:
            self.honour(order, order.book.best(quote.side))
            if not order.leaves:
                return
        order.leave_holder()
        self.hold(order, quote)

        def meet(incoming: Interest, price_cents: int) -> bool:
            return incoming is order and self.honour(order, price_cents)

        self.execution.level_rules.insert(0, meet)
        try:
            self.execution.process(order)
        finally:
            self.execution.level_rules.remove(meet)
        if not isinstance(order.holder, Place):
            self.release(order)

    def _attach(self, place: Place) -> None:
        order = place.order
        book, lead = order.book, order.book.option_class.lead
        if place.queue != "par" or not book.is_open or order.ticket.legs or order.ticket.linkage:
            return
        if lead is None or lead not in book.quotes or book.option_class.roles.get(lead) is not Role.DPM:
            return
        quote = book.quotes[lead].on(OPPOSITE[order.side])
        price = quote.shown_cents
        is_at_best = price and price == book.best(quote.side) and reaches(order.side, order.limit_cents, price)
        if is_at_best and not self.facilitation.bars(order, quote):
            held, most = _copy(quote), book.option_class.rules.firm_broker_dealer_size
            held.priority = self.market.serial  # the order's place in time, against customers booked later
            if most is not None and order.standing is Standing.DEALER:
                held.leaves = min(held.leaves, max(0, most - order.filled))
            self.hold(order, held)

    def _count(self, interest: Interest, quantity: int) -> None:
        if isinstance(interest, Order):
            return
        for quote in self.held.values():
            is_same = quote.firm == interest.firm and quote.book is interest.book and quote.side is interest.side
            if is_same and reaches(quote.side, interest.limit_cents, quote.limit_cents):
                quote.leaves = max(0, quote.leaves - quantity)

    def _lapse_unless_open(self, option_class: OptionClass) -> None:
        for order, quote in list(self.held.items()):
            is_over = option_class.state is not ClassState.OPEN or quote.firm not in option_class.roles
            if is_over and order.book.option_class is option_class:
                self.release(order)

    # Snapshots

    def _save(self, saving: Saving) -> list[tuple[Ref, Ref]]:
        return [(saving.ref(order), saving.ref(quote)) for order, quote in self.held.items()]

    def _restore(self, held: list[tuple[Ref, Ref]], restoring: Restoring) -> None:
        for order, quote in held:
            self.hold(restoring.order(order), restoring.one(QuoteSide, quote))


def _passes_a_customer(order: Order, quote: QuoteSide) -> bool:
    """True if a customer who is booked on the order's side has priority over it at the held price."""
    book, price_cents = order.book, quote.limit_cents
    for price in book.prices(order.side):
        level = book.level(order.side, price)
        if level is None or not level.customers or not reaches(order.side, price, price_cents):
            continue
        if price != price_cents:
            return True
        is_earlier = order.standing is Standing.CUSTOMER and all(
            each.priority > quote.priority for each in level.customers
        )
        return book.option_class.policy.customers_first and not is_earlier
    return False


def _copy(quote: QuoteSide) -> QuoteSide:
    """What is left of a quote side, as a new one that is in no book."""
    size = quote.leaves
    entry = replace(quote.entry, bid_size=size) if quote.side is BUY else replace(quote.entry, offer_size=size)
    copy = QuoteSide(quote.book, quote.side, quote.firm, quote.session, entry)
    copy.limit_cents, copy.leaves = quote.shown_cents or quote.limit_cents, size
    return copy
