"""What a mechanism can rely on when it saves and restores its own state."""

import ast
from pathlib import Path
from typing import NotRequired, TypedDict

import pytest
from msgspec import Raw, msgpack

import matching
from gateway.core.venue import Venue as GatewayVenue
from gateway.support.errors import UserError
from matching import Engine
from matching.core.records import Due, Ref
from tests.matching.venue import CALL, MARKET_MAKER, Venue

SavedAlarm = TypedDict("SavedAlarm", {"order": Ref, "due": Due, "note": NotRequired[str]})


class Alarms:
    """A mechanism that the engine has never heard of. Its first release did not save `note`."""

    def __init__(self, engine):
        self.timers, self.rung = {}, []
        engine.market.store("alarms", list[SavedAlarm], self._save, self._restore)

    def _save(self, saving):
        return [{"order": saving.ref(order), "due": saving.due(timer)} for order, timer in self.timers.items()]

    def _restore(self, alarms, restoring):
        for saved in alarms:
            order, note = restoring.order(saved["order"]), saved.get("note", "no note")
            self.timers[order] = restoring.timer(saved["due"], lambda it=(order, note): self.rung.append(it))


def restart(market, state, mechanism=lambda engine: None):
    market.engine = Engine()
    made = mechanism(market.engine)
    market.engine.restore(state)
    return made


def test_a_new_mechanism_gets_back_its_orders_and_timers(market):
    market.buy("ANN", 5, "1.00")
    [order] = market.engine.market.open_orders["ANN"]
    Alarms(market.engine).timers[order] = market.engine.market.after(2, lambda: None)

    alarms = restart(market, market.engine.save(), Alarms)

    market.advance(1.999)
    assert alarms.rung == []
    market.advance(0.001)
    assert alarms.rung == [(*market.engine.market.open_orders["ANN"], "no note")]


def test_every_mechanism_that_a_snapshot_lacks_starts_empty(market):
    market.quote("MM1", "1.00-1.20", 10)

    alarms = restart(market, {name: market.engine.save()[name] for name in ("core", "parts")}, Alarms)

    assert alarms.timers == {}
    assert market.buy("ANN", 10, "1.20").fills == [("MM1", 10, "1.20")]


def test_a_books_watchers_keep_their_order_across_mechanisms():
    market = Venue(n_second=1, counting_period=1)
    market.sell("ANN", 5, "1.10")
    market.sell("ANN", 5, "1.15")
    market.buy("MM1", 5, "1.10", origin=MARKET_MAKER)
    market.buy("BOB", 50, "0.50", all_or_none=True)
    market.sell("ANN", 5, "1.05")
    market.buy("MM2", 5, "1.05", origin=MARKET_MAKER)

    restart(market, market.engine.save())

    first, waiting, second = market.engine.market.books[CALL].watchers
    assert (first.trade.price_cents, len(waiting.orders), second.trade.price_cents) == (110, 1, 105)


def test_a_watcher_that_no_mechanism_saves_is_an_error(market):
    market.buy("BOB", 50, "0.50", all_or_none=True)
    del market.engine.market.stored["contingencies"]

    with pytest.raises(TypeError, match=f"no mechanism saves the Waiting that watches {CALL}"):
        market.engine.save()


@pytest.mark.parametrize(
    ("name", "record", "said"),
    [
        ("alarms", [], "holds the state of alarms, which this release does not have"),
        (
            "day",
            {"seed": "1", "rotations": []},
            r"record of day is malformed: Expected `int`, got `str` - at `\$.seed`",
        ),
        ("contingencies", ["1"], "record of contingencies is malformed"),
        ("locks", [{"symbol": CALL}], "record of locks is malformed: Object missing required field"),
    ],
)
def test_a_snapshot_that_cannot_be_read_whole_is_refused(name, record, said):
    state = GatewayVenue().state()
    state.engine[name] = Raw(msgpack.encode(record))

    with pytest.raises(UserError, match=said):
        GatewayVenue(state)


def test_no_record_is_a_typed_dict_class_whose_annotations_mypyc_would_erase():
    trees = [ast.parse(path.read_text()) for path in Path(matching.__file__).parent.rglob("*.py")]
    classes = [node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.ClassDef)]

    assert classes
    assert [each.name for each in classes if any("TypedDict" in ast.unparse(base) for base in each.bases)] == []
