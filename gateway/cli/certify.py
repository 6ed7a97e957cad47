"""`hybrid certify --session ID --suite NAME`."""

import os
import signal
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from gateway.support.errors import UserError

if TYPE_CHECKING:
    from gateway.tools.certify.remote import Json

_VENUE, _RESULTS, _REFERENCE = "The venue", "Results", "The reference client"
_PART, _DRIVER = "Part of a suite", "Unattended"


def _option(panel: str, words: str, *names: str, **settings: Any) -> Any:
    return typer.Option(*names, help=words, rich_help_panel=panel, **settings)


def certify(
    session: Annotated[str, typer.Option(help="Your client's SenderCompID.")],
    suite: Annotated[str, typer.Option(help="session, orders, quotes or linkage; or the path of your own TOML file.")],
    fix: Annotated[
        str | None, typer.Option(help="4.2, 4.4 or 5.0SP2: the version of a pattern's CompID that has never logged on.")
    ] = None,
    url: Annotated[str, _option(_VENUE, "Its HTTP address.")] = "http://127.0.0.1:8078",
    token_env: Annotated[str | None, _option(_VENUE, "The variable that holds its http_token.")] = None,
    html: Annotated[Path | None, _option(_RESULTS, "Write a report with every message here.")] = None,
    junit: Annotated[Path | None, _option(_RESULTS, "Write JUnit XML here.")] = None,
    timeout: Annotated[float | None, _option(_RESULTS, "Skip a case after this many seconds.", min=0.1)] = None,
    case: Annotated[list[str] | None, _option(_PART, "Run only this case. Repeat it, or use commas.")] = None,
    skip: Annotated[list[str] | None, _option(_PART, "Leave this case out. Repeat it, or use commas.")] = None,
    uses: Annotated[
        list[str] | None, _option(_PART, "Your client's features, or none. Cases for the others are left out.")
    ] = None,
    driver: Annotated[
        str | None, _option(_DRIVER, "A shell command to run whenever your client has to act. It reads JSON on stdin.")
    ] = None,
    driver_timeout: Annotated[
        float | None, _option(_DRIVER, "Seconds that it may take each time: by default --timeout, or 30.", min=0.1)
    ] = None,
    reference: Annotated[bool, _option(_REFERENCE, "Certify it in place of your client.", "--reference")] = False,
    fix_port: Annotated[int, _option(_REFERENCE, "The venue's FIX port.", min=1, max=65535)] = 9878,
    away_port: Annotated[int, _option(_REFERENCE, "Where it listens, as an away market.", min=1, max=65535)] = 9879,
    password_env: Annotated[str | None, _option(_REFERENCE, "The variable that holds its password.")] = None,
) -> None:
    """Take your FIX client through a suite of cases on a running venue. Exits 0 if it passes, and 1 if not."""
    from gateway.tools.certify.checklist import follow
    from gateway.tools.certify.driver import Driver
    from gateway.tools.certify.reference import Reference
    from gateway.tools.certify.remote import Remote

    if driver is not None and reference:
        raise UserError("--driver works your client, and --reference replaces it. Give one or the other.")
    if driver is not None and not driver.strip():
        raise UserError("--driver is empty. Give the command that makes your client act.")
    files = {name: path for name, path in (("report.html", html), ("junit.xml", junit)) if path}
    for path in files.values():  # checked first, so that a bad path does not lose a long run's results
        if path.is_dir() or not os.access(path if path.exists() else path.parent, os.W_OK):
            raise UserError(f"cannot write {path}. Name a file in a directory that you can write to.")
    remote, password = Remote(url, _secret("--token-env", token_env)), _secret("--password-env", password_env)
    features = [] if _names(uses) == ["none"] else _names(uses)
    run = remote.start(session, *_suite(suite), cases=_names(case), skip=_names(skip), uses=features, fix=fix)
    if not reference:
        print(
            f"Log your client on with SenderCompID {session}, TargetCompID {run['exchange']} and FIX {run['fix']}.",
            flush=True,
        )
    for ending in (signal.SIGINT, signal.SIGTERM):  # importing QuickFIX has made Ctrl-C kill us outright
        signal.signal(ending, signal.default_int_handler)
    try:
        client = Reference(remote, run, fix_port, away_port, password) if reference else None
        follow(remote, client, timeout, Driver(driver, driver_timeout or timeout) if driver else None)
    finally:
        for name, path in files.items():
            try:
                path.write_bytes(remote.file(name))
            except OSError as error:
                raise UserError(f"cannot write {path}: {error.strerror}") from None
    raise typer.Exit(0 if remote.run()["passed"] else 1)


def _names(given: list[str] | None) -> list[str] | None:
    return [name for each in given for name in each.replace(",", " ").split()] if given else None


def _suite(name: str) -> "tuple[str, Json | None]":
    """The suite's name and, for a user's file, its contents: the venue may be on another machine."""
    if os.sep not in name and not name.endswith(".toml"):
        return name, None
    import msgspec

    from gateway.certify.suites import Suite
    from gateway.config.reading import read_toml

    return Path(name).stem[:64], msgspec.to_builtins(read_toml(Path(name), Suite))


def _secret(flag: str, variable: str | None) -> str | None:
    if variable and not os.environ.get(variable):
        raise UserError(f"{flag} names {variable}, which is not set. Export it.")
    return os.environ[variable] if variable else None
