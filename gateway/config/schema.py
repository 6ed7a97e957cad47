"""The keys of a venue's file. A class's trading settings are `matching.ClassRules`."""

import re
from datetime import datetime
from ipaddress import ip_network
from typing import TYPE_CHECKING, Annotated, Final, Literal, cast
from urllib.parse import urlsplit

from msgspec import Meta, Struct, field, structs

from gateway.config.market import MarketConfig
from gateway.config.schedule import Schedule, TimeOfDay
from gateway.fix.limits import Limits
from gateway.fix.tailoring import Tailoring, tailoring_of
from gateway.fix.versions import Version
from matching import ClassRules, Origin, Role
from matching.prices import MAX_QUANTITY
from matching.terms import Queue

COMP_ID: Final = r"^[A-Za-z0-9][A-Za-z0-9_.-]{0,31}\Z"  # it is safe as a file's name
CompId = Annotated[str, Meta(pattern=COMP_ID, description="1 to 32 letters, digits, _ . or -")]
CompIdOrPattern = Annotated[
    str,
    Meta(
        pattern=r"^[A-Za-z0-9*][A-Za-z0-9_.*-]{0,31}\Z",
        description="1 to 32 letters, digits, _ . or -; in a pattern, * stands for any of them",
    ),
]
if TYPE_CHECKING:
    StatedVersion = Version
else:
    StatedVersion = Version | None  # only a pattern keeps None: see `SessionConfig.stated_fix`
Port = Annotated[int, Meta(ge=0, le=65535)]
Token = Annotated[str, Meta(pattern=r"^[!-~]+\Z", description="ASCII text in quotes, with no spaces")]
SessionRole = Literal["orders", "market-maker", "floor", "linkage", "drop-copy"]


class ExchangeConfig(Struct, frozen=True, forbid_unknown_fields=True):
    comp_id: CompId = "HYBRID"
    host: Annotated[str, Meta(min_length=1)] = "127.0.0.1"
    fix_port: Port = 9878
    http_port: Port = 8078
    data_dir: str = "var"
    fsync: bool = False
    journal_bytes: Annotated[int, Meta(ge=0)] = 1024**3
    snapshot_bytes: Annotated[int, Meta(ge=1024)] | None = None
    clock: Literal["wall", "manual"] = "wall"
    clock_start: (
        Annotated[datetime, Meta(tz=True, description="a time with its offset, such as 2027-01-04T08:00:00-06:00")]
        | None
    ) = None
    seed: Annotated[int, Meta(ge=0, le=2**63 - 1)] = 0
    tls_cert: str | None = None
    tls_key: str | None = None
    http_token: Token | None = None
    http_token_env: str | None = None
    http_names: tuple[str, ...] = ()
    allow_insecure: bool = False
    message_log: bool = False
    message_log_bytes: Annotated[int, Meta(ge=1024)] = 32 * 1024**2
    message_log_files: Annotated[int, Meta(ge=0, le=100)] = 4

    def __post_init__(self) -> None:
        if bool(self.tls_cert) != bool(self.tls_key):
            raise ValueError("tls_cert and tls_key go together. Give both, or neither.")
        if self.clock_start and self.clock != "manual":
            raise ValueError('clock_start is for the manual clock. Write clock = "manual".')
        if self.clock_start and not 2000 <= self.clock_start.year < 2200:
            raise ValueError("clock_start must be in the years 2000 to 2199.")


class ClassConfig(ClassRules, frozen=True, forbid_unknown_fields=True):
    series: tuple[str, ...] = ()
    chain: str | None = None
    unit: CompId | None = None
    dates: Literal["mdy", "dmy"] | None = None
    market: MarketConfig | None = None

    def rules(self, has_away_markets: bool) -> ClassRules:
        settings = {name: getattr(self, name) for name in ClassRules.__struct_fields__}
        if self.multiply_listed is None:
            settings["multiply_listed"] = has_away_markets
        return ClassRules(**settings)


class RiskLimit(Struct, frozen=True, forbid_unknown_fields=True):
    contracts: Annotated[int, Meta(ge=0, le=MAX_QUANTITY)]
    seconds: Annotated[float, Meta(gt=0, le=86_400)]


class Member(Struct, frozen=True, forbid_unknown_fields=True):
    """The settings of a session that affect trading. They are journalled, so none of them is a secret."""

    comp_id: CompId
    fix: Version = "4.2"
    role: SessionRole = "orders"
    firm: CompId | None = None
    origin: Origin | None = None
    appointments: dict[str, Role] = {}
    memberships: Annotated[int, Meta(ge=1)] = 1
    qrm: dict[str, RiskLimit] = {}
    cancel_on_disconnect: bool = False
    manual_queue: Queue | None = None
    hal_notices: bool = False
    covers: tuple[str, ...] = ()
    self_match: Literal["allow", "cancel-newest", "cancel-oldest", "cancel-both"] = "allow"
    echo_tags: Annotated[tuple[Annotated[int, Meta(ge=1, lt=10**9)], ...], Meta(max_length=32)] = ()

    def __post_init__(self) -> None:
        if self.appointments and self.role not in ("orders", "market-maker"):
            raise ValueError(f'a {self.role} session cannot have appointments. Write role = "market-maker".')
        if self.self_match != "allow" and self.role in ("linkage", "drop-copy"):
            raise ValueError(f"a {self.role} session has no interest of its own here. Leave out self_match.")
        if self.covers and self.role != "drop-copy":
            raise ValueError('only a drop-copy session covers firms. Write role = "drop-copy".')

    @property
    def firm_id(self) -> str:
        return self.firm or self.comp_id

    @property
    def usual_origin(self) -> Origin:
        return self.origin or (Origin.MARKET_MAKER if self.role == "market-maker" else Origin.CUSTOMER)


class SessionConfig(Member, frozen=True, forbid_unknown_fields=True):
    comp_id: CompIdOrPattern
    fix: StatedVersion = cast(Version, None)
    password: Annotated[str, Meta(min_length=1)] | None = None
    password_env: str | None = None
    reset_on_logon: bool = False
    allowed_addresses: Annotated[tuple[str, ...], Meta(min_length=1)] | None = None
    rate_limit: Annotated[int, Meta(ge=1, le=10**9)] | None = None
    rate_limit_action: Literal["reject", "queue", "disconnect"] = "reject"
    reset_at: TimeOfDay | None = None
    dictionary: Annotated[str, Meta(min_length=1)] | None = None

    def __post_init__(self) -> None:
        if self.stated_fix is None and not self.is_pattern:
            structs.force_setattr(self, "fix", "4.2")
        super().__post_init__()
        if self.dictionary and self.stated_fix is None:
            raise ValueError('a dictionary is for one version of FIX. Say which, such as fix = "4.4".')
        if self.rate_limit_action != "reject" and not self.rate_limit:
            raise ValueError("rate_limit_action needs a limit. Write the messages a second, such as rate_limit = 100.")
        if self.appointments.get("*") is Role.DPM:
            raise ValueError('appointments cannot make a firm the DPM of every class. Name each root, or write "mm".')
        if self.is_pattern and self.firm is None and Role.DPM in self.appointments.values():
            raise ValueError("appointments would make each session of the pattern a DPM. Give them one firm.")
        for address in self.allowed_addresses or ():
            try:
                ip_network(address, strict=False)
            except ValueError:
                raise ValueError(
                    f'allowed_addresses has {address[:80]!r}. Write an address or a network, such as "10.1.0.0/16".'
                ) from None

    @property
    def is_pattern(self) -> bool:
        return "*" in self.comp_id

    @property
    def stated_fix(self) -> Version | None:
        """None for a pattern whose sessions each take their first Logon's version."""
        return self.fix

    @property
    def tailoring(self) -> Tailoring:
        return tailoring_of(self.dictionary, self.echo_tags)

    def member(self) -> Member:
        return Member(**{name: getattr(self, name) for name in Member.__struct_fields__})


class AwayConfig(Struct, frozen=True, forbid_unknown_fields=True):
    comp_id: CompId
    host: Annotated[str, Meta(min_length=1)] = "127.0.0.1"
    port: Annotated[int, Meta(ge=1, le=65535)] = 9879
    reset_on_logon: bool = True
    unit: CompId | None = None
    stub: bool = False


class ClusterConfig(Struct, frozen=True, forbid_unknown_fields=True):
    servers: Annotated[tuple[str, ...], Meta(min_length=1)] = ("nats://127.0.0.1:4222",)
    unit: CompId = "one"
    replicas: Annotated[int, Meta(ge=1, le=5)] | None = None
    takeover_seconds: Annotated[float, Meta(ge=1, le=3600)] = 4

    def __post_init__(self) -> None:
        for server in self.servers:
            if not _is_nats_url(server):
                shown = re.sub(r"^(\w+://)?.*@", r"\1...@", server, flags=re.DOTALL)  # without its password
                advice = " In a user or password, write / as %2F, ? as %3F and # as %23." if "@" in server else ""
                raise ValueError(f'servers has {shown[:200]!r}. Write a URL, such as "nats://127.0.0.1:4222".{advice}')


class GatewayConfig(Struct, frozen=True, forbid_unknown_fields=True):
    """One process of a cluster."""

    name: CompId
    fix_port: Port
    http_port: Port
    unit: CompId | None = None
    host: Annotated[str, Meta(min_length=1)] | None = None
    data_dir: str | None = None


class Config(Struct, frozen=True, forbid_unknown_fields=True):
    exchange: ExchangeConfig = ExchangeConfig()
    limits: Limits = Limits()
    schedule: Schedule | None = None
    classes: tuple[ClassConfig, ...] = field(default=(), name="class")
    sessions: tuple[SessionConfig, ...] = field(default=(), name="session")
    aways: tuple[AwayConfig, ...] = field(default=(), name="away")
    cluster: ClusterConfig | None = None
    gateways: tuple[GatewayConfig, ...] = field(default=(), name="gateway")

    @property
    def named_sessions(self) -> list[SessionConfig]:
        """The sessions, without the patterns."""
        return [each for each in self.sessions if not each.is_pattern]

    def with_any_session(self, reset_on_logon: bool = False) -> "Config":
        """With the pattern *, which may quote in every class, unless it has a * of its own."""
        if any(each.comp_id == "*" for each in self.sessions):
            return self
        anyone = SessionConfig("*", appointments={"*": Role.MM}, reset_on_logon=reset_on_logon)
        return structs.replace(self, sessions=(*self.sessions, anyone))

    def with_exchange(self, **changes: object) -> "Config":
        return structs.replace(self, exchange=structs.replace(self.exchange, **changes))


def _is_nats_url(text: str) -> bool:
    try:
        url = urlsplit(text)
        if "@" in url.path + url.query + url.fragment:  # a password was cut short at a / ? or #
            return False
        return url.scheme in ("nats", "tls") and bool(url.hostname) and url.port != 0 and text.isprintable()
    except ValueError:
        return False
