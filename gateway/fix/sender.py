"""A session's outgoing half: numbering each message, storing it for resends, and putting it in the outbox.

QuickFIX shows what it wants sent to `to_admin` and `to_app`. A busy session's reports are the exception: most are
framed in `send_all`, with QuickFIX's numbers.
"""

import time
from typing import TYPE_CHECKING, Any, Final

from gateway.fix import binding, resending, routing, session_rejects
from gateway.fix.binding import SENT_TIME_STEP_NS, next_out, set_next_out
from gateway.fix.messages import is_written_in_order
from gateway.fix.stamping import Stamper
from gateway.fix.store import is_fleeting
from gateway.fix.tagvalue import kind_of, number_of, timestamp, value_of
from gateway.fix.versions import TRANSPORTS
from gateway.support.throttle import ThrottledLog

if TYPE_CHECKING:
    from gateway.fix.session import Session

log = ThrottledLog()

_SENT_BEFORE_LOGON: Final = ("A", "5", "2", "4")


class Sender:
    def __init__(self, session: "Session") -> None:
        spec = session.spec
        self._session = session
        self._stamper = Stamper(TRANSPORTS[spec.version].begin_string, spec.our_comp_id, spec.their_comp_id)
        self._sent_step = 0  # when QuickFIX was last given a message to send, in steps of SENT_TIME_STEP_NS
        self._is_sending = False  # inside `send_all`, as opposed to a message of QuickFIX's own making
        self._is_keeping = False  # whether the message being sent is stored for resends
        self._is_resending = False
        self._last_resent = ""
        self._last_reject = ""  # the Text of our Reject of the incoming message

    def send_all(self, bodies: list[str], are_in_order: bool) -> None:
        """Number, store and queue messages. Without a connection they wait in the store for a resend.

        QuickFIX puts the fields of groups in the dictionary's order, unless the caller vouches that they are. A message
        that needs no sorting is framed here, if the session is steady and QuickFIX has just sent one.
        """
        session = self._session
        session.receiver.end_run()
        pointer, now_ns = session.pointer(), time.time_ns()
        session.touch(session)
        step, number = now_ns // SENT_TIME_STEP_NS, next_out(pointer)
        try:
            for body in bodies:
                kind, wire = kind_of(body), session.wire
                is_in_order = are_in_order or is_written_in_order(body, kind)
                # An initiator's lost order or mass quote would be stale by the time it was resent, so it is gap-filled.
                is_kept = not (is_fleeting(body, kind) or (kind in ("D", "i") and session.spec.initiator))
                is_framed_here = (
                    is_in_order and step == self._sent_step and session.is_steady and not self._is_resending
                )
                if is_framed_here and wire is not None:
                    digits = str(number)
                    text = self._stamper.stamped(body, kind, digits, now_ns)
                    number += 1
                    self._numbered(digits, text, is_kept)
                    wire.outbox.append(text)
                else:
                    set_next_out(pointer, number)
                    try:
                        message = session.messages.outgoing(body, is_in_order)
                        self._is_sending, self._is_keeping, self._sent_step = True, is_kept, step
                        binding.send(pointer, message)
                    except Exception:  # the bodies that follow may answer other requests
                        log.exception("fault in sending a message", session=session.name, kind=kind)
                    self._is_sending = False
                    number, now_ns = next_out(pointer), time.time_ns()
        finally:
            set_next_out(pointer, number)

    # While QuickFIX answers one incoming message

    def begin_answer(self) -> None:
        self._last_resent = self._last_reject = ""

    def begin_resend(self, request: Any) -> None:
        session = self._session
        self._is_resending = True
        first, texts = resending.asked_for(request, session.spec.version, session.store, session.numbers[1] - 1)
        session.native.begin_resend(first, texts)

    def end_answer(self) -> None:
        if self._is_resending:
            self._is_resending = False
            self._session.native.end_resend()

    # What QuickFIX wants sent

    def to_admin(self, message: Any) -> None:
        session = self._session
        receiver = session.receiver
        if receiver.run:  # the run's answers go first, so this message needs a later number and time
            receiver.end_run()
            message.getHeader().setField(34, str(next_out(session.pointer())))
            message.getHeader().setField(52, timestamp(time.time_ns()))
        kind = message.getHeader().getField(35)
        if kind == "3":
            self._last_reject = session_rejects.reword(
                message, receiver.incoming, receiver.objection, session.dictionary
            )
        elif kind == "5":
            session.begin_logout(message, self._last_reject, self._is_sending)
        routing.route_admin(message, kind, receiver.incoming)
        text = message.toString()
        session.touch(session)
        if kind in ("1", "3") and (observer := session.observer):
            session.guarded(lambda _: observer.session_message_made(text, kind, receiver.incoming))
        if kind != "4":  # a gap fill takes no new number
            self._numbered(number_of(text), text, is_kept=False)
        if session.wire is None or not (kind in _SENT_BEFORE_LOGON or session.native.session.isLoggedOn()):
            return
        outbox = session.wire.outbox
        # In a resend, QuickFIX shows us a message before the gap fill that must precede it.
        if kind == "4" and value_of(self._last_resent, 34) == value_of(text, 36):
            outbox.insert(-1, text)
        else:
            outbox.append(text)

    def to_app(self, message: Any) -> None:
        session = self._session
        if not self._is_sending and not message.getHeader().isSetField(43):
            session_rejects.make_session_level(message, session.receiver.incoming)
            self.to_admin(message)
            return
        text = binding.text_of(message)
        session.touch(session)
        if self._is_sending:
            self._numbered(number_of(text), text, self._is_keeping)
            if session.has_sent_logout:
                return  # nothing new may follow a Logout, so it waits in the store
        else:
            self._last_resent = text
        if session.wire is not None and (session.is_logged_on or session.native.session.isLoggedOn()):
            session.wire.outbox.append(text)

    def _numbered(self, number: str, text: str, is_kept: bool) -> None:
        session = self._session
        session.sent.append(text)
        try:
            session.store.note(number, text, is_kept)
        except OSError as error:
            session.store_error = str(error.strerror)
