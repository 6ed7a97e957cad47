"""Three NATS servers, two gateways and real QuickFIX clients. Whatever dies, their ledgers equal the exchange's."""

import signal
import time

import pytest

from gateway.history.messages import journals
from gateway.support.errors import UserError
from tests.cluster.looking import role, stream, until_role
from tests.crash.crowd import SESSIONS, Crowd
from tests.end_to_end.running import wait_for

pytestmark = pytest.mark.timeout(240)


@pytest.fixture
def floor(cluster_of_three, tmp_path):
    """The crowd, the primary and the standby, with the default takeover_seconds."""
    cluster = cluster_of_three
    ports = [cluster.nats.reserve_port() for _ in range(2)]
    with Crowd(tmp_path, seed=1, ports=ports) as crowd:
        crowd.begin()
        gateways = [
            cluster.gateway(
                SESSIONS,
                takeover_seconds=None,
                aways={"AWAY1": crowd.stub.fix_port},
                exchange={"fix_port": port, "clock": "wall", "snapshot_bytes": 20_000, "journal_bytes": 100_000},
                linkage_timeout=0.5,
            )
            for port in ports
        ]
        assert [role(each) for each in gateways] == ["primary", "standby"]
        crowd.barrier()
        crowd.trade(1)
        yield crowd, *gateways


def settle(crowd, primary):
    crowd.barrier()
    crowd.trade(0.5)
    counts = crowd.audit(primary)
    assert counts["trades"] and counts["linkage orders"]
    wait_for(lambda: check_journal(crowd, primary), "every stream to have a leader")


def check_journal(crowd, primary):
    """False while it cannot be read. Trading needs only one of the unit's streams, and each has its own election."""
    try:
        with journals(primary.config_path) as archives:
            crowd.check_journal(archives["one"])
    except UserError as error:
        if "cannot read the cluster's journal" not in str(error):
            raise
        return False
    return True


def trade_until_primary(crowd, gateway):
    wait_for(lambda: (crowd.trade(0), time.sleep(0.1), role(gateway) == "primary")[-1], "a takeover")


def once_well(*gateways):
    """The primary and the standby, whichever way round an outage has left them."""
    wait_for(lambda: sorted(map(role, gateways)) == ["primary", "standby"], "a primary and a standby")
    return sorted(gateways, key=role)


def test_the_primary_is_killed_and_then_its_successor(floor):
    crowd, primary, standby = floor
    for _ in range(2):
        primary.stop(signal.SIGKILL)
        crowd.expect_logons()
        primary.config["exchange"]["data_dir"] = "new"  # its disk is lost with it
        trade_until_primary(crowd, standby)
        crowd.barrier()
        primary.start()
        assert role(primary) == "standby"
        crowd.trade(1)
        primary, standby = standby, primary

    settle(crowd, primary)


def test_the_primary_is_paused_and_resumed(floor):
    crowd, primary, standby = floor

    primary.process.send_signal(signal.SIGSTOP)
    crowd.expect_logons()
    trade_until_primary(crowd, standby)  # these orders wait in the old primary's sockets
    primary.process.send_signal(signal.SIGCONT)
    crowd.trade(0.5)

    wait_for(lambda: primary.log("stepped down"), "the old primary to step down")
    until_role(primary, "standby")
    settle(crowd, standby)


def test_the_nats_server_that_leads_the_stream_is_killed_and_then_the_primary(cluster_of_three, floor):
    crowd, primary, standby = floor
    placing = stream(cluster_of_three).cluster
    assert len(placing.replicas) == 2  # besides the leader

    cluster_of_three.nats.kill(int(placing.leader))
    crowd.trade(1)
    crowd.barrier()
    primary, standby = once_well(primary, standby)
    primary.stop(signal.SIGKILL)
    crowd.expect_logons()
    trade_until_primary(crowd, standby)

    settle(crowd, standby)


def test_two_nats_servers_of_three_are_down_for_a_while(cluster_of_three, floor):
    crowd, primary, standby = floor

    for number in (0, 1):
        cluster_of_three.nats.kill(number)
    crowd.trade(1)
    wait_for(lambda: primary.log("stepped down"), "the primary to give up")
    crowd.expect_logons()
    for number in (0, 1):
        cluster_of_three.nats.start(number)

    settle(crowd, once_well(primary, standby)[0])
