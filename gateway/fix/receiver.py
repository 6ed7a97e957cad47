"""A session's incoming half: each whole message goes to QuickFIX, and what it finds valid goes to the application.

A new message in sequence goes straight there, and any other goes through session_rules.py first.
"""

from typing import TYPE_CHECKING, Any, Final

import quickfix

from gateway.fix.binding import next_in, receive
from gateway.fix.session_rules import SessionRules
from gateway.fix.tagvalue import value_of

if TYPE_CHECKING:
    from gateway.fix.session import Session

# These go through SessionRules even when they are in sequence. Each is a MsgType and its delimiter.
_RULED_KINDS: Final = frozenset(("A\x01", "5\x01", "2\x01", "4\x01"))
# These may wait in a run. A cancel or a replace may not: the watch on conduct holds it to the reports made before it.
_RUN_KINDS: Final = frozenset(("D\x01", "i\x01", "S\x01"))
_LONGEST_RUN: Final = 128


class Receiver:
    def __init__(self, session: "Session") -> None:
        self.rules = SessionRules(session)  # each connection has its own
        self.incoming = ""  # the message that QuickFIX was last given
        self.objection: tuple[int, str] | None = None  # see `hand_over`
        self.run: list[tuple[int, str]] = []  # each message's MsgSeqNum and text; see `end_run`
        self._session = session
        self._number = 0  # the incoming message's MsgSeqNum
        self._joins_run = False  # whether the incoming message does, if QuickFIX finds it valid

    def envelope_of(self, raw: str) -> str | None:
        """A cut-down copy of a long message, for QuickFIX to check in its place; or None if it must see the whole.

        Only the next message in sequence may be cut down. An early one waits, and is checked whole in its turn.
        """
        session = self._session
        envelope = session.abridge(raw, session.spec.version) if session.abridge else None
        return envelope if envelope and value_of(envelope, 34) == str(next_in(session.pointer())) else None

    def feed(self, text: str, now: Any, envelope: str | None = None) -> None:
        """Process one whole message. QuickFIX checks the `envelope` if there is one; the application gets `text`."""
        session = self._session
        session.touch(session)
        checked, number = envelope or text, next_in(session.pointer())
        kind_at = checked.find("\x0135=") + 4
        kind = checked[kind_at : kind_at + 2]
        is_in_turn = session.is_steady and f"\x0134={number}\x01" in checked and "\x0143=Y" not in checked
        self._joins_run = is_in_turn and kind in _RUN_KINDS and session.take_run is not None and session.tap is None
        if not self._joins_run or len(self.run) >= _LONGEST_RUN:
            self.end_run()
        if is_in_turn and kind not in _RULED_KINDS:
            self._receive(text, checked, number, now)
            self._joins_run = False
        else:
            if session.observer:
                session.observer.came_out_of_turn(text)
            self.rules.take(text, now, envelope)
            session.is_steady = session.is_logged_on and not session.has_sent_logout and not self.rules.gap.waiting

    def end_run(self) -> None:
        """Give `take_run` the orders and quotes that QuickFIX has passed since the last call.

        A burst is a third faster if each stage does many messages before the next stage begins, because the stage's
        code stays in the processor's caches. A run ends before this session takes or sends anything else.
        """
        session = self._session
        if self.run and session.take_run is not None:
            run, self.run = self.run, []
            session.callbacks_running += 1
            try:
                session.take_run(session, run)
            except Exception:
                session.log_fault()
            session.callbacks_running -= 1

    def hand_over(
        self, text: str, now: Any, envelope: str | None = None, objection: tuple[int, str] | None = None
    ) -> None:
        """Give QuickFIX a message. An `objection`, a tag and why, rejects a session message that it finds valid."""
        self.objection = objection
        self._receive(text, envelope or text, next_in(self._session.pointer()), now)
        self.objection = None

    def _receive(self, text: str, checked: str, number: int, now: Any) -> None:
        session = self._session
        self.incoming, self._number = text, number
        session.sender.begin_answer()
        try:
            receive(session.pointer(), session.messages.read(checked), now)
        except quickfix.InvalidMessage:  # garbled: FIX says to ignore it, and QuickFIX has logged why
            self.end_run()
            if session.observer:
                session.observer.garbled(session.last_event, text)
        except (quickfix.FIXException, RuntimeError) as error:
            self.end_run()
            session.note(f"Cannot read a message, so disconnecting: {error}")
            if session.wire:
                session.wire.hang_up()
        session.sender.end_answer()
        if session.has_sent_logout and not session.is_logout_orderly:
            session.stop_application()

    def ignore_garbled(self, why: str, text: str = "") -> None:
        session = self._session
        self.end_run()
        session.note(f"Ignored garbled input: {why}")
        if session.observer:
            session.observer.garbled(why, text)

    @property
    def waiting_count(self) -> int:
        """How many messages wait behind a gap."""
        return 0 if self._session.is_steady else len(self.rules.gap.waiting)

    @property
    def waiting_bytes(self) -> int:
        return 0 if self._session.is_steady else self.rules.gap.waiting_bytes

    # What QuickFIX has found valid

    def from_admin(self, message: Any) -> None:
        session = self._session
        kind = message.getHeader().getField(35)
        if self.objection:
            raise quickfix.IncorrectTagValue(self.objection[0])
        if kind == "3":
            self.from_app()
        elif kind == "0" and (observer := session.observer):
            session.guarded(lambda _: observer.heartbeat_came(self.incoming))
        elif kind == "1" and session.before_barrier:
            session.guarded(session.before_barrier)
        elif kind == "2" or (kind == "A" and message.isSetField(789)):  # NextExpectedMsgSeqNum asks for a resend
            session.guarded(lambda _: session.sender.begin_resend(message))

    def from_app(self) -> None:
        session = self._session
        if self._joins_run:
            self.run.append((self._number, self.incoming))
            return
        session.callbacks_running += 1
        try:
            session.application.received(session, self._number, self.incoming)
        except Exception:
            session.log_fault()
        session.callbacks_running -= 1
