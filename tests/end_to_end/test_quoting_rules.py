"""The risk monitor in a group, Preferred Market-Makers, memberships, and requests for quotes in an ETF class."""

import pytest

from tests.end_to_end.hybrid import call
from tests.end_to_end.peers import entry, expect

TWENTY = [f"RSK270115C{dollars:05d}000" for dollars in range(1, 21)]
CLASSES = [
    {"root": "RSK", "series": TWENTY, "n_second": 1},
    {"root": "PRF", "series": [call("PRF")], "preferred_market_makers": ["B"]},
    {"root": "IDX", "series": [call("IDX")], "kind": "index", "n_second": 1},
    {"root": "ETF", "series": [call("ETF")], "kind": "etf"},
]
MM = dict.fromkeys(("XYZ", "RSK", "PRF", "IDX", "ETF"), "mm")
SESSIONS = {
    "A": {"role": "market-maker", "appointments": MM, "qrm": {"RSK": {"contracts": 10, "seconds": 5}}},
    "B": {"role": "market-maker", "appointments": MM},
    "LEAD": {"role": "market-maker", "appointments": {"PRF": "dpm", "IDX": "lmm"}, "memberships": 2},
    "ANN": {"cancel_on_disconnect": True},
}


@pytest.fixture(scope="module")
def exchange(module_venue):
    return module_venue(SESSIONS, classes=CLASSES)


@pytest.fixture
def logon(exchange):
    present = []

    def in_class(root, *names):
        present.extend(exchange.logon(name) for name in names)
        for client in present:
            client.symbol = call(root)
        return present

    yield in_class
    for client in present:
        client.logout()


def traded(messages):
    return sum(int(each[32] or 0) for each in messages)


def duty(exchange, root, firm):
    return next(each for each in exchange.get("/api/obligations") if (each["class"], each["firm"]) == (root, firm))


def test_a_mass_quote_that_starts_twenty_groups_stops_one_price_past_its_risk_limit(exchange, logon):
    maker, ann = logon("RSK", "A", "ANN")
    for symbol in TWENTY:
        ann.sell(10, "1.10", f"55={symbol}")
    expect(
        maker.mass_quote([entry(n, each, "1.10", "1.30") for n, each in enumerate(TWENTY)]), "297=0", "58=QRM_TRIPPED"
    )
    exchange.advance(1)
    expect(maker.sync(), "32=10", "32=10")
    assert traded(ann.sync()) == 20


@pytest.mark.parametrize(("named", "shares"), [("A", [6, 6, 8]), ("B", [6, 8, 6])])
def test_only_a_listed_firm_can_be_preferred(logon, named, shares):
    *makers, ann = logon("PRF", "A", "B", "LEAD", "ANN")
    for maker in makers:
        maker.quote("1.00", "1.20", 50)
    ann.buy(20, "1.20", f"5941={named}")
    assert [traded(maker.sync()) for maker in makers] == shares


def test_with_no_list_a_firm_that_is_named_owes_90_percent(exchange, logon):
    [ann] = logon("XYZ", "ANN")
    ann.buy(1, "1.00", "5941=A")
    assert [duty(exchange, "XYZ", firm)["series_percent"] for firm in "AB"] == [90, 60]


def test_two_memberships_count_once_in_a_group(exchange, logon):
    ann, *makers = logon("IDX", "ANN", "LEAD", "B")
    ann.sell(60, "1.10")
    for maker in makers:
        maker.quote("1.10", "1.30", 60)
    exchange.advance(1)
    assert [traded(maker.sync()) for maker in makers] == [30, 30]


def test_a_firm_that_ignores_every_rfq_in_an_etf_class_misses_its_duty(exchange, logon):
    ann, maker = logon("ETF", "ANN", "B")
    maker.quote("1.00", "1.20")
    ann.ask(f"35=R|131=R1|146=1|55={ann.symbol}")
    exchange.advance(31)
    assert [duty(exchange, "ETF", firm)["met"] for firm in "AB"] == [False, True]
