"""The stubs of `stub = true` run on whichever gateway is the primary."""

import signal

from tests.end_to_end.peers import CALL, expect
from tests.end_to_end.running import wait_for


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
