"""The faults that the simulation has found, each cut down to its few inputs."""

from matching import Side
from matching.commands import NewOrder, PaperOrder
from tests.simulation.day import Day
from tests.simulation.world import SYMBOLS


def test_a_customers_paper_order_is_still_a_customers_once_the_floor_session_has_replaced_it():
    day = Day(0)
    day.command(PaperOrder(NewOrder("FLOOR", "FLOOR", "P1", SYMBOLS[0], Side.BUY, 10, 100)))

    step = day.send("FLOOR", "G", [(11, "P2"), (41, "P1"), (55, SYMBOLS[0]), (54, 1), (38, 20), (40, 2), (44, "1.00")])

    order = day.engine.orders.by_client_id["FLOOR", "P2"]
    assert step.reports[0].kind == "5"
    assert (order.standing, order.ticket.on_floor) == ("customer", False)
