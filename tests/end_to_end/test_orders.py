"""Orders over FIX: entry, reports, cancel, replace and status."""

import random

import pytest

from tests.end_to_end.peers import CALL, PENNY, PUT, expect, now


def test_fills_follow_the_acknowledgement_with_a_weighted_average(members, fix):
    _, ann, bob = members
    bob.sell(1, "1.00")
    bob.sell(3, "1.10")
    new, part, full = ("20=0|150=0", "20=0|150=1", "20=0|150=2") if fix == "4.2" else ("20=|150=0", *["20=|150=F"] * 2)
    same = f"35=8|11=avg|1=ACCT 7|77=O|55={CALL}|54=1|38=4|44=1.10"

    reports = expect(
        ann.buy(4, "1.10", "11=avg|1=ACCT 7|77=O"),
        f"{same}|{new}|39=0|14=0|151=4",
        f"{same}|{part}|39=1|32=1|31=1.00|14=1|151=3|6=1.00|30=HYBRID",
        f"{same}|{full}|39=2|32=3|31=1.10|14=4|151=0|6=1.075|30=HYBRID",
    )
    theirs = expect(bob.sync(), "39=2|54=2|32=1|31=1.00", "39=2|54=2|32=3|31=1.10")
    assert len({report[37] for report in reports}) == 1
    assert len({report[17] for report in reports + theirs}) == 5


def test_what_cannot_rest_is_cancelled_with_the_reason(members, shared_venue):
    _, ann, bob = members
    gone = "150=4|39=4|151=0|58=NO_LIQUIDITY: "
    bob.sell(5, "1.00")
    expect(ann.buy(6, "1.00", "59=4"), "150=0", f"{gone}TimeInForce (59)=4|14=0")
    expect(ann.buy(2, "1.00", "59=4"), "150=0", "39=2|32=2")
    expect(ann.buy(4, "1.00", "59=3"), "150=0", "39=1|32=3", f"{gone}TimeInForce (59)=3|14=3")
    bob.sell(1, "1.05")
    expect(ann.buy(2), "150=0|40=1|44=", "32=1|31=1.05", f"{gone}OrdType (40)=1|14=1")
    expect(ann.buy(2, "0.95", "59=1"), "150=0|59=1")
    assert shared_venue.book() == ([("0.95", 2)], [])


@pytest.mark.parametrize(
    ("sent", "echoed"),
    [
        ("38=10.00|44=1.150", "38=10|44=1.15"),
        ("38=010|44=.5", "38=10|44=0.50"),
        (f"55={PENNY}|44=1.15", "44=1.15"),
        (f"55={PENNY}|44=4.35", "44=4.35"),
        ("60=20270104-14:30:00", ""),
        ("60=20270104-14:30:00.123", ""),
        ("60=20270104-14:30:00.123456", ""),
        ("60=20270104-14:30:00.123456789", ""),
        ("5000=x|9999=y", "5000=|9999="),
        ("58=caf\udce9", ""),
        ("11=ordre-é|1=a=b", "11=ordre-é|1=a=b"),
    ],
    ids=ascii,
)
def test_accepted(members, sent, echoed):
    expect(members[1].buy(10, "1.00", sent), f"150=0|{echoed}")


@pytest.mark.parametrize(
    ("sent", "text", "on_42", "on_44"),
    [
        ("55=XYZ270115C00051000", "UNKNOWN_SERIES: Symbol (55)=XYZ270115C00051000", 1, 1),
        ("55=XYZ", "UNKNOWN_SERIES: Symbol (55)=XYZ", 1, 1),
        ("55=XYZ|201=1|202=50|541=20270230", "UNKNOWN_SERIES: MaturityDate (541)=20270230", 1, 1),
        ("55=XYZ|201=1|202=50|541=20279999", "UNKNOWN_SERIES: MaturityDate (541)=20279999", 1, 1),
        ("55=XYZ|201=1|202=50|200=202713|205=15", "UNKNOWN_SERIES: MaturityMonthYear (200)=202713", 1, 1),
        ("55=XYZ|201=1|202=50.0001|541=20270115", "UNKNOWN_SERIES: StrikePrice (202)=50.0001", 1, 1),
        ("55=XYZ|201=1|541=20270115", "MISSING_TAG: StrikePrice (202)", 0, 99),
        ("55=XYZ|201=1|202=50", "MISSING_TAG: MaturityMonthYear (200)", 0, 99),
        ("201=0", "UNKNOWN_SERIES: PutOrCall (201)=0", 1, 1),
        ("202=55", "UNKNOWN_SERIES: StrikePrice (202)=55", 1, 1),
        ("541=20270219", "UNKNOWN_SERIES: MaturityDate (541)=20270219", 1, 1),
        ("44=1.02", "BAD_TICK: Price (44)=1.02", 0, 99),
        (f"55={PENNY}|44=1.151", "BAD_TICK: Price (44)=1.151", 0, 99),
        ("44=0", "BAD_PRICE: Price (44)=0", 0, 99),
        ("44=-1.00", "BAD_PRICE: Price (44)=-1.00", 0, 99),
        ("44=", "MISSING_TAG: Price (44)", 0, 99),
        ("38=", "MISSING_TAG: OrderQty (38)", 0, 99),
        ("38=0", "BAD_QUANTITY: OrderQty (38)=0", 0, 13),
        ("38=-5", "BAD_QUANTITY: OrderQty (38)=-5", 0, 13),
        ("38=1.5", "BAD_QUANTITY: OrderQty (38)=1.5", 0, 13),
        (f"38={10**20}", "BAD_QUANTITY: OrderQty (38)=1000", 0, 13),
        ("54=5", "UNSUPPORTED: Side (54)=5", 0, 11),
        ("40=P", "UNSUPPORTED: OrdType (40)=P", 0, 11),
        ("59=5", "UNSUPPORTED: TimeInForce (59)=5", 0, 11),
        ("111=1", "UNSUPPORTED: MaxFloor (111)=1", 0, 11),
        ("47=Z", "UNSUPPORTED: Rule80A (47)=Z", 0, 11),
        ("11=caf\udce9", "BAD_FORMAT: ClOrdID (11)", 0, 99),
        ("1=caf\udce9", "BAD_FORMAT: Account (1)", 0, 99),
        (f"11={'x' * 129}", "BAD_VALUE: ClOrdID (11)", 0, 99),
    ],
    ids=lambda value: ascii(value)[:40],
)
def test_rejected(members, shared_venue, fix, sent, text, on_42, on_44):
    code = on_42 if fix == "4.2" else on_44
    expect(members[1].buy(10, "1.00", sent), f"35=8|150=8|39=8|37=NONE|14=0|151=0|103={code}|58={text}")
    assert shared_venue.book() == ([], [])


def test_body_fields_may_come_in_any_order(members):
    fields = ["21=1", "55=XYZ", "201=1", "202=50", "541=20270115", "54=1", f"60={now()}", "38=3", "40=2", "44=1.00"]
    for seed in range(10):
        shuffled = random.Random(seed).sample([*fields, f"11=order{seed}", "9999=x"], len(fields) + 2)
        expect(members[1].ask("|".join(["35=D", *shuffled])), f"150=0|11=order{seed}|38=3|44=1.00")


@pytest.mark.parametrize(
    ("sent", "on_42", "on_44"),
    [
        (f"55={CALL}", f"55={CALL}|202=", None),
        ("55=XYZ   270115C00050000", "55=XYZ   270115C00050000|202=", None),
        (f"55={CALL}|167=OPT|201=1|202=50|200=202701", f"55={CALL}|167=OPT|201=1|202=50|200=202701", None),
        ("55=XYZ|202=50|201=1|200=202701|205=15", "201=1|200=202701|205=15", "201=1|541=20270115|205="),
        ("55=XYZ|202=50.000|201=1|541=20270115", "202=50.000|200=202701|205=15|541=", "202=50.000|541=20270115"),
        ("55=XYZ|202=50|461=OCXXXX|541=20270115", "55=XYZ|201=1|461=", "55=XYZ|461=OCXXXX|201="),
        ("55=XYZ|202=50|461=OC|200=202701|205=15", "55=XYZ|201=1|205=15", "55=XYZ|461=OC|541=20270115"),
        ("55=XYZ|202=50|201=1|200=20270115", "200=202701|205=15", "200=20270115"),
    ],
)
def test_every_name_of_a_series_reaches_one_book_and_comes_back(members, fix, sent, on_42, on_44):
    mm1, ann, bob = members
    named = on_44 if fix == "4.4" and on_44 else on_42
    bob.sell(1, "1.20")
    expect(ann.buy(1, "1.20", sent), f"150=0|{named}", f"39=2|{named}")
    expect(mm1.mass_quote([f"299=a|{sent}|132=1.00|133=1.20|134=10|135=10"]), "297=0|296=")
    ann.buy(1, "1.20")
    expect(mm1.sync(), f"32=1|{named}")


@pytest.mark.parametrize(
    ("sent", "origin"),
    [
        *((f"47={code}", origin) for code, origin in zip("CFBMNAIP", "CFBMNCCF", strict=True)),
        *((f"528={code}", origin) for code, origin in zip("AIPGW", "CCFFB", strict=True)),
        ("204=0", "C"),
        ("204=1", "F"),
        ("528=P|529=5", "M"),
        ("528=P|529=1 4", "N"),
        ("47=B|204=0|528=A", "B"),
        ("204=1|528=A", "F"),
        ("", "C"),
    ],
)
def test_origin(members, sent, origin):
    ann = members[1]
    [order] = expect(ann.buy(5, "1.00", sent), "150=0")
    # A replace cannot change the origin, so it is taken only if it names the one that was understood.
    other = "F" if origin == "C" else "C"
    expect(ann.replace(order[11], 4, "1.00", f"47={other}"), "35=9|58=BAD_REPLACE: Rule80A (47)")
    expect(ann.replace(order[11], 4, "1.00", f"47={origin}"), "150=5")


def test_customer_then_preferred_market_maker(venue, fix):
    mm1, mm2, ann, bob = venue(fix=fix).logon("MM1", "MM2", "ANN", "BOB")
    mm1.quote("1.00", "1.20", 100)
    mm2.quote("1.00", "1.20", 10)
    ann.sell(5, "1.20")
    bob.buy(25, "1.20", "5941=MM2")
    expect(ann.sync(), "32=5")
    expect(mm2.sync(), "32=10")  # half of the 20 that the customer left
    expect(mm1.sync(), "32=10")


def test_a_replace_gives_the_new_total(members):
    _, ann, bob = members
    [order] = ann.buy(10, "1.00")
    bob.sell(4, "1.00")
    ann.sync()
    same = f"37={order[37]}|11=total"
    expect(ann.replace(order[11], 10, "1.05", "11=total"), f"{same}|150=5|41={order[11]}|44=1.05|14=4|151=6")
    expect(ann.cancel(order[11]), "35=9|102=0|39=1|58=TOO_LATE")
    expect(bob.sell(20, "1.05"), "150=0", "32=6")
    expect(ann.sync(), f"{same}|39=2|14=10|151=0|6=1.03")


@pytest.mark.parametrize("quantity", [4, 3])
def test_a_replace_to_what_has_filled_ends_the_order(members, quantity):
    _, ann, bob = members
    [order] = ann.buy(10, "1.00")
    bob.sell(4, "1.00")
    ann.sync()
    expect(ann.replace(order[11], quantity, "1.00"), "150=5|39=2|14=4|151=0")
    expect(bob.sell(1, "1.00"), "150=0")


@pytest.mark.parametrize(
    ("change", "text"),
    [
        ("54=2", "BAD_REPLACE: Side (54)=2"),
        (f"55={PUT}", f"BAD_REPLACE: Symbol (55)={PUT}"),
        ("44=1.02", "BAD_TICK: Price (44)=1.02"),
        ("38=1.5", "BAD_QUANTITY: OrderQty (38)=1.5"),
    ],
)
def test_a_refused_replace_leaves_the_order(members, shared_venue, change, text):
    ann = members[1]
    [order] = ann.buy(10, "1.00")
    expect(ann.replace(order[11], 5, "1.05", change), f"35=9|434=2|37={order[37]}|41={order[11]}|39=0|58={text}")
    assert shared_venue.book() == ([("1.00", 10)], [])


def test_cancel(members):
    _, ann, bob = members
    [order] = ann.buy(10, "1.00", "11=mine")
    unknown = "35=9|434=1|37=NONE|39=8|102=1|58=UNKNOWN_ORDER: OrigClOrdID (41)="
    expect(bob.cancel("mine"), f"{unknown}mine")
    expect(ann.cancel("never"), f"{unknown}never")
    expect(ann.cancel("mine", "11=mine"), "35=9|39=0|58=DUPLICATE_ORDER")
    expect(ann.cancel("mine", "11=out"), f"35=8|150=4|39=4|37={order[37]}|11=out|41=mine|151=0|58=")
    expect(ann.cancel("mine"), f"35=9|102=0|39=4|37={order[37]}")
    bob.sell(1, "1.00")
    filled = ann.buy(1, "1.00")[0]
    expect(ann.cancel(filled[11]), "35=9|434=1|102=0|39=2")
    expect(ann.replace(filled[11], 2, "1.00"), "35=9|434=2|102=0|39=2")


def test_status(members, fix):
    _, ann, bob = members
    status = "35=8|20=3" if fix == "4.2" else "35=8|150=I"
    [order] = ann.buy(2, "1.00")
    expect(ann.status(order[11]), f"{status}|11={order[11]}|39=0|151=2")
    bob.sell(2, "1.00")
    ann.sync()
    expect(ann.status(order[11]), f"{status}|39=2|14=2|6=1.00|32=")
    expect(ann.status("never"), f"{status}|11=never|39=8|103=5|58=UNKNOWN_ORDER")


def test_an_order_sent_again_is_booked_once(members, shared_venue, fix):
    ann = members[1]
    status = "20=3" if fix == "4.2" else "150=I"
    [order] = ann.buy(10, "1.00", "11=once")
    number, resent = ann.number - 1, f"43=Y|122={now()}"
    expect(ann.buy(7, "1.05", "11=once"), "150=8|103=6|58=DUPLICATE_ORDER: ClOrdID (11)=once")
    expect(ann.buy(10, "1.00", "11=once|97=Y"), f"{status}|37={order[37]}|39=0")
    expect(ann.buy(10, "1.00", f"11=once|{resent}|34={number}"))
    expect(ann.buy(10, "1.00", f"11=once|{resent}"), f"{status}|37={order[37]}")
    expect(ann.buy(1, "1.00", "11=lost|97=Y"), "150=0")
    assert shared_venue.book() == ([("1.00", 11)], [])


def test_a_gap_filled_by_an_order_books_it_once(members, shared_venue):
    ann = members[1]
    ann.number += 1
    missing = ann.number
    ann.send("35=0")
    expect([ann.read()], f"35=2|7={missing}")
    expect(ann.buy(3, "1.00", f"34={missing}|43=Y|122={now()}"), "150=0")
    assert shared_venue.book() == ([("1.00", 3)], [])


def test_replies_keep_the_order_of_their_requests(members):
    ann = members[1]
    orders = [f"35=D|11=burst{n}|21=1|55={CALL}|54=1|60={now()}|38={n % 3}|40=2|44=1.00" for n in range(200)]
    ann.socket.sendall(b"".join(map(ann.encode, orders)))
    expect(ann.sync(), *(f"11=burst{n}|150={0 if n % 3 else 8}" for n in range(200)))


def test_an_unsupported_message_is_rejected_and_a_reject_is_not_answered(members):
    ann = members[1]
    number = ann.number + 1
    expect(ann.ask("35=K|66=list|60=" + now()), f"35=j|45={number}|372=K|380=3|58=UNSUPPORTED: MsgType (35)=K")
    expect(ann.ask("35=j|372=8|380=0"))


@pytest.mark.parametrize("fix", ["4.4"], indirect=True)
def test_mass_status_and_mass_cancel(members, shared_venue):
    _, ann, bob = members
    for name, more in {"call": "", "put": f"55={PUT}", "offer": "54=2|44=2.00", "penny": f"55={PENNY}"}.items():
        ann.buy(1, "1.00", f"11={name}|{more}")
    bob.buy(9, "1.00")

    def cancel(more):
        return ann.request(f"35=q|11=mass|60={now()}", more)

    expect(ann.ask("35=AF|584=s|585=7"), *["150=I|584=s|911=4|912=N"] * 3, "11=penny|912=Y")
    expect(ann.ask("35=AF|584=s|585=2|311=XYZ|54=1"), "11=call|911=2", "11=put|912=Y")
    expect(ann.ask(f"35=AF|584=s|585=1|55={PUT}"), "11=put|911=1|912=Y")
    expect(ann.ask("35=AF|584=s|585=3"), "35=8|37=NONE|39=8|584=s|911=|912=Y|58=UNSUPPORTED")
    expect(cancel("530=1|55=XYZ270115C00051000"), "35=r|531=0|532=1|58=UNKNOWN_SERIES")
    expect(cancel("530=2|311=NONE"), "35=r|531=0|532=2|58=UNKNOWN_CLASS")
    expect(cancel("530=2"), "35=r|531=0|58=MISSING_TAG")
    expect(cancel("530=3"), "35=r|531=0|532=0|58=UNSUPPORTED")
    expect(cancel(f"530=1|55={CALL}|54=2"), "35=r|11=mass|531=1|533=1", "150=4|11=offer|58=MASS_CANCEL")
    expect(cancel("530=2|311=XYZ"), "35=r|531=2|533=2", "150=4|11=call", "150=4|11=put")
    expect(cancel("530=7"), "35=r|531=7|533=1", "150=4|11=penny")
    expect(ann.ask("35=AF|584=s|585=7"), "150=I|39=8|584=s|911=0|912=Y")
    assert shared_venue.book() == ([("1.00", 9)], [])
