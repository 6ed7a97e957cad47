"""The arithmetic of a timesheet: measured time, gaps, excused periods, and an official's calls."""

from typing import Final

from matching.obligations.records import Call, Excuse, Timesheet

_KEPT_GAPS: Final = 20
_SLIVER_NS: Final = 1_000_000  # gaps are reported to the millisecond, so an excuse may miss one's end by less

Span = tuple[int, int]  # start and end, in ns


def account(sheet: Timesheet, start_ns: int, end_ns: int, is_short: bool, excuses: list[Excuse]) -> None:
    """Add measured time. If the firm `is_short` of quotes, it is a gap, but for the part that is excused."""
    if end_ns <= start_ns:
        return
    if not is_short:
        sheet.measured_ns += end_ns - start_ns
        return
    missed = [(start_ns, end_ns)]
    for each in excuses:
        missed = _without(missed, each)
    missed_ns = _length_ns(missed)
    sheet.measured_ns += missed_ns
    sheet.missed_ns += missed_ns
    sheet.excused_ns += end_ns - start_ns - missed_ns
    for gap in missed:
        _add_gap(sheet, gap)


def excuse(sheet: Timesheet, period: Excuse) -> None:
    """Record an excuse, and take its period out of the gaps so far."""
    sheet.excuses.append(period)
    for each in [sheet, *(call.sheet for call in sheet.calls)]:
        gaps = _without(each.gaps, period)
        excused_ns = _length_ns(each.gaps) - _length_ns(gaps)
        each.measured_ns -= excused_ns
        each.missed_ns -= excused_ns
        each.excused_ns += excused_ns
        each.gap_count += len(gaps) - len(each.gaps)
        each.gaps = gaps


def account_call(call: Call, now_ns: int, excuses: list[Excuse]) -> None:
    """Bring a call's own timesheet up to `now_ns`."""
    if call.is_measured and call.is_continuous:
        end_ns = now_ns if call.ends_ns is None else min(now_ns, call.ends_ns)
        account(call.sheet, max(call.since_ns, call.called_ns + call.response_ns), end_ns, bool(call.unquoted), excuses)
    elif call.is_measured and call.unquoted:
        call.sheet.measured_ns += max(0, now_ns - call.since_ns)
    call.since_ns = max(call.since_ns, now_ns)


def _add_gap(sheet: Timesheet, gap: Span) -> None:
    gaps = sheet.gaps
    if gaps and gaps[-1][1] == gap[0]:
        gaps[-1] = (gaps[-1][0], gap[1])
        return
    if len(gaps) >= _KEPT_GAPS:
        gaps.remove(min(gaps, key=lambda each: each[1] - each[0]))
    gaps.append(gap)
    sheet.gap_count += 1


def _without(spans: list[Span], period: Excuse) -> list[Span]:
    rest = []
    for start_ns, end_ns in spans:
        if end_ns <= period.start_ns or period.end_ns <= start_ns:
            rest.append((start_ns, end_ns))
        else:
            ends = [(start_ns, period.start_ns), (period.end_ns, end_ns)]
            rest += [each for each in ends if each[1] - each[0] >= _SLIVER_NS]
    return rest


def _length_ns(spans: list[Span]) -> int:
    return sum(end_ns - start_ns for start_ns, end_ns in spans)
