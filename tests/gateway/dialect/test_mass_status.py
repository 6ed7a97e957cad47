"""A refused mass status ends with a last report, and never says that a session with open orders has none."""

import pytest

from gateway.journal.records import Received
from tests.end_to_end.peers import CALL
from tests.gateway.core.bare_venue import NOW_NS, BareVenue


@pytest.mark.parametrize(
    "scope, exceeded_rate, expected",
    [
        ("585=3", 0, {35: "8", 37: "NONE", 39: "8", 11: None, 911: None, 912: "Y"}),
        ("585=2|311=NONE", 0, {35: "8", 911: "0", 912: "Y"}),
        ("585=7", 1, {35: "j", 379: "all"}),
    ],
)
def test_a_refusal_while_an_order_is_open(tmp_path, scope, exceeded_rate, expected):
    bare = BareVenue(tmp_path, {"comp_id": "ANN", "fix": "4.4"})
    bare.send("ANN", f"35=D|11=buy|54=1|55={CALL}|38=1|40=2|44=1.00")
    text = f"8=FIX.4.4|35=AF|584=all|{scope}|10=000|".replace("|", "\x01")

    [(_, pairs)] = bare.handle(Received(NOW_NS, "ANN", 3, text, "", exceeded_rate))

    assert {tag: dict(pairs).get(tag) for tag in expected} == expected
