"""An away market's bust or correction of a fill is passed on to the order, even after the linkage order has ended.

Contracts that it takes back do not become open again, and it cannot add any.
"""

from matching.commands import AwayRevision
from matching.core.market import Market
from matching.core.records import LinkRecord
from matching.core.trades import Trade
from matching.floor.corrections import correct, nullify
from matching.linkage.outbound import Link, Linkage, check_fill_price, check_series_and_side
from matching.prices import dollars
from matching.reasons import Code, Reason, Refusal


class Revisions:
    def __init__(self, market: Market, linkage: Linkage) -> None:
        self.market = market
        self.linkage = linkage
        market.on(AwayRevision, self._revise)

    def _revise(self, revision: AwayRevision) -> None:
        market = self.market
        market.finish_saving()  # changing the trade would do so, and might page out the line that we hold
        link = self._link(revision)
        what = described(revision)
        try:
            trade = self._checked(revision, link)
        except Refusal as refusal:
            link.answers.append((market.now_ns, f"refused {what}: {refusal.reason}"))
            raise
        link.answers.append((market.now_ns, what))
        link.exec_ids.append(revision.exec_id)
        link.trade_ids[revision.exec_id] = trade.trade_id
        if revision.corrected is None:
            nullify(market, trade, Reason(Code.NULLIFIED, f"the trade was nullified by {revision.market}"))
            return
        quantity, price = revision.corrected
        why = (
            f"{revision.market} corrected its fill from {trade.quantity} at {dollars(trade.price_cents)} "
            f"to {quantity} at {dollars(price)}"
        )
        reduce_fill(trade, quantity)
        correct(market, trade, price, Reason(Code.PRICE_CORRECTED, why))

    def _link(self, revision: AwayRevision) -> Link | LinkRecord:
        link_id = revision.link_id or self.linkage.past.id_with_fill(revision.market, revision.revised_id)
        return self.linkage.link(revision.market, link_id)

    def _checked(self, revision: AwayRevision, link: Link | LinkRecord) -> Trade:
        if revision.exec_id in link.exec_ids:
            raise Refusal(Code.DUPLICATE_FILL, "has been reported before", "exec_id", revision.exec_id)
        trade = self.market.trade_to_change(link.trade_ids.get(revision.revised_id, 0))
        if trade is None:
            raise Refusal(Code.UNKNOWN_TRADE, "names no fill that we passed on today", "19", revision.revised_id)
        if trade.is_nullified:
            raise Refusal(Code.WRONG_STATE, "names a fill that has been busted", "19", revision.revised_id)
        check_series_and_side(link.sent, revision.symbol, revision.side)
        if revision.corrected:
            quantity, price = revision.corrected
            if not 0 < quantity <= trade.quantity:
                why = f"must be from 1 to the {trade.quantity} of the fill that it corrects"
                raise Refusal(Code.OVERFILL, why, "fill_quantity", quantity)
            check_fill_price(link.sent, price)
        return trade


def described(revision: AwayRevision) -> str:
    """Its line in the linkage log."""
    if revision.corrected is None:
        return f"bust of {revision.revised_id}"
    return f"correction of {revision.revised_id} to {revision.corrected[0]} at {dollars(revision.corrected[1])}"


def reduce_fill(trade: Trade, quantity: int) -> None:
    """Leave an away trade's one fill with `quantity` contracts."""
    (fill,) = trade.fills
    if quantity < fill.quantity:
        fill.interest.void(fill.quantity - quantity, trade.price_cents)
        fill.quantity = trade.quantity = quantity
