"""What a seed draws before it trades: the classes' settings and the members."""

from gateway.config.schedule import Schedule
from gateway.config.schema import AwayConfig, ClassConfig, Config, RiskLimit, SessionConfig
from gateway.config.setup import Setup
from matching import Origin, Role
from tests.simulation.outside.view import WATCHER

SERIES = {"XYZ": ("XYZ270115C00050000", "XYZ270115P00050000"), "IDX": ("IDX270219C00900000",)}
SYMBOLS = tuple(symbol for symbols in SERIES.values() for symbol in symbols)
PRICES_CENTS = (100, 105, 110, 115, 120, 125)
AWAY_MARKETS = ("AWAY1", "AWAY2")
QUOTERS = ("MM1", "MM1B", "MM2", "MM3", "MM4")
TRADERS = ("ANN", "ANN2", "BOB", "FLOOR", *QUOTERS)


DAY_NS = 86_400 * 10**9
XYZ_EXPIRY_NS = 1_800_000_000 * 10**9  # 08:00 UTC on Friday 15 January 2027


def draw_start_ns(random):
    """In trading hours, and so near XYZ's expiry that some scheduled runs reach it."""
    return XYZ_EXPIRY_NS - random.choice((0, 0, 1, 2, 4)) * DAY_NS


def draw_setup(random):
    classes = tuple(_class(random, root) for root in SERIES)
    aways = tuple(AwayConfig(name) for name in AWAY_MARKETS)
    short_day = Schedule("UTC", "07:59:40", "07:59:50", random.choice(("08:00:20", "08:01:30")))
    schedule = short_day if random.random() < 0.4 else None
    return Setup.of(Config(classes=classes, sessions=_sessions(random), aways=aways, schedule=schedule))


def _class(random, root):
    pick = random.choice

    def origins():
        return tuple(Origin) if random.random() < 0.6 else tuple(random.sample(list(Origin), 3))

    return ClassConfig(
        root,
        series=SERIES[root],
        kind="equity" if root == "XYZ" else pick(("index", "etf")),
        ticks=pick(("standard", "standard", "penny")),
        intraday_width=pick((5.0, 0.15, "table")),
        reject_wide_quotes=random.random() < 0.2,
        algorithm=pick(("uma", "uma", "pro-rata", "price-time")),
        uma_parity_weight=pick((0, 0.5, 0.5, 1)),
        customer_priority=random.random() < 0.7,
        entitlement=pick(("greater", "fixed", "none")),
        n_second=pick((0, 0.5, 3)),
        n_second_size_cap=pick((False, True)),
        counting_period=pick((0, 0.25, 1)),
        auto_ex_origins=origins(),
        auto_ex_max=pick((None, None, 20)),
        auto_ex_max_market_maker=pick((None, None, 10)),
        book_origins=origins(),
        manual_queue=pick(("par", "bart", {Origin.FIRM: "booth"})),
        auto_floor=pick((None, None, 0, 2)),
        better_away=pick(("linkage", "linkage", "hal", "hal", "par")),
        multiply_listed=pick((None, None, None, False)),
        firm_customer_size=pick((None, 10)),
        firm_principal_size=pick((None, 10)),
        start=pick(("open", "open", "preopen")),
        opening_delay=pick((0, 2)),
        opening_range=pick((None, None, 0.05)),
        opening_quote=pick(("lead", "any")),
        closing_rotation=pick((False, True)),
        hal_opening=pick((False, True)),
        hal_exposure=pick((0, 1, 1, 1.5)),
        hal_allocation=pick((0, 0.5, 1.5)),
        hal_audience=pick(("appointed", "all")),
        linkage_timeout=pick((0.5, 3, 8)),  # the longest outlasts a rotation
        preferred_market_makers=pick(((), (), ("MM2",))),
        firm_broker_dealer_size=pick((None, 5)),
        price_check=pick((None, None, 0.05, 0.15)),
    )


def _sessions(random):
    pick = random.choice

    has_self_match = random.random() < 0.5

    def session(name, **more):
        if has_self_match and more.get("role") not in ("linkage", "drop-copy"):
            more["self_match"] = pick(("allow", "cancel-newest", "cancel-oldest", "cancel-both"))
        return SessionConfig(name, pick(("4.2", "4.4")), cancel_on_disconnect=random.random() < 0.4, **more)

    def quoter(name, roles, **more):
        limits = {root: RiskLimit(pick((5, 30, 100)), pick((1, 20))) for root in SERIES if random.random() < 0.4}
        return session(name, role="market-maker", appointments=dict.fromkeys(SERIES, roles), qrm=limits, **more)

    lead, second = pick(((Role.DPM, Role.E_DPM), (Role.DPM, Role.MM), (Role.LMM, Role.LMM), (Role.MM, Role.MM)))
    return (
        quoter("MM1", lead, memberships=pick((1, 2))),
        quoter("MM1B", lead, firm="MM1"),
        quoter("MM2", second),
        quoter("MM3", Role.MM),
        session("MM4", role="market-maker", appointments={"XYZ": Role.RMM}),
        session("ANN"),
        session("ANN2", firm="ANN", origin=Origin.FIRM),
        session("BOB", manual_queue=pick((None, "booth"))),
        session("FLOOR", role="floor"),
        *(session(name, role="linkage") for name in AWAY_MARKETS),
        session("COPY", role="drop-copy", covers=("ANN",)),
        # It never trades. It is appointed so that it is shown every exposure.
        SessionConfig(WATCHER, "4.4", role="market-maker", appointments=dict.fromkeys(SERIES, Role.MM)),
    )
