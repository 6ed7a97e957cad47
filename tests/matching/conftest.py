import pytest

from tests.matching.venue import BUY, SELL, Facing, Venue


@pytest.fixture
def market():
    """A class with the default settings and four market-makers. For others, make a `Venue`."""
    return Venue()


@pytest.fixture(params=[BUY, SELL], ids=["buying", "selling"])
def at(request):
    """Runs a test on both sides: `at.side`, `at.contra`, and `at("1.25")` for a price."""
    return Facing(request.param)
