"""The cycle that the fatigue safety factor judges, and fatigue data that cannot be so."""

from collections.abc import Iterator
from typing import NamedTuple, cast

import numpy as np

from partproof.checks.arrays import Array
from partproof.checks.fatigue import mean_stress
from partproof.engine.method import TRUTH, Fault, Impossible, method
from partproof.engine.methods.fatigue_cycles import MULTIAXIAL, constant_cycle, load_components, load_remarks
from partproof.engine.methods.stress import load_state, point_tensors
from partproof.engine.values import Detail, Value
from partproof.spec.batch import Batch
from partproof.spec.dimensions import NUMBER, STRESS
from partproof.spec.fatigue import Points
from partproof.spec.load import TENSOR

_FACE = "The face or corner with the lowest safety factor"


class MeanStressLine(NamedTuple):
    """The chosen method's constants. Only a case with a tensile mean needs the key that is `lacking`."""

    method: mean_stress.MeanStress
    strength: Array
    gamma: Array
    lacking: str | None


def mean_stress_line(cases: Batch) -> MeanStressLine:
    name = cast(mean_stress.MeanStress, cases.text("fatigue.mean_stress"))
    keys = {
        "soderberg": ["material.yield_strength"],
        "asme-elliptic": ["material.yield_strength"],
        "morrow": ["material.true_fracture_strength", "material.strain_life.strength_coefficient"],
        "walker": ["material.walker_exponent"],
        "swt": [],
    }.get(name, ["material.tensile_strength"])
    key = next(filter(cases.given, keys), None)
    strength = cases.number(key) if key and name != "walker" else cases.spread(np.inf)
    gamma = cases.number("material.walker_exponent", 0.5)
    return MeanStressLine(name, strength, gamma, keys[0] if keys and not key else None)


def _components(about: str, tensor: Array) -> Iterator[Detail]:
    for name, values in zip(TENSOR, tensor, strict=True):
        if values.any():
            yield Detail(about, values, STRESS, f"{'σ' if name[0] == name[1] else 'τ'}_{name}")


def _cycle(
    cases: Batch, kf: Array | None = None, fatigue_strength: Array | None = None
) -> tuple[Value, Value]:
    """The amplitude and the mean. Where faces differ, the arguments decide which is worse."""
    faces = cases.once(constant_cycle)
    amplitude, mean = map(Value, faces[0])
    if kf is not None and fatigue_strength is not None:
        amplitudes, means = np.moveaxis(np.array(faces), 1, 0)
        name, strength, gamma, lacking = mean_stress_line(cases)
        if cases.get("fatigue.load_line") == "constant-mean":
            allowed = mean_stress.allowed_amplitude(name, fatigue_strength, means, strength, gamma)
            used = np.where(allowed > 0, kf * amplitudes / allowed, np.inf)
        else:
            used = mean_stress.proportional_utilisation(
                name, fatigue_strength, kf * amplitudes, means, strength, gamma
            )
        if name in ("morrow", "swt", "walker"):
            used = np.where(means >= cases.number("material.tensile_strength", np.inf), np.inf, used)
        worse = used.argmax(axis=0), np.arange(len(cases))
        amplitude, mean = Value(amplitudes[worse]), Value(means[worse])
        if lacking:
            mean = mean.missing(lacking, (means > 0).any(axis=0))
    if not load_components(cases) & MULTIAXIAL:
        amplitude = amplitude.explained(
            Detail("Highest stress", mean.data + amplitude.data, STRESS, "S_max"),
            Detail("Lowest", mean.data - amplitude.data, STRESS, "S_min"),
        )
    elif len(faces) == 1:
        high, low = point_tensors(cases, [load_state(cases, end) for end in ("max", "min")])[0]
        amplitude = amplitude.explained(*_components("Amplitude", (high - low) / 2))
        mean = mean.explained(*_components("Mean", (high + low) / 2))
    elastic = "The strain is taken as elastic: E times it."
    return load_remarks(cases, amplitude).note(elastic, "strain" in load_components(cases)), mean


@method(TRUTH, "The cycle differs between the faces of the section")
def load_bends(cases: Batch) -> bool:
    return len(cases.once(constant_cycle)) > 1


@method(STRESS, "Nominal stress amplitude", "S_a")
def stress_amplitude(cases: Batch) -> Value:
    return _one_face(cases, _cycle(cases)[0])


@method(STRESS, "Nominal mean stress", "S_m")
def stress_mean(cases: Batch) -> Value:
    return _one_face(cases, _cycle(cases)[1])


def _one_face(cases: Batch, value: Value) -> Value:
    return value.outside(
        "The load bends the section, so its faces differ.", len(cases.once(constant_cycle)) > 1
    )


@method(
    STRESS, "Nominal stress amplitude at the worse face", "S_a", reference=_FACE, arguments=(NUMBER, STRESS)
)
def worse_face_amplitude(cases: Batch, kf: Array, fatigue_strength: Array) -> Value:
    return _cycle(cases, kf, fatigue_strength)[0]


@method(STRESS, "Nominal mean stress at the worse face", "S_m", arguments=(NUMBER, STRESS))
def worse_face_mean(cases: Batch, kf: Array, fatigue_strength: Array) -> Value:
    return _cycle(cases, kf, fatigue_strength)[1]


@method(
    STRESS,
    "Amplitude on Walker's curve at this mean",
    "S_A",
    reference="The root of (S_A + S_m)^(1 − γ)·S_A^γ = S_e",
    arguments=(STRESS, STRESS),
)
def walker_amplitude(cases: Batch, fatigue_strength: Array, mean: Array) -> Array:
    return mean_stress.walker_amplitude(fatigue_strength, mean, cases.number("material.walker_exponent"))


@Impossible
def impossible_fatigue_data(cases: Batch) -> Iterator[Fault]:
    tensile = cases.number("material.tensile_strength", np.inf)
    too_strong = "This amplitude is above the tensile strength. Check both, and their units."
    if cases.given(key := "material.fatigue_strength"):
        yield Fault(~(cases.number(key) <= tensile), key, too_strong)
    if cases.given(key := "material.sn_curve.endurance_limit"):
        limit = cases.number(key)
        halved = 2 if cases.get("material.sn_curve.stress") == "range" else 1
        yield Fault(~(limit / halved <= tensile), key, too_strong)
        if cases.given("material.sn_curve.points"):
            top = cases.table("material.sn_curve.points", Points).stress[0] * (1 + 1e-12)
            yield Fault(
                ~(limit <= top), key, "This is above every point of the curve. Check its value and unit."
            )
    b, c = (f"material.strain_life.{name}_exponent" for name in ("strength", "ductility"))
    if cases.given(b) and cases.given(c):
        message = "This must be more negative than strength_exponent. Check whether the two are swapped."
        yield Fault(~(cases.number(c) < cases.number(b)), c, message)
