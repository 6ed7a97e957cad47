"""A class's settings and appointments."""

import pytest

from matching import Appointment, ClassRules, Role, commands
from matching.rules import irregularities
from tests.matching.venue import CALL


@pytest.mark.parametrize(
    ("name", "legal", "illegal", "others"),
    [
        ("root", ["A", "SPXW1"], ["", "xyz", "TOOLONG", "1A"], {}),
        ("uma_parity_weight", [0, 1], [-0.1, 1.1, float("nan")], {}),
        ("entitlement_percent", [(50, 40, 30), (0, 0, 0)], [(51, 0, 0), (0, 41, 0), (0, 0, 31), (-1, 0, 0)], {}),
        ("min_quote_size", [1], [0], {}),
        ("intraday_width", [0.01, "0.25", "table"], [0, 0.001, "wide", float("inf"), float("nan")], {}),
        ("opening_range", [None, 0.4], [0, "table"], {}),
        ("n_second", [0, 5], [-1, 5.1], {}),
        ("counting_period", [0, 10], [-1, 10.1], {}),
        ("counting_period", [0, 1], [1.1], {"kind": "index"}),
        ("eop_period", [5, 60], [4.9, 61], {}),
        ("hal_exposure", [0, 1.5], [1.6], {}),
        ("hal_allocation", [0, 1.8], [1.9], {"hal_exposure": 1.2}),
        ("linkage_timeout", [0.001], [0, float("inf")], {}),
        ("firm_customer_size", [None, 10], [9], {}),
        ("firm_principal_size", [None, 10], [9], {}),
        ("auto_ex_max", [None, 0], [-1], {}),
    ],
)
def test_a_setting_out_of_bounds_is_an_error_that_names_it(name, legal, illegal, others):
    for value in legal:
        assert getattr(ClassRules(**{"root": "XYZ", **others, name: value}), name) == value
    for value in illegal:
        with pytest.raises(ValueError, match=f"^{name} = "):
            ClassRules(**{"root": "XYZ", **others, name: value})


def appoint(roles):
    return tuple(Appointment(f"F{number}", Role(role)) for number, role in enumerate(roles.split()))


@pytest.mark.parametrize(
    ("settings", "roles", "has_linkage", "rule"),
    [
        ({}, "dpm e-dpm mm", True, None),
        ({}, "dpm lmm", False, "8.15A"),
        ({"kind": "index"}, "lmm", True, None),
        ({"kind": "index"}, "mm mm mm rmm", False, None),
        ({"kind": "index"}, "mm mm mm", False, "8.14"),
        ({"kind": "etf"}, "mm mm mm mm", True, "8.14"),
        ({"algorithm": "pro-rata"}, "dpm", False, "6.45A"),
        ({"customer_priority": False}, "dpm", False, "6.45A(a)"),
    ],
)
def test_an_irregular_class_gets_a_warning_that_names_the_rule(settings, roles, has_linkage, rule):
    warnings = irregularities(ClassRules("XYZ", **settings), appoint(roles), has_linkage)

    assert [warning.partition("(Rule ")[2][:-1] for warning in warnings] == ([rule] if rule else [])


def test_two_dpms_are_an_error(market):
    before = market.snapshot()

    assert market.apply(commands.ListClass(market.rules, (CALL,), appoint("dpm dpm"))).codes == ["BAD_VALUE"]
    assert market.snapshot() == before


def test_changing_a_class_pulls_its_quotes_and_keeps_its_orders(market):
    market.quote("MM1", "1.00-1.20")
    market.buy("BOB", 5, "0.95")

    assert market.apply(commands.ListClass(market.rules, (CALL,), appoint("dpm"))).codes == []
    assert market.bids() == [(5, "0.95")]
    assert market.quote("MM1", "1.00-1.20").codes == ["NOT_APPOINTED"]
