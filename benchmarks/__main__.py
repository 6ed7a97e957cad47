"""`python -m benchmarks`: run the measures, and print their medians."""

import sys
from statistics import median
from typing import Annotated

import typer
from rich import box
from rich.console import Console
from rich.table import Column, Table

from benchmarks.driver import Spoiled
from benchmarks.measures import MEASURES, Race
from benchmarks.servers import Lab

_HEADINGS = ("Ours /s", "Reference /s", "Ratio", "Range", "Target", "Our CPU µs", "Reference CPU µs")


def main(
    measures: Annotated[list[str] | None, typer.Argument(help=f"Any of {', '.join(MEASURES)}. Default: all.")] = None,
    rounds: Annotated[int, typer.Option(min=1, help="Timed rounds for each side, after one to warm up.")] = 5,
    scale: Annotated[float, typer.Option(min=0.001, help="Multiplies the messages in a round.")] = 1,
) -> None:
    """Measure the exchange beside QuickFIX's own acceptor, in alternating rounds."""
    if unknown := set(measures or ()) - MEASURES.keys():
        raise typer.BadParameter(f"there is no measure {min(unknown)!r}; choose from {', '.join(MEASURES)}")
    table = Table("Measure", *(Column(heading, justify="right") for heading in _HEADINGS), box=box.MARKDOWN)
    for name in measures or MEASURES:
        print(f"{name}: {MEASURES[name].__doc__}", file=sys.stderr)
        try:
            with Lab() as lab:
                table.add_row(name, *_run(MEASURES[name](lab, scale), rounds))
        except Spoiled as error:
            sys.exit(f"{name} is spoiled: {error}")
    Console(width=140).print(table)


def _run(race: Race, rounds: int) -> list[str]:
    pairs = [(race.ours(), race.reference()) for _ in range(1 + rounds)][1:]
    # Neighbouring rounds share the machine's mood, so the ratio is taken within each pair.
    ratios = [ours.value / reference.value for ours, reference in pairs]
    ratio, sides = median(ratios), list(zip(*pairs, strict=True))
    return [
        *(f"{median(sample.value for sample in side):,.0f}" for side in sides),
        f"{ratio:.3f}",
        f"{min(ratios):.2f}-{max(ratios):.2f}",
        "" if race.target is None else f"{race.target} {'met' if ratio >= race.target else 'MISSED'}",
        *(f"{median(sample.cpu_us for sample in side):,.1f}" for side in sides),
    ]


if __name__ == "__main__":
    typer.run(main)
