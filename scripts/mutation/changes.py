"""The small changes that are made to a syntax tree, whether of Python or of a rule's expression."""

import ast
import copy
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

STEP = 1.1  # what a number is multiplied by
_PAIRS: list[tuple[Any, Any]] = [
    (ast.Add, ast.Sub),
    (ast.Mult, ast.Div),
    (ast.BitAnd, ast.BitOr),
    (ast.And, ast.Or),
    (ast.Eq, ast.NotEq),
    (ast.Lt, ast.Gt),
    (ast.LtE, ast.GtE),
    ("min", "max"),
    ("minimum", "maximum"),
    ("sin", "cos"),
    ("any", "all"),
]
OPPOSITE = dict(_PAIRS) | {second: first for first, second in _PAIRS}
EDGE = {ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt}


class Site(NamedTuple):
    kind: str
    lines: range
    said: str
    alter: Callable[[], ast.AST]  # changes the tree for good, so only a forked child calls it


def changed_number(number: float) -> float:
    return number * STEP if number else 0.1


def changed_quantity(text: str) -> str:
    number, _, unit = text.partition(" ")
    return f"{changed_number(float(number)):.8g} {unit}".strip()


def sites(tree: ast.AST, in_rules: bool) -> Iterator[Site]:
    nodes: list[Any] = list(ast.walk(tree))
    for node in nodes:
        for kind, attribute, value in _alterations(node, in_rules):
            altered = copy.copy(node)
            setattr(altered, attribute, value)
            said = f"{ast.unparse(node)[:70]} -> {ast.unparse(altered)[:70]} (column {node.col_offset})"
            lines = range(node.lineno, node.end_lineno + 1)
            yield Site(kind, lines, said, partial(_alter, tree, node, attribute, value))


def _alter(tree: ast.AST, node: ast.AST, attribute: str, value: object) -> ast.AST:
    setattr(node, attribute, value)
    return ast.fix_missing_locations(tree)


def _alterations(node: ast.AST, in_rules: bool) -> Iterator[tuple[str, str, object]]:
    """(kind, attribute, new value)."""
    match node:
        case ast.Constant(value=bool()):
            pass
        case ast.Constant(value=int(number)) if not in_rules:  # it may be an index
            yield "number", "value", number + 1
        case ast.Constant(value=int(number) | float(number)):
            yield "number", "value", changed_number(number)
        case ast.Call(func=ast.Name(id="quantity"), args=[ast.Constant(value=str(text))]):
            yield "number", "args", [ast.Constant(changed_quantity(text))]
        case ast.Call(func=ast.Name(id="abs")) if not in_rules:
            yield "abs dropped", "func", ast.parse("lambda x: x", mode="eval").body
        case ast.Compare(ops=[first, *rest]) if type(first) in OPPOSITE:
            yield "comparison reversed", "ops", [OPPOSITE[type(first)](), *rest]
            if in_rules and type(first) in EDGE:
                yield "equality included or not", "ops", [EDGE[type(first)](), *rest]
        case ast.BinOp(op=op) | ast.AugAssign(op=op) | ast.BoolOp(op=op) if type(op) in OPPOSITE:
            yield "operator", "op", OPPOSITE[type(op)]()
        case ast.Attribute(attr=name) if name in OPPOSITE:
            yield "operator", "attr", OPPOSITE[name]
        case ast.Name(id=name) if name in OPPOSITE and not (in_rules and name == "any"):
            yield "operator", "id", OPPOSITE[name]
