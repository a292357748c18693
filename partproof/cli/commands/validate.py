"""`partproof validate`: evidence that this installation gives known answers."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Annotated, Any

import typer

from partproof.cli.output import VERDICT_EXIT, complain, print_json, say
from partproof.errors import InputError, Problem


def command(
    out: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE.pdf", help="Where to write the report. By default partproof-validation.pdf."
        ),
    ] = None,
    rules: Annotated[
        list[str] | None,
        typer.Option(metavar="PACK", help="Run the examples of your own pack too. May be repeated."),
    ] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the result as JSON.")] = False,
    draft: Annotated[bool, typer.Option("--draft", help="Only run the cases: no file, no record.")] = False,
) -> None:
    """Run the worked cases and every pack's examples on this installation, and write a signed report.

    Exits with 0 if all agree, 1 if any does not, and 3 if all agree but a rule has no case.

    Example: partproof validate --out validation.pdf --rules examples/house-rules.pack.yaml
    """
    from partproof.validation.run import validate
    from partproof.validation.suite import gather, suite_of

    if draft and out:
        raise InputError(Problem("A draft has no report. Remove --draft or --out.", key="--out"))
    report = out or Path()
    if report.is_dir():
        report /= "partproof-validation.pdf"
    suite = suite_of(gather(rules or ()))
    if report.resolve() in {Path(path).resolve() for path in suite.inputs.files}:
        raise InputError(Problem("This is an input. Write to another file.", str(report)))
    result = validate(suite)
    if not draft:
        from partproof.settings import Settings
        from partproof.validation.report import issue_and_record

        complain(*issue_and_record(suite, result, Settings.load(), report))
    if as_json:
        print_json(result)
    else:
        say(
            *_misses(result),
            *(f"No case: {name}. Add an example to its pack." for name in result["uncovered"]),
        )
        say(f"{result['verdict'].upper()}: {result['headline']}")
        say(
            "Draft: no report was written and nothing was recorded."
            if draft
            else f"Report: {report.absolute()}"
        )
    raise typer.Exit(VERDICT_EXIT[result["verdict"]])


def _misses(result: Mapping[str, Any]) -> Iterator[str]:
    for case in result["cases"]:
        for each in (each for each in case["comparisons"] if not each["agrees"]):
            ours = each["ours"] if isinstance(each["ours"], str) else f"{each['ours']:.6g} {each['unit']}"
            variant = "" if each["variant"] == "main" else f" ({each['variant']})"
            what = " ".join(filter(None, (each["rule"], each["what"])))
            yield f"Miss: {case['name']}{variant}: {what}: expected {each['expected']}, found {ours}".rstrip()
