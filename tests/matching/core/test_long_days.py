"""What a long day leaves behind must not hold up trading, and a snapshot that reads it late is still of one moment."""

import pytest

from gateway.journal.page_file import PageFile
from matching import ClassRules, Engine, commands, queries
from tests.matching.venue import CALL, Venue

OTHER = "ABC270115C00050000"


class CountedPages(PageFile):
    reads = 0

    def read(self, place):
        self.reads += 1
        return super().read(place)


@pytest.fixture
def venue(tmp_path):
    venue = Venue()
    venue.engine.use_pages(CountedPages(tmp_path / "pages"))
    return venue


def route_and_fill(venue):
    venue.away("ISE", "1.00-1.20")
    order = venue.buy("ANN", 2, "1.20")
    venue.away_fill(2, exec_id=f"fill of {order.client_id}")
    return order


def test_a_snapshot_does_not_begin_by_copying_the_orders_of_ended_linkage_orders(venue):
    for _ in range(3):
        route_and_fill(venue)
    saving = venue.engine.begin_saving()

    assert not saving._referred


def test_answers_that_come_during_a_snapshot_are_not_in_it(venue):
    for _ in range(2):
        route_and_fill(venue)
    venue.away("ISE", "1.00-1.20")
    venue.buy("ANN", 2, "1.20")
    before = queries.linkage_log(venue.engine, 10)

    saving = venue.engine.begin_saving()
    venue.away_done(link=venue.links[0])
    assert venue.away_fill(1, link=venue.links[1]).codes == ["OVERFILL"]
    venue.away_fill(2)
    route_and_fill(venue)
    venue.away_done()
    saving.finish()

    pages, again = venue.engine.market.cold.pages, Engine()
    pages.flush()
    again.use_pages(pages)
    again.restore(saving.state, saving.parts)
    assert queries.linkage_log(again, 10) == before
    assert queries.last_order_number(again) == 3
    assert [each.order_id for each in again.market.resident.everything()] == ["3"]


def test_a_class_with_a_new_day_costs_no_reading_while_another_keeps_its_trades(venue):
    venue.apply(commands.ListClass(ClassRules("ABC"), (OTHER,), ()))
    for symbol, count in ((OTHER, 1), (CALL, 300)):
        for _ in range(count):
            venue.buy("ANN", 1, "1.00", symbol=symbol)
            venue.sell("BOB", 1, "1.00", symbol=symbol)
        venue.engine.begin_saving().finish()
    venue.close()
    venue.preopen()

    assert queries.last_sales(venue.engine, [CALL]) == {}
    assert [each.symbol for each in queries.latest_trades(venue.engine, None, 100)] == [OTHER]
    assert venue.engine.market.cold.pages.reads == 1


def test_classes_whose_days_end_at_different_times_still_let_go_of_old_pages(venue):
    venue.apply(commands.ListClass(ClassRules("ABC"), (OTHER,), ()))
    pages = venue.engine.market.cold.pages
    ends = []
    for symbol in (CALL, OTHER):
        venue.buy("ANN", 1, "1.00", symbol=symbol)
        venue.sell("BOB", 1, "1.00", symbol=symbol)
        venue.engine.begin_saving().finish()
        ends.append(pages.end())
    venue.close()
    venue.preopen()

    assert venue.engine.market.cold.save().first_place == ends[0] < ends[1]
