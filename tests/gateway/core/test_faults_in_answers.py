"""A bug of ours in copying or refusing is logged. It does not leave the venue, which a replay would meet again."""

import pytest
from structlog.testing import capture_logs

from gateway.dialect import drop_copy, wording
from tests.end_to_end.peers import CALL
from tests.gateway.core.bare_venue import BareVenue

ORDER = f"35=D|55={CALL}|38=1|40=2|44=1.00"


@pytest.fixture
def bare(tmp_path):
    return BareVenue(tmp_path, {"comp_id": "ANN"}, {"comp_id": "BOB"}, {"comp_id": "COPY", "role": "drop-copy"})


def fail(*_):
    raise ValueError("planted")


def outline(sent):
    return [(session, dict(pairs)[11], dict(pairs)[150]) for session, pairs in sent]


def test_a_copy_that_fails_costs_neither_the_owners_report_nor_other_copies(bare, monkeypatch):
    bare.send("BOB", f"{ORDER}|11=sell|54=2")
    copy = drop_copy._copy
    monkeypatch.setattr(
        drop_copy, "_copy", lambda report, *rest: fail() if report["150"] == "0" else copy(report, *rest)
    )

    with capture_logs() as logs:
        sent = outline(bare.send("ANN", f"{ORDER}|11=buy|54=1"))

    fills = [("ANN", "buy", "2"), ("BOB", "sell", "2"), ("COPY", "buy", "2"), ("COPY", "sell", "2")]
    assert sorted(sent) == [("ANN", "buy", "0"), *fills]
    assert [each["log_level"] for each in logs] == ["error"]


def test_an_order_that_was_taken_is_not_refused_because_copying_failed(bare):
    bare.venue.drop_copy.copy_outbox = fail

    with capture_logs() as logs:
        assert outline(bare.send("ANN", f"{ORDER}|11=buy|54=1")) == [("ANN", "buy", "0")]

    assert bare.venue.refusal is None
    assert [each["log_level"] for each in logs] == ["error"]


def test_a_fault_in_refusing_a_faulty_input_stays_inside_too(bare, monkeypatch):
    monkeypatch.setattr(wording, "text", fail)
    bare.venue.dispatcher.routes["D"] = bare.venue.dispatcher.routes["D"]._replace(take=fail)

    with capture_logs() as logs:
        assert bare.send("ANN", f"{ORDER}|11=buy|54=1") == []

    assert bare.venue.refusal.reason.code == "INTERNAL_ERROR"
    assert {each["log_level"] for each in logs} == {"error"}
