"""Rules 6.13 and 7.4: which orders may execute automatically, and which may rest. The others go to the floor."""

from matching.core.execution import Execution
from matching.core.interest import Order
from matching.core.queues import Queues
from matching.linkage.outbound import marketable_away
from matching.prices import dollars
from matching.reasons import Code, Reason
from matching.terms import IMMEDIATE, OPPOSITE, Origin, reaches


class Eligibility:
    def __init__(self, execution: Execution, queues: Queues) -> None:
        self.execution = execution
        self.queues = queues

    def to_execute(self, order: Order) -> bool:
        """Send a marketable order that may not execute automatically to the floor, whole, or cancel it if immediate."""
        objection = None if order.is_cleared else _objection(order)
        if objection is None or not is_marketable(order):
            return False
        if order.ticket.time_in_force in IMMEDIATE:
            why, field, value = objection
            self.execution.end(order, Reason(Code.NOT_ELIGIBLE, f"{why}, and the order cannot wait", field, value))
        else:
            self.queues.send(order, *objection)
        return True

    def to_route(self, order: Order) -> bool:
        """Send an order to PAR if an away market has a better price, in a class that follows the 2003 rule."""
        if order.book.option_class.rules.better_away != "par" or order.is_cleared or order.was_exposed:
            return False
        away = marketable_away(order)
        if away:
            self.queues.send(order, f"{away.market} has a better price, {dollars(away.price_cents)}", queue="par")
        return away is not None

    def to_rest(self, order: Order) -> bool:
        option_class, ticket = order.book.option_class, order.ticket
        if ticket.origin in option_class.rules.book_origins or order.is_cleared or ticket.price_cents is None:
            return False
        self.queues.send(order, f"may not rest in the book of {option_class.root}", "origin", ticket.origin)
        return True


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
