"""What a server and its child processes use. It is read from /proc, so on other systems every figure is NaN."""

import math
import os
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import Final

_IS_LINUX: Final = sys.platform == "linux"
_SETTLE_S: Final = 60
_POLL_S: Final = 0.002
_QUIET_POLLS: Final = 3


def family(pid: int) -> list[int]:
    """The process and all its descendants."""
    children = " ".join(_read(thread / "children") for thread in _threads(pid)).split()
    return [pid, *(each for child in children for each in family(int(child)))]


def resident_bytes(pid: int) -> float:
    """The resident sets of the process and its descendants, added up."""
    if not _IS_LINUX:
        return math.nan
    sizes = (_read(Path(f"/proc/{each}/statm")).split() for each in family(pid))
    return sum(int(pages[1]) for pages in sizes if pages) * os.sysconf("SC_PAGE_SIZE")


def cpu_s(pid: int) -> float:
    """The CPU time of all the process's threads."""
    if not _IS_LINUX:
        return math.nan
    return time.clock_gettime(~pid << 3 | 2)  # clock_getcpuclockid(3), which Python lacks


def family_cpu_s(pid: int) -> float:
    """The CPU time of the process and its descendants, including those that have ended."""
    total_s = 0.0
    for each in family(pid):
        with suppress(OSError):  # it has just ended
            ended_ticks = _status(Path(f"/proc/{each}"))[13:15]  # cutime and cstime
            total_s += cpu_s(each) + sum(map(int, ended_ticks)) / os.sysconf("SC_CLK_TCK")
    return total_s


def settle(pid: int) -> None:
    """Wait until no thread of the process or its descendants is running or waiting for the disk."""
    deadline_s, quiet_polls = time.monotonic() + _SETTLE_S, 0
    while quiet_polls < _QUIET_POLLS and time.monotonic() < deadline_s:
        time.sleep(_POLL_S)
        states = (_status(thread)[:1] for each in family(pid) for thread in _threads(each))
        quiet_polls = 0 if any(state in (["R"], ["D"]) for state in states) else quiet_polls + 1


def _threads(pid: int) -> list[Path]:
    with suppress(OSError):
        return list(Path(f"/proc/{pid}/task").iterdir())
    return []


def _status(folder: Path) -> list[str]:
    """The fields of a `stat` file that follow the program's name, as proc(5) lists them."""
    return _read(folder / "stat").rpartition(")")[2].split()


def _read(path: Path) -> str:
    """A file of /proc, or nothing if its process has ended."""
    with suppress(OSError):
        return path.read_text()
    return ""
