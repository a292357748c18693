"""What the creep methods share: the sustained stress, and fits that differ from case to case."""

from collections.abc import Iterator, Sequence

import numpy as np

from partproof.checks.arrays import Array
from partproof.engine.method import method
from partproof.engine.methods import stress
from partproof.engine.values import Detail, Value
from partproof.spec.batch import Batch, Index
from partproof.spec.dimensions import STRESS, TEMPERATURE

_TESTS = ("material.rupture.tests", "material.creep_rate.tests", "material.isochronous.points")


def settings(cases: Batch, keys: Sequence[str]) -> Iterator[tuple[Index, list[float | None]]]:
    """The cases that share each combination of some optional numbers, on which a fit depends."""
    given = [cases.get(key) for key in keys]
    if not any(isinstance(value, np.ndarray) for value in given):
        yield np.arange(len(cases)), given
        return
    table = np.column_stack([cases.number(key, 0) for key in keys])
    distinct, group, counts = np.unique(table, axis=0, return_inverse=True, return_counts=True)
    groups = np.split(np.argsort(group.ravel(), kind="stable"), np.cumsum(counts)[:-1])
    for rows, numbers in zip(groups, distinct.tolist(), strict=True):
        yield rows, [None if held is None else number for held, number in zip(given, numbers, strict=True)]


def outside_by(temperature: Array, tested: Array) -> Array:
    """How far each temperature lies outside the range of some tests."""
    beyond: Array = np.maximum(tested.min() - temperature, temperature - tested.max())
    return np.maximum(beyond, 0)


def sustained(cases: Batch) -> Array:
    states = stress.extreme_states(cases) if stress.has_spectrum(cases) else [stress.load_state(cases, "max")]
    return stress.greatest([stress.sustained_stress(cases, state) for state in states])


@method(
    STRESS,
    "Sustained stress",
    "σ",
    reference="Nominal, at the worse face, with any mean hoop stress added; von Mises's for a tensor",
)
def sustained_stress(cases: Batch) -> Value:
    found = cases.once(sustained)
    # Creep does not see Lamé's stresses at the bore.
    value = Value(found).explained(*(d for d in stress.section_details(cases) if d.dimension != STRESS))
    if stress.has_spectrum(cases):
        return value.note("The spectrum's peak stress is taken to act all the time.")
    state = stress.load_state(cases, "max")
    if state.pressure is not None:
        value = value.explained(
            Detail("Mean hoop stress, p·bore/2t", stress.hoop_stress(cases, state), STRESS)
        )
    if (tensor := state.tensor) is not None:
        matrices = np.moveaxis(tensor[[[0, 3, 5], [3, 1, 4], [5, 4, 2]]], (0, 1), (-2, -1))
        principal = np.linalg.eigvalsh(np.nan_to_num(matrices))[..., -1]
        value = value.note(
            "The greatest principal stress is above the von Mises stress that creep is judged on. "
            "In a material of low creep ductility it would shorten the life.",
            principal > found * 1.001,
        )
    if cases.given("load.min"):
        value = value.note(
            "load.min gives a greater stress than load.max, but creep is judged on load.max. "
            "If load.min is held for long, give it a condition of its own in a duty.",
            stress.sustained_stress(cases, stress.load_state(cases, "min")) > found * 1.001,
        )
    return value


@method(TEMPERATURE, "Coolest temperature in any of the creep data; infinite without data", "T_cool")
def coolest_creep_data(cases: Batch) -> Array:
    tested = [cases.get(key).temperature.min() for key in _TESTS if cases.given(key)]
    return np.minimum(cases.number("material.creep_rate.temperature", np.inf), min(tested, default=np.inf))
