"""Renders a load report as text for the terminal, or as one self-contained HTML page."""

from collections import Counter
from collections.abc import Callable, Iterable
from math import ceil, floor, log10
from typing import Final, NamedTuple

import jinja2

from gateway.tools.load.results import Report, Step

_PERCENTILES: Final = ("p50", "p90", "p99", "p99.9")
_HEADINGS: Final = ("offered/s", "answered/s", "entries/s", *(f"{each} ms" for each in _PERCENTILES), "max ms")
_LEFT_PX, _RIGHT_PX, _TOP_PX, _BOTTOM_PX = 70, 740, 20, 320


class _Plot(NamedTuple):
    title: str
    across: str  # what the horizontal axis measures
    ticks: list[tuple[float, str]]
    latency_ticks: list[tuple[float, str]]
    curves: dict[str, list[tuple[float, float, str]]]  # by percentile: x, y and a caption
    marks: list[tuple[float, str]]  # upright lines, with their labels


def as_text(report: Report) -> str:
    rows = [(*_HEADINGS, ""), *map(_row, report.steps)]
    table = ["".join(f"{cell:>11}" for cell in cells) + f"  {remark}".rstrip() for *cells, remark in rows]
    facts = [f"{name:<20}{value}" for name, value in _facts(report)]
    return "\n".join([_setting(report), "", *table, "", *facts, "", _headline(report), *_warnings(report)])


def as_html(report: Report) -> str:
    pages = jinja2.Environment(
        loader=jinja2.PackageLoader("gateway.tools.load", ""), autoescape=True, undefined=jinja2.StrictUndefined
    )
    return pages.get_template("page.html").render(
        report=report,
        setting=_setting(report),
        headline=_headline(report),
        warnings=_warnings(report),
        headings=_HEADINGS,
        rows=[_row(step) for step in report.steps],
        facts=_facts(report),
        plots=[each for each in (_against_rate(report), _over_time(report)) if each],
        frame=(_LEFT_PX, _RIGHT_PX, _TOP_PX, _BOTTOM_PX),
    )


def _setting(report: Report) -> str:
    return (
        f"{', '.join(report.endpoints)}; sessions {', '.join(report.sessions)}; {report.series:,} series, "
        f"{report.entries:,} to a mass quote; {report.order_share * 100:g}% orders; seed {report.seed}"
        + (f"; bursts of {report.burst:,}" if report.burst > 1 else "")
        + (f"; following the market in {', '.join(report.followed)}" if report.followed else "")
    )


def _row(step: Step) -> tuple[str, ...]:
    rates = (f"{each:,.0f}" for each in (step.offered_per_s, step.messages_per_s, step.entries_per_s))
    latencies = [f"{each:,.2f}" for each in step.latency.figures_ms] if step.latency else ["-"] * 5
    remarks = ["not sustained"] * (not step.is_sustained) + ["tool-limited"] * bool(step.tool_limit)
    return *rates, *latencies, ", ".join(remarks)


def _facts(report: Report) -> list[tuple[str, str]]:
    def total(count: Callable[[Step], int]) -> str:
        return f"{sum(map(count, report.steps)):,}"

    rejects = sum((Counter(step.rejects) for step in report.steps), Counter[str]())
    facts = [
        ("Messages", f"{total(lambda step: step.messages)}, with {total(lambda step: step.unanswered)} unanswered"),
        ("Rejects", ", ".join(f"{reason} {count:,}" for reason, count in rejects.most_common()) or "0"),
        ("Order fills", total(lambda step: step.fills)),
        ("Lock notices", total(lambda step: step.locks)),
        ("Risk-monitor trips", total(lambda step: step.risk_trips)),
    ]
    if result := report.result:
        parts = {"Mass quotes": result.quote_latency, "Orders": result.order_latency} if result.order_latency else {}
        for name, latency in (parts | {"The tool's send lag": result.send_lag}).items():
            if latency:
                facts.append((name, f"p50 {latency.p50_ms:,.2f} ms, p99 {latency.p99_ms:,.2f} ms"))
        facts.append(("The tool's CPU", f"{result.cpu_share:.0%} of a core"))
    return facts


def _headline(report: Report) -> str:
    result = report.result
    if result is None or result.latency is None:
        return "No rate was sustained."
    lead = ""
    if report.is_ramp:
        lead = "Knee: " if _has_knee(report) else "No knee found up to "
    return (
        f"{lead}{result.messages_per_s:,.0f} messages and {result.entries_per_s:,.0f} entries a second, "
        f"p99 {result.latency.p99_ms:,.2f} ms."
    )


def _has_knee(report: Report) -> bool:
    whole_steps = report.steps[:-1] if report.is_interrupted else report.steps
    return report.is_ramp and not all(step.is_sustained for step in whole_steps)


def _warnings(report: Report) -> list[str]:
    found = [
        f"The tool was the bottleneck at {step.offered_per_s:,.0f} a second: {step.tool_limit}. Give it a free core."
        for step in report.steps
        if step.tool_limit and (step is report.result or not step.is_sustained)
    ]
    if report.is_interrupted:
        found.append("Interrupted: these figures are for the part that ran.")
    if report.failure:
        found.append("A session was disconnected: these figures are for the part that ran.")
    return found + [f"Missed: {each}." for each in report.missed]


def _against_rate(report: Report) -> _Plot | None:
    points = sorted((step.offered_per_s, step.latency.figures_ms[:-1]) for step in report.steps if step.latency)
    marks = [(report.result.offered_per_s, "knee")] if report.result and _has_knee(report) else []
    return _plot("Latency against rate", "Messages offered a second", "/s", _PERCENTILES, points, marks)


def _over_time(report: Report) -> _Plot | None:
    """The steps stand end to end, without the waits for their last answers."""
    points: list[tuple[float, tuple[float, ...]]] = []
    marks, start_s = [], 0.0
    for step in report.steps:
        points += [(start_s + each.at_s, (each.p50_ms, each.p99_ms, each.max_ms)) for each in step.timeline]
        if report.is_ramp:
            marks.append((start_s, f"{step.offered_per_s:,.0f}/s"))
        start_s += step.duration_s
    across = "Seconds into the run when a message fell due"
    return _plot("Latency over time", across, " s", ("p50", "p99", "max"), points, marks, start_s)


def _plot(
    title: str,
    across: str,
    unit: str,
    names: Iterable[str],
    points: list[tuple[float, tuple[float, ...]]],
    marks: list[tuple[float, str]],
    end: float = 0,
) -> _Plot | None:
    """A point has a latency for each of `names`. The scale is a log, as it grows by powers of ten past the knee."""
    if not points:
        return None
    all_ms = [max(each, 0.001) for _, figures_ms in points for each in figures_ms]
    low, high = floor(log10(min(all_ms))), floor(log10(max(all_ms))) + 1
    end = end or points[-1][0] * 1.02
    decade = 10.0 ** floor(log10(end / 6))
    tick = next(decade * each for each in (1, 2, 5, 10) if decade * each * 6 >= end)
    ticks = ceil(end / tick)

    def x_px(value: float) -> float:
        return round(_LEFT_PX + (_RIGHT_PX - _LEFT_PX) * value / (ticks * tick), 1)

    def y_px(latency_ms: float) -> float:
        return round(_BOTTOM_PX - (_BOTTOM_PX - _TOP_PX) * (log10(max(latency_ms, 0.001)) - low) / (high - low), 1)

    return _Plot(
        title,
        across,
        [(x_px(each * tick), f"{each * tick:,.8g}") for each in range(ticks + 1)],
        [(y_px(10**each), f"{10**each:,.8g}") for each in range(low, high + 1)],
        {
            name: [(x_px(x), y_px(ms[at]), f"{name} {ms[at]:,.2f} ms at {x:,.8g}{unit}") for x, ms in points]
            for at, name in enumerate(names)
        },
        [(x_px(x), label) for x, label in marks],
    )
