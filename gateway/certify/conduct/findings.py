"""What has been found of each CompID's conduct, and who is listening for more. It is kept in memory only."""

from collections.abc import Callable, Collection
from typing import Final, Literal, NamedTuple

from gateway.fix.masking import masked_fields
from gateway.fix.tagvalue import readable

ConductCode = Literal[
    "MISMATCHED_CANCEL",
    "STALE_CLORDID",
    "REUSED_CLORDID",
    "REQUEST_ON_ENDED_ORDER",
    "LATE_HEARTBEAT",
    "UNANSWERED_TEST_REQUEST",
    "SEQUENCE_MISMATCH",
    "RESEND_STORM",
    "RECONNECT_LOOP",
    "GARBLED_MESSAGE",
    "INVALID_MESSAGE",
]

# A person at a breakpoint causes the first, and anyone who knows the CompID can cause the second.
_WARNINGS: Final = ("LATE_HEARTBEAT", "RECONNECT_LOOP")
_CHARACTERS: Final = 1000  # kept of a detail or an example


class Finding(NamedTuple):
    code: ConductCode
    count: int  # type: ignore[assignment]
    detail: str  # what happened the latest time, and the likely cure
    example: str  # the message of that time, with | for SOH

    @property
    def is_serious(self) -> bool:
        return self.code not in _WARNINGS


class Listener(NamedTuple):
    hear: Callable[[Finding], None]
    excused: Collection[ConductCode]


class Findings:
    """One CompID's findings: one for each code."""

    def __init__(self) -> None:
        self.by_code: dict[ConductCode, Finding] = {}
        self.listeners: list[Listener] = []

    def is_excused(self, code: ConductCode) -> bool:
        return any(code in each.excused for each in self.listeners)

    def add(self, code: ConductCode, detail: str, example: str) -> None:
        if self.is_excused(code):
            return
        count = self.by_code[code].count + 1 if code in self.by_code else 1
        example = masked_fields(example[:_CHARACTERS])
        finding = self.by_code[code] = Finding(code, count, _printable(detail), _printable(example))
        for listener in list(self.listeners):
            listener.hear(finding)


def _printable(text: str) -> str:
    text = readable(text[:_CHARACTERS])
    return text if text.isprintable() else "".join(each if each.isprintable() else "\ufffd" for each in text)
