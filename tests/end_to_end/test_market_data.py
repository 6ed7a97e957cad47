import random
import signal
import socket
import time

import pytest

from tests.end_to_end.peers import CALL, PUT, STRIKES, entry, expect
from tests.end_to_end.running import maker, wait_for

SESSIONS = {"MM1": maker("dpm"), "MM2": maker(), "ANN": {}, "BOB": {}, "EYE": {}}


def request(request_id="m", name=f"55={CALL}", how=1, depth=0, updates=1, kinds="012"):
    types = "|".join(f"269={kind}" for kind in kinds)
    return f"35=V|262={request_id}|263={how}|264={depth}|265={updates}|267={len(kinds)}|{types}|146=1|{name}"


def entries(message):
    first, found = 279 if message[35] == "X" else 269, []
    for tag, value in message.pairs:
        if tag == first:
            found.append({})
        if found:
            found[-1][tag] = value
    return found


class Mirror:
    """A subscriber's books. It refuses an update that does not fit what it holds."""

    def __init__(self, depth):
        self.depth, self.books, self.volume = depth, {}, 0

    def apply(self, message):
        if message[35] == "W":
            self.books[message[55]] = {"0": {}, "1": {}}
        for each in entries(message):
            if each[269] == "2":
                self.volume += int(each[271])
                continue
            side, action = self.books[each.get(55, message[55])][each[269]], each.get(279, "0")
            if self.depth == 1:
                assert bool(side) == (action != "0"), message
                side.clear()
            else:
                assert (side.pop(each[270], None) is None) == (action == "0"), message
            if action != "2":
                side[each[270]] = (int(each[271]), each.get(276))

    def check(self, symbol, book):
        condition = None if book["state"] == "open" else "B"
        for kind, levels in (("0", book["bids"]), ("1", book["offers"])):
            wanted = {level["price"]: (level["size"], condition) for level in levels[: self.depth or None]}
            assert self.books[symbol][kind] == wanted


def act(chance, exchange, traders, makers):
    def price(low, high):
        return f"{chance.randint(low, high) * 0.05:.2f}"

    trader, quoter, symbol = chance.choice(traders), chance.choice(makers), chance.choice((CALL, PUT))
    roll, old_id = chance.random(), f"id{chance.randint(1, 80)}"
    if roll < 0.4:
        more = f"55={symbol}|" + chance.choice(("", "", "", "59=3", "59=1", "18=G", "47=F"))
        chance.choice((trader.buy, trader.sell))(chance.randint(1, 25), price(18, 26), more)
    elif roll < 0.55:
        trader.cancel(old_id, f"55={symbol}")
    elif roll < 0.62:
        trader.replace(old_id, chance.randint(1, 20), price(18, 24), f"55={symbol}")
    elif roll < 0.82:
        quoter.mass_quote([entry(1, symbol, price(19, 22), price(23, 24), chance.randint(10, 30))])
    elif roll < 0.86:
        quoter.ask("35=Z|117=z|298=4")
    elif roll < 0.87:
        quoter.logout()
        quoter.logon(exchange.fix_port)
    elif roll < 0.88:
        exchange.http.post(f"/api/classes/XYZ/{chance.choice(('halt', 'close'))}")
    else:
        exchange.http.post("/api/classes/XYZ/open")
        exchange.advance(chance.choice((0.5, 6)))


@pytest.mark.parametrize("rules", [{}, {"n_second": 1, "counting_period": 1}], ids=["plain", "timers"])
def test_a_subscriber_ends_with_the_book(venue, fix, rules):
    exchange = venue(SESSIONS, fix=fix, opening_delay=0, eop_period=5, **rules)
    *traders, eye = exchange.logon("ANN", "BOB", "EYE")
    makers, chance = exchange.logon("MM1", "MM2"), random.Random(f"{fix} {rules}")
    mirrors = {f"{depth}-{updates}": Mirror(depth) for depth in (0, 1, 2) for updates in (0, 1)}
    for name in mirrors:
        eye.send(request(name, "55=XYZ", depth=name[0], updates=name[2]))
    for _ in range(120):
        for _ in range(chance.randint(1, 4)):
            act(chance, exchange, traders, makers)
        for message in eye.sync():
            mirrors[message[262]].apply(message)
        for symbol in (CALL, PUT):
            book = exchange.get(f"/api/book/{symbol}")
            for mirror in mirrors.values():
                mirror.check(symbol, book)
    [volume] = {mirror.volume for mirror in mirrors.values()}
    assert volume


def test_changes_conflate_and_arrive_unprompted_and_trades_do_not_conflate(venue, fix):
    quoter, ann, eye = venue(SESSIONS, fix=fix).logon("MM1", "ANN", "EYE")
    expect(eye.ask(request(depth=1)), "35=W|268=0")
    quotes = [f"35=S|117=q|55={CALL}|132=1.00|133=1.20|134={size}|135=500" for size in range(10, 110)]
    quoter.socket.sendall(b"".join(map(quoter.encode, quotes)))
    seen = [eye.read()]
    while seen[-1][271] != "109":
        seen.append(eye.read())
    assert len(seen) < 50
    for _ in range(5):
        ann.buy(1, "1.20")
    assert [each[278] for each in eye.sync() if each[269] == "2"] == ["T1", "T2", "T3", "T4", "T5"]


def test_a_root_comes_in_messages_of_bounded_size(venue, fix):
    quoter, eye = venue(SESSIONS, fix=fix, series=STRIKES).logon("MM1", "EYE")
    assert [each[55] for each in eye.ask(request(name="55=XYZ"))] == STRIKES
    quoter.mass_quote([entry(number, symbol) for number, symbol in enumerate(STRIKES)])
    expect(eye.sync(), *["35=X|268=100"] * 6)
    assert [each[48] for each in eye.ask("35=c|320=c|321=3|55=XYZ")] == STRIKES
    if fix == "4.4":
        parts = expect(eye.ask("35=x|320=x|559=4"), "893=N|393=300", "893=N", "893=Y")
        assert [symbol for part in parts for symbol in part.all(55)] == STRIKES
        expect(eye.ask("35=x|320=x|559=0|55=ABC"), "35=y|560=2|58=UNKNOWN_CLASS")


def test_bad_requests_are_told_why(venue, fix):
    eye = venue(SESSIONS, fix=fix).logon("EYE")
    for number in range(20):
        expect(eye.ask(request(f"m{number}", "55=XYZ|202=50|461=OCXXXX|541=20270115")), "35=W|55=XYZ|202=50")
    for text, answer in {
        request("m0", f"55={PUT}"): "281=1|58=BAD_VALUE: MDReqID (262)=m0",
        request(): "281=2|58=NOT_PERMITTED",
        request(name=f"55={STRIKES[0]}"): "281=0|58=UNKNOWN_SERIES",
        request(name="55=ABC"): "281=0|58=UNKNOWN_CLASS",
        request(depth=-1): "281=5",
        request(kinds="7"): "281=8",
        request(how=2): "281=|58=WRONG_STATE",
    }.items():
        expect(eye.ask(text), f"35=Y|{answer}")
    expect(eye.ask("35=c|320=c|321=0|55=ABC"), "35=d|323=6|58=UNKNOWN_CLASS")
    series, classes = eye.ask("35=e|324=e|55=ABC|263=0"), eye.ask("35=g|335=g|336=ABC|263=0")
    assert series[0].matches("35=f|326=20") and series[-1].matches("58=UNKNOWN_CLASS")
    expect(classes, ("35=j" if fix == "4.2" else "35=h|340=6") + "|58=UNKNOWN_CLASS")


def test_subscriptions_end_on_request_and_with_the_connection(venue):
    exchange = venue(SESSIONS)
    ann, eye = exchange.logon("ANN", "EYE")
    eye.ask(request())
    expect(eye.ask(request(how=2)))
    ann.buy(1, "1.00")
    expect(eye.ask(request()), "35=W|270=1.00")
    eye.ask("35=e|324=e|55=XYZ|263=1")
    eye.ask("35=g|335=g|263=1")
    eye.logout()
    eye.logon(exchange.fix_port)
    exchange.post("/api/classes/XYZ/halt")
    expect(eye.sync())


def test_a_restart_replays_publications(venue):
    exchange = venue(SESSIONS)
    ann, eye = exchange.logon("ANN", "EYE")
    eye.ask(request())
    ann.buy(1, "1.00")
    expect(eye.sync(), "35=X")
    exchange.restart(signal.SIGKILL)
    expect(exchange.logon("EYE").ask(request()), "35=W|270=1.00")


def test_status_follows_an_opening(venue, fix):
    exchange = venue(SESSIONS, fix=fix, start="preopen", opening_delay=0, eop_period=5)
    quoter, ann, eye = exchange.logon("MM1", "ANN", "EYE")
    preopen, rotation = ("326=14", "326=1") if fix == "4.2" else ("326=21", "326=22")
    expect(eye.ask(f"35=e|324=e|55={CALL}|263=1"), f"35=f|324=e|{preopen}|325=")
    quoter.quote("1.00", "1.20")
    ann.buy(15)
    exchange.post("/api/classes/XYZ/open")
    expect(eye.sync(), rotation, rotation, "326=5|31=1.20|330=15|331=10|325=Y")
    exchange.advance(5)
    why = "58=MARKET_IMBALANCE"
    shut = ["326=7|330=5", f"35=h|336=XYZ|{why}"] if fix == "4.2" else [f"326=7|330=5|{why}"]
    expect(eye.sync(), "326=5", "326=5", *shut)
    expect(eye.ask(f"35=e|324=once|55={CALL}|263=0"), *shut)
    quoter.quote("1.00", "1.20", 20)
    expect(eye.sync(), "326=17|31=1.20")
    exchange.post("/api/classes/XYZ/halt")
    exchange.post("/api/classes/XYZ/close")
    expect(eye.sync(), "326=2", "326=18")


def test_the_tape_is_corrected(venue, fix):
    exchange = venue(SESSIONS, fix=fix)
    ann, bob, eye = exchange.logon("ANN", "BOB", "EYE")
    eye.ask(request(kinds="2"))
    for price in ("1.00", "1.10"):
        ann.buy(5, price)
        bob.sell(5, price)
    exchange.post("/api/trades/1/correct", price="1.05", official="desk", agreed_by=["ANN"])
    exchange.post("/api/trades/2/nullify", official="desk")
    expect(eye.sync(), "279=0|278=T1|271=5", "279=0|278=T2", "279=1|278=T1|270=1.05", "279=2|278=T2")
    expect(eye.ask(request("last", how=0)), "35=W|268=1|269=2|270=1.05|271=5")


def test_a_class_subscriber_hears_the_notice_and_why_a_series_stays_shut(venue, fix):
    exchange = venue(SESSIONS, fix=fix, series=[CALL], start="preopen", opening_delay=0, eop_period=5)
    eye = exchange.logon("EYE")
    expect(eye.ask("35=g|335=g|336=XYZ|263=1"), "35=h|335=g|336=XYZ|340=4")
    exchange.post("/api/classes/XYZ/open")
    exchange.advance(5)
    expect(eye.sync(), "340=4|58=", "340=4|58=OPENING_NOTICE", "340=2|58=", "58=NO_OPENING_QUOTE")


def test_a_subscriber_is_shown_exposed_orders(venue):
    exchange = venue(SESSIONS, aways=["AWAY1"], better_away="hal", hal_audience="all")
    ann, bob, eye = exchange.logon("ANN", "BOB", "EYE")
    exchange.aways["AWAY1"].accept()
    exchange.aways["AWAY1"].quote("1.00", "1.10")
    eye.ask(request(kinds="2"))
    bob.ask(request(name=f"55={PUT}"))
    ann.buy(5, "1.10")
    expect(eye.sync(), "35=S|132=1.10|134=5")
    expect(bob.sync())


def test_one_gateway_reads_another(venue):
    far = venue({"MM1": maker("dpm"), "HYBRID": {"role": "linkage"}}, exchange={"comp_id": "FAR"})
    near, quoter = venue(aways={"FAR": far.fix_port}), far.logon("MM1")

    def wait_until_shown(*prices):
        wait_for(lambda: tuple(map(near.get(f"/api/nbbo/{CALL}").get, ("bid", "offer"))) == prices, prices)

    for bid, offer in (("1.00", "1.20"), ("1.30", "1.40")):
        quoter.quote(bid, offer)
        wait_until_shown(bid, offer)
    far.post("/api/classes/XYZ/halt")
    wait_until_shown(None, None)


def test_changes_wait_for_a_subscriber_that_is_not_reading(venue):
    exchange = venue(SESSIONS, series=STRIKES)
    quoter, eye = exchange.logon("MM1", "EYE")
    eye.ask(request(name=f"55={STRIKES[0]}", kinds="0"))
    eye.socket.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 65536)
    # Megabytes of snapshots, which is more than the kernel holds.
    eye.socket.sendall(b"".join(eye.encode(request("x" * 128, "55=XYZ", how=0)) for _ in range(120)))

    def has_all_been_answered():
        [row] = [each for each in exchange.get("/api/sessions") if each["comp_id"] == "EYE"]
        return row["next_in"] == eye.number + 1 and row["unread_bytes"] > 1_000_000

    wait_for(has_all_been_answered, "the snapshots to pile up")
    for size in range(10, 15):
        quoter.quote("1.00", "1.20", size, f"55={STRIKES[0]}")
        time.sleep(0.06)  # conflation keeps real time
    unread = bytearray()
    while b"\x01271=14\x01" not in unread[-500:]:
        unread += eye.socket.recv(1 << 20)
    assert unread.count(b"\x0135=X\x01") == 1
