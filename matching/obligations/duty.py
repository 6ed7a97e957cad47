"""One firm's duty to quote in one class: what it owes, its time quoting, and its requests for quotes."""

from copy import deepcopy
from typing import Final

from matching.core.option_class import OptionClass
from matching.obligations.records import Rfq, Standard, Timesheet
from matching.obligations.timekeeping import account, account_call
from matching.terms import Role, ns

_MOST_WAITING_RFQS: Final = 100  # in one series. More are repeats, and are not counted
_HOLD_NS: Final = 30_000_000_000
_NEW_CLASS_DAYS: Final = 90


def standard_of(option_class: OptionClass, firm: str, is_preferred: bool) -> Standard:
    rules, role = option_class.rules, option_class.roles[firm]
    rfq_percent = 80 if rules.kind != "equity" and option_class.lead is None else None
    if role is Role.DPM:
        return Standard("DPM", 100, True)
    if role is Role.LMM:
        return Standard("LMM", 90, True)
    if is_preferred or firm in rules.preferred_market_makers:
        return Standard("Preferred Market-Maker", 90, True, None, rfq_percent)
    if role is Role.E_DPM:
        return Standard("e-DPM", 90, True, 98, rfq_percent)
    if role is Role.RMM:
        return Standard("RMM", 60, False, None, rfq_percent)
    if rules.days_on_hybrid is not None and rules.days_on_hybrid <= _NEW_CLASS_DAYS:
        basis, percent = "class in its first 90 days", 0
    elif (rules.electronic_percent or {}).get(firm, 100.0) <= 20:
        basis, percent = "20% or less electronic", 0
    elif rules.quoting_tiers == "2003":
        share = rules.class_electronic_percent
        basis, percent = "over 20% electronic, 2003 tier", 20 if share <= 50 else 40 if share <= 75 else 60
    else:
        basis, percent = "over 20% electronic", 60
    return Standard(basis, percent, False, None, rfq_percent)


class Duty:
    def __init__(self, option_class: OptionClass, firm: str, sheet: Timesheet) -> None:
        self.standard = standard = standard_of(option_class, firm, sheet.is_preferred)
        self.is_all_day = standard.is_all_day
        self.required = -(-len(option_class.books) * standard.series_percent // 100)
        self.response_ns = ns(option_class.rules.rfq_response)
        self.sheet = sheet
        self.live = 0  # how many series the firm has a quote in
        self.compliant = 0  # how many of those quotes are compliant
        self.tripped: list[str] = []  # sessions whose quotes the risk monitor pulled, with no refresh since
        self.rfqs: dict[str, list[Rfq]] = {}  # by symbol
        # The state that has held since `since_ns`, and is not yet on the timesheet.
        self.since_ns = 0
        self.is_measured = False
        self.is_short = False

    def update(self, now_ns: int, is_trading: bool) -> None:
        is_measured = is_trading and (self.is_all_day or self.live > 0 or len(self.tripped) > 0)
        is_short = self.compliant < self.required
        if is_measured != self.is_measured or is_short != self.is_short:
            self._account(self.sheet, now_ns)
            self.since_ns, self.is_measured, self.is_short = now_ns, is_measured, is_short

    def sheet_at(self, now_ns: int) -> Timesheet:
        """A copy of the timesheet, brought up to `now_ns`. The duty itself is not changed."""
        sheet = deepcopy(self.sheet)
        self._account_all(sheet, now_ns)
        for rfqs in self.rfqs.values():
            self._undecided(sheet, rfqs, now_ns)
        return sheet

    def bring_up_to(self, now_ns: int) -> None:
        self._account_all(self.sheet, now_ns)
        self.since_ns = now_ns

    def _account_all(self, sheet: Timesheet, now_ns: int) -> None:
        self._account(sheet, now_ns)
        for call in sheet.calls:
            account_call(call, now_ns, sheet.excuses)

    def _account(self, sheet: Timesheet, now_ns: int) -> None:
        if self.is_measured:
            account(sheet, self.since_ns, now_ns, self.is_short, sheet.excuses)

    # Requests for quotes. They need no timers: each is scored from the time when it is next looked at.

    def ask(self, symbol: str, now_ns: int, has_standing_answer: bool) -> None:
        waiting = self.rfqs[symbol] = self._undecided(self.sheet, self.rfqs.get(symbol, []), now_ns)
        if len(waiting) < _MOST_WAITING_RFQS:
            waiting.append(Rfq(now_ns))
        self.follow_rfqs(symbol, now_ns, has_standing_answer, True, False)

    def follow_rfqs(self, symbol: str, now_ns: int, is_answer: bool, is_held: bool, is_filled: bool) -> None:
        """Update a series' open requests after the firm's quote there has changed.

        `is_answer`: the quote answers a request. `is_held`: it keeps up an earlier answer. `is_filled`: a side of it
        has just traded in full.
        """
        waiting = []
        for rfq in self._undecided(self.sheet, self.rfqs.pop(symbol), now_ns):
            if rfq.held_since_ns is None:
                is_done = is_answer and self.standard.rfq_percent is None  # only Rule 8.14 asks for a hold
                rfq.held_since_ns = now_ns if is_answer else None
            else:
                is_done = is_filled
                rfq.held_since_ns = rfq.held_since_ns if is_held else None
            if is_done:
                _score(self.sheet, True)
            else:
                waiting.append(rfq)
        if waiting:
            self.rfqs[symbol] = waiting

    def end_rfqs(self, now_ns: int) -> None:
        """Trading has stopped. An answer that was being held is good, and a request with time left is excused."""
        for rfqs in self.rfqs.values():
            for rfq in self._undecided(self.sheet, rfqs, now_ns):
                if rfq.held_since_ns is not None:
                    _score(self.sheet, True)
        self.rfqs = {}

    def _undecided(self, sheet: Timesheet, rfqs: list[Rfq], now_ns: int) -> list[Rfq]:
        """Score the requests whose time to answer or to hold has run out, and return the rest."""
        rest = []
        for rfq in rfqs:
            if rfq.held_since_ns is not None and now_ns - rfq.held_since_ns >= _HOLD_NS:
                _score(sheet, True)
            elif rfq.held_since_ns is None and now_ns - rfq.asked_ns > self.response_ns:
                _score(sheet, False)
            else:
                rest.append(rfq)
        return rest


def _score(sheet: Timesheet, is_answered: bool) -> None:
    sheet.rfqs += 1
    sheet.rfqs_answered += is_answered
