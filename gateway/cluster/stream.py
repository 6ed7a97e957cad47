"""A JetStream stream as a log with one writer.

Every message names the sequence number that it must follow, and JetStream refuses it otherwise. That is the fence:
once another writer has appended anything, the previous writer can append nothing. Only one message is in flight at a
time: if a rival's message took the place of the first, a second would still be accepted after it.
"""

import asyncio
from collections.abc import Awaitable, Callable
from functools import partial
from itertools import count
from typing import Final, NamedTuple

import structlog
from nats.errors import MaxPayloadError
from nats.js.api import DiscardPolicy, Header, StorageType, StreamConfig, StreamInfo
from nats.js.errors import APIError, NotFoundError

from gateway.cluster.connection import ANSWER_S, Connection, UnavailableError
from gateway.cluster.settings import faults
from gateway.journal.files import FORMAT
from gateway.support.errors import UserError

log = structlog.get_logger()

Retrying = Callable[[Callable[[], Awaitable[None]]], Awaitable[None]]

PART_HEADER: Final = "Hybrid-Part"  # "2/5": a record that is too long for one message takes several
FORMAT_HEADER: Final = "Hybrid-Format"

_PART_BYTES: Final = 512 * 1024
_HEADER_BYTES: Final = 512
_SMALLEST_MESSAGE_BYTES: Final = 1024
_TOO_LARGE: Final = 10054
_SUBJECTS_OVERLAP: Final = 10065
_NEEDS_MAX_BYTES: Final = 10113
_WRONG_LAST_SEQUENCE: Final = 10071
_NOT_CLUSTERED: Final = 10074
_USUAL_REPLICAS: Final = 3
_FIRST_SAFE_PURGE: Final = (2, 9, 18)  # a version of the server
_DELETES_AT_ONCE: Final = 16

_serials = count(1)


class FencedError(Exception):
    """Another writer has added to the stream."""


class _TooLargeError(Exception):
    """A limit on the size of messages was lowered after we last looked."""


class Span(NamedTuple):
    first: int
    last: int


def subject(*names: str) -> str:
    return ".".join(["hybrid", *(name.replace(".", "~") for name in names)])


async def _once(attempt: Callable[[], Awaitable[None]]) -> None:
    await attempt()


class Stream:
    def __init__(self, connection: Connection, *names: str) -> None:
        self.connection = connection
        self._subject = subject(*names)
        self.name = self._subject.replace(".", "+")
        self.longest_idle_s: float | None = None  # the stream's limit for its consumers
        self._max_msg_size = -1

    async def create(self, replicas: int | None, *other_topics: str) -> None:
        """A stream that exists is left as it is. Without `replicas`: three on a NATS cluster, one on a lone server."""
        if info := await self._info():
            self._check(info.config, replicas, ["record", *other_topics])
        else:
            await self._add(replicas)
        self._part_bytes()  # raises if no record would fit

    async def exists(self) -> bool:
        return await self._info() is not None

    async def span(self) -> Span:
        if info := await self._info():
            if (info.config.num_replicas or 1) > 1 and not (info.cluster and info.cluster.leader):
                raise UnavailableError("JetStream has no leader for the stream")  # a replica that is behind may answer
            return Span(info.state.first_seq, info.state.last_seq)
        raise UnavailableError(
            f"stream {self.name} is gone. Start NATS with the store_dir that has it; or restart the gateways, "
            "and the venue begins afresh"
        )

    async def latest(self, topic: str) -> Span | None:
        """The messages of the last whole record on a topic."""
        with self.connection.asking():
            try:
                found = await self.connection.jetstream.get_last_msg(self.name, f"{self._subject}.{topic}")
            except NotFoundError:
                return None
        assert found.seq
        index = int((found.headers or {}).get(PART_HEADER, "1").partition("/")[0])
        return Span(found.seq - index + 1, found.seq)

    async def append(
        self, record: bytes, after: int, writer: str, topic: str = "record", retrying: Retrying = _once
    ) -> int:
        """Returns the last part's sequence number. `retrying` runs each attempt to publish, and may repeat it."""
        while True:
            size = self._part_bytes()
            parts = [record[start : start + size] for start in range(0, len(record), size)]
            try:
                for number, part in enumerate(parts, 1):
                    headers = {
                        Header.EXPECTED_LAST_SEQUENCE.value: str(after),
                        PART_HEADER: f"{number}/{len(parts)}",
                        FORMAT_HEADER: str(FORMAT),
                    }
                    its_topic = topic if number == len(parts) else "record"  # so that `latest` finds whole records
                    await retrying(partial(self._publish, its_topic, part, headers, f"{writer}/{next(_serials)}/"))
                    after += 1
            except _TooLargeError:
                continue  # begin again in smaller parts: readers skip a record that was never finished
            return after

    async def trim(self, before: int) -> None:
        info = await self._info() if before > 1 else None  # JetStream takes 1 to mean everything
        if info and self._must_delete_singly(info.config):
            await self._delete_singly(info.state.first_seq, before)
        elif info:
            with self.connection.asking():
                await self.connection.jetstream.purge_stream(self.name, seq=before)

    def _must_delete_singly(self, config: StreamConfig) -> bool:
        """When an older server restarts, it may repeat a replicated purge as one of all that the stream then held."""
        version = self.connection.client.connected_server_version
        is_older = (version.major, version.minor, version.patch) < _FIRST_SAFE_PURGE
        return is_older and (config.num_replicas or 1) > 1 and not config.deny_purge

    async def _delete_singly(self, first: int, before: int) -> None:
        while first < before:
            sequences = range(first, min(first + _DELETES_AT_ONCE, before))
            with self.connection.asking():
                deletions = (self.connection.client.delete_message(self.name, each, ANSWER_S) for each in sequences)
                errors = [each for each in await asyncio.gather(*deletions, return_exceptions=True) if each]
                if errors and (await self.span()).first <= first:  # otherwise some were only gone already
                    raise errors[0]
            first = (await self.span()).first if errors else sequences.stop

    async def _info(self) -> StreamInfo | None:
        with self.connection.asking():
            try:
                info = await self.connection.jetstream.stream_info(self.name)
            except NotFoundError:
                return None
        self._max_msg_size = info.config.max_msg_size or -1
        self.longest_idle_s = info.config.consumer_limits.inactive_threshold if info.config.consumer_limits else None
        return info

    def _part_bytes(self) -> int:
        limit = self.connection.client.max_payload
        limit = min(limit, self._max_msg_size) if self._max_msg_size > 0 else limit
        if limit < _SMALLEST_MESSAGE_BYTES:
            raise UserError(
                f"stream {self.name} takes messages of only {limit} bytes. Raise its max_msg_size, or NATS's "
                f"max_payload, to at least {_SMALLEST_MESSAGE_BYTES}."
            )
        return min(_PART_BYTES, limit - _HEADER_BYTES)

    def _check(self, config: StreamConfig, replicas: int | None, topics: list[str]) -> None:
        if found := list(faults(config, [f"{self._subject}.{topic}" for topic in topics])):
            raise UserError(f"stream {self.name} {' It also '.join(found)}")
        if (copies := config.num_replicas or 1) < (replicas or 1):
            log.warning("a stream has fewer replicas than the config asks for", stream=self.name, replicas=copies)
        if config.deny_purge:
            log.warning("a stream has deny_purge, so it cannot be trimmed", stream=self.name)
        elif config.deny_delete and self._must_delete_singly(config):
            log.warning("a stream has deny_delete, so NATS before 2.9.18 cannot trim it safely", stream=self.name)

    async def _add(self, replicas: int | None) -> None:
        with self.connection.asking():
            try:
                try:
                    await self._add_with(replicas or _USUAL_REPLICAS)
                except APIError as error:
                    if replicas or error.err_code != _NOT_CLUSTERED:
                        raise
                    await self._add_with(1)
            except APIError as error:
                cures = {
                    _NOT_CLUSTERED: "Take replicas out of [cluster], or run a NATS cluster",
                    _SUBJECTS_OVERLAP: f"Take {self._subject}.* out of the other stream's subjects",
                    _NEEDS_MAX_BYTES: f"Make it yourself, with max_bytes, discard `new` and subject {self._subject}.*",
                }
                if error.err_code not in cures:
                    raise
                raise UserError(
                    f"cannot make stream {self.name}: {error.description}. {cures[error.err_code]}"
                ) from None

    async def _add_with(self, replicas: int) -> None:
        await self.connection.jetstream.add_stream(
            name=self.name,
            subjects=[f"{self._subject}.*"],
            storage=StorageType.FILE,
            num_replicas=replicas,
            discard=DiscardPolicy.NEW,  # when full, refuse new messages rather than drop old ones
            duplicate_window=1,
        )

    async def _publish(self, topic: str, part: bytes, headers: dict[str, str], part_id: str) -> None:
        """A retry first checks the stream's end: in NATS 2.9, refused messages seem to stall a later stream leader."""
        after = int(headers[Header.EXPECTED_LAST_SEQUENCE.value])
        is_taken = Header.MSG_ID.value in headers and (await self.span()).last > after
        # Each attempt has an id of its own, since JetStream may call a message a duplicate that it never stored.
        headers[Header.MSG_ID.value] = f"{part_id}{next(_serials)}"
        with self.connection.asking():
            try:
                if not is_taken:
                    await self.connection.jetstream.publish(f"{self._subject}.{topic}", part, headers=headers)
                    return
            except MaxPayloadError:
                raise _TooLargeError from None
            except APIError as error:
                if error.err_code == _TOO_LARGE and await self._info() and len(part) > self._part_bytes():
                    raise _TooLargeError from None
                if error.err_code != _WRONG_LAST_SEQUENCE:
                    raise
            await self._check_is_ours(after + 1, part_id)

    async def _check_is_ours(self, sequence: int, part_id: str) -> None:
        """A message already has this sequence number. Raise FencedError unless it is from our own earlier attempt."""
        try:
            found = await self.connection.jetstream.get_msg(self.name, sequence)
        except NotFoundError:
            if (await self.span()).first > sequence:
                raise FencedError from None
            raise UnavailableError(f"stream {self.name} lacks messages that it had acknowledged") from None
        if not (found.headers or {}).get(Header.MSG_ID.value, "").startswith(part_id):
            raise FencedError
