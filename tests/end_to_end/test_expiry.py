"""Good-till-date orders, and the expiry of series: rulebook section 12. 15 January 2027 is a Friday."""

import signal

import pytest

from tests.end_to_end.peers import CALL, PUT, expect
from tests.end_to_end.test_schedule import state_at

EXPIRED = "150=C|39=C|151=0|58=ORDER_EXPIRED"
SATURDAY, LATER, OLD = "XYZ270116C00050000", "XYZ270219C00050000", "XYZ160115C00050000"


def started(venue, start="2027-01-14T10:00:00-06:00", schedule=None, **settings):
    tables = {} if schedule is None else {"schedule": schedule}
    settings = {"series": [CALL, PUT, SATURDAY, LATER, OLD], "opening_delay": 0} | settings
    return venue(exchange={"clock_start": start}, tables=tables, **settings)


def test_a_time_ends_an_order_and_a_replace_moves_or_drops_it(venue, fix):
    exchange = started(venue, fix=fix)
    ann, soon, later = exchange.logon("ANN"), "59=6|126=20270114-16:00:10", "59=6|126=20270114-16:00:20.500"
    expect(ann.buy(1, "1.00", "59=6"), "150=8|58=MISSING_TAG")
    expect(ann.buy(1, "1.00", "59=6|126=20270114-16:00:00"), "150=8|58=TOO_LATE")
    expect(ann.buy(1, "1.00", "59=6|432=20270113"), "150=8|58=TOO_LATE")
    for no_date in ("20270230", "2027", "2027-01-15"):
        expect(ann.buy(1, "1.00", f"59=6|432={no_date}"), "150=8|58=BAD_FORMAT|432=")
    expect(ann.buy(1, "0.50", "59=6|432=99991231"), "150=0|59=6|432=99991231")
    expect(ann.buy(1, "1.00", f"{soon}|432=20270115"), f"150=0|{soon}|432=20270115")
    moved, dropped = (ann.buy(size, "1.00", soon)[0][11] for size in (2, 3))
    expect(ann.replace(moved, 2, "1.00", "59=6|432=20270113"), "35=9|58=TOO_LATE")
    expect(ann.replace(moved, 2, "1.00", later), f"150=5|{later}")
    expect(ann.replace(dropped, 3, "1.00", "59=1"), "150=5|59=1|126=")

    exchange.advance(10)
    expect(ann.sync(), f"{EXPIRED}|38=1|{soon}")
    exchange.restart()
    ann = exchange.logon("ANN")
    exchange.advance(60)
    expect(ann.sync(), f"{EXPIRED}|38=2|60=20270114-16:00:20.500")
    assert exchange.book() == ([("1.00", 3), ("0.50", 1)], [])


def test_a_day_or_gtc_order_ends_at_its_expiry_or_its_time_in_force_whichever_is_first(venue, fix):
    exchange = started(venue, fix=fix)
    ann = exchange.logon("ANN")
    terms = ["59=0|126=20270114-16:00:10", "59=0|126=20270114-23:59:59", "59=1|432=20270114", "59=1|432=20991231"]
    for size, each in enumerate(terms, 1):
        expect(ann.buy(size, "1.00", each), f"150=0|{each}")
    expect(ann.buy(5, "1.00", "59=1|126=19700101-00:00:00|432=00000000"), "150=0|126=|432=")
    expect(ann.buy(6, "1.00", "59=3|432=20270113"), "150=0|432=", "150=4")

    exchange.advance(10)
    expect(ann.sync(), f"{EXPIRED}|38=1")
    exchange.restart(signal.SIGKILL)
    ann = exchange.logon("ANN")
    exchange.post("/api/classes/XYZ/close")
    assert sorted((each[38], each[151]) for each in ann.sync()) == [("2", "0"), ("3", "0")]
    assert exchange.book() == ([("1.00", 4 + 5)], [])


def test_without_a_schedule_a_date_ends_at_an_official_s_close_or_at_midnight_in_chicago(venue):
    exchange = started(venue, fix="4.4")
    ann = exchange.logon("ANN")
    legs = f"555=2|600={CALL}|623=1|624=1|600={PUT}|623=1|624=1"
    spread = f"35=AB|11=S|54=1|55=XYZ|{legs}|60=20270114-16:00:00|38=4|40=2|44=2.00|59=6|432=20270114"
    expect(ann.ask(spread), "150=0|432=20270114", "150=D")
    ann.buy(2, "1.00", "59=6|432=20270115")
    ticket = {"symbol": CALL, "side": "buy", "quantity": 1, "price": "0.50", "time_in_force": "gtd"}
    assert exchange.http.post("/api/console/orders", json=ticket).json()["field"] == "time_in_force"
    exchange.post("/api/console/orders", **ticket, expire_date="2027-01-14")
    exchange.post("/api/console/orders", **ticket, expire_time="2027-01-15T09:00:00-06:00")

    exchange.post("/api/classes/XYZ/close")
    expect(ann.sync(), f"{EXPIRED}|11=S")
    assert exchange.book() == ([("1.00", 2), ("0.50", 1)], [])
    state_at(exchange, "2027-01-15T23:59:59-06:00")
    assert exchange.book() == ([("1.00", 2)], [])
    exchange.advance(1)
    expect(ann.sync(), f"{EXPIRED}|38=2")


def test_a_date_with_no_close_ends_at_the_last_close_before_it(venue):
    exchange = started(venue, schedule={"holidays": ["2027-01-18"], "time_zone": "America/New_York"})
    ann = exchange.logon("ANN")
    for size, day in enumerate(("14", "18", "19"), 1):
        ann.buy(size, "1.00", f"55={LATER}|59=6|432=202701{day}")
    state_at(exchange, "2027-01-20T10:00:00-05:00")
    expect(ann.sync(), *(f"{EXPIRED}|38={n}|60=202701{day}-20:00:00.000" for n, day in ((1, 14), (2, 15), (3, 19))))


@pytest.mark.parametrize(
    ("new", "reports"),
    [
        (None, [EXPIRED]),
        ("59=6|126=20270114-16:00:02", ["150=5", EXPIRED]),
        ("59=6|432=20270115", ["150=5"]),
    ],
)
def test_an_order_that_is_away_at_its_time_goes_by_its_latest_terms(venue, new, reports):
    exchange = started(venue, aways=["AWAY1"])
    away, ann = exchange.aways["AWAY1"], exchange.logon("ANN")
    away.accept()
    away.quote("1.00", "1.15")
    order = ann.buy(10, "1.20", "59=6|126=20270114-16:00:01")[0][11]
    if new:
        expect(ann.replace(order, 10, "1.05", new), "150=E")
    exchange.advance(2.5)
    expect(ann.sync())
    exchange.advance(1)
    expect(ann.sync(), *reports)


@pytest.mark.parametrize(("how", "closing_rotation"), [(signal.SIGTERM, False), (signal.SIGKILL, True)])
def test_a_series_ends_at_its_last_close_and_stays_ended(venue, how, closing_rotation):
    exchange = started(venue, "2027-01-15T10:00:00-06:00", {}, fix="4.4", closing_rotation=closing_rotation)
    mm1, ann, bob = exchange.logon("MM1", "ANN", "BOB")
    mm1.quote("1.00", "1.20")
    ann.buy(1, "1.20")
    for symbol in (CALL, SATURDAY, LATER, OLD):
        ann.buy(1, "0.50", f"55={symbol}|59=1")
    legs = f"555=2|600={LATER}|623=1|624=1|600={CALL}|623=1|624=2"
    ann.ask(f"35=AB|11=S|54=1|55=XYZ|{legs}|60=20270115-16:00:00|38=4|40=2|44=1.00|59=1")
    bob.ask(f"35=V|262=v|263=1|264=0|265=0|267=1|269=0|146=1|55={CALL}")
    bob.ask(f"35=e|324=s|263=1|55={CALL}")

    state_at(exchange, "2027-01-15T15:01:00-06:00")

    expect(ann.sync(), *(f"150=C|58=SERIES_EXPIRED|55={name}" for name in (CALL, SATURDAY, "XYZ")))
    expect(bob.sync()[-2:], "35=f|326=18|58=SERIES_EXPIRED", "35=W|268=0")
    for _ in range(2):
        assert bob.ask("35=x|320=l|559=4")[0].all(55) == [LATER, OLD]
        assert exchange.get("/api/classes/XYZ")["expired"] == 3
        assert exchange.get("/api/trades/1")["symbol"] == CALL
        exchange.config["class"][0]["min_quote_size"] = 5  # so that the class is listed again
        exchange.restart(how)
        bob = exchange.logon("BOB")
    exchange.post("/api/trades/1/nullify", official="Desk")
    state_at(exchange, "2027-01-18T10:00:00-06:00")
    expect(bob.buy(1, "1.00"), "150=8|58=UNKNOWN_SERIES")
    assert exchange.book(OLD) == exchange.book(LATER) == ([("0.50", 1)], [])
    exchange.config["class"][0]["series"] = [LATER, OLD]
    exchange.restart(how)
    assert exchange.get("/api/classes/XYZ")["expired"] == 0


def test_a_close_ahead_of_the_schedule_does_not_end_a_series(venue):
    exchange = started(venue, "2027-01-15T06:00:00-06:00", {})
    state_at(exchange, "2027-01-15T12:00:00-06:00")
    assert exchange.post("/api/classes/XYZ/close")["series"] == 5
    exchange.restart()
    state_at(exchange, "2027-01-15T15:00:00-06:00")
    assert exchange.get("/api/classes/XYZ")["series"] == 2


def test_a_series_that_ends_while_an_order_is_away_still_takes_the_fill(venue):
    exchange = started(venue, "2027-01-15T14:59:59-06:00", {}, aways=["AWAY1"])
    away, ann = exchange.aways["AWAY1"], exchange.logon("ANN")
    away.accept()
    away.quote("1.00", "1.15")
    ann.buy(10, "1.20", "59=1")
    [routed] = away.sync()
    exchange.advance(1)
    away.fill(routed, 4)
    away.quote("1.00", "1.10")
    expect(ann.sync(), "32=4")
    exchange.restart()
    ann = exchange.logon("ANN")
    exchange.advance(5)
    expect(ann.sync(), "150=C|14=4|58=SERIES_EXPIRED")


def test_series_that_outlived_their_date_without_a_schedule_stay_when_one_is_added(venue):
    exchange = started(venue)
    state_at(exchange, "2027-01-19T10:00:00-06:00")
    exchange.config["schedule"] = {}
    exchange.restart()
    state_at(exchange, "2027-01-20T10:00:00-06:00")
    assert exchange.get("/api/classes/XYZ")["series"] == 5
