"""No report calls a live order dead."""

import pytest

from tests.end_to_end.peers import expect


def test_a_status_request_over_the_rate_limit(venue, fix):
    ann = venue({"ANN": {"rate_limit": 1}}, fix=fix).logon("ANN")
    [order] = ann.buy(5, "1.00")
    answers = [ann.status(order[11])[0] for _ in range(5)]
    expect(answers, *["37=1|39=0|151=5"] * 5)
    assert any(each.matches("58=RATE_LIMITED") for each in answers)


def test_a_refused_mass_status_does_not_say_that_nothing_is_open(venue):
    ann = venue(fix="4.4", tables={"limits": {"status_orders": 1}}).logon("ANN")
    ann.buy(1, "1.00"), ann.buy(1, "1.00")
    expect(ann.ask("35=AF|584=all|585=7"), "35=8|37=NONE|39=8|584=all|911=|912=Y|58=TOO_MANY_ORDERS")


@pytest.mark.parametrize("more", ["", "44=1.001", "55=NONE|54=2", "38=", "110=1"])
def test_any_client_id_of_a_live_order_again(members, more):
    _, ann, bob = members
    [first] = ann.buy(5, "1.00")
    [second] = ann.replace(first[11], 8, "1.00")
    bob.sell(3, "1.00"), ann.sync()
    for used in (first[11], second[11]):
        state = f"37={first[37]}|39=1|38=8|14=3|151=5|54=1"
        expect(ann.buy(1, "0.50", f"11={used}|{more}"), f"150=8|103=6|11={used}|{state}|58=DUPLICATE_ORDER")


def test_a_cancel_that_cannot_be_read_has_its_orders_state(members):
    ann = members[1]
    [order] = ann.buy(5, "1.00")
    expect(ann.cancel(order[11], f"11={'x' * 200}"), f"35=9|37={order[37]}|39=0")


def test_drop_copies_of_a_duplicate(venue, fix):
    readers = {"OLD": {"role": "drop-copy", "fix": "4.2"}, "NEW": {"role": "drop-copy", "fix": "4.4"}}
    ann, old, new = venue({"ANN": {}} | readers, fix=fix).logon("ANN", *readers)
    ann.buy(5, "1.00", "11=A"), ann.buy(1, "1.00", "11=A")
    expect(old.sync(), "150=0|32=0|31=0", "150=8|39=0|151=5|32=0|31=0")
    expect(new.sync(), "150=0|32=|31=", "150=8|39=0|151=5|32=|31=")
