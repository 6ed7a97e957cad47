"""QuickFIX has counted all of a run before any of it is handled, so a fault of ours must cost only one message."""

import asyncio

import pytest
from structlog.testing import capture_logs

from gateway.config.loading import load
from gateway.config.setup import Setup
from gateway.core.sequencer import Sequencer
from gateway.core.venue import Venue
from gateway.core.venue import log as venue_log
from gateway.fix.gate import Gate
from gateway.fix.tagvalue import SOH, value_of
from gateway.journal.records import Received
from gateway.node.members import spec_of
from tests.end_to_end.peers import CALL, Client, now
from tests.end_to_end.running import toml
from tests.gateway.fix.peer import Peer


class JournalInMemory:
    def __init__(self):
        self.gate, self.inputs, self.sent = Gate(), [], []

    def append(self, batch):
        self.inputs += batch.inputs
        self.sent += [text for each in batch.traffic for text in each.sent]

    def is_snapshot_due(self):
        return False


@pytest.mark.parametrize("leaves_the_venue", [False, True])
def test_the_orders_around_one_that_fails_are_journalled_and_answered(tmp_path, monkeypatch, leaves_the_venue):
    path, ann, venue, journal = tmp_path / "venue.toml", Client("ANN", "4.2"), Venue(), JournalInMemory()
    sessions = [{"comp_id": "ANN"}]
    path.write_text(f"class = {toml([{'root': 'XYZ', 'series': [CALL]}])}\nsession = {toml(sessions)}\n")
    config = load(path)

    def take_or_fail(request):
        if request.fields["11"] == "second":
            raise ValueError("planted")
        route.take(request)

    async def trade():
        sequencer = Sequencer(config, journal, venue, {})
        session = sequencer.sessions.add(spec_of(config.sessions[0], config))
        sequencer.start(Setup.of(config))
        terms = f"21=1|55={CALL}|54=1|60={now()}|38=1|40=2|44=1.00"
        orders = [f"35=D|11={each}|{terms}" for each in ("first", "second", "third")]
        for text in ("35=A|98=0|108=30", *orders):
            session.feed(ann.encode(text).decode(), sequencer.sessions.now)
        sequencer.sessions.flush()
        await sequencer.sessions.close("")

    if leaves_the_venue:
        monkeypatch.setattr(venue_log, "exception", None)  # the venue's own guard then fails
    route = venue.dispatcher.routes["D"]
    venue.dispatcher.routes["D"] = route._replace(take=take_or_fail)
    with capture_logs() as logs:
        asyncio.run(trade())

    assert [each.number for each in journal.inputs if isinstance(each, Received)] == [2, 3, 4]
    answers = [(value_of(text, 35), value_of(text, 11) or value_of(text, 379)) for text in journal.sent[1:]]
    assert answers == [("8", "first"), *[("j", "second")] * (not leaves_the_venue), ("8", "third")]
    assert [each["log_level"] for each in logs].count("error") == 1


def test_a_body_that_cannot_be_sent_holds_back_no_other(tmp_path):
    peer = Peer(tmp_path).log_on()
    peer.outbox.clear()

    with capture_logs() as logs:
        peer.session.send_all([f"35=B{SOH}148=first{SOH}", f"35=B{SOH}no tag=x{SOH}", f"35=B{SOH}148=third{SOH}"])
    peer.session.close()

    assert [(value_of(text, 34), value_of(text, 148)) for text in peer.outbox] == [("2", "first"), ("3", "third")]
    assert [each["log_level"] for each in logs] == ["error"]
