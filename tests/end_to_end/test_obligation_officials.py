"""Calls to quote, requests in open outcry and excuses: over HTTP, to the firm over FIX, and in the report."""

import csv
import io

import pytest
from typer.testing import CliRunner

from gateway.cli import app
from tests.end_to_end.peers import CALL, expect
from tests.end_to_end.running import maker

WHOSE = {"firm": "MM1", "class": "XYZ", "official": "OBO"}
EXCUSE = WHOSE | {"reason": "its line failed"}


def test_a_day_with_a_call_a_request_and_an_excuse(venue, fix):
    exchange = venue(fix=fix)
    dpm, other = exchange.logon("MM1", "MM2")
    began = exchange.get("/api/clock")["now"]
    call = exchange.post("/api/obligations/calls", **WHOSE, series=[CALL], continuous=True)
    expect(dpm.sync(), "35=B|148=CALLED_TO_QUOTE: CALL-1|58=CALLED_TO_QUOTE", f"35=R|131=CALL-1|55={CALL}")
    expect(other.sync())
    exchange.advance(30)
    assert exchange.post(f"/api/obligations/calls/{call['id']}/end")["outcome"] == "missed"
    expect(dpm.sync(), "35=B|58=CALL_ENDED")

    answer = {"firm": "MM1", "bid": "1.00", "bid_size": 10, "offer": "1.20", "offer_size": 10}
    exchange.post("/api/obligations/outcry-requests", symbol=CALL, responses=[answer], too_few=True)
    exchange.restart()
    excused = exchange.post("/api/obligations/excuses", **EXCUSE, start=began, seconds=30)
    assert (excused["met"], excused["excused_seconds"], excused["gaps"]) == (True, 30, [])

    printed = CliRunner().invoke(app, ["report", str(exchange.config_path), "--only", "obligations", "--format", "csv"])
    columns = ("firm", "met", "calls", "outcry_requests", "outcry_answered", "excused_seconds")
    assert [[row[each] for each in columns] for row in csv.DictReader(io.StringIO(printed.stdout))] == [
        ["MM1", "yes", "1", "1", "1", "30.000"],
        ["MM2", "no", "0", "1", "0", "0.000"],
    ]


@pytest.fixture(scope="module")
def exchange(module_venue):
    return module_venue({"MM1": maker("dpm"), "FAR": maker("rmm")})


@pytest.mark.parametrize(
    ("route", "body", "code", "field"),
    [
        ("calls", WHOSE | {"series": [CALL], "firm": "ANN"}, "NOT_APPOINTED", "firm"),
        ("calls", WHOSE | {"series": [CALL, "ABC"]}, "UNKNOWN_SERIES", "series"),
        ("calls", WHOSE | {"series": []}, "BAD_VALUE", "series"),
        ("calls", WHOSE | {"series": [CALL], "seconds": 5}, "BAD_VALUE", "seconds"),
        ("calls/CALL-9/end", {}, "UNKNOWN_CALL", "id"),
        ("outcry-requests", {"symbol": CALL, "responses": [{"firm": "FAR"}]}, "NOT_PERMITTED", "responses.0.firm"),
        (
            "outcry-requests",
            {"symbol": CALL, "responses": [{"firm": "MM1", "bid": "1.01"}]},
            "BAD_TICK",
            "responses.0.bid",
        ),
        ("excuses", EXCUSE, "BAD_VALUE", "end"),
        ("excuses", EXCUSE | {"end": "noon"}, "BAD_FORMAT", "end"),
        ("excuses", EXCUSE | {"end": "2001-01-01T00:00:00Z"}, "BAD_VALUE", "end"),
    ],
)
def test_a_bad_request_is_named_and_changes_nothing(exchange, route, body, code, field):
    before = exchange.get("/api/obligations")
    refusal = exchange.http.post(f"/api/obligations/{route}", json=body).json()
    assert (refusal["code"], refusal["field"]) == (code, field)
    assert exchange.get("/api/obligations") == before
