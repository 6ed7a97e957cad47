"""Reads SelfMatchPreventionInstruction (2964) and SelfMatchPreventionID (2362), on orders and quotes alike."""

from typing import Final

from gateway.config.schema import Member
from gateway.dialect.values import choice, echoable
from gateway.fix.tagvalue import value_of
from matching.commands import QuoteEntry

_INSTRUCTIONS: Final = {"1": "cancel-newest", "2": "cancel-oldest", "3": "cancel-both"}


def instruction_of(member: Member, stated: str | None) -> str:
    """The message's instruction, or else the session's. Empty if the firm may trade with itself."""
    if stated is not None:
        return choice("2964", stated, _INSTRUCTIONS)
    return "" if member.self_match == "allow" else member.self_match


def mark_entries(member: Member, text: str, entries: list[QuoteEntry]) -> None:
    """Give a message's entries its instruction and id."""
    instruction = instruction_of(member, value_of(text, 2964))
    group_id = echoable("2362", value_of(text, 2362) or "")
    for entry in entries:  # they were made for this request, and nothing else has them yet
        entry.self_match, entry.self_match_id = instruction, group_id
