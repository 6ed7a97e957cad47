"""Rule 6.45A(b)(iii): spreads, straddles, combinations and stock-option orders, which trade at PAR.

The price is net, per unit: what the buyer of the legs as defined pays, or below 0, receives. A stock leg's ratio
is in shares, so a hundred of them count as one contract.
"""

from collections.abc import Sequence
from fractions import Fraction
from typing import Final, TypedDict

from msgspec import structs

from matching.allocation import outcry
from matching.commands import Leg, NewMultiLeg, NewOrder, ReportMultiLeg
from matching.core.book import Book
from matching.core.execution import Execution
from matching.core.interest import Interest, OffBookInterest, Order, QuoteSide
from matching.core.market import Market
from matching.core.orders import Orders
from matching.core.queues import Queues
from matching.core.records import Ref
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.core.trades import Trade
from matching.floor.eligibility import check_floor_broker
from matching.floor.outcry import Outcry, check_report
from matching.prices import MAX_PRICE_CENTS, TICK_CENTS, check_quantity, dollars
from matching.quote_rules.risk_monitor import RiskMonitor
from matching.reasons import Code, Refusal
from matching.series import parse_osi
from matching.terms import BUY, OPPOSITE, SELL, Side, Standing, TimeInForce

_MOST_LEGS: Final = 16
_SHARES_A_CONTRACT: Final = 100

SavedLegs = TypedDict("SavedLegs", {"order": Ref, "parts": list[Ref]})


class MultiLeg:
    def __init__(
        self,
        market: Market,
        execution: Execution,
        orders: Orders,
        queues: Queues,
        crowd: Outcry,
        risk_monitor: RiskMonitor,
    ) -> None:
        self.market = market
        self.execution = execution
        self.orders = orders
        self.queues = queues
        self.crowd = crowd
        self.risk_monitor = risk_monitor
        self.parts: dict[Order, list[OffBookInterest]] = {}  # each leg's own running totals, from its first fill
        market.on_forgetting.append(lambda _: self._forget_ended())
        market.on_tidying.append(self._forget_ended)
        market.on(NewMultiLeg, self._enter)
        market.on(ReportMultiLeg, self._report)
        market.store("multi_leg", list[SavedLegs], self._save, self._restore)

    def trade_with_book(self, order: Order) -> None:
        """Fill as many units as the best prices of all the legs allow."""
        if any(leg.is_stock for leg in order.ticket.legs):
            return
        legs = self.parts_of(order)
        prices = [leg.book.best(OPPOSITE[leg.side]) for leg in legs]
        for leg, price in zip(legs, prices, strict=True):
            if not (price and leg.book.is_open and self.execution.may_trade_at(leg, price)):
                return
        if not _is_within_limit(order, _net_cents(order.ticket.legs, prices)):
            return
        units, counterparts = self._most_units(order, prices)
        if not units:
            return
        for leg, terms, resting in zip(legs, order.ticket.legs, counterparts, strict=True):
            if self.crowd.facilitation.barred_among(order, resting, units * terms.ratio):
                return
            shares = self.execution.allocation(leg, resting, units * terms.ratio).shares()
            if self.execution.screen.cancel_between(order, [resting[at] for at, share in shares.items() if share]):
                self.trade_with_book(order)  # whatever is left of it, at the prices that are left
                return

        trades = []  # printed only at the end, so that no risk monitor pulls a quote between two legs
        for leg, terms, price, resting in zip(legs, order.ticket.legs, prices, counterparts, strict=True):
            trades.append(self.market.begin_trade(leg.book, price, "multi-leg"))
            allocation = self.execution.allocation(leg, resting, units * terms.ratio)
            self.execution.fill_resting(trades[-1], allocation, resting)
        self._conclude(order, units, trades)

    def _most_units(self, order: Order, prices: list[int]) -> tuple[int, list[list[Interest]]]:
        """How many units can trade at these prices, and whom each leg meets."""
        found: list[list[Interest]] = []
        fits, too_many, units = 0, order.leaves + 1, order.leaves
        while units > fits:
            if counterparts := self._counterparts(order, prices, units):
                fits, found = units, counterparts
            else:
                too_many = units
            units = (fits + too_many) // 2
        return fits, found

    def _counterparts(self, order: Order, prices: list[int], units: int) -> list[list[Interest]]:
        """Whom each leg meets, or nothing if one cannot fill.

        Each leg is a price level, so a quote is left out once earlier legs would take its firm past its risk limit.
        """
        found: list[list[Interest]] = []
        taken: dict[str, int] = {}  # from each firm's quotes
        for leg, terms, price in zip(self.parts_of(order), order.ticket.legs, prices, strict=True):
            resting = [
                each
                for each in leg.book.interest_at(OPPOSITE[leg.side], price)
                if not self.risk_monitor.would_trip(each, taken.get(each.firm, 0))
            ]
            if sum(each.leaves for each in resting) < units * terms.ratio:
                return []
            for at, share in self.execution.allocation(leg, resting, units * terms.ratio).shares().items():
                if isinstance(resting[at], QuoteSide):
                    taken[resting[at].firm] = taken.get(resting[at].firm, 0) + share
            found.append(resting)
        return found

    def _enter(self, command: NewMultiLeg) -> None:
        ticket = command.ticket
        self.orders.check_unused(ticket.session, ticket.client_id)
        book = self._check(ticket)
        order = self.orders.admit(structs.replace(ticket, symbol=book.symbol), book)
        self.queues.send(order, "multi-leg orders are traded by the floor", queue="par")

    def _check(self, ticket: NewOrder) -> Book:
        """Validate a multi-leg ticket. Returns the first option leg's book, whose class the order belongs to."""
        check_quantity("quantity", ticket.quantity)
        books = [self.market.book(leg.symbol) for leg in ticket.legs if not leg.is_stock]
        if not books or not 2 <= len(ticket.legs) <= _MOST_LEGS or len(ticket.legs) - len(books) > 1:
            why = f"must be from 2 to {_MOST_LEGS}, of which one at most is stock"
            raise Refusal(Code.BAD_LEGS, why, "legs", len(ticket.legs))
        option_class = books[0].option_class
        if len(set(books)) < len(books) or any(book.option_class is not option_class for book in books):
            raise Refusal(Code.BAD_LEGS, "must be different series of one class", "legs", len(ticket.legs))
        for leg in ticket.legs:
            check_quantity("ratio", leg.ratio)
        if ticket.time_in_force not in (TimeInForce.DAY, TimeInForce.GTC, TimeInForce.GTD):
            raise Refusal(Code.UNSUPPORTED, "cannot wait at PAR", "time_in_force", ticket.time_in_force)
        if ticket.stop_cents is not None or ticket.all_or_none or ticket.responds_to or ticket.linkage:
            raise Refusal(Code.UNSUPPORTED, "a multi-leg order cannot be a stop, all-or-none, HAL or linkage order")
        tick = TICK_CENTS[option_class.rules.ticks][0]
        net = ticket.price_cents or 0
        if abs(net) > MAX_PRICE_CENTS or (net % tick and len(books) == len(ticket.legs)):
            raise Refusal(Code.BAD_TICK, f"is too large, or not a multiple of {dollars(tick)}", "price", dollars(net))
        option_class.check_not_closed()
        check_floor_broker(ticket, books[0])
        return books[0]

    def _report(self, report: ReportMultiLeg) -> None:
        order = self.queues.place_of(report.order_id).order
        quantity = check_report(order, report.quantity, report.responses)
        legs, prices = order.ticket.legs, report.prices_cents
        if not legs or len(prices) != len(legs):
            raise Refusal(Code.BAD_LEGS, f"must have one price for each of the order's {len(legs)} legs", "leg_prices")
        self._check_priority(legs, prices)
        net = _net_cents(legs, prices)
        if not _is_within_limit(order, net):
            raise Refusal(Code.BAD_PRICE, f"come to {dollars(round(net))} net, outside the order's limit", "leg_prices")
        crowd, notes = outcry.in_sequence(report.responses), list[str]()
        shares = outcry.share(quantity, crowd, 0, {}, notes)
        if not sum(shares):
            raise Refusal(Code.NO_LIQUIDITY, "take none of the order", "responses")

        trades = []
        for leg, terms, price in zip(self.parts_of(order), legs, prices, strict=True):
            trade = self.market.begin_trade(leg.book, price, "multi-leg")
            trade.symbol = terms.symbol
            trade.workings += [f"The crowd divides the units, each {terms.ratio} of this leg.", *notes]
            self.crowd.fill_crowd(trade, leg.book, OPPOSITE[leg.side], crowd, [share * terms.ratio for share in shares])
            trades.append(trade)
        self._conclude(order, sum(shares), trades)

    def _check_priority(self, legs: Sequence[Leg], prices: Sequence[int]) -> None:
        """Refuse leg prices that would take priority from the book.

        A spread goes ahead of the orders booked at its legs' prices only if one leg betters the book. Any other
        stock-option order never goes ahead of a booked customer.
        """
        is_spread = _is_spread(legs)
        betters = meets_an_order = False
        for at, (leg, price) in enumerate(zip(legs, prices, strict=True)):
            field, shown = f"leg_prices.{at}", dollars(price)
            if leg.is_stock:
                if not 0 < price <= MAX_PRICE_CENTS:
                    raise Refusal(Code.BAD_PRICE, "must be above 0", field, shown)
                continue
            book = self.market.book(leg.symbol)
            book.option_class.check_price(field, price)
            bid, offer = book.best(BUY), book.best(SELL) or MAX_PRICE_CENTS + 1
            if not book.is_open:
                raise Refusal(Code.WRONG_STATE, f"{book.symbol} is not open")
            if not bid <= price <= offer:
                raise Refusal(Code.WOULD_TRADE_THROUGH, f"is outside the book's prices in {leg.symbol}", field, shown)
            at_price = [order for side in Side for order in book.orders_at(side, price)]
            if not is_spread and any(order.standing is Standing.CUSTOMER for order in at_price):
                raise Refusal(Code.CUSTOMER_PRIORITY, "has a booked customer, who comes first", field, shown)
            betters |= bid < price < offer
            meets_an_order |= bool(at_price)
        if is_spread and meets_an_order and not betters:
            why = "must better the book in one leg, to go ahead of an order booked at a leg's price"
            raise Refusal(Code.CUSTOMER_PRIORITY, why, "leg_prices")

    def _conclude(self, order: Order, units: int, trades: list[Trade]) -> None:
        """Fill the order's side of each leg, and then the order itself."""
        market, legs = self.market, order.ticket.legs
        for trade, leg, terms in zip(trades, self.parts_of(order), legs, strict=True):
            market.fill(trade, leg, units * terms.ratio)
        net = round(_net_cents(legs, [trade.price_cents for trade in trades]))
        whole = market.begin_trade(order.book, net, "multi-leg")
        whole.quantity = units
        whole.workings.append(f"The legs are trades {', '.join(str(trade.trade_id) for trade in trades)}.")
        market.fill(whole, order, units)
        for trade in (*trades, whole):
            trade.package = tuple(each.trade_id for each in (*trades, whole))
        for trade, terms in zip(trades, legs, strict=True):
            if terms.is_stock:
                trade.quantity = units * terms.ratio
            else:
                market.print_trade(trade, units * terms.ratio)

    def _forget_ended(self) -> None:
        self.parts = {order: parts for order, parts in self.parts.items() if order.leaves}

    def parts_of(self, order: Order) -> list[OffBookInterest]:
        if order not in self.parts:
            self.parts[order] = [self._part(order, leg) for leg in order.ticket.legs]
        return self.parts[order]

    def _part(self, order: Order, leg: Leg) -> OffBookInterest:
        ticket = structs.replace(
            order.ticket,
            symbol=leg.symbol,
            side=leg.side if order.side is BUY else OPPOSITE[leg.side],
            quantity=order.ticket.quantity * leg.ratio,
            price_cents=None,
            legs=(),
            memo=leg.memo,
        )
        return OffBookInterest(order.order_id, ticket, order.book if leg.is_stock else self.market.book(leg.symbol))

    # Snapshots

    def _save(self, saving: Saving) -> list[SavedLegs]:
        return [{"order": saving.ref(order), "parts": saving.refs(parts)} for order, parts in self.parts.items()]

    def _restore(self, orders: list[SavedLegs], restoring: Restoring) -> None:
        for saved in orders:
            self.parts[restoring.order(saved["order"])] = restoring.held(OffBookInterest, saved["parts"], None)


def _is_spread(legs: Sequence[Leg]) -> bool:
    """True of options alone, and of stock with a put and a call of one strike and expiry (Rule 1.1(ii)(b))."""
    options = [series for leg in legs if not leg.is_stock and (series := parse_osi(leg.symbol))]
    if len(options) == len(legs):
        return True
    return len(options) == 2 and len({(each.expiry, each.strike_mills) for each in options}) == 1


def _net_cents(legs: Sequence[Leg], prices: Sequence[int]) -> Fraction:
    return sum(
        (
            Fraction(leg.side * leg.ratio * price, _SHARES_A_CONTRACT if leg.is_stock else 1)
            for leg, price in zip(legs, prices, strict=True)
        ),
        Fraction(),
    )


def _is_within_limit(order: Order, net_cents: Fraction) -> bool:
    limit = order.ticket.price_cents
    return limit is None or order.side * (limit - net_cents) >= 0
