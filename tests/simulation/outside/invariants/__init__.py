"""What holds through every mechanism and every pair of them. docs/trading.md lists the nine, in this order."""

from tests.simulation.outside.invariants.away import AwayQuotesProtected
from tests.simulation.outside.invariants.customers import (
    CustomersShownFirst,
    CustomersStayDisplayed,
    OnlyWhatWasOrdered,
)
from tests.simulation.outside.invariants.endings import CancelledOnlyForCause, OrdersEndOnTime
from tests.simulation.outside.invariants.opening import OneOpeningRanking
from tests.simulation.outside.invariants.participants import ParticipantsReachTheBook, RiskLimitsHold

INVARIANTS = [
    OnlyWhatWasOrdered,
    CustomersStayDisplayed,
    AwayQuotesProtected,
    OrdersEndOnTime,
    CancelledOnlyForCause,
    CustomersShownFirst,
    ParticipantsReachTheBook,
    OneOpeningRanking,
    RiskLimitsHold,
]
