"""What an operator may do to a market that is running: extend a class, clear out sessions, and reset it all."""

from collections.abc import Iterable
from typing import Final

from matching.commands import ClearSessions, ExtendClass, PullQuotes, ResetMarket, SetRiskLimit
from matching.core.book import Book
from matching.core.interest import Order
from matching.core.listing import add_series
from matching.core.market import Market
from matching.core.option_class import OptionClass
from matching.day.indications import Indications
from matching.day.phases import Day
from matching.events import ClassChanged, MarketReset, QuoteNotice
from matching.floor.firm_quote import FirmQuotes
from matching.linkage.hal import Exposure
from matching.linkage.outbound import Linkage
from matching.quote_rules.n_second import Group
from matching.quote_rules.risk_monitor import RiskMonitor
from matching.reasons import Code, Reason, Refusal
from matching.terms import ClassState, Role

_RESET: Final = Reason(Code.VENUE_RESET, "the venue has been reset")


class Administration:
    def __init__(
        self,
        market: Market,
        day: Day,
        linkage: Linkage,
        indications: Indications,
        firm_quotes: FirmQuotes,
        risk_monitor: RiskMonitor,
    ) -> None:
        self.market = market
        self.day = day
        self.orders = day.orders
        self.quotes = day.quotes
        self.linkage = linkage
        self.indications = indications
        self.firm_quotes = firm_quotes
        self.risk_monitor = risk_monitor
        market.on(ExtendClass, self._extend)
        market.on(PullQuotes, self._pull_class)
        market.on(ClearSessions, self._clear_sessions)
        market.on(ResetMarket, self._reset)

    def _extend(self, command: ExtendClass) -> None:
        market, option_class = self.market, self.market.option_class(command.root)
        roles = {each.firm: each.role for each in command.appointments}
        dismissed = [firm for firm in option_class.roles if firm not in roles]
        self._pull(option_class, dismissed, Reason(Code.RECONFIGURED, "your appointment has ended"))
        market.settle()
        for firm in dismissed:  # a firm with a slot would skip the appointment check
            for quote in option_class.quotes.pop(firm, ()):
                market.preserve_slots(quote.bid.book)
                quote.bid.book.quotes.pop(firm, None)
        # What officials have set since the class was listed stays.
        is_one_up, price_check_cents, lead = option_class.is_one_up, option_class.price_check_cents, option_class.lead
        option_class.adopt(option_class.rules, command.appointments)
        option_class.flag_one_up(is_one_up)
        option_class.price_check_cents = price_check_cents
        if lead and roles.get(lead) is Role.LMM and Role.DPM not in roles.values():
            option_class.lead = lead
        add_series(market, option_class, command.symbols)
        market.class_changed(option_class)

    def _pull_class(self, command: PullQuotes) -> None:
        option_class = self.market.option_class(command.root)
        self._pull(option_class, option_class.roles, Reason(Code.RECONFIGURED, "the class's listing has changed"))
        self._end_timed_waits(option_class.books[each] for each in command.leaving if each in option_class.books)

    def _pull(self, option_class: OptionClass, firms: Iterable[str], cause: Reason) -> None:
        """Cancel these firms' quotes and indications in a class, and tell the sessions that sent them."""
        root, told = option_class.root, dict[str, None]()
        for firm in firms:
            indicated = self.indications.by_firm.get(firm, {})
            for book in [book for book in indicated if book.option_class is option_class]:
                told[indicated.pop(book)[0]] = None
            quotes = option_class.quotes.get(firm, [])
            told |= {quote.bid.session: None for quote in quotes if quote.is_live}
            self.quotes.pull(quotes)
            self.firm_quotes.lapse(firm, root)
        reason = Reason(cause.code, f"{cause.why}, so all your quotes in {root} are cancelled")
        self.market.events += [QuoteNotice(session, reason, root) for session in told]

    def _clear_sessions(self, command: ClearSessions) -> None:
        orders = self._open_orders(command.sessions)
        for order in orders:
            if order.set_aside or (order.holder and order.holder.defers_changes()):
                why = f"has contracts of order {order.ticket.client_id} committed. Try again once they are settled"
                raise Refusal(Code.WRONG_STATE, why, "comp_id", order.ticket.session)
        self._cancel(orders, Reason(Code.RECONFIGURED, "the session has been removed"))

    def _open_orders(self, sessions: Iterable[str]) -> list[Order]:
        return [order for session in sessions for order in self.market.open_orders.get(session, ())]

    def _cancel(self, orders: list[Order], reason: Reason) -> None:
        for order in orders:
            if order.request:
                order.pending_end = None  # an expiry would first apply the pending replace
            self.orders.force_out(order, reason)

    def _reset(self, command: ResetMarket) -> None:
        market = self.market
        for option_class in market.classes.values():
            self._pull(option_class, option_class.roles, _RESET)
        self._cancel(self._open_orders(market.open_orders), _RESET)
        self._end_commitments()
        market.blocked.clear()
        self.risk_monitor.monitors.clear()
        for limit in command.risk_limits:
            market.commands[SetRiskLimit](limit)
        for option_class in market.classes.values():
            self.quotes.empty_slots(option_class)
            market.settle()
            option_class.removed_markets.clear()
            option_class.adopt(option_class.rules, option_class.appointments)
            self._put_in(option_class, command.state or ClassState(option_class.rules.start))
            market.forget_class(option_class)
        market.events.append(MarketReset())

    def _end_commitments(self) -> None:
        """End the waits that hold back a cancel. Contracts that were committed here still trade."""
        for link in list(self.linkage.links.values()):
            if link.outcome is None:
                self.linkage.time_out(link)
        self._end_timed_waits([*self.market.books.values(), *self.market.expired.values()])

    def _end_timed_waits(self, books: Iterable[Book]) -> None:
        for book in books:
            for watcher in book.watchers:
                if isinstance(watcher, Group) and watcher.timer and watcher in book.watchers:
                    watcher.timer.cancel()
                    watcher.expire()
                elif isinstance(watcher, Exposure) and watcher in book.watchers:
                    watcher.finish()
        self.market.settle()

    def _put_in(self, option_class: OptionClass, state: ClassState) -> None:
        """The books are empty, so the class needs no rotation to open."""
        market, is_open = self.market, state is ClassState.OPEN
        if (rotation := self.day.rotations.pop(option_class.root, None)) and rotation.timer:
            rotation.timer.cancel()
        if option_class.state is ClassState.CLOSED and state is not ClassState.CLOSED:
            for begin_day in market.before_new_day:
                begin_day(option_class)
        if state is not option_class.state or any(book.is_open != is_open for book in option_class.books.values()):
            market.events.append(ClassChanged(option_class.root, state))
        option_class.state = state
        for book in option_class.books.values():
            self.day.opening.stop_trying(book)
            book.is_open = is_open
            market.touch(book)
        market.class_changed(option_class)
