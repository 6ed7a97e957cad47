"""The options of every command that reads a chain file."""

from typing import Annotated, Literal

import typer

from gateway.support.errors import UserError

Root = Annotated[
    str | None, typer.Option(metavar="XYZ", help="The root, for a chain that names none. Other roots are left out.")
]
Dates = Annotated[
    Literal["mdy", "dmy"] | None, typer.Option(help="Whether a chain's dates have the month or the day first.")
]


def refuse_without_chain(root: str | None, dates: str | None) -> None:
    if root is not None or dates is not None:
        raise UserError("--root and --dates are for a chain file, and none is given. A [[class]] has its own keys.")
