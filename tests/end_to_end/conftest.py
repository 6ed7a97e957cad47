"""Venues for tests to talk to. running.py has their description, and peers.py the clients.

def test_a_customer_lifts_the_offer(venue, fix):
    maker, ann = venue(fix=fix, algorithm="pro-rata").logon("MM1", "ANN")
    maker.quote("1.00", "1.20")
    expect(ann.buy(5, "1.20"), "150=0", "39=2|32=5|31=1.20")
"""

import pytest

from tests.end_to_end import day, hybrid
from tests.end_to_end.journals import check_journals
from tests.end_to_end.peers import CALL, PENNY, PUT, STRIKES, expect
from tests.end_to_end.running import RunningVenue, maker


def _venues(tmp_path_factory):
    started = []

    def start(*sessions, is_forked=True, **description):
        started.append(RunningVenue(tmp_path_factory.mktemp("venue"), *sessions, **description))
        started[-1].start(is_forked)
        return started[-1]

    yield start
    for each in started:
        each.close()
    for each in started:
        each.check_log()
        check_journals(each.directory)


@pytest.fixture(autouse=True)
def _journals_of_other_venues(request):
    """A venue that a test starts by itself, under `tmp_path`, is held to the specification too."""
    directory = request.getfixturevalue("tmp_path") if "tmp_path" in request.fixturenames else None
    yield
    if directory:
        check_journals(directory)


@pytest.fixture
def venue(tmp_path_factory):
    """Starts venues, ends them after the test, and fails it if one logged a fault or broke the specification."""
    yield from _venues(tmp_path_factory)


@pytest.fixture(scope="module")
def module_venue(tmp_path_factory):
    """The same, for a module's fixture to share between tests."""
    yield from _venues(tmp_path_factory)


@pytest.fixture(scope="module", params=["4.2", "4.4"])
def fix(request):
    return request.param


@pytest.fixture(scope="module")
def shared_venue(module_venue, fix):
    """XYZ in nickels and PNY in pennies, for tests that need no settings of their own. Use it through `members`."""
    sessions = {"MM1": maker("dpm"), "ANN": {"cancel_on_disconnect": True}, "BOB": {"cancel_on_disconnect": True}}
    pennies = {"root": "PNY", "series": [PENNY], "ticks": "penny"}
    return module_venue(sessions, fix=fix, series=[CALL, PUT, *STRIKES], classes=[pennies])


@pytest.fixture(scope="module")
def _shared_clients(shared_venue):
    return [shared_venue.client(name) for name in ("MM1", "ANN", "BOB")]


@pytest.fixture
def members(shared_venue, _shared_clients):
    """MM1, ANN and BOB on the shared venue. Logging out empties its books; ClOrdIDs stay used."""
    for client in _shared_clients:
        expect([client.logon(shared_venue.fix_port)], "35=A")
    yield _shared_clients
    for client in _shared_clients:
        client.logout()


@pytest.fixture(scope="module")
def hybrid_venue(module_venue, fix):
    """A class for each Hybrid mechanism. Use it through `crowd`."""
    return module_venue(hybrid.SESSIONS, fix=fix, classes=hybrid.CLASSES, counting_period=1)


@pytest.fixture
def crowd(hybrid_venue):
    """`crowd("NSC", "MM1", "ANN")` logs those on, to trade that class's call. Logging out empties the books."""
    present = []

    def logon(root, *names):
        for name in names:
            present.append(hybrid_venue.logon(name))
            present[-1].symbol = hybrid.call(root)
        return present[-len(names) :]

    yield logon
    for client in present:
        client.logout()
    hybrid_venue.advance(60)


@pytest.fixture(scope="session")
def day_venue(tmp_path_factory):
    """A venue with two real stubs as its away markets. Use it through `pit`."""
    with day.running(tmp_path_factory) as running:
        yield running


@pytest.fixture(params=["buy", "sell"])
def pit(day_venue, request):
    """`pit("HAL")` begins a new day in that class. The test runs as written, and again in the mirror."""
    return lambda root="XYZ", **options: day.Pit(*day_venue, root, request.param, **options)
