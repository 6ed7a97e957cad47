"""Drop copy: each ExecutionReport again, for the sessions that cover its firm, in their own version of FIX."""

from collections.abc import Collection
from typing import Final

from gateway.config.schema import Member
from gateway.dialect.dispatcher import Dispatcher
from gateway.dialect.instruments import naming
from gateway.dialect.reports import TRANSACTIONS
from gateway.fix.tagvalue import Version, fields, join

_SAME_IN_BOTH: Final = "1 6 11 14 17 18 19 30 31 32 37 38 41 44 58 60 99 151 442"
# A rejected order's terms are echoed, and may have a value that only its sender's version knows.
_VALUES_IN_BOTH: Final = {"40": "12346789DEGIP", "59": "0123456"}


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
            if report["150"] != "I" and report.get("20") != "3":  # an answer to a question is no news
                for reader in self.readers[session]:
                    dispatcher.send(reader.comp_id, _copy(report, owner, reader.fix))


def _copy(report: dict[str, str], owner: Member, version: Version) -> str:
    if version == "4.2":
        whose = join([(109, owner.firm_id)])
    else:
        whose = join([(797, "Y"), (453, 1), (448, owner.firm_id), (447, "D"), (452, 1)])
    varying: dict[str, str] = {
        tag: report[tag] for tag in ("20", "39", "40", "54", "59", "77", "103", "150", "378") if tag in report
    }
    if version != owner.fix:
        varying = {tag: value for tag, value in varying.items() if value in _VALUES_IN_BOTH.get(tag, value)}
        varying = _for_42(varying, report) if version == "4.2" else _for_44(varying, report)
    same = join((tag, report.get(tag)) for tag in _SAME_IN_BOTH.split())
    return f"35=8\x01{same}{join(varying.items())}{naming(report, version)}{whose}"


def _for_42(varying: dict[str, str], report: dict[str, str]) -> dict[str, str]:
    exec_type = varying["150"]
    varying["20"] = TRANSACTIONS.get(exec_type, "0")
    if exec_type == "F":
        varying["150"] = "2" if report["151"] == "0" else "1"
    elif exec_type in TRANSACTIONS:
        varying["150"] = varying["39"]
    varying["54"] = {"B": "1", "C": "2"}.get(varying["54"], varying["54"] if varying["54"].isdigit() else "7")
    if varying.get("77") not in ("O", "C"):
        varying.pop("77", None)
    if int(varying.get("103", 0)) > 8:
        varying["103"] = "0"
    if "378" in varying:
        varying["378"] = "4"
    return varying


def _for_44(varying: dict[str, str], report: dict[str, str]) -> dict[str, str]:
    transaction = varying.pop("20")
    if transaction != "0":
        varying["150"] = "H" if transaction == "1" else "G"
    elif "32" in report:
        varying["150"] = "F"
    if varying["39"] == "5":
        varying["39"] = "0"
    return varying
