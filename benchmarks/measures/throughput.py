"""Rates, beside QuickFIX's own acceptor and beside another version of the product."""

from collections.abc import Callable, Mapping
from functools import partial

from benchmarks import traffic
from benchmarks.figures import RATE, Effort, Row, Rows, Sample, Target, at_least, total
from benchmarks.servers import ACK, FILL, PART_FILL, QUOTE_ACK, Lab, Server
from benchmarks.traffic import Traffic


def mass_quotes(lab: Lab, effort: Effort) -> Rows:
    """Five firms send mass quotes of 100 two-sided entries, each acked. Prices and sizes change, and never lock."""
    quotes = traffic.mass_quotes(effort.of(500), 100, lab.series)
    return _compare(lab, effort, lambda: quotes, [QUOTE_ACK], of_idle=at_least(0.9))


def crossing_orders(lab: Lab, effort: Effort) -> Rows:
    """Pairs of customer orders that trade with each other, inside the quotes. Each gets an ack and a fill."""
    orders = partial(traffic.crossing_orders, effort.of(4000), lab.series)
    return _compare(lab, effort, orders, [ACK, FILL], of_other=at_least(1.5))


def shared_orders(lab: Lab, effort: Effort) -> Rows:
    """Customer orders that four or five firms' quotes share by UMA. Each firm gets its fill."""
    symbols = traffic.draw(lab.series, effort.of(1200, least=2))
    fills = {firm: [PART_FILL] * sum(firm in traffic.sharers(each) for each in symbols) for firm in traffic.QUOTERS}

    def quote(server: Server) -> None:
        server.rate(traffic.deep_quotes(lab.series), [QUOTE_ACK])

    orders = partial(traffic.marketable_orders, symbols)
    return _compare(lab, effort, orders, [ACK, FILL], of_other=at_least(1.5), prepare=quote, to_others=fills)


def one_entry(lab: Lab, effort: Effort) -> Rows:
    """Mass quotes of one entry, each acked."""
    return _compare(lab, effort, partial(traffic.mass_quotes, effort.of(2500), 1, lab.series), [QUOTE_ACK])


def acks_only(lab: Lab, effort: Effort) -> Rows:
    """Orders that are only acked, by QuickFIX's sessions over our sockets."""
    orders = traffic.crossing_orders(effort.of(1000), lab.series)
    servers = lab.acceptor("sessions-acker"), lab.acceptor("acker")
    ours, theirs = effort.interleave(*(partial(each.rate, orders, [ACK]) for each in servers))
    yield Row(RATE, total(ours), "acker", total(theirs), is_total=True)


def subscriber(lab: Lab, effort: Effort) -> Rows:
    """Mass quotes, while one session takes incremental market data for every series."""
    depths = {"every level": 0, "best prices": 1}
    servers = [lab.hybrid() for _ in range(len(depths) + 1)]
    for server, depth in zip(servers, depths.values(), strict=False):
        server.subscribe(depth, lab.series)

    def run(server: Server) -> Sample:
        return server.rate(traffic.mass_quotes(effort.of(1500), 100, lab.series), [QUOTE_ACK])

    *watched, alone = effort.alternate(*(partial(run, each) for each in servers))
    for name, samples in zip(depths, watched, strict=True):
        yield Row(f"{RATE}, {name}", samples, "no subscriber", alone, at_least(0.7))


def message_log(lab: Lab, effort: Effort) -> Rows:
    """The traffic of `mass-quotes` and of `crossing-orders`, with the message log on."""
    servers = lab.logging_hybrid(), lab.hybrid()

    def quote(server: Server) -> Sample:
        return server.settled_rate(traffic.mass_quotes(effort.of(500), 100, lab.series), [QUOTE_ACK])

    def trade(server: Server) -> Sample:
        return server.settled_rate(traffic.crossing_orders(effort.of(4000), lab.series), [ACK, FILL])

    for name, run in (("mass quotes", quote), ("orders", trade)):
        logged, plain = map(total, effort.interleave(*(partial(run, each) for each in servers)))
        yield Row(f"{RATE}, {name}", logged, "no log", plain, is_total=True)


def _compare(
    lab: Lab,
    effort: Effort,
    sent: Callable[[], Traffic],
    replies: list[str],
    *,
    of_idle: Target | None = None,
    of_other: Target | None = None,
    prepare: Callable[[Server], None] = lambda _server: None,
    to_others: Mapping[str, list[str]] | None = None,
) -> Rows:
    """Our rate beside the idle acceptor's, and beside the other version's if there is one."""
    idle, hybrids = lab.acceptor("idle"), [lab.hybrid(version=each) for each in lab.versions]
    for hybrid in hybrids:
        prepare(hybrid)
    before = [hybrid.snapshots() for hybrid in hybrids]

    def run(hybrid: Server) -> Sample:
        return hybrid.settled_rate(sent(), replies, to_others)

    sides = effort.interleave(lambda: idle.rate(sent()), *(partial(run, each) for each in hybrids))
    of_acceptor, ours, *others = map(total, sides)
    yield Row(RATE, ours, "idle", of_acceptor, of_idle, is_total=True)
    for theirs in others:
        yield Row(RATE, ours, lab.other_name, theirs, of_other, is_total=True)
    counts = [[Sample(hybrid.snapshots() - count)] for hybrid, count in zip(hybrids, before, strict=True)]
    yield Row("snapshots in all", counts[0], lab.other_name, counts[1] if others else ())
