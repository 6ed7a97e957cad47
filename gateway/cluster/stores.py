"""A standby's resend stores. It learns from the journal of the sessions that are in no config."""

from collections.abc import Iterable
from pathlib import Path
from typing import Final

from gateway.core.stored import for_stores
from gateway.dialect.away import SESSION_PREFIX
from gateway.fix.session import SessionSpec
from gateway.fix.store import Mark, Store
from gateway.fix.tagvalue import SOH, value_of
from gateway.fix.versions import TRANSPORTS
from gateway.journal.records import Batch

_VERSIONS: Final = {f"8={each.begin_string}": version for version, each in TRANSPORTS.items()}


class Stores:
    def __init__(self, specs: Iterable[SessionSpec], directory: Path) -> None:
        """It empties the stores of `specs`. The others go in `directory`."""
        self._directory = directory
        # By session and version, since a session may be removed, and added again on another.
        self._stores: dict[str, dict[str, Store]] = {}
        for spec in specs:
            self._begin(spec.name, spec.version, spec.store)

    def take(self, batch: Batch) -> None:
        for name, texts in for_stores(batch):
            version = _VERSIONS.get(texts[0][: texts[0].index(SOH)]) if texts else None
            if version and version not in self._stores.get(name, ()) and not name.startswith(SESSION_PREFIX):
                self._begin(name, version, Store(self._directory, version, value_of(texts[0], 49) or "", name))
            for store in self._stores.get(name, {}).values():
                store.take(texts)

    def flush(self) -> None:
        for stores in self._stores.values():
            for store in stores.values():
                store.flush()

    def _begin(self, name: str, version: str, store: Store) -> None:
        store.rewrite(Mark(), ())
        self._stores.setdefault(name, {})[version] = store
