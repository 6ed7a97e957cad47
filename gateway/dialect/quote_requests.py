"""Requests for quotes, passed on to the market-makers of each series' class who are logged on."""

from gateway.dialect import wording
from gateway.dialect.dispatcher import Dispatcher, Request, Route
from gateway.dialect.instruments import NAMING_TAGS, naming, symbol_of
from gateway.dialect.values import Fields, choice, contracts, echoable, group
from gateway.dialect.versions import DIALECTS
from gateway.fix.tagvalue import join
from matching import Code, queries
from matching.commands import RequestQuotes
from matching.prices import check_quantity
from matching.reasons import Refusal


class QuoteRequestHandler:
    def __init__(self, dispatcher: Dispatcher) -> None:
        self.dispatcher = dispatcher
        dispatcher.routes["R"] = Route(self._pass_on, self._reject)

    def _pass_on(self, request: Request) -> None:
        dispatcher = self.dispatcher
        request_id = echoable("131", request.fields["131"])
        asked, symbols = [], []
        for entry in _entries(request):
            symbol = symbol_of(entry, dispatcher.engine)
            asked.append((queries.root_of(dispatcher.engine, symbol), f"55={symbol}\x01{_side_and_size(entry)}"))
            symbols.append(symbol)
        if not asked:
            raise Refusal(Code.MISSING_TAG, "must list at least one series", "146")
        dispatcher.run(RequestQuotes(request.member.firm_id, tuple(symbols)))
        for member in dispatcher.online():
            theirs = [text for root, text in asked if root in member.appointments]
            if theirs and member is not request.member:
                dispatcher.send(member.comp_id, f"35=R\x01131={request_id}\x01146={len(theirs)}\x01{''.join(theirs)}")

    def _reject(self, request: Request, refusal: Refusal) -> None:
        reason, about = refusal.reason, f"131={request.fields['131']}\x01{wording.text(refusal.reason)}"
        version = request.member.fix
        if DIALECTS[version].has_quote_request_reject:
            series = [naming(entry, version) for entry in _entries(request) or [{}]]
            code = 1 if reason.code is Code.UNKNOWN_SERIES else 99
            self.dispatcher.reply(request, f"35=AG\x01658={code}\x01{about}146={len(series)}\x01{''.join(series)}")
        else:
            self.dispatcher.reply(request, f"35=b\x01297=5\x01{wording.reject_code(300, reason, version)}{about}")


def _entries(request: Request) -> list[dict[str, str]]:
    return group(request.text, "146", NAMING_TAGS | {"54", "38"})


def _side_and_size(entry: Fields) -> str:
    if "54" in entry:
        choice("54", entry["54"], wording.SIDES)
    size = contracts("38", entry["38"]) if "38" in entry else None
    if size is not None:
        check_quantity("38", size)
    return join([(54, entry.get("54")), (38, size)])
