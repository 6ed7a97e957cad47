"""What outlasts a connection, and a process."""

import signal

import pytest

from tests.end_to_end.peers import expect
from tests.end_to_end.running import maker, wait_for


def resent(client, port):
    """Log on again without a reset, and ask for every report."""
    expect([client.logon(port, "")], "35=A")
    return [message for message in client.ask("35=2|7=1|16=0") if message[35] == "8"]


@pytest.mark.parametrize("leave", ["drop", "logout"])
def test_quotes_always_go_and_orders_as_configured(venue, fix, leave):
    exchange = venue({"MM1": maker(), "ANN": {"cancel_on_disconnect": True}, "BOB": {}, "CAT": {}}, fix=fix)
    mm1, ann, bob, cat = exchange.logon("MM1", "ANN", "BOB", "CAT")
    mm1.quote("1.00", "1.20")
    ann.buy(1, "0.95", "11=goes")
    bob.buy(2, "0.90", "11=stays")
    for client in (bob, ann, mm1):
        getattr(client, leave)()
    wait_for(lambda: exchange.book() == ([("0.90", 2)], []), "only BOB's order to be left")

    expect(cat.sell(2), "150=0", "32=2|31=0.90")
    expect(resent(ann, exchange.fix_port), "150=0", "43=Y|11=goes|150=4|58=DISCONNECTED")
    expect(resent(bob, exchange.fix_port), "150=0", "43=Y|11=stays|39=2|32=2")
    expect(bob.status("stays"), "39=2|14=2")


@pytest.mark.parametrize("how", [signal.SIGTERM, signal.SIGKILL], ids=lambda how: how.name)
def test_orders_and_ids_survive_a_restart(venue, fix, how):
    exchange = venue(fix=fix)
    mm1, ann, bob = exchange.logon("MM1", "ANN", "BOB")
    mm1.quote("0.90", "1.20")
    before = ann.buy(10, "1.00", "11=kept|1=ACCT") + bob.sell(4, "1.00") + bob.sell(0, "1.00") + ann.sync()

    exchange.restart(how)

    assert exchange.book() == ([("1.00", 6)], [])
    for client in (ann, bob):
        expect([client.logon(exchange.fix_port, "")], "35=A")
    after = expect(ann.buy(1, "1.00", "11=kept"), "103=6") + expect(bob.sell(6, "1.00"), "150=0", "39=2")
    after += expect(ann.sync(), f"11=kept|1=ACCT|37={before[0][37]}|39=2|32=6|14=10")
    assert len({report[17] for report in before + after}) == len(before + after) == 9
    assert after[1][37] not in {report[37] for report in before}


def test_a_drop_copy_session_cannot_trade(venue, fix):
    copy = venue({"COPY": {"role": "drop-copy"}}, fix=fix).logon("COPY")
    expect(copy.buy(1, "1.00"), "150=8|58=NOT_PERMITTED")
    expect(copy.quote("1.00", "1.20"), "297=5|58=NOT_APPOINTED")
