"""The kill switch, and the series that have expired."""

from collections import Counter

from matching.engine import Engine


def blocked_firms(engine: Engine) -> dict[str, int]:
    """When the kill switch was used on each firm that has not been resumed."""
    return dict(engine.market.blocked)


def open_orders_by_firm(engine: Engine) -> dict[str, int]:
    return dict(Counter(order.firm for orders in engine.market.open_orders.values() for order in orders))


def expired_symbols(engine: Engine, root: str) -> list[str]:
    """The series of a class that have ended, although its listing still has them."""
    return [symbol for symbol, book in engine.market.expired.items() if book.option_class.root == root]
