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

_QUIET_S: Final = 0.00008  # if the event loop comes back sooner than this, it had no message to handle
_MOST_SHARE: Final = 0.3  # of the time that trading takes; enough to page out orders as fast as they can come


async def run_in_slices(chore: Chore, lateness: Callable[[], float], threads: Executor | None = None) -> None:
    """A chore gets the time that trading leaves, a step at a time. A venue that is never quiet must give it a share.

    `lateness` is 0 at first, and 1 when the chore should have been done. The share grows steeply with it, so that
    a venue with some quiet moments is not delayed.
    """
    loop = asyncio.get_running_loop()
    owed_s = 0.0
    with closing(chore):
        began_s = time.perf_counter()
        for blocking in chore:
            owed_s -= time.perf_counter() - began_s
            if blocking:
                await loop.run_in_executor(threads, blocking)
            while owed_s <= 0:
                away_s = await _give_way()
                if away_s < _QUIET_S:
                    owed_s = 0
                    break
                owed_s += away_s * _share(lateness())
            began_s = time.perf_counter()


def _share(lateness: float) -> float:
    """It passes its limit only for a chore that is far behind, since memory and the time to restart grow meanwhile."""
    return min(lateness**3 + 0.01, _MOST_SHARE) + max(0, lateness - 2)


async def _give_way() -> float:
    """Let the event loop handle all that has come, and return how long that took."""
    began_s = time.perf_counter()
    await asyncio.sleep(0)  # the loop polls its sockets, but resumes this task before it reads them
    await asyncio.sleep(0)
    return time.perf_counter() - began_s


def run_at_once(chore: Chore) -> None:
    with closing(chore):
        for blocking in chore:
            if blocking:
                blocking()
