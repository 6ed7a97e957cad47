"""What is in mid-flight while matching is suspended, to follow a record of reports."""

import pytest
from msgspec import structs

from matching import commands, events
from matching.terms import Status
from tests.matching.venue import CALL, DAY, GTC, Venue

SECOND_NS = 10**9


def routed_with_a_replace_pending(terms, **changes):
    market = Venue()
    market.away("AWAY1", "-1.15")
    order = market.replace(market.buy("ANN", 10, "1.15", **terms), **changes)
    market.apply(commands.SuspendMatching(frozenset({"ANN"})))
    return market, order


@pytest.mark.parametrize(("old", "new", "status"), [(DAY, GTC, Status.NEW), (GTC, DAY, Status.EXPIRED)])
def test_its_terms_decide_at_the_close(old, new, status):
    market, order = routed_with_a_replace_pending({"time_in_force": old}, time_in_force=new)
    market.close()
    market.apply(commands.ResumeMatching())
    market.away_done()

    assert market.status(order).status is status


def test_its_terms_decide_when_the_old_time_comes():
    soon, later = (commands.GoodTill(seconds * SECOND_NS) for seconds in (1, 60))
    market, order = routed_with_a_replace_pending({"good_till": soon}, good_till=later)
    market.advance(2)
    market.apply(commands.ResumeMatching())
    market.away_done()

    assert market.status(order).status is Status.NEW


def test_it_keeps_the_terms_that_its_report_does_not_repeat():
    market, order = routed_with_a_replace_pending({}, price="1.00", self_match="cancel-both")
    before = market.status(order)
    reported = structs.replace(market.tickets[order.client_id], self_match="")
    replaced = events.Replaced(structs.replace(before, ticket=reported, status=Status.NEW), before.ticket.client_id)
    market.apply(commands.TakeAsDone((replaced,), is_whole=True))
    market.apply(commands.ResumeMatching())

    assert market.status(order).ticket.self_match == "cancel-both"


def test_a_group_is_divided_after_its_series_has_expired():
    def at_the_last_close():
        market = Venue(n_second=2)
        market.apply(commands.ScheduleExpiries({CALL: (SECOND_NS, 60 * SECOND_NS)}))
        market.sell("ANN", 10, "1.10")
        market.quote("MM1", "1.10-1.30")
        market.advance(1)
        assert market.close().of(events.SeriesExpired)
        return market

    fills, market = at_the_last_close().advance(1).of(events.Filled), at_the_last_close()
    market.apply(commands.SuspendMatching(frozenset({"ANN", "MM1"})))
    market.advance(1)

    assert market.apply(commands.TakeAsDone(tuple(fills), is_whole=True)).codes == []
    market.apply(commands.ResumeMatching())
    assert [(fill.interest.firm, fill.quantity) for fill in market.last_trade().fills] == [("ANN", 10), ("MM1", 10)]
