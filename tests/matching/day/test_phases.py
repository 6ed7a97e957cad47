import pytest

from matching import Engine, commands, events
from tests.matching.venue import BUY, CALL, GTC, MARKET_MAKER, PUT, Venue, before_the_open, cents

OPEN = commands.OpenClass("XYZ")
STEPS = {"preopen": commands.PreopenClass, "rotation": commands.OpenClass}
STEPS |= {"halted": commands.HaltClass, "closed": commands.CloseClass}
ALLOWED = {
    "preopen": ["rotation", "halted", "closed"],
    "rotation": ["halted", "closed"],
    "open": ["halted", "closed"],
    "halted": ["rotation", "closed"],
    "closed": ["preopen", "rotation"],
}


@pytest.mark.parametrize("state", ALLOWED)
@pytest.mark.parametrize("wanted", STEPS)
def test_every_change_of_state(state, wanted):
    market = Venue(start="open" if state == "open" else "preopen")
    if market.state != state:
        market.apply(STEPS[state]("XYZ"))

    assert market.refusal(market.apply, STEPS[wanted]("ABC")) == "UNKNOWN_CLASS"
    if wanted in ALLOWED[state]:
        assert market.apply(STEPS[wanted]("XYZ")).events == [events.ClassChanged("XYZ", wanted)]
    else:
        assert market.refusal(market.apply, STEPS[wanted]("XYZ")) == "WRONG_STATE"


def test_the_notice_follows_a_seeded_delay():
    def delay_ns(seed):
        engine = Engine(seed)
        engine.apply(commands.ListClass(before_the_open().rules, (CALL,)))
        engine.apply(OPEN)
        due_ns = engine.next_timer_ns()
        assert engine.apply(commands.Tick(), due_ns) == [events.OpeningNotice("XYZ", due_ns + 5 * 10**9)]
        return due_ns

    delays = [delay_ns(seed) for seed in range(20)]

    assert delays == [delay_ns(seed) for seed in range(20)]
    assert len(set(delays)) == 20
    assert max(delays) <= 2 * 10**9


def test_expected_prices_are_published_until_the_period_ends():
    quiet = "XYZ270115C00055000"
    market = before_the_open(symbols=(CALL, PUT, quiet), opening_delay=0, eop_period=7)
    for symbol in (CALL, quiet):
        market.quote("MM1", "1.00-1.20", 25, symbol)
    for symbol in (CALL, PUT):
        market.buy("A", 10, symbol=symbol)

    assert market.apply(OPEN).of(events.ExpectedOpening) == [events.ExpectedOpening(CALL, 120, 10, 10, 25)]
    market.buy("B", 5, "1.20")
    outcome = market.advance(6.999)
    assert (outcome.events[-1], outcome.prints) == (events.ExpectedOpening(CALL, 120, 15, 15, 25), [])
    assert market.advance(0.001).prints == [(15, "1.20")]


def test_series_open_by_expiry_with_puts_and_calls_alternating():
    order = [
        f"XYZ{expiry}{right}000{strike}000" for expiry in (270115, 270219) for strike in (45, 50) for right in "PC"
    ]
    market = before_the_open(symbols=tuple(reversed(order)))
    for symbol in order:
        market.quote("MM1", "1.00-1.20", symbol=symbol)

    assert [each.symbol for each in market.rotate().of(events.SeriesOpened)] == order


def test_a_halt_keeps_orders_and_quotes_and_ends_through_a_rotation(market, at):
    market.quote("MM1", at("1.00-1.20"))
    market.halt()

    assert market.order("A", at.side, 5, at("1.25")).kinds == ["Accepted"]
    assert market.rotate().prints == [(5, at("1.20"))]


def test_a_halt_stops_a_rotation_and_the_retrying_of_a_shut_series():
    market = before_the_open()
    market.buy("A", 5)
    market.rotate()
    market.halt()
    assert market.quote("MM1", "1.00-1.20").prints == []
    market.apply(OPEN)
    market.halt()

    assert market.advance(60).events == []


def test_the_close_expires_day_orders_and_pulls_quotes(market, at):
    market.quote("MM1", at("1.00-1.20"))
    day = market.order("A", at.side, 5, at("1.05"))
    market.order("B", at.side, 7, at("1.10"), time_in_force=GTC)

    assert market.close().notices == [("MM1", "CLASS_CLOSED")]
    assert market.status(day).status == "expired"
    assert (market.depth(at.side), market.depth(at.contra)) == ([(7, at("1.10"))], [])
    assert market.refusal(market.order, "A", at.side, 5, at("1.05")) == "CLASS_CLOSED"
    assert market.quote("MM1", at("1.00-1.20")).codes == ["CLASS_CLOSED"]


def test_a_gtc_order_keeps_its_place_and_its_id_the_next_day(market, at):
    market.order("A", at.side, 5, at("1.10"), time_in_force=GTC, client_id="kept")
    market.order("A", at.side, 5, at("1.10"), client_id="free")
    market.close()
    market.preopen()

    assert market.refusal(market.order, "A", at.side, 5, at("1.10"), client_id="kept") == "DUPLICATE_ORDER"
    assert market.order("A", at.side, 5, at("1.10"), client_id="free").kinds == ["Accepted"]
    market.quote("MM1", at("1.00-1.20"))
    market.order("B", at.contra, 5)
    fills = market.rotate().of(events.Filled)
    assert [each.order.ticket.client_id for each in fills if each.order.ticket.firm == "A"] == ["kept"]


def test_a_gtc_order_can_be_cancelled_overnight(market):
    order = market.buy("A", 5, "1.10", time_in_force=GTC)
    market.close()

    assert market.refusal(market.replace, order, quantity=4) == "CLASS_CLOSED"
    assert market.cancel(order).kinds == ["Ended"]


def test_a_closing_rotation_switches_execution_off_and_trades_once_more(at):
    market = Venue(closing_rotation=True)
    market.quote("MM1", at("1.00-1.20"))

    assert market.close().of(events.OpeningNotice) == [events.OpeningNotice("XYZ", 5 * 10**9, is_closing=True)]
    order = market.order("A", at.side, 15, at("1.20"))
    assert order.prints == []
    assert market.advance(5).prints == [(10, at("1.20"))]
    assert (market.state, market.status(order).status, market.bids(), market.offers()) == ("closed", "expired", [], [])


def test_a_halt_ends_a_lock_and_the_quotes_meet_in_the_rotation(at):
    market = Venue(counting_period=1)
    market.quote("MM1", at("1.00-1.20"))
    market.quote("MM2", at("1.25-1.40"), 20)

    assert market.halt().notices == [("MM2", "QUOTE_RESTORED")]
    assert market.advance(5).events == []
    assert market.rotate().prints == [(10, at("1.25"))]


def test_the_close_ends_a_lock_with_no_trade(at):
    market = Venue(counting_period=1)
    market.quote("MM1", at("1.00-1.20"))
    market.quote("MM2", at("1.25-1.40"))

    assert market.close().notices == [("MM1", "CLASS_CLOSED"), ("MM2", "CLASS_CLOSED")]
    assert (market.advance(5).events, market.bids(), market.offers()) == ([], [], [])


@pytest.mark.parametrize("stop", [Venue.halt, Venue.close])
def test_a_groups_claims_stand_and_its_balances_do_not_trade(at, stop):
    market = Venue(n_second=1)
    market.order("A", at.contra, 30, at("1.20"))
    market.order("B", at.contra, 30, at("1.25"), time_in_force=GTC)
    market.order("MM1", at.side, 10, at("1.20"), origin=MARKET_MAKER)
    market.quote("MM2", at("1.20-1.40"), 20)
    market.order("MM3", at.side, 100, at("1.25"), origin=MARKET_MAKER)
    stop(market)

    assert [fill[:2] for fill in market.advance(1).all_fills] == [("MM1", 6), ("MM2", 7), ("MM3", 17)]
    balances = [(83, at("1.25")), (17, at("1.20"))]
    assert market.depth(at.side) == (balances if stop is Venue.halt else [])


@pytest.mark.parametrize(("stop", "status"), [(Venue.halt, "new"), (Venue.close, "expired")])
@pytest.mark.parametrize("has_response", [False, True])
def test_an_exposure_ends_with_no_trade(at, stop, status, has_response):
    market = Venue(better_away="hal")
    market.away("AWAY", at("1.00-1.15"))
    order = market.order("A", at.side, 10, at("1.20"))
    response = market.respond("MM1", 10) if has_response else None

    assert stop(market).prints == []
    assert (market.advance(5).events, market.links, market.status(order).status) == ([], [], status)
    assert response is None or market.status(response).leaves == 0


@pytest.mark.parametrize(("stop", "status"), [(Venue.halt, "partly filled"), (Venue.close, "expired")])
def test_a_linkage_order_that_is_out_may_still_fill(market, at, stop, status):
    market.quote("MM1", at("1.00-1.20"))
    market.away("AWAY", at("1.00-1.15"))
    order = market.order("A", at.side, 30, at("1.20"))
    stop(market)

    assert market.away_fill(10).all_fills == [("A", 10, at("1.15"))]
    assert market.status(order).status == status


def test_queued_orders_wait_through_a_halt_and_only_gtc_ones_through_the_close():
    market = Venue(auto_ex_max=5)
    market.quote("MM1", "1.00-1.20")
    day = market.buy("A", 10, "1.20")
    market.buy("B", 10, "1.20", time_in_force=GTC)
    market.halt()

    assert market.refusal(market.outcry, day, "1.15", ("MM2", 10)) == "WRONG_STATE"
    assert market.queued() == [("A", 10, "par"), ("B", 10, "par")]
    market.close()
    assert market.queued() == [("B", 10, "par")]


def test_stops_sleep_until_the_opening_and_only_gtc_ones_overnight(market, at):
    day = market.order("A", at.side, 3, stop_cents=cents(at("1.20")))
    market.order("B", at.side, 4, stop_cents=cents(at("1.20")), time_in_force=GTC)
    market.close()
    assert market.status(day).status == "expired"
    market.preopen()
    market.quote("MM1", at("1.00-1.20"))

    assert market.order("C", at.side, 5, at("1.20")).kinds == ["Accepted"]
    assert market.rotate().prints == [(5, at("1.20")), (4, at("1.20"))]


def test_a_market_order_that_waits_for_the_opening_can_be_cancelled_or_expire():
    market = before_the_open()
    first, second = (market.order(firm, BUY, 5) for firm in "AB")
    market.cancel(first)
    market.close()

    assert [market.status(each).status for each in (first, second)] == ["cancelled", "expired"]
    market.preopen()
    market.quote("MM1", "1.00-1.20")
    assert market.rotate().of(events.SeriesOpened) == [events.SeriesOpened(CALL, 0, 0)]
