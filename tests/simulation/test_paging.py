"""Snapshots that are written between inputs, and that page out what has ended, must change nothing that anyone sees.

The day's own venue never does either, so it is the model. PAGING_SEEDS=500 tries more days.
"""

import os
import shutil
from random import Random

import pytest

from gateway.core.recovery import restored
from gateway.journal.chores import run_at_once
from gateway.journal.records import Snapshot
from gateway.journal.snapshots import Pending, assemble
from matching import queries
from matching.core import saving
from matching.core.interest import Interest
from matching.core.recording import interest_record
from tests.simulation.day import Day

SEEDS = sorted(
    {*range(int(os.environ.get("PAGING_SEEDS", "7"))), 108}
)  # 108 has a group that weights firms its own way


def live_interest(venue):
    """Every field that is stored, of each open order and each quote slot, in the engine's own order."""
    market = venue.engine.market
    orders = [order.copy() for orders in market.open_orders.values() for order in orders]
    sides = [side for book in market.books.values() for it in book.quotes.values() for side in (it.bid, it.offer)]
    quoted = [it.bid.book.symbol for each in market.classes.values() for own in each.quotes.values() for it in own]
    return [interest_record(each) for each in (*orders, *sides)], quoted


def answers(venue, client_ids):
    engine = venue.engine
    symbols = list(engine.market.books)
    return (
        [queries.order(engine, *each) for each in client_ids],
        [queries.trade_details(engine, each) for each in range(queries.last_trade_id(engine) + 2)],
        [queries.latest_trades(engine, symbol, 1000) for symbol in (None, *symbols)],
        queries.last_sales(engine, symbols),
        queries.linkage_log(engine, 10_000),
        [queries.order_id_behind(engine, f"L{number}") for number in range(engine.market.last_ids["link"] + 2)],
        engine.obligations.today(venue.dispatcher.now_ns),
    )


class Unit:
    """A primary that is nearly always writing a snapshot, and its standby. After each snapshot, one may be replaced."""

    def __init__(self, directory, seed):
        self.random = Random(seed)
        self.paths = (directory / f"{number}.pages" for number in range(10_000))
        self.primary, self.standby = restored(None, next(self.paths)), restored(None, next(self.paths))
        self.client_ids = {}
        self.steps = self.index = None

    def __call__(self, day, step):
        assert self.primary.handle(step.given) == step.bodies
        assert self.standby.handle(step.given) == step.bodies
        self.client_ids |= dict.fromkeys(day.engine.market.resident.by_client_id)
        if self.steps:
            self.since.append(step)
            self.go_on(day)
        elif self.random.random() < 0.2:
            head = Snapshot(self.primary.state_around({}), {}, {})
            self.pending = Pending(head, self.primary.engine.begin_saving(), self.primary.pages, [])
            self.steps = self.pending.records()
            self.records, self.since, self.as_it_was = [], [], live_interest(day.venue)

    def go_on(self, day):
        for _ in range(self.random.choice((0, 0, 0, 1, 2))):
            record = next(self.steps, False)
            if record is False:
                self.steps = None
                self.restart(day, assemble(filter(None, self.records)))
                return
            self.records.append(record)

    def restart(self, day, saved):
        pages, followed = self.standby.pages, self.standby.pages.end()
        pages.overwrite(followed, self.primary.pages.bytes_at(followed, saved.pages_end - followed))
        self.standby.engine.follow_pages(followed)
        path = next(self.paths)
        if saved.pages_end:
            shutil.copy(self.primary.pages.path, path)
            self.keep_index()
            if self.index:
                path.with_suffix(".index").hardlink_to(self.index)
        again = restored(saved, path)
        assert live_interest(again) == self.as_it_was
        for step in self.since:
            assert again.handle(step.given) == step.bodies
        venues = [self.primary, self.standby, again]
        self.random.shuffle(venues)
        self.primary, self.standby, _ = venues
        if self.random.random() < 0.2:
            self.compare(day)

    def keep_index(self):
        """Seldom, since a copy is 16 MB. Later restarts use it with the labels of newer pages."""
        if self.random.random() < (0.02 if self.index else 0.3):
            run_at_once(self.pending.keep_index())
            self.index = self.primary.pages.path.with_suffix(".index").rename(next(self.paths))

    def compare(self, day):
        expected = answers(day.venue, self.client_ids)
        assert answers(self.primary, self.client_ids) == expected
        assert answers(self.standby, self.client_ids) == expected


def play(directory, seed):
    unit = Unit(directory, seed)
    day = Day(seed, checkers=(), hooks=[unit]).run()
    unit.compare(day)
    return day, unit


@pytest.mark.parametrize("seed", SEEDS)
def test_a_primary_a_standby_and_a_restart_all_go_on_as_a_venue_that_never_stopped(tmp_path, seed):
    _, unit = play(tmp_path, seed)

    assert unit.primary.pages.end()


@pytest.mark.skipif(not saving.__file__.endswith(".py"), reason="compiled code cannot be monkeypatched")
@pytest.mark.parametrize(("owner", "name"), [(Interest, "preserve"), (saving.Saving, "preserve_slots")])
def test_the_comparison_sees_a_change_that_leaves_no_copy(tmp_path, monkeypatch, owner, name):
    monkeypatch.setattr(owner, name, lambda *_: None)
    with pytest.raises((AssertionError, KeyError)):
        play(tmp_path, 0)
