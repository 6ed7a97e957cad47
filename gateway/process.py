"""What every long-running command needs: a listening socket, and a way to be told to stop."""

import asyncio
import errno
import signal
import socket

from gateway.errors import UserError


def listen(host: str, port: int, setting: str) -> socket.socket:
    """A listener on `port`, or on a free one for 0. `setting` is where the user chose it."""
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
