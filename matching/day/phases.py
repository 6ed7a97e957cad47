"""Rules 6.2 and 6.2B: a class's day. It leaves pre-open and a halt only through a rotation."""

import random
from collections.abc import Callable, Iterator
from functools import partial
from itertools import groupby, zip_longest
from typing import Final, TypedDict

from matching.commands import CloseClass, ForceOpen, HaltClass, NewOrder, OpenClass, PreopenClass
from matching.core.book import Book
from matching.core.interest import Order
from matching.core.market import Market
from matching.core.option_class import OptionClass
from matching.core.orders import Orders
from matching.core.quotes import Quotes
from matching.core.records import Due
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.core.timers import Timer
from matching.day.opening import Opening
from matching.events import ClassChanged, OpeningNotice, QuoteNotice
from matching.linkage.hal import OPENING_ONLY
from matching.reasons import Code, Reason, Refusal
from matching.terms import ClassState, Status, TimeInForce, ns

PREOPEN, ROTATION, OPEN, HALTED, CLOSED = ClassState

_MAY_FOLLOW: Final = {  # each state that a command may ask for, and the states that it may follow
    PREOPEN: (CLOSED,),
    ROTATION: (PREOPEN, HALTED, CLOSED),
    HALTED: (PREOPEN, ROTATION, OPEN),
    CLOSED: (PREOPEN, ROTATION, OPEN, HALTED),
}
_FOR_THE_DAY: Final = (TimeInForce.DAY, TimeInForce.OPENING, TimeInForce.IOC, TimeInForce.FOK)
_EXPECTED_PRICE_EVERY_S: Final = 2
_EXPIRY_AND_RIGHT: Final = slice(-15, -8)  # of a compact OSI symbol

SavedRotation = TypedDict("SavedRotation", {"root": str, "is_closing": bool, "ends_ns": int | None, "due": Due})
SavedDay = TypedDict("SavedDay", {"seed": int, "rotations": list[SavedRotation]})


class Rotation:
    """A rotation under way. `ends_ns` is unknown until its notice has gone out."""

    def __init__(self, option_class: OptionClass, is_closing: bool) -> None:
        self.option_class = option_class
        self.is_closing = is_closing
        self.ends_ns: int | None = None
        self.timer: Timer | None = None


class Day:
    def __init__(self, market: Market, orders: Orders, quotes: Quotes, opening: Opening, seed: int) -> None:
        self.market = market
        self.orders = orders
        self.quotes = quotes
        self.opening = opening
        self.seed = seed
        self.rotations: dict[str, Rotation] = {}  # by root
        # Each is given an open order's terms at its class's close, and returns why the order expires, if it does
        self.expiries: list[Callable[[NewOrder], Reason | None]] = [self._day_is_over]
        orders.checks.append(self._check_opening_only)
        market.on(PreopenClass, lambda command: self._enter(self._checked(command.root, PREOPEN), PREOPEN))
        market.on(HaltClass, lambda command: self._enter(self._checked(command.root, HALTED), HALTED))
        market.on(OpenClass, self._open)
        market.on(CloseClass, self._close)
        market.on(ForceOpen, self._force_open)
        market.store("day", SavedDay, self._save, self._restore)

    def step(self, rotation: Rotation) -> None:
        """Give notice, then publish expected prices every few seconds, and at last open or close."""
        market, option_class = self.market, rotation.option_class
        if market.classes.get(option_class.root) is not option_class:  # delisted during the rotation
            return
        is_halted = option_class.state is HALTED  # during its closing rotation
        if rotation.ends_ns is None:
            rotation.ends_ns = market.now_ns + ns(option_class.rules.eop_period)
            market.events.append(OpeningNotice(option_class.root, rotation.ends_ns, rotation.is_closing))
        if market.now_ns < rotation.ends_ns:
            if not is_halted:
                market.events += filter(None, map(self.opening.expected, option_class.books.values()))
            wait_s = min(_EXPECTED_PRICE_EVERY_S, (rotation.ends_ns - market.now_ns) / 1e9)
            rotation.timer = market.after(wait_s, lambda: self.step(rotation))
        elif is_halted:
            self._end_day(option_class)
        elif rotation.is_closing:
            for order in self._open_orders(option_class):
                if order.ticket.time_in_force is TimeInForce.OPENING:  # its series never opened
                    self._expire_if_due(order)
            for book in _in_rotation_order(option_class):
                self.opening.closing_trade(book)
            self._end_day(option_class)
        else:
            del self.rotations[option_class.root]
            option_class.state = OPEN
            market.class_changed(option_class)
            market.events.append(ClassChanged(option_class.root, OPEN))
            for book in _in_rotation_order(option_class):
                self.opening.try_to_open(book)

    def _open(self, command: OpenClass) -> None:
        option_class = self._checked(command.root, ROTATION)
        if command.root in self.rotations:  # it was halted in its closing rotation, and that day must still end
            self._end_day(option_class)
        # Seeded afresh each time, so that there is no generator's state to keep.
        chance = random.Random(f"{self.seed} {command.root} {self.market.serial}")
        self._rotate(option_class, chance.uniform(0, option_class.rules.opening_delay), is_closing=False)

    def _close(self, command: CloseClass) -> None:
        option_class = self._checked(command.root, CLOSED)
        if option_class.rules.closing_rotation and option_class.state is OPEN:
            self._rotate(option_class, 0, is_closing=True)
        else:
            self._end_day(option_class)

    def _force_open(self, command: ForceOpen) -> None:
        """An official waives the opening quote and the acceptable range, but not a market-order imbalance."""
        option_class = self.market.option_class(command.root)
        books = [self.market.book(command.symbol)] if command.symbol else _in_rotation_order(option_class)
        shut = [self.opening.shut[book] for book in books if book in self.opening.shut]
        if not shut or shut[0].book.option_class is not option_class:
            field, value = ("symbol", command.symbol) if command.symbol else ("root", command.root)
            raise Refusal(Code.WRONG_STATE, f"has nothing that a rotation of {command.root} left shut", field, value)
        for each in shut:
            each.is_forced = True
            self.opening.try_to_open(each.book)

    def _checked(self, root: str, wanted: ClassState) -> OptionClass:
        option_class = self.market.option_class(root)
        if option_class.state not in _MAY_FOLLOW[wanted]:
            why = f"is {option_class.state}, and {wanted} follows only {' or '.join(_MAY_FOLLOW[wanted])}"
            raise Refusal(Code.WRONG_STATE, why, "root", root)
        return option_class

    def _rotate(self, option_class: OptionClass, delay_s: float, is_closing: bool) -> None:
        self._enter(option_class, ROTATION)
        rotation = self.rotations[option_class.root] = Rotation(option_class, is_closing)
        rotation.timer = self.market.after(delay_s, lambda: self.step(rotation))

    def _enter(self, option_class: OptionClass, state: ClassState) -> None:
        """Go to any state in which nothing trades."""
        if option_class.state is CLOSED:
            for react in self.market.before_new_day:
                react(option_class)
            self.market.forget_class(option_class)
        rotation = self.rotations.pop(option_class.root, None)
        if rotation and rotation.is_closing and state is HALTED:
            self.rotations[option_class.root] = rotation  # the class still closes on time, with no trade
        elif rotation and rotation.timer:
            rotation.timer.cancel()
        if any(book.is_open for book in option_class.books.values()):
            self._end_late_opening_orders(option_class)
        option_class.state = state
        self.market.events.append(ClassChanged(option_class.root, state))
        for book in option_class.books.values():
            book.is_open = False
            self.opening.stop_trying(book)
            self.market.touch(book)
        self.market.class_changed(option_class)

    def _end_late_opening_orders(self, option_class: OptionClass) -> None:
        """A replace to opening-only that is still pending in an open series must not wait for another opening."""
        for order in self._open_orders(option_class):
            terms = self.orders.latest_terms(order)
            if order.book.is_open and terms is not order.ticket and terms.time_in_force is TimeInForce.OPENING:
                self.orders.force_out(order, OPENING_ONLY)

    def _end_day(self, option_class: OptionClass) -> None:
        market, root = self.market, option_class.root
        self._enter(option_class, CLOSED)
        quotes = [quote for quotes in option_class.quotes.values() for quote in quotes]
        sessions = dict.fromkeys(quote.bid.session for quote in quotes if quote.is_live)
        self.quotes.empty_slots(option_class)
        pulled = Reason(Code.CLASS_CLOSED, f"{root} has closed for the day, so all your quotes in it are cancelled")
        market.events += [QuoteNotice(session, pulled, root) for session in sessions]
        for order in self._open_orders(option_class):
            self._expire_if_due(order)

    def _open_orders(self, option_class: OptionClass) -> list[Order]:
        by_session = self.market.open_orders.values()
        return [order for orders in by_session for order in orders if order.book.option_class is option_class]

    def _expire_if_due(self, order: Order) -> None:
        """A replace that is pending came before the close, so its terms decide."""
        ticket = self.orders.latest_terms(order)
        for expiry in self.expiries:
            if reason := expiry(ticket):
                self.orders.force_out(order, reason, Status.EXPIRED)
                return

    def _day_is_over(self, ticket: NewOrder) -> Reason | None:
        if ticket.time_in_force not in _FOR_THE_DAY:
            return None
        root = (self.market.books.get(ticket.symbol) or self.market.expired[ticket.symbol]).option_class.root
        return Reason(Code.CLASS_CLOSED, f"{root} has closed, and the order was good only for the day")

    def _check_opening_only(self, ticket: NewOrder, book: Book) -> None:
        rotation = self.rotations.get(book.option_class.root) if self.rotations else None
        if rotation and rotation.is_closing and ticket.time_in_force is TimeInForce.OPENING:
            why = "is for the opening only, and this is the closing rotation"
            raise Refusal(Code.TOO_LATE, why, "time_in_force", ticket.time_in_force)

    # Snapshots

    def _save(self, saving: Saving) -> SavedDay:
        return {
            "seed": self.seed,
            "rotations": [
                {"root": root, "is_closing": each.is_closing, "ends_ns": each.ends_ns, "due": saving.due(each.timer)}
                for root, each in self.rotations.items()
                if self.market.classes.get(root) is each.option_class  # else it has been delisted
            ],
        }

    def _restore(self, saved: SavedDay, restoring: Restoring) -> None:
        self.seed = saved["seed"]
        for each in saved["rotations"]:
            rotation = self.rotations[each["root"]] = Rotation(self.market.classes[each["root"]], each["is_closing"])
            rotation.ends_ns = each["ends_ns"]
            rotation.timer = restoring.timer(each["due"], partial(self.step, rotation))


def _in_rotation_order(option_class: OptionClass) -> Iterator[Book]:
    """Nearest expiry first, with puts and calls alternating. Symbols sort by expiry, then right, then strike."""
    for _, symbols in groupby(sorted(option_class.books), key=lambda symbol: symbol[_EXPIRY_AND_RIGHT][:-1]):
        rights: dict[str, list[Book]] = {"P": [], "C": []}
        for symbol in symbols:
            rights[symbol[_EXPIRY_AND_RIGHT][-1]].append(option_class.books[symbol])
        yield from (book for pair in zip_longest(*rights.values()) for book in pair if book)
