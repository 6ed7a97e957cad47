"""NewOrderMultileg, on every version. Fills are reported leg by leg (442=2), and then for the order (442=3)."""

from typing import Final

from msgspec.structs import replace

from gateway.config.schema import Member
from gateway.dialect.dispatcher import Dispatcher, Request, Route
from gateway.dialect.instruments import naming, symbol_of
from gateway.dialect.orders import OrderHandler, with_routing
from gateway.dialect.refitting import legs_in_reports
from gateway.dialect.tickets import echoes, read_ticket
from gateway.dialect.values import Fields, choice, contracts, echoable, group, required
from gateway.dialect.wording import PACKAGE_SIDES, SIDES, side
from gateway.fix.tagvalue import join
from matching import Code, Engine
from matching.commands import Leg, NewMultiLeg
from matching.reasons import Refusal

AS_INSTRUMENT: Final = {
    "600": "55",
    "601": "65",
    "602": "48",
    "603": "22",
    "605": "455",
    "608": "461",
    "609": "167",
    "610": "200",
    "611": "541",
    "612": "202",
    "613": "206",
    "614": "231",
    "1358": "201",
}
_AS_LEG: Final = {plain: leg for leg, plain in AS_INSTRUMENT.items()} | {"201": "608", "205": "611"}
_LEG_TAGS: Final = frozenset((*AS_INSTRUMENT, "623", "624", "685", "687"))


class MultiLegHandler:
    def __init__(self, dispatcher: Dispatcher, orders: OrderHandler) -> None:
        self.dispatcher = dispatcher
        self.orders = orders
        dispatcher.routes["AB"] = Route(self._new, orders.reject)

    def _new(self, request: Request) -> None:
        if self.orders.answered_as_resend(request):
            return
        member, fields, engine = request.member, request.fields, self.dispatcher.engine
        legs = tuple(_leg(each, fields, member, engine) for each in group(request.text, "555", _LEG_TAGS))
        name = echoable("55", fields.get("55", "[N/A]"))
        plain = {tag: value for tag, value in fields.items() if tag not in _AS_LEG}
        plain |= {"55": name, "54": choice("54", fields["54"], PACKAGE_SIDES)}
        memo = join([(55, name), (54, side(fields["54"], member.fix)), (442, 3)]) + echoes(member, fields)
        memo += legs_in_reports(legs, member.fix)
        ticket = read_ticket(member, plain, member.usual_origin, engine, self.dispatcher.schedule)
        self.dispatcher.run(NewMultiLeg(with_routing(replace(ticket, legs=legs, memo=memo), request.routing)))


def _leg(entry: Fields, order: Fields, member: Member, engine: Engine) -> Leg:
    is_stock = entry.get("609") == "CS" or entry.get("608", "").startswith("E")
    named = {plain: entry[tag] for tag, plain in AS_INSTRUMENT.items() if tag in entry}
    if is_stock:
        named = {"55": named.get("55", "")}
    try:
        symbol = symbol_of(named, engine)
    except Refusal as refusal:
        reason = refusal.reason
        tag = "1358" if reason.field == "201" and "1358" in entry else _AS_LEG.get(reason.field, reason.field)
        raise Refusal(reason.code, reason.why, tag, reason.value) from None
    ratio = contracts("623", entry.get("623", "1"))
    for tag in ("685", "687"):  # FIX 5.0's LegOrderQty, and the LegQty that it replaces
        quantity = contracts(tag, entry.get(tag, "0"))
        if quantity not in (0, ratio) and quantity != ratio * contracts("38", required(order, "38")):
            raise Refusal(Code.BAD_LEGS, "is not OrderQty (38) times LegRatioQty (623)", tag, entry[tag])
    return Leg(
        symbol,
        choice("624", required(entry, "624", "in each leg"), SIDES),
        ratio,
        is_stock,
        memo=f"{naming(named, member.fix, symbol)}{echoes(member, order)}442=2\x01",
    )
