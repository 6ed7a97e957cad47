"""Reading a stream's records in order, with none left out."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import suppress
from typing import Final, Generic, NamedTuple, TypeVar

import msgspec
import nats.errors
from nats.aio.msg import Msg
from nats.js.api import AckPolicy, ConsumerConfig, DeliverPolicy, Header
from nats.js.client import JetStreamContext
from nats.js.errors import APIError

from gateway.cluster.connection import ANSWER_S, UnavailableError
from gateway.cluster.stream import FORMAT_HEADER, PART_HEADER, Stream
from gateway.journal.files import FORMAT
from gateway.support.errors import UserError

T = TypeVar("T")

_MESSAGES_AT_ONCE: Final = 64
_READABLE_FORMATS: Final = [str(number + 1) for number in range(FORMAT)]
_CONSUMER_TIMEOUTS_S: Final = (0.25,) * 4 + (0.5,) * 4 + (ANSWER_S,)  # one for each try at creating a consumer
_IDLE_S: Final = 30  # the server deletes a consumer that is idle for this long, such as a killed reader's
_TOO_MANY_CONSUMERS: Final = 10026


class LeftBehindError(Exception):
    """The stream no longer holds the next message that the reader needs."""


class Read(NamedTuple, Generic[T]):
    record: T
    writer: str


class Cursor(Generic[T]):
    def __init__(self, stream: Stream, decoder: msgspec.msgpack.Decoder[T], first: int = 1) -> None:
        self.position = first - 1  # the last message read
        self._stream = stream
        self._decoder = decoder
        self._parts: list[bytes] = []
        self._consumer: JetStreamContext.PullSubscription | None = None
        self._consumer_name = ""

    async def read(self, through: int | None = None) -> AsyncIterator[Read[T]]:
        """Read to the stream's present end, or to message `through`. After an error it can be called again."""
        end = await self._end()
        last = end if through is None else through
        while self.position < last:
            for message in await self._fetch(min(_MESSAGES_AT_ONCE, last - self.position)):
                if message.metadata.sequence.stream != self.position + 1:
                    await self.aclose()
                    await self._end()  # raises if the stream was trimmed meanwhile
                    raise UnavailableError(f"message {self.position + 1} of stream {self._stream.name} did not come")
                self.position += 1
                if found := self._join(message):
                    yield found

    async def aclose(self) -> None:
        consumer, self._consumer = self._consumer, None
        with suppress(nats.errors.Error, OSError):
            if consumer:
                await consumer.unsubscribe()
        await self._stream.connection.delete_consumer(self._consumer_name)

    async def _end(self) -> int:
        span = await self._stream.span()
        if not span.first - 1 <= self.position <= span.last:
            raise LeftBehindError
        return span.last

    async def _fetch(self, count: int) -> list[Msg]:
        try:
            with self._stream.connection.asking():
                self._consumer = self._consumer or await self._new_consumer()
                return await self._consumer.fetch(count, ANSWER_S)
        except UnavailableError:
            await self.aclose()  # the consumer may have died with its server
            raise

    async def _new_consumer(self) -> JetStreamContext.PullSubscription:
        """Retries, because JetStream may place a consumer on a dead server, or other readers may hold all it allows."""
        connection, stream = self._stream.connection, self._stream.name
        config = ConsumerConfig(
            deliver_policy=DeliverPolicy.BY_START_SEQUENCE,
            opt_start_seq=self.position + 1,
            ack_policy=AckPolicy.NONE,
            inactive_threshold=min(_IDLE_S, self._stream.longest_idle_s or _IDLE_S),
            num_replicas=1,
            mem_storage=True,
        )
        failure: Exception = TimeoutError()
        for wait_s in _CONSUMER_TIMEOUTS_S:
            await connection.delete_consumer(self._consumer_name)  # the last try may have worked, unanswered
            config.name = self._consumer_name = connection.new_consumer_name(stream)
            try:
                await connection.jetstream.add_consumer(stream, config, wait_s)
                return await connection.jetstream.pull_subscribe_bind(config.name, stream)
            except TimeoutError as error:
                failure = error
            except APIError as error:
                if error.err_code != _TOO_MANY_CONSUMERS:
                    raise
                failure = UnavailableError(f"stream {stream} allows no more readers. Raise max_consumers")
                await asyncio.sleep(wait_s)
        raise failure

    def _join(self, message: Msg) -> Read[T] | None:
        """The record that this message completes, if any. A record that its writer never finished is skipped."""
        headers, where = message.headers or {}, f"message {self.position} of stream {self._stream.name}"
        if headers.get(FORMAT_HEADER) not in _READABLE_FORMATS:
            raise UserError(
                f"{where} is not in format {FORMAT} or earlier: a later release wrote it, or another program did."
            )
        index, total = map(int, headers[PART_HEADER].split("/"))
        self._parts = [*self._parts, message.data] if index > 1 else [message.data]
        if not len(self._parts) == index == total:
            return None
        parts, self._parts = self._parts, []
        try:
            record = self._decoder.decode(b"".join(parts))
        except msgspec.DecodeError as error:
            raise UserError(f"{where} cannot be read ({error}). If a later release wrote it, upgrade.") from None
        return Read(record, headers[Header.MSG_ID.value].partition("/")[0])
