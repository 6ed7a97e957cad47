"""No message, however damaged, draws a fault, an invalid reply or silence. `Rig.ask` checks each."""

from contextlib import closing

import pytest

from gateway.core.venue import Venue
from gateway.fix.tagvalue import value_of
from tests.end_to_end.peers import CALL, now
from tests.gateway.dialect.fuzzing import Rig, fuzz


@pytest.fixture
def rig(tmp_path):
    with closing(Rig(tmp_path)) as rig:
        yield rig


def test_damaged_messages_of_every_type(tmp_path):
    finds, reached = fuzz(tmp_path, seed=1, count=2000)
    assert finds == []
    assert {*Venue().dispatcher.routes, "W", "X", "Y", "8"} <= set(reached)


@pytest.mark.parametrize(("sender", "terms"), [("ANN2", "40=A"), ("ANN4", "40=K"), ("ANN4", "40=1|59=7")])
def test_a_drop_copy_leaves_out_a_value_that_its_readers_version_lacks(rig, sender, terms):
    [answer] = rig.ask(sender, f"35=D|11=a|21=1|55={CALL}|54=1|60={now()}|38=5|{terms}")
    assert value_of(answer, 150) == "8"


def test_the_rig_notices_a_fault(rig):
    rig.venue.engine.market.commands.clear()
    with pytest.raises(AssertionError, match="a fault was logged"):
        rig.ask("ANN2", f"35=H|11=a|55={CALL}|54=1")
