"""A gateway in this process, so that a test can see the client's socket at the moment of each sync."""

import asyncio
import gc
import os
import select

import pytest

from gateway.config.loading import load
from gateway.server import running
from tests.end_to_end.peers import CALL, Client, expect


@pytest.mark.parametrize("fsync", [False, True])
def test_replies_wait_for_one_sync_of_their_whole_batch(tmp_path, monkeypatch, fsync):
    path, ann, had_replies = tmp_path / "venue.toml", Client("ANN", "4.2"), []
    path.write_text(f"""
        exchange = {{fix_port = 0, http_port = 0, fsync = {str(fsync).lower()}}}
        class = [{{root = "XYZ", series = ["{CALL}"]}}]
        session = [{{comp_id = "ANN"}}]
    """)

    def sync_data(_descriptor):
        had_replies.append(bool(select.select([ann.socket], [], [], 0.05)[0]))

    async def trade():
        async with running(load(path)) as ports:
            await asyncio.to_thread(ann.logon, ports.fix)
            with monkeypatch.context() as patch:
                patch.setattr(os, "fdatasync" if hasattr(os, "fdatasync") else "fsync", sync_data)
                ann.socket.sendall(b"".join(ann.encode(f"35=D|{ann.terms(1, 1, '1.00')}") for _ in range(20)))
                await asyncio.to_thread(select.select, [ann.socket], [], [], 20)
            expect(await asyncio.to_thread(ann.sync), *["150=0"] * 20)
            ann.drop()

    thresholds = gc.get_threshold()
    asyncio.run(trade())
    gc.set_threshold(*thresholds)
    gc.unfreeze()
    # On a busy machine, the connection's turn can run out of time part-way, and the rest is a second batch.
    assert had_replies in ([[False], [False, True]] if fsync else [[]])
