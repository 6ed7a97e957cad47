"""Rule 6.2B(a): market orders are published before the open."""

from tests.end_to_end.peers import CALL, expect
from tests.end_to_end.running import maker


def test_only_a_subscriber_that_asks_is_sent_market_orders(venue, fix):
    sessions = {"MM1": maker("dpm"), "ANN": {}, "BOB": {}, "EVE": {}}
    running = venue(sessions, fix=fix, start="preopen", opening_delay=0)
    dpm, ann, asking, other = running.logon(*sessions)
    request = f"35=V|262=book|263=1|264=1|265=1|{{}}|146=1|55={CALL}"
    dpm.quote("1.00", "1.20")
    ann.buy(3)
    [whole] = asking.ask(request.format("267=3|269=0|269=1|269=4"))
    assert (whole.all(269), whole.all(270), whole.all(271)) == (
        ["0", "0", "1"],
        ["0", "1.00", "1.20"],
        ["3", "10", "10"],
    )
    [whole] = other.ask(request.format("267=2|269=0|269=1"))
    assert whole.all(270) == ["1.00", "1.20"]

    ann.buy(4)
    expect(asking.sync(), "35=X|268=1|279=1|269=0|270=0|271=7|58=MARKET")
    [sell] = ann.sell(2)
    expect(asking.sync(), "35=X|268=1|279=0|269=1|270=0|271=2|58=MARKET")
    assert running.get(f"/api/book/{CALL}")["market_orders"] == {"buy": 7, "sell": 2}
    assert running.get(f"/api/book/{CALL}/participants")["market_orders"] == {"buy": 7, "sell": 2}
    ann.ask(f"35=F|11=gone|41={sell[11]}|55={CALL}|54=2|60={sell[60]}")
    expect(asking.sync(), "35=X|268=1|279=2|269=1|270=0")
    assert other.sync() == []

    running.post("/api/classes/XYZ/open")
    running.advance(5)
    last = asking.sync()[-1]
    assert (last.all(279)[-1], last.all(269)[-1], last.all(270)[-1]) == ("2", "0", "0")
    assert "market_orders" not in running.get(f"/api/book/{CALL}")
