"""The findings that a case asks the client to commit. They are read from its steps, so a suite need not list them."""

from collections.abc import Sequence
from typing import Any, Protocol

from gateway.certify.conduct.findings import ConductCode

Fields = dict[str, list[str]]  # a pattern's alternatives, by tag


class Case(Protocol):
    """What is read of a suite's case. The suites import this package, so it cannot import them."""

    @property
    def steps(self) -> Sequence[Any]: ...

    @property
    def excuses(self) -> Sequence[ConductCode]: ...


def excused_by(case: Case) -> set[ConductCode]:
    sends: list[Fields] = [dict(step.pattern.fields) for step in case.steps if step.pattern and step.send]
    replies: list[Fields] = [dict(step.pattern.fields) for step in case.steps if step.pattern and step.reply]
    faults = {step.fault for step in case.steps}
    excused = set(case.excuses)
    if _having(replies, "35", "9"):
        excused |= {"REQUEST_ON_ENDED_ORDER", "STALE_CLORDID"}
    if _having(replies, "58", "DUPLICATE_ORDER") or any(_repeats_an_id(each) for each in sends):
        excused.add("REUSED_CLORDID")
    if _having(replies, "58", "BAD_REPLACE") or _names_another_order(sends):
        excused.add("MISMATCHED_CANCEL")
    if _having(replies, "35", "3"):
        excused |= {"INVALID_MESSAGE", "SEQUENCE_MISMATCH"}
    if _having(replies, "35", "2") and not faults & {"lose-incoming", "resend-request"}:
        excused |= {"SEQUENCE_MISMATCH", "GARBLED_MESSAGE"}
    if _having(replies, "35", "5") and not _having(sends, "35", "5"):
        excused |= {"SEQUENCE_MISMATCH", "LATE_HEARTBEAT", "UNANSWERED_TEST_REQUEST"}
    if _having(replies, "35", "1") and "test-request" not in faults:
        excused.add("LATE_HEARTBEAT")
    if len(_having(sends, "35", "2")) > 1:
        excused.add("RESEND_STORM")
    if _having(sends, "35", "A", "5"):
        excused.add("RECONNECT_LOOP")
    return excused


def _having(patterns: list[Fields], tag: str, *values: str) -> list[Fields]:
    return [each for each in patterns if not set(values).isdisjoint(each.get(tag, ()))]


def _repeats_an_id(send: Fields) -> bool:
    is_request = not {"D", "F", "G", "AB"}.isdisjoint(send["35"])
    is_flagged = ["Y"] in (send.get("43"), send.get("97"))
    return is_request and not is_flagged and any(each.endswith(".11}") for each in send.get("11", ()))


def _names_another_order(sends: list[Fields]) -> bool:
    """True if a cancel or replace must have a side, series or OrderID that no order of the case has."""
    orders = _having(sends, "35", "D")
    for change in _having(sends, "35", "F", "G") if orders else ():
        for tag in ("37", "54", "55"):
            value = change.get(tag, ["*"])[0]
            is_own_choice = value in ("*", "!") or "." in value  # free, or copied from an earlier message
            if not is_own_choice and not _having(orders, tag, value, "*"):
                return True
    return False
