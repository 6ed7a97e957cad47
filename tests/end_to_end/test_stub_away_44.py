"""The stub on FIX 4.4. `Router` holds each message to the stock dictionary, and to the specification's text."""

from typing import get_args

import pytest

from gateway.tools.away_stub.scenario import Action, Flaw
from tests.end_to_end import specification, stock
from tests.end_to_end.test_stub_away import CALL, QUOTES, Router
from tests.end_to_end.test_stub_away_api import running_stub, values

LIES = ("fill-twice", "overfill", "nonsense")
RULES = [
    *({"action": action} for action in get_args(Action) if action not in ("disconnect", "send-order", "nonsense")),
    *({"action": "nonsense", "flaw": flaw} for flaw in get_args(Flaw) if flaw != "garbled"),
]


@pytest.fixture(scope="module")
def shared_stub(tmp_path_factory):
    with running_stub(tmp_path_factory.mktemp("stub"), QUOTES) as stub:
        yield stub


@pytest.fixture
def stub(shared_stub):
    shared_stub.do("reset")
    return shared_stub


@pytest.fixture
def router(stub):
    router = Router(stub.fix_port, "4.4")
    router.subscribe("XYZ")
    yield router
    router.log_out()


def pairs(message):
    return [(int(tag), value.decode()) for tag, value in message.pairs]


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: "-".join(rule.values()))
def test_each_action_does_on_44_what_it_does_on_42(stub, rule):
    answers = {}
    for version in ("4.2", "4.4"):
        stub.do("reset")
        router = Router(stub.fix_port, version)
        router.expects_lies = rule["action"] in LIES
        router.subscribe("XYZ")
        stub.do("rules", hold=True, **rule)
        answers[version], seen = router.order(12), router.messages
        stub.do("release")
        answers[version] += router.answers()
        history = specification.Session(version)
        for message in seen + router.messages:
            stock.check(version, pairs(message))
            if not router.expects_lies:
                history.see(pairs(message))
        router.log_out()

    assert answers["4.4"] == answers["4.2"]
    assert answers["4.4"] or rule["action"] == "silent"


def test_a_fill_a_correction_and_a_bust_each_have_their_exec_type(stub, router):
    router.order(10)
    reports = [each for each in router.messages if each.get(35) == b"8"]
    stub.do("correct", price="1.10")
    stub.do("bust")
    router.answers()
    reports += router.messages

    assert [values(each, 150, 39, 32, 31, 14, 528) for each in reports] == [
        ["0", "0", "", "", "0", "A"],
        ["F", "2", "10", "1.15", "10", "A"],
        ["G", "2", "10", "1.10", "10", "A"],
        ["H", "4", "10", "1.10", "0", "A"],
    ]
    history = specification.Session("4.4")
    for report in reports:
        history.see(pairs(report))


def test_a_bust_cannot_be_spelled_as_in_42(stub, router):
    router.order(10)
    assert stub.post("bust", json={"spelling": "ExecTransType"}).json()["field"] == "spelling"


def test_order_capacity_gives_the_kind(stub, router):
    stub.do("rules", action="reject", kind="P")
    assert router.order(1, more={528: "P"}) == ["rejected 0/0 SCENARIO_REJECT"]
    assert router.order(50, price="0.50", more={528: "R"}) == ["new 0/50", "filled 50@0.50 50/0"]  # Satisfaction


@pytest.mark.parametrize(("more", "reason"), [({38: 0}, "13"), ({54: 5}, "11"), ({55: "ABC"}, "1")])
def test_a_reject_gives_the_reason_that_44_has(router, more, reason):
    router.order(1, more=more)
    assert values(router.messages[0], 150, 103) == ["8", reason]


def test_a_garbled_message_is_of_the_sessions_version(stub, router):
    stub.do("rules", action="nonsense", flaw="garbled")
    router.send("D", (11, "G"), (55, CALL), (54, 1), (60, "20270104-15:00:00"), (38, 1), (40, 1))
    data = b""
    while b"58=noise" not in data:
        data += router.socket.recv(65536)
    assert data.count(b"8=FIX.4.4\x01") == 2


def test_a_logon_of_the_other_version_cannot_take_the_session(stub, router):
    with pytest.raises(AssertionError, match="hung up"):
        Router(stub.fix_port, "4.2")
    assert router.order(1)[-1] == "filled 1@1.15 1/0"
