"""ExecutionReports: one for each thing that happens to an order, or to a side of a quote."""

from typing import Final

from mypy_extensions import mypyc_attr

from gateway.config.schema import Member
from gateway.dialect import wording
from gateway.dialect.dispatcher import Dispatcher
from gateway.dialect.refitting import refitted
from gateway.dialect.versions import DIALECTS
from gateway.dialect.wording import SIDE_CODES, TIME_IN_FORCE_CODES
from gateway.fix.routing import from_memo
from gateway.fix.tagvalue import decimal, join
from gateway.fix.versions import Version
from matching import Status
from matching.commands import CancelOrder, NewOrder
from matching.events import (
    Accepted,
    ChangePending,
    Ended,
    FillCorrected,
    Filled,
    FillNullified,
    OrderState,
    Replaced,
    Restated,
)
from matching.prices import dollars

STATUS_CODES: Final = {
    Status.NEW: "0",
    Status.PARTLY_FILLED: "1",
    Status.FILLED: "2",
    Status.CANCELLED: "4",
    Status.PENDING_CANCEL: "6",
    Status.EXPIRED: "C",
    Status.PENDING_REPLACE: "E",
}
TRANSACTIONS: Final = {"H": "1", "G": "2", "I": "3"}  # FIX 4.2's ExecTransType for FIX 4.4's ExecType
NO_FILL: Final = "32=0\x0131=0\x01"  # FIX 4.2 requires LastShares and LastPx on every report but a status

_SIDE_FIELDS: Final = {side: f"54={code}\x01" for side, code in SIDE_CODES.items()}
_TIME_IN_FORCE_FIELDS: Final = {each: f"\x0159={code}\x01" for each, code in TIME_IN_FORCE_CODES.items()}


_MOST_REMEMBERED: Final = 1000


@mypyc_attr(acyclic=True)
class _Echo:
    """What every report of an order repeats from its ticket, in the form that the member takes."""

    __slots__ = ("client_id", "member", "routing", "session", "terms", "ticket")

    def __init__(self, ticket: NewOrder, member: Member, is_new: bool) -> None:
        self.ticket = ticket
        self.member = member
        self.session = ticket.session or member.comp_id
        self.client_id = ticket.client_id
        self.routing, memo = from_memo(ticket.memo)
        if not is_new and memo.count("\x01") > 1:  # Symbol (55) alone is the same in every version
            memo = refitted(memo, member, ticket.symbol, ticket.legs)
        self.terms = _terms(ticket, memo)


class Reports:
    def __init__(self, dispatcher: Dispatcher) -> None:
        self.dispatcher = dispatcher
        self._echoes: dict[str, _Echo] = {}  # of the orders last acknowledged, by OrderID: most soon fill or end
        dispatcher.on(Accepted, lambda event: self.send(event.order, "0"))
        dispatcher.on(Filled, self._filled)
        dispatcher.on(Ended, self._ended)
        dispatcher.on(Replaced, self._replaced)
        dispatcher.on(ChangePending, self._pending)
        dispatcher.on(Restated, self._restated)
        dispatcher.on(FillNullified, self._nullified)
        dispatcher.on(FillCorrected, self._corrected)

    def send(
        self,
        order: OrderState,
        exec_type: str,
        more: str = "",
        exec_id: str = "",
        client_id: str = "",
        routing: str = "",
    ) -> None:
        """Send the order's session an ExecutionReport. `exec_type` is as in FIX 4.4, and `more` is further fields.

        `client_id` and `routing` are those of a request that it answers. If they are empty, the order's own are used.
        """
        dispatcher, ticket, order_id = self.dispatcher, order.ticket, order.order_id
        echo = self._echoes.get(order_id)
        if echo is not None and echo.ticket is not ticket:
            echo = None
        session = ticket.session if echo is None else echo.session
        if session:
            member = dispatcher.members.get(session)
        else:  # the firm is held to a trade in a class where it has used no session
            makers = [each for each in dispatcher.members.values() if each.appointments]
            member = next((each for each in makers if each.firm_id == ticket.firm), None)
        if member is None:  # the session has since been removed from the config
            return
        is_new = exec_type == "0"
        if echo is None or echo.member is not member:
            echo = _Echo(ticket, member, is_new)
        if is_new:
            if len(self._echoes) >= _MOST_REMEMBERED:
                self._echoes.clear()
            self._echoes[order_id] = echo
        filled, leaves = order.filled, order.leaves
        dispatcher.send(
            echo.session,
            f"35=8\x0137={order_id}\x0111={client_id or echo.client_id}\x01"
            f"17={exec_id or dispatcher.next_report_id()}\x01"
            f"{what_happened(member.fix, exec_type, order.status, leaves)}{echo.terms}"
            f"14={decimal(filled)}\x01151={decimal(leaves)}\x016={average_price(order) if filled else '0'}\x01"
            f"{dispatcher.transact_time()}{more}",
            routing or echo.routing,
        )

    def _filled(self, fill: Filled) -> None:
        market = fill.market or self.dispatcher.comp_id
        more = f"32={decimal(fill.quantity)}\x0131={dollars(fill.price_cents)}\x0130={market}\x01"
        self.send(fill.order, "F", more, fill.fill_id)

    def _ended(self, event: Ended) -> None:
        exec_type = STATUS_CODES[event.order.status]
        if request := event.request:
            more, routing = f"41={request.original_id}\x01", from_memo(request.memo)[0]
            self.send(event.order, exec_type, more, client_id=request.client_id, routing=routing)
        else:
            self.send(event.order, exec_type, wording.text(event.reason))

    def _replaced(self, event: Replaced) -> None:
        self.send(event.order, "5", f"41={event.original_id}\x01")

    def _pending(self, event: ChangePending) -> None:
        request = event.request
        asker = request if isinstance(request, CancelOrder) else request.ticket
        more, routing = f"41={request.original_id}\x01", from_memo(asker.memo)[0]
        exec_type = STATUS_CODES[event.order.status]
        self.send(event.order, exec_type, more, client_id=asker.client_id, routing=routing)

    def _restated(self, event: Restated) -> None:
        if member := self.dispatcher.members.get(event.order.ticket.session):
            code = DIALECTS[member.fix].restatement_reason
            self.send(event.order, "D", f"378={code}\x01{wording.text(event.reason)}")

    def _nullified(self, event: FillNullified) -> None:
        self.send(event.order, "H", self._about_fill(event.fill_id, event))

    def _corrected(self, event: FillCorrected) -> None:
        self.send(event.order, "G", self._about_fill(event.old_fill_id, event), event.fill_id)

    def _about_fill(self, fill_id: str, event: FillNullified | FillCorrected) -> str:
        market = event.market or self.dispatcher.comp_id
        fill = f"32={event.quantity}\x0131={dollars(event.price_cents)}\x0130={market}\x01"
        return f"19={fill_id}\x01{fill}{wording.text(event.reason)}"


def _terms(ticket: NewOrder, memo: str) -> str:
    """The fields that repeat an order's terms. A multi-leg order's side is in its memo; a leg has no type or price."""
    price, stop, till = ticket.price_cents, ticket.stop_cents, ticket.good_till
    if price is None and "\x01442=2\x01" in memo:
        prices = ""
    elif price is None:
        prices = "40=1\x01" if stop is None else f"40=3\x0199={dollars(stop)}\x01"
    elif stop is None:
        prices = f"44={dollars(price)}\x0140=2\x01"
    else:
        prices = f"44={dollars(price)}\x0140=4\x0199={dollars(stop)}\x01"
    series = memo or f"55={ticket.symbol}\x01"
    expiry = "" if till is None else join([(126, till.time), (432, till.date)])
    side = "" if ticket.legs else _SIDE_FIELDS[ticket.side]
    whole = "18=G\x01" if ticket.all_or_none else ""
    time_in_force = _TIME_IN_FORCE_FIELDS[ticket.time_in_force]
    return f"{series}38={decimal(ticket.quantity)}{time_in_force}{expiry}{side}{whole}{prices}"


def what_happened(version: Version, exec_type: str, status: Status, leaves: int) -> str:
    """The ExecType and OrdStatus fields, and what else the version requires with them. `exec_type` is as in 4.4."""
    code = STATUS_CODES[status]
    if not DIALECTS[version].has_exec_trans_type:
        return f"150={exec_type}\x0139={code}\x01"
    if exec_type == "F":
        return f"20=0\x01150=1\x0139={code}\x01" if leaves else f"20=0\x01150=2\x0139={code}\x01"
    if exec_type in TRANSACTIONS:
        return f"20={TRANSACTIONS[exec_type]}\x01150={code}\x0139={code}\x01"
    if exec_type == "5" and status is Status.NEW:
        code = "5"
    return f"20=0\x01150={exec_type}\x0139={code}\x01{NO_FILL}"


def average_price(order: OrderState) -> str:
    """AvgPx (6), rounded half up to six decimals. Trailing zeros after the second decimal are left out."""
    filled, value_cents = order.filled, order.value_cents
    if not filled:
        return "0"
    if not value_cents % filled:
        return dollars(value_cents // filled)
    sign = "-" if value_cents < 0 else ""  # a multi-leg order may trade for a credit
    millionths = (abs(value_cents) * 20_000 + filled) // (2 * filled)
    cents, rest = millionths // 10_000, millionths % 10_000
    return f"{sign}{dollars(cents)}{f'{rest:04d}'.rstrip('0') if rest else ''}"
