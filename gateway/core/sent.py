"""Reading the journal's reports and linkage orders back into the events that they told of."""

from contextlib import suppress
from datetime import UTC, datetime
from decimal import Decimal
from functools import lru_cache
from typing import Final

from msgspec.structs import replace

from gateway.config.schedule import Schedule
from gateway.config.schema import Member
from gateway.dialect.away import LINKAGE_CODES
from gateway.dialect.dispatcher import Dispatcher
from gateway.dialect.good_till import good_till_of
from gateway.dialect.instruments import NAMING_TAGS, symbol_of
from gateway.dialect.reports import STATUS_CODES
from gateway.dialect.tickets import read_ticket
from gateway.dialect.values import Fields
from gateway.dialect.wording import SIDES, TIMES_IN_FORCE
from gateway.fix.tagvalue import fields, join, pairs
from matching import Code, Reason, Side, Status, events
from matching.commands import CancelOrder, Leg, NewOrder, ReplaceOrder
from matching.reasons import Refusal

_STATUSES: Final = {code: status for status, code in STATUS_CODES.items()}
_LINKAGE_KINDS: Final = {code: kind for kind, code in LINKAGE_CODES.items()}
_SIDES: Final = {**SIDES, "B": Side.BUY, "C": Side.SELL}
_MEMO_TAGS: Final = NAMING_TAGS | {"1", "77", "442", "555", "600", "623", "624"}
_UNREPORTED_TERMS: Final = (
    "47",
    "117",
    "204",
    "377",
    "528",
    "529",
    "2362",
    "2964",
    "5941",
)  # only the request has these
_PLAIN_ORDER: Final = {"11": "-", "55": "-", "54": "1", "38": "1", "40": "1"}


def changes_an_order(report: Fields) -> bool:
    """False for an ExecutionReport that is a reject, or that answers a status request."""
    return report.get("150") not in ("8", "I") and report.get("20") != "3"


def time_ms(message: Fields) -> int:
    second, _, fraction = message["60"].partition(".")
    return _epoch_s(second) * 1000 + int(fraction[:3] or 0)


def linkage_order(market: str, order: Fields) -> events.LinkageOrder:
    terms = (order["55"], SIDES[order["54"]], int(order["38"]), _cents(order["44"]), order.get("1"))
    return events.LinkageOrder(market, order["11"], _LINKAGE_KINDS[order["47"]], *terms)


def cancel_reject(member: Member, reject: Fields) -> events.Refused:
    return events.Refused(CancelOrder(member.comp_id, reject["11"], reject["41"]), _reason(reject))


def event_of(member: Member, text: str, request: Fields, dispatcher: Dispatcher) -> events.Event:
    """The event behind an ExecutionReport that changes an order. `request` is what it answers, or empty."""
    report, our_comp_id = fields(text), dispatcher.comp_id
    ticket, leaves = _ticket(member, text, report, request, dispatcher), int(report["151"])
    status = _STATUSES.get(report["39"], Status.NEW)
    if not leaves and status not in (Status.CANCELLED, Status.EXPIRED):
        status = Status.FILLED
    order = events.OrderState(report["37"], ticket, status, int(report["14"]), 0, leaves)
    kind = {"1": "H", "2": "G"}.get(report.get("20", ""), report["150"])
    quantity, price_cents = int(report.get("32", 0)), _cents(report.get("31", "0"))
    match kind:
        case "0":
            return events.Accepted(order)
        case "1" | "2" | "F":
            market = report.get("30", our_comp_id)
            return events.Filled(order, report["17"], price_cents, quantity, None if market == our_comp_id else market)
        case "4" | "C":
            return events.Ended(order)
        case "5":
            return events.Replaced(order, report["41"])
        case "6":
            return events.ChangePending(order, CancelOrder(member.comp_id, report["11"], report["41"]))
        case "E":  # the report has the old terms
            return events.ChangePending(
                order, ReplaceOrder(report["41"], _with_terms(ticket, request or report, dispatcher.schedule))
            )
        case "H":
            return events.FillNullified(order, report["19"], price_cents, quantity, _reason(report))
        case "G":
            return events.FillCorrected(order, report["17"], report["19"], price_cents, quantity, _reason(report))
    return events.Restated(order, _reason(report))


def _ticket(member: Member, text: str, report: Fields, request: Fields, dispatcher: Dispatcher) -> NewOrder:
    """It is not read from the request itself, which today's rules may refuse or understand otherwise."""
    engine = dispatcher.engine
    try:
        unreported = {tag: request[tag] for tag in _UNREPORTED_TERMS if tag in request}
        ticket = read_ticket(member, _PLAIN_ORDER | unreported, member.usual_origin, engine)
    except Refusal:
        ticket = read_ticket(member, _PLAIN_ORDER, member.usual_origin, engine)
    if "41" in report and "2964" not in request:  # a replace keeps the order's instruction, not the session's
        ticket = replace(ticket, self_match="")
    symbol, legs, all_fields = report["55"], list[Leg](), pairs(text)
    with suppress(Refusal):
        symbol = symbol_of(report)
    if "555" in report:
        echoed = join((tag, report.get(tag)) for tag in ("1", "77"))
        columns = ([value for tag, value in all_fields if tag == wanted] for wanted in ("600", "624", "623"))
        for name, side, ratio in zip(*columns, strict=True):
            legs.append(Leg(name, SIDES[side], int(ratio), memo=f"55={name}\x01{echoed}442=2\x01"))
    memo = join((tag, value) for tag, value in all_fields if tag in _MEMO_TAGS or (legs and tag == "54"))
    ticket = replace(ticket, client_id=report["11"], symbol=symbol, memo=memo, legs=tuple(legs))
    return _with_terms(ticket, report, dispatcher.schedule)


def _with_terms(ticket: NewOrder, terms: Fields, schedule: Schedule | None) -> NewOrder:
    return replace(
        ticket,
        side=_SIDES[terms["54"]],
        quantity=int(Decimal(terms["38"])),
        price_cents=_cents(terms["44"]) if terms.get("40") in ("2", "4") else None,
        stop_cents=_cents(terms["99"]) if terms.get("40") in ("3", "4") else None,
        time_in_force=TIMES_IN_FORCE[terms.get("59", "0")],
        all_or_none="G" in terms.get("18", "").split(),
        good_till=good_till_of(terms, schedule),
    )


def _reason(message: Fields) -> Reason:
    code, _, why = message.get("58", "").partition(": ")
    return Reason(Code.__members__.get(code, Code.RESTARTED), why)


def _cents(dollars: str) -> int:
    return int(Decimal(dollars) * 100)


@lru_cache(maxsize=4)
def _epoch_s(second: str) -> int:
    return int(datetime.strptime(second, "%Y%m%d-%H:%M:%S").replace(tzinfo=UTC).timestamp())
