"""The built-in venue's series, with the house market-makers' prices. `hybrid load` quotes around those prices."""

from datetime import date
from typing import Final

from gateway.chains import Listing
from matching.series import Series

BUILT_IN_CHAIN: Final = tuple(
    Listing(Series("XYZ", date(2027, 1, 15), is_call, strike * 1000), bid_cents, ask_cents)
    for is_call, strike, bid_cents, ask_cents in (
        (True, 50, 100, 120),
        (False, 50, 90, 110),
        (True, 45, 520, 550),
        (False, 45, 10, 25),
        (True, 55, 20, 40),
        (False, 55, 500, 530),
    )
)
