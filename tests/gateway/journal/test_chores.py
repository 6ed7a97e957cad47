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
        task = asyncio.create_task(run_in_slices(chore()))
        await asyncio.sleep(0)
        seen.append("other work")
        await task

    asyncio.run(main())
    assert len(seen) == 2 and seen[1] is not threading.current_thread()


def test_a_chore_clears_up_after_a_blocking_call_that_fails(tmp_path):
    cleared = []

    def chore():
        try:
            yield (tmp_path / "absent").read_bytes
        finally:
            cleared.append(True)

    with pytest.raises(FileNotFoundError):
        asyncio.run(run_in_slices(chore()))
    assert cleared
