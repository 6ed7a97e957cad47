"""One test for each thing that gateway/fix/binding.py assumes about QuickFIX's insides.

A failure here after an upgrade of QuickFIX, SWIG or Python names the assumption that no longer holds.
"""

import time
from importlib.metadata import version

import pytest
import quickfix

from gateway.fix import binding, dictionary
from gateway.fix.tagvalue import SOH, frame, readable, value_of
from tests.gateway.fix.peer import Peer

REPORT = "35=8|37=O1|17=E1|150=0|39=0|55=XYZ|54=1|151=1|14=0|6=0|".replace("|", SOH)
ORDER = "11=A|55=XYZ|54=1|60=20270104-14:30:00|38=1|40=1|"


@pytest.fixture
def peer(tmp_path):
    peer = Peer(tmp_path).log_on()
    yield peer
    peer.session.close()


@pytest.fixture
def events(monkeypatch):
    """The lines of QuickFIX's event log, for sessions that are made afterwards."""
    lines, log_class = [], binding._EventLog
    monkeypatch.setattr(binding, "_EventLog", lambda _note: log_class(lines.append))
    return lines


def test_this_is_the_release_whose_source_was_read():
    assert version("quickfix").startswith("1.16."), (
        "No test can see who points to whom in C++. Check NativeSession's docstring against the destructors in "
        "Acceptor.cpp, Initiator.cpp and Session.cpp of the new release, and then change this number."
    )


def test_the_private_message_functions_take_a_bare_pointer():
    message, text = quickfix.Message(), frame("4.4", f"35=0{SOH}112=hello{SOH}")

    binding.parse(message.this, text, True, dictionary.load("4.4"))

    assert binding.text_of(message.this) == text


def test_the_private_session_functions_take_a_bare_pointer(peer):
    pointer = peer.session.native.session.this
    peer.session.numbers = (7, 20)
    header = f"35=0|34=7|49=THEM|52={quickfix.SendingTime().getString()}|56=US|"

    binding.receive(pointer, frame("4.4", header.replace("|", SOH)), binding.now())
    binding.set_next_out(pointer, 30)
    binding.send(pointer, quickfix.Message(frame("4.4", f"35=0{SOH}"), False).this)

    assert (binding.next_in(pointer), binding.next_out(pointer)) == (8, 31)


def test_one_field_carries_a_whole_body_unchanged_time_after_time(peer):
    for body in (REPORT, REPORT.replace("O1", "longer than before " * 20), REPORT.replace("O1", "é")):
        peer.session.detach()  # so that QuickFIX frames it
        peer.session.send(body, is_in_order=True)

        sent = peer.session.sent[-1]
        header = f"35=8|34={value_of(sent, 34)}|49=US|52={value_of(sent, 52)}|56=THEM|".replace("|", SOH)
        assert sent == frame("4.4", header + body.removeprefix(f"35=8{SOH}"))


def test_a_heartbeat_falls_due_by_the_whole_second_in_which_it_last_sent(peer):
    peer.say("A", "98=0|108=1|141=Y|", number=1)
    step_ns = binding.SENT_TIME_STEP_NS
    time.sleep((0.9 * step_ns - time.time_ns()) % step_ns / 1e9)  # QuickFIX reads the system's clock itself
    peer.session.send(REPORT)
    time.sleep(-time.time_ns() % step_ns / 1e9 + 0.01)

    assert [value_of(each, 35) for each in peer.say("0")] == ["0"]  # though the report is only 0.1 s old


def test_the_pointer_set_with_ctypes_reaches_the_sessions_own_store(peer):
    peer.session.numbers = (7, 20)

    store = peer.session.native._memory

    assert (store.getNextTargetMsgSeqNum(), store.getNextSenderMsgSeqNum()) == (7, 20)


def test_it_resends_what_is_put_in_its_store_and_shows_a_gap_fill_late(peer):
    """Sender.to_admin puts each gap fill back ahead of the message that follows the gap."""
    for body in (f"35=0{SOH}", REPORT, f"35=0{SOH}", REPORT):
        peer.session.send(body)

    answers = peer.say("2", "7=2|16=0|")

    assert [(value_of(each, 35), value_of(each, 34), value_of(each, 36)) for each in answers] == [
        ("4", "2", "3"),
        ("8", "3", None),
        ("4", "4", "5"),
        ("8", "5", None),
    ]
    assert peer.session.numbers == (3, 6)


def test_it_answers_a_resend_request_whose_number_is_used_up(peer):
    """The slices of a long request all have one number."""
    peer.session.send(REPORT)

    answers = peer.say("2", "7=2|16=2|", number=2) + peer.say("2", "7=2|16=2|", number=2)

    assert [value_of(each, 37) for each in answers] == ["O1", "O1"]
    assert peer.session.numbers[0] == 3


def test_its_log_tells_why_a_logon_was_rejected(tmp_path):
    peer = Peer(tmp_path)
    peer.session.attach(peer)
    peer.say("A", "57=|98=0|108=30|")

    assert binding.REJECTED_EVENT.match(peer.session.rejection).groups() == ("Tag specified without a value", "57")
    peer.session.close()


def test_an_exception_from_a_callback_asks_for_a_reject(peer):
    [reject] = peer.say("2", "7=50|16=0|")

    assert [value_of(reject, tag) for tag in (35, 371, 373)] == ["3", "7", "5"]


def test_its_log_words_each_routine_event_as_we_expect(tmp_path, events):
    acceptor = Peer(tmp_path)
    acceptor.session.attach(acceptor)
    acceptor.say("A", "57=|98=0|108=30|")
    acceptor.session.detach()
    acceptor.session.attach(acceptor)
    acceptor.say("A", "98=0|108=30|141=Y|")
    acceptor.session.send(REPORT)
    acceptor.say("2", "7=1|16=0|")
    acceptor.say("5")
    acceptor.session.close()
    initiator = Peer(tmp_path, initiator=True).log_on()
    initiator.session.log_out("done")
    initiator.say("5")
    initiator.session.close()

    assert [start for start in binding.ROUTINE_EVENTS if not any(line.startswith(start) for line in events)] == []


FAULTS = {
    "UNKNOWN_TAG": {"kind": "0", "body": "4999=x|"},
    "MISSING_TAG": {"kind": "1"},
    "UNEXPECTED_TAG": {"kind": "0", "body": "55=XYZ|"},
    "EMPTY_VALUE": {"kind": "1", "body": "112=|"},
    "BAD_VALUE": {"kind": "D", "body": ORDER.replace("54=1", "54=?")},
    "BAD_FORMAT": {"kind": "D", "body": ORDER.replace("38=1", "38=x")},
    "BAD_COMP_ID": {"kind": "0", "sender": "OTHER"},
    "BAD_SENDING_TIME": {"kind": "0", "sent": "20010101-00:00:00"},
    "UNKNOWN_MESSAGE_TYPE": {"kind": "??"},
    "REPEATED_TAG": {"kind": "1", "body": "112=a|112=b|"},
    "TAG_OUT_OF_ORDER": {"kind": "1", "body": "112=a|50=DESK|"},
    "BAD_GROUP_COUNT": {"kind": "D", "body": f"{ORDER}453=2|448=P|447=D|452=1|"},
}


@pytest.mark.parametrize("wording, code", binding.REJECT_CODES.items())
def test_it_words_each_reject_as_we_expect(peer, wording, code):
    reject = peer.say(**FAULTS[code])[0]

    assert f"|58={code}: " in readable(reject), f"QuickFIX no longer says {wording!r}"
