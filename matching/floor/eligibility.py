"""Rules 6.13 and 7.4: which orders may execute automatically, and which may rest. The others go to the floor.

No setting keeps a market participant from the book, or from the orders in it (6.45A(c), 7.4(a)).
"""

from matching.commands import NewOrder
from matching.core.book import Book, by_priority
from matching.core.execution import Execution
from matching.core.interest import Order
from matching.core.queues import Queues
from matching.linkage.outbound import marketable_away
from matching.prices import dollars
from matching.reasons import Code, Reason, Refusal
from matching.terms import IMMEDIATE, OPPOSITE, PARTICIPANTS, Origin, reaches


class Eligibility:
    def __init__(self, execution: Execution, queues: Queues) -> None:
        self.execution = execution
        self.queues = queues

    def to_execute(self, order: Order) -> bool:
        """Send a marketable order that may not execute automatically to the floor, whole, or cancel it if immediate."""
        objection = None if order.is_cleared else _objection(order)
        if objection is None or not is_marketable(order):
            return False
        if order.standing in PARTICIPANTS and (not order.is_all_or_nothing or self._orders_can_fill(order)):
            self._trade_with_orders(order)
            if not order.leaves or order.holder:
                return True
            if not is_marketable(order):
                return False
        if order.ticket.time_in_force in IMMEDIATE:
            why, field, value = objection
            reason = Reason(Code.NOT_ELIGIBLE, f"{why}, and the order cannot wait", field, value)
            if order.standing in PARTICIPANTS and self._has_enough_orders(order):  # so the limits are not the cause
                reason = self.execution.barred(order, Code.NOT_ELIGIBLE) or reason
            self.execution.end(order, reason)
        else:
            self.queues.send(order, *objection)
        return True

    def to_route(self, order: Order) -> bool:
        """Under the 2003 rule, a better away price sends an order to PAR, or to the queue that its firm chose."""
        if order.book.option_class.rules.better_away != "par" or order.is_cleared or order.was_exposed:
            return False
        away = marketable_away(order)
        if away:
            why = f"{away.market} has a better price, {dollars(away.price_cents)}"
            self.queues.send(order, why, queue=order.ticket.queue or "par")
        return away is not None

    def to_rest(self, order: Order) -> bool:
        option_class, ticket = order.book.option_class, order.ticket
        if ticket.origin in option_class.rules.book_origins or order.is_cleared or ticket.price_cents is None:
            return False
        if order.standing in PARTICIPANTS:
            return False
        self.queues.send(order, f"may not rest in the book of {option_class.root}", "origin", ticket.origin)
        return True

    def _trade_with_orders(self, order: Order) -> None:
        """Trade price by price with booked orders, until only quotes are left at the best price."""
        book, contra, execution = order.book, OPPOSITE[order.side], self.execution
        while order.leaves and order.holder is None:
            price = book.best(contra)
            if price and not execution.may_trade_at(order, price):
                price = 0
            if any(rule(order, price) for rule in execution.level_rules):
                continue
            booked = book.orders_at(contra, price, order.leaves)
            if not booked:
                return
            execution.trade(order, price, sorted(booked, key=by_priority))

    def _orders_can_fill(self, order: Order) -> bool:
        return self._has_enough_orders(order) and self.execution.can_fill_whole(order)

    def _has_enough_orders(self, order: Order) -> bool:
        book, contra, wanted = order.book, OPPOSITE[order.side], order.leaves
        for price in book.prices(contra):
            booked = book.orders_at(contra, price)
            wanted -= sum(each.leaves for each in booked if not self.execution.screen.keeps_apart([order], [each]))
            if wanted <= 0 or book.quotes_at(contra, price):
                break
        return wanted <= 0


def check_floor_broker(ticket: NewOrder, book: Book) -> None:
    """Rule 6.45B(c): in an index or ETF class, a floor broker may not act for its own firm."""
    if not ticket.on_floor or book.option_class.rules.kind == "equity":
        return
    option_class = book.option_class
    if ticket.origin is Origin.FIRM or (ticket.origin is Origin.MARKET_MAKER and ticket.firm in option_class.roles):
        why = (
            f"is the firm's own account, and in {option_class.root} a floor broker acts only for customers "
            "and unaffiliated broker-dealers"
        )
        raise Refusal(Code.NOT_PERMITTED, why, "origin", ticket.origin)


def auto_ex_limit(order: Order) -> int | None:
    rules = order.book.option_class.rules
    most = rules.auto_ex_max_market_maker
    if most is not None and order.ticket.origin in (Origin.MARKET_MAKER, Origin.AWAY_MARKET_MAKER):
        return most
    return rules.auto_ex_max


def _objection(order: Order) -> tuple[str, str, str] | None:
    """Why the order may not execute automatically, with the field at fault and its value."""
    rules, origin = order.book.option_class.rules, order.ticket.origin
    if origin not in rules.auto_ex_origins:
        return f"is not executed automatically in {rules.root}", "origin", origin
    most = auto_ex_limit(order)
    if most is not None and order.leaves > most:
        return f"is over the {most} executed automatically in {rules.root}", "quantity", str(order.ticket.quantity)
    return None


def is_marketable(order: Order) -> bool:
    best = order.book.national_best(OPPOSITE[order.side])
    return bool(best) and reaches(order.side, order.limit_cents, best)
