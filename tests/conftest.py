"""What makes the whole suite quicker: the order of its tests, and less work for the garbage collector."""

import gc

import pytest

# Tests that take long, mostly in waiting. One that began last would leave the other workers idle.
_FIRST = (
    "test_the_demo_runs_once_installed",
    "test_scripts_that_wait_for_heartbeats",
    "test_it_starts_and_stops_again_and_again_with_the_away_market_down",
    "test_two_nats_servers_of_three_are_down_for_a_while",
    "test_a_primary_that_cannot_record_for_long_steps_down_and_no_order_is_doubled",
    "test_the_checkers_pass_while_every_mechanism_fires",
)


@pytest.hookimpl(wrapper=True)
def pytest_collection():
    """What collecting builds lasts to the end, so the garbage collector need never look at it."""
    gc.disable()
    try:
        return (yield)
    finally:
        gc.freeze()
        gc.set_threshold(20_000)
        gc.enable()


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(config, items):
    """xdist deals each worker an equal run of the list, so put a long test at the head of each run."""
    if workers := getattr(config, "workerinput", {}).get("workercount"):
        first = [each for each in items if each.name in _FIRST]
        share = len(items) // workers
        items[:] = [each for each in items if each.name not in _FIRST]
        for worker in range(workers):
            items[worker * share : worker * share] = first[worker::workers]
