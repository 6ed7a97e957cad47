"""What a case asks the client to commit is excused, and nothing else is."""

import pytest

from gateway.certify.conduct.excuses import excused_by
from gateway.certify.conduct.findings import Findings, Listener
from gateway.certify.suites import Case
from gateway.config.reading import convert

ORDER = {"send": "35=D|11=*|55={call}|54=1", "as": "order"}


@pytest.mark.parametrize(
    ("steps", "excused"),
    [
        ([{"send": "35=F|11=*|41={order.11}|55={call}|54=1"}, {"reply": "35=8|150=4"}], set()),
        ([{"send": "35=F|11=*|41={order.11}|55={call}|54=2"}], {"MISMATCHED_CANCEL"}),
        ([{"send": "35=F|41={order.11}"}, {"reply": "35=9"}], {"REQUEST_ON_ENDED_ORDER", "STALE_CLORDID"}),
        ([{"send": "35=D|11={order.11}"}], {"REUSED_CLORDID"}),
        ([{"send": "35=D|11={order.11}|97=Y"}, {"send": "35=H|11={order.11}"}], set()),
        ([{"reply": "35=2"}], {"SEQUENCE_MISMATCH", "GARBLED_MESSAGE"}),
        ([{"fault": "lose-incoming"}, {"reply": "35=2"}], set()),
    ],
)
def test_excuses_are_read_from_the_steps(steps, excused):
    case = {"name": "mine", "instruction": "Do it.", "steps": [ORDER, *steps]}
    assert excused_by(convert(case, Case, "case")) == excused
    assert excused_by(convert(case | {"excuses": ["RESEND_STORM"]}, Case, "case")) == excused | {"RESEND_STORM"}


def test_an_excused_code_is_neither_heard_nor_kept():
    findings, heard = Findings(), []
    findings.listeners.append(Listener(heard.append, {"STALE_CLORDID"}))
    findings.add("STALE_CLORDID", "", "")
    findings.add("REUSED_CLORDID", "", "35=D\x0158=\x1b" + "x" * 5000)

    [finding] = findings.by_code.values()
    assert heard == [finding] and finding.code == "REUSED_CLORDID"
    assert finding.example.startswith("35=D|58=\ufffd") and len(finding.example) == 1000
