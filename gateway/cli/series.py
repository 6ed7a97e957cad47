"""`hybrid series FILE`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from gateway.chains import read_chain
from gateway.cli.chain_options import Dates, Root
from matching.prices import dollars


def series(
    file: Annotated[Path, typer.Argument(help="An option chain, as downloaded or saved.")],
    root: Root = None,
    dates: Dates = None,
) -> None:
    """Print what a chain file lists, as CSV: symbol,bid,ask."""
    listings = read_chain(file, notify=lambda notice: print(notice, file=sys.stderr), root=root, dates=dates)
    print("symbol,bid,ask")
    for listing in listings:
        print(listing.series.symbol, _price(listing.bid_cents), _price(listing.ask_cents), sep=",")


def _price(cents: int | None) -> str:
    return "" if cents is None else dollars(cents)
