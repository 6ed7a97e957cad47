"""Nullifying a trade, and correcting its price."""

import pytest

from matching import events
from matching.commands import Authority, CorrectPrice, Nullify, SetPriceCheck
from tests.matching.venue import CALL, Venue

OFFICIAL, AGREED = Authority("OBO"), Authority(agreed_by=("ANN", "BOB"))


@pytest.fixture
def parties(market, at):
    """Trade 1 is 4 of the first order's 10, and all of the second."""
    return market.order("ANN", at.contra, 10, "1.20"), market.order("BOB", at.side, 4, "1.20")


@pytest.mark.parametrize("authority", [OFFICIAL, AGREED])
def test_both_sides_and_the_tape_are_told_and_nothing_returns_to_the_book(market, at, parties, authority):
    nullified = market.apply(Nullify(1, authority))

    assert [each.order.ticket.firm for each in nullified.of(events.FillNullified)] == ["ANN", "BOB"]
    assert nullified.of(events.TradeNullified) == [events.TradeNullified(1, CALL, 120, 4)]
    assert (market.depth(at.contra), market.depth(at.side)) == ([(6, "1.20")], [])
    still_open, filled = map(market.status, parties)
    assert (still_open.status, still_open.ticket.quantity, still_open.filled, still_open.leaves) == ("new", 6, 0, 6)
    assert (filled.status, filled.filled, filled.value_cents, filled.leaves) == ("cancelled", 0, 0, 0)


def test_a_quote_does_not_get_its_contracts_back(market):
    market.quote("MM1", "1.00-1.20")
    market.buy("BOB", 4)
    market.apply(Nullify(1, OFFICIAL))

    assert market.offers() == [(6, "1.20")]


def test_a_corrected_price_reaches_both_sides_and_the_tape(market, parties):
    corrected = market.apply(CorrectPrice(1, 115, AGREED))

    assert [(each.old_fill_id, each.fill_id) for each in corrected.of(events.FillCorrected)] == [
        ("T1-1", "T1-1.1"),
        ("T1-2", "T1-2.1"),
    ]
    assert corrected.of(events.TradeCorrected) == [events.TradeCorrected(1, CALL, 115, 4)]
    assert [market.status(order).value_cents for order in parties] == [460, 460]
    market.apply(Nullify(1, AGREED))
    assert [market.status(order).value_cents for order in parties] == [0, 0]


@pytest.mark.parametrize(
    "command, code",
    [
        (Nullify(2, OFFICIAL), "UNKNOWN_TRADE"),
        (Nullify(1, Authority()), "NOT_PERMITTED"),
        (Nullify(1, Authority(agreed_by=("ANN",))), "NOT_PERMITTED"),
        (CorrectPrice(1, 115, Authority(agreed_by=("BOB",))), "NOT_PERMITTED"),
        (CorrectPrice(1, 117, OFFICIAL), "BAD_TICK"),
        (CorrectPrice(1, 120, OFFICIAL), "BAD_PRICE"),
    ],
)
def test_a_bad_ruling_is_refused(market, parties, command, code):
    assert market.refusal(market.apply, command) == code


@pytest.mark.parametrize("command", [Nullify(1, OFFICIAL), CorrectPrice(1, 115, OFFICIAL)])
def test_a_nullified_trade_is_final(market, parties, command):
    market.apply(Nullify(1, OFFICIAL))

    assert market.refusal(market.apply, command) == "WRONG_STATE"


def test_a_groups_trade_cannot_be_nullified_until_it_is_divided():
    market = Venue(n_second=1)
    market.sell("ANN", 10, "1.20")
    market.quote("MM1", "1.20-1.40")

    assert market.refusal(market.apply, Nullify(1, OFFICIAL)) == "WRONG_STATE"
    market.advance(1)
    assert len(market.apply(Nullify(1, OFFICIAL)).of(events.FillNullified)) == 2


def test_an_away_markets_trade_is_not_ours_to_nullify(market):
    market.away("AWAY", "1.00-1.15")
    market.buy("ANN", 10)
    market.away_fill(10)

    assert market.refusal(market.apply, Nullify(1, OFFICIAL)) == "WRONG_STATE"


def test_the_price_check_gives_a_market_order_no_limit_for_a_correction(market):
    market.apply(SetPriceCheck("XYZ", 10))
    market.quote("MM1", "1.00-1.20")
    market.buy("ANN", 5)

    assert market.apply(CorrectPrice(1, 150, OFFICIAL)).codes == ["PRICE_CORRECTED"] * 2
