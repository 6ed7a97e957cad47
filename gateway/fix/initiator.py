"""Keeping an initiator session connected."""

import asyncio
from typing import Final

import structlog

from gateway.fix.connection import Connection
from gateway.fix.session import Session
from gateway.fix.sessions import Sessions

log = structlog.get_logger()

_RECONNECT_S: Final = 1
_CONNECT_TIMEOUT_S: Final = 5


async def keep_connected(sessions: Sessions, session: Session, host: str, port: int) -> None:
    """Connect, log on, and do so again every second after a failure. Runs until it is cancelled."""
    loop = asyncio.get_running_loop()
    is_known_down = False
    while True:
        try:
            async with asyncio.timeout(_CONNECT_TIMEOUT_S):
                _, connection = await loop.create_connection(lambda: Connection(sessions, session), host, port)
        except (OSError, UnicodeError) as error:
            if not is_known_down:
                cause = str(error) or "timed out"
                log.warning("cannot connect; trying every second", session=session.name, cause=cause)
            is_known_down = True
        else:
            is_known_down = False
            await connection.ended.wait()
        await asyncio.sleep(_RECONNECT_S)
