"""How often each mechanism fired: a simulation that never reaches one proves nothing about it."""

from collections import Counter

from gateway.journal.records import Commanded
from tests.simulation.checkers import trade_id_of

_CODES = (
    "QUOTE_LOCKED QUOTE_ADJUSTED QUOTE_RESTORED QRM_TRIPPED ROUTED_PAR ROUTED_BART ROUTED_BOOTH FLOOR_CANCELLED "
    "EXPOSURE_RULE NOT_ELIGIBLE NO_LIQUIDITY WOULD_TRADE_THROUGH MASS_CANCEL DISCONNECTED NULLIFIED PRICE_CORRECTED "
    "LATE_FILL OVERFILL QUOTE_TOO_WIDE CUSTOMER_PRIORITY"
)
_COMMANDS = "BookOrder RouteOrder PaperOrder ReportOutcry ReportMultiLeg SetRiskLimit SetOneUp SetActiveLmm"
_TRADES = ("book", "lock", "n-second group", "outcry", "multi-leg", "linkage")
_REPORTS = {"5": "replace", "6": "pending cancel", "E": "pending replace", "I": "status"}
_FILLS = {("18", "G"): "all-or-none", ("40", "3"): "stop", ("40", "4"): "stop-limit", ("59", "4"): "fill-or-kill"}
MECHANISMS = (
    *_CODES.split(),
    *_COMMANDS.split(),
    *(f"{kind} fill" for kind in (*_TRADES, *_FILLS.values())),
    *_REPORTS.values(),
    *("drop copy", "request for quote"),
)


class Census(Counter):
    """A hook."""

    def __call__(self, day, step):
        if isinstance(step.given, Commanded):
            self[step.refusal.reason.code if step.refusal else type(step.given.command).__name__] += 1
        for session, fields in step.messages:
            if session == "COPY":
                self["drop copy"] += 1
            elif fields["35"] == "R":
                self["request for quote"] += 1
            elif "58" in fields:
                self[fields["58"].partition(":")[0]] += 1
        for report in step.reports:
            if report.kind in _REPORTS:
                self[_REPORTS[report.kind]] += 1
            elif report.kind == "F":
                self[f"{day.engine.market.trades[trade_id_of(report.fields['17'])].kind} fill"] += 1
                for (tag, value), name in _FILLS.items():
                    self[f"{name} fill"] += report.fields.get(tag) == value

    def silent(self):
        return [name for name in MECHANISMS if not self[name]]
