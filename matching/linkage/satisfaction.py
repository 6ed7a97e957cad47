"""Rules 6.80 to 6.85: Satisfaction orders, by which a market that was traded through gets its customer filled.

Outbound: an away market prints through a customer displayed here, and is asked to fill that order.
Inbound: we printed through an away market in the last three minutes, and the party who did so fills its order.
A customer never does: the DPM or LMM stands in for it.
"""

from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from typing import Final, NamedTuple, TypedDict

from matching.commands import AwayTrade, NewOrder
from matching.core.book import AwayLevel, Book
from matching.core.execution import Execution
from matching.core.interest import OffBookInterest, Order
from matching.core.market import Market
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.core.trades import Trade
from matching.linkage.outbound import Linkage
from matching.prices import check_quantity, dollars
from matching.reasons import Code, Reason, Refusal
from matching.terms import OPPOSITE, LinkageKind, Origin, Side, ns, reaches

_LIABLE_FOR_NS: Final = ns(180)
_EXCEPTED_KINDS: Final = ("opening", "closing", "multi-leg", "satisfaction")

SavedTradeThrough = TypedDict(
    "SavedTradeThrough", {"time_ns": int, "trade_id": int, "away": AwayLevel, "unsatisfied": int}
)


@dataclass
class TradeThrough:
    time_ns: int
    trade: Trade
    away: AwayLevel
    unsatisfied: int


class Party(NamedTuple):
    session: str  # "": the firm has used none here
    firm: str
    origin: Origin


class Satisfaction:
    def __init__(self, market: Market, execution: Execution, linkage: Linkage) -> None:
        self.market = market
        self.execution = execution
        self.linkage = linkage
        self.trade_throughs: deque[TradeThrough] = deque()  # ours, oldest first
        market.on(AwayTrade, self._away_trade)
        market.on_forgetting.append(self._forget_with_trades)
        market.after_print.append(self._note)
        market.store("satisfaction", list[SavedTradeThrough], self._save, self._restore)

    # Outbound

    def _away_trade(self, printed: AwayTrade) -> None:
        book = self.market.book(printed.symbol)
        check_quantity("size", printed.quantity)
        if printed.price_cents <= 0:
            raise Refusal(Code.BAD_PRICE, "must be above 0", "price", dollars(printed.price_cents))
        if not book.is_open or printed.market in book.option_class.removed_markets:
            return
        left = printed.quantity
        for side in Side:
            for price in (price for price in book.prices(side) if side * price > side * printed.price_cents):
                for order in book.orders_at(side, price):
                    if left and isinstance(order, Order) and order.ticket.origin is Origin.CUSTOMER:
                        quantity = min(left, order.leaves)
                        left -= quantity
                        self.linkage.send(order, LinkageKind.SATISFACTION, printed.market, quantity, price)

    # Inbound

    def check(self, ticket: NewOrder, book: Book) -> None:
        if ticket.linkage is not LinkageKind.SATISFACTION:
            return
        if not book.is_open:
            raise Refusal(Code.NOT_OPEN, "is not open, so nothing can trade in it", "symbol", book.symbol)
        if not self._claims(ticket, book):
            why = "is not a price of yours that we traded through, without an exception, in the last three minutes"
            raise Refusal(Code.NO_TRADE_THROUGH, why, "price", dollars(ticket.price_cents or 0))

    def take(self, order: Order) -> bool:
        if order.ticket.linkage is not LinkageKind.SATISFACTION:
            return False
        market, book, contra = self.market, order.book, OPPOSITE[order.side]
        for each in self._claims(order.ticket, book):
            quantity = min(order.leaves, each.unsatisfied)
            if not quantity:
                break
            each.unsatisfied -= quantity
            party = _liable(each, book)
            assert party
            trade = market.begin_trade(book, order.limit_cents, "satisfaction")
            trade.workings.append(
                f"Trade {each.trade.trade_id} went through {each.away.market}, and {party.firm} answers for it."
            )
            ticket = NewOrder(
                *(party.session, party.firm, f"SATISFACTION-{trade.trade_id}", book.symbol, contra, quantity),
                price_cents=order.limit_cents,
                origin=party.origin,
            )
            market.fill(trade, OffBookInterest("", ticket, book), quantity)
            market.fill(trade, order, quantity)
            market.print_trade(trade, quantity)
        if order.leaves:
            self.execution.end(order, Reason(Code.NO_TRADE_THROUGH, "the rest is more than we traded through"))
        return True

    def _claims(self, ticket: NewOrder, book: Book) -> list[TradeThrough]:
        """The trade-throughs that a Satisfaction order may claim. A sender that is no away market may claim for any."""
        self._forget_old()
        price, side = ticket.price_cents or 0, ticket.side
        is_named = any(each.away.market == ticket.firm for each in self.trade_throughs) or any(
            name == ticket.firm for name, _ in book.away
        )
        return [
            each
            for each in self.trade_throughs
            if each.unsatisfied
            and (each.away.market == ticket.firm or not is_named)
            and (each.trade.symbol, each.away.side) == (book.symbol, side)
            and side * each.away.price_cents >= side * price > side * each.trade.price_cents
            and each.trade.is_complete
            and not each.trade.is_nullified
            and _liable(each, book)
        ]

    def _note(self, trade: Trade, quantity: int) -> None:
        book = self.market.books[trade.symbol]
        if not book.away or trade.kind in _EXCEPTED_KINDS:
            return
        self._forget_old()
        for away in book.away.values():
            is_through = not reaches(OPPOSITE[away.side], away.price_cents, trade.price_cents)
            if is_through and book.is_protected(away) and not _had_its_chance(away, trade):
                self.trade_throughs.append(TradeThrough(self.market.now_ns, trade, away, min(quantity, away.size)))

    def _forget_with_trades(self, _is_past: Callable[[Book], bool]) -> None:
        self.trade_throughs = deque(each for each in self.trade_throughs if each.trade.trade_id in self.market.trades)

    def _forget_old(self) -> None:
        while self.trade_throughs and self.trade_throughs[0].time_ns < self.market.now_ns - _LIABLE_FOR_NS:
            self.trade_throughs.popleft()

    # Snapshots

    def _save(self, saving: Saving) -> list[SavedTradeThrough]:
        return [
            {
                "time_ns": each.time_ns,
                "trade_id": saving.trade_id(each.trade),
                "away": each.away,
                "unsatisfied": each.unsatisfied,
            }
            for each in self.trade_throughs
        ]

    def _restore(self, trade_throughs: list[SavedTradeThrough], _restoring: Restoring) -> None:
        for saved in trade_throughs:
            trade = self.market.trades[saved["trade_id"]]
            self.trade_throughs.append(TradeThrough(saved["time_ns"], trade, saved["away"], saved["unsatisfied"]))


def _liable(through: TradeThrough, book: Book) -> Party | None:
    """Who traded through, or the DPM or LMM for a customer. With neither, the trade's largest dealer."""
    fills = sorted(through.trade.fills, key=lambda fill: (fill.interest.side is through.away.side, -fill.quantity))
    tickets = [fill.interest.terms() for fill in fills]
    dealers = [
        each
        for each in tickets
        if each.origin is not Origin.CUSTOMER and each.linkage is not LinkageKind.PRINCIPAL_AS_AGENT
    ]
    lead = book.option_class.lead
    if lead and not (dealers and dealers[0] is tickets[0]):
        quotes = [book.quotes[lead]] if lead in book.quotes else book.option_class.quotes.get(lead, [])
        return Party(quotes[0].bid.session if quotes else "", lead, Origin.MARKET_MAKER)
    return Party(dealers[0].session, dealers[0].firm, dealers[0].origin) if dealers else None


def _had_its_chance(away: AwayLevel, trade: Trade) -> bool:
    """True if a party to the trade was routed to that same away quote, and was filled or got no answer."""
    for fill in trade.fills:
        tried = (fill.interest.away_tries or {}).get(away.market) if isinstance(fill.interest, Order) else None
        if tried and tried.quote_serial == away.serial and tried.outcome in ("timed out", "filled"):
            return True
    return False
