"""What a client's ledger should hold in a case, and what it would hold after each of the common mistakes."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations
from typing import Final

from gateway.dialect.values import cents, contracts
from gateway.fix.tagvalue import fields, value_of
from gateway.fix.tap import Passage
from matching import Engine, Side, queries
from matching.events import OrderState
from matching.prices import dollars
from matching.reasons import Refusal

# What a step may ask the client to work out, all in the case's call
QUESTIONS: Final = {
    "position": "the contracts of the call that you have bought in this case, less those sold",
    "paid": "the average price of your purchases of the call in this case",
    "open": "the contracts that are still open on all your orders for the call",
}

_Mistake = tuple[int, str]  # how far it puts the answer out, and what it is


class Ledger:
    def __init__(self, engine: Engine, comp_id: str, symbol: str, passages: list[Passage]) -> None:
        self._engine = engine
        self._comp_id = comp_id
        self._symbol = symbol
        self._passages = passages

    def answers(self) -> dict[str, str]:
        """By question. They come from the matcher, since a client that is disconnected is sent no reports."""
        orders = self._orders()
        buys = [each for each in orders if each.ticket.side is Side.BUY]
        bought, filled = sum(each.filled for each in buys), sum(each.filled for each in orders)
        return {
            "position": str(bought - (filled - bought)),
            "paid": dollars(sum(each.value_cents for each in buys) // max(bought, 1)),
            "open": str(sum(each.leaves for each in orders)),
        }

    def mistake(self, question: str, right: str, got: str) -> str:
        """The likely reason for a wrong answer, as a sentence or two."""
        if question == "paid":
            return self._price_mistake(got)
        mistakes = list(dict.fromkeys(self._position_mistakes() if question == "position" else self._open_mistakes()))
        whole, _, fraction = got.partition(".")
        if whole.isdecimal() and len(whole) < 10 and not fraction.strip("0"):
            for count in (1, 2):
                fitting = [
                    " Also: ".join(dict.fromkeys(why for _, why in together))
                    for together in combinations(mistakes[:40], count)
                    if int(right) + sum(error for error, _ in together) == int(whole)
                ]
                if fitting:
                    return " Or else: ".join(list(dict.fromkeys(fitting))[: 3 - count])
        return f"It should be {QUESTIONS[question]}. Check how your ledger books each of this case's reports."

    def _position_mistakes(self) -> Iterator[_Mistake]:
        reports, position = self._reports(), int(self.answers()["position"])
        for passage, report in reports:
            size = _size(report) * (1 if report["54"] == "1" else -1)
            if not size:
                continue
            if passage.spoiling == "duplicate-outgoing":
                yield size, "A duplicate fill (43=Y) was counted twice: drop a MsgSeqNum or ExecID (17) that you have."
            elif passage.spoiling == "garble-outgoing":
                yield size, "A garbled fill was counted, and so was its resend: ignore a message with a wrong CheckSum."
            elif report.get("97") == "Y":
                yield size, "A resent fill (97=Y) was counted twice: its MsgSeqNum is new, so go by its ExecID (17)."
                newest = [each for _, each in reports if each["37"] == report["37"] and "97" not in each][-1]
                stale = "The old CumQty (14) of a resent fill (97=Y) was believed: drop an ExecID (17) that you have."
                yield int(report["14"]) - int(newest["14"]), stale
            elif _is_bust(report):
                yield size, "A bust was ignored: take back the fill that its ExecRefID (19) names."
                yield 2 * size, "A bust was booked as another fill: 20=1, or 150=H, takes a fill back."
            elif "19" in report:
                yield size, "A correction was booked as another fill: it replaces the fill in its ExecRefID (19)."
                yield -size, "A correction was booked as a bust: the fill stands, at the new price."
        if reports:
            copied = "That is CumQty (14) of the last report, which covers one order: keep a position over all."
            yield int(reports[-1][1]["14"]) - position, copied
        fills = [report for _, report in reports if _size(report) and not {"19", "97"} & report.keys()]
        buys = [each for each in fills if each["54"] == "1"]
        if len(buys) > 1:
            summed = "CumQty (14) was booked as each fill's size: it is the total so far, so add up LastShares (32)."
            yield sum(int(each["14"]) - _size(each) for each in buys), summed
            last = "LastShares (32) was taken for the total: it is one fill's size, so add them up."
            yield -sum(map(_size, buys[:-1])), last
        if any(each.is_ours and value_of(each.text, 35) == "9" for each in self._passages):
            yield -position, "A cancel reject was taken for a cancel: the order and its fills stand as they were."
        if any(report["150"] == "0" and report.get("32") == "0" for _, report in reports):
            yield -position, "An acknowledgement was taken for a fill: a report with LastShares (32) of 0 is none."
        for report in fills:
            size = _size(report) * (1 if report["54"] == "1" else -1)
            if size < 0:
                yield -2 * size, "A sale was added to the position: Side (54) 2 takes from it."
            yield -size, f"The fill {report['17']} was missed, or you answered before it came."
        for order in self._orders():
            yield order.ticket.quantity - position, "That is OrderQty (38): add up the fills' LastShares (32)."

    def _open_mistakes(self) -> Iterator[_Mistake]:
        orders, reports = self._orders(), [report for _, report in self._reports()]
        never = "The open quantity was never reduced by fills: take each from it, or keep each order's LeavesQty (151)."
        yield sum(each.filled for each in orders if each.leaves), never
        sent = [fields(each.text) for each in self._passages if not each.is_ours]
        refused = {value_of(e.text, 11) for e in self._passages if e.is_ours and value_of(e.text, 35) == "9"}
        for request in (each for each in sent if each.get("35") in ("F", "G") and each.get("11") in refused):
            if order := queries.order(self._engine, self._comp_id, request.get("41", "")):
                yield -order.leaves, "A cancel reject was taken for a cancel: after a 35=9 the order stands as it was."
                with suppress(Refusal):
                    applied = "A rejected replace was taken as done: keep the old terms until we acknowledge the new."
                    yield contracts("38", request.get("38", "")) - order.ticket.quantity, applied
        sizes: dict[str, int] = {}  # OrderQty by OrderID
        for report in reports:
            if report["150"] == "5":
                yield int(report["14"]), "A fill that crossed the replace was forgotten: OrderQty (38) includes it."
                ignored = "The replace was not applied: take the new OrderQty (38) from its acknowledgement."
                yield sizes.get(report["37"], 0) - int(report["38"]), ignored
            elif report["150"] == "4":
                left = int(report["38"]) - int(report["14"])
                yield left, "An order that we cancelled is still counted as open: act on every report with 150=4."
            sizes[report["37"]] = int(report["38"])
        if reports:
            copied = "That is LeavesQty (151) of the last report, which covers one order: add up all that are open."
            yield int(reports[-1]["151"]) - sum(each.leaves for each in orders), copied

    def _price_mistake(self, got: str) -> str:
        reports = [report for _, report in self._reports()]
        corrected = {each["19"] for each in reports if "19" in each and not _is_bust(each)}
        if any(each["17"] in corrected and _is_price(each["31"], got) for each in reports):
            return "A price correction was ignored: its LastPx (31) replaces that of the fill in its ExecRefID (19)."
        if any(each["54"] == "2" and _is_price(each.get("31", ""), got) for each in reports):
            return "That is the price of your sale, copied from the last report: keep the price of each fill."
        if any(_is_price(each.get("44", ""), got) for each in reports):
            return "That is your limit (44): a fill's price is its LastPx (31), which may be better."
        return f"It should be {QUESTIONS['paid']}: go by each fill's LastPx (31)."

    def _orders(self) -> list[OrderState]:
        sent = [each.text for each in self._passages if not each.is_ours and value_of(each.text, 35) == "D"]
        found = [queries.order(self._engine, self._comp_id, value_of(text, 11) or "") for text in sent]
        return list({each.order_id: each for each in found if each and each.ticket.symbol == self._symbol}.values())

    def _reports(self) -> list[tuple[Passage, dict[str, str]]]:
        """Our reports about those orders, but for resends that the client asked for."""
        order_ids = {each.order_id for each in self._orders()}
        ours = [(each, fields(each.text)) for each in self._passages if each.is_ours]
        return [
            (each, said) for each, said in ours if said["35"] == "8" and said["37"] in order_ids and "43" not in said
        ]


def _size(report: dict[str, str]) -> int:
    return contracts("32", report.get("32", "0"))


def _is_bust(report: dict[str, str]) -> bool:
    return report.get("20") == "1" or report["150"] == "H"


def _is_price(ours: str, theirs: str) -> bool:
    with suppress(Refusal):
        return cents("44", ours) == cents("44", theirs)
    return False
