"""Results as JUnit XML: a suite for each spec, and a test for each rule in its worst case."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from partproof.atomic import atomic_file
from partproof.errors import InputError, Problem, printable, quoted

_OUTCOMES = {"fail": "failure", "invalid": "error", "incomplete": "error", "not-applicable": "skipped"}


def _text(text: str) -> str:
    return printable(text).replace("\ufffe", "?").replace("\uffff", "?")


def _test(suite: Element, name: str, outcome: str | None, message: str) -> None:
    test = SubElement(suite, "testcase", classname=suite.attrib["name"], name=name)
    if outcome:
        SubElement(test, outcome, message=_text(message))
    elif message:
        SubElement(test, "system-out").text = _text(message)


def _add_result(suite: Element, result: Mapping[str, Any]) -> None:
    for rule in result["rules"]:
        used = f", utilisation {float(rule['utilisation']):.6g}" if rule["utilisation"] is not None else ""
        text = f"{rule['status']} in case {rule['case']}{used}. {rule['message'] or ''}".strip()
        _test(suite, rule["rule"], _OUTCOMES.get(rule["status"]), text)
    # A deviation holds the verdict back with every rule green.
    outcome = {"fail": "failure", "review": "error"}.get(result["verdict"])
    said = [f"The verdict is {result['verdict']}.", *(each["message"] for each in result["deviations"])]
    _test(suite, "verdict", outcome, " ".join(said))


def refuse_other_file(path: Path) -> None:
    """The report is written even for a refused spec, whose inputs are then not known."""
    if path.is_file():
        with path.open("rb") as file:
            start = file.read(500)
        if start and b"<testsuite" not in start:
            message = f"{quoted(path)} exists and is no JUnit report. Name another file, such as checks.xml."
            raise InputError(Problem(message, key="--junit"))


def write_junit(path: Path, outcomes: Sequence[tuple[Path, Mapping[str, Any] | InputError]]) -> None:
    root = Element("testsuites", name="partproof")
    for spec, outcome in outcomes:
        suite = SubElement(root, "testsuite", name=_text(str(spec)))
        if isinstance(outcome, InputError):
            _test(suite, "spec", "error", " ".join(map(str, outcome.problems)))
        else:
            _add_result(suite, outcome)
    for element in (root, *root):
        for count, tag in {
            "tests": "testcase",
            "failures": "failure",
            "errors": "error",
            "skipped": "skipped",
        }.items():
            element.set(count, str(len(list(element.iter(tag)))))
    indent(root)
    with atomic_file(path) as file:
        file.write(tostring(root, encoding="utf-8", xml_declaration=True))
