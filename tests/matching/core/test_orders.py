"""Rule 6.13, and an order's life."""

import pytest

from matching import Status, TimeInForce, commands, events
from tests.matching.venue import BUY, CALL, DAY, FIRM, FOK, GTC, IOC, PUT, SELL, Venue


def test_an_order_trades_price_by_price_at_the_resting_prices(market):
    market.sell("ANN", 3, "1.10")
    market.sell("CAL", 1, "1.00")

    outcome = market.buy("BOB", 4, "1.20")

    assert outcome.kinds == ["Accepted", *["Filled", "Filled", "Traded"] * 2]
    assert outcome.fills == [("CAL", 1, "1.00"), ("ANN", 3, "1.10")]
    own = [fill.order for fill in outcome.of(events.Filled) if fill.order.ticket.firm == "BOB"]
    assert [(each.status, each.filled, each.leaves, each.value_cents) for each in own] == [
        (Status.PARTLY_FILLED, 1, 3, 100),
        (Status.FILLED, 4, 0, 430),
    ]
    assert len({fill.fill_id for fill in outcome.of(events.Filled)}) == 4


@pytest.mark.parametrize(
    ("quantity", "price", "time_in_force", "filled", "codes", "bids"),
    [
        (15, "1.20", DAY, 10, [], [(5, "1.20")]),
        (15, "1.20", GTC, 10, [], [(5, "1.20")]),
        (15, "1.20", IOC, 10, ["NO_LIQUIDITY"], []),
        (15, "1.20", FOK, 0, ["NO_LIQUIDITY"], []),
        (20, "1.25", FOK, 20, [], []),
        (21, None, FOK, 0, ["NO_LIQUIDITY"], []),
        (25, None, DAY, 20, ["NO_LIQUIDITY"], []),
    ],
)
def test_what_becomes_of_a_balance(market, quantity, price, time_in_force, filled, codes, bids):
    market.sell("ANN", 10, "1.20")
    market.sell("ANN", 10, "1.25")

    order = market.buy("BOB", quantity, price, time_in_force=time_in_force)

    assert (market.status(order).filled, order.codes, market.bids()) == (filled, codes, bids)


@pytest.mark.parametrize(
    ("ticks", "legal", "off_tick"),
    [
        ("standard", "0.05 2.95 3.00 3.10", "0.01 2.99 3.05"),
        ("penny", "0.01 1.15 2.99 3.00 4.35", "3.01 4.36"),
        ("all-penny", "0.01 3.01 99.99", ""),
    ],
)
def test_a_price_off_the_tick_is_rejected_not_rounded(ticks, legal, off_tick):
    market = Venue(ticks=ticks)
    for price in legal.split():
        market.buy("BOB", 1, price)
    for price in off_tick.split():
        assert market.buy("BOB", 1, price).codes == ["BAD_TICK"]

    assert market.bids() == [(1, price) for price in reversed(legal.split())]


def cancel(session, original_id, client_id="new"):
    return lambda market, _: market.apply(commands.CancelOrder(session, client_id, original_id))


REFUSALS = [
    ("UNKNOWN_SERIES", lambda market, _: market.buy("BOB", 1, "1.00", symbol="XYZ")),
    ("BAD_TICK", lambda market, _: market.buy("BOB", 1, "1.01")),
    ("BAD_PRICE", lambda market, _: market.buy("BOB", 1, "0")),
    ("BAD_PRICE", lambda market, _: market.buy("BOB", 1, "-1.00")),
    ("BAD_PRICE", lambda market, _: market.buy("BOB", 1, "100000.00")),
    ("BAD_QUANTITY", lambda market, _: market.buy("BOB", 0, "1.00")),
    ("BAD_QUANTITY", lambda market, _: market.buy("BOB", 10**9, "1.00")),
    ("TOO_LATE", lambda market, _: market.buy("BOB", 1, "1.00", time_in_force=TimeInForce.OPENING)),
    ("DUPLICATE_ORDER", lambda market, _: market.buy("BOB", 1, "1.00", client_id="open")),
    ("DUPLICATE_ORDER", lambda market, _: market.buy("BOB", 1, "1.00", client_id="filled")),
    ("DUPLICATE_ORDER", cancel("BOB", "open", client_id="filled")),
    ("DUPLICATE_ORDER", lambda market, order: market.replace(order, client_id="filled")),
    ("UNKNOWN_ORDER", cancel("BOB", "never")),
    ("UNKNOWN_ORDER", cancel("ANN", "open")),
    ("UNKNOWN_ORDER", lambda market, _: market.apply(commands.AskStatus("BOB", "never"))),
    ("TOO_LATE", cancel("BOB", "filled")),
    ("BAD_REPLACE", lambda market, order: market.replace(order, side=SELL)),
    ("BAD_REPLACE", lambda market, order: market.replace(order, symbol=PUT)),
    ("BAD_REPLACE", lambda market, order: market.replace(order, origin=FIRM)),
    ("BAD_TICK", lambda market, order: market.replace(order, price="1.01")),
    ("BAD_QUANTITY", lambda market, order: market.replace(order, quantity=0)),
    ("UNKNOWN_CLASS", lambda market, _: market.apply(commands.MassCancel("BOB", commands.Scope(root="A")))),
    ("UNKNOWN_SERIES", lambda market, _: market.apply(commands.MassCancel("BOB", commands.Scope("A")))),
    ("UNKNOWN_CLASS", lambda market, _: market.apply(commands.DelistClass("ABC"))),
    ("OPEN_ORDERS", lambda market, _: market.apply(commands.DelistClass("XYZ"))),
    ("OPEN_ORDERS", lambda market, _: market.apply(commands.ListClass(market.rules, (PUT,)))),
    ("UNKNOWN_SERIES", lambda market, _: market.apply(commands.ListClass(market.rules, (CALL, "ABC")))),
]


@pytest.mark.parametrize(("code", "attempt"), REFUSALS, ids=[code for code, _ in REFUSALS])
def test_a_refusal_gives_its_code_and_changes_nothing(market, code, attempt):
    market.quote("MM1", "0.90-1.20")
    market.buy("BOB", 1, client_id="filled")
    order = market.buy("BOB", 10, "1.00", client_id="open")
    before = market.snapshot()

    outcome = attempt(market, order)

    assert (outcome.kinds, outcome.codes) == (["Refused"], [code])
    assert market.snapshot() == before


def test_a_cancel_ends_the_balance_and_a_second_is_too_late(market):
    order = market.buy("BOB", 10, "1.00")
    market.sell("ANN", 4)

    (ended,) = market.cancel(order).events
    (refused,) = market.cancel(order).events

    assert (ended.order.status, ended.order.filled, ended.order.leaves) == (Status.CANCELLED, 4, 0)
    assert (refused.reason.code, refused.order) == ("TOO_LATE", ended.order)
    assert market.bids() == []


def test_a_replaced_quantity_includes_what_has_filled(market):
    order = market.buy("BOB", 10, "1.00")
    market.sell("ANN", 4)

    (replaced,) = market.replace(order, price="1.05").events

    assert (replaced.order.filled, replaced.order.leaves) == (4, 6)
    assert market.cancel(order).codes == ["TOO_LATE"]
    assert market.sell("ANN", 50).fills == [("BOB", 6, "1.05")]


@pytest.mark.parametrize("price", ["1.00", "1.20"])
@pytest.mark.parametrize("quantity", [3, 4])
def test_a_replace_down_to_what_has_filled_ends_the_order(market, quantity, price):
    market.quote("MM1", "0.90-1.20")
    order = market.buy("BOB", 10, "1.00")
    market.sell("ANN", 4)

    (replaced,) = market.replace(order, quantity=quantity, price=price).events

    assert (replaced.order.status, replaced.order.filled, replaced.order.leaves) == (Status.FILLED, 4, 0)
    assert market.bids() == [(10, "0.90")]


@pytest.mark.parametrize(
    ("changes", "first"),
    [
        ([{"quantity": 5}], "ANN"),
        ([{"time_in_force": GTC}], "ANN"),
        ([{"quantity": 11}], "CAL"),
        ([{"price": "0.95"}, {"price": "1.00"}], "CAL"),
        ([{"time_in_force": IOC}], "CAL"),
    ],
)
def test_a_replaced_order_keeps_its_place_at_the_same_price_unless_it_grows(market, changes, first):
    order = market.buy("ANN", 10, "1.00")
    market.buy("CAL", 10, "1.00")
    for change in changes:
        order = market.replace(order, **change)

    assert market.sell("BOB", 1).fills == [(first, 1, "1.00")]


def test_a_replace_to_a_marketable_price_trades(market):
    market.quote("MM1", "0.90-1.20")

    assert market.replace(market.buy("BOB", 5, "1.00"), price="1.25").fills == [("MM1", 5, "1.20")]


@pytest.mark.parametrize(
    ("scope", "left"),
    [({}, []), ({"root": "XYZ"}, []), ({"symbol": CALL}, ["put"]), ({"side": BUY}, ["offer"])],
)
def test_a_mass_cancel_takes_the_sessions_own_orders_in_scope(market, scope, left):
    market.buy("BOB", 1, "1.00", client_id="bid")
    market.sell("BOB", 1, "1.20", client_id="offer")
    market.buy("BOB", 1, "1.00", client_id="put", symbol=PUT)
    other = market.buy("ANN", 1, "1.00")

    outcome = market.apply(commands.MassCancel("BOB", commands.Scope(**scope)))

    assert outcome.events[0] == events.MassCancelled(3 - len(left))
    assert outcome.codes == ["MASS_CANCEL"] * (3 - len(left))
    (status,) = market.apply(commands.AskMassStatus("BOB")).events
    assert [order.ticket.client_id for order in status.orders] == left
    assert market.status(other).status is Status.NEW


def test_orders_outlive_their_session_unless_it_asks_otherwise(market):
    market.buy("BOB", 1, "1.00")

    assert market.apply(commands.EndSession("BOB")).events == []
    assert market.apply(commands.EndSession("BOB", cancel_orders=True)).codes == ["DISCONNECTED"]
    assert market.bids() == []
