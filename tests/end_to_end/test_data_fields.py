"""A data field is as long as its length field says, wherever it comes."""

import socket

import pytest

from tests.end_to_end.peers import CALL, STRIKES, WAIT_S, entry, expect, now

CONTENTS = [
    b"line1\x01line2",
    b"x\x0159=3",
    b"\x0110=000\x018=FIX.4.2\x019=5\x01",
    b"\x82\xa0\x0134=9\x01554=x\x01\xff",
]


def data(length_tag, tag, content, error=0):
    return f"{length_tag}={len(content) + error}|{tag}={content.decode(errors='surrogateescape')}"


def send(client, kind, body, number=None):
    """The fields go out in just this order."""
    if number is None:
        number = client.number = client.number + 1
    text = f"35={kind}|49={client.comp_id}|56=HYBRID|34={number}|52={now()}|{body}|"
    inner = text.replace("|", "\x01").encode(errors="surrogateescape")
    head = b"8=FIX.%s\x019=%d\x01%s" % (client.fix.encode(), len(inner), inner)
    client.socket.sendall(head + b"10=%03d\x01" % (sum(head) % 256))


@pytest.mark.parametrize("content", CONTENTS)
def test_an_order_with_data_in_its_header_body_and_trailer_is_a_plain_day_order(members, content):
    ann = members[1]
    header = f"{data(90, 91, content)}|{data(212, 213, content)}"
    send(ann, "D", f"{header}|{ann.terms(1, 5, '1.00')}|{data(354, 355, content)}|{data(93, 89, content)}")

    expect(ann.sync(), "150=0|59=0|151=5")


def test_data_behind_a_gap_and_in_a_session_message(members):
    ann = members[1]
    missing = ann.number = ann.number + 1
    send(ann, "D", f"{ann.terms(1, 5, '1.00')}|{data(354, 355, CONTENTS[1])}")
    expect([ann.read()], f"35=2|7={missing}")
    send(ann, "0", data(212, 213, CONTENTS[3]), missing)

    expect(ann.sync(), "150=0|59=0|151=5")


@pytest.mark.parametrize("error", [-1, 1, 7, 10**9, -100])
def test_a_message_with_a_false_length_is_ignored_and_uses_no_number(members, error):
    ann = members[1]
    send(ann, "D", f"{ann.terms(1, 5, '1.00')}|{data(354, 355, b'text', error)}", ann.number + 1)

    assert ann.sync() == []


@pytest.mark.parametrize("count", [1, 40])
def test_data_in_a_mass_quote_changes_no_entry(members, count):
    maker, ann, _ = members
    others = "".join(f"|{entry(at, symbol)}" for at, symbol in enumerate(STRIKES[: count - 1]))
    first = f"299=a|55={CALL}|{data(350, 351, b'x' + bytes([1]) + b'133=1.10')}|132=1.00|133=1.20|134=10|135=10"
    send(maker, "i", f"117=q|296=1|302=1|311=XYZ|304={count}|295={count}|{first}{others}")

    expect(maker.sync(), "35=b|297=0|296=")
    expect(ann.buy(1, "1.20"), "150=0", "39=2|31=1.20")


def test_quote_sets_inside_data_are_not_quotes(members):
    maker, ann, _ = members
    entries = "|".join(entry(at, symbol) for at, symbol in enumerate([CALL, *STRIKES[:39]]))
    inside = f"x|296=1|302=1|311=XYZ|304=40|295=40|{entries}".replace("|", "\x01").encode()
    send(maker, "i", f"{data(212, 213, inside)}|117=q|296=1|302=1|311=XYZ|304=1|295=1|{entry('a', STRIKES[0])}")

    expect(maker.sync(), "35=b|297=0|296=")
    expect(ann.buy(1, "1.20"), "150=0")


def test_a_logon_is_read_around_its_data(venue):
    exchange = venue({"ANN": {"password": "right"}})
    ann = exchange.client("ANN")

    def log_on(fields):
        ann.attach(socket.create_connection(("127.0.0.1", exchange.fix_port), timeout=WAIT_S))
        send(ann, "A", f"98=0|108=30|141=Y|{fields}", 1)
        ann.number = 1
        return ann.read()

    assert log_on(data(95, 96, b"x\x01554=right")) is None
    assert log_on(f"554=right|{data(95, 96, b'abc', 1)}") is None
    expect([log_on("554=right|" + data(95, 96, b"\xff\x01554=wrong\x0149=BOB\x01108=x"))], "35=A|108=30")
    assert ann.sync() == []


def test_identifiers_that_look_like_passwords_are_echoed_exactly(members, fix):
    ann = members[1]
    expect(ann.buy(1, "1.00", "11=ID925=abc|1=554=x"), "150=0|11=ID925=abc|1=554=x")
    ann.send("35=1|112=T554=1")
    expect([ann.read()], "35=0|112=T554=1")
