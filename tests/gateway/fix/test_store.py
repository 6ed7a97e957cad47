import pytest

from gateway.fix.store import Store
from gateway.fix.tagvalue import frame

KEPT = [2, 3, 9, 10, 11, 250, 1000]


def report(number, text="é"):
    return frame("4.2", f"35=8\x0134={number}\x0149=US\x0156=THEM\x0158={text}\x01")


@pytest.fixture
def store(tmp_path):
    return Store(tmp_path, "4.2", "US", "THEM")


@pytest.mark.parametrize(
    "first, last, found",
    [
        (0, 5000, KEPT),
        (2, 2, [2]),
        (3, 10, [3, 9, 10]),
        (4, 8, []),
        (12, 999, [250]),
        (1000, 1000, [1000]),
        (1001, 2000, []),
    ],
)
def test_a_range_has_the_messages_that_were_kept(store, first, last, found):
    store.take(map(report, KEPT))

    assert store.between(first, last) == [report(number) for number in found]


def test_a_new_store_has_none(store):
    assert store.between(1, 9) == []


def test_number_1_begins_afresh_even_if_it_is_not_kept(store):
    store.take([report(2, "written"), report(3, "written")])
    store.flush()
    store.take([report(4, "unwritten"), frame("4.2", "35=A\x0134=1\x0149=US\x01"), report(2, "new")])

    assert store.between(1, 9) == [report(2, "new")]


def test_a_long_store_begins_afresh_too(store):
    store.take(report(number, "x" * 100_000) for number in range(2, 20))
    store.flush()

    store.take([report(1), report(2)])

    assert store.between(1, 100) == [report(1), report(2)]
    assert store.body.read_text() == report(1) + report(2)
