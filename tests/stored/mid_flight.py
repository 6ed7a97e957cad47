"""Makes snapshots of simulated days with every mechanism at work, each with what the same release did next.

Run it from a checkout of the release: `PYTHONPATH=. python THIS_FILE format-N/mid-flight.zlib`.
A file that is there is never made again.
"""

import sys
import zlib
from pathlib import Path

from msgspec import Raw, msgpack

from tests.simulation.day import Day

MOMENTS = {23: 425, 1: 280, 18: 135, 22: 165}  # by seed, the number of inputs before the snapshot
INPUTS_AFTER = 100


def unreported(engine):
    """The state that no report after these moments depends on."""
    indications = [
        [firm, session, entry.symbol, entry.bid_cents, entry.offer_size]
        for firm, own in engine.indications.by_firm.items()
        for session, entry in own.values()
    ]
    legs = [[order.order_id, each.filled] for order, parts in engine.multi_leg.parts.items() for each in parts]
    return sorted(indications) + legs


def record(seed, moment):
    """The snapshot; the batches that followed it; and the obligations and suspicions after those."""
    found = {"batches": []}

    def watch(day, step):
        if day.inputs == moment:
            found["snapshot"] = Raw(msgpack.encode(day.venue.state()))
            found["unreported"] = unreported(day.engine)
        elif moment < day.inputs <= moment + INPUTS_AFTER:
            found["batches"].append([[step.given], [[session, 0, 0, [body]] for session, body in step.bodies]])
            found["compliance"] = day.engine.obligations.earlier() + day.engine.obligations.today(day.now_ns)
            found["suspicions"] = list(day.engine.unbundling.suspicions)

    Day(seed, checkers=(), hooks=[watch]).run()
    return found


if __name__ == "__main__":
    with Path(sys.argv[1]).open("xb") as file:
        file.write(zlib.compress(msgpack.encode([record(*each) for each in MOMENTS.items()]), 9))
