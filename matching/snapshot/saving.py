"""From an engine to its records. Between two commands, no watcher has anything left to react to."""

from collections.abc import Iterable

from matching.allocation import Allocation, Policy
from matching.commands import ListClass
from matching.core.book import AwayLevel, Book, Watcher
from matching.core.interest import Interest, Order, QuoteSide
from matching.core.option_class import OptionClass
from matching.core.timers import Timer
from matching.core.trades import Trade
from matching.day.opening import Shut
from matching.engine import Engine
from matching.linkage.hal import Exposure
from matching.linkage.outbound import Link
from matching.obligations.quoting import Roster
from matching.order_rules.contingency import Waiting
from matching.quote_rules.locks import Lock
from matching.quote_rules.n_second import Group
from matching.snapshot import records
from matching.snapshot.records import AwayLevelRecord, Due, EngineState, Ref


def save(engine: Engine) -> EngineState:
    return _Saving(engine).state()


class _Saving:
    def __init__(self, engine: Engine) -> None:
        self.engine = engine
        self._refs: dict[Interest, Ref] = {}
        self._policies: dict[object, tuple[int, Policy]] = {}
        self._client_ids: dict[Interest, list[str]] = {}
        for (_, client_id), order in engine.orders.by_client_id.items():
            self._client_ids.setdefault(order, []).append(client_id)
            self.ref(order)

    def ref(self, interest: Interest) -> Ref:
        return self._refs.setdefault(interest, len(self._refs))

    def refs(self, interests: Iterable[Interest]) -> list[Ref]:
        return [self.ref(each) for each in interests]

    def state(self) -> EngineState:
        engine, market = self.engine, self.engine.market
        return EngineState(
            now_ns=market.now_ns,
            seed=engine.day.seed,
            serial=market.serial,
            last_ids=market.last_ids,
            elsewhere=market.elsewhere,
            classes=[self._class(each) for each in market.classes.values()],
            open_orders={session: self.refs(orders) for session, orders in market.open_orders.items()},
            trades=[self._trade(each) for each in market.trades.values()],
            places=[
                records.PlaceRecord(
                    *(self.ref(each.order), each.queue, each.reason, each.since_ns),
                    *(_due(each.timer) if each.timer else None, each.last_outcry),
                )
                for each in engine.queues.places.values()
            ],
            legs=[(self.ref(order), self.refs(parts)) for order, parts in engine.multi_leg.parts.items()],
            monitors=[
                records.MonitorRecord(each.limit, list(each.fills), each.trips)
                for each in engine.risk_monitor.monitors.values()
            ],
            indications=[
                (firm, *indication) for firm, own in engine.indications.by_firm.items() for indication in own.values()
            ],
            links=[self._link(each) for each in engine.linkage.links.values()],
            linkage_deadlines=[(self.ref(order), _due(timer)) for order, timer in engine.inbound.deadlines.items()],
            trade_throughs=[
                (each.time_ns, each.trade.trade_id, _away(each.away), each.unsatisfied)
                for each in engine.satisfaction.trade_throughs
            ],
            away_quoted={name: [book.symbol for book in books] for name, books in engine.away_quotes.quoted.items()},
            away_rulings=engine.away_quotes.rulings,
            rosters={root: _roster(each) for root, each in engine.obligations.rosters.items()},
            is_outage=engine.obligations.is_outage,
            departed=sorted(engine.obligations.departed),
            recent_pieces=list(engine.unbundling.recent.items()),
            suspicions=list(engine.unbundling.suspicions),
            # These two come last: all the above add to them.
            interests=[self._interest(each) for each in self._refs],
            policies=[_policy(policy) for _, policy in self._policies.values()],
        )

    def _class(self, option_class: OptionClass) -> records.ClassRecord:
        rotation = self.engine.day.rotations.get(option_class.root)
        return records.ClassRecord(
            ListClass(option_class.rules, tuple(option_class.books), option_class.appointments),
            [self._book(book) for book in option_class.books.values()],
            option_class.state,
            option_class.lead,
            option_class.is_one_up,
            sorted(option_class.removed_markets),
            {firm: [quote.bid.book.symbol for quote in quotes] for firm, quotes in option_class.quotes.items()},
            records.RotationRecord(rotation.is_closing, rotation.ends_ns, _due(rotation.timer)) if rotation else None,
        )

    def _book(self, book: Book) -> records.BookRecord:
        return records.BookRecord(
            book.is_open,
            [(self.ref(quote.bid), self.ref(quote.offer)) for quote in book.quotes.values()],
            [_away(level) for level in book.away.values()],
            self.refs(self.engine.opening.market_orders.by_book.get(book, ())),
            [self._watcher(each) for each in book.watchers],
        )

    def _watcher(self, it: Watcher) -> records.WatcherRecord:
        match it:
            case Lock():
                told = [(firm, side, is_later) for (firm, side), is_later in it.told.items()]
                return records.LockRecord(it.price_cents, _due(it.timer), self.refs(it.held), told)
            case Group():
                members, requotes = self.refs(it.members), self.refs(it.requotes)
                return records.GroupRecord(it.side, it.trade.trade_id, it.book_size, _due(it.timer), members, requotes)
            case Waiting():
                return records.WaitingRecord(self.refs(it.orders))
            case Exposure():
                responses, initial_bbo = self.refs(it.responses), self.refs(it.initial_bbo)
                return records.ExposureRecord(self.ref(it.order), it.notice, _due(it.timer), responses, initial_bbo)
            case Shut():
                return records.ShutRecord(it.notice, it.is_forced)
        raise TypeError(f"{type(it).__name__} has no record")

    def _link(self, link: Link) -> records.LinkRecord:
        return records.LinkRecord(
            *(link.sent, self.ref(link.order), link.sent_ns, _due(link.timer), link.nbbo_cents),
            [_away(level) for level in link.protected],
            *(link.filled, link.exec_ids, link.answers, link.outcome),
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
            return records.QuoteSideRecord(*common, it.side, it.firm, it.session, terms, it.shown_cents)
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
        )


def _roster(roster: Roster) -> records.RosterRecord:
    duties = {}
    for firm, duty in roster.duties.items():
        small = [quote.bid.book.symbol for quote in roster.option_class.quotes.get(firm, []) if quote.is_small]
        duties[firm] = records.DutyRecord(duty.sheet, duty.since_ns, duty.tripped, duty.rfqs, small)
    return records.RosterRecord(roster.day_began_ns, duties, roster.earlier_days)


def _due(timer: Timer | None) -> Due:
    assert timer
    return timer.due_ns, timer.serial


def _away(level: AwayLevel) -> AwayLevelRecord:
    return level.market, level.side, level.price_cents, level.size, level.is_firm, level.serial


def _policy(policy: Policy) -> records.PolicyRecord:
    return records.PolicyRecord(
        *(policy.algorithm, policy.parity.as_integer_ratio(), policy.customers_first, policy.entitlement),
        *(policy.entitlement_percent, dict(policy.roles), sorted(policy.counted_twice)),
    )
