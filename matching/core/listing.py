"""Listing classes and series, and changing them without stranding an order."""

from collections.abc import Container

from matching.commands import DelistClass, JoinUnits, ListClass, SetActiveLmm, SetOneUp
from matching.core.book import Book
from matching.core.market import Market
from matching.core.option_class import OptionClass
from matching.core.quotes import Quotes
from matching.events import UnitsJoined
from matching.reasons import Code, Refusal
from matching.series import parse_osi
from matching.terms import ClassState, Role


class Listing:
    def __init__(self, market: Market, quotes: Quotes) -> None:
        self.market = market
        self.quotes = quotes
        market.on(ListClass, self._list)
        market.on(DelistClass, self._delist)
        market.on(JoinUnits, self._join_units)
        market.on(SetOneUp, self._set_one_up)
        market.on(SetActiveLmm, self._set_active_lmm)

    def _list(self, command: ListClass) -> None:
        market, root = self.market, command.rules.root
        _check(command)
        option_class = market.classes.get(root)
        if option_class:
            self._keep_only(option_class, set(command.symbols))
            option_class.adopt(command.rules, command.appointments)
        else:
            option_class = market.classes[root] = OptionClass(command.rules, command.appointments)
        add_series(market, option_class, command.symbols)
        market.class_changed(option_class)

    def _delist(self, command: DelistClass) -> None:
        self._keep_only(self.market.option_class(command.root), ())
        self.market.class_changed(self.market.classes.pop(command.root))

    def _join_units(self, command: JoinUnits) -> None:
        market = self.market
        market.elsewhere = command.elsewhere
        market.last_ids = {kind: max(last, command.ids_after) for kind, last in market.last_ids.items()}
        market.events.append(UnitsJoined(command.ids_after))

    def _set_one_up(self, command: SetOneUp) -> None:
        option_class = self.market.option_class(command.root)
        option_class.flag_one_up(command.is_flagged)
        self.market.class_changed(option_class)

    def _set_active_lmm(self, command: SetActiveLmm) -> None:
        option_class = self.market.option_class(command.root)
        if option_class.roles.get(command.firm) is not Role.LMM:
            raise Refusal(Code.NOT_APPOINTED, f"is not an LMM in {command.root}", "firm", command.firm)
        if Role.DPM in option_class.roles.values():
            raise Refusal(Code.WRONG_STATE, "has a DPM, so no LMM is active (Rule 8.15A)", "root", command.root)
        option_class.lead = command.firm

    def _keep_only(self, option_class: OptionClass, symbols: Container[str]) -> None:
        for orders in self.market.open_orders.values():
            for order in orders:
                if order.book.option_class is option_class and any(symbol not in symbols for symbol in order.symbols):
                    why = f"has open orders, such as {order.ticket.session}'s {order.ticket.client_id}"
                    raise Refusal(Code.OPEN_ORDERS, why, "symbol", order.book.symbol)
        expired = [book for book in self.market.expired.values() if book.option_class is option_class]
        gone = {book: None for book in (*option_class.books.values(), *expired) if book.symbol not in symbols}
        for trade in self.market.trades.values() if gone else ():
            if not trade.is_complete and trade.fills[0].interest.book in gone:
                raise Refusal(Code.OPEN_ORDERS, "has an N-second group still to be filled", "symbol", trade.symbol)
        self.quotes.empty_slots(option_class)
        self.market.settle()  # their locks end
        for book in gone:
            for books in (option_class.books, self.market.books, self.market.expired):
                books.pop(book.symbol, None)
        if gone and not option_class.books and all(book in gone for book in expired):
            self.market.forget_class(option_class)
        elif gone:
            self.market.forget_series(gone)


def add_series(market: Market, option_class: OptionClass, symbols: tuple[str, ...]) -> None:
    """Make a book for each series that is new to the class. One that has expired is not listed again."""
    for symbol in symbols:
        if symbol not in option_class.books and symbol not in market.expired:
            book = Book(symbol, option_class, is_open=option_class.state is ClassState.OPEN)
            market.books[symbol] = option_class.books[symbol] = book


def _check(command: ListClass) -> None:
    root = command.rules.root
    for symbol in command.symbols:
        series = parse_osi(symbol)
        if series is None or series.root != root or " " in symbol:
            raise Refusal(Code.UNKNOWN_SERIES, f"is not a compact OSI symbol on root {root}", "symbol", symbol)
    dpms = [each.firm for each in command.appointments if each.role is Role.DPM]
    if len(dpms) > 1:
        raise Refusal(Code.BAD_VALUE, f"a class has at most one DPM, and {root} has {' and '.join(dpms)}")
