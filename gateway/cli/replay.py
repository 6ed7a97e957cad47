"""`hybrid replay [CONFIG | DATA_DIR]`."""

import heapq
import logging
import sys
from collections.abc import Iterator
from itertools import starmap
from operator import itemgetter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Final

import typer

from gateway.fix.tagvalue import pairs, timestamp
from gateway.support import logs
from gateway.support.errors import UserError

if TYPE_CHECKING:
    from gateway.journal.archive import Archive

_FRAMING_TAGS: Final = ("8", "9", "10")


def replay(
    place: Annotated[Path, typer.Argument(help="A venue's TOML file, or its data_dir.")] = Path("var"),
    order: Annotated[str | None, typer.Option(help="Print the history of this ClOrdID or OrderID instead.")] = None,
    session: Annotated[str | None, typer.Option(help="Print the messages of this CompID instead.")] = None,
    unit: Annotated[str | None, typer.Option(help="Read only this unit of a cluster.")] = None,
) -> None:
    """Run a journal again and check that the events are the same, or print a history. Changes nothing."""
    from gateway.history.messages import journals

    logs.configure(level=logging.ERROR)  # the venue's warnings were logged when they happened
    with journals(place, unit, from_oldest=True) as archives:
        if order is None and session is None:
            verdicts = [_check(name, archive) for name, archive in archives.items()]
            raise typer.Exit(0 if all(verdicts) else 1)
        if not _print_history(archives, order, session):
            asked = [f"{kind} {name!r}" for kind, name in (("order", order), ("session", session)) if name is not None]
            raise UserError(f"the journal of {place} has no message of {' on '.join(asked)}. Letter case counts.")
        for name, archive in archives.items():
            if thinned := archive.numbers("thin"):
                span = f"before unit {name}'s oldest snapshot" if name else f"up to segment {thinned[-1]}"
                print(f"Quotes, market data and heartbeats {span} are no longer kept.", file=sys.stderr)


def _check(unit: str, archive: "Archive") -> bool:
    from gateway.history.replay import check

    verdict = check(archive)
    outcome = f"{verdict.differences:,} differences" if verdict.differences else "all the same"
    source = f"of unit {unit}" if unit else f"from segment {verdict.first_segment}"
    lost = "Inputs before its oldest snapshot are trimmed" if unit else "Earlier segments are thinned or gone"
    left_out = f" {lost}, and were not replayed." * (verdict.first_segment > 1)
    left_out += " An unfinished last record was left out." * (archive.torn is not None)
    print(
        f"Replayed {verdict.inputs:,} inputs {source} and compared "
        f"{verdict.compared:,} reports, linkage orders, quote rejects and notices: {outcome}.{left_out}"
    )
    for each in verdict.first_differences:
        print(_line(each.time_ns, "then" if each.was_sent else "now", each.session, each.text))
    return not verdict.differences


def _print_history(archives: dict[str, "Archive"], order: str | None, session: str | None) -> int:
    from gateway.dialect.away import SESSION_PREFIX
    from gateway.history.messages import messages
    from gateway.history.orders import order_history

    def lines(unit: str, archive: "Archive") -> Iterator[tuple[int, str]]:
        history = ((each, "") for each in messages(archive)) if order is None else order_history(archive, order)
        for message, remark in history:
            if session is None or message.session in (session, SESSION_PREFIX + session):
                whose = f"{message.session}@{unit}" if unit else message.session
                line = _line(message.time_ns, "to" if message.is_sent else "from", whose, message.text)
                yield message.time_ns, f"{line}  ({remark})" if remark else line

    count = 0
    for _, line in heapq.merge(*starmap(lines, archives.items()), key=itemgetter(0)):
        print(line)
        count += 1
    return count


def _line(time_ns: int, label: str, session: str, text: str) -> str:
    shown = "|".join(f"{tag}={_as_text(value)}" for tag, value in pairs(text) if tag not in _FRAMING_TAGS)
    return f"{timestamp(time_ns)} {label:<4} {session:<10} {shown}"


def _as_text(value: str) -> str:
    """Escape a client's text, so that it cannot pass for another field or line, or control the terminal."""
    escaped = (each if each.isprintable() and each != "\\" else ascii(each)[1:-1] for each in value)
    return "".join(escaped).replace("|", r"\x7c")
