"""Renders a load report as text for the terminal, or as one self-contained HTML page."""

from collections import Counter
from collections.abc import Callable
from math import ceil, floor, log10
from typing import Final, NamedTuple

import jinja2

from gateway.tools.load.results import Report, Step

_PERCENTILES: Final = ("p50", "p90", "p99", "p99.9")
_HEADINGS: Final = ("offered/s", "answered/s", "entries/s", *(f"{each} ms" for each in _PERCENTILES), "max ms")
_LEFT_PX, _RIGHT_PX, _TOP_PX, _BOTTOM_PX = 70, 740, 20, 320


class _Plot(NamedTuple):
    rate_ticks: list[tuple[float, str]]
    latency_ticks: list[tuple[float, str]]
    curves: dict[str, list[tuple[float, float, str]]]  # by percentile: x, y and a caption
    knee_px: float | None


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
        plot=_plot(report),
        frame=(_LEFT_PX, _RIGHT_PX, _TOP_PX, _BOTTOM_PX),
    )


def _setting(report: Report) -> str:
    return (
        f"{', '.join(report.endpoints)}; sessions {', '.join(report.sessions)}; {report.series:,} series, "
        f"{report.entries:,} to a mass quote; {report.order_share * 100:g}% orders; seed {report.seed}"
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


def _plot(report: Report) -> _Plot | None:
    """Plot latency against rate. Latency has a log scale, because it grows by powers of ten past the knee."""
    points = sorted((step.offered_per_s, step.latency.figures_ms[:-1]) for step in report.steps if step.latency)
    if not points:
        return None
    all_ms = [max(each, 0.001) for _, figures_ms in points for each in figures_ms]
    low, high = floor(log10(min(all_ms))), floor(log10(max(all_ms))) + 1
    top_per_s = points[-1][0] * 1.02
    decade = 10.0 ** floor(log10(top_per_s / 6))
    tick_per_s = next(decade * each for each in (1, 2, 5, 10) if decade * each * 6 >= top_per_s)
    ticks = ceil(top_per_s / tick_per_s)

    def x_px(rate_per_s: float) -> float:
        return round(_LEFT_PX + (_RIGHT_PX - _LEFT_PX) * rate_per_s / (ticks * tick_per_s), 1)

    def y_px(latency_ms: float) -> float:
        return round(_BOTTOM_PX - (_BOTTOM_PX - _TOP_PX) * (log10(max(latency_ms, 0.001)) - low) / (high - low), 1)

    return _Plot(
        [(x_px(each * tick_per_s), f"{each * tick_per_s:,.8g}") for each in range(ticks + 1)],
        [(y_px(10**each), f"{10**each:,.8g}") for each in range(low, high + 1)],
        {
            name: [(x_px(rate), y_px(ms[at]), f"{name} {ms[at]:,.2f} ms at {rate:,.0f}/s") for rate, ms in points]
            for at, name in enumerate(_PERCENTILES)
        },
        x_px(report.result.offered_per_s) if report.result and _has_knee(report) else None,
    )
