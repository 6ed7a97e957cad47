"""Making interest and trades from their stored records. Nothing here puts them in a book or an index."""

from collections.abc import Callable
from fractions import Fraction

from matching.allocation import Allocation, Claim, Policy
from matching.commands import QuoteEntry
from matching.core import records
from matching.core.book import Book
from matching.core.interest import AwayTry, Interest, OffBookInterest, Order, Quote, QuoteSide
from matching.core.records import AnyInterest, PlainQuote, Ref
from matching.core.trades import Fill, Trade
from matching.terms import BUY, SELL


def interest(saved: AnyInterest, book: Book) -> Interest:
    it: Interest
    if isinstance(saved, records.QuoteSideRecord):
        entry = QuoteEntry(saved.entry[0], book.symbol, *saved.entry[1:], saved.valid_until_ns, *saved.self_match)
        it = QuoteSide(book, saved.side, saved.firm, saved.session, entry)
        it.since_ns, it.shown_cents = saved.since_ns, saved.shown_cents
    elif isinstance(saved, records.OffBookRecord):
        it = OffBookInterest(saved.order_id, saved.ticket, book, saved.standing)
    else:
        it = _order(saved, book)
    it.order_id, it.limit_cents, it.priority, it.ended = saved.order_id, saved.limit_cents, saved.priority, saved.ended
    it.leaves, it.filled, it.value_cents = saved.leaves, saved.filled, saved.value_cents
    return it


def _order(saved: records.OrderRecord, book: Book) -> Order:
    order = Order(saved.order_id, saved.ticket, book, saved.standing, saved.entered_ns)
    order.client_ids = list(saved.client_ids)
    order.shown_ns, order.hidden_ns = saved.shown_ns, saved.hidden_ns
    order.request, order.pending_end = saved.request, saved.pending_end
    order.is_triggered, order.is_cleared, order.was_exposed = saved.is_triggered, saved.is_cleared, saved.was_exposed
    order.away_tries = {name: AwayTry(*each) for name, each in saved.away_tries.items()} or None
    return order


def plain_quote(saved: PlainQuote, book: Book) -> Quote:
    _, firm, session, entry_id = saved[:4]
    entry = QuoteEntry(entry_id, book.symbol, *saved[4:10])
    bid, offer = QuoteSide(book, BUY, firm, session, entry), QuoteSide(book, SELL, firm, session, entry)
    bid.priority, bid.since_ns, offer.priority, offer.since_ns = saved[10:]
    bid.limit_cents = bid.shown_cents = entry.bid_cents
    offer.limit_cents = offer.shown_cents = entry.offer_cents
    bid.leaves, offer.leaves = entry.bid_size, entry.offer_size
    return Quote(bid, offer)


def trade(saved: records.TradeRecord, policies: list[Policy], party: Callable[[Ref | str], Interest]) -> Trade:
    it = Trade(saved.trade_id, saved.time_ns, saved.symbol, saved.price_cents, saved.kind)
    it.fills = [Fill(fill_id, party(name), quantity) for fill_id, name, quantity in saved.fills]
    it.workings = [each if isinstance(each, str) else _allocation(each, policies) for each in saved.workings]
    it.quantity, it.market, it.package = saved.quantity, saved.market, saved.package
    it.is_printed, it.is_complete = saved.is_printed, saved.is_complete
    it.is_nullified, it.corrections, it.stays_resident = saved.is_nullified, saved.corrections, saved.stays_resident
    it.valuation = saved.valuation
    return it


def policy(saved: records.PolicyRecord) -> Policy:
    return Policy(
        *(saved.algorithm, Fraction(*saved.parity), saved.customers_first, saved.entitlement),
        *(saved.entitlement_percent, saved.roles, frozenset(saved.counted_twice)),
    )


def _allocation(saved: records.AllocationRecord, policies: list[Policy]) -> Allocation:
    return Allocation(saved.quantity, [Claim(*each) for each in saved.claims], policies[saved.policy], saved.preferred)
