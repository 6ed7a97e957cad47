"""The `hybrid` command. Each subcommand imports the heavy parts only when it runs."""

import sys
from typing import Annotated

import typer

from gateway import __version__
from gateway.cli.away import away
from gateway.cli.certify import certify
from gateway.cli.demo import demo
from gateway.cli.init import init
from gateway.cli.load import load
from gateway.cli.replay import replay
from gateway.cli.report import report
from gateway.cli.series import series
from gateway.cli.serve import serve
from gateway.support.errors import UserError
from gateway.support.resources import is_compiled

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
for command in (demo, serve, init, series, away, load, certify, replay, report):
    app.command()(command)


def _show_version(is_asked: bool) -> None:
    if is_asked:
        print(f"hybrid-gateway {__version__} ({'compiled' if is_compiled() else 'not compiled'})")
        raise typer.Exit


@app.callback()
def _hybrid(
    _version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """An options exchange that you run yourself and talk to over FIX."""


def main() -> None:
    try:
        app(prog_name="hybrid")
    except UserError as error:
        print(f"hybrid: {error}", file=sys.stderr)
        sys.exit(2)
