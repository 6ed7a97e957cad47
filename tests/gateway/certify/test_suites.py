"""Suite files and their patterns."""

import re
from pathlib import Path

import pytest

from gateway.certify.patterns import Pattern
from gateway.certify.suites import Suite, built_in
from gateway.config.reading import read_toml
from gateway.support.errors import UserError

CALL = "XYZ270115C00050000"
CASE = 'description = "Mine"\n[[case]]\nname = "mine"\ninstruction = "Do it."\n'


@pytest.mark.parametrize(
    ("pattern", "message", "failure"),
    [
        ("35=D|44=1.20|38=10", "35=D|38=10.0|44=1.2|", None),
        ("35=D|11=10", "35=D|11=10.0|", (11, "10", "10.0")),
        ("35=D|59=!,0", "35=D|", None),
        ("35=D|59=!,0", "35=D|59=3|", (59, "nothing or 0", "3")),
        ("35=D|11=*", "35=D|", (11, "a value", "nothing")),
        ("35=D|55={call}", "35=D|55=XYZ|200=202701|201=1|202=50|205=15|", None),
        ("35=D|55={call}", "35=D|55=XYZ|200=202701|201=0|202=50|205=15|", (55, CALL, "XYZ270115P00050000")),
        ("35=D|47=F", "35=D|204=1|", None),
        ("35=D|47=F", "35=D|204=0|", (47, "F", "C")),
        ("35=i|132=1|132=2", "35=i|132=1|132=3|", (132, "2", "3")),
        ("35=8|58=BAD_TICK", "35=8|58=BAD_TICK: so|", None),
    ],
)
def test_a_pattern_names_the_first_field_that_differs(pattern, message, failure):
    found = Pattern(pattern).mismatch(message.replace("|", "\x01"), {"call": CALL})
    assert found == (failure and (message, *failure, ""))


@pytest.mark.parametrize(
    ("rest", "words"),
    [
        ('steps = [{ sned = "35=D" }]', ["line 5", "steps item 1", "Did you mean send?"]),
        ('steps = [{ send = "35=D" }, { send = "35=D|55" }]', ["steps item 2", "'55' is not a field"]),
        ('steps = [{ send = "35=D", do = "halt" }]', ["steps item 1", "exactly one"]),
        ('steps = [{ do = "halt" }]', ["without evidence"]),
        ('steps = [{ send = "35=D", fix = "4.4" }]', ["without evidence"]),
        ('steps = [{ send = "35=D|38={fill.32}" }]', ["step 1 has {fill.32}"]),
        ('steps = [{ send = "35=D" }]\nrules = { tick = "penny" }', ["rules", "Did you mean ticks?"]),
    ],
)
def test_a_bad_suite_names_the_place(tmp_path, rest, words):
    path = tmp_path / "mine.toml"
    path.write_text(CASE + rest)
    with pytest.raises(UserError) as error:
        read_toml(path, Suite)
    assert [each for each in [str(path), "[[case]] 1 (mine)", *words] if each not in str(error.value)] == []


def test_the_manual_lists_every_case_with_its_features():
    manual = (Path(__file__).parents[3] / "docs/certification-cases.md").read_text()
    rows = re.findall(r"^\| `([\w-]+)`[^|]*\| .+ \| (.*) \|$", manual, re.MULTILINE)
    assert rows == [
        (case.name, ", ".join(f"`{each}`" for each in case.uses))
        for suite in ("session", "orders", "quotes", "linkage")
        for case in built_in()[suite].cases
    ]
    assert len(built_in()) == 4
