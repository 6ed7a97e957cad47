"""Reads the terms of a NewOrderSingle or an OrderCancelReplaceRequest."""

from typing import Final

from gateway.config.schedule import Schedule
from gateway.config.schema import Member
from gateway.dialect.good_till import read_good_till
from gateway.dialect.instruments import check_names, naming, symbol_of
from gateway.dialect.self_match import instruction_of
from gateway.dialect.values import Fields, cents, choice, contracts, echoable, required, scaled
from gateway.dialect.wording import SIDES, TIMES_IN_FORCE
from matching import Code, Engine, Origin, TimeInForce, queries
from matching.commands import NewOrder
from matching.reasons import Refusal
from matching.terms import LinkageKind

_PRICES: Final = {"1": (False, False), "2": (True, False), "3": (False, True), "4": (True, True)}  # has: limit, stop
_INSTRUCTIONS: Final = {"G": "all or none", "1": "not held", "5": "held"}  # the last two change nothing

_BY_RULE_80A: Final = {origin.value: origin for origin in Origin} | {
    "A": Origin.CUSTOMER,
    "I": Origin.CUSTOMER,
    "P": Origin.FIRM,
}
_BY_CUSTOMER_OR_FIRM: Final = {"0": Origin.CUSTOMER, "1": Origin.FIRM}
_BY_CAPACITY: Final = {
    "A": Origin.CUSTOMER,
    "I": Origin.CUSTOMER,
    "P": Origin.FIRM,
    "G": Origin.FIRM,
    "W": Origin.BROKER_DEALER,
}


def read_ticket(
    member: Member, fields: Fields, usual_origin: Origin, engine: Engine, schedule: Schedule | None = None
) -> NewOrder:
    instructions = [choice("18", each, _INSTRUCTIONS) for each in fields["18"].split()] if "18" in fields else []
    has_limit, has_stop = choice("40", fields["40"], _PRICES)
    if not has_limit and "44" in fields:
        _check_no_price("44", fields, "for a limit, use 2 or 4")
    if not has_stop and "99" in fields:
        _check_no_price("99", fields, "for a stop, use 3 or 4")
    linkage, origin = _linkage(fields) if member.role == "linkage" else (None, stated_origin(fields) or usual_origin)
    client_id, symbol = echoable("11", fields["11"]), symbol_of(fields, engine)
    is_guarded = "2964" in fields or member.self_match != "allow"
    if is_guarded and linkage:
        raise Refusal(Code.UNSUPPORTED, "is not for a linkage order", "2964", fields.get("2964", ""))
    return NewOrder(
        member.comp_id,
        member.firm_id,
        client_id,
        symbol,
        choice("54", fields["54"], SIDES),
        contracts("38", required(fields, "38")),
        cents("44", required(fields, "44", "for a limit order")) if has_limit else None,
        TimeInForce.IOC if linkage else choice("59", fields.get("59", "0"), TIMES_IN_FORCE),
        origin,
        preferred=fields.get("5941"),
        memo=naming(fields, member.fix, symbol) + echoes(fields),
        stop_cents=cents("99", required(fields, "99", "for a stop order")) if has_stop else None,
        all_or_none="all or none" in instructions,
        solicited=fields.get("377") == "Y",
        on_floor=member.role == "floor",
        queue=member.manual_queue,
        responds_to=fields.get("117"),
        linkage=linkage,
        good_till=read_good_till(fields, schedule) if fields.get("59") == "6" and not linkage else None,
        self_match=instruction_of(member, fields.get("2964")) if is_guarded else "",
        self_match_id=echoable("2362", fields["2362"]) if "2362" in fields else "",
    )


def check_names_order(engine: Engine, session: str, client_id: str, fields: Fields, has_terms: bool) -> None:
    """Refuse a request about an order if its OrderID (37) or its series is not that order's.

    `has_terms` is for a replace, whose series the matcher checks. An OrderID such as NONE or 0 stands for none.
    """
    ticket = queries.ticket(engine, session, client_id)
    if ticket is None:
        return
    stated = fields.get("37", "")
    if stated.isdigit() and stated.strip("0") and stated != client_id:
        order = queries.order(engine, session, client_id)
        if order and stated.lstrip("0") != order.order_id:
            raise Refusal(Code.BAD_VALUE, f"is not that of {client_id}, which is {order.order_id}", "37", stated)
    if not has_terms and not ticket.legs:
        check_names(ticket.symbol, fields)


def _check_no_price(tag: str, fields: Fields, cure: str) -> None:
    """A price that the order's type has no use for would protect nobody. Many clients write 0 for none."""
    if scaled(tag, fields[tag], 0) != 0:
        raise Refusal(Code.BAD_VALUE, f"has no effect with OrdType (40)={fields['40']}: {cure}", tag, fields[tag])


def echoes(fields: Fields) -> str:
    """Account and OpenClose, which every report repeats."""
    account = f"1={echoable('1', fields['1'])}\x01" if "1" in fields else ""
    return f"{account}77={fields['77']}\x01" if "77" in fields else account


def _linkage(fields: Fields) -> tuple[LinkageKind, Origin]:
    """The kind and origin of an away market's order. One for its own account counts as an away market-maker's."""
    if fields.get("47") == "S":
        return LinkageKind.SATISFACTION, Origin.CUSTOMER
    if stated_origin(fields) in (None, Origin.CUSTOMER):
        return LinkageKind.PRINCIPAL_AS_AGENT, Origin.CUSTOMER
    return LinkageKind.PRINCIPAL, Origin.AWAY_MARKET_MAKER


def stated_origin(fields: Fields) -> Origin | None:
    if "47" in fields:
        return choice("47", fields["47"], _BY_RULE_80A)
    if "204" in fields:
        return choice("204", fields["204"], _BY_CUSTOMER_OR_FIRM)
    restrictions = fields.get("529", "").split()
    if "5" in restrictions:
        return Origin.MARKET_MAKER
    if "4" in restrictions:
        return Origin.AWAY_MARKET_MAKER
    return choice("528", fields["528"], _BY_CAPACITY) if "528" in fields else None
