"""A busy session frames its own reports. Nobody may be able to tell them from those that QuickFIX frames."""

import calendar
import time

import pytest

from gateway.fix.stamping import Stamper
from gateway.fix.tagvalue import SOH, kind_of, value_of
from tests.gateway.fix.peer import Peer

REPORT = "35=8|37=O1|17=E1|150=0|39=0|55=XYZ|54=1|151=1|14=0|6=0|".replace("|", SOH)
BODIES = [
    REPORT,
    REPORT.replace("O1", "é€" * 200),
    REPORT.replace("O1", "~" * 3000),
    REPORT.replace("37=", "57=DESK\x01128=FUND\x0137="),
    "35=b\x01297=0\x01",
    "35=AI\x01117=q\x01",
]


@pytest.fixture
def peer(tmp_path):
    peer = Peer(tmp_path).log_on()
    yield peer
    peer.session.close()


def sent_ns(text):
    seconds, milliseconds = value_of(text, 52).split(".")
    return (calendar.timegm(time.strptime(seconds, "%Y%m%d-%H:%M:%S")) * 1000 + int(milliseconds)) * 10**6


@pytest.mark.parametrize("body", BODIES, ids=range(len(BODIES)))
def test_the_bytes_are_quickfixs(tmp_path, body):
    peer = Peer(tmp_path)  # not logged on, so QuickFIX frames every message
    peer.session.numbers = (1, 1234)
    peer.session.send(body, is_in_order=True)
    [theirs] = peer.session.sent
    peer.session.close()

    assert Stamper("FIX.4.4", "US", "THEM").stamped(body, kind_of(body), "1234", sent_ns(theirs)) == theirs


def test_both_take_their_numbers_from_one_count_and_are_resent_alike(peer):
    for _ in range(2):
        for _ in range(5):
            peer.session.send(REPORT)
        peer.say("1", "112=between|")

    assert [value_of(each, 34) for each in peer.session.sent] == [str(number) for number in range(1, 14)]
    resent = [(value_of(each, 35), int(value_of(each, 34))) for each in peer.say("2", "7=2|16=0|")]
    assert resent == [("4" if number in (7, 13) else "8", number) for number in range(2, 14)]
