"""Orders and quotes that arrive together are handled in runs. The answers must be those that each would get alone."""

import pytest

from tests.end_to_end.peers import CALL, entry, expect, now

ACK = "35=8|150=0"


@pytest.fixture(scope="module")
def running(module_venue, fix):
    return module_venue(fix=fix)


@pytest.fixture
def ann(running):
    client = running.logon("ANN")
    yield client
    client.drop()


def order(client, client_id, more=""):
    return client.encode(f"35=D|11={client_id}|21=1|55={CALL}|54=1|60={now()}|38=1|40=2|44=0.05{more}")


def expect_in_sequence(messages, *patterns):
    expect(messages, *patterns)
    numbers, times = [int(each[34]) for each in messages], [each[52] for each in messages]
    assert numbers == list(range(numbers[0], numbers[0] + len(messages)))
    assert times == sorted(times)


def test_every_kind_of_answer_keeps_its_place(ann):
    burst = [
        order(ann, "a1"),
        order(ann, "a2"),
        order(ann, "invalid", "|132=1"),
        order(ann, "a3"),
        ann.encode("35=1|112=between"),
        order(ann, "a4"),
        ann.encode(f"35=F|11=a5|41=a4|55={CALL}|54=1|60={now()}"),
        order(ann, "a1"),
        order(ann, "a6"),
        ann.encode("35=5"),
    ]
    ann.socket.sendall(b"".join(burst))

    expect_in_sequence(
        list(iter(ann.read, None)),
        *(f"{ACK}|11=a1", f"{ACK}|11=a2", "35=3|371=132", f"{ACK}|11=a3", "35=0|112=between", f"{ACK}|11=a4"),
        *("150=4|41=a4", "150=8|58=DUPLICATE_ORDER", f"{ACK}|11=a6", "35=5"),
    )


@pytest.mark.parametrize(
    ("name", "fault", "last"),
    [("id", "|49=OTHER", ["35=3|373=9", "35=5"]), ("version", "|8=FIX.4.1", ["35=5"])],
)
def test_orders_are_answered_before_a_fault_ends_the_session(ann, name, fault, last):
    ann.socket.sendall(order(ann, f"{name}1") + order(ann, f"{name}2") + order(ann, f"{name}3", fault))

    answers = [ann.read() for _ in range(2 + len(last))]
    expect_in_sequence(answers, f"{ACK}|11={name}1", f"{ACK}|11={name}2", *last)


def test_a_burst_of_several_runs_is_answered_in_order(ann):
    ids = [f"long{number}" for number in range(300)]
    ann.socket.sendall(b"".join(order(ann, each) for each in ids))

    expect_in_sequence(ann.sync(), *(f"{ACK}|11={each}" for each in ids))


def test_the_last_mass_quote_of_a_burst_stands_under_its_own_id(running):
    maker = running.logon("MM1")

    def mass_quote(quote_id, entry_id, count, bid):
        entries = "|".join([entry(entry_id, bid=bid)] * count)
        return maker.encode(f"35=i|117={quote_id}|296=1|302=1|295={count}|{entries}")

    for last_id in ("same", "sam", "same2"):
        burst = [("q1", "same", 12, "0.50"), ("q2", "same", 2, "0.55"), ("q3", last_id, 12, "0.60")]
        maker.socket.sendall(b"".join(mass_quote(*each) for each in burst))

        expect_in_sequence(maker.sync(), "35=b|117=q1|297=0", "35=b|117=q2|297=0", "35=b|117=q3|297=0")
        expect(maker.ask("35=a|55=XYZ"), f"117={last_id}|132=0.60")
