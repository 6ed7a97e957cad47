"""What officials and the floor add to a firm's obligations, or take from them.

Rules 8.7(d)(iv) and (e)(ii): a call to quote. Rules 8.7(d) and 8.15A(b)(v): a request for a quote in open outcry.
Rule 1.1(ccc): time excused for mitigating circumstances.
"""

from typing import Final

from matching.commands import CallToQuote, EndCall, ExcuseTime, ReportQuoteRequest, SpokenQuote
from matching.core.market import Market
from matching.core.option_class import RFQ_SIZE, OptionClass
from matching.events import Called, CallEnded
from matching.obligations import timekeeping
from matching.obligations.duty import Duty
from matching.obligations.quoting import Obligations
from matching.obligations.records import Call, Excuse
from matching.prices import check_quantity, dollars, legal_width_cents
from matching.reasons import Code, Refusal
from matching.terms import Role, ns

_MOST_A_DAY: Final = 100  # calls, and excuses, for one firm in one class
_MOST_SERIES: Final = 200  # in one call
_DAY_S: Final = 86_400
_REMOTE: Final = (Role.RMM, Role.E_DPM)


class ObligationOfficials:
    def __init__(self, market: Market, obligations: Obligations) -> None:
        self.market = market
        self.obligations = obligations
        self.last_call = 0
        market.on(CallToQuote, self._call)
        market.on(EndCall, self._end_call)
        market.on(ReportQuoteRequest, self._report_request)
        market.on(ExcuseTime, self._excuse)
        market.store("quote_calls", int, lambda _: self.last_call, lambda saved, _: setattr(self, "last_call", saved))

    def _call(self, command: CallToQuote) -> None:
        market, symbols, seconds = self.market, tuple(dict.fromkeys(command.symbols)), command.seconds
        option_class = market.option_class(command.root)
        duty = self._duty(option_class, command.firm, "firm")
        option_class.check_not_closed()
        if not 0 < len(symbols) <= _MOST_SERIES:
            raise Refusal(Code.BAD_VALUE, f"must list from 1 to {_MOST_SERIES} series", "series")
        for symbol in symbols:
            if symbol not in option_class.books:
                raise Refusal(Code.UNKNOWN_SERIES, f"is not a series of {command.root}", "series", symbol)
        if seconds is not None and not command.is_continuous:
            raise Refusal(Code.BAD_VALUE, "is only for a call for continuous quotes", "seconds", seconds)
        if seconds is not None and not 0 < seconds <= _DAY_S:
            raise Refusal(Code.BAD_VALUE, f"must be above 0 and at most {_DAY_S}", "seconds", seconds)
        if len(duty.sheet.calls) >= _MOST_A_DAY:
            raise Refusal(Code.TOO_MANY_ENTRIES, f"has had {_MOST_A_DAY} calls today", "firm", command.firm)
        self.last_call += 1
        call = Call(
            *(f"CALL-{self.last_call}", command.official, command.why, symbols, command.is_continuous),
            *(market.now_ns, duty.response_ns),
            ends_ns=None if seconds is None else market.now_ns + duty.response_ns + ns(seconds),
            unquoted=list(symbols),
            since_ns=market.now_ns,
        )
        duty.sheet.calls.append(call)
        self.obligations.follow_call(option_class, command.firm, call)
        market.events.append(Called(call.call_id, command, symbols, option_class.rules.rfq_response))

    def _end_call(self, command: EndCall) -> None:
        now_ns = self.market.now_ns
        for root, roster in self.obligations.rosters.items():
            for firm, duty in roster.duties.items():
                for call in (each for each in duty.sheet.calls if each.call_id == command.call_id):
                    if not call.is_continuous or (call.ends_ns is not None and call.ends_ns <= now_ns):
                        why = "is not a call for continuous quotes that is still in force"
                        raise Refusal(Code.WRONG_STATE, why, "id", command.call_id)
                    call.ends_ns = now_ns
                    self.market.events.append(CallEnded(call.call_id, firm, root))
                    return
        raise Refusal(Code.UNKNOWN_CALL, "is not one of today's calls", "id", command.call_id)

    def _report_request(self, report: ReportQuoteRequest) -> None:
        book = self.market.book(report.symbol)
        option_class = book.option_class
        if not book.is_open:
            raise Refusal(Code.WRONG_STATE, "is not open", "symbol", report.symbol)
        answers = self._checked_answers(option_class, report)
        duties = self.obligations.rosters[option_class.root].duties
        if report.to is not None:
            asked = {report.to}
        else:
            in_crowd = [firm for firm, role in option_class.roles.items() if role not in _REMOTE]
            present = in_crowd if report.present is None else report.present
            is_anyones = report.is_thin or not answers  # Rule 8.7(d)(iv): those who are not quoting must answer too
            asked = {firm for firm in present if is_anyones or duties[firm].live or duties[firm].tripped}
            asked |= {*answers, *filter(None, [option_class.lead])}
        least = 1 if report.is_for_broker_dealer else RFQ_SIZE
        for firm in asked - {report.asked_by}:
            duties[firm].sheet.outcry_requests += 1
            duties[firm].sheet.outcry_answered += firm in answers and _is_answer(answers[firm], least)

    def _checked_answers(self, option_class: OptionClass, report: ReportQuoteRequest) -> dict[str, SpokenQuote]:
        if report.to is not None:
            self._check_in_crowd(option_class, report.to, "to")
        for at, firm in enumerate(report.present or ()):
            self._check_in_crowd(option_class, firm, f"present.{at}")
        answers: dict[str, SpokenQuote] = {}
        for at, each in enumerate(report.responses):
            self._check_in_crowd(option_class, each.firm, f"responses.{at}.firm")
            self.market.check_not_blocked(each.firm, f"responses.{at}.firm")
            if each.firm in answers:
                raise Refusal(Code.BAD_VALUE, "responds twice", f"responses.{at}.firm", each.firm)
            for name, cents, size in (
                ("bid", each.bid_cents, each.bid_size),
                ("offer", each.offer_cents, each.offer_size),
            ):
                check_quantity(f"responses.{at}.{name}_size", size, least=0)
                if cents:
                    option_class.check_price(f"responses.{at}.{name}", cents)
            if each.offer_cents and each.bid_cents is not None and each.bid_cents >= each.offer_cents:
                why = f"is not below the offer, {dollars(each.offer_cents)}"
                raise Refusal(Code.CROSSED_QUOTE, why, f"responses.{at}.bid", dollars(each.bid_cents))
            answers[each.firm] = each
        return answers

    def _excuse(self, command: ExcuseTime) -> None:
        option_class, now_ns = self.market.option_class(command.root), self.market.now_ns
        duty = self._duty(option_class, command.firm, "firm")
        if command.end_ns <= command.start_ns:
            raise Refusal(Code.BAD_VALUE, "must be after the start", "end")
        roster = self.obligations.rosters[command.root]
        days = [(it.day_began_ns, it.sheet) for day in roster.earlier_days for it in day if it.firm == command.firm]
        days.append((roster.day_began_ns, duty.sheet))
        if command.end_ns <= days[0][0]:
            raise Refusal(Code.BAD_VALUE, "is before the first day on record", "end")
        ends_ns = [*(began_ns for began_ns, _ in days[1:]), command.end_ns]
        sheets = [
            sheet
            for (began_ns, sheet), end_ns in zip(days, ends_ns, strict=True)
            if began_ns < command.end_ns and command.start_ns < end_ns
        ]
        if any(len(sheet.excuses) >= _MOST_A_DAY for sheet in sheets):
            raise Refusal(Code.TOO_MANY_ENTRIES, f"has {_MOST_A_DAY} excuses for that day", "firm", command.firm)
        duty.bring_up_to(now_ns)
        for sheet in sheets:
            timekeeping.excuse(sheet, Excuse(command.start_ns, command.end_ns, command.official, command.why))

    def _duty(self, option_class: OptionClass, firm: str, field: str) -> Duty:
        if firm not in option_class.roles:
            raise Refusal(Code.NOT_APPOINTED, f"has no appointment in {option_class.root}", field, firm)
        return self.obligations.rosters[option_class.root].duties[firm]

    def _check_in_crowd(self, option_class: OptionClass, firm: str, field: str) -> None:
        self._duty(option_class, firm, field)
        if option_class.roles[firm] in _REMOTE:
            raise Refusal(Code.NOT_PERMITTED, "quotes remotely, so it is not in the crowd", field, firm)


def _is_answer(quote: SpokenQuote, least: int) -> bool:
    """True if it is two-sided, within Rule 8.7(b)(iv)'s width, and large enough. A bid of 0 needs no size."""
    bid_cents, offer_cents = quote.bid_cents, quote.offer_cents
    if bid_cents is None or not offer_cents:
        return False
    has_size = quote.offer_size >= least and (quote.bid_size >= least or not bid_cents)
    return has_size and offer_cents - bid_cents <= legal_width_cents(bid_cents)
