"""The stubs of `stub = true` run on whichever gateway is the primary."""

import signal
from contextlib import closing

from tests.end_to_end.peers import CALL, expect
from tests.end_to_end.running import RunningVenue, wait_for


def test_a_standby_starts_the_stubs_when_it_takes_over(cluster):
    first, second = gateways = [cluster.described({"ANN": {}}) for _ in range(2)]
    for each in gateways:
        each.config["away"] = [{"comp_id": "AWAY1", "stub": True}]
        each.start()
    assert second.http.get("/api/away/AWAY1/stub/quotes").status_code == 503

    first.stop(signal.SIGKILL)
    wait_for(lambda: second.http.get("/api/away/AWAY1/stub/quotes").is_success, "the takeover")
    second.post("/api/away/AWAY1/stub/sync")
    second.post("/api/away/AWAY1/stub/quotes", symbol=CALL, offer="1.15")
    ann = second.logon("ANN")
    reports = ann.buy(5, "1.20")
    second.post("/api/away/AWAY1/stub/sync")
    expect(reports + ann.sync(), "150=0", "39=2|31=1.15|30=AWAY1")


def test_on_the_manual_clock_stubs_answer_at_once_and_the_day_is_that_of_a_lone_venue(cluster, tmp_path):
    description = {
        "market": {"orders_per_second": 20, "makers": 0},
        "exchange": {"clock_start": "2027-01-04T09:00:00-06:00"},
    }
    lone = cluster.enter_context(closing(RunningVenue(tmp_path, {"ANN": {}}, **description)))
    clustered = cluster.described({"ANN": {}}, **description)
    for each in (lone, clustered):
        each.config["away"] = [{"comp_id": "AWAY1", "stub": True}]
        each.start()
        each.advance(5)
    assert {each["outcome"] for each in clustered.get("/api/linkage")} == {"filled"}
    assert clustered.get("/api/trades") == lone.get("/api/trades")
