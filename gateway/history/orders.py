"""Picking one order's messages out of a journal: under all its ClOrdIDs, and with its linkage orders."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from typing import Final

from gateway.dialect.instruments import reported_symbol
from gateway.fix.tagvalue import fields, value_of
from gateway.history.messages import Message, messages
from gateway.history.replay import orders_behind
from gateway.journal.archive import Archive
from matching.reasons import Refusal

_ABOUT_ORDERS: Final = frozenset(("D", "F", "G", "H", "AB", "8", "9", "Q", "j"))
_ENDED: Final = ("2", "4", "8", "C")  # OrdStatus
UNPROVEN: Final = "perhaps for this order"

Name = tuple[str, str]  # a session, and a ClOrdID on it


def order_history(archive: Archive, wanted: str) -> Iterator[tuple[Message, str]]:
    """Each message of the orders that have `wanted` as OrderID or as a ClOrdID, and a remark on it."""
    order_ids = {
        found["37"]
        for message, found in _about_orders(archive)
        if _is_report(message, found) and wanted in (found["37"], found.get("11"))
    }
    names, candidates = _names(archive, order_ids)
    served = orders_behind(archive, {link_id: segment for (_, link_id), segment in candidates.items()})
    remarks = dict.fromkeys(names, "")
    for session, link_id in candidates:
        if link_id not in served or served[link_id] in order_ids:
            remarks[session, link_id] = "" if link_id in served else UNPROVEN

    fills: dict[Name, str] = {}  # remarks by away ExecID, since a DontKnowTrade names only the ExecID
    for message, found in _about_orders(archive):
        ids = [found[tag] for tag in ("11", "41", "379") if tag in found]
        remark = next((remarks[message.session, each] for each in ids if (message.session, each) in remarks), None)
        if found["35"] == "Q":
            remark = fills.get((message.session, found.get("17", "")))
        elif _is_report(message, found) and order_ids:  # by OrderID, since a QuoteEntryID may equal a ClOrdID
            remark = "" if found["37"] in order_ids else None
        elif remark is None and wanted in ids:
            remark = ""
        if remark is not None:
            if "17" in found and not message.is_sent:
                fills[message.session, found["17"]] = remark
            yield message, remark


def _names(archive: Archive, order_ids: Collection[str]) -> tuple[set[Name], dict[Name, int]]:
    """The orders' ClOrdIDs, and the linkage orders that may have been sent for them, each with its segment.

    A linkage order is a candidate if it has an order's series and side, and was sent while that order was open.
    """
    names: set[Name] = set()
    candidates: dict[Name, int] = {}
    terms: dict[str, tuple[str, str]] = {}
    ended_ns: dict[str, int] = {}
    links: list[tuple[Message, Name, tuple[str, str]]] = []
    began_ns: dict[str, int] = {}
    for message, found in _about_orders(archive):
        if message.is_sent and found["35"] == "D":
            links.append((message._replace(text=""), (message.session, found["11"]), (found["55"], found["54"])))
        elif _is_report(message, found) and (order_id := found["37"]) in order_ids:
            names.add((message.session, found["11"]))
            began_ns.setdefault(order_id, message.time_ns)
            if found["39"] in _ENDED:
                ended_ns.setdefault(order_id, message.time_ns)
            if found["35"] == "8":
                with suppress(Refusal):  # a multi-leg order names no one series
                    terms.setdefault(order_id, (reported_symbol(found), found["54"]))
    for link, name, link_terms in links:
        for order_id, order_terms in terms.items():
            if link_terms == order_terms and began_ns[order_id] <= link.time_ns <= ended_ns.get(order_id, link.time_ns):
                candidates[name] = link.segment
    return names, candidates


def _about_orders(archive: Archive) -> Iterator[tuple[Message, dict[str, str]]]:
    return ((each, fields(each.text)) for each in messages(archive) if value_of(each.text, 35) in _ABOUT_ORDERS)


def _is_report(message: Message, found: dict[str, str]) -> bool:
    """True for an ExecutionReport or a CancelReject that we sent about an order that exists."""
    return message.is_sent and found["35"] in ("8", "9") and found["37"] != "NONE"
