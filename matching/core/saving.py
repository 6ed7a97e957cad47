"""Writing a snapshot in short steps, while trading goes on between them.

A snapshot holds the state as it was when the snapshot began, between two commands. Only the mechanisms' records are
read at that moment. Orders and quotes are read later: the first change to one that is still unread leaves a copy of
it behind (`Interest.preserve`). Whatever had ended goes to the cold store instead of the snapshot, and leaves memory.
"""

from collections.abc import Iterable, Iterator
from typing import Any, Final, TypeVar

from msgspec import Raw
from msgspec.msgpack import Encoder

from matching.commands import ListClass
from matching.core import records
from matching.core.book import Book, Watcher
from matching.core.interest import Interest, Order, Quote, QuoteSide
from matching.core.market import Market
from matching.core.option_class import OptionClass
from matching.core.recording import TradeRecorder, interest_record, plain_quote
from matching.core.records import COLD, CORE, Due, EngineState, Part, QuoteSideRecord, Ref
from matching.core.timers import Timer
from matching.core.trades import Trade

W = TypeVar("W", bound=Watcher)

_ENCODER: Final = Encoder()
_STEP: Final = 50  # records; a step then takes about a tenth of a millisecond


class Saving:
    """One snapshot being written. Call `step` until it returns False; `state` and all `parts` are then the snapshot.

    A record names a trade by its id, and a book by its symbol.
    """

    def __init__(self, market: Market, pages_out: bool) -> None:
        market.finish_saving()
        market.tidy()
        self.state: EngineState = {}
        self.parts: list[bytes] = []  # the caller may take these away between steps
        self._market = market
        self.pages_out = pages_out and market.cold.pages is not None
        self._refs: dict[Interest, Ref] = {}
        self._referred: list[Interest] = []  # a copy of each, by its Ref
        self._needed_trades: set[Trade] = set()
        self._watched = [book for books in (market.books, market.expired) for book in books.values() if book.watchers]
        self._saved_by: dict[Watcher, str] = {}
        self._mechanism = ""  # the stored name of the one being saved
        self._long_lists: dict[str, Iterator[Any]] = {}  # by mechanism
        self._added_steps: list[Iterator[bool]] = []
        self._past_trades: list[Trade] = []
        self._books: list[Book] = []  # those whose slots are still to be written
        self._sides: dict[Book, list[QuoteSide]] = {}  # see `preserve_slots`
        self._quoted: list[tuple[list[Quote], int]] = []  # each firm's slots in each class, and how many it had
        self._begin()
        self._steps = self._write()
        market.saving = self

    # For mechanisms

    def ref(self, interest: Interest) -> Ref:
        """Put an order or quote side in the snapshot, and return the number by which a record names it."""
        ref = self._refs.get(interest)
        if ref is None:
            ref = self._refs[interest] = len(self._referred)
            interest.take_for_snapshot()
            self._referred.append(interest.copy())
        return ref

    def refs(self, interests: Iterable[Interest]) -> list[Ref]:
        return [self.ref(each) for each in interests]

    def trade_id(self, trade: Trade) -> int:
        """Put a trade in the snapshot, where it would otherwise be paged out."""
        self._needed_trades.add(trade)
        return trade.trade_id

    def due(self, timer: Timer | None) -> Due:
        assert timer
        return timer.due_ns, timer.serial

    def watchers(self, kind: type[W]) -> list[W]:
        """Every book's watchers of this kind. Made again in this order, they get back their places in their books."""
        found = [each for book in self._watched for each in book.watchers if isinstance(each, kind)]
        self._saved_by.update(dict.fromkeys(found, self._mechanism))
        return found

    def add_steps(self, steps: Iterator[bool]) -> None:
        """Have this snapshot do more, such as paging out a mechanism's own records. `steps` yields True after each."""
        self._added_steps.append(steps)

    def preserve_slots(self, book: Book) -> None:
        """Note the bid and offer in each of a book's slots, if this snapshot may not have read them yet."""
        if self._books and book not in self._sides:
            self._sides[book] = _sides_in(book)

    # For the engine's caller

    def step(self) -> bool:
        """Do a little more. False once the snapshot is whole."""
        return next(self._steps, False)

    def finish(self) -> None:
        while self.step():
            pass

    def index_parts(self) -> Iterator[bytes]:
        """Once it is whole: a copy of the pages' index. Read all of it before the next snapshot begins."""
        return self._market.cold.index_parts()

    # The moment at which it begins

    def _begin(self) -> None:
        market = self._market
        for option_class in market.classes.values():
            option_class.snapshot_number += 1
        for name, mechanism in market.stored.items():
            self._mechanism = name
            saved = mechanism.save(self)
            if isinstance(saved, Iterator):
                self._long_lists[name] = saved
            else:
                self.state[name] = Raw(_ENCODER.encode(saved))
        recorder, trades = TradeRecorder(self.ref), []
        for trade in market.trades.values():
            if self.pages_out and trade.is_complete and not trade.stays_resident and trade not in self._needed_trades:
                self._past_trades.append(trade)
            else:
                trades.append(recorder.record(trade))
        core = records.CoreRecord(
            now_ns=market.now_ns,
            serial=market.serial,
            last_ids=market.last_ids,
            elsewhere=market.elsewhere,
            classes=[self._class(each) for each in market.classes.values()],
            open_orders={session: [] for session in market.open_orders},
            trades=trades,
            watchers=self._watcher_order(),
            interests=[],
            policies=recorder.policies,
            expired={symbol: book.option_class.root for symbol, book in market.expired.items()},
        )
        self.state[CORE] = Raw(_ENCODER.encode(core))

    def _watcher_order(self) -> dict[str, list[str]]:
        order = {}
        for book in self._watched:
            for watcher in book.watchers:
                if watcher not in self._saved_by:
                    raise TypeError(f"no mechanism saves the {type(watcher).__name__} that watches {book.symbol}")
            if len(book.watchers) > 1:
                order[book.symbol] = [self._saved_by[each] for each in book.watchers]
        return order

    def _class(self, option_class: OptionClass) -> records.ClassRecord:
        books = list(option_class.books.values())
        closed = [book.symbol for book in books if not book.is_open]
        self._books += books
        self._quoted += [(quotes, len(quotes)) for quotes in option_class.quotes.values()]  # these lists only grow
        return records.ClassRecord(
            ListClass(option_class.rules, tuple(option_class.books), option_class.appointments),
            [],
            option_class.state,
            option_class.lead,
            option_class.is_one_up,
            sorted(option_class.removed_markets),
            {},
            closed,
        )

    # The steps

    def _write(self) -> Iterator[bool]:
        """Slots come before resident interest, which would otherwise take a live quote side for an ended one."""
        market = self._market
        for name, items in self._long_lists.items():
            encoded: list[Raw] = []
            for item in items:
                encoded.append(Raw(_ENCODER.encode(item)))
                if not len(encoded) % _STEP:
                    yield True
            self.state[name] = Raw(_ENCODER.encode(encoded))
        for interests in _emptying(self._referred, _STEP):
            self._add(Part(referred=[interest_record(each) for each in interests]))
            yield True
        for sides in self._slots():
            self._write_slots(sides)
            yield True
        for firm_quotes, count in self._quoted:
            for first in range(0, count, 10 * _STEP):
                quotes = firm_quotes[first : min(first + 10 * _STEP, count)]
                self._add(Part(quoted=[(quotes[0].bid.firm, [quote.bid.book.symbol for quote in quotes])]))
                yield True
        for steps in self._added_steps:
            yield from steps
        for trades in _emptying(self._past_trades, _STEP):
            market.cold.page_out_trades(trades)
            yield True
        for name in list(market.resident.groups):
            ended: list[Interest] = []
            for interests in _emptying(list(market.resident.groups[name].values()), _STEP // 2):
                if self._write_open(interests, ended):
                    yield True
            if ended:
                market.cold.page_out_interests(ended)
            yield True
        self.state[COLD] = Raw(_ENCODER.encode(market.cold.save()))
        market.saving = None

    def _slots(self) -> Iterator[list[QuoteSide]]:
        """The bid and offer of each slot, as they were, a few books at a time."""
        sides: list[QuoteSide] = []
        for count, book in enumerate(self._books, 1):
            sides += self._sides[book] if book in self._sides else _sides_in(book)
            if len(sides) >= 2 * _STEP or not count % (20 * _STEP):
                yield sides
                sides = []
        self._books, self._sides = [], {}
        yield sides

    def _write_slots(self, sides: list[QuoteSide]) -> None:
        slots: list[records.Slot] = []
        for at in range(0, len(sides), 2):
            bid, offer = sides[at].take_for_snapshot(), sides[at + 1].take_for_snapshot()
            plain = plain_quote(bid, offer) if isinstance(bid, QuoteSide) and isinstance(offer, QuoteSide) else None
            if plain is None:
                slots.append({"bid": self._side(sides[at], bid), "offer": self._side(sides[at + 1], offer)})
            else:
                slots.append(plain)
        self._add(Part(slots=slots))

    def _side(self, side: QuoteSide, as_it_was: Interest | None) -> Ref | QuoteSideRecord:
        if as_it_was is None:
            return self._refs[side]
        record = interest_record(as_it_was)
        assert isinstance(record, QuoteSideRecord)
        return record

    def _write_open(self, interests: list[Interest], ended: list[Interest]) -> bool:
        """Write those that were open, and add the others to `ended`. True if any was written."""
        saved = []
        for interest in interests:
            as_it_was = interest.take_for_snapshot()
            if as_it_was is None:
                continue
            if not self.pages_out or (isinstance(as_it_was, Order) and as_it_was.leaves):
                saved.append(interest_record(as_it_was))
            else:
                ended.append(interest)
        if saved:
            self._add(Part(others=saved))
        return bool(saved)

    def _add(self, part: Part) -> None:
        self.parts.append(_ENCODER.encode(part))


def _sides_in(book: Book) -> list[QuoteSide]:
    return [side for quote in book.quotes.values() for side in (quote.bid, quote.offer)]


def _emptying(items: list[Any], size: int) -> Iterator[list[Any]]:
    """The items in order, some at a time. They leave the list as they go, so that they are freed a few at a time."""
    items.reverse()
    while items:
        some = items[-size:]
        del items[-size:]
        some.reverse()
        yield some
