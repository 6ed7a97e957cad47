"""A snapshot that an earlier release took with every mechanism at work goes on as it did in that release."""

import zlib
from pathlib import Path

import pytest
from msgspec import Struct, msgpack, structs
from structlog.testing import capture_logs

from gateway.core.replaying import replay
from gateway.core.venue import Venue
from gateway.journal.records import Batch, VenueState
from matching import format_1
from matching.obligations.records import Compliance, Suspicion
from tests.stored.mid_flight import MOMENTS, unreported

# By moment, the batches whose stored answers break a rule. In the first, a market-maker's order is kept from a booked
# order, which shifts the later trades' numbers. In the second, a multi-leg order is cancelled while its series is shut.
CORRECTED = ({25, 26, 41}, {51, 62}, set(), set())


class Moment(Struct):
    snapshot: VenueState
    unreported: list
    batches: list[Batch]
    compliance: list[Compliance]
    suspicions: list[Suspicion]


def moments():
    stored = Path(__file__).parent / "format-1" / "mid-flight.zlib"
    return msgpack.decode(zlib.decompress(stored.read_bytes()), type=list[Moment])


def is_same_duty(now, then):
    """That release asked no more of a firm that an order named as preferred, and no answers to RFQs in an ETF class."""
    standard = structs.replace(now.standard, rfq_percent=then.standard.rfq_percent and now.standard.rfq_percent)
    return now.sheet.is_preferred or structs.replace(now, standard=standard) == then


def differences(moment, corrected):
    venue = Venue(moment.snapshot)
    found = ["unreported"] if unreported(venue.engine) != moment.unreported else []
    with capture_logs():
        replayed = [replay(venue, batch) for batch in moment.batches]
    found += [each for at, lines in enumerate(replayed) if at not in corrected for each in lines]
    obligations = venue.engine.obligations
    duties = obligations.earlier() + obligations.today(moment.batches[-1].inputs[-1].time_ns)
    if len(duties) != len(moment.compliance) or not all(map(is_same_duty, duties, moment.compliance)):
        found.append("compliance")
    if list(venue.engine.unbundling.suspicions) != moment.suspicions:
        found.append("suspicions")
    return found


def test_it_goes_on_as_it_did():
    assert list(map(differences, moments(), CORRECTED)) == [[]] * len(MOMENTS)


@pytest.mark.parametrize(
    "name", sorted(format_1.migrate(moments()[0].snapshot.engine).keys() - {"core", "automatic_floor"})
)
def test_the_comparison_sees_a_migration_that_loses_a_mechanism(name):
    def without_it(moment):
        moment.snapshot.engine = format_1.migrate(moment.snapshot.engine)
        del moment.snapshot.engine[name]
        return moment

    assert any(map(differences, map(without_it, moments()), CORRECTED))


def test_the_automatic_floor_keeps_its_timer():
    """No report shows this: the one order that it would work is the multi-leg order that now waits."""
    places = Venue(moments()[1].snapshot).engine.queues.places.values()
    [timer] = [place.timer for place in places if place.order.ticket.client_id == "C287"]

    assert timer.due_ns // 1_000_000 == 1_800_000_010_000  # 08:00:10.000, when the release cancelled it
