"""Reads when an order expires: ExpireTime (126), ExpireDate (432), or the earlier of the two."""

import re
from contextlib import suppress
from datetime import date
from typing import Final

from gateway.config.schedule import Schedule, every_day
from gateway.dialect.values import Fields, time_ns
from matching.commands import GoodTill
from matching.reasons import Code, Refusal

_TO_MILLISECONDS: Final = len("YYYYMMDD-HH:MM:SS.sss")  # FIX 4.2 and 4.4 have no finer time
_FIRST_YEAR: Final = "2000"  # an earlier date, such as 00000000 or 19700101, is a client's way to write none


def good_till_of(fields: Fields, schedule: Schedule | None) -> GoodTill | None:
    """The expiry of an order of any TimeInForce (59). Only 59=6 needs one, and an immediate order has no use for it."""
    time_in_force = fields.get("59")
    if time_in_force == "6":
        return read_good_till(fields, schedule)
    stated = {tag: fields[tag] for tag in ("126", "432") if fields.get(tag, "") >= _FIRST_YEAR}
    return read_good_till(stated, schedule) if stated and time_in_force not in ("3", "4") else None


def read_good_till(fields: Fields, schedule: Schedule | None) -> GoodTill:
    time, day = fields.get("126", "")[:_TO_MILLISECONDS], fields.get("432", "")
    if not time and not day:
        raise Refusal(Code.MISSING_TAG, "or ExpireTime (126) is required with TimeInForce (59)=6", "432")
    at_ns = time_ns("126", fields["126"]) if time else 0
    if not day:
        return GoodTill(at_ns, time, is_time_first=True)
    last_day = (schedule or every_day()).last_day(_date(day))
    is_time_first = 0 < at_ns < last_day.date_ends_ns
    return GoodTill(at_ns if is_time_first else last_day.date_ends_ns, time, day, last_day.begins_ns, is_time_first)


def date_in(text: str) -> date | None:
    if re.fullmatch("[0-9]{8}", text):
        with suppress(ValueError):
            return date.fromisoformat(text)
    return None


def _date(text: str) -> date:
    if day := date_in(text):
        return day
    raise Refusal(Code.BAD_FORMAT, "is not a date, YYYYMMDD", "432", text)
