"""A deterministic matcher with the rules of CBOE's Hybrid Trading System: commands in, events out.

The public surface is `Engine.apply`, `Engine.next_timer_ns`, the names below, and the classes in
`matching.commands` and `matching.events`. Everything else may change.
"""

from matching import commands, events
from matching.engine import Engine
from matching.reasons import Code, Reason
from matching.rules import Appointment, ClassRules
from matching.terms import Origin, Role, Side, Status, TimeInForce

__all__ = [
    "Appointment",
    "ClassRules",
    "Code",
    "Engine",
    "Origin",
    "Reason",
    "Role",
    "Side",
    "Status",
    "TimeInForce",
    "commands",
    "events",
]
