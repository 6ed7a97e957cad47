import importlib
from pathlib import Path

import pytest

SCRIPTS = Path(__file__).parents[2] / "scripts"


@pytest.fixture
def script(monkeypatch):
    """Imports a module of scripts/ by name."""
    monkeypatch.syspath_prepend(SCRIPTS)
    return importlib.import_module
