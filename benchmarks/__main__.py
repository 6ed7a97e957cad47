"""`python -m benchmarks`: run the measures, and print their medians."""

import sys
from collections.abc import Iterator
from statistics import median
from typing import Annotated

import typer
from rich import box
from rich.console import Console
from rich.table import Column, Table

from benchmarks.driver import Spoiled
from benchmarks.measures import MEASURES, Race, Stopwatch
from benchmarks.servers import Lab

_HEADINGS = ("Ours /s", "Theirs /s", "Ratio", "Range", "Target", "Our CPU µs", "Their CPU µs")
_TIMING_HEADINGS = ("Seconds", "Range", "Target", "CPU seconds")


def main(
    measures: Annotated[list[str] | None, typer.Argument(help=f"Any of {', '.join(MEASURES)}. Default: all.")] = None,
    rounds: Annotated[int, typer.Option(min=1, help="Timed rounds for each side, after one to warm up.")] = 5,
    scale: Annotated[float, typer.Option(min=0.001, help="Multiplies the messages in a round.")] = 1,
) -> None:
    """Measure the exchange beside QuickFIX's own acceptor, in alternating rounds."""
    if unknown := set(measures or ()) - MEASURES.keys():
        raise typer.BadParameter(f"there is no measure {min(unknown)!r}; choose from {', '.join(MEASURES)}")
    races, timings = _table("Beside", _HEADINGS), _table("Case", _TIMING_HEADINGS)
    for name in measures or MEASURES:
        print(f"{name}: {MEASURES[name].__doc__}", file=sys.stderr)
        try:
            with Lab() as lab:
                measure = MEASURES[name](lab, scale)
                if isinstance(measure, Race):
                    table, rows = races, _rows(measure, rounds)
                else:
                    table, rows = timings, _timed_rows(measure, rounds)
                for row in rows:
                    table.add_row(name, *row)
        except Spoiled as error:
            sys.exit(f"{name} is spoiled: {error}")
    Console(width=140).print(*(table for table in (races, timings) if table.rows))


def _table(second: str, figures: tuple[str, ...]) -> Table:
    return Table("Measure", second, *(Column(heading, justify="right") for heading in figures), box=box.MARKDOWN)


def _timed_rows(stopwatch: Stopwatch, rounds: int) -> Iterator[list[str]]:
    for name, run in stopwatch.cases.items():
        _warm_up, *timed = [run() for _ in range(1 + rounds)]
        seconds = [sample.value for sample in timed]
        yield [
            name,
            f"{median(seconds):.2f}",
            f"{min(seconds):.2f}-{max(seconds):.2f}",
            f"{stopwatch.target_s} {'met' if median(seconds) < stopwatch.target_s else 'MISSED'}",
            f"{median(sample.cpu_us for sample in timed) / 1e6:.2f}",
        ]


def _rows(race: Race, rounds: int) -> Iterator[list[str]]:
    sides = [race.ours, *race.references.values()]
    _warm_up, *timed = [[run() for run in sides] for _ in range(1 + rounds)]
    ours, *others = zip(*timed, strict=True)
    target = race.target
    for name, theirs in zip(race.references, others, strict=True):
        # Neighbouring rounds share the machine's mood, so each ratio is taken within a round.
        ratios = [our.value / their.value for our, their in zip(ours, theirs, strict=True)]
        yield [
            name,
            *(f"{median(sample.value for sample in side):,.0f}" for side in (ours, theirs)),
            f"{median(ratios):.3f}",
            f"{min(ratios):.2f}-{max(ratios):.2f}",
            "" if target is None else f"{target} {'met' if median(ratios) >= target else 'MISSED'}",
            *(f"{median(sample.cpu_us for sample in side):,.0f}" for side in (ours, theirs)),
        ]
        target = None


if __name__ == "__main__":
    typer.run(main)
