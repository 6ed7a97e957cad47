"""Passes all that a venue sent through specification.py. Its journal has every message, whoever the client was."""

import os
from contextlib import suppress
from pathlib import Path

from gateway.history.messages import messages
from gateway.journal.archive import Archive
from gateway.journal.files import DamageError
from tests.end_to_end import specification, stock


def pairs_of(text):
    return [(int(tag), value) for tag, _, value in (field.partition("=") for field in text.split("\x01")[:-1])]


def check_journals(directory):
    """Check every journal under a directory. One that a test has damaged is checked as far as it can be read."""
    # os.walk, unlike rglob, passes over a folder that a stopping process has just removed.
    for journal in [Path(parent, "journal") for parent, folders, _ in os.walk(directory) if "journal" in folders]:
        archive, sessions = Archive(journal.parent), {}
        is_whole = archive.path(1, "log").exists()
        with suppress(DamageError, FileNotFoundError):
            for message in messages(archive):
                if message.is_sent:
                    pairs = pairs_of(message.text)
                    version = stock.version_of(pairs[0][1])
                    session = sessions.setdefault(message.session, specification.Session(version, is_whole))
                    session.version = version  # a restart may change it
                    session.see(pairs)
