"""All the options on one root: their rules, their market-makers and their books."""

from typing import Final

from matching.allocation import Policy
from matching.core.book import Book
from matching.core.interest import Quote
from matching.prices import (
    MAX_PRICE_CENTS,
    MAX_QUANTITY,
    TICK_BREAK_CENTS,
    TICK_CENTS,
    dollars,
    legal_width_cents,
)
from matching.reasons import Code, Refusal
from matching.rules import Appointment, ClassRules
from matching.terms import ClassState, Role

RFQ_SIZE: Final = 10  # contracts, in an answer to a request for a quote in an index class


class OptionClass:
    def __init__(self, rules: ClassRules, appointments: tuple[Appointment, ...]) -> None:
        self.root = rules.root
        self.state = ClassState(rules.start)
        self.books: dict[str, Book] = {}
        self.quotes: dict[str, list[Quote]] = {}  # by firm
        self.removed_markets: set[str] = set()
        self.snapshot_number = 0  # rises when a snapshot begins
        self.adopt(rules, appointments)

    def adopt(self, rules: ClassRules, appointments: tuple[Appointment, ...]) -> None:
        self.rules = rules
        self.appointments = appointments
        self.small_tick_cents, self.large_tick_cents = TICK_CENTS[rules.ticks]
        self.rejects_wide_quotes = rules.reject_wide_quotes
        self.policy = Policy.of(rules, appointments)
        self.roles = self.policy.roles
        self.flag_one_up(rules.one_up)
        self.full_quote_size = max(rules.min_quote_size, RFQ_SIZE)
        self.intraday_width_cents = rules.intraday_width_cents
        self.price_check_cents = rules.price_check_cents or 0  # 0: no check
        # The DPM, or the active LMM: linkage orders go on its account, and a series opens on its quote.
        leads = [firm for role in (Role.DPM, Role.LMM) for firm in self.roles if self.roles[firm] is role]
        self.lead = leads[0] if leads else None

    def flag_one_up(self, is_flagged: bool) -> None:
        self.is_one_up = is_flagged
        self.min_quote_size = 1 if is_flagged else self.rules.min_quote_size

    def may_be_preferred(self, firm: str) -> bool:
        """True if an order may name the firm as its Preferred Market-Maker (Rule 8.13)."""
        listed = self.rules.preferred_market_makers
        return firm in (listed or self.roles)

    def legal_width_cents(self, book: Book, bid_cents: int) -> int:
        return (book.is_open and self.intraday_width_cents) or legal_width_cents(bid_cents)

    def tick_cents(self, price_cents: int) -> int:
        return self.small_tick_cents if price_cents < TICK_BREAK_CENTS else self.large_tick_cents

    def is_plainly_legal(self, bid_cents: int, bid_size: int, offer_cents: int, offer_size: int) -> bool:
        """A fast test that passes ordinary quotes. One that fails may still be legal: `Quotes.check` decides."""
        return (
            0 <= bid_cents < offer_cents <= MAX_PRICE_CENTS
            and not bid_cents % self.tick_cents(bid_cents)
            and not offer_cents % self.tick_cents(offer_cents)
            and self.min_quote_size <= bid_size <= MAX_QUANTITY
            and self.min_quote_size <= offer_size <= MAX_QUANTITY
            and not self.rejects_wide_quotes
        )

    def check_not_closed(self) -> None:
        if self.state is ClassState.CLOSED:
            raise Refusal(Code.CLASS_CLOSED, f"{self.root} has closed for the day")

    def check_price(self, field: str, price_cents: int) -> None:
        if not 0 < price_cents <= MAX_PRICE_CENTS:
            why = f"must be above 0 and at most {dollars(MAX_PRICE_CENTS)}"
            raise Refusal(Code.BAD_PRICE, why, field, dollars(price_cents))
        tick = self.tick_cents(price_cents)
        if price_cents % tick:
            why = f"is not a multiple of {dollars(tick)}, the tick for {self.root} at that price"
            raise Refusal(Code.BAD_TICK, why, field, dollars(price_cents))
