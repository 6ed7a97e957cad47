"""A memo in the form that its session takes now.

A memo is written for the session as it was when the order came. The session may since have changed its version or its
echo tags, or have been removed and added again.
"""

import re
from functools import lru_cache
from typing import Final

from gateway.config.schema import Member
from gateway.dialect import echo_tags, wording
from gateway.dialect.instruments import NAMING_TAGS, naming
from gateway.dialect.versions import DIALECTS
from gateway.fix.tagvalue import fields, join
from gateway.fix.versions import Version
from matching.commands import Leg

_IN_EVERY_VERSION: Final = ("55", "48", "22", "167", "201", "202", "1", "442")


def refitted(memo: str, member: Member, symbol: str, legs: tuple[Leg, ...] = ()) -> str:
    """`memo` has no routing. `symbol` and `legs` are those of its order or quote."""
    version = member.fix
    if not legs and _fitting(version, member.echo_tags).fullmatch(memo):
        return memo
    old = fields(memo)
    series = naming({tag: value for tag, value in old.items() if tag in NAMING_TAGS}, version, symbol)
    effect = None if old.get("77") in _foreign_effects(version, member.echo_tags) else old.get("77")
    side = wording.side(old["54"], version) if "54" in old else None
    rest = [("54", side), ("442", old.get("442")), ("1", old.get("1")), ("77", effect)]
    return series + join([*rest, *echo_tags.stated(member, old).items()]) + legs_in_reports(legs, version)


def legs_in_reports(legs: tuple[Leg, ...], version: Version) -> str:
    """The NoLegs (555) group, if the version's reports have one."""
    if not legs or not DIALECTS[version].has_legs_in_reports:
        return ""
    entries = (join([(600, leg.symbol), (623, leg.ratio), (624, wording.SIDE_CODES[leg.side])]) for leg in legs)
    return f"555={len(legs)}\x01{''.join(entries)}"


@lru_cache(maxsize=256)
def _fitting(version: Version, echoed: tuple[int, ...]) -> re.Pattern[str]:
    """Matches the memos that need no change, which are nearly all."""
    dialect = DIALECTS[version]
    tags = [*_IN_EVERY_VERSION, "77", *map(str, echoed)]
    tags += ["200", "541"] if dialect.has_maturity_date else ["205"]
    tags += ["461"] * dialect.has_cfi_code + ["65"] * dialect.has_free_symbol_suffix
    not_foreign = "".join(f"(?!77={each}\x01)" for each in _foreign_effects(version, echoed))
    return re.compile(f"(?:{not_foreign}(?:(?:{'|'.join(tags)})=[^\x01]*|200=[0-9]{{6}})\x01)*+")


def _foreign_effects(version: Version, echoed: tuple[int, ...]) -> set[str]:
    """The values of OpenClose (77) that only other versions have. Any other came through the firm's own dictionary."""
    known = {value for each in DIALECTS.values() for value in each.enumerations["77"].values}
    return set() if 77 in echoed else known - DIALECTS[version].enumerations["77"].values
