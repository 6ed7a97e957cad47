"""An away market's W and X, through a real session. Expected quotes follow FIX 4.2's text on market data."""

import random

import msgspec
import pytest

from gateway.core.venue import Venue
from gateway.dialect import away_book
from gateway.journal.records import LoggedOn, LoggedOut, VenueState
from matching import Side, queries
from matching.prices import dollars
from tests.end_to_end.peers import CALL, PUT
from tests.gateway.dialect.fuzzing import AWAY, Rig

PARTS = "55=XYZ|167=OPT|200=202701|205=15|201=1|202=50"


def x(*entries):
    return f"35=X|268={len(entries)}|{'|'.join(entries)}"


def w(*entries):
    return f"35=W|55={CALL}|268={len(entries)}|{'|'.join(entries)}"


def new(entry_id, price, size=10, kind=1, series=f"55={CALL}"):
    return f"279=0|269={kind}|278={entry_id}|{series}|270={price}|271={size}"


def plain(action, more):
    return f"279={action}|269=1|55={CALL}|{more}"


@pytest.fixture(scope="module")
def shared_rig(tmp_path_factory):
    rig = Rig(tmp_path_factory.mktemp("away"))
    yield rig
    rig.close()


@pytest.fixture
def rig(shared_rig):
    reconnect(shared_rig)
    shared_rig.venue.away.dropped.clear()
    return shared_rig


def reconnect(rig):
    rig.run(LoggedOut(rig.time_ns, AWAY))
    rig.run(LoggedOn(rig.time_ns, AWAY))
    rig.sessions[AWAY].wire.outbox.clear()


def tell(rig, *messages):
    for message in messages:
        assert rig.ask(AWAY, message) == []


def shown(rig):
    """The quotes that count in the NBBO."""
    return ", ".join(
        f"{name} {'bid' if each.side == Side.BUY else 'offer'} {dollars(each.price_cents)}x{each.size}"
        for name, symbol in (("call", CALL), ("put", PUT))
        for each in sorted(queries.away_prices(rig.venue.engine, symbol), key=lambda each: each.side != Side.BUY)
        if each[-1]
    )


def dropped(rig):
    return {code.name: count for (_, code), count in rig.venue.away.dropped.items()}


def restore(rig, **changes):
    saved = msgspec.structs.replace(rig.venue.state(), **changes)
    rig.venue = Venue(msgspec.msgpack.decode(msgspec.msgpack.encode(saved), type=VenueState))


TWO = x(new("A", "1.10", 4), new("B", "1.15", 7))
DEEP = w("269=1|270=1.10|271=4", "269=1|270=1.15|271=7")
CASES = {
    "a delete needs only the id": ([x(new("A1", "1.10")), x("279=2|278=A1")], ""),
    "a worse entry hides no better one": ([TWO], "call offer 1.10x4"),
    "a delete uncovers the next": ([TWO, x("279=2|278=A")], "call offer 1.15x7"),
    "a deeper delete leaves the best": ([TWO, x(f"279=2|269=1|278=B|55={CALL}")], "call offer 1.10x4"),
    "a delete that names only the root": ([TWO, x("279=2|269=1|278=A|55=XYZ")], "call offer 1.15x7"),
    "sizes add up": ([TWO, x(new("C", "1.10", 5))], "call offer 1.10x9"),
    "a change of size": ([TWO, x("279=1|278=A|271=2")], "call offer 1.10x2"),
    "a change of price": ([TWO, x("279=1|278=A|270=1.20")], "call offer 1.15x7"),
    "size 0": ([TWO, x("279=1|278=A|271=0")], "call offer 1.15x7"),
    "size 0 and back": ([TWO, x("279=1|278=A|271=0"), x("279=1|278=A|271=3")], "call offer 1.10x3"),
    "not firm": ([TWO, x("279=1|278=A|276=I"), x("279=1|278=A|271=3")], "call offer 1.15x7"),
    "firm again": ([TWO, x("279=1|278=A|276=I"), x("279=1|278=A|276=A")], "call offer 1.10x4"),
    "a new id": ([TWO, x("279=1|278=C|280=A|270=1.05"), x("279=2|278=C")], "call offer 1.15x7"),
    "an id used again": (
        [x(new("A", "1.10"), "279=2|278=A", new("A", "0.90", 1, 0, f"55={PUT}")), x("279=1|278=A|271=2")],
        "put bid 0.90x2",
    ),
    "a live id stated again": ([TWO, x(new("A", "1.20"))], "call offer 1.15x7"),
    "the same id in two series": (
        [x(new("A", "1.10"), new("A", "0.90", series=f"55={PUT}")), x(f"279=2|278=A|55={CALL}")],
        "put offer 0.90x10",
    ),
    "a series by reference": (
        [TWO, x(new("P", "0.90", series=f"55={PUT}"), new("C", "1.00", 1, 0, "280=A"))],
        "call bid 1.00x1, call offer 1.10x4, put offer 0.90x10",
    ),
    "the series of a deleted entry": ([TWO, x("279=2|278=A", "279=0|269=1|278=C|270=1.05|271=1")], "call offer 1.05x1"),
    "only what differs": (
        [x(f"279=0|269=1|{PARTS}|270=1.10|271=4", "279=0|269=1|201=0|270=0.90|271=5", "279=0|269=0|270=0.80|271=6")],
        "call offer 1.10x4, put bid 0.80x6, put offer 0.90x5",
    ),
    "what differs from a symbol": (
        [x(new("A", "1.10"), new("B", "0.90", series="201=0"))],
        "call offer 1.10x10, put offer 0.90x10",
    ),
    "what differs from a CFI code": (
        [x(new("A", "1.10", series="55=XYZ|202=50|461=OCXXXX|541=20270115"), new("B", "0.90", series="201=0"))],
        "call offer 1.10x10, put offer 0.90x10",
    ),
    "a SecurityID, and what differs from it": (
        [x(new("A", "1.10", series=f"55=XYZ|48={CALL}|22=8"), new("B", "0.90", series="201=0"))],
        "call offer 1.10x10, put offer 0.90x10",
    ),
    "a month without a day": (
        [
            "35=W|55=XYZ|167=OPT|200=202701|201=1|202=50|268=1|269=1|270=1.10|271=4",
            x(new("B", "0.90", series="55=XYZ|200=202701|201=0|202=50")),
        ],
        "call offer 1.10x4, put offer 0.90x10",
    ),
    "another month, whose day differs": (
        [x("279=0|269=7|55=XYZ270219C00050000|270=2", new("A", "1.10", series="200=202701"))],
        "call offer 1.10x10",
    ),
    "data that looks like an entry": (
        [x(new("A", "1.10") + "|354=13|355=x|279=2|278=A")],
        "call offer 1.10x10",
    ),
    "ids from a W": (
        [w("269=1|270=1.10|271=4|278=A", "269=1|278=B|270=1.15|271=7"), x("279=2|278=A")],
        "call offer 1.15x7",
    ),
    "a W replaces everything": ([TWO, w("269=1|270=1.20|271=1")], "call offer 1.20x1"),
    "an id for a W's entry": ([DEEP, x(f"279=2|269=1|278=Z|55={CALL}|270=1.10")], "call offer 1.15x7"),
    "a change to a W's entry": (
        [w("269=1|270=1.10|271=4"), x(f"279=1|269=1|278=Z|55={CALL}|270=1.20")],
        "call offer 1.20x4",
    ),
    "a trade's delete": ([TWO, x(new("T", "1.10", 1, 2)), x("279=1|278=T|271=2", "279=2|278=T")], "call offer 1.10x4"),
    "a trade with a quote's id": ([TWO, x("279=2|269=2|278=A")], "call offer 1.10x4"),
    "crossed only in between": (
        [TWO, x(new("C", "1.15", 1, 0), "279=2|278=A", "279=1|278=B|270=1.20")],
        "call bid 1.15x1, call offer 1.20x7",
    ),
    "a delete by position": ([DEEP, x(plain(2, "290=1"))], "call offer 1.15x7"),
    "positions shift": (
        [DEEP, x(plain(0, "270=1.05|271=1|290=1"), plain(1, "271=2|290=2"), plain(2, "290=1"))],
        "call offer 1.10x2",
    ),
    "a worse first position": ([DEEP, x(plain(0, "270=1.20|271=1|290=1"))], "call offer 1.20x1"),
    "a new best": ([DEEP, x(plain(0, "270=1.20|271=1"))], "call offer 1.20x1"),
    "the best's size": ([DEEP, x(plain(1, "271=1"))], "call offer 1.10x1"),
    "a side cleared": ([DEEP, x(f"279=2|269=1|55={CALL}")], ""),
    "a delete by price": ([DEEP, x(plain(2, "270=1.10"))], "call offer 1.15x7"),
    "each market-maker's best": (
        [x(plain(0, "270=1.10|271=4|282=M"), plain(0, "270=1.15|271=7|282=N")), x(plain(1, "270=1.20|282=M"))],
        "call offer 1.15x7",
    ),
}


@pytest.mark.parametrize("is_restored", [False, True])
@pytest.mark.parametrize("case", CASES)
def test_the_quote_that_results(rig, case, is_restored):
    messages, expected = CASES[case]
    for message in messages:
        if is_restored:
            restore(rig)
        tell(rig, message)

    assert (shown(rig), dropped(rig)) == (expected, {})


@pytest.mark.parametrize(
    ("bad", "counts"),
    [
        (["279=2|278=Z"], {"UNKNOWN_ORDER": 1}),
        (["279=1|278=A|270=-1"], {"BAD_PRICE": 1}),
        ([new("C", "1.05", series="55=OTHER"), "279=0|269=1|270=1.05|271=1"], {"UNKNOWN_SERIES": 2}),
        (["279=1|278=B|271=1", "279=2|278=Z", "279=0|269=1|270=1.05|271=1"], {"UNKNOWN_ORDER": 1, "MISSING_TAG": 1}),
        ([new("C" * 129, "1.05")], {"BAD_VALUE": 1}),
    ],
)
def test_a_bad_entry_is_counted_and_lands_nowhere(rig, bad, counts):
    tell(rig, TWO, x(*bad))

    assert (shown(rig), dropped(rig)) == ("call offer 1.10x4", counts)


def test_a_crossed_book_shows_no_dead_price_and_recovers(rig):
    tell(rig, TWO, x(new("C", "1.20", 1, 0)))
    assert (shown(rig), dropped(rig)) == ("call offer 1.10x4", {"CROSSED_QUOTE": 1})
    tell(rig, x("279=2|278=A"))
    assert shown(rig) == ""
    tell(rig, x("279=1|278=B|270=1.25"))
    assert shown(rig) == "call bid 1.20x1, call offer 1.25x7"


def test_a_disconnect_forgets_every_entry(rig):
    tell(rig, TWO)
    reconnect(rig)
    tell(rig, x(new("C", "1.20"), "279=1|278=A|271=1"))

    assert (shown(rig), dropped(rig)) == ("call offer 1.20x10", {"UNKNOWN_ORDER": 1})


def test_a_quote_from_a_snapshot_without_away_books_can_be_changed(rig):
    tell(rig, DEEP)
    restore(rig, away_books={})
    tell(rig, x(plain(1, "271=1")))

    assert shown(rig) == "call offer 1.10x1"


def test_what_a_market_can_make_us_keep_is_limited(rig, monkeypatch):
    monkeypatch.setattr(away_book, "MARKET_ENTRIES", 201)
    tell(rig, x(*(new(cents, dollars(cents)) for cents in range(400, 100, -1))))
    tell(rig, x(new("P", "0.90", series=f"55={PUT}"), new("Q", "0.85", series=f"55={PUT}")))

    assert (shown(rig), dropped(rig)) == ("call offer 1.01x10, put offer 0.90x10", {"TOO_MANY_ENTRIES": 1})
    assert len(rig.venue.state().away_books["AWAY1"].places) == 201


def test_a_random_order_book_agrees_with_a_plain_model(rig):
    chance, live = random.Random(3), {}  # by id: series, entry type, cents, size
    for _ in range(300):
        entries = []
        for _ in range(chance.randint(1, 4)):
            entry_id, size = chance.randrange(20), chance.randrange(4)
            symbol, kind, *_ = live.get(entry_id) or (chance.choice([CALL, PUT]), chance.randrange(2))
            cents = 50 + 50 * kind + 5 * chance.randrange(4)
            if entry_id not in live:
                entries.append(new(entry_id, dollars(cents), size, kind, f"55={symbol}"))
            elif chance.random() < 0.5:
                entries.append(f"279=1|278={entry_id}|270={dollars(cents)}|271={size}")
            else:
                entries.append(f"279=2|278={entry_id}")
                del live[entry_id]
                continue
            live[entry_id] = (symbol, kind, cents, size)
        tell(rig, x(*entries))

        expected = []
        for name, symbol in (("call", CALL), ("put", PUT)):
            for kind, (word, pick) in enumerate((("bid", max), ("offer", min))):
                if levels := [each[2:] for each in live.values() if each[:2] == (symbol, kind) and each[3]]:
                    cents = pick(levels)[0]
                    expected.append(f"{name} {word} {dollars(cents)}x{sum(n for at, n in levels if at == cents)}")
        assert (shown(rig), dropped(rig)) == (", ".join(expected), {})
