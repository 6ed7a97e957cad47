"""What the stub can do with an order. A new action is a function, a row in ACTIONS and a name in Action."""

from collections.abc import Callable
from typing import Final, NamedTuple

from gateway.away.market import Market
from gateway.away.order import Order
from gateway.away.scenario import Action, Rule, Settings


class Turn(NamedTuple):
    """An order whose time to be answered has come, with all that an action may use."""

    order: Order
    rule: Rule
    market: Market
    settings: Settings


def fill(turn: Turn) -> None:
    _trade(turn, turn.order.quantity)


def part_fill(turn: Turn) -> None:
    _trade(turn, turn.rule.quantity or max(1, turn.order.quantity // 2))


def fade(turn: Turn) -> None:
    order = turn.order
    order.accept()
    if order.resting_side in turn.market.levels[order.symbol]:
        turn.market.resize(order.symbol, order.resting_side, 0)
    order.cancel("QUOTE_FADED: the scenario withdrew the quote")


def reject(turn: Turn) -> None:
    turn.order.reject("SCENARIO_REJECT: the scenario rejects this order")


def stay_silent(turn: Turn) -> None:
    """The router has to time out."""


ACTIONS: Final[dict[Action, Callable[[Turn], None]]] = {
    "fill": fill,
    "part-fill": part_fill,
    "fade": fade,
    "reject": reject,
    "silent": stay_silent,
}


def _trade(turn: Turn, most: int) -> None:
    """Fill up to `most` against the quote, and cancel the rest."""
    order = turn.order
    order.accept()
    level = turn.market.levels[order.symbol].get(order.resting_side)
    if level and order.reaches(level.price):
        quantity = min(most, order.quantity, level.size)
        if quantity == order.quantity or not order.is_all_or_none:
            # The quote goes first, so that a router which acts on the report does not see a stale one.
            if not turn.settings.refresh:
                turn.market.resize(order.symbol, order.resting_side, level.size - quantity)
            order.fill(quantity, level.price)
    if left := order.quantity - order.filled:
        order.cancel(f"NO_LIQUIDITY: {left} of OrderQty (38) {order.quantity} did not trade")
