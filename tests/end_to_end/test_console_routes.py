"""The routes that the console alone needs."""

import pytest

from tests.end_to_end.peers import CALL, PUT, STRIKES, entry, expect
from tests.end_to_end.running import maker


@pytest.fixture(scope="module")
def listed(module_venue):
    return module_venue(series=[PUT, "XYZ270115P00047125", CALL, *STRIKES], aways=["AWAY1"])


def test_the_chain_has_our_best_prices_and_the_national_best(listed):
    away, (mm1, ann) = listed.aways["AWAY1"], listed.logon("MM1", "ANN")
    away.accept()
    mm1.quote("1.00", "1.20", 10)
    ann.buy(3, "1.00")
    ann.buy(4, "0.95")
    away.quote("0.90", "1.15")

    chain = listed.get("/api/classes/XYZ/chain")

    assert (chain["expiries"], chain["series"], chain["strikes"]) == (["2027-01-15", "2027-02-19"], 303, 2)
    odd, fifty = chain["rows"]
    assert (odd["strike"], odd["call"], fifty["strike"]) == ("47.125", None, "50.00")
    assert fifty["call"]["bid"] == {"price": "1.00", "size": 13, "national": "1.00"}
    assert fifty["call"]["offer"] == {"price": "1.20", "size": 10, "national": "1.15"}
    assert fifty["put"]["bid"] == {"price": None, "size": 0, "national": None}


@pytest.mark.parametrize(
    ("query", "strikes"),
    [("", [1, 2]), ("offset=299", [300]), ("offset=300", []), ("strike=99.5", [100, 101]), ("strike=999", [300])],
)
def test_the_chain_comes_in_pages(listed, query, strikes):
    rows = listed.get(f"/api/classes/XYZ/chain?expiry=2027-02-19&limit=2&{query}")["rows"]
    assert [row["strike"] for row in rows] == [f"{each}.00" for each in strikes]


@pytest.mark.parametrize(
    ("path", "status", "field"),
    [
        ("classes/NOPE/chain", 404, "root"),
        ("classes/XYZ/chain?expiry=2030-01-01", 404, "expiry"),
        ("classes/XYZ/chain?limit=201", 422, "limit"),
        ("classes/XYZ/chain?strike=nan", 422, "strike"),
        ("book/NOPE/participants", 404, "symbol"),
        ("sessions/NOPE/messages", 404, "comp_id"),
    ],
)
def test_a_bad_question_names_its_field(listed, path, status, field):
    answer = listed.http.get(f"/api/{path}")
    assert (answer.status_code, answer.json()["field"]) == (status, field)


def test_participants_come_in_time_order_and_a_long_queue_is_counted(listed):
    mm2, bob = listed.logon("MM2", "BOB")
    mm2.symbol = bob.symbol = STRIKES[0]
    bob.buy(7, "2.00", "11=first|47=F")
    mm2.quote("2.00", "2.20", 10)
    for _ in range(25):
        bob.buy(1, "2.00")

    [level] = listed.get(f"/api/book/{STRIKES[0]}/participants")["bids"]

    assert (level["size"], level["count"], len(level["participants"])) == (42, 27, 20)
    assert level["participants"][:2] == [
        {"firm": "BOB", "what": "order first", "standing": "dealer", "size": 7},
        {"firm": "MM2", "what": "quote", "standing": "market-maker", "size": 10},
    ]


def test_the_ticket_says_why_and_its_orders_outlive_a_restart(venue):
    running = venue()
    terms = {"symbol": CALL, "side": "buy", "quantity": 5}
    assert running.http.post("/api/console/orders", json=terms | {"price": "1.01"}).json()["code"] == "BAD_TICK"
    unfilled = running.post("/api/console/orders", **terms, price="1.00", time_in_force="ioc")
    assert (unfilled["status"], unfilled["why"].partition(":")[0]) == ("cancelled", "NO_LIQUIDITY")
    resting = running.post("/api/console/orders", **terms, price="1.00")["client_id"]

    running.restart()
    running.post("/api/console/orders", **terms, price="0.95")

    assert [each["price"] for each in running.get("/api/console/orders")] == ["0.95", "1.00"]
    assert running.post(f"/api/console/orders/{resting}/cancel")["status"] == "cancelled"
    assert running.book() == ([("0.95", 5)], [])
    assert [running.http.post(f"/api/console/orders/{each}/cancel").status_code for each in (resting, "x")] == [
        409,
        404,
    ]


def test_the_ticket_still_shows_how_an_order_ended_once_the_next_day_has_begun(venue):
    running = venue()
    running.post("/api/console/orders", symbol=CALL, side="buy", quantity=5, price="1.00")
    running.post("/api/console/orders", symbol=CALL, side="sell", quantity=2, price="1.00")

    running.post("/api/classes/XYZ/close")
    running.post("/api/classes/XYZ/preopen")

    shown = [(each["status"], each["filled"]) for each in running.get("/api/console/orders")]
    assert shown == [("filled", 2), ("expired", 2)]


def test_messages_are_decoded_bounded_and_hold_no_password(venue, fix):
    running = venue({"MM1": maker(password="hunter2")}, fix=fix)
    mm1 = running.client("MM1")
    mm1.logon(running.fix_port, "141=Y|554=hunter2")
    mm1.buy(5, "1.00", "58=554=hunter2")
    path = "/api/sessions/MM1/messages?limit=200"

    assert "hunter2" not in running.http.get(path).text
    logon, answer, order, *_ = reversed(running.get(path))
    assert (logon["direction"], answer["direction"], order["is_whole"]) == ("in", "out", True)
    assert ["35", "MsgType", "D", "NewOrderSingle"] in order["fields"]
    assert ["54", "Side", "1", "Buy"] in order["fields"]
    assert running.get(f"{path}&after={order['id']}")[-1]["id"] == order["id"] + 1

    for _ in range(100):
        mm1.sync()
    expect(mm1.mass_quote([entry(number, PUT) for number in range(200)]), "35=b")
    kept = running.get(path)
    assert (len(kept), kept[0]["id"]) == (200, 2 * mm1.number)  # each message had one answer
    assert [each["fields"][2][2] for each in kept if not each["is_whole"]] == ["i"]
    assert running.get(f"{path}&after=99999") == kept


def test_the_last_refused_logons_are_kept_without_passwords(venue):
    running = venue({"ANN": {"password": "hunter2"}})
    for _ in range(100):
        assert running.client("NOBODY").logon(running.fix_port) is None
    assert running.client("ANN").logon(running.fix_port, "141=Y|56=hunter2|554=hunter2") is None

    answer = running.http.get("/api/refused-logons")

    assert "hunter2" not in answer.text and len(answer.json()) == 100
    last, stranger, *_ = answer.json()
    assert (last["id"], last["came"]["56"]) == (101, "(a password)")
    assert stranger["came"] == {
        "8": "FIX.4.2",
        "35": "A",
        "49": "NOBODY",
        "56": "HYBRID",
        "34": "1",
        "108": "300",
        "141": "Y",
    }
    assert stranger["reason"].endswith("expected one of ANN")
