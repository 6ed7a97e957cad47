"""A header's routing fields come back reversed, on every reply and later report."""

import signal

import pytest

from tests.end_to_end.peers import CALL, ROUTING_TAGS, entry, expect, now
from tests.end_to_end.running import maker

SENT = "50=TRADER|142=NY|115=FUND|116=DESK|144=LDN|57=PIT|143=CHI|128=HUB|129=SUB|145=FRA"
BACK = "57=TRADER|143=NY|128=FUND|129=DESK|145=LDN|50=PIT|142=CHI|115=HUB|116=SUB|144=FRA"
NONE = "|".join(f"{tag}=" for tag in ROUTING_TAGS)


def test_every_reply(members, fix):
    mm, _, _ = members
    requests = [
        f"35=D|{mm.terms(1, 1, '1.001')}",
        f"35=D|{mm.terms(1, 1, '1.00')}|59=3",
        f"35=D|{mm.terms('Z', 1, '1.00')}",  # a session-level Reject
        f"35=F|11=x|41=none|55={CALL}|54=1|60={now()}",
        f"35=G|41=none|{mm.terms(1, 1, '1.00')}",
        f"35=H|11=none|55={CALL}|54=1",
        f"35=S|117=q|55={CALL}|132=1.00|133=1.20|134=10|135=10",
        f"35=i|117=q|296=1|302=1|295=1|{entry('e')}",
        f"35=i|117=q|296=1|302=1|295=1|{entry('e', bid='1.30')}",
        f"35=a|55={CALL}",
        "35=Z|117=z|298=4",
        "35=R|131=r|146=1|55=NONE",
        *(f"35=V|262=v|263=0|264=1|267=1|269=0|146=1|55={name}" for name in (CALL, "NONE")),
        *(f"35=e|324=e|263=0|55={name}" for name in (CALL, "NONE")),
        *(f"35=g|335=g|263=0|336={name}" for name in ("XYZ", "NONE")),
        f"35=c|320=c|321=0|55={CALL}",
        "35=K|66=list|60=20270104-14:30:00",
    ]
    if fix == "4.4":
        requests += [f"35=q|11=q|530=7|60={now()}", "35=AF|584=m|585=7", f"35=x|320=x|559=0|55={CALL}"]
    for request in requests:
        replies = mm.ask(f"{request}|{SENT}")
        expect(replies, *[BACK] * max(1, len(replies)))
    expect(mm.ask("35=K|66=list|60=20270104-14:30:00"), f"35=j|379=list|{NONE}")


def test_session_replies(shared_venue):
    mm = shared_venue.client("MM1")
    expect([mm.logon(shared_venue.fix_port, "141=Y|50=TRADER")], "35=A|57=TRADER")
    mm.send("35=1|112=t|50=OTHER")
    expect([mm.read()], "35=0|57=OTHER")
    expect(mm.logout(), f"35=5|{NONE}")


def test_a_request_about_an_order_is_answered_to_its_own_sender(members):
    _, ann, bob = members
    [order] = ann.buy(5, "1.00", "50=ONE")
    expect(ann.status(order[11], "50=TWO"), "57=TWO")
    expect(ann.status(order[11]), "57=ONE")
    [order] = expect(ann.replace(order[11], 6, "1.00"), "150=5|57=ONE")
    [order] = expect(ann.replace(order[11], 7, "1.00", "50=THREE"), "150=5|57=THREE")
    expect(bob.sell(1, "1.00"), NONE, NONE)
    expect(ann.sync(), "32=1|57=THREE")
    expect(ann.cancel(order[11], "115=FOUR"), "150=4|128=FOUR|57=")


@pytest.mark.parametrize(("length", "is_kept"), [(128, True), (129, False)])
def test_a_value_has_a_limit(members, length, is_kept):
    expect(members[1].buy(1, "1.00", f"50={'x' * length}"), f"150=0|57={'x' * length * is_kept}")


def test_subscriptions(venue, fix):
    exchange = venue(fix=fix)
    ann, bob = exchange.logon("ANN", "BOB")
    ann.ask(f"35=V|262=v|263=1|264=1|265=1|267=1|269=0|146=1|55={CALL}|50=BOOK")
    ann.ask(f"35=e|324=e|263=1|55={CALL}|50=SERIES")
    ann.ask("35=g|335=g|263=1|50=CLASS")
    bob.buy(1, "1.00")
    expect(ann.sync(), "35=X|57=BOOK")
    exchange.post("/api/classes/XYZ/halt")
    expect(ann.sync()[:2], "35=h|57=CLASS", "35=f|57=SERIES")


@pytest.mark.parametrize("how", [signal.SIGTERM, signal.SIGKILL])
def test_later_reports_across_a_restart_and_in_a_resend(venue, fix, how):
    exchange = venue({"MM1": maker("dpm"), "ANN": {}, "COPY": {"role": "drop-copy"}}, fix=fix)
    ann = exchange.logon("ANN")
    expect(ann.buy(5, "1.20", SENT), f"150=0|{BACK}")
    exchange.restart(how)
    mm, copy = exchange.logon("MM1", "COPY")
    _, fill = expect(mm.mass_quote([entry("e")], more="115=QUOTER"), "35=b|128=QUOTER", "32=5|128=QUOTER")
    exchange.post(f"/api/trades/{fill[17]}/nullify", official="OFFICIAL")
    expect(mm.sync(), f"19={fill[17]}|128=QUOTER")
    expect(copy.sync(), *[NONE] * 4)
    ann.logon(exchange.fix_port, "")
    reports = [each for each in ann.ask("35=2|7=1|16=0") if each[35] == "8"]
    expect(reports, *[f"43=Y|{BACK}"] * 3)


def test_a_quotes_notice_and_an_away_markets_answer(venue):
    exchange = venue(aways=["AWAY1"])
    away, (mm, ann) = exchange.aways["AWAY1"], exchange.logon("MM1", "ANN")
    away.accept()
    ann.sell(5, "1.20")
    away.quote(offer="1.15")
    expect(mm.quote("1.20", "1.30", more="50=QUOTER"), "297=0|57=QUOTER", "58=WOULD_TRADE_THROUGH|57=QUOTER")
    stray = {11: "none", 55: CALL, 54: "1", 38: "1", 44: "1.15"}
    expect(away.fill(stray, more="50=DESK|38="), "35=Q|57=DESK|38=0")
