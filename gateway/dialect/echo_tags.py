"""A session's `echo_tags`: fields of an order that its reports repeat. They travel in the order's memo."""

from typing import Final

from gateway.config.schema import Member
from gateway.dialect.values import Fields, echoable
from gateway.fix.tagvalue import fields as fields_of
from gateway.fix.tagvalue import join

_ALWAYS_REPEATED: Final = (1, 77)


def stated(member: Member, fields: Fields) -> dict[str, str]:
    """The member's echo tags that are among the fields."""
    tags = (str(tag) for tag in member.echo_tags if tag not in _ALWAYS_REPEATED)
    return {tag: fields[tag] for tag in tags if tag in fields}


def for_memo(member: Member, fields: Fields) -> str:
    return join((tag, echoable(tag, value)) for tag, value in stated(member, fields).items())


def inherited(member: Member, fields: Fields, old_memo: str) -> str:
    """Those of the original order that a replace leaves out."""
    return join((tag, value) for tag, value in stated(member, fields_of(old_memo)).items() if tag not in fields)
