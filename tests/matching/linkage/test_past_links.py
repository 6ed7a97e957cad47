"""Linkage orders that have left memory are still in the log, and still take late reports, busts and corrections."""

import pytest

from gateway.journal.page_file import PageFile
from matching import Engine, commands, queries
from matching.terms import BUY
from tests.matching.venue import CALL, Venue


@pytest.fixture
def venue(tmp_path):
    """L1 to L60 were each filled, by an ExecID of F1 to F60, and have been paged out."""
    venue = Venue()
    venue.engine.use_pages(PageFile(tmp_path / "pages"))
    for number in range(1, 61):
        route_and_fill(venue, f"F{number}")
    venue.engine.begin_saving().finish()
    return venue


def route_and_fill(venue, exec_id):
    venue.away("ISE", "1.00-1.20")
    venue.buy("ANN", 2, "1.20", client_id=f"for {exec_id}")
    venue.away_fill(2, exec_id=exec_id)


def bust(venue, link_id, revised_id, exec_id="B1", market="ISE"):
    terms = {"market": market, "link_id": link_id, "exec_id": exec_id, "revised_id": revised_id}
    return venue.apply(commands.AwayRevision(**terms, symbol=CALL, side=BUY, corrected=None))


def log(engine):
    return {each.sent.link_id: [what for _, what in each.answers] for each in queries.linkage_log(engine, 1000)}


def restarted(venue, state, parts=()):
    pages, again = venue.engine.market.cold.pages, Engine()
    pages.flush()
    again.use_pages(pages)
    again.restore(state, parts)
    return again


def test_nothing_of_them_stays_in_memory_or_in_the_snapshot(venue):
    saving = venue.engine.begin_saving()
    saving.finish()

    for engine in (venue.engine, restarted(venue, saving.state, saving.parts)):
        assert not engine.linkage.links and not engine.market.resident.everything()
        assert list(log(engine)) == [f"L{number}" for number in range(60, 0, -1)]
        (newest,) = queries.linkage_log(engine, 1)
        assert (newest.ticket.client_id, newest.filled, newest.outcome) == ("for F60", 2, "filled")
        assert queries.order_id_behind(engine, "L7") == "7"


def test_late_reports_are_judged_and_noted_and_the_line_keeps_its_place(venue):
    link = venue.links[6]
    assert venue.away_fill(2, link=link, exec_id="F7").codes == ["DUPLICATE_FILL"]
    assert venue.away_fill(2, link=link, market="BOX").codes == ["UNKNOWN_ORDER"]
    route_and_fill(venue, "F61")
    venue.engine.begin_saving().finish()
    venue.away_done(link=link)

    for engine in (venue.engine, restarted(venue, venue.engine.save())):
        assert list(log(engine)) == [f"L{number}" for number in range(61, 0, -1)]
        first_words = [each.split()[0] for each in log(engine)["L7"]]
        assert first_words == ["fill", "filled", "refused", "cancelled,"]


@pytest.mark.parametrize("link_id", ["L7", ""])
def test_a_bust_finds_its_fill_once(venue, link_id):
    assert bust(venue, link_id, "F7", market="BOX").codes == ["UNKNOWN_ORDER"]
    bust(venue, link_id, "F7")
    venue.engine.begin_saving().finish()

    assert venue.engine.market.trade(7).is_nullified
    assert log(venue.engine)["L7"][-1] == "bust of F7"
    assert bust(venue, link_id, "F7").codes == ["DUPLICATE_FILL"]
    assert bust(venue, link_id, "F7", exec_id="B2").codes == ["WRONG_STATE"]


def test_a_bust_that_names_only_a_repeated_exec_id_takes_the_latest_fill(venue):
    route_and_fill(venue, "F61")
    venue.away("ISE", "1.00-1.20")
    venue.buy("ANN", 2, "1.20")
    venue.away_fill(2, exec_id="F7")
    venue.engine.begin_saving().finish()
    venue.away_done(link=venue.links[6])

    bust(venue, "", "F7")

    assert [venue.engine.market.trade(each).is_nullified for each in (7, 62)] == [False, True]


def test_a_report_during_a_snapshot_is_kept_but_is_not_in_it(venue):
    venue.away_done(link=venue.links[0])
    route_and_fill(venue, "F61")
    before = log(venue.engine)

    saving = venue.engine.begin_saving()
    for number in (1, 2, 61):
        venue.away_done("rejected", venue.links[number - 1])
    saving.finish()

    assert log(restarted(venue, saving.state, saving.parts)) == before
    late = {each: [*before[each], "rejected, after it had ended"] for each in ("L1", "L2", "L61")}
    assert log(venue.engine) == before | late


def test_a_bust_during_a_snapshot_is_noted(venue):
    route_and_fill(venue, "F61")
    venue.engine.begin_saving()
    bust(venue, "L61", "F61")

    assert log(venue.engine)["L61"][-1] == "bust of F61"


def test_a_standby_that_is_ahead_lets_go_of_them_and_keeps_later_answers(venue):
    standby, pages = Venue(), venue.engine.market.cold.pages
    standby.engine.use_pages(pages)
    for number in range(1, 61):
        route_and_fill(standby, f"F{number}")
    standby.away_done(link=standby.links[6])
    before = log(standby.engine)
    pages.flush()

    standby.engine.follow_pages(0)

    assert not standby.engine.linkage.links and not standby.engine.market.resident.everything()
    assert list(log(standby.engine).items()) == list(before.items())


def test_a_new_day_forgets_them(venue):
    venue.away_done(link=venue.links[0])
    venue.close()
    venue.preopen()

    assert log(venue.engine) == {}
    assert venue.away_done(link=venue.links[0]).codes == venue.away_done().codes == ["UNKNOWN_ORDER"]
