"""Which of a suite's cases a run takes, and why it leaves out the others."""

from collections.abc import Sequence
from difflib import get_close_matches
from typing import NamedTuple

from gateway.certify.suites import Case, Suite, built_in
from matching import Code
from matching.reasons import Refusal


class LeftOut(NamedTuple):
    name: str
    why: str


class Selection(NamedTuple):
    cases: Sequence[str] | None = None  # None: all
    skip: Sequence[str] = ()
    uses: Sequence[str] | None = None  # the client's features; None: all

    def split(self, suite: Suite, version: str) -> tuple[list[Case], list[LeftOut]]:
        """The cases to run and those left out. A case for another version of FIX is in neither list."""
        self._check(suite, version)
        reasons = [(case, self._why_not(case)) for case in suite.cases if case.is_for(version)]
        taken = [case for case, why in reasons if not why]
        if not taken and any(why for _, why in reasons):
            field = "skip" if self.skip else "cases" if self.cases is not None else "uses"
            raise Refusal(Code.BAD_VALUE, "leaves no case to run", field)
        return taken, [LeftOut(case.name, why) for case, why in reasons if why]

    def _why_not(self, case: Case) -> str:
        if case.name in self.skip:
            return "named to be skipped"
        if self.cases is not None:  # a case that is asked for by name runs, whatever it uses
            return "" if case.name in self.cases else "not among the cases asked for"
        unused = [each for each in case.uses if self.uses is not None and each not in self.uses]
        return f"the client does not use {' or '.join(unused)}" if unused else ""

    def _check(self, suite: Suite, version: str) -> None:
        names = [case.name for case in suite.cases]
        _check_names("cases", self.cases or (), "case of this suite", names)
        _check_names("skip", self.skip, "case of this suite", names)
        # A firm states its features once for all suites, so a feature that this suite lacks is no mistake.
        _check_names("uses", self.uses or (), "feature", features(suite, *built_in().values()))
        for case in suite.cases:
            if case.name in (self.cases or ()) and not case.is_for(version):
                why = f"is only for FIX {case.fix}, and the session speaks {version}"
                raise Refusal(Code.BAD_VALUE, why, "cases", case.name)


def features(*suites: Suite) -> list[str]:
    return sorted({feature for suite in suites for case in suite.cases for feature in case.uses})


def _check_names(field: str, given: Sequence[str], kind: str, known: list[str]) -> None:
    for name in given:
        if name not in known:
            guess = "".join(f" Did you mean {each}?" for each in get_close_matches(name, known, 1))
            raise Refusal(Code.BAD_VALUE, f"is no {kind}.{guess} Choose from {', '.join(known)}", field, name)
