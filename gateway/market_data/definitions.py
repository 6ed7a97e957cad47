"""What is listed: security definitions (c, answered by d) and from FIX 4.4 on, security lists (x, answered by y)."""

from decimal import Decimal
from typing import Final

from gateway.dialect import wording
from gateway.dialect.dispatcher import Dispatcher, Request, Route
from gateway.dialect.instruments import naming, scope_of
from gateway.dialect.values import choice, echoable
from gateway.dialect.versions import DIALECTS
from gateway.fix.tagvalue import join
from gateway.fix.versions import Version
from matching import queries
from matching.reasons import Code, Refusal
from matching.series import parse_osi

FRAGMENT_SERIES: Final = 100

_UNKNOWN: Final = (Code.UNKNOWN_SERIES, Code.UNKNOWN_CLASS)


class DefinitionHandler:
    def __init__(self, dispatcher: Dispatcher) -> None:
        self.dispatcher = dispatcher
        dispatcher.routes["c"] = Route(self._define, self._reject_definition)
        dispatcher.routes["x"] = Route(self._list, self._reject_list)

    def _define(self, request: Request) -> None:
        version = request.member.fix
        is_list = choice("321", request.fields["321"], {"0": False, "1": False, "3": True})
        found = self._described(request, is_everything=is_list and {"55", "48"}.isdisjoint(request.fields))
        outcome = [(323, 1)] if DIALECTS[version].has_security_list else [(323, 4 if is_list else 1), (393, len(found))]
        for description in found:
            self._reply(request, "d", join(outcome) + description)

    def _list(self, request: Request) -> None:
        found = self._described(request, is_everything=choice("559", request.fields["559"], {"0": False, "4": True}))
        for start in range(0, len(found), FRAGMENT_SERIES):
            part = found[start : start + FRAGMENT_SERIES]
            is_last = start + len(part) == len(found)
            about = join([(560, 0), (393, len(found)), (893, "Y" if is_last else "N"), (146, len(part))])
            self._reply(request, "y", about + "".join(part))

    def _described(self, request: Request, is_everything: bool) -> list[str]:
        engine, fields, version = self.dispatcher.engine, request.fields, request.member.fix
        echoable("320", fields["320"])
        root = None
        if not is_everything:
            scope = scope_of(fields, engine)
            queries.check_scope(engine, scope)
            if scope.symbol:
                return [_description(scope.symbol, fields.get("55", scope.symbol), version)]
            root = scope.root or ""
        symbols = queries.symbols(engine, root)
        if not symbols:
            raise Refusal(Code.UNKNOWN_SERIES, "no series is listed there")
        return [_description(symbol, symbol, version) for symbol in symbols]

    def _reject_definition(self, request: Request, refusal: Refusal) -> None:
        version, reason = request.member.fix, refusal.reason
        count = None if DIALECTS[version].has_security_list else 0
        about = join([(323, 6 if reason.code in _UNKNOWN else 5), (393, count)])
        self._reply(request, "d", about + naming(request.fields, version) + wording.text(reason))

    def _reject_list(self, request: Request, refusal: Refusal) -> None:
        """A SecurityList has Text (58) only inside an entry, so the reject has one entry, naming what was asked for."""
        about = join([(560, 2 if refusal.reason.code in _UNKNOWN else 1), (146, 1)])
        self._reply(request, "y", about + naming(request.fields, request.member.fix) + wording.text(refusal.reason))

    def _reply(self, request: Request, kind: str, rest: str) -> None:
        about = join([(35, kind), (320, request.fields["320"]), (322, self.dispatcher.next_report_id())])
        self.dispatcher.reply(request, about + rest)


def _description(symbol: str, name: str, version: Version) -> str:
    series = parse_osi(symbol)
    assert series
    dialect, expiry = DIALECTS[version], series.expiry
    terms = [(461, "OCXXXX" if series.is_call else "OPXXXX")] if dialect.has_cfi_code else []
    if dialect.has_maturity_date:
        terms.append((541, f"{expiry:%Y%m%d}"))
    else:
        terms += [(200, f"{expiry:%Y%m}"), (205, f"{expiry.day}")]
    if dialect.has_put_or_call_in_definitions:
        terms.append((201, "1" if series.is_call else "0"))
    return join([(55, name), (48, symbol), (22, 8), (167, "OPT"), *terms, (202, Decimal(series.strike_mills) / 1000)])
