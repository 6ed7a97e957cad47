"""`python -m benchmarks`: run the measures, and print their medians."""

import sys
from typing import Annotated

import typer
from rich import box
from rich.console import Console
from rich.table import Column, Table

from benchmarks.driver import Spoiled
from benchmarks.figures import Effort
from benchmarks.measures import BY_DEFAULT, MEASURES
from benchmarks.servers import Lab, Skipped
from gateway.support.resources import is_compiled

_NUMBERS = ("Ours", "Theirs", "Ratio", "Range", "Target", "Our CPU µs", "Their CPU µs")
_ONLY_BY_NAME = " and ".join(name for name in MEASURES if name not in BY_DEFAULT)


def main(
    measures: Annotated[
        list[str] | None, typer.Argument(help=f"Any of {', '.join(MEASURES)}. Default: all but {_ONLY_BY_NAME}.")
    ] = None,
    rounds: Annotated[int, typer.Option(min=1, help="Timed rounds for each side, after one to warm up.")] = 5,
    scale: Annotated[float, typer.Option(min=0.001, help="Multiplies the size of a round, or of a large venue.")] = 1,
) -> None:
    """Measure the exchange beside QuickFIX's own acceptor, in alternating rounds."""
    if unknown := set(measures or ()) - MEASURES.keys():
        raise typer.BadParameter(f"there is no measure {min(unknown)!r}; choose from {', '.join(MEASURES)}")
    print(f"The matcher and the FIX codec are {'compiled' if is_compiled() else 'NOT compiled'}.", flush=True)
    numbers = (Column(heading, justify="right") for heading in _NUMBERS)
    table, is_spoiled = Table("Measure", "Figure", "Beside", *numbers, box=box.MARKDOWN), False
    for name in measures or BY_DEFAULT:
        print(f"{name}: {MEASURES[name].__doc__}", file=sys.stderr)
        try:
            with Lab() as lab:
                for row in list(MEASURES[name](lab, Effort(rounds, scale))):
                    table.add_row(name, *row.cells())
        except Skipped as why:
            print(f"{name} is skipped: {why}.", file=sys.stderr)
        except Spoiled as error:
            print(f"{name} is spoiled: {error}", file=sys.stderr)
            is_spoiled = True
    Console(width=200).print(table)
    sys.exit(1 if is_spoiled else 0)


if __name__ == "__main__":
    typer.run(main)
