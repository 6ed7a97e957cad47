"""Real NATS servers on loopback, and real gateways on them."""

from contextlib import ExitStack, closing

import pytest

from benchmarks.nats_servers import MISSING, PROGRAM, NatsServers
from tests.end_to_end.running import RunningVenue


class Cluster(ExitStack):
    def __init__(self, new_directory, servers):
        super().__init__()
        self.new_directory, self.gateways = new_directory, []
        self.nats = self.enter_context(NatsServers(new_directory("nats"), servers))

    def described(self, *sessions, unit="one", takeover_seconds=1, **description):
        """A gateway that has not started, with a data_dir of its own. The description is RunningVenue's."""
        cluster = {"servers": self.nats.urls, "unit": unit} | (
            {"takeover_seconds": takeover_seconds} if takeover_seconds else {}
        )
        venue = RunningVenue(self.new_directory(unit), *sessions, tables={"cluster": cluster}, **description)
        self.gateways.append(self.enter_context(closing(venue)))
        return venue

    def gateway(self, *sessions, **description):
        venue = self.described(*sessions, **description)
        venue.start()
        return venue


def _cluster(tmp_path_factory, servers):
    if not PROGRAM:
        pytest.skip(MISSING)
    with Cluster(tmp_path_factory.mktemp, servers) as cluster:
        cluster.nats.start_all()
        yield cluster
    for each in cluster.gateways:
        if each.process:
            each.check_log()


@pytest.fixture
def cluster(tmp_path_factory):
    """A cluster on one NATS server, which needs no election."""
    yield from _cluster(tmp_path_factory, 1)


@pytest.fixture
def cluster_of_three(tmp_path_factory):
    yield from _cluster(tmp_path_factory, 3)
