"""The kept copy of the pages' index saves a start from reading their labels, and never changes what it finds."""

import asyncio
import errno

import pytest

from gateway.journal import page_file
from gateway.journal.chores import run_at_once
from gateway.journal.files import DamageError
from gateway.journal.page_file import PageFile
from gateway.journal.records import Snapshot, VenueState
from gateway.journal.snapshots import Pending
from gateway.journal.writer import Journal
from matching import Engine, queries
from tests.matching.venue import Venue


class CountedPages(PageFile):
    labels_read = 0

    def labels(self, first):
        for each in super().labels(first):
            self.labels_read += 1
            yield each


class Day:
    def __init__(self, path):
        self.venue, self.pages = Venue(), PageFile(path)
        self.venue.engine.use_pages(self.pages)
        self.index = path.with_suffix(".index")

    def end_order(self, client_id):
        self.venue.cancel(self.venue.buy("ANN", 1, "1.00", client_id=client_id))

    def snapshot(self):
        self.saving = saving = self.venue.engine.begin_saving()
        saving.finish()
        self.pages.flush()
        return saving.state, saving.parts, self.pages.end()

    def keep_index(self):
        run_at_once(self.pages.keep_index(self.saving.index_parts()))

    def restart(self, snapshot, *client_ids):
        """Which of these orders it finds, and how many labels it read."""
        state, parts, end = snapshot
        engine, pages = Engine(), CountedPages(self.pages.path, end)
        engine.use_pages(pages)
        engine.restore(state, parts)
        return [each for each in client_ids if queries.order(engine, "ANN", each)], pages.labels_read


@pytest.fixture
def day(tmp_path):
    return Day(tmp_path / "ended.pages")


def test_a_start_reads_only_the_labels_of_newer_pages(day):
    day.end_order("old")
    day.snapshot()
    day.keep_index()
    day.end_order("new")

    assert day.restart(day.snapshot(), "old", "new", "never") == (["old", "new"], 1)


def test_a_damaged_copy_is_passed_over(day):
    day.end_order("old")
    snapshot = day.snapshot()
    day.keep_index()
    sound = day.index.read_bytes()
    without_last_record, middle = sound[: -len(b"end") - 12], len(sound) // 2

    for damaged in (b"", sound[:100], sound[:-1], without_last_record, sound[:middle] + b"x" + sound[middle + 1 :]):
        day.index.write_bytes(damaged)
        assert day.restart(snapshot, "old") == (["old"], 1)


def test_a_start_still_finds_a_damaged_page(day):
    day.end_order("old")
    snapshot = day.snapshot()
    day.pages.path.write_bytes(day.pages.path.read_bytes().replace(b"old", b"odd"))
    day.keep_index()

    with pytest.raises(DamageError, match=r"ended\.pages"):
        day.restart(snapshot)


def test_a_copy_that_finds_no_room_leaves_nothing_and_is_not_soon_tried_again(day, monkeypatch):
    def parts():
        yield b"part"
        raise OSError(errno.ENOSPC, "No space left on device")

    day.end_order("old")
    day.snapshot()
    monkeypatch.setattr(page_file, "_LEAST_UNINDEXED_BYTES", 1)
    assert day.pages.is_index_due()
    run_at_once(day.pages.keep_index(parts()))

    assert not day.pages.is_index_due()
    assert list(day.index.parent.iterdir()) == [day.pages.path]


def test_a_copy_of_another_venues_index_is_passed_over(day, tmp_path):
    other = Day(tmp_path / "other.pages")
    other.end_order("odd")
    day.end_order("old")
    snapshot = day.snapshot()
    assert other.snapshot()[2] == snapshot[2]
    other.keep_index()
    other.index.rename(day.index)

    assert day.restart(snapshot, "old") == (["old"], 1)


def test_an_older_snapshot_passes_over_a_newer_copy_and_deletes_it_before_writing_pages(day):
    day.end_order("old")
    older = day.snapshot()
    day.end_order("new")
    day.snapshot()
    day.keep_index()

    assert day.restart(older, "old", "new") == (["old"], 1)
    assert day.index.exists()
    pages = PageFile(day.pages.path, older[2])
    pages.kept_index()
    pages.add(b"label", b"page")
    pages.flush()
    assert not day.index.exists()


def test_a_new_day_counts_only_in_snapshots_that_have_seen_it(day):
    day.end_order("old")
    before = day.snapshot()
    day.keep_index()
    day.venue.close()
    day.venue.preopen()
    assert day.restart(day.snapshot(), "old") == ([], 0)

    day.keep_index()
    assert day.restart(before, "old") == (["old"], 1)


def test_a_journal_keeps_a_copy_once_there_are_enough_pages(tmp_path, monkeypatch):
    journal = Journal(tmp_path, fsync=False, segment_bytes=None, keep_bytes=10**9)
    journal.begin()
    day = Day(journal.archive.pages)
    head = Snapshot(VenueState(None, 0, 0, [], [], {}, {}), {}, {})

    async def snapshot():
        journal.snapshot_in_background(Pending(head, day.venue.engine.begin_saving(), day.pages, []))
        await asyncio.wait(asyncio.all_tasks() - {asyncio.current_task()})

    day.end_order("old")
    asyncio.run(snapshot())
    assert not day.index.exists()

    monkeypatch.setattr(page_file, "_LEAST_UNINDEXED_BYTES", day.pages.end() + 1)
    day.end_order("new")
    asyncio.run(snapshot())
    journal.close()
    assert day.restart(day.snapshot(), "old", "new") == (["old", "new"], 0)
