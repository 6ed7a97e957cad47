"""Injecting the faults of real FIX connections: lost, garbled, repeated and late messages, gaps and disconnects."""

from typing import Final, Literal

from gateway.fix.connection import Connection
from gateway.fix.delay import Delay
from gateway.fix.session import Session
from gateway.fix.sessions import Sessions
from gateway.fix.tagvalue import join, pairs
from gateway.fix.tap import Spoiling, Tap
from matching import Code
from matching.reasons import Refusal

Fault = Literal[Spoiling, "heartbeat", "test-request", "gap", "resend-request", "drop", "clear"]

MOST_MESSAGES: Final = 10_000
# Together these stay under the two minutes that FIX engines allow a SendingTime to be late.
LONGEST_DELAY_S: Final = 60
MOST_JITTER_S: Final = 30

_SESSION_TAGS: Final = ("8", "9", "10", "34", "35", "49", "52", "56")


def inject(sessions: Sessions, session: Session, fault: Fault, count: int = 1, msg_type: str | None = None) -> None:
    """`count` is a number of messages. `msg_type` limits losing, garbling or duplicating to one MsgType."""
    connection = session.wire
    next_in, next_out = session.numbers
    match fault:
        case "lose-incoming" | "lose-outgoing" | "garble-outgoing" | "duplicate-outgoing":
            tap_of(session).armed[fault] = (count, msg_type)
        case "clear":
            tap_of(session).armed.clear()
            _end_delay(session)
        case _ if not (session.is_logged_on and isinstance(connection, Connection)):
            raise Refusal(Code.WRONG_STATE, f"needs {session.name} to be logged on", "fault", fault)
        case "heartbeat":
            session.send(join([(35, "0")]))
        case "test-request":
            session.send(join([(35, "1"), (112, f"PING-{next_out}")]))
        case "gap":
            session.numbers = (next_in, next_out + count)
            session.send(join([(35, "0")]))  # so that the client sees the gap
        case "resend-request":
            session.send(join([(35, "2"), (7, max(1, next_in - count)), (16, 0)]))
        case "drop":
            assert isinstance(connection, Connection)
            if session.observer:
                session.observer.dropped_by_us()
            connection.is_ending = True
            sessions.gate.after(connection.drop)  # in a cluster, earlier messages may still wait at the gate
    sessions.flush()


def delay(session: Session, seconds: float, jitter_s: float) -> None:
    """Delay all that the session is sent from now on. Messages that already wait keep their times."""
    tap = tap_of(session)
    tap.delay = tap.delay or Delay(seconds, jitter_s)
    tap.delay.seconds, tap.delay.jitter_s = seconds, jitter_s


def end_delays(sessions: Sessions) -> None:
    """Call it before closing the sessions, so that each gets its last reports and its Logout."""
    for session in sessions.by_name.values():
        _end_delay(session)


def _end_delay(session: Session) -> None:
    if session.tap and (ended := session.tap.delay):
        session.tap.delay = None
        ended.release()
    release_tap(session)


def send_again(sessions: Sessions, session: Session, fills: list[str]) -> None:
    """Send the first of these reports under a new MsgSeqNum, with PossResend (97), as a venue does after a failover."""
    if not fills:
        raise Refusal(Code.WRONG_STATE, "nothing has filled")
    body = [(tag, value) for tag, value in pairs(fills[0]) if tag not in _SESSION_TAGS]
    session.send(join([("35", "8"), ("97", "Y"), *body]))
    sessions.flush()


def release_held(sessions: Sessions, session: Session) -> None:
    """Write the messages that the session's tap has kept back, and keep back no more."""
    if session.tap is None or session.tap.held is None:
        return
    sessions.flush()  # so that the outbox has nothing which the journal lacks
    held, session.tap.held = session.tap.held, None
    if held and isinstance(session.wire, Connection):
        session.wire.outbox += held
        session.wire.release()


def tap_of(session: Session) -> Tap:
    session.tap = session.tap or Tap()
    return session.tap


def release_tap(session: Session) -> None:
    if session.tap and session.tap.is_idle:
        session.tap = None
