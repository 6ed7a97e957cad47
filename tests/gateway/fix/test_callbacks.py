"""QuickFIX ends the process if an exception escapes a callback."""

import time

import quickfix
from structlog.testing import capture_logs

from gateway.fix.session import Session, SessionSpec
from gateway.fix.tagvalue import frame, join, timestamp, value_of


class Faulty:
    def logged_on(self, session, *_):
        raise ValueError("planted")

    logged_out = received = logged_on


def test_a_fault_in_a_callback_is_logged_and_the_session_goes_on(tmp_path):
    session = Session(SessionSpec("THEM", "4.2", "US", "THEM", tmp_path), Faulty(), lambda _: None)
    messages = [("A", [(98, 0), (108, 30)]), ("j", [(372, "8"), (380, 0)]), ("1", [(112, "alive")])]

    with capture_logs() as logs:
        for number, (kind, body) in enumerate(messages, 1):
            header = [(35, kind), (34, number), (49, "THEM"), (52, timestamp(time.time_ns())), (56, "US")]
            session.feed(frame("4.2", join([*header, *body])), quickfix.UtcTimeStamp.now())
        session.detach()
    session.close()

    assert [each["event"] for each in logs].count("fault in a session callback") == 3
    assert value_of(session.sent[-1], 112) == "alive"
