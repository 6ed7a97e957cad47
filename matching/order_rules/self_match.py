"""Self-match prevention: one firm's non-customer interest does not trade with itself, if the newer interest says so.

The newer of two is the one that comes to trade, unless it is an order that kept an earlier place in time while it
waited. Its instruction cancels itself, the older interest, or both. If it has an id, only interest with that id counts.
"""

from collections.abc import Sequence
from itertools import takewhile

from matching.core.book import Book, by_priority
from matching.core.execution import Execution, Screen
from matching.core.interest import Interest, Order, QuoteSide
from matching.core.quotes import Quotes
from matching.reasons import Code, Reason
from matching.terms import BUY, OPPOSITE, Origin, Side, Standing, reaches


class SelfMatch(Screen):
    def __init__(self, execution: Execution, quotes: Quotes) -> None:
        self.execution = execution
        self.quotes = quotes

    # What execution asks. `Screen` says what each method is for.

    def counterparts(self, incoming: Interest, resting: Sequence[Interest], most: int = 0) -> Sequence[Interest]:
        if not _is_concerned(incoming):
            return resting
        while own := self._own_with_shares(incoming, resting, most):
            if any(incoming in _losers(incoming, each) for each in own):
                ahead = _ahead(incoming, resting)
                if not ahead:
                    self.cancel_between(incoming, own)
                return ahead
            self.cancel_between(incoming, own)
            resting = [each for each in resting if each.leaves]
        return resting

    def survivors(self, incoming: Interest, resting: Sequence[Interest], most: int) -> Sequence[Interest]:
        while own := self._own_with_shares(incoming, resting, most):
            if any(incoming in _losers(incoming, each) for each in own):
                break
            resting = [each for each in resting if each not in own]
        return resting

    def withheld(self, order: Order, price_cents: int) -> int:
        if not _is_concerned(order):
            return 0
        resting = order.book.interest_at(OPPOSITE[order.side], price_cents)
        return sum(each.leaves for each in resting if _gives_way(each, order))

    def keeps_apart(self, ones: Sequence[Interest], others: Sequence[Interest]) -> bool:
        return any(_instruction(one, other) for one in ones if _terms(one)[0] for other in others)

    def cancel_between(self, incoming: Interest, others: Sequence[Interest]) -> bool:
        found = [(loser, other) for other in others for loser in _losers(incoming, other)]
        for loser, other in found:
            self._cancel(loser, other if loser is incoming else incoming)
        return bool(found)

    def clear_auction(self, book: Book, price_cents: int, market_orders: Sequence[Interest]) -> bool:
        crossing = list(market_orders)
        for side in Side:
            for price in book.prices(side):
                if reaches(side, price, price_cents):
                    crossing += book.interest_at(side, price)
        has_cancelled = False
        older: dict[tuple[str, Side, str], list[Interest]] = {}  # by firm, side and id. All are also under no id.
        for each in sorted(crossing, key=by_priority):
            if _is_customer(each):
                continue
            instruction, group_id = _terms(each)
            own = older.get((each.firm, OPPOSITE[each.side], group_id), []) if instruction else []
            while own and each.leaves:
                if own[-1].leaves:
                    has_cancelled |= self.cancel_between(each, [own[-1]])
                if not own[-1].leaves:
                    own.pop()
                elif each.leaves:
                    break
            for key in {"", group_id}:
                older.setdefault((each.firm, each.side, key), []).append(each)
        return has_cancelled

    def judge_response(self, response: Order, exposed: Order) -> None:
        """The response is the newer. If it has no instruction, the exposed order's counts."""
        for loser in _chosen(_instruction(response, exposed) or _instruction(exposed, response), response, exposed):
            self._cancel(loser, exposed if loser is response else response)

    # A step on an incoming order's path

    def take_whole(self, order: Order) -> bool:
        """Cancel an order that trades only whole, before it trades at all, if it would be cancelled part way."""
        if not (_is_concerned(order) and order.is_all_or_nothing and self.execution.can_fill_whole(order)):
            return False
        wanted, contra = order.leaves, OPPOSITE[order.side]
        for price in order.book.prices(contra):
            resting = [each for each in order.book.interest_at(contra, price) if not _gives_way(each, order)]
            if own := self._own_with_shares(order, resting, wanted):
                self.cancel_between(order, own)
                if order.leaves:  # only what came after it was cancelled, and it may have to wait again
                    self.execution.process(order)
                return True
            wanted -= sum(each.leaves for each in resting)
            if wanted <= 0:
                break
        return False

    def _own_with_shares(self, incoming: Interest, resting: Sequence[Interest], most: int) -> list[Interest]:
        """The interest that may not trade with `incoming`, and that the allocation would have it meet next."""
        barred = [at for at, each in enumerate(resting) if _losers(incoming, each)]
        shares = self.execution.allocation(incoming, resting, most).shares() if barred else {}
        own = [resting[at] for at in barred if shares.get(at)]
        return own[:1] if incoming.book.option_class.policy.algorithm == "price-time" else own

    def _cancel(self, loser: Interest, other: Interest) -> None:
        if not loser.leaves:
            return
        why = f"would trade with your firm's {other.name()}"
        if isinstance(loser, QuoteSide):
            self.quotes.withdraw(loser)
            side = "bid" if loser.side is BUY else "offer"
            self.quotes.notify(loser, Reason(Code.SELF_MATCH, f"your {side} {why}, and is cancelled"))
        elif isinstance(loser, Order):
            self.execution.end(loser, Reason(Code.SELF_MATCH, why, "client_id", loser.ticket.client_id))


def _terms(interest: Interest) -> tuple[str, str]:
    """Its instruction and its id. Either may be empty."""
    if isinstance(interest, QuoteSide):
        return interest.entry.self_match, interest.entry.self_match_id
    ticket = interest.terms()
    return ticket.self_match, ticket.self_match_id


def _is_customer(interest: Interest) -> bool:
    return not isinstance(interest, QuoteSide) and interest.terms().origin is Origin.CUSTOMER


def _is_concerned(incoming: Interest) -> bool:
    """A fast test. False if the interest has no instruction, and none of the interest that it meets is newer."""
    if isinstance(incoming, Order):
        return bool(incoming.ticket.self_match or incoming.priority) and not _is_customer(incoming)
    return bool(_terms(incoming)[0])


def _instruction(one: Interest, other: Interest) -> str:
    """The instruction of `one`, if it covers a trade with `other`; else empty."""
    if one.firm != other.firm or _is_customer(one) or _is_customer(other):
        return ""
    instruction, group_id = _terms(one)
    return instruction if not group_id or group_id == _terms(other)[1] else ""


def _chosen(instruction: str, newer: Interest, older: Interest) -> list[Interest]:
    if instruction == "cancel-both":
        return [older, newer]
    if instruction == "cancel-oldest":
        return [older]
    return [newer] if instruction == "cancel-newest" else []


def _losers(incoming: Interest, resting: Interest) -> list[Interest]:
    """Which of the two are cancelled in place of a trade between them. Empty if they may trade."""
    if _is_older(incoming, resting):
        return _chosen(_instruction(resting, incoming) or _instruction(incoming, resting), resting, incoming)
    return _chosen(_instruction(incoming, resting), incoming, resting)


def _is_older(incoming: Interest, resting: Interest) -> bool:
    return isinstance(incoming, Order) and 0 < incoming.priority < resting.priority


def _gives_way(resting: Interest, order: Order) -> bool:
    """True if the resting interest is the older, and is cancelled for the order to go on."""
    return _losers(order, resting) == [resting] and not _is_older(order, resting)


def _ahead(incoming: Interest, resting: Sequence[Interest]) -> list[Interest]:
    """The interest at a price that fills before any of the firm's own."""
    policy = incoming.book.option_class.policy
    first = len(list(takewhile(lambda each: not _losers(incoming, each), resting)))
    return [
        each
        for at, each in enumerate(resting)
        if (policy.customers_first and each.standing is Standing.CUSTOMER)
        or (policy.algorithm == "price-time" and at < first)
    ]
