"""Each session's metrics, computed on request."""

import fcntl
import sys
import termios
import time
from collections.abc import Iterator
from typing import Final, Literal

from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, HistogramMetricFamily, Metric
from prometheus_client.registry import Collector
from pydantic import BaseModel, Field

from gateway.config.schema import SessionRole
from gateway.core.sequencer import Sequencer
from gateway.fix.connection import Connection
from gateway.fix.meter import BOUNDS_S, BUCKETS_PER_DOUBLING, Tally
from gateway.fix.session import Session
from gateway.fix.versions import Version

_LABELS: Final = ("comp_id", "role")  # comp_id alone is not unique: an away market may also log on to us
_NUMBERS: Final = (
    (GaugeMetricFamily, "logged_on", "1 while the session is logged on"),
    (GaugeMetricFamily, "next_in", "The MsgSeqNum that we expect next"),
    (GaugeMetricFamily, "next_out", "The MsgSeqNum that we will send next"),
    (CounterMetricFamily, "messages_in", "Messages received"),
    (CounterMetricFamily, "messages_out", "Messages sent or kept for it, without resends"),
    (CounterMetricFamily, "entries", "Quote entries received"),
    (GaugeMetricFamily, "backlog_bytes", "Received and not yet processed"),
    (GaugeMetricFamily, "unread_bytes", "Written and not yet taken by the client's machine"),
)


class SessionFigures(BaseModel):
    """Totals run from the start of the process. Rates and percentiles cover the last five to six seconds."""

    comp_id: str
    fix: Version
    role: SessionRole | Literal["away"]
    firm: str
    self_match: str
    logged_on: bool
    next_in: int
    next_out: int
    messages_in: int
    messages_out: int
    entries: int
    in_per_s: float
    out_per_s: float
    entries_per_s: float
    rejects: dict[str, int] = Field(description="Messages that refused something, by code")
    backlog_bytes: int
    unread_bytes: int
    p50_us: int | None = Field(description="From the read of a message to the write of its answers")
    p99_us: int | None


def figures(sequencer: Sequencer, session: Session) -> SessionFigures:
    member, comp_id = sequencer.venue.dispatcher.members.get(session.name), session.spec.their_comp_id
    total, (recent, recent_s) = session.meter.total(), session.meter.recent(time.monotonic())
    next_in, next_out = session.numbers
    backlog_bytes = unread_bytes = 0
    if isinstance(connection := session.wire, Connection):
        backlog_bytes = (
            _kernel_bytes(connection, termios.FIONREAD) + connection.untaken_bytes() + session.receiver.waiting_bytes
        )
        unread_bytes = _kernel_bytes(connection, termios.TIOCOUTQ) + connection.unwritten_bytes()
    return SessionFigures(
        comp_id=comp_id,
        fix=session.spec.version,
        role=member.role if member else "away",
        firm=member.firm_id if member else comp_id,
        self_match=member.self_match if member else "allow",
        logged_on=session.is_logged_on,
        next_in=next_in,
        next_out=next_out,
        messages_in=total.messages_in,
        messages_out=total.messages_out,
        entries=total.entries,
        in_per_s=round(recent.messages_in / recent_s, 1),
        out_per_s=round(recent.messages_out / recent_s, 1),
        entries_per_s=round(recent.entries / recent_s, 1),
        rejects=session.meter.rejects,
        backlog_bytes=backlog_bytes,
        unread_bytes=unread_bytes,
        p50_us=_microseconds(recent.percentile_s(50)),
        p99_us=_microseconds(recent.percentile_s(99)),
    )


class VenueCollector(Collector):
    def __init__(self, sequencer: Sequencer) -> None:
        self._sequencer = sequencer

    def collect(self) -> Iterator[Metric]:
        numbers = {key: kind(f"hybrid_session_{key}", about, labels=_LABELS) for kind, key, about in _NUMBERS}
        info = GaugeMetricFamily("hybrid_session_info", "Always 1", labels=(*_LABELS, "fix", "firm"))
        rejects = CounterMetricFamily(
            "hybrid_session_rejects", "Messages that refused something", labels=(*_LABELS, "code")
        )
        inside = HistogramMetricFamily(
            "hybrid_session_inside_seconds", "From the read of a message to the write of its answers", labels=_LABELS
        )
        for session in self._sequencer.sessions.by_name.values():
            row, total = figures(self._sequencer, session), session.meter.total()
            labels = (row.comp_id, row.role)
            info.add_metric((*labels, row.fix, row.firm), 1)
            for key, family in numbers.items():
                family.add_metric(labels, getattr(row, key))
            for code, count in row.rejects.items():
                rejects.add_metric((*labels, code), count)
            inside.add_metric(labels, _doubling_buckets(total), total.inside_s)
        dropped = CounterMetricFamily("hybrid_away_dropped", "Bad data from an away market", labels=("market", "code"))
        for market_and_code, count in self._sequencer.venue.away.dropped.items():
            dropped.add_metric(market_and_code, count)
        yield from (info, *numbers.values(), rejects, inside, dropped)


def _doubling_buckets(tally: Tally) -> list[tuple[str, float]]:
    buckets: list[tuple[str, float]] = []
    count = 0
    for place, bound_s in enumerate(BOUNDS_S):
        count += tally.buckets.get(place, 0)
        if place % BUCKETS_PER_DOUBLING == 0:
            buckets.append((f"{bound_s:.6f}", count))
    return [*buckets, ("+Inf", tally.messages_in)]


def _kernel_bytes(connection: Connection, queue: int) -> int:
    sock = connection.transport.get_extra_info("socket")
    try:
        return int.from_bytes(fcntl.ioctl(sock.fileno(), queue, bytes(4)), sys.byteorder) if sock else 0
    except (OSError, ValueError):  # the socket has just closed, or this system lacks the ioctl
        return 0


def _microseconds(seconds: float | None) -> int | None:
    return None if seconds is None else round(seconds * 1e6)
