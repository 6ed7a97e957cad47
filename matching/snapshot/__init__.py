"""The engine's whole state as plain records, and back. A restored engine gives the same events as the original."""

from matching.snapshot.records import EngineState
from matching.snapshot.restoring import restore
from matching.snapshot.saving import save

__all__ = ["EngineState", "restore", "save"]
