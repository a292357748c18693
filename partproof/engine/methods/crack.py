"""The crack that is assessed, and the toughness that resists it."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from partproof.checks.arrays import Array
from partproof.checks.fracture import toughness as convert
from partproof.checks.fracture.critical import surviving_size
from partproof.engine.method import Fault, Impossible, method
from partproof.engine.methods.crack_body import beyond_range, cracked_body, greatest_dimension, on_body
from partproof.engine.methods.crack_loads import Sides, at_rest
from partproof.engine.methods.crack_states import components_in_service
from partproof.engine.values import Detail, Value, union
from partproof.spec.batch import Batch, Missing
from partproof.spec.dimensions import LENGTH, RELEASE_RATE, STRESS, TEMPERATURE, TOUGHNESS
from partproof.spec.fracture import Curve
from partproof.spec.load import COMPONENTS, TENSOR


def joined(data: object, *sources: Value) -> Value:
    """A value that stands or falls with each of several others."""
    return Value(data, union(*(source.flags for source in sources)))


def toughness_of(cases: Batch) -> Value:
    """The toughness as K, however it is given, at the service temperature."""
    return cases.once(_toughness)


def _toughness(cases: Batch) -> Value:
    if cases.given("material.toughness_curve"):
        temperatures, values = cases.table("material.toughness_curve.points", Curve).columns
        key = "service.temperature" if cases.given("service.temperature") else "material.temperature"
        temperature = cases.number(key)
        tested = (temperature >= temperatures[0] - 1e-9) & (temperature <= temperatures[-1] + 1e-9)
        return (
            Value(convert.at_temperature(temperature, temperatures, values))
            .outside("The temperature lies outside material.toughness_curve.", ~tested)
            .explained(Detail("Read from the toughness curve at", temperature, TEMPERATURE, "T"))
        )
    if cases.given("material.ctod"):
        given = cases.numbers("material.ctod", "material.elastic_modulus", "material.yield_strength")
        return Value(convert.from_opening(*given)).explained(
            Detail("Converted by K = √(E·Sy·δ) from", given[0], LENGTH, "δ_c"),
            Detail("Elastic modulus", given[1], STRESS, "E"),
        )
    for name in ("Gc", "Jc"):
        if cases.given(f"material.{name}"):
            rate, modulus = cases.numbers(f"material.{name}", "material.elastic_modulus")
            poisson = cases.number("material.poisson_ratio", 0)
            return Value(convert.from_release_rate(rate, modulus, poisson)).explained(
                Detail(f"Converted by K = √(E·{name}/(1 − ν²)) from", rate, RELEASE_RATE, f"{name[0]}_c"),
                Detail("Elastic modulus", modulus, STRESS, "E"),
                Detail("Poisson's ratio, or 0 if it is not given", poisson, symbol="ν"),
            )
    return Value(cases.number("material.fracture_toughness"))


@method(
    TOUGHNESS, "Fracture toughness", "K_Ic", reference="From the measure of toughness that the spec gives"
)
def converted_toughness(cases: Batch) -> Value:
    return toughness_of(cases)


def proof_size(cases: Batch) -> Value:
    """The largest crack that survives the proof load; infinite where it shows nothing."""
    return cases.whole.once(_proof_size)


def _proof_size(cases: Batch) -> Value:
    crack, toughness = cracked_body(cases), cases.number("material.fracture_toughness_max")
    proof = {
        name: cases.number(key) for name in COMPONENTS if cases.given(key := f"inspection.proof_load.{name}")
    }
    found = at_rest(cases, [proof])
    # A front that runs all round meets either sign of bending, and breaks under the worse.
    either = np.minimum if crack.geometry.two_sided else np.maximum
    size = reduce(either, (surviving_size(crack, side[0], toughness) for side in found.loadings))
    in_service = components_in_service(cases)
    if not cases.given("crack.angle") and (in_service | proof.keys()) & set(TENSOR):
        why = "With a stress tensor, a proof load is credited only on the plane that crack.angle fixes."
        return Value(cases.spread(np.inf)).note(why)
    if "pressure" in in_service and "pressure" not in proof and proof.keys() & {"force", "moment"}:
        why = "A force or moment in the proof load does not open the crack that the pressure opens."
        return Value(cases.spread(np.inf)).note(why)
    idle = "The proof load breaks no crack within the range of the solution, so it is not credited."
    beyond = _beyond_strength(cases, found)
    return joined(np.where(beyond.data, np.inf, size), found.caveats, beyond).note(idle, np.isinf(size))


def _beyond_strength(cases: Batch, proof: Sides) -> Value:
    """A slip in the proof load's size or unit would otherwise leave almost no crack to assess."""
    key = (
        "material.tensile_strength" if cases.given("material.tensile_strength") else "material.yield_strength"
    )
    stress = reduce(np.maximum, (side[0].membrane for side in proof.loadings))
    beyond = stress > cases.number(key, np.inf) * (1 + 1e-9)
    return Value(beyond).note(
        f"The proof load's membrane stress is above {key}, so it is not credited.", beyond
    )


def assessed_size(cases: Batch) -> Value:
    """The larger of `crack.size` and the largest crack that can go unfound."""
    return cases.whole.once(_assessed_size)


def _assessed_size(cases: Batch) -> Value:
    known, unfound = cases.optional("crack.size"), cases.optional("inspection.detectable_size")
    value = Value(None)
    if known is not None:
        value = value.explained(Detail("Crack given", known, LENGTH, "a_0"))
    if unfound is not None:
        value = value.explained(Detail("Largest crack that inspection may miss", unfound, LENGTH, "a_d"))
    if cases.given("inspection.proof_load"):
        if unfound is not None and not cases.given("material.fracture_toughness_max"):
            value = value.note("The proof load is not credited without material.fracture_toughness_max.")
        else:
            proof = proof_size(cases)
            survivor = Detail("Largest crack that survives the proof load", proof.data, LENGTH, "a_p")
            value = joined(None, proof).explained(*value.details, survivor)
            unfound = proof.data if unfound is None else np.minimum(unfound, proof.data)
            value = value.missing("inspection.detectable_size", np.isinf(unfound))
            unfound = np.where(np.isinf(unfound), np.nan, unfound)
    sizes: list[Array] = [size for size in (known, unfound) if size is not None]
    if not sizes:
        raise Missing("crack.size or inspection.detectable_size")
    return Value(reduce(np.maximum, sizes), value.flags, value.details)


def in_range(cases: Batch) -> Value:
    """The assessed size, with every flag that a K worked out at that size must carry."""
    crack, size = cracked_body(cases), assessed_size(cases)
    value = joined(size.data, size, on_body(cases, None))
    if crack.geometry.name == "constant":
        why = "The constant solution is for an unbounded body, and the crack is larger than this section."
        value = value.outside(why, size.data >= greatest_dimension(cases))
    if crack.geometry.pressure == "buried":
        why = "The solution is for an unbounded body, and the crack takes over a quarter of section.area."
        share = np.pi * size.data**2 / crack.aspect / cases.number("section.area", np.inf)
        value = value.outside(why, share > 0.25)
    return value.outside(beyond_range(crack.geometry), ~crack.in_range(size.data) & ~np.isnan(size.data))


@method(
    LENGTH,
    "Crack size assessed",
    "a",
    reference="The larger of the crack given and the largest that inspection or a proof load can leave",
)
def assessed_crack_size(cases: Batch) -> Value:
    return assessed_size(cases)


@Impossible
def toughness_bounds_crossed(cases: Batch) -> Iterator[Fault]:
    greatest = cases.number("material.fracture_toughness_max")
    message = "The upper bound on the toughness is below the toughness itself. Check both."
    yield Fault(
        ~(greatest >= toughness_of(cases).data * (1 - 1e-12)), "material.fracture_toughness_max", message
    )
