"""Several stubs in one test, with a venue and without."""

import pytest

from gateway.testing import VenueError
from tests.end_to_end.test_stub_away import CALL, Router

OFFER = {"symbol": CALL, "offer": "1.10"}


def test_each_stub_has_its_scenario_and_a_call_waits_for_a_long_chase(start_hybrid):
    fickle = {"quote": [OFFER], "rule": [{"action": "reject"}]}
    honest = {"quote": [OFFER | {"offer": "1.15"}], "linkage": {"fix": "4.4"}}
    hybrid = start_hybrid(aways={"E": None, "D": None, "C": None, "B": None, "A": honest}, scenario=fickle)

    assert hybrid.away is hybrid.aways["E"]
    assert hybrid.log_on("CLIENT1").buy(CALL, 5, "1.20").fills == [(5, "1.15", "A")]
    assert [len(stub.received("D")) for stub in hybrid.aways.values()] == [1] * 5

    sender = hybrid.aways["A"]
    for kind in "APS":
        sender.post("/api/orders", symbol=CALL, side="buy", price="1.00", kind=kind)
    endings = [(each[8], each[58].partition(":")[0]) for each in sender.received("8") if 58 in each]
    assert endings == [("FIX.4.4", "NO_LIQUIDITY"), ("FIX.4.4", "NO_LIQUIDITY"), ("FIX.4.4", "NO_TRADE_THROUGH")]


@pytest.mark.parametrize(
    ("description", "why"),
    [
        ({"aways": "AWAY1"}, "write one CompID or more"),
        ({"aways": []}, "write one CompID or more"),
        ({"aways": ["A", "A"]}, "two stubs have the CompID A"),
        ({"aways": ["A B"]}, "comp_id"),
        ({"aways": {"A": 5}}, "a scenario is a file's name"),
        ({"scenario": {"away": {"fix": "4.4"}}}, "logs on to a stub with FIX 4.2"),
    ],
)
def test_a_bad_description_names_the_cause(start_hybrid, description, why):
    with pytest.raises(VenueError, match=why):
        start_hybrid(**description)


def test_lone_stubs_are_told_apart_and_keep_to_their_version(start_away):
    first, second = start_away(fix="4.4", scenario={"quote": [OFFER]}), start_away(router="MINE")
    assert [(each.comp_id, each.router) for each in (first, second)] == [("AWAY1", "HYBRID"), ("AWAY2", "MINE")]
    with pytest.raises(AssertionError, match="hung up"):
        Router(first.fix_port, "4.2")
    router = Router(first.fix_port, "4.4")
    assert router.order(1)[-1] == "filled 1@1.10 1/0"
    assert (len(first.received("D")), second.received()) == (1, [])
    router.log_out()

    for keys, why in [({"fix": "4.3"}, "fix"), ({"rooter": "X"}, "rooter"), ({"port": 9879}, "the fixture chooses")]:
        with pytest.raises(VenueError, match=why):
            start_away(**keys)
