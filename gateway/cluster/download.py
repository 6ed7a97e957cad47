"""Copying units' streams into journal directories, so that whatever reads a local journal can read them too."""

from contextlib import aclosing
from pathlib import Path
from typing import BinaryIO, Final

from msgspec.msgpack import encode

from gateway.cluster.connection import Connection, UnavailableError
from gateway.cluster.cursor import LeftBehindError
from gateway.cluster.history import HistoryReader
from gateway.cluster.records import Entries
from gateway.cluster.unit import Register, Unit
from gateway.config.schema import ClusterConfig
from gateway.journal.archive import Archive
from gateway.journal.checksums import framed
from gateway.journal.files import write_whole
from gateway.journal.records import Opening
from gateway.support.errors import UserError

_ATTEMPTS: Final = 3


async def download(
    cluster: ClusterConfig, comp_id: str, only: str | None, from_oldest: bool, directory: Path
) -> dict[str, Archive]:
    """An archive for each unit, with all its orders and trades. It replays from the oldest or newest checkpoint."""
    connection = Connection(cluster.servers, "hybrid reader")
    try:
        await connection.first_attempt()
        register = Register(connection, comp_id)
        names = await register.names() if await register.stream.exists() else []
        if not names:
            raise UserError(f"NATS at {connection.addresses} has no journal of {comp_id}. Has a gateway run there?")
        if only is not None and only not in names:
            raise UserError(f"--unit: {comp_id} has no unit {only!r}. There are: {', '.join(names)}.")
        units = [Unit(connection, comp_id, name) for name in names if only in (None, name)]
        return {
            unit.name: await _copy(unit, from_oldest, directory / str(place))
            for place, unit in enumerate(units)
            if await unit.journal.exists()
        }
    except UnavailableError as error:
        raise UserError(f"cannot read the cluster's journal: {error}.") from None
    finally:
        await connection.close()


async def _copy(unit: Unit, from_oldest: bool, directory: Path) -> Archive:
    for attempt in range(_ATTEMPTS):
        archive = Archive(directory / str(attempt))
        archive.directory.mkdir(parents=True)
        try:
            await _fill(archive, unit, from_oldest)
        except LeftBehindError:
            continue
        except UnavailableError:  # a server that was reading for us may have died
            if attempt + 1 < _ATTEMPTS:
                continue
            raise
        return archive
    raise UserError(f"unit {unit.name}'s stream is trimmed faster than it can be read. Raise journal_bytes.")


async def _fill(archive: Archive, unit: Unit, from_oldest: bool) -> None:
    start = (await unit.checkpoints())[0 if from_oldest else -1]
    snapshot, count = await unit.snapshot(start), start.batches
    with _open_new(archive.path(2 if snapshot else 1, "log"), Opening(0)) as log:
        async with aclosing(unit.records_from(start)) as cursor:
            async for record, _ in cursor.read():
                batches = unit.new_batches(record, count) if isinstance(record, Entries) else []
                log.writelines(map(framed, batches))
                count += len(batches)
    if snapshot:
        write_whole(archive.path(2, "snapshot"), snapshot, is_durable=False)
        with _open_new(archive.path(1, "thin")) as thin:
            async for batch in HistoryReader(unit.history, archive.pages).batches_before(start):
                thin.write(framed(encode(batch)))


def _open_new(path: Path, *records: object) -> BinaryIO:
    write_whole(path, map(encode, records), is_durable=False)
    return path.open("ab")
