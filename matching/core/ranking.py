"""Rule 6.2B and its Interpretation .03: one ranking for an opening's trade and for the exposure that follows it.

Customers' market orders come first and other market orders next, each oldest first. Then limit orders and quotes
fill price by price, by the class's algorithm. There is no entitlement.
"""

from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby
from operator import attrgetter

from matching.allocation import Allocation
from matching.core.book import by_priority
from matching.core.execution import Execution
from matching.core.interest import Interest
from matching.core.trades import Trade
from matching.prices import dollars
from matching.terms import Origin


def opening_rank(interest: Interest) -> tuple[int, bool, int]:
    """A sort key for one side: market orders, then better prices, with customers and then the oldest first in each."""
    return -interest.side * interest.limit_cents, interest.terms().origin is not Origin.CUSTOMER, interest.priority


def fill_by_rank(execution: Execution, trade: Trade, one_side: Iterable[Interest], quantity: int) -> None:
    for limit_cents, group in groupby(sorted(one_side, key=opening_rank), key=attrgetter("limit_cents")):
        if not quantity:
            return
        tier = list(group)
        policy = replace(tier[0].book.option_class.policy, entitlement="none")
        if tier[0].terms().price_cents is None:
            name = "market orders, customers first"
            policy = replace(policy, algorithm="price-time", customers_first=False)
        else:
            name = f"those at {dollars(limit_cents)}"
            tier.sort(key=by_priority)
        trade.workings.append(f"{quantity} to {tier[0].side.name.lower()}: {name}.")
        quantity -= execution.fill_resting(trade, Allocation(quantity, [each.claim() for each in tier], policy), tier)
