"""Makes a data_dir and a unit's streams, left by kill -9, whose traffic later releases answer differently.

Run it from a checkout of the release: `PYTHONPATH=. python THIS_FILE format-N/other-rules`.
What is there is never made again.
"""

import shutil
import signal
import sys
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory, mkdtemp

from tests.cluster.conftest import Cluster
from tests.cluster.looking import with_jetstream
from tests.end_to_end.peers import CALL, PUT, expect
from tests.end_to_end.running import RunningVenue, maker
from tests.stored import streams

SESSIONS = {"MM1": maker("dpm"), "ANN": {}, "BOB": {"fix": "4.4"}}
SETTINGS = {
    "exchange": {"clock_start": "2027-01-04T15:00:00Z", "data_dir": "data"},
    "auto_ex_max": 50,
    "n_second": 3,
}
LATER = "168=20270104-20:00:00"  # EffectiveTime, which that release ignored


def play(exchange):
    exchange.start()
    mm1, ann, bob = exchange.logon(*SESSIONS)
    mm1.quote("0.90", "1.30", 100)
    expect(ann.buy(10, "1.00", "11=first"), "150=0")

    expect(bob.sell(4, "1.00", f"11=effective|{LATER}"), "150=0", "39=2|31=1.00")
    expect(bob.sell(9, "1.25", f"11=rests|59=1|{LATER}"), "150=0")
    expect(bob.buy(3, "0.95", f"11=by-id|55=XYZ|48={CALL}|22=8"), "150=8")
    expect(ann.buy(7, "1.00", "11=second"), "11=first|32=4", "150=0")
    expect(ann.replace("first", 9, "1.00", "11=smaller|54=1"), "150=5|151=5")
    expect(ann.buy(2, "1.25", "11=busted"), "150=0", "39=2")
    exchange.post("/api/trades/2/nullify", official="OFFICIAL")
    exchange.post("/api/console/orders", symbol=CALL, side="sell", quantity=6, price="1.20")
    expect(ann.buy(1, "1.20", "11=lifted"), "11=busted|20=1", "150=0", "39=2")
    expect(ann.buy(3, None, "11=stop|40=3|99=2.00"), "150=0")
    expect(ann.buy(60, "1.30", "11=queued"), "150=0", "150=D")
    expect(ann.buy(5, "2.00", f"11=put|55={PUT}"), "150=0")
    mm1.quote("1.50", "2.00", 20, f"55={PUT}")  # it starts an N-second group, which is still running at the end
    expect(ann.sync(), "11=put|32=5")
    exchange.advance(1)
    exchange.stop(signal.SIGKILL)


def main(target):
    Path(target).mkdir()
    with TemporaryDirectory() as directory:
        with closing(RunningVenue(Path(directory), SESSIONS, **SETTINGS)) as exchange:
            play(exchange)
        shutil.copytree(Path(directory, "data"), Path(target, "data"), ignore=shutil.ignore_patterns("sessions"))
        with Cluster(lambda _: Path(mkdtemp(dir=directory)), servers=1) as cluster:
            cluster.nats.start_all()
            play(cluster.described(SESSIONS, **SETTINGS))
            Path(target, "streams.msgpack").write_bytes(with_jetstream(cluster, streams.dump))


if __name__ == "__main__":
    main(*sys.argv[1:])
