"""Linkage orders, by the DPM or LMM on whose account they went out."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Final

from gateway.dialect.away import LINKAGE_CODES, SESSION_PREFIX, execution_in
from gateway.dialect.values import contracts
from gateway.fix.tagvalue import fields, value_of
from gateway.history.reports.table import Cell, Table
from gateway.journal.records import Batch, Received
from matching.terms import LinkageKind

_KINDS: Final = {code: str(kind) for kind, code in LINKAGE_CODES.items()}

Line = tuple[str, str, str]  # account, market, kind


@dataclass
class _Fill:
    line: Line
    quantity: int = 0


def linkage(batches: Iterable[Batch], fee: Decimal | None) -> Table:
    """`fee` is dollars for each contract that an away market filled and let stand. Satisfaction orders are free."""
    lines: dict[str, Line] = {}  # by ClOrdID
    orders, sent, filled = Counter[Line](), Counter[Line](), Counter[Line]()
    fills: dict[tuple[str, str], _Fill] = {}  # by market and ExecID, a correction's too
    for batch in batches:
        for market, order in _sent_away(batch, "D"):
            if order["11"] not in lines:
                line = lines[order["11"]] = (order.get("1", ""), market, _KINDS[order["47"]])
                orders[line] += 1
                sent[line] += int(order["38"])
        for market, report in _accepted_executions(batch):
            execution = execution_in(report)
            if execution == "fill":
                fill = _Fill(lines[report["11"]]) if report.get("11") in lines else None
            else:
                fill = fills.get((market, report.get("19", "")))
            if fill:
                quantity = 0 if execution == "bust" else contracts("32", report["32"])
                filled[fill.line] += quantity - fill.quantity
                fill.quantity, fills[market, report["17"]] = quantity, fill
    rows: list[list[Cell]] = [
        [*line, orders[line], sent[line], filled[line], _fees(line, filled[line], fee)] for line in sorted(orders)
    ]
    fees = (
        "Give --fee for their fees."
        if fee is None
        else f"The fee is ${fee:f} for each contract filled; Satisfaction is free."
    )
    columns = ("account", "market", "kind", "orders", "contracts_sent", "contracts_filled", "fees")
    return Table("Linkage", f"Orders sent away on each DPM's or LMM's account. {fees}", columns, rows)


def _sent_away(batch: Batch, kind: str) -> Iterator[tuple[str, dict[str, str]]]:
    for traffic in batch.traffic:
        if traffic.session.startswith(SESSION_PREFIX):
            market = traffic.session.removeprefix(SESSION_PREFIX)
            yield from ((market, fields(text)) for text in traffic.sent if value_of(text, 35) == kind)


def _accepted_executions(batch: Batch) -> list[tuple[str, dict[str, str]]]:
    """Each away fill, bust and correction, with its market, unless we answered it with a DontKnowTrade.

    That would be in the same batch. If two share an ExecID, the DontKnowTrade is for the later one.
    """
    refused = Counter((market, answer.get("17")) for market, answer in _sent_away(batch, "Q"))
    accepted = []
    for given in reversed(batch.inputs):
        if isinstance(given, Received) and given.session.startswith(SESSION_PREFIX) and value_of(given.text, 35) == "8":
            market, report = given.session.removeprefix(SESSION_PREFIX), fields(given.text)
            if not execution_in(report):
                continue
            if refused[market, report.get("17")]:
                refused[market, report.get("17")] -= 1
            else:
                accepted.append((market, report))
    return accepted[::-1]


def _fees(line: Line, filled: int, fee: Decimal | None) -> Decimal | None:
    return None if fee is None else fee * (0 if line[2] == LinkageKind.SATISFACTION else filled)
