"""QuickFIX's C++ objects point to each other. No order of Python's clean-up may crash, and closing frees them all."""

import gc
import os
import subprocess
import sys
import weakref
from pathlib import Path

import pytest
import quickfix
from structlog.testing import capture_logs

from gateway.fix import binding
from gateway.fix.tagvalue import value_of
from tests.gateway.fix.peer import Peer

SESSION_ID = ("FIX.4.4", "US", "THEM")


@pytest.mark.parametrize("initiator", [False, True])
def test_close_frees_everything_though_the_session_is_still_referred_to(tmp_path, initiator):
    gc.collect()
    files_before = set(os.listdir("/dev/fd"))  # noqa: PTH208
    session = Peer(tmp_path, initiator).log_on().session
    wrappers = [weakref.ref(each) for each in session.native._owned]
    assert quickfix.Session.doesSessionExist(quickfix.SessionID(*SESSION_ID))

    session.close()

    assert not quickfix.Session.doesSessionExist(quickfix.SessionID(*SESSION_ID))
    assert set(os.listdir("/dev/fd")) <= files_before  # noqa: PTH208
    assert [each() for each in wrappers] == [None] * 5
    assert session.native not in binding._open_sessions


@pytest.mark.parametrize(
    "use",
    [
        lambda peer: peer.say("0", number=2),
        lambda peer: peer.session.send("35=0\x01"),
        lambda peer: peer.session.tick(quickfix.UtcTimeStamp.now()),
        lambda peer: peer.session.log_out("bye"),
        lambda peer: peer.session.detach(),
        lambda peer: peer.session.numbers,
        lambda peer: setattr(peer.session, "numbers", (1, 1)),
    ],
    ids=["feed", "send", "tick", "log_out", "detach", "read numbers", "set numbers"],
)
def test_use_after_close_is_an_error_that_says_so(tmp_path, use):
    peer = Peer(tmp_path).log_on()
    peer.session.close()
    peer.session.close()

    with pytest.raises(binding.SessionClosedError, match="the FIX session THEM is closed"):
        use(peer)


def test_a_session_cannot_be_closed_while_quickfix_is_running_it(tmp_path):
    peer = Peer(tmp_path)
    peer.logged_on = peer.received = lambda session, *_: session.close()

    with capture_logs() as logs:
        peer.log_on().say("j", "372=8|380=0|")

    assert [each["event"] for each in logs].count("fault in a session callback") == 2
    assert value_of(peer.say("1", "112=alive|")[0], 112) == "alive"
    peer.session.close()


def test_sessions_left_open_survive_the_collector_and_the_interpreters_exit(tmp_path):
    program = f"""
import gc, pathlib, quickfix
from tests.gateway.fix.peer import Peer
directory = pathlib.Path({str(tmp_path)!r})
Peer(directory).log_on()
gc.collect()
heartbeat = quickfix.Message()
heartbeat.getHeader().setField(35, "0")
quickfix.Session.sendToTarget(heartbeat, quickfix.SessionID(*{SESSION_ID}))  # calls back into the forgotten session
kept = Peer(directory, initiator=True).log_on()
Peer(directory).log_on().session.close()
"""
    result = subprocess.run(
        [sys.executable, "-X", "dev", "-c", program], cwd=Path(__file__).parents[3], capture_output=True, text=True
    )

    assert result.returncode == 0, result.stderr
