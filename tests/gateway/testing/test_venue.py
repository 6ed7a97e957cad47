"""The fixture's venue, used as a user would."""

import socket
from decimal import Decimal
from subprocess import PIPE
from types import SimpleNamespace

import pytest
import simplefix

from gateway.testing import VenueError, child
from tests.end_to_end.commands import PROJECT
from tests.end_to_end.forked import Forked

CALL = "XYZ270115C00050000"


@pytest.fixture(autouse=True)
def _forked_children(monkeypatch):
    """test_plugin.py and tests/examples start them in new interpreters, as users do."""

    def start(command, start_new_session, **options):
        _python, _m, module, *arguments = command
        return Forked(arguments, module=module, **options)

    monkeypatch.setattr(child, "subprocess", SimpleNamespace(Popen=start, PIPE=PIPE))


@pytest.mark.parametrize(("customer", "maker"), [("CLIENT1", "MM1"), ("CLIENT2", "MM2")])
def test_an_order_is_followed_through_its_life(hybrid, customer, maker):
    ann, mm = hybrid.log_on(customer), hybrid.log_on(maker)
    mm.quote(CALL, "1.00", Decimal("1.2"))
    order = ann.buy(CALL, 15, "1.05")
    assert hybrid.book(CALL) == ("open", [(15, "1.05"), (10, "1.00")], [(10, "1.20")])

    order.replace(15, "1.07")  # off the tick, so the order keeps its name
    order.replace(12, "1.20")
    assert order.fills == [(10, "1.20", "HYBRID")]
    assert [each[32] for each in mm.received("8")] == ["10"]
    order.cancel()
    assert [each.get(150, "refused") for each in order.reports if 30 not in each] == ["0", "refused", "5", "4"]

    [trade] = hybrid.get("/api/trades")
    hybrid.post(f"/api/trades/{trade['id']}/nullify", agreed_by=[customer, maker])
    assert order.fills == []
    mm.log_out()
    assert hybrid.book(CALL) == ("open", [], [])
    assert hybrid.log_on(maker).sell(CALL, 1, "1.00", "ioc").reports[-1][39] == "4"


@pytest.mark.hybrid(counting_period=2)
def test_timers_move_only_with_the_clock(hybrid):
    first, second = hybrid.log_on("MM1"), hybrid.log_on("MM2")
    first.quote(CALL, "1.00", "1.20")
    second.quote(CALL, "1.20", "1.40")
    hybrid.advance(1.999)
    assert first.received("8") == []
    hybrid.advance(0.001)
    assert [(each[32], each[31]) for each in first.received("8")] == [("10", "1.20")]


def test_two_venues_share_nothing(start_hybrid, tmp_path):
    other = "ABC270115C00010000"
    one = start_hybrid(scenario=PROJECT / "config/away.toml")
    two = start_hybrid(classes=[{"root": "ABC", "series": [other]}], sessions=[{"comp_id": "CLIENT1"}], ticks="penny")
    first, second = one.log_on("CLIENT1"), two.log_on("CLIENT1")

    assert first.buy(other, 1, "0.01").reports[0][58].startswith("UNKNOWN_SERIES")
    second.buy(other, 1, "0.01")
    assert two.book(other).bids == [(1, "0.01")]
    assert one.away.get("/api/quotes") and not two.away.get("/api/quotes")


@pytest.mark.hybrid(scenario={"linkage": {}})
def test_the_stub_sends_orders_of_its_own(hybrid):
    hybrid.log_on("MM1").quote(CALL, "1.00", "1.20")
    hybrid.away.post("/api/orders", symbol=CALL, side="buy", price="1.20", quantity=4)
    assert [each[14] for each in hybrid.away.received("8")] == ["0", "4"]


def test_a_dropped_away_line_is_waited_for(hybrid):
    hybrid.away.quote(CALL, offer="1.15")
    hybrid.away.rule("disconnect", times=1)
    assert hybrid.log_on("CLIENT1").buy(CALL, 1, "1.20").reports[0][39] == "0"
    assert hybrid.away.get("/api/health")["market"]


def test_another_engine_can_log_on(hybrid):
    logon = simplefix.FixMessage()
    for pair in ((8, hybrid.sessions["CLIENT2"]), (35, "A"), (49, "CLIENT2"), (56, hybrid.comp_id), (34, 1)):
        logon.append_pair(*pair)
    logon.append_utc_timestamp(52)
    logon.append_strings(["98=0", "108=30"])
    with socket.create_connection((hybrid.host, hybrid.fix_port), timeout=20) as line:
        line.sendall(logon.encode())
        assert b"\x0135=A\x01" in line.recv(4096)
        with pytest.raises(VenueError, match="CLIENT2 was disconnected"):
            hybrid.log_on("CLIENT2")


def test_a_mistaken_call_names_its_cause(hybrid):
    ann = hybrid.log_on("CLIENT1")
    for mistake, cause in [
        (lambda: hybrid.log_on("ANN"), "no session 'ANN'. There are: CLIENT1, CLIENT2, MM1, MM2"),
        (lambda: hybrid.log_on("CLIENT1"), "logged on already"),
        (lambda: hybrid.book("XYZ"), "UNKNOWN_SERIES"),
        (lambda: hybrid.advance(-1), "advance"),
        (lambda: hybrid.away.rule("fil"), "fill"),
        (lambda: ann.buy(CALL, 1, "1.005"), "'1.005' is not whole cents"),
        (lambda: ann.buy(CALL, 1, "NaN"), "'NaN' is not whole cents"),
        (lambda: ann.buy(CALL, 1, "1.00", "gtc"), "time_in_force 'gtc'"),
        (lambda: ann.quote("XYZ", "1.00", "1.20"), "'XYZ' is no series"),
    ]:
        with pytest.raises(VenueError, match=cause):
            mistake()
    ann.send("D", (11, "bare"))
    assert [each[35] for each in ann.received()] == ["3"]
    ann.log_out()
    with pytest.raises(VenueError, match="CLIENT1 is not logged on"):
        ann.buy(CALL, 1)


@pytest.mark.parametrize(
    ("description", "cause"),
    [
        ({"algoritm": "uma"}, "algoritm.*algorithm"),
        ({"n_second": 60}, "n_second"),
        ({"classes": {"root": "XYZ"}}, "classes: write a list of dicts"),
        ({"classes": [{"root": "ABC"}]}, "lists no series"),
        ({"sessions": [{"comp_id": "A"}, {"comp_id": "A"}]}, "Each needs its own"),
        ({"scenario": {"rule": [{"action": "explode"}]}}, "scenario.*explode"),
        ({"scenario": "absent.toml"}, "absent.toml"),
    ],
)
def test_a_mistaken_description_names_its_cause(start_hybrid, description, cause):
    with pytest.raises(VenueError, match=cause):
        start_hybrid(**description)


@pytest.mark.hybrid(sessions=[{"comp_id": "ACME*"}])
def test_a_reset_cancels_the_order_of_a_session_that_a_pattern_admitted(hybrid):
    acme = hybrid.log_on("ACME1")
    acme.buy(CALL, 5, "1.00")
    hybrid.post("/api/sessions", comp_id="NEW", fix="4.4")
    hybrid.log_on("NEW").buy(CALL, 1, "0.50")

    hybrid.reset()

    assert hybrid.book(CALL) == ("open", [], [])
    assert acme.received("8")[-1][58].startswith("VENUE_RESET")
