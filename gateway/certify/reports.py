"""A run's results as files: a self-contained HTML page, and JUnit XML."""

from datetime import UTC, datetime
from xml.etree import ElementTree

from jinja2 import Environment, PackageLoader, StrictUndefined

from gateway import __version__
from gateway.certify.conduct.findings import Finding
from gateway.certify.patterns import named, shown
from gateway.certify.runs import Result, Run
from gateway.fix.tap import Passage


def html(run: Run) -> str:
    pages = Environment(loader=PackageLoader("gateway.certify", ""), autoescape=True, undefined=StrictUndefined)
    return pages.get_template("report.html").render(run=run, version=__version__, transcript=_transcript, named=named)


def junit(run: Run) -> bytes:
    """Whatever keeps the run from passing is a failure, so that CI agrees with the exit status."""
    name = f"{run.suite} ({run.comp_id})"
    if run.left_out:
        name += f", in part: {len(run.results)} of {len(run.results) + len(run.left_out)} cases"
    suite = ElementTree.Element(
        "testsuite",
        name=name,
        tests=str(len(run.results) + len(run.left_out)),
        timestamp=run.started.strftime("%Y-%m-%dT%H:%M:%S"),  # UTC: JUnit's schema allows no zone
        time=f"{sum(each.seconds for each in run.results):.3f}",
    )
    properties = ElementTree.SubElement(suite, "properties")
    facts = {"hybrid-gateway version": __version__, "fix": run.spec.version, "run": run.id, "verdict": run.verdict}
    for key, value in facts.items():
        ElementTree.SubElement(properties, "property", name=key, value=value)

    def testcase(name: str, seconds: float) -> ElementTree.Element:
        group = f"{run.comp_id}.{run.suite}"
        return ElementTree.SubElement(suite, "testcase", classname=group, name=name, time=f"{seconds:.3f}")

    for result in run.results:
        case = testcase(result.case.name, result.seconds)
        conduct = [_finding(each) for each in result.findings.values()]
        if result.status != "passed":
            why = f"{result.status}: {result.reason or 'the run has not finished with this case.'}"
            outcome = ElementTree.SubElement(case, "failure" if result.is_required else "skipped", message=why)
            outcome.text = "\n".join(filter(None, [result.reason, result.failure and result.failure.message, *conduct]))
        ElementTree.SubElement(case, "system-out").text = _transcript(result)
        if conduct:
            ElementTree.SubElement(case, "system-err").text = "\n".join(conduct)
    for each in run.left_out:
        ElementTree.SubElement(testcase(each.name, 0), "skipped", message=f"left out: {each.why}")
    for kind, total in (("failure", "failures"), ("error", "errors"), ("skipped", "skipped")):
        suite.set(total, str(len(suite.findall(f"testcase/{kind}"))))
    document: bytes = ElementTree.tostring(suite, encoding="utf-8", xml_declaration=True)
    return document


def _finding(finding: Finding) -> str:
    weight = "serious" if finding.is_serious else "warning"
    return f"Conduct: {finding.code} ({weight}, count {finding.count}). {finding.detail} {finding.example}".rstrip()


def _transcript(result: Result) -> str:
    return "\n".join(map(_line, result.passages))


def _line(passage: Passage) -> str:
    moment = datetime.fromtimestamp(passage.time_ns / 1e9, UTC).strftime("%H:%M:%S.%f")[:-3]
    spoiling = f"  [{passage.spoiling}]" if passage.spoiling else ""
    return f"{moment} {'<' if passage.is_ours else '>'} {shown(passage.text)}{spoiling}"
