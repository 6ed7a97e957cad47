"""What long-running commands need: a listening socket, ways to be stopped, and garbage-collector settings."""

import asyncio
import errno
import gc
import signal
import socket
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, contextmanager
from typing import Final, TypeVar

from gateway.support.errors import UserError

Failure = TypeVar("Failure", bound=Exception)

# Young collections are frequent, so each is short. A full one walks every resting order, so it is very rare.
_GC_THRESHOLDS: Final = (5_000, 2, 10_000)


def listen(host: str, port: int, setting: str) -> socket.socket:
    """A listener on `port`, or on a free one for 0. `setting` names the flag or key, for error messages."""
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        listener = socket.create_server((host, port), family=family, backlog=socket.SOMAXCONN)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise UserError(
                f"port {port} on {host} is already in use: stop what listens there, or change {setting}"
            ) from None
        raise UserError(f"cannot listen on {host}:{port} ({setting}): {error.strerror}") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # accepted sockets inherit it
    return listener


def stop_on_signals() -> asyncio.Event:
    """An event that Ctrl-C and SIGTERM set. Importing QuickFIX undoes this, so call it afterwards."""
    stop = asyncio.Event()
    for number in (signal.SIGINT, signal.SIGTERM):
        asyncio.get_running_loop().add_signal_handler(number, stop.set)
    return stop


def hangups() -> asyncio.Event:
    """An event that SIGHUP sets."""
    hangup = asyncio.Event()
    asyncio.get_running_loop().add_signal_handler(signal.SIGHUP, hangup.set)
    return hangup


@contextmanager
def collector_paused() -> Iterator[None]:
    """Pause the garbage collector during start-up, and then freeze what was built: it lasts as long as the process."""
    gc.disable()
    try:
        yield
        gc.freeze()
        gc.set_threshold(*_GC_THRESHOLDS)
    finally:
        gc.enable()


@asynccontextmanager
async def interrupted_by(failure: asyncio.Future[Failure]) -> AsyncIterator[None]:
    """When `failure` completes, cancel the block and raise the exception that the future returned or raised."""
    task = asyncio.current_task()
    assert task

    def interrupt(_: object) -> None:
        task.cancel()

    failure.add_done_callback(interrupt)
    try:
        yield
    except asyncio.CancelledError:
        if not failure.done():
            raise
        task.uncancel()
        raise failure.result() from None
    finally:
        failure.remove_done_callback(interrupt)
