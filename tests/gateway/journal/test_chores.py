import asyncio
import threading

import pytest

from gateway.journal.chores import run_in_slices


def test_other_work_runs_between_steps_and_a_blocking_call_is_on_another_thread():
    seen = []

    def chore():
        while "other work" not in seen:
            yield None
        yield lambda: seen.append(threading.current_thread())

    async def main():
        task = asyncio.create_task(run_in_slices(chore(), lambda: 0))
        await asyncio.sleep(0)
        seen.append("other work")
        await task

    asyncio.run(main())
    assert len(seen) == 2 and seen[1] is not threading.current_thread()


def test_a_late_chore_is_done_though_the_loop_is_never_quiet():
    async def keep_busy():
        while True:
            sum(range(50_000))
            await asyncio.sleep(0)

    async def main():
        busy = asyncio.create_task(keep_busy())
        await asyncio.wait_for(run_in_slices(steps, lambda: 1), 20)
        busy.cancel()

    done = []
    steps = (done.append(number) for number in range(100))
    asyncio.run(main())
    assert len(done) == 100


def test_a_chore_clears_up_after_a_blocking_call_that_fails(tmp_path):
    cleared = []

    def chore():
        try:
            yield (tmp_path / "absent").read_bytes
        finally:
            cleared.append(True)

    with pytest.raises(FileNotFoundError):
        asyncio.run(run_in_slices(chore(), lambda: 0))
    assert cleared
