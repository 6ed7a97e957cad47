"""The kill switch: a firm's orders and quotes are cancelled, and its new ones refused until it is resumed.

`Market.check_not_blocked` makes the refusal, once for each order and once for each message of quotes.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

from matching.commands import KillFirm, ReportMultiLeg, ReportOutcry, ResumeFirm
from matching.core.market import Market
from matching.core.orders import Orders
from matching.core.quotes import Quotes
from matching.core.restoring import Restoring
from matching.day.indications import Indications
from matching.events import QuoteNotice
from matching.floor.firm_quote import FirmQuotes
from matching.linkage.hal import Hal
from matching.reasons import Code, Reason


class KillSwitch:
    def __init__(
        self,
        market: Market,
        orders: Orders,
        quotes: Quotes,
        indications: Indications,
        hal: Hal,
        firm_quotes: FirmQuotes,
    ) -> None:
        self.market = market
        self.orders = orders
        self.quotes = quotes
        self.indications = indications
        self.hal = hal
        self.firm_quotes = firm_quotes
        market.on(KillFirm, self._kill)
        market.on(ResumeFirm, self._resume)
        for kind in (ReportOutcry, ReportMultiLeg):
            market.commands[kind] = partial(self._check_crowd, market.commands[kind])
        market.store("kill_switch", dict[str, int], lambda _: market.blocked, self._restore)

    def _kill(self, command: KillFirm) -> None:
        market, firm = self.market, command.firm
        market.blocked.setdefault(firm, market.now_ns)
        self._pull_quotes(firm)
        reason = Reason(Code.FIRM_BLOCKED, f"the kill switch was used on {firm}")
        for order in [order for orders in market.open_orders.values() for order in orders if order.firm == firm]:
            if order.request:
                order.pending_end = None  # an expiry would first apply the pending replace, which a kill refuses
            self.orders.force_out(order, reason)

    def _resume(self, command: ResumeFirm) -> None:
        self.market.blocked.pop(command.firm, None)

    def _pull_quotes(self, firm: str) -> None:
        indicated = self.indications.by_firm.pop(firm, {})
        told = {(session, book.option_class.root): None for book, (session, _) in indicated.items()}
        for root, option_class in self.market.classes.items():
            quotes = option_class.quotes.get(firm, [])
            told |= {(quote.bid.session, root): None for quote in quotes if quote.is_live}
            self.quotes.pull(quotes)
            self.firm_quotes.lapse(firm, root)
        for exposure in self.hal.exposures.values():  # an exposure would hold the firm to a quote that it has pulled
            for commitment in exposure.initial_bbo:
                if commitment.firm == firm:
                    commitment.shrink(commitment.leaves)
        for session, root in told:
            why = f"the kill switch was used on {firm}, so all your quotes in {root} are cancelled"
            self.market.events.append(QuoteNotice(session, Reason(Code.FIRM_BLOCKED, why), root))

    def _check_crowd(self, trade: Callable[[Any], None], report: ReportOutcry | ReportMultiLeg) -> None:
        for at, response in enumerate(report.responses):
            self.market.check_not_blocked(response.firm, f"responses.{at}.firm")
        trade(report)

    def _restore(self, blocked: dict[str, int], _restoring: Restoring) -> None:
        self.market.blocked = blocked
