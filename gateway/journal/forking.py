"""Writing a snapshot in a forked child, which sees the state as of the fork. The venue pauses only to fork."""

import gc
import os
import signal
from collections.abc import Callable

import structlog

from gateway.support.errors import UserError

log = structlog.get_logger()


class Child:
    """The process that writes a snapshot. Killing it at any moment is safe."""

    def __init__(self) -> None:
        self.has_succeeded = False
        self._pid: int | None = None

    def start(self, write: Callable[[], None]) -> None:
        self.has_succeeded = False
        try:
            self._pid = os.fork()
        except OSError as error:
            log.warning("cannot take a snapshot now", cause=error.strerror)
        if self._pid == 0:
            _run_in_child(write)

    def is_done(self) -> bool:
        if self._pid:
            ended, status = os.waitpid(self._pid, os.WNOHANG)
            if ended:
                self._pid, self.has_succeeded = None, status == 0
        return not self._pid

    def end(self) -> None:
        if self._pid:
            os.kill(self._pid, signal.SIGKILL)
            os.waitpid(self._pid, 0)
            self._pid = None


def _run_in_child(write: Callable[[], None]) -> None:
    status = 1
    try:
        gc.disable()
        signal.set_wakeup_fd(-1)
        os.closerange(3, os.sysconf("SC_OPEN_MAX"))  # or ports and connections would outlive the parent
        os.nice(10)
        write()
        status = 0
    except (OSError, UserError) as error:
        log.warning("cannot write a snapshot; a restart will replay more", cause=str(error))
    except BaseException:
        log.exception("fault in writing a snapshot")
    finally:
        os._exit(status)
