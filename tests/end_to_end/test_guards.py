"""Self-match prevention and the price check, over FIX and HTTP."""

import signal

import pytest

from tests.end_to_end.peers import PUT, entry, expect
from tests.end_to_end.running import maker

DESK = {"firm": "MM1", "origin": "F", "cancel_on_disconnect": True}
SESSIONS = {"MM1": maker("dpm"), "DESK": DESK, "SAFE": DESK | {"self_match": "cancel-oldest"}, "ANN": {}}


@pytest.fixture(scope="module")
def guarded(module_venue, fix):
    return module_venue(SESSIONS, fix=fix, price_check=0.20)


@pytest.fixture
def firm(guarded):
    clients = guarded.logon("MM1", "DESK", "SAFE")
    yield clients
    for client in clients:
        client.logout()


def test_a_sessions_setting_covers_the_firms_other_sessions_and_a_tag_overrides_it(firm):
    _, desk, safe = firm
    desk.sell(5, "1.20")

    expect(safe.buy(5, "1.20", "2964=1"), "150=0", "150=4|58=SELF_MATCH")
    expect(safe.buy(1, "1.20", "2362=other"), "150=0", "39=2")
    expect(safe.buy(5, "1.20"), "150=0")
    expect(desk.sync(), "32=1", "150=4|14=1|58=SELF_MATCH")


def test_a_replace_keeps_the_instruction(firm):
    quoter, desk, _ = firm
    quoter.quote("1.00", "1.20")
    [order] = desk.buy(5, "1.10", "2964=3")

    expect(desk.replace(order[11], 5, "1.20"), "150=5", "150=4|58=SELF_MATCH")
    expect(quoter.sync(), "35=b|58=SELF_MATCH")


@pytest.mark.parametrize("place", ["quote", "before", "after", "after many"])
def test_quotes_take_the_tags(firm, place):
    quoter, desk, _ = firm
    desk.sell(5, "1.00", "2362=x")
    tags = "2964=2|2362=x"
    entries = [entry(f"p{n}", PUT) for n in range(20 if place == "after many" else 0)] + [entry("e")]

    if place == "quote":
        answers = quoter.quote("1.00", "1.20", more=tags)
    elif place == "before":
        answers = quoter.mass_quote(entries, more=tags)
    else:
        answers = quoter.mass_quote([*entries[:-1], f"{entries[-1]}|{tags}"])

    expect(answers, "297=0")
    expect(desk.sync(), "150=4|58=SELF_MATCH")


def test_a_bad_instruction_is_named(firm):
    quoter, desk, _ = firm
    why = "58=UNSUPPORTED: SelfMatchPreventionInstruction (2964)=4"

    expect(desk.buy(5, "1.20", "2964=4"), f"150=8|{why}")
    expect(quoter.mass_quote([entry("e")], more="2964=4"), f"297=5|{why}")


def test_the_price_check_is_changed_over_http_and_outlasts_a_crash(venue):
    running = venue(SESSIONS, price_check=0.20)
    ann = running.logon("ANN")
    ann.sell(5, "1.20")
    ann.sell(5, "1.50")
    ann.sell(5, "1.55")
    expect(ann.buy(1, "1.45"), "150=8|58=PRICE_CHECK: Price (44)=1.45")
    assert running.http.post("/api/classes/XYZ/price-check", json={"amount": "0"}).json()["code"] == "BAD_PRICE"
    assert running.http.post("/api/classes/XYZ/price-check", json={"amount": "0.30"}).json()["price_check"] == "0.30"
    running.restart(signal.SIGKILL)

    reports = running.logon("DESK").buy(15)

    expect(reports, "150=0", "31=1.20", "31=1.50", "150=D|151=5|58=PRICE_CHECK")
    settings = {each["comp_id"]: each["self_match"] for each in running.get("/api/sessions")}
    assert (settings["SAFE"], settings["DESK"]) == ("cancel-oldest", "allow")
