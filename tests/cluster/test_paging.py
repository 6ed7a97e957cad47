"""A standby lets go of what the primary's checkpoints page out, and still knows it when it takes over."""

import signal

from tests.cluster.looking import until_role
from tests.crash.paged import bust, check_still_known, trade_and_cancel
from tests.end_to_end.peers import expect
from tests.end_to_end.running import wait_for

SMALL = {"snapshot_bytes": 2048, "journal_bytes": 0}


def until_paged(client, gateway, client_id):
    path = gateway.directory / "var/ended.pages"

    def is_paged():
        client.buy(1, "0.05", "59=3")
        return path.exists() and client_id.encode() in path.read_bytes()

    wait_for(is_paged, f"a page with {client_id}")


def test_pages_pass_from_primary_to_standby_to_a_new_gateway(cluster):
    first, second = cluster.gateway(exchange=SMALL), cluster.gateway(exchange=SMALL)
    maker, ann, bob = first.logon("MM1", "ANN", "BOB")
    exec_id = trade_and_cancel(maker, ann)
    until_paged(bob, second, "third")

    first.stop(signal.SIGTERM)
    until_role(second, "primary")
    ann = second.logon("ANN")
    check_still_known(second, ann, exec_id)
    expect(ann.buy(1, "0.05", "11=after|59=3"), "150=0", "150=4")
    second.stop(signal.SIGTERM)

    third = cluster.gateway(exchange=SMALL)
    until_role(third, "primary")
    ann = third.logon("ANN")
    check_still_known(third, ann, exec_id)
    expect(ann.status("after"), "39=4")
    bust(third, ann, exec_id)
