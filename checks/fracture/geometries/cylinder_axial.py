"""An axial through crack of length 2a in a thin pressurised cylinder."""

import numpy as np

from partproof.checks.arrays import Array, Mask
from partproof.checks.fracture.geometry import Body, Factors, Geometry


def bulging(a: Array, body: Body) -> Array:
    """Folias's factor. Past λ = 5 the quartic is held back, lest it turn the factor downwards."""
    square = a * a / (body.radius * body.thickness)
    return np.sqrt(1 + square * (1.255 - 0.0135 * np.minimum(square, 25.0)))


def factors(a: Array, aspect: Array, body: Body) -> Factors:
    y = bulging(a, body)
    return y, y, y, y


def covers(aspect: Array, body: Body) -> Mask:
    return body.radius >= 10 * body.thickness


def largest(aspect: Array, body: Body) -> Array:
    return 5 * np.sqrt(body.radius * body.thickness)


def reference_stress(a: Array, aspect: Array, body: Body, membrane: Array, bending: Array) -> Array:
    """The wall bulges beside the crack, and collapses when the magnified hoop stress reaches yield."""
    return bulging(a, body) * (abs(membrane) + abs(bending))


GEOMETRY = Geometry(
    name="cylinder-axial",
    title="Axial through crack in a cylinder",
    size_is="half the crack's length",
    reference="Folias's bulging factor, on the mean hoop stress",
    range="a ≤ 5·√(R·t) and R ≥ 10·t",
    factors=factors,
    needs=("radius", "thickness"),
    radius_of="cylinder",
    covers=covers,
    largest=largest,
    reference_stress=reference_stress,
    pressure="mean-hoop",
)
