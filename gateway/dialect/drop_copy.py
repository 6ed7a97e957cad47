"""Drop copy: each ExecutionReport again, for the sessions that cover its firm, in their own version of FIX."""

from collections.abc import Collection
from typing import Final

from gateway.config.schema import Member
from gateway.dialect import echo_tags
from gateway.dialect.dispatcher import Dispatcher
from gateway.dialect.instruments import naming
from gateway.dialect.reports import TRANSACTIONS
from gateway.dialect.versions import DIALECTS, Dialect, Enumeration
from gateway.fix.tagvalue import fields, join, readable
from gateway.support.throttle import ThrottledLog

log = ThrottledLog()

_SAME_TAGS: Final = "1 6 11 14 17 18 19 30 37 38 41 44 58 60 99 126 151 152 211 432 442"
_VARYING_TAGS: Final = "20 31 32 39 40 54 59 77 103 150 378"  # their values may differ between versions


class DropCopy:
    def __init__(self, dispatcher: Dispatcher) -> None:
        self.dispatcher = dispatcher
        self.readers: dict[str, list[Member]] = {}  # by the session whose reports they get

    def configure(self, members: Collection[Member]) -> None:
        traders = [each for each in members if each.role != "drop-copy"]
        firms = {each.firm_id for each in traders}
        self.readers = {}
        for reader in (each for each in members if each.role == "drop-copy"):
            covered = reader.covers or ([reader.firm_id] if reader.firm_id in firms else firms)
            for trader in traders:
                if trader.firm_id in covered:
                    self.readers.setdefault(trader.comp_id, []).append(reader)

    def copy_outbox(self) -> None:
        dispatcher = self.dispatcher
        for session, body in list(dispatcher.outbox):
            if session not in self.readers or not body.startswith("35=8\x01"):
                continue
            report, owner = fields(body), dispatcher.members[session]
            if report["150"] != "I" and report.get("20") != "3":  # answers to status requests are not copied
                for reader in self.readers[session]:
                    try:
                        dispatcher.send(reader.comp_id, _copy(report, owner, reader))
                    except Exception:  # a bug of ours must cost only this copy
                        log.exception("fault", session=reader.comp_id, report=readable(body)[:1000])


def _copy(report: dict[str, str], owner: Member, reader: Member) -> str:
    version = reader.fix
    dialect = DIALECTS[version]
    varying = {tag: report[tag] for tag in _VARYING_TAGS.split() if tag in report}
    # A reject may repeat a value that only the owner's own dictionary has, and so may any report's OpenClose (77).
    if version != owner.fix or varying["39"] == "8" or "77" in varying:
        varying = _translated(varying, report, DIALECTS[owner.fix], dialect)
    same = join((tag, report.get(tag)) for tag in _SAME_TAGS.split())
    indicator = "797=Y\x01" if dialect.has_copy_indicator else ""
    whose = [(453, 1), (448, owner.firm_id), (447, "D"), (452, 1)] if dialect.has_parties else [(109, owner.firm_id)]
    if reader.echo_tags:
        same += join(
            each for each in echo_tags.stated(reader, report).items() if each[0] != "109" or dialect.has_parties
        )
    return f"35=8\x01{same}{join(varying.items())}{naming(report, version)}{indicator}{join(whose)}"


def _translated(varying: dict[str, str], report: dict[str, str], source: Dialect, target: Dialect) -> dict[str, str]:
    """The varying fields in the reader's version. Even an order's own terms may need it, as a reject echoes them."""
    if target.has_exec_trans_type and not source.has_exec_trans_type:
        _add_exec_trans_type(varying, report)
    elif source.has_exec_trans_type and not target.has_exec_trans_type:
        _remove_exec_trans_type(varying)
    known = target.enumerations
    values = {tag: _nearest(value, known[tag]) if tag in known else value for tag, value in varying.items()}
    return {tag: value for tag, value in values.items() if value is not None}


def _nearest(value: str, known: Enumeration) -> str | None:
    return value if value in known.values else known.nearest.get(value, known.otherwise)


def _add_exec_trans_type(varying: dict[str, str], report: dict[str, str]) -> None:
    exec_type = varying["150"]
    varying["20"] = TRANSACTIONS.get(exec_type, "0")
    if exec_type == "F":
        varying["150"] = "2" if report["151"] == "0" else "1"
    elif exec_type in TRANSACTIONS:
        varying["150"] = varying["39"]
    else:
        varying["32"] = varying["31"] = "0"


def _remove_exec_trans_type(varying: dict[str, str]) -> None:
    transaction = varying.pop("20")
    if transaction != "0":
        varying["150"] = "H" if transaction == "1" else "G"
    elif varying["150"] in ("1", "2"):
        varying["150"] = "F"
    else:
        del varying["32"], varying["31"]
