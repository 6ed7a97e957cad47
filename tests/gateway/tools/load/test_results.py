import pytest

from gateway.tools.load.results import Tally, Thresholds
from gateway.tools.load.run import Plan, rates

MS = 1_000_000


def step(rate=100, *, capacity=10**6, wait_ms=1, lag_ms=0, cpu_share=0.1, max_p99_ms=None, lost=0):
    """One second at `rate`, against a venue that answers `capacity` a second."""
    tally = Tally(rate)
    for _ in range(rate):
        tally.issued(lag_ms * MS)
        tally.waited(True, wait_ms * MS)
    tally.answered, tally.last_answer_ns = rate - lost, int(rate / capacity * 1e9)
    return tally.step(0, 1, cpu_share, max_p99_ms)


def ramp(top, **venue):
    steps = []
    for rate in rates(Plan(100, top, 1, 1, 1, 0, 0, 0, Thresholds()), steps):
        steps.append(step(rate, **venue))
    return [(each.offered_per_s, each.is_sustained) for each in steps]


def test_a_ramp_passes_the_knee_and_narrows_in_on_it():
    assert ramp(10_000, capacity=270) == [
        *((100, True), (150, True), (225, True)),
        *((338, False), (276, True), (305, False)),
    ]


def test_a_ramp_ends_at_its_top_or_at_a_first_step_that_fails():
    assert ramp(200) == [(100, True), (150, True), (200, True)]
    assert ramp(200, capacity=50) == [(100, False)]
    assert ramp(200, wait_ms=9, max_p99_ms=5) == [(100, False)]


@pytest.mark.parametrize(
    "conditions, said",
    [
        ({"cpu_share": 0.95}, "95% of a core"),
        ({"wait_ms": 50, "lag_ms": 40}, "40.0 ms late"),
        ({"wait_ms": 500, "lag_ms": 40}, None),
    ],
)
def test_the_tool_says_when_it_was_the_limit(conditions, said):
    limit = step(**conditions).tool_limit

    assert said in limit if said else limit is None


def test_no_threshold_is_met_by_messages_that_were_never_answered():
    lossy = step(lost=1)

    assert Thresholds(max_p99_ms=100).missed(lossy, [lossy]) == ["1 messages were never answered"]
    assert Thresholds(max_p99_ms=100).missed(None, [lossy]) == ["no rate was sustained"]
    assert Thresholds().missed(lossy, [lossy]) == []
