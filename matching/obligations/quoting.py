"""Rules 1.1(ccc), 8.7, 8.13 to 8.15A, 8.85 and 8.93: continuous quoting, and answering requests for quotes.

Each firm has a count of the series in which its quote is compliant. It moves only when a quote's compliance
flips, and time is accounted only when the count crosses the required share, or measuring starts or stops.
Nothing here changes what trades.
"""

from collections import Counter
from typing import Final, TypedDict

from matching.commands import RequestQuotes, SetOutage
from matching.core.book import Book
from matching.core.interest import Interest, Quote, QuoteSide
from matching.core.market import Market
from matching.core.option_class import RFQ_SIZE, OptionClass
from matching.core.orders import Orders
from matching.core.quotes import Quotes
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.core.trades import maker_contracts
from matching.obligations.duty import Duty
from matching.obligations.records import Call, Compliance, Rfq, Timesheet
from matching.obligations.timekeeping import account_call
from matching.quote_rules.risk_monitor import RiskMonitor
from matching.terms import ClassState

_BEFORE_OPENING: Final = (ClassState.PREOPEN, ClassState.HALTED, ClassState.ROTATION)
_KEPT_DAYS: Final = 31

SavedDuty = TypedDict(
    "SavedDuty",
    {
        "sheet": Timesheet,
        "since_ns": int,
        "tripped": list[str],
        "rfqs": dict[str, list[Rfq]],
        "small_quotes": list[str],  # the symbols where `Quote.is_small` is set
    },
)
SavedRoster = TypedDict(
    "SavedRoster", {"day_began_ns": int, "duties": dict[str, SavedDuty], "earlier_days": list[list[Compliance]]}
)
SavedObligations = TypedDict(
    "SavedObligations", {"rosters": dict[str, SavedRoster], "is_outage": bool, "departed": list[str]}
)


class Roster:
    """One class's duties today, and how its earlier days ended."""

    def __init__(self, option_class: OptionClass, day_began_ns: int) -> None:
        self.option_class = option_class
        self.day_began_ns = day_began_ns
        self.state = option_class.state
        self.is_trading = False
        self.duties: dict[str, Duty] = {}  # by firm
        self.earlier_days: list[list[Compliance]] = []


class Obligations:
    def __init__(self, market: Market, orders: Orders, quotes: Quotes, risk_monitor: RiskMonitor) -> None:
        self.market = market
        self.rosters: dict[str, Roster] = {}  # by root
        self.is_outage = False
        self.departed: set[str] = set()  # sessions that have ended, and not quoted since
        market.on(RequestQuotes, self._request)
        market.on(SetOutage, self._set_outage)
        market.on_class_change.append(self.recount)
        market.on_series_open.append(self._series_opened)
        market.before_new_day.append(self._file_day)
        market.on_session_end.append(self._session_ended)
        market.after_fill.append(self._filled)
        orders.on_preferred.append(self._preferred)
        quotes.on_unusual_entry.append(self._entered)
        quotes.on_withdrawal.append(self._withdrawn)
        risk_monitor.on_trip.append(self._tripped)
        empty: SavedObligations = {"rosters": {}, "is_outage": False, "departed": []}
        market.store("obligations", SavedObligations, self._save, self._restore, empty)

    def today(self, now_ns: int) -> list[Compliance]:
        return [each for roster in self.rosters.values() for each in self._compliance(roster, now_ns)]

    def earlier(self) -> list[Compliance]:
        return [each for roster in self.rosters.values() for day in roster.earlier_days for each in day]

    def recount(self, option_class: OptionClass) -> None:
        """Bring a class's timesheets up to now, and count its quotes again under its present rules and state."""
        now_ns, root = self.market.now_ns, option_class.root
        if root not in self.market.classes:
            del self.rosters[root]
            return
        roster = self.rosters.setdefault(root, Roster(option_class, now_ns))
        roster.is_trading = option_class.state is ClassState.OPEN and not self.is_outage
        # Until a class that was not open opens its first series, no legal width changes, so the counts stand.
        is_counted = roster.state in _BEFORE_OPENING and roster.state is not option_class.state
        roster.state = option_class.state
        before, roster.duties = roster.duties, {}
        for firm in option_class.roles:
            old = before.get(firm)
            duty = roster.duties[firm] = Duty(option_class, firm, old.sheet if old else Timesheet())
            if old:
                old.update(now_ns, False)
                if not roster.is_trading:
                    old.end_rfqs(now_ns)
                duty.tripped, duty.rfqs = old.tripped, old.rfqs
            if old and is_counted:
                duty.live, duty.compliant = old.live, old.compliant
            else:
                for quote in option_class.quotes.get(firm, []):
                    quote.counts_as_live = quote.is_compliant = False
                    self._review(quote, False, False)
            duty.update(now_ns, roster.is_trading)
            for call in duty.sheet.calls:
                self.follow_call(option_class, firm, call)

    def follow_call(self, option_class: OptionClass, firm: str, call: Call) -> None:
        """Note which of a call's series still lack the firm's quote, and whether its time is running."""
        roster, books = self.rosters[option_class.root], option_class.books
        wanted = list(call.symbols) if call.is_continuous else call.unquoted
        unquoted = [symbol for symbol in wanted if symbol in books and not _is_quoted(books[symbol], firm)]
        can_quote = option_class.state is not ClassState.CLOSED and not self.is_outage
        is_measured = roster.is_trading if call.is_continuous else can_quote
        if unquoted != call.unquoted or is_measured != call.is_measured:
            account_call(call, self.market.now_ns, roster.duties[firm].sheet.excuses)
            call.unquoted, call.is_measured = unquoted, is_measured

    # One quote

    def _entered(self, quote: Quote) -> None:
        bid = quote.bid
        quote.is_small = not _has_size(quote, bid.book.option_class.rules.min_quote_size)
        self.departed.discard(bid.session)
        self._review(quote, True, False)

    def _withdrawn(self, quote: Quote) -> None:
        self._review(quote, False, False)

    def _filled(self, interest: Interest, _quantity: int) -> None:
        if interest.leaves < RFQ_SIZE and isinstance(interest, QuoteSide):
            quote = interest.book.quotes.get(interest.firm)
            if quote is not None and quote.on(interest.side) is interest:
                self._review(quote, False, not interest.leaves)

    def _series_opened(self, book: Book) -> None:
        """Review the series' quotes, because the legal width changes at the opening."""
        for quote in book.quotes.values():
            self._review(quote, False, False)

    def _review(self, quote: Quote, is_new: bool, is_filled: bool) -> None:
        book, now_ns = quote.bid.book, self.market.now_ns
        roster = self.rosters[book.option_class.root]
        duty = roster.duties[quote.bid.firm]
        is_live, is_compliant = quote.is_live, _is_compliant(quote)
        quote.is_usual = is_compliant and not quote.is_small and _has_size(quote, RFQ_SIZE)
        if is_live != quote.counts_as_live or is_compliant != quote.is_compliant:
            duty.live += int(is_live) - int(quote.counts_as_live)
            duty.compliant += int(is_compliant) - int(quote.is_compliant)
            quote.counts_as_live, quote.is_compliant = is_live, is_compliant
            if is_new:
                duty.tripped.clear()
            duty.update(now_ns, roster.is_trading)
            for call in duty.sheet.calls:
                if book.symbol in call.symbols:
                    self.follow_call(book.option_class, quote.bid.firm, call)
        if book.symbol in duty.rfqs:
            is_answer = _is_answer(duty, quote)
            # An answer still counts as held if trades take it under ten contracts, but not if a requote does.
            duty.follow_rfqs(book.symbol, now_ns, is_answer, is_answer if is_new else is_compliant, is_filled)

    # Firms, days and the exchange

    def _request(self, command: RequestQuotes) -> None:
        now_ns = self.market.now_ns
        for book in [self.market.book(symbol) for symbol in dict.fromkeys(command.symbols)]:
            roster = self.rosters[book.option_class.root]
            for firm, duty in roster.duties.items():
                if roster.is_trading and firm != command.firm:
                    quote = book.quotes.get(firm)
                    duty.ask(book.symbol, now_ns, quote is not None and _is_answer(duty, quote))

    def _preferred(self, option_class: OptionClass, firm: str) -> None:
        """Rule 8.13(b)(iii): from its first such order of the day, a firm owes a Preferred Market-Maker's quoting."""
        duty = self.rosters[option_class.root].duties.get(firm)
        if duty and not duty.sheet.is_preferred:
            duty.sheet.is_preferred = True
            self.recount(option_class)

    def _tripped(self, firm: str, root: str, sessions: list[str]) -> None:
        roster = self.rosters[root]
        if duty := roster.duties.get(firm):
            duty.tripped += [each for each in sessions if each not in self.departed and each not in duty.tripped]
            duty.update(self.market.now_ns, roster.is_trading)

    def _session_ended(self, session: str) -> None:
        self.departed.add(session)
        for roster in self.rosters.values():
            for duty in roster.duties.values():
                if session in duty.tripped:
                    duty.tripped.remove(session)
                    duty.update(self.market.now_ns, roster.is_trading)

    def _set_outage(self, command: SetOutage) -> None:
        self.is_outage = command.is_down
        for option_class in self.market.classes.values():
            self.recount(option_class)

    def _file_day(self, option_class: OptionClass) -> None:
        roster, now_ns = self.rosters[option_class.root], self.market.now_ns
        roster.earlier_days = [*roster.earlier_days, self._compliance(roster, now_ns)][-_KEPT_DAYS:]
        roster.day_began_ns = now_ns
        roster.duties = {
            firm: Duty(option_class, firm, Timesheet(excuses=[it for it in duty.sheet.excuses if it.end_ns > now_ns]))
            for firm, duty in roster.duties.items()
        }

    def _compliance(self, roster: Roster, now_ns: int) -> list[Compliance]:
        option_class = roster.option_class
        contracts = self._contracts(option_class)
        return [
            Compliance(
                *(firm, option_class.root, option_class.roles[firm], roster.day_began_ns, duty.standard),
                *(duty.required, duty.compliant, duty.sheet_at(now_ns), contracts[firm, False], contracts[firm, True]),
            )
            for firm, duty in roster.duties.items()
        ]

    def _contracts(self, option_class: OptionClass) -> Counter[tuple[str, bool]]:
        """Today's market-maker volume, by firm and by whether it was in open outcry."""
        contracts: Counter[tuple[str, bool]] = Counter()
        for (root, firm, is_outcry), quantity in self.market.cold.maker_contracts.items():
            if root == option_class.root:
                contracts[firm, is_outcry] += quantity
        for trade in self.market.trades.values():
            if trade.fills and trade.fills[0].interest.book.option_class is option_class:
                for firm, is_outcry, quantity in maker_contracts(trade):
                    contracts[firm, is_outcry] += quantity
        return contracts

    # Snapshots

    def _save(self, _saving: Saving) -> SavedObligations:
        rosters: dict[str, SavedRoster] = {}
        for root, roster in self.rosters.items():
            duties: dict[str, SavedDuty] = {}
            for firm, duty in roster.duties.items():
                quotes = roster.option_class.quotes.get(firm, [])
                duties[firm] = {
                    "sheet": duty.sheet,
                    "since_ns": duty.since_ns,
                    "tripped": duty.tripped,
                    "rfqs": duty.rfqs,
                    "small_quotes": [quote.bid.book.symbol for quote in quotes if quote.is_small],
                }
            rosters[root] = {"day_began_ns": roster.day_began_ns, "duties": duties, "earlier_days": roster.earlier_days}
        return {"rosters": rosters, "is_outage": self.is_outage, "departed": sorted(self.departed)}

    def _restore(self, saved: SavedObligations, _restoring: Restoring) -> None:
        """The counts of quotes are worked out again. A class with no saved roster is measured from now."""
        self.is_outage, self.departed = saved["is_outage"], set(saved["departed"])
        for root, option_class in self.market.classes.items():
            if root in saved["rosters"]:
                self._restore_roster(option_class, saved["rosters"][root])
            else:
                self.recount(option_class)

    def _restore_roster(self, option_class: OptionClass, saved: SavedRoster) -> None:
        roster = self.rosters[option_class.root] = Roster(option_class, saved["day_began_ns"])
        roster.earlier_days = saved["earlier_days"]
        for firm, kept in saved["duties"].items():
            for symbol in kept["small_quotes"]:
                option_class.books[symbol].quotes[firm].is_small = True
            roster.duties[firm] = Duty(option_class, firm, Timesheet(is_preferred=kept["sheet"].is_preferred))
        self.recount(option_class)
        for firm, kept in saved["duties"].items():
            duty = roster.duties[firm]
            duty.tripped, duty.rfqs = kept["tripped"], kept["rfqs"]
            duty.update(self.market.now_ns, roster.is_trading)
            duty.sheet, duty.since_ns = kept["sheet"], kept["since_ns"]


def _is_compliant(quote: Quote) -> bool:
    book, bid_cents = quote.bid.book, quote.bid.limit_cents
    return (
        _has_size(quote, 1)
        and quote.offer.limit_cents - bid_cents <= book.option_class.legal_width_cents(book, bid_cents)
        and (book.option_class.is_one_up or not quote.is_small)
    )


def _is_quoted(book: Book, firm: str) -> bool:
    return firm in book.quotes and book.quotes[firm].is_compliant


def _has_size(quote: Quote, size: int) -> bool:
    """True if both sides have `size` contracts left. A bid of 0 passes, whatever its size."""
    return quote.offer.leaves >= size and (quote.bid.leaves >= size or not quote.bid.limit_cents)


def _is_answer(duty: Duty, quote: Quote) -> bool:
    return quote.is_compliant and (duty.standard.rfq_percent is None or _has_size(quote, RFQ_SIZE))
