"""Obligations and suspected unbundling, from the venue as its journal leaves it."""

import heapq
from collections.abc import Collection
from decimal import Decimal

from gateway.core.recovery import restored
from gateway.core.venue import Venue
from gateway.history.reports.table import Cell, Table, moment
from gateway.journal.archive import Archive
from matching import queries
from matching.queries import Compliance


def latest_venue(archive: Archive) -> Venue:
    return archive.replayed(lambda start: _venue_from(archive, start), max)


def _venue_from(archive: Archive, start: int) -> Venue:
    venue = restored(archive.snapshot(start), archive.pages)
    for batch in archive.batches_from(start):
        for given in batch.inputs:
            venue.handle(given)
    return venue


def obligations(venues: Collection[Venue]) -> Table:
    rows: list[list[Cell]] = [
        [
            *(*_whose(it), it.role, it.standard.basis, it.standard.series_percent, _seconds(it.sheet.measured_ns)),
            *(_percent(it.percent_of_time), it.sheet.gap_count, it.sheet.rfqs, _percent(it.rfq_percent)),
            *(_percent(it.electronic_percent), "yes" if it.is_met else "no"),
            *(len(it.sheet.calls), it.calls_missed, it.sheet.outcry_requests, it.sheet.outcry_answered),
            _seconds(it.sheet.excused_ns),
        ]
        for it in _days(venues)
    ]
    columns = (
        "day_began class firm role basis series_percent measured_seconds percent_of_time gaps rfqs rfq_percent "
        "electronic_percent met calls calls_missed outcry_requests outcry_answered excused_seconds"
    )
    last_ns = max((venue.dispatcher.now_ns for venue in venues), default=0)
    note = f"The standard is 99% of the measured time. Up to the journal's last input, at {moment(last_ns)}."
    return Table("Obligations", note, columns.split(), rows)


def gaps(venues: Collection[Venue]) -> Table:
    rows: list[list[Cell]] = [
        [*_whose(it), moment(start_ns), moment(end_ns), _seconds(end_ns - start_ns)]
        for it in _days(venues)
        if not it.is_met
        for start_ns, end_ns in it.sheet.gaps
    ]
    note = "When a firm that missed its obligation was quoting too few series: the longest of each day."
    return Table("Gaps", note, ("day_began", "class", "firm", "start", "end", "seconds"), rows)


def calls(venues: Collection[Venue]) -> Table:
    rows: list[list[Cell]] = [
        [
            *(*_whose(it), call.call_id, moment(call.called_ns), "continuous" if call.is_continuous else "single"),
            *(" ".join(call.symbols), call.official, call.why, call.outcome),
        ]
        for it in _days(venues)
        for call in it.sheet.calls
    ]
    columns = "day_began class firm id time kind series official reason outcome"
    return Table("Calls to quote", "Officials' calls on firms to quote.", columns.split(), rows)


def excuses(venues: Collection[Venue]) -> Table:
    rows: list[list[Cell]] = [
        [*_whose(it), moment(each.start_ns), moment(each.end_ns), each.official, each.why]
        for it in _days(venues)
        for each in it.sheet.excuses
    ]
    columns = ("day_began", "class", "firm", "start", "end", "official", "reason")
    return Table("Excuses", "Periods in which a firm's gaps do not count.", columns, rows)


def unbundling(venues: Collection[Venue]) -> Table:
    suspicions = (queries.suspected_unbundling(venue.engine) for venue in venues)
    rows: list[list[Cell]] = [
        [
            *(moment(it.pieces[-1].time_ns), it.firm, it.symbol, it.side.name.lower(), it.limit),
            *(sum(each.quantity for each in it.pieces), " ".join(each.client_id for each in it.pieces)),
        ]
        for it in heapq.merge(*suspicions, key=lambda it: it.pieces[-1].time_ns)
    ]
    note = "Orders that were each within the limit for automatic execution, and together over it."
    return Table("Suspected unbundling", note, ("time", "firm", "symbol", "side", "limit", "total", "client_ids"), rows)


def _days(venues: Collection[Venue]) -> list[Compliance]:
    days: list[Compliance] = []
    for venue in venues:
        days += queries.compliance_earlier(venue.engine)
        days += queries.compliance_today(venue.engine, venue.dispatcher.now_ns)
    return sorted(days, key=lambda it: (it.day_began_ns, it.root, it.firm))


def _whose(it: Compliance) -> tuple[str, str, str]:
    return moment(it.day_began_ns), it.root, it.firm


def _seconds(duration_ns: int) -> Decimal:
    return Decimal(duration_ns // 1_000_000).scaleb(-3)


def _percent(percent: float | None) -> Decimal | None:
    return None if percent is None else Decimal(f"{percent:.4f}")
