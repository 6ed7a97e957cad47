"""HAL during the day. We offer 25 at 1.20, and the stub 25 at 1.15. Each test runs again in the mirror."""

import pytest

from tests.end_to_end.peers import expect


def opened(pit, root="HAL"):
    pit = pit(root)
    pit.quote("MM1", "1.00", "1.20")
    pit.open()
    pit.away("0.95", "1.15")
    return pit


def expose(pit, quantity=10, more=""):
    """The field with which an order responds."""
    pit.buy("ANN", quantity, "1.20", more)
    [shown], _ = (expect(pit.heard(name), f"35=S|132=1.15|134={quantity}|133=") for name in ("MM1", "MM2"))
    return f"117={shown[117]}"


def test_responses_share_the_order_with_no_entitlement(pit):
    pit = opened(pit)
    response = expose(pit)
    pit.advance(0.9)
    pit.sell("MM1", 10, "1.15", response)
    pit.advance(0.499)
    pit.sell("MM2", 500, "1.15", response)  # counts as 10
    expect(pit.heard("ANN"))
    pit.advance(0.001)
    for name in ("MM1", "MM2"):
        expect(pit.heard(name), "32=5|31=1.15", "150=4|58=HAL_ENDED")
    assert pit.heard("ANN")[-1].matches("39=2|31=1.15|30=HYBRID")
    expect(pit.sent())


@pytest.mark.parametrize(("origin", "kind"), [("C", "A"), ("B", "P")])
def test_what_is_not_taken_goes_away(pit, origin, kind):
    pit = opened(pit)
    pit.sell("MM2", 4, "1.15", expose(pit, more=f"47={origin}"))
    pit.advance(0.5)
    expect(pit.sent(), f"38=6|44=1.15|47={kind}")
    expect(pit.heard("ANN"), "32=4|30=HYBRID", "32=6|30=AWAY1|39=2")


@pytest.mark.parametrize(("root", "is_shown"), [("HAL", False), ("ALL", True)])
def test_an_outsider_is_shown_it_only_where_all_may_be(pit, root, is_shown):
    pit = opened(pit, root)
    response = expose(pit)
    assert [len(pit.heard(name)) for name in ("EVE", "BOB", "ANN", "AWAY1")] == [is_shown, 0, 0, 0]
    expect([pit.sell("EVE", 10, "1.15", response)], "150=0" if is_shown else "150=8|58=NOT_APPOINTED")


def test_the_agent_of_an_order_at_the_top_is_shown_it(pit):
    pit = opened(pit)
    pit.sell("BOB", 1, "1.20")
    response = expose(pit)
    expect(pit.heard("BOB"), "35=S|132=1.15")
    expect([pit.sell("BOB", 10, "1.15", response)], "150=0")


def test_a_bad_or_late_response_is_rejected(pit):
    pit = opened(pit)
    response = expose(pit)
    for answer in (pit.buy("MM2", 10, "1.15", response), pit.sell("MM2", 10, "1.20", response)):
        expect([answer], "150=8|58=BAD_RESPONSE")
    pit.advance(1)
    expect([pit.sell("MM2", 10, "1.15", response)], "150=8|58=TOO_LATE: QuoteID (117)")


def test_an_opposite_order_trades_at_once(pit):
    pit = opened(pit)
    expose(pit)
    pit.sell("BOB", 10, "1.10")
    expect(pit.heard("ANN"), "39=2|31=1.15|30=HYBRID")


def test_a_rival_ends_the_exposure(pit):
    pit = opened(pit)
    expose(pit)
    pit.buy("BOB", 5, "1.15")
    expect(pit.heard("ANN"), "39=2|31=1.15|30=AWAY1")


def test_the_initial_bbo_holds_when_both_markets_move_off(pit):
    pit = opened(pit)
    expose(pit)
    pit.away("0.95", "1.40")
    pit.quote("MM1", "1.00", "1.30")
    pit.advance(1)
    expect(pit.heard("ANN") + pit.heard("MM1"), "39=2|31=1.20|30=HYBRID", "54=2|32=10|31=1.20")


def test_an_order_that_is_no_longer_marketable_is_booked(pit):
    pit = opened(pit)
    pit.buy("ANN", 10, "1.15")
    pit.away("0.95", "1.40")
    pit.advance(1)
    assert pit.book()[0] == [("1.15", 10), ("1.00", 25)]


def test_in_a_class_listed_only_here_the_rest_goes_to_the_floor(pit):
    pit = pit("ONE")
    pit.quote("MM1", "1.00", "1.20")
    pit.buy("ANN", 30)
    pit.open()
    pit.advance(1)
    expect(pit.heard("ANN"), "32=25|31=1.20", "150=D|151=5|58=ROUTED_PAR")
