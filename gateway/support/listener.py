"""Keeps unauthenticated connections from using up the file descriptors that sessions and their stores need."""

import os
import resource
import socket
from collections import Counter
from contextlib import suppress
from typing import Any, Final

from gateway.support.errors import UserError
from gateway.support.throttle import ThrottledLog

log = ThrottledLog()

_FILES_PER_SESSION: Final = 2  # its connection, and its previous one while that closes
_OTHER_FILES: Final = 64
_FILES_PER_PLACE: Final = 3  # a place is one waiting connection: on the FIX port, on the HTTP port, and closing
_FEWEST_PLACES: Final = 16


class BoundedListener(socket.socket):
    """A TCP listener that limits how many unauthenticated connections it holds, to `places`.

    A new connection is always accepted: at the limit, the address with the most connections loses its oldest.
    The listener works on bare sockets, so that a connection counts during its TLS handshake too.
    """

    def __init__(self, listener: socket.socket, places: int) -> None:
        super().__init__(fileno=os.dup(listener.fileno()))
        self._places = places
        self._waiting: dict[Any, socket.socket] = {}  # by address and port, oldest first
        # asyncio accepts this many at a time. It is small, so that a new connection is read before a flood evicts it.
        self.backlog = max(1, places // 16)

    def listen(self, _backlog: int = 0, /) -> None:
        super().listen(socket.SOMAXCONN)

    def accept(self) -> tuple[socket.socket, Any]:
        connection, peer = super().accept()
        self._waiting.pop(peer, None)
        if len(self._waiting) >= self._places:
            self._waiting = {each: held for each, held in self._waiting.items() if held.fileno() >= 0}
        if len(self._waiting) >= self._places:
            self._evict_one()
        self._waiting[peer] = connection
        return connection, peer

    def exempt(self, peer: object) -> None:
        """Stop counting a connection against the limit, because it has logged on."""
        self._waiting.pop(peer, None)

    def _evict_one(self) -> None:
        [(address, _)] = Counter(peer[0] for peer in self._waiting).most_common(1)
        oldest = next(peer for peer in self._waiting if peer[0] == address)
        reason = f"TOO_MANY_CONNECTIONS: the limit, connections, is {self._places}"
        log.warning("connection dropped", address=address, port=self.getsockname()[1], reason=reason)
        with suppress(OSError):
            self._waiting.pop(oldest).shutdown(socket.SHUT_RDWR)  # its transport sees the end, and closes it


def make_room(sessions: int, places: int) -> int:
    """Raise the limit on open files as far as is needed. Return how many connections may wait on each port."""
    reserved = sessions * _FILES_PER_SESSION + _OTHER_FILES
    wanted = reserved + places * _FILES_PER_PLACE
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    allowed = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
    room = (allowed - reserved) // _FILES_PER_PLACE
    if room < min(places, _FEWEST_PLACES):
        raise UserError(
            f"{sessions} sessions need {wanted} open files, and the system allows {hard}. Raise `ulimit -Hn`."
        )
    if soft != resource.RLIM_INFINITY and soft < allowed:
        resource.setrlimit(resource.RLIMIT_NOFILE, (allowed, hard))
    if room < places:
        log.warning("few open files are allowed", connections=room, cure=f"raise `ulimit -Hn` to {wanted}")
    return room
