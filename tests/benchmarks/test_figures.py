from itertools import count

from benchmarks.figures import Effort, Row, Sample, at_least, at_most, percentile


def samples(*values):
    return [Sample(value) for value in values]


def test_a_ratio_is_the_median_of_those_within_rounds():
    row = Row("rate", samples(10, 30, 80), "idle", samples(100, 50, 200), at_least(0.35))

    assert row.cells()[2:7] == ["30", "100", "0.4", "0.1-0.6", "≥ 0.35 met"]


def test_a_figure_with_nothing_beside_it_is_judged_itself():
    assert Row("seconds", samples(2), target=at_most(1)).cells()[2:7] == ["2", "", "", "", "≤ 1 MISSED"]


def test_percentiles_are_by_nearest_rank():
    rounds = [range(200, 0, -1), [7]]

    assert percentile(rounds, 50) == samples(100, 7)
    assert percentile(rounds, 99) == samples(198, 7)


def test_sides_take_turns_and_the_warm_up_is_left_out():
    turn = count().__next__

    assert Effort(rounds=2, scale=1).alternate(turn, turn) == [(2, 4), (3, 5)]
