"""A reset frees every ClOrdID, also when a restart takes its cancels from their reports."""

from gateway.config.schema import ClassConfig, Config, SessionConfig
from gateway.config.setup import Setup
from gateway.core.venue import Venue
from gateway.journal.records import Batch, Commanded, Configured, LoggedOn, Received, Traffic
from matching.commands import ResetMarket
from tests.simulation.test_following import NOW_NS, recovered, restart
from tests.simulation.world import SYMBOLS


def test_the_id_of_an_order_that_a_reset_cancelled_may_be_used_again():
    config = Config(classes=(ClassConfig("XYZ", series=(SYMBOLS[0],)),), sessions=(SessionConfig("ANN"),))
    order = Received(NOW_NS, "ANN", 2, f"35=D|11=A|55={SYMBOLS[0]}|54=1|38=1|40=2|44=1.00|".replace("|", "\x01"))
    true, logon = Venue(), LoggedOn(NOW_NS, "ANN")
    inputs = [Configured(NOW_NS, Setup.of(config)), logon, order, Commanded(NOW_NS, ResetMarket())]
    batches = [Batch([given], [Traffic("ANN", 0, 0, [body for _, body in true.handle(given)])]) for given in inputs]

    venue = recovered(batches, 2)

    assert restart(venue) == []
    venue.handle(logon)
    [(_, report)] = venue.handle(order)
    assert "\x01150=0\x01" in report
