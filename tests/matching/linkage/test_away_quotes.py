import pytest

from matching import commands
from tests.matching.venue import BUY, SELL


@pytest.mark.parametrize("root", [None, "XYZ"])
def test_an_official_removes_a_market_from_the_nbbo_and_restores_it(market, at, root):
    market.quote("MM1", at("1.00-1.20"))
    removal = commands.RemoveAway("AWAY", root=root, why="stale")
    market.away("AWAY", at("1.00-1.10"))
    market.apply(removal)
    market.away("AWAY", at("1.00-1.15"))

    assert market.order("A", at.side, 5).fills == [("MM1", 5, at("1.20"))]
    assert market.engine.away_quotes.rulings == [(0, removal)]
    market.apply(commands.RemoveAway("AWAY", is_removed=False, root=root))
    assert market.order("A", at.side, 5).links == [("AWAY", "P/A", 5, at("1.15"))]


def test_removal_from_one_class_leaves_the_others(market):
    other = "ABC270115C00050000"
    market.apply(commands.ListClass(type(market.rules)("ABC"), (other,)))
    market.away("AWAY", "1.00-1.15", symbol=other)
    market.apply(commands.RemoveAway("AWAY", root="XYZ"))

    assert [market.book(other).national_best(side) for side in (BUY, SELL)] == [100, 115]
    assert market.refusal(market.apply, commands.RemoveAway("AWAY", root="NONE")) == "UNKNOWN_CLASS"
