"""Handles new orders (D), cancels (F), replaces (G), status requests (H), mass cancels (q) and mass status (AF)."""

from typing import Final

from msgspec.structs import replace

from gateway.dialect import echo_tags, wording
from gateway.dialect.business_reject import business_reject
from gateway.dialect.dispatcher import Dispatcher, Request, Route
from gateway.dialect.good_till import date_in
from gateway.dialect.instruments import naming, root_of, scope_of
from gateway.dialect.reports import NO_FILL, STATUS_CODES, Reports
from gateway.dialect.tickets import read_ticket
from gateway.dialect.values import choice, echoable
from gateway.dialect.versions import DIALECTS
from gateway.fix.routing import from_memo, in_memo
from gateway.fix.tagvalue import join
from matching import Code, Engine, Reason, queries
from matching.commands import (
    AskMassStatus,
    AskStatus,
    CancelOrder,
    MassCancel,
    NewOrder,
    ReplaceOrder,
    Scope,
)
from matching.events import MassCancelled, MassStatus, OrderState, Refused, StatusReport
from matching.reasons import Refusal

_SCOPES: Final = {"1": "series", "2": "class", "7": "all"}  # by MassCancelRequestType or MassStatusReqType
_MASS_CANCEL_REJECTS: Final = {Code.UNKNOWN_SERIES: 1, Code.UNKNOWN_CLASS: 2, Code.UNSUPPORTED: 0}
_EMPTY_SCOPES: Final = (Code.UNKNOWN_SERIES, Code.UNKNOWN_CLASS)
_LAST_REPORT: Final = "912=Y\x01"
_NONE_OPEN: Final = f"911=0\x01{_LAST_REPORT}"
_ECHOED_IN_REJECTS: Final = ("11", "1", "77", "38", "152", "40", "44", "99", "211", "59", "126", "432", "790", "584")


class OrderHandler:
    def __init__(self, dispatcher: Dispatcher, reports: Reports) -> None:
        self.dispatcher = dispatcher
        self.reports = reports
        dispatcher.routes |= {
            "D": Route(self._new, self.reject),
            "F": Route(self._cancel, self._reject_change),
            "G": Route(self._replace, self._reject_change),
            "H": Route(self._status, self.reject),
            "q": Route(self._mass_cancel, self._reject_mass_cancel),
            "AF": Route(self._mass_status, self._reject_mass_status),
        }
        dispatcher.on(Refused, self._reject_pending_change)

    # Requests

    def _new(self, request: Request) -> None:
        if not self.answered_as_resend(request):
            dispatcher, member = self.dispatcher, request.member
            ticket = read_ticket(member, request.fields, None, dispatcher.engine, dispatcher.schedule)
            dispatcher.run(with_routing(ticket, request.routing))

    def _cancel(self, request: Request) -> None:
        fields = request.fields
        if not self.answered_as_resend(request):
            memo = in_memo(request.routing, "")
            self.dispatcher.run(CancelOrder(request.member.comp_id, echoable("11", fields["11"]), fields["41"], memo))

    def _replace(self, request: Request) -> None:
        if self.answered_as_resend(request):
            return
        member, fields = request.member, request.fields
        engine = self.dispatcher.engine
        old = queries.ticket(engine, member.comp_id, fields["41"])
        ticket = read_ticket(member, fields, old.origin if old else None, engine, self.dispatcher.schedule)
        ticket = with_routing(ticket, request.routing or (from_memo(old.memo)[0] if old else ""))
        if old and member.echo_tags:
            ticket = replace(ticket, memo=ticket.memo + echo_tags.inherited(member, fields, old.memo))
        if old and ticket.preferred is None:
            ticket = replace(ticket, preferred=old.preferred)
        if old and old.self_match and "2964" not in fields:
            ticket = replace(ticket, self_match=old.self_match)
        if old and old.self_match_id and "2362" not in fields:
            ticket = replace(ticket, self_match_id=old.self_match_id)
        self.dispatcher.run(ReplaceOrder(fields["41"], ticket))

    def _status(self, request: Request) -> None:
        def answer(event: StatusReport) -> None:
            self._report_status(request, event.order, "")

        self.dispatcher.run(AskStatus(request.member.comp_id, request.fields["11"]), answer)

    def _report_status(self, request: Request, order: OrderState, text: str) -> None:
        more = join([(790, request.fields.get("790"))]) + text
        self.reports.send(order, "I", more, client_id=request.fields["11"], routing=request.routing)

    def _mass_cancel(self, request: Request) -> None:
        def answer(event: MassCancelled) -> None:
            self._report_mass_cancel(request, f"531={request.fields['530']}\x01533={event.count}\x01")

        self.dispatcher.run(MassCancel(request.member.comp_id, _scope(request, "530", self.dispatcher.engine)), answer)

    def _mass_status(self, request: Request) -> None:
        def answer(event: MassStatus) -> None:
            total = len(event.orders)
            for number, order in enumerate(event.orders, 1):
                more = join([(584, request.fields["584"]), (911, total), (912, "NY"[number == total])])
                self.reports.send(order, "I", more, routing=request.routing)
            if not total:
                reason = Reason(Code.UNKNOWN_ORDER, "no open order is in the scope of the request")
                self._reject_without_order(request, reason, _NONE_OPEN)

        session, scope, limit = (
            request.member.comp_id,
            _scope(request, "585", self.dispatcher.engine),
            self.dispatcher.limits.status_orders,
        )
        if (count := queries.open_order_count(self.dispatcher.engine, session, scope)) > limit:
            why = f"covers {count} orders, and the limit, status_orders, is {limit}: ask by class, series or side"
            raise Refusal(Code.TOO_MANY_ORDERS, why, "585")
        self.dispatcher.run(AskMassStatus(session, scope), answer)

    def answered_as_resend(self, request: Request) -> bool:
        """A request flagged as a possible repeat, whose ClOrdID we know, gets its order's status."""
        fields = request.fields
        if fields.get("97") != "Y" and fields.get("43") != "Y":
            return False
        is_known = queries.is_client_id_used(self.dispatcher.engine, request.member.comp_id, fields["11"])
        if is_known:
            self._status(request)
        return is_known

    # Answers that are about a request, not an order

    def reject(self, request: Request, refusal: Refusal) -> None:
        """Refuse a new order or a status request. If its ClOrdID is an order's, the report has that order's state."""
        client_id, reason = request.fields.get("11", ""), refusal.reason
        order = queries.order(self.dispatcher.engine, request.member.comp_id, client_id)
        if order is None:
            self._reject_without_order(request, reason)
        elif request.kind == "H":
            self._report_status(request, order, wording.text(reason))
        else:
            reason = Reason(Code.DUPLICATE_ORDER, "has been used before by this session", "11", client_id)
            why = wording.reject_code(103, reason, request.member.fix) + wording.text(reason)
            self.reports.send(order, "8", why, client_id=client_id, routing=request.routing)

    def _reject_mass_status(self, request: Request, refusal: Refusal) -> None:
        """TotNumReports (911) of 0 says that no order is open, so the report has it only where that is true."""
        dispatcher, reason = self.dispatcher, refusal.reason
        if reason.code in _EMPTY_SCOPES or not queries.open_order_count(dispatcher.engine, request.member.comp_id):
            self._reject_without_order(request, reason, _NONE_OPEN)
        elif reason.code is Code.RATE_LIMITED:  # the request itself is sound, and may be sent again
            business_reject(dispatcher, request, reason)
        else:
            self._reject_without_order(request, reason, _LAST_REPORT)

    def _reject_without_order(self, request: Request, reason: Reason, more: str = "") -> None:
        dispatcher, fields, version = self.dispatcher, request.fields, request.member.fix
        is_status = request.kind in ("H", "AF")
        echoed: dict[str, str] = {tag: fields[tag] for tag in _ECHOED_IN_REJECTS if tag in fields}
        echoed |= echo_tags.stated(request.member, fields)
        if "432" in echoed and not date_in(echoed["432"]):  # QuickFIX has checked the format of the others
            del echoed["432"]
        if "152" not in echoed:  # a report must have OrderQty or CashOrderQty
            echoed.setdefault("38", "0")
        if echoed.get("59") == "6" and "126" not in echoed and "432" not in echoed:  # good till date needs its date
            del echoed["59"]
        if DIALECTS[version].has_exec_trans_type:
            kind = "20=3\x01150=8\x01" if is_status else f"20=0\x01150=8\x01{NO_FILL}"
        else:
            kind = f"150={'I' if is_status else 8}\x01"
        side = wording.side(fields.get("54", "7"), version)
        dispatcher.reply(
            request,
            f"35=8\x0137=NONE\x0117={dispatcher.next_report_id()}\x01{kind}39=8\x0154={side}\x01"
            f"14=0\x01151=0\x016=0\x01{join(echoed.items())}{more}{naming(fields, version)}"
            f"{dispatcher.transact_time()}{wording.reject_code(103, reason, version)}{wording.text(reason)}",
        )

    def _reject_change(self, request: Request, refusal: Refusal) -> None:
        session, fields = request.member.comp_id, request.fields
        order = refusal.order or queries.order(self.dispatcher.engine, session, fields["41"])
        ids = (fields["11"], fields["41"])
        self._cancel_reject(session, ids, request.kind == "G", refusal.reason, order, request.routing)

    def _reject_pending_change(self, event: Refused) -> None:
        change = event.command
        assert isinstance(change, CancelOrder | ReplaceOrder)
        asker = change if isinstance(change, CancelOrder) else change.ticket
        ids = (asker.client_id, change.original_id)
        if asker.session in self.dispatcher.members:  # the session may since have been removed from the config
            self._cancel_reject(
                asker.session, ids, asker is not change, event.reason, event.order, from_memo(asker.memo)[0]
            )

    def _cancel_reject(
        self,
        session: str,
        ids: tuple[str, str],
        is_replace: bool,
        reason: Reason,
        order: OrderState | None,
        routing: str,
    ) -> None:
        dispatcher = self.dispatcher
        dispatcher.send(
            session,
            f"35=9\x0137={order.order_id if order else 'NONE'}\x0111={ids[0]}\x0141={ids[1]}\x01"
            f"39={STATUS_CODES[order.status] if order else 8}\x01434={2 if is_replace else 1}\x01"
            f"{wording.reject_code(102, reason, dispatcher.members[session].fix)}"
            f"{dispatcher.transact_time()}{wording.text(reason)}",
            routing or (from_memo(order.ticket.memo)[0] if order else ""),
        )

    def _reject_mass_cancel(self, request: Request, refusal: Refusal) -> None:
        code = _MASS_CANCEL_REJECTS.get(refusal.reason.code, 99)
        self._report_mass_cancel(request, f"531=0\x01532={code}\x01{wording.text(refusal.reason)}")

    def _report_mass_cancel(self, request: Request, outcome: str) -> None:
        dispatcher, fields = self.dispatcher, request.fields
        echoed = join((tag, fields.get(tag)) for tag in ("11", "530", "311", "54"))
        series = naming(fields, request.member.fix) if "55" in fields else ""
        id_tags = (37, 1369) if DIALECTS[request.member.fix].has_mass_action_report_id else (37,)
        ids = join(dict.fromkeys(id_tags, dispatcher.next_report_id()).items())
        dispatcher.reply(request, f"35=r\x01{ids}{echoed}{series}{outcome}{dispatcher.transact_time()}")


def with_routing(ticket: NewOrder, routing: str) -> NewOrder:
    """The ticket, with the routing that its reports and those of its legs will carry."""
    if not routing:
        return ticket
    legs = tuple([replace(leg, memo=in_memo(routing, leg.memo)) for leg in ticket.legs])
    return replace(ticket, memo=in_memo(routing, ticket.memo), legs=legs)


def _scope(request: Request, tag: str, engine: Engine) -> Scope:
    fields = request.fields
    kind = choice(tag, fields[tag], _SCOPES)
    scope = scope_of(fields, engine) if kind == "series" else Scope(root=root_of(fields) if kind == "class" else None)
    return replace(scope, side=choice("54", fields["54"], wording.SIDES)) if "54" in fields else scope
