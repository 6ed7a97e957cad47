"""Trades and positions, from the ExecutionReports as they were sent. Thinning never drops those."""

import heapq
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import Final

from gateway.config.schema import Member
from gateway.dialect.instruments import reported_symbol
from gateway.fix.tagvalue import fields, value_of
from gateway.history.reports.table import Cell, Table, iso
from gateway.journal.records import Amended, Batch, Configured
from matching.series import parse_osi

_SHARES_A_CONTRACT: Final = 100
_PACKAGE: Final = "3"  # MultiLegReportingType (442) of a whole multi-leg order, whose legs have their own reports


@dataclass(slots=True)
class Fill:
    time: str
    firm: str
    client_id: str
    symbol: str
    is_buy: bool
    quantity: int
    price: Decimal
    market: str
    status: str = "stands"


def read_fills(batches: Iterable[Batch]) -> dict[str, Fill]:
    """The fills by their original ExecID, oldest first."""
    members: dict[str, Member] = {}
    fills: dict[str, Fill] = {}
    for batch in batches:
        for given in batch.inputs:
            if isinstance(given, Configured):
                members |= {each.comp_id: each for each in given.setup.members}
            elif isinstance(given, Amended):
                members |= {name: each for name, each in given.patch.members.items() if each}
        for traffic in batch.traffic:
            member = members.get(traffic.session)
            if member is None or member.role == "drop-copy":
                continue
            for text in traffic.sent:
                if value_of(text, 35) == "8" and value_of(text, 32) not in (None, "0") and value_of(text, 43) != "Y":
                    _take(fills, member.firm_id, fields(text))
    return dict(sorted(fills.items(), key=lambda each: [int(part) for part in each[0][1:].split("-")]))


def merged(units: Iterable[dict[str, Fill]]) -> dict[str, Fill]:
    return dict(heapq.merge(*(fills.items() for fills in units), key=lambda each: each[1].time))


def trades(fills: dict[str, Fill]) -> Table:
    rows: list[list[Cell]] = [
        [
            *(it.firm, it.time, exec_id, it.client_id, it.symbol),
            *("buy" if it.is_buy else "sell", it.quantity, it.price, it.market, it.status),
        ]
        for exec_id, it in sorted(fills.items(), key=lambda each: each[1].firm)
    ]
    columns = "firm time exec_id client_id symbol side quantity price market status"
    return Table("Trades", "Each firm's fills, at their corrected prices.", columns.split(), rows)


def positions(fills: dict[str, Fill]) -> Table:
    held: dict[tuple[str, str], list[Fill]] = {}
    for fill in fills.values():
        if fill.status != "busted":
            held.setdefault((fill.firm, fill.symbol), []).append(fill)
    rows: list[list[Cell]] = []
    for (firm, symbol), own in sorted(held.items()):
        bought = sum(each.quantity for each in own if each.is_buy)
        sold = sum(each.quantity for each in own if not each.is_buy)
        cash = sum((-each.quantity if each.is_buy else each.quantity) * each.price for each in own)
        rows.append(
            [firm, symbol, bought, sold, bought - sold, cash * (_SHARES_A_CONTRACT if parse_osi(symbol) else 1)]
        )
    note = "Over the whole journal, without busted trades. Cash is dollars received less dollars paid."
    return Table("Positions", note, ("firm", "symbol", "bought", "sold", "position", "cash"), rows)


def _take(fills: dict[str, Fill], firm: str, report: dict[str, str]) -> None:
    if report.get("442") == _PACKAGE:
        return
    if "19" not in report:
        fills[report["17"]] = Fill(
            *(iso(report["60"]), firm, report["11"], reported_symbol(report)),
            *(report["54"] == "1", int(report["32"]), Decimal(report["31"]), report["30"]),
        )
    elif fill := fills.get(report["19"].partition(".")[0]):  # corrections of T1-2 are T1-2.1, T1-2.2 and so on
        is_bust = report["150"] == "H" or report.get("20") == "1"
        fill.status, fill.price = "busted" if is_bust else "corrected", Decimal(report["31"])
        fill.quantity = int(report["32"])
