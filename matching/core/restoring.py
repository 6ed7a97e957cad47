"""Reading a snapshot into a new engine: first the core, then each mechanism, in the order that the engine made them."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any, TypeVar

from msgspec import DecodeError, msgpack

from matching.allocation import Allocation, Claim, Policy
from matching.commands import QuoteEntry
from matching.core import records
from matching.core.book import Book, Watcher, by_priority
from matching.core.interest import AwayTry, Holder, Interest, OffBookInterest, Order, Quote, QuoteSide
from matching.core.market import Market
from matching.core.option_class import OptionClass
from matching.core.orders import Orders
from matching.core.records import CORE, Due, EngineState, Ref
from matching.core.timers import Timer
from matching.core.trades import Fill, Trade

T = TypeVar("T", bound=Interest)


class Restoring:
    """One snapshot being read. When a mechanism's turn comes, the market has its books, interest and trades."""

    def __init__(self, market: Market, orders: Orders) -> None:
        self._market = market
        self._orders = orders
        self._interests: list[Interest] = []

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

    def run(self, state: EngineState) -> None:
        market = self._market
        if unknown := sorted(state.keys() - market.stored.keys() - {CORE}):
            raise ValueError(f"it holds the state of {', '.join(unknown)}, which this release does not have")
        core: records.CoreRecord = _decoded(state, CORE, records.CoreRecord)
        self._core(core)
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

    def _core(self, core: records.CoreRecord) -> None:
        market = self._market
        market.now_ns, market.serial, market.elsewhere = core.now_ns, core.serial, core.elsewhere
        market.last_ids |= core.last_ids
        for each in core.classes:
            self._list(each)
        for symbol, root in core.expired.items():  # among the books only until every record that names one is read
            market.books[symbol] = Book(symbol, market.classes[root], is_open=False)
        self._interests = [self._interest(each) for each in core.interests]
        booked = [
            self.one(Order, at)
            for at, each in enumerate(core.interests)
            if isinstance(each, records.OrderRecord) and each.is_booked
        ]
        for order in sorted(booked, key=by_priority):
            order.book.add(order)
        for session, refs in core.open_orders.items():
            market.open_orders[session] = {self.one(Order, ref): None for ref in refs}
        policies = [_policy(each) for each in core.policies]
        market.trades = {each.trade_id: self._trade(each, policies) for each in core.trades}
        for each in core.classes:
            self._fill_quote_slots(each)

    def _list(self, saved: records.ClassRecord) -> None:
        listing = saved.listing
        option_class = self._market.classes[listing.rules.root] = OptionClass(listing.rules, listing.appointments)
        option_class.state, option_class.lead = saved.state, saved.lead
        option_class.removed_markets = set(saved.removed_markets)
        option_class.flag_one_up(saved.is_one_up)
        for symbol, book in zip(listing.symbols, saved.books, strict=True):
            self._market.books[symbol] = option_class.books[symbol] = Book(symbol, option_class, book.is_open)

    def _interest(self, saved: records.OrderRecord | records.QuoteSideRecord | records.OffBookRecord) -> Interest:
        book = self._market.books[saved.symbol]
        it: Interest
        if isinstance(saved, records.QuoteSideRecord):
            entry = QuoteEntry(saved.entry[0], book.symbol, *saved.entry[1:], saved.valid_until_ns, *saved.self_match)
            it = QuoteSide(book, saved.side, saved.firm, saved.session, entry)
            it.since_ns = saved.since_ns
            if saved.shown_cents:
                book.show(it, saved.shown_cents)
        elif isinstance(saved, records.OffBookRecord):
            it = OffBookInterest(saved.order_id, saved.ticket, book, saved.standing)
        else:
            it = self._order(saved, book)
        it.order_id, it.limit_cents, it.priority, it.ended = (
            saved.order_id,
            saved.limit_cents,
            saved.priority,
            saved.ended,
        )
        it.leaves, it.filled, it.value_cents = saved.leaves, saved.filled, saved.value_cents
        return it

    def _order(self, saved: records.OrderRecord, book: Book) -> Order:
        order = Order(saved.order_id, saved.ticket, book, saved.standing, saved.entered_ns)
        order.shown_ns, order.request, order.pending_end = saved.shown_ns, saved.request, saved.pending_end
        order.hidden_ns = saved.hidden_ns
        order.is_triggered, order.is_cleared, order.was_exposed = (
            saved.is_triggered,
            saved.is_cleared,
            saved.was_exposed,
        )
        order.away_tries = {name: AwayTry(*each) for name, each in saved.away_tries.items()} or None
        for client_id in saved.client_ids:
            self._orders.by_client_id[saved.ticket.session, client_id] = order
        return order

    def _trade(self, saved: records.TradeRecord, policies: list[Policy]) -> Trade:
        trade = Trade(saved.trade_id, saved.time_ns, saved.symbol, saved.price_cents, saved.kind)
        trade.fills = [Fill(fill_id, self._interests[ref], quantity) for fill_id, ref, quantity in saved.fills]
        trade.workings = [each if isinstance(each, str) else _allocation(each, policies) for each in saved.workings]
        trade.quantity, trade.market, trade.package = saved.quantity, saved.market, saved.package
        trade.is_printed, trade.is_complete = saved.is_printed, saved.is_complete
        trade.is_nullified, trade.corrections = saved.is_nullified, saved.corrections
        return trade

    def _fill_quote_slots(self, saved: records.ClassRecord) -> None:
        option_class = self._market.classes[saved.listing.rules.root]
        for book, contents in zip(option_class.books.values(), saved.books, strict=True):
            for bid, offer in contents.quotes:
                quote = Quote(self.one(QuoteSide, bid), self.one(QuoteSide, offer))
                book.quotes[quote.bid.firm] = quote
        for firm, symbols in saved.quoted.items():
            option_class.quotes[firm] = [option_class.books[symbol].quotes[firm] for symbol in symbols]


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


def _policy(saved: records.PolicyRecord) -> Policy:
    return Policy(
        *(saved.algorithm, Fraction(*saved.parity), saved.customers_first, saved.entitlement),
        *(saved.entitlement_percent, saved.roles, frozenset(saved.counted_twice)),
    )


def _allocation(saved: records.AllocationRecord, policies: list[Policy]) -> Allocation:
    return Allocation(saved.quantity, [Claim(*each) for each in saved.claims], policies[saved.policy], saved.preferred)
