"""Units whose journal is on three NATS servers."""

import time
from functools import partial

from benchmarks import processes, traffic
from benchmarks.figures import RATE, Effort, Row, Rows, Sample, at_least
from benchmarks.servers import QUOTE_ACK, Lab, Server


def replicated(lab: Lab, effort: Effort) -> Rows:
    """Mass quotes to a unit whose journal is on three NATS servers. All share the machine."""
    nats = lab.nats()
    local, alone, followed, standby = (
        lab.hybrid(),
        lab.unit(nats, "XYZ"),
        lab.unit(nats, "ABC"),
        lab.standby(nats, "ABC"),
    )

    def run(server: Server, root: str) -> Sample:
        series = traffic.series_of(root, lab.series)
        sample = server.rate(traffic.mass_quotes(effort.of(1500), 100, series), [QUOTE_ACK])
        last = f"/api/book/{series[-1]}"
        while server is followed and standby.http("GET", last) != followed.http("GET", last):
            time.sleep(0.01)  # wait for the standby, whose backlog would slow the next side
        return sample

    *units, on_disk = effort.alternate(
        partial(run, alone, "XYZ"), partial(run, followed, "ABC"), partial(run, local, "XYZ")
    )
    for case, samples in zip(("no standby", "a standby"), units, strict=True):
        yield Row(f"{RATE}, {case}", samples, "local journal", on_disk, at_least(0.5))


def two_units(lab: Lab, effort: Effort) -> Rows:
    """Mass quotes to two such units at once, with no standby."""
    nats = lab.nats()
    units = {root: lab.unit(nats, root) for root in ("XYZ", "ABC")}

    def run(*roots: str) -> tuple[Sample, Sample]:
        quotes = partial(traffic.mass_quotes, effort.of(1500), 100)
        loads = {units[root]: quotes(traffic.series_of(root, lab.series)) for root in roots}
        entries = 100 * sum(len(bodies) for each in loads.values() for bodies in each.values())
        before_s = sum(processes.cpu_s(each.pid) for each in nats.processes.values())
        per_s, message_us = Server.joint_rate(loads, [QUOTE_ACK])
        nats_s = sum(processes.cpu_s(each.pid) for each in nats.processes.values()) - before_s
        return Sample(100 * per_s, (message_us or 0) / 100), Sample(nats_s / entries * 1e6)

    two, one = effort.alternate(partial(run, *units), partial(run, "XYZ"))
    for at, figure in enumerate(("entries/s", "NATS's CPU µs an entry")):
        yield Row(figure, [each[at] for each in two], "one unit", [each[at] for each in one])
