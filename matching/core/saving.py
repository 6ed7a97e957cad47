"""Writing a snapshot: the core's record, and what a mechanism needs to write its own.

A snapshot is taken between two commands, when no watcher has a change left to react to.
"""

from collections.abc import Iterable
from typing import TypeVar

from msgspec import Raw, msgpack

from matching.allocation import Allocation, Policy
from matching.commands import ListClass
from matching.core import records
from matching.core.book import Watcher
from matching.core.interest import Interest, Order, QuoteSide
from matching.core.market import Market
from matching.core.option_class import OptionClass
from matching.core.orders import Orders
from matching.core.records import CORE, Due, EngineState, Ref
from matching.core.timers import Timer
from matching.core.trades import Trade

W = TypeVar("W", bound=Watcher)


class Saving:
    """One snapshot being written. A record names a trade by its id, and a book by its symbol."""

    def __init__(self, market: Market, orders: Orders) -> None:
        self._market = market
        self._refs: dict[Interest, Ref] = {}
        self._policies: dict[object, tuple[int, Policy]] = {}
        self._client_ids: dict[Interest, list[str]] = {}
        self._watched = [book for book in (*market.books.values(), *market.expired.values()) if book.watchers]
        self._saved_by: dict[Watcher, str] = {}
        self._mechanism = ""  # the stored name of the one being saved
        for (_, client_id), order in orders.by_client_id.items():
            self._client_ids.setdefault(order, []).append(client_id)
            self._refs.setdefault(order, len(self._refs))

    # For mechanisms

    def ref(self, interest: Interest) -> Ref:
        """Put an order or quote side in the snapshot, and return the number by which a record names it."""
        return self._refs.setdefault(interest, len(self._refs))

    def refs(self, interests: Iterable[Interest]) -> list[Ref]:
        return [self.ref(each) for each in interests]

    def due(self, timer: Timer | None) -> Due:
        assert timer
        return timer.due_ns, timer.serial

    def watchers(self, kind: type[W]) -> list[W]:
        """Every book's watchers of this kind. Made again in this order, they get back their places in their books."""
        found = [each for book in self._watched for each in book.watchers if isinstance(each, kind)]
        self._saved_by.update(dict.fromkeys(found, self._mechanism))
        return found

    # For the engine

    def run(self) -> EngineState:
        state = {}
        for name, mechanism in self._market.stored.items():
            self._mechanism = name
            state[name] = Raw(msgpack.encode(mechanism.save(self)))
        state[CORE] = Raw(msgpack.encode(self._core()))  # last, to hold all the interest that the others refer to
        return state

    def _core(self) -> records.CoreRecord:
        market = self._market
        return records.CoreRecord(
            now_ns=market.now_ns,
            serial=market.serial,
            last_ids=market.last_ids,
            elsewhere=market.elsewhere,
            classes=[self._class(each) for each in market.classes.values()],
            open_orders={session: self.refs(orders) for session, orders in market.open_orders.items()},
            trades=[self._trade(each) for each in market.trades.values()],
            watchers=self._watcher_order(),
            expired={symbol: book.option_class.root for symbol, book in market.expired.items()},
            # These two come last: the fields above add to them.
            interests=[self._interest(each) for each in self._refs],
            policies=[_policy(policy) for _, policy in self._policies.values()],
        )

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
        return records.ClassRecord(
            ListClass(option_class.rules, tuple(option_class.books), option_class.appointments),
            [
                records.BookRecord(
                    book.is_open, [(self.ref(quote.bid), self.ref(quote.offer)) for quote in book.quotes.values()]
                )
                for book in option_class.books.values()
            ],
            option_class.state,
            option_class.lead,
            option_class.is_one_up,
            sorted(option_class.removed_markets),
            {firm: [quote.bid.book.symbol for quote in quotes] for firm, quotes in option_class.quotes.items()},
        )

    def _trade(self, trade: Trade) -> records.TradeRecord:
        return records.TradeRecord(
            trade.trade_id,
            trade.time_ns,
            trade.symbol,
            trade.price_cents,
            trade.kind,
            [(fill.fill_id, self.ref(fill.interest), fill.quantity) for fill in trade.fills],
            [each if isinstance(each, str) else self._allocation(each) for each in trade.workings],
            trade.quantity,
            trade.market,
            trade.package,
            trade.is_printed,
            trade.is_complete,
            trade.is_nullified,
            trade.corrections,
        )

    def _allocation(self, allocation: Allocation) -> records.AllocationRecord:
        policy = allocation.policy
        # Mechanisms vary these three in a copy of the class's policy, which shares its `roles`.
        key = (id(policy.roles), policy.algorithm, policy.customers_first, policy.entitlement)
        index, _ = self._policies.setdefault(key, (len(self._policies), policy))
        claims = [(claim.firm, claim.name, claim.size, claim.standing) for claim in allocation.claims]
        return records.AllocationRecord(allocation.quantity, claims, index, allocation.preferred)

    def _interest(self, it: Interest) -> records.OrderRecord | records.QuoteSideRecord | records.OffBookRecord:
        common = (
            *(it.book.symbol, it.order_id, it.standing, it.limit_cents),
            *(it.leaves, it.filled, it.value_cents, it.priority, it.ended),
        )
        if isinstance(it, QuoteSide):
            entry = it.entry
            terms = (entry.entry_id, entry.bid_cents, entry.bid_size, entry.offer_cents, entry.offer_size, entry.memo)
            return records.QuoteSideRecord(
                *common,
                it.side,
                it.firm,
                it.session,
                terms,
                it.shown_cents,
                entry.valid_until_ns,
                since_ns=it.since_ns,
                self_match=(entry.self_match, entry.self_match_id),
            )
        if not isinstance(it, Order):
            return records.OffBookRecord(*common, it.terms())
        tries = {
            name: (each.quote_serial, each.outcome, each.fruitless) for name, each in (it.away_tries or {}).items()
        }
        return records.OrderRecord(
            *common,
            it.ticket,
            self._client_ids.get(it, []),
            it.holder is it.book,
            it.entered_ns,
            it.shown_ns,
            it.is_triggered,
            it.is_cleared,
            it.was_exposed,
            tries,
            it.request,
            it.pending_end,
            it.hidden_ns,
        )


def _policy(policy: Policy) -> records.PolicyRecord:
    return records.PolicyRecord(
        *(policy.algorithm, policy.parity.as_integer_ratio(), policy.customers_first, policy.entitlement),
        *(policy.entitlement_percent, dict(policy.roles), sorted(policy.counted_twice)),
    )
