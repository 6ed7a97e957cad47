"""Rules 6.45A(b), 6.47 and 6.54: a trade in the crowd, as the floor broker reports it.

Better prices fill first, in the book or in the DPM's firm quote. Then come booked customers at the price, and then
the crowd and the dealer block.
"""

from collections.abc import Sequence
from typing import Final

from matching.allocation import outcry, uma
from matching.commands import NewOrder, ReportOutcry, Response
from matching.core.book import Book
from matching.core.execution import Execution
from matching.core.interest import Interest, OffBookInterest, Order
from matching.core.market import Market
from matching.core.queues import Place, Queues
from matching.core.trades import Trade
from matching.floor.firm_quote import FirmQuotes
from matching.order_rules.facilitation import Facilitation
from matching.prices import check_quantity, dollars, next_tick
from matching.reasons import Code, Refusal
from matching.terms import OPPOSITE, Origin, Role, Side, Standing, reaches

CABINET_CENTS: Final = 1


class Outcry:
    def __init__(
        self, market: Market, execution: Execution, queues: Queues, firm_quotes: FirmQuotes, facilitation: Facilitation
    ) -> None:
        self.market = market
        self.execution = execution
        self.queues = queues
        self.firm_quotes = firm_quotes
        self.facilitation = facilitation
        market.on(ReportOutcry, self._report)

    def fill_crowd(
        self, trade: Trade, book: Book, side: Side, crowd: Sequence[Response], shares: Sequence[int]
    ) -> None:
        for each, share in zip(crowd, shares, strict=False):
            if share:
                ticket = NewOrder(
                    *(each.session, each.firm, f"FLOOR-{trade.trade_id}", trade.symbol, side, share, trade.price_cents),
                    origin=Origin.MARKET_MAKER,
                )
                self.market.fill(trade, OffBookInterest(f"F{self.market.next_id('quote')}", ticket, book), share)

    def _report(self, report: ReportOutcry) -> None:
        place = self.queues.place_of(report.order_id)
        order, price = place.order, report.price_cents
        book, contra = order.book, OPPOSITE[order.side]
        quantity = check_report(order, report.quantity, report.responses)
        if order.ticket.legs:
            raise Refusal(Code.BAD_VALUE, "is a multi-leg order, which needs a price for each leg", "order_id")
        _check_price(order, price)
        self._check_size(order, report, quantity)
        self._check_exposure(order, price, quantity)

        unwanted = order.leaves - quantity
        while (wanted := order.leaves - unwanted) > 0:
            best = book.best(contra)
            is_better = best and contra * best > contra * price
            if self.firm_quotes.honour(order, best if is_better else price, wanted):
                continue
            if not is_better:
                break
            self.execution.trade(order, best, book.interest_at(contra, best, wanted), "outcry", wanted)
        if order.leaves > unwanted:
            self._at_price(place, price, order.leaves - unwanted, outcry.in_sequence(report.responses))

    def _at_price(self, place: Place, price: int, quantity: int, crowd: list[Response]) -> None:
        market, order = self.market, place.order
        book, contra = order.book, OPPOSITE[order.side]
        customers, block = _booked(book, contra, price)
        block = [each for each in block if not self.execution.screen.keeps_apart([order], [each])]
        if not crowd and not customers and not block:
            return
        trade = market.begin_trade(book, price, "cabinet" if price == CABINET_CENTS else "outcry")
        filled = 0
        if customers:
            allocation = self.execution.allocation(order, customers, quantity)
            filled = self.execution.fill_resting(trade, allocation.in_time_order(), customers)

        last_price, last_shares = place.last_outcry
        ticks = book.option_class.rules.ticks
        is_next_price = last_price and any(price == next_tick(ticks, last_price, way) for way in Side)
        notes = [f"In the crowd: {', '.join(map(str, crowd))}."] if crowd else []
        block_size = sum(each.leaves for each in block)
        shares = outcry.share(quantity - filled, crowd, block_size, last_shares if is_next_price else {}, notes)
        self.fill_crowd(trade, book, contra, crowd, shares)
        if shares[-1]:
            claims = [each.claim() for each in block]
            for at, share in uma.share_block(
                shares[-1], claims, list(range(len(block))), book.option_class.policy, notes
            ).items():
                if share:
                    market.fill(trade, block[at], share)
        trade.workings += notes
        place.last_outcry = (price, {each.firm: share for each, share in zip(crowd, shares, strict=False)})
        filled += sum(shares)
        if filled:
            market.fill(trade, order, filled)
            market.print_trade(trade, filled)
        else:  # everyone declined
            del market.trades[trade.trade_id]

    def _check_exposure(self, order: Order, price_cents: int, quantity: int) -> None:
        """A firm may cross an order that is in the crowd, but not take its customer's unexposed order from the book."""
        book, contra = order.book, OPPOSITE[order.side]
        for price in book.prices(contra):
            if quantity <= 0 or not reaches(order.side, price_cents, price):
                return
            resting = book.interest_at(contra, price) if price != price_cents else _booked(book, contra, price)[0]
            barred = self.facilitation.barred_among(order, resting, quantity)
            if barred and barred.terms().origin is Origin.CUSTOMER and not barred.terms().solicited:
                why = f"would trade with the firm's own customer's {barred.name()}, before it has been exposed for 30 s"
                raise Refusal(Code.EXPOSURE_RULE, why, "price", dollars(price_cents))
            quantity -= sum(each.leaves for each in resting)

    def _check_size(self, order: Order, report: ReportOutcry, quantity: int) -> None:
        book, contra, price = order.book, OPPOSITE[order.side], report.price_cents
        customers, block = _booked(book, contra, price)
        booked = sum(size for at, size in book.depth(contra) if contra * at > contra * price)
        booked += sum(each.leaves for each in customers + block)
        if owed := self.firm_quotes.owed(order, price):
            still_shown = book.quotes[owed.firm].on(contra) if owed.firm in book.quotes else None
            is_counted = still_shown and still_shown.shown_cents and contra * still_shown.shown_cents > contra * price
            booked += 0 if is_counted else owed.leaves
        if not booked and not report.responses:
            raise Refusal(Code.NO_LIQUIDITY, "is empty, and the book has nothing to fill first", "responses")
        sure = booked + sum(each.size for each in report.responses if not each.declines)
        if order.ticket.all_or_none and min(sure, quantity) < order.leaves:
            why = f"must be sure to fill all {order.leaves} of an all-or-none order"
            raise Refusal(Code.NO_LIQUIDITY, why, "responses")


def check_report(order: Order, quantity: int | None, responses: Sequence[Response]) -> int:
    """Make the checks common to every open-outcry report. Returns the quantity to trade."""
    if not order.book.is_open:
        raise Refusal(Code.WRONG_STATE, f"{order.book.symbol} is not open")
    if quantity is not None and not 0 < quantity <= order.leaves:
        raise Refusal(Code.BAD_QUANTITY, f"must be from 1 to the {order.leaves} left", "quantity", quantity)
    firms = [each.firm for each in responses]
    for at, each in enumerate(responses):
        check_quantity(f"responses.{at}.size", each.size)
        check_quantity(f"responses.{at}.declines", each.declines, least=0)
        if each.firm in firms[:at]:
            raise Refusal(Code.BAD_VALUE, "responds twice", f"responses.{at}.firm", each.firm)
        if (role := order.book.option_class.roles.get(each.firm)) in (Role.RMM, Role.E_DPM):
            why = f"is appointed in {order.book.option_class.root} as {role}, which trades from off the floor"
            raise Refusal(Code.NOT_PERMITTED, f"{why} and is not in the crowd", f"responses.{at}.firm", each.firm)
    return quantity or order.leaves


def _check_price(order: Order, price: int) -> None:
    book, side = order.book, order.side
    if price != CABINET_CENTS:
        book.option_class.check_price("price", price)

    def refuse(code: Code, why: str) -> Refusal:
        return Refusal(code, why, "price", dollars(price))

    if not reaches(side, order.limit_cents, price):
        raise refuse(Code.BAD_PRICE, f"is outside the order's limit, {dollars(order.limit_cents)}")
    for each in Side:
        away = book.best_away(each)
        if away and each * away.price_cents > each * price:
            raise refuse(Code.WOULD_TRADE_THROUGH, f"is through {away.market}'s {dollars(away.price_cents)}")
    # The crowd may not trade ahead of a better price or a customer on the order's own side of the book.
    best = book.best(side)
    if best and side * best > side * price:
        raise refuse(Code.WOULD_TRADE_THROUGH, f"is through our own {dollars(best)}, on the order's side")
    if _booked(book, side, price)[0]:
        raise refuse(Code.CUSTOMER_PRIORITY, "has a booked customer on the order's side, who comes first")


def _booked(book: Book, side: Side, price_cents: int) -> tuple[list[Interest], list[Interest]]:
    """The customers at a price, and the dealer block."""
    orders = book.orders_at(side, price_cents)
    return (
        [each for each in orders if each.standing is Standing.CUSTOMER],
        [each for each in orders if each.standing is Standing.DEALER],
    )
