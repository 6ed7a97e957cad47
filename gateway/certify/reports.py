"""A run's results as files: a self-contained HTML page, and JUnit XML."""

from datetime import UTC, datetime
from xml.etree import ElementTree

from jinja2 import Environment, PackageLoader, StrictUndefined

from gateway.certify.patterns import named, shown
from gateway.certify.runs import Result, Run
from gateway.fix.tap import Passage


def html(run: Run) -> str:
    pages = Environment(loader=PackageLoader("gateway.certify", ""), autoescape=True, undefined=StrictUndefined)
    return pages.get_template("report.html").render(run=run, transcript=_transcript, named=named)


def junit(run: Run) -> bytes:
    """Whatever keeps the run from passing is a failure, so that CI agrees with the exit status."""
    suite = ElementTree.Element("testsuite", name=f"{run.suite} ({run.comp_id})", tests=str(len(run.results)))
    for result in run.results:
        case = ElementTree.SubElement(suite, "testcase", classname=f"{run.comp_id}.{run.suite}", name=result.case.name)
        if result.status != "passed":
            why = f"{result.status}: {result.failure}" if result.failure else result.status
            outcome = ElementTree.SubElement(case, "failure" if result.case.required else "skipped", message=why)
            outcome.text = result.failure.message if result.failure else None
        ElementTree.SubElement(case, "system-out").text = _transcript(result)
    for kind, total in (("failure", "failures"), ("error", "errors"), ("skipped", "skipped")):
        suite.set(total, str(len(suite.findall(f"testcase/{kind}"))))
    document: bytes = ElementTree.tostring(suite, encoding="utf-8", xml_declaration=True)
    return document


def _transcript(result: Result) -> str:
    return "\n".join(map(_line, result.passages))


def _line(passage: Passage) -> str:
    moment = datetime.fromtimestamp(passage.time_ns / 1e9, UTC).strftime("%H:%M:%S.%f")[:-3]
    spoiling = f"  [{passage.spoiling}]" if passage.spoiling else ""
    return f"{moment} {'<' if passage.is_ours else '>'} {shown(passage.text)}{spoiling}"
