"""Rules 6.80 to 6.85, outbound: a P/A order for a customer, a P order for anyone else.

The whole order waits, undisplayed, until the linkage order is filled, cancelled, rejected or timed
out. Then its balance is processed again, and may trade through the away quote that it was routed to.

A Satisfaction order commits only its own contracts. The rest of the order stays in the book, and may draw another.
Contracts that come back do not wait for the other answers: they trade, are routed or are displayed at once.
"""

from collections import deque
from collections.abc import Callable, Iterator
from functools import partial
from typing import Final, NotRequired, TypedDict

from matching.commands import AwayDone, AwayFill
from matching.core.book import AwayLevel, Book
from matching.core.interest import AwayTry, Holder, Order
from matching.core.market import Market
from matching.core.option_class import OptionClass
from matching.core.orders import Orders, given_up
from matching.core.records import Due, LinkRecord, Ref
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.core.timers import Timer
from matching.events import LinkageOrder
from matching.linkage.past_links import PastLinks
from matching.prices import dollars
from matching.reasons import Code, Refusal
from matching.terms import BUY, HOUSE, OPPOSITE, SELL, ClassState, LinkageKind, Origin, Side, reaches

_HOUSE_LINKS_KEPT: Final = 1000  # the house trades all day, and each line of the log keeps an order in memory

SavedLink = TypedDict(
    "SavedLink",
    {
        "sent": LinkageOrder,
        "order": Ref,
        "sent_ns": int,
        "due": Due,
        "nbbo_cents": tuple[int, int],
        "protected": list[AwayLevel],
        "filled": int,
        "exec_ids": list[str],
        "answers": list[tuple[int, str]],
        "outcome": str | None,
        "trade_ids": NotRequired[dict[str, int]],
        "set_aside": NotRequired[int],  # of the order's contracts, if this link has them and the rest are booked
    },
)


class Link(Holder):
    """One linkage order, and its line in the linkage log."""

    def __init__(self, sent: LinkageOrder, order: Order, sent_ns: int) -> None:
        self.sent = sent
        self.order = order
        self.sent_ns = sent_ns
        self.timer: Timer | None = None
        self.nbbo_cents = (order.book.national_best(BUY), order.book.national_best(SELL))
        self.protected = [level for level in order.book.away.values() if order.book.is_protected(level)]
        self.filled = 0
        self.exec_ids: list[str] = []
        self.trade_ids: dict[str, int] = {}  # by the ExecID of each fill and correction that was passed on
        self.answers: list[tuple[int, str]] = []  # time in ns, and the away market's answer in words
        self.outcome: str | None = None

    def defers_changes(self) -> bool:
        return True

    def record(self) -> LinkRecord:
        """A copy of its line."""
        return LinkRecord(
            self.sent,
            self.sent_ns,
            self.order.order_id,
            self.order.ticket,
            self.nbbo_cents,
            [(each.market, each.side, each.price_cents, each.size) for each in self.protected],
            self.filled,
            self.exec_ids.copy(),
            self.trade_ids.copy(),
            self.answers.copy(),
            self.outcome,
        )


class Linkage:
    def __init__(self, market: Market, orders: Orders) -> None:
        self.market = market
        self.orders = orders
        self.links: dict[str, Link] = {}  # those that have not been paged out; `past` finds all of today's
        self._house_links: deque[Link] = deque()  # those of `links` that are for the house's orders
        self.satisfying: dict[Order, list[Link]] = {}  # the Satisfaction orders that await an answer
        # Given an order that an answer has left with Satisfaction orders still out. Suspended matching replaces it.
        self.on_return: Callable[[Order], None] = self.process_uncommitted
        self._saving: Saving | None = None  # a snapshot that has yet to read some of the log
        self._saved_log: dict[str, Link] = {}  # the lines that it keeps in memory
        self._read_early: dict[Link, SavedLink] = {}
        market.on_forgetting.append(self._forget_ended)
        market.on_class_change.append(self._class_changed)
        market.on(AwayFill, self._fill)
        market.on(AwayDone, self._done)
        market.store("outbound_linkage", list[SavedLink], self._save, self._restore)
        self.past = PastLinks(self)

    def route(self, order: Order) -> bool:
        """Send the order's balance to the best away market, if it can trade there."""
        away = marketable_away(order)
        if away is None:
            return False
        is_customer = order.ticket.origin is Origin.CUSTOMER
        kind = LinkageKind.PRINCIPAL_AS_AGENT if is_customer else LinkageKind.PRINCIPAL
        order.away_tries = order.away_tries or {}
        order.away_tries.setdefault(away.market, AwayTry()).quote_serial = away.serial
        order.hide(self.market.now_ns)
        self.send(order, kind, away.market, min(order.leaves, away.size), away.price_cents)
        return True

    def send(self, order: Order, kind: LinkageKind, away_market: str, quantity: int, price_cents: int) -> None:
        market, option_class = self.market, order.book.option_class
        link_id = f"L{market.next_id('link')}"
        sent = LinkageOrder(
            away_market,
            link_id,
            kind,
            order.book.symbol,
            order.side,
            quantity,
            price_cents,
            option_class.lead,
        )
        self.links[link_id] = link = Link(sent, order, market.now_ns)
        self._note_if_house(link)
        self._forget_old_house_links()
        link.timer = market.after(option_class.rules.linkage_timeout, lambda: self.time_out(link))
        if kind is LinkageKind.SATISFACTION:
            self.satisfying.setdefault(order, []).append(link)
        if kind is LinkageKind.SATISFACTION and order.holder is order.book:
            order.withhold(quantity, link)
        else:
            order.withdraw()
            order.leave_holder()
            order.holder = link
        market.touch(order.book)
        market.events.append(sent)

    def time_out(self, link: Link) -> None:
        self._finish(link, "timed out")

    def _fill(self, fill: AwayFill) -> None:
        market, link = self.market, self.link(fill.market, fill.link_id)
        what = f"fill {fill.exec_id} of {fill.quantity} at {dollars(fill.price_cents)}"
        try:
            _check(fill, link)
        except Refusal as refusal:
            link.answers.append((market.now_ns, f"refused {what}: {refusal.reason}"))
            raise
        assert isinstance(link, Link)  # one that has been paged out has ended, and takes no fill
        link.answers.append((market.now_ns, what))
        link.exec_ids.append(fill.exec_id)
        link.filled += fill.quantity
        trade = market.begin_trade(link.order.book, fill.price_cents, "linkage")
        trade.market, trade.quantity = fill.market, fill.quantity
        trade.workings.append(f"{fill.market} filled {fill.quantity} of {link.sent.kind} order {fill.link_id}.")
        link.trade_ids[fill.exec_id] = trade.trade_id
        _release(link.order, fill.quantity)
        market.fill(trade, link.order, fill.quantity)
        if link.filled == link.sent.quantity:
            self._finish(link, "filled")
        elif fill.is_last:
            self._finish(link, "cancelled")

    def _done(self, done: AwayDone) -> None:
        link = self.link(done.market, done.link_id)
        if isinstance(link, Link) and link.outcome is None:
            self._finish(link, done.outcome)
        else:
            link.answers.append((self.market.now_ns, f"{done.outcome}, after it had ended"))

    def link(self, away_market: str, link_id: str) -> Link | LinkRecord:
        """The line of the log that an away market's report names, ready to be changed."""
        link = self.links.get(link_id) or self.past.line(link_id)
        if link is None or link.sent.market != away_market:
            raise Refusal(Code.UNKNOWN_ORDER, "names no linkage order that we sent you", "client_id", link_id)
        return link if link.outcome is None else self.to_change(link)

    def to_change(self, link: Link | LinkRecord) -> Link | LinkRecord:
        """Call it before changing a line of the log that may have ended, and change the result."""
        saving, saved = self._saving, self._saved_log.get(link.sent.link_id)
        if saving is not None and saved is not None and saved not in self._read_early:
            self._read_early[saved] = _record(saved, saving)
        return self.past.to_change(link)

    def _finish(self, link: Link, outcome: str) -> None:
        link.outcome = outcome
        link.answers.append((self.market.now_ns, outcome))
        assert link.timer
        link.timer.cancel()
        tried = (link.order.away_tries or {}).get(link.sent.market)
        if tried and link.sent.kind is not LinkageKind.SATISFACTION:
            tried.outcome = outcome
            tried.fruitless += not link.filled
        if link.sent.kind is LinkageKind.SATISFACTION:
            self._end_satisfaction(link)
        elif link.order in self.satisfying:
            link.order.holder = self.satisfying[link.order][0]
            self.on_return(link.order)
        else:
            self.orders.resume(link.order, used_up=link.sent.market if _has_used_up_quote(link) else "")

    def _end_satisfaction(self, link: Link) -> None:
        order = link.order
        others = [each for each in self.satisfying.pop(order, ()) if each is not link]
        self.market.touch(order.book)
        if others:
            self.satisfying[order] = others
        if _is_routed(order):
            return  # the whole order waits for that answer
        if order.holder is order.book and (others or not (order.request or order.pending_end)):
            self._set_aside(order, others[0] if others else link)
            if not order.leaves:
                order.withdraw()
        elif others:
            order.holder = others[0]
            self.on_return(order)
        else:
            order.withdraw()
            order.leave_holder()
            self.orders.resume(order)

    def process_uncommitted(self, order: Order) -> None:
        """Trade, route or display the contracts that no Satisfaction order has, of an order that is out of the book.

        They skip HAL, the floor and N-second groups, each of which needs an order whole.
        """
        if _is_routed(order):
            return
        execution = self.orders.execution
        order.holder = None
        self._set_aside(order, self.satisfying[order][0])
        if not order.leaves:
            order.withdraw()
        elif order.book.is_open:
            execution.sweep(order)
        if not _is_held(order) and not (order.book.is_open and self.route(order)):
            execution.rest(order)

    def put_back(self, order: Order) -> None:
        """When matching resumes, display again what Satisfaction orders do not need of an order that they hold."""
        best = order.book.best(OPPOSITE[order.side])
        if _is_routed(order) or (best and reaches(order.side, order.limit_cents, best)):
            self.process_uncommitted(order)
            return
        self.orders.execution.rest(order)
        self._set_aside(order, self.satisfying[order][0])
        if not order.leaves:
            order.withdraw()

    def _set_aside(self, order: Order, holder: Link) -> None:
        """Leave free the open contracts that no Satisfaction order has, and that no pending change gives up."""
        total = order.leaves + (order.set_aside[0] if order.set_aside else 0)
        free = total - sum(each.sent.quantity - each.filled for each in self.satisfying.get(order, ()))
        if order.pending_end:
            free = 0
        elif order.request:
            free -= given_up(order, order.request, free)
        order.leaves, order.set_aside = free, (total - free, holder) if free < total else None

    def _class_changed(self, option_class: OptionClass) -> None:
        """Once trading has stopped, an order's earlier tries excuse no trade-through."""
        if option_class.state is not ClassState.OPEN:
            for orders in self.market.open_orders.values():
                for order in orders:
                    if order.away_tries and order.book.option_class is option_class:
                        order.away_tries = None

    def _forget_ended(self, is_past: Callable[[Book], bool]) -> None:
        self.links = {
            link_id: link
            for link_id, link in self.links.items()
            if link.outcome is None or not is_past(link.order.book)
        }
        self._house_links = deque([link for link in self._house_links if link.sent.link_id in self.links])

    def _note_if_house(self, link: Link) -> None:
        if _is_for_house(link):
            self._house_links.append(link)

    def _forget_old_house_links(self) -> None:
        while len(self._house_links) > _HOUSE_LINKS_KEPT and self._house_links[0].outcome is not None:
            del self.links[self._house_links.popleft().sent.link_id]

    # Snapshots

    def _save(self, saving: Saving) -> Iterator[SavedLink]:
        """Nearly all of the log is over. Those lines are read later (see `to_change`), and most are paged out."""
        self._saving, self._saved_log, self._read_early = saving, {}, {}
        to_page: dict[str, Link] = {}
        for link_id, link in self.links.items():
            if link.outcome is None or link.order.leaves or link.order.set_aside:
                self._saved_log[link_id], self._read_early[link] = link, _record(link, saving)
            elif saving.pages_out and not _is_for_house(link):
                to_page[link_id] = link
            else:
                self._saved_log[link_id] = link
        if saving.pages_out:
            self.past.page_out(to_page, saving)
        return self._records(saving)

    def _records(self, saving: Saving) -> Iterator[SavedLink]:
        for link in self._saved_log.values():
            yield self._read_early.get(link) or _record(link, saving)
        self._saving, self._saved_log, self._read_early = None, {}, {}

    def _restore(self, links: list[SavedLink], restoring: Restoring) -> None:
        for saved in links:
            order = restoring.order(saved["order"])
            link = self.links[saved["sent"].link_id] = Link(saved["sent"], order, saved["sent_ns"])
            self._note_if_house(link)
            link.nbbo_cents, link.protected = saved["nbbo_cents"], saved["protected"]
            link.filled, link.exec_ids, link.answers = saved["filled"], saved["exec_ids"], saved["answers"]
            link.timer, link.outcome = restoring.timer(saved["due"], partial(self.time_out, link)), saved["outcome"]
            link.trade_ids = saved["trade_ids"] if "trade_ids" in saved else self._trade_ids_of(link)
            if link.outcome is not None:
                link.timer.cancel()
                continue
            if link.sent.kind is LinkageKind.SATISFACTION:
                self.satisfying.setdefault(order, []).append(link)
            if quantity := saved.get("set_aside", 0):
                order.set_aside = (quantity, link)
            elif order.holder is not order.book:
                order.holder = link

    def _trade_ids_of(self, link: Link) -> dict[str, int]:
        """For a snapshot that lacks them: each fill's trade names its linkage order in its explanation."""
        ending = f" order {link.sent.link_id}."
        trades = self.market.trades.values() if link.exec_ids else ()
        found = [each.trade_id for each in trades if each.market and str(each.workings[0]).endswith(ending)]
        return dict(zip(link.exec_ids, found, strict=False))


def _record(link: Link, saving: Saving) -> SavedLink:
    return {
        "sent": link.sent,
        "order": saving.ref(link.order),
        "sent_ns": link.sent_ns,
        "due": saving.due(link.timer),
        "nbbo_cents": link.nbbo_cents,
        "protected": link.protected,
        "filled": link.filled,
        "exec_ids": link.exec_ids.copy(),
        "answers": link.answers.copy(),
        "outcome": link.outcome,
        "trade_ids": link.trade_ids.copy(),
        "set_aside": _set_aside_for(link),
    }


def _is_for_house(link: Link) -> bool:
    return link.order.ticket.session.startswith(HOUSE)


def _is_held(order: Order) -> bool:
    """A function, because after `order.holder = None` mypyc takes the holder to stay None, and raises if it is not."""
    return order.holder is not None


def _has_used_up_quote(link: Link) -> bool:
    sent = link.sent
    return any(
        level.market == sent.market and level.side is not sent.side and link.filled >= level.size
        for level in link.protected
    )


def _is_routed(order: Order) -> bool:
    holder = order.holder
    return isinstance(holder, Link) and holder.sent.kind is not LinkageKind.SATISFACTION


def _set_aside_for(link: Link) -> int:
    set_aside = link.order.set_aside
    return set_aside[0] if set_aside and set_aside[1] is link else 0


def _release(order: Order, quantity: int) -> None:
    """Give contracts that were set aside back to a booked order, in its place."""
    if order.set_aside:
        left, holder = order.set_aside[0] - quantity, order.set_aside[1]
        order.leaves += quantity
        order.set_aside = (left, holder) if left else None


def marketable_away(order: Order) -> AwayLevel | None:
    """The best away quote that the order could trade with, and so would lock or cross by resting."""
    away = order.book.best_away(OPPOSITE[order.side], order)
    return away if away and reaches(order.side, order.limit_cents, away.price_cents) else None


def _check(fill: AwayFill, link: Link | LinkRecord) -> None:
    sent = link.sent
    if fill.exec_id in link.exec_ids:
        raise Refusal(Code.DUPLICATE_FILL, "has been reported before", "exec_id", fill.exec_id)
    if link.outcome not in (None, "filled"):
        raise Refusal(Code.LATE_FILL, f"had already ended: {link.outcome}", "client_id", sent.link_id)
    check_series_and_side(sent, fill.symbol, fill.side)
    if not 0 < fill.quantity <= sent.quantity - link.filled:
        why = f"does not fit the {sent.quantity - link.filled} left of the {sent.quantity} sent"
        raise Refusal(Code.OVERFILL, why, "fill_quantity", fill.quantity)
    check_fill_price(sent, fill.price_cents)


def check_series_and_side(sent: LinkageOrder, symbol: str, side: Side | None) -> None:
    if symbol != sent.symbol:
        raise Refusal(Code.UNKNOWN_SERIES, f"is not the order's series, {sent.symbol}", "symbol", symbol)
    if side is not sent.side:
        raise Refusal(Code.WRONG_SIDE, f"is not the order's side, {sent.side.name.lower()}", "side")


def check_fill_price(sent: LinkageOrder, price_cents: int) -> None:
    if price_cents <= 0 or not reaches(sent.side, sent.price_cents, price_cents):
        why = f"is outside the order's limit, {dollars(sent.price_cents)}"
        raise Refusal(Code.BAD_PRICE, why, "fill_price", dollars(price_cents))
