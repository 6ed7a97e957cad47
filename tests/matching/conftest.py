import pytest

from tests.matching.venue import Venue


@pytest.fixture
def market():
    """A class with the default settings and four market-makers. For others, make a `Venue`."""
    return Venue()
