"""Handles new orders (D), cancels (F), replaces (G), status requests (H), mass cancels (q) and mass status (AF)."""

from typing import Final

from msgspec.structs import replace

from gateway.dialect import wording
from gateway.dialect.dispatcher import Dispatcher, Request, Route
from gateway.dialect.instruments import naming, root_of, scope_of
from gateway.dialect.reports import STATUS_CODES, Reports
from gateway.dialect.tickets import read_ticket
from gateway.dialect.values import choice, echoable
from gateway.dialect.versions import DIALECTS
from gateway.fix.tagvalue import join
from matching import Code, Engine, Reason, queries
from matching.commands import (
    AskMassStatus,
    AskStatus,
    CancelOrder,
    MassCancel,
    ReplaceOrder,
    Scope,
)
from matching.events import MassCancelled, MassStatus, OrderState, Refused, StatusReport
from matching.reasons import Refusal

_SCOPES: Final = {"1": "series", "2": "class", "7": "all"}  # by MassCancelRequestType or MassStatusReqType
_MASS_CANCEL_REJECTS: Final = {Code.UNKNOWN_SERIES: 1, Code.UNKNOWN_CLASS: 2, Code.UNSUPPORTED: 0}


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
            "AF": Route(self._mass_status, self.reject),
        }
        dispatcher.on(Refused, self._reject_pending_change)

    # Requests

    def _new(self, request: Request) -> None:
        if not self.answered_as_resend(request):
            self.dispatcher.run(
                read_ticket(request.member, request.fields, request.member.usual_origin, self.dispatcher.engine)
            )

    def _cancel(self, request: Request) -> None:
        fields = request.fields
        if not self.answered_as_resend(request):
            self.dispatcher.run(CancelOrder(request.member.comp_id, echoable("11", fields["11"]), fields["41"]))

    def _replace(self, request: Request) -> None:
        if self.answered_as_resend(request):
            return
        member, fields = request.member, request.fields
        engine = self.dispatcher.engine
        old = queries.ticket(engine, member.comp_id, fields["41"])
        try:
            ticket = read_ticket(member, fields, old.origin if old else member.usual_origin, engine)
        except Refusal as refusal:
            refusal.order = queries.order(engine, member.comp_id, fields["41"])
            raise
        if old and ticket.preferred is None:
            ticket = replace(ticket, preferred=old.preferred)
        self.dispatcher.run(ReplaceOrder(fields["41"], ticket))

    def _status(self, request: Request) -> None:
        def answer(event: StatusReport) -> None:
            self.reports.send(
                event.order, "I", join([(790, request.fields.get("790"))]), client_id=request.fields["11"]
            )

        self.dispatcher.run(AskStatus(request.member.comp_id, request.fields["11"]), answer)

    def _mass_cancel(self, request: Request) -> None:
        def answer(event: MassCancelled) -> None:
            self._report_mass_cancel(request, f"531={request.fields['530']}\x01533={event.count}\x01")

        self.dispatcher.run(MassCancel(request.member.comp_id, _scope(request, "530", self.dispatcher.engine)), answer)

    def _mass_status(self, request: Request) -> None:
        def answer(event: MassStatus) -> None:
            total = len(event.orders)
            for number, order in enumerate(event.orders, 1):
                more = join([(584, request.fields["584"]), (911, total), (912, "NY"[number == total])])
                self.reports.send(order, "I", more)
            if not total:
                self.reject(request, Refusal(Code.UNKNOWN_ORDER, "no open order is in the scope of the request"))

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
        """Reject a new order or a status request, with an ExecutionReport that names no order of ours."""
        dispatcher, fields, version = self.dispatcher, request.fields, request.member.fix
        is_status = request.kind in ("H", "AF")
        echoed = [(tag, fields.get(tag)) for tag in ("11", "1", "77", "38", "40", "44", "59", "790", "584")]
        if DIALECTS[version].has_exec_trans_type:
            kind = f"20={3 if is_status else 0}\x01150=8\x01"
        else:
            kind = f"150={'I' if is_status else 8}\x01"
        only_report = "911=0\x01912=Y\x01" if request.kind == "AF" else ""
        dispatcher.reply(
            request,
            f"35=8\x0137=NONE\x0117={dispatcher.next_report_id()}\x01{kind}39=8\x0154={fields.get('54', 7)}\x01"
            f"14=0\x01151=0\x016=0\x01{join(echoed)}{only_report}{naming(fields, version)}{dispatcher.transact_time()}"
            f"{wording.reject_code(103, refusal.reason, version)}{wording.text(refusal.reason)}",
        )

    def _reject_change(self, request: Request, refusal: Refusal) -> None:
        fields = request.fields
        ids = (fields["11"], fields["41"])
        self._cancel_reject(request.member.comp_id, ids, request.kind == "G", refusal.reason, refusal.order)

    def _reject_pending_change(self, event: Refused) -> None:
        change = event.command
        assert isinstance(change, CancelOrder | ReplaceOrder)
        asker = change if isinstance(change, CancelOrder) else change.ticket
        ids = (asker.client_id, change.original_id)
        if asker.session in self.dispatcher.members:  # the session may since have been removed from the config
            self._cancel_reject(asker.session, ids, asker is not change, event.reason, event.order)

    def _cancel_reject(
        self, session: str, ids: tuple[str, str], is_replace: bool, reason: Reason, order: OrderState | None
    ) -> None:
        dispatcher = self.dispatcher
        dispatcher.send(
            session,
            f"35=9\x0137={order.order_id if order else 'NONE'}\x0111={ids[0]}\x0141={ids[1]}\x01"
            f"39={STATUS_CODES[order.status] if order else 8}\x01434={2 if is_replace else 1}\x01"
            f"{wording.reject_code(102, reason, dispatcher.members[session].fix)}"
            f"{dispatcher.transact_time()}{wording.text(reason)}",
        )

    def _reject_mass_cancel(self, request: Request, refusal: Refusal) -> None:
        code = _MASS_CANCEL_REJECTS.get(refusal.reason.code, 99)
        self._report_mass_cancel(request, f"531=0\x01532={code}\x01{wording.text(refusal.reason)}")

    def _report_mass_cancel(self, request: Request, outcome: str) -> None:
        dispatcher, fields = self.dispatcher, request.fields
        echoed = join((tag, fields.get(tag)) for tag in ("11", "530", "311", "54"))
        series = naming(fields, request.member.fix) if "55" in fields else ""
        dispatcher.reply(
            request,
            f"35=r\x0137={dispatcher.next_report_id()}\x01{echoed}{series}{outcome}{dispatcher.transact_time()}",
        )


def _scope(request: Request, tag: str, engine: Engine) -> Scope:
    fields = request.fields
    kind = choice(tag, fields[tag], _SCOPES)
    scope = scope_of(fields, engine) if kind == "series" else Scope(root=root_of(fields) if kind == "class" else None)
    return replace(scope, side=choice("54", fields["54"], wording.SIDES)) if "54" in fields else scope
