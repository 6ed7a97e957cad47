"""Whether a client had read a report of ours when it sent a request, or whether the two may have crossed on the wire.

Nothing is noted as reports go out. When a request names an order that has moved on, the session's recent messages
are searched.
"""

import time
from collections import deque
from collections.abc import Callable
from datetime import UTC, datetime
from typing import Final

from gateway.fix.framing import checksum_holds
from gateway.fix.session import Session
from gateway.fix.tagvalue import kind_of, value_of

CROSSING_S: Final = 0.3  # well beyond a round trip
_STALL_S: Final = 0.5  # between two ticks, which should come five times a second
_STAMP_ERROR_S: Final = 0.002  # two SendingTimes, each cut to the millisecond

Entry = tuple[int, bool, str]  # as in `Recent`: serial number, sent by us, text


class Evidence:
    """Times here are real and monotonic, whatever the venue's clock."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._tick_s = self._awake_s = time.monotonic()
        self._marks: deque[tuple[int, float]] = deque(maxlen=16)  # a serial number, and a time by which it had passed
        self._offset_s: float | None = None  # our clock less the client's, with the least delay seen

    def tick(self) -> None:
        session, self._awake_s = self._session, self.awake_since_s()
        self._tick_s = time.monotonic()
        if not (session.wire and session.wire.is_keeping_up()):
            self._awake_s = self._tick_s
        if not self._marks or self._marks[-1][0] != session.recent.count:
            self._marks.append((session.recent.count, self._tick_s))

    def awake_since_s(self) -> float:
        """Since when we have been reading and writing promptly. No time before that is held against the client."""
        now_s = time.monotonic()
        return now_s if now_s - self._tick_s > _STALL_S else self._awake_s

    def logged_on(self, logon: str) -> None:
        self._tick_s = self._awake_s = time.monotonic()
        self._offset_s = None
        self._sent_s(logon)

    def was_written(self, is_report: Callable[[str], bool]) -> bool:
        """True if such a message had left us, in sequence, before the request in hand was read."""
        entries = list(self._session.recent.messages)
        at = _first(entries, is_report)
        return at is not None and _readable_from(entries, at, bool(self._session.tap)) is not None

    def why_seen(self, request: str, is_report: Callable[[str], bool], is_of_this_connection: bool) -> str | None:
        """How we know that the client had the report when it sent `request`; None if we do not."""
        session = self._session
        entries = list(session.recent.messages)
        at = _first(entries, is_report)
        if at is None:
            is_unwritten = session.tap or not session.wire or any(map(is_report, session.wire.outbox))
            if is_unwritten or not is_of_this_connection or session.recent.count == len(entries):
                return None
            at = 0  # the report is older than any message that is kept
        sent_s = self._sent_s(request)
        if self._sign(entries, at, sent_s) is None or (at := _readable_from(entries, at, bool(session.tap))) is None:
            return None
        return self._sign(entries, at, sent_s)

    def _sign(self, entries: list[Entry], at: int, sent_s: float) -> str | None:
        asked = set()
        for _, is_ours, text in entries[at + 1 :]:
            if "\x01112=" not in text:
                continue
            kind, test_id = kind_of(text), _value(text, 112)
            if is_ours and kind == "1":
                asked.add(test_id)
            elif kind == "0" and not is_ours and test_id in asked:
                return "you had answered a TestRequest that followed the report"
            elif kind == "0" and is_ours:
                answered_s = (_stamp_s(text) or 0) + time.monotonic() - time.time()
                if sent_s + _STAMP_ERROR_S >= answered_s:
                    return "the report came before our answer to your TestRequest"
        written_s = next((when_s for serial, when_s in self._marks if serial >= entries[at][0]), sent_s)
        age_s = sent_s - max(written_s, self.awake_since_s())
        return f"the report had been sent at least {age_s:.1f} s before" if age_s > CROSSING_S else None

    def _sent_s(self, text: str) -> float:
        """The latest that a message can have been sent. Its SendingTime shows any time that it spent in a queue."""
        now_s, stamp_s = time.monotonic(), _stamp_s(text)
        if stamp_s is None:
            return now_s
        if self._offset_s is None or now_s - stamp_s < self._offset_s:
            self._offset_s = now_s - stamp_s
        has_fraction = "." in _value(text, 52)
        return min(now_s, stamp_s + self._offset_s + (0 if has_fraction else 1))


def _first(entries: list[Entry], is_report: Callable[[str], bool]) -> int | None:
    return next((at for at, (_, is_ours, text) in enumerate(entries) if is_ours and is_report(text)), None)


def _readable_from(entries: list[Entry], at: int, is_tapped: bool) -> int | None:
    """Where the client could first act on our message at `at`: nothing before it was then missing. None if not yet."""
    expected, early = 0, set[int]()
    wanted = _number(entries[at][2], 34) if entries[at][1] else 0
    for index, (_, is_ours, text) in enumerate(entries):
        if not is_ours or (is_tapped and _is_garbled(text)):  # only a tap garbles our messages
            continue
        number, kind = _number(text, 34), kind_of(text)
        if kind == "A" and number == 1:
            if index > at:
                return None  # the report may have been lost with its connection, and can no longer be asked for
            expected, early = 1, set()
        expected = expected or number
        early.add(number)
        if kind == "4" and number <= expected:
            expected = max(expected, _number(text, 36))
        while expected in early:
            expected += 1
        if index >= at and expected > wanted:
            return _after_any_loss(entries, index)
    return None


def _after_any_loss(entries: list[Entry], at: int) -> int:
    """A message that was written just before a connection ended may never have arrived. Then its resend counts."""
    for index in range(len(entries) - 1, at, -1):
        _, is_ours, text = entries[index]
        if is_ours and (kind_of(text) == "A" or "\x0143=Y\x01" in text):
            return index
    return at


def _is_garbled(text: str) -> bool:
    is_whole = text[-8:-4] == "\x0110="
    return is_whole and not checksum_holds(text.encode().decode("latin-1"))


def _value(text: str, tag: int) -> str:
    return value_of(f"{text}\x01", tag) or ""  # a recent message may be cut short inside a field


def _number(text: str, tag: int) -> int:
    return int(_value(text, tag) or 0)


def _stamp_s(text: str) -> float | None:
    stamp = _value(text, 52)
    try:
        return datetime.fromisoformat(f"{stamp[:8]}T{stamp[9:]}").replace(tzinfo=UTC).timestamp()
    except ValueError:
        return None
