"""The schema of a suite's TOML file."""

from collections.abc import Mapping
from functools import cache
from typing import Annotated, Any, Final, Literal

from msgspec import Meta, Struct, field

from gateway.certify.conduct.findings import ConductCode
from gateway.certify.faults import Fault
from gateway.certify.ledger import QUESTIONS
from gateway.certify.patterns import REFERENCE, Pattern
from gateway.config.reading import convert, read_toml
from gateway.fix.versions import TRANSPORTS, Version
from gateway.support.errors import UserError
from gateway.support.resources import EXAMPLE_CONFIGS
from matching import ClassRules, Origin, Role

Name = Annotated[str, Meta(pattern=r"^[a-z][a-z0-9_-]{0,63}\Z", description="a name in small letters, digits, _ or -")]
Words = Annotated[str, Meta(pattern=r"^[^\x00-\x09\x0b-\x1f\x7f-\x9f]{1,2000}\Z", description="1 to 2000 characters")]
Price = Annotated[str, Meta(pattern=r"^[0-9]{1,5}\.[0-9]{2}\Z", description='a price in quotes, such as "1.20"')]
Size = Annotated[int, Meta(ge=1, le=1_000_000)] | Literal["some", "more"]
Needs = Literal["any", "trader", "quoter", "linkage", "away"]
Move = Literal[
    "halt", "open", "bust", "correct", "floor-fill", "floor-cancel", "away-fill", "away-cancel", "rfq", "repeat", "kill"
]

SERIES: Final = {"call": "C00050000", "put": "P00050000", "call2": "C00055000", "put2": "P00055000"}

_NAMES: Final = ("root", *SERIES)
# No timer of the private class may run out while a person is typing.
_PATIENT_RULES: Final = {"opening_delay": 0, "linkage_timeout": 86_400, "hal_allocation": 0, "hal_exposure": 1.5}


class _Table(Struct, frozen=True, forbid_unknown_fields=True, omit_defaults=True):
    pass


class HouseOrder(_Table, frozen=True):
    side: Literal["buy", "sell"]
    size: Size
    price: Price
    origin: Origin = Origin.CUSTOMER


class Market(_Table, frozen=True):
    bid: Price
    offer: Price
    size: Size = 10


class Step(_Table, frozen=True):
    """A message that the client must send or be sent, or one move by the certifier."""

    send: Words | None = None
    reply: Words | None = None
    quotes: Annotated[tuple[Words, ...], Meta(min_length=1, max_length=4)] | None = None
    order: HouseOrder | None = None
    quote: Market | None = None
    away: Market | None = None
    risk_limit: Annotated[int, Meta(ge=0, le=1_000_000)] | None = None
    do: Move | None = None
    fault: Fault | None = None
    # Options
    name: Name | None = field(default=None, name="as")
    msg_type: Words | None = None
    within: Annotated[float, Meta(gt=0, le=3600)] | None = None
    fix: Version | None = None
    unless_reset: bool = False
    hold: Annotated[float, Meta(gt=0, le=10)] | None = None  # the most seconds for which our answer is kept back
    crossed_by: HouseOrder | None = None  # trades as the message arrives, just ahead of it
    shows: Market | None = None  # any market data that leaves this quote will do
    cure: Words | None = None
    usual_origin: bool = False  # an order that states no origin counts as having its session's

    def __post_init__(self) -> None:
        kinds = ("send", "reply", "quotes", "order", "quote", "away", "risk_limit", "do", "fault")
        if sum(getattr(self, kind) is not None for kind in kinds) != 1:
            raise ValueError(f"a step does one thing. Give exactly one of {', '.join(kinds)}.")
        if self.pattern is None and (self.name or self.within):
            raise ValueError("as and within go only with send or reply.")
        if self.send is None and (self.hold or self.crossed_by or self.shows or self.usual_origin):
            raise ValueError("usual_origin, hold, crossed_by and shows go only with send.")
        if not all(entry.startswith("55=") for entry in self.quotes or ()):
            raise ValueError('each of quotes begins with its series, as in "55={call}|132=1.00".')

    @property
    def text(self) -> str:
        """The pattern of its message. For `quotes`, that is one of the many ways to send them."""
        if self.quotes:
            entries = "|".join(f"299=*|{entry}" for entry in self.quotes)
            count = len(self.quotes)
            return f"35=i,S|117=*|296=1|302=*|311={{root}}|304={count}|295={count}|{entries}"
        return self.send or self.reply or ""

    @property
    def is_clients(self) -> bool:
        return bool(self.send or self.quotes)

    @property
    def pattern(self) -> Pattern | None:
        return Pattern(self.text) if self.text else None


class Case(_Table, frozen=True):
    name: Name
    instruction: Words
    steps: Annotated[tuple[Step, ...], Meta(min_length=1, max_length=200)]
    required: bool = True
    needs: Needs | None = None
    fix: Version | None = None
    appointment: Role = Role.MM
    rules: dict[str, Any] = {}
    excuses: tuple[ConductCode, ...] = ()
    uses: tuple[Name, ...] = ()  # features that not every client has

    def __post_init__(self) -> None:
        for version in [self.fix] if self.fix else TRANSPORTS:
            if not any(step.is_clients and not step.unless_reset for step in self.steps_for(version)):
                raise ValueError("nothing passes without evidence on the wire. Add a step with send.")
        known = set(_NAMES)
        _check_references("the instruction", self.instruction, known)
        known |= {"some", *QUESTIONS}
        for number, step in enumerate(self.steps, 1):
            _check_references(f"step {number}", step.text, known)
            known |= {f"{step.name}."} if step.name else set()
        try:
            self.class_rules("CERT")
        except UserError as error:
            raise ValueError(str(error)) from None

    def steps_for(self, version: str) -> list[Step]:
        has_own = any(step.fix == version for step in self.steps)
        wanted = version if has_own else TRANSPORTS[version].certified_as
        return [step for step in self.steps if step.fix in (None, wanted)]

    def is_for(self, version: str) -> bool:
        return self.fix in (None, version, TRANSPORTS[version].certified_as)

    def seconds_needed(self, heartbeat_s: float = 30) -> float:
        """The longest that the case keeps a prompt client waiting, if that client's HeartBtInt is `heartbeat_s`."""
        seconds = sum(step.hold or 0.0 for step in self.steps)
        for step in self.steps:
            if step.do == "open":
                seconds += self.class_rules("CERT").eop_period
            elif step.send == "35=0|112=!":
                seconds += heartbeat_s
        return seconds

    def class_rules(self, root: str) -> ClassRules:
        return convert(_PATIENT_RULES | self.rules | {"root": root}, ClassRules, "rules")

    def is_about_a_class(self) -> bool:
        texts = [step.text for step in self.steps]
        is_played = any(not (step.pattern or step.fault) for step in self.steps)
        return is_played or any(name in _NAMES for text in texts for name in REFERENCE.findall(text))

    def directions(self, version: str, names: Mapping[str, str]) -> str:
        """The instruction, and a sample of each message to send."""
        words = REFERENCE.sub(lambda name: names[name[1]], " ".join(self.instruction.split()))
        samples = [f"Send: {Pattern(step.text).sample(names)}" for step in self.steps_for(version) if step.is_clients]
        return "\n".join([words, *samples])


class Suite(_Table, frozen=True):
    description: Words
    cases: Annotated[tuple[Case, ...], Meta(min_length=1, max_length=500)] = field(name="case")
    needs: Needs = "trader"

    def __post_init__(self) -> None:
        names = [case.name for case in self.cases]
        for name in names:
            if names.count(name) > 1:
                raise ValueError(f"two cases are named {name}. Rename one.")


@cache
def built_in() -> dict[str, Suite]:
    return {path.stem: read_toml(path, Suite) for path in sorted((EXAMPLE_CONFIGS / "suites").glob("*.toml"))}


def _check_references(where: str, text: str, known: set[str]) -> None:
    for reference in REFERENCE.findall(text):
        name, dot, tag = reference.partition(".")
        if name + dot not in known or (dot and not tag.isdecimal()):
            choices = ", ".join(f"{{{each}TAG}}" if each.endswith(".") else f"{{{each}}}" for each in sorted(known))
            raise ValueError(f"{where} has {{{reference[:40]}}}, which means nothing there. Use one of {choices}.")
