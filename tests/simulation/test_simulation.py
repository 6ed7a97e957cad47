"""A brief run, and proof that each checker notices the fault that it is there for."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from gateway.dialect import reports
from gateway.dialect.drop_copy import DropCopy
from gateway.dialect.orders import OrderHandler
from gateway.support.resources import is_compiled
from matching.core import ranking
from matching.core.book import Book
from matching.core.execution import Execution
from matching.core.interest import Order
from matching.core.orders import Orders
from matching.core.timers import Timers
from matching.day.opening import Opening
from matching.floor.eligibility import Eligibility
from matching.floor.officials import Floor
from matching.floor.outcry import Outcry
from matching.linkage import hal, outbound, satisfaction
from matching.order_rules import facilitation, self_match
from matching.order_rules.contingency import Waiting
from matching.order_rules.price_check import PriceCheck
from matching.protections.good_till_date import GoodTillDate
from matching.protections.kill_switch import KillSwitch
from matching.protections.series_expiry import SeriesExpiry
from matching.quote_rules.n_second import Group
from matching.quote_rules.risk_monitor import RiskMonitor
from tests.simulation import checkers
from tests.simulation.__main__ import main, run_day
from tests.simulation.census import Census
from tests.simulation.day import EVERY_CHECKER, Day, Failure
from tests.simulation.outside import invariants, pairs, protections

SEEDS = range(30)


def test_the_checkers_pass_while_every_mechanism_fires():
    census, reached = Census(), set()
    for seed in range(100):  # a change to the exchange alters each seed's day, so a rare mechanism may need more
        reached |= Day(seed, checkers=(*EVERY_CHECKER, pairs.Pairs), hooks=[census]).run().outsiders[-1].reached
        if seed >= SEEDS[-1] and not census.silent():
            break

    assert census.silent() == []
    assert set().union(*reached) == set(pairs.MECHANISMS)
    assert not reached & pairs.IMPOSSIBLE.keys()


def test_a_short_run_names_the_pairs_that_it_never_reached(capsys):
    main(commands=1, seed=1, jobs=1)

    missed = pairs.unreached(run_day(1).reached)
    lines = capsys.readouterr().out.splitlines()
    assert missed
    assert [line for line in lines if line.startswith("Never")] == [f"Never reached: {a} with {b}" for a, b in missed]


def test_a_seed_gives_the_same_output_in_any_process():
    script = "from tests.simulation.day import Day; print(*(Day(seed).run().digest.hexdigest() for seed in (1, 2)))"
    elsewhere = subprocess.check_output(
        [sys.executable, "-c", script], cwd=Path(__file__).parents[2], env=os.environ | {"PYTHONHASHSEED": "7"}
    )
    here = [Day(seed).run().digest.hexdigest() for seed in (1, 2)]

    assert elsewhere.decode().split() == here
    assert here[0] != here[1]


def _nothing(*_):
    return None


def _take_one_more(order, ticket, take=Order.take):
    take(order, ticket)
    order.leaves += 1


def _forget_customers(book, side, price_cents, quantity=None, orders_at=Book.orders_at):
    return orders_at(book, side, price_cents)[-1:]


def _demote_before_checking(orders, request, replace=Orders._replace):
    order = orders.market.resident.by_client_id.get((request.ticket.session, request.original_id))
    if order:
        order.priority += 1
    replace(orders, request)


def _ignore_away(_, incoming, price_cents):
    return incoming.side * (incoming.limit_cents - price_cents) >= 0


def _blame_a_customer(through, _book):
    terms = through.trade.fills[-1].interest.terms()
    return satisfaction.Party(terms.session, terms.firm, terms.origin)


def _hide_whole(order, quantity, link, withhold=Order.withhold):
    withhold(order, quantity, link)
    order.withdraw()


def _newest_first(interest):
    return -interest.side * interest.limit_cents, -interest.priority


def _fill_the_last_exposed(execution, trade, orders, quantity):
    for order in reversed(orders):
        if share := min(quantity, order.leaves):
            execution.market.fill(trade, order, share)
            quantity -= share


FAULTS = [
    (checkers.NoInternalFault, Group, "expire", lambda _: 1 / 0),
    (checkers.ContractsConserved, Outcry, "fill_crowd", _nothing),
    (checkers.NoOverfill, Order, "take", _take_one_more),
    (checkers.NeverCrossed, Execution, "sweep", _nothing),
    (checkers.NothingStuck, Timers, "add", lambda _, timer: timer),
    (checkers.NothingStuck, Execution, "rest", _nothing),
    (checkers.StopsWake, Waiting, "book_changed", _nothing),
    (checkers.NoTradeThrough, Execution, "may_trade_at", _ignore_away),
    (checkers.NothingTradesWhileShut, Opening, "hold", _nothing),
    (checkers.NobodyStranded, Opening, "_leftovers", lambda *_: ([], [])),
    (checkers.NobodyStranded, Orders, "force_out", _nothing),
    (checkers.AwayFillsAccounted, outbound, "_check", _nothing),
    (checkers.CustomersFirst, Book, "orders_at", _forget_customers),
    (checkers.LegalHistories, reports, "average_price", lambda _: "1.00"),
    (checkers.LegalHistories, reports.Reports, "_replaced", _nothing),
    (checkers.Specification, reports, "NO_FILL", ""),
    (checkers.RequestsAnswered, OrderHandler, "_reject_pending_change", _nothing),
    (checkers.DropCopyComplete, DropCopy, "copy_outbox", _nothing),
    (checkers.RefusalChangesNothing, Orders, "_replace", _demote_before_checking),
    (invariants.OnlyWhatWasOrdered, Order, "take", _take_one_more),
    (invariants.OnlyWhatWasOrdered, satisfaction, "_liable", _blame_a_customer),
    (invariants.CustomersStayDisplayed, Book, "orders_at", _forget_customers),
    (invariants.CustomersStayDisplayed, Order, "withhold", _hide_whole),
    (invariants.CustomersStayDisplayed, outbound.Linkage, "process_uncommitted", _nothing),
    (invariants.AwayQuotesProtected, Execution, "may_trade_at", _ignore_away),
    (invariants.OrdersEndOnTime, Orders, "force_out", _nothing),
    (invariants.CancelledOnlyForCause, Floor, "_can_trade", lambda *_: True),
    (invariants.CustomersShownFirst, facilitation, "_is_unexposed", _nothing),
    (invariants.ParticipantsReachTheBook, Eligibility, "_trade_with_orders", _nothing),
    (invariants.OneOpeningRanking, ranking, "opening_rank", _newest_first),
    (invariants.OneOpeningRanking, hal, "fill_by_rank", _fill_the_last_exposed),
    (invariants.RiskLimitsHold, RiskMonitor, "_check", _nothing),
    (invariants.RiskLimitsHold, Group, "_count_claims", _nothing),
    (protections.GoodTillDateEnds, GoodTillDate, "_fall_due", _nothing),
    (protections.SeriesExpire, SeriesExpiry, "_end", _nothing),
    (protections.KillSwitchStopsAFirm, KillSwitch, "_pull_quotes", _nothing),
    (protections.NoSelfMatch, self_match, "_is_concerned", _nothing),
    (protections.PriceCheckHolds, PriceCheck, "bound", _nothing),
]


@pytest.mark.skipif(is_compiled(), reason="a fault cannot be planted in compiled code; HYBRID_PURE=1 runs these")
@pytest.mark.parametrize(("checker", "owner", "name", "fault"), FAULTS, ids=[f"{f[0].__name__}-{f[2]}" for f in FAULTS])
def test_a_checker_finds_a_planted_fault(monkeypatch, checker, owner, name, fault):
    monkeypatch.setattr(owner, name, fault)

    with pytest.raises(Failure, match=r"scripts/simulate --seed \d+") as failure:
        for seed in SEEDS:
            Day(seed, checkers=[checker]).run()

    assert isinstance(failure.value.__cause__, AssertionError)


def test_every_checker_has_a_planted_fault():
    assert {fault[0] for fault in FAULTS} == set(EVERY_CHECKER)
