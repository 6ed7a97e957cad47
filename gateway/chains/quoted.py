"""When a chain's prices were taken, if the file says."""

import re
from contextlib import suppress
from datetime import date, datetime, time, timedelta, timezone
from pathlib import Path
from typing import Final

from gateway.chains.cells import ChainError
from gateway.chains.columns import find_columns
from gateway.chains.dates import DateOrder, date_readings
from gateway.chains.surroundings import DATE, as_line, has_puts_first
from gateway.chains.table import find_table
from gateway.support.textfile import read_text

NEW_YORK: Final = timezone(timedelta(hours=-5))  # all year: only the time from a quote to an expiry matters
CLOSE: Final = time(16)

_IN_TITLE: Final = re.compile(rf"\b(?:{DATE})\b(?:\D{{1,5}}\d\d?:\d\d(?::\d\d)? ?(?:[AP]M)?)?")


def quoted_at(path: Path, order: DateOrder | None, first_expiry: date) -> datetime | None:
    """The latest date in its column of quote dates, or else in its title, that is not after its first expiry.

    Call it on a file that `read_chain` has read. A date with no time is taken to be the day's close.
    """
    table = find_table(read_text(path))
    titles, texts = [as_line(cells).upper() for cells in table.titles()], set[str]()
    with suppress(ChainError):
        texts = set(table.cells_in(find_columns(table.header, table.sample(), has_puts_first(titles)).date))
    texts = texts or {text for line in titles if "EXP" not in line for text in _IN_TITLE.findall(line)}
    readings = (each for text in texts for how, each in date_readings(text).items() if order in (None, how))
    latest = max((each for each in readings if each.date() <= first_expiry), default=None)
    if latest is None:
        return None
    return datetime.combine(latest, CLOSE if latest.time() == time() else latest.time(), NEW_YORK)
