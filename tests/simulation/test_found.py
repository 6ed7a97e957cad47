"""The faults that the simulation has found, each cut down to its few inputs."""

import pytest

from gateway.config.schema import AwayConfig, ClassConfig, Config, SessionConfig
from gateway.config.setup import Setup
from gateway.journal.records import Configured
from matching import Role, Side
from matching.commands import HaltClass, NewOrder, OpenClass, PaperOrder, Tick
from tests.simulation.day import Day
from tests.simulation.outside.view import WATCHER
from tests.simulation.world import SYMBOLS

_WATCHER = SessionConfig(WATCHER, "4.4", role="market-maker", appointments={"XYZ": Role.MM})  # for the outside checkers


def _plain_day(*more_sessions, **rules):
    maker = SessionConfig("MM1", role="market-maker", appointments={"XYZ": Role.DPM})
    sessions = (maker, SessionConfig("BOB"), SessionConfig("AWAY1", role="linkage"), *more_sessions)
    classes = (ClassConfig("XYZ", series=SYMBOLS[:1], **rules),)
    return Day(0, setup=Setup.of(Config(classes=classes, sessions=sessions, aways=(AwayConfig("AWAY1"),))))


def _order(day, session, client_id, side, price, *more, kind="D"):
    terms = [(55, SYMBOLS[0]), (54, side), (38, 10), (40, 2), (44, price)]
    return day.send(session, kind, [(11, client_id), *terms, *more])


def _away_offer(day, price):
    day.send("away/AWAY1", "W", [(55, SYMBOLS[0]), (268, 1), (269, 1), (270, price), (271, 10)])


def test_a_customers_paper_order_is_still_a_customers_once_the_floor_session_has_replaced_it():
    day = Day(0)
    day.command(PaperOrder(NewOrder("FLOOR", "FLOOR", "P1", SYMBOLS[0], Side.BUY, 10, 100)))

    step = day.send("FLOOR", "G", [(11, "P2"), (41, "P1"), (55, SYMBOLS[0]), (54, 1), (38, 20), (40, 2), (44, "1.00")])

    order = day.engine.market.resident.by_client_id["FLOOR", "P2"]
    assert step.reports[0].kind == "5"
    assert (order.standing, order.ticket.on_floor) == ("customer", False)


@pytest.mark.parametrize("asked", ["first", "second", "cancel"])
def test_a_status_report_carries_the_id_that_was_asked_about(asked):
    day = _plain_day()
    _order(day, "BOB", "first", 1, "1.00")
    _order(day, "BOB", "second", 1, "1.05", (41, "first"), kind="G")
    day.send("BOB", "F", [(11, "cancel"), (41, "second")])

    (report,) = day.send("BOB", "H", [(11, asked)]).reports

    assert (report.fields["11"], report.status, report.fields["44"]) == (asked, "4", "1.05")


def test_a_hal_response_does_not_trade_past_a_booked_customer():
    day = _plain_day(better_away="hal")
    _order(day, "BOB", "booked", 1, "1.15")
    _away_offer(day, "1.10")
    _order(day, "BOB", "exposed", 1, "1.20")
    _order(day, "MM1", "response", 2, "1.10", (117, "H1"))
    day.now_ns += 10**9 // 2

    step = day.command(Tick())

    assert [(report.client_id, report.kind) for report in step.reports] == [("response", "4")]
    assert [sent["44"] for _, sent in day.ledger.links] == ["1.10"]


def test_a_satisfaction_order_is_refused_in_a_halt():
    day = _plain_day()
    _order(day, "BOB", "bid", 1, "1.15")
    _away_offer(day, "1.10")
    _order(day, "MM1", "through", 2, "1.15")
    day.command(HaltClass("XYZ"))

    ((_, answer),) = _order(day, "AWAY1", "claim", 2, "1.10", (47, "S")).messages

    assert (answer["39"], answer["58"].partition(":")[0]) == ("8", "NOT_OPEN")


def test_an_exposed_customer_does_not_trade_ahead_of_an_older_one_booked_at_the_price():
    day = _plain_day(better_away="hal")
    _order(day, "BOB", "booked", 1, "1.10")
    _away_offer(day, "1.10")
    _order(day, "BOB", "exposed", 1, "1.20")
    _order(day, "MM1", "response", 2, "1.10", (117, "H1"))
    day.now_ns += 10**9 // 2

    step = day.command(Tick())

    assert [(report.client_id, report.kind) for report in step.reports] == [("response", "4")]


def test_the_automatic_floor_comes_back_to_a_cabinet_order_that_new_ticks_have_made_ordinary():
    day = _plain_day(auto_floor=0, start="preopen", opening_delay=0)
    day.command(PaperOrder(NewOrder("BOB", "BOB", "P1", SYMBOLS[0], Side.BUY, 10, 1)))
    day.give(Configured(day.now_ns, _plain_day(auto_floor=0, opening_delay=0, ticks="penny").setup))
    day.send("MM1", "S", [(117, "Q"), (55, SYMBOLS[0]), (132, "1.00"), (133, "1.20"), (134, 10), (135, 10)])
    day.command(OpenClass("XYZ"))
    day.run_out_timers()

    assert list(day.engine.market.books[SYMBOLS[0]].depth(Side.BUY)) == [(100, 10), (1, 10)]


@pytest.mark.parametrize(("stops_session", "filled"), [("MM1", "0"), ("BOB", "17")])
def test_a_participants_fill_or_kill_order_is_stopped_by_its_own_customers_woken_stop(stops_session, filled):
    """The customer is first at the price, and the 30-second rule keeps only its own firm from it."""
    day = _plain_day(_WATCHER, auto_ex_max_market_maker=10)
    terms = [(55, SYMBOLS[0]), (44, "1.15")]
    day.send(stops_session, "D", [(11, "stop"), *terms, (54, 2), (38, 10), (40, 4), (99, "1.25"), (47, "C")])
    day.send("BOB", "D", [(11, "dealer"), *terms, (54, 2), (38, 25), (40, 2), (47, "B")])

    step = day.send("MM1", "D", [(11, "whole"), *terms, (54, 1), (38, 17), (40, 2), (59, 4), (47, "M")])

    last = [report for report in step.reports if report.client_id == "whole"][-1]
    assert (last.fields["14"], last.fields["151"]) == (filled, "0")


def test_a_customers_later_order_is_cancelled_when_its_contracts_return_to_its_firms_exposed_order():
    day = _plain_day(_WATCHER, better_away="hal")
    _away_offer(day, "1.30")
    _order(day, "BOB", "principal", 1, "1.30", (47, "F"))
    _away_offer(day, "1.25")  # the exposed order cannot trade at 1.30 now, so the customer's is booked
    _order(day, "BOB", "customer", 2, "1.15", (47, "C"))
    for size in (7, 3):
        day.send("away/AWAY1", "X", [(268, 1), (279, 0), (269, 2), (55, SYMBOLS[0]), (270, "1.30"), (271, size)])
    _away_offer(day, "1.30")

    reports = []
    for link_id, size in (("L1", 7), ("L2", 3)):
        ids = [(37, "A"), (17, link_id), (20, 0), (11, link_id)]
        reports += day.send("away/AWAY1", "8", [*ids, (55, SYMBOLS[0]), (54, 2), (38, size), (150, 4), (39, 4)]).reports

    (ended,) = reports
    assert (ended.client_id, ended.kind, ended.fields["58"].partition(":")[0]) == ("customer", "4", "EXPOSURE_RULE")


def test_an_exposed_customer_trades_ahead_of_a_later_one_booked_at_the_price_and_then_rests():
    day = _plain_day(better_away="hal")
    _away_offer(day, "1.10")
    _order(day, "BOB", "exposed", 1, "1.20")
    terms = [(55, SYMBOLS[0]), (54, 2), (38, 4), (40, 2), (44, "1.10")]
    day.send("MM1", "D", [(11, "response"), (117, "H1"), *terms])
    _away_offer(day, "1.30")
    _order(day, "BOB", "later", 1, "1.10")
    day.now_ns += 10**9 // 2

    step = day.command(Tick())

    assert {report.client_id: report.fields["32"] for report in step.reports} == {"response": "4", "exposed": "4"}
