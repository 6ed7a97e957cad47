"""The timetable, on the manual clock. Chicago's clocks go forward on Sunday 14 March 2027."""

from datetime import datetime

from tests.end_to_end.peers import CALL, expect


def scheduled(venue, start, **schedule):
    return venue(exchange={"clock_start": start}, tables={"schedule": schedule}, opening_delay=0)


def state_at(exchange, time):
    now = datetime.fromisoformat(exchange.get("/api/clock")["now"])
    exchange.advance((datetime.fromisoformat(time) - now).total_seconds())
    return exchange.get("/api/classes/XYZ")["state"]


def test_a_weekend_a_change_of_clocks_and_a_holiday(venue):
    exchange = scheduled(venue, "2027-03-12T06:00:00-06:00", holidays=["2027-03-15"])
    for time, state in [
        ("2027-03-12T13:29:59Z", "closed"),
        ("2027-03-12T13:30:00Z", "preopen"),
        ("2027-03-12T14:30:00Z", "rotation"),
        ("2027-03-12T14:30:05Z", "open"),
        ("2027-03-12T20:59:59Z", "open"),
        ("2027-03-12T21:00:00Z", "closed"),
        *((f"2027-03-{day}T16:00:00Z", "closed") for day in (13, 14, 15)),
        ("2027-03-16T12:29:59Z", "closed"),
        ("2027-03-16T12:30:00Z", "preopen"),
        ("2027-03-16T13:30:05Z", "open"),
        ("2027-03-16T20:00:00Z", "closed"),
    ]:
        assert state_at(exchange, time) == state, time


def test_one_leap_and_a_restart_pass_through_every_step(venue):
    exchange = scheduled(venue, "2027-03-12T10:00:00-06:00")
    ann = exchange.logon("ANN")
    ann.buy(5, "1.00")
    ann.buy(7, "1.05", "59=1")
    assert state_at(exchange, "2027-03-17T08:00:00-05:00") == "preopen"
    expect(ann.sync(), "150=C|38=5|60=20270312-21:00:00.000")
    exchange.restart()
    mm1, ann = exchange.logon("MM1", "ANN")
    mm1.quote("0.90", "1.05")
    assert exchange.get(f"/api/book/{CALL}")["state"] == "preopen"
    assert state_at(exchange, "2027-03-17T09:00:00-05:00") == "open"
    expect(ann.sync(), "39=2|32=7")
    assert exchange.get("/api/trades")[0]["time"] == "2027-03-17T13:30:05.000+00:00"


def test_a_venue_that_starts_before_the_open_is_preopen(venue):
    exchange = scheduled(venue, "2027-03-12T09:15:00-05:00", time_zone="America/New_York", open="09:30")
    assert state_at(exchange, "2027-03-12T14:29:59Z") == "preopen"
    assert state_at(exchange, "2027-03-12T14:30:05Z") == "open"
