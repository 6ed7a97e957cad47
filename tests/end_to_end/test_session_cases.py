"""The FIX Trading Community's session layer test cases (June 2020), each named by its number, and their near relations.

Cases 4a and 6 wait for heartbeats, so test_session_scripts.py plays them. Cases 14l, 14n, 17c to 17j and 18b do not
apply: the application is always there, nothing is encrypted or signed, and any third party may be named.
"""

import signal
from itertools import count

import pytest

from tests.end_to_end.peers import CALL, expect, now
from tests.end_to_end.running import maker, wait_for
from tests.end_to_end.test_sessions import connect, last_refusal

LONG_AGO, FAR_AHEAD = "20010101-00:00:00", "20990101-00:00:00"
FIRMS = 110
_names, _ids = count(), count()


@pytest.fixture(scope="module")
def exchange(module_venue):
    sessions = {f"F{n}": {"fix": ("4.2", "4.4")[n % 2]} for n in range(FIRMS)} | {"MM1": maker("dpm"), "BOB": {}}
    return module_venue(sessions, tables={"limits": {"queued_messages": 3}})


@pytest.fixture
def name():
    """A firm that no test has used."""
    return f"F{next(_names)}"


@pytest.fixture
def ann(exchange, name):
    """Each side has sent one message."""
    client = exchange.logon(name)
    yield client
    client.drop()


def order(more=""):
    return f"35=D|11=o{next(_ids)}|21=1|55={CALL}|54=1|60={now()}|38=1|40=2|44=0.05|{more}"


def again():
    return f"43=Y|122={now()}"


def rest(peer):
    """What comes until the venue hangs up."""
    return list(iter(peer.read, None))


def reconnect(exchange, client):
    logouts = lambda: [each for each in exchange.log("logged out") if each["session"] == client.comp_id]  # noqa: E731
    client.drop()
    wait_for(logouts, "the session to end")
    return client.logon(exchange.fix_port, "")


def send_raw(peer, text, spoil):
    """Send a spoiled message, which uses up no number."""
    peer.socket.sendall(spoil(peer.encode(f"{text}|34={peer.number + 1}")))


def reframed(data):
    begin, _, inner = data[:-7].split(b"\x01", 2)
    head = b"%s\x019=%d\x01%s" % (begin, len(inner), inner)
    return head + b"10=%03d\x01" % (sum(head) % 256)


def without(tag):
    return lambda data: reframed(
        b"".join(each + b"\x01" for each in data.split(b"\x01")[:-1] if not each.startswith(b"%d=" % tag))
    )


# Logon, as the initiator


def answer_logon(venue, text):
    exchange = venue(aways=["AWAY1"])
    away = exchange.aways["AWAY1"]
    away.attach(away.listener.accept()[0])
    expect([away.read()], "35=A|34=1|98=0")
    away.send(text)
    return away


def test_1B_a_to_c_a_logon_response_that_is_too_high(venue):
    away = answer_logon(venue, "35=A|34=3|98=0|108=30|9001=own")
    expect([away.read(), away.read()], "35=V", "35=2|7=1|16=0")


@pytest.mark.parametrize(
    ("wrong", "code"), [("57=", "EMPTY_VALUE"), ("49=OTHER", "BAD_COMP_ID"), (f"52={LONG_AGO}", "BAD_SENDING_TIME")]
)
def test_1B_d_an_invalid_logon_response(venue, wrong, code):
    expect(rest(answer_logon(venue, f"35=A|98=0|108=30|141=Y|{wrong}")), f"35=5|58={code}")


@pytest.mark.parametrize("first", ["35=0", "35=4|36=9"])
def test_1B_e_a_response_that_is_no_logon(venue, first):
    expect(rest(answer_logon(venue, first)), "35=5|58=NOT_LOGGED_ON")


# Logon, as the acceptor


def test_1S_a_a_logon_that_is_too_high_is_answered_and_the_gap_asked_for(exchange, name):
    ann = exchange.client(name)
    expect([ann.logon(exchange.fix_port, "34=2"), ann.read()], "35=A|34=1", "35=2|7=1|16=0")
    ann.number = 2
    expect(ann.ask(order(f"34=1|{again()}")), "150=0")


@pytest.mark.parametrize("own", ["9001=desk7", "5000=a|20001=b"])
def test_1S_a_a_logon_may_have_the_firms_own_tags(exchange, name, own):
    expect([exchange.client(name).logon(exchange.fix_port, f"141=Y|{own}")], "35=A")


@pytest.mark.parametrize("wrong", ["", "108=x", "57="])
def test_1S_b_a_second_connection_is_told_nothing(exchange, ann, wrong):
    assert exchange.client(ann.comp_id).logon(exchange.fix_port, wrong) is None
    expect(ann.ask(order()), "34=2|150=0")


@pytest.mark.parametrize("wrong", ["49=NOBODY", "56=OTHER"])
def test_1S_c_a_stranger_is_told_nothing(exchange, name, wrong):
    assert exchange.client(name).logon(exchange.fix_port, f"57=|{wrong}") is None


@pytest.mark.parametrize(
    ("logon", "code", "tag"),
    [
        ("98=0|108=30|57=", "EMPTY_VALUE", 57),
        ("108=30", "MISSING_TAG", 98),
        ("98=0", "MISSING_TAG", 108),
        ("98=0|108=soon", "BAD_FORMAT", 108),
        ("98=0|108=30|141=maybe", "BAD_FORMAT", 141),
        ("98=0|108=30|34=x", "BAD_FORMAT", 34),
        ("98=0|108=30|52=today", "BAD_FORMAT", 52),
        ("98=0|108=30|55=XYZ", "UNEXPECTED_TAG", 55),
        ("98=0|108=30|4999=x", "UNKNOWN_TAG", 4999),
        ("98=0|98=0|108=30", "REPEATED_TAG", 98),
        pytest.param("98=1|108=30", "BAD_VALUE", 98, id="17b"),
    ],
)
def test_1S_d_an_invalid_logon_is_told_why_as_are_the_log_and_the_console(exchange, name, logon, code, tag):
    ann = connect(exchange, name)
    ann.send(f"35=A|{logon}")

    [logout] = expect(rest(ann), f"35=5|58={code}")
    assert str(tag) in logout[58]
    assert last_refusal(exchange) == f"{name}: {logout[58]}"
    assert logout[58] in repr(exchange.get("/api/refused-logons")).replace("\\", "")


def test_1S_d_a_wrong_clock_is_told_only_to_the_log(exchange, name):
    assert exchange.client(name).logon(exchange.fix_port, f"52={LONG_AGO}") is None
    assert "BAD_SENDING_TIME: SendingTime (52)" in last_refusal(exchange)


def test_2S_a_first_message_that_is_no_logon(exchange, name):
    ann = connect(exchange, name)
    ann.send("35=0")
    assert rest(ann) == []
    assert "expected a Logon" in last_refusal(exchange)


# The header and the trailer


def test_2a_2h_2j_2l_2n_2p_2s_3a_3d_4b_5_7_17a_sound_messages_are_counted(ann):
    for text in ("35=0", "35=3|45=1"):
        ann.send(text)
    ann.send("35=1|112=hello")
    expect([ann.read()], "35=0|34=2|112=hello")


SHOWS_A_GAP = ["35=0", "35=1|112=x", "35=3|45=1", "35=4|123=Y|36=4", "35=D|11=invalid", "35=0|4999=x", "35=ZZ"]


@pytest.mark.parametrize("text", [*SHOWS_A_GAP, "35=2|7=1|16=0", "35=2|7=99|16=0", "35=2|7=1"])
def test_2b_10a_whatever_message_shows_a_gap_the_whole_gap_is_asked_for(ann, text):
    lost = order()
    ann.number += 1
    ann.send(text)
    while (message := ann.read())[35] != "2":
        assert message[35] in ("3", "4")
    expect([message], "7=2|16=0")

    answers = ann.ask(f"{lost}|34=2|{again()}")
    expect([each for each in answers if each[35] != "3"], "150=0")


def test_2b_an_away_markets_gap_is_asked_for_whole(venue):
    away = venue(aways=["AWAY1"]).aways["AWAY1"]
    away.accept()
    for text in SHOWS_A_GAP[:3] + SHOWS_A_GAP[4:]:
        lost = away.number = away.number + 1
        away.send(text)
        expect([away.read()], f"35=2|7={lost}|16=0")
        away.ask(f"35=4|34={lost}|{again()}|123=Y|36={lost + 1}")


def test_2b_a_gap_that_a_logout_shows_is_asked_for_at_the_next_logon(exchange, ann):
    ann.number += 1
    expect(ann.logout(), "35=5")
    expect([reconnect(exchange, ann), ann.read()], "35=A", "35=2|7=2|16=0")


def test_2b_a_resend_that_is_itself_lost_is_asked_for_again(ann):
    ann.send("35=0|34=4")
    expect([ann.read()], "35=2|7=2")
    ann.send(order(f"34=3|{again()}"))
    expect([ann.read()], "35=2|7=2")
    ann.number = 4
    expect(ann.ask(order(f"34=2|{again()}")), "150=0", "150=0")


def test_2b_a_resend_that_stops_short_is_asked_for_again(ann):
    ann.send("35=0|34=4")
    ann.send(f"35=0|34=2|{again()}")
    expect([ann.read(), ann.read()], "35=2|7=2", "35=2|7=3")


@pytest.mark.parametrize("text", ["35=0", "35=3|45=1", "35=D|11=invalid", pytest.param("35=4|123=Y|36=9", id="10d")])
def test_2c_too_low(ann, text):
    ann.send(f"{text}|34=1")
    expect(rest(ann), "35=5|58=MsgSeqNum too low, expecting 2 but received 1")


def test_2c_a_logout_that_is_too_low_uses_up_no_number(exchange, ann):
    ann.send("35=5|34=1")
    expect(rest(ann), "35=5")
    expect([reconnect(exchange, ann)], "35=A")


def test_a_message_without_a_number_ends_the_session(ann):
    send_raw(ann, "35=0", without(34))
    expect(rest(ann), "35=5|58=MISSING_TAG: MsgSeqNum (34)")


GARBLINGS = {
    "2d_3c": lambda data: data[:30] + data[40:] + b"\x01" * 10,
    "2m": lambda data: data.replace(b"\x019=", b"\x019=0", 1).replace(b"\x0149=", b"\x01\x0149="),
    "2t": lambda data: reframed(data.replace(b"\x0135=", b"\x0150=X\x0135=", 1)),
    "3b": lambda data: data[:-4] + b"%03d\x01" % ((int(data[-4:-1]) + 1) % 256),
    "3e": lambda data: data[:-2] + b"\x01",
    "14k": lambda data: reframed(data.replace(b"\x0149=", b"\x0150=a\x01b\x0149=")),
}


@pytest.mark.parametrize("case", GARBLINGS)
def test_garbled_messages_are_ignored(ann, case):
    for text in (order(), "35=A|98=0|108=30", "35=5"):
        send_raw(ann, text, GARBLINGS[case])
    assert ann.sync() == []


@pytest.mark.parametrize(
    "text", [order(), "35=D|11=x", "35=2|7=1|16=0", "35=5", "35=A|98=0|108=30|141=Y"], ids=list("Dd25A")
)
def test_2e_a_duplicate_is_ignored(ann, text):
    assert ann.ask(f"{text}|34=1|{again()}") == []


def test_2f_first_sent_after_it_was_sent_again(exchange, ann):
    ann.send(order(f"43=Y|122={FAR_AHEAD}"))
    expect([ann.read(), ann.read()], "35=3|45=2|373=10", "35=5|58=BAD_SENDING_TIME")
    expect([reconnect(exchange, ann)], "35=A")
    assert ann.sync() == []


def test_2g_a_resent_message_without_orig_sending_time(ann):
    expect(ann.ask(order("43=Y")), "35=3|45=2|371=122|373=1")


@pytest.mark.parametrize(
    ("wrong", "answers"),
    [
        pytest.param("8=FIX.4.1", ["35=5|58=Incorrect BeginString"], id="2i"),
        pytest.param("49=OTHER", ["35=3|373=9", "35=5|58=BAD_COMP_ID"], id="2k"),
        pytest.param(f"52={LONG_AGO}", ["35=3|373=10", "35=5|58=BAD_SENDING_TIME"], id="2o"),
        pytest.param(f"52={LONG_AGO}|34=9", ["35=3|373=10", "35=5|58=BAD_SENDING_TIME"], id="2o-early"),
    ],
)
def test_a_wrong_header_ends_trading(ann, wrong, answers):
    ann.send(f"35=0|{wrong}")
    ann.send(order())
    ann.send("35=5")
    expect(rest(ann), *answers)


def test_2q_an_unknown_type(ann):
    expect(ann.ask("35=ZZ"), "35=3|373=11")


def test_2r_a_type_that_is_not_supported(ann):
    expect(ann.ask("35=B|148=News|33=1|58=line"), "35=j|380=3")


# Resends and resets


@pytest.mark.parametrize("begin", [0, 1])
def test_8_16a_16b_a_fill_that_was_missed_is_resent(exchange, name, begin):
    ann, bob = exchange.logon(name, "BOB")
    ann.buy(1, "1.00")  # 2, 3
    ann.logout()  # 4
    bob.sell(1, "1.00")  # 5
    bob.logout()
    expect([reconnect(exchange, ann)], "35=A|34=6")

    resent = ann.ask(f"35=2|7={begin}|16=0")
    expect(resent, "35=4|34=1|36=2", "34=2|150=0|43=Y", "35=4|34=3|36=5", "34=5|39=2|43=Y", "35=4|34=6|36=7")


@pytest.mark.parametrize(("bounds", "tag"), [("7=50|16=0", 7), ("7=3|16=9", 7), ("7=-1|16=0", 7), ("7=2|16=1", 16)])
def test_8_a_range_that_was_never_sent_is_rejected(ann, bounds, tag):
    ann.sync()  # 2
    expect(ann.ask(f"35=2|{bounds}"), f"35=3|45=3|371={tag}")


def test_8_a_range_may_run_past_the_end(ann):
    expect(ann.ask("35=2|7=1|16=50"), "35=4|34=1|36=2")


def test_9_both_sides_start_again_and_nothing_waits(ann):
    ann.send(order("34=3"))
    expect([ann.read()], "35=2|7=2")
    ann.number = 0
    expect(ann.ask("35=A|98=0|108=300|141=Y"), "35=A|34=1|141=Y")
    assert ann.sync() == ann.sync() == []


def test_a_second_logon_without_a_reset_is_told_why(ann):
    ann.send("35=A|98=0|108=300")
    expect(rest(ann), "35=5|58=ALREADY_LOGGED_ON")


@pytest.mark.parametrize("mode", [pytest.param("123=Y", id="10b"), pytest.param("123=N", id="11a")])
def test_a_sequence_reset_discards_what_it_skips(ann, mode):
    for _ in range(5):  # more than queued_messages
        lost = ann.number = ann.number + 1
        ann.send(order())
        expect([ann.read()], f"35=2|7={lost}")
        assert ann.ask(f"35=4|34={lost}|{again()}|{mode}|36={lost + 2}") == []


def test_10c_a_gap_fill_that_is_a_duplicate(ann):
    assert ann.ask(f"35=4|34=1|{again()}|123=Y|36=9") == []


@pytest.mark.parametrize("new", [1, 2])
def test_10e_a_gap_fill_that_goes_nowhere(ann, new):
    [reject] = expect(ann.ask(f"35=4|34=2|123=Y|36={new}"), "35=3|45=2|371=36|373=5")
    assert f"attempt to lower sequence number, invalid value NewSeqNo(36)={new}" in reject[58]


def test_11b_11c_a_reset_cannot_go_back(ann):
    assert ann.ask("35=4|34=99|36=2") == []
    expect(ann.ask("35=4|34=99|36=2"), "35=3|373=5")


def test_20_both_sides_ask_at_once(ann):
    ann.send("35=0|34=3")
    ann.send("35=2|34=4|7=1|16=0")
    expect([ann.read() for _ in range(3)], "35=2|34=2|7=2", "35=4|34=1|36=3", "35=2|34=3|7=2")
    ann.number = 4
    expect(ann.ask(order(f"34=2|{again()}")), "150=0")


# Logout


def test_12_our_logout_ends_trading_and_the_line_closes_though_the_firm_talks_on(exchange):
    mm, bob = exchange.client("MM1"), exchange.logon("BOB")
    mm.logon(exchange.fix_port, "141=Y")
    mm.quote("2.00", "2.20")
    mm.send(f"35=0|52={LONG_AGO}")
    expect([mm.read(), mm.read()], "35=3", "35=5")
    first_ignored = mm.number + 1

    expect(bob.buy(1, "2.20", "59=3"), "150=0", "150=4|14=0")
    bob.logout()
    mm.send(order())
    mm.send("35=2|7=1|16=1")
    expect(rest(mm), "35=4|34=1|36=2")
    expect([reconnect(exchange, mm), mm.read()], "35=A", f"35=2|7={first_ignored}")


def test_12_without_heartbeats_the_line_closes_too(exchange, name):
    ann = connect(exchange, name)
    ann.send("35=A|98=0|108=0")
    ann.send(f"35=0|52={LONG_AGO}")
    expect(rest(ann), "35=A", "35=3", "35=5")


def test_12_13a_a_shutdown_takes_no_order(venue):
    exchange = venue()
    ann = exchange.logon("ANN")
    exchange.process.send_signal(signal.SIGTERM)
    expect([ann.read()], "35=5|58=SHUTDOWN")
    ann.send(order())
    assert ann.logout() == []


def test_12_an_away_market_is_not_heard_after_our_logout(venue):
    exchange = venue(aways=["AWAY1"])
    away = exchange.aways["AWAY1"]
    away.accept()
    away.send(f"35=0|52={LONG_AGO}")
    away.send("35=1|112=still-there")
    expect(rest(away), "35=3|373=10", "35=5|58=BAD_SENDING_TIME")


def test_13b_a_logout_is_answered(ann):
    expect(ann.logout(), "35=5|34=2")


# Any message


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        pytest.param("35=0|4999=x", "371=4999|373=0", id="14a"),
        pytest.param("35=1", "371=112|373=1", id="14b"),
        pytest.param("35=0|55=XYZ", "371=55|373=2", id="14c"),
        pytest.param("35=1|112=", "371=112|373=4", id="14d"),
        pytest.param(order().replace("54=1", "54=?"), "371=54|373=5", id="14e"),
        pytest.param(order().replace("38=1", "38=x"), "371=38|373=6", id="14f"),
        pytest.param("35=1|112=x|369=1", "371=369|58=TAG_OUT_OF_ORDER", id="14g"),
        pytest.param("35=1|112=x|112=y", "371=112|58=REPEATED_TAG", id="14h"),
        pytest.param(order("386=2|336=A"), "371=386|58=BAD_GROUP_COUNT", id="14i"),
        pytest.param(order("78=1|80=1|79=A"), "", id="14j"),
    ],
)
def test_an_invalid_message_is_rejected_and_counted(ann, text, answer):
    expect(ann.ask(text), f"35=3|45=2|{answer}")


@pytest.mark.parametrize("tag", [49, 52, 56])
def test_14b_an_order_without_a_header_field(ann, tag):
    send_raw(ann, order(), without(tag))
    ann.number += 1
    expect(ann.sync(), f"35=3|45=2|371={tag}|373=1")


def test_14m_a_limit_order_without_a_price_is_refused_by_the_application(ann):
    expect(ann.buy(1, "0.05", "44="), "150=8|58=MISSING_TAG")


def test_15_fields_in_another_order(ann):
    kind, *body = order().strip("|").split("|")
    expect(ann.ask("|".join([kind, *reversed(body)])), "150=0")


def test_18a_a_third_party(ann):
    expect(ann.ask(order().replace("35=D", "35=D|115=FUND")), "150=0")


def test_19a_19b_a_possible_resend_runs_only_if_it_is_new(exchange, ann):
    text = order("97=Y").replace("44=0.05", "44=0.10")
    expect(ann.ask(text), "150=0")
    expect(ann.ask(text), "150=0|20=3" if ann.fix == "4.2" else "150=I")  # the first order's status
    assert ("0.10", 1) in exchange.book()[0]
