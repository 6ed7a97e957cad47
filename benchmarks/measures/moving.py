"""What a moving market costs when nobody trades against it."""

import sys
import time
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Final

from benchmarks.chains import write_chain
from benchmarks.driver import Spoiled
from benchmarks.figures import Effort, Row, Rows, Sample, at_most
from benchmarks.servers import Lab
from benchmarks.versions import PROJECT
from gateway.chains import read_chain

_SPY: Final = PROJECT.parent / "shared/chains/cboe_2025_spy_quotedata.csv"  # used if it is there
_ROUND_S: Final = 10


def moving_market(lab: Lab, effort: Effort) -> Rows:
    """A chain of 3,716 series in pennies, moving in real time with the default settings: SPY's, or a made-up one."""
    chain = lab.chain or _SPY
    if not lab.chain and (effort.scale < 1 or not _SPY.exists()):
        chain = Path(lab.enter_context(TemporaryDirectory(prefix="hybrid-bench-")), "made-up.csv")
        write_chain(chain, "XYZ", 658, expiries=effort.of(11), strikes=effort.of(169, least=5))
    [(root, count)] = Counter(each.series.root for each in read_chain(chain)).most_common(1)
    print(f"moving-market runs on {chain.name}, with {count:,} series.", file=sys.stderr)
    hybrid = lab.moving_venue(root, chain)

    def run() -> Sample:
        before = hybrid.http("GET", f"/api/classes/{root}/market")["time"]
        used_s, start_s = hybrid.cpu_s(), time.perf_counter()
        time.sleep(max(_ROUND_S * effort.scale, 0.6))
        share = (hybrid.cpu_s() - used_s) / (time.perf_counter() - start_s)
        if hybrid.http("GET", f"/api/classes/{root}/market")["time"] == before:
            raise Spoiled("the market stood still")
        return Sample(share)

    [samples] = effort.brief().alternate(run)
    yield Row("share of a core", samples, target=at_most(0.2))
