"""`hybrid report [CONFIG | DATA_DIR]`."""

import logging
import re
import sys
from collections.abc import Callable
from decimal import Decimal
from enum import StrEnum
from functools import cache
from pathlib import Path
from typing import Annotated

import typer

from gateway.support import logs
from gateway.support.errors import UserError


class Name(StrEnum):
    POSITIONS = "positions"
    LINKAGE = "linkage"
    QUOTERS = "quoters"
    OBLIGATIONS = "obligations"
    GAPS = "gaps"
    CALLS = "calls"
    EXCUSES = "excuses"
    UNBUNDLING = "unbundling"
    TRADES = "trades"


class Form(StrEnum):
    TABLE = "table"
    CSV = "csv"
    HTML = "html"


def report(
    place: Annotated[Path, typer.Argument(help="A venue's TOML file, or its data_dir.")] = Path("var"),
    only: Annotated[Name | None, typer.Option(help="Print one table. CSV holds only one: by default, trades.")] = None,
    form: Annotated[Form, typer.Option("--format", help="HTML is one page that needs no other file.")] = Form.TABLE,
    fee: Annotated[str | None, typer.Option(help="Dollars for each contract filled through linkage.")] = None,
    unit: Annotated[str | None, typer.Option(help="Read only this unit of a cluster.")] = None,
) -> None:
    """Print trades, positions, linkage fees, scorecards and obligations from a journal. Changes nothing."""
    from gateway.history.messages import journals
    from gateway.history.reports import linkage, obligations, quoters, table, trades

    if fee is not None and not re.fullmatch(r"[0-9]{1,6}(\.[0-9]{1,6})?|\.[0-9]{1,6}", fee):
        raise UserError(f"--fee {fee!r} is not an amount in dollars. Write digits, with at most six decimals.")
    logs.configure(level=logging.ERROR)  # the venue's warnings were logged when they happened
    with journals(place, unit) as found:
        archives = found.values()
        fills = cache(lambda: trades.merged(trades.read_fills(each.history()) for each in archives))
        venues = cache(lambda: [obligations.latest_venue(each) for each in archives])
        batches = (batch for each in archives for batch in each.history())
        makers: dict[Name, Callable[[], table.Table]] = {
            Name.POSITIONS: lambda: trades.positions(fills()),
            Name.LINKAGE: lambda: linkage.linkage(batches, None if fee is None else Decimal(fee)),
            Name.QUOTERS: lambda: quoters.quoters(venues()),
            Name.OBLIGATIONS: lambda: obligations.obligations(venues()),
            Name.GAPS: lambda: obligations.gaps(venues()),
            Name.CALLS: lambda: obligations.calls(venues()),
            Name.EXCUSES: lambda: obligations.excuses(venues()),
            Name.UNBUNDLING: lambda: obligations.unbundling(venues()),
            Name.TRADES: lambda: trades.trades(fills()),
        }
        names = [only or Name.TRADES] if only or form is Form.CSV else list(Name)
        if len(names) > 1 and not any(each.markets.by_root for each in venues()):
            names.remove(Name.QUOTERS)
        tables = [makers[name]() for name in names]
    if form is Form.CSV:
        table.write_csv(tables[0], sys.stdout)
    else:
        (table.write_html if form is Form.HTML else table.write_text)(tables, sys.stdout)
