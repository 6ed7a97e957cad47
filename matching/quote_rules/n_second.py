"""Rule 6.45A(c): the N-second group.

When a market participant trades against booked orders, those orders fill at once. Participants who reach the same
price before the timer ends join the first, and all that was traded is then divided among them by UMA.

A member's claim cannot be withdrawn, so its risk monitor counts the contracts when it claims them, not at the end.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import NotRequired, TypedDict

from matching.allocation import Allocation, Claim
from matching.commands import NewOrder
from matching.core.book import Book, Watcher, by_priority
from matching.core.execution import Execution, nothing_to_trade
from matching.core.interest import Holder, Interest, Order, QuoteSide
from matching.core.market import Market
from matching.core.orders import Orders
from matching.core.quotes import Quotes
from matching.core.records import Due, Ref
from matching.core.restoring import Restoring
from matching.core.saving import Saving
from matching.core.timers import Timer
from matching.core.trades import Trade
from matching.quote_rules.risk_monitor import RiskMonitor
from matching.terms import IMMEDIATE, OPPOSITE, PARTICIPANTS, Side, reaches

# The time of a booked order's fill, and the order's `ticket` and `shown_ns` then. A replace changes both.
BookedTerms = tuple[int, NewOrder, int | None]

SavedGroup = TypedDict(
    "SavedGroup",
    {
        "side": Side,
        "trade_id": int,
        "book_size": int,
        "due": Due,
        "members": list[Ref],
        "requotes": list[Ref],
        "counted": NotRequired[dict[int, int]],  # by the member's place in `members`
        "tripped": NotRequired[list[str]],
        "booked_terms": NotRequired[list[BookedTerms]],
    },
)


class NSecondGroups:
    def __init__(
        self, market: Market, execution: Execution, orders: Orders, quotes: Quotes, risk_monitor: RiskMonitor
    ) -> None:
        self.market = market
        self.execution = execution
        self.orders = orders
        self.quotes = quotes
        # Each is given a member, its firm's booked order as it stood at a fill, and that time. True bars the member.
        self.barriers: list[Callable[[Interest, Order, int], bool]] = []
        self.risk_monitor = risk_monitor
        risk_monitor.on_trip.append(self._tripped)
        market.store("n_second", list[SavedGroup], self._save, self._restore)

    def meet(self, incoming: Interest, price_cents: int) -> bool:
        book, side = incoming.book, incoming.side
        rules = book.option_class.rules
        if not rules.n_second or rules.algorithm == "price-time" or incoming.standing not in PARTICIPANTS:
            return False
        if isinstance(incoming, Order) and (incoming.is_all_or_nothing or incoming.set_aside):
            return False  # a share of the group's trade might fill only part of it, and a group holds orders whole
        within_reach = [
            each
            for each in book.watchers
            if isinstance(each, Group)
            and each.side is side
            and self.execution.may_trade_at(incoming, each.trade.price_cents)
            and (not price_cents or reaches(side, price_cents, each.trade.price_cents))
            and each.admits(incoming)
        ]
        if within_reach:
            group = min(within_reach, key=lambda each: side * each.trade.price_cents)
            if self._is_screened_out(incoming, group.trade.price_cents):
                return True
        elif price_cents and book.level(OPPOSITE[side], price_cents):
            if self._is_screened_out(incoming, price_cents):
                return True
            booked = book.orders_at(OPPOSITE[side], price_cents)
            trade = self.market.begin_trade(book, price_cents, "n-second group")
            group = Group(self, book, side, trade, sum(order.leaves for order in booked))
            group.timer = self.market.after(rules.n_second, group.expire)
        else:
            return False
        group.join(incoming)
        return True

    def _is_screened_out(self, incoming: Interest, price_cents: int) -> bool:
        """True if the incoming interest, or all the booked orders that it came for, have been cancelled instead."""
        booked = sorted(incoming.book.orders_at(OPPOSITE[incoming.side], price_cents, incoming.leaves), key=by_priority)
        return bool(booked) and not self.execution.screen.counterparts(incoming, booked)

    def _tripped(self, firm: str, root: str, _sessions: list[str]) -> None:
        option_class = self.market.classes[root]
        for book in option_class.books.values() if option_class.rules.n_second else ():
            for group in book.watchers:
                if isinstance(group, Group) and firm not in group.tripped and group.has_quote_of(firm):
                    group.tripped.append(firm)

    # Snapshots

    def _save(self, saving: Saving) -> list[SavedGroup]:
        return [
            {
                "side": group.side,
                "trade_id": saving.trade_id(group.trade),
                "book_size": group.book_size,
                "due": saving.due(group.timer),
                "members": saving.refs(group.members),
                "requotes": saving.refs(group.requotes),
                "counted": {at: group.counted[each] for at, each in enumerate(group.members) if each in group.counted},
                "tripped": group.tripped,
                "booked_terms": group.booked_terms.copy(),
            }
            for group in saving.watchers(Group)
        ]

    def _restore(self, groups: list[SavedGroup], restoring: Restoring) -> None:
        for saved in groups:
            trade = self.market.trades[saved["trade_id"]]
            group = Group(self, self.market.books[trade.symbol], saved["side"], trade, saved["book_size"])
            group.timer = restoring.timer(saved["due"], group.expire)
            group.members = restoring.any_held(saved["members"], group)
            group.requotes = restoring.any_held(saved["requotes"], group)
            group.counted = {group.members[at]: count for at, count in saved.get("counted", {}).items()}
            group.tripped = saved.get("tripped", [])
            group.booked_terms = saved.get("booked_terms", [])
            group.note_terms(trade.time_ns)


class Group(Holder, Watcher):
    def __init__(self, groups: NSecondGroups, book: Book, side: Side, trade: Trade, book_size: int) -> None:
        self.groups = groups
        self.book = book
        self.side = side
        self.trade = trade
        self.book_size = book_size
        self.timer: Timer | None = None
        self.members: list[Interest] = []
        self.requotes: list[Interest] = []  # members' later quotes, which wait for the timer but get no share
        self.counted: dict[Interest, int] = {}  # the contracts that each member's risk monitor has counted
        self.tripped: list[str] = []  # firms whose monitors have tripped since their quotes joined
        self.booked_terms: list[BookedTerms] = []  # one for each of the trade's fills
        trade.is_complete = False
        book.watch(self)

    def defers_changes(self) -> bool:
        return True

    def admits(self, incoming: Interest) -> bool:
        """Members share all that the group trades, so none may come to share a trade that it has asked to avoid."""
        screen = self.groups.execution.screen
        filled = [fill.interest for fill in self.trade.fills]
        booked = self.book.orders_at(OPPOSITE[self.side], self.trade.price_cents, incoming.leaves)
        return not (
            screen.keeps_apart([incoming], filled)
            or screen.keeps_apart(self.members, booked)
            or screen.keeps_apart(booked, self.members)
        )

    def has_quote_of(self, firm: str) -> bool:
        return any(isinstance(each, QuoteSide) and each.firm == firm for each in self.members)

    def note_terms(self, time_ns: int) -> None:
        """Keep the terms of the orders that have filled since the last call."""
        for fill in self.trade.fills[len(self.booked_terms) :]:
            order = fill.interest
            self.booked_terms.append((time_ns, order.terms(), order.shown_ns if isinstance(order, Order) else None))

    def join(self, member: Interest) -> None:
        member.holder = self
        if isinstance(member, QuoteSide) and self.has_quote_of(member.firm):
            self.requotes.append(member)
            return
        self.members.append(member)
        booked = self.book.orders_at(OPPOSITE[self.side], self.trade.price_cents, member.leaves)
        if booked:
            execution = self.groups.execution
            booked = list(execution.screen.counterparts(member, sorted(booked, key=by_priority)))
            self.trade.workings.append(f"{member.firm} comes for {member.leaves}, and the book trades at once.")
            taken = execution.fill_resting(self.trade, execution.allocation(member, booked), booked)
            self.note_terms(self.groups.market.now_ns)
            self.groups.market.touch(self.book)
            self._count_claims(member, taken)
            self.groups.market.print_trade(self.trade, taken)
        else:
            self._count_claims(member, 0)
            self.groups.market.end_level()

    def _count_claims(self, newest: Interest, taken: int) -> None:
        """Count for each quote what it took from the book, or its share as the group now stands if that is more."""
        risk_monitor = self.groups.risk_monitor
        if not any(risk_monitor.monitor_of(member) for member in self.members):
            return
        shares = self._division(self.trade.quantity + taken).shares()
        for index, member in enumerate(self.members):
            claimed = max(shares.get(index, 0), taken if member is newest else 0)
            counted = self.counted.get(member, 0)
            if claimed >= counted and risk_monitor.monitor_of(member):
                risk_monitor.count(member, claimed - counted)
                self.counted[member] = claimed

    def expire(self) -> None:
        groups = self.groups
        self.book.unwatch(self)
        self.trade.workings.append(f"The timer ends, and the group divides the {self.trade.quantity} traded.")
        groups.risk_monitor.counted_ahead = self.counted
        groups.execution.fill_resting(self.trade, self._division(self.trade.quantity), self.members)
        groups.risk_monitor.counted_ahead = {}
        self.trade.is_complete = True
        groups.market.end_level()
        for member in self.members + self.requotes:
            if isinstance(member, QuoteSide):
                groups.quotes.resume(member)
            elif isinstance(member, Order):
                is_immediate = member.ticket.time_in_force in IMMEDIATE
                groups.orders.resume(member, self._cancel_balance if is_immediate else None)

    def _division(self, quantity: int) -> Allocation:
        option_class = self.book.option_class
        rules, policy = option_class.rules, option_class.policy
        claims = [member.claim() for member in self.members]
        if rules.n_second_size_cap:
            cap = max(self.book_size, quantity)
            claims = [claim.of_size(min(claim.size, cap)) for claim in claims]
        self._cap_barred(claims, quantity)
        has_entitlement = rules.kind == "equity" and policy.entitlement != "none"
        policy = replace(
            policy, algorithm="uma", entitlement="fixed" if has_entitlement else "none", counted_twice=frozenset()
        )
        # A quote whose monitor has tripped keeps its claim, but gets none of what the group has traded since.
        ceilings = {
            index: self.counted[member]
            for index, member in enumerate(self.members)
            if member.firm in self.tripped and member in self.counted
        }
        while ceilings:
            shares = Allocation(quantity, claims, policy).shares()
            over = [index for index, most in ceilings.items() if shares.get(index, 0) > most]
            spare = sum(claim.size for claim in claims) - quantity
            if not over:
                break
            for index in over:
                cut = min(spare, claims[index].size - ceilings.pop(index))  # the book's fills must all be met
                claims[index] = claims[index].of_size(claims[index].size - cut)
                spare -= cut
        return Allocation(quantity, claims, policy)

    def _cap_barred(self, claims: list[Claim], quantity: int) -> None:
        """Cut each firm's claims, so that all of them together leave its barred contracts to others."""
        by_firm: dict[str, dict[int, int]] = {}  # barred contracts, by the member's place
        for index, member in enumerate(self.members):
            if barred := self._barred_contracts(member):
                by_firm.setdefault(member.firm, {})[index] = barred
        for own in by_firm.values():
            others = sum(claim.size for index, claim in enumerate(claims) if index not in own)
            left = quantity - min(max(own.values()), others)  # the book's fills must all be met
            for index in own:
                claims[index] = claims[index].of_size(min(claims[index].size, left))
                left -= claims[index].size

    def _barred_contracts(self, member: Interest) -> int:
        barred = 0
        for fill, (time_ns, ticket, shown_ns) in zip(self.trade.fills, self.booked_terms, strict=True):
            if fill.interest.firm == member.firm and isinstance(fill.interest, Order):
                then = fill.interest.copy()
                then.ticket, then.shown_ns, then.hidden_ns = ticket, shown_ns, None
                if any(bars(member, then, time_ns) for bars in self.groups.barriers):
                    barred += fill.quantity
        return barred

    def _cancel_balance(self, order: Order) -> None:
        self.groups.execution.end(order, nothing_to_trade(order))
