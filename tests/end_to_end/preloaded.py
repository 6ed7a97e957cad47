"""What the process that forked.py forks from imports, so that no fork has to."""

import gc
from importlib import import_module
from pathlib import Path

import gateway

_LIBRARIES = ("uvicorn.protocols.http.auto", "uvicorn.lifespan.off", "rich.table", "anyio._backends._asyncio")
_ROOT = Path(gateway.__file__).parents[1]

gc.disable()
for path in sorted(_ROOT.glob("gateway/**/*.py")):
    if not path.stem.startswith("__") and path.parent.name != "testing":
        import_module(".".join(path.relative_to(_ROOT).with_suffix("").parts))
for name in _LIBRARIES:
    import_module(name)
gc.freeze()  # or each fork's first collection would copy every page
gc.enable()
