"""Refuses a request that is over a limit, or asks for what we do not do, before any handler reads it."""

import re
from typing import Final

from gateway.dialect.dispatcher import Dispatcher, Request
from gateway.dialect.tags import REFUSED_TAGS, Context, check_tags
from gateway.dialect.values import MAX_TEXT_LENGTH
from gateway.fix.tagvalue import SOH, join, pairs
from matching import Code, queries
from matching.reasons import Refusal

_CANCELS: Final = ("F", "q", "Z")
_A_SIZE: Final = re.compile(r"\x01(?:13[45]|29[34])=[0.]*[1-9]")


def is_cancel(kind: str, text: str) -> bool:
    """True if the request only withdraws something: a cancel, an unsubscribe, or a quote whose sizes are all 0."""
    if kind in ("i", "S"):
        return not _A_SIZE.search(text)
    return kind in _CANCELS or (kind in ("V", "e", "g") and "\x01263=2\x01" in text)


def check_bounds(dispatcher: Dispatcher, request: Request, exceeded_rate: int) -> None:
    if refusal := _breach(dispatcher, request, exceeded_rate):
        if request.kind in ("F", "G"):  # a CancelReject gives the order's real state
            refusal.order = queries.order(dispatcher.engine, request.member.comp_id, request.fields["41"])
        raise refusal


def check_terms(dispatcher: Dispatcher, request: Request) -> None:
    """Apply the table of tags. A mass quote's reader does that itself, as each entry stands or falls alone."""
    kind = request.kind
    if kind == "i":
        return
    fields, refused = request.fields, REFUSED_TAGS.get(kind)
    if refused is None or refused.isdisjoint(fields) or _is_repeat(dispatcher, request):
        return
    check_tags(kind, request.text, Context(fields, dispatcher.engine, dispatcher.now_ns))


def _breach(dispatcher: Dispatcher, request: Request, exceeded_rate: int) -> Refusal | None:
    limits, kind = dispatcher.limits, request.kind
    if len(request.text) > limits.field_characters and (tag := _long_field(request.text, limits.field_characters)):
        request.text = _clipped(request.text)  # the reject repeats some fields
        why = f"is longer than the limit, field_characters, of {limits.field_characters}"
        return Refusal(Code.FIELD_TOO_LONG, why, tag)
    if exceeded_rate and not _is_repeat(dispatcher, request):
        return Refusal(Code.RATE_LIMITED, f"this session's rate_limit is {exceeded_rate} messages a second")
    if kind == "i":
        if len(request.text) > limits.quote_entries and request.text.count("\x01299=") > limits.quote_entries:
            why = f"comes to more than the limit, quote_entries, of {limits.quote_entries} in one message"
            return Refusal(Code.TOO_MANY_ENTRIES, why, "295")
    elif kind in ("D", "AB"):
        count = queries.open_order_count(dispatcher.engine, request.member.comp_id)
        if count >= limits.open_orders and not _is_repeat(dispatcher, request):
            why = f"this session has {count} open orders, and the limit, open_orders, is {limits.open_orders}"
            return Refusal(Code.TOO_MANY_ORDERS, why)
    return None


def _is_repeat(dispatcher: Dispatcher, request: Request) -> bool:
    """True for a resend of an order that we have. No limit refuses it, as a reject would say that it is not live."""
    if request.kind not in ("D", "F", "G", "AB"):
        return False
    fields = request.fields
    is_flagged = "Y" in (fields.get("43"), fields.get("97"))
    return is_flagged and queries.is_client_id_used(dispatcher.engine, request.member.comp_id, fields["11"])


def _long_field(text: str, limit: int) -> str | None:
    """The tag of a field whose tag=value is over the limit. The scan jumps by the limit, so a mass quote is cheap."""
    start = 0
    while start + limit < len(text):
        end = text.rfind(SOH, start, start + limit + 1)
        if end < 0:
            return text[start : start + 10].partition("=")[0]
        start = end + 1
    return None


def _clipped(text: str) -> str:
    """Shorten the long values. Each stays longer than any id may be, so that it cannot be taken for one."""
    return join(
        (tag, value if len(value) <= MAX_TEXT_LENGTH else f"{value[:MAX_TEXT_LENGTH]}...") for tag, value in pairs(text)
    )
