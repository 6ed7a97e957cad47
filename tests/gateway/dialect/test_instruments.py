"""Names that a member may not send, and that we must still read elsewhere."""

import pytest

from gateway.dialect.instruments import away_symbol_of, reported_symbol, symbol_of
from matching import Engine
from matching.reasons import Refusal
from tests.end_to_end.peers import CALL


def test_an_away_market_may_have_ids_of_its_own():
    own_id = {"48": "8812345", "22": "8"}

    assert away_symbol_of({"55": CALL} | own_id, Engine()) == CALL
    assert away_symbol_of({"55": "XYZ"} | own_id, Engine()) == "XYZ"
    with pytest.raises(Refusal):
        symbol_of({"55": "XYZ"} | own_id)


def test_a_stored_report_whose_parts_disagree_names_the_series_that_traded():
    report = {"55": "XYZ", "200": "202702", "201": "1", "202": "50", "461": "OPXXXX", "541": "20270115"}

    assert reported_symbol(report) == CALL
    with pytest.raises(Refusal):
        symbol_of(report)
