"""A file of worked cases: specs, with answers that come from outside Partproof."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any

from pydantic import Field, ValidationError

from partproof.errors import InputError, Problem
from partproof.sources import Source
from partproof.spec.document import read_document
from partproof.spec.fields import Model, Name, Text, key
from partproof.spec.quantities import Measure
from partproof.spec.validation import findings

MAIN = "main"


class Answer(Model):
    value: str = key("The right answer, with its unit", default=...)
    published: str | None = key("The answer that the source prints")

    @classmethod
    def shorthand(cls, typed: str) -> str:
        return "value"


# By rule, then by `status`, `mentions` or the name of a value.
Expected = dict[str, dict[str, Answer]]


class Variant(Model):
    given: dict[str, Any] = key("The keys that it changes in the spec", default={})
    verdict: str | None = key("Its expected verdict")
    expect: Expected = key("Its answers", default={})


class Limit(Model):
    input: Name = Field(alias="for", description="The key to solve for")
    rule: Name = key("The rule that is just met", default=...)
    answer: Answer = key("The limiting value", default=...)


class CaseEntry(Model):
    source: Text = key("Where the answers come from", default=...)
    note: Text = key("Why a published answer differs from the right one", default="")
    spec: str = key("The spec as a user would type it, without `part`", default=...)
    files: dict[str, str] = key("The text of the files that it names", default={})
    tolerance: Annotated[float, Measure(least="0", most="0.5")] = key("Relative tolerance", default=0.001)
    verdict: str | None = key("The expected verdict")
    expect: Expected = key("The answers, if there are no variants", default={})
    variants: dict[Name, Variant] = key("The spec's cases, each with its answers", default={})
    solve: Limit | None = key("A limiting value to find")
    refused: Name | None = key("What the refusal of a bad spec must name")


class CaseFile(Model):
    title: Name = key("The heading in the report", default=...)
    cases: dict[Name, CaseEntry] = key("The cases, by name", default=...)


@dataclass(frozen=True, eq=False)
class Case:
    """A worked case or a pack's example, ready to run."""

    name: str
    group: str
    source: str
    spec: Source
    expected: Mapping[str, Expected]  # by the name of the spec's case
    tolerance: float
    files: Mapping[str, Source] = field(default_factory=dict)
    note: str = ""
    verdict: str | None = None
    verdicts: Mapping[str, str] = field(default_factory=dict)  # of single variants
    solve: Limit | None = None
    refused: str | None = None
    pack: str | None = None  # the pack that it is an example of


def read_cases(source: Source) -> Iterator[Case]:
    document = read_document(source)
    if document.problems:
        raise InputError(*document.problems)
    try:
        file = CaseFile.model_validate(document.data)
    except ValidationError as error:
        found = findings(error, CaseFile)
        raise InputError(*(f if isinstance(f, Problem) else document.problem(*f) for f in found)) from None
    for name, entry in file.cases.items():
        text = f"{entry.spec.rstrip()}\npart: {{number: VALIDATION}}\n"
        expected = {MAIN: entry.expect} if entry.expect else {}
        if entry.variants:
            rows = [{"name": label, **variant.given} for label, variant in entry.variants.items()]
            text += f"cases: {json.dumps(rows, ensure_ascii=False)}\n"
            expected |= {label: variant.expect for label, variant in entry.variants.items()}
        idle = any(not (variant.expect or variant.verdict) for variant in entry.variants.values())
        if idle or not (expected or entry.verdict or entry.solve or entry.refused):
            raise InputError(document.problem(("cases", name), "This case expects nothing. Give an answer."))
        yield Case(
            name=name,
            group=file.title,
            source=entry.source,
            spec=Source("spec.yaml", text.encode()),
            expected=expected,
            tolerance=entry.tolerance,
            files={path: Source(path, data.encode()) for path, data in entry.files.items()},
            note=entry.note,
            verdict=entry.verdict,
            verdicts={label: each.verdict for label, each in entry.variants.items() if each.verdict},
            solve=entry.solve,
            refused=entry.refused,
        )
