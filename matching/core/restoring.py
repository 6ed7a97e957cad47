"""Reading a snapshot into a new engine: first the core, then each mechanism, in the order that the engine made them."""

from collections.abc import Callable, Iterable
from typing import Any, Final, TypeVar

from msgspec import DecodeError, Raw, msgpack

from matching.core import rebuilding, records
from matching.core.book import Book, Watcher, by_priority
from matching.core.interest import Holder, Interest, Order, Quote, QuoteSide
from matching.core.market import Market
from matching.core.option_class import OptionClass
from matching.core.orders import Orders
from matching.core.records import COLD, CORE, PARTS, AnyInterest, Due, EngineState, Part, Ref
from matching.core.timers import Timer

T = TypeVar("T", bound=Interest)

_PARTS: Final = msgpack.Decoder(Part)


class Restoring:
    """One snapshot being read. When a mechanism's turn comes, the market has its books, interest and trades."""

    def __init__(self, market: Market, orders: Orders) -> None:
        self._market = market
        self._orders = orders
        self._interests: list[Interest] = []  # by Ref
        self._booked: list[Order] = []

    # For mechanisms

    def one(self, kind: type[T], ref: Ref) -> T:
        """The interest that `Saving.ref` gave this number."""
        interest = self._interests[ref]
        assert isinstance(interest, kind)
        return interest

    def order(self, ref: Ref) -> Order:
        return self.one(Order, ref)

    def held(self, kind: type[T], refs: list[Ref], holder: Holder | None) -> list[T]:
        """The interest that `Saving.refs` gave these numbers, with `holder` set as its holder."""
        self.any_held(refs, holder)
        return [self.one(kind, ref) for ref in refs]

    def any_held(self, refs: list[Ref], holder: Holder | None) -> list[Interest]:
        """As `held`, for a mix of orders and quote sides."""
        found = [self._interests[ref] for ref in refs]
        for interest in found:
            interest.holder = holder
        return found

    def timer(self, due: Due, action: Callable[[], None]) -> Timer:
        """Start a saved timer again. It keeps its place among those that are due at the same time."""
        return self._market.timers.add(Timer(*due, action))

    # For the engine

    def run(self, state: EngineState, parts: Iterable[bytes]) -> None:
        market = self._market
        if unknown := sorted(state.keys() - market.stored.keys() - {CORE, COLD, PARTS}):
            raise ValueError(f"it holds the state of {', '.join(unknown)}, which this release does not have")
        core: records.CoreRecord = _decoded(state, CORE, records.CoreRecord)
        self._core(core, map(bytes, _decoded(state, PARTS, list[Raw])) if PARTS in state else parts)
        if COLD in state:
            market.cold.restore(_decoded(state, COLD, records.ColdRecord))
        shared = [market.books[symbol] for symbol in core.watchers]
        made_by: dict[Watcher, str] = {}
        for name, mechanism in market.stored.items():
            saved = _decoded(state, name, mechanism.kind) if name in state else mechanism.empty
            if saved is not None:
                mechanism.restore(saved, self)
            for book in shared:
                for watcher in book.watchers:
                    made_by.setdefault(watcher, name)
        for book in shared:
            book.watchers = _in_saved_order(book.watchers, made_by, core.watchers[book.symbol])
        market.expired = {symbol: market.books.pop(symbol) for symbol in core.expired}

    def _core(self, core: records.CoreRecord, parts: Iterable[bytes]) -> None:
        market = self._market
        market.now_ns, market.serial, market.elsewhere = core.now_ns, core.serial, core.elsewhere
        market.last_ids |= core.last_ids
        for each in core.classes:
            self._list(each)
        for symbol, root in core.expired.items():  # among the books only until every record that names one is read
            market.books[symbol] = Book(symbol, market.classes[root], is_open=False)
        self._interests = [self._interest(each) for each in core.interests]
        for each in core.classes:
            self._read(_slots_in_format_1(each))
        for encoded in parts:
            try:
                self._read(_PARTS.decode(encoded))
            except DecodeError as error:
                raise ValueError(f"one of its parts is malformed: {error}") from None
        for order in sorted(self._booked, key=by_priority):
            order.book.add(order)
        market.open_orders = {session: {} for session in core.open_orders}
        open_orders = [each for each in market.resident.everything() if isinstance(each, Order) and each.leaves]
        for order in sorted(open_orders, key=lambda order: int(order.order_id)):
            market.open_orders[order.ticket.session][order] = None
        policies = [rebuilding.policy(each) for each in core.policies]
        market.trades = {
            each.trade_id: rebuilding.trade(each, policies, lambda ref: self._interests[int(ref)])
            for each in core.trades
        }

    def _list(self, saved: records.ClassRecord) -> None:
        listing = saved.listing
        option_class = self._market.classes[listing.rules.root] = OptionClass(listing.rules, listing.appointments)
        option_class.state, option_class.lead = saved.state, saved.lead
        option_class.removed_markets = set(saved.removed_markets)
        option_class.flag_one_up(saved.is_one_up)
        closed = set(saved.closed)
        closed.update(symbol for symbol, book in zip(listing.symbols, saved.books, strict=False) if not book.is_open)
        for symbol in listing.symbols:
            self._market.books[symbol] = option_class.books[symbol] = Book(symbol, option_class, symbol not in closed)

    def _read(self, part: Part) -> None:
        books = self._market.books
        self._interests += [self._interest(each) for each in part.referred]
        for saved in part.others:
            self._interest(saved)
        for slot in part.slots:
            if isinstance(slot, tuple):
                quote = rebuilding.plain_quote(slot, books[slot[0]])
            else:
                quote = Quote(self._side(slot["bid"]), self._side(slot["offer"]))
            book = quote.bid.book
            book.quotes[quote.bid.firm] = quote
            for side in (quote.bid, quote.offer):
                if side.shown_cents:
                    book.show(side, side.shown_cents)
        for firm, symbols in part.quoted:
            for symbol in symbols:
                books[symbol].option_class.quotes.setdefault(firm, []).append(books[symbol].quotes[firm])

    def _side(self, saved: Ref | records.QuoteSideRecord) -> QuoteSide:
        side = self._interests[saved] if isinstance(saved, int) else self._interest(saved)
        assert isinstance(side, QuoteSide)
        return side

    def _interest(self, saved: AnyInterest) -> Interest:
        it = rebuilding.interest(saved, self._market.books[saved.symbol])
        if it.order_id:
            self._market.resident.adopt(it)
        if isinstance(it, Order) and isinstance(saved, records.OrderRecord):
            if saved.is_booked:
                self._booked.append(it)
            if saved.expiry:
                self._orders.restore_expiry(it, *saved.expiry)
        return it


def _slots_in_format_1(saved: records.ClassRecord) -> Part:
    slots: list[records.Slot] = [{"bid": bid, "offer": offer} for book in saved.books for bid, offer in book.quotes]
    return Part(slots=slots, quoted=list(saved.quoted.items()))


def _decoded(state: EngineState, name: str, kind: Any) -> Any:
    try:
        return msgpack.decode(state[name], type=kind)
    except DecodeError as error:
        raise ValueError(f"its record of {name} is malformed: {error}") from None


def _in_saved_order(
    watchers: tuple[Watcher, ...], made_by: dict[Watcher, str], names: list[str]
) -> tuple[Watcher, ...]:
    """Interleave the mechanisms' watchers of one book as they were saved. Any that was not saved comes last."""
    left, ordered = list(watchers), []
    for name in names:
        if watcher := next((each for each in left if made_by[each] == name), None):
            left.remove(watcher)
            ordered.append(watcher)
    return (*ordered, *left)
