"""A journal that is kept as small as it can be."""

from gateway.fix.tagvalue import value_of
from gateway.journal.archive import Archive
from gateway.journal.records import Received
from tests.crash.restarts import crash
from tests.end_to_end.peers import expect


def test_old_quotes_are_dropped_and_orders_and_trades_never(venue):
    exchange = venue(exchange={"snapshot_bytes": 1024, "journal_bytes": 0})
    maker, ann = exchange.logon("MM1", "ANN")
    archive, reports, orders = Archive(exchange.directory / "var"), [], []
    while len(archive.numbers("thin")) < 2:
        assert len(orders) < 1000
        for _ in range(10):
            reports += [each[17] for each in maker.quote("1.00", "1.20") if each[35] == "8"]
        orders.append(f"o{len(orders)}")
        reports += [each[17] for each in expect(ann.buy(1, "1.20", f"11={orders[-1]}"), "150=0", "39=2")]
    reports += [each[17] for each in maker.sync()]
    crash(exchange)
    assert len(exchange.get("/api/trades?limit=1000")) == len(orders)
    exchange.stop()

    def received(batches, kind):
        texts = (each.text for batch in batches for each in batch.inputs if isinstance(each, Received))
        return [value_of(text, 11) for text in texts if value_of(text, 35) == kind]

    history = list(archive.history())
    sent = [text for batch in history for each in batch.traffic for text in each.sent if value_of(text, 35) == "8"]
    assert received(history, "D") == orders
    assert sorted(value_of(text, 17) for text in sent) == sorted(reports)
    assert not received(archive.batches(1), "S") and len(received(history, "S")) < 10 * len(orders)
