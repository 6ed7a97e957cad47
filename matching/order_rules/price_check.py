"""The price check, after Rule 6.13(b)(v): no order trades further than a set amount through the NBBO at its arrival.

A limit order that is priced further is refused. A market or triggered stop order is given the furthest price as its
working limit, which the book, HAL and linkage then respect like any other. A balance that this stops goes to the floor.
"""

from typing import TypedDict

from matching.commands import NewOrder, SetPriceCheck
from matching.core.book import Book
from matching.core.execution import Execution
from matching.core.interest import Order, limit_of
from matching.core.market import Market
from matching.core.queues import Place, Queues
from matching.core.records import Ref
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.prices import MAX_PRICE_CENTS, dollars
from matching.reasons import Code, Reason, Refusal
from matching.terms import BUY, IMMEDIATE, OPPOSITE, LinkageKind, Side, reaches

SavedPriceCheck = TypedDict("SavedPriceCheck", {"amounts": dict[str, int], "bounds": list[tuple[Ref, str, int]]})


class PriceCheck:
    def __init__(self, market: Market, execution: Execution, queues: Queues) -> None:
        self.market = market
        self.execution = execution
        self.queues = queues
        # Each checked order's furthest price, with its client id then: a replace arrives anew
        self.bounds: dict[Order, tuple[str, int]] = {}
        queues.after_queueing.insert(0, self._free_for_the_floor)  # before the DPM's firm quote reads the limit
        market.on_tidying.append(self._forget_ended)
        market.on_forgetting.append(lambda _: self._forget_ended())
        market.on(SetPriceCheck, self._set)
        market.store("price_check", SavedPriceCheck, self._save, self._restore)

    # Steps on an incoming order's path

    def check(self, ticket: NewOrder, book: Book) -> None:
        amount, price = book.option_class.price_check_cents, ticket.price_cents
        if not amount or price is None or ticket.stop_cents is not None or not book.is_open:
            return
        if ticket.responds_to is not None or ticket.linkage is LinkageKind.SATISFACTION:
            return  # neither trades with the book
        best = book.national_best(OPPOSITE[ticket.side])
        if best and ticket.side * (price - best) > amount:
            why = f"is more than {dollars(amount)} through the national best {_contra(ticket.side)}, {dollars(best)}"
            raise Refusal(Code.PRICE_CHECK, why, "price", dollars(price))

    def bound(self, order: Order) -> bool:
        """Give a market or triggered stop order its working limit."""
        book, ticket = order.book, order.ticket
        if ticket.price_cents is not None and ticket.stop_cents is None:
            return False
        order.limit_cents = limit_of(ticket)
        amount = book.option_class.price_check_cents
        if not amount or not book.is_open:  # an opening has its own acceptable range
            self.bounds.pop(order, None)
            return False
        client_id, furthest = self.bounds.get(order, ("", 0))
        if client_id != ticket.client_id:
            best = book.national_best(OPPOSITE[order.side])
            furthest = best + order.side * amount if best else order.limit_cents
            self.bounds[order] = (ticket.client_id, furthest)
        if not reaches(order.side, order.limit_cents, furthest):
            return False
        could_fill = order.is_all_or_nothing and self.execution.can_fill_whole(order)
        order.limit_cents = furthest
        if could_fill and not self.execution.can_fill_whole(order):
            self._stop(order)
            return True
        return False

    def stop_balance(self, order: Order) -> bool:
        """Take a balance that could trade on but for its working limit. Any other gets its own limit back."""
        if not self.bounds or order not in self.bounds:
            return False
        book, contra, own_limit = order.book, OPPOSITE[order.side], limit_of(order.ticket)
        away = book.best_away(contra, order)
        here, there = book.best(contra), away.price_cents if away else 0
        prices = [price for price in (here, there) if price and reaches(order.side, own_limit, price)]
        if prices and not any(reaches(order.side, order.limit_cents, price) for price in prices):
            self._stop(order)
            return True
        order.limit_cents = own_limit
        return False

    def stop_immediate(self, order: Order) -> bool:
        """The same for a balance that cannot rest. An order that trades only whole was judged by `bound`."""
        return not order.is_all_or_nothing and self.stop_balance(order)

    def _stop(self, order: Order) -> None:
        why = (
            f"the {order.leaves} left would trade beyond {dollars(order.limit_cents)}, "
            f"too far from the national best {_contra(order.side)} at the order's arrival"
        )
        if order.ticket.time_in_force in IMMEDIATE:
            self.execution.end(order, Reason(Code.PRICE_CHECK, f"{why}, and the order cannot wait"))
        else:
            self.bounds[order] = (order.ticket.client_id, limit_of(order.ticket))  # the floor now decides
            self.queues.send(order, why, code=Code.PRICE_CHECK)

    def _free_for_the_floor(self, place: Place) -> None:
        """The crowd may trade a queued order up to its own limit."""
        place.order.limit_cents = limit_of(place.order.ticket)

    def _set(self, command: SetPriceCheck) -> None:
        option_class, amount = self.market.option_class(command.root), command.amount_cents
        if amount is not None and not 0 < amount <= MAX_PRICE_CENTS:
            why = f"must be above 0 and at most {dollars(MAX_PRICE_CENTS)}"
            raise Refusal(Code.BAD_PRICE, why, "amount", dollars(amount))
        option_class.price_check_cents = amount or 0

    def _forget_ended(self) -> None:
        self.bounds = {order: bound for order, bound in self.bounds.items() if order.leaves}

    # Snapshots

    def _save(self, saving: Saving) -> SavedPriceCheck:
        return {
            "amounts": {root: each.price_check_cents for root, each in self.market.classes.items()},
            "bounds": [(saving.ref(order), each[0], each[1]) for order, each in self.bounds.items()],
        }

    def _restore(self, saved: SavedPriceCheck, restoring: Restoring) -> None:
        for root, amount in saved["amounts"].items():
            self.market.classes[root].price_check_cents = amount
        self.bounds = {restoring.order(ref): (client_id, furthest) for ref, client_id, furthest in saved["bounds"]}


def _contra(side: Side) -> str:
    return "offer" if side is BUY else "bid"
