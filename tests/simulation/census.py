"""How often each mechanism fired: a simulation that never reaches one proves nothing about it."""

from collections import Counter

from gateway.journal.records import Commanded, LoggedOut
from tests.simulation.checkers import trade_id_of
from tests.simulation.world import AWAY_MARKETS

_CODES = (
    "QUOTE_LOCKED QUOTE_ADJUSTED QUOTE_RESTORED QRM_TRIPPED ROUTED_PAR ROUTED_BART ROUTED_BOOTH FLOOR_CANCELLED "
    "EXPOSURE_RULE NOT_ELIGIBLE NO_LIQUIDITY WOULD_TRADE_THROUGH MASS_CANCEL DISCONNECTED NULLIFIED PRICE_CORRECTED "
    "LATE_FILL OVERFILL QUOTE_TOO_WIDE CUSTOMER_PRIORITY DUPLICATE_FILL WRONG_SIDE CLASS_CLOSED NOT_OPEN OPENING_ONLY "
    "HAL_ENDED BAD_RESPONSE LINKAGE_TIMEOUT NO_TRADE_THROUGH "
    "ORDER_EXPIRED SERIES_EXPIRED FIRM_BLOCKED SELF_MATCH PRICE_CHECK"
)
_COMMANDS = (
    "BookOrder RouteOrder PaperOrder ReportOutcry ReportMultiLeg SetRiskLimit SetOneUp SetActiveLmm "
    "PreopenClass OpenClass HaltClass CloseClass ForceOpen ConfirmIndications RemoveAway "
    "KillFirm ResumeFirm SetPriceCheck CallToQuote EndCall ReportQuoteRequest ExcuseTime"
)
_TRADES = ("book", "lock", "n-second group", "outcry", "multi-leg", "linkage")
_TRADES += ("opening", "closing", "hal", "initial BBO", "satisfaction")
_SHUT = ("NO_OPENING_QUOTE", "OUTSIDE_OPENING_RANGE", "MARKET_IMBALANCE")
_LINKAGE = {"A": "P/A", "P": "P", "S": "Satisfaction"}
_OUTCOMES = ("filled", "cancelled", "rejected", "timed out")
_REPORTS = {"5": "replace", "6": "pending cancel", "E": "pending replace", "I": "status"}
_FILLS = {("18", "G"): "all-or-none", ("40", "3"): "stop", ("40", "4"): "stop-limit", ("59", "4"): "fill-or-kill"}
MECHANISMS = (
    *_CODES.split(),
    *_COMMANDS.split(),
    *(f"{kind} fill" for kind in (*_TRADES, *_FILLS.values())),
    *_REPORTS.values(),
    *(f"shut for {code}" for code in _SHUT),
    *(f"{kind} order {way}" for kind in _LINKAGE.values() for way in ("sent", "received and filled")),
    *(f"linkage order {outcome}" for outcome in _OUTCOMES),
    *(f"away data dropped for {code}" for code in ("UNKNOWN_SERIES", "CROSSED_QUOTE", "BAD_PRICE")),
    *(f"contracts back before the last answer, {how}" for how in ("routed", "barred", "in a halt")),
    "queued by HAL in a class listed only here",
    *("drop copy", "request for quote", "exposure", "exposure at the opening", "disconnect with an order out"),
)


class Census(Counter):
    """A hook for `Day` that counts how often each mechanism fires."""

    def __init__(self):
        super().__init__()
        self.links = []  # those still out
        self.shut = self.not_open = frozenset()
        self.dropped = {}

    def __call__(self, day, step):
        self._count_messages(step)
        self._count_states(day, step)

    def _count_states(self, day, step):
        engine = day.engine
        self.not_open = {symbol for symbol, book in engine.market.books.items() if not book.is_open}
        for link in self.links:
            if link.outcome:
                self[f"linkage order {link.outcome}"] += 1
                if link.filled < link.sent.quantity and link.order in engine.linkage.satisfying:
                    self._count_return(link.order, [fields for _, fields in step.messages])
        self.links = [link for link in engine.linkage.links.values() if not link.outcome]
        if isinstance(step.given, LoggedOut):
            self["disconnect with an order out"] += any(
                step.given.session == f"away/{link.sent.market}" for link in self.links
            )
        if engine.opening.shut or self.shut:
            now_shut = {(book.symbol, shut.notice.reason.code) for book, shut in engine.opening.shut.items()}
            for _, code in now_shut - self.shut:
                self[f"shut for {code}"] += 1
            self.shut = now_shut
        if step.request.get("35") == "W":
            before, self.dropped = self.dropped, dict(day.venue.away.dropped)
            for key, count in self.dropped.items():
                self[f"away data dropped for {key[1]}"] += count > before.get(key, 0)

    def _count_return(self, order, messages):
        name = "contracts back before the last answer"
        self[f"{name}, routed"] += any(each["35"] == "D" for each in messages)
        self[f"{name}, barred"] += any(each.get("58", "").startswith("EXPOSURE_RULE") for each in messages)
        self[f"{name}, in a halt"] += order.book.option_class.state == "halted"

    def _count_messages(self, step):
        exposures = {(fields["117"], fields["55"]) for _, fields in step.messages if fields["35"] == "S"}
        for _, symbol in exposures:
            self["exposure at the opening" if symbol in self.not_open else "exposure"] += 1
        if isinstance(step.given, Commanded):
            self[step.refusal.reason.code if step.refusal else type(step.given.command).__name__] += 1
        for session, fields in step.messages:
            if session == "COPY":
                self["drop copy"] += 1
            elif fields["35"] == "R":
                self["request for quote"] += 1
            elif fields["35"] == "D":
                self[f"{_LINKAGE[fields['47']]} order sent"] += 1
            elif "58" in fields:
                self[fields["58"].partition(":")[0]] += 1
                self["queued by HAL in a class listed only here"] += "no other exchange lists" in fields["58"]
        for report in step.reports:
            if report.kind in _REPORTS:
                self[_REPORTS[report.kind]] += 1
            elif report.kind == "F":
                self[f"{step.trades[trade_id_of(report.fields['17'])].kind} fill"] += 1
                if report.session in AWAY_MARKETS and step.request.get("11") == report.client_id:
                    self[f"{_LINKAGE[step.request['47']]} order received and filled"] += 1
                for (tag, value), name in _FILLS.items():
                    self[f"{name} fill"] += report.fields.get(tag) == value

    def silent(self):
        return [name for name in MECHANISMS if not self[name]]
