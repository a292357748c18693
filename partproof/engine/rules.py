"""The rules in force, compiled."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from partproof.checks.arrays import Array, Mask
from partproof.engine.nodes import Definition, Node
from partproof.engine.pack_file import Pack, RuleEntry
from partproof.engine.scope import level
from partproof.spec.keys import Key, Keys


@dataclass(frozen=True)
class Parameter:
    name: str
    key: Key
    value: float
    text: str
    stricter: str | None
    pack: Pack  # the one that set this value

    def changed_by(self, value: Array | float) -> Mask:
        return ~level(np.asarray(value), self.value)

    def loosened_by(self, value: Array | float) -> Mask:
        """Where no direction is stated, any change counts."""
        stricter = {"higher": value > self.value, "lower": value < self.value}.get(self.stricter or "", False)
        return self.changed_by(value) & ~np.asarray(stricter, np.bool_)


@dataclass(frozen=True)
class Gate:
    """A rule applies only where `node` holds; elsewhere `otherwise` says why not."""

    node: Node
    otherwise: str


@dataclass(frozen=True, eq=False)
class Rule:
    entry: RuleEntry  # as written
    pack: Pack
    kind: str
    gates: tuple[Gate, ...]
    rests_on: tuple[str, ...]
    steps: tuple[Definition, ...]
    require: Node
    provisos: tuple[Gate, ...]
    remarks: tuple[tuple[Node, str], ...]
    advice: str

    @property
    def id(self) -> str:
        return self.entry.id

    @property
    def title(self) -> str:
        return self.entry.title


@dataclass(frozen=True)
class Change:
    """What one pack changes in another that it extends."""

    pack: Pack
    name: str
    message: str
    loosens: bool


@dataclass(frozen=True, eq=False)
class RuleSet:
    packs: tuple[Pack, ...]
    rules: Mapping[str, Rule]
    order: tuple[str, ...]  # each rule after those that it rests on
    parameters: Mapping[str, Parameter]
    definitions: Mapping[str, Definition]
    keys: Keys
    changes: tuple[Change, ...]
    limit_states: Mapping[str, float]  # by key: what a parameter becomes when its margin is taken away

    @cached_property
    def limits(self) -> dict[str, float]:
        """The parameters' values, under the keys by which a spec overrides them."""
        return {parameter.key.name: parameter.value for parameter in self.parameters.values()}
