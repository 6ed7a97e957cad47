"""What the stub can do with an order. A new action is a function, a row in ACTIONS and a name in Action."""

from collections.abc import Callable
from decimal import Decimal
from typing import Final, NamedTuple

from gateway.tools.away_stub.links import Link
from gateway.tools.away_stub.market import Market
from gateway.tools.away_stub.order import Order
from gateway.tools.away_stub.scenario import Action, Flaw, LinkageOrder, Rule, Selection, Settings, Trade
from gateway.tools.away_stub.surroundings import new_id
from matching.prices import MAX_PRICE_CENTS

_CENT, _NICKEL = Decimal("0.01"), Decimal("0.05")
_SATISFACTION: Final = "S"


class Turn(NamedTuple):
    """An order whose time to be answered has come, with all that an action may use."""

    order: Order
    rule: Rule
    market: Market
    settings: Settings
    link: Link  # the session on which the order came
    linkage: Link | None  # the session on which the stub sends its own orders


# What an honest market does


def fill(turn: Turn) -> None:
    _trade(turn, turn.order.quantity)
    _cancel_rest(turn.order)


def part_fill(turn: Turn) -> None:
    _trade(turn, turn.rule.quantity or max(1, turn.order.quantity // 2))
    _cancel_rest(turn.order)


def fade(turn: Turn) -> None:
    order = turn.order
    order.accept()
    if order.resting_side in turn.market.levels[order.symbol]:
        turn.market.resize(order.symbol, order.resting_side, 0)
    order.cancel("QUOTE_FADED: the scenario withdrew the quote")


def reject(turn: Turn) -> None:
    turn.order.reject("SCENARIO_REJECT: the scenario rejects this order")


def go_non_firm(turn: Turn) -> None:
    turn.order.accept()
    turn.market.mark(Selection(turn.order.symbol), is_firm=False)
    turn.order.cancel("QUOTE_NOT_FIRM: the scenario marked the quote non-firm")


# False fills. They neither need nor change the quote, so that the router always gets what the test asked for.


def fill_late(turn: Turn) -> None:
    """Send only the fill: `Exchange` acknowledged the order when it came, and has waited since."""
    turn.order.fill(turn.order.quantity, _price(turn))


def fill_twice(turn: Turn) -> None:
    turn.order.accept()
    turn.order.fill(turn.order.quantity, _price(turn))
    turn.order.repeat()


def overfill(turn: Turn) -> None:
    turn.order.accept()
    turn.order.fill(turn.order.quantity + (turn.rule.quantity or 1), _price(turn))


def resend(turn: Turn) -> None:
    order = turn.order
    order.accept()
    order.fill(min(turn.rule.quantity or order.quantity, order.quantity), _price(turn))
    order.resend()
    _cancel_rest(order)


def answer_nonsense(turn: Turn) -> None:
    order, flaw = turn.order, turn.rule.flaw or "unknown-order"
    order.accept()
    if flaw == "garbled":
        turn.link.garble()
        return
    price = _price(turn)
    worse = (order.limit or price) + (_NICKEL if order.side == "buy" else -_NICKEL)
    root_and_expiry, right, strike = order.symbol[:-9], order.symbol[-9], order.symbol[-8:]
    lies: dict[Flaw, dict[int, object]] = {
        "unknown-order": {11: new_id(), 37: new_id()},
        "wrong-series": {55: root_and_expiry + ("P" if right == "C" else "C") + strike},
        "wrong-side": {54: 2 if order.side == "buy" else 1},
        "bad-price": {31: f"{worse:.2f}"},
        "zero-quantity": {32: 0},
    }
    order.fill(order.quantity, price, lies[flaw])


# Other mischief


def stay_silent(turn: Turn) -> None:
    """Send nothing, so that the router has to time out."""


def disconnect(turn: Turn) -> None:
    turn.order.accept()
    turn.link.drop()


def trade_through(turn: Turn) -> None:
    """Trade with someone else for less than the order bids, or for more than it asks."""
    order = turn.order
    order.accept()
    through = (order.limit or _price(turn)) + (-_NICKEL if order.side == "buy" else _NICKEL)
    price = turn.rule.price or _in_range(through)
    turn.market.print_trade(Trade(order.symbol, price, turn.rule.quantity or order.quantity))
    order.cancel("TRADED_THROUGH: the scenario traded through this order")


def send_order(turn: Turn) -> None:
    """Route the order straight back, which a router must not route again."""
    order = turn.order
    assert turn.linkage  # a send-order rule is refused if there is no linkage session
    order.accept()
    price = _in_range(order.limit or _price(turn))
    turn.linkage.send_order(LinkageOrder(order.symbol, price, order.quantity, side=order.side), new_id())
    order.cancel("SENT_BACK: the scenario sent a linkage order on the same terms")


ACTIONS: Final[dict[Action, Callable[[Turn], None]]] = {
    "fill": fill,
    "part-fill": part_fill,
    "fade": fade,
    "reject": reject,
    "silent": stay_silent,
    "fill-late": fill_late,
    "fill-twice": fill_twice,
    "overfill": overfill,
    "resend": resend,
    "nonsense": answer_nonsense,
    "disconnect": disconnect,
    "non-firm": go_non_firm,
    "trade-through": trade_through,
    "send-order": send_order,
}


def _trade(turn: Turn, most: int) -> None:
    """Fill up to `most` against the quote."""
    order = turn.order
    order.accept()
    level = turn.market.levels[order.symbol].get(order.resting_side)
    if order.kind == _SATISFACTION and order.limit:  # it makes good a trade-through, so the quote does not matter
        order.fill(min(most, order.quantity), order.limit)
    elif level and order.reaches(level.price):
        quantity = min(most, order.quantity, level.size)
        if quantity == order.quantity or not order.is_all_or_none:
            # The quote goes first, so that a router which acts on the report does not see a stale one.
            if not turn.settings.refresh:
                turn.market.resize(order.symbol, order.resting_side, level.size - quantity)
            order.fill(quantity, level.price)


def _cancel_rest(order: Order) -> None:
    if left := order.quantity - order.filled:
        order.cancel(f"NO_LIQUIDITY: {left} of OrderQty (38) {order.quantity} did not trade")


def _price(turn: Turn) -> Decimal:
    """A false fill's price: the quote's if the order reaches it, else the order's limit, else a nickel."""
    order = turn.order
    level = turn.market.levels[order.symbol].get(order.resting_side)
    return level.price if level and order.reaches(level.price) else order.limit or _NICKEL


def _in_range(price: Decimal) -> Decimal:
    return round(min(max(price, _CENT), MAX_PRICE_CENTS * _CENT), 2)
