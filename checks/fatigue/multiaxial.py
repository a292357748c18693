"""One amplitude and one mean from two stress tensors, laid out as in `checks.stress`. In MPa."""

from typing import Literal

import numpy as np

from partproof.checks.arrays import Array
from partproof.checks.stress import principal, von_mises

Equivalent = Literal["von-mises", "tresca", "max-principal"]


def equivalent_cycle(first: Array, second: Array, method: Equivalent) -> tuple[Array, Array]:
    """Forms the amplitude and mean tensors and then reduces each, so that a reversal is not lost.

    The von Mises or Tresca mean is negative only where its trace is. By `max-principal` the amplitude is the
    principal stress of largest size, and the mean is the most tensile one.
    """
    amplitude, mean = (first - second) / 2, (first + second) / 2
    if method == "max-principal":
        return np.abs(principal(amplitude)).max(axis=0), principal(mean)[-1]
    reduce = von_mises if method == "von-mises" else _tresca
    size = reduce(mean)
    # Rounding must not turn the zero trace of pure shear into compression, which would hide the mean.
    compressive = mean[:3].sum(axis=0) < -1e-9 * size
    return reduce(amplitude), np.where(compressive, -size, size)


def opening_cycle(first: Array, second: Array, method: Equivalent) -> tuple[Array, Array]:
    """As `equivalent_cycle`, for the methods to which a cycle that never reaches tension does no damage.

    Shear on top of compression pulls on some plane, although the signed equivalent stress stays negative.
    The mean of such a cycle is given as zero.
    """
    amplitude, mean = equivalent_cycle(first, second, method)
    pulls = np.maximum(principal(first)[-1], principal(second)[-1]) > 1e-9 * np.abs(mean)
    return amplitude, np.where(pulls & (amplitude + mean <= 0), 0.0, mean)


def _tresca(tensor: Array) -> Array:
    least, _, greatest = principal(tensor)
    return np.asarray(greatest - least)
