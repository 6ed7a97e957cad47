"""One session's conduct in the session layer: heartbeats, sequence numbers, resends, reconnects and bad messages."""

import time
from collections import deque
from collections.abc import Callable
from typing import Final

from gateway.certify.conduct.evidence import Evidence
from gateway.certify.conduct.findings import Findings
from gateway.fix.framing import checksum_holds
from gateway.fix.session import Session
from gateway.fix.tagvalue import kind_of, value_of

ANSWER_S: Final = 5.0  # for a TestRequest to be answered
_LATE: Final = 1.1  # times HeartBtInt
_STORM_REQUESTS: Final = 5
_STORM_S: Final = 10
_LOOP_LOGONS: Final = 5
_LOOP_S: Final = 30
_BRIEF_S: Final = 5  # a connection that ends sooner may be part of a loop
_SESSION_KINDS: Final = frozenset("012345A")
_FOR_SILENCE: Final = "TEST"  # the TestReqID with which QuickFIX asks after a silent peer


class Line:
    """The session's Observer."""

    def __init__(self, session: Session, findings: Findings, last_order_number: Callable[[], int]) -> None:
        self.findings = findings
        self.evidence = Evidence(session)
        self.orders_before = 0  # the last OrderID from before this connection
        self._session = session
        self._last_order_number = last_order_number
        self._heartbeat_s = 0
        self._lost_s = 0.0  # when a fault of ours last lost a message of the client's
        self._is_gap_explained = False  # by such a loss, or by garbled input
        self._asked: tuple[str, float] | None = None  # our oldest TestRequest that is unanswered, and when it went
        self._resends: deque[tuple[float, int, int]] = deque(maxlen=4 * _STORM_REQUESTS)  # when, first and last number
        self._began_s: float | None = None  # when this connection's Logon came
        self._is_ended_by_us = False
        self._failures: deque[float] = deque(maxlen=_LOOP_LOGONS - 1)  # when connections that came to nothing ended
        self._last_failure = ""

    def came_out_of_turn(self, text: str) -> None:
        session, kind = self._session, kind_of(text)
        if kind == "2" or session.has_sent_logout or not checksum_holds(text.encode().decode("latin-1")):
            return
        if kind == "A" and not session.is_logged_on:
            self._begin(text)
        elif kind == "4":
            self._asked = None  # the answer may be among the messages that it skips
        elif kind == "0":
            self.heartbeat_came(text)
        elif kind == "5" and "seqnum too low" in (said := value_of(text, 58) or "").lower():
            cure = self._cure_for_numbers()
            self.findings.add("SEQUENCE_MISMATCH", f"You logged out, saying: {said[:200]}. {cure}", text)
        if kind == "A" or session.is_logged_on:
            self._check_number(text, kind)

    def resend_request_came(self, text: str) -> None:
        session, now_s = self._session, time.monotonic()
        if not session.is_logged_on or session.has_sent_logout:
            return
        self._check_number(text, "2")
        self._asked = None  # our TestRequest may be among the messages that we skip
        if session.tap and session.tap.is_faulty:  # we may spoil the answer, so the client may have to ask again
            self._resends.clear()
            return
        first, last_sent = _integer(text, 7) or 1, session.numbers[1] - 1
        count = 1 + sum(now_s - when_s < _STORM_S and low <= first <= high for when_s, low, high in self._resends)
        self._resends.append((now_s, first, min(_integer(text, 16) or last_sent, last_sent)))
        if count >= _STORM_REQUESTS:
            self.findings.add(
                "RESEND_STORM",
                f"{count} ResendRequests in {_STORM_S} s asked for message {first}. Ask for a gap once, and hold later "
                "messages until the resend has filled it; a SequenceReset-GapFill (35=4) fills it too.",
                text,
            )

    def heartbeat_came(self, text: str) -> None:
        test_id = value_of(text, 112)
        if self._asked and test_id == value_of(self._asked[0], 112):
            self._asked = None

    def lost(self, text: str) -> None:
        self._is_gap_explained, self._lost_s, self._asked = True, time.monotonic(), None

    def garbled(self, why: str, text: str) -> None:
        self._is_gap_explained, self._asked = True, None
        cure = "Count BodyLength (9) and CheckSum (10) in bytes, and let only one thread write to the socket."
        self.findings.add("GARBLED_MESSAGE", f"Input was ignored as garbled: {why[:300]}. {cure}", text)

    def session_message_made(self, text: str, kind: str, incoming: str) -> None:
        session = self._session
        if kind == "1":
            if not self._asked and not (session.tap and session.tap.is_faulty):
                self._asked = (text, time.monotonic())
            if value_of(text, 112) == _FOR_SILENCE:
                self._check_silence(text)
        elif kind == "3":
            why = value_of(text, 58)
            if value_of(text, 372) in ("2", "4") and value_of(text, 371) in ("7", "36", None):
                self.findings.add("SEQUENCE_MISMATCH", f"We sent a Reject: {why}. {self._cure_for_numbers()}", incoming)
            else:
                cure = "Correct that field, as the rules of engagement describe it."
                self.findings.add("INVALID_MESSAGE", f"We sent a Reject: {why}. {cure}", incoming)

    def tick(self) -> None:
        self.evidence.tick()
        if self._asked:
            request, asked_s = self._asked
            # A client that says nothing at all has LATE_HEARTBEAT instead.
            if self._session.meter.last_read_s - max(asked_s, self.evidence.awake_since_s()) > ANSWER_S:
                self._asked = None
                self.findings.add(
                    "UNANSWERED_TEST_REQUEST",
                    f"You went on sending for {ANSWER_S:g} s without answering our TestRequest. Answer at once, with a "
                    f"Heartbeat that repeats its TestReqID (112)={value_of(request, 112)}.",
                    request,
                )

    def dropped_by_us(self) -> None:
        self._is_ended_by_us = True

    def ended(self) -> None:
        session, began_s = self._session, self._began_s
        is_brief = began_s is not None and time.monotonic() - began_s < _BRIEF_S
        if is_brief and not self._is_ended_by_us and not self._has_worked_and_logged_out():
            self._fail(session.farewell_sent or ("it did nothing" if session.has_sent_logout else "it had no Logout"))
        self._began_s, self._asked, self._is_ended_by_us = None, None, False

    def refused(self, why: str, logon: str) -> None:
        self._check_loop(logon)
        self._fail(why)

    def _begin(self, logon: str) -> None:
        spec = self._session.spec
        self.evidence.logged_on(logon)
        self.orders_before = self._last_order_number()
        self._heartbeat_s = spec.heartbeat_s if spec.initiator else _integer(logon, 108) or 0
        self._is_gap_explained = False
        self._resends.clear()
        if not spec.initiator:
            self._began_s = time.monotonic()
            self._check_loop(logon)

    def _check_number(self, text: str, kind: str) -> None:
        session, number = self._session, _integer(text, 34)
        if number is None or value_of(text, 43) == "Y" or (kind == "4" and value_of(text, 123) != "Y"):
            return
        is_first = kind == "A" and not session.is_logged_on
        is_reset = (kind == "A" and value_of(text, 141) == "Y") or (is_first and session.spec.reset_on_logon)
        expected = 1 if is_reset else session.numbers[0]
        if number < expected and session.is_logged_on:
            cure = "Give each message the next number, and mark one that you resend with PossDupFlag (43)=Y."
        elif number < expected or (number > expected and is_reset):
            cure = self._cure_for_numbers() if number < expected else "A Logon that resets the numbers has 34=1."
            if is_reset and session.spec.reset_on_logon:
                cure = self._cure_for_numbers()
        elif number == expected or is_first or session.receiver.waiting_count:
            return  # a gap at a Logon is what a lost connection leaves
        elif self._is_gap_explained:
            self._is_gap_explained = bool(session.tap and session.tap.armed)
            return
        else:
            cure = "Nothing is lost inside a connection, so take a number only for a message that you then send."
        self.findings.add("SEQUENCE_MISMATCH", f"MsgSeqNum (34) was {number}, and we expected {expected}. {cure}", text)

    def _cure_for_numbers(self) -> str:
        if self._session.spec.reset_on_logon:
            return "This session starts both sequence numbers at 1 at each Logon (reset_on_logon): do the same."
        return "Keep both sequence numbers between connections, or log on with ResetSeqNumFlag (141)=Y and 34=1."

    def _check_silence(self, test_request: str) -> None:
        since_s = max(self._session.meter.last_read_s, self._lost_s, self.evidence.awake_since_s())
        silent_s = time.monotonic() - since_s
        if self._heartbeat_s and silent_s > _LATE * self._heartbeat_s:
            self.findings.add(
                "LATE_HEARTBEAT",
                f"You sent nothing for {silent_s:.1f} s, with a HeartBtInt (108) of {self._heartbeat_s}, so we sent a "
                "TestRequest. Send a Heartbeat whenever you have sent nothing for that interval, from a timer that "
                "other work cannot hold up.",
                test_request,
            )

    def _has_worked_and_logged_out(self) -> bool:
        kinds = set()
        for _, is_ours, text in reversed(self._session.recent.messages):
            if not is_ours:
                kinds.add(kind := kind_of(f"{text}\x01"))
                if kind == "A":
                    break
        return "5" in kinds and not kinds <= _SESSION_KINDS

    def _fail(self, why: str) -> None:
        if not self.findings.is_excused("RECONNECT_LOOP"):
            self._failures.append(time.monotonic())
            self._last_failure = why

    def _check_loop(self, logon: str) -> None:
        failures = self._failures
        if len(failures) == failures.maxlen and time.monotonic() - failures[0] < _LOOP_S:
            self.findings.add(
                "RECONNECT_LOOP",
                f"{_LOOP_LOGONS} Logons came within {_LOOP_S} s, on connections that were refused or soon ended (the "
                f"last: {self._last_failure[:300]}). Cure that cause, stay logged on, and wait longer between tries.",
                logon,
            )


def _integer(text: str, tag: int) -> int | None:
    value = value_of(text, tag) or ""
    return int(value) if value.isdecimal() and len(value) <= 18 else None
