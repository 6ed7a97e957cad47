"""Names that a member may not send, and that we must still read elsewhere."""

import pytest

from gateway.dialect.instruments import away_symbol_of, reported_symbol, symbol_and_naming, symbol_of
from matching import Engine
from matching.commands import ListClass
from matching.reasons import Refusal
from matching.rules import ClassRules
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


def test_a_month_with_no_day_follows_the_listing_each_time():
    month = {"55": "XYZ", "200": "202701", "201": "1", "202": "50"}
    for listed in (CALL, CALL.replace("270115", "270122")):
        engine = Engine()
        engine.apply(ListClass(rules=ClassRules(root="XYZ"), symbols=(listed,), appointments=()))

        assert symbol_and_naming(month, "4.2", engine)[0] == listed


def test_a_remembered_series_is_named_back_in_each_sessions_own_version():
    parts = {"55": "XYZ", "201": "1", "202": "50", "541": "20270115"}
    for version, expiry in 2 * [("4.2", "200=202701\x01205=15"), ("4.4", "541=20270115")]:
        found = symbol_and_naming(parts, version, Engine())

        assert found == (CALL, f"55=XYZ\x01201=1\x01202=50\x01{expiry}\x01")
