"""A venue with no sessions, sockets or journal: texts in, fields out."""

from gateway.config.loading import load
from gateway.config.setup import Setup
from gateway.core.venue import Venue
from gateway.journal.records import Configured, Received
from tests.end_to_end.peers import CALL, PUT
from tests.end_to_end.running import toml

NOW_NS = 1_799_073_000 * 10**9


class BareVenue:
    def __init__(self, directory, *sessions):
        self.path, self.venue = directory / "venue.toml", Venue()
        self.configure(*sessions)

    def configure(self, *sessions):
        self.path.write_text(
            f"class = {toml([{'root': 'XYZ', 'series': [CALL, PUT]}])}\nsession = {toml(list(sessions))}\n"
        )
        self.handle(Configured(NOW_NS, Setup.of(load(self.path))))
        assert self.venue.refusal is None

    def handle(self, given):
        """Each message as its session, and its (tag, value) pairs."""
        return [
            (
                session,
                [(int(tag), value) for tag, _, value in (each.partition("=") for each in body.split("\x01")[:-1])],
            )
            for session, body in self.venue.handle(given)
        ]

    def send(self, session, text):
        return self.handle(Received(NOW_NS, session, 2, f"8=FIX.4.2|{text}|10=000|".replace("|", "\x01")))
