"""A result, in the terminal."""

import shutil
import textwrap
from collections.abc import Mapping, Sequence
from typing import Any

import typer

from partproof.errors import printable
from partproof.report.numbers import utilisation_text

_COLOURS = {"pass": "green", "fail": "red"}
_INDENT = " " * 14


def _status(name: str, text: str) -> str:
    return typer.style(text, fg=_COLOURS.get(name, "yellow"), bold=name != "pass")


def _paragraph(text: str, indent: str) -> None:
    width = min(shutil.get_terminal_size().columns, 120)
    typer.echo(
        textwrap.fill(
            printable(text), width, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False
        )
    )


def print_result(result: Mapping[str, Any], remedies: Mapping[str, Sequence[str]] | None = None) -> None:
    """From the result's JSON, which is all that `submit` has."""
    part, count = result["part"], result["case_count"]
    title = [
        part["number"],
        part["revision"] and f"revision {part['revision']}",
        part.get("name") and f"({part['name']})",
    ]
    typer.echo(f"\n{printable(' '.join(filter(None, title)))}{f', {count} cases' if count > 1 else ''}\n")
    applied = [rule for rule in result["rules"] if rule["status"] != "not-applicable"]
    width = max((len(rule["rule"]) for rule in applied), default=0)
    for rule in applied:
        status = _status(rule["status"], f"{rule['status']:<10}")
        used = "" if rule["utilisation"] is None else utilisation_text(float(rule["utilisation"]))
        case = f" [{rule['case']}]" if count > 1 else ""
        typer.echo(f"  {status}  " + printable(f"{rule['rule']:<{width}} {used:>6}  {rule['title']}{case}"))
        if rule["status"] != "pass":
            _paragraph(" ".join(filter(None, [rule["message"], rule["advice"]])), _INDENT)
        if ways := (remedies or {}).get(rule["rule"]):
            _paragraph("Any one of these would meet it:", _INDENT)
            for way in ways:
                _paragraph(way, _INDENT + "  ")
    typer.echo()
    for text in (*(f"Deviation: {each['message']}" for each in result["deviations"]), *result["notes"]):
        _paragraph(text, "")
    typer.echo(f"{_status(result['verdict'], result['verdict'].upper())}  {printable(result['headline'])}")
