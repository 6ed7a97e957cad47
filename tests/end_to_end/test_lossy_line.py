"""Two firms trade over lines that drop, repeat and garble messages of every type, both ways, and that break.

Every order must run exactly once, and every report must reach its owner. LOSSY_SEEDS=200 tries more seeds.
"""

import os
from collections import Counter, defaultdict
from random import Random

import pytest

from tests.end_to_end.lossy import LossyClient
from tests.end_to_end.peers import CALL, now

SEEDS = range(int(os.environ.get("LOSSY_SEEDS", "6")))
STEPS = 120
NEW, FILLED, CANCELLED = "0", "2", "4"  # OrdStatus


@pytest.fixture(scope="module")
def exchange(module_venue):
    firms = {f"{side}{seed}": {"fix": ("4.2", "4.4")[seed % 2]} for seed in SEEDS for side in "BS"}
    return module_venue(firms | {"WATCH": {}})


@pytest.fixture(scope="module")
def watcher(exchange):
    return exchange.logon("WATCH")


def order(client_id, side, price):
    return f"35=D|11={client_id}|21=1|55={CALL}|54={side}|60={now()}|38=1|40=2|44={price}"


def act(random, buyer, seller, step, owed):
    """One random thing. `owed` gets the OrdStatus of each report that it must cause, by ClOrdID."""
    firm = random.choice([buyer, seller])
    match random.choices(["trade", "cancel", "chatter", "logout", "break"], [8, 3, 10, 1, 1])[0]:
        case "trade":
            for side, each in enumerate((buyer, seller), 1):
                each.say(order(f"t{step}", side, "1.00"))
                owed[each][f"t{step}"] = [NEW, FILLED]
        case "cancel":
            buyer.say(order(f"o{step}", 1, "0.50"))
            buyer.say(f"35=F|11=c{step}|41=o{step}|55={CALL}|54=1|60={now()}")
            owed[buyer] |= {f"o{step}": [NEW], f"c{step}": [CANCELLED]}
        case "chatter":
            again = f"35=2|7={random.randrange(max(firm.expected - 5, 0), firm.expected)}|16=0"
            firm.say(random.choice(["35=0", "35=1|112=ping", "35=3|45=1", "35=D|11=invalid", again]))
        case "logout":
            firm.say("35=5")
        case "break":
            firm.hang_up()


@pytest.mark.parametrize("seed", SEEDS)
def test_every_order_runs_once_and_every_report_arrives(exchange, watcher, seed):
    random, fix = Random(seed), ("4.2", "4.4")[seed % 2]
    loss = random.choice([0.05, 0.15, 0.3])
    firms = [LossyClient(f"{side}{seed}", fix, exchange.fix_port, random, loss) for side in "BS"]
    exchange.clients += firms
    owed = {firm: {} for firm in firms}

    def turn():
        for firm in firms:
            firm.turn()
        watcher.sync()  # the venue has one thread, so by its answer it has read what the firms sent

    for step in range(STEPS):
        act(random, *firms, step, owed)
        turn()
    for firm in firms:
        firm.loss = 0
    for barrier in ("all sent", "all received"):
        for _ in range(200):
            if not (behind := [firm for firm in firms if firm.last_test_id != barrier]):
                break
            for firm in behind:
                firm.say(f"35=1|112={barrier}")
            turn()
        assert not behind, "the session did not recover on a clean line"

    for firm in firms:
        got = defaultdict(list)
        for message in firm.delivered:
            got[message.get(11)].append(message.get(39))
        assert got == owed[firm]
        firm.hang_up()
    assert exchange.book() == ([], [])
    spoiled = Counter(way for firm in firms for way, _, fate in firm.census.elements() if fate != "pass")
    assert spoiled["in"] and spoiled["out"]
