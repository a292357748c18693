"""From an expression's text to its tree. Whatever is unknown, or does not balance in units, is refused."""

import ast
import math
import re
import warnings
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import reduce

from partproof.engine import nodes
from partproof.engine.method import TEXT, TRUTH, Sort, catalogue
from partproof.engine.nodes import Constant, Node, Operation
from partproof.errors import quoted, suggestion
from partproof.spec.dimensions import ANGLE, NUMBER, Dimension
from partproof.spec.keys import Key, Keys
from partproof.spec.quantities import parse_quantity

MAX_LENGTH = 2000
MAX_DEPTH = 100  # counted through the definitions that an expression uses

_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_OTHER_SIGNS = {"=>": ">=", "=<": "<=", "≥": ">=", "≤": "<=", "<>": "!=", "×": "*", "²": "**2", "&&": "and"}
_OF_NUMBERS = ("log", "log10", "exp", "sin", "cos", "tan")
FUNCTIONS = ("sqrt", "abs", "min", "max", *_OF_NUMBERS, "given", "quantity", "total", "largest", "any")
CONSTANTS: dict[str, float | bool] = {"pi": math.pi, "inf": math.inf, "true": True, "false": False}
_LOAD_STATES = {"load.max": "max_stress", "load.min": "min_stress"}
_KEY_SORTS: dict[str, Sort] = {"text": TEXT, "flag": TRUTH}


class ExpressionError(ValueError):
    pass


@dataclass(frozen=True)
class Names:
    """What an expression may refer to."""

    find: Callable[[str], Node | None]
    known: Callable[[], Iterable[str]]
    keys: Keys


def parse(text: str, names: Names) -> Node:
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"This is over {MAX_LENGTH} characters long. Split it into `let` steps.")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(" ".join(text.split()), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        fixes = [f"Write {ours} for {theirs}." for theirs, ours in _OTHER_SIGNS.items() if theirs in text]
        fixes += ["Write == for =."] if re.search(r"(?<![<>=!])=(?![<>=])", text) else []
        usual = (
            "Check its brackets and operators; "
            "write a number with a unit as quantity('3 mm'), or make it a parameter."
        )
        raise ExpressionError(f"{quoted(text)} cannot be read. {' '.join(fixes) or usual}") from None
    if "#" in text and "#" not in ast.unparse(tree):
        raise ExpressionError("An expression cannot hold a comment: it would hide the rest. Move it out.")
    node = _Parser(names).node(tree.body, 0)
    if depth(node) > MAX_DEPTH:
        raise ExpressionError(f"This rests on steps more than {MAX_DEPTH} deep. Simplify it.")
    return node


def depth(node: Node) -> int:
    if isinstance(node, nodes.Reference):
        return 1 + node.definition.depth
    return 1 + max(map(depth, node.operands), default=0)


def input_node(key: Key) -> Node:
    return nodes.Input(key.measure.dimension if key.measure else _KEY_SORTS[key.kind], key)


def _dimension(node: Node, use: str) -> Dimension:
    if not isinstance(node.sort, Dimension):
        raise ExpressionError(f"{use} needs a number, but is given {node.sort}.")
    return node.sort


def _truth(node: Node, use: str) -> Node:
    if node.sort != TRUTH:
        raise ExpressionError(f"{use} needs a condition, such as x <= limit, but is given {node.sort}.")
    return node


def _unitless(node: Node) -> bool:
    """Zero and infinity are the same in every unit."""
    if isinstance(node, Operation) and node.operator == "neg":
        return _unitless(node.operands[0])
    return isinstance(node, Constant) and node.sort == NUMBER and node.value in (0, math.inf)


def _common(operands: Iterable[Node], use: str) -> Dimension:
    dimensions = list(dict.fromkeys(_dimension(node, use) for node in operands if not _unitless(node)))
    if len(dimensions) > 1:
        fix = " Write a number with a unit as quantity('3 mm')." if NUMBER in dimensions else ""
        raise ExpressionError(
            f"The units do not balance: {use} joins {dimensions[0]} with {dimensions[1]}.{fix}"
        )
    return dimensions[0] if dimensions else NUMBER


def _fixed(node: Node) -> float:
    """The value of an exponent, which must be known at load for the units to be."""
    if isinstance(node, Constant):
        return float(node.value)
    if isinstance(node, Operation) and node.operator == "neg":
        return -_fixed(node.operands[0])
    if isinstance(node, Operation) and node.operator == "/" and (below := _fixed(node.operands[1])):
        return _fixed(node.operands[0]) / below
    raise ExpressionError(
        "A quantity with a unit needs a fixed exponent. Divide it by a reference value first."
    )


def _power(base: Dimension, exponent: float) -> Dimension:
    if not abs(exponent) <= 20 or (base**exponent).degree > 40:
        raise ExpressionError(
            "This exponent is too large for a quantity with a unit. Divide by a reference first."
        )
    raised = base**exponent
    if any(power.denominator > 10_000 for power in raised.exponents):
        raise ExpressionError("These exponents give no usable unit. Divide by a reference value first.")
    return raised


def _dotted(tree: ast.expr) -> str:
    if isinstance(tree, ast.Attribute):
        return f"{_dotted(tree.value)}.{tree.attr}"
    if isinstance(tree, ast.Name):
        return tree.id
    raise ExpressionError("A key is written as words joined by dots, such as section.width.")


class _Parser:
    def __init__(self, names: Names) -> None:
        self.names = names

    def node(self, tree: ast.expr, level: int) -> Node:
        if level > MAX_DEPTH:
            raise ExpressionError(f"This is nested more than {MAX_DEPTH} deep. Split it into `let` steps.")

        def each(*trees: ast.expr) -> tuple[Node, ...]:
            return tuple(self.node(inner, level + 1) for inner in trees)

        match tree:
            case ast.Constant(value=bool(value)):
                return Constant(TRUTH, value, str(value).lower())
            case ast.Constant(value=int(value) | float(value)) if value < 1e300:
                return Constant(NUMBER, float(value), f"{value:.12g}")
            case ast.Constant(value=str(value)):
                return Constant(TEXT, value, value)
            case ast.Name(id=name):
                return self.name(name)
            case ast.Attribute():
                return self.spec_value(_dotted(tree))
            case ast.UnaryOp(op=ast.Not()):
                return nodes.Logic(TRUTH, "not", operands=(_truth(each(tree.operand)[0], "`not`"),))
            case ast.UnaryOp(op=ast.USub()):
                operands = each(tree.operand)
                return Operation(_dimension(operands[0], "`-`"), "neg", operands=operands)
            case ast.BinOp() if type(tree.op) in _ARITHMETIC:
                return self.arithmetic(_ARITHMETIC[type(tree.op)], *each(tree.left, tree.right))
            case ast.BinOp(op=ast.BitXor()):
                raise ExpressionError("Write a power with **, not ^.")
            case ast.BoolOp():
                word = "and" if isinstance(tree.op, ast.And) else "or"
                return self.joined(word, [_truth(node, f"`{word}`") for node in each(*tree.values)])
            case ast.Compare() if all(type(op) in _COMPARISONS for op in tree.ops):
                sides = each(tree.left, *tree.comparators)
                if any(side.sort == TRUTH for side in sides):
                    raise ExpressionError("A condition cannot be compared. Use it alone, or with `not`.")
                links = zip(tree.ops, sides, sides[1:], strict=False)
                return self.joined(
                    "and", [self.comparison(_COMPARISONS[type(op)], a, b) for op, a, b in links]
                )
            case ast.IfExp():
                condition, *arms = each(tree.test, tree.body, tree.orelse)
                sort: Sort = TRUTH if all(arm.sort == TRUTH for arm in arms) else _common(arms, "`if`")
                return nodes.Branch(sort, operands=(_truth(condition, "`if`"), *arms))
            case ast.Call(func=ast.Name(id="given"), args=[argument], keywords=[]):
                return nodes.Given(TRUTH, self.key(_dotted(argument))[0])
            case ast.Call(func=ast.Name(id=name), keywords=[]):
                return self.call(name, each(*tree.args))
        raise ExpressionError(f"{quoted(ast.unparse(tree))} is not allowed in an expression. Rewrite it.")

    def joined(self, word: str, operands: list[Node]) -> Node:
        return reduce(lambda left, right: nodes.Logic(TRUTH, word, operands=(left, right)), operands)

    def name(self, name: str) -> Node:
        if node := self.names.find(name):
            return node
        if name in CONSTANTS:
            return Constant(TRUTH if isinstance(CONSTANTS[name], bool) else NUMBER, CONSTANTS[name], name)
        if name in catalogue():
            raise ExpressionError(f"{quoted(name)} is a method. Write {name}().")
        known = [*self.names.known(), *self.names.keys.names()]
        raise ExpressionError(f"{quoted(name)} is not known. {suggestion(name, known, 8)}")

    def key(self, name: str) -> tuple[str, Key]:
        if key := self.names.keys.get(name):
            return name, key
        fix = "Declare it under `inputs`." if name.startswith("custom.") else ""
        hint = suggestion(name, self.names.keys.names(), 8)
        raise ExpressionError(
            f"{quoted(name)} is not a key of the spec. {fix if fix and '?' not in hint else hint}"
        )

    def spec_value(self, name: str) -> Node:
        if name in _LOAD_STATES:
            return self.call(_LOAD_STATES[name], ())
        name, key = self.key(name)
        if key.kind == "section" and self.names.keys.get(f"{name}.value") and key.model:
            return self.spec_value(f"{name}.value")
        if key.kind in ("section", "table"):
            raise ExpressionError(
                f"{quoted(name)} is not one value. Name a key inside it, or use given({name})."
            )
        return input_node(Key(**{**vars(key), "name": name}))

    def arithmetic(self, operator: str, left: Node, right: Node) -> Node:
        use = f"`{operator}`"
        first, second = _dimension(left, use), _dimension(right, use)
        if operator in "+-":
            dimension = _common((left, right), use)
        elif operator != "**":
            dimension = first * second if operator == "*" else first / second
        elif second != NUMBER:
            raise ExpressionError(f"The units do not balance: an exponent is {second}.")
        else:
            dimension = NUMBER if first == NUMBER else _power(first, _fixed(right))
        return Operation(dimension, operator, operands=(left, right))

    def comparison(self, operator: str, left: Node, right: Node) -> Node:
        if left.sort == right.sort == TEXT and operator in ("==", "!="):
            left, right = self.choice(left, right), self.choice(right, left)
        else:
            _common((left, right), f"`{operator}`")
        return nodes.Comparison(TRUTH, operator, operands=(left, right))

    def choice(self, node: Node, other: Node) -> Node:
        """A misspelt choice would make a rule silently never apply."""
        while isinstance(other, nodes.Reference):
            other = other.definition.node
        if isinstance(node, Constant) and isinstance(other, nodes.Input) and other.key.choice:
            try:
                name = other.key.choice.parse(node.value)
            except ValueError as error:
                raise ExpressionError(f"For {other.key.name}, {error}") from None
            return Constant(TEXT, name, name)
        return node

    def call(self, name: str, operands: tuple[Node, ...]) -> Node:
        use = f"{name}()"
        if name not in FUNCTIONS:
            return self.method(name, operands)
        if name in ("min", "max"):
            if len(operands) < 2:
                raise ExpressionError(f"{use} takes two values or more.")
            return Operation(_common(operands, use), name, operands=operands)
        if len(operands) != 1 or name == "given":
            raise ExpressionError(f"{use} takes one value.")
        if name == "quantity":
            return self.quantity(operands[0])
        if name == "any":
            return nodes.OverDuty(TRUTH, name, operands=(_truth(operands[0], use),))
        dimension = _dimension(operands[0], use)
        if name in ("total", "largest"):
            return nodes.OverDuty(dimension, name, operands=operands)
        if name in _OF_NUMBERS:
            if dimension not in ((NUMBER, ANGLE) if name in ("sin", "cos", "tan") else (NUMBER,)):
                raise ExpressionError(
                    f"The units do not balance: {use} of {dimension}. Divide by a reference."
                )
            return Operation(NUMBER, name, operands=operands)
        return Operation(_power(dimension, 0.5) if name == "sqrt" else dimension, name, operands=operands)

    def quantity(self, node: Node) -> Node:
        if not (isinstance(node, Constant) and node.sort == TEXT):
            raise ExpressionError("quantity() takes a number and its unit in quotes, as in quantity('3 mm').")
        try:
            value, unit = parse_quantity(node.text)
        except ValueError as error:
            raise ExpressionError(str(error)) from None
        return Constant(unit.dimension, value, node.text)

    def method(self, name: str, operands: tuple[Node, ...]) -> Node:
        if (method := catalogue().get(name)) is None:
            known = [*FUNCTIONS, *catalogue()]
            raise ExpressionError(f"{quoted(name)} is not a function or method. {suggestion(name, known, 8)}")
        if len(operands) != len(method.arguments) or any(
            node.sort != wanted and not _unitless(node)
            for node, wanted in zip(operands, method.arguments, strict=True)
        ):
            raise ExpressionError(
                f"{name}() takes {', '.join(map(str, method.arguments)) or 'no arguments'}."
            )
        return nodes.Call(method.returns, method, operands=operands)
