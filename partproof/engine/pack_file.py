"""A rule pack as it is written, before its expressions are compiled."""

import keyword
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field, ValidationError

from partproof.errors import InputError, Problem, quoted
from partproof.sources import Source
from partproof.spec.document import Document, Path, dotted, read_documents
from partproof.spec.fields import Choice, Model, Name, Text, key
from partproof.spec.quantities import Measure
from partproof.spec.validation import findings

STATUSES = ("not-applicable", "pass", "warning", "incomplete", "invalid", "fail")  # worst last
KINDS = ("advisory", "validity", "requirement")  # strictest last


def _word(name: str) -> str:
    if not (name.isidentifier() and name.isascii() and len(name) <= 60) or keyword.iskeyword(name):
        raise ValueError(
            f"{quoted(name)} cannot be a name in an expression. Use letters, digits and underscores."
        )
    return name


def _slug(name: str) -> str:
    if not (name.isascii() and name[0].isalnum() and all(char.isalnum() or char in "._-" for char in name)):
        raise ValueError(f"{quoted(name)} cannot be used here. Use letters, digits, dots and hyphens.")
    return name


Word = Annotated[str, AfterValidator(_word)]
Slug = Annotated[str, Field(min_length=1, max_length=80), AfterValidator(_slug)]
Kind = Annotated[str, Choice(*KINDS)]
Symbol = Annotated[str, Field(min_length=1, max_length=60)]
Expression = Annotated[str, Field(min_length=1)]


class ParameterEntry(Model):
    value: str = key("The limit, with its unit", default=...)
    about: Text | None = key("What it limits")
    symbol: Symbol | None = key("Its symbol in formulas")
    stricter: Annotated[str, Choice("higher", "lower")] | None = key("Which way is stricter")

    @classmethod
    def shorthand(cls, typed: str) -> str:
        return "value"


class InputEntry(Model):
    unit: str = key("The unit that it is shown in; none for a plain number", default="")
    about: Text | None = key("What it is")
    symbol: Symbol | None = key("Its symbol in formulas")
    default: str | None = key("Its value when a spec leaves it out")
    least: str | None = key("The least plausible value")
    most: str | None = key("The greatest plausible value")
    choices: tuple[Name, ...] | None = key("The names that it may take, if it is no number")


class Step(Model):
    value: Expression = key("The expression", default=...)
    about: Text | None = key("What it is")
    symbol: Symbol | None = key("Its symbol in formulas")
    unit: str | None = key("The unit that it is shown in, where its dimension does not say")

    @classmethod
    def shorthand(cls, typed: str) -> str:
        return "value"


class Proviso(Model):
    require: Expression = key("What must hold for the method to be valid", default=...)
    otherwise: Text = key("What to say if it does not", default=...)


class Remark(Model):
    when: Expression = key("When to say it", default="true")
    say: Text = key("The note", default=...)


class Example(Model):
    about: Text | None = key("Where the expected answer comes from")
    given: dict[str, Any] = key("A spec, without `part`", default=...)
    status: Annotated[str, Choice(*STATUSES)] = key("The expected status", default=...)
    values: dict[str, str] = key("Expected values, with their units", default={})
    tolerance: Annotated[float, Measure(least="0", most="0.5")] = key("Relative tolerance", default=0.001)


class RuleEntry(Model):
    id: Slug = key("The rule's name in results", default=...)
    kind: Kind = key("requirement, validity or advisory", default=...)
    title: Name = key("What holds when the rule is met", default=...)
    reference: Text = key("Where the rule comes from", default="")
    when: Expression = key("When it applies", default="true")
    otherwise: Text | None = key("Why it does not apply to other cases")
    duty: Literal["each", "whole"] = key("Judge each duty condition, or their sum", default="each")
    rests_on: tuple[Slug, ...] = key("The validity rules that it needs", default=())
    let: dict[Word, Step] = key("Named steps, which appear in the result", default={})
    require: Expression = key("The condition to meet", default=...)
    valid: tuple[Proviso, ...] = key("Limits of the rule's own method", default=())
    notes: tuple[Remark, ...] = key("What the result should point out", default=())
    advice: Text = key("What to do when it is not met", default="")
    levers: tuple[Name, ...] = key("The inputs that a designer would change to meet it", default=())
    examples: tuple[Example, ...] = key("Cases for `rules test`", default=())


class Override(Model):
    kind: Kind | None = key("Another kind")
    unless: Expression | None = key("When the rule no longer applies")
    otherwise: Text | None = key("Why it then does not")
    rests_on: tuple[Slug, ...] | None = key("Other validity rules to rest on")
    advice: Text | None = key("Other advice")


class PackPart(Model):
    """One YAML document of a pack."""

    parameters: dict[Word, ParameterEntry] = key("Limits, new or inherited", default={})
    inputs: dict[Word, InputEntry] = key("What specs give under `custom`", default={})
    definitions: dict[Word, Step] = key("Named steps that several rules share", default={})
    overrides: dict[str, Override] = key("Changes to inherited rules", default={})
    limit_states: dict[Word, str] = key("The parameters' values at failure itself, for sampling", default={})
    rules: tuple[RuleEntry, ...] = key("The rules", default=())


class PackHead(PackPart):
    """The first document of a pack."""

    pack: Slug = key("The pack's name", default=...)
    version: Slug = key("Raised whenever the pack changes", default=...)
    title: Text = key("What the pack is for", default="")
    about: Text = key("More about it", default="")
    extends: tuple[Name, ...] = key("The packs that it builds on, by name or file", default=())


@dataclass(frozen=True, eq=False)
class Pack:
    source: Source
    head: PackHead
    parts: tuple[tuple[PackPart, Document], ...]

    @property
    def name(self) -> str:
        return self.head.pack

    @property
    def version(self) -> str:
        return self.head.version


def pack_problem(document: Document, path: Path, message: str) -> Problem:
    """Rules are named by their id, not by their place in the list."""
    shown = path
    if len(path) > 1 and path[0] == "rules" and isinstance(path[1], int):
        rule = document.data["rules"][path[1]]
        if isinstance(rule, dict) and isinstance(rule.get("id"), str):
            return document.problem(path, message, f"rule {rule['id'][:80]}, {dotted(path[2:])}".rstrip(", "))
    return document.problem(path, message, dotted(shown))


def read_pack(source: Source) -> Pack:
    documents = read_documents(source)
    if documents and isinstance(first := documents[0].data, dict) and "part" in first and "pack" not in first:
        message = "This is a spec, not a rule pack. `partproof init pack` writes a pack to start from."
        raise InputError(documents[0].problem(("part",), message))
    problems = [problem for document in documents for problem in document.problems]
    parts = []
    for document in documents:
        model = PackHead if document is documents[0] else PackPart
        data = document.data
        if isinstance(data, dict):
            data = {
                name: value
                for name, value in data.items()
                if value != "" or name not in PackPart.model_fields
            }
        try:
            parts.append((model.model_validate(data), document))
        except ValidationError as error:
            problems += [
                f if isinstance(f, Problem) else pack_problem(document, *f) for f in findings(error, model)
            ]
    if problems or not parts or not isinstance(head := parts[0][0], PackHead):
        empty = Problem("This pack is empty. Start it with 'pack:' and 'version:'.", source.name, 1)
        raise InputError(*(problems or [empty]))
    return Pack(source, head, tuple(parts))
