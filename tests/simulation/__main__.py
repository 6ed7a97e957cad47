"""`scripts/simulate`: run seeded trading days until enough commands have been given."""

import gc
import sys
from collections import Counter
from itertools import count
from multiprocessing import Pool
from typing import Annotated, NamedTuple

import typer

from tests.simulation.census import MECHANISMS, Census
from tests.simulation.day import EVERY_CHECKER, INPUTS_A_DAY, Day, Failure
from tests.simulation.outside import pairs

_PROGRESS_EVERY = 200  # days


class Outcome(NamedTuple):
    inputs: int
    census: dict
    reached: set  # pairs of mechanisms
    failure: str = ""


def run_day(seed: int) -> Outcome:
    census = Census()
    day = Day(seed, checkers=(*EVERY_CHECKER, pairs.Pairs), hooks=[census])
    try:
        day.run()
    except Failure as failure:
        return Outcome(day.inputs, {}, set(), str(failure))
    return Outcome(day.inputs, dict(census), day.outsiders[-1].reached)


def main(
    commands: Annotated[int, typer.Option(min=1, help="Stop after the day that reaches this many.")] = 1_000_000,
    seed: Annotated[int, typer.Option(help="The first day's. Each later day takes the next number.")] = 0,
    jobs: Annotated[int, typer.Option(min=1, help="Run this many days at once. The result is the same.")] = 1,
) -> None:
    """Drive random orders, quotes, floor trades and time through the exchange, and check every answer."""
    census, reached, given = Counter(), set(), 0
    seeds = range(seed, seed + commands // INPUTS_A_DAY + 1)  # no day is shorter than INPUTS_A_DAY
    with Pool(jobs, gc.freeze) as pool:
        for last, outcome in zip(count(seed), pool.imap(run_day, seeds)):
            if outcome.failure:
                sys.exit(outcome.failure)
            given += outcome.inputs
            census.update(outcome.census)
            reached |= outcome.reached
            if given >= commands:
                break
            if (last + 1) % _PROGRESS_EVERY == 0:
                print(f"{given:,} commands clean", file=sys.stderr)
    for name in MECHANISMS:
        print(f"{census[name]:>10,}  {name}")
    _report_pairs(reached)
    print(f"{given:,} commands ran clean, with seeds {seed} to {last}.")


def _report_pairs(reached: set) -> None:
    missed = pairs.unreached(reached)
    for pair, reason in pairs.IMPOSSIBLE.items():
        print(f"{'Reached, but listed as impossible' if pair in reached else 'Impossible'}: ", end="")
        print(f"{' with '.join(sorted(pair, key=pairs.MECHANISMS.index))}. {reason}")
    for one, other in missed:
        print(f"Never reached: {one} with {other}")
    print(f"Pairs of mechanisms: {len(reached)} reached, {len(missed)} never, {len(pairs.IMPOSSIBLE)} impossible.")


if __name__ == "__main__":
    typer.run(main)
