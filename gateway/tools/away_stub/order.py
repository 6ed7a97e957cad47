"""An order that the router sent, and the execution reports that answer it."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Final

from gateway.fix.routing import routed, routing_of
from gateway.fix.tagvalue import fields, join, timestamp
from gateway.tools.away_stub.scenario import Side, compact
from gateway.tools.away_stub.surroundings import Surroundings
from gateway.tools.away_stub.versions import Spelling
from matching.prices import MAX_QUANTITY

_NO_SYMBOL: Final = "[N/A]"  # FIX 4.4 lets an order leave Symbol (55) out
_NEW, _PART_FILLED, _FILLED, _CANCELLED, _REJECTED = "0", "1", "2", "4", "8"  # OrdStatus, and mostly ExecType too


class Order:
    def __init__(
        self, text: str, market_id: str, send: Callable[[str], None], spelling: Spelling, surroundings: Surroundings
    ) -> None:
        self.spelling = spelling
        self.fields = {"55": _NO_SYMBOL} | fields(text)
        self.client_id = self.fields["11"]
        self.symbol = compact(self.fields["55"])
        self.side: Side = "buy" if self.fields["54"] == "1" else "sell"
        self.resting_side: Side = "sell" if self.side == "buy" else "buy"
        self.quantity = _contracts(self.fields.get("38", "0"))
        self.is_all_or_none = self.fields.get("59") == "4" or "G" in self.fields.get("18", "")
        self.limit = Decimal(self.fields.get("44", 0)) if self.fields["40"] == "2" else None
        stated = self.fields.get(str(spelling.kind_tag))
        self.kind = self.fields.get("47") or next(
            (kind for kind, code in spelling.kinds.items() if code == stated), None
        )
        self.filled = 0
        self._last_report: dict[int, object] = {}
        self.fills: list[tuple[str, int, Decimal]] = []  # those that stand: latest ExecID, quantity and price
        self._value = Decimal(0)
        self._now_ns, self._log = surroundings.now_ns, surroundings.log
        self._ids = surroundings.ids_for(self.client_id)
        self._id = next(self._ids)
        self._market_id = market_id
        routing = routing_of(text)
        self._send: Callable[[str], None] = lambda body: send(routed(routing, body))

    def flaw(self) -> str | None:
        """Why the order is invalid in a way that the dictionary does not check, or None."""
        given = self.fields
        if given["54"] not in ("1", "2"):
            return f"BAD_SIDE: Side (54) is {given['54']}; expected 1 or 2"
        if not self.quantity:
            return f"BAD_QUANTITY: OrderQty (38) is {given.get('38', 'missing')}; expected 1 to {MAX_QUANTITY}"
        if given["40"] not in ("1", "2"):
            return f"BAD_ORDER_TYPE: OrdType (40) is {given['40']}; expected 1 or 2"
        if self.limit is not None and self.limit <= 0:
            return f"BAD_PRICE: Price (44) is {given.get('44', 'missing')}; a limit order needs one above 0"
        return None

    def reaches(self, price: Decimal) -> bool:
        return self.limit is None or (price <= self.limit if self.side == "buy" else price >= self.limit)

    def accept(self) -> None:
        if not self._last_report:
            self._report(_NEW, {})

    def fill(self, quantity: int, price: Decimal, lies: Mapping[int, object] | None = None) -> None:
        """`lies` are fields to send in place of the true ones."""
        self._log.info("filled", order=self.client_id, quantity=quantity, price=f"{price:.2f}")
        self.filled += quantity
        self._value += quantity * price
        status = _PART_FILLED if self.filled < self.quantity else _FILLED
        details = {150: self.spelling.fill_type or status, 32: quantity, 31: f"{price:.2f}", 30: self._market_id}
        self._report(status, {**details, **(lies or {})})
        self.fills.append((str(self._last_report[17]), quantity, price))

    def revise(self, corrected: tuple[int, Decimal] | None, by_exec_type: bool) -> str:
        """Bust the last fill that stands, or give it a `corrected` quantity and price. Returns the report's ExecID.

        FIX 4.2 says which in ExecTransType (20), and FIX 4.4 in ExecType (150).
        """
        revised_id, old_quantity, old_price = self.fills.pop()
        quantity, price = corrected or (0, old_price)
        self._log.info("corrected" if corrected else "busted", order=self.client_id, fill=revised_id)
        self.filled += quantity - old_quantity
        self._value += quantity * price - old_quantity * old_price
        status = _FILLED if self.filled >= self.quantity else _CANCELLED
        details: dict[int, object] = {19: revised_id, 32: quantity or old_quantity, 31: f"{price:.2f}"}
        details |= {150: "G" if corrected else "H"} if by_exec_type else {20: 2 if corrected else 1}
        self._report(status, details | {30: self._market_id})
        exec_id = str(self._last_report[17])
        if corrected:
            self.fills.append((exec_id, quantity, price))
        return exec_id

    def cancel(self, why: str) -> None:
        self._log.info("cancelled", order=self.client_id, reason=why)
        self._report(_CANCELLED, {58: why})

    def reject(self, why: str) -> None:
        self._log.info("rejected", order=self.client_id, reason=why)
        self._report(_REJECTED, self._reason(why))

    def reject_as_repeat_of(self, first: "Order", why: str) -> None:
        """The reject has the state of the order that owns the ClOrdID, which goes on as it was."""
        self._log.info("rejected", order=self.client_id, reason=why)
        state = first._last_report or first._state(_NEW)
        echoed = self.spelling.echoed
        terms = {tag: value for tag, value in state.items() if tag in (*echoed, 37, 39, 151, 14, 6)}
        self._send(join((self._state(_REJECTED) | dict.fromkeys(echoed) | terms | self._reason(why)).items()))

    def repeat(self) -> None:
        """Send the last report again, as if it were another execution."""
        self._send(join({**self._last_report, 17: next(self._ids)}.items()))

    def resend(self) -> None:
        """Send the last report again as PossResend. Its MsgSeqNum is new, so only its ExecID shows the repeat."""
        self._send(join({35: 8, 97: "Y", **self._last_report}.items()))

    def _reason(self, why: str) -> dict[int, object]:
        return {103: self.spelling.reject_reasons.get(why.partition(":")[0], 0), 58: why}

    def _report(self, status: str, details: Mapping[int, object]) -> None:
        self._last_report = {**self._state(status), **details}
        self._send(join(self._last_report.items()))

    def _state(self, status: str) -> dict[int, object]:
        leaves = self.quantity - self.filled if status in (_NEW, _PART_FILLED) else 0
        average = _average(self._value, self.filled) if self.filled else 0
        report: dict[int, object] = {35: 8, 37: self._id, 17: next(self._ids), 150: status, 39: status}
        report |= self.spelling.in_every_report
        report |= {tag: self.fields.get(str(tag)) for tag in self.spelling.echoed}
        report[38] = report[38] or 0  # a report must have a quantity
        return report | {151: leaves, 14: self.filled, 6: average, 60: timestamp(self._now_ns())}


def _average(value: Decimal, filled: int) -> str:
    """AvgPx (6), to at least two decimals and at most six."""
    text = f"{value / filled:.6f}"
    return text[:-4] + text[-4:].rstrip("0")


def _contracts(text: str) -> int:
    """OrderQty (38) as a whole number of contracts, or 0 if it is not a valid one."""
    quantity = Decimal(text)
    return int(quantity) if 0 < quantity <= MAX_QUANTITY and quantity == int(quantity) else 0
