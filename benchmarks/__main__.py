"""`python -m benchmarks`: run the measures, and print their figures."""

import sys
from pathlib import Path
from typing import Annotated

import typer
from rich import box
from rich.console import Console
from rich.table import Column, Table

from benchmarks import traffic, versions
from benchmarks.driver import Spoiled
from benchmarks.figures import Effort, Row
from benchmarks.measures import BY_DEFAULT, MEASURES, description
from benchmarks.servers import Lab, Skipped
from gateway.support.resources import is_compiled

_NUMBERS = ("Ours", "Theirs", "Ratio", "Range", "Target", "Our CPU µs", "Their CPU µs")
_ONLY_BY_NAME = ", ".join(name for name in MEASURES if name not in BY_DEFAULT)


def main(
    measures: Annotated[
        list[str] | None, typer.Argument(help=f"Any of {', '.join(MEASURES)}. Default: all but {_ONLY_BY_NAME}.")
    ] = None,
    rounds: Annotated[int, typer.Option(min=1, help="Timed rounds for each side, after one to warm up.")] = 5,
    scale: Annotated[float, typer.Option(min=0.001, help="Multiplies the size of a round, or of a large venue.")] = 1,
    against: Annotated[
        str | None,
        typer.Option(metavar="COMMIT_OR_CHECKOUT", help="Also run this version, taking turns with ours."),
    ] = None,
    chain: Annotated[
        Path | None, typer.Option(exists=True, dir_okay=False, help="The option chain for moving-market.")
    ] = None,
    page: Annotated[bool, typer.Option("--page", help="Print the table as docs/performance.md has it.")] = False,
) -> None:
    """Measure the exchange beside QuickFIX's own acceptor, in alternating rounds."""
    if unknown := set(measures or ()) - MEASURES.keys():
        raise typer.BadParameter(f"there is no measure {min(unknown)!r}; choose from {', '.join(MEASURES)}")
    print(f"The matcher and the FIX codec are {_compiled(is_compiled())}.", flush=True)
    other, effort = _other_version(against) if against else None, Effort(rounds, scale)
    series = traffic.chain(min(100, effort.of(1000, least=5)))  # only a scale under 0.1 lists fewer than 2,000
    results: dict[str, list[Row]] = {}
    is_spoiled = False
    for name in measures or BY_DEFAULT:
        print(f"{name}: {description(name)}", file=sys.stderr)
        try:
            with Lab(series, other) as lab:
                lab.chain = chain
                results.setdefault(name, []).extend(list(MEASURES[name](lab, effort)))
        except Skipped as why:
            print(f"{name} is skipped: {why}.", file=sys.stderr)
        except Spoiled as error:
            print(f"{name} is spoiled: {error}", file=sys.stderr)
            is_spoiled = True
    (_print_page if page else _print_table)(results)
    sys.exit(1 if is_spoiled else 0)


def _other_version(commit_or_checkout: str) -> versions.Version:
    try:
        other = versions.find(commit_or_checkout)
        print(f"In {other.name} they are {_compiled(other.is_compiled())}.", flush=True)
    except versions.Unusable as error:
        raise typer.BadParameter(str(error), param_hint="--against") from None
    return other


def _compiled(is_so: bool) -> str:
    return "compiled" if is_so else "NOT compiled"


def _print_table(results: dict[str, list[Row]]) -> None:
    numbers = (Column(heading, justify="right") for heading in _NUMBERS)
    table = Table("Measure", "Figure", "Beside", *numbers, box=box.MARKDOWN)
    for name, rows in results.items():
        for row in rows:
            table.add_row(name, *row.cells())
    Console(width=200).print(table)


def _print_page(results: dict[str, list[Row]]) -> None:
    """Markdown, with each measure's traffic in its first row, and without the CPU times."""
    lines = [["Measure", "Traffic", "Figure", "Beside", *_NUMBERS[:-2]]]
    for name, rows in results.items():
        for at, row in enumerate(rows):
            lines.append([*(("", "") if at else (f"`{name}`", description(name))), *row.cells()[:-2]])
    heading, *body = (f"| {' | '.join(cells)} |".replace("|  ", "| ") for cells in lines)
    print(heading, "|---" * len(lines[0]) + "|", *body, sep="\n")


if __name__ == "__main__":
    typer.run(main)
