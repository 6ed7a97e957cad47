"""Conduct in orders: each cancel and replace is held to the order that it names, and each refused order to its id."""

from gateway.certify.conduct.line import Line
from gateway.dialect.dispatcher import Request
from gateway.dialect.instruments import check_agreement
from gateway.dialect.wording import SIDE_CODES
from matching import Engine, Status, queries
from matching.events import OrderState
from matching.reasons import Refusal
from matching.series import parse_osi


def check_id(line: Line, engine: Engine, request: Request) -> None:
    client_id = request.fields.get("11", "")
    if queries.is_client_id_used(engine, request.member.comp_id, client_id) and not _is_resent(request):
        line.findings.add(
            "REUSED_CLORDID",
            f"ClOrdID (11)={client_id} had been used before. Give every order, cancel and replace a new one, also "
            "after a restart; mark a deliberate repeat with PossResend (97)=Y.",
            request.text,
        )


def check_change(line: Line, engine: Engine, request: Request) -> None:
    """Call it before the cancel or replace is acted on."""
    check_id(line, engine, request)
    order = queries.order(engine, request.member.comp_id, request.fields["41"])
    if order is None:
        return
    if mismatch := _mismatch(request.fields, order):
        line.findings.add(
            "MISMATCHED_CANCEL",
            f"A {_noun(request)} of {request.fields['41']} had {mismatch}. Copy the side, the series and any "
            "OrderID (37) from the order that OrigClOrdID (41) names: other venues reject such a request.",
            request.text,
        )
    if not _is_resent(request):  # a resent request was written before the reports that have come since
        _check_timing(line, request, order)


def _mismatch(fields: dict[str, str], order: OrderState) -> str | None:
    ticket = order.ticket
    if fields.get("37", "NONE") not in ("NONE", order.order_id):
        return f"OrderID (37)={fields['37'][:64]}, but the order's is {order.order_id}"
    if ticket.legs:  # it has no one series, and its side has two spellings
        return None
    side = SIDE_CODES[ticket.side]
    if fields.get("54", side) != side:
        return f"Side (54)={fields['54']}, but the order's is {side}"
    if series := parse_osi(ticket.symbol):
        try:
            check_agreement(series, fields)
        except Refusal as refusal:
            return f"{refusal.reason.field}={refusal.reason.value[:64]}, but the order's series is {ticket.symbol}"
    return None


def _check_timing(line: Line, request: Request, order: OrderState) -> None:
    original_id, current_id = request.fields["41"], order.ticket.client_id
    is_pending = order.status in (Status.PENDING_CANCEL, Status.PENDING_REPLACE)
    if order.leaves and (original_id == current_id or is_pending):
        return
    evidence, is_of_this_connection = line.evidence, int(order.order_id) > line.orders_before
    about, naming = f"\x0137={order.order_id}\x01", f"\x0141={original_id}\x01"
    same_kind = f"\x01434={1 if request.kind == 'F' else 2}\x01"

    def is_end(text: str) -> bool:
        return about in text and "\x01151=0\x01" in text

    def is_replacement(text: str) -> bool:
        return about in text and naming in text and "\x01150=5\x01" in text

    def is_last_word(text: str) -> bool:
        """The answer to the client's own cancel of this order, or our refusal of the same request."""
        if about not in text or naming not in text:
            return False
        return "\x01150=4\x01" in text or (same_kind in text and "\x0158=TOO_LATE" in text)

    if not order.leaves:
        why = evidence.why_seen(request.text, is_end, is_of_this_connection)
        if why or evidence.was_written(is_last_word):
            line.findings.add(
                "REQUEST_ON_ENDED_ORDER",
                f"A {_noun(request)} named {original_id}, which was already {order.status}, and "
                f"{why or 'we had answered your earlier request for it'}. Take an order as ended once a report has "
                "LeavesQty (151)=0, and ask nothing more of it.",
                request.text,
            )
            return
    if original_id == current_id or not (order.leaves or evidence.was_written(is_replacement)):
        return
    # Until a client has read our confirmation, its replace may yet be rejected, so the old id is a fair one to name.
    if evidence.why_seen(request.text, is_replacement, is_of_this_connection) or evidence.was_written(is_last_word):
        line.findings.add(
            "STALE_CLORDID",
            f"A {_noun(request)} had OrigClOrdID (41)={original_id}, after we had confirmed its replacement: the order "
            f"was by then {current_id}. Name an order by the ClOrdID of its latest replace that was not rejected.",
            request.text,
        )


def _is_resent(request: Request) -> bool:
    return "Y" in (request.fields.get("43"), request.fields.get("97"))


def _noun(request: Request) -> str:
    return "cancel" if request.kind == "F" else "replace"
