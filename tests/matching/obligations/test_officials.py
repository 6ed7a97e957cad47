"""Calls to quote, requests for a quote in open outcry, and excused time."""

import pytest

from matching import Engine, commands
from tests.matching.obligations.test_obligations import row, seconds
from tests.matching.venue import CALL, PUT, Venue, two_sides


def play(market, script):
    def restart():
        saved, market.engine = market.engine.save(), Engine()
        market.engine.restore(saved)

    steps = {
        "single": lambda: market.apply(commands.CallToQuote("MM1", "XYZ", (CALL, PUT), "OBO")),
        "continuous": lambda: market.apply(commands.CallToQuote("MM1", "XYZ", (CALL,), "OBO", True)),
        "for100": lambda: market.apply(commands.CallToQuote("MM1", "XYZ", (CALL,), "OBO", True, 100)),
        "end": lambda: market.apply(commands.EndCall("CALL-1")),
        "call": lambda: market.quote("MM1", "1.00-1.20"),
        "put": lambda: market.quote("MM1", "1.00-1.20", symbol=PUT),
        "wide": lambda: market.quote("MM1", "1.00-6.10"),
        "pull": lambda: market.apply(commands.CancelQuotes("MM1")),
        "down": lambda: market.apply(commands.SetOutage(True)),
        "up": lambda: market.apply(commands.SetOutage(False)),
        "excuse": lambda: excuse(market, 0, 20),
        "halt": market.halt,
        "restart": restart,
    }
    for step in script.split():
        steps[step]() if step in steps else market.advance(float(step))


def excuse(market, start_s, end_s):
    return market.apply(commands.ExcuseTime("MM1", "XYZ", start_s * 10**9, end_s * 10**9, "OBO", "its line failed"))


@pytest.mark.parametrize(
    ("script", "outcome"),
    [
        ("single 10", "pending"),
        ("single 10.001", "missed"),
        ("call put single pull 60", "met"),
        ("single call pull 10 put 60", "met"),
        ("single call 11 put", "missed"),
        ("single wide put 11", "missed"),
        ("single 5 down 60 up 5 call put", "met"),
        ("single 6 restart 6 call put", "missed"),
        ("continuous 11 call 99", "met"),
        ("continuous 11.1 restart call 98.9", "missed"),
        ("continuous call 50 wide 50", "missed"),
        ("continuous call 50 end pull 50", "met"),
        ("continuous call 50 halt pull 50", "met"),
        ("for100 call 110 pull 50", "met"),
        ("continuous 20 call 50 excuse", "met"),
    ],
)
def test_a_call_is_met_or_missed(script, outcome):
    market = Venue(days_on_hybrid=1)  # so that the firm owes nothing else
    play(market, script)

    assert ([call.outcome for call in row(market).sheet.calls], row(market).is_met) == ([outcome], outcome != "missed")


@pytest.mark.parametrize(
    ("answer", "terms", "expected"),
    [
        (("1.00-1.25", 10), {}, {"DPM": (0, 1), "MM1": (1, 1), "MM2": (0, 1)}),
        (("1.00-1.25", 10), {"present": ()}, {"DPM": (0, 1), "MM1": (1, 1)}),
        (("1.00-1.25", 10), {"present": ("MM3",), "is_thin": True}, {"DPM": (0, 1), "MM1": (1, 1), "MM3": (0, 1)}),
        (None, {"present": ("MM3", "MM4"), "asked_by": "MM4"}, {"DPM": (0, 1), "MM3": (0, 1)}),
        (("1.00-1.30", 10), {"to": "MM1"}, {"MM1": (0, 1)}),
        (("1.00-1.25", 9), {"to": "MM1"}, {"MM1": (0, 1)}),
        (("1.00-", 10), {"to": "MM1"}, {"MM1": (0, 1)}),
        (("1.00-1.25", 1), {"to": "MM1", "is_for_broker_dealer": True}, {"MM1": (1, 1)}),
    ],
)
def test_who_owes_an_answer_in_open_outcry(answer, terms, expected):
    market = Venue({"DPM": "dpm", "RMM": "rmm"})
    for firm in ("MM2", "RMM"):
        market.quote(firm, "1.00-1.20", symbol=PUT)
    responses = (commands.SpokenQuote("MM1", *two_sides(*answer)),) if answer else ()
    market.apply(commands.ReportQuoteRequest(CALL, responses, **terms))

    asked = [each for each in market.engine.obligations.today(0) if each.sheet.outcry_requests]
    assert {each.firm: (each.sheet.outcry_answered, each.sheet.outcry_requests) for each in asked} == expected
    assert [each.firm for each in asked if each.is_met] == [firm for firm in expected if expected[firm][0]]


@pytest.mark.parametrize("given_at_s", [0, 15, 50])
def test_an_excuse_is_the_same_before_during_or_after_the_gap(given_at_s):
    market = Venue({"MM1": "dpm"}, (CALL,))
    market.advance(given_at_s)
    excuse(market, 10, 30)
    excuse(market, 20, 40)
    play(market, f"restart {50 - given_at_s} call 50")

    assert (seconds(market), row(market).sheet.excused_ns, row(market).sheet.gap_count) == ((70, 20), 30e9, 2)


def test_an_excuse_reaches_back_and_forward_over_days():
    market = Venue({"MM1": "dpm"}, (CALL,))
    for day in range(2):
        market.advance(10)
        market.close()
        market.preopen()
        if not day:
            excuse(market, 0, 1000)
        market.rotate()

    days = [each.sheet for each in market.engine.obligations.earlier() if each.firm == "MM1"]
    market.advance(5)
    assert [(each.missed_ns, each.excused_ns) for each in days] == [(0, 10e9), (0, 10e9)]
    assert seconds(market) == (0, 0)
