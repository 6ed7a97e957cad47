"""A quote's time limit is its own: a requote neither inherits it nor is cut short by it."""

import pytest

from matching import Engine, commands, events
from tests.matching.venue import Venue

CALL, SECOND = "XYZ270115C00050000", 10**9


@pytest.fixture
def engine():
    return Venue().engine


def quote(engine, until_s, size=10):
    entry = commands.QuoteEntry("q", CALL, 100, size, 120, size, valid_until_ns=until_s * SECOND)
    [applied] = engine.apply(commands.MassQuote("MM1", "MM1", [entry]))
    assert not applied.rejected


def expiries(engine):
    """The seconds at which a notice comes."""
    ticks = {second: engine.apply(commands.Tick(), second * SECOND) for second in range(1, 12)}
    return [second for second, said in ticks.items() for each in said if isinstance(each, events.QuoteNotice)]


@pytest.mark.parametrize("is_restored", [False, True])
@pytest.mark.parametrize(
    ("limits", "expected"), [([5], [5]), ([5, 8], [8]), ([5, 2], [2]), ([5, 0], []), ([5, 0, 7], [7]), ([5, 5], [5])]
)
def test_only_the_last_quote_s_limit_counts(engine, limits, expected, is_restored):
    for until_s in limits:
        quote(engine, until_s)
    if is_restored:
        saved, engine = engine.save(), Engine()
        engine.restore(saved)

    assert expiries(engine) == expected
    [status] = engine.apply(commands.AskQuotes("MM1"))
    assert bool(status.quotes) == (not expected)


def test_a_cancelled_quote_gets_no_notice(engine):
    quote(engine, 5)
    quote(engine, 5, size=0)

    assert expiries(engine) == []


def test_ever_earlier_limits_do_not_pile_up_timers(engine):
    for until_s in range(10_000, 5_000, -1):
        quote(engine, until_s)

    assert len(engine.market.timers._heap) < 2_000
    assert engine.next_timer_ns() == 5_001 * SECOND
