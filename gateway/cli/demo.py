"""`hybrid demo [--chain FILE]`."""

import asyncio
import logging
import sys
from pathlib import Path
from typing import Annotated

import typer

from gateway.cli.chain_options import Dates, Root, refuse_without_chain
from gateway.support import logs
from gateway.support.process import stop_on_signals


def demo(
    chain: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="An option chain for the market-makers to quote. Without one: our own."),
    ] = None,
    root: Root = None,
    dates: Dates = None,
) -> None:
    """Play a short trading day over real FIX sockets, explain each fill, and check the reports."""
    if chain is None:
        refuse_without_chain(root, dates)
    logs.configure(level=logging.WARNING)
    try:
        faults = asyncio.run(_play(chain, root, dates))
    except asyncio.CancelledError:
        raise typer.Exit(130) from None
    if faults:
        print(f"hybrid: the demo's reports do not add up. First: {faults[0]}", file=sys.stderr)
        raise typer.Exit(1)


async def _play(chain: Path | None, root: Root, dates: Dates) -> list[str]:
    from gateway.tools.demo.day import play

    stopping = asyncio.create_task(stop_on_signals().wait())
    playing = asyncio.create_task(play(chain, root, dates))
    stopping.add_done_callback(lambda _: playing.cancel())
    return await playing
