"""Makes a stored data_dir, and a unit's streams: `python -m tests.stored.make tests/stored/format-N`.

One that is there is never made again.

test_formats.py states what this script leaves, so a change here must leave the same.
"""

import shutil
import signal
import sys
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp

from tests.cluster.conftest import Cluster
from tests.cluster.looking import stream, with_jetstream
from tests.end_to_end.peers import PUT, expect
from tests.end_to_end.running import RunningVenue, maker, wait_for
from tests.stored import streams

SESSIONS = {"MM1": maker("dpm"), "ANN": {}, "BOB": {"fix": "4.4"}}
EXCHANGE = {"clock_start": "2027-01-04T15:00:00Z", "data_dir": "data"}
SETTINGS = {"auto_ex_max": 50, "auto_floor": 10}


def play(exchange, has_snapshot):
    exchange.start()
    mm1, ann, bob = exchange.logon(*SESSIONS)
    mm1.quote("0.90", "1.30", 100)
    expect(ann.buy(10, "1.00", "11=day"), "150=0")
    expect(ann.buy(5, "0.95", "11=gtc|59=1"), "150=0")
    expect(ann.buy(20, "1.05", "11=all-or-none|18=G"), "150=0")
    expect(ann.buy(3, None, "11=stop|40=3|99=2.00"), "150=0")
    expect(bob.sell(4, "1.00", "11=sold"), "150=0", "39=2|31=1.00")
    expect(bob.buy(2, "1.30", "11=lifted"), "150=0", "39=2|31=1.30")
    expect(bob.sell(70, "1.50", f"11=put|55={PUT}"), "150=0")
    expect(ann.buy(60, "1.50", f"11=queued|55={PUT}"), "11=day|32=4", "150=0", "150=D")
    exchange.advance(4)

    exchange.restart(signal.SIGKILL)  # the next start takes a snapshot, and all that follows is the tail
    wait_for(has_snapshot, "the snapshot")
    for client in (mm1, ann, bob):
        expect([client.logon(exchange.fix_port, "")], "35=A")
    mm1.quote("0.90", "1.30", 100)
    expect(bob.sell(1, "1.00", "11=sold-later"), "150=0", "39=2")
    expect(bob.sell(7, "1.25", "11=offer"), "150=0")
    expect(bob.replace("offer", 8, "1.20", "11=replaced|54=2"), "150=5")
    expect(bob.sell(6, "0.50", "11=stop-limit|40=4|99=0.55"), "150=0")
    exchange.advance(2)
    exchange.stop(signal.SIGKILL)


def make_data_dir(directory, target):
    with closing(RunningVenue(directory, SESSIONS, exchange=EXCHANGE, **SETTINGS)) as exchange:
        play(exchange, lambda: list(directory.glob("data/journal/*.snapshot")))
    shutil.copytree(directory / "data", target)


def make_streams(directory, target):
    with Cluster(lambda _: Path(mkdtemp(dir=directory)), servers=1) as cluster:
        cluster.nats.start_all()
        exchange = cluster.described(
            SESSIONS, exchange=EXCHANGE | {"snapshot_bytes": 4096, "journal_bytes": 0}, **SETTINGS
        )
        play(exchange, lambda: stream(cluster).state.first_seq > 1)
        target.write_bytes(with_jetstream(cluster, streams.dump))


def main(target):
    for name, make in (("data", make_data_dir), ("streams.msgpack", make_streams)):
        if not Path(target, name).exists():
            with TemporaryDirectory() as directory:
                make(Path(directory), Path(target, name))


if __name__ == "__main__":
    main(*sys.argv[1:])
