"""Making the stored records of interest and of trades. `rebuilding.py` is the way back."""

from collections.abc import Callable

from matching.allocation import Allocation, Policy
from matching.core import records
from matching.core.interest import Interest, Order, QuoteSide
from matching.core.records import AnyInterest, PlainQuote, Ref
from matching.core.trades import Trade


def interest_record(it: Interest) -> AnyInterest:
    if isinstance(it, Order):
        return _order_record(it)
    common = (
        *(it.book.symbol, it.order_id, it.standing, it.limit_cents),
        *(it.leaves, it.filled, it.value_cents, it.priority, it.ended),
    )
    if not isinstance(it, QuoteSide):
        return records.OffBookRecord(*common, it.terms())
    entry = it.entry
    terms = (entry.entry_id, entry.bid_cents, entry.bid_size, entry.offer_cents, entry.offer_size, entry.memo)
    return records.QuoteSideRecord(
        *common,
        *(it.side, it.firm, it.session, terms, it.shown_cents),
        *(entry.valid_until_ns, it.since_ns, (entry.self_match, entry.self_match_id)),
    )


def _order_record(it: Order) -> records.OrderRecord:
    """The arguments are written out, since this runs for every order and unpacking them is slow."""
    tries = it.away_tries
    return records.OrderRecord(
        it.book.symbol,
        it.order_id,
        it.standing,
        it.limit_cents,
        it.leaves,
        it.filled,
        it.value_cents,
        it.priority,
        it.ended,
        it.ticket,
        it.client_ids,
        it.holder is it.book,
        it.entered_ns,
        it.shown_ns,
        it.is_triggered,
        it.is_cleared,
        it.was_exposed,
        {name: (each.quote_serial, each.outcome, each.fruitless) for name, each in tries.items()} if tries else {},
        it.request,
        it.pending_end,
        it.hidden_ns,
        (it.expiry.due_ns, it.expiry.serial) if it.expiry else None,
    )


def plain_quote(bid: QuoteSide, offer: QuoteSide) -> PlainQuote | None:
    """The short record of a quote that is displayed just as it was entered. Nearly all are."""
    entry = bid.entry
    if (
        offer.entry is not entry
        or not _is_as_entered(bid, entry.bid_cents, entry.bid_size)
        or not _is_as_entered(offer, entry.offer_cents, entry.offer_size)
        or entry.self_match
        or entry.self_match_id
    ):
        return None
    return (
        bid.book.symbol,
        bid.firm,
        bid.session,
        entry.entry_id,
        entry.bid_cents,
        entry.bid_size,
        entry.offer_cents,
        entry.offer_size,
        entry.memo,
        entry.valid_until_ns,
        bid.priority,
        bid.since_ns,
        offer.priority,
        offer.since_ns,
    )


def _is_as_entered(side: QuoteSide, price_cents: int, size: int) -> bool:
    return not side.order_id and side.leaves == size and side.limit_cents == side.shown_cents == price_cents


class TradeRecorder:
    """Makes the records of several trades, which share their allocation policies. `name` names a party."""

    def __init__(self, name: Callable[[Interest], Ref | str]) -> None:
        self.policies: list[records.PolicyRecord] = []
        self._name = name
        self._indexes: dict[object, int] = {}
        self._last: tuple[Policy, int] | None = None

    def record(self, trade: Trade) -> records.TradeRecord:
        return records.TradeRecord(
            trade.trade_id,
            trade.time_ns,
            trade.symbol,
            trade.price_cents,
            trade.kind,
            [(fill.fill_id, self._name(fill.interest), fill.quantity) for fill in trade.fills],
            [each if isinstance(each, str) else self._allocation(each) for each in trade.workings],
            trade.quantity,
            trade.market,
            trade.package,
            trade.is_printed,
            trade.is_complete,
            trade.is_nullified,
            trade.corrections,
            trade.stays_resident,
            trade.fills[0].interest.book.symbol if trade.fills else "",
            trade.valuation,
        )

    def _allocation(self, allocation: Allocation) -> records.AllocationRecord:
        claims = [(claim.firm, claim.name, claim.size, claim.standing) for claim in allocation.claims]
        return records.AllocationRecord(
            allocation.quantity, claims, self._index_of(allocation.policy), allocation.preferred
        )

    def _index_of(self, policy: Policy) -> int:
        if self._last is None or self._last[0] is not policy:
            # Mechanisms vary the other terms in a copy of the class's policy, which shares its `roles`.
            terms = (policy.algorithm, policy.parity, policy.customers_first, policy.entitlement)
            key = (id(policy.roles), terms, policy.entitlement_percent, policy.counted_twice)
            if key not in self._indexes:
                self._indexes[key] = len(self.policies)
                self.policies.append(_policy_record(policy))
            self._last = (policy, self._indexes[key])
        return self._last[1]


def _policy_record(policy: Policy) -> records.PolicyRecord:
    return records.PolicyRecord(
        *(policy.algorithm, policy.parity.as_integer_ratio(), policy.customers_first, policy.entitlement),
        *(policy.entitlement_percent, dict(policy.roles), sorted(policy.counted_twice)),
    )
