"""Handles mass quotes (i), quotes (S), quote cancels (Z) and status requests (a), and sends unsolicited notices."""

from typing import Final

from msgspec.structs import replace

from gateway.dialect import wording
from gateway.dialect.dispatcher import Dispatcher, Request, Route
from gateway.dialect.fast_parser import outside_sets, parse_entries
from gateway.dialect.instruments import NAMING_TAGS, naming, root_of, scope_of
from gateway.dialect.mass_quote import BadEntry, QuoteSet, read_entry, read_sets
from gateway.dialect.refitting import refitted
from gateway.dialect.self_match import mark_entries
from gateway.dialect.values import choice, echoable, group
from gateway.dialect.versions import DIALECTS
from gateway.fix.routing import from_memo, in_memo
from gateway.fix.tagvalue import join, value_of
from gateway.fix.versions import Version
from matching import Code, Reason
from matching.commands import AskQuotes, CancelQuotes, Indicate, MassQuote, QuoteEntry, Scope
from matching.events import QuoteNotice, QuotesApplied, QuoteStatus
from matching.prices import dollars
from matching.reasons import Refusal

_IS_INDICATIVE: Final = {"0": True, "1": False}  # by QuoteType
_CANCEL_SCOPES: Final = {"1": "series", "3": "class", "4": "all"}  # QuoteStatus answers with the same number
# A Quote or a QuoteStatusReport must have a price. A live quote may bid 0, but never offers at 0.
_NO_PRICES: Final = "133=0\x01"
_NO_QUOTE: Final = f"{_NO_PRICES}134=0\x01135=0\x01"


class QuoteHandler:
    def __init__(self, dispatcher: Dispatcher) -> None:
        self.dispatcher = dispatcher
        dispatcher.routes |= {
            "i": Route(self._mass_quote, self._reject),
            "S": Route(self._quote, self._reject),
            "Z": Route(self._cancel, self._reject),
            "a": Route(self._status, self._reject),
        }
        dispatcher.on(QuoteNotice, self._notice)

    # The next two methods answer through a lambda, because mypyc makes an inner `def` a reference cycle, which would
    # keep each request in memory until the garbage collector ran.

    def _mass_quote(self, request: Request) -> None:
        text, version = request.text, request.member.fix
        _check_may_quote(request)
        entries, has_unread = parse_entries(text, version, self.dispatcher.engine), False
        if entries is None:
            read = [entry for each in self._sets(request) for entry in each.entries]
            entries = [entry for entry in read if isinstance(entry, QuoteEntry)]
            has_unread = len(entries) < len(read)
        else:
            text = outside_sets(text, version)
        self.dispatcher.run(
            _command(request, text, entries), lambda applied: self._answer_mass_quote(request, applied, has_unread)
        )

    def _sets(self, request: Request) -> list[QuoteSet]:
        return read_sets(request.text, request.member.fix, self.dispatcher.engine, self.dispatcher.now_ns)

    def _quote(self, request: Request) -> None:
        fields = request.fields
        _check_may_quote(request)
        entry = read_entry(echoable("117", fields["117"]), fields, request.member.fix, self.dispatcher.engine)
        self.dispatcher.run(
            _command(request, request.text, [entry]), lambda applied: self._answer_quote(request, applied)
        )

    def _cancel(self, request: Request) -> None:
        _check_may_quote(request)
        cancel_type = request.fields["298"]
        kind = choice("298", cancel_type, _CANCEL_SCOPES)
        named = group(request.text, "295", NAMING_TAGS | {"311"})
        if kind == "all":
            scopes = [Scope()]
        elif not named:
            raise Refusal(Code.MISSING_TAG, f"must list each {kind} to cancel", "295")
        else:
            scopes = [
                scope_of(each, self.dispatcher.engine) if kind == "series" else Scope(root=root_of(each))
                for each in named
            ]
        self.dispatcher.run(
            CancelQuotes(request.member.firm_id, tuple(scopes)),
            lambda _: self._acknowledge(request, _status_fields(int(cancel_type), request.member.fix)),
        )

    def _status(self, request: Request) -> None:
        member, fields = request.member, request.fields
        scope = scope_of(fields, self.dispatcher.engine)

        def answer(status: QuoteStatus) -> None:
            is_report = DIALECTS[member.fix].has_quote_status_report
            head = f"35=AI\x01{join([(649, fields.get('649'))])}" if is_report else "35=S\x01"
            for quote in status.quotes:
                series = naming(fields, member.fix, scope.symbol) if scope.symbol else f"55={quote.symbol}\x01"
                found = "297=0\x01" if is_report else ""
                self.dispatcher.reply(request, f"{head}117={quote.entry_id}\x01{series}{_prices(quote)}{found}")
            if not status.quotes:
                why = wording.text(
                    Reason(
                        Code.NO_QUOTE,
                        "has no quote of yours",
                        "55",
                        fields.get("55") or scope.symbol or scope.root or "",
                    )
                )
                none = f"{_NO_QUOTE}297=9\x01{why}" if is_report else _NO_QUOTE
                quote_id = fields.get("117", "NONE")
                self.dispatcher.reply(request, f"{head}117={quote_id}\x01{naming(fields, member.fix)}{none}")

        self.dispatcher.run(AskQuotes(member.firm_id, scope), answer)

    def _answer_mass_quote(self, request: Request, applied: QuotesApplied, has_unread: bool) -> None:
        if applied.rejected or has_unread:
            version = request.member.fix
            outcome = _listed(self._sets(request), dict(applied.rejected), version)
            self._acknowledge(request, outcome, is_reject=True)
        else:
            self._acknowledge(request, "297=0\x01")

    def _answer_quote(self, request: Request, applied: QuotesApplied) -> None:
        if applied.rejected:
            self._reject_for(request, applied.rejected[0][1])
        else:
            self._acknowledge(request, "297=0\x01")

    def _reject(self, request: Request, refusal: Refusal) -> None:
        self._reject_for(request, refusal.reason)

    def _reject_for(self, request: Request, reason: Reason) -> None:
        code = "" if _is_answered_by_report(request) else wording.reject_code(300, reason, request.member.fix)
        self._acknowledge(request, f"297=5\x01{code}{wording.text(reason)}", is_reject=True)

    def _acknowledge(self, request: Request, outcome: str, is_reject: bool = False) -> None:
        level = value_of(request.text, 301)
        if level == "0" or (level == "1" and not is_reject):
            return
        quote_id = value_of(request.text, 117)
        if _is_answered_by_report(request):
            asked = join([(117, quote_id or "NONE"), (649, request.fields.get("649"))])
            series = naming(request.fields, request.member.fix)
            prices = join((tag, request.fields.get(tag)) for tag in ("132", "133")) or _NO_PRICES
            self.dispatcher.reply(request, f"35=AI\x01{asked}{series}{prices}{outcome}")
        else:
            self.dispatcher.reply(request, f"35=b\x01117={quote_id}\x01{outcome}" if quote_id else f"35=b\x01{outcome}")

    def _notice(self, notice: QuoteNotice) -> None:
        member = self.dispatcher.members.get(notice.session)
        if member is None:  # the session has since been removed from the config
            return
        dialect = DIALECTS[member.fix]
        status = dialect.quote_notice_statuses[notice.reason.code]
        body = f"35=b\x01{_status_fields(status, member.fix)}{wording.text(notice.reason)}"
        body += f"296=1\x01302={notice.root}\x01311={notice.root}\x01"
        routing = ""
        if quote := notice.quote:
            routing, series = from_memo(quote.memo)
            series = refitted(series, member, quote.symbol)
            prices = _prices(quote) if dialect.has_prices_in_quote_ack else ""
            body += f"304=1\x01295=1\x01299={quote.entry_id}\x01{series}{prices}"
        self.dispatcher.send(notice.session, body, routing)


def _command(request: Request, text: str, entries: list[QuoteEntry]) -> MassQuote | Indicate:
    if kept := in_memo(request.routing, ""):
        for entry in entries:  # they were made for this request, and nothing else has them yet
            entry.memo = kept + entry.memo
    if request.member.self_match != "allow" or "\x012964=" in text or "\x012362=" in text:
        mark_entries(request.member, text, entries)
    is_indicative = "\x01537=" in text and choice("537", value_of(text, 537) or "", _IS_INDICATIVE)
    kind = Indicate if is_indicative else MassQuote
    return kind(request.member.comp_id, request.member.firm_id, entries)


def _check_may_quote(request: Request) -> None:
    member = request.member
    if member.role not in ("orders", "market-maker"):
        raise Refusal(Code.NOT_APPOINTED, f"{member.comp_id} is a {member.role} session, and those never quote")


def _is_answered_by_report(request: Request) -> bool:
    """True for a request about a single quote, in a version that answers those with a QuoteStatusReport."""
    return request.kind in ("S", "a") and DIALECTS[request.member.fix].has_quote_status_report


def _status_fields(status: int, version: Version) -> str:
    """`status` is a QuoteStatus as in FIX 4.4, where 1 to 4 say how far a cancel reached."""
    cancelled = DIALECTS[version].quote_cancel_status
    return f"297={cancelled}\x01298={status}\x01" if cancelled and 1 <= status <= 4 else f"297={status}\x01"


def _prices(quote: QuoteEntry) -> str:
    bid, offer = dollars(quote.bid_cents), dollars(quote.offer_cents)
    return f"132={bid}\x01133={offer}\x01134={quote.bid_size}\x01135={quote.offer_size}\x01"


def _listed(sets: list[QuoteSet], refused: dict[int, Reason], version: Version) -> str:
    """The acknowledgement's outcome, listing the entries that the reader or the matcher rejected."""
    listed: list[str] = []
    all_bad: list[BadEntry] = []
    read = 0
    for each in sets:
        bad = []
        for entry in each.entries:
            if isinstance(entry, BadEntry):
                bad.append(entry)
                continue
            if read in refused:
                bad.append(BadEntry(entry.entry_id, entry.memo, refused[read]))
            read += 1
        if bad:
            root = each.underlying or root_of({"311": value_of(bad[0].memo, 55) or "[N/A]"})
            listed.append(
                join([(302, each.set_id), (311, root), (304, len(bad)), (295, len(bad))])
                + "".join(f"299={e.entry_id}\x01{e.memo}{wording.reject_code(368, e.reason, version)}" for e in bad)
            )
        all_bad += bad
    first = all_bad[0]
    is_stranger = len(refused) == read == len(all_bad) and all(e.reason.code is Code.NOT_APPOINTED for e in all_bad)
    status = "297=5\x01300=9\x01" if is_stranger else "297=0\x01"
    why = wording.text(replace(first.reason, why=f"{first.reason.why} (entry {first.entry_id})"))
    return f"{status}{why}296={len(listed)}\x01{''.join(listed)}"
