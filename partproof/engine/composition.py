"""Joins packs into the rules in force.

A pack changes what it extends. Where two packs that do not extend each other disagree, the stricter wins.
"""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from graphlib import CycleError, TopologicalSorter

from partproof.engine import nodes
from partproof.engine.compiler import Compiler, Reported, input_key
from partproof.engine.method import TRUTH
from partproof.engine.nodes import Node
from partproof.engine.pack_file import KINDS, Override, Pack, ParameterEntry, pack_problem
from partproof.engine.parser import input_node
from partproof.engine.rules import Change, Gate, Parameter, Rule, RuleSet
from partproof.errors import InputError, Problem, quoted, suggestion
from partproof.spec.document import Document, Path
from partproof.spec.keys import Key, Keys
from partproof.spec.quantities import Measure, parse_quantity

MAX_RULES = 500
MAX_TEXT = 100_000  # characters of expressions, which bounds the work that a stranger's pack can ask for


def compose(ancestry: Mapping[Pack, Sequence[Pack]]) -> RuleSet:
    return _compose(tuple((pack, tuple(ancestors)) for pack, ancestors in ancestry.items()))


@lru_cache(maxsize=16)
def _compose(ancestry: tuple[tuple[Pack, tuple[Pack, ...]], ...]) -> RuleSet:
    _bound([pack for pack, _ in ancestry])
    composer = _Composer(dict(ancestry))
    for pack, _ in ancestry:
        composer.add(pack)
        if composer.problems:
            raise InputError(*sorted(composer.problems, key=lambda problem: problem.line or 0))
    return composer.finish()


def _bound(packs: list[Pack]) -> None:
    parts = [part for pack in packs for part, _ in pack.parts]
    rules = [rule for part in parts for rule in part.rules]
    texts = [step.value for part in parts for step in part.definitions.values()]
    texts += [change.unless or "" for part in parts for change in part.overrides.values()]
    for rule in rules:
        texts += [rule.when, rule.require, *(step.value for step in rule.let.values())]
        texts += [proviso.require for proviso in rule.valid] + [note.when for note in rule.notes]
    if len(rules) > MAX_RULES or sum(len(text) + 5 for text in texts) > MAX_TEXT:
        message = f"The packs hold over {MAX_RULES} rules or {MAX_TEXT} characters of expressions. Use fewer."
        raise InputError(Problem(message, packs[-1].source.name))


class _Composer:
    def __init__(self, ancestry: Mapping[Pack, tuple[Pack, ...]]) -> None:
        self.ancestry = ancestry
        self.problems: list[Problem] = []
        self.rules: dict[str, Rule] = {}
        self.parameters: dict[str, Parameter] = {}
        self.changes: list[Change] = []
        self.limit_states: dict[str, float] = {}
        self.names: dict[Pack, dict[str, Node]] = {}  # each pack's own
        self.inputs: dict[Pack, dict[str, Key]] = {}
        self.settings: dict[str, list[Parameter]] = {}  # the values that no later pack has replaced
        self.kinds: dict[str, list[tuple[Pack, str]]] = {}
        self.places: dict[str, tuple[Document, Path]] = {}

    def refuse(self, document: Document, path: Path, message: str) -> None:
        self.problems.append(pack_problem(document, path, message))

    def add(self, pack: Pack) -> None:
        self.names[pack], self.inputs[pack] = {}, {}
        family = (*self.ancestry[pack], pack)
        for part, document in pack.parts:
            for name, entry in part.parameters.items():
                try:
                    self.set_parameter(pack, name, entry)
                except ValueError as error:
                    self.refuse(document, ("parameters", name), str(error))
            for name, declared in part.inputs.items():
                try:
                    self.add_input(pack, input_key(name, declared))
                except ValueError as error:
                    self.refuse(document, ("inputs", name), str(error))
        for part, document in pack.parts:
            for name, text in part.limit_states.items():
                try:
                    self.set_limit_state(pack, name, text)
                except ValueError as error:
                    self.refuse(document, ("limit_states", name), str(error))
        visible = {name: node for member in family for name, node in self.names[member].items()}
        keys = Keys({name: key for member in family for name, key in self.inputs[member].items()})
        compiler = Compiler(pack, visible, keys, self.problems)
        compiler.define_all()
        self.names[pack] |= {
            name: node for name, node in compiler.names.items() if node is not visible.get(name)
        }
        for part, document in pack.parts:
            for place, rule in enumerate(part.rules):
                if rule.id in self.places:
                    self.refuse(document, ("rules", place, "id"), "Another rule has this id. Rename it.")
                self.places[rule.id] = (document, ("rules", place))
                self.kinds[rule.id] = [(pack, rule.kind)]
                with suppress(Reported):
                    self.rules[rule.id] = compiler.rule(rule, document, ("rules", place))
        known = [rule.id for member in family for part, _ in member.parts for rule in part.rules]
        for part, document in pack.parts:
            for place, rule in enumerate(part.rules):
                self.require_known(rule.rests_on, known, document, ("rules", place, "rests_on"))
            for name, change in part.overrides.items():
                self.require_known((name, *(change.rests_on or ())), known, document, ("overrides", name))
                if name in self.rules:
                    with suppress(Reported):
                        self.override(compiler, self.rules[name], change, document)

    def require_known(self, ids: Sequence[str], known: list[str], document: Document, path: Path) -> None:
        for unknown in (name for name in ids if name not in known):
            message = f"{quoted(unknown)} is no rule of this pack or of one that it extends."
            self.refuse(document, path, f"{message} {suggestion(unknown, known, 8)}")

    def add_input(self, pack: Pack, key: Key) -> None:
        for other, keys in self.inputs.items():
            earlier = keys.get(key.name, key)
            if (earlier.measure, earlier.choice, earlier.default) != (key.measure, key.choice, key.default):
                raise ValueError(f"The pack {other.name} declares this input differently. Make them agree.")
        self.inputs[pack][key.name] = key

    def set_parameter(self, pack: Pack, name: str, entry: ParameterEntry) -> None:
        if name in self.names[pack]:
            raise ValueError("This parameter is set twice in this pack. Keep one.")
        earlier = self.parameters.get(name)
        if earlier and earlier.key.measure:
            if entry.stricter not in (None, earlier.stricter):
                raise ValueError(f"Which way is stricter is set by {earlier.pack.name}. Remove `stricter`.")
            own = replace(
                earlier, value=earlier.key.measure.parse(entry.value)[0], text=entry.value, pack=pack
            )
        else:
            inherited = [known for member in self.ancestry[pack] for known in self.names[member]]
            if (
                entry.about is None
                and entry.stricter is None
                and "?" in (hint := suggestion(name, inherited))
            ):
                # A misspelt limit would leave the inherited one in force without a word.
                raise ValueError(
                    f"No inherited parameter has this name. {hint} If it is new, give it an `about`."
                )
            measure = Measure(parse_quantity(entry.value)[1].dimension)
            key = Key(
                f"parameters.{name}", "number", entry.about or "", entry.symbol or name, measure=measure
            )
            own = Parameter(name, key, measure.parse(entry.value)[0], entry.value, entry.stricter, pack)
        self.names[pack][name] = input_node(own.key)
        rivals = []
        for other in self.settings.get(name, []):
            if other.pack not in self.ancestry[pack]:
                rivals.append(other)
            elif other.changed_by(own.value):
                message = f"{name} is {own.text} in place of {other.text}."
                self.changes.append(Change(pack, name, message, bool(other.loosened_by(own.value))))
        for rival in rivals:
            if own.stricter is None and rival.changed_by(own.value):
                raise ValueError(
                    f"The pack {rival.pack.name} sets this to {rival.text}. Make one extend the other."
                )
        self.settings[name] = [*rivals, own]
        strictest = min if own.stricter == "lower" else max
        self.parameters[name] = strictest(self.settings[name], key=lambda setting: setting.value)

    def set_limit_state(self, pack: Pack, name: str, text: str) -> None:
        if name not in self.parameters or not (measure := (key := self.parameters[name].key).measure):
            raise ValueError(f"No parameter has this name. {suggestion(name, self.parameters)}")
        value = measure.parse(text)[0]
        if self.limit_states.get(key.name, value) != value:
            self.changes.append(Change(pack, name, f"{name} is {text} when sampling.", True))
        self.limit_states[key.name] = value

    def override(self, compiler: Compiler, rule: Rule, change: Override, document: Document) -> None:
        pack, path = compiler.pack, ("overrides", rule.id)

        def changed(message: str, loosens: bool) -> None:
            self.changes.append(Change(pack, rule.id, f"{rule.id} {message}", loosens))

        if change.kind:
            rivals = [
                setting for setting in self.kinds[rule.id] if setting[0] not in (*self.ancestry[pack], pack)
            ]
            self.kinds[rule.id] = [*rivals, (pack, change.kind)]
            kind = max((kind for _, kind in self.kinds[rule.id]), key=KINDS.index)
            if kind != rule.kind:
                changed(
                    f"is of the kind {kind}, not {rule.kind}.", KINDS.index(kind) < KINDS.index(rule.kind)
                )
            rule = replace(rule, kind=kind)
        if change.unless:
            node = compiler.condition(change.unless, document, (*path, "unless"), {})
            why = (
                change.otherwise
                or f"Set aside by the pack {pack.name} when {' '.join(change.unless.split())}."
            )
            rule = replace(rule, gates=(*rule.gates, Gate(nodes.Logic(TRUTH, "not", operands=(node,)), why)))
            changed(f"may be set aside. {why}", True)
        if change.rests_on is not None:
            changed(
                f"rests on {', '.join(change.rests_on) or 'no rule'}.",
                bool({*rule.rests_on} - {*change.rests_on}),
            )
            rule = replace(rule, rests_on=change.rests_on)
            self.places[rule.id] = (document, path)
        self.rules[rule.id] = replace(rule, advice=change.advice or rule.advice)

    def finish(self) -> RuleSet:
        try:
            order = tuple(TopologicalSorter({r.id: r.rests_on for r in self.rules.values()}).static_order())
        except CycleError as error:
            circle = error.args[1]
            message = f"These rules rest on each other: {' → '.join(circle)}. Break the circle."
            raise InputError(pack_problem(*self.places[circle[0]], message)) from None
        added = {name: key for keys in self.inputs.values() for name, key in keys.items()}
        added |= {parameter.key.name: parameter.key for parameter in self.parameters.values()}
        added |= {f"exclusions.{name}": Key(f"exclusions.{name}", "text", "Reason") for name in self.rules}
        named = (node for names in self.names.values() for node in names.values())
        return RuleSet(
            packs=tuple(self.ancestry),
            rules=self.rules,
            order=order,
            parameters=self.parameters,
            definitions={n.definition.name: n.definition for n in named if isinstance(n, nodes.Reference)},
            keys=Keys(added, distributions=bool(self.limit_states)),
            changes=tuple(self.changes),
            limit_states=self.limit_states,
        )
