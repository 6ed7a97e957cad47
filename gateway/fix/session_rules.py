"""The rules of FIX's session layer that QuickFIX 1.16 departs from, applied before it sees a message.

A session comes here with every message but a new one in sequence. QuickFIX is never left to find a gap: it checks the
numbers of only some messages, counts others whatever their number, and never asks twice. So early messages wait here.
"""

import re
import time
from datetime import UTC, datetime
from typing import TYPE_CHECKING, Any, Final, NamedTuple

from gateway.fix import session_rejects
from gateway.fix.dictionary import FIRST_CUSTOM_TAG
from gateway.fix.gap import Gap
from gateway.fix.tagvalue import SOH, frame_as, join, pairs
from gateway.fix.versions import TRANSPORTS

if TYPE_CHECKING:
    from gateway.fix.session import Session

_NUMBER: Final = re.compile(r"-?[0-9]{1,18}")
_CLOCK_ERROR_S: Final = 122  # QuickFIX allows 120, in whole seconds, so it is sure to reject this much
_ANSWERS: Final = ("3", "8", "9", "b", "j")  # MsgTypes that tell what became of a request of ours
_HEADER_TAGS: Final = (8, 34, 35, 43, 49, 52, 56, 122)
_BODY_TAGS: Final = (7, 16, 36, 58, 98, 123, 141, 789)


class _Message(NamedTuple):
    text: str
    envelope: str | None
    values: dict[int, str]  # of the tags that these rules read

    @property
    def kind(self) -> str:
        return self.values.get(35, "")

    @property
    def is_resent(self) -> bool:
        return self.values.get(43) == "Y"

    def integer(self, tag: int) -> int | None:
        value = self.values.get(tag, "")
        return int(value) if _NUMBER.fullmatch(value) else None

    def changed(self, changes: dict[int, object]) -> "_Message":
        """The message with other values for some tags. None takes a tag out."""
        (_, begin_string), _, *inner, _ = pairs(self.text)
        new = {str(tag): value for tag, value in changes.items()}
        kept = [(tag, new.get(tag, value)) for tag, value in inner]
        text = "".join(f"{tag}={value}{SOH}" for tag, value in kept if value is not None)
        return self._replace(text=frame_as(begin_string, text))

    def lacks_good_orig_sending_time(self) -> bool:
        """True for a resent message whose OrigSendingTime (122) is missing, or after its SendingTime (52)."""
        if not self.is_resent or self.kind in ("2", "4", "5"):  # QuickFIX asks none of these for it
            return False
        first, sent = self.values.get(122), self.values.get(52, "")
        return first is None or first[: len(sent)] > sent


class SessionRules:
    """The rules for one connection."""

    def __init__(self, session: "Session") -> None:
        self._session = session
        self.gap = Gap()

    def take(self, text: str, now: Any, envelope: str | None) -> None:
        session = self._session
        if isinstance(session.messages.read(envelope or text), str):
            self._take_garbled(text)
            return
        message = _read(session.messages.incoming, text, envelope)
        number = message.integer(34)
        if session.has_sent_logout:
            self._take_after_our_logout(message, number, now)
        elif number is None:
            code, fault = ("BAD_FORMAT", "is no number") if 34 in message.values else ("MISSING_TAG", "is required")
            session.end(f"{code}: MsgSeqNum (34) {fault}")
        elif not session.is_logged_on:
            self._take_first(message, number, now)
        elif message.kind == "A" and not message.is_resent and message.values.get(141) == "Y":
            self._take_logon(message, number, now)
        else:
            self._take_numbered(message, number, now)
        self._catch_up(now)

    def tick(self) -> None:
        if self.gap.has_stalled():
            self._ask()

    def _take_garbled(self, text: str) -> None:
        session = self._session
        why = session_rejects.why_garbled(text, session.spec.version)
        if session.is_logged_on or session.spec.initiator:
            session.receiver.ignore_garbled(why, text)
        else:
            session.end(f"GARBLED: {why}")

    def _take_first(self, message: _Message, number: int, now: Any) -> None:
        session = self._session
        if message.kind == "A":
            self._take_logon(message, number, now)
            return
        said = f": {message.values[58][:200]}" if 58 in message.values else ""
        if message.kind == "5":
            session.note(f"Our Logon was refused{said}")
            self._take_logout(message, number, now)
        else:
            session.end(f"NOT_LOGGED_ON: the first message has MsgType (35)={message.kind[:8]}, and is no Logon{said}")

    def _take_logon(self, logon: _Message, number: int, now: Any) -> None:
        session, spec = self._session, self._session.spec
        if logon.integer(98):
            session.end("BAD_VALUE: EncryptMethod (98) must be 0, because messages are not encrypted")
            return
        if fault := session_rejects.application_version_fault(logon.text, spec.version):
            session.end(fault)
            return
        is_reset = logon.values.get(141) == "Y"
        expected = 1 if is_reset or (spec.reset_on_logon and not spec.initiator) else session.numbers[0]
        if number < expected:
            session.end(_too_low(expected, number))
            return
        tags = [int(tag) for tag, _ in pairs(logon.text) if _NUMBER.fullmatch(tag)]
        known = session.custom_tags.get("A", ())
        changes: dict[int, object] = {tag: None for tag in tags if tag >= FIRST_CUSTOM_TAG and str(tag) not in known}
        changes[34] = expected
        if logon.integer(789) == 0:
            changes[789] = 1
        session.rejection = ""
        session.receiver.hand_over(logon.changed(changes).text, now)
        if not session.is_logged_on or session.has_sent_logout:
            self._refuse(logon)
        elif not session.rejection:
            self.gap = Gap()
            if number > expected and not is_reset:
                self._expect(expected)
                self._hold(logon, number, "")

    def _refuse(self, logon: _Message) -> None:
        session = self._session
        why = (
            session.farewell_sent or session_rejects.explain_logon(session.rejection, logon.text) or session.last_event
        )
        # QuickFIX's session scripts require an acceptor to say nothing to a Logon whose SendingTime is wrong.
        is_silent = why.startswith("BAD_SENDING_TIME") and not session.spec.initiator
        session.end(why, is_silent)

    def _take_numbered(self, message: _Message, number: int, now: Any) -> None:
        expected = self._session.numbers[0]
        if message.kind == "4" and message.values.get(123) != "Y":  # a reset, whose own number does not matter
            self._session.receiver.hand_over(message.text, now)
        elif number < expected and message.is_resent:
            self._take_duplicate(message, expected, now)
        elif message.kind == "5":
            self._take_logout(message, number, now)
        elif message.kind == "2":
            is_new = number not in self.gap.waiting
            self._take_resend_request(message, number, now)
            if number > expected and is_new:
                # Our answer may have gap-filled our own request, which the peer then never acts on.
                self._hold(message, number, "", is_request_lost=True)
        elif number < expected:
            self._session.end(_too_low(expected, number))
        elif number == expected:
            self._take_next(message, number, now)
        elif self._has_wrong_header(message):
            self._hand_over_uncounted(message, now)
            self._hold(message, number, "")
        else:
            self._hold(message, number, message.text)

    def _take_next(self, message: _Message, number: int, now: Any) -> None:
        session = self._session
        if message.kind == "A" and not message.is_resent:
            session.end("ALREADY_LOGGED_ON: a second Logon must have ResetSeqNumFlag (141)=Y")
        elif message.kind == "A":  # it should have been gap-filled
            self._expect(number + 1)
        elif message.lacks_good_orig_sending_time():
            self._expect(number + 1)  # QuickFIX checks that field only in a message whose number is used up
            self._hand_over_uncounted(message, now)
        elif message.kind == "4" and (new := message.integer(36)) is not None and new <= number:
            why = f"attempt to lower sequence number, invalid value NewSeqNo(36)={new}"
            session.receiver.hand_over(message.text, now, objection=(36, why))
        else:
            session.receiver.hand_over(message.text, now, message.envelope)

    def _take_duplicate(self, message: _Message, expected: int, now: Any) -> None:
        if message.kind != "A" and (message.lacks_good_orig_sending_time() or self._has_wrong_header(message)):
            self._hand_over_uncounted(message, now)
        elif message.kind == "4" and (message.integer(36) or 0) > expected and self.gap.may_repeat():
            self._ask()  # FIX says to ignore this gap fill, though it covers numbers that are still missing

    def _take_logout(self, logout: _Message, number: int, now: Any) -> None:
        """It is answered whatever its number, as QuickFIX's scripts require. The next Logon shows any gap again."""
        if number == self._session.numbers[0]:
            self._session.receiver.hand_over(logout.text, now)
        else:
            self._hand_over_uncounted(logout, now)

    def _take_resend_request(self, request: _Message, number: int, now: Any) -> None:
        """It is answered at once, even from behind a gap: otherwise each side could wait for the other."""
        session = self._session
        expected, last_sent = session.numbers[0], session.numbers[1] - 1
        begin, end, objection = request.integer(7), request.integer(16), None
        if begin is not None and not 0 <= begin <= last_sent:
            objection = (7, f"BeginSeqNo (7)={begin} was never sent; the last MsgSeqNum was {last_sent}")
        elif begin is not None and end and end < begin:
            objection = (16, f"EndSeqNo (16)={end} is below BeginSeqNo (7)={begin}")
        elif begin == 0:
            request = request.changed({7: 1})
        session.receiver.hand_over(request.text, now, objection=objection)
        if number != expected:
            self._expect(expected)

    def _take_after_our_logout(self, message: _Message, number: int | None, now: Any) -> None:
        """What is not taken is not counted either, so it is asked for after the next Logon."""
        session = self._session
        if number is None:
            return
        if message.kind == "5":
            self._take_logout(message, number, now)
        elif message.kind == "2":
            self._take_resend_request(message, number, now)
        elif number == session.numbers[0] and self._is_still_wanted(message.kind):
            session.receiver.hand_over(message.text, now)
        else:
            session.note(f"Ignored message {number}, which came after our Logout")

    def _is_still_wanted(self, kind: str) -> bool:
        """A Heartbeat may cross our Logout. So may the fill of an order that we sent, which is a trade already made."""
        session = self._session
        return kind == "0" or (kind in _ANSWERS and session.spec.initiator and session.is_application_on)

    def _hold(self, message: _Message, number: int, text: str, is_request_lost: bool = False) -> None:
        session = self._session
        if session.has_sent_logout or not session.is_logged_on:
            return
        expected = session.numbers[0]
        self.gap.release(expected)
        self.gap.hold(number, text)
        if self.gap.is_request_due(number, message.is_resent) or (is_request_lost and self.gap.may_repeat()):
            session.note(f"MsgSeqNum too high, expecting {expected} but received {number}")
            self._ask()

    def _ask(self) -> None:
        session = self._session
        expected = session.numbers[0]
        self.gap.asked()
        session.send(join([(35, 2), (7, expected), (16, 0)]))
        session.note(f"Sent ResendRequest FROM: {expected} TO: 0")

    def _catch_up(self, now: Any) -> None:
        """Run the waiting messages whose turn has come."""
        session = self._session
        while self.gap.waiting and session.is_logged_on and not session.has_sent_logout:
            number = session.numbers[0]
            text = self.gap.release(number)
            if text is None:
                return
            if text:
                session.messages.read(text)
                self._take_next(_read(session.messages.incoming, text, None), number, now)
            else:
                self._expect(number + 1)

    def _has_wrong_header(self, message: _Message) -> bool:
        """True if QuickFIX will end the session for the message's version, CompIDs or SendingTime."""
        spec, values = self._session.spec, message.values
        right = {8: TRANSPORTS[spec.version].begin_string, 49: spec.their_comp_id, 56: spec.our_comp_id}
        if any(values.get(tag, value) != value for tag, value in right.items()):
            return True
        try:
            sent = datetime.strptime(values.get(52, "")[:17], "%Y%m%d-%H:%M:%S").replace(tzinfo=UTC)
        except ValueError:
            return False
        return abs(time.time() - sent.timestamp()) > _CLOCK_ERROR_S

    def _hand_over_uncounted(self, message: _Message, now: Any) -> None:
        expected = self._session.numbers[0]
        self._session.receiver.hand_over(message.text, now, message.envelope)
        self._expect(expected)

    def _expect(self, number: int) -> None:
        self._session.numbers = (number, self._session.numbers[1])


def _read(parsed: Any, text: str, envelope: str | None) -> _Message:
    """Take the values from QuickFIX's Message, so that these rules and QuickFIX cannot read a message differently."""
    parts = ((parsed.getHeader(), _HEADER_TAGS), (parsed, _BODY_TAGS))
    values = {tag: part.getField(tag) for part, tags in parts for tag in tags if part.isSetField(tag)}
    return _Message(text, envelope, values)


def _too_low(expected: int, number: int) -> str:
    return f"MsgSeqNum too low, expecting {expected} but received {number}"
