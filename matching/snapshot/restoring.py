"""From records to an engine."""

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import TypeVar

from matching.allocation import Allocation, Claim, Policy
from matching.commands import QuoteEntry
from matching.core.book import AwayLevel, Book, by_priority
from matching.core.interest import AwayTry, Holder, Interest, OffBookInterest, Order, Quote, QuoteSide
from matching.core.option_class import OptionClass
from matching.core.queues import Place
from matching.core.timers import Timer
from matching.core.trades import Fill, Trade
from matching.day.opening import Shut
from matching.day.phases import Rotation
from matching.engine import Engine
from matching.linkage.hal import Exposure
from matching.linkage.outbound import Link
from matching.linkage.satisfaction import TradeThrough
from matching.quote_rules.locks import Lock
from matching.quote_rules.n_second import Group
from matching.quote_rules.risk_monitor import Monitor
from matching.snapshot import records
from matching.snapshot.records import Due, EngineState, Ref

T = TypeVar("T", bound=Interest)


def restore(state: EngineState, engine: Engine) -> None:
    """Bring a new engine to a saved state."""
    _Restoring(state, engine).run()


class _Restoring:
    def __init__(self, state: EngineState, engine: Engine) -> None:
        self.state = state
        self.engine = engine
        self.market = engine.market
        self.interests: list[Interest] = []

    def one(self, kind: type[T], ref: Ref) -> T:
        interest = self.interests[ref]
        assert isinstance(interest, kind)
        return interest

    def held_by(self, holder: Holder | None, refs: list[Ref]) -> list[Interest]:
        for ref in refs:
            self.interests[ref].holder = holder
        return [self.interests[ref] for ref in refs]

    def held(self, kind: type[T], refs: list[Ref], holder: Holder | None) -> list[T]:
        self.held_by(holder, refs)
        return [self.one(kind, ref) for ref in refs]

    def timer(self, due: Due, action: Callable[[], None]) -> Timer:
        return self.market.timers.add(Timer(*due, action))

    def run(self) -> None:
        state, engine, market = self.state, self.engine, self.market
        market.now_ns, market.serial, engine.day.seed = state.now_ns, state.serial, state.seed
        market.last_ids |= state.last_ids
        market.elsewhere = state.elsewhere
        for each in state.classes:
            self._list(each)
        self.interests = [self._interest(each) for each in state.interests]
        booked = [
            at for at, each in enumerate(state.interests) if isinstance(each, records.OrderRecord) and each.is_booked
        ]
        for order in sorted(self.held(Order, booked, None), key=by_priority):
            order.book.add(order)
        for session, refs in state.open_orders.items():
            market.open_orders[session] = {self.one(Order, ref): None for ref in refs}
        policies = [_policy(each) for each in state.policies]
        market.trades = {each.trade_id: self._trade(each, policies) for each in state.trades}
        for each in state.classes:
            self._fill_class(each)
        self._floor()
        self._quoters()
        self._linkage()
        self._obligations()

    def _list(self, saved: records.ClassRecord) -> None:
        listing = saved.listing
        option_class = self.market.classes[listing.rules.root] = OptionClass(listing.rules, listing.appointments)
        option_class.state, option_class.lead = saved.state, saved.lead
        option_class.removed_markets = set(saved.removed_markets)
        option_class.flag_one_up(saved.is_one_up)
        for symbol, book in zip(listing.symbols, saved.books, strict=True):
            self.market.books[symbol] = option_class.books[symbol] = Book(symbol, option_class, book.is_open)
        if saved.rotation:
            day = self.engine.day
            rotation = day.rotations[option_class.root] = Rotation(option_class, saved.rotation.is_closing)
            rotation.ends_ns = saved.rotation.ends_ns
            rotation.timer = self.timer(saved.rotation.due, partial(day.step, rotation))

    def _interest(self, saved: records.OrderRecord | records.QuoteSideRecord | records.OffBookRecord) -> Interest:
        book = self.market.books[saved.symbol]
        it: Interest
        if isinstance(saved, records.QuoteSideRecord):
            entry = QuoteEntry(saved.entry[0], book.symbol, *saved.entry[1:])
            it = QuoteSide(book, saved.side, saved.firm, saved.session, entry)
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
        order.is_triggered, order.is_cleared, order.was_exposed = (
            saved.is_triggered,
            saved.is_cleared,
            saved.was_exposed,
        )
        order.away_tries = {name: AwayTry(*each) for name, each in saved.away_tries.items()} or None
        for client_id in saved.client_ids:
            self.engine.orders.by_client_id[saved.ticket.session, client_id] = order
        return order

    def _trade(self, saved: records.TradeRecord, policies: list[Policy]) -> Trade:
        trade = Trade(saved.trade_id, saved.time_ns, saved.symbol, saved.price_cents, saved.kind)
        trade.fills = [Fill(fill_id, self.interests[ref], quantity) for fill_id, ref, quantity in saved.fills]
        trade.workings = [each if isinstance(each, str) else _allocation(each, policies) for each in saved.workings]
        trade.quantity, trade.market, trade.package = saved.quantity, saved.market, saved.package
        trade.is_printed, trade.is_complete = saved.is_printed, saved.is_complete
        trade.is_nullified, trade.corrections = saved.is_nullified, saved.corrections
        return trade

    def _fill_class(self, saved: records.ClassRecord) -> None:
        option_class, market_orders = self.market.classes[saved.listing.rules.root], self.engine.opening.market_orders
        for book, contents in zip(option_class.books.values(), saved.books, strict=True):
            for bid, offer in contents.quotes:
                quote = Quote(self.one(QuoteSide, bid), self.one(QuoteSide, offer))
                book.quotes[quote.bid.firm] = quote
            for level in contents.away:
                book.away[level[0], level[1]] = AwayLevel(*level)
            if contents.market_orders:
                market_orders.by_book[book] = dict.fromkeys(self.held(Order, contents.market_orders, market_orders))
            for watcher in contents.watchers:
                self._watch(book, watcher)
        for firm, symbols in saved.quoted.items():
            option_class.quotes[firm] = [option_class.books[symbol].quotes[firm] for symbol in symbols]

    def _watch(self, book: Book, saved: records.WatcherRecord) -> None:
        engine = self.engine
        match saved:
            case records.LockRecord():
                lock = engine.locks.by_book[book] = Lock(engine.locks, book, saved.price_cents)
                lock.timer = self.timer(saved.due, lock.expire)
                lock.held = self.held(QuoteSide, saved.held, lock)
                lock.told = {(firm, side): is_later for firm, side, is_later in saved.told}
            case records.GroupRecord():
                group = Group(engine.groups, book, saved.side, self.market.trades[saved.trade_id], saved.book_size)
                group.timer = self.timer(saved.due, group.expire)
                group.members = self.held_by(group, saved.members)
                group.requotes = self.held_by(group, saved.requotes)
            case records.WaitingRecord():
                for ref in saved.orders:
                    engine.contingencies.wait(self.one(Order, ref))
            case records.ExposureRecord():
                exposure = Exposure(engine.hal, self.one(Order, saved.order), saved.notice)
                exposure.timer = self.timer(saved.due, exposure.finish)
                exposure.responses = self.held(Order, saved.responses, exposure)
                exposure.initial_bbo = self.held(OffBookInterest, saved.initial_bbo, None)
            case records.ShutRecord():
                shut = engine.opening.shut[book] = Shut(engine.opening, book)
                shut.notice, shut.is_forced = saved.notice, saved.is_forced

    def _floor(self) -> None:
        engine = self.engine
        for saved in self.state.places:
            order = self.one(Order, saved.order)
            place = Place(engine.queues, order, saved.queue, saved.reason, saved.since_ns)
            order.holder = engine.queues.places[order.order_id] = place
            place.timer = self.timer(saved.due, partial(engine.floor.work, place)) if saved.due else None
            place.last_outcry = saved.last_outcry
        for ref, parts in self.state.legs:
            engine.multi_leg.parts[self.one(Order, ref)] = self.held(OffBookInterest, parts, None)

    def _quoters(self) -> None:
        engine = self.engine
        for saved in self.state.monitors:
            monitor = engine.risk_monitor.monitors[saved.limit.firm, saved.limit.root] = Monitor(saved.limit)
            monitor.fills.extend(saved.fills)
            monitor.total, monitor.trips = sum(quantity for _, quantity in saved.fills), saved.trips
        for firm, session, entry in self.state.indications:
            engine.indications.by_firm.setdefault(firm, {})[self.market.books[entry.symbol]] = (session, entry)

    def _linkage(self) -> None:
        state, engine, market = self.state, self.engine, self.market
        for saved in state.links:
            order = self.one(Order, saved.order)
            link = engine.linkage.links[saved.sent.link_id] = Link(saved.sent, order, saved.sent_ns)
            link.nbbo_cents, link.protected = saved.nbbo_cents, [AwayLevel(*level) for level in saved.protected]
            link.filled, link.exec_ids, link.answers = saved.filled, saved.exec_ids, saved.answers
            link.timer, link.outcome = self.timer(saved.due, partial(engine.linkage.time_out, link)), saved.outcome
            if link.outcome is None:
                order.holder = link
            else:
                link.timer.cancel()
        for ref, due in state.linkage_deadlines:
            order = self.one(Order, ref)
            engine.inbound.deadlines[order] = self.timer(due, partial(engine.inbound.time_out, order))
        engine.satisfaction.trade_throughs.extend(
            TradeThrough(time_ns, market.trades[trade_id], AwayLevel(*level), unsatisfied)
            for time_ns, trade_id, level, unsatisfied in state.trade_throughs
        )
        for name, symbols in state.away_quoted.items():
            engine.away_quotes.quoted[name] = {market.books[symbol]: None for symbol in symbols}
        engine.away_quotes.rulings = state.away_rulings

    def _obligations(self) -> None:
        """The counts follow from the quotes. A snapshot from before there were rosters is measured from now."""
        state, obligations = self.state, self.engine.obligations
        obligations.is_outage, obligations.departed = state.is_outage, set(state.departed)
        for root, option_class in self.market.classes.items():
            saved = state.rosters.get(root) or records.RosterRecord(state.now_ns, {}, [])
            for firm, kept in saved.duties.items():
                for symbol in kept.small_quotes:
                    option_class.books[symbol].quotes[firm].is_small = True
            obligations.recount(option_class)
            roster = obligations.rosters[root]
            roster.day_began_ns, roster.earlier_days = saved.day_began_ns, saved.earlier_days
            for firm, kept in saved.duties.items():
                duty = roster.duties[firm]
                duty.tripped, duty.rfqs = kept.tripped, kept.rfqs
                duty.update(state.now_ns, roster.is_trading)
                duty.sheet, duty.since_ns = kept.sheet, kept.since_ns
        self.engine.unbundling.recent = dict(state.recent_pieces)
        self.engine.unbundling.suspicions.extend(state.suspicions)


def _policy(saved: records.PolicyRecord) -> Policy:
    return Policy(
        *(saved.algorithm, Fraction(*saved.parity), saved.customers_first, saved.entitlement),
        *(saved.entitlement_percent, saved.roles, frozenset(saved.counted_twice)),
    )


def _allocation(saved: records.AllocationRecord, policies: list[Policy]) -> Allocation:
    return Allocation(saved.quantity, [Claim(*each) for each in saved.claims], policies[saved.policy], saved.preferred)
