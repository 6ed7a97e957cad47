"""Long work that shares the trading thread in short slices, such as writing a snapshot.

A chore is a generator. It yields None wherever trading may have a turn, and a function for anything that waits on the
disk, which runs on another thread. A thread of Python work would not do: it would take the GIL for milliseconds.
"""

import asyncio
import time
from collections.abc import Callable, Generator
from concurrent.futures import Executor
from contextlib import closing
from typing import Final

Chore = Generator[Callable[[], object] | None, None, None]

_SLICE_S: Final = 0.0001
_SHARE: Final = 0.5  # on a busy venue a slice lasts this share of the time since the last, or chores would fall behind


async def run_in_slices(chore: Chore, threads: Executor | None = None) -> None:
    loop = asyncio.get_running_loop()
    slice_ends_s = 0.0
    with closing(chore):
        for blocking in chore:
            if blocking:
                await loop.run_in_executor(threads, blocking)
            elif (paused_s := time.perf_counter()) >= slice_ends_s:
                await asyncio.sleep(0)
                resumed_s = time.perf_counter()
                slice_ends_s = resumed_s + max(_SLICE_S, _SHARE * (resumed_s - paused_s))


def run_at_once(chore: Chore) -> None:
    with closing(chore):
        for blocking in chore:
            if blocking:
                blocking()
