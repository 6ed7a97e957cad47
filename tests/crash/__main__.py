"""`scripts/crash-test`: the long run."""

import shutil
from pathlib import Path
from tempfile import mkdtemp
from typing import Annotated

import typer

from tests.crash.trial import Trial

_KILLS_PER_AUDIT = 20


def main(
    kills: Annotated[int, typer.Option(min=1, max=1000, help="How many times to kill the gateway.")] = 200,
    seed: Annotated[int, typer.Option(help="Decides the traffic and the delays.")] = 0,
) -> None:
    """Kill the gateway at random moments, and check that its clients' ledgers always equal its own."""
    directory = Path(mkdtemp(prefix="hybrid-crash-"))
    print(f"Working in {directory}, which is kept if the test fails.", flush=True)
    with Trial(directory, seed) as trial:
        trial.begin()
        for done in range(1, kills + 1):
            trial.kill()
            if done % _KILLS_PER_AUDIT == 0:
                trial.audit()
                print(f"{done} kills clean", flush=True)
        trial.end()
    shutil.rmtree(directory)
    for name, number in sorted(trial.census.items()):
        print(f"{number:>8,}  {name}")
    print(f"{kills} kills ran clean, with seed {seed}.")


if __name__ == "__main__":
    typer.run(
        main,
    )
