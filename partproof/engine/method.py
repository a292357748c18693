"""How a named method, or a refusal of impossible inputs, is declared and found."""

import importlib
import pkgutil
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from typing import Any, Final, Literal, NamedTuple

from partproof.engine import methods
from partproof.engine.values import Where
from partproof.spec.batch import Batch
from partproof.spec.dimensions import Dimension

TRUTH: Final = "true or false"
TEXT: Final = "text"
Sort = Dimension | Literal["true or false", "text"]


@dataclass(frozen=True, eq=False)
class Method:
    name: str
    compute: Callable[..., Any]  # (Batch, one array for each argument) -> array or Value
    returns: Sort
    about: str
    symbol: str | None
    reference: str
    range: str
    arguments: tuple[Dimension, ...]
    unit: str | None
    judges: bool  # it runs the other rules, and is given the RuleSet after the Batch


def method(
    returns: Sort,
    about: str,
    symbol: str | None = None,
    *,
    reference: str = "",
    range: str = "",
    arguments: tuple[Dimension, ...] = (),
    unit: str | None = None,
    judges: bool = False,
) -> Callable[[Callable[..., Any]], Method]:
    """Declares a function that rules may call by its name."""
    return lambda compute: Method(
        compute.__name__, compute, returns, about, symbol, reference, range, arguments, unit, judges
    )


class Fault(NamedTuple):
    where: Where
    key: str
    message: str


@dataclass(frozen=True, eq=False)
class Impossible:
    """Declares a search for inputs that cannot be physically so. It runs under each duty condition."""

    find: Callable[[Batch], Iterable[Fault]]


@cache
def _declared() -> list[Any]:
    modules = [f"{methods.__name__}.{found.name}" for found in pkgutil.iter_modules(methods.__path__)]
    members = (member for name in modules for member in vars(importlib.import_module(name)).values())
    return list(dict.fromkeys(member for member in members if isinstance(member, Method | Impossible)))


@cache
def catalogue() -> dict[str, Method]:
    found: dict[str, Method] = {}
    for member in _declared():
        if isinstance(member, Method) and found.setdefault(member.name, member) is not member:
            raise RuntimeError(f"Two methods are named {member.name}")
    return found


def impossibilities() -> list[Impossible]:
    return [member for member in _declared() if isinstance(member, Impossible)]
