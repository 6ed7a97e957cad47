"""A venue that is saved and restored all day long must say just what one that never stopped says."""

import msgspec
import pytest

from gateway.core.venue import Venue
from gateway.journal.records import Input, VenueState
from tests.simulation.day import Day


def through_bytes(value, kind):
    return msgspec.msgpack.decode(msgspec.msgpack.encode(value), type=kind)


class Twin:
    """It gets each input as the journal would hand it back."""

    def __init__(self, every, damage=lambda state: None):
        self.venue = Venue()
        self.every = every
        self.damage = damage

    def __call__(self, day, step):
        assert self.venue.handle(through_bytes(step.given, Input)) == step.bodies
        assert self.obligations(self.venue) == self.obligations(day.venue)
        if day.inputs % self.every == 0:
            state = through_bytes(self.venue.state(), VenueState)
            self.damage(state)
            self.venue = Venue(state)

    def obligations(self, venue):
        engine = venue.engine
        return (
            engine.obligations.today(venue.dispatcher.now_ns),
            engine.obligations.earlier(),
            engine.unbundling.suspicions,
        )

    def explanations(self, venue):
        return [(trade.trade_id, trade.steps()) for trade in venue.engine.market.trades.values()]


@pytest.mark.parametrize("seed", range(12))
def test_a_restored_venue_goes_on_as_the_original(seed):
    twin = Twin(every=7)
    day = Day(seed, checkers=(), hooks=[twin]).run()

    assert twin.explanations(twin.venue) == twin.explanations(day.venue)
    assert twin.venue.engine.next_timer_ns() == day.engine.next_timer_ns()


@pytest.mark.parametrize("name", ["queues", "obligations"])
def test_the_comparison_sees_a_snapshot_that_forgets_something(name):
    def forget(state):
        del state.engine[name]

    with pytest.raises(AssertionError):
        for seed in range(12):
            Day(seed, checkers=(), hooks=[Twin(every=7, damage=forget)]).run()
