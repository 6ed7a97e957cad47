from itertools import count

from benchmarks.figures import Effort, Row, Sample, at_least, at_most, percentile, total


def samples(*values):
    return [Sample(value) for value in values]


def test_a_ratio_is_the_median_of_those_within_rounds():
    row = Row("rate", samples(10, 30, 80), "idle", samples(100, 50, 200), at_least(0.35))

    assert row.cells()[2:7] == ["30", "100", "0.4", "0.1-0.6", "≥ 0.35 met"]


def test_a_total_charges_for_a_slow_round_that_a_median_would_hide():
    # Three rounds of 100 messages take 1 + 1 + 4 seconds, beside 2 + 2 + 2.
    row = Row("rate", samples(100, 100, 25), "other", samples(50, 50, 50), at_least(1.5), is_total=True)

    assert row.cells()[2:7] == ["50", "50", "1", "0.5-2", "≥ 1.5 MISSED"]
    assert total([[Sample(100, 1), Sample(100, 1), Sample(25, 4)]]) == [Sample(50, 2)]


def test_a_figure_with_nothing_beside_it_is_judged_itself():
    assert Row("seconds", samples(2), target=at_most(1)).cells()[2:7] == ["2", "", "", "", "≤ 1 MISSED"]


def test_percentiles_are_by_nearest_rank():
    rounds = [range(200, 0, -1), [7]]

    assert percentile(rounds, 50) == samples(100, 7)
    assert percentile(rounds, 99) == samples(198, 7)
    assert percentile([range(1, 2001)], 99.9) == samples(1998)


def test_interleaved_sides_go_first_equally_often():
    turn = count().__next__

    first, second = Effort(rounds=1, scale=1).interleave(turn, turn)

    assert (first, second) == ([[2, 5, 6, 9, 10, 13, 14, 17]], [[3, 4, 7, 8, 11, 12, 15, 16]])


def test_sides_take_turns_and_the_warm_up_is_left_out():
    turn = count().__next__

    assert Effort(rounds=2, scale=1).alternate(turn, turn) == [(2, 4), (3, 5)]
