"""Keeping strangers from using up the file descriptors that members and their stores need."""

import os
import resource
import socket
from collections import Counter
from contextlib import suppress
from typing import Any, Final

from gateway.support.errors import UserError
from gateway.support.throttle import ThrottledLog

log = ThrottledLog()

_FILES_PER_SESSION: Final = 2  # its connection, and the one before while that closes
_OTHER_FILES: Final = 64
_FILES_PER_PLACE: Final = 3  # one on each port, and one for connections that are being closed
_FEWEST_PLACES: Final = 16


class BoundedListener(socket.socket):
    """A listener that holds so many connections. A newcomer always gets in: the busiest address loses its oldest.

    It works on bare sockets, so that a connection counts during its TLS handshake too.
    """

    def __init__(self, listener: socket.socket, places: int) -> None:
        super().__init__(fileno=os.dup(listener.fileno()))
        self._places = places
        self._waiting: dict[Any, socket.socket] = {}  # by address and port, oldest first
        # asyncio accepts this many in a turn. Few, so that a newcomer is heard before a flood can push it out.
        self.backlog = max(1, places // 16)

    def listen(self, _backlog: int = 0, /) -> None:
        super().listen(socket.SOMAXCONN)

    def accept(self) -> tuple[socket.socket, Any]:
        connection, peer = super().accept()
        self._waiting.pop(peer, None)
        if len(self._waiting) >= self._places:
            self._waiting = {each: held for each, held in self._waiting.items() if held.fileno() >= 0}
        if len(self._waiting) >= self._places:
            self._turn_one_out()
        self._waiting[peer] = connection
        return connection, peer

    def let_in(self, peer: object) -> None:
        """This connection is a member's, and counts no longer."""
        self._waiting.pop(peer, None)

    def _turn_one_out(self) -> None:
        [(address, _)] = Counter(peer[0] for peer in self._waiting).most_common(1)
        oldest = next(peer for peer in self._waiting if peer[0] == address)
        reason = f"TOO_MANY_CONNECTIONS: the limit, connections, is {self._places}"
        log.warning("connection dropped", address=address, port=self.getsockname()[1], reason=reason)
        with suppress(OSError):
            self._waiting.pop(oldest).shutdown(socket.SHUT_RDWR)  # its transport sees the end, and closes it


def make_room(sessions: int, places: int) -> int:
    """Raise the limit on open files as far as is needed. Returns how many places each port's listener can have."""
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
