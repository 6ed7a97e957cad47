"""The stub's actions and HTTP API, with simplefix as somebody else's router; then with our own gateway."""

import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import httpx
import pytest

from tests.end_to_end.commands import HYBRID, PROJECT, port, run, started
from tests.end_to_end.peers import AwayMarket, expect
from tests.end_to_end.running import maker
from tests.end_to_end.test_stub_away import CALL, PUT, QUOTES, Router, brief

QUOTE = f"{CALL} bid 10@1.00 offer 10@1.15"
SCENARIOS = PROJECT / "config/scenarios"
NEW, FILLED = "new 0/10", "filled 10@1.15 10/0"


class Stub(httpx.Client):
    def do(self, path, **body):
        response = self.post(path, json=body or None)
        assert response.status_code == 200, response.text
        return response.json()

    def read(self, path):
        return self.get(path).raise_for_status().json()


@contextmanager
def running_stub(directory, scenario):
    (directory / "away.toml").write_text(scenario)
    command = (*HYBRID, "away", "away.toml", "--port", "0", "--http-port", "0")
    with started(directory, *command, until=r"ready.*\n") as (_, output):
        url = f"http://127.0.0.1:{port('http_port', output)}/api"
        with Stub(base_url=url, timeout=20, trust_env=False, verify=False) as stub:
            stub.fix_port = port("fix_port", output)
            yield stub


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
    router = Router(stub.fix_port)
    router.subscribe("XYZ")
    yield router
    if router.socket.fileno() >= 0:
        router.log_out()


def values(message, *tags):
    return [(message.get(tag) or b"").decode() for tag in tags]


def test_a_double_fill_has_a_new_exec_id_and_a_resent_one_the_same(stub, router):
    stub.do("rules", action="fill-twice", times=1)
    stub.do("rules", action="resend", quantity=4, times=1)
    assert router.order(10) == [NEW, FILLED, FILLED]
    assert router.messages[1].get(17) != router.messages[2].get(17)
    assert router.order(10) == [NEW, "part 4@1.15 4/6", "part 4@1.15 4/6", "cancelled 4/0 NO_LIQUIDITY"]
    assert values(router.messages[2], 17, 97) == [*values(router.messages[1], 17), "Y"]
    assert stub.read("rules") == []


def test_a_rule_takes_only_matching_orders(stub, router):
    stub.do("rules", action="overfill", quantity=5, kind="P")
    router.expects_lies = True
    assert router.order(10, more={47: "P"}) == [NEW, "filled 15@1.15 15/0"]
    assert router.order(10) == [NEW, f"{CALL} bid 10@1.00", FILLED]


@pytest.mark.parametrize(
    ("flaw", "tag", "lie"),
    [("wrong-series", 55, PUT), ("wrong-side", 54, "2"), ("bad-price", 31, "1.20"), ("zero-quantity", 32, "0")],
)
def test_nonsense(stub, router, flaw, tag, lie):
    stub.do("rules", action="nonsense", flaw=flaw)
    router.expects_lies = flaw == "zero-quantity"
    router.order(10)
    assert values(router.messages[1], 150, tag) == ["2", lie]


def test_a_fill_for_an_unknown_order_and_a_garbled_one(stub, router):
    stub.do("rules", action="nonsense", times=1)
    stub.do("rules", action="nonsense", flaw="garbled", hold=True)
    assert router.order(10) == [NEW, FILLED]
    assert router.messages[0].get(11) != router.messages[1].get(11)
    router.order(10)
    stub.do("release")
    assert brief(router.read()) == NEW
    garbled = router.parser.get_message()
    assert garbled.encode() != garbled.encode(raw=True)
    assert router.subscribe(CALL, how=0) == [QUOTE]
    assert router.messages[0].get(34) == garbled.get(34)


def test_held_answers_come_when_released(stub, router):
    stub.do("rules", action="fill-late", hold=True, times=1)
    stub.do("rules", action="reject", hold=True)
    assert router.order(10, more={11: "A"}) + router.order(10, more={11: "B"}) == [NEW]
    assert stub.read("held") == [{"order": "A", "action": "fill-late"}, {"order": "B", "action": "reject"}]
    assert stub.do("release", order="B") == {"released": ["B"]}
    assert router.answers() == ["rejected 0/0 SCENARIO_REJECT"]
    stub.do("release")
    assert router.answers() == [FILLED]
    assert [each["fields"]["11"] for each in stub.read("received?type=D")] == ["A", "B"]
    assert [each["type"] for each in stub.read("received")] == ["V", "D", "D"]


def test_going_non_firm(stub, router):
    stub.do("rules", action="non-firm")
    assert router.order(10) == [NEW, QUOTE, "cancelled 0/0 QUOTE_NOT_FIRM"]
    assert router.messages[1].get(276, 2) == b"I"
    stub.do("firm", symbol=CALL)
    stub.do("non-firm", symbol=PUT)
    router.answers()
    assert [values(each, 55, 276) for each in router.messages] == [[CALL, ""], [PUT, "I"]]


def test_trades_are_printed_and_satisfaction_is_paid(stub, router):
    stub.do("rules", action="trade-through", times=2)
    for side, limit, through in ((1, "1.15", "1.10"), (2, "1.00", "1.05")):
        assert router.order(10, limit, side) == [NEW, "X", "cancelled 0/0 TRADED_THROUGH"]
        assert values(router.messages[1], 269, 55, 270, 271) == ["2", CALL, through, "10"]
    stub.do("trades", symbol=PUT, price="0.5", quantity=3)
    assert values(router.read(), 35, 279, 269, 55, 270, 271) == ["X", "0", "2", PUT, "0.50", "3"]
    assert router.order(3, "0.60", symbol=PUT, more={47: "S"}) == ["new 0/3", "filled 3@0.60 3/0"]


@pytest.mark.parametrize("by_rule", [True, False])
def test_a_disconnect_has_no_logout(stub, router, by_rule):
    if by_rule:
        stub.do("rules", action="disconnect")
        router.send("D", (11, "A"), (21, 1), (55, CALL), (54, 1), (60, "20270104-15:00:00"), (38, 10), (40, 1))
        assert brief(router.read()) == NEW
    else:
        stub.do("disconnect")
    with router.socket:
        assert router.parser.get_message() is None and router.socket.recv(1) == b""
    assert stub.read("health") == {"market": False, "linkage": False}


def test_a_new_root_reaches_an_early_subscriber_and_reset_undoes_everything(stub, router):
    other = "ABC270115C00050000"
    assert router.subscribe("ABC") == []
    stub.do("quotes", symbol=other, bid="2", bid_size=7)
    stub.do("rules", hold=True)
    assert router.order(1) == [f"{other} bid 7@2.00"]
    assert stub.read("quotes")[-1].items() >= {"symbol": other, "bid": "2.00", "offer": None}.items()
    stub.do("reset")
    assert router.answers() == [other, QUOTE, f"{PUT} offer 5@0.85"]
    assert stub.read("held") == stub.read("rules") == stub.read("received") == []


def test_sync_waits_for_the_router(stub, router):
    with ThreadPoolExecutor() as pool:
        syncing = pool.submit(stub.do, "sync")
        for _ in range(2):
            [test_id] = values(router.read(), 112)
            assert not syncing.done()
            router.send("0", (112, test_id))
        assert syncing.result() == {}


@pytest.mark.parametrize(
    ("path", "body", "status", "field"),
    [
        ("quotes", {}, 422, "symbol"),
        ("quotes", {"symbol": CALL, "bid": "1.155"}, 422, "bid"),
        ("quotes", {"symbol": CALL, "bid": "NaN"}, 422, "bid"),
        ("quotes", {"symbol": CALL, "bid": {"a": 1}}, 422, "bid"),
        ("quotes", {"symbol": CALL, "ofer": "1"}, 422, "ofer"),
        ("quotes", [], 422, "body"),
        ("rules", {"action": "fil"}, 422, "action"),
        ("rules", {"flaw": "garbled"}, 422, "flaw"),
        ("rules", {"hold": True, "delay": 1}, 422, "delay"),
        ("rules", {"action": "send-order"}, 409, None),
        ("trades", {"symbol": CALL, "price": "0"}, 422, "price"),
        ("trades", {"symbol": CALL, "price": "1"}, 409, "symbol"),
        ("non-firm", {"symbol": "ABC"}, 404, "symbol"),
        ("release", {"order": "A"}, 404, "order"),
        ("release", {}, 409, None),
        ("orders", {"symbol": CALL, "price": "1"}, 422, "side"),
        ("orders", {"symbol": CALL, "price": "1", "side": "buy"}, 409, None),
        ("disconnect", {}, 409, None),
    ],
)
def test_a_bad_request_names_the_field_and_changes_nothing(stub, path, body, status, field):
    before = stub.read("quotes")
    response = stub.post(path, json=body)
    assert (response.status_code, response.json()["field"]) == (status, field)
    assert (stub.read("quotes"), stub.read("rules")) == (before, [])


def test_openapi_describes_the_bodies(stub):
    paths = stub.read(stub.base_url.copy_with(path="/openapi.json"))["paths"]
    assert "hold" in paths["/api/rules"]["post"]["requestBody"]["content"]["application/json"]["schema"]["properties"]


def test_orders_to_the_router_and_their_reports(tmp_path):
    inbound = AwayMarket("HYBRID")
    inbound.target = "AWAY1"
    scenario = f"""{QUOTES}
        [linkage]\nport = {inbound.port}
        [[order]]\nsymbol = "{CALL}"\nside = "sell"\nprice = 1\nkind = "A"
        [[trade]]\nsymbol = "{PUT}"\nprice = 2
        [[rule]]\naction = "send-order"
    """
    with running_stub(tmp_path, scenario) as stub:
        expect(inbound.accept(), f"35=D|55={CALL}|54=2|38=10|40=2|44=1.00|59=3|47=A|1=AWAY1")
        sent = stub.do("orders", symbol=PUT, side="buy", quantity=3, price="0.9", kind="S", account="DPM9")
        [order] = expect(inbound.sync(), f"35=D|11={sent['order']}|54=1|38=3|44=0.90|47=S|1=DPM9")
        expect(inbound.fill(order))
        [report] = stub.read(f"received?session=linkage&order={sent['order']}")
        assert (report["type"], report["fields"]["32"]) == ("8", "3")

        router = Router(stub.fix_port)
        assert router.subscribe(CALL) == [QUOTE]
        assert router.subscribe(PUT) == [f"{PUT} offer 5@0.85", "X"]
        assert router.order(7) == ["new 0/7", "cancelled 0/0 SENT_BACK"]
        expect(inbound.sync(), f"35=D|55={CALL}|54=1|38=7|44=1.15|47=P")
        router.log_out()
        inbound.close()


def test_a_held_answer_needs_the_api(tmp_path):
    (tmp_path / "away.toml").write_text("[[rule]]\nhold = true")
    result = run(tmp_path, *HYBRID, "away", "away.toml", "--port", "0")
    assert result.returncode == 2
    assert "away.toml, [[rule]] 1, hold: only the HTTP API" in result.stderr


def test_our_gateway_passes_on_no_false_fill_and_takes_our_order(tmp_path, venue):
    with socket.create_server(("127.0.0.1", 0)) as reserved:  # each side must know the other's port beforehand
        fix_port = reserved.getsockname()[1]
    scenario = f"[linkage]\nport = {fix_port}\n" + (SCENARIOS / "false-fills.toml").read_text()
    with running_stub(tmp_path, scenario) as stub:
        sessions = {"MM1": maker("dpm"), "ANN": {}, "AWAY1": {"role": "linkage"}}
        exchange = venue(sessions, aways={"AWAY1": stub.fix_port}, exchange={"fix_port": fix_port})
        mm1, ann = exchange.logon("MM1", "ANN")
        mm1.quote("1.00", "1.20", 100)
        for last, market in ((None, "AWAY1"), (None, "AWAY1"), (None, "HYBRID"), ("fill-late", "HYBRID")):
            if last:
                stub.do("rules", action=last, hold=True, times=1)
            stub.do("quotes", symbol=CALL, offer="1.15")
            stub.do("sync")
            reports = ann.buy(10, "1.20")
            stub.do("sync")
            exchange.advance(3)
            if last:
                stub.do("release")
            stub.do("sync")
            expect(reports + ann.sync(), "150=0", f"39=2|32=10|30={market}")
        refusals = [each["fields"]["58"].partition(":")[0] for each in stub.read("received?type=Q")]
        assert len(refusals) == 4 and refusals[2:] == ["OVERFILL", "LATE_FILL"]

        stub.do("quotes", symbol=CALL)
        stub.do("sync")
        sent = stub.do("orders", symbol=CALL, side="buy", price="1.20", kind="A")
        stub.do("sync")
        assert [each["fields"]["39"] for each in stub.read(f"received?order={sent['order']}")] == ["0", "2"]


def test_our_gateway_survives_nonsense_and_claims_satisfaction(tmp_path, venue):
    with running_stub(tmp_path, (SCENARIOS / "nonsense.toml").read_text()) as stub:
        exchange = venue(aways={"AWAY1": stub.fix_port})
        mm1, ann = exchange.logon("MM1", "ANN")
        mm1.quote("1.00", "1.20", 100)
        for _ in stub.read("rules"):
            stub.do("quotes", symbol=CALL, offer="1.15")
            stub.do("sync")
            reports = ann.buy(10, "1.20")
            stub.do("sync")
            exchange.advance(3)
            expect(reports + ann.sync(), "150=0", "39=2|32=10|30=HYBRID")
        assert stub.read("rules") == []

        expect(ann.buy(4, "1.05"), "150=0")
        stub.do("trades", symbol=CALL, price="0.90")
        stub.do("sync")
        assert stub.read("received?type=D")[-1]["fields"].items() >= {"47": "S", "38": "4", "44": "1.05"}.items()
        expect(ann.sync(), "39=2|32=4|31=1.05|30=AWAY1")
