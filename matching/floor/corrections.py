"""Nullifying a trade, or correcting its price, by its parties' agreement or by an official.

Nullified contracts do not return to the book: an order that is still open gets smaller, and one that was
filled becomes cancelled.
"""

from matching.commands import Authority, CorrectPrice, Nullify
from matching.core.market import Market
from matching.core.trades import Trade
from matching.events import FillCorrected, FillNullified, TradeCorrected, TradeNullified
from matching.prices import dollars
from matching.reasons import Code, Reason, Refusal


class Corrections:
    def __init__(self, market: Market) -> None:
        self.market = market
        market.on(Nullify, self._nullify)
        market.on(CorrectPrice, self._correct)

    def _nullify(self, command: Nullify) -> None:
        market = self.market
        trade = self._standing(command.trade_id)
        trades = [market.trades[trade_id] for trade_id in trade.package if trade_id in market.trades] or [trade]
        reason = Reason(Code.NULLIFIED, f"the trade was nullified {_on_whose_word(trades, command.authority)}")
        for each in trades:
            each.is_nullified = True
            each.workings.append(f"Later, {reason.why}.")
            for fill in each.fills:
                fill.interest.void(fill.quantity, each.price_cents)
                state = fill.interest.state()
                market.events.append(FillNullified(state, fill.fill_id, each.price_cents, fill.quantity, reason))
            if each.is_printed:
                market.events.append(TradeNullified(each.trade_id, each.symbol, each.price_cents, each.quantity))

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
        trade.corrections += 1
        for fill in trade.fills:
            fill.interest.value_cents += fill.quantity * (price - trade.price_cents)
            old_id, fill.fill_id = fill.fill_id, f"{fill.fill_id.partition('.')[0]}.{trade.corrections}"
            state = fill.interest.state()
            market.events.append(FillCorrected(state, fill.fill_id, old_id, price, fill.quantity, reason))
        trade.price_cents = price
        trade.workings.append(f"Later, {reason.why}.")
        market.events.append(TradeCorrected(trade.trade_id, trade.symbol, price, trade.quantity))

    def _standing(self, trade_id: int) -> Trade:
        trade = self.market.trades.get(trade_id)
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


def _on_whose_word(trades: list[Trade], authority: Authority) -> str:
    because = f" ({authority.why})" if authority.why else ""
    if authority.official:
        return f"by the official {authority.official}{because}"
    missing = sorted({fill.interest.firm for trade in trades for fill in trade.fills} - set(authority.agreed_by))
    if missing:
        raise Refusal(Code.NOT_PERMITTED, f"lacks {', '.join(missing)}, and no official is named", "agreed_by")
    return f"by agreement{because}"
