"""Follows a certification run in a terminal, printing each case's instruction and then its verdict."""

import select
import sys
import time
from collections import Counter
from typing import Final

from rich.console import Console
from rich.text import Text

from gateway.support.errors import UserError
from gateway.tools.certify.driver import Driver
from gateway.tools.certify.reference import Reference
from gateway.tools.certify.remote import Json, Remote
from gateway.tools.certify.scripts import SCRIPTS

_POLL_S: Final = 0.1
_DRIVEN_POLL_S: Final = 0.02
_DRIVEN_TIMEOUT_S: Final = 60  # beyond what a case needs: with nobody watching, no wait may be endless
_STYLES: Final = {"passed": "green", "failed": "bold red", "skipped": "yellow", "waiting": "cyan"}
_KEYS: Final = "Type s to skip this case, r to retry the last that failed, or q to stop; then Enter."


def follow(remote: Remote, reference: Reference | None, timeout_s: float | None, driver: Driver | None = None) -> None:
    """Return when the run is over. If interrupted, skip the remaining cases, which frees the session."""
    checklist = _Checklist(is_brief=reference is not None)
    is_attended = reference is None and driver is None and sys.stdin.isatty() and sys.stdout.isatty()
    why = "`hybrid certify` ended unexpectedly."
    try:
        if is_attended:
            checklist.say(_KEYS)
        while _take_turn(remote, checklist, reference or driver, timeout_s, is_attended):
            pass
        why = "The run was stopped from the keyboard."
    except KeyboardInterrupt:
        why = "The run was interrupted (Ctrl-C or SIGTERM)."
    except UserError as error:
        why = f"The run was stopped: {error}"
        raise
    finally:
        try:
            if remote.run()["current"] is not None:
                remote.stop(why)
        finally:
            if reference:
                reference.close()
    checklist.sum_up(remote.run())


def _take_turn(
    remote: Remote,
    checklist: "_Checklist",
    player: Reference | Driver | None,
    timeout_s: float | None,
    is_attended: bool,
) -> bool:
    """Show the run's progress, and act on the current case or a typed key. Return False when it is time to stop."""
    run = remote.run()
    if timeout_s and not isinstance(player, Reference):
        checklist.warn_of_short_timeout(run, timeout_s)
    checklist.show(run)
    current, failed = run["current"], checklist.last_failed(run)
    if current is None:
        if not is_attended or failed is None:
            return False
        checklist.say(f"Type r to retry {run['cases'][failed]['name']}, or only Enter to finish.")
        return sys.stdin.readline().strip() == "r" and bool(remote.order("retry", failed))
    case = run["cases"][current]
    if isinstance(player, Reference):
        if case["possible"] and case["name"] in SCRIPTS:
            player.play(run, SCRIPTS[case["name"]])
        else:
            remote.order("skip", current, why="The reference client cannot do this case.")
        return True
    if (player or timeout_s) and not is_attended and not case["possible"]:
        remote.order("skip", current, why="The venue's config does not allow this case.")
        return True
    if player:
        timeout_s = timeout_s or case["seconds_needed"] + _DRIVEN_TIMEOUT_S
        if player.is_due(case["expect"]):
            if trouble := player.run(case["expect"]):
                remote.order("fail", current, why=trouble)
            return True
    is_typed = select.select([sys.stdin] * is_attended, [], [], _DRIVEN_POLL_S if player else _POLL_S)[0]
    key = (sys.stdin.readline() or "q").strip() if is_typed else ""
    if key == "r" and failed is not None:
        remote.order("retry", failed)
    elif key == "s":
        remote.order("skip", current, why="Skipped from the keyboard.")
    elif timeout_s and time.monotonic() - checklist.began_s > timeout_s:
        remote.order("time-out", current, seconds=timeout_s)
    return key != "q"


class _Checklist:
    def __init__(self, is_brief: bool) -> None:
        self.began_s = time.monotonic()  # when the current case was first shown
        self._is_brief = is_brief
        self._console = Console(soft_wrap=True, highlight=False)
        self._shown: dict[int, tuple[str, int, str]] = {}  # status, attempt and reason, in order of last change
        self._warned: set[str] = set()

    def say(self, words: str) -> None:
        self._console.print(Text(words))

    def warn_of_short_timeout(self, run: Json, timeout_s: float) -> None:
        """What a case needs can grow during the run, once the client has stated its HeartBtInt."""
        for case in run["cases"]:
            if case["status"] == "waiting" and timeout_s <= case["seconds_needed"] and case["name"] not in self._warned:
                self._warned.add(case["name"])
                needs = f"the case {case['name']} can need {case['seconds_needed']:g} s"
                cure = f"Give a longer one, or --skip {case['name']}."
                print(f"Warning: --timeout {timeout_s:g} is too short: {needs}. {cure}", file=sys.stderr, flush=True)

    def show(self, run: Json) -> None:
        verdicts = [index for index, case in enumerate(run["cases"]) if case["status"] != "waiting" or case["reason"]]
        for index in verdicts + [run["current"]] * (run["current"] is not None and not self._is_brief):
            case = run["cases"][index]
            if self._shown.get(index) != (news := (case["status"], case["attempts"], case["reason"])):
                self._shown.pop(index, None)
                self._shown[index] = news
                if index == run["current"]:
                    self.began_s = time.monotonic()
                self._print(case, f"{index + 1}/{len(run['cases'])}")

    def last_failed(self, run: Json) -> int | None:
        return next((index for index in reversed(self._shown) if run["cases"][index]["status"] == "failed"), None)

    def sum_up(self, run: Json) -> None:
        self.show(run)
        counts = ", ".join(f"{n} {status}" for status, n in Counter(case["status"] for case in run["cases"]).items())
        verdict, suite = ("passed", "bold green"), f"the suite {run['suite']}"
        if not run["passed"]:
            verdict = ("did not pass", "bold red")
        elif run["partial"]:
            verdict = ("passed only part of", "bold yellow")
        if run["partial"]:
            counts += f", {len(run['left_out'])} left out"
        for each in run["conduct"]:
            weight, style = ("serious", "bold red") if each["serious"] else ("warning", "yellow")
            words = f"{each['code']} ({weight}, count {each['count']}) during {each['case']}. {each['detail']}"
            self._console.print(Text.assemble(("conduct", style), f"{'':8}{words}"))
        for why in dict.fromkeys(each["why"] for each in run["left_out"]):
            names = ", ".join(each["name"] for each in run["left_out"] if each["why"] == why)
            self._console.print(Text.assemble(("left out", "yellow"), f"{'':7}{names}: {why}."))
        self._console.print(Text.assemble(f"\n{run['session']} ", verdict, f" {suite}: {counts}."))
        self.say(f"Run {run['id']} of {run['started'][:10]}, on hybrid-gateway {run['version']}.")

    def _print(self, case: Json, place: str) -> None:
        status, optional = case["status"], "" if case["required"] else " (optional)"
        self._console.print(Text.assemble((f"{status:8}", _STYLES[status]), f"{place:>6} {case['name']}{optional}"))
        details = case["instruction"].splitlines() if status == "waiting" else []
        if case["reason"]:
            details = [*case["reason"].splitlines(), case["failure"] and case["failure"]["message"]]
        for line in filter(None, details):
            self.say(f"{'':15}{line}")
