"""Each kind of timer is running when the gateway ends, and fires at its own time after the restart.

A kill is recovered by replay, and a stop from the snapshot. A lock's timer is not here: it ends with its quotes.
"""

import signal
from contextlib import closing

import pytest

from tests.crash.restarts import crash, resent, resume
from tests.end_to_end.hybrid import call
from tests.end_to_end.peers import expect
from tests.end_to_end.running import RunningVenue

SETTINGS = {
    "LNK": {"linkage_timeout": 3},
    "HAL": {"better_away": "hal", "hal_exposure": 1.5},
    "ALC": {"better_away": "hal", "hal_exposure": 1, "hal_allocation": 1},
    "NSC": {"n_second": 2},
    "AUT": {"auto_ex_max": 5, "auto_floor": 4},
    "INB": {"firm_principal_size": 10, "linkage_timeout": 3.5},
    "ROT": {"start": "preopen", "opening_delay": 0, "eop_period": 5, "opening_quote": "any"},
}
MAKER = {"role": "market-maker", "appointments": dict.fromkeys(SETTINGS, "mm")}


@pytest.mark.parametrize("how", [signal.SIGKILL, signal.SIGTERM])
def test_every_timer_rings_on_time(venue, how):
    sessions = {"MM1": MAKER, "ANN": {}, "BOB": {}, "AWAY2": {"role": "linkage"}}
    classes = [{"root": root, "series": [call(root)]} | each for root, each in SETTINGS.items()]
    exchange = venue(sessions, aways=["AWAY1"], classes=classes)
    away, clients = exchange.aways["AWAY1"], exchange.logon(*sessions)
    maker, ann, bob, inbound = clients
    away.accept()
    for root in SETTINGS:
        bob.sell(10, "1.20", f"55={call(root)}|47=C")
    for root in ("LNK", "HAL", "ALC"):
        away.quote("0.95", "1.15", symbol=call(root))
    for root in ("LNK", "HAL", "ALC", "AUT", "ROT"):
        expect(ann.buy(8, "1.20", f"11={root}|55={call(root)}")[:1], "150=0")
    [shown] = [each for each in maker.sync() if each.matches(f"35=S|55={call('ALC')}")]
    expect(maker.sell(4, "1.15", f"11=response|55={call('ALC')}|117={shown[117]}"), "150=0")
    expect(maker.buy(10, "1.20", f"11=NSC|55={call('NSC')}"), "150=0")
    inbound.buy(15, "1.20", f"11=INB|55={call('INB')}|59=3|47=P")
    exchange.post("/api/classes/ROT/open")
    exchange.advance(0.5)
    exchange.restart(how)
    resume(exchange, *clients)
    maker.quote("1.05", "1.25", more=f"55={call('ROT')}")

    now_s = 0.5
    for due_s, client, report in (
        (1, ann, "11=ALC|32=4|31=1.15"),
        (1.5, ann, "11=HAL|32=8|31=1.20"),
        (2, maker, "11=NSC|32=10|31=1.20"),
        (3, ann, "11=LNK|32=8|31=1.20"),
        (3.5, inbound, "11=INB|150=4|14=10|58=LINKAGE_TIMEOUT"),
        (4, ann, "11=AUT|32=8|31=1.20"),
        (5, ann, "11=ROT|32=8|31=1.20"),
    ):
        for step_s, times in ((round(due_s - now_s - 0.001, 3), 0), (0.001, 1)):
            exchange.advance(step_s)
            heard = client.sync()
            assert sum(each.matches(report) for each in heard) == times, (report, heard)
        now_s = due_s


def test_a_timer_that_fell_due_years_ago_rings_at_the_start(tmp_path):
    past = {"clock_start": "2020-01-02T09:00:00Z"}
    with closing(RunningVenue(tmp_path, exchange=past, auto_ex_max=5, auto_floor=4)) as exchange:
        exchange.start()
        ann, bob = exchange.logon("ANN", "BOB")
        bob.sell(10, "1.20")
        expect(ann.buy(8, "1.20"), "150=0", "150=D")
        exchange.config["exchange"] = {"fix_port": 0, "http_port": 0, "clock": "wall"}
        crash(exchange)
        resume(exchange, ann)
        expect(resent(ann, 5)[:1], "43=Y|32=8|31=1.20|60=20200102-09:00:04.000")
