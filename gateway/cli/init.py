"""`hybrid init [DIR]`."""

import os
import re
import shlex
import shutil
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated, Final

import typer

from gateway.fix.versions import TRANSPORTS
from gateway.support.errors import UserError
from gateway.support.resources import EXAMPLE_CONFIGS

_FILES: Final = {
    EXAMPLE_CONFIGS / "venue.toml": "the exchange: classes, sessions and away markets",
    EXAMPLE_CONFIGS / "away.toml": "what the stub away exchange quotes, and how it misbehaves",
    EXAMPLE_CONFIGS / "client.py": "a plain QuickFIX client that quotes and trades",
    EXAMPLE_CONFIGS / "client.cfg": "its settings",
    **{each.dictionary: f"the FIX {version} dictionary" for version, each in TRANSPORTS.items()},
    **{
        path: f"the {each.begin_string} dictionary" for each in TRANSPORTS.values() if (path := each.session_dictionary)
    },
}
_QUOTER_FILES: Final = {
    EXAMPLE_CONFIGS / "quoter.py": "a plain QuickFIX quoter that follows the underlying",
    EXAMPLE_CONFIGS / "quoter.cfg": "its settings",
}
_STUB: Final = """\
[[away]]                        # a market that we route to when it is better
comp_id = "AWAY1"
stub = true                     # the venue runs it, and it quotes the same market

[[away]]
comp_id = "AWAY2"
stub = true                     # to make it misbehave: POST /api/away/AWAY2/stub/rules
"""
_WHEN_MOVING: Final = {  # replacements, by file and pattern
    "venue.toml": {"# market = {}": "market = {}  ", '"dpm" }  # ': '"mm" }   # "dpm", ', r"\[\[away]].*": _STUB},
    "client.py": {r"\b1\.00\b": "0.05", r"\b1\.20\b": "5.00"},
}


def init(
    directory: Annotated[Path, typer.Argument(metavar="[DIR]", help="Where to write; it is made if need be.")] = Path(),
    moving: Annotated[bool, typer.Option("--moving", help="Give the venue a market that moves.")] = False,
) -> None:
    """Write a commented config, the dictionaries and a working client. No file is overwritten."""
    files = _FILES | _QUOTER_FILES if moving else _FILES
    taken = [source.name for source in files if os.path.lexists(directory / source.name)]
    if taken:
        raise UserError(
            f"{directory.absolute()} already has {', '.join(taken)}, so nothing was written. "
            "Name another directory, or move those away."
        )
    _write(directory, files, moving)

    print(f"Wrote, in {directory.absolute()}:")
    for source, purpose in files.items():
        print(f"  {source.name:<14}{purpose}")
    hybrid = _hybrid_command()
    if moving:
        print("\nNext, each in a terminal of its own:")
    else:
        print("\nNext, each in a terminal of its own (the first is optional):")
        print(f"  {hybrid} away {_word(directory / 'away.toml')}")
    print(f"  {hybrid} serve {_word(directory / 'venue.toml')}")
    print(f"  {_program(Path(sys.executable))} {_word(directory / 'client.py')}")  # this Python has QuickFIX
    if moving:
        print(f"  {_program(Path(sys.executable))} {_word(directory / 'quoter.py')}  # after client.py: both are MM1")


def _moving(source: Path) -> bytes:
    """The venue gets a market, the house as its DPM, and a stub. The client gets prices that hold wherever it goes."""
    content = source.read_bytes()
    for old, new in _WHEN_MOVING.get(source.name, {}).items():
        content = re.sub(old.encode(), new.encode(), content, flags=re.DOTALL)
    return content


def _write(directory: Path, sources: Iterable[Path], is_moving: bool) -> None:
    """Write all of the files or none, so that a second try is not refused for the files of the first."""
    written = []
    try:
        directory.mkdir(parents=True, exist_ok=True)
        for source in sources:
            with (directory / source.name).open("xb") as file:
                written.append(directory / source.name)
                file.write(_moving(source) if is_moving else source.read_bytes())
    except OSError as error:
        for path in written:
            path.unlink()
        cause = "it is not a directory" if os.path.isfile(directory) else error.strerror  # noqa: PTH113 (never raises)
        raise UserError(f"cannot write in {directory}: {cause}. Name another directory.") from None


def _hybrid_command() -> str:
    """The command that runs `hybrid` in the way that the user has just run it."""
    started, checkout = Path(sys.argv[0]), EXAMPLE_CONFIGS.parent
    on_path = shutil.which("hybrid")
    if started.suffix == ".py":
        return f"{_program(Path(sys.executable))} -m gateway"
    if on_path and started.samefile(on_path):
        return "hybrid"
    if Path(sys.prefix) == checkout / ".venv":
        return _program(checkout / "scripts" / "hybrid")
    return _program(started.absolute())


def _program(path: Path) -> str:
    is_below = path.parent.is_relative_to(Path.cwd()) and path.parent != Path.cwd()  # a bare name is sought in PATH
    return _word(path.relative_to(Path.cwd()) if is_below else path)


def _word(path: Path) -> str:
    return shlex.quote(f"./{path}" if str(path).startswith("-") else str(path))
