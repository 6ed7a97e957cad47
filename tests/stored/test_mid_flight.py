"""A snapshot that an earlier release took with every mechanism at work goes on as it did in that release."""

import zlib
from pathlib import Path

import pytest
from msgspec import Struct, msgpack
from structlog.testing import capture_logs

from gateway.core.replaying import replay
from gateway.core.venue import Venue
from gateway.journal.records import Batch, VenueState
from matching import format_1
from matching.obligations.records import Compliance, Suspicion
from tests.stored.mid_flight import MOMENTS, unreported


class Moment(Struct):
    snapshot: VenueState
    unreported: list
    batches: list[Batch]
    compliance: list[Compliance]
    suspicions: list[Suspicion]


def moments():
    stored = Path(__file__).parent / "format-1" / "mid-flight.zlib"
    return msgpack.decode(zlib.decompress(stored.read_bytes()), type=list[Moment])


def differences(moment):
    venue = Venue(moment.snapshot)
    found = ["unreported"] if unreported(venue.engine) != moment.unreported else []
    with capture_logs():
        found += [each for batch in moment.batches for each in replay(venue, batch)]
    obligations = venue.engine.obligations
    if obligations.earlier() + obligations.today(moment.batches[-1].inputs[-1].time_ns) != moment.compliance:
        found.append("compliance")
    if list(venue.engine.unbundling.suspicions) != moment.suspicions:
        found.append("suspicions")
    return found


def test_it_goes_on_as_it_did():
    assert [differences(each) for each in moments()] == [[]] * len(MOMENTS)


@pytest.mark.parametrize("name", sorted(format_1.migrate(moments()[0].snapshot.engine).keys() - {"core"}))
def test_the_comparison_sees_a_migration_that_loses_a_mechanism(name):
    def without_it(moment):
        moment.snapshot.engine = format_1.migrate(moment.snapshot.engine)
        del moment.snapshot.engine[name]
        return moment

    assert any(differences(without_it(each)) for each in moments())
