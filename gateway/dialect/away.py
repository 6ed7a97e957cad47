"""Handles our sessions to away markets: it sends subscriptions and linkage orders and news, and reads fills.

`away_data.py` reads their quotes and trades.
"""

from collections import Counter
from collections.abc import Callable
from typing import Final, Literal

import structlog

from gateway.dialect import wording
from gateway.dialect.away_data import AwayData
from gateway.dialect.dispatcher import Dispatcher
from gateway.dialect.instruments import away_symbol_of, naming
from gateway.dialect.values import Fields, cents, contracts, required
from gateway.fix.routing import routing_of
from gateway.fix.tagvalue import fields, join, value_of
from matching import Code, queries
from matching.commands import AwayDone, AwayDown, AwayFill, AwayRevision
from matching.events import AwayRuled, LinkageOrder
from matching.prices import dollars
from matching.reasons import Reason, Refusal
from matching.terms import LinkageKind

log = structlog.get_logger()

SESSION_PREFIX: Final = "away/"  # in a session's name, as the market's own session to us has its plain CompID
AWAY_VERSION: Final = "4.2"  # of every session that we open to an away market
LINKAGE_CODES: Final = {
    LinkageKind.PRINCIPAL_AS_AGENT: "A",
    LinkageKind.PRINCIPAL: "P",
    LinkageKind.SATISFACTION: "S",
}

_ENDINGS: Final = {"4": "cancelled", "8": "rejected", "C": "expired", "3": "done for the day"}  # by OrdStatus
_DONT_KNOW: Final = {
    Code.UNKNOWN_SERIES: "A",
    Code.WRONG_SIDE: "B",
    Code.OVERFILL: "C",
    Code.UNKNOWN_ORDER: "D",
    Code.LATE_FILL: "D",
    Code.UNKNOWN_TRADE: "D",
    Code.BAD_PRICE: "E",
}
_ALL_ROOTS: Final = "all-roots"


class AwayHandler:
    def __init__(self, dispatcher: Dispatcher) -> None:
        self.dispatcher = dispatcher
        self.dropped: Counter[tuple[str, Code]] = Counter()  # bad market data, by market and kind
        self.data = AwayData(dispatcher, self._drop)
        self._readers: dict[str, Callable[[str, str], None]] = {
            "W": self.data.snapshot,
            "X": self.data.increments,
            "Y": self._subscription_refused,
            "8": self._report,
        }
        dispatcher.on(LinkageOrder, self._send_order)
        dispatcher.on(AwayRuled, self._send_ruling)

    def logged_on(self, market: str) -> None:
        self._subscribe(market, _ALL_ROOTS, queries.roots(self.dispatcher.engine))
        for root in queries.roots_removed_from(self.dispatcher.engine, market):
            self._send_ruling(AwayRuled(market, True, root, ""))

    def logged_out(self, market: str) -> None:
        self.data.books.pop(market, None)
        self.dispatcher.run(AwayDown(market))

    def received(self, market: str, text: str, rejected_id: str) -> None:
        """`rejected_id` is the ClOrdID of the order that a Reject or BusinessMessageReject is about."""
        kind = value_of(text, 35) or ""
        try:
            if rejected_id:
                self.dispatcher.run(AwayDone(market, rejected_id, _outcome("rejected", fields(text))))
            elif kind in self._readers:
                self._readers[kind](market, text)
        except Refusal as refusal:
            self._drop(market, refusal)

    # Market data

    def _subscribe(self, market: str, request_id: str, roots: list[str]) -> None:
        self.dispatcher.send(
            SESSION_PREFIX + market,
            join([(35, "V"), (262, request_id), (263, 1), (264, 1), (265, 1), (267, 3)])
            + join((269, kind) for kind in range(3))
            + join([(146, len(roots)), *((55, root) for root in roots)]),
        )

    def _subscription_refused(self, market: str, text: str) -> None:
        """A market that lacks one of our classes may refuse them all, so ask again for each alone."""
        roots = queries.roots(self.dispatcher.engine)
        if value_of(text, 262) == _ALL_ROOTS and len(roots) > 1:
            for root in roots:
                self._subscribe(market, root, [root])
        else:
            log.warning("away market sends no quotes", market=market, to=value_of(text, 262), why=value_of(text, 58))

    def _drop(self, market: str, refusal: Refusal) -> None:
        self.dropped[market, refusal.reason.code] += 1
        if self.dropped[market, refusal.reason.code] == 1:
            log.warning("dropping bad away data; more of this kind is only counted", market=market, why=str(refusal))

    def _send_ruling(self, ruling: AwayRuled) -> None:
        """A market that is not connected hears at its next Logon, if it is still removed."""
        session = SESSION_PREFIX + ruling.market
        if session not in self.dispatcher.connected:
            return
        code, done = (Code.NBBO_REMOVED, "removed from") if ruling.is_removed else (Code.NBBO_RESTORED, "restored to")
        headline = f"{ruling.market} is {done} the NBBO in {ruling.root or 'all classes'}"
        reason = Reason(code, f"{headline}: {ruling.why}" if ruling.why else headline)
        self.dispatcher.send(session, join([(35, "B"), (148, headline), (33, 1)]) + wording.text(reason))

    # Orders

    def _send_order(self, order: LinkageOrder) -> None:
        self.dispatcher.send(
            SESSION_PREFIX + order.market,
            join([(35, "D"), (11, order.link_id), (1, order.account), (21, 1), (55, order.symbol)])
            + join([(54, wording.SIDE_CODES[order.side]), (38, order.quantity), (40, 2), (59, 3)])
            + join([(44, dollars(order.price_cents)), (47, LINKAGE_CODES[order.kind])])
            + self.dispatcher.transact_time(),
        )

    def _report(self, market: str, text: str) -> None:
        report = fields(text)
        link_id = report.get("11", "")
        execution = execution_in(report)
        if execution in ("bust", "correction"):
            try:
                self.dispatcher.run(self._revision(market, report, is_bust=execution == "bust"))
            except Refusal as refusal:
                self._dont_know(market, report, refusal)
        elif execution == "fill":
            try:
                quantity, price = contracts("32", required(report, "32")), cents("31", required(report, "31"))
                side, is_last = wording.SIDES.get(report["54"]), report["39"] in ("2", *_ENDINGS)
                self.dispatcher.run(
                    AwayFill(
                        market,
                        link_id,
                        report["17"],
                        away_symbol_of(report, self.dispatcher.engine),
                        side,
                        quantity,
                        price,
                        is_last,
                    )
                )
            except Refusal as refusal:
                self._dont_know(market, report, refusal)
        elif report["39"] in _ENDINGS:
            outcome = _outcome(_ENDINGS[report["39"]], report)
            self.dispatcher.run(AwayDone(market, report.get("41", link_id), outcome))

    def _revision(self, market: str, report: Fields, is_bust: bool) -> AwayRevision:
        revised_id, symbol = required(report, "19"), away_symbol_of(report, self.dispatcher.engine)
        terms = None if is_bust else (contracts("32", required(report, "32")), cents("31", required(report, "31")))
        side = wording.SIDES.get(report["54"])
        return AwayRevision(market, report.get("11", ""), report["17"], revised_id, symbol, side, terms)

    def _dont_know(self, market: str, report: Fields, refusal: Refusal) -> None:
        reason = refusal.reason
        log.warning("refused an away fill", market=market, exec_id=report["17"], why=wording.sentence(reason))
        self.dispatcher.send(
            SESSION_PREFIX + market,
            join([(35, "Q"), (127, _DONT_KNOW.get(reason.code, "Z"))])
            + join((tag, report.get(tag)) for tag in ("37", "17", "54", "32", "31"))
            + join([(38, report.get("38", 0))])  # a DontKnowTrade must have a quantity
            + naming(report, AWAY_VERSION)
            + wording.text(reason),
            routing_of(join(report.items())),
        )


def execution_in(report: Fields) -> Literal["fill", "bust", "correction"] | None:
    """What an away market's ExecutionReport does to its fills, in FIX 4.2's spelling or in FIX 4.4's."""
    transaction, exec_type = report.get("20", "0"), report.get("150")
    if transaction == "1" or exec_type == "H":
        return "bust"
    if transaction == "2" or exec_type == "G":
        return "correction"
    return "fill" if transaction == "0" and exec_type in ("1", "2") else None


def _outcome(ending: str, message: Fields) -> str:
    return f"{ending} ({message['58'][:200]})" if "58" in message else ending
