"""`python -m tests.market CHAIN...`: play a day on each chain, and check it. The exit status is 1 if a check fails."""

import sys
import time
from collections import Counter
from contextlib import closing
from decimal import Decimal
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Annotated

import typer

from benchmarks import processes
from gateway.chains import read_chain
from tests.end_to_end.running import RunningVenue
from tests.market import checks

LOOKS = 26
CARRY_PERCENT = Decimal("0.5")  # of the underlying: more than the interest on a chain of a month or so
MOST_GROWTH = 1.1  # of the peak memory, from the first half of the day to the second


def main(chains: list[Path], hours: Annotated[float, typer.Option()] = 6.5, ticks: str = "all-penny") -> None:
    faults = 0
    for chain in chains:
        with TemporaryDirectory(prefix="hybrid-market-") as directory:
            for fault in play(Path(directory), chain.absolute(), hours, ticks):
                print(f"  FAILED: {fault}")
                faults += 1
    sys.exit(1 if faults else 0)


def play(directory, chain, hours, ticks):
    [(root, _)] = Counter(each.series.root for each in read_chain(chain, lambda _: None)).most_common(1)
    settings = {"root": root, "series": [], "chain": str(chain), "ticks": ticks, "counting_period": 1, "market": {}}
    with closing(RunningVenue(directory, {"ANN": {}}, exchange={"journal_bytes": 10**10}, **settings)) as running:
        running.start(is_forked=False)
        running.http.timeout, pid = 600, running.process.pid
        first, memory, start_s = running.get(f"/api/classes/{root}/market")["underlying"], [], time.monotonic()
        for _ in range(LOOKS):
            running.advance(hours * 3600 / LOOKS)
            memory.append(processes.resident_bytes(pid) / 1e6)
            if found := checks.arbitrages_now(running, root, checks.cents(first) * CARRY_PERCENT / 100):
                yield f"{len(found)} arbitrages, such as {found[0]}"
            if waiting := sum(map(len, running.get("/api/floor/queues").values())):
                yield f"{waiting} orders wait on the floor"
        early, late = max(memory[: LOOKS // 2]), max(memory[LOOKS // 2 :])
        last, trades = running.get(f"/api/classes/{root}/market")["underlying"], running.get("/api/trades")[0]["id"]
        print(
            f"{chain.name}: {hours} hours in {time.monotonic() - start_s:.0f} s ({processes.cpu_s(pid):.0f} of CPU). "
            f"{root} went from {first} to {last}, with {trades} trades. "
            f"Peak memory {early:.0f} MB, then {late:.0f} MB",
            flush=True,
        )
        running.stop()
        if late > MOST_GROWTH * early:
            yield f"memory grew: {' '.join(f'{each:.0f}' for each in memory)}"
        yield from (each for each in running.log() if each["level"] == "error" or "house quote" in each["event"])
        yield from list(checks.illegal_quotes(checks.journalled(running), ticks))[:5]


typer.run(main)
