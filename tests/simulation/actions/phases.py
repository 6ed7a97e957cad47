"""Classes halt, close and open."""

from matching import commands
from tests.simulation.actions.drawing import action
from tests.simulation.actions.orders import respond_to_exposure
from tests.simulation.world import SERIES, TRADERS


@action(1)
def stop_trading(day):
    day.command(day.pick((commands.HaltClass, commands.CloseClass))(day.pick(list(SERIES))))


@action(2)
def prepare_for_rotation(day):
    """An opening quote, and orders that trade inside it, trade far outside it, or cannot all be filled."""
    if symbol := day.pick([symbol for symbol, book in day.engine.market.books.items() if not book.is_open] or [None]):
        day.send("MM1", "S", [(117, day.new_id()), (55, symbol), (132, "1.05"), (133, "1.20"), (134, 10), (135, 10)])
        for side, quantity, price in day.pick(
            (((1, 5, None),), ((1, 200, "2.00"), (2, 100, "2.00")), ((2, 150, None),))
        ):
            terms = [(38, quantity), (40, 2 if price else 1), (44, price), (59, day.pick("02"))]
            day.send(day.pick(TRADERS), "D", [(11, day.new_id()), (55, symbol), (54, side), *terms])


@action(1)
def contest_opening(day):
    """More market orders than an opening can fill, and then a response to one of the notices that expose them."""
    classes = [each for each in day.engine.market.classes.values() if each.rules.hal_opening and each.books]
    if not (option_class := day.pick([each for each in classes if each.state != "open"] or [None])):
        return
    symbol, side, shown = day.pick(list(option_class.books)), day.pick("12"), len(day.ledger.exposures)
    day.command(commands.OpenClass(option_class.root))
    day.send("MM1", "S", [(117, day.new_id()), (55, symbol), (132, "1.05"), (133, "1.20"), (134, 10), (135, 10)])
    for session in day.random.sample(("ANN", "ANN2", "BOB", "FLOOR"), 3):
        day.send(session, "D", [(11, day.new_id()), (55, symbol), (54, side), (38, day.pick((10, 60))), (40, 1)])
    while option_class.state == "rotation" and (due_ns := day.next_timer_soon_ns()):
        day.now_ns = max(day.now_ns, due_ns)
        day.command(commands.Tick())
    if len(day.ledger.exposures) > shown:
        respond_to_exposure(day)


@action(5)
def move_towards_open(day):
    """Far likelier than a halt or a close, so that most of a run is spent trading."""
    root = day.pick(list(SERIES))
    option_class = day.engine.market.classes[root]
    if option_class.state == "closed" and day.chance(0.7):
        day.command(commands.PreopenClass(root))
    elif option_class.state == "rotation":
        day.now_ns += 4 * 10**9
        day.command(commands.Tick())
    elif option_class.state != "open" or day.chance(0.02):
        day.command(commands.OpenClass(root))
    elif not all(book.is_open for book in option_class.books.values()):
        day.command(commands.ForceOpen(root, day.pick((None, *SERIES[root]))))
