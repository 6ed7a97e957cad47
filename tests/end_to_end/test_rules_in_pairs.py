"""Where one protection or rule meets another."""

import signal

import pytest

from tests.end_to_end.peers import CALL, expect
from tests.end_to_end.running import maker


def test_a_killed_firm_is_asked_for_a_quote_in_the_crowd_and_cannot_answer(venue):
    exchange = venue()
    exchange.post("/api/firms/MM1/kill")
    answer = {"firm": "MM1", "bid": "1.00", "bid_size": 10, "offer": "1.20", "offer_size": 10}
    refused = exchange.http.post("/api/obligations/outcry-requests", json={"symbol": CALL, "responses": [answer]})
    assert (refused.json()["code"], refused.json()["field"]) == ("FIRM_BLOCKED", "responses.0.firm")

    exchange.post("/api/obligations/outcry-requests", symbol=CALL, responses=[], to="MM1")
    [duty] = [each for each in exchange.get("/api/obligations") if each["firm"] == "MM1"]
    assert duty["outcry_requests"] == 1


def test_the_dpm_is_firm_at_par_after_a_trip_and_a_crash(venue):
    exchange = venue({"MM1": maker("dpm", qrm={"XYZ": {"contracts": 2, "seconds": 5}}), "ANN": {}}, auto_ex_max=5)
    dpm, ann = exchange.logon("MM1", "ANN")
    dpm.quote("1.00", "1.20", 50)
    order_id = ann.buy(20)[0][37]
    ann.sell(3)
    expect(dpm.sync(), "32=3", "58=QRM_TRIPPED")
    exchange.restart(signal.SIGKILL)
    ann = exchange.logon("ANN")
    exchange.post(f"/api/floor/orders/{order_id}/book")
    expect(ann.sync(), "32=20|31=1.20")


@pytest.mark.parametrize("owners_fix", ["4.2", "4.4"])
def test_the_copy_of_a_duplicates_reject_leaves_the_first_order_as_it_stands(venue, owners_fix):
    copies = {"COPY42": {"role": "drop-copy"}, "COPY44": {"role": "drop-copy", "fix": "4.4"}}
    exchange = venue({"ANN": {"fix": owners_fix}, "BOB": {}} | copies)
    ann, bob, old, new = exchange.logon("ANN", "BOB", *copies)
    ann.buy(10, "1.00", "11=A")
    bob.sell(4, "1.00")
    old.sync(), new.sync(), ann.sync()
    ann.sell(7, "2.00", "11=A")
    for reader in (old, new):
        expect(reader.sync(), "150=8|103=6|58=DUPLICATE_ORDER|37=1|39=1|54=1|38=10|14=4|151=6")
