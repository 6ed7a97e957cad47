"""A real QuickFIX session without a socket, and the client's end of it."""

import time

import quickfix

from gateway.fix.session import Session, SessionSpec
from gateway.fix.tagvalue import SOH, frame, timestamp


class Peer:
    """It is the session's application and its connection too. `|` stands for SOH."""

    def __init__(self, directory, initiator=False):
        self.outbox, self.delivered = [], []
        spec = SessionSpec("THEM", "4.4", "US", "THEM", directory, initiator=initiator)
        self.session = Session(spec, self, lambda _: None)

    def log_on(self):
        self.session.attach(self)
        self.say("A", "98=0|108=30|")
        assert self.session.is_logged_on
        return self

    def say(self, kind, body="", number=None, sender="THEM", sent=None):
        """Feed the session a message, and return its answers."""
        number, sent = number or self.session.numbers[0], sent or timestamp(time.time_ns())
        text = frame("4.4", f"35={kind}|34={number}|49={sender}|52={sent}|56=US|{body}".replace("|", SOH))
        self.outbox.clear()
        self.session.feed(text, quickfix.UtcTimeStamp.now())
        return list(self.outbox)

    def received(self, _session, number, _text):
        self.delivered.append(number)

    def _ignore(self, *_):
        pass

    logged_on = logged_out = hang_up = _ignore
