"""Checks that the reports which the clients received add up. It reads nothing but those reports."""

from collections import Counter
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Final

from gateway.tools.client import SIDE_CODES, Message

_REJECTS: Final = ("3", "9", "j")  # by MsgType
_ENDED: Final = ("4", "C")  # by OrdStatus: cancelled, expired
_AVERAGE_TOLERANCE: Final = Decimal("0.000001")


def is_fill(message: Message) -> bool:
    return message["35"] == "8" and message["150"] in ("1", "2", "F")


def discrepancies(received: Mapping[str, list[Message]], exchange: str) -> Iterator[str]:
    """Yield each fault. `received` holds each client's messages in order; `exchange` is a local fill's LastMkt."""
    by_order: dict[str, list[Message]] = {}
    for name, messages in received.items():
        for message in messages:
            if (
                message["35"] in _REJECTS
                or "8" in (message.get("39"), message.get("150"))
                or message.get("297") == "5"
                or "368" in message
            ):
                yield f"{name} had a message rejected: {message.get('58')}"
            elif message["35"] == "8":
                by_order.setdefault(f"{name}'s order {message['37']}", []).append(message)
    for order, reports in by_order.items():
        yield from (f"{order}: {fault}" for fault in _running_totals(reports))

    reports = [report for each in by_order.values() for report in each]
    for exec_id, times in Counter(report["17"] for report in reports).items():
        if times > 1:
            yield f"ExecID {exec_id} came {times} times"

    net: Counter[tuple[str, Decimal]] = Counter()
    for fill in filter(is_fill, reports):
        if fill["30"] == exchange:
            net[fill["55"], Decimal(fill["31"])] += int(fill["32"]) * (1 if fill["54"] == SIDE_CODES["buy"] else -1)
    for (symbol, price), contracts in net.items():
        if contracts:
            more, less = ("bought", "sold") if contracts > 0 else ("sold", "bought")
            yield f"{symbol} at {price}: {abs(contracts)} more {more} than {less}"


def _running_totals(reports: list[Message]) -> Iterator[str]:
    filled, value = 0, Decimal(0)
    for report in reports:
        if is_fill(report):
            filled += int(report["32"])
            value += int(report["32"]) * Decimal(report["31"])
        leaves = 0 if report["39"] in _ENDED else int(report["38"]) - filled
        if int(report["14"]) != filled:
            yield f"CumQty is {report['14']}, but its fills come to {filled}"
        if int(report["151"]) != leaves:
            yield f"LeavesQty is {report['151']}, but {leaves} are left"
        if filled and abs(Decimal(report["6"]) - value / filled) > _AVERAGE_TOLERANCE:
            yield f"AvgPx is {report['6']}, but its fills average {value / filled:.6f}"
