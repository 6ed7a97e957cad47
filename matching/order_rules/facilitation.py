"""Rule 6.45B, Interpretations .01 and .02: a firm exposes its customer's order before it takes the other side.

A firm's quote, principal order or solicited order may not trade with its own customer until the customer's contracts
have been shown for 30 seconds. Whichever of the two came later has its balance cancelled.
"""

from itertools import takewhile
from typing import Final

from matching.core.book import Book, by_priority
from matching.core.execution import Execution
from matching.core.interest import Interest, Order, QuoteSide
from matching.core.market import Market
from matching.core.quotes import Quotes
from matching.reasons import Code, Reason
from matching.terms import BUY, OPPOSITE, PARTICIPANTS, SELL, Origin, Side, Standing, ns, reaches

_EXPOSURE_NS: Final = ns(30)


class Facilitation:
    def __init__(self, market: Market, execution: Execution, quotes: Quotes) -> None:
        self.market = market
        self.execution = execution
        self.quotes = quotes

    def meet(self, incoming: Interest, price_cents: int) -> bool:
        barred = self.barred_counterpart(incoming, price_cents, incoming.leaves) if price_cents else None
        if barred is None:
            return False
        book = incoming.book
        if book.option_class.policy.customers_first:
            at_price = book.orders_at(OPPOSITE[incoming.side], price_cents, incoming.leaves)
            ahead = list(
                takewhile(lambda each: each.standing is Standing.CUSTOMER and not self.bars(incoming, each), at_price)
            )
            if ahead:
                self.execution.trade(incoming, price_cents, ahead)
        if not incoming.leaves or incoming.holder:
            return True
        self.cancel_later(incoming, barred, barred.priority)
        return True

    def cancel_later(self, incoming: Interest, barred: Interest, barred_priority: int) -> None:
        """Cancel the later one: the incoming interest, unless that is a customer's older order that has returned."""
        if _has_returned(incoming) and incoming.priority < barred_priority:
            self.cancel(barred, incoming)
        else:
            self.cancel(incoming, barred)

    def cancel(self, interest: Interest, barred: Interest) -> None:
        why = _why_barred(barred)
        if isinstance(interest, Order):
            self.execution.end(interest, Reason(Code.EXPOSURE_RULE, why, "client_id", interest.ticket.client_id))
        elif isinstance(interest, QuoteSide):
            self.quotes.withdraw(interest)
            name = "bid" if interest.side is BUY else "offer"
            self.quotes.notify(interest, Reason(Code.EXPOSURE_RULE, f"the {name} in {interest.book.symbol} {why}"))

    def objection(self, order: Order, price_cents: int, quantity: int) -> str:
        barred = self.barred_counterpart(order, price_cents, quantity)
        return "" if barred is None else _why_barred(barred)

    def barred_counterpart(self, incoming: Interest, price_cents: int, quantity: int) -> Interest | None:
        """The first interest at the price that the incoming interest would trade with, and that this rule bars."""
        book, contra = incoming.book, OPPOSITE[incoming.side]
        level = book.level(contra, price_cents)
        if incoming.firm not in book.quotes and (
            level is None or not (level.others or level.solicited or _takes_other_side(incoming))
        ):
            return None
        barred = self.barred_among(incoming, book.interest_at(contra, price_cents, quantity), quantity)
        if barred is None and level is not None and incoming.standing in PARTICIPANTS:
            # A participant may trade with the booked orders alone, so that the quotes there take nothing from them.
            orders = sorted(book.orders_at(contra, price_cents, quantity), key=by_priority)
            return self.barred_among(incoming, orders, quantity)
        return barred

    def barred_among(self, incoming: Interest, resting: list[Interest], quantity: int) -> Interest | None:
        if not any(self.bars(incoming, each) for each in resting):
            return None
        left = self.execution.screen.survivors(incoming, resting, quantity)
        shares = self.execution.allocation(incoming, left, quantity).shares()
        return next((each for at, each in enumerate(left) if shares.get(at) and self.bars(incoming, each)), None)

    def bars(self, one: Interest, other: Interest) -> bool:
        return _bars(one, other, self.market.now_ns)

    # Trades with many parties on each side, in which nobody is paired

    def bars_share(self, member: Interest, booked: Order, time_ns: int) -> bool:
        """True if a group's member may have no part in what an order, as it then stood, traded at that time."""
        return _bars(member, booked, time_ns)

    def cancel_for_auction(self, book: Book, market_orders: list[Interest], price_cents: int, volume: int) -> bool:
        """Cancel one order or quote side that an auction could force on its own firm. True if there was one.

        A firm is safe while its barred interest on both sides fits in the volume, as others then take all of it.
        """
        by_firm: dict[str, dict[Side, list[Interest]]] = {}
        booked = [
            each
            for side in Side
            for price in book.prices(side)
            if reaches(side, price, price_cents)
            for each in book.interest_at(side, price)
        ]
        for each in market_orders + booked:
            by_firm.setdefault(each.firm, {BUY: [], SELL: []})[each.side].append(each)
        now_ns = self.market.now_ns
        for sides in by_firm.values():
            for side in Side:
                customers = [each for each in sides[side] if isinstance(each, Order) and _is_unexposed(each, now_ns)]
                if not customers:
                    continue
                first = min(customers, key=_entered_ns)  # whatever is barred from any of them is barred from this one
                firms_own = [each for each in sides[OPPOSITE[side]] if self.bars(each, first)]
                involved: list[Interest] = [*customers, *firms_own]
                if firms_own and sum(each.leaves for each in involved) > volume:
                    later = max(involved, key=_turn_to_go)
                    self.cancel(later, firms_own[0] if later.side is side else first)
                    return True
        return False


def _why_barred(barred: Interest) -> str:
    return f"would trade with your firm's {barred.name()}, before the customer's order has been exposed for 30 s"


def _bars(one: Interest, other: Interest, now_ns: int) -> bool:
    if one.firm != other.firm or _takes_other_side(one) == _takes_other_side(other):
        return False
    firms_own, customer = (one, other) if _takes_other_side(one) else (other, one)
    if not isinstance(customer, Order) or not _is_unexposed(customer, now_ns):
        return False
    is_solicited = isinstance(firms_own, Order) and firms_own.ticket.solicited
    return is_solicited or not _had_30_seconds(firms_own, customer.entered_ns)


def _is_unexposed(order: Order, now_ns: int) -> bool:
    """True of a customer's order that has been shown for less than 30 seconds."""
    ticket = order.ticket
    return ticket.origin is Origin.CUSTOMER and not ticket.solicited and not _had_30_seconds(order, now_ns)


def _has_returned(interest: Interest) -> bool:
    """True of a customer's order that had a place in the book before it came to trade."""
    return isinstance(interest, Order) and interest.shown_ns is not None and not _takes_other_side(interest)


def _entered_ns(order: Order) -> int:
    return order.entered_ns


def _turn_to_go(interest: Interest) -> int:
    """The latest goes first, but for the quote of the DPM or LMM, without which the series could not open."""
    is_leads = isinstance(interest, QuoteSide) and interest.firm == interest.book.option_class.lead
    return -1 if is_leads else interest.priority


def _takes_other_side(interest: Interest) -> bool:
    """True of a quote, and of an order that is solicited or is for the firm's own account."""
    if interest.standing is Standing.MARKET_MAKER or not isinstance(interest, Order):
        return True
    return interest.ticket.solicited or interest.ticket.origin is Origin.FIRM


def _had_30_seconds(interest: Interest, time_ns: int) -> bool:
    """True if it had been shown for 30 seconds by that time."""
    if isinstance(interest, QuoteSide):
        return interest.since_ns <= time_ns - _EXPOSURE_NS
    if not isinstance(interest, Order) or interest.shown_ns is None:
        return False
    until_ns = time_ns if interest.hidden_ns is None else min(time_ns, interest.hidden_ns)
    return interest.shown_ns <= until_ns - _EXPOSURE_NS
