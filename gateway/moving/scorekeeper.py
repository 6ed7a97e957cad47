"""Keeps each quote firm's score in the moving classes, from the journal's inputs alone. docs/market.md defines it.

Fills are counted exactly. Time at the best price and requote times are sampled, so that they cost the same in a
class of any size, and add nothing to a quote entry.
"""

from copy import deepcopy
from typing import Final

from msgspec import msgpack

from gateway.config.market import HOUSE
from gateway.dialect.dispatcher import Dispatcher
from gateway.moving.markets import Markets, MovingClass
from gateway.moving.scores import ClassDay, SavedScores, Score, Watched
from matching import queries
from matching.commands import ValueTrade
from matching.events import (
    ClassChanged,
    FillCorrected,
    Filled,
    FillNullified,
    MarketReset,
    TradeCorrected,
    Traded,
    TradeNullified,
)
from matching.prices import tick_cents
from matching.terms import ClassState

LOOK_EVERY_NS: Final = 100_000_000

_SAMPLED_SERIES, _SAMPLED_HOUSE_SERIES = 16, 3
_SHARES_A_CONTRACT: Final = 100


class Scorekeeper:
    def __init__(self, dispatcher: Dispatcher, markets: Markets) -> None:
        self.next_look_ns = 0  # while a class moves, call `look_until` before any input that is later
        self._dispatcher = dispatcher
        self._engine = dispatcher.engine
        self._markets = markets
        self._days: dict[str, ClassDay] = {}  # by root
        self._origin_ns = self._next_look = 0  # looks are numbered from this time
        self._is_listening = False

    def configure(self) -> None:
        """Call it after `Markets.configure`. A venue in which nothing moves gets no listeners, and so pays nothing."""
        if not self._days:
            self._origin_ns, self._next_look = self._dispatcher.now_ns, 0
        self._days = {root: self._days.get(root) or self._new_day(root) for root in self._markets.by_root}
        self.next_look_ns = self._time_of(self._next_look)
        if self._days and not self._is_listening:
            self._is_listening = True
            self._markets.on_move.append(self._moved)
            on = self._dispatcher.on
            on(Filled, self._filled)
            on(FillNullified, self._fill_nullified)
            on(FillCorrected, self._fill_corrected)
            on(Traded, self._traded)
            on(TradeNullified, self._trade_nullified)
            on(TradeCorrected, self._trade_corrected)
            on(ClassChanged, self._class_changed)
            on(MarketReset, self._reset)

    def today(self, now_ns: int) -> dict[str, ClassDay]:
        """A copy of each moving class's day, counted up to `now_ns`. It changes nothing, as it is not journalled."""
        days = deepcopy(self._days)
        self._look(days, self._looks_before(now_ns), now_ns)
        for root, day in days.items():
            moving = self._markets.by_root[root]
            firms = dict.fromkeys((*queries.roles(self._engine, root), *day.scores))
            day.scores = {firm: day.score(firm) for firm in firms}
            for firm, score in day.scores.items():
                score.totals.time_ns = score.totals.time_ns if day.is_closed else now_ns
                self._note_requotes(moving, firm, score, moving.underlying_cents)
        return days

    def save(self) -> bytes:
        return msgpack.encode(SavedScores(self._origin_ns, self._next_look, self._days)) if self._days else b""

    def restore(self, saved: bytes) -> None:
        if saved:
            scores = msgpack.decode(saved, type=SavedScores)
            self._origin_ns, self._next_look, self._days = scores.origin_ns, scores.next_look, scores.days
            self.configure()

    # The day

    def _new_day(self, root: str) -> ClassDay:
        is_closed = queries.class_state(self._engine, root) is ClassState.CLOSED
        return ClassDay(self._dispatcher.now_ns, queries.last_trade_id(self._engine), is_closed)

    def _class_changed(self, change: ClassChanged) -> None:
        if day := self._days.get(change.root):
            if day.is_closed and change.state is not ClassState.CLOSED:
                day = self._days[change.root] = self._new_day(change.root)
            day.is_closed = change.state is ClassState.CLOSED
            for score in day.scores.values():  # no requote is timed across a halt or a rotation
                score.watched.clear()

    def _reset(self, _: MarketReset) -> None:
        self._days = {root: self._new_day(root) for root in self._days}

    # Time at the best price

    def look_until(self, time_ns: int) -> None:
        """Take the looks that fall before this time. Until then only timers change the books, so they are run too."""
        while (due_ns := self._engine.next_timer_ns()) is not None and due_ns < time_ns:
            self._take_looks(due_ns)
            self._dispatcher.advance_to(due_ns)
        self._take_looks(time_ns)

    def _take_looks(self, time_ns: int) -> None:
        if time_ns > self.next_look_ns:
            count = self._looks_before(time_ns)
            self._look(self._days, count, time_ns)
            self._next_look += count
            self.next_look_ns = self._time_of(self._next_look)

    def _time_of(self, look: int) -> int:
        """Each look has its own place in its interval, so that none keeps step with a regular move or requote."""
        return self._origin_ns + look * LOOK_EVERY_NS + (2 * (look * 61 % 100) + 1) * (LOOK_EVERY_NS // 200)

    def _looks_before(self, time_ns: int) -> int:
        last = (time_ns - self._origin_ns) // LOOK_EVERY_NS
        return max(0, last + (self._time_of(last) < time_ns) - self._next_look)

    def _look(self, days: dict[str, ClassDay], count: int, time_ns: int) -> None:
        """Several looks at books that have not changed are taken as one, with a sample as large as all of theirs."""
        if not count or queries.is_in_outage(self._engine):
            return
        for root, day in days.items():
            for firm in queries.quoting_firms(self._engine, root):
                most = count * _sample_size(firm)
                at_best, sides = queries.sides_at_best(self._engine, root, firm, most, self._next_look)
                if sides:
                    score = day.score(firm)
                    score.totals.looks += count
                    score.totals.looks_at_best += count * at_best / sides
                    score.add_to_history(time_ns)

    # Requote times

    def heard_from(self, firm: str) -> None:
        """Call it after a firm's message. A house firm's requotes are found at the next move, by their times."""
        for root, day in self._days.items():
            if (score := day.scores.get(firm)) and any(each.behind_cents for each in score.watched.values()):
                moving = self._markets.by_root[root]
                self._note_requotes(moving, firm, score, moving.underlying_cents)

    def _moved(self, moving: MovingClass, before_cents: int) -> None:
        root = moving.root
        if moving.underlying_cents == before_cents or queries.class_state(self._engine, root) is not ClassState.OPEN:
            return
        ticks = queries.class_rules(self._engine, root).ticks
        for firm in queries.quoting_firms(self._engine, root):
            score = self._days[root].score(firm)
            self._note_requotes(moving, firm, score, before_cents)
            for symbol, watched in score.watched.items():
                fair_cents = moving.fair_cents(symbol)
                change_cents = fair_cents - watched.fair_cents
                tick = tick_cents(ticks, int(max(fair_cents, watched.fair_cents)))
                if abs(change_cents) < max(tick, watched.width_cents / 4):
                    watched.behind_cents = 0
                elif change_cents * watched.behind_cents <= 0:
                    watched.behind_cents, watched.behind_since_ns = change_cents, self._dispatcher.now_ns

    def _note_requotes(self, moving: MovingClass, firm: str, score: Score, underlying_cents: int) -> None:
        """Take the firm's new prices, which it set while the underlying stood at `underlying_cents`."""
        before, score.watched = score.watched, {}
        for symbol, bid_cents, offer_cents, since_ns in queries.quoted_prices(
            self._engine, moving.root, firm, _sample_size(firm)
        ):
            watched, sum_cents = before.get(symbol), bid_cents + offer_cents
            if watched and watched.behind_cents:
                if (sum_cents - watched.sum_cents) / watched.behind_cents < 1:  # its midpoint has not come half way
                    score.watched[symbol] = watched
                    continue
                score.add_requote(max(0, since_ns - watched.behind_since_ns))
            if watched is None or watched.sum_cents != sum_cents:
                if (terms := moving.terms.get(symbol)) is None:
                    continue
                fair_cents = moving.value_cents(terms, underlying_cents, moving.market_ns)
                watched = Watched(sum_cents, offer_cents - bid_cents, fair_cents)
            score.watched[symbol] = watched

    # Fills. A trade's valuation is its price and its fair value, in cents on a contract.

    def _filled(self, fill: Filled) -> None:
        if _is_of_a_quote(fill) and (moving := self._markets.of_series(fill.order.ticket.symbol)):
            self._value(moving, _trade_id(fill), fill.order.ticket.symbol, fill.price_cents)
            self._count(fill, fill.quantity, fill.price_cents)

    def _fill_nullified(self, fill: FillNullified) -> None:
        self._count(fill, -fill.quantity, fill.price_cents)

    def _fill_corrected(self, fill: FillCorrected) -> None:
        self._count(fill, -fill.quantity, None)
        self._count(fill, fill.quantity, fill.price_cents)

    def _count(self, fill: Filled | FillNullified | FillCorrected, quantity: int, price_cents: int | None) -> None:
        """Without `price_cents`, at the price in the trade's valuation."""
        ticket, trade_id = fill.order.ticket, _trade_id(fill)
        day = self._day_of(ticket.symbol, trade_id) if _is_of_a_quote(fill) else None
        if day and (valuation := queries.valuation(self._engine, trade_id)):
            paid_cents = valuation[0] if price_cents is None else price_cents * _SHARES_A_CONTRACT
            day.score(ticket.firm).totals.add_fill(quantity, ticket.side * (valuation[1] - paid_cents))

    def _traded(self, trade: Traded) -> None:
        if moving := self._markets.of_series(trade.symbol):
            self._value(moving, trade.trade_id, trade.symbol, trade.price_cents)  # an N-second group's fills come later
            if day := self._day_of(trade.symbol, trade.trade_id):
                day.contracts += trade.quantity

    def _trade_nullified(self, trade: TradeNullified) -> None:
        if day := self._day_of(trade.symbol, trade.trade_id):
            day.contracts -= trade.quantity

    def _trade_corrected(self, trade: TradeCorrected) -> None:
        if valuation := queries.valuation(self._engine, trade.trade_id):
            self._dispatcher.run(ValueTrade(trade.trade_id, (trade.price_cents * _SHARES_A_CONTRACT, valuation[1])))

    def _value(self, moving: MovingClass, trade_id: int, symbol: str, price_cents: int) -> None:
        if queries.valuation(self._engine, trade_id) is None:
            fair_cents = round(moving.fair_cents(symbol) * _SHARES_A_CONTRACT)
            self._dispatcher.run(ValueTrade(trade_id, (price_cents * _SHARES_A_CONTRACT, fair_cents)))

    def _day_of(self, symbol: str, trade_id: int) -> ClassDay | None:
        day = self._days.get(symbol[:-15])  # an OSI symbol has 15 characters after its root
        return day if day and trade_id > day.after_trade_id else None


def _sample_size(firm: str) -> int:
    return _SAMPLED_HOUSE_SERIES if firm.startswith(HOUSE) else _SAMPLED_SERIES


def _is_of_a_quote(fill: Filled | FillNullified | FillCorrected) -> bool:
    return fill.order.order_id.startswith("Q")


def _trade_id(fill: Filled | FillNullified | FillCorrected) -> int:
    return int(fill.fill_id[1:].partition("-")[0])
