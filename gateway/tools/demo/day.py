"""Plays the scenes, and then checks that the clients' reports add up."""

from pathlib import Path

from rich.console import Console

from gateway.chains import DateOrder, read_chain
from gateway.tools.client import SIDE_CODES, NoAnswerError
from gateway.tools.demo.audit import discrepancies, is_fill
from gateway.tools.demo.chain import built_in_listings, plan
from gateway.tools.demo.scenes import SCENES
from gateway.tools.demo.stage import AWAY, EXCHANGE, Stage, set_up


async def play(chain_file: Path | None, root: str | None = None, dates: DateOrder | None = None) -> list[str]:
    """Narrate the day, and return what did not add up."""
    notices: list[str] = []
    chain = plan(read_chain(chain_file, notices.append, root=root, dates=dates) if chain_file else built_in_listings())
    console = Console()
    console.width = min(console.width, 110)
    async with set_up(chain._replace(notes=notices + chain.notes), console) as stage:
        stage.say("hybrid demo: a short trading day, over real FIX sockets", "bold")
        stage.say(
            f"The exchange is on port {stage.ports.fix}, and {AWAY}, a stub away exchange in its own process, on "
            f"{stage.away_port}. Logged on, with FIX 4.2 and 4.4: {', '.join(stage.clients)}."
        )
        stage.say(f"The chain is {chain_file or 'a made-up one; --chain FILE takes a real one'}.")
        try:
            for number, (title, scene) in enumerate(SCENES, 1):
                stage.heading(f"{number}. {title}")
                await scene(stage)
        except NoAnswerError as error:
            stage.faults.append(str(error))
        for finding in await stage.get("/api/conduct"):
            stage.faults.append(f"{finding['session']}'s conduct: {finding['detail']}")
        _check(stage)
    return stage.faults


def _check(stage: Stage) -> None:
    stage.heading("Does it add up?")
    received = {name: client.messages for name, client in stage.clients.items()}
    stage.faults += discrepancies(received, EXCHANGE.comp_id)
    totals: dict[str, list[int]] = {name: [0, 0] for name in received}
    for name, messages in received.items():
        for fill in filter(is_fill, messages):
            is_sale = fill["54"] == SIDE_CODES["sell"]
            totals[name][is_sale] += int(fill["32"])
            if fill["30"] != EXCHANGE.comp_id:
                totals.setdefault(f"{fill['30']} (away)", [0, 0])[not is_sale] += int(fill["32"])
    bought, sold = map(sum, zip(*totals.values(), strict=True))
    totals["All"] = [bought, sold]
    stage.table(("Firm", "Bought", "Sold"), ((name, each[0], each[1]) for name, each in totals.items()))
    for fault in stage.faults:
        stage.say(fault, "bold red")
    if not stage.faults:
        reports = sum(message["35"] == "8" for messages in received.values() for message in messages)
        stage.say(
            f"It adds up. In {reports} execution reports, every contract bought was sold at the same price, every "
            "running total is right, and each share is the one that the rules call for.",
            "bold green",
        )
        stage.say("Next: `hybrid serve` gives you a venue to trade on, and `hybrid init` one of your own.")
