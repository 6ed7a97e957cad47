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
from matching.core.book import Book
from matching.core.execution import Execution
from matching.core.interest import Order
from matching.core.orders import Orders
from matching.core.timers import Timers
from matching.day.opening import Opening
from matching.floor.outcry import Outcry
from matching.linkage import outbound
from matching.order_rules.contingency import Waiting
from matching.quote_rules.n_second import Group
from tests.simulation import checkers
from tests.simulation.census import Census
from tests.simulation.day import Day, Failure

SEEDS = range(30)


def test_the_checkers_pass_while_every_mechanism_fires():
    census = Census()
    for seed in range(100):  # a change to the exchange alters each seed's day, so a rare mechanism may need more
        Day(seed, hooks=[census]).run()
        if seed >= SEEDS[-1] and not census.silent():
            break

    assert census.silent() == []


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
    order = orders.by_client_id.get((request.ticket.session, request.original_id))
    if order:
        order.priority += 1
    replace(orders, request)


def _ignore_away(_, incoming, price_cents):
    return incoming.side * (incoming.limit_cents - price_cents) >= 0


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
    assert {fault[0] for fault in FAULTS} == set(checkers.CHECKERS)
