"""Reads the terms of a NewOrderSingle or an OrderCancelReplaceRequest."""

from typing import Final

from gateway.config.schedule import Schedule
from gateway.config.schema import Member
from gateway.dialect import echo_tags
from gateway.dialect.good_till import good_till_of
from gateway.dialect.instruments import symbol_and_naming
from gateway.dialect.self_match import instruction_of
from gateway.dialect.values import Fields, cents, choice, contracts, echoable, required
from gateway.dialect.wording import SIDES, TIMES_IN_FORCE
from matching import Code, Engine, Origin, TimeInForce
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
    member: Member, fields: Fields, usual_origin: Origin | None, engine: Engine, schedule: Schedule | None = None
) -> NewOrder:
    """`usual_origin` is for an order that states none. None stands for the member's own."""
    instructions = [choice("18", each, _INSTRUCTIONS) for each in fields["18"].split()] if "18" in fields else []
    has_limit, has_stop = choice("40", fields["40"], _PRICES)
    role = member.role
    linkage, origin = _linkage(fields) if role == "linkage" else (None, stated_origin(fields) or usual_origin)
    client_id = echoable("11", fields["11"])
    symbol, naming = symbol_and_naming(fields, member.fix, engine)
    is_guarded = "2964" in fields or member.self_match != "allow"
    if is_guarded and linkage:
        raise Refusal(Code.UNSUPPORTED, "is not for a linkage order", "2964", fields.get("2964", ""))
    may_expire = "126" in fields or "432" in fields or fields.get("59") == "6"
    return NewOrder(
        member.comp_id,
        member.firm_id,
        client_id,
        symbol,
        choice("54", fields["54"], SIDES),
        contracts("38", required(fields, "38")),
        cents("44", required(fields, "44", "for a limit order")) if has_limit else None,
        TimeInForce.IOC if linkage else choice("59", fields.get("59", "0"), TIMES_IN_FORCE),
        origin or member.usual_origin,
        preferred=fields.get("5941"),
        memo=naming + echoes(member, fields),
        stop_cents=cents("99", required(fields, "99", "for a stop order")) if has_stop else None,
        all_or_none="all or none" in instructions,
        solicited=fields.get("377") == "Y",
        on_floor=role == "floor",
        queue=member.manual_queue,
        responds_to=fields.get("117"),
        linkage=linkage,
        good_till=good_till_of(fields, schedule) if may_expire and not linkage else None,
        self_match=instruction_of(member, fields.get("2964")) if is_guarded else "",
        self_match_id=echoable("2362", fields["2362"]) if "2362" in fields else "",
    )


def echoes(member: Member, fields: Fields) -> str:
    """Account, OpenClose and the session's echo tags, which every report repeats."""
    text = f"1={echoable('1', fields['1'])}\x01" if "1" in fields else ""
    if "77" in fields:
        text += f"77={fields['77']}\x01"
    return text + echo_tags.for_memo(member, fields) if member.echo_tags else text


def _linkage(fields: Fields) -> tuple[LinkageKind, Origin]:
    """The kind and origin of an away market's order. One for its own account counts as an away market-maker's."""
    if fields.get("47") == "S" or ("47" not in fields and fields.get("528") == "R"):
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
