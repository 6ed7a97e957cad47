"""Nullifying a trade, or correcting its price, by its parties' agreement or by an official.

Nullified contracts do not return to the book: an order that is still open gets smaller, and one that was
filled becomes cancelled.
"""

from matching.commands import Authority, CorrectPrice, Nullify, ValueTrade
from matching.core.interest import Order, limit_of
from matching.core.market import Market
from matching.core.trades import Trade
from matching.events import FillCorrected, FillNullified, TradeCorrected, TradeNullified
from matching.prices import dollars
from matching.reasons import Code, Reason, Refusal
from matching.terms import reaches


class Corrections:
    def __init__(self, market: Market) -> None:
        self.market = market
        market.on(Nullify, self._nullify)
        market.on(CorrectPrice, self._correct)
        market.on(ValueTrade, self._value)

    def _value(self, command: ValueTrade) -> None:
        """The valuation is paged out with the trade, and so is there for a bust however late it comes."""
        if trade := self.market.trades.get(command.trade_id):
            trade.valuation = command.valuation

    def _nullify(self, command: Nullify) -> None:
        market = self.market
        trade = self._standing(command.trade_id)
        trades = list(filter(None, map(market.trade_to_change, trade.package))) or [trade]
        reason = Reason(Code.NULLIFIED, f"the trade was nullified {_on_whose_word(trades, command.authority)}")
        for each in trades:
            nullify(market, each, reason)

    def _correct(self, command: CorrectPrice) -> None:
        market, price = self.market, command.price_cents
        trade = self._standing(command.trade_id)
        if trade.package:
            raise Refusal(Code.WRONG_STATE, "is part of a multi-leg trade: nullify it instead", "id", trade.trade_id)
        trade.fills[0].interest.book.option_class.check_price("price", price)
        if price == trade.price_cents:
            raise Refusal(Code.BAD_PRICE, "is the trade's price already", "price", dollars(price))
        reason = Reason(
            Code.PRICE_CORRECTED,
            f"the price was corrected from {dollars(trade.price_cents)} to {dollars(price)} "
            f"{_on_whose_word([trade], command.authority)}",
        )
        _check_limits(trade, price, command.authority)
        correct(market, trade, price, reason)
        market.events.append(TradeCorrected(trade.trade_id, trade.symbol, price, trade.quantity))

    def _standing(self, trade_id: int) -> Trade:
        trade = self.market.trade_to_change(trade_id)
        if trade is None:
            raise Refusal(Code.UNKNOWN_TRADE, "is no trade of today", "id", trade_id)
        for is_so, why in (
            (trade.is_nullified, "has been nullified"),
            (trade.market is not None, f"was made on {trade.market}, not here"),
            (not trade.is_complete, "has not been divided yet: its N-second timer is running"),
        ):
            if is_so:
                raise Refusal(Code.WRONG_STATE, why, "id", trade_id)
        return trade


def nullify(market: Market, trade: Trade, reason: Reason) -> None:
    trade.is_nullified = True
    trade.workings.append(f"Later, {reason.why}.")
    for fill in trade.fills:
        fill.interest.void(fill.quantity, trade.price_cents)
        state = fill.interest.state()
        market.events.append(FillNullified(state, fill.fill_id, trade.price_cents, fill.quantity, reason, trade.market))
    if trade.is_printed:
        market.events.append(TradeNullified(trade.trade_id, trade.symbol, trade.price_cents, trade.quantity))


def correct(market: Market, trade: Trade, price_cents: int, reason: Reason) -> None:
    trade.corrections += 1
    for fill in trade.fills:
        fill.interest.value_cents += fill.quantity * (price_cents - trade.price_cents)
        old_id, fill.fill_id = fill.fill_id, f"{fill.fill_id.partition('.')[0]}.{trade.corrections}"
        state = fill.interest.state()
        market.events.append(
            FillCorrected(state, fill.fill_id, old_id, price_cents, fill.quantity, reason, trade.market)
        )
    trade.price_cents = price_cents
    trade.workings.append(f"Later, {reason.why}.")


def _check_limits(trade: Trade, price_cents: int, authority: Authority) -> None:
    """A price that is worse for an order, and beyond its limit, needs the agreement of the order's firm."""
    for fill in trade.fills:
        order = fill.interest
        if not isinstance(order, Order) or order.firm in authority.agreed_by:
            continue
        own_limit = limit_of(order.ticket)  # not the working limit that the price check may have given it
        if not any(reaches(order.side, limit, price_cents) for limit in (own_limit, trade.price_cents)):
            why = (
                f"is beyond the limit of {order.firm}'s order {order.ticket.client_id}, {dollars(own_limit)}, "
                f"so agreed_by must name {order.firm}"
            )
            raise Refusal(Code.NOT_PERMITTED, why, "price", dollars(price_cents))


def _on_whose_word(trades: list[Trade], authority: Authority) -> str:
    because = f" ({authority.why})" if authority.why else ""
    if authority.official:
        return f"by the official {authority.official}{because}"
    missing = sorted({fill.interest.firm for trade in trades for fill in trade.fills} - set(authority.agreed_by))
    if missing:
        raise Refusal(Code.NOT_PERMITTED, f"lacks {', '.join(missing)}, and no official is named", "agreed_by")
    return f"by agreement{because}"
