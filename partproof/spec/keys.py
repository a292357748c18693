"""Every dotted key of a case: what it holds, and how it is shown."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel

from partproof.spec.component import Case, Condition
from partproof.spec.fields import Choice, Model
from partproof.spec.quantities import Measure
from partproof.spec.validation import is_model, unwrap

Kind = Literal["number", "text", "flag", "section", "table"]


@dataclass(frozen=True)
class Key:
    name: str  # `*` stands for any one word, as in `duty.*.load`
    kind: Kind
    about: str = ""
    symbol: str | None = None
    default: Any = None
    measure: Measure | None = None
    choice: Choice | None = None
    model: type[Model] | None = None


def _key(name: str, annotation: Any, marks: list[Any]) -> Iterator[Key]:
    annotation, more = unwrap(annotation)
    measure = next((mark for mark in marks + more if isinstance(mark, Measure)), None)
    choice = next((mark for mark in marks + more if isinstance(mark, Choice)), None)
    if measure:
        yield Key(name, "number", measure=measure)
    elif annotation in (int, float):
        yield Key(name, "number", measure=Measure())
    elif annotation in (str, bool):
        yield Key(name, "text" if annotation is str else "flag", choice=choice)
    elif is_model(annotation) and issubclass(annotation, Model):
        yield Key(name, "section", model=annotation)
        yield from _fields(annotation, f"{name}.")
    elif get_origin(annotation) is dict or Condition in get_args(annotation):
        yield Key(name, "section")
        yield from _key(f"{name}.*", get_args(annotation)[get_origin(annotation) is dict], [])
    else:
        yield Key(name, "table")


def _fields(model: type[BaseModel], prefix: str) -> Iterator[Key]:
    for name, field in model.model_fields.items():
        first, *inner = _key(prefix + name, field.annotation, field.metadata)
        extra = field.json_schema_extra
        symbol = str(extra["symbol"]) if isinstance(extra, dict) and "symbol" in extra else None
        default = None if field.is_required() or first.kind == "section" else field.get_default()
        yield replace(first, about=field.description or "", symbol=symbol, default=default)
        yield from inner


@cache
def case_keys() -> dict[str, Key]:
    return {key.name: key for key in _fields(Case, "")}


@cache
def standard_key(name: str) -> Key | None:
    keys, pattern = case_keys(), ""
    for word in name.split("."):
        exact, wild = (f"{pattern}.{last}".lstrip(".") for last in (word, "*"))
        pattern = exact if exact in keys else wild
    return keys.get(pattern)


@dataclass(frozen=True)
class Keys:
    """The standard keys, and those that packs add under `custom`, `parameters` and `exclusions`."""

    added: Mapping[str, Key]
    distributions: bool = False  # whether a pack in force samples them

    def get(self, name: str) -> Key | None:
        return self.added.get(name) or standard_key(name)

    def names(self) -> list[str]:
        return [name for name in (*case_keys(), *self.added) if "*" not in name]


def flatten(value: Any, name: str) -> Iterator[tuple[str, Any]]:
    """The dotted keys that a validated section was given. A section itself stands as True."""
    items: Any
    if isinstance(value, Model):
        fields = type(value).model_fields
        items = ((field, getattr(value, field)) for field in fields if field in value.model_fields_set)
    elif isinstance(value, dict):
        items = value.items()
    elif isinstance(value, tuple) and value and isinstance(value[0], Condition):
        items = enumerate(value, 1)
    else:
        if value is not None:
            yield name, float(value) if type(value) is int else value
        return
    yield name, True
    for word, item in items:
        yield from flatten(item, f"{name}.{word}")
