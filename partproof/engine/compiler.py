"""Compiles one pack's inputs, steps and rules, reporting each fault at its line."""

from collections import ChainMap
from collections.abc import Mapping

from partproof.engine import nodes
from partproof.engine.method import TRUTH
from partproof.engine.nodes import Definition, Node
from partproof.engine.pack_file import InputEntry, Pack, RuleEntry, Step, pack_problem
from partproof.engine.parser import ExpressionError, Names, depth, parse
from partproof.engine.rules import Gate, Rule
from partproof.errors import Problem, quoted, suggestion
from partproof.spec.document import Document, Path
from partproof.spec.fields import Choice
from partproof.spec.keys import Key, Keys
from partproof.spec.quantities import Measure
from partproof.spec.units import parse_unit

MAX_CHAIN = 30


class Reported(Exception):
    """The fault is already among the problems."""


def input_key(name: str, entry: InputEntry) -> Key:
    """Raises ValueError with a message for the author."""
    symbol, about = entry.symbol or name, entry.about or ""
    if entry.choices:
        choice = Choice(*entry.choices)
        return Key(
            f"custom.{name}",
            "text",
            about,
            symbol,
            entry.default and choice.parse(entry.default),
            choice=choice,
        )
    dimension = parse_unit(entry.unit).dimension
    for bound in filter(None, (entry.least, entry.most)):
        Measure(dimension).parse(bound)
    measure = Measure(
        dimension, entry.least, entry.most, unit=None if dimension.si_unit else entry.unit or None
    )
    default = measure.parse(entry.default)[0] if entry.default else None
    return Key(f"custom.{name}", "number", about, symbol, default, measure)


class Compiler:
    def __init__(
        self, pack: Pack, inherited: Mapping[str, Node], keys: Keys, problems: list[Problem]
    ) -> None:
        self.pack = pack
        self.keys = keys
        self.problems = problems
        self.names = dict(inherited)
        self.pending: dict[str, tuple[Step, Document]] = {}
        self.broken: set[str] = set()
        self.open: list[str] = []

    def refuse(self, document: Document, path: Path, message: str) -> Reported:
        self.problems.append(pack_problem(document, path, message))
        return Reported()

    def define_all(self) -> None:
        """Definitions may use each other in any order, so each is compiled when first needed."""
        for part, document in self.pack.parts:
            for name, step in part.definitions.items():
                if name in self.pending or any(name in other.parameters for other, _ in self.pack.parts):
                    self.refuse(
                        document, ("definitions", name), "This name is taken in this pack. Rename one."
                    )
                self.pending[name] = (step, document)
        while self.pending:
            try:
                self.find(next(iter(self.pending)))
            except Reported:
                continue

    def find(self, name: str) -> Node | None:
        if name in self.broken:
            raise Reported
        if name in self.open:
            raise ExpressionError(f"{quoted(name)} is defined through itself. Break the circle.")
        if name in self.pending:
            if len(self.open) > MAX_CHAIN:
                raise ExpressionError(
                    f"More than {MAX_CHAIN} definitions wait on later ones. Put {name} earlier."
                )
            step, document = self.pending.pop(name)
            self.open.append(name)
            try:
                definition = self.step(name, step, document, ("definitions", name), {})
            except Reported:
                self.broken.add(name)
                raise
            finally:
                self.open.pop()
            self.names[name] = nodes.Reference(definition.node.sort, definition)
        return self.names.get(name)

    def expression(self, text: str, document: Document, path: Path, steps: Mapping[str, Node]) -> Node:
        known = ChainMap[str, object](dict(steps), dict(self.names), dict(self.pending))
        try:
            return parse(text, Names(lambda name: steps.get(name) or self.find(name), known.keys, self.keys))
        except ExpressionError as error:
            raise self.refuse(document, path, str(error)) from None
        except RecursionError:
            raise self.refuse(document, path, "This rests on too many nested steps. Simplify it.") from None

    def condition(self, text: str, document: Document, path: Path, steps: Mapping[str, Node]) -> Node:
        node = self.expression(text, document, path, steps)
        if node.sort != TRUTH:
            raise self.refuse(document, path, f"This is {node.sort}. Write a condition, such as x <= limit.")
        return node

    def step(
        self, name: str, step: Step, document: Document, path: Path, steps: Mapping[str, Node]
    ) -> Definition:
        node = self.expression(step.value, document, path, steps)
        symbol, about, unit = _described(node)
        try:
            if step.unit and parse_unit(step.unit).dimension != node.sort:
                raise ValueError(
                    f"The units do not balance: this is {node.sort}, which is not in {step.unit}."
                )
        except ValueError as error:
            raise self.refuse(document, path, str(error)) from None
        return Definition(
            name,
            node,
            step.value,
            step.symbol or symbol or name,
            step.about or about,
            step.unit or unit,
            depth(node),
        )

    def rule(self, entry: RuleEntry, document: Document, path: Path) -> Rule:
        local: dict[str, Node] = {}
        steps = []
        for name, step in entry.let.items():
            steps.append(self.step(name, step, document, (*path, "let", name), local))
            local[name] = nodes.Reference(steps[-1].node.sort, steps[-1])

        def condition(text: str, *place: str | int) -> Node:
            return self.condition(text, document, (*path, *place), local)

        for lever in entry.levers:
            if self.keys.get(lever) is None:
                hint = suggestion(lever, self.keys.names(), 8)
                raise self.refuse(
                    document, (*path, "levers"), f"{quoted(lever)} is not a key of the spec. {hint}"
                )
        otherwise = entry.otherwise or f"Applies only when {' '.join(entry.when.split())}."
        return Rule(
            entry=entry,
            pack=self.pack,
            kind=entry.kind,
            gates=(Gate(condition(entry.when, "when"), otherwise),),
            rests_on=entry.rests_on,
            steps=tuple(steps),
            require=condition(entry.require, "require"),
            provisos=tuple(
                Gate(condition(p.require, "valid", i), p.otherwise) for i, p in enumerate(entry.valid)
            ),
            remarks=tuple((condition(note.when, "notes", i), note.say) for i, note in enumerate(entry.notes)),
            advice=entry.advice,
        )


def _described(node: Node) -> tuple[str | None, str, str | None]:
    """A step that only names something else takes its symbol, words and unit."""
    if isinstance(node, nodes.Call):
        return node.method.symbol, node.method.about, node.method.unit
    if isinstance(node, nodes.Reference):
        return node.definition.symbol, node.definition.about, node.definition.unit
    if isinstance(node, nodes.Input):
        return node.key.symbol, node.key.about, node.key.measure.unit if node.key.measure else None
    return None, "", None
