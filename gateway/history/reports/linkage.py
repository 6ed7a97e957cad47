"""Linkage orders, by the DPM or LMM on whose account they went out."""

from collections import Counter
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Final

from gateway.dialect.away import LINKAGE_CODES, SESSION_PREFIX
from gateway.dialect.values import contracts
from gateway.fix.tagvalue import fields, value_of
from gateway.history.reports.table import Cell, Table
from gateway.journal.records import Batch, Received

_KINDS: Final = {code: str(kind) for kind, code in LINKAGE_CODES.items()}

Line = tuple[str, str, str]  # account, market, kind


def linkage(batches: Iterable[Batch], fee: Decimal | None) -> Table:
    """`fee` is dollars for each contract that an away market filled."""
    lines: dict[str, Line] = {}  # by ClOrdID
    orders, sent, filled = Counter[Line](), Counter[Line](), Counter[Line]()
    for batch in batches:
        for market, order in _sent_away(batch, "D"):
            if order["11"] not in lines:
                line = lines[order["11"]] = (order.get("1", ""), market, _KINDS[order["47"]])
                orders[line] += 1
                sent[line] += int(order["38"])
        for report in _accepted_fills(batch):
            if report.get("11") in lines:
                filled[lines[report["11"]]] += contracts("32", report["32"])
    rows: list[list[Cell]] = [
        [*line, orders[line], sent[line], filled[line], None if fee is None else fee * filled[line]]
        for line in sorted(orders)
    ]
    fees = "Give --fee for their fees." if fee is None else f"The fee is ${fee:f} for each contract filled."
    columns = ("account", "market", "kind", "orders", "contracts_sent", "contracts_filled", "fees")
    return Table("Linkage", f"Orders sent away on each DPM's or LMM's account. {fees}", columns, rows)


def _sent_away(batch: Batch, kind: str) -> Iterator[tuple[str, dict[str, str]]]:
    for traffic in batch.traffic:
        if traffic.session.startswith(SESSION_PREFIX):
            market = traffic.session.removeprefix(SESSION_PREFIX)
            yield from ((market, fields(text)) for text in traffic.sent if value_of(text, 35) == kind)


def _accepted_fills(batch: Batch) -> Iterator[dict[str, str]]:
    """The away fills that we did not answer with a DontKnowTrade, which would be in the same batch.

    If two fills share an ExecID, the DontKnowTrade is for the later one.
    """
    refused = Counter((market, answer.get("17")) for market, answer in _sent_away(batch, "Q"))
    for given in reversed(batch.inputs):
        if isinstance(given, Received) and given.session.startswith(SESSION_PREFIX) and value_of(given.text, 35) == "8":
            report = fields(given.text)
            key = (given.session.removeprefix(SESSION_PREFIX), report.get("17"))
            is_fill = report.get("20") == "0" and report.get("150") in ("1", "2")
            if refused[key] and (is_fill or report.get("20") in ("1", "2")):
                refused[key] -= 1
            elif is_fill:
                yield report
