"""A reset, or an amendment, in the midst of random traffic through every mechanism."""

import pytest
from msgspec import msgpack
from msgspec.structs import replace

from gateway.config.patch import Patch
from gateway.core.venue import Venue
from gateway.journal.records import Amended, VenueState
from matching import Appointment, Role, queries
from matching.commands import ResetMarket
from tests.simulation.checkers import ContractsConserved, LegalHistories, NoInternalFault
from tests.simulation.day import Day


def live_quotes(day):
    classes = day.engine.market.classes.values()
    return [quote for each in classes for quotes in each.quotes.values() for quote in quotes if quote.is_live]


@pytest.mark.parametrize("seed", range(6))
def test_nothing_outlasts_a_reset_or_is_lost_to_a_new_appointment(seed):
    day = Day(seed, checkers=(NoInternalFault, ContractsConserved, LegalHistories))
    day.finish = lambda: None  # so that timers are still running
    for stop in range(80, 401, 80):
        day.run(stop)
        setup, quotes = day.venue.setup, live_quotes(day)
        more = (Appointment(f"NEW{stop}", Role.MM),)
        listings = tuple(replace(each, appointments=each.appointments + more) for each in setup.listings)
        day.venue.handle(
            Amended(day.venue.dispatcher.now_ns, Patch.between(setup, replace(setup, listings=listings)), {})
        )
        assert day.venue.refusal is None and live_quotes(day) == quotes

        day.command(ResetMarket(tuple(setup.risk_limits().values())))

        market = day.engine.market
        assert day.venue.refusal is None
        assert not list(queries.open_orders(day.engine)) and not live_quotes(day) and not market.trades
        assert not [book.watchers for book in market.books.values() if book.watchers]
        assert not day.engine.linkage.links and not day.engine.queues.places and not day.engine.hal.exposures
        day.venue = Venue(msgpack.decode(msgpack.encode(day.venue.state()), type=VenueState))
