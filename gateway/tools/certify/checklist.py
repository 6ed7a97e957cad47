"""Follows a certification run in a terminal, printing each case's instruction and then its verdict."""

import select
import sys
import time
from collections import Counter
from contextlib import suppress
from typing import Final

from rich.console import Console
from rich.text import Text

from gateway.certify.patterns import Failure
from gateway.tools.certify.reference import Reference
from gateway.tools.certify.remote import Json, Remote
from gateway.tools.certify.scripts import SCRIPTS

_POLL_S: Final = 0.1
_STYLES: Final = {"passed": "green", "failed": "bold red", "skipped": "yellow", "waiting": "cyan"}
_KEYS: Final = "Type s to skip this case, r to retry the last that failed, or q to stop; then Enter."


def follow(remote: Remote, reference: Reference | None, timeout_s: float | None) -> None:
    """Return when the run is over. If interrupted, skip the remaining cases, which frees the session."""
    checklist = _Checklist(is_brief=reference is not None)
    is_attended = reference is None and sys.stdin.isatty() and sys.stdout.isatty()
    try:
        with suppress(KeyboardInterrupt):
            if is_attended:
                checklist.say(_KEYS)
            while _take_turn(remote, checklist, reference, timeout_s, is_attended):
                pass
    finally:
        while (current := remote.run()["current"]) is not None:
            remote.order("skip", current)
        if reference:
            reference.close()
    checklist.sum_up(remote.run())


def _take_turn(
    remote: Remote, checklist: "_Checklist", reference: Reference | None, timeout_s: float | None, is_attended: bool
) -> bool:
    """Show the run's progress, and act on the current case or a typed key. Return False when it is time to stop."""
    run = remote.run()
    checklist.show(run)
    current, failed = run["current"], checklist.last_failed(run)
    if current is None:
        if not is_attended or failed is None:
            return False
        checklist.say(f"Type r to retry {run['cases'][failed]['name']}, or only Enter to finish.")
        return sys.stdin.readline().strip() == "r" and bool(remote.order("retry", failed))
    if reference:
        case = run["cases"][current]
        if case["possible"] and case["name"] in SCRIPTS:
            reference.play(run, SCRIPTS[case["name"]])
        else:
            checklist.say(f"{case['name']}: the reference client cannot do this. {case['instruction']}")
            remote.order("skip", current)
        return True
    is_typed = select.select([sys.stdin] * is_attended, [], [], _POLL_S)[0]
    key = (sys.stdin.readline() or "q").strip() if is_typed else ""
    if key == "r" and failed is not None:
        remote.order("retry", failed)
    elif key == "s" or (timeout_s and time.monotonic() - checklist.changed_s > timeout_s):
        remote.order("skip", current)
    return key != "q"


class _Checklist:
    def __init__(self, is_brief: bool) -> None:
        self.changed_s = time.monotonic()
        self._is_brief = is_brief
        self._console = Console(soft_wrap=True, highlight=False)
        self._shown: dict[int, tuple[str, int]] = {}  # status and attempt by case, in order of last change

    def say(self, words: str) -> None:
        self._console.print(Text(words))

    def show(self, run: Json) -> None:
        verdicts = [index for index, case in enumerate(run["cases"]) if case["status"] != "waiting"]
        for index in verdicts + [run["current"]] * (run["current"] is not None and not self._is_brief):
            case = run["cases"][index]
            if self._shown.get(index) != (news := (case["status"], case["attempts"])):
                self._shown.pop(index, None)
                self._shown[index], self.changed_s = news, time.monotonic()
                self._print(case, f"{index + 1}/{len(run['cases'])}")

    def last_failed(self, run: Json) -> int | None:
        return next((index for index in reversed(self._shown) if run["cases"][index]["status"] == "failed"), None)

    def sum_up(self, run: Json) -> None:
        self.show(run)
        counts = ", ".join(f"{n} {status}" for status, n in Counter(case["status"] for case in run["cases"]).items())
        verdict = ("passed", "bold green") if run["passed"] else ("did not pass", "bold red")
        self._console.print(Text.assemble(f"\n{run['session']} ", verdict, f" the suite {run['suite']}: {counts}."))

    def _print(self, case: Json, place: str) -> None:
        status, optional = case["status"], "" if case["required"] else " (optional)"
        self._console.print(Text.assemble((f"{status:8}", _STYLES[status]), f"{place:>6} {case['name']}{optional}"))
        details = case["instruction"].splitlines() if status == "waiting" else []
        if status == "failed":
            failure = Failure(**case["failure"])
            details = [str(failure), failure.message]
        for line in filter(None, details):
            self.say(f"{'':15}{line}")
