"""All the FIX sessions of one process, and the flush that journals their output and then writes it."""

import asyncio
import time
from collections.abc import Callable, Collection
from contextlib import suppress
from typing import Final

from mypy_extensions import mypyc_attr

from gateway.fix import binding
from gateway.fix.connection import Connection
from gateway.fix.gate import Gate
from gateway.fix.limits import Limits
from gateway.fix.message_log import MessageLog
from gateway.fix.session import Application, Session, SessionSpec

_TICK_S: Final = 0.2
_LOGOUT_WAIT_S: Final = 1.5


@mypyc_attr(allow_interpreted_subclasses=True)
class Sessions:
    """`commit` is given the sessions that had traffic, before any of their output is written.

    If it returns False, that output is thrown away and every connection is dropped. `is_commit_slow` makes all
    the connections that are ready in one turn of the event loop share one commit. A commit that is confirmed later,
    as in a cluster, shuts the `gate`, and the output waits there until then.
    """

    def __init__(
        self,
        application: Application,
        limits: Limits | None = None,
        commit: Callable[[Collection[Session]], bool] | None = None,
        is_commit_slow: bool = False,
        gate: Gate | None = None,
    ) -> None:
        self.limits = limits or Limits()
        self.gate = gate or Gate()
        self.by_name: dict[str, Session] = {}
        self.message_log: MessageLog | None = None  # for connections that are made from now on
        self.connections: set[Connection] = set()
        self.ending: set[Connection] = set()
        self.now: object = binding.now()  # may lag: QuickFIX uses it only for session hours
        self._application = application
        self._commit = commit
        self._is_commit_slow = is_commit_slow
        self._is_flush_due = False
        self._touched: set[Session] = set()
        self._ticker = asyncio.get_running_loop().call_later(_TICK_S, self._tick)

    def add(self, spec: SessionSpec) -> Session:
        session = self.by_name[spec.name] = Session(spec, self._application, self._touched.add)
        return session

    def remove(self, session: Session) -> None:
        """It must have no connection, and nothing to flush."""
        del self.by_name[session.name]
        session.close()

    def touch(self, session: Session) -> None:
        """Have the next flush commit its numbers, though it has had no traffic."""
        self._touched.add(session)

    def flush_soon(self) -> None:
        if not self._is_commit_slow:
            self.flush()
        elif not self._is_flush_due:
            self._is_flush_due = True
            asyncio.get_running_loop().call_soon(self.flush)

    def flush(self) -> None:
        """Commit, then write. Call it after sending from anywhere but a session's callback."""
        self._is_flush_due = False
        for session in list(self._touched):  # QuickFIX has counted a run's messages, so the commit must have them
            session.receiver.end_run()
        while True:
            if self._commit and not self._commit(self._touched):
                for connection in self.connections:
                    connection.drop()
            for session in self._touched:
                if isinstance(session.wire, Connection):
                    session.wire.release()
                session.meter.count_out(session.sent, time.monotonic())
                session.sent.clear()
            self._touched.clear()
            if not self.ending:
                return
            self.ending.pop().close()  # a session that ends may cause reports to others

    async def close(self, reason: str) -> None:
        """Log everyone out, wait briefly for their answers, and close the sessions."""
        for connection in self.connections:
            if connection.session and connection.session.is_logged_on:
                connection.session.log_out(reason)
            else:
                connection.hang_up()
        self.flush()
        with suppress(TimeoutError):
            await asyncio.wait_for(self._all_ended(), _LOGOUT_WAIT_S)
        for connection in self.connections:
            connection.transport.abort()
        await self._all_ended()
        self._ticker.cancel()
        for session in self.by_name.values():
            session.close()

    async def _all_ended(self) -> None:
        for connection in list(self.connections):
            await connection.ended.wait()

    def _tick(self) -> None:
        self._ticker = asyncio.get_running_loop().call_later(_TICK_S, self._tick)
        self.now = binding.now()
        if not self.gate.is_crowded:  # while we are not reading, silence is no fault of the clients
            for session in self.by_name.values():
                session.tick(self.now)
        self.flush()
