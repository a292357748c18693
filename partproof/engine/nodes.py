"""The tree of an expression. The same tree is checked for units, evaluated and typeset."""

from dataclasses import dataclass, field

from partproof.engine.method import Method, Sort
from partproof.spec.keys import Key


@dataclass(frozen=True, eq=False)
class Node:
    sort: Sort
    operands: tuple["Node", ...] = field(default=(), kw_only=True)


@dataclass(frozen=True, eq=False)
class Definition:
    """A named expression: a rule's `let`, or one of a pack's `definitions`."""

    name: str
    node: Node
    text: str
    symbol: str
    about: str
    unit: str | None
    depth: int


@dataclass(frozen=True, eq=False)
class Constant(Node):
    value: float | str | bool
    text: str


@dataclass(frozen=True, eq=False)
class Input(Node):
    """A key of the spec, or a pack's parameter, which a spec may override."""

    key: Key


@dataclass(frozen=True, eq=False)
class Given(Node):
    name: str


@dataclass(frozen=True, eq=False)
class Reference(Node):
    definition: Definition


@dataclass(frozen=True, eq=False)
class Operation(Node):
    """Arithmetic or a function: + - * / ** neg sqrt log log10 exp sin cos tan abs min max."""

    operator: str


@dataclass(frozen=True, eq=False)
class Comparison(Node):
    operator: str


@dataclass(frozen=True, eq=False)
class Logic(Node):
    """`and`, `or` or `not`."""

    operator: str


@dataclass(frozen=True, eq=False)
class Branch(Node):
    """Its operands are the condition, the value if it holds, and the value if not."""


@dataclass(frozen=True, eq=False)
class Call(Node):
    method: Method


@dataclass(frozen=True, eq=False)
class OverDuty(Node):
    """`total`, `largest` or `any` of its operand over the conditions of a duty."""

    operator: str
