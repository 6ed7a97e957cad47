"""The short form of `scripts/crash-test`."""

from tests.crash.trial import Trial


def test_the_clients_ledgers_equal_the_exchanges_after_random_kills(tmp_path):
    with Trial(tmp_path, seed=1) as trial:
        trial.begin()
        for _ in range(6):
            trial.kill()
        trial.end()
    assert trial.census["trades"] and trial.census["linkage orders"]
