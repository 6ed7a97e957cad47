"""Lays out lines against time, for the report's page to draw."""

from collections.abc import Mapping, Sequence
from math import ceil, floor, log10
from typing import Final, NamedTuple

from gateway.fix.tagvalue import timestamp

_LEFT_PX, _RIGHT_PX, _TOP_PX, _BOTTOM_PX = 70, 660, 10, 250
_TICKS: Final = 5  # about so many on each axis


class TimePlot(NamedTuple):
    title: str
    time_ticks: list[tuple[float, str]]
    value_ticks: list[tuple[float, str]]
    lines: dict[str, list[tuple[float, float]]]  # by name: x and y
    frame: tuple[int, int, int, int] = (_LEFT_PX, _RIGHT_PX, _TOP_PX, _BOTTOM_PX)


def time_plot(title: str, lines: Mapping[str, Sequence[tuple[int, float]]]) -> TimePlot | None:
    """A line's points are times in nanoseconds, with values. The scale includes 0. None if there are no points."""
    points = [point for line in lines.values() for point in line]
    if not points:
        return None
    times_ns, values = [time_ns for time_ns, _ in points], [value for _, value in points]
    first_ns, span_ns = min(times_ns), max(max(times_ns) - min(times_ns), 1)
    least, most = min(0, *values), max(1, *values)
    decade = 10.0 ** floor(log10((most - least) / _TICKS))
    step = next(decade * each for each in (1, 2, 5, 10) if decade * each * _TICKS >= most - least)
    low, high = floor(least / step), ceil(most / step)

    def x_px(time_ns: int) -> float:
        return round(_LEFT_PX + (_RIGHT_PX - _LEFT_PX) * (time_ns - first_ns) / span_ns, 1)

    def y_px(value: float) -> float:
        return round(_BOTTOM_PX - (_BOTTOM_PX - _TOP_PX) * (value / step - low) / (high - low), 1)

    ticks_ns = [first_ns + span_ns * each // _TICKS for each in range(_TICKS + 1)]
    return TimePlot(
        title,
        [(x_px(each), timestamp(each)[9:17]) for each in ticks_ns],
        [(y_px(each * step), f"{each * step:,.10g}") for each in range(low, high + 1)],
        {name: [(x_px(time_ns), y_px(value)) for time_ns, value in line] for name, line in lines.items()},
    )
