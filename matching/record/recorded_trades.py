"""While matching is suspended: trades, put together from the reports of their fills.

A trade whose reported fills do not balance had a party that gets no reports, or is in an N-second group.
"""

from collections.abc import Callable
from itertools import count
from typing import Final

from msgspec import structs

from matching.commands import MassQuote, NewOrder
from matching.core.book import Book
from matching.core.interest import Interest, OffBookInterest, Order, QuoteSide
from matching.core.trades import Fill, Trade
from matching.events import FillCorrected, Filled, FillNullified, OrderState
from matching.floor.multi_leg import MultiLeg
from matching.floor.revisions import reduce_fill
from matching.quote_rules.n_second import Group, NSecondGroups
from matching.record.ledger import Ledger, can_rest
from matching.terms import BUY, OPPOSITE, PARTICIPANTS, SELL, Side, Status, ns, reaches

_KIND: Final = "recorded"
_FROM_REPORTS: Final = "This trade was recovered from its reports, which do not say how it was divided."
_UNKNOWN_FIRM: Final = "UNKNOWN"


class RecordedTrades:
    """`on_trade` is told of each series that is reported to have traded here."""

    def __init__(
        self, ledger: Ledger, groups: NSecondGroups, multi_leg: MultiLeg, on_trade: Callable[[Book], None]
    ) -> None:
        self.ledger = ledger
        self.market = market = ledger.market
        self.groups = groups
        self.multi_leg = multi_leg
        self.on_trade = on_trade
        self.unbalanced: dict[Trade, Group | None] = {}  # a group here only holds its members: it has no timer
        self.due_ns: dict[Trade, int] = {}  # when each of those groups would end
        self.last_id_before = market.last_ids["trade"]  # when the record was last whole
        self.quoted: list[MassQuote] = []  # since the record was last whole
        parties = [fill.interest for trade in market.trades.values() for fill in trade.fills]
        self.others: dict[str, Interest] = {  # the parties that are not orders, by their order ids
            party.order_id: party for party in (*market.resident.everything(), *parties) if not party.order_id.isdigit()
        }
        self._unreported: set[Trade] = set()  # inferred trades, whose ids are guesses
        self._displaced: list[Trade] = []  # those whose ids proved to be another's

    # Reports

    def filled(self, event: Filled) -> None:
        party = self._party(event.order)
        trade = self._trade(trade_id_of(event.fill_id), party.book, event.price_cents)
        trade.fills.append(Fill(event.fill_id, party, event.quantity))
        party.value_cents += event.quantity * event.price_cents
        self._restate(party, event.order)
        if isinstance(party, Order):
            party.is_triggered = party.ticket.stop_cents is not None
            if isinstance(party.holder, Group) and party.holder.trade is trade:
                party.holder, party.priority = None, 0
                self.ledger.arrive(party)
        else:
            self._use_up_quote(party)
        if event.market:
            trade.kind, trade.market, trade.quantity = "linkage", event.market, event.quantity
        elif isinstance(party, Order) and party.ticket.legs:
            trade.quantity = event.quantity
            package = tuple(range(trade.trade_id - len(party.ticket.legs), trade.trade_id + 1))
            for each in filter(None, map(self.market.trades.get, package)):
                each.kind, each.package = "multi-leg", package
        else:
            if not self.ledger.is_series(party.terms().symbol):  # a stock leg
                trade.symbol = party.terms().symbol
            self.unbalanced.setdefault(trade, None)
            self.on_trade(party.book)

    def nullified(self, event: FillNullified) -> None:
        if trade := self.recall(trade_id_of(event.fill_id)):
            for each in filter(None, map(self.recall, trade.package or [trade.trade_id])):
                if not each.is_nullified:
                    each.is_nullified = True
                    each.workings.append(f"Later, {event.reason.why}.")
                    for fill in each.fills:
                        fill.interest.void(fill.quantity, each.price_cents)
        self._restate(self._party(event.order), event.order)

    def corrected(self, event: FillCorrected) -> None:
        trade, number = self.recall(trade_id_of(event.fill_id)), int(event.fill_id.partition(".")[2])
        if trade and trade.corrections < number:
            if trade.market:
                reduce_fill(trade, event.quantity)
            for fill in trade.fills:
                fill.interest.value_cents += fill.quantity * (event.price_cents - trade.price_cents)
                fill.fill_id = f"{fill.fill_id.partition('.')[0]}.{number}"
            trade.price_cents, trade.corrections = event.price_cents, number
            trade.workings.append(f"Later, {event.reason.why}.")

    def recall(self, trade_id: int) -> Trade | None:
        """A trade that is about to be changed. If it was paged out, so were its parties, which reports will name."""
        trade = self.market.trade_to_change(trade_id)
        for party in (fill.interest for fill in trade.fills) if trade else ():
            if isinstance(party, Order):
                self.ledger.by_id[party.order_id] = party
            elif not party.order_id.isdigit():
                self.others[party.order_id] = party
        return trade

    def _trade(self, trade_id: int, book: Book, price_cents: int) -> Trade:
        market = self.market
        trade = market.trades.get(trade_id)
        if trade in self._unreported:
            self._displaced.append(market.trades.pop(trade_id))
        elif trade:
            return trade
        trade = market.trades[trade_id] = Trade(trade_id, market.now_ns, book.symbol, price_cents, _KIND)
        trade.workings.append(_FROM_REPORTS)
        market.last_ids["trade"] = max(market.last_ids["trade"], trade_id)
        return trade

    def _party(self, state: OrderState) -> Interest:
        market, ticket = self.market, state.ticket
        if state.order_id.isdigit():
            order = self.ledger.order(state)
            if ticket.legs or not order.ticket.legs:
                return order
            return next(leg for leg in self.multi_leg.parts_of(order) if leg.ticket.symbol == ticket.symbol)
        if state.order_id not in self.others:
            floor = self.ledger.on_floor  # a stock leg has no book of its own
            book = floor.book if floor and not self.ledger.is_series(ticket.symbol) else self.ledger.book(ticket.symbol)
            self.others[state.order_id] = OffBookInterest(state.order_id, ticket, book)
            market.last_ids["quote"] = max(market.last_ids["quote"], int(state.order_id[1:]))
        return self.others[state.order_id]

    def _restate(self, party: Interest, state: OrderState) -> None:
        if isinstance(party, Order):
            self.ledger.restate(party, state)
        else:
            party.filled, party.leaves = state.filled, state.leaves
            party.ended = state.status if state.status is Status.CANCELLED else None

    def _use_up_quote(self, party: Interest) -> None:
        quote = party.book.quotes.get(party.firm)
        side = quote.on(party.side) if quote else None
        if side and party.order_id.startswith("Q") and side.entry.entry_id == party.terms().client_id:
            side.leaves = min(side.leaves, party.leaves)
            if not side.leaves:
                self.groups.quotes.withdraw(side)

    # What no report says

    def balance(self) -> None:
        """Find the missing side of each trade, and print it."""
        for trade in list(self.unbalanced):
            book = trade.fills[0].interest.book
            side, missing = shortfall(trade)
            for order in self._unreported_orders(book, side, trade.price_cents) if missing else ():
                missing -= self._fill(trade, order, missing)
            is_new = not trade.is_printed
            trade.quantity = sum(fill.quantity for fill in trade.fills if fill.interest.side is not side)
            trade.is_printed = trade.symbol == book.symbol
            for each in Side if is_new and trade.is_printed else ():
                self.ledger.trigger(book, each, trade.price_cents)
            due_ns = self.due_ns.setdefault(trade, trade.time_ns + ns(book.option_class.rules.n_second))
            if missing and self.market.now_ns < due_ns:
                self._gather(trade, book, side)
            else:
                self.complete(trade)

    def complete(self, trade: Trade) -> None:
        side, missing = shortfall(trade)
        if missing:
            ticket = NewOrder("", _UNKNOWN_FIRM, _UNKNOWN_FIRM, trade.symbol, side, missing, trade.price_cents)
            self._fill(
                trade, OffBookInterest(f"U{self.market.next_serial()}", ticket, trade.fills[0].interest.book), missing
            )
        trade.fills.sort(key=_fill_number)
        trade.is_complete = True
        del self.due_ns[trade]
        if group := self.unbalanced.pop(trade):
            for member in group.members:
                if member.holder is group:
                    member.holder = None
                    if isinstance(member, Order) and member.leaves:
                        self.groups.orders.resume(member)

    def cross_unreported(self, order: Order) -> None:
        """Trade an order that gets no reports with others like it."""
        trades = self.market.trades
        for resting in self._unreported_orders(order.book, OPPOSITE[order.side], order.limit_cents):
            if not order.leaves or not can_rest(resting) or (order.is_all_or_nothing and resting.leaves < order.leaves):
                continue
            # It joins the order's trade at this price, if there is one. If not, it takes the first id that is free.
            trade_id = self.last_id_before + 1
            while (trade := trades.get(trade_id)) and not _is_of(trade, order, resting.limit_cents):
                trade_id += 1
            if trade is None:
                trade = self._trade(trade_id, order.book, resting.limit_cents)
                trade.is_printed = True
                self._unreported.add(trade)
            trade.quantity += self._fill(trade, order, self._fill(trade, resting, order.leaves))

    def put_in_order(self) -> None:
        market = self.market
        for trade in self._displaced:
            trade.trade_id = market.next_id("trade")
            market.trades[trade.trade_id] = trade
            for fill in trade.fills:
                fill.fill_id = f"T{trade.trade_id}-{_fill_number(fill)}"
        market.trades = dict(sorted(market.trades.items()))

    def _unreported_orders(self, book: Book, side: Side, price_cents: int) -> list[Order]:
        ledger = self.ledger
        if all(session in ledger.reported_to or not orders for session, orders in self.market.open_orders.items()):
            return []
        found = [each for each in ledger.able(book, side, price_cents) if not ledger.is_reported(each)]
        return sorted(
            (each for each in found if not each.ticket.legs),
            key=lambda each: (each not in ledger.arrived, -side * each.limit_cents, each.priority),
        )

    def _fill(self, trade: Trade, party: Interest, most: int) -> int:
        if quantity := min(most, party.leaves):
            taken = set(map(_fill_number, trade.fills))
            number = next(each for each in count(1) if each not in taken)
            trade.fills.append(Fill(f"T{trade.trade_id}-{number}", party, quantity))
            party.value_cents += quantity * trade.price_cents
            filled, leaves = party.filled + quantity, party.leaves - quantity
            self._restate(party, structs.replace(party.state(), status=Status.FILLED, filled=filled, leaves=leaves))
        return quantity

    def _gather(self, trade: Trade, book: Book, side: Side) -> None:
        """Hold the participants who have reached a trade's price, as the members of its N-second group."""
        group, price = self.unbalanced[trade], trade.price_cents
        if group and not book.is_open:
            return
        found: list[Interest] = [
            order
            for order in self.ledger.able(book, side, price)
            if order.standing in PARTICIPANTS and not (order.is_all_or_nothing or order.holder)
        ]
        quoting = {each.firm for each in group.members if isinstance(each, QuoteSide)} if group else set()
        entries = [
            (it.session, it.firm, each) for it in self.quoted for each in it.entries if each.symbol == book.symbol
        ]
        entries += [(quote.bid.session, firm, quote.as_entry()) for firm, quote in book.quotes.items()]
        for session, firm, entry in entries:
            limit, size = (entry.bid_cents, entry.bid_size) if side is BUY else (entry.offer_cents, entry.offer_size)
            if size and limit and firm not in quoting and firm in book.quotes and reaches(side, limit, price):
                quoting.add(firm)
                found.append(QuoteSide(book, side, firm, session, entry))
                found[-1].limit_cents, found[-1].leaves = limit, size
        if found and not group:
            group = self.unbalanced[trade] = Group(self.groups, book, side, trade, trade.quantity)
            book.unwatch(group)
        for member in found:
            assert group
            member.holder = group
            group.members.append(member)


def shortfall(trade: Trade) -> tuple[Side, int]:
    """The side of a trade that has fewer contracts filled, and by how many."""
    excess = sum(fill.interest.side * fill.quantity for fill in trade.fills)
    return SELL if excess > 0 else BUY, abs(excess)


def _is_of(trade: Trade, order: Order, price_cents: int) -> bool:
    return trade.price_cents == price_cents and any(fill.interest is order for fill in trade.fills)


def trade_id_of(fill_id: str) -> int:
    return int(fill_id[1:].partition("-")[0])


def _fill_number(fill: Fill) -> int:
    return int(fill.fill_id.partition("-")[2].partition(".")[0])
