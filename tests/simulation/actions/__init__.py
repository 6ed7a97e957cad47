"""What can happen next. An action is a function of the day that gives it an input or two; `@action` weights it."""

from tests.simulation.actions import away, floor, officials, orders, phases, quotes, waiting
from tests.simulation.actions.drawing import WEIGHTS

# A seed's day depends on the actions' order, so that is fixed here and not by the order of imports.
ACTIONS = {
    function: weight
    for module in (orders, quotes, officials, phases, away, floor, waiting)
    for function, weight in WEIGHTS.items()
    if function.__module__ == module.__name__
}
