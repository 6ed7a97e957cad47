from random import Random

import pytest

from gateway.moving.scores import Score, Totals, requote_percentiles_ms

SECOND_NS = 10**9


def test_a_score_stays_small_and_its_history_covers_the_whole_day():
    score, chance = Score(Totals()), Random(1)
    for second in range(1, 23_401):
        score.add_to_history(second * SECOND_NS)
        score.add_requote(chance.randrange(SECOND_NS, 9 * SECOND_NS))

    times_s = [each.time_ns // SECOND_NS for each in score.history]
    assert 60 <= len(times_s) <= 120 and times_s[0] == 1 and times_s[-1] > 23_000
    assert len(score.requotes_us) <= 801  # 1.00 s to 9.00 s, to three digits
    assert requote_percentiles_ms([score], 50, 90) == (23_400, pytest.approx([5000, 8200], rel=0.02))
