"""Rules 6.45A(b), 6.47 and 6.54: open outcry."""

import pytest

from matching.commands import BookOrder
from tests.matching.venue import BROKER_DEALER, BUY

IN_SEQUENCE = [("A", 100, 1), ("B", 100, 2), ("C", 100, 3)]
UNKNOWN = [("A", 100), ("B", 100), ("C", 100)]


@pytest.mark.parametrize(
    "quantity, crowd, block, expected",
    [
        (100, IN_SEQUENCE, 50, {"A": 70, "B": 21, "C": 5, "BD": 4}),
        (100, IN_SEQUENCE[::-1], 50, {"A": 70, "B": 21, "C": 5, "BD": 4}),
        (15, IN_SEQUENCE, 50, {"A": 11, "B": 3, "C": 1}),  # 10.5 rounds up
        (100, IN_SEQUENCE[:1], 50, {"A": 70, "BD": 30}),
        (100, UNKNOWN, 50, {"A": 25, "B": 25, "C": 25, "BD": 25}),
        (100, [IN_SEQUENCE[0], *UNKNOWN[1:]], 50, {"A": 70, "B": 10, "C": 10, "BD": 10}),
        (100, [("A", 100, 1, 30), *IN_SEQUENCE[1:]], 50, {"A": 40, "B": 31, "C": 15, "BD": 14}),
        (100, [("A", 40, 1), *IN_SEQUENCE[1:]], 50, {"A": 40, "B": 31, "C": 15, "BD": 14}),
        (100, [("A", 60, 1), ("B", 30, 2), ("C", 30, 3)], 0, {"A": 60, "B": 30, "C": 10}),
        (100, UNKNOWN, 0, {"A": 34, "B": 33, "C": 33}),
        (100, [("A", 10), *UNKNOWN[1:]], 0, {"A": 10, "B": 45, "C": 45}),
        (100, [("A", 10, 1)], 20, {"A": 10, "BD": 20}),
    ],
)
def test_the_crowd_and_the_dealer_block_divide_an_order(market, at, quantity, crowd, block, expected):
    if block:
        market.order("BD", at.contra, block, "1.20", origin=BROKER_DEALER)
    order = market.paper("ANN", at.side, quantity, "1.20")

    assert {firm: share for firm, share, _ in market.outcry(order, "1.20", *crowd).fills} == expected
    assert market.status(order).filled == sum(expected.values())


def test_the_trade_explains_the_division(market):
    market.sell("BD", 50, "1.20", origin=BROKER_DEALER)
    market.outcry(market.paper("ANN", BUY, 100), "1.20", *IN_SEQUENCE)

    assert market.last_trade().steps()[:6] == [
        "In the crowd: A for 100, B for 100, C for 100.",
        "A is due 70% of 100, and takes: 70.",
        "B is due 70% of 30, and takes: 21.",
        "C: 9 x 1/2 = 4.500",
        "the dealer block: 9 x 1/2 = 4.500",
        "Rounded down, with odd contracts by largest fraction, then time: C 5, the dealer block 4.",
    ]


def test_the_block_divides_its_part_by_uma(market, at):
    for firm, size in (("BD1", 10), ("BD2", 40), ("BD3", 50)):
        market.order(firm, at.contra, size, "1.20", origin=BROKER_DEALER)

    fills = market.outcry(market.paper("ANN", at.side, 100), "1.20", ("A", 100, 1)).fills

    assert [fill[:2] for fill in fills] == [("A", 70), ("BD1", 7), ("BD2", 11), ("BD3", 12)]


def test_better_prices_and_then_booked_customers_come_before_the_crowd(market, at):
    market.quote("MM1", at("1.00-1.15"))
    market.quote("MM2", at("1.00-1.20"))
    market.order("BOB", at.contra, 5, "1.20")

    fills = market.outcry(market.paper("ANN", at.side, 40), "1.20", ("A", 100, 1)).fills

    assert fills == [("MM1", 10, at("1.15")), ("BOB", 5, "1.20"), ("A", 25, "1.20")]


@pytest.mark.parametrize("first, second", [("1.20", "1.25"), ("1.25", "1.20")], ids=["worse next", "better next"])
def test_who_trades_at_one_price_goes_first_at_the_next_behind_customers(market, at, first, second):
    order = market.paper("ANN", at.side, 55)
    market.outcry(order, at(first), ("B", 20, 1))
    market.order("BOB", at.contra, 5, at(second))

    fills = market.outcry(order, at(second), ("A", 100, 1), ("B", 100, 2)).fills

    assert [fill[:2] for fill in fills] == [("BOB", 5), ("A", 10), ("B", 20)]


def test_split_price_priority_does_not_skip_a_price(market, at):
    order = market.paper("ANN", at.side, 50)
    market.outcry(order, "1.20", ("B", 20, 1))

    assert market.outcry(order, at("1.30"), *IN_SEQUENCE).fills == [("A", 30, at("1.30"))]


def test_a_part_may_be_traded_and_the_rest_waits(market, at):
    market.outcry(market.paper("ANN", at.side, 50), "1.20", *IN_SEQUENCE, quantity=20)

    assert market.queued() == [("ANN", 30, "par")]


def test_a_cabinet_order_trades_only_in_open_outcry(market, at):
    assert market.refusal(market.order, "ANN", at.side, 5, "0.01") == "BAD_TICK"
    order = market.paper("ANN", at.side, 5, "0.01")

    assert market.refusal(market.on_floor, BookOrder, order) == "WRONG_STATE"
    assert market.outcry(order, "0.01", ("A", 5)).fills == [("A", 5, "0.01")]
    assert market.last_trade().kind == "cabinet"


@pytest.mark.parametrize(
    "price, crowd, quantity, code",
    [
        ("1.22", UNKNOWN, None, "BAD_TICK"),
        ("1.35", UNKNOWN, None, "BAD_PRICE"),
        ("1.30", UNKNOWN, None, "WOULD_TRADE_THROUGH"),  # the away market
        ("1.00", UNKNOWN, None, "WOULD_TRADE_THROUGH"),  # our own book
        ("1.05", UNKNOWN, None, "CUSTOMER_PRIORITY"),
        ("1.20", UNKNOWN, 51, "BAD_QUANTITY"),
        ("1.20", UNKNOWN, 0, "BAD_QUANTITY"),
        ("1.20", [("A", 0)], None, "BAD_QUANTITY"),
        ("1.20", [("A", 5, 1, -1)], None, "BAD_QUANTITY"),
        ("1.20", [("A", 5), ("A", 5)], None, "BAD_VALUE"),
        ("1.20", [], None, "NO_LIQUIDITY"),
    ],
)
def test_a_bad_report_is_refused(market, at, price, crowd, quantity, code):
    market.away("AWAY", at("0.90-1.25"))
    market.order("BOB", at.side, 5, at("1.05"))
    order = market.paper("ANN", at.side, 50, at("1.30"))

    assert market.refusal(market.outcry, order, at(price), *crowd, quantity=quantity) == code


def test_an_all_or_none_order_must_be_filled_whole(market, at):
    order = market.paper("ANN", at.side, 50, all_or_none=True)

    assert market.refusal(market.outcry, order, "1.20", ("A", 49)) == "NO_LIQUIDITY"
    assert market.outcry(order, "1.20", ("A", 50)).fills == [("A", 50, "1.20")]
