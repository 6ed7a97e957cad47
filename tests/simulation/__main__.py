"""`scripts/simulate`: run seeded trading days, one after another, until enough commands have been given."""

import sys
from typing import Annotated

import typer

from tests.simulation.census import MECHANISMS, Census
from tests.simulation.day import Day, Failure


def main(
    commands: Annotated[int, typer.Option(min=1, help="Stop after the day that reaches this many.")] = 1_000_000,
    seed: Annotated[int, typer.Option(help="The first day's. Each later day takes the next number.")] = 0,
) -> None:
    """Drive random orders, quotes, floor trades and time through the exchange, and check every answer."""
    census, given, first = Census(), 0, seed
    while given < commands:
        try:
            given += Day(seed, hooks=[census]).run().inputs
        except Failure as failure:
            sys.exit(str(failure))
        seed += 1
        if seed % 100 == 0:
            print(f"{given:,} commands clean", file=sys.stderr)
    for name in MECHANISMS:
        print(f"{census[name]:>10,}  {name}")
    print(f"{given:,} commands ran clean, with seeds {first} to {seed - 1}.")


if __name__ == "__main__":
    typer.run(main)
