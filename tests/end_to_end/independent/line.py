"""A FIX session, kept by asyncfix.

asyncfix frames, numbers, journals and resends. What it lacks of the specification is added here: Heartbeats of its own
accord, ignoring a possible duplicate that it has had, reading on past a garbled message, and PossDupFlag on a gap fill.
"""

import asyncio
import time
from contextlib import suppress

from asyncfix import FIXMessage
from asyncfix.codec import Codec
from asyncfix.connection import AsyncFIXConnection, ConnectionState
from asyncfix.errors import FIXConnectionError
from asyncfix.journaler import Journaler
from asyncfix.protocol import FIXProtocol44


async def until(is_done, what):
    deadline_s = time.monotonic() + 20
    while not is_done():
        assert time.monotonic() < deadline_s, f"gave up waiting for {what}"
        await asyncio.sleep(0.002)


def flat(message):
    return {int(tag): value for tag, value in message.items()} | {35: str(message.msg_type)}


class PersistentCodec(Codec):
    def decode(self, rawmsg, silent=True):
        message, length, raw = super().decode(rawmsg, silent)
        if message is not None or not length:
            return message, length, raw
        message, more, raw = self.decode(rawmsg[length:], silent)
        return message, length + more, raw


class Outlet:
    """A writer that never raises. asyncfix neither journals nor recovers after an error in writing."""

    def __init__(self, writer):
        self.write, self.close = writer.write, writer.close

    async def drain(self):
        pass

    wait_closed = drain


class Line(AsyncFIXConnection):
    def __init__(self, comp_id, fix, on_report, idle_s):
        protocol = FIXProtocol44()
        protocol.beginstring, protocol.repeating_groups = f"FIX.{fix}", {}
        super().__init__(protocol, comp_id, "HYBRID", Journaler(), "127.0.0.1", 0)
        self._codec, self.on_report, self.idle_s = PersistentCodec(protocol), on_report, idle_s
        self.answered, self.routing = set(), {}  # TestReqIDs; header fields for application messages
        self.messages, self.tasks, self.sent_s, self.is_reset = {}, [], 0, False

    @property
    def is_up(self):
        return self.connection_state == ConnectionState.ACTIVE

    @property
    def is_down(self):
        return self.connection_state <= ConnectionState.DISCONNECTED_BROKEN_CONN

    async def attach(self, reader, writer, is_reset=True):
        await self.close()
        self.is_reset = is_reset
        if is_reset:
            await self.reset_seq_num()
        self._socket_reader, self._socket_writer, self._msg_buffer = reader, Outlet(writer), b""
        self._connection_state = ConnectionState.NETWORK_CONN_ESTABLISHED
        self.tasks = [asyncio.create_task(each) for each in (self.socket_read_task(), self.beat())]

    async def log_on(self, port, is_reset):
        await self.attach(*await asyncio.open_connection("127.0.0.1", port), is_reset)
        await self.send({35: "A", 98: 0, 108: self.heartbeat_period})
        await until(lambda: self.is_up, "the Logon")

    async def log_out(self):
        await self.send({35: "5"})
        self.tasks[1].cancel()
        await until(lambda: self.is_down, "the Logout")

    async def close(self):
        for task in self.tasks:
            task.cancel()
        await self.disconnect(ConnectionState.DISCONNECTED_WCONN_TODAY)

    async def beat(self):
        while True:
            await asyncio.sleep(self.idle_s / 2)
            if self.is_up and time.monotonic() - self.sent_s > self.idle_s:
                await self.send({35: "0"})

    async def ping(self):
        self._test_req_id = test_id = str(time.time_ns())
        await self.send({35: "1", 112: test_id})
        return test_id

    async def barrier(self):
        test_id = await self.ping()
        await until(lambda: test_id in self.answered, "the answer to our TestRequest")

    async def _process_heartbeat(self, hbt_msg):
        self.answered.add(hbt_msg.get(112, None))

    async def take_in(self, seq):
        await until(lambda: self.is_up and self._session.next_num_in > seq, f"message {seq}")

    async def send(self, tags):
        """A list of dicts is a group. The certifier may have dropped the line."""
        tags = tags if tags[35] in "015A" else self.routing | tags
        with suppress(FIXConnectionError):
            await self.send_msg(FIXMessage(tags[35], {tag: value for tag, value in tags.items() if tag != 35}))

    async def send_msg(self, msg):
        if msg.msg_type == "A" and self.is_reset:
            msg[141] = "Y"
        if msg.msg_type == "4":
            msg[43], msg[122] = "Y", self._codec.current_datetime()
        if 43 in msg:
            for tag in ("122", "43"):  # header fields go before the body
                msg.tags.move_to_end(tag, last=False)
        else:
            self.messages["client", self._session.next_num_out] = flat(msg)
        self.sent_s = time.monotonic()
        await super().send_msg(msg)

    async def _process_message(self, msg, raw_msg):
        if msg.get(43, "N") != "Y" or int(msg[34]) >= self._session.next_num_in:
            await super()._process_message(msg, raw_msg)

    async def should_replay(self, historical_replay_msg):
        for tag in ("43", "122"):  # asyncfix cannot set them again on a message that it has resent before
            historical_replay_msg.tags.pop(tag, None)
        return True

    async def on_message(self, msg):
        self.messages["exchange", int(msg[34])] = tags = flat(msg)
        self.on_report(tags)
